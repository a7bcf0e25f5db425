"""The girders' chapters: those of a girder that is worked in full, each closed by the verdicts of those like it."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace

from checker.chapters.contents import in_order
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.merge import listing, named
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter, Heading, Paragraph
from checker.sheet.verdict import Check, NotChecked, by_ratio
from checker.wording import WITHIN, join, say


def merge_chapters(whole: Book, books: Mapping[MainGirder, Book], worked: Sequence[MainGirder]) -> None:
    girders = list(books)
    annexes: dict[str, Chapter] = {}
    for one in worked:
        leads = one is next(each for each in worked if each.kind == one.kind)
        others = [each for each in girders if leads and each.kind == one.kind and each not in worked]
        chapters = {chapter.id: chapter for each in (*others, one) for chapter in books[each].chapters}
        own = [*books[one].chapters]
        own += [replace(c, blocks=[]) for key, c in chapters.items() if key not in {chapter.id for chapter in own}]
        covered = listing(each.name for each in girders if each is one or each in others)
        for chapter in in_order(own):
            if chapter.is_annex:
                annex = annexes.setdefault(chapter.id, replace(chapter, blocks=[]))
                annex.blocks += [
                    replace(block, text=say("sheet.title", name=block.text, context=one.name))
                    if isinstance(block, Heading) and block.level == 2
                    else block
                    for block in chapter.blocks
                ]
            elif (merged := _with_others(whole, chapter, one, {each.name: books[each] for each in others})).blocks:
                if len(worked) > 1:
                    merged.id, merged.title = (
                        f"{one.name}.{chapter.id}",
                        say("sheet.title", name=chapter.title, context=covered),
                    )
                whole.chapters.append(merged)
    whole.chapters += annexes.values()


def _with_others(whole: Book, chapter: Chapter, one: MainGirder, others: Mapping[str, Book]) -> Chapter:
    """Passes that read alike share a row. Those that the worked girder's stands for are counted, and not printed."""
    merged = replace(chapter, blocks=[Paragraph(say("bridge.worked_for", name=one.name), True)] * bool(chapter.blocks))
    merged.blocks += [named(one.name, b) if isinstance(b, Check | NotChecked) else b for b in chapter.blocks]
    printed = {block.id: block for block in chapter.blocks if isinstance(block, Check)}
    found: dict[str, dict[object, dict[str, Check | NotChecked]]] = defaultdict(lambda: defaultdict(dict))
    for other, book in others.items():
        for block in (block for each in book.chapters if each.id == chapter.id for block in each.blocks):
            if isinstance(block, Check) and block.verdict == "ok":
                found[block.id][_reading(block)][other] = block
            elif isinstance(block, Check | NotChecked):
                found[block.id][other][other] = block
    differing, omits = list[Check | NotChecked](), False
    for key, group in ((key, group) for key, groups in found.items() for group in groups.values()):
        entries = {name: named(name, block) for name, block in group.items()}
        passes = [entry for entry in entries.values() if isinstance(entry, Check) and entry.verdict == "ok"]
        if not passes:
            differing += [replace(e, tabled=False) if isinstance(e, Check) else e for e in entries.values()]
            continue
        worst, first = by_ratio(passes)[0], next(iter(group.values()))
        assert isinstance(first, Check)
        if key in printed and _stands_for(printed[key], first, worst):
            whole.repeated.update(entry.id for entry in passes)
            omits = True
        else:  # the summary names the worst, so that is the one in the chapter
            where = join([listing(group), *filter(None, [first.place])], WITHIN, apart=True)
            differing.append(replace(worst, tabled=False, where=where))
            whole.repeated.update(entry.id for entry in passes if entry is not worst)
    names = listing(others)
    if differing:
        merged.heading(say("bridge.others_heading", names=names))
        merged.blocks += differing
    if omits:
        merged.note(say("bridge.rest_alike" if differing else "bridge.all_alike", names=names, name=one.name))
    return merged


def _reading(check: Check) -> tuple[object, ...]:
    return check.place and check.place.both(), check.demand.symbol, check.printed(), check.printed_ratio()


def _stands_for(worked: Check, first: Check, worst: Check) -> bool:
    """For passes that read as `first` does, of which `worst` is the nearest to its limit."""
    same = (float(worked.demand), float(worked.limit)) == (float(worst.demand), float(worst.limit))
    no_better = by_ratio([worked, worst])[0] is worked
    return worked.verdict == "ok" and (same or (no_better and _reading(worked) == _reading(first)))
