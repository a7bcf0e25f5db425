"""The stresses where a flange is too wide: the axial force acts on the whole section, and bending on the effective."""

from collections.abc import Sequence

from checker.checks.girder.criteria import Criterion
from checker.checks.girder.member.effective import EffectiveSection
from checker.checks.girder.member.states import Member
from checker.checks.girder.stress.further import Further, Kind, Origin, Origins, amended
from checker.checks.girder.stress.limits import GIRDER
from checker.sheet.expr import Expr, Operand
from checker.sheet.value import Value
from checker.wording import say

NAME = "effective_width"


def on_effective_section(
    member: Member, effective: EffectiveSection, criteria: Sequence[Criterion], origins: Origins
) -> Further:
    scope = member.along.scope("stress", "flange").child(NAME, say(f"stress.{NAME}"))
    sections, moments, stresses, own_origins = member.sections, dict[str, list[Value | None]](), {}, Origins()

    def moments_of(origin: Origin) -> list[Value | None]:
        """What the girder carries alone, and what it carries with its deck."""
        own, later = scope.child(origin.name, origin.label), None
        top, bottom = origin.plane.of(*GIRDER)
        gradient = (top - bottom) / sections.depth
        if effective.composite and isinstance(origin.later, Expr):
            later = own.formula("later_moment", "M_f2", origin.later, "kN*m")
            gradient = gradient - later / sections.final.inertia
        alone = sections.transformed.inertia * gradient
        return [own.formula("moment", "M_f1", alone, "kN*m") if effective.alone else None, later]

    def amend(stress: Value, origin: Origin, _: Kind) -> Value:
        if stress not in stresses:
            if origin.name not in moments:
                moments[origin.name] = moments_of(origin)
            (alone, later), edge = moments[origin.name], origin.edge
            added: Operand = 0
            if effective.alone and alone and edge.owner == "girder":
                added = effective.alone.added_stress(alone, edge.level)
            if effective.composite and later:
                added = added + sections.final.ratios[edge.owner] * effective.composite.added_stress(later, edge.level)
            own = scope.child(origin.name, origin.label, catalogue="stress")
            stresses[stress] = own.formula(edge.name, f"{stress.symbol},f", stress + added, "N/mm2")
            own_origins[stresses[stress]] = origin._replace(name=f"{origin.name}_effective")
        return stresses[stress]

    own = list(amended(NAME, criteria, origins, amend, where=effective.is_narrowed))
    working = [*effective.working, *(moment for pair in moments.values() for moment in reversed(pair) if moment)]
    return Further(NAME, own, working, own_origins)
