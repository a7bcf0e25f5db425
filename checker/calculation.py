"""One run of a project, from its source to its results file and its book."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

from checker import bundle
from checker.calculator import calculate
from checker.output import write_file
from checker.project.reader import Source
from checker.reading import limits
from checker.reading.files import read_file, safe_name
from checker.reading.problems import Refusal, file_error
from checker.reading.quantity import kind_of, parse_quantity
from checker.sheet.record import Sheet
from checker.sheet.results import as_json, results_document
from checker.sheet.scope import Ledger
from checker.sheet.units import size
from checker.wording import Mode, Words, say

if TYPE_CHECKING:
    from checker.book.pdf import Engine
    from checker.review.tables import Review

Progress = Callable[[str], None]


def quiet(stage: str) -> None:
    """Shows no progress."""


@dataclass(frozen=True)
class Calculation:
    source: Source
    sheet: Sheet
    submitted: bundle.Member | None = None
    review: "Review | None" = None

    @cached_property
    def document(self) -> dict[str, Any]:
        return results_document(self.sheet, self.source.sha256)

    def members(self) -> list[bundle.Member]:
        return bundle.members(self.source, as_json(self.document), self.submitted)

    def pdf(self, mode: Mode, progress: Progress = quiet, engine: "Engine | None" = None) -> bytes:
        from checker.book import page, pdf

        engine = pdf.choose_engine(engine, progress)
        composed = page.page_for_pdf(self.source, self.sheet, mode, progress)
        progress("layout")
        attachments = bundle.with_manifest(bundle.flat(self.members()), verdict=self.sheet.verdict)
        return pdf.write_pdf(composed, engine, attachments, self.source.spec.project.date)

    def write_book(self, path: Path, mode: Mode, progress: Progress = quiet, engine: "Engine | None" = None) -> None:
        if path.suffix.lower() == ".pdf":
            write_file(path, self.pdf(mode, progress, engine))
        elif path.suffix.lower() in (".html", ".htm"):
            from checker.book.page import standalone_html

            write_file(path, standalone_html(self.source, self.sheet, mode, progress).encode())
        else:
            raise file_error(path, say("book.book_suffix"))

    def marked_xlsx(self, mode: Mode, *, with_findings: bool) -> bytes:
        """The other party's sheet in the review's colours; `with_findings`, behind the list to send back."""
        from checker.excel import saved
        from checker.review.letter import add_sheet
        from checker.review.marked import marked_copy

        assert self.review and self.submitted
        book = marked_copy(self.submitted.data, self.review, mode)
        if with_findings:
            add_sheet(book, self.source.spec.project, self.sheet, self.review, mode)
        return saved(book)


def run(source: Source, overrides: Mapping[str, float | str] | None = None, *, complete: bool = False) -> Calculation:
    """With `complete`, an item of the register whose input is absent makes the run incomplete."""
    sheet = calculate(source)
    if overrides:
        sheet = _overridden(source, sheet, overrides)
    sheet.must_be_complete = complete
    return Calculation(source, sheet)


def _overridden(source: Source, sheet: Sheet, overrides: Mapping[str, float | str]) -> Sheet:
    """An override is a number in the unit of the results file, or text with its own unit."""
    from checker.review.submitted import unknown_id

    values, numbers = sheet.values_with(overrides), {}
    for key, given in overrides.items():
        try:
            if key not in values:
                raise Refusal(unknown_id(key, values))
            unit = values[key].unit
            numbers[key] = parse_quantity(given, kind_of(unit)) if isinstance(given, str) else given * size(unit)
        except Refusal as refusal:
            raise file_error("overrides", refusal.message, key=key) from None
    sheet = calculate(source, Ledger(frozenset(numbers), lambda key, own, unit: numbers[key]))
    sheet.warnings.append(say("book.overridden", ids=", ".join(numbers)))
    return sheet


def reviewed(
    calculation: Calculation,
    submitted: bundle.Member,
    label: str,
    *,
    with_findings: bool = False,
    progress: Callable[[Words], None] | None = None,
) -> Calculation:
    """The statuses take two more runs, and the findings some hundred."""
    from checker.review.chapter import write_review
    from checker.review.compare import compare
    from checker.review.findings import findings_of
    from checker.review.submitted import read_submitted
    from checker.review.tables import Review
    from checker.review.trials import Variant

    source, sheet = calculation.source, calculation.sheet
    values, ours = sheet.values(), Variant(source, sheet.ledger.all_applied)
    submission = read_submitted(submitted.data, label, submitted.name, values)
    comparisons = compare(ours, values, submission.figures)
    review = Review(submission, comparisons, findings_of(ours, sheet, comparisons, progress) if with_findings else [])
    write_review(sheet, review)
    return Calculation(source, sheet, submitted, review)


def run_file(
    source: Source,
    submitted: Path | None,
    overrides: Mapping[str, float | str] | None = None,
    progress: Callable[[Words], None] | None = None,
    *,
    complete: bool = False,
) -> Calculation:
    calculation = run(source, overrides, complete=complete)
    if submitted is None:
        return calculation
    member = bundle.Member("submitted", safe_name(submitted), read_file(submitted, limits.TABLE_BYTES))
    return reviewed(calculation, member, str(submitted), with_findings=True, progress=progress)
