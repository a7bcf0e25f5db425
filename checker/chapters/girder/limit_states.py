"""The chapters of a limit-state edition: one for each limit state, and not one for each kind of check."""

from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Chapter
from checker.wording import say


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
