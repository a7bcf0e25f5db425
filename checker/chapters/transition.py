"""Takes onto the sheet the verdicts that some chapters still make themselves. It goes when none does."""

from checker.chapters.member import member_book
from checker.checks import Checked, guarded
from checker.checks.results import Results
from checker.sheet.book import Book
from checker.sheet.verdict import Check, NotChecked


def write_first(checked: Checked) -> None:
    with guarded(checked.results.run, "girder"):
        for results in checked.bridge.results if checked.bridge else [checked.results]:
            sheet = results.run.sheet
            if sheet.ledger.draft and results.girder:
                continue
            book = vars(results)["book"] = member_book(results)
            known = {verdict.id for verdict in sheet.verdicts}
            blocks = (block for chapter in book.chapters for block in chapter.blocks)
            sheet.record(*(b for b in blocks if isinstance(b, Check | NotChecked) and b.id not in known))


def book_of(results: Results) -> Book:
    book: Book = vars(results).get("book", Book())
    return book
