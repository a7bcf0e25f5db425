"""The chapter of the loads, their section forces and their stresses."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from checker.chapters.girder.restraints import ordinate_table, write_restraints
from checker.chapters.girder.writer import Writer, along_plot
from checker.chapters.loads.force_tables import hogs_visibly, moment_tables, shear_tables
from checker.chapters.loads.loading import Applied, applied_loads, write_loads
from checker.chapters.loads.weight_working import simple_reaction, varying_weight
from checker.checks.actions.effects import Effect, LiveEffect
from checker.checks.actions.forces import MARKS
from checker.checks.actions.moving import LaneLoad, Placing
from checker.checks.actions.weights import weights_of
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.digits import fixed
from checker.sheet.expr import Operand
from checker.sheet.figure import Band, Item, Line, Plot, Points, Shape
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import SENTENCES, SPACE, Symbol, Words, as_words, join, say

_LOADS = ("self_weight", "dead", "superimposed", "settlement", "settlement_min", "live", "live_min")
_MOST_LISTED = 2
_MOST_IN_A_ROW = 10


def write(writer: Writer[Analysis]) -> None:
    structure, governing = writer.structure, writer.study.governing
    within = [i for i in writer.places.in_order() if writer.shown.frame.in_span[i]]
    sheared = governing.get("shear.resistance", within[0])
    hogged = None if structure.is_plain else governing.get("ultimate.hogging")

    placing = say("load.method_live" if structure.is_plain else "load.method_live_lines")
    stands = any(load.category == "live" and load.positions for load in writer.run.spec.loads)
    chapter = writer.chapter("load", join([say("load.method"), placing, *[say("load.fixed_live")] * stands], SENTENCES))
    chapter.heading(say("load.loads_heading"))
    write_loads(writer, chapter)
    _weights(writer, chapter, sheared)
    if structure.is_continuous:
        _restraints(writer, chapter)
    _lines(writer, chapter, [("moment", writer.at), ("moment_min", hogged), ("shear", sheared)])

    chapter.heading(say("load.forces_heading"))
    moment_tables(writer, chapter)
    _moments(writer, chapter, writer.at, sagging=True)
    if hogged is not None:
        _moments(writer, chapter, hogged, sagging=False)
    listed = writer.rows("shear" if writer.girder.tendons else "")
    shear_tables(writer, chapter, [i for i in writer.places.in_order() if i in listed or i == sheared])
    _shears(writer, chapter, sheared)
    chapter.figure(
        say("load.figure"), lambda: _diagrams(writer), columns=1 if structure.is_continuous else 2, height=38
    )
    _stresses(writer, chapter)


def _weights(writer: Writer[Analysis], chapter: Chapter, sheared: int) -> None:
    lines = [simple_reaction(writer, own, 0) for own in applied_loads(writer) if own.effect.category != "live"]
    chapter.work(None if all(lines) else lines[0])  # or else the chapter of reactions has it
    for weight in weights_of(writer.member.sections):
        if len(weight.breaks):
            varying_weight(writer, chapter, weight, list(writer.places.x[[writer.at, sheared]]))


def _restraints(writer: Writer[Analysis], chapter: Chapter) -> None:
    forces = writer.member.forces
    chapter.heading(say("structure.restraint_heading"))
    chapter.text(say("structure.method"))
    chapter.text(say("load.method_secondary"))
    chapter.work(*(start for start in writer.structure.starts[1:]))
    restraints = [effect.restraint for effect in forces.effects if effect.restraint]
    if forces.settlement:
        chapter.text(say("structure.method_settlement"))
        restraints += forces.settlement.restraints
    write_restraints(chapter, writer.structure, restraints)


def _placed(effect: Effect, *names: str) -> list[Value]:
    placings = effect.placings if isinstance(effect, LiveEffect) else {}
    return [value for name in names if name in placings for value in placings[name].working]


def _introduce(writer: Writer[Analysis], chapter: Chapter, key: str, at: int, effect: str) -> list[Applied]:
    """Gives the loads that are worked. One serves for all that cover the length evenly, and one for all of a grid."""
    frame, loads = writer.shown.frame, applied_loads(writer)
    alike = [own for own in loads if own.covers_all][1:]
    a, b = (f"{fixed(value.at(at).shown, 3)} m".replace("-", "−") for value in (frame.a, frame.b))
    from_end = float(frame.a.at(at)) == writer.places.x[at]  # the lines then have x for a
    said = [say(key, place=writer.label(at), a=join([Symbol("x"), a], as_words(" = ")) if from_end else a, b=b)]
    said += [say("load.alike")] * bool(alike and key != "load.worked_over_support")
    chapter.text(join(said, SENTENCES))
    if shared := [own for own in loads if own.by_grid]:
        _grid_table(chapter, [own.effect for own in shared], at, effect)
        alike += sorted(shared, key=lambda own: -sum(bool(v.at(at).number) for v in own.effect.working))[1:]
    return [own for own in loads if not any(own is other for other in alike)]


def _grid_table(chapter: Chapter, effects: Sequence[Effect], at: int, name: str) -> None:
    """What stands on this girder of each permanent load that a grid shares out, and what the grid adds."""
    other = "shear" if name == "moment" else "moment"
    rows = [
        {
            v.name: v.at(at)
            for v in (*each.working, getattr(each, name))
            if not (v.places and v.key.local.startswith(other))
        }
        for each in effects
    ]
    likes = {key: value for row in rows for key, value in row.items()}
    keys = sorted(likes, key=lambda key: max(list(row).index(key) for row in rows if key in row))
    units = (UNITS[likes[key].unit].label for key in keys)
    heads = [join([key, f"({unit})"], SPACE) if unit else key for key, unit in zip(keys, units, strict=True)]
    cells: list[list[Cell]] = [[each.label, *map(row.get, keys)] for each, row in zip(effects, rows, strict=True)]
    chapter.table(say("load.grid_table"), [Column(say("load.heading_load")), *map(Column, heads)], cells)


def _work(chapter: Chapter, own: Applied, values: Sequence[Value], results: Sequence[Value | None], at: int) -> None:
    """A load's lines, after what they take besides its size. Figures that were found, if many, are one table."""
    lines = [result.at(at) for result in results if result and result.number[at] != 0]
    if not lines:
        return
    reverses = any("′" in value.symbol for line in lines for value in line.inputs)
    values = [value.at(at) for value in values if reverses or "′" not in value.symbol]
    tabled, found = own.by_grid, [value for value in values if not value.formula]
    if not tabled and len(found) > _MOST_LISTED:
        tabled, caption = True, say("load.measures", name=own.effect.label)
        for start in range(0, len(found), _MOST_IN_A_ROW):
            row = found[start : start + _MOST_IN_A_ROW]
            chapter.table(caption, [Column(like=value) for value in row], [row])
    chapter.work(*(value for value in values if value.formula or not tabled), *lines)


