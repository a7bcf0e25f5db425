"""`review`, and the findings in the terminal."""

from collections.abc import Callable
from pathlib import Path
from typing import TYPE_CHECKING

from checker.calculation import run_file
from checker.cli.terminal import complain, exit_code, show, stage_reporter
from checker.output import write_file
from checker.project.reader import read_project
from checker.reading.problems import file_error, harmless
from checker.sheet.record import Sheet
from checker.wording import Mode, Words, languages, say

if TYPE_CHECKING:
    from checker.book.pdf import Engine


def search_reporter(file: Path) -> Callable[[Words], None]:
    return lambda stage: complain(harmless(f"{file}: {stage.both()}..."))


def show_findings(sheet: Sheet, mode: Mode) -> None:
    for number, finding in enumerate(sheet.findings, start=1):
        show("", f"{say('review.finding', number=number).said(mode)}: {finding.cause}")
        show(*(f"  {finding.text.plain(language)}" for language in languages(mode)))


def review(file: Path, submitted: Path, output: Path, mode: Mode, engine: "Engine | None") -> int:
    """A workbook holds the list and their sheet. Beside a PDF their sheet is a file of its own."""
    suffix = output.suffix.lower()
    if suffix not in (".pdf", ".xlsx"):
        raise file_error(output, say("review.letter_suffix"))
    workbook = output if suffix == ".xlsx" else output.with_name(f"{output.stem}-marked.xlsx")
    for path in (output, workbook):
        if path.exists() and any(given.exists() and path.samefile(given) for given in (submitted, file)):
            raise file_error(path, say("review.theirs_kept"))
    if suffix == ".xlsx" and output.exists():  # replies may have been written in it
        raise file_error(output, say("cli.exists"))

    calculation = run_file(read_project(file), submitted, progress=search_reporter(file))
    sheet, project, found = calculation.sheet, calculation.source.spec.project, calculation.review
    assert found
    files = {workbook: calculation.marked_xlsx(mode, with_findings=suffix == ".xlsx")}
    if suffix == ".pdf":
        from checker.book.document import document_pdf
        from checker.review import letter

        chapter, facts = letter.as_chapter(sheet, found), letter.facts(project, sheet, found)
        font = calculation.source.font
        files[output] = document_pdf(
            chapter, facts, mode, landscape=True, font=font, engine=engine, progress=stage_reporter(file)
        )
    for path, data in files.items():
        write_file(path, data)
    show_findings(sheet, mode)
    show("", *map(str, reversed(files)), f"{say('book.overall').both()}: {say(f'book.word_{sheet.verdict}').both()}")
    return exit_code([sheet.verdict])
