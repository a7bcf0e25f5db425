"""The chapter of reactions."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.chapters.loads.weight_working import simple_reactions
from checker.checks.actions.effects import LiveEffect
from checker.checks.actions.forces import PERMANENT
from checker.checks.actions.reactions import Reactions, either_side, over_supports
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.verdicts.reactions import Uplift, lightest, lowest_of
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.value import Value
from checker.wording import SENTENCES, Symbol, Words, join, say

_MOST_COLUMNS = 10


class _Step(NamedTuple):
    """The reaction of one category at a support: R = S_R − S_L + F."""

    label: Words
    right: Value
    left: Value
    over: Value
    reaction: Value


def write(writer: Writer[Analysis]) -> None:
    found, uplift = writer.results.reactions, writer.results.uplift
    assert uplift, "a draft has no book"
    chapter = writer.chapter("reaction", _method(found))
    has_envelope = any(load.forces and load.category == "live" for load in writer.run.spec.loads)
    if has_envelope and not writer.structure.is_plain:
        chapter.text(say("reaction.from_envelope"))
    _table(chapter, found, is_continuous=writer.structure.is_continuous)
    heaviest = int(np.argmax(found.greatest.number))
    chapter.heading(say("reaction.worked", support=found.places.named[heaviest].label))
    _work_permanent(writer, chapter, heaviest)
    _work_live(chapter, found, heaviest)
    _work_uplift(writer, chapter, uplift)
    _conclude_on_uplift(chapter, found, uplift)


def _method(found: Reactions) -> Words:
    live = [effect for effect in found.beside.effects if isinstance(effect, LiveEffect)]
    sentences = [say("reaction.method")]
    if any(effect.moves or effect.reacts for effect in live):
        sentences.append(say("reaction.moving"))
    if any(effect.load.lane for effect in live):
        sentences.append(say("reaction.lane"))
    return join(sentences, SENTENCES)


def _table(chapter: Chapter, found: Reactions, *, is_continuous: bool) -> None:
    """A row for each load and total, and a column for each support."""
    values, sums = _rows(found, is_continuous=is_continuous)
    for start in range(0, len(found.places.named), _MOST_COLUMNS):
        supports = range(start, min(start + _MOST_COLUMNS, len(found.places.named)))
        columns = [Column(say("load.heading_load"), width=2.2), Column(say("load.heading_symbol"), width=0.6)]
        columns += [Column(found.places.named[index].label) for index in supports]
        rows: list[list[Cell]] = [[v.name, Symbol(v.symbol), *map(v.at, supports)] for v in values]
        chapter.table(say("reaction.table"), columns, rows, down=sums)


def _rows(found: Reactions, *, is_continuous: bool) -> tuple[list[Value], list[Sum]]:
    """The reactions that the table lists, and which of them add up to which."""
    idle = set() if is_continuous else found.beside.absent  # the lines of a continuous girder take every category
    loads = [value for name, value in found.loads.items() if name not in idle or value.number.any()]
    sustained = [found.permanent, found.secondary.final] if is_continuous else [found.permanent]
    adding, lessening = [found.live_max.total], [found.live_min.total]
    if found.settlement:
        adding.insert(0, found.settlement.greatest)
        lessening.insert(0, found.settlement.least)
    values = [*loads, *sustained, *adding, found.greatest, *lessening, found.least]

    def sum_of(total: Value, terms: Sequence[Value]) -> Sum:
        return Sum(values.index(total), [values.index(term) for term in terms])

    return values, [
        sum_of(found.permanent, loads),
        sum_of(found.greatest, [*sustained, *adding]),
        sum_of(found.least, [*sustained, *lessening]),
    ]


def _work_permanent(writer: Writer[Analysis], chapter: Chapter, support: int) -> None:
    """Each load by statics where that is one line, and otherwise each category as the step in its shear."""
    lines = simple_reactions(writer, support)
    if all(lines):
        chapter.work(*lines)
        return
    absent = writer.results.reactions.beside.absent
    _step_table(chapter, [_step(writer, category, support) for category in PERMANENT if category not in absent])


def _step(writer: Writer[Analysis], category: str, support: int) -> _Step:
    found, structure = writer.results.reactions, writer.structure
    scope, how = writer.sheet.scope("reaction").scratch(), say("reaction.from_shear")
    left, right = either_side(structure, found.beside.shear[category].number.round())
    effects = [effect for effect in writer.member.forces.effects if effect.category == category]
    over = sum(over_supports(structure, effect)[support] for effect in effects)
    return _Step(
        label=say(f"load.category_{category}"),
        right=scope.found("right", "S_R", right[support], "kN", how),
        left=scope.found("left", "S_L", left[support], "kN", how),
        over=scope.found("over", "F", over, "kN", how),
        reaction=found.loads[category].at(support).renamed("R"),
    )


def _step_table(chapter: Chapter, steps: Sequence[_Step]) -> None:
    """The column of the forces over the support is left out if there are none."""
    rows: list[list[Cell]]
    if any(float(step.over) for step in steps):
        headings, across = ["right", "left", "over", "step"], Sum(4, [1, 3], [2])
        rows = [[step.label, step.right, step.left, step.over, step.reaction] for step in steps]
    else:
        headings, across = ["right", "left", "plain_step"], Sum(3, [1], [2])
        rows = [[step.label, step.right, step.left, step.reaction] for step in steps]
    columns = [Column(say("load.heading_load")), *(Column(say(f"reaction.{name}")) for name in headings)]
    chapter.table(say("reaction.step_table"), columns, rows, across=[across])


def _work_live(chapter: Chapter, found: Reactions, support: int) -> None:
    working = list(found.live_max.working)
    if found.live_lifts:  # or else the measures for the least reaction are all zero
        working += found.live_min.working
    for start in range(0, len(working), _MOST_COLUMNS):
        values = working[start : start + _MOST_COLUMNS]
        chapter.table_along(say("reaction.working_table"), found.places, values, first=say("structure.support_heading"))
    chapter.work(found.live_max.total, at=support)


def _work_uplift(writer: Writer[Analysis], chapter: Chapter, uplift: Uplift) -> None:
    """Works the support that lifts most; if none lifts, the one that comes nearest to it under live load."""
    found, is_continuous = writer.results.reactions, writer.structure.is_continuous
    stays_down = float(uplift.least) >= 0
    support = lightest(lowest_of(uplift.factored if stays_down and uplift.factored else uplift.stages))
    live_lifts = bool(found.live_min.total.number[support])
    if live_lifts or is_continuous:
        chapter.heading(say("reaction.uplift_heading", support=found.places.named[support].label))
    else:
        chapter.heading(say("reaction.uplift"))
    if uplift.factored:
        chapter.text(say("reaction.method_uplift", factor=writer.run.edition.entry("uplift_live_factor").quoted()))
    elif not found.against_uplift:
        chapter.note(say("reaction.no_uplift_factor"))
    if live_lifts:
        chapter.work(found.live_min.total, at=support)
    if is_continuous:
        chapter.work(*found.earlier, at=support)
    chapter.work(*uplift.factored, at=support)


def _conclude_on_uplift(chapter: Chapter, found: Reactions, uplift: Uplift) -> None:
    early = [value for value in (found.secondary.at_transfer, found.secondary.at_casting) if value]
    first = say("structure.support_heading")
    chapter.table_along(say("reaction.stage_table"), found.places, [*early, *uplift.stages], first=first)
    if uplift.unchecked:
        chapter.check(uplift.unchecked)
    elif not uplift.lifted:
        chapter.text(say("reaction.no_uplift", reaction=uplift.least.quoted()))
    for reason in uplift.lifted:
        chapter.note(reason)
