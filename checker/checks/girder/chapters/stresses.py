"""The chapter of combined stresses and their checks."""

import numpy as np

from checker.checks.girder.chapters.common import Writer, along_plot, first_present
from checker.checks.girder.cracked import Cracked
from checker.checks.girder.history import SteelStresses
from checker.checks.girder.stress_checks import BEAM, DECK, GIRDER
from checker.checks.girder.stresses import State
from checker.sheet.chapter import Chapter
from checker.sheet.digits import in_unit
from checker.sheet.figure import Item, Label, Line, Plot, Shape
from checker.sheet.value import Value
from checker.wording import as_words, say


def write(writer: Writer) -> None:
    history, girder, checks, at = writer.history, writer.girder, writer.shown.stress, writer.at
    method = (
        [say("stress.method_preflex")] if girder.beam else [say("stress.method"), say(f"stress.rule_{girder.pc_class}")]
    )
    if girder.deck:
        method.append(say("stress.method_deck"))
    if any(state.name == "factored" for state in checks.extra_states):
        method.append(say("stress.method_factored"))
    chapter = writer.chapter("stress", *method)

    chapter.heading(writer.worked_at("stress.combined", at))
    states = [*history.states.values(), *checks.extra_states]
    for state in states:
        worked_before = state.name in ("transfer", "deck_cast", "loaded")
        chapter.work(*state.of(*BEAM) if worked_before else state.stresses.values(), at=at)
    chapter.figure(
        writer.worked_at("stress.diagram", at),
        lambda: _diagrams(writer),
        columns=min(len(_drawn(writer)), 3),
        height=44,
    )

    chapter.heading(say("girder.along"))
    writer.states(chapter, say("stress.table"), states)
    chapter.figure(say("stress.figure"), lambda: _along(writer), height=40)
    if checks.deck_tension:
        chapter.text(say("stress.deck_tension_text"))
        groups = [(value.context[0], [value]) for value in checks.deck_tension]
        chapter.table_along(say("stress.deck_tension_table"), writer.places, groups, writer.rows("stress.composite"))
    if girder.tendons and girder.pc_class == "III":
        _cracked(writer, chapter)
    if girder.tendons:
        _tendons(writer, chapter)
    _verdicts(writer, chapter)


def steel_tables(writer: Writer, chapter: Chapter, steel: SteelStresses, at: int, *, work: bool) -> None:
    """How each steel comes to its stress at zero concrete stress."""
    sections = writer.history.sections
    count = len(sections.tendons)
    for layers, start in ((sections.tendons, 0), (sections.rebars, count)):
        if not layers:
            continue
        own = [values[start : start + len(layers)] for values in (steel.present, steel.concrete, steel.unloaded)]
        if work:
            chapter.work(*(values[first_present(layers, at)] for values in own), at=at)
        rows = [
            [layer.area, layer.level, getattr(layer, "slope", None), *values]
            for layer, *values in zip(layers, *own, strict=True)
        ]
        writer.by_layer(chapter, "stress.rebar_table" if start else "stress.tendon_table", at, layers, rows)


def _cracked(writer: Writer, chapter: Chapter) -> None:
    checks = writer.shown.stress
    at = writer.study.governing.get("cracked.steel_increase")
    if at is None:
        chapter.heading(say("cracked.title"))
        if checks.cracked:
            chapter.text(say("cracked.none"))
        else:
            writer.needs_shape(chapter, "cracked.steel_increase", say("cracked.check"))
        return
    governing = writer.shown.criteria["cracked.steel_increase"].governing(at).demand
    cracked = next(state for state in checks.cracked.values() if state.steel_increase is governing)
    chapter.heading(writer.worked_at("cracked.title", at))
    chapter.text(say("cracked.method"))
    steel_tables(writer, chapter, cracked.steel, at, work=False)
    _work_cracked(writer, chapter, cracked, at)
    for state in checks.cracked.values():
        values = [
            state.axis,
            state.curvature,
            state.concrete_stress,
            *state.deck_values,
            state.tendon_stress,
            state.steel_increase,
        ]
        rows = [index for index in writer.places.in_order() if state.cracks[index]]
        if rows:
            chapter.table_along(say("cracked.table", state=say(f"stress.{state.name}")), writer.places, values, rows)


def _work_cracked(writer: Writer, chapter: Chapter, cracked: Cracked, at: int) -> None:
    history, between = writer.history, list[Value]()
    kinds = [
        (layers, start)
        for layers, start in ((history.sections.tendons, 0), (history.sections.rebars, len(history.sections.tendons)))
        if layers
    ]
    for layers, start in kinds:
        between += cracked.layers[start + first_present(layers, at)]
    equations = [(cracked.tension, cracked.compression), (cracked.couple, history.forces.service)]
    between += [cracked.compression, cracked.compression_depth]
    chapter.root([cracked.axis, cracked.curvature], equations, between, at=at)
    for layers, start in kinds:
        if len(layers) > 1:
            writer.by_layer(chapter, "cracked.layer_table", at, layers, cracked.layers[start : start + len(layers)])
    chapter.work(cracked.concrete_stress, *cracked.deck_values, cracked.tendon_stress, cracked.steel_increase, at=at)


