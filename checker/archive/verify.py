"""Checks the hashes of what is stored, reruns it, and tells damage from a changed result."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path

from checker.archive.corrections import corrected
from checker.archive.differences import ABSENT, NOT_CHECKED, Change, changed_values, changed_verdicts
from checker.archive.revisions import revision_name, revisions
from checker.archive.stored import Stored, is_revision, open_stored
from checker.reading.problems import InputError, file_error
from checker.version import __version__
from checker.wording import Words, say


@dataclass(frozen=True)
class Verification:
    path: Path
    damage: list[Words] = field(default_factory=list)
    changes: list[Change] = field(default_factory=list)
    explanation: Words | None = None  # of the changes
    newer: list[Change] = field(default_factory=list)  # checks that the version which wrote it did not have
    corrections: list[tuple[Words, list[Change]]] = field(default_factory=list)

    @property
    def holds(self) -> bool:
        return not (self.damage or self.explanation)


def archive_contents(archive: Path) -> Iterator[tuple[int, Stored]]:
    """Every revision up to the last, with a gap in the numbers as damage."""
    try:
        found = revisions(archive)
    except OSError:
        found = {}
    if not found:
        raise file_error(archive, say("archive.not_an_archive"))
    for number in sorted({*found, *(number - 1 for number in found if number > 1)}):
        path = archive / revision_name(number)
        is_there = number in found and found[number].is_dir()
        yield number, open_stored(found[number]) if is_there else Stored(path, damage=[say("archive.missing_revision")])


def verify(path: Path) -> Iterator[Verification]:
    """`path` is a PDF, a revision or a whole archive."""
    if path.is_dir() and not is_revision(path):
        yield from (_verified(stored) for _, stored in archive_contents(path))
    else:
        yield _verified(open_stored(path))


def _verified(stored: Stored) -> Verification:
    if stored.damage or stored.manifest is None:
        return Verification(stored.path, stored.damage)
    try:
        rerun = stored.rerun()
    except InputError as error:
        return Verification(stored.path, explanation=say("archive.now_refused", cause=error.problems[0].message))
    now, girder = rerun.document, rerun.source.spec.girder
    then, verdicts = stored.manifest.tool.get("version"), changed_verdicts(stored.results, now)
    newer = [change for change in verdicts if change.before == ABSENT and then != __version__]
    verdicts = [change for change in verdicts if change not in newer]
    if verdicts == [Change("verdict", "ok", "incomplete")] and any(change.after == NOT_CHECKED for change in newer):
        verdicts = []  # nothing has been found wrong, and a stored file cannot answer a doubt that is newer than it
    # A later version may report more values; that changes no result.
    values = changed_values(stored.results, now, added=False)
    corrections = corrected(then or "", values, preflex=bool(girder and girder.steel_beam))
    changes = [*verdicts, *(change for change in values if not any(change in own for _, own in corrections))]
    if not changes:
        return Verification(stored.path, newer=newer, corrections=corrections)
    why = (
        say("cli.changed_same_version")
        if then == __version__
        else say("cli.changed_by_version", then=then, now=__version__)
    )
    return Verification(stored.path, changes=[*verdicts, *values], explanation=why, newer=newer)
