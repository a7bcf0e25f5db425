"""The steel that an anchorage holds, and the greatest force that it will carry."""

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


def steel_and_force(
    run: Run, scope: Scope, spec: Anchorage, index: int, host: Host
) -> tuple[SteelValues, list[Value], Words | None]:
    """The steel; the values that lead to the force, which is the last; and any reason to doubt it."""
    if spec.steel:
        steel = steel_values(run, scope, spec.steel, ("anchorages", index, "steel"))
        return steel, [scope.given("force", "P", spec.force.value or 0, "kN")], None
    tendon = next(cable for cable in host.cables if cable.spec.id == spec.force.tendon)
    study = host.study
    if spec.method == "I":
        return (
            tendon.steel,
            [scope.formula("force", "P", tendon.force, "kN", say("anchorage.of_jack", id=tendon.spec.id))],
            None,
        )

    x = scope.given("position", "x", spec.force.x or 0, "m")
    here = Place(float(x), f"@{spec.id}", at_x(float(x)))
    if study is None:
        after = tendon.forces_at(Places.of([here]), keep=False).after.at(0)
        how = say("anchorage.of_set", id=tendon.spec.id)
        return tendon.steel, [scope.found("force", "P", after.number, "kN", how, [after])], None
    frame = study.grid.frame
    member = prestressed(frame.at(Places.of([here, frame.along.places.named[frame.along.middle]]), middle=1))
    stress = prestressed_checks(member, effective=None).tendon_stresses[tendon.index].at(0)
    how = say("anchorage.of_service", id=tendon.spec.id)
    found = scope.found("service_stress", "σ_pQ", stress.number, "N/mm2", how, [stress])
    return tendon.steel, [found, scope.formula("force", "P", found * tendon.steel.area, "kN")], study.doubt
