"""The chapter that opens the grid: its stiffnesses, its transverse influence lines, and each girder's share."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.bridge import live_shares
from checker.chapters.bridge.transverse import Transverse
from checker.checks.bridge.loads import Levered
from checker.checks.bridge.sharing import standing, under
from checker.checks.bridge.solved import Solved
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.expr import Operand, sin, total
from checker.sheet.key import Subject
from checker.sheet.value import Value
from checker.wording import Words, say

_MOST_COLUMNS = 7


def write(solved: Solved) -> Chapter:
    chapter, across = Chapter("distribution", say("bridge.distribution")), Transverse(solved)
    chapter.heading(say("bridge.grid_heading"))
    chapter.text(say("bridge.method"))
    chapter.text(say("bridge.method_loads"))
    _stiffnesses(chapter, solved)
    across.write(chapter)
    fixed = [load for load in solved.loads if isinstance(load, Levered) and load.load.category != "live"]
    if fixed:
        chapter.heading(say("bridge.fixed_heading"))
        _by_lever(chapter, solved, [load for load in fixed if load.across])
    if tied := [load for load in fixed if load.load.category == "superimposed"]:
        _by_grid(chapter, solved, across, tied)
        _handed(chapter, solved, tied)
    live_shares.write(chapter, solved, across)
    return chapter


def _stiffnesses(chapter: Chapter, solved: Solved) -> None:
    layout, model = solved.layout, solved.model
    rows = [(g.label, [g.z, *vars(own).values()]) for g, own in zip(layout.girders, model.girders, strict=True)]
    chapter.table_of(say("bridge.girder_table"), say("bridge.girder_heading"), rows, 1.1)
    each = zip(layout.crossings, model.crossings, strict=True)
    rows = [(crossing.label, [crossing.position, crossing.area, *vars(own).values()]) for crossing, own in each]
    chapter.table_of(say("bridge.cross_beam_table"), say("bridge.cross_beam_heading"), rows, 1.1)
    own = model.girders[solved.first]
    chapter.work(own.bending, own.torsion)
    inner = [n for n, crossing in enumerate(layout.crossings) if crossing.x not in layout.structure.supports]
    if inner and np.ptp(np.diff(layout.z)) < 0.01:
        tie = model.crossings[min(inner, key=lambda n: abs(layout.crossings[n].x - solved.middle.x))]
        spacing = layout.girders[1].z.renamed("z_G2") - layout.girders[0].z.renamed("z_G1")
        bay = spacing / sin(layout.skew) if layout.skew else spacing
        span, girder = layout.structure.spans[layout.structure.main], model.girders[len(layout.z) // 2]
        ratio = tie.bending.renamed("EI_c") / girder.bending * (span / (2 * bay)) ** 3
        chapter.work(solved.scope("grid").formula("grid_stiffness", "Z", ratio, ""))
    if not inner:
        chapter.note(say("bridge.only_over_bearings"))


def _summed(
    chapter: Chapter,
    solved: Solved,
    caption: Words,
    columns: Sequence[tuple[Words, Sequence[Value | None]]],
    *last: Words,
) -> None:
    """Each girder, then their sum, then `last`: across the page if they fit, and otherwise down it."""
    labels = [*(girder.label for girder in solved.girders), say("bridge.sum"), *last]
    count, parts = len(solved.girders), -(-len(columns) // _MOST_COLUMNS)
    if count <= _MOST_COLUMNS:
        heads = [Column(say("conditions.item"), width=2), *(Column(label) for label in labels)]
        rows: list[list[Cell]] = [[title, *cells] for title, cells in columns]
        chapter.table(caption, heads, rows, across=[Sum(count + 1, range(1, count + 1))])
        return
    for number, indices in enumerate(np.array_split(np.arange(len(columns)), parts), start=1):
        chosen = [columns[index] for index in indices]
        heads = [Column(say("bridge.girder_heading"), width=1.2), *(Column(title) for title, _ in chosen)]
        rows = [[label, *(cells[n] for _, cells in chosen)] for n, label in enumerate(labels)]
        part = say("girder.part", caption=caption, number=number) if parts > 1 else caption
        chapter.table(part, heads, rows, down=[Sum(count, range(count))])


def _whole_load(solved: Solved, load: Levered) -> Value:
    whole = load.size * (load.across[1] - load.across[0]) if load.load.area else load.size
    scope = solved.scope("whole").of(Subject("load", load.load.id), load.label)
    return scope.formula("whole_load", f"W_{load.mark}", whole, "kN/m")


def _by_lever(chapter: Chapter, solved: Solved, loads: Sequence[Levered]) -> None:
    if not loads:
        return
    chapter.text(say("bridge.method_lever", name=solved.worked[0].name))
    columns = []
    for load in loads:
        each, whole = [sharing.taken[load][-1] for sharing in solved.sharings], _whole_load(solved, load)
        scope = solved.scope("sum").of(Subject("load", load.load.id), load.label)
        added = scope.formula("sum_load", "Σw", total(each), "kN/m")
        chapter.work(*load.working, whole if load.load.area else None)
        columns.append((load.label, [*each, added, whole]))
    chapter.work(*max((solved.sharings[solved.first].taken[load] for load in loads), key=lambda own: float(own[-1])))
    _summed(chapter, solved, say("bridge.lever_table"), columns, say("bridge.whole"))


def _by_grid(chapter: Chapter, solved: Solved, across: Transverse, loads: Sequence[Levered]) -> None:
    model, scope, place = solved.model, solved.scope("superimposed"), solved.middle
    line = model.whole(np.array([place.x]), model.grid.edges).at(model.grid.edges)[0]
    area = scope.found("beam_area", "Ω_0", line @ model.spread(None), "m2", say("bridge.as_one_beam"))
    chapter.text(say("bridge.method_sum"))
    columns: list[tuple[Words, Sequence[Value | None]]] = []
    courbon, wholes = np.zeros(len(solved.girders)), []
    for load in loads:
        own, forces = scope.of(Subject("load", load.load.id), load.label), standing(model, load) @ line
        each = [solved.at_middle(solved.effect(n, load).moment) for n in range(len(solved.girders))]
        if load.across:
            wholes.append(own.formula("whole_moment", f"M_W{load.mark}", _whole_load(solved, load) * area, "kN*m"))
        else:
            wholes.append(own.found("whole_moment", f"M_W{load.mark}", forces.sum(), "kN*m", say("bridge.as_one_beam")))
        columns.append((load.label, [*each, own.formula("sum_moment", "ΣM", total(each), "kN*m"), wholes[-1]]))
        courbon += across.courbon @ forces
    chapter.work(area, wholes[0])
    rows = [[cells[n] for _, cells in columns] for n in range(len(solved.girders))]
    together = [
        girder.scope.formula("superimposed", "M", total(filter(None, row)), "kN*m")
        for girder, row in zip(solved.girders, rows, strict=True)
    ]
    whole = scope.formula("whole_moment", "M_W", total(wholes), "kN*m")
    by_hand = solved.each_girder("superimposed.by_courbon", "M", list(courbon), "kN*m", "courbon")
    for key, each in (("grid", together), ("courbon", by_hand)):
        added: Operand = total(each)
        cells = [
            *each,
            scope.child(key).formula("sum_moment", "ΣM", added, "kN*m"),
            whole,
        ]
        columns.append((say(f"bridge.all_by_{key}"), cells))
    _summed(chapter, solved, say("bridge.superimposed_table", place=place.label), columns, say("bridge.whole"))
    if solved.girders[0].structure.ends_held or solved.layout.structure.is_continuous:
        chapter.note(say("bridge.sum_differs"))


def _handed(chapter: Chapter, solved: Solved, loads: Sequence[Levered]) -> None:
    forces = sum((standing(solved.model, load) for load in loads), np.zeros(1))
    handed = np.array([under(sharing.tied.forces.handed, forces) for sharing in solved.sharings]).round(3) + 0.0
    columns = []
    for number, (crossing, numbers) in enumerate(zip(solved.layout.crossings, handed.T, strict=True), start=1):
        if np.any(numbers):
            each = solved.each_girder(f"cross_beam.{number}.handed", "X", list(numbers), "kN", "from_grid")
            added = crossing.scope.found(
                "sum_handed", "ΣX", numbers.sum().round(-1) + 0.0, "kN", say("bridge.from_grid")
            )
            columns.append((crossing.label, [*each, added]))
    if columns:
        chapter.text(say("bridge.method_handed"))
        _summed(chapter, solved, say("bridge.handed_table"), columns)
