"""The chapter of the forces, stresses and reactions of all girders, and of the forces in the cross beams."""

from collections.abc import Sequence

from checker.chapters.bridge import others
from checker.chapters.bridge.others import Row, gathered
from checker.chapters.bridge.view import BridgeView
from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.bridge.cross_beams import TORQUE, extremes
from checker.checks.girder.analysis import Analysis
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Subhead, Sum
from checker.sheet.figure import Plot
from checker.sheet.key import PLACE
from checker.sheet.value import Value
from checker.wording import Words, join, say

_REACTIONS = (
    "self_weight",
    "dead",
    "superimposed",
    "permanent",
    "secondary",
    "live_max",
    "live_min",
    "greatest",
    "least",
)


def write(bridge: BridgeView) -> Chapter:
    chapter, members = Chapter("girders", say("bridge.forces")), [study.shown.member for study in bridge.studies]
    chapter.heading(say("bridge.girder_forces"))
    fails = any(check.verdict == "ng" for check in bridge.worked[0].run.sheet.checks)
    reason = "most_failures" if fails else "most_unchecked" if _is_least_checked(bridge) else "greatest_moment"
    chapter.text(say("bridge.method_forces", names=bridge.worked[0].name, reason=say(f"bridge.{reason}")))
    is_continuous = bridge.layout.structure.is_continuous
    moments = [others.moments_of(bridge, member) for member in members]
    _by_place(chapter, bridge, say("bridge.moment_table"), moments, bridge.stations, [Sum(4, [1, 2, 3])])
    shears = [others.shears_of(member) for member in members]
    _by_place(chapter, bridge, say("bridge.shear_table"), shears, bridge.stations)
    if any(abs(beam.x - members[0].along.x[n]) < 1 for beam in bridge.layout.cross_beams for n in bridge.stations):
        chapter.note(say("bridge.shear_at_cross_beam"))
    chapter.figure(say("bridge.envelopes"), lambda: _envelopes(bridge), height=42)
    _stresses(chapter, bridge)
    others.write(chapter, bridge)

    chapter.heading(say("bridge.reactions"))
    ledgers = [girder.run.sheet.by_local_id for girder in bridge.girders]
    names = [name for name in _REACTIONS if is_continuous or name != "secondary"]
    reactions = [[values[f"reaction.{PLACE}.{name}"] for name in names] for values in ledgers]
    supports = range(len(bridge.layout.structure.supports))
    _by_place(chapter, bridge, say("bridge.reaction_table"), reactions, supports, [Sum(4, [1, 2, 3])])
    if bridge.layout.structure.settlements:
        chapter.note(say("bridge.with_settlement"))
    _cross_beams(chapter, bridge)
    if bridge.layout.girders_twist:
        _girder_torques(chapter, bridge)
    return chapter


def _is_least_checked(bridge: BridgeView) -> bool:
    return any(len(g.run.sheet.unfinished) < len(bridge.worked[0].run.sheet.unfinished) for g in bridge.girders)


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
        each = [Row(g.name, (), [v.at(index) for v in own]) for g, own in zip(bridge.girders, values, strict=True)]
        alike.setdefault(tuple(row.reading for row in each), ([], each))[0].append(places.named[index].label)
    rows: list[list[Cell]] = []
    for labels, each in alike.values():
        rows += [[Subhead(join(labels))], *gathered(each)]
    columns = [Column(say("bridge.girder_heading")), *(Column(like=value) for value in values[0])]
    chapter.table(caption, columns, rows, across=across)


def _stresses(chapter: Chapter, bridge: BridgeView) -> None:
    members = [study.shown.member for study in bridge.studies]
    states = [name for name in ("transfer", "permanent", "service") if name in members[0].states]
    rows = [
        [bridge.at_middle(m.states[name].stresses[edge]) for name in states for edge in ("top", "bottom")]
        for m in members
    ]
    columns = [Column(say("bridge.girder_heading"))]
    for state in (members[0].states[name] for name in states):
        label = state.label  # one object, so that it heads both columns
        columns += [Column(like=state.stresses[edge], group=label) for edge in ("top", "bottom")]
    for name in ("permanent", "live"):
        deflections = [girder.run.sheet.by_local_id[f"deflection.{name}"] for girder in bridge.girders]
        rows = [[*row, deflection] for row, deflection in zip(rows, deflections, strict=True)]
        columns.append(Column(like=deflections[0]))
    each = [Row(girder.name, (), row) for girder, row in zip(bridge.girders, rows, strict=True)]
    chapter.table(say("bridge.stress_table", place=bridge.middle.label), columns, gathered(each))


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
            girder.name,
            (),
            extremes(bridge.model, bridge.loads, girder.scope, TORQUE, distribution.influence.forces.torques),
        )
        for girder, distribution in zip(bridge.girders, bridge.distributions, strict=True)
    ]
    columns = [Column(say("bridge.girder_heading")), *(Column(like=value) for value in rows[0].values)]
    chapter.table(say("bridge.torque_table"), columns, gathered(rows))
