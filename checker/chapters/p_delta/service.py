"""The girder's axial stress and the cable's initial stress, against the basis's limits in service."""

from checker.checks.common.run import Run
from checker.checks.p_delta.structure import Structure
from checker.sheet.chapter import Chapter
from checker.sheet.expr import minimum
from checker.sheet.verdict import Check
from checker.wording import say

_COMPRESSION = "compression_service_flanged"


def service_checks(run: Run, chapter: Chapter, structure: Structure) -> list[Check]:
    """A basis that lacks a limit leaves that check not covered."""
    return [check for check in (_girder(run, structure), _cable(run, chapter, structure)) if check]


def _girder(run: Run, structure: Structure) -> Check | None:
    stress = structure.axial_stress
    if not run.edition.has(_COMPRESSION):
        run.not_covered("cable_girder_stress", say("basis.absent", entry=_COMPRESSION))
    elif structure.strength.known:
        limit = run.edition.entry(_COMPRESSION, structure.strength)
        if float(limit) < 2 * float(stress) <= 2 * float(limit):  # where one edge has no stress, the other has twice
            run.sheet.warnings.append(say("p_delta.edge_compression", stress=stress.quoted(), limit=limit.quoted()))
        return Check("p_delta.compression", say("p_delta.check_compression"), stress, "<=", limit)
    else:
        reason = say("p_delta.needs_strength", stress=stress.quoted())
        run.not_entered("cable_girder_stress", reason)
        if float(stress) > run.source.basis.entries[_COMPRESSION].at(0, beyond=True):
            run.sheet.doubt("girder.concrete.strength", say("doubt.cable_stress", reason=reason))
    return None


def _cable(run: Run, chapter: Chapter, structure: Structure) -> Check | None:
    steel, scope = structure.steel, structure.scope
    if absent := [entry for entry in ("tendon_service_tensile", "tendon_service_yield") if not run.edition.has(entry)]:
        run.not_covered("cable_stress", say("basis.absent", entry=absent[0]))
        return None
    # Without a yield strength, the elastic limit of the cable's own law stands for it.
    yielding = steel.yield_strength if steel.yield_strength.known else structure.at_yield.force / steel.area
    shares = (
        run.edition.entry("tendon_service_tensile") * steel.tensile_strength,
        run.edition.entry("tendon_service_yield") * yielding,
    )
    stress = scope.formula("cable_stress", "σ_p0", structure.force / steel.area, "N/mm2")
    limit = scope.formula("cable_limit", "σ_pa", minimum(*shares), "N/mm2")
    chapter.work(steel.yield_strength if steel.yield_strength.formula else None, stress, limit)
    return Check("p_delta.cable_stress", say("p_delta.check_cable_stress"), stress, "<=", limit)
