"""The temperature difference, in the book."""

from checker.chapters.girder.restated import restate
from checker.chapters.girder.restraints import write_restraints
from checker.chapters.girder.writer import Writer
from checker.checks.actions.temperature import Temperature
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Chapter
from checker.wording import SENTENCES, join, say


def write_temperature(writer: Writer[Analysis], chapter: Chapter, heat: Temperature) -> None:
    at, warm_part = writer.at, say("edition.warm_deck" if writer.girder.deck else "edition.warm_top")
    method = [say("edition.method_temperature", part=warm_part)]
    if heat.inner:
        method.append(say("edition.method_jump"))
    chapter.heading(writer.worked_at("edition.temperature_heading", at))
    chapter.text(join(method, SENTENCES))
    for part in heat.warm:
        chapter.work(part.area, part.centroid, part.held, at=at)
    forces = [heat.force, heat.primary]
    chapter.work(*forces, at=at)
    if heat.restraint:
        chapter.text(say(writer.run.edition.temperature_restraint_wording))
        write_restraints(chapter, writer.structure, [heat.restraint])
        chapter.work(heat.moment, at=at)
        forces += [heat.moment, heat.shear]
    if heat.inner:
        chapter.work(heat.inner[0].level, at=at)  # both lie at this level
    chapter.work(*heat.state.of("deck_top", "top", "cold_top", "bottom"), at=at)
    chapter.table_along(say("edition.temperature_table"), writer.places, [*forces, *heat.state.stresses.values()])
    restate(writer, chapter)
