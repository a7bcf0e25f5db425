"""The working of the pretensioned strands that count as tension steel."""

from checker.checks.girder.pc_class.strands import CountedStrands
from checker.sheet.chapter import Chapter
from checker.sheet.value import Value
from checker.wording import say


def write_strands(chapter: Chapter, strands: CountedStrands, provided: Value, at: int) -> None:
    """Writes nothing, unless strands lie in the zone at that place."""
    if rows := [row for row in strands.rows if row.counts[at]]:
        chapter.text(say("pc_class.method_strands"))
        chapter.work(strands.asked, *(value for row in rows for value in (row.stress, row.area)), provided, at=at)
