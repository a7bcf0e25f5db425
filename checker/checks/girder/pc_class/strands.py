"""Pretensioned strands as tension steel, where the rebars alone fall short."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

import numpy as np

from checker.checks.girder.member.prestress import shortening
from checker.checks.girder.member.states import Prestressed
from checker.checks.tendon.forces import stress_limit
from checker.mechanics.numerics import Array
from checker.sheet.chapter import Chapter
from checker.sheet.expr import Expr, Operand, maximum, pick, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class CountedStrands(NamedTuple):
    area: Operand  # the integer 0 in a girder without strands
    working: list[Value]


def counted_strands(
    member: Prestressed,
    scope: Scope,
    *,
    lies_in_zone: Callable[[Array], Any],
    force: Operand,
    short: Any,
    rebars: Operand,
    at_transfer: Any = False,
) -> CountedStrands:
    """The rows in the zone in tension count, beyond their transfer lengths, if none then passes its stress limit.

    They are called on only where the rebars fall `short`. They share the zone's `force`
    with the `rebars`, by area: σ_p + T_c / (A_p + A_s) ≦ σ_pa.
    """
    along, rows = member.along, member.girder.strands
    if not rows:
        return CountedStrands(0, [])
    scope = scope.child("strands", catalogue="pc_class")
    counts = [
        short & lies_in_zone(layer.level.number) & (along.x >= row.transferred[0]) & (along.x <= row.transferred[1])
        for layer, row in zip(member.sections.tendons, rows, strict=True)
    ]
    areas = (where(own, layer.area, 0) for own, layer in zip(counts, member.sections.tendons, strict=True))
    area = scope.formula("strand_area", "A_pt", total(areas), "mm2")
    added = scope.formula("strand_added", "Δσ_pT", where(area.number == 0, 0, force / (area + rebars)), "N/mm2")

    stresses, limits = [], []
    for index, (layer, row) in enumerate(zip(member.sections.tendons, rows, strict=True)):
        before = where(at_transfer, member.prestress.initial.each[index], _in_service(member, index))
        stresses.append(before + added)
        limits.append(where(at_transfer, stress_limit(along.run, row, "transfer"), layer.data.service_limit))
    excess = [along.array(stress - limit) for stress, limit in zip(stresses, limits, strict=True)]
    worst = np.argmax(np.where(counts, excess, -np.inf), axis=0)
    has_strands = area.number != 0
    stress = scope.formula("strand_stress", "σ_pT", where(has_strands, pick(worst, stresses), 0), "N/mm2")
    limit = scope.formula("strand_limit", "σ_pa", where(has_strands, pick(worst, limits), 0), "N/mm2")
    return CountedStrands(where(has_strands & (stress.number <= limit.number), area, 0), [area, added, stress, limit])


def _in_service(member: Prestressed, index: int) -> Expr:
    """The greatest stress of a row, with or without live load."""
    layer, present = member.sections.tendons[index], member.steel.present[index]
    return maximum(present, *(present - layer.modulus * shortening(side.added, layer.level) for side in member.sides))


def write_strands(chapter: Chapter, working: Sequence[Value], provided: Value, at: int) -> None:
    """Nothing, unless strands lie in the zone at a place where the rebars fall short."""
    if not working or not working[0].number[at]:
        return
    area, added, stress, limit = (value.at(at) for value in working)
    chapter.text(say("pc_class.method_strands"))
    chapter.work(area, added, stress)
    outcome = "strands_count" if float(stress) <= float(limit) else "strands_overstressed"
    chapter.text(say(f"pc_class.{outcome}", stress=stress.quoted(), limit=limit.quoted()))
    chapter.work(provided, at=at)
