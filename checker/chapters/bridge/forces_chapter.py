"""The chapter of the forces, stresses and reactions of all girders, and of the forces in the cross beams."""

from collections.abc import Sequence

from checker.chapters.bridge import others
from checker.chapters.bridge.rows import PERMANENT_SUM, Row, gathered, moments_of, shears_of
from checker.chapters.bridge.view import BridgeView
from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.actions.reactions import Reactions
from checker.checks.bridge.cross_beams import TORQUE, extremes
from checker.checks.girder.analysis import Analysis
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Subhead, Sum
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.wording import Words, join, say

_AT_CROSS_BEAM = 1.0  # mm: a station so near to a cross beam is on its step in the shear


def write(bridge: BridgeView) -> Chapter:
    chapter = Chapter("girders", say("bridge.forces"))
    _section_forces(chapter, bridge)
    _stresses(chapter, bridge)
    others.write(chapter, bridge)
    _reactions(chapter, bridge)
    _cross_beams(chapter, bridge)
    if bridge.layout.girders_twist:
        _girder_torques(chapter, bridge)
    return chapter


def _section_forces(chapter: Chapter, bridge: BridgeView) -> None:
    chapter.heading(say("bridge.girder_forces"))
    chapter.text(say("bridge.method_forces", names=bridge.worked[0].name, reason=_why_it_governs(bridge)))
    moments = [moments_of(bridge, member) for member in bridge.members]
    _by_place(chapter, bridge, say("bridge.moment_table"), moments, bridge.stations, [PERMANENT_SUM])
    _by_place(chapter, bridge, say("bridge.shear_table"), list(map(shears_of, bridge.members)), bridge.stations)
    stations = bridge.members[0].along.x[bridge.stations]
    if any(abs(stations - beam.x).min() < _AT_CROSS_BEAM for beam in bridge.layout.cross_beams):
        chapter.note(say("bridge.shear_at_cross_beam"))
    chapter.figure(say("bridge.envelopes"), lambda: _envelopes(bridge), height=42)


def _why_it_governs(bridge: BridgeView) -> Words:
    sheet = bridge.worked[0].run.sheet
    if sheet.failed:
        return say("bridge.most_failures")
    if any(len(girder.run.sheet.unfinished) < len(sheet.unfinished) for girder in bridge.girders):
        return say("bridge.most_unchecked")
    return say("bridge.greatest_moment")


def _reactions(chapter: Chapter, bridge: BridgeView) -> None:
    structure = bridge.layout.structure

    def columns(own: Reactions) -> list[Value]:
        sustained = [*own.loads.values(), own.permanent]
        if structure.is_continuous:
            sustained.append(own.secondary.final)
        return [*sustained, own.live_max.total, own.live_min.total, own.greatest, own.least]

    chapter.heading(say("bridge.reactions"))
    values = [columns(results.reactions) for results in bridge.girder_results]
    _by_place(chapter, bridge, say("bridge.reaction_table"), values, range(len(structure.supports)), [PERMANENT_SUM])
    if structure.settlements:
        chapter.note(say("bridge.with_settlement"))


def _by_place(
    chapter: Chapter,
    bridge: BridgeView,
    caption: Words,
    values: Sequence[Sequence[Value]],
    indices: Sequence[int],
    across: Sequence[Sum] = (),
) -> None:
    """`values` are those of each girder. Places that read alike share their rows."""
    places, alike = values[0][0].places, dict[object, tuple[list[Words], list[Row]]]()
    assert places
    for index in indices:
        each = [Row(g, [v.at(index) for v in own]) for g, own in zip(bridge.girders, values, strict=True)]
        alike.setdefault(tuple(row.reading for row in each), ([], each))[0].append(places.named[index].label)
    rows: list[list[Cell]] = []
    for labels, each in alike.values():
        rows += [[Subhead(join(labels))], *gathered(each)]
    columns = [Column(say("bridge.girder_heading")), *(Column(like=value) for value in values[0])]
    chapter.table(caption, columns, rows, across=across)


def _stresses(chapter: Chapter, bridge: BridgeView) -> None:
    """Tabulates each girder's stresses and deflections at the middle of the longest span."""
    states = [name for name in ("transfer", "permanent", "service") if name in bridge.members[0].states]
    rows = []
    for girder, member, results in zip(bridge.girders, bridge.members, bridge.girder_results, strict=True):
        stresses = [bridge.at_middle(stress) for name in states for stress in member.states[name].of("top", "bottom")]
        midspan = results.deflections.main
        rows.append(Row(girder, [*stresses, midspan.permanent, midspan.terms["live"]]))
    columns = [Column(say("bridge.girder_heading"))]
    for state in (bridge.members[0].states[name] for name in states):
        label = state.label  # one object, so that it heads both columns
        columns += [Column(like=stress, group=label) for stress in state.of("top", "bottom")]
    midspan = bridge.girder_results[0].deflections.main
    columns += [Column(like=midspan.permanent), Column(like=midspan.terms["live"])]
    chapter.table(say("bridge.stress_table", place=bridge.middle.label), columns, gathered(rows))


def _envelopes(bridge: BridgeView) -> list[Plot]:
    moments, shears = [], []
    for number, index in enumerate(bridge.shown):
        writer, label = Writer(Book(), bridge.girder_results[index], Analysis), bridge.girders[index].label
        forces = writer.grid.member.forces
        moments += [writer.curve(each, label, number=number) for each in (forces.moment["live"], forces.moment_min)]
        shears += [writer.curve(each, label, number=number) for each in forces.signed_shears]
    return [
        along_plot(moments, say("bridge.axis_moment"), last=False, downward=True),
        along_plot(shears, say("bridge.axis_shear")),
    ]


def _cross_beams(chapter: Chapter, bridge: BridgeView) -> None:
    chapter.heading(say("bridge.cross_beam_forces"))
    chapter.text(say("bridge.method_cross_beams"))
    rows: list[tuple[Words, Sequence[Value | None]]] = []
    idle = []
    for beam, forces in zip(bridge.layout.cross_beams, bridge.found.of_cross_beams, strict=True):
        values = [*forces.moment, *forces.shear, *(forces.torque or (None, None))]
        if any(value and float(value) for value in values):
            rows.append((beam.label, values))
        else:
            idle.append(beam.label)
    if rows:
        chapter.table_of(say("bridge.cross_beam_forces_table"), say("bridge.cross_beam_heading"), rows)
    if idle:
        chapter.note(say("bridge.idle_cross_beams", names=join(idle)))


def _girder_torques(chapter: Chapter, bridge: BridgeView) -> None:
    rows = [
        Row(
            girder,
            extremes(bridge.model, bridge.loads, girder.scope, TORQUE, distribution.influence.forces.torques),
        )
        for girder, distribution in zip(bridge.girders, bridge.distributions, strict=True)
    ]
    columns = [Column(say("bridge.girder_heading")), *(Column(like=value) for value in rows[0].values)]
    chapter.table(say("bridge.torque_table"), columns, gathered(rows))
