"""The verdicts on a girder with an external cable: at the end of its path, and in service."""

from dataclasses import dataclass

from checker.checks.common.run import Run
from checker.checks.p_delta.paper import SECTIONS, Section
from checker.checks.p_delta.states import ReportedStates
from checker.checks.p_delta.structure import Structure
from checker.sheet.expr import maximum, minimum
from checker.sheet.value import Value
from checker.sheet.verdict import Check, NotChecked, Relation
from checker.wording import say

_COMPRESSION = "compression_service_flanged"


@dataclass(frozen=True, kw_only=True)
class Verdicts:
    load_factor: Check
    decompression: Check
    reverse: Check | None  # only where the cable lifts the empty bridge
    strengths: list[Check | NotChecked]
    compression: Check | None  # None where a limit is lacking, which the register then says
    cable_stress: Check | None

    @property
    def in_order(self) -> list[Check | NotChecked]:
        each = (
            self.load_factor,
            self.decompression,
            self.reverse,
            *self.strengths,
            self.compression,
            self.cable_stress,
        )
        return [verdict for verdict in each if verdict]


def unsolved(structure: Structure) -> NotChecked | None:
    """The verdict on a structure whose path cannot be followed, for want of some value. None if it can."""
    needed = (*structure.law.values, *structure.girder.decompression.values())
    unknown = next((value for value in needed if not value.known), None)
    if unknown is None:
        return None
    name = say("p_delta.check_load_factor")
    return NotChecked("p_delta.load_factor", name, unknown.why_unknown(), items=("cable_load_factor",))


def judge(run: Run, structure: Structure, states: ReportedStates) -> Verdicts:
    """Makes every verdict, and puts it on the sheet."""
    factors = states.state.load_factor
    design = structure.scope.given("design_factor", "LF_d", 1, "", say("p_delta.by_definition"))
    verdicts = Verdicts(
        load_factor=_check(
            "load_factor", factors.at(states.ultimate), ">=", states.required_factor, "cable_load_factor"
        ),
        decompression=_check("decompression", factors.at(states.cracking), ">=", design, "cable_decompression"),
        reverse=_reverse(structure, states),
        strengths=[_strength(states, section) for section in SECTIONS],
        compression=_compression(run, structure),
        cable_stress=_cable_stress(run, structure),
    )
    run.sheet.record(*verdicts.in_order)
    return verdicts


def _check(name: str, demand: Value, relation: Relation, limit: Value, item: str) -> Check:
    return Check(f"p_delta.{name}", say(f"p_delta.check_{name}"), demand, relation, limit, items=(item,))


def _reverse(structure: Structure, states: ReportedStates) -> Check | None:
    """M_r = max(α_1, 1 − α_1) (w_0 − D) l² / 8 ≤ M_d. It ignores the cable's relief, on the safe side."""
    loads, scope = structure.loads, structure.scope
    if not float(loads.lift) > float(loads.dead):
        return None
    share = maximum(*map(states.path.models.uncracked.share, SECTIONS))
    moment = share * (loads.lift - loads.dead) * structure.rigging.span**2 / 8
    support, span = (structure.girder.decompression[section] for section in SECTIONS)
    least = support if float(support) == float(span) else minimum(support, span)
    limit = scope.formula("least_decompression", "M_d,min", least, "kN*m")
    return _check("reverse", scope.formula("reverse_moment", "M_r", moment, "kN*m"), "<=", limit, "cable_decompression")


def _strength(states: ReportedStates, section: Section) -> Check | NotChecked:
    """The section's first-order moment under the required load, against its capacity."""
    name, item, moments = f"{section}_strength", "cable_girder_strength", states.state.first_order_at(section)
    if states.capacity:
        return _check(name, moments.at(states.required), "<=", states.capacity[section], item)
    reason = say("p_delta.no_capacity", moment=moments.at(states.ultimate).quoted())
    return NotChecked(f"p_delta.{name}", say(f"p_delta.check_{name}"), reason, items=(item,))


def _compression(run: Run, structure: Structure) -> Check | None:
    """The girder's axial stress, against the basis's limit in service."""
    stress, strength = structure.girder.axial_stress, structure.girder.strength
    if not run.edition.has(_COMPRESSION):
        run.not_covered("cable_girder_stress", say("basis.absent", entry=_COMPRESSION))
        return None
    if not strength.known:
        reason = say("p_delta.needs_strength", stress=stress.quoted())
        run.not_entered("cable_girder_stress", reason)
        if float(stress) > run.source.basis.entries[_COMPRESSION].at(0, beyond=True):  # that of the weakest concrete
            run.sheet.doubt("girder.concrete.strength", say("doubt.cable_stress", reason=reason))
        return None
    limit = run.edition.entry(_COMPRESSION, strength)
    if float(limit) < 2 * float(stress) <= 2 * float(limit):  # where one edge has no stress, the other has twice
        run.sheet.warnings.append(say("p_delta.edge_compression", stress=stress.quoted(), limit=limit.quoted()))
    return _check("compression", stress, "<=", limit, "cable_girder_stress")


def _cable_stress(run: Run, structure: Structure) -> Check | None:
    """F / A_p ≤ min(k σ_pu, k′ σ_py). Without a yield strength, the elastic limit of the cable's law stands for it."""
    steel, scope = structure.law.steel, structure.scope
    if absent := [entry for entry in ("tendon_service_tensile", "tendon_service_yield") if not run.edition.has(entry)]:
        run.not_covered("cable_stress", say("basis.absent", entry=absent[0]))
        return None
    yielding = steel.yield_strength if steel.yield_strength.known else structure.law.at_yield.force / steel.area
    by_tensile = run.edition.entry("tendon_service_tensile") * steel.tensile_strength
    by_yield = run.edition.entry("tendon_service_yield") * yielding
    stress = scope.formula("cable_stress", "σ_p0", structure.rigging.force / steel.area, "N/mm2")
    limit = scope.formula("cable_limit", "σ_pa", minimum(by_tensile, by_yield), "N/mm2")
    return _check("cable_stress", stress, "<=", limit, "cable_stress")
