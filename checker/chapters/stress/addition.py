"""The table of actions against edges that adds up to each state."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from functools import partial
from itertools import groupby

from checker.chapters.girder.writer import Writer
from checker.chapters.stress.restraint import Period
from checker.chapters.stress.rulings import Rulings
from checker.chapters.stress.tables import SENSES, WIDEST, LimitKey, in_order, limits_of
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.stress.limits import GIRDER
from checker.checks.section.stresses import Increment, State
from checker.sheet.chapter import Cell, Chapter, Column, Sum, Table
from checker.sheet.value import Value
from checker.wording import SPACE, Words, as_words, join, say

_BLANK = as_words("")
_TITLE_WIDTH, _STRESS_WIDTH, _VERDICT_WIDTH = 3.2, 0.9, 0.6  # in columns of the usual width


@dataclass
class Addition:
    """The rows of the table: each action once, just before the first state that needs it."""

    known: Sequence[State]  # all that a state may be the sum of
    periods: Sequence[Period]
    rows: list[State] = field(default_factory=list)
    notes: dict[int, str] = field(default_factory=dict)  # by row, which rows it is made of
    sums: list[Sum] = field(default_factory=list)

    def row_of(self, state: State) -> int:
        """The index of a state's row, which is added if need be."""
        if not self._has_row(state):
            self.rows.append(state)
        return next(index for index, row in enumerate(self.rows) if row is state)

    def add_total(self, state: State) -> None:
        """Adds a state, after any of its terms that have no row yet."""
        terms = list(self._terms(state))
        if len(terms) <= 1:  # the state is that action
            self.row_of(state)
            return
        parts = sorted(map(self.row_of, terms))
        self.sums.append(Sum(self.row_of(state), parts))
        first, last = parts[0], parts[-1]
        is_run = len(parts) > 2 and parts == list(range(first, last + 1))
        note = f"({first + 1})+…+({last + 1})" if is_run else "+".join(f"({index + 1})" for index in parts)
        self.notes[len(self.rows) - 1] = note

    def add_extremes(self, state: State, action: State, extremes: Sequence[State]) -> None:
        """Adds the states that are `state` with `action` only where that is adverse."""
        note = f"({self.row_of(state) + 1})+({self.row_of(action) + 1})*"
        for extreme in extremes:
            self.notes[self.row_of(extreme)] = note

    def titles(self) -> list[Words]:
        """For each row: its number, its label, and the rows that it is made of."""
        titles = []
        for index, state in enumerate(self.rows):
            words: list[Words | str] = [f"({index + 1})", state.label]
            if index in self.notes:
                words.append(f"= {self.notes[index]}")
            titles.append(join(words, SPACE))
        return titles

    def _has_row(self, state: State) -> bool:
        return any(row is state for row in self.rows)

    def _terms(self, state: State) -> Iterator[State]:
        """The rows that add up to a state. One that has no row is opened up, and an absent action is left out."""
        for part in self._in_formulas_of(state):
            if period := next((each for each in self.periods if each.has(part)), None):
                if part is period.causes[0]:  # its shares stand for all of its causes
                    yield from period.shares
            elif part.name == "loaded" and not self._has_row(part):
                yield from self._terms(part)
            elif not _is_absent(part):
                yield part

    def _in_formulas_of(self, state: State) -> list[State]:
        """The states and actions whose stresses the state's own formulas add, each once."""
        owners = {stress: each for each in self.known for stress in each.stresses.values()}
        parts = (owners[term] for stress in state.stresses.values() for term in stress.inputs)
        return list({id(part): part for part in parts}.values())


def _is_absent(part: State) -> bool:
    return isinstance(part, Increment) and not any(stress.number.any() for stress in part.stresses.values())


def _telling_places(writer: Writer[Analysis]) -> list[int]:
    """The principal place, and those with least to spare. Every place that fails is among them."""
    spare = {writer.at: float("-inf")}
    for criterion in writer.study.applied(*writer.shown.stress.on_uncracked):
        if len(SENSES.get(criterion.kind, ())) == 1:
            _, index = writer.governed(criterion)
            spare[index] = min(spare.get(index, float("inf")), -float(criterion.severity[index]))
    candidates = sorted(spare, key=spare.__getitem__)
    if len(writer.member.sections.edges) < 4:
        named = enumerate(writer.places.named)
        candidates += [index for index, place in named if place.is_station and index not in spare]
    failing = sum(margin <= 0 for margin in spare.values())
    chosen = candidates[: max(_usual_count(writer), failing)]
    return [index for index in writer.places.in_order() if index in chosen]


