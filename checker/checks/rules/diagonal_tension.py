"""The principal tension in the web of an uncracked section."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Edition
from checker.checks.rules.web import Web, less_ducts
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.stations import Stations
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr, Operand, pick, sqrt
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_MOST_JUNCTIONS = 4  # an I or a box has a haunch at each flange, and each haunch has two corners


class WebState(NamedTuple):
    """A state in which diagonal tension is limited."""

    name: str
    mark: str  # the subscript of its symbols
    limit: str  # the entry of the basis
    items: tuple[str, ...] = ("diagonal_tension",)

    @property
    def label(self) -> Words:
        return say(f"stress.{self.name}")


PERMANENT = WebState("permanent", "G", "diagonal_tension_permanent")
SERVICE = WebState("service", "Q", "diagonal_tension_service", items=("diagonal_tension", "fatigue_stresses"))
FACTORED_PERMANENT = WebState("factored_permanent", "Gd", "diagonal_tension_permanent")
FACTORED_VARIABLE = WebState("factored_variable", "Qd", "diagonal_tension_variable")


@dataclass(frozen=True, kw_only=True)
class Fibre:
    """A level at which diagonal tension is checked."""

    scope: Scope
    label: Words
    level: Value
    width: Value  # less the ducts
    area_below: Value
    centroid_below: Value

    def first_moment(self, centroid: Value, steel: Operand = 0) -> Expr:
        """Q = A_y (y_g − y_y) + ΔQ, of all below the fibre about a `centroid`. ΔQ is what `steel` and ducts add."""
        return self.area_below * (centroid - self.centroid_below) + steel

    def shear_stress(self, state: WebState, stress: Operand) -> Value:
        """Defines τ, which for one shear on one section is S Q / (I b)."""
        return self.scope.child(state.name, state.label).formula("shear_stress", f"τ_{state.mark}", stress, "N/mm2")


@dataclass(frozen=True, kw_only=True)
class PrincipalStress:
    """At one fibre, in one state."""

    fibre: Fibre
    direct: Value
    shear: Value
    tension: Value

    @property
    def values(self) -> list[Value]:
        return [self.direct, self.shear, self.tension]


@dataclass(frozen=True, kw_only=True)
class DiagonalTension:
    """In one state."""

    state: WebState
    stresses: Sequence[PrincipalStress]  # at each fibre
    limit: Value
    criterion: Criterion


def fibres_of(stations: Stations, section: CrossSection, web: Web, *, centroid: Value) -> list[Fibre]:
    """At the `centroid`, at each junction of the web, and under a deck that lies directly on the web."""
    scope, outline = stations.scope("shear"), web.outline
    fibres = [_fibre(scope, web, "centroid", say("shear.centroid"), np.minimum(centroid.number, outline.top))]
    for number, levels in enumerate(outline.junctions(_MOST_JUNCTIONS), start=1):
        fibres.append(_fibre(scope, web, f"junction_{number}", say("shear.junction", number=number), levels))
    if section.deck and outline.widths[0, -1] == outline.web_width()[0]:
        fibres.append(_fibre(scope, web, "under_deck", say("shear.under_deck"), outline.top))
    return fibres


def _fibre(owner: Scope, web: Web, name: str, label: Words, levels: Array) -> Fibre:
    scope, how = owner.of(Subject("fibre", name), label), say("section.from_shape")
    level = scope.found("level", "y", levels, "m", how)
    gross_width = scope.found("gross_width", "b_y0", web.outline.width_at(levels), "mm", how, [level])
    area, centroid, _ = web.outline.properties(high=levels)
    return Fibre(
        scope=scope,
        label=label,
        level=level,
        width=less_ducts(scope, "level_width", "b_y", width=gross_width, ducts=web.ducts),
        area_below=scope.found("area_below", "A_y", area, "m2", how, [level]),
        centroid_below=scope.found("centroid_below", "y_y", centroid, "m", how, [level]),
    )


def principal_stress(fibre: Fibre, state: WebState, *, direct: Sequence[Expr], shear: Value) -> PrincipalStress:
    """σ_I = (√(σ_x² + 4 τ²) − σ_x) / 2, positive in tension. σ_x is the least compression among `direct`."""
    scope = fibre.scope.child(state.name, state.label)
    least = pick(np.argmin([stress.number for stress in direct], axis=0), direct)
    sigma = scope.formula("direct_stress", f"σ_x{state.mark}", least, "N/mm2")
    principal = (sqrt(sigma**2 + 4 * shear**2) - sigma) / 2
    tension = scope.formula("diagonal_tension", f"σ_I{state.mark}", principal, "N/mm2")
    return PrincipalStress(fibre=fibre, direct=sigma, shear=shear, tension=tension)


def diagonal_tension(
    section: CrossSection,
    edition: Edition,
    state: WebState,
    stresses: Sequence[PrincipalStress],
    *,
    applies: Any = True,
    doubt: Words | None = None,
) -> DiagonalTension:
    """σ_I ≦ the basis's limit for the state, at every fibre."""
    concrete = section.concrete.data
    limit = edition.entry(state.limit, concrete.strength, concrete.basis_part)
    criterion = Criterion(
        id=f"shear.{state.name}.diagonal_tension",
        name=say("shear.check_diagonal", state=state.label),
        relation="<=",
        options=[Option(stress.tension, limit, stress.fibre.label, applies) for stress in stresses],
        doubt=doubt,
        items=state.items,
        state=state.name,
    )
    return DiagonalTension(state=state, stresses=stresses, limit=limit, criterion=criterion)
