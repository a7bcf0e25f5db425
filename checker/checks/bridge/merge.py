"""The sheets of all members, gathered onto the bridge's. A girder is known here by its index from the left."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from checker.checks.common.members import OtherMember
from checker.checks.common.register import (
    REGISTER,
    kinds_of,
    of_the_bridge,
    refuse_unknown_items,
    standings,
    take_register,
)
from checker.checks.common.run import Run
from checker.project.bridge import girder_name
from checker.sheet.key import Key
from checker.sheet.record import Sheet
from checker.sheet.verdict import Coverage, Doubt, Standing
from checker.wording import SPACE, Phrase, Words, distinct, join, say

_WORST_FIRST: tuple[Coverage, ...] = ("not_checked", "not_covered", "checked", "not_applicable")
_LEAST_IN_A_RANGE = 3


class _Said(NamedTuple):
    words: Words
    girders: list[int]  # of which it is said

    def among(self, count: int) -> Words:
        """Returns the words after the girders' names, unless they are said of all `count` girders."""
        if len(self.girders) == count:
            return self.words
        return say("bridge.of_girders", names=listing(self.girders), text=self.words)


def listing(girders: Iterable[int]) -> Words:
    """Returns their names, with three or more neighbours as a range."""
    parts: list[str] = []
    for _, neighbours in groupby(enumerate(girders), lambda pair: pair[1] - pair[0]):
        names = [girder_name(index) for _, index in neighbours]
        parts += names if len(names) < _LEAST_IN_A_RANGE else [f"{names[0]}–{names[-1]}"]
    return join(parts)


def gather(bridge: Run, girders: Sequence[Run], members: Sequence[OtherMember]) -> None:
    whole = bridge.sheet
    for run in girders:
        run.sheet.confirmation = whole.confirmation
        take_register(run)
    items = [item.id for item in REGISTER if item.of_bridge and kinds_of(bridge.spec).intersection(item.kinds)]
    own = {item: _standing_of_members(bridge, members, item) for item in items}
    merge_findings(whole, [run.sheet for run in girders])
    for member in members:
        refuse_unknown_items(member.run)
        _merge_member(whole, member.run.sheet)
    if kinds := dict.fromkeys(member.items[0] for member in members if member.run.sheet.checks):
        whole.remarks.append(say("bridge.scope_members", names=join(say(f"register.{item}") for item in kinds)))
    whole.register = [own.get(standing.id, standing) for standing in whole.register]


def _standing_of_members(bridge: Run, members: Sequence[OtherMember], item_id: str) -> Standing:
    """The worst standing among the members that have this item. The bridge's own counts if it has said why."""
    runs = [member.run for member in members if item_id in member.items]
    if item_id in bridge.excused or not runs:
        runs.append(bridge)
    found = [standing for run in runs for standing in standings(run, [of_the_bridge(item_id)])]
    worst = min(found, key=lambda standing: _WORST_FIRST.index(standing.coverage))
    alike = [standing for standing in found if standing.coverage == worst.coverage]
    reasons = distinct(standing.reason for standing in alike if standing.reason)
    needs = distinct(standing.needs for standing in alike if standing.needs)
    return replace(worst, reason=join(reasons, SPACE) if reasons else None, needs=join(needs, SPACE) if needs else None)


def _merge_member(whole: Sheet, sheet: Sheet) -> None:
    """Its verdicts come with their owner. Its doubts, warnings and remarks must name it in their own words."""
    whole.warnings += _not_yet_said(whole.warnings, [sheet.warnings])
    whole.remarks += _not_yet_said(whole.remarks, [sheet.remarks])
    whole.omitted += [entry.owned_by(sheet.owner) for entry in sheet.omitted]
    whole.record(*(verdict.owned_by(sheet.owner) for verdict in sheet.verdicts))
    for doubt in sheet.doubts.values():
        whole.doubts.setdefault(doubt.id, replace(doubt, answer=whole.answers.get(doubt.id)))


def merge_findings(whole: Sheet, sheets: Sequence[Sheet]) -> None:
    """Each verdict comes with its girder as owner. What is said alike of every girder is said once, of the bridge."""
    whole.warnings += _not_yet_said(whole.warnings, [sheet.warnings for sheet in sheets])
    whole.remarks += _not_yet_said(whole.remarks, [sheet.remarks for sheet in sheets])
    for index, sheet in enumerate(sheets):
        whole.omitted += [entry.owned_by(sheet.owner) for entry in sheet.omitted]
        whole.record(*(verdict.owned_by(sheet.owner) for verdict in sheet.verdicts))
        for doubt in sheet.doubts.values():
            _merge_doubt(whole, sheets, index, doubt)
    whole.register += [_standing(each) for each in zip(*(sheet.register for sheet in sheets), strict=True)]


def _not_yet_said(of_bridge: Sequence[Words], by_girder: Sequence[Sequence[Words]]) -> list[Words]:
    already = {words.both() for words in of_bridge}
    found = _each_once((index, words) for index, own in enumerate(by_girder) for words in own)
    return [said.among(len(by_girder)) for said in found if said.words.both() not in already]


def _merge_doubt(whole: Sheet, sheets: Sequence[Sheet], index: int, doubt: Doubt) -> None:
    """A doubt that the bridge has too, or that every girder has in the same words, takes one answer for all."""
    raising = [whole] if doubt.id in whole.doubts else sheets
    alike = (sheet.doubts.get(doubt.id) for sheet in raising)
    if all(other and other.reason.both() == doubt.reason.both() for other in alike):
        doubt_id, reason = doubt.id, doubt.reason
    else:
        doubt_id, reason = str(Key(doubt.id, sheets[index].owner)), _Said(doubt.reason, [index]).among(len(sheets))
    whole.doubts.setdefault(doubt_id, Doubt(doubt_id, reason, whole.answers.get(doubt_id)))


def _standing(by_girder: Sequence[Standing]) -> Standing:
    """An item is checked only if it is for every girder to which it applies."""
    worst = min(by_girder, key=lambda standing: _WORST_FIRST.index(standing.coverage))
    alike = {index: standing for index, standing in enumerate(by_girder) if standing.coverage == worst.coverage}
    reason = _said_once({index: standing.reason for index, standing in alike.items()}, len(by_girder))
    needs = _said_once({index: standing.needs for index, standing in alike.items()}, len(by_girder))
    return replace(worst, reason=reason, needs=needs)


def _said_once(by_girder: Mapping[int, Words | None], count: int) -> Words | None:
    """Returns the first reason in full. Those that differ from it only in their figures are said to be alike."""
    reasons = _each_once((index, words) for index, words in by_girder.items() if words)
    if not reasons:
        return None
    first, *rest = reasons
    if rest and all(_same_phrase(first.words, said.words) for said in rest):
        others = sorted(index for said in rest for index in said.girders)
        return join([first.among(count), say("bridge.likewise", names=listing(others))], SPACE)
    return join((said.among(count) for said in reasons), SPACE)


def _same_phrase(one: Words, other: Words) -> bool:
    return isinstance(one, Phrase) and isinstance(other, Phrase) and one.key == other.key


def _each_once(said: Iterable[tuple[int, Words]]) -> list[_Said]:
    """Returns each text once, with the girders of which it is said."""
    found: dict[str, _Said] = {}
    for index, words in said:
        girders = found.setdefault(words.both(), _Said(words, [])).girders
        if index not in girders:
            girders.append(index)
    return list(found.values())
