"""The chapter of the forces, stresses and reactions of all girders, and of the forces in the cross beams."""

from collections.abc import Sequence

import numpy as np

from checker.checks.bridge.loads import Levered
from checker.checks.bridge.placing import placed_on
from checker.checks.bridge.sharing import is_moving, standing, under
from checker.checks.bridge.solved import Solved
from checker.checks.girder.actions import moving
from checker.checks.girder.writer import Writer, along_plot
from checker.mechanics.numerics import Array
from checker.sheet.chapter import Cell, Chapter, Column, Subhead, Sum
from checker.sheet.expr import lift
from checker.sheet.figure import Plot
from checker.sheet.scope import Scope
from checker.sheet.value import PLACE, Value
from checker.wording import Words, say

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
    chapter.text(say("bridge.method_forces", names=solved.worked[0].name))
    forces = [member.forces for member in members]
    is_plain, is_continuous = solved.girders[0].structure.is_plain, solved.layout.structure.is_continuous
    moments = [
        [
            *(*f.moment.values(), f.moment_min, f.permanent),
            *(value for value in f.secondary[:1] if isinstance(value, Value)),
            *(f.service, f.ultimate_moment, *[f.least_moment] * (not is_plain)),
        ]
        for f in forces
    ]
    _by_place(chapter, solved, say("bridge.moment_table"), moments, solved.stations, [Sum(6, [1, 2, 3])])
    shears = [[*f.shear.values(), f.reverse_shear, f.ultimate_shear] for f in forces]
    _by_place(chapter, solved, say("bridge.shear_table"), shears, solved.stations)
    chapter.figure(say("bridge.envelopes"), lambda: _envelopes(solved), height=42)
    _stresses(chapter, solved)

    chapter.heading(say("bridge.reactions"))
    ledgers = [girder.run.sheet.ledger.values for girder in solved.girders]
    names = [name for name in _REACTIONS if is_continuous or name != "secondary"]
    reactions = [[values[f"reaction.{PLACE}.{name}"] for name in names] for values in ledgers]
    supports = range(len(solved.layout.structure.supports))
    _by_place(chapter, solved, say("bridge.reaction_table"), reactions, supports, [Sum(4, [1, 2, 3])])
    if solved.layout.structure.settlements:
        chapter.note(say("bridge.with_settlement"))
    _cross_beams(chapter, solved)
    return chapter


def _by_place(
    chapter: Chapter,
    solved: Solved,
    caption: Words,
    values: Sequence[Sequence[Value]],
    indices: Sequence[int],
    across: Sequence[Sum] = (),
) -> None:
    """`values` are those of each girder."""
    places, rows = values[0][0].places, list[list[Cell]]()
    assert places
    for index in indices:
        rows.append([Subhead(places.named[index].label)])
        rows += [[g.label, *(value.at(index) for value in own)] for g, own in zip(solved.girders, values, strict=True)]
    columns = [Column(say("bridge.girder_heading"), width=0.7), *(Column(like=value) for value in values[0])]
    chapter.table(caption, columns, rows, across=across)


def _stresses(chapter: Chapter, solved: Solved) -> None:
    members = [study.shown.member for study in solved.studies]
    states = [name for name in ("transfer", "permanent", "service") if name in members[0].states]
    rows: list[list[Cell]] = [
        [g.label, *(solved.at_middle(m.states[name].stresses[edge]) for name in states for edge in ("top", "bottom"))]
        for g, m in zip(solved.girders, members, strict=True)
    ]
    columns = [Column(say("bridge.girder_heading"), width=0.7)]
    for state in (members[0].states[name] for name in states):
        label = state.label  # one object, so that it heads both columns
        columns += [Column(like=state.stresses[edge], group=label) for edge in ("top", "bottom")]
    for name in ("permanent", "live"):
        deflections = [girder.run.sheet.ledger.values[f"deflection.{name}"] for girder in solved.girders]
        rows = [[*row, deflection] for row, deflection in zip(rows, deflections, strict=True)]
        columns.append(Column(like=deflections[0]))
    chapter.table(say("bridge.stress_table", place=solved.middle.label), columns, rows)


def _envelopes(solved: Solved) -> list[Plot]:
    moments, shears = [], []
    for number, index in enumerate(solved.shown):
        writer, label = Writer(solved.studies[index]), solved.girders[index].label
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
    chapter.table_of(say("bridge.cross_beam_forces_table"), say("bridge.cross_beam_heading"), rows)
    if solved.layout.girders_twist:
        rows = [
            (girder.label, _extremes(solved, girder.scope, "torque", "T", sharing.tied.forces.torques))
            for girder, sharing in zip(solved.girders, solved.sharings, strict=True)
        ]
        chapter.table_of(say("bridge.torque_table"), say("bridge.girder_heading"), rows)
