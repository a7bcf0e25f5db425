"""`archive`, `attach`, `history` and `verify`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from checker.archive import attach as attaching
from checker.archive import verify as verification
from checker.archive.differences import NOT_CHECKED
from checker.archive.office import archive_contents, archives, facts
from checker.archive.revisions import add_revision
from checker.archive.stored import Stored, is_revision
from checker.calculation import run_file
from checker.cli.comparing import show_changes
from checker.cli.paths import matches
from checker.cli.reviewing import search_reporter
from checker.cli.terminal import complain, exit_code, show, show_table, stage_reporter
from checker.output import refuse_in_revision
from checker.project.reader import read_project
from checker.reading.problems import InputError, file_error, harmless
from checker.wording import Mode, say

if TYPE_CHECKING:
    from checker.book.pdf import Engine

_EXITS_AS = {"intact": "ok", "changed": "ng", "damaged": "ng", "unreadable": "refused"}
_ARCHIVE = (
    "cli.revision",
    "book.verdict",
    "cli.date",
    "book.program",
    "archive.who",
    "archive.worst_ratio",
    "cli.note",
)
_OFFICE = ("archive.project", "cli.revision", "cli.date", "archive.who", "book.verdict", "archive.worst_ratio")


def archive(
    file: Path,
    folder: Path,
    note: str,
    by: str | None,
    mode: Mode,
    submitted: Path | None,
    engine: "Engine | None",
    *,
    complete: bool,
) -> int:
    refuse_in_revision(folder)
    calculation = run_file(read_project(file), submitted, progress=search_reporter(file), complete=complete)
    revision = add_revision(calculation, folder, note, mode, stage_reporter(file), engine, by)
    show(f"{revision}: {say(f'book.word_{calculation.sheet.verdict}').both()}")
    if calculation.sheet.confirmation.unconfirmed and (brief := calculation.sheet.confirmation.brief):
        complain(harmless(brief.both()))
    return exit_code([calculation.sheet.verdict])


def attach(revision: Path, patterns: Sequence[Path], note: str, by: str | None) -> int:
    files = [file for pattern in patterns for file in matches(pattern)]
    show(f"{attaching.attach(revision, files, note, by)}: {say('archive.attached', count=len(files)).both()}")
    return 0


def history(folder: Path) -> int:
    found = archives(folder)
    rows, outcome = [], "ok"
    for stored in (stored for each in found for stored in archive_contents(each)):
        rows += _archive_rows(stored) if found == [folder] else [[*_office_row(stored, folder), _note(stored)]]
        for reason in stored.unreadable:
            complain(str(file_error(stored.path, reason)))
            outcome = outcome if stored.manifest else "refused"
    _show_table(_ARCHIVE if found == [folder] else (*_OFFICE, "cli.note"), rows)
    return exit_code([outcome])


def verify(patterns: Sequence[Path]) -> int:
    outcomes = []
    for path in (path for pattern in patterns for path in matches(pattern)):
        try:
            outcomes += _verify_one(path)
        except InputError as error:  # one must not stop the others
            complain(str(error))
            outcomes.append("refused")
    return exit_code(outcomes)


def _verify_one(path: Path) -> list[str]:
    is_office = path.is_dir() and not is_revision(path) and archives(path) != [path]
    states, rows = [], []
    for found in verification.verify(path):
        states.append(_EXITS_AS[found.state])
        if is_office:
            complain(harmless(f"[{len(states)}] {found.stored.path}"))
            rows.append([*_office_row(found.stored, path), _state(found)])
        if not (is_office and found.holds):
            _show_verification(found)
    if is_office:
        show(*[""] * any(state != "ok" for state in states))
        _show_table((*_OFFICE, "archive.state"), rows)
    return states


def _show_table(keys: Sequence[str], rows: Sequence[Sequence[str]]) -> None:
    show_table([say(key).both() for key in keys], rows)


def _archive_rows(stored: Stored) -> list[list[str]]:
    """The revision, and each of its additions."""
    manifest, (_, who, ratio) = stored.manifest, facts(stored)
    date, version = (manifest.date, manifest.tool.get("version", "")) if manifest else ("", "")
    rows = [[stored.path.name, _verdict(stored), date, version, _one_line(who), ratio, _note(stored)]]
    for added in stored.additions:
        note = _one_line(f"{say('archive.added').both()}: {', '.join(added.files)} {added.note}")
        rows.append([f"  +{added.number:02d}", "", added.date, "", added.by, "", note])
    return rows


def _office_row(stored: Stored, folder: Path) -> list[str]:
    name, who, ratio = facts(stored)
    date = stored.manifest.date[:10] if stored.manifest else ""
    where = stored.path.relative_to(folder).as_posix()
    return [_one_line(name.both()), where, date, _one_line(who), _verdict(stored), ratio]


def _verdict(stored: Stored) -> str:
    if stored.is_sound and stored.manifest:
        return stored.manifest.verdict.upper()
    return say("cli.damaged" if stored.damage else "archive.unreadable").both()


def _note(stored: Stored) -> str:
    return _one_line(stored.manifest.note) if stored.manifest else ""


def _one_line(text: str) -> str:
    return " ".join(text.split())


def _state(found: verification.Verification) -> str:
    """For a table, where there is no room to list what a sound revision leaves open."""
    if found.holds and _leaves_open(found):
        return say("archive.intact_but_open").both()
    return say("archive.unreadable" if found.state == "unreadable" else f"cli.{found.state}").both()


def _leaves_open(found: verification.Verification) -> bool:
    return any(change.after == NOT_CHECKED for change in found.newer)


def _show_verification(found: verification.Verification) -> None:
    stored = found.stored
    show(f"{stored.path}: {say('cli.intact').both() if found.holds else _state(found)}")
    show(*(f"  {words.both()}" for words in (*stored.damage, *stored.unreadable, found.explanation) if words))
    show_changes(found.changes)
    for added in stored.additions if stored.is_sound else ():
        show(f"  {say('archive.added').both()}: {', '.join(added.files)} ({added.date[:10]} {added.by})")
    for reason, changes in found.corrections:
        show(f"  {say('cli.corrected').both()}: {reason.both()}")
        show_changes(changes, indent=4)
    if found.retired:
        show(f"  {say('archive.retired').both()}:", *(f"    {key}" for key in found.retired))
    if found.newer:
        show(f"  {say('cli.newer').both()}:", *(f"    {change.key}: {change.after}" for change in found.newer))
    if found.holds and _leaves_open(found):
        show(f"  {say('cli.newer_open').both()}")
