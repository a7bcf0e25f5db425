"""The rebars that an edge of an uncracked section needs for its zone in tension."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Protocol

import numpy as np

from checker.checks.common.criteria import Criterion, EndZone, Option
from checker.checks.editions.edition import Edition
from checker.checks.rules.rule import Rule
from checker.checks.section.stations import Stations
from checker.mechanics.cracked import tension_zone
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand, maximum, pick, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_NEAR_EDGE = 0.2  # of the depth; it stands in for the entry rebar_edge_zone, in a basis that is older than that
_NEGLIGIBLE = 0.01  # N/mm²; ours. The weight of a short overhang would else put a whole deck in tension
_NO_TENSION = -1e6  # ranks a case without tension below every case that has some
_NO_AREA = 1e-3  # mm²: stands for no steel, so that cases without any rank by their need


class Bars(NamedTuple):
    area: Expr
    level: Value


@dataclass(frozen=True, kw_only=True)
class StressCase:
    """The stresses at the two edges in one state."""

    label: Words
    top: Expr
    bottom: Expr
    at_transfer: bool = False
    applies: Any = True


class OtherSteel(Protocol):
    """Steel that is not rebars and yet counts as tension steel, as pretensioned strands do."""

    @property
    def area(self) -> Operand: ...


class OtherSteelCount(Protocol):
    def __call__(
        self, scope: Scope, *, lies_in_zone: Callable[[Array], Any], force: Value, needed: Expr, at_transfer: Any
    ) -> OtherSteel: ...


@dataclass(frozen=True, kw_only=True)
class Face:
    """The top or the bottom of an outline, with the steel that may serve it."""

    outline: Outline
    edge: str  # "top" or "bottom"
    name: Words
    bars: Sequence[Bars]
    has_rebars: bool  # whether any of the bars were entered for this edge
    by_force: bool = True  # if not, only the least share of the zone in tension is asked for
    other_steel: OtherSteelCount | None = None  # it is counted only against the force


@dataclass(frozen=True, kw_only=True)
class TensionSteel:
    """What one edge needs and has, under one pair of stresses."""

    zone: list[Value]  # the area in tension; and its force, if that is asked for
    needed: Value
    provided: Value
    other: OtherSteel | None


@dataclass(frozen=True, kw_only=True)
class EdgeRule(Rule):
    face: Face
    steel: TensionSteel


def tension_rebars(
    stations: Stations,
    face: Face,
    edition: Edition,
    *,
    cases: Sequence[StressCase],
    key: str,
    item: str = "tension_rebars",
    excused_in: EndZone | None = None,
) -> EdgeRule:
    """A_s,req ≦ A_st wherever the edge is in tension, in the case that leaves it shortest.

    `key` tells the ids of this rule from those of the other edges, and `item` is that of the register.
    """
    scope = stations.scope("detailing").child(key, say("detailing.for_edge", edge=face.name))
    worst = np.argmax([_shortness(scope, face, edition, case) for case in cases], axis=0)
    in_tension = np.any([_is_in_tension(face, case) for case in cases], axis=0)
    top = scope.formula("top", "σ_T,t", pick(worst, [case.top for case in cases]), "N/mm2")
    bottom = scope.formula("bottom", "σ_T,b", pick(worst, [case.bottom for case in cases]), "N/mm2")
    at_transfer = np.array([case.at_transfer for case in cases])[worst]
    steel = _tension_steel(scope, face, edition, top=top, bottom=bottom, in_tension=in_tension, at_transfer=at_transfer)
    criterion = Criterion(
        id=f"detailing.{key}",
        name=say("detailing.check_tension_rebars" if face.by_force else "detailing.check_class_iii", edge=face.name),
        relation="<=",
        options=[
            Option(steel.needed, steel.provided, case.label, in_tension & (worst == index))
            for index, case in enumerate(cases)
        ],
        by_ratio=face.has_rebars,
        items=(item,),
        excused_in=excused_in,
    )
    values = [top, bottom, *steel.zone, steel.needed, steel.provided]
    return EdgeRule(criterion=criterion, values=values, worked=values, face=face, steel=steel)


def counting(edition: Edition, outline: Outline, edge: str, top: Array, bottom: Array) -> Callable[[Array], Any]:
    """Tells whether bars at a level are tension rebars of an edge: within its zone in tension, or close to it."""
    near, far = (bottom, top) if edge == "bottom" else (top, bottom)
    depth = outline.top - outline.bottom
    zone = depth * np.where(near < 0, near / (near - np.maximum(far, 0)), 0)
    close = float(edition.entry("rebar_edge_zone")) if edition.has("rebar_edge_zone") else _NEAR_EDGE * depth
    reach = np.maximum(zone, close) + 1e-6
    return lambda level: (level - outline.bottom if edge == "bottom" else outline.top - level) <= reach


def _edge_stress(face: Face, case: StressCase) -> Any:
    return (case.top if face.edge == "top" else case.bottom).number


def _is_in_tension(face: Face, case: StressCase) -> Any:
    """An unknown stress counts as tension."""
    return case.applies & ~(_edge_stress(face, case) >= -_NEGLIGIBLE)


def _shortness(scope: Scope, face: Face, edition: Edition, case: StressCase) -> Any:
    """Ranks the cases: by A_s,req / A_st where there is tension, and below those by how near they come to it."""
    in_tension = _is_in_tension(face, case)
    without_tension = np.where(case.applies, _NO_TENSION - _edge_stress(face, case), -np.inf)
    if not in_tension.any():
        return without_tension
    trial = scope.child("trial").scratch()
    steel = _tension_steel(
        trial, face, edition, top=case.top, bottom=case.bottom, in_tension=in_tension, at_transfer=case.at_transfer
    )
    return np.where(in_tension, steel.needed.number / np.maximum(steel.provided.number, _NO_AREA), without_tension)


def _tension_steel(
    scope: Scope, face: Face, edition: Edition, *, top: Expr, bottom: Expr, in_tension: Any, at_transfer: Any
) -> TensionSteel:
    """A_s,req = max(T_c / σ_sa, ρ_min A_ct), where the zone in tension has the area A_ct and the force T_c."""
    how = say("stress.integrated")
    areas, forces = tension_zone(face.outline, bottom.number, top.number)
    area = scope.found("tension_area", "A_ct", np.where(in_tension, areas, 0), "mm2", how, (top, bottom))
    needed, force = edition.entry("rebar_least_ratio") * area, None
    if face.by_force:
        force = scope.found("tension_force", "T_c", np.where(in_tension, forces, 0), "kN", how, (top, bottom))
        needed = maximum(force / edition.entry("rebar_stress"), needed)

    counts = counting(edition, face.outline, face.edge, top.number, bottom.number)
    provided, other = total(where(counts(bars.level.number), bars.area, 0) for bars in face.bars), None
    if force and face.other_steel:
        other = face.other_steel(scope, lies_in_zone=counts, force=force, needed=needed, at_transfer=at_transfer)
        provided = provided + other.area
    return TensionSteel(
        zone=[area, force] if force else [area],
        needed=scope.formula("needed", "A_s,req", needed, "mm2"),
        provided=scope.formula("provided", "A_st", provided, "mm2"),
        other=other,
    )
