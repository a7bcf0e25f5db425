"""The chapter of section forces."""

from collections.abc import Sequence
from functools import partial

import numpy as np

from checker.checks.girder.actions.effects import Effect, LiveEffect
from checker.checks.girder.actions.forces import MARKS
from checker.checks.girder.actions.moving import Placing
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.structure.chapter import ordinate_table, write_restraints
from checker.checks.girder.writer import Writer, along_plot
from checker.sheet.chapter import Chapter
from checker.sheet.expr import Operand
from checker.sheet.figure import Band, Item, Line, Plot, Points, Shape
from checker.sheet.value import Value
from checker.wording import Words, say

_LATER = list(MARKS)[1:]


def write(writer: Writer[Analysis], preflexion: Sequence[Value] = ()) -> None:
    forces, structure, governing = writer.member.forces, writer.structure, writer.study.governing
    chapter = writer.chapter("load", say("load.method" if structure.is_plain else "load.method_lines"))
    if writer.girder.tendons:
        chapter.text(say("load.method_ultimate"))
    if structure.is_continuous:
        _restraints(writer, chapter)
    within = [i for i in writer.places.in_order() if writer.shown.frame.in_span[i]]
    sheared = governing.get("shear.resistance", within[0])
    hogged = None if structure.is_plain else governing.get("ultimate.hogging")

    _moments(writer, chapter, "load.moments", writer.at)
    chapter.work(*preflexion, at=writer.at)
    if hogged is not None and hogged != writer.at:
        _moments(writer, chapter, "load.hogging_moments", hogged)
    if writer.girder.tendons:
        _shears(writer, chapter, sheared)
    _lines(writer, chapter, [("moment", writer.at), ("moment_min", hogged), ("shear", sheared)])

    chapter.heading(say("girder.along"))
    settled, ultimate = forces.settlement, bool(writer.girder.tendons)
    moments = [*forces.moment.values(), *[forces.moment_min] * forces.hogs]
    totals = [forces.permanent, forces.service, *preflexion[:1], *[forces.ultimate_moment] * ultimate]
    shears = [*forces.shear.values(), forces.reverse_shear]
    if structure.is_plain:
        chapter.table_along(say("load.moment_table"), writer.places, [*moments, *totals])
    else:
        secondary = [value for value in forces.secondary if isinstance(value, Value)]
        chapter.table_along(say("load.moment_table"), writer.places, [*moments, *(settled[2:4] if settled else ())])
        totals = [
            totals[0],
            *secondary[:1],
            totals[1],
            forces.service_min,
            *totals[2:],
            *[forces.least_moment] * ultimate,
        ]
        chapter.table_along(say("load.total_table"), writer.places, totals)
        shears += [*secondary[1:], *(settled[4:] if settled else ())]
    shears += [forces.ultimate_shear] * ultimate
    chapter.table_along(say("load.shear_table"), writer.places, shears, writer.rows("shear" if ultimate else ""))
    chapter.figure(say("load.figure"), lambda: _diagrams(writer), height=42)


def _restraints(writer: Writer[Analysis], chapter: Chapter) -> None:
    forces = writer.member.forces
    chapter.heading(say("structure.restraint_heading"))
    chapter.text(say("structure.method"))
    chapter.text(say("load.method_secondary"))
    chapter.work(*(start for start in writer.structure.starts[1:]))
    restraints = [effect.restraint for effect in forces.effects if effect.restraint]
    if writer.girder.spec.settlement:
        writer.run.reported("settlement")
    else:
        writer.run.not_covered("settlement", say("structure.needs_settlement"))
    if forces.settlement:
        chapter.text(say("structure.method_settlement"))
        restraints += forces.settlement.restraints
    write_restraints(chapter, writer.structure, restraints)


def _placed(effect: Effect, *names: str) -> list[Value]:
    placings = effect.placings if isinstance(effect, LiveEffect) else {}
    return [value for name in names if name in placings for value in placings[name].working]


def _moments(writer: Writer[Analysis], chapter: Chapter, heading: str, at: int) -> None:
    forces, frame, first = writer.member.forces, writer.shown.frame, at == writer.at
    chapter.heading(writer.worked_at(heading, at))
    chapter.work(frame.x, frame.a, frame.b, at=at)
    for effect in forces.effects:
        working = (v for v in effect.working if not v.id.startswith("shear") and (first or v.places))
        chapter.work(*working, *_placed(effect, "moment"), effect.moment, *_placed(effect, "moment_min"), at=at)
        chapter.work(effect.moment_min if isinstance(effect, LiveEffect) else None, at=at)
    chapter.work(*(forces.moment[category] for category in _LATER), *[forces.moment_min] * forces.hogs, at=at)
    if settled := forces.settlement:
        chapter.work(*(moment for moment, _ in settled.each), settled.moment, settled.moment_min, at=at)
    chapter.work(forces.permanent, forces.service if first else forces.service_min, at=at)
    if writer.girder.tendons and first:
        chapter.work(*forces.ultimate_moments, forces.ultimate_moment, at=at)


