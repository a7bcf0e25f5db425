"""The sections of the chapter that deal with amounts of steel, and with the deck."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from checker.chapters.detailing.tables import NO_VERDICT, Row, close, joined_table, work_once
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.pc_class.strands import write_strands
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.pc_class.strands import CountedStrands
from checker.checks.girder.verdicts.amounts import Outcome
from checker.checks.rules.least_steel import YieldRule
from checker.checks.rules.rule import Rule
from checker.checks.rules.tension_rebars import EdgeRule
from checker.sheet.chapter import Chapter, Heading
from checker.wording import SENTENCES, Words, join, say


def write(writer: Writer[Analysis], chapter: Chapter) -> None:
    start = len(chapter.blocks)
    _stirrups(writer, chapter)
    _least_steel(writer, chapter)
    _yielding(writer, chapter)
    if len(chapter.blocks) > start:
        chapter.blocks.insert(start, Heading(say("detailing.least_heading"), 2))
    _girder_edges(writer)
    _deck_edges(writer, chapter)
    _interface(writer, chapter)


def _work(writer: Writer[Analysis], chapter: Chapter, outcomes: Sequence[Outcome[Rule]]) -> list[int]:
    """Works each rule in full where it governs, and gives those places from left to right."""
    worked = [writer.at if outcome.at is None else outcome.at for outcome in outcomes]
    places = [index for index in writer.places.in_order() if index in worked]
    for outcome, at in zip(outcomes, worked, strict=True):
        lines = [value.at(at) for value in outcome.rule.worked]
        if len(places) > 1:  # each line then says at which of the places it is
            lines = [replace(line, context=(*line.context, line.place.label)) if line.place else line for line in lines]
        work_once(chapter, lines)
    return places


def _row(writer: Writer[Analysis], outcome: Outcome[Rule], labels: Sequence[Words], index: int) -> Row:
    criterion, values = outcome.rule.criterion, [value.at(index) for value in outcome.rule.values]
    if criterion.severity[index] == -np.inf:
        return Row(labels, values, say("detailing.exempt"))
    if outcome.lacking:
        return Row(labels, values, say("register.not_entered"))
    return Row(labels, values, criterion.check(index, writer.study.doubt))


def _side_by_side(
    writer: Writer[Analysis], chapter: Chapter, caption: Words, outcomes: Sequence[Outcome[Rule]]
) -> None:
    """The rules worked, and one table of them all, with a row for each place where one of them governs."""
    places = _work(writer, chapter, outcomes)
    tables = [
        (outcome.rule.criterion.name, [_row(writer, outcome, [writer.label(index)], index) for index in places])
        for outcome in outcomes
    ]
    joined_table(chapter, caption, [(say("sheet.place"), 2.5)], tables)
    close(chapter, [outcome.check for outcome in outcomes if outcome.check])


def _stirrups(writer: Writer[Analysis], chapter: Chapter) -> None:
    amounts = writer.results.amounts
    if amounts.no_stirrups:
        chapter.check(amounts.no_stirrups)
    if amounts.stirrups:
        method = [say("detailing.stirrups_method")]
        if len(writer.girder.stirrups) > 1:
            method.append(say("detailing.stirrups_overlap"))
        chapter.text(join(method, SENTENCES))
        _side_by_side(writer, chapter, say("detailing.stirrups_heading"), amounts.stirrups)


def _least_steel(writer: Writer[Analysis], chapter: Chapter) -> None:
    amounts, method, outcomes = writer.results.amounts, [], []
    if amounts.bonded:
        method.append(say("detailing.bonded_method"))
        outcomes.append(amounts.bonded)
    if amounts.cracking:
        method.append(say("detailing.cracking_method"))
        outcomes.append(amounts.cracking)
    if outcomes:
        chapter.text(join(method, SENTENCES))
        _side_by_side(writer, chapter, say("detailing.least_table"), outcomes)
    if hogging := amounts.cracking_hogging:
        if hogging.at is None:
            chapter.text(say("detailing.cracking_exempt_hogging"))
        else:
            _side_by_side(writer, chapter, hogging.rule.criterion.name, [hogging])


def _yielding(writer: Writer[Analysis], chapter: Chapter) -> None:
    if sentences := [_whether_it_yields(writer, outcome) for outcome in writer.results.amounts.yielding]:
        chapter.text(join([say("detailing.ductility_method"), *sentences], SENTENCES))


def _whether_it_yields(writer: Writer[Analysis], outcome: Outcome[YieldRule]) -> Words:
    check, at = outcome.check, outcome.at
    if check is None or at is None or check.verdict == "incomplete":
        return say("detailing.ductility_unknown")
    return say(
        f"detailing.yielding_{check.verdict}",
        bending=say("detailing.hogging" if outcome.rule.hogging else "detailing.sagging"),
        depth=outcome.rule.depth.at(at).quoted(),
        place=writer.label(at),
        stress=check.demand.quoted(),
        strength=check.limit.quoted(),
    )


def _girder_edges(writer: Writer[Analysis]) -> None:
    if not (outcomes := writer.results.amounts.edges):
        return
    chapter = writer.book.chapter("tension_rebars", say("pc_class.title"))
    chapter.heading(say("detailing.tension_heading"))
    method = [say(f"detailing.tension_class_{writer.girder.pc_class}")]
    if _in_tension(outcomes):
        method.append(say("detailing.tension_method"))
    chapter.text(join([*method, *_without_tension(outcomes)], SENTENCES))
    _edges(writer, chapter, say("detailing.tension_heading"), outcomes)


def _deck_edges(writer: Writer[Analysis], chapter: Chapter) -> None:
    """They stand with the girder's tension rebars, if the girder has that rule."""
    amounts = writer.results.amounts
    if not amounts.deck:
        return
    if amounts.edges:
        chapter = writer.book.chapter("tension_rebars", say("pc_class.title"))
    chapter.heading(say("detailing.deck_heading"))
    if not _in_tension(amounts.deck):
        chapter.text(say("detailing.deck_idle"))
        return
    method = [say("detailing.deck_method")]
    if not _in_tension(amounts.edges):
        method.append(say("detailing.tension_method"))
    chapter.text(join([*method, *_without_tension(amounts.deck)], SENTENCES))
    _edges(writer, chapter, say("detailing.deck_heading"), amounts.deck)


