"""The book of a bridge: its own chapters, and then those of the girders that are worked in full."""

from checker.chapters.bridge import distribution, forces_chapter, quantities
from checker.chapters.bridge.beams import chapter as beams
from checker.chapters.bridge.conditions import conditions_of
from checker.chapters.bridge.torsion import chapter as torsion
from checker.chapters.bridge.torsion.beams import write_released
from checker.chapters.bridge.verdicts import merge_chapters
from checker.chapters.bridge.view import BridgeView
from checker.chapters.conditions import write_conditions
from checker.chapters.member import member_book
from checker.chapters.slab import chapter as slab
from checker.checks.bridge.results import BridgeResults
from checker.sheet.book import Book


def bridge_book(found: BridgeResults) -> Book:
    bridge = BridgeView(found)
    books = {one: member_book(results) for one, results in zip(bridge.girders, found.results, strict=True)}
    torsion.write(bridge, books)
    own = [distribution.write(bridge), forces_chapter.write(bridge)]
    if found.slab:
        own.insert(0, slab.write(found.slab))
    assert found.quantities
    last = quantities.write(found.quantities)
    whole = Book(chapters=[conditions_of(bridge, books[bridge.worked[0]], [*own, last]), *own])
    for one in bridge.worked[1:]:
        books[one].chapters.insert(0, write_conditions(one.run, books[one]))
    for book in books.values():
        for reference in book.references:
            whole.cite(reference)
    merge_chapters(whole, books, bridge.worked)
    if found.beams:
        after_girders = sum(not chapter.is_annex for chapter in whole.chapters)
        of_beams = beams.write(whole, found.beams)
        write_released(whole, of_beams, found.torsion)
        whole.chapters.insert(after_girders, of_beams)
    whole.chapters.insert(sum(not chapter.is_annex for chapter in whole.chapters), last)
    return whole
