"""The girders' chapters: those of a girder that is worked in full, each closed by the verdicts of those like it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from checker.checks.bridge.layout import OneGirder
from checker.checks.bridge.merge import listing, named
from checker.checks.contents import in_order
from checker.sheet.chapter import Chapter, Heading, Paragraph
from checker.sheet.record import Sheet
from checker.sheet.verdict import Check, NotChecked
from checker.wording import say


def merge_chapters(whole: Sheet, girders: Sequence[OneGirder], worked: Sequence[OneGirder]) -> None:
    annexes: dict[str, Chapter] = {}
    for one in worked:
        leads = one is next(each for each in worked if each.kind == one.kind)
        others = [each for each in girders if leads and each.kind == one.kind and each not in worked]
        chapters = {chapter.id: chapter for each in (*others, one) for chapter in each.run.sheet.chapters}
        own = [*one.run.sheet.chapters]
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
            elif (merged := _with_others(whole, chapter, one, others)).blocks:
                if len(worked) > 1:
                    merged.id, merged.title = (
                        f"{one.name}.{chapter.id}",
                        say("sheet.title", name=chapter.title, context=covered),
                    )
                whole.chapters.append(merged)
    whole.chapters += annexes.values()


def _with_others(whole: Sheet, chapter: Chapter, one: OneGirder, others: Sequence[OneGirder]) -> Chapter:
    """A pass that has just the figures of the worked girder is counted, and not printed again."""
    merged = replace(chapter, blocks=[Paragraph(say("bridge.worked_for", name=one.name), True)] * bool(chapter.blocks))
    merged.blocks += [named(one.name, b) if isinstance(b, Check | NotChecked) else b for b in chapter.blocks]
    printed = {block.id: _figures(block) for block in chapter.blocks if isinstance(block, Check)}
    differing: dict[str, list[Check | NotChecked]] = defaultdict(list)
    before = len(whole.repeated)
    for other in others:
        for block in (block for each in other.run.sheet.chapters if each.id == chapter.id for block in each.blocks):
            if isinstance(block, Check | NotChecked):
                entry = named(other.name, block)
                if isinstance(entry, Check) and entry.verdict == "ok" and printed.get(block.id) == _figures(entry):
                    whole.repeated.append(entry)
                else:
                    differing[block.id].append(replace(entry, tabled=False) if isinstance(entry, Check) else entry)
    names = listing(other.name for other in others)
    if differing:
        merged.heading(say("bridge.others_heading", names=names))
        merged.blocks += [entry for entries in differing.values() for entry in entries]
    if len(whole.repeated) > before:
        merged.note(say("bridge.rest_alike" if differing else "bridge.all_alike", names=names, name=one.name))
    return merged


def _figures(check: Check) -> tuple[str, float, float]:
    return check.verdict, float(check.demand), float(check.limit)
