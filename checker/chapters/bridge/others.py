"""The forces and stresses behind the verdicts of the girders that are not worked in full."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.chapters.bridge.view import BridgeView
from checker.chapters.loads.force_tables import hogs_visibly
from checker.checks.actions.forces import PERMANENT
from checker.checks.bridge.merge import listing
from checker.checks.life.states import Member
from checker.checks.section.stresses import State
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import WITHIN, Symbol, Text, Words, as_words, join, say

_BENDING = ("stress.", "ultimate.", "pc_class.", "detailing.cracking_moment")


class Row(NamedTuple):
    girder: str
    where: Sequence[Words]
    values: Sequence[Value | None]

    @property
    def reading(self) -> tuple[object, ...]:
        figures = (v and round(float(v.shown), UNITS[v.unit].decimals) for v in self.values)
        return *(words.both() for words in self.where), *figures


def gathered(rows: Sequence[Row]) -> list[list[Cell]]:
    """Girders whose rows read alike share one."""
    alike: dict[object, list[Row]] = {}
    for row in rows:
        alike.setdefault(row.reading, []).append(row)
    return [
        [join([listing(row.girder for row in group), *group[0].where], WITHIN, apart=True), *group[0].values]
        for group in alike.values()
    ]


def moments_of(bridge: BridgeView, member: Member) -> list[Value]:
    forces, is_plain = member.forces, bridge.girders[0].structure.is_plain
    hogs = any(hogs_visibly(study.shown.member.forces) for study in bridge.studies)
    return [
        *(*(forces.moment[name] for name in PERMANENT), forces.permanent),
        *(forces.moment["live"], *[forces.moment_min] * hogs),
        *(value for value in forces.secondary[:1] if isinstance(value, Value)),
        *(forces.service, forces.ultimate_moment, *[forces.least_moment] * (not is_plain)),
    ]


def shears_of(member: Member) -> list[Value]:
    forces = member.forces
    secondary = (value for value in forces.secondary[1:] if isinstance(value, Value))
    return [*forces.shear.values(), forces.reverse_shear, *secondary, forces.ultimate_shear]


def _governed(bridge: BridgeView, prefixes: tuple[str, ...]) -> Iterator[tuple[str, Member, int, list[Check]]]:
    """Each girder that is not worked, at each place where one of its checks governs, with those checks."""
    for girder, study in zip(bridge.girders, bridge.studies, strict=True):
        member = study.shown.member
        checks = [check for check in girder.run.sheet.checks if check.id.startswith(prefixes)]
        for index in member.along.places.in_order() if girder not in bridge.worked else ():
            if here := [check for check in checks if check.demand.place == member.along.places.named[index]]:
                yield girder.name, member, index, here


def _label(member: Member, index: int) -> Words:
    return member.along.places.named[index].label


def write(chapter: Chapter, bridge: BridgeView) -> None:
    if len(bridge.worked) == len(bridge.girders):
        return
    moments = [
        Row(name, [_label(member, index)], [value.at(index) for value in moments_of(bridge, member)])
        for name, member, index, _ in _governed(bridge, _BENDING)
        if index not in bridge.stations
    ]
    shears = [
        Row(name, [_label(member, index)], [value.at(index) for value in shears_of(member)])
        for name, member, index, _ in _governed(bridge, ("shear.",))
        if index not in bridge.stations
    ]
    chapter.heading(say("bridge.others_sections"))
    chapter.text(say("bridge.method_others"))
    for key, rows, sums in (("moments", moments, [Sum(4, [1, 2, 3])]), ("shears", shears, [])):
        if rows:
            columns = [Column(say("bridge.girder_and_section"), width=2.4), *(Column(like=v) for v in rows[0].values)]
            chapter.table(say(f"bridge.others_{key}"), columns, gathered(rows), across=sums)
    _stresses(chapter, bridge)


def _terms(member: Member) -> dict[str, State]:
    """What adds up to the permanent state, that state, and what comes and goes."""
    terms = [*member.some(*member.lasting), member.states["permanent"], *member.some("live")]
    terms += member.some("live_min") if hogs_visibly(member.forces) else []
    terms += [member.temperature.state] if member.temperature else []
    return {term.name: term for term in terms}


def _stresses(chapter: Chapter, bridge: BridgeView) -> None:
    """At the edge of each verdict. One within the depth lies between the top and the bottom."""
    every = {name: term for study in bridge.studies for name, term in _terms(study.shown.member).items()}
    lasting = [name for name in every if any(name in study.shown.member.lasting for study in bridge.studies)]
    names = [*lasting, *(name for name in every if name not in lasting)]
    rows = []
    for girder, member, index, checks in _governed(bridge, ("stress.",)):
        terms = _terms(member)
        edges = dict.fromkeys(edge for term in terms.values() for edge in term.stresses)
        wanted = {
            check.demand.id.rpartition(".")[2] for check in checks if check.demand.key.local.startswith("stress.")
        }
        wanted |= {"top", "bottom"} if wanted & {"cold_top", "warm_bottom"} else set()
        for edge in (edge for edge in edges if edge in wanted):
            values = (terms[name].stresses.get(edge) if name in terms else None for name in names)
            where = [_label(member, index), say(f"stress.edge_{edge}")]
            rows.append(Row(girder, where, [value and value.at(index) for value in values]))
    if rows:
        marks = [next(iter(every[name].stresses.values())).symbol.rpartition(",")[0] for name in names]
        columns = [Column(say("bridge.girder_and_edge"), width=4.4), *(Column(Symbol(mark)) for mark in marks)]
        total = Sum(len(lasting) + 1, range(1, len(lasting) + 1))
        chapter.table(say("bridge.others_stresses"), columns, gathered(rows), across=[total])
        key = (join([Symbol(m), every[name].label], as_words(": ")) for m, name in zip(marks, names, strict=True))
        chapter.note(join(key, Text("、", "; ")))
