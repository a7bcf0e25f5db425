"""Checks the hashes of what is stored, reruns it, and tells damage from a changed result."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

from checker.archive.corrections import corrected
from checker.archive.differences import ABSENT, NOT_CHECKED, Change, changed_values, changed_verdicts, changes_between
from checker.archive.office import archive_contents, archives
from checker.archive.stored import Stored, is_revision, open_stored
from checker.calculation import Calculation
from checker.reading.problems import InputError
from checker.review.catalogue import compared_ids
from checker.version import __version__
from checker.wording import Words, say

State = Literal["intact", "damaged", "unreadable", "changed"]


@dataclass(frozen=True)
class Verification:
    stored: Stored
    changes: list[Change] = field(default_factory=list)
    explanation: Words | None = None  # of the changes
    newer: list[Change] = field(default_factory=list)  # checks that the version which wrote it did not have
    corrections: list[tuple[Words, list[Change]]] = field(default_factory=list)
    retired: list[str] = field(default_factory=list)  # working values that this version does without

    @property
    def damage(self) -> list[Words]:
        return self.stored.damage

    @property
    def state(self) -> State:
        if not self.stored.is_sound:
            return "damaged" if self.damage else "unreadable"
        return "changed" if self.explanation else "intact"

    @property
    def holds(self) -> bool:
        return self.state == "intact"


def verify(path: Path) -> Iterator[Verification]:
    """`path` is a PDF, a revision, an archive, or a folder with archives below it."""
    if path.is_dir() and not is_revision(path):
        yield from (_verified(stored) for archive in archives(path) for stored in archive_contents(archive))
    else:
        yield _verified(open_stored(path))


def _verified(stored: Stored) -> Verification:
    """What a rerun of one stored calculation shows."""
    if not stored.is_sound or stored.manifest is None:
        return Verification(stored)
    try:
        rerun = stored.rerun()
    except InputError as error:
        return Verification(stored, explanation=say("archive.now_refused", cause=error.problems[0].message))
    now, version = rerun.document, stored.manifest.tool.get("version")
    verdicts, values = changed_verdicts(stored.results, now), changed_values(stored.results, now, added=False)
    newer: list[Change] = []
    retired: list[str] = []
    if version != __version__:  # a later version may check more, and work with other values; that changes no result
        newer, retired = _newer_checks(verdicts), _retired_values(values, rerun)
    verdicts = _without_newer(verdicts, newer) + changes_between(_statuses(stored.results), _statuses(now))
    values = [change for change in values if change.key not in retired]
    corrections = corrected(version or "", values, rerun.source)
    explained = [change for _, own in corrections for change in own]
    if verdicts or any(change not in explained for change in values):
        changes = [*verdicts, *values]
        return Verification(stored, changes=changes, explanation=_why_changed(version), newer=newer, retired=retired)
    return Verification(stored, newer=newer, corrections=corrections, retired=retired)


def _newer_checks(verdicts: Sequence[Change]) -> list[Change]:
    """The verdicts that the stored results do not have. An internal error is not a newer check."""
    return [change for change in verdicts if change.before == ABSENT and not change.key.endswith(".internal_error")]


def _without_newer(verdicts: Sequence[Change], newer: Sequence[Change]) -> list[Change]:
    """The changed verdicts, less the newer checks and an `incomplete` that only they have caused."""
    others = [change for change in verdicts if change not in newer]
    if others == [Change("verdict", "ok", "incomplete")] and any(change.after == NOT_CHECKED for change in newer):
        return []  # nothing has been found wrong, and a stored file cannot answer a doubt that is newer than it
    return others


def _retired_values(values: Sequence[Change], rerun: Calculation) -> list[str]:
    """The ids of the stored working values that are no longer defined. The book of `rerun` must be written.

    A value that a review compares is not among them, nor is one that has only ceased to be a number.
    """
    gone = {change.key for change in values if change.after == ABSENT}
    if not gone:
        return []
    spec = rerun.source.spec
    defined = {str(key) for value in rerun.sheet.ledger.all_values.values() for key in value.single_keys()}
    names = [
        *(item.id for items in (spec.tendons, spec.loads, spec.anchorages) for item in items),
        *(spec.stations or ()),
    ]
    compared = compared_ids(names)
    return sorted(key for key in gone - defined if not compared.fullmatch(key))


def _why_changed(stored_version: str | None) -> Words:
    if stored_version == __version__:
        return say("cli.changed_same_version")
    return say("cli.changed_by_version", then=stored_version, now=__version__)


def _statuses(results: Mapping[str, Any]) -> dict[str, str]:
    """Each submitted figure, with how it was judged."""
    return {
        f"{key} (review)": f"{mark['submitted']:.7g} {mark['status']}" + ", unsafe" * bool(mark.get("unsafe"))
        for key, mark in results.get("review", {}).items()
        if mark["submitted"] is not None
    }
