"""The working and the tables of friction and set, wherever in the book they stand."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from math import isclose

import numpy as np

from checker.checks.tendon.ends import End
from checker.checks.tendon.forces import Forces, TendonState
from checker.checks.tendon.verdicts import CableChecks
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column
from checker.sheet.table import Ruling
from checker.sheet.value import Place, Places, Value, distinct
from checker.wording import SENTENCES, Words, as_words, join, say

_MOST_AT_STATIONS = 5  # tendons in one table
_POINTS_ON_ONE_CURVE = 5  # in the table of a tendon whose profile has no break
_SAME_POINT = 0.5  # mm along the tendon


@dataclass(frozen=True)
class Cable:
    """A tendon with its checks. It stands for all those that are `named`, whose figures are the same."""

    checks: CableChecks
    named: tuple[str, ...]

    @property
    def tendon(self) -> TendonState:
        return self.checks.tendon

    @property
    def jacking_limit(self) -> Value:
        return self.checks.at_jacking.limit

    @property
    def transfer_limit(self) -> Value:
        return self.checks.after_set.limit

    @property
    def label(self) -> Words:
        return join(self.named, as_words(", "))

    @property
    def ends(self) -> Sequence[End]:
        """The ends that are printed: only the left one, if the right has the same figures."""
        first, last = self.tendon.ends[0], self.tendon.ends[-1]
        names = ("anchor_set", "set_length", "elongation", "force_after_set")
        alike = all(isclose(float(getattr(first, name)), float(getattr(last, name)), rel_tol=1e-6) for name in names)
        return self.tendon.ends[:1] if alike else self.tendon.ends

    def end_label(self, end: End) -> Words:
        return say("tendon.each_end" if len(self.ends) < len(self.tendon.ends) else f"tendon.{end.name}")

    def with_end(self, end: End) -> Words:
        return say("tendon.with_end", id=self.label, end=self.end_label(end))

    @property
    def use(self) -> float:
        """The share of its limit that the peak stress uses. Without a limit it is the stress, which outranks any."""
        stress, limit = float(self.tendon.peak_stress), float(self.transfer_limit)
        return float(np.nan_to_num(stress / limit if self.transfer_limit.known else stress, nan=np.inf))


def differing(cables: Sequence[Cable], *more: Callable[[TendonState], Hashable]) -> list[Cable]:
    """One cable for each set of tendons that have the same figures, and agree in whatever `more` reads from them."""
    alike: dict[Hashable, list[Cable]] = {}
    for cable in cables:
        tendon = cable.tendon
        key = (tendon.spec.jacking.ends, _figures(cable), tuple(read(tendon) for read in more))
        alike.setdefault(key, []).append(cable)
    return [Cable(same[0].checks, tuple(cable.tendon.spec.id for cable in same)) for same in alike.values()]


def _figures(cable: Cable) -> tuple[str, ...]:
    """The numbers that tell one tendon from another, without the noise of their last digits."""
    tendon = cable.tendon
    values = [*vars(tendon.steel).values(), tendon.force, tendon.mu, tendon.wobble, tendon.length, tendon.angle]
    for end in tendon.ends:
        values += [end.anchor_set, end.elongation, end.set_length, end.force_after_set]
    return tuple(f"{float(value):.9g}" for value in (*values, cable.jacking_limit, cable.transfer_limit))


def work_steel(chapter: Chapter, cables: Sequence[Cable]) -> None:
    chapter.work(*_shared([value for cable in cables for value in cable.tendon.steel.derived]))


def _shared(values: Sequence[Value]) -> list[Value]:
    """The values whose lines differ. A line that is the same for all the tendons names none of them."""
    firsts = distinct(values)
    symbols = [value.symbol for value in firsts]
    return [replace(value, context=()) if symbols.count(value.symbol) == 1 else value for value in firsts]


def work_set(chapter: Chapter, cable: Cable, *opening: Words) -> None:
    """Works from the jack to the peak stress. The measures that the lines take are in `set_table`."""
    tendon = cable.tendon
    cases = dict.fromkeys(end.case for end in cable.ends)
    chapter.text(join([*opening, *(say(f"tendon.case_{case}") for case in cases)], SENTENCES))
    chapter.work(tendon.force if tendon.force.formula else tendon.stress)
    if any(tendon.exponent in end.force_after_set.inputs for end in tendon.ends):
        chapter.work(tendon.exponent)
    for end in cable.ends:
        chapter.work(end.lost_area)
        if end.case != "slack":
            chapter.work(end.exponent, end.force_after_set, end.area_between if end.case == "free" else None, end.peak)
    if tendon.peak_force.known:
        chapter.work(tendon.peak_force, tendon.peak_stress)


def set_table(chapter: Chapter, cables: Sequence[Cable]) -> None:
    rows = []
    for cable in cables:
        for end in cable.ends:
            measures = [cable.tendon.length, cable.tendon.angle, end.anchor_set, end.set_length, end.angle]
            areas = [end.area_before, end.reversed_length]
            forces = [end.force_after_set.renamed("P′"), end.peak.renamed("P_x")]
            rows.append((cable.with_end(end), measures + areas + forces))
    chapter.table_of(say("tendon.end_table"), say("tendon.tendon"), rows, width=1.3)


def verdicts(chapter: Chapter, cables: Sequence[Cable]) -> None:
    """`cables` are all the tendons, one by one."""
    limits = [limit for cable in cables for limit in (cable.jacking_limit, cable.transfer_limit)]
    chapter.work(*_shared([limit for limit in limits if limit.known and limit.formula]))
    _stress_table(chapter, differing(cables))
    for cable in cables:
        chapter.check(cable.checks.at_jacking, tabled=True)
        chapter.check(cable.checks.after_set, tabled=True)
    for cable in cables:
        if slack := cable.checks.slack:
            for end in cable.tendon.ends:
                chapter.work(end.pulled_area, end.elongation)
            chapter.work(slack.demand, slack.limit)
            chapter.check(slack)


def _stress_table(chapter: Chapter, cables: Sequence[Cable]) -> None:
    columns = [Column(say("tendon.tendon"), width=1.2)]
    for group, cells in _stress_cells(cables[0]):
        columns += [
            Column(like=cell, group=group) if isinstance(cell, Value) else verdict_column(group) for cell in cells
        ]
    rows = [[cable.label, *(cell for _, cells in _stress_cells(cable) for cell in cells)] for cable in cables]
    chapter.table(say("tendon.stress_checks"), columns, rows)


def _stress_cells(cable: Cable) -> list[tuple[Words, list[Cell]]]:
    """A cable's cells in the table of stresses, under the heading of each group of columns."""
    tendon, steel = cable.tendon, cable.tendon.steel
    jacking, after_set = cable.checks.at_jacking, cable.checks.after_set
    return [
        (say("tendon.steel_heading"), [steel.area, steel.tensile_strength, steel.yield_strength]),
        (say("tendon.at_jacking"), [tendon.force, jacking.demand, jacking.limit, Ruling((jacking,))]),
        (say("tendon.after_set"), [tendon.peak_force, after_set.demand, after_set.limit, Ruling((after_set,))]),
    ]