def _in_tension(outcomes: Sequence[Outcome[EdgeRule]]) -> list[Outcome[EdgeRule]]:
    return [outcome for outcome in outcomes if outcome.at is not None]


def _without_tension(outcomes: Sequence[Outcome[EdgeRule]]) -> list[Words]:
    """The sentences on the edges that need no bars, as none of their rules finds tension."""
    in_tension, names = {outcome.rule.face.edge for outcome in _in_tension(outcomes)}, dict[str, Words]()
    for rule in (outcome.rule for outcome in outcomes):
        if rule.face.edge not in in_tension:
            names.setdefault(rule.face.edge, rule.face.name)  # the first rule of an edge has its plain name
    sentences: list[Words] = [say("detailing.negligible")]
    if names:
        sentences.append(say("detailing.no_tension", name=join(names.values())))
    return sentences


def _edges(writer: Writer[Analysis], chapter: Chapter, caption: Words, outcomes: Sequence[Outcome[EdgeRule]]) -> None:
    """The edges that are in tension anywhere. Neighbours that have the same columns share a table."""
    if not (outcomes := _in_tension(outcomes)):
        return
    for outcome in outcomes:
        steel = outcome.rule.steel
        if isinstance(steel.other, CountedStrands) and outcome.at is not None:
            write_strands(chapter, steel.other, steel.provided, outcome.at)
    for _, group in groupby(outcomes, lambda outcome: outcome.rule.face.by_force):
        alike = list(group)
        _edge_table(writer, chapter, caption if len(alike) > 1 else alike[0].rule.criterion.name, alike)
    restate(writer, chapter)
    for outcome in outcomes:
        if outcome.lacking:
            chapter.note(outcome.lacking)


def _edge_table(
    writer: Writer[Analysis], chapter: Chapter, caption: Words, outcomes: Sequence[Outcome[EdgeRule]]
) -> None:
    """A row for each edge, at the place and in the state that govern it."""
    _work(writer, chapter, outcomes)
    rows = []
    for outcome in outcomes:
        assert outcome.at is not None
        state = outcome.rule.criterion.governing(outcome.at).label or NO_VERDICT
        rows.append(_row(writer, outcome, [outcome.rule.face.name, writer.label(outcome.at), state], outcome.at))
    heads = [(say("detailing.edge"), 1.0), (say("sheet.place"), 2.5), (say("detailing.state"), 1.7)]
    joined_table(chapter, caption, heads, [(caption, rows)])
    close(chapter, [outcome.check for outcome in outcomes if outcome.check])


def _interface(writer: Writer[Analysis], chapter: Chapter) -> None:
    if not (outcomes := writer.results.amounts.interface):
        return
    chapter.heading(say("detailing.interface_heading"))
    chapter.text(say("detailing.interface_method"))
    if writer.girder.beam:
        chapter.text(say("detailing.interface_preflex"))
    for outcome in outcomes:
        _side_by_side(writer, chapter, outcome.rule.criterion.name, [outcome])
