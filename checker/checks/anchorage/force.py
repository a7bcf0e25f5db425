"""The steel that an anchorage holds, and the greatest force that it will carry."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.common.run import Run, at_x
from checker.checks.common.steel import SteelValues, steel_values
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.girder.stress.criteria import prestressed_checks
from checker.checks.life.member import prestressed
from checker.checks.tendon.forces import TendonState
from checker.project.anchorage import Anchorage
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.wording import Words, say


class Host(NamedTuple):
    """What an anchorage may take its force from."""

    cables: list[TendonState]
    study: Study[Analysis] | None


@dataclass(frozen=True, kw_only=True)
class Held:
    """The steel in an anchorage, and the greatest force that it will carry."""

    steel: SteelValues
    force: Value
    service_stress: Value | None = None  # where the force is that of a girder's tendon in service
    doubt: Words | None = None  # why no verdict that rests on the force can pass


def held_by(run: Run, scope: Scope, spec: Anchorage, index: int, host: Host) -> Held:
    """The anchorage's own steel and force, or those of the tendon that it names."""
    if spec.steel:
        steel = steel_values(run, scope, spec.steel, ("anchorages", index, "steel"))
        return Held(steel=steel, force=scope.given("force", "P", spec.force.value or 0, "kN"))
    tendon = next(cable for cable in host.cables if cable.spec.id == spec.force.tendon)
    if spec.method == "I":
        how = say("anchorage.of_jack", id=tendon.spec.id)
        return Held(steel=tendon.steel, force=scope.formula("force", "P", tendon.force, "kN", how))
    x = float(scope.given("position", "x", spec.force.x or 0, "m"))
    place = Place(x, f"@{spec.id}", at_x(x))
    return _in_service(scope, tendon, place, host.study) if host.study else _after_set(scope, tendon, place)


def _after_set(scope: Scope, tendon: TendonState, place: Place) -> Held:
    """Without a girder, the greatest force that is known at a place is the force after the set."""
    after = tendon.forces_at(Places.of([place]), keep=False).after.at(0)
    how = say("anchorage.of_set", id=tendon.spec.id)
    return Held(steel=tendon.steel, force=scope.found("force", "P", after.number, "kN", how, [after]))


def _in_service(scope: Scope, tendon: TendonState, place: Place, study: Study[Analysis]) -> Held:
    """P = σ_pQ A_p, with the tendon's stress under the service load at the place."""
    frame = study.grid.frame
    member = prestressed(frame.at(Places.of([place, frame.along.places.named[frame.along.middle]]), middle=1))
    stress = prestressed_checks(member, effective=None).tendon_stresses[tendon.index].at(0)
    how = say("anchorage.of_service", id=tendon.spec.id)
    found = scope.found("service_stress", "σ_pQ", stress.number, "N/mm2", how, [stress])
    force = scope.formula("force", "P", found * tendon.steel.area, "kN")
    return Held(steel=tendon.steel, force=force, service_stress=found, doubt=study.doubt)
