"""Reinforcing bars as values, with their areas and strengths from the catalogue."""

from dataclasses import dataclass

import numpy as np

from checker.basis.catalogue import catalogue
from checker.checks.common.steel import catalogue_source
from checker.mechanics.numerics import Array
from checker.project.bars import Rebar, Stirrups, TorsionBars
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True)
class Bars:
    """A layer of rebars, or a zone of stirrups."""

    spec: Rebar | Stirrups
    scope: Scope
    area: Value
    yield_strength: Value

    def covers(self, x: Array) -> Array:
        return np.asarray(self.spec.covers(x))


@dataclass(frozen=True)
class RebarData(Bars):
    level: Value
    modulus: Value


@dataclass(frozen=True)
class StirrupData(Bars):
    spacing: Value


def bar_values(
    scope: Scope, spec: Rebar | Stirrups | TorsionBars, number: int | None, letter: str
) -> tuple[Value, Value]:
    """The area and the yield strength."""
    listed = catalogue()
    if spec.bar:
        source = catalogue_source("rebars", spec.bar, listed.rebar_status)
        one = scope.given("bar_area", f"a_{letter}", listed.rebar_areas[spec.bar], "mm2", source)
        area = scope.formula(
            "bars_area", f"A_{letter},k", scope.given("bar_count", f"N_{letter}", number or 0, "") * one, "mm2"
        )
    else:
        area = scope.given("bars_area", f"A_{letter},k", spec.area or 0, "mm2")
    if not isinstance(spec, TorsionBars):
        _give_extent(scope, spec)
    if spec.yield_strength is not None:
        return area, scope.given("bar_yield", f"σ_{letter}y", spec.yield_strength, "N/mm2")
    source = catalogue_source("rebars", spec.grade or "", listed.rebar_status)
    return area, scope.given("bar_yield", f"σ_{letter}y", listed.rebar_grades[spec.grade or ""], "N/mm2", source)


def _give_extent(scope: Scope, spec: Rebar | Stirrups) -> None:
    for name, symbol, position in (("from", "x_a", spec.start), ("to", "x_b", spec.end)):
        if position is not None:
            scope.given(name, symbol, position, "m")


def bar_modulus(scope: Scope, spec: Rebar) -> Value:
    source = None if spec.modulus else catalogue_source("rebars", "", catalogue().rebar_status)
    return scope.given("bar_modulus", "E_s", spec.modulus or catalogue().rebar_modulus, "N/mm2", source)


def rebar_data(owner: Scope, spec: Rebar, number: int) -> RebarData:
    scope = owner.child(Subject("rebar", number), say("girder.rebar", number=number))
    bars = bar_values(scope, spec, spec.count, "s")
    modulus = bar_modulus(scope, spec)
    return RebarData(spec, scope, *bars, scope.given("bar_level", "y_s,k", spec.y, "m"), modulus)


def stirrup_data(owner: Scope, spec: Stirrups, number: int) -> StirrupData:
    scope = owner.child(Subject("stirrups", number), say("girder.stirrups", number=number))
    return StirrupData(
        spec, scope, *bar_values(scope, spec, spec.legs, "w"), scope.given("spacing", "s_w", spec.spacing, "m")
    )
