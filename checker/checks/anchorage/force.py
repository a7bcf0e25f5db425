"""The steel that an anchorage holds, and the greatest force that it will carry."""

from checker.checks.girder.member.stages import prestressed
from checker.checks.girder.search import Study
from checker.checks.girder.stress.criteria import prestressed_checks
from checker.checks.run import Run, at_x
from checker.checks.steel import SteelValues, steel_values
from checker.checks.tendon.forces import Tendons
from checker.project.anchorage import Anchorage
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.wording import Words, say


def steel_and_force(
    run: Run, scope: Scope, spec: Anchorage, index: int
) -> tuple[SteelValues, list[Value], Words | None]:
    """The steel; the values that lead to the force, which is the last; and any reason to doubt it."""
    if spec.steel:
        steel = steel_values(run, scope, spec.steel, ("anchorages", index, "steel"))
        return steel, [scope.given("force", "P", spec.force.value or 0, "kN")], None
    tendons, study = run.fetch(Tendons), run.fetch(Study)
    assert tendons and spec.force.tendon
    tendon = tendons.by_id[spec.force.tendon]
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
