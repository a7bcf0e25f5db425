"""The chapter of section forces."""

from checker.checks.girder.chapters.common import Writer, along_plot
from checker.checks.girder.loads import MARKS
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.wording import say


def write(writer: Writer) -> None:
    forces, at = writer.history.forces, writer.at
    chapter = writer.chapter("load", say("load.method"))
    if writer.girder.tendons:
        chapter.text(say("load.method_ultimate"))
    stations = [i for i in writer.places.in_order() if writer.shown.along.in_span[i]]
    sheared = writer.study.governing.get("shear.resistance", stations[0])

    chapter.heading(writer.worked_at("load.moments", at))
    chapter.work(forces.x, forces.a, forces.b, at=at)
    for effect in forces.effects:
        chapter.work(
            *(value for value in effect.working if not value.id.startswith("shear")),
            effect.moment,
            effect.moment_min,
            at=at,
        )
    chapter.work(
        *(forces.moment[category] for category in list(MARKS)[1:]),
        forces.moment_min,
        forces.permanent,
        forces.service,
        at=at,
    )
    chapter.work(*writer.history.preflexion, at=at)
    if writer.girder.tendons:
        chapter.work(*forces.ultimate_moments, forces.ultimate_moment, at=at)
        chapter.heading(writer.worked_at("load.shears", sheared))
        chapter.work(*([forces.x, forces.a, forces.b] if sheared != at else []), at=sheared)
        for effect in forces.effects:
            chapter.work(
                *(value for value in effect.working if _new_for_shear(value, sheared != at)),
                at=sheared,
            )
            chapter.work(effect.shear, effect.reverse_shear, at=sheared)
        chapter.work(*(forces.shear[category] for category in list(MARKS)[1:]), forces.reverse_shear, at=sheared)
        chapter.work(*forces.ultimate_shears, forces.ultimate_shear, at=sheared)

    chapter.heading(say("girder.along"))
    moments = [
        *forces.moment.values(),
        *filter(None, [forces.moment_min]),
        forces.permanent,
        forces.service,
        *writer.history.preflexion[:1],
    ]
    ultimate = bool(writer.girder.tendons)
    chapter.table_along(say("load.moment_table"), writer.places, [*moments, *[forces.ultimate_moment] * ultimate])
    shears = [*forces.shear.values(), forces.reverse_shear, *[forces.ultimate_shear] * ultimate]
    chapter.table_along(say("load.shear_table"), writer.places, shears, writer.rows("shear" if ultimate else ""))
    chapter.figure(say("load.figure"), lambda: _diagrams(writer), height=42)


def _new_for_shear(value: Value, elsewhere: bool) -> bool:
    """Whether a load's working must be shown again for the shear, having been shown for the moment."""
    return value.id.startswith("shear") or (elsewhere and value.id.endswith("weight_left"))


def _diagrams(writer: Writer) -> list[Plot]:
    forces = writer.grid.history.forces
    moments = [writer.curve(forces.moment[category], say(f"load.category_{category}")) for category in MARKS]
    shears = [writer.curve(forces.shear[category], say(f"load.category_{category}")) for category in MARKS]
    moments.append(writer.curve(forces.service, say("load.all"), "heavy"))
    total = writer.grid.along.scope("shear", "load").formula("shear", "S", sum(forces.shear.values()), "kN")
    shears.append(writer.curve(total, say("load.all"), "heavy"))
    return [
        along_plot(moments, say("load.axis_moment"), last=False, downward=True),
        along_plot(shears, say("load.axis_shear")),
    ]
