"""`check` and `report`, for one file or for many on all cores."""

import sys
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker import workers
from checker.calculation import Calculation, run_file
from checker.cli.paths import project_files
from checker.cli.reviewing import search_reporter
from checker.cli.terminal import complain, deliver_json, exit_code, show, show_table, stage_reporter
from checker.cli.verdicts import show_verdicts
from checker.output import write_file
from checker.project.reader import read_project
from checker.reading import limits
from checker.reading.files import read_file
from checker.reading.problems import as_input_error, file_error, harmless
from checker.sheet.results import as_json as json_text
from checker.wording import Mode, Words, say

if TYPE_CHECKING:
    from checker.book.pdf import Engine


@dataclass(frozen=True)
class Outcome:
    """What comes back from the run of one file."""

    file: Path
    verdict: str
    failed: list[str] = field(default_factory=list)
    counts: tuple[int, int, int, int] = (0, 0, 0, 0)  # OK, NG, not checked, not entered
    document: dict[str, Any] | None = None
    error: str = ""
    unconfirmed: Words | None = None  # how much of the basis is, if any


@dataclass(frozen=True)
class _Destination:
    """Where `check` sends what it finds, by the options `-o` and `--json`."""

    output: Path | None
    as_json: bool

    @property
    def tables(self) -> Path | None:
        """The workbook for the book's tables, if one is asked for."""
        if self.output and self.output.suffix.lower() == ".xlsx" and not self.as_json:
            return self.output
        return None

    @property
    def takes_json(self) -> bool:
        return self.as_json or (self.output is not None and not self.tables)

    @property
    def shows_verdicts(self) -> bool:
        """Whether the terminal is free for them, which it is unless the JSON goes there."""
        return self.output is not None or not self.as_json


def check(
    paths: Sequence[Path],
    submitted: Path | None,
    output: Path | None,
    mode: Mode,
    *,
    as_json: bool,
    every: bool,
    complete: bool,
) -> int:
    """With `output`, the results or the book's tables go to that file and the verdicts to the terminal."""
    destination, files = _Destination(output=output, as_json=as_json), project_files(paths)
    if destination.tables and len(files) > 1:
        raise file_error(destination.tables, say("cli.one_file", option="-o *.xlsx"))
    _one_if_submitted(files, submitted)
    if output and output.resolve() in map(Path.resolve, files):
        raise file_error(output, say("cli.needs_json"))
    # A folder gives a list, however few files it holds.
    is_listed = files != list(paths) and not submitted and not destination.tables
    if len(files) > 1 or is_listed:
        return _check_many(files, destination, mode, complete=complete)
    calculation = run_file(read_project(files[0]), submitted, progress=search_reporter(files[0]), complete=complete)
    _deliver(calculation, destination, mode, every=every)
    return exit_code([calculation.sheet.verdict])


def _deliver(calculation: Calculation, destination: _Destination, mode: Mode, *, every: bool) -> None:
    if destination.takes_json:
        deliver_json(json_text(calculation.document), destination.output)
    if destination.tables:
        _write_tables(calculation, destination.tables, mode)
    if destination.shows_verdicts:
        show_verdicts(calculation.sheet, mode, every=every)


def _check_many(files: Sequence[Path], destination: _Destination, mode: Mode, *, complete: bool) -> int:
    """Checks the files on all cores, and gives a list of their outcomes. Returns the exit code."""
    check_one = partial(_check_one, keep=destination.takes_json, complete=complete)
    outcomes = _run_all(partial(_attempt, check_one), [(file,) for file in files])
    if destination.takes_json:
        deliver_json(json_text([_json_entry(outcome) for outcome in outcomes]), destination.output)
    if destination.shows_verdicts:
        _show_outcomes(outcomes, mode)
    return exit_code(outcome.verdict for outcome in outcomes)


def _json_entry(outcome: Outcome) -> dict[str, Any]:
    """The file's name, with its results or else its error."""
    results = outcome.document or {"verdict": outcome.verdict, "error": outcome.error}
    return {"file": harmless(str(outcome.file)), **results}


def _write_tables(calculation: Calculation, output: Path, mode: Mode) -> None:
    from checker.book.tables import tables_xlsx

    source = calculation.source
    inputs = [*source.referred.values(), *([calculation.submitted.data] if calculation.submitted else [])]
    could_be_input = output.is_file() and output.stat().st_size <= limits.TABLE_BYTES
    if could_be_input and read_file(output, limits.TABLE_BYTES) in inputs:
        raise file_error(output, say("cli.is_input"))
    write_file(output, tables_xlsx(source, calculation.sheet, mode))