def _stretch_ends(tendon: TendonState) -> list[float]:
    """The nodes at which the profile changes, a zone of set ends or the tendon stays still, from left to right."""
    friction = tendon.friction("left")
    nodes = list(friction.breaks if len(friction.breaks) > 2 else np.linspace(0, friction.last, _POINTS_ON_ONE_CURVE))
    for end in tendon.ends:
        for length in (end.set_length, end.reach):
            point = float(length) if end.name == "left" else float(tendon.length) - float(length)
            if length.known and all(abs(point - friction.at(friction.s, node)) > _SAME_POINT for node in nodes):
                nodes.append(friction.locate(point))
    return sorted(nodes)


def stretch_table(chapter: Chapter, cable: Cable, *, worked: bool) -> None:
    """The forces at the ends of the stretches, from which the areas can be redone as trapezoids."""
    tendon, friction, nodes = cable.tendon, cable.tendon.friction("left"), _stretch_ends(cable.tendon)
    s = np.array([friction.at(friction.s, node) for node in nodes])
    angle = np.array([friction.at(friction.angle, node) for node in nodes])
    places = Places.of([Place(x, f"@{number}", as_words(number)) for number, x in enumerate(s)])
    forces = tendon.forces(tendon.scope.child("point").along(places), s, angle)
    if worked and forces.after.known:
        chapter.text(say("tendon.point_example", number=1))
        chapter.work(tendon.exponent if tendon.both_ends or tendon.ends[0].name == "right" else None)
        chapter.work(forces.exponent, forces.before, forces.after, at=1)
    rows = [(place.label, [value.at(index) for value in forces]) for index, place in enumerate(places.named)]
    chapter.table_of(say("tendon.stretch_table", id=cable.label), say("tendon.point"), rows, width=0.5)


def station_tables(chapter: Chapter, cables: Sequence[Cable], at_stations: Sequence[Forces]) -> None:
    """`cables` are all the tendons, one by one, and `at_stations` has the forces of each."""
    if not at_stations:
        return
    places, caption = at_stations[0].before.places, say("tendon.station_table")
    assert places
    along = [(cable.label, forces) for cable, forces in zip(cables, at_stations, strict=True)]
    for number, start in enumerate(range(0, len(along), _MOST_AT_STATIONS), start=1):
        groups = [(name, [forces.before, forces.after]) for name, forces in along[start : start + _MOST_AT_STATIONS]]
        part = say("girder.part", caption=caption, number=number) if len(along) > _MOST_AT_STATIONS else caption
        chapter.table_along(part, places, groups)
