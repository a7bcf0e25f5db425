"""The chapters of a limit-state edition: one for each limit state, and not one for each kind of check."""

from checker.chapters.girder.restraints import write_restraints
from checker.chapters.girder.writer import Writer
from checker.checks.actions.temperature import Temperature
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Chapter
from checker.wording import SENTENCES, join, say


def has_own_chapters(writer: Writer[Analysis]) -> bool:
    """Whether each limit state has a chapter. A preflex beam has the project's own limits, and keeps its chapters."""
    return writer.run.edition.has_chapter_per_limit_state and not writer.girder.beam


def home_of(writer: Writer[Analysis], state: str, usual: Chapter) -> Chapter:
    """The chapter in which the criteria of a state stand, which is opened if need be."""
    name = writer.run.edition.chapter_of(state) if has_own_chapters(writer) else None
    if name is None:
        return usual
    chapter = writer.book.chapter(name, say(f"edition.{name}"))
    if not chapter.blocks:
        chapter.text(say(f"edition.method_{name}"))
    return chapter


def write_temperature(writer: Writer[Analysis], chapter: Chapter, heat: Temperature) -> None:
    at = writer.at
    chapter.heading(writer.worked_at("edition.temperature_heading", at))
    method = say(
        "edition.method_temperature", part=say("edition.warm_deck" if writer.girder.deck else "edition.warm_top")
    )
    chapter.text(join([method, *[say("edition.method_jump")] * bool(heat.inner)], SENTENCES))
    for part in heat.warm:
        chapter.work(part.area, part.centroid, part.held, at=at)
    chapter.work(heat.force, heat.primary, at=at)
    if heat.restraint:
        chapter.text(say(writer.run.edition.temperature_restraint_wording))
        write_restraints(chapter, writer.structure, [heat.restraint])
        chapter.work(heat.moment, at=at)
    chapter.work(
        *(edge.level for edge in heat.inner[:1]), *heat.state.of("deck_top", "top", "cold_top", "bottom"), at=at
    )
    forces = [heat.force, heat.primary, *([heat.moment, heat.shear] if heat.restraint else [])]
    chapter.table_along(say("edition.temperature_table"), writer.places, [*forces, *heat.state.stresses.values()])