def report(
    paths: Sequence[Path],
    output: Path | None,
    mode: Mode,
    submitted: Path | None,
    engine: "Engine | None",
    *,
    complete: bool,
) -> int:
    files = project_files(paths)
    _one_if_submitted(files, submitted)
    is_folder = output is not None and (output.is_dir() or not output.suffix)
    if output and not is_folder and len(files) > 1:
        raise file_error(output, say("cli.needs_folder"))
    books = [output if output and not is_folder else (output or file.parent) / f"{file.stem}.pdf" for file in files]
    for index, book in enumerate(books):
        if book in books[:index]:
            raise file_error(book, say("cli.same_name"))
    write = partial(_report_one, mode=mode, submitted=submitted, engine=engine, complete=complete)
    if len(files) == 1:
        outcomes = [write(files[0], books[0])]
        show(*(words.said(mode) for words in [outcomes[0].unconfirmed] if words))
        show(f"{books[0]}: {say(f'book.word_{outcomes[0].verdict}').both()}")
    else:
        outcomes = _run_all(partial(_attempt, write), list(zip(files, books, strict=True)))
        _show_outcomes(outcomes, mode)
    return exit_code(outcome.verdict for outcome in outcomes)


def _one_if_submitted(files: Sequence[Path], submitted: Path | None) -> None:
    if submitted and len(files) > 1:
        raise file_error(submitted, say("cli.one_file", option="--submitted"))


def _check_one(file: Path, *, keep: bool, complete: bool) -> Outcome:
    return _outcome(file, run_file(read_project(file), None, complete=complete), keep=keep)


def _report_one(
    file: Path, book: Path, *, mode: Mode, submitted: Path | None, engine: "Engine | None", complete: bool
) -> Outcome:
    calculation = run_file(read_project(file), submitted, progress=search_reporter(file), complete=complete)
    calculation.write_book(book, mode, stage_reporter(file), engine)
    return _outcome(file, calculation, keep=False)


def _outcome(file: Path, calculation: Calculation, *, keep: bool) -> Outcome:
    document = calculation.document if keep else None  # first, since a fault in writing its book changes the verdict
    sheet = calculation.sheet
    failed = [check.id for check in sheet.failed]
    counts = (len(sheet.checks) - len(failed), len(failed), len(sheet.not_checked), len(sheet.not_entered))
    unconfirmed = sheet.confirmation.brief if sheet.confirmation.unconfirmed else None
    return Outcome(file, sheet.verdict, failed, counts, document, "", unconfirmed)


def _attempt(task: Callable[..., Outcome], paths: tuple[Path, ...]) -> Outcome:
    """One bad file must not stop the others."""
    try:
        return task(*paths)
    except Exception as error:
        return Outcome(paths[0], "refused", error=str(as_input_error(error, paths[0])))


def _run_all(task: Callable[[tuple[Path, ...]], Outcome], jobs: Sequence[tuple[Path, ...]]) -> list[Outcome]:
    with workers.spread(len(jobs)) as each:
        outcomes = list(_with_progress(each(task, jobs), len(jobs)))
    for outcome in outcomes:
        if outcome.error:
            complain(outcome.error)
    return outcomes


def _with_progress(outcomes: Iterator[Outcome], total: int) -> Iterator[Outcome]:
    if sys.stderr.isatty():
        from rich.console import Console
        from rich.progress import track

        yield from track(outcomes, say("cli.checking").both(), total, console=Console(stderr=True), transient=True)
        return
    for number, outcome in enumerate(outcomes, start=1):
        complain(harmless(f"[{number}/{total}] {outcome.file}"))
        yield outcome


def _show_outcomes(outcomes: Sequence[Outcome], mode: Mode) -> None:
    verdict, *rest = (
        say(key).said(mode) for key in ("book.verdict", "book.unchecked", "register.not_entered", "cli.file")
    )
    header = [verdict, "OK", "NG", *rest, ""]
    rows = [
        [o.verdict.upper(), *map(str, o.counts), str(o.file), ", ".join(o.failed[:3]) + ", ..." * (len(o.failed) > 3)]
        for o in outcomes
    ]
    show_table(header, rows, numbers=(1, 2, 3, 4))
    for outcome in outcomes:
        if outcome.unconfirmed:
            complain(harmless(f"{outcome.file}: {outcome.unconfirmed.said(mode)}"))
