"""The chapter of the forces, stresses and reactions of all girders, and of the forces in the cross beams."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.bridge import others
from checker.chapters.bridge.others import Row, gathered
from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.actions import moving
from checker.checks.bridge.loads import Levered
from checker.checks.bridge.placing import placed_on
from checker.checks.bridge.sharing import is_moving, standing, under
from checker.checks.bridge.solved import Solved
from checker.checks.girder.analysis import Analysis
from checker.mechanics.numerics import Array
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Subhead, Sum
from checker.sheet.expr import lift
from checker.sheet.figure import Plot
from checker.sheet.key import PLACE
from checker.sheet.scope import Scope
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


def write(solved: Solved) -> Chapter:
    chapter, members = Chapter("girders", say("bridge.forces")), [study.shown.member for study in solved.studies]
    chapter.heading(say("bridge.girder_forces"))
    fails = any(check.verdict == "ng" for check in solved.worked[0].run.sheet.checks)
    reason = "most_failures" if fails else "most_unchecked" if _is_least_checked(solved) else "greatest_moment"
    chapter.text(say("bridge.method_forces", names=solved.worked[0].name, reason=say(f"bridge.{reason}")))
    is_continuous = solved.layout.structure.is_continuous
    moments = [others.moments_of(solved, member) for member in members]
    _by_place(chapter, solved, say("bridge.moment_table"), moments, solved.stations, [Sum(4, [1, 2, 3])])
    shears = [others.shears_of(member) for member in members]
    _by_place(chapter, solved, say("bridge.shear_table"), shears, solved.stations)
    if any(abs(beam.x - members[0].along.x[n]) < 1 for beam in solved.layout.crossings for n in solved.stations):
        chapter.note(say("bridge.shear_at_cross_beam"))
    chapter.figure(say("bridge.envelopes"), lambda: _envelopes(solved), height=42)
    _stresses(chapter, solved)
    others.write(chapter, solved)

    chapter.heading(say("bridge.reactions"))
    ledgers = [girder.run.sheet.by_local_id for girder in solved.girders]
    names = [name for name in _REACTIONS if is_continuous or name != "secondary"]
    reactions = [[values[f"reaction.{PLACE}.{name}"] for name in names] for values in ledgers]
    supports = range(len(solved.layout.structure.supports))
    _by_place(chapter, solved, say("bridge.reaction_table"), reactions, supports, [Sum(4, [1, 2, 3])])
    if solved.layout.structure.settlements:
        chapter.note(say("bridge.with_settlement"))
    _cross_beams(chapter, solved)
    return chapter


def _is_least_checked(solved: Solved) -> bool:
    return any(len(g.run.sheet.unfinished) < len(solved.worked[0].run.sheet.unfinished) for g in solved.girders)


def _by_place(
    chapter: Chapter,
    solved: Solved,
    caption: Words,
    values: Sequence[Sequence[Value]],
    indices: Sequence[int],
    across: Sequence[Sum] = (),
) -> None:
    """`values` are those of each girder. Places that read alike share their rows."""
    places, alike = values[0][0].places, dict[object, tuple[list[Words], list[Row]]]()
    assert places
    for index in indices:
        each = [Row(g.name, (), [v.at(index) for v in own]) for g, own in zip(solved.girders, values, strict=True)]
        alike.setdefault(tuple(row.reading for row in each), ([], each))[0].append(places.named[index].label)
    rows: list[list[Cell]] = []
    for labels, each in alike.values():
        rows += [[Subhead(join(labels))], *gathered(each)]
    columns = [Column(say("bridge.girder_heading")), *(Column(like=value) for value in values[0])]
    chapter.table(caption, columns, rows, across=across)


def _stresses(chapter: Chapter, solved: Solved) -> None:
    members = [study.shown.member for study in solved.studies]
    states = [name for name in ("transfer", "permanent", "service") if name in members[0].states]
    rows = [
        [solved.at_middle(m.states[name].stresses[edge]) for name in states for edge in ("top", "bottom")]
        for m in members
    ]
    columns = [Column(say("bridge.girder_heading"))]
    for state in (members[0].states[name] for name in states):
        label = state.label  # one object, so that it heads both columns
        columns += [Column(like=state.stresses[edge], group=label) for edge in ("top", "bottom")]
    for name in ("permanent", "live"):
        deflections = [girder.run.sheet.by_local_id[f"deflection.{name}"] for girder in solved.girders]
        rows = [[*row, deflection] for row, deflection in zip(rows, deflections, strict=True)]
        columns.append(Column(like=deflections[0]))
    each = [Row(girder.name, (), row) for girder, row in zip(solved.girders, rows, strict=True)]
    chapter.table(say("bridge.stress_table", place=solved.middle.label), columns, gathered(each))


def _envelopes(solved: Solved) -> list[Plot]:
    moments, shears = [], []
    for number, index in enumerate(solved.shown):
        results = solved.results[index].girder
        assert results
        writer, label = Writer(Book(), results, Analysis), solved.girders[index].label
        forces = writer.grid.member.forces
        moments += [writer.curve(each, label, number=number) for each in (forces.moment["live"], forces.moment_min)]
        shears += [writer.curve(each, label, number=number) for each in forces.signed_shears]
    return [
        along_plot(moments, say("bridge.axis_moment"), last=False, downward=True),
        along_plot(shears, say("bridge.axis_shear")),
    ]


def _extremes(solved: Solved, scope: Scope, name: str, symbol: str, responses: Array) -> list[Value]:
    """The greatest and the least in any of the rows of `responses`, under superimposed and live loads."""
    model, responses = solved.model, responses.reshape(-1, *responses.shape[-2:])
    effect: moving.Effect = "shear" if name == "shear" else "moment"
    surfaces, found = model.smooth(responses), []
    for sign, key in ((1, "greatest"), (-1, "least")):
        numbers = np.zeros(len(responses))
        for load in solved.loads:
            if is_moving(load):
                numbers += lift(placed_on(model.layout.structure, load, surfaces, effect, sign).formula).number
            elif isinstance(load, Levered) and load.load.category != "dead":
                fixed = under(responses, standing(model, load))
                numbers += sign * np.maximum(sign * fixed, 0) if load.load.category == "live" else fixed
        worst, unit = sign * (sign * numbers).max().round(0) + 0.0, "kN" if name == "shear" else "kN*m"
        mark = "max" if sign > 0 else "min"
        found.append(scope.found(f"{name}_{key}", f"{symbol}_{mark}", worst, unit, say("bridge.from_surface")))
    return found


def _cross_beams(chapter: Chapter, solved: Solved) -> None:
    chapter.heading(say("bridge.cross_beam_forces"))
    chapter.text(say("bridge.method_cross_beams"))
    rows: list[tuple[Words, Sequence[Value | None]]] = []
    for index, crossing in enumerate(solved.layout.crossings):
        forces, scope = solved.model.grid.of_tie(index), crossing.scope
        torques = _extremes(solved, scope, "torque", "T", forces.torques) if crossing.torsion_constant else [None] * 2
        moments = _extremes(solved, scope, "moment", "M", forces.moments)
        rows.append((crossing.label, [*moments, *_extremes(solved, scope, "shear", "S", forces.shears), *torques]))
    idle = [label for label, values in rows if not any(value and float(value) for value in values)]
    if rows := [row for row in rows if row[0] not in idle]:
        chapter.table_of(say("bridge.cross_beam_forces_table"), say("bridge.cross_beam_heading"), rows)
    if idle:
        chapter.note(say("bridge.idle_cross_beams", names=join(idle)))
    if solved.layout.girders_twist:
        each = [
            Row(girder.name, (), _extremes(solved, girder.scope, "torque", "T", sharing.tied.forces.torques))
            for girder, sharing in zip(solved.girders, solved.sharings, strict=True)
        ]
        columns = [Column(say("bridge.girder_heading")), *(Column(like=value) for value in each[0].values)]
        chapter.table(say("bridge.torque_table"), columns, gathered(each))
