"""The book of a bridge: its own chapters, and then those of the girders that are worked in full."""

from checker.chapters import transition
from checker.chapters.bridge import distribution, forces_chapter
from checker.chapters.bridge.conditions import conditions_of
from checker.chapters.bridge.verdicts import merge_chapters
from checker.chapters.conditions import write_conditions
from checker.checks.bridge.solved import Solved
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter


def own_chapters(solved: Solved) -> list[Chapter]:
    return [distribution.write(solved), forces_chapter.write(solved)]


def bridge_book(solved: Solved) -> Book:
    books = {one: transition.book_of(results) for one, results in zip(solved.girders, solved.results, strict=True)}
    own = vars(solved)["chapters"]
    whole = Book(chapters=[conditions_of(solved, books[solved.worked[0]], own), *own])
    for one in solved.worked[1:]:
        books[one].chapters.insert(0, write_conditions(one.run, books[one]))
    for book in books.values():
        for reference in book.references:
            whole.cite(reference)
    merge_chapters(whole, books, solved.worked)
    return whole
