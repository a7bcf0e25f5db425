"""What the prestress chapter says of pretensioned strands."""

from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.writer import Writer
from checker.checks.tendon.forces import stress_limit
from checker.sheet.chapter import Chapter
from checker.sheet.verdict import Check
from checker.wording import say


def write_release(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    run, girder = writer.run, writer.girder
    for row in girder.strands:
        limit = stress_limit(run, row, "jacking")
        chapter.check(Check(row.stress.id, say("strand.check_jacking"), row.stress, "<=", limit, where=row.label))
    writer.verdicts(chapter, "prestress.")
    least, strength = run.entry("release_strength"), girder.strength_at_transfer()
    chapter.check(Check("stress.transfer.release_strength", say("strand.check_release"), strength, ">=", least))
