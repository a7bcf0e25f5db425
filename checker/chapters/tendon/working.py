"""The working and the tables of friction and set, wherever in the book they stand."""

from collections.abc import Callable, Hashable, Sequence
from dataclasses import dataclass, replace
from math import isclose

import numpy as np

from checker.checks.tendon.forces import End, TendonState, total_set
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column, verdict_of
from checker.sheet.value import Place, Places, Value, distinct
from checker.sheet.verdict import Check
from checker.wording import SENTENCES, Words, as_words, join, say

_MOST_AT_STATIONS = 5  # tendons in one table


@dataclass(frozen=True)
class Cable:
    """A tendon with its limits. It stands for all those that are `named`, whose figures are the same."""

    tendon: TendonState
    jacking_limit: Value
    transfer_limit: Value
    named: tuple[str, ...]

    @property
    def label(self) -> Words:
        return join(self.named, as_words(", "))

    @property
    def ends(self) -> Sequence[End]:
        """Only the left one if the right has the same figures."""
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
        """Of the limit after set; or the stress itself, which then outranks any share, where there is no limit."""
        stress, limit = float(self.tendon.peak_stress), float(self.transfer_limit)
        return float(np.nan_to_num(stress / limit if self.transfer_limit.known else stress, nan=np.inf))


def differing(cables: Sequence[Cable], *more: Callable[[TendonState], Hashable]) -> list[Cable]:
    """One for each set of tendons with the same figures."""
    alike: dict[Hashable, list[Cable]] = {}
    for cable in cables:
        t = cable.tendon
        values = [*vars(t.steel).values(), t.force, t.mu, t.wobble, t.length, t.angle]
        values += [v for end in t.ends for v in (end.anchor_set, end.elongation, end.set_length, end.force_after_set)]
        figures = (f"{float(value):.9g}" for value in (*values, cable.jacking_limit, cable.transfer_limit))
        alike.setdefault((t.spec.jacking.ends, *figures, *(key(t) for key in more)), []).append(cable)
    return [
        Cable(own[0].tendon, own[0].jacking_limit, own[0].transfer_limit, tuple(c.named[0] for c in own))
        for own in alike.values()
    ]


def work_steel(chapter: Chapter, cables: Sequence[Cable]) -> None:
    chapter.work(*_shared([value for cable in cables for value in cable.tendon.steel.derived]))


def _shared(values: Sequence[Value]) -> list[Value]:
    """Each line once. One that is the same for all the tendons names none."""
    firsts = distinct(values)
    symbols = [value.symbol for value in firsts]
    return [replace(value, context=()) if symbols.count(value.symbol) == 1 else value for value in firsts]


def work_set(chapter: Chapter, cable: Cable, *opening: Words) -> None:
    """From the jack to the peak stress. The measures that the lines take are in `set_table`."""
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
    rows = [
        (
            cable.with_end(end),
            [
                *(cable.tendon.length, cable.tendon.angle, end.anchor_set, end.set_length, end.angle),
                *(end.area_before, end.reversed_length, end.force_after_set.renamed("P′"), end.peak.renamed("P_x")),
            ],
        )
        for cable in cables
        for end in cable.ends
    ]
    chapter.table_of(say("tendon.end_table"), say("tendon.tendon"), rows, width=1.3)


def verdicts(chapter: Chapter, cables: Sequence[Cable]) -> None:
    """`cables` are all the tendons, one by one."""
    chapter.work(
        *_shared(
            [limit for c in cables for limit in (c.jacking_limit, c.transfer_limit) if limit.known and limit.formula]
        )
    )
    rows: list[list[Cell]] = []
    for cable in differing(cables):
        t, jacking, transfer = cable.tendon, cable.jacking_limit, cable.transfer_limit
        rows.append([cable.label, t.steel.area, t.steel.tensile_strength, t.steel.yield_strength])
        rows[-1] += [t.force, t.stress, jacking, verdict_of(t.stress, "<=", jacking)]
        rows[-1] += [t.peak_force, t.peak_stress, transfer, verdict_of(t.peak_stress, "<=", transfer)]
    groups = [*[say("tendon.steel_heading")] * 3, *[say("tendon.at_jacking")] * 4, *[say("tendon.after_set")] * 4]
    columns = [
        Column(like=cell, group=group) if isinstance(cell, Value) else verdict_column(group)
        for cell, group in zip(rows[0][1:], groups, strict=True)
    ]
    chapter.table(say("tendon.stress_checks"), [Column(say("tendon.tendon"), width=1.2), *columns], rows)
    for cable in cables:
        tendon, where = cable.tendon, cable.label
        for name, demand, limit in (
            ("jacking_stress", tendon.stress, cable.jacking_limit),
            ("peak_stress", tendon.peak_stress, cable.transfer_limit),
        ):
            chapter.check(
                Check(demand.key.local, say(f"tendon.check_{name}"), demand, "<=", limit, where=where), tabled=True
            )
    for cable in cables:
        if any(end.case == "slack" for end in cable.tendon.ends):
            drawn_in, pulled_out = total_set(cable.tendon)
            pulled = (v for end in cable.tendon.ends for v in (end.pulled_area, end.elongation))
            chapter.work(*pulled, drawn_in, pulled_out)
            chapter.check(
                Check(drawn_in.key.local, say("tendon.check_slack"), drawn_in, "<=", pulled_out, where=cable.label)
            )


def stretch_table(chapter: Chapter, cable: Cable, *, worked: bool) -> None:
    """The forces at the ends of the stretches, from which the areas can be redone as trapezoids."""
    tendon, friction = cable.tendon, cable.tendon.friction("left")
    nodes = list(friction.breaks if len(friction.breaks) > 2 else np.linspace(0, friction.last, 5))
    for end in tendon.ends:
        for length in (end.set_length, end.reach):
            point = float(length) if end.name == "left" else float(tendon.length) - float(length)
            if length.known and all(abs(point - friction.at(friction.s, node)) > 0.5 for node in nodes):
                nodes.append(friction.locate(point))
    s, angle = (
        np.array([friction.at(array, node) for node in sorted(nodes)]) for array in (friction.s, friction.angle)
    )
    places = Places.of([Place(x, f"@{number}", as_words(number)) for number, x in enumerate(s)])
    forces = tendon.forces(tendon.scope.child("point").along(places), s, angle)
    if worked and forces.after.known:
        chapter.text(say("tendon.point_example", number=1))
        chapter.work(tendon.exponent if tendon.both_ends or tendon.ends[0].name == "right" else None)
        chapter.work(forces.exponent, forces.before, forces.after, at=1)
    rows = [(place.label, [value.at(index) for value in forces]) for index, place in enumerate(places.named)]
    chapter.table_of(say("tendon.stretch_table", id=cable.label), say("tendon.point"), rows, width=0.5)


def station_tables(chapter: Chapter, cables: Sequence[Cable], stations: list[Place]) -> None:
    places, caption = Places.of(stations), say("tendon.station_table")
    along = [(cable.label, cable.tendon.forces_at(places)) for cable in cables if stations]
    for number, start in enumerate(range(0, len(along), _MOST_AT_STATIONS), start=1):
        groups = [(name, [forces.before, forces.after]) for name, forces in along[start : start + _MOST_AT_STATIONS]]
        part = say("girder.part", caption=caption, number=number) if len(along) > _MOST_AT_STATIONS else caption
        chapter.table_along(part, places, groups)