def _shears(writer: Writer[Analysis], chapter: Chapter, at: int) -> None:
    forces, frame, elsewhere = writer.member.forces, writer.shown.frame, at != writer.at
    chapter.heading(writer.worked_at("load.shears", at))
    chapter.work(*([frame.x, frame.a, frame.b] if elsewhere else []), at=at)
    for effect in forces.effects:
        # A load's working was shown for the moment; only what is new for the shear is shown again.
        local = ("weight_left", *(("reaction_A", "reaction_B") if writer.structure.is_continuous else ()))
        chapter.work(
            *(v for v in effect.working if v.id.startswith("shear") or (elsewhere and v.id.endswith(local))), at=at
        )
        chapter.work(*_placed(effect, "shear", "shear_min"), effect.shear, at=at)
        chapter.work(effect.reverse_shear if isinstance(effect, LiveEffect) else None, at=at)
    chapter.work(*(forces.shear[category] for category in _LATER), forces.reverse_shear, at=at)
    if settled := forces.settlement:
        chapter.work(*(shear for _, shear in settled.each), settled.shear, settled.reverse_shear, at=at)
    chapter.work(*forces.ultimate_shears, forces.ultimate_shear, at=at)


def _lines(writer: Writer[Analysis], chapter: Chapter, wanted: Sequence[tuple[str, int | None]]) -> None:
    """The influence lines of the places that are worked, with each moving load on them."""
    moving = [effect for effect in writer.member.forces.effects if isinstance(effect, LiveEffect) and effect.placings]
    if not moving:
        return
    usual = writer.member.along.zones.positive_shear
    shown = [(name + "_min" * (name == "shear" and not usual[at]), at) for name, at in wanted if at is not None]
    chapter.heading(say("structure.lines_heading"))
    chapter.text(say("structure.method_lines"))
    for name, at in shown:
        effect = name.removesuffix("_min")
        caption = writer.worked_at(f"structure.ordinates_{effect}", at)
        size = 1e3 if effect == "moment" else 1
        ordinate_table(
            chapter, writer.structure, caption, moving[0].placings[name].lines, at, size, writer.places.x[at]
        )
    for load in moving:
        panels = [(load.placings[name], at, writer.worked_at(f"structure.line_{name}", at), name) for name, at in shown]
        chapter.figure(say("structure.lines_figure", load=load.label), partial(_line_plots, writer, panels), height=34)


def _line_plots(writer: Writer[Analysis], panels: Sequence[tuple[Placing, int, Words, str]]) -> list[Plot]:
    plots, supports = list[Plot](), writer.structure.supports / 1e3
    for placing, row, title, name in panels:
        effect = name.removesuffix("_min")
        x, line = placing.lines.nodes[row] / 1e3, placing.lines.ordinates[row] / (1e3 if effect == "moment" else 1)
        adverse = placing.sign * np.maximum(placing.sign * line, 0)
        if placing.reach:
            adverse = np.where(np.clip(x * 1e3, *placing.reach) == x * 1e3, adverse, 0)
        items: list[Item] = [Band(x, 0 * x, adverse, say("structure.loaded"))] if placing.spread else []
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
    moments = [writer.curve(forces.moment[category], say(f"load.category_{category}")) for category in MARKS]
    curves = [writer.curve(forces.shear[category], say(f"load.category_{category}")) for category in MARKS]
    moments.append(writer.curve(forces.service, say("load.all"), "heavy"))
    totals: list[Operand] = [sum(forces.shear.values())]
    if not writer.structure.is_plain:
        moments += [writer.curve(forces.moment_min, number=3), writer.curve(forces.service_min, style="heavy")]
        curves[-1:] = [writer.curve(live, say("load.category_live"), number=3) for live in forces.signed_shears]
        sustained = totals[0] - forces.shear["live"] + forces.secondary.shear
        totals = [sustained + live for live in forces.signed_shears]
    curves += [writer.curve(shears.formula("shear", "S", total, "kN"), say("load.all"), "heavy") for total in totals]
    return [
        along_plot(moments, say("load.axis_moment"), last=False, downward=True),
        along_plot(curves, say("load.axis_shear")),
    ]
