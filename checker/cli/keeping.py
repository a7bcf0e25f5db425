"""`archive`, `history`, `diff` and `verify`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from checker.archive import verify as verification
from checker.archive.differences import NOT_CHECKED, Change, differences
from checker.archive.revisions import add_revision
from checker.calculation import run_file
from checker.cli.terminal import exit_code, show, show_table, stage_reporter
from checker.project.reader import read_project
from checker.wording import say

if TYPE_CHECKING:
    from checker.book.pdf import Engine
    from checker.book.typeset import Mode


def archive(file: Path, folder: Path, note: str, mode: "Mode", submitted: Path | None, engine: "Engine | None") -> int:
    calculation = run_file(read_project(file), submitted)
    revision = add_revision(calculation, folder, note, mode, stage_reporter(file), engine)
    show(f"{revision}: {say(f'book.word_{calculation.sheet.verdict}').both()}")
    return exit_code([calculation.sheet.verdict])


def history(folder: Path) -> int:
    rows = []
    for _, stored in verification.archive_contents(folder):
        manifest = stored.manifest
        verdict = say("cli.damaged").both() if stored.damage or not manifest else manifest.verdict.upper()
        facts = (
            [manifest.date, manifest.tool.get("version", ""), " ".join(manifest.note.split())] if manifest else [""] * 3
        )
        rows.append([stored.path.name, verdict, *facts])
    show_table(
        [say(key).both() for key in ("cli.revision", "book.verdict", "cli.date", "book.program", "cli.note")], rows
    )
    return 0


def diff(first: Path, second: Path) -> int:
    found = differences(first, second)
    for name in ("inputs", "verdicts", "values"):
        if changes := getattr(found, name):
            show(f"{say(f'cli.{name}').both()} ({len(changes)})")
            _show_changes(changes)
    if not found:
        show(say("cli.no_difference").both())
    return int(bool(found))


def verify(path: Path) -> int:
    holds = True
    for found in verification.verify(path):
        holds &= found.holds
        state = "damaged" if found.damage else "intact" if found.holds else "changed"
        show(f"{found.path}: {say(f'cli.{state}').both()}")
        show(*(f"  {words.both()}" for words in (*found.damage, found.explanation) if words))
        _show_changes(found.changes)
        for reason, changes in found.corrections:
            show(f"  {say('cli.corrected').both()}: {reason.both()}")
            _show_changes(changes, indent=4)
        if found.newer:
            show(f"  {say('cli.newer').both()}:", *(f"    {change.key}: {change.after}" for change in found.newer))
        if found.holds and any(change.after == NOT_CHECKED for change in found.newer):
            show(f"  {say('cli.newer_open').both()}")
    return int(not holds)


def _show_changes(changes: Sequence[Change], indent: int = 2) -> None:
    show(*(f"{'':{indent}}{change.key}: {change.before} -> {change.after}" for change in changes))
