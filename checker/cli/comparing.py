"""`diff`."""

from collections.abc import Sequence
from pathlib import Path
from typing import TYPE_CHECKING

from checker.archive.differences import Change, Differences, differences
from checker.archive.inputs import Edit
from checker.cli.terminal import show
from checker.reading.problems import excerpt
from checker.wording import Mode, say

if TYPE_CHECKING:
    from checker.book.pdf import Engine


def diff(
    first: Path, second: Path | None, output: Path | None, mode: Mode, engine: "Engine | None", *, values: bool
) -> int:
    found = differences(first, second)
    if output:
        from checker.archive.comparison_file import write_comparison

        write_comparison(found, output, mode, engine, values=values)
    if second is None:
        show(f"{found.old.path.name} -> {found.new.path.name}")
    _show_differences(found, values=values)
    if output:
        show(f"{output}: {say('archive.comparison').both()}")
    return int(bool(found))


def _show_differences(found: Differences, *, values: bool) -> None:
    if found.inputs:
        show(f"{say('cli.inputs').both()} ({len(found.inputs)})")
    for entry in found.entries:
        show(f"  {entry.name.both('  |  ')}")
        show_changes(entry.edits if values or not entry.is_aside else [], indent=4, most=None if values else 200)
    if found.verdicts:
        show(f"{say('cli.verdicts').both()} ({len(found.verdicts)})")
    for change in found.verdicts:
        name = found.check_name(change.key)
        show(*[f"  {name.both('  |  ')}"] if name else ())
        show_changes([change, *(c for c in found.values if c.key.startswith(f"{change.key} ("))], indent=4)
    if found.values:
        hint = "" if values else f": {say('archive.see_values').both()}"
        show(f"{say('cli.values').both()} ({len(found.values)}){hint}")
        show_changes(found.values if values else [])
    if not found:
        show(say("cli.no_difference").both())


def show_changes(changes: Sequence[Change | Edit], indent: int = 2, most: int | None = None) -> None:
    for change in changes:
        before, after = (excerpt(text, most) if most else text for text in (change.before, change.after))
        show(f"{'':{indent}}{change.key}: {before} -> {after}")
