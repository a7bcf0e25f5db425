"""The girders' chapters: those of a girder that is worked in full, each closed by the verdicts of those like it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import TypeGuard

from checker.chapters.contents import in_order
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.merge import listing
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter, Heading, Paragraph
from checker.sheet.verdict import Check, NotChecked, by_ratio
from checker.wording import WITHIN, join, say

Books = Mapping[MainGirder, Book]


def merge_chapters(whole: Book, books: Books, worked: Sequence[MainGirder]) -> None:
    """Adds to the bridge's book the chapters of each girder that is worked, and then the annexes of all of them."""
    annexes: dict[str, Chapter] = {}
    for girder in worked:
        others = {other: books[other] for other in represented_by(girder, list(books), worked)}
        covered = listing(sorted(each.index for each in (girder, *others)))
        for chapter in _chapters_for(books[girder], list(others.values())):
            if chapter.is_annex:
                _add_to_annex(annexes.setdefault(chapter.id, replace(chapter, blocks=[])), chapter, girder)
                continue
            merged = _with_others(whole, chapter, girder, others)
            if len(worked) > 1:
                merged.id = f"{girder.name}.{chapter.id}"
                merged.title = say("sheet.title", name=chapter.title, context=covered)
            if merged.blocks:
                whole.chapters.append(merged)
    whole.chapters += annexes.values()


def represented_by(girder: MainGirder, every: Sequence[MainGirder], worked: Sequence[MainGirder]) -> list[MainGirder]:
    """The first worked girder of a kind stands for all of that kind that are not worked."""
    if girder is not next(each for each in worked if each.kind == girder.kind):
        return []
    return [each for each in every if each.kind == girder.kind and each not in worked]


def _chapters_for(own: Book, others: Sequence[Book]) -> list[Chapter]:
    """Returns a girder's chapters, with an empty one for each that only the others have."""
    present = {chapter.id for chapter in own.chapters}
    lacking = {chapter.id: chapter for book in others for chapter in book.chapters if chapter.id not in present}
    return in_order([*own.chapters, *(replace(chapter, blocks=[]) for chapter in lacking.values())])


def _add_to_annex(annex: Chapter, chapter: Chapter, girder: MainGirder) -> None:
    for block in chapter.blocks:
        if isinstance(block, Heading) and block.level == 2:
            annex.blocks.append(replace(block, text=say("sheet.title", name=block.text, context=girder.name)))
        else:
            annex.blocks.append(block)


def _with_others(whole: Book, chapter: Chapter, girder: MainGirder, others: Books) -> Chapter:
    """Returns a worked girder's chapter, closed by those verdicts of the others that its own do not stand for."""
    merged = replace(chapter, blocks=[])
    if chapter.blocks:
        merged.blocks.append(Paragraph(say("bridge.worked_for", name=girder.name), True))
    for block in chapter.blocks:
        merged.blocks.append(block.owned_by(girder.name) if isinstance(block, Check | NotChecked) else block)
    differing, omits = _of_others(whole, chapter, others)
    names = listing(other.index for other in others)
    if differing:
        merged.heading(say("bridge.others_heading", names=names))
        merged.blocks += differing
    if omits:
        merged.note(say("bridge.rest_alike" if differing else "bridge.all_alike", names=names, name=girder.name))
    return merged


def _of_others(whole: Book, chapter: Chapter, others: Books) -> tuple[list[Check | NotChecked], bool]:
    """Returns the others' verdicts that must be printed, and whether the worked girder's stand for any.

    Passes that read alike share a row. A verdict that is not printed is noted in the book as repeated.
    """
    printed = {block.id: block for block in chapter.blocks if isinstance(block, Check)}
    differing: list[Check | NotChecked] = []
    omits = False
    for group in _read_alike(chapter.id, others):
        owned = [verdict.owned_by(girder.name) for girder, verdict in group.items()]
        first, passes = next(iter(group.values())), [verdict for verdict in owned if _passes(verdict)]
        if not _passes(first):
            differing += [replace(each, tabled=False) if isinstance(each, Check) else each for each in owned]
            continue
        worst, *rest = by_ratio(passes)
        whole.repeated.update(check.id for check in rest)
        if first.id in printed and _stands_for(printed[first.id], first, worst):
            whole.repeated.add(worst.id)
            omits = True
        else:  # the summary names the worst, so that is the one in the chapter
            names = listing(girder.index for girder in group)
            where = join([names, first.place] if first.place else [names], WITHIN, apart=True)
            differing.append(replace(worst, tabled=False, where=where))
    return differing, omits


def _read_alike(chapter_id: str, books: Books) -> list[dict[MainGirder, Check | NotChecked]]:
    """Returns the verdicts of one chapter, check by check. Passes that read alike are a group; any other is alone."""
    found: dict[str, dict[object, dict[MainGirder, Check | NotChecked]]] = defaultdict(lambda: defaultdict(dict))
    for girder, book in books.items():
        for block in (block for chapter in book.chapters if chapter.id == chapter_id for block in chapter.blocks):
            if isinstance(block, Check | NotChecked):
                found[block.id][_reading(block) if _passes(block) else girder][girder] = block
    return [group for groups in found.values() for group in groups.values()]


def _passes(verdict: Check | NotChecked) -> TypeGuard[Check]:
    return isinstance(verdict, Check) and verdict.verdict == "ok"


def _reading(check: Check) -> tuple[object, ...]:
    """Returns all that a reader sees of a check, but for its girder."""
    return check.place and check.place.both(), check.demand.symbol, check.printed(), check.printed_ratio()


def _stands_for(worked: Check, first: Check, worst: Check) -> bool:
    """Whether the worked girder's pass covers those that read as `first`, of which `worst` is nearest its limit."""
    same = (float(worked.demand), float(worked.limit)) == (float(worst.demand), float(worst.limit))
    no_better = by_ratio([worked, worst])[0] is worked
    return worked.verdict == "ok" and (same or (no_better and _reading(worked) == _reading(first)))
