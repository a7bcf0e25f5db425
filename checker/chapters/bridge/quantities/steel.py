"""Tendons and bars, by length and by mass: M = ρ A n l."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil

import numpy as np

from checker.basis.catalogue import Strand, catalogue
from checker.checks.bridge.quantities.volumes import Survey, counted, measured
from checker.checks.common.steel import catalogue_source
from checker.project.bars import Rebar, Stirrups, TorsionBars
from checker.project.slab import SlabBars, TransverseCable
from checker.project.tendon import Steel
from checker.sheet.digits import exact
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say, titled

Bars = Rebar | Stirrups | SlabBars | TorsionBars


@dataclass(frozen=True, eq=False, kw_only=True)
class Pieces:
    """So many alike tendons or bars."""

    use: str  # "girder", "deck", "slab" or "cross_beam"
    label: Words
    product: Words  # such as "SWPR7BL 12S12.7" or "SD345 D16"
    area: Value
    length: Value
    count: Value
    whole_length: Value
    mass: Value | None  # None for CFRP, whose density the catalogue lacks
    duct: float | None = None  # its diameter, or 0 if that is not given; None for strands and bars
    stressed_ends: int = 0  # of each tendon in a duct


@dataclass(frozen=True, eq=False)
class SteelSurvey:
    survey: Survey

    @cached_property
    def density(self) -> Value:
        listed = catalogue()
        source = say("quantity.density_source", status=listed.density_status)
        return self.survey.scope.given("density", "ρ", listed.density, "kg/m3", source)

    def pieces(
        self, scope: Scope, use: str, product: Words, *, area: Value, length: Value, number: int, is_steel: bool = True
    ) -> Pieces:
        count = counted(scope, number)
        whole = scope.formula("whole_length", "Σl", count * length, "m")
        return Pieces(
            use=use,
            label=scope.context[-1],
            product=product,
            area=area,
            length=length,
            count=count,
            whole_length=whole,
            mass=scope.formula("mass", "M", self.density * area * whole, "kg") if is_steel else None,
        )

    def cables(self, scope: Scope, use: str, cable: TransverseCable, *, length: Value, number: int) -> Pieces:
        """Tendons across the bridge, each of which is stressed from one end."""
        assert cable.steel
        area = measured(scope, "area", "A", _steel_area(cable.steel), "mm2")
        pieces = self.pieces(scope, use, tendon_product(cable.steel), area=area, length=length, number=number)
        return replace(pieces, duct=cable.duct or 0, stressed_ends=1)

    def bars(self, scope: Scope, use: str, bars: Bars, *, length: Value, number: int, shared_by: int = 1) -> Pieces:
        """An area that is entered in place of a bar's size is `shared_by` so many bars."""
        listed = catalogue()
        if bars.bar:
            source = catalogue_source("rebars", bars.bar, listed.rebar_status)
            area = scope.found("area", "A", listed.rebar_areas[bars.bar], "mm2", source)
            product = as_words(f"{bars.grade or ''} {bars.bar}".strip())
        else:
            assert not isinstance(bars, SlabBars)
            area = measured(scope, "area", "A", (bars.area or 0) / shared_by, "mm2")
            product = titled(bars.grade, say("quantity.by_area")) if bars.grade else say("quantity.by_area")
        return self.pieces(scope, use, product, area=area, length=length, number=number)

    def stirrups(self, scope: Scope, use: str, zone: Stirrups, *, depth: float, width: float, sets: int) -> Pieces:
        """A set is l = m h + 2 b long. One that is given by its area has two legs."""
        legs = scope.counted("legs", "m", zone.legs or 2, say("quantity.counted"))
        around = legs * measured(scope, "leg", "h", depth, "m") + 2 * measured(scope, "set_width", "b", width, "m")
        length = scope.formula("length", "l", around, "m", key="set_length")
        return self.bars(scope, use, zone, length=length, number=sets, shared_by=2)


def at_spacing(distance: float, spacing: float) -> int:
    return ceil(round(distance / spacing, 6))


def _steel_area(steel: Steel) -> float:
    product = steel.product
    one = product.area if isinstance(product, Strand) else np.pi * (steel.diameter or 0) ** 2 / 4
    return steel.area or steel.strands * one


def tendon_product(steel: Steel) -> Words:
    if not (steel.grade and steel.diameter):
        return titled(say(f"quantity.kind_{steel.material}"), f"{exact(steel.area or 0)} mm²")
    if steel.material == "bar":
        return as_words(f"{steel.grade} φ{steel.diameter:g}" + (f" × {steel.strands}" if steel.strands > 1 else ""))
    return as_words(f"{steel.grade} {steel.strands}S{steel.diameter:g}")