def _governing(values: Sequence[Value], whole: Value, at: int) -> Value | None:
    """Of the combinations."""
    return min(values, key=lambda value: abs(value.number[at] - whole.number[at]), default=None)


def _moments(writer: Writer[Analysis], chapter: Chapter, at: int, *, sagging: bool) -> None:
    """The greatest moment, or the least. Over an inner support a permanent load's is its restraint moment."""
    forces, shown = writer.member.forces, {value.id for value in chapter.worked()}
    over_support = writer.structure.is_continuous and float(writer.shown.frame.a.at(at)) == 0
    key = "load.worked_moments" if sagging else "load.worked_over_support" if over_support else "load.worked_hogging"
    for own in _introduce(writer, chapter, key, at, "moment"):
        effect, name = own.effect, "moment" if sagging else "moment_min"
        if over_support and effect.category != "live":
            continue
        working = [v for v in effect.working if not v.key.local.startswith("shear") and v.at(at).id not in shown]
        working = [v for v in working if not (sagging and own.varies) and not v.id.endswith(("weight_left", ".weight"))]
        result = getattr(effect, name) if isinstance(effect, LiveEffect) else effect.moment
        _work(chapter, own, [*working, *_placed(effect, name)], [result], at)
    if settled := forces.settlement:
        chapter.work(*(moment for moment, _ in settled.each), settled.moment if sagging else settled.moment_min, at=at)
    if sagging:
        chapter.work(_governing(forces.ultimate_moments, forces.ultimate_moment, at), at=at)
    else:
        chapter.work(_governing(forces.hogging_moments, forces.least_moment, at), at=at)


def _shears(writer: Writer[Analysis], chapter: Chapter, at: int) -> None:
    forces, elsewhere = writer.member.forces, at != writer.at
    # A load's working was shown for the moment; only what is new for the shear is shown again.
    local = ("weight_left", *("reaction_A", "reaction_B") * (elsewhere and writer.structure.is_continuous))
    for own in _introduce(writer, chapter, "load.worked_shears", at, "shear"):
        effect = own.effect
        working = [v for v in effect.working if v.key.local.startswith("shear") or v.id.endswith(local)]
        reverse = effect.reverse_shear if isinstance(effect, LiveEffect) and effect.placings else None
        _work(chapter, own, [*working, *_placed(effect, "shear", "shear_min")], [effect.shear, reverse], at)
    if settled := forces.settlement:
        chapter.work(*(shear for _, shear in settled.each), settled.shear, settled.reverse_shear, at=at)
    chapter.work(_governing(forces.ultimate_shears, forces.ultimate_shear, at), at=at)