def _usual_count(writer: Writer[Analysis]) -> int:
    """How many places are shown if none fails. More edges leave room for fewer, but hogging needs its own."""
    edges = len(writer.member.sections.edges)
    if edges < 3 or len(writer.member.sides) > 1:
        return 3
    return 1 if writer.girder.beam and edges > 3 else 2


def addition_tables(writer: Writer[Analysis], chapter: Chapter, rulings: Rulings, addition: Addition) -> None:
    """One for the concrete, with the deck first, and one for any steel beam."""
    edges = sorted(writer.member.sections.edges, key=lambda edge: edge.owner != "deck")
    for key, is_steel in (("addition", False), ("addition_steel", True)):
        if names := [edge.name for edge in edges if (edge.owner == "beam") == is_steel]:
            chapter.blocks += _Tables(writer, rulings, addition, names).tables(say(f"stress.{key}"))


class _Tables:
    """The rows of an addition at some of the edges, with their limits."""

    def __init__(self, writer: Writer[Analysis], rulings: Rulings, addition: Addition, edges: Sequence[str]) -> None:
        self.writer, self.rulings, self.edges = writer, rulings, edges
        self.titles, self.sums = addition.titles(), addition.sums
        self.states = [
            State(row.name, {edge: stress for edge, stress in row.stresses.items() if edge in edges})
            for row in addition.rows
        ]
        self.limits = [limits_of(writer, rulings, state) for state in self.states]
        self.keys = in_order({key for own in self.limits for key in own})

    def tables(self, caption: Words) -> Iterator[Table]:
        """The places stand side by side, as many in a table as fit."""
        places = _telling_places(self.writer)
        room = WIDEST - _TITLE_WIDTH - _STRESS_WIDTH * len(self.keys)
        count = max(int(room / (_STRESS_WIDTH * len(self.edges) + _VERDICT_WIDTH)), 1)
        for number, start in enumerate(range(0, len(places), count), start=1):
            chosen = places[start : start + count]
            part = say("girder.part", caption=caption, number=number) if len(places) > count else caption
            yield Table(part, list(self._columns(chosen)), partial(self._rows, chosen), down=self.sums)

    def _columns(self, places: Sequence[int]) -> Iterator[Column]:
        yield Column(say("stress.action_or_state"), width=_TITLE_WIDTH)
        for label in map(self.writer.label, places):
            for edge in self.edges:
                name = f"casing_{edge}" if self.writer.girder.beam and edge in GIRDER else edge
                yield Column(say(f"stress.edge_{name}"), group=label, width=_STRESS_WIDTH)
            yield Column(say("book.verdict"), group=label, width=_VERDICT_WIDTH, centred=True)
        for number, (owner, keys) in enumerate(groupby(self.keys, key=lambda key: key.owner)):
            group = say(f"stress.part_{owner}" if number else "stress.limits")
            for key in keys:
                yield Column(say(f"stress.limit_{key.sense}"), group=group, width=_STRESS_WIDTH, summed=False)

    def _rows(self, places: Sequence[int]) -> Iterator[list[Cell]]:
        for title, state, limits in zip(self.titles, self.states, self.limits, strict=True):
            row: list[Cell] = [title]
            for index in places:
                row += [state.stresses[edge].at(index) if edge in state.stresses else None for edge in self.edges]
                row.append(self.rulings.verdict(state.stresses.values(), index) or _BLANK)
            yield [*row, *(_limit_cell(limits.get(key), key) for key in self.keys)]


def _limit_cell(limit: Value | None, key: LimitKey) -> Cell:
    """A steel beam's limits are sizes, and stand beside no demand of their own sign to take their digits from."""
    if limit is None:
        return _BLANK
    if key.owner == "beam" and limit.known:
        return f"−{limit.shown:.2f}" if key.sense == "compression" else f"{limit.shown:.2f}"
    return limit