def _tendons(writer: Writer, chapter: Chapter) -> None:
    history, stresses, at = writer.history, writer.shown.stress.tendon_stresses, writer.at
    tendons, prestress = history.sections.tendons, history.prestress
    assert prestress
    chapter.heading(writer.worked_at("stress.steel_heading", at))
    chapter.text(say("stress.steel_method"))
    steel_tables(writer, chapter, history.steel, at, work=True)
    cracked = writer.shown.stress.cracked.get("service")
    chapter.work(None if cracked and cracked.cracks[at] else stresses[first_present(tendons, at)], at=at)
    at = writer.study.governing["stress.service.tendon"]
    rows = [
        [tendon.level, effective, present, stress, tendon.data.service_limit]
        for tendon, effective, present, stress in zip(
            tendons, prestress.effective.each, history.steel.present, stresses, strict=False
        )
    ]
    writer.by_layer(chapter, "stress.service_table", at, tendons, rows)


def _verdicts(writer: Writer, chapter: Chapter) -> None:
    chapter.heading(say("sheet.verdicts"))
    checks = [*writer.study.checks("stress"), *writer.study.checks("cracked")]
    limits = {
        check.limit.id: check.limit
        for check in checks
        if check.limit.formula and not check.limit.id.startswith("basis")
    }
    derived = [
        check.demand for check in checks if check.id.endswith(("strength", "steel", "steel_compression", "steel_yield"))
    ]
    chapter.work(*(value for value in (*limits.values(), *derived) if value.known))
    for check in checks:
        chapter.check(check)


def _drawn(writer: Writer) -> list[State]:
    return [state for name, state in writer.history.states.items() if name != "loaded" and "_min" not in name]


def _diagrams(writer: Writer) -> list[Plot]:
    """The stress over the depth, stage by stage. Steel stresses are drawn at a tenth, with compression to the right."""
    at, edges = writer.at, {edge.name: edge for edge in writer.history.sections.edges}
    levels = {
        name: float(edge.level.at(at).shown) if isinstance(edge.level, Value) else 0.0 for name, edge in edges.items()
    }
    scales = {GIRDER: 1.0, DECK: 1.0, BEAM: -0.1}
    drawn = [
        [(part, [float(v.at(at)) for v in state.of(*part)]) for part in scales if state.of(*part)]
        for state in _drawn(writer)
    ]
    reach = np.nan_to_num([scales[part] * stress for parts in drawn for part, stresses in parts for stress in stresses])
    low, high = min(reach.min(), 0), max(reach.max(), 0)
    top, plots = max(levels.values()), []
    for state, parts in zip(_drawn(writer), drawn, strict=True):
        items: list[Item] = [
            Line([low - 0.3 * (high - low), high + 0.3 * (high - low)], [-0.1 * top, 1.1 * top], style="unseen")
        ]
        for part, stresses in parts:
            x, y = np.nan_to_num(stresses) * scales[part], [levels[edge] for edge in part]
            if part == BEAM:
                items.append(Line([0, *x, 0], [y[0], *y, y[1]], say("stress.steel_tenth"), "heavy"))
            else:
                items.append(
                    Shape([(0, y[0]), *zip(x, y, strict=True), (0, y[1])], "deck" if part == DECK else "shade")
                )
            for edge, stress, across, level in zip(part, stresses, x, y, strict=True):
                text = as_words(f"{stress:.0f}" if part == BEAM else in_unit(stress, "N/mm2").replace("e", "E")[:6])
                if part == BEAM:
                    items.append(Label(min(across, 0), level, text, "left"))
                else:
                    inward = (
                        0.035 * top * (-1 if edge == "top" and len(edges) > 2 else 1 if edge == "deck_bottom" else 0)
                    )
                    items.append(Label(max(x.max() if inward else across, 0), level + inward, text, "right"))
        items.append(Line([0, 0], [0, top], style="thin"))
        plots.append(Plot(items, title=state.label))
    return plots


def _along(writer: Writer) -> list[Plot]:
    history, criteria, plots = writer.grid.history, writer.grid.criteria.values(), []
    states = [state for name, state in history.states.items() if name != "loaded"]
    panels = [("top",), ("bottom",), *([BEAM] if writer.girder.beam else []), *([DECK] if writer.girder.deck else [])]
    for panel in panels:
        items: list[Item] = []
        limits: set[float] = set()
        for number, state in enumerate(states):
            for value in state.of(*panel):
                items.append(writer.curve(value, state.label, number=number))
                limits |= {float(o.limit) for c in criteria for o in c.options if o.demand is value and o.limit.known}
        if panel == BEAM and (compression := writer.girder.spec.limits.steel_compression):
            limits.add(-compression)
        ends = np.array(writer.girder.extent) / 1e3
        items += [Line(ends, [limit] * 2, say("sheet.limit"), "limit") for limit in sorted(limits)]
        plots.append(along_plot(items, say(f"stress.axis_{panel[0]}"), last=panel is panels[-1]))
    return plots
