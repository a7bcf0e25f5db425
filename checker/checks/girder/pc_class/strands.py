"""Pretensioned strands as tension steel."""

from collections.abc import Callable, Sequence
from typing import Any, NamedTuple

from checker.checks.life.prestress import shortening
from checker.checks.life.states import Prestressed
from checker.checks.tendon.limits import stress_limit
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr, Operand, maximum, minimum, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value


class Row(NamedTuple):
    """One row of strands, which is of account only where it `counts`."""

    counts: Any
    stress: Value
    area: Value  # as tension steel


class CountedStrands(NamedTuple):
    area: Operand
    asked: Value | None  # the stress with which the required area carries the zone's force
    rows: Sequence[Row]


NO_STRANDS = CountedStrands(area=0, asked=None, rows=())


def counted_strands(
    member: Prestressed,
    scope: Scope,
    *,
    lies_in_zone: Callable[[Array], Any],
    force: Value,
    needed: Expr,
    at_transfer: Any = False,
) -> CountedStrands:
    """A row in the zone in tension counts beyond its transfer length, as far as its stress limit leaves room.

    The `needed` area carries the zone's `force` at the stress Δσ = T_c / A_req. A row that has that much to spare
    counts in full, and any other in proportion: A_p min((σ_pa − σ_p) / Δσ, 1).
    """
    along, layers = member.along, member.sections.tendons
    if not member.girder.strands:
        return NO_STRANDS
    scope, has_tension = scope.child("strands", catalogue="pc_class"), force.number != 0
    asked = scope.formula("strand_added", "Δσ_pT", where(has_tension, force / needed, 0), "N/mm2")
    rows = []
    for index, (layer, row) in enumerate(zip(layers, member.girder.strands, strict=True)):
        own, (start, end) = scope.child(layer.key, layer.label), row.transferred
        is_bonded = (along.x >= start) & (along.x <= end)
        counts = has_tension & is_bonded & lies_in_zone(layer.level.number)
        before = where(at_transfer, member.prestress.initial.each[index], _in_service(member, index))
        stress = own.formula("strand_stress", "σ_pT,i", before, "N/mm2")
        limit = where(at_transfer, stress_limit(along.run, row, "transfer"), layer.data.service_limit)
        share = minimum(maximum(limit - stress, 0) / asked, 1)
        area = own.formula("strand_area", "A_pt,i", where(counts, layer.area * share, 0), "mm2")
        rows.append(Row(counts=counts, stress=stress, area=area))
    return CountedStrands(area=total(where(row.counts, row.area, 0) for row in rows), asked=asked, rows=rows)


def _in_service(member: Prestressed, index: int) -> Expr:
    """The greatest stress of a row, with or without live load."""
    layer, present = member.sections.tendons[index], member.steel.present[index]
    return maximum(present, *(present - layer.modulus * shortening(side.added, layer.level) for side in member.sides))
