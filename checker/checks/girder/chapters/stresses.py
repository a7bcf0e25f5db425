"""The chapter of combined stresses and their checks."""

import numpy as np

from checker.checks.girder.chapters.common import Writer, first_present
from checker.checks.girder.chapters.stress_figures import add_curves, add_diagrams
from checker.checks.girder.cracked import Cracked
from checker.checks.girder.criteria import Criterion
from checker.checks.girder.history import SteelStresses
from checker.checks.girder.stress_checks import BEAM, tendon_options
from checker.sheet.chapter import Chapter
from checker.sheet.digits import with_unit
from checker.sheet.value import Value, distinct
from checker.wording import say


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
        if state.name == "preflexion":
            continue
        worked_before = state.name in ("transfer", "deck_cast", "loaded")
        chapter.work(*state.of(*BEAM) if worked_before else state.stresses.values(), at=at)
    add_diagrams(writer, chapter)

    chapter.heading(say("girder.along"))
    writer.states(chapter, say("stress.table"), states)
    add_curves(writer, chapter)
    if checks.deck_tension:
        forces = np.array([value.number for value in writer.grid.stress.deck_tension]).max(axis=0)
        where = f"{writer.grid.along.x[np.argmax(forces)] / 1e3:.3f}"
        chapter.text(
            say("stress.deck_tension_text", force=with_unit(forces.max(), "kN"), x=where)
            if forces.max()
            else say("stress.no_deck_tension")
        )
        groups = [(value.context[0], [value]) for value in checks.deck_tension if value.number.any()]
        if groups:
            rows = writer.rows("", where=sum(value.number for value in checks.deck_tension) != 0)
            chapter.table_along(say("stress.deck_tension_table"), writer.places, groups, rows)
    if girder.tendons:
        _steel(writer, chapter)
        if girder.pc_class == "III":
            _cracked(writer, chapter)
        _tendons(writer, chapter)
    _verdicts(writer, chapter)


def steel_tables(writer: Writer, chapter: Chapter, steel: SteelStresses, at: int, *, work: bool) -> None:
    """How each steel comes to its stress at zero concrete stress."""
    for layers, start in writer.history.kinds:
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
            writer.run.not_applicable("cracking", say("cracked.none"))
        else:
            writer.needs_shape(chapter, "cracked.steel_increase", say("cracked.check"))
        return
    governing = writer.shown.criteria["cracked.steel_increase"].governing(at).demand
    cracked = next(state for state in checks.cracked.values() if state.steel_increase is governing)
    chapter.heading(writer.worked_at("cracked.title", at))
    chapter.text(say("cracked.method"))
    if at != writer.at or cracked.steel is not writer.history.steel:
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
    for layers, start in history.kinds:
        between += cracked.layers[start + first_present(layers, at)]
    equations = [(cracked.tension, cracked.compression), (cracked.couple, history.forces.service)]
    between += [cracked.compression, cracked.compression_depth]
    chapter.root([cracked.axis, cracked.curvature], equations, between, at=at)
    for layers, start in history.kinds:
        if len(layers) > 1:
            writer.by_layer(chapter, "cracked.layer_table", at, layers, cracked.layers[start : start + len(layers)])
    chapter.work(cracked.concrete_stress, *cracked.deck_values, cracked.tendon_stress, cracked.steel_increase, at=at)


def _steel(writer: Writer, chapter: Chapter) -> None:
    chapter.heading(writer.worked_at("stress.steel_heading", writer.at))
    chapter.text(say("stress.steel_method"))
    steel_tables(writer, chapter, writer.history.steel, writer.at, work=True)


def _tendons(writer: Writer, chapter: Chapter) -> None:
    history, stresses, at = writer.history, writer.shown.stress.tendon_stresses, writer.at
    tendons, prestress = history.sections.tendons, history.prestress
    assert prestress
    chapter.heading(say("stress.tendon_heading"))
    cracked = writer.shown.stress.cracked.get("service")
    if not (cracked and cracked.cracks[at]):
        chapter.text(say("stress.tendon_example", place=writer.label(at)))
        chapter.work(stresses[first_present(tendons, at)], at=at)
    chapter.work(*distinct(tendon.data.service_limit for tendon in tendons if tendon.data.service_limit.formula))
    at = writer.study.governing["stress.service.tendon"]
    rows = [
        [tendon.level, effective, present, stress, tendon.data.service_limit]
        for tendon, effective, present, stress in zip(
            tendons, prestress.effective.each, history.steel.present, stresses, strict=False
        )
    ]
    writer.by_layer(chapter, "stress.service_table", at, tendons, rows)
    if writer.girder.deck:
        _tendons_when_new(writer, chapter)


def _tendons_when_new(writer: Writer, chapter: Chapter) -> None:
    """The service limit is for the stress after all losses. A higher stress before them is shown, and warned of."""
    chapter.text(say("stress.tendon_early"))
    pairs = zip(writer.history.steel_when_new.present, tendon_options(writer.shown.stress, early=True), strict=False)
    rows = [[present, option.demand, option.limit] for present, option in pairs]
    writer.by_layer(chapter, "stress.early_table", writer.at, writer.history.sections.tendons, rows)
    options = tendon_options(writer.grid.stress, early=True)
    early = Criterion("stress.service_early.tendon", say("stress.early_table"), "<=", options)
    index = int(early.severity.argmax())
    if early.severity[index] > 0:
        worst = early.governing(index)
        warning = say(
            "stress.tendon_early_high",
            id=worst.label,
            stress=with_unit(worst.demand.number[index], "N/mm2"),
            x=f"{writer.grid.along.x[index] / 1e3:.3f}",
            limit=worst.limit.quoted(),
        )
        chapter.note(warning)
        writer.sheet.warnings.append(warning)


def _verdicts(writer: Writer, chapter: Chapter) -> None:
    chapter.heading(say("sheet.verdicts"))
    checks = [*writer.study.checks("stress"), *writer.study.checks("cracked")]
    derived = [
        check.demand for check in checks if check.id.endswith(("strength", "steel", "steel_compression", "steel_yield"))
    ]
    chapter.work(*distinct(value for value in derived if value.known))
    for check in checks:
        chapter.check(check)
