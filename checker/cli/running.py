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
from checker.cli.reviewing import search_reporter, show_findings
from checker.cli.terminal import complain, deliver_json, exit_code, show, show_table, stage_reporter
from checker.project.reader import read_project
from checker.reading.problems import as_input_error, file_error, harmless
from checker.sheet.record import Sheet
from checker.sheet.results import as_json as json_text
from checker.wording import say

if TYPE_CHECKING:
    from checker.book.pdf import Engine
    from checker.book.typeset import Mode


@dataclass(frozen=True)
class Outcome:
    """What comes back from the run of one file."""

    file: Path
    verdict: str
    failed: list[str] = field(default_factory=list)
    counts: tuple[int, int, int] = (0, 0, 0)
    document: dict[str, Any] | None = None
    error: str = ""
    unconfirmed: str = ""  # how much of the basis is, if any


def check(paths: Sequence[Path], submitted: Path | None, output: Path | None = None, *, as_json: bool) -> int:
    """With `output`, the results go to that file and the verdicts to the terminal."""
    files, keep = project_files(paths), as_json or output is not None
    _one_if_submitted(files, submitted)
    if output and output.resolve() in [file.resolve() for file in files]:
        raise file_error(output, say("cli.needs_json"))
    if len(files) > 1 or (files != list(paths) and not submitted):  # a folder gives a list, however few it holds
        outcomes = _run_all(partial(_attempt, partial(_check_one, keep=keep)), [(file,) for file in files])
        if keep:
            entries = [
                {"file": harmless(str(o.file)), **(o.document or {"verdict": o.verdict, "error": o.error})}
                for o in outcomes
            ]
            deliver_json(json_text(entries), output)
        if output or not as_json:
            _show_outcomes(outcomes)
        return exit_code(outcome.verdict for outcome in outcomes)
    calculation = run_file(read_project(files[0]), submitted, progress=search_reporter(files[0]))
    if keep:
        deliver_json(json_text(calculation.document), output)
    if output or not as_json:
        _show_verdicts(calculation.sheet)
    return exit_code([calculation.sheet.verdict])


def report(
    paths: Sequence[Path], output: Path | None, mode: "Mode", submitted: Path | None, engine: "Engine | None"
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
    write = partial(_report_one, mode=mode, submitted=submitted, engine=engine)
    if len(files) == 1:
        outcomes = [write(files[0], books[0])]
        show(*filter(None, [outcomes[0].unconfirmed]), f"{books[0]}: {say(f'book.word_{outcomes[0].verdict}').both()}")
    else:
        outcomes = _run_all(partial(_attempt, write), list(zip(files, books, strict=True)))
        _show_outcomes(outcomes)
    return exit_code(outcome.verdict for outcome in outcomes)


def _one_if_submitted(files: Sequence[Path], submitted: Path | None) -> None:
    if submitted and len(files) > 1:
        raise file_error(submitted, say("cli.one_file", option="--submitted"))


def _check_one(file: Path, *, keep: bool) -> Outcome:
    return _outcome(file, run_file(read_project(file), None), keep=keep)


def _report_one(file: Path, book: Path, *, mode: "Mode", submitted: Path | None, engine: "Engine | None") -> Outcome:
    calculation = run_file(read_project(file), submitted, progress=search_reporter(file))
    calculation.write_book(book, mode, stage_reporter(file), engine)
    return _outcome(file, calculation, keep=False)


def _outcome(file: Path, calculation: Calculation, *, keep: bool) -> Outcome:
    sheet = calculation.sheet
    failed = [check.id for check in sheet.checks if check.verdict == "ng"]
    counts = (len(sheet.checks) - len(failed), len(failed), len(sheet.not_checked))
    brief = sheet.confirmation.brief
    unconfirmed = brief.both() if brief and sheet.confirmation.unconfirmed else ""
    return Outcome(file, sheet.verdict, failed, counts, calculation.document if keep else None, "", unconfirmed)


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


def _show_outcomes(outcomes: Sequence[Outcome]) -> None:
    header = [say("book.verdict").both(), "OK", "NG", say("book.unchecked").both(), say("cli.file").both(), ""]
    rows = [
        [o.verdict.upper(), *map(str, o.counts), str(o.file), ", ".join(o.failed[:3]) + ", ..." * (len(o.failed) > 3)]
        for o in outcomes
    ]
    show_table(header, rows, numbers=(1, 2, 3))
    for outcome in outcomes:
        if outcome.unconfirmed:
            complain(harmless(f"{outcome.file}: {outcome.unconfirmed}"))


def _show_verdicts(sheet: Sheet) -> None:
    rows = []
    for entry in sheet.checks:
        demand, limit = entry.printed()
        sign = entry.relation if entry.verdict == "ok" else {"<=": ">", ">=": "<"}[entry.relation]
        place = entry.demand.place or entry.limit.place
        x = f"{place.x / 1e3:.3f}" if place else ""
        rows.append([entry.verdict.upper(), entry.id, demand, sign, limit, entry.demand.unit, x, entry.name.both()])
    if rows:
        names = [say(f"book.{key}").plain("en") for key in ("verdict", "demand", "limit", "unit")]
        show_table(
            [names[0], "Id", names[1], "", *names[2:], "x (m)", say("book.check").both()], rows, numbers=(2, 4, 6)
        )
    show("", *(f"{say('cli.remark').both()}: {remark.both()}" for remark in sheet.remarks))
    for reason, items in sheet.by_reason("not_covered"):
        show(f"{say('register.not_covered').both()}: {reason.both()}")
        show(*(f"  {item.id}: {item.name.both()}" for item in items))
    for doubt in sheet.accepted:
        show(f"{say('cli.accepted').both()}: {doubt.id}: {doubt.reason.both()}")
        show(f"  {say('book.answer').both()}: {doubt.answer.both() if doubt.answer else ''}")
    for missing in sheet.not_checked:
        show(f"{say('book.unchecked').both()}: {missing.id}: {missing.reason.both()}")
    for warning in sheet.all_warnings:
        show(f"{say('cli.warning').both()}: {warning.both()}")
    if sheet.marks is not None:
        _show_review(sheet)
        show_findings(sheet)
    show("", f"{say('book.overall').both()}: {say(f'book.word_{sheet.verdict}').both()}")


def _show_review(sheet: Sheet) -> None:
    values, marks = sheet.ledger.by_id(), sheet.marks or {}
    rows = [
        [
            mark.status,
            key,
            mark.printed,
            values[key].printed(),
            values[key].unit,
            mark.remark.both() if mark.remark else "",
        ]
        for status in ("differs", "inherited")
        for key, mark in marks.items()
        if mark.status == status
    ]
    if rows:
        show("")
        names = [say(key).plain("en") for key in ("review.submitted", "review.computed", "book.unit", "review.remark")]
        show_table(["Status", "Id", *names], rows, numbers=(2, 3))