def _stresses(writer: Writer[Analysis], chapter: Chapter) -> None:
    """Each edge is worked once, and the lowest edge under live load. The table holds the others."""
    girder, increments = writer.girder, writer.member.some(*_LOADS)
    idle = {*writer.member.forces.absent, *["live_min"] * (not hogs_visibly(writer.member.forces))}
    increments = [each for each in increments if each.name not in idle]
    chapter.heading(say("load.stresses"))
    carried = "preflex" if girder.beam else "composite" if girder.deck else "alone"
    chapter.text(
        join([say(f"load.carried_{carried}"), say("load.worked_stresses", place=writer.label(writer.at))], SENTENCES)
    )
    worked: set[str] = set()
    for increment in increments:
        lowest = [edge for edge in ("bottom", "steel_bottom") if edge in increment.stresses][: increment.name == "live"]
        chapter.work(
            *(v for edge, v in increment.stresses.items() if edge in lowest or edge not in worked), at=writer.at
        )
        worked |= increment.stresses.keys()
    writer.states(chapter, say("load.stresses"), increments)


def _lines(writer: Writer[Analysis], chapter: Chapter, wanted: Sequence[tuple[str, int | None]]) -> None:
    """The influence lines of the places that are worked, with each moving load on them."""
    moving = [effect for effect in writer.member.forces.effects if isinstance(effect, LiveEffect) and effect.placings]
    if not moving:
        return
    usual = writer.member.along.zones.positive_shear
    shown = [(name + "_min" * (name == "shear" and not usual[at]), at) for name, at in wanted if at is not None]
    chapter.heading(say("structure.lines_heading"))
    by_span = any(isinstance(load.moves, LaneLoad) and len(load.moves.stretches) > 1 for load in moving)
    method = say("structure.method_lines", source=writer.results.impact_rule)
    chapter.text(join([method, *[say("load.areas_by_span")] * by_span], SENTENCES))
    for name, at in shown:
        effect = name.removesuffix("_min")
        caption = writer.worked_at(f"structure.ordinates_{effect}", at)
        size = 1e3 if effect == "moment" else 1
        ordinate_table(
            chapter, writer.structure, caption, moving[0].placings[name].lines, at, size, writer.places.x[at]
        )
    for load in moving:
        panels = [(load.placings[name], at, writer.worked_at(f"structure.line_{name}", at), name) for name, at in shown]
        chapter.figure(say("structure.lines_figure", load=load.label), partial(_line_plots, writer, panels), height=30)


def _line_plots(writer: Writer[Analysis], panels: Sequence[tuple[Placing, int, Words, str]]) -> list[Plot]:
    plots, supports = list[Plot](), writer.structure.supports / 1e3
    for placing, row, title, name in panels:
        effect = name.removesuffix("_min")
        x, line = placing.lines.nodes[row] / 1e3, placing.lines.ordinates[row] / (1e3 if effect == "moment" else 1)
        adverse = placing.sign * np.maximum(placing.sign * line, 0)
        loaded = np.clip(x, *np.divide(placing.reach or (-np.inf, np.inf), 1e3))
        shaded = np.where(loaded == x, adverse, np.interp(loaded, x, adverse))
        items: list[Item] = [Band(loaded, 0 * x, shaded, say("structure.loaded"))] if placing.spread else []
        if placing.heavy:
            start, end = (float(edge[row]) / 1e3 for edge in placing.heavy)
            if placing.spread:
                under = np.clip(x, start, end)
                heights = np.where(under == x, adverse, np.interp(under + 1e-9 * np.sign(under - x), x, adverse))
                items.append(Shape([(start, 0), *zip(under, heights, strict=True), (end, 0)], "steel"))
            else:
                items.append(Points([start], [adverse[np.argmax(abs(adverse))]], say("structure.axle"), "v"))
        items += [Line(x[[0, -1]], [0, 0], style="thin"), Line(x, line, style="heavy")]
        items.append(Points(supports, 0 * supports, say("girder.bearing"), "^"))
        x_label = say("sheet.axis_x") if len(plots) == len(panels) - 1 else None
        plots.append(Plot(items, x_label, say(f"structure.axis_{effect}"), title, downward=effect == "moment"))
    return plots


def _diagrams(writer: Writer[Analysis]) -> list[Plot]:
    forces, shears = writer.grid.member.forces, writer.grid.frame.along.scope("shear", "load")
    drawn = [(n, name, say(f"load.category_{name}")) for n, name in enumerate(MARKS) if name not in forces.absent]
    moments = [writer.curve(forces.moment[name], label, number=n) for n, name, label in drawn]
    curves = [writer.curve(forces.shear[name], label, number=n) for n, name, label in drawn]
    moments.append(writer.curve(forces.service, say("load.all"), "heavy"))
    totals: list[Operand] = [sum(forces.shear.values())]
    if not writer.structure.is_plain:
        moments += [writer.curve(forces.moment_min, number=3), writer.curve(forces.service_min, style="heavy")]
        curves[-1:] = [writer.curve(live, say("load.category_live"), number=3) for live in forces.signed_shears]
        sustained = totals[0] - forces.shear["live"] + forces.secondary.shear
        totals = [sustained + live for live in forces.signed_shears]
    curves += [writer.curve(shears.formula("shear", "S", total, "kN"), say("load.all"), "heavy") for total in totals]
    return [
        along_plot(moments, say("load.axis_moment"), downward=True),
        along_plot(curves, say("load.axis_shear")),
    ]
