"""The chapter of combined stresses and their checks."""

from collections.abc import Sequence

import numpy as np

from checker.checks.girder.analysis import Analysis, PreflexAnalysis, PrestressedAnalysis
from checker.checks.girder.criteria import Criterion
from checker.checks.girder.member.increments import State
from checker.checks.girder.member.states import SteelStresses
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.girder.stress.criteria import tendon_options
from checker.checks.girder.stress.figures import add_curves, add_diagrams
from checker.checks.girder.stress.limits import BEAM
from checker.checks.girder.writer import Writer, first_present
from checker.sheet.chapter import Chapter
from checker.sheet.digits import with_unit
from checker.sheet.value import Value, distinct
from checker.wording import Words, say


def write(writer: Writer[PrestressedAnalysis]) -> None:
    checks, pc_class = writer.shown.stress, writer.girder.pc_class
    method = [say("stress.method"), say(f"stress.rule_{pc_class}")]
    if pc_class == "III" and writer.shown.member.two_sided:
        method.append(say("stress.rule_III_hogging"))
    if any(state.name == "factored" for state in checks.extra_states):
        method.append(say("stress.method_factored"))
    chapter = _opened(writer, method)
    _combined(writer, chapter, checks.extra_states)
    if checks.corners and checks.corners.stresses:
        at = writer.study.governing["stress.transfer.tension"]
        chapter.heading(writer.worked_at("stress.corners_heading", at))
        chapter.text(say("stress.method_corners"))
        chapter.work(*checks.corners.working, at=at)
        chapter.table_along(say("stress.corners_heading"), writer.places, checks.corners.stresses)
    _steel(writer, chapter)
    if pc_class == "III":
        _cracked(writer, chapter)
    _tendons(writer, chapter)
    _verdicts(writer, chapter)


def write_preflexed(writer: Writer[PreflexAnalysis]) -> None:
    member, chapter = writer.shown.member, _opened(writer, [say("stress.method_preflex")])
    chapter.heading(writer.worked_at("stress.cracking_heading", writer.at))
    chapter.text(say("stress.method_cracking"))
    chapter.work(*member.handed, at=writer.at)
    increments = member.some("cracking_loaded", "cracking_permanent")
    chapter.work(*(stress for increment in increments for stress in increment.of("steel_bottom")), at=writer.at)
    writer.states(chapter, say("stress.cracking_heading"), increments)
    _combined(writer, chapter, [])
    _verdicts(writer, chapter)


def _opened(writer: Writer[Analysis], method: Sequence[Words]) -> Chapter:
    return writer.chapter("stress", *method, *([say("stress.method_deck")] if writer.girder.deck else []))


def _combined(writer: Writer[Analysis], chapter: Chapter, extra_states: Sequence[State]) -> None:
    chapter.heading(writer.worked_at("stress.combined", writer.at))
    states = [*writer.member.states.values(), *extra_states]
    for state in (state for state in states if state.name != "preflexion"):
        worked_before = state.name in ("transfer", "deck_cast", "loaded")
        chapter.work(*state.of(*BEAM) if worked_before else state.stresses.values(), at=writer.at)
    add_diagrams(writer, chapter)

    chapter.heading(say("girder.along"))
    writer.states(chapter, say("stress.table"), states)
    add_curves(writer, chapter)
    if (deck := writer.shown.stress.deck) and writer.grid.stress.deck:
        forces = np.array([value.number for value in writer.grid.stress.deck.tension]).max(axis=0)
        where = f"{writer.grid.frame.along.x[np.argmax(forces)] / 1e3:.3f}"
        chapter.text(
            say("stress.deck_tension_text", force=with_unit(forces.max(), "kN"), x=where)
            if forces.max()
            else say("stress.no_deck_tension")
        )
        if groups := [(value.context[0], [value]) for value in deck.tension if value.number.any()]:
            rows = writer.rows("", where=sum(value.number for value in deck.tension) != 0)
            chapter.table_along(say("stress.deck_tension_table"), writer.places, groups, rows)


def steel_tables(
    writer: Writer[PrestressedAnalysis], chapter: Chapter, steel: SteelStresses, at: int, *, work: bool
) -> None:
    """How each steel comes to its stress at zero concrete stress."""
    for layers, start in writer.shown.member.sections.kinds:
        own = [values[start : start + len(layers)] for values in (steel.present, steel.concrete, steel.unloaded)]
        if work:
            chapter.work(*(values[first_present(layers, at)] for values in own), at=at)
        rows = [
            [layer.area, layer.level, getattr(layer, "slope", None), *values]
            for layer, *values in zip(layers, *own, strict=True)
        ]
        writer.by_layer(chapter, "stress.rebar_table" if start else "stress.tendon_table", at, layers, rows)


def _cracked(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    checks, governing = writer.shown.stress, writer.study.governing
    keys = [key for key in ("cracked.steel_increase", "cracked.hogging.steel_increase") if key in governing]
    if not keys:
        chapter.heading(say("cracked.title"))
        if checks.cracked:
            chapter.text(say("cracked.none"))
            writer.run.not_applicable("cracking", say("cracked.none"))
        else:
            writer.needs_shape(chapter, "cracked.steel_increase", say("cracked.check"))
    for key in keys:
        at = governing[key]
        demand = writer.shown.criteria[key].governing(at).demand
        cracked = next(state for state in checks.cracked if state.steel_increase is demand)
        chapter.heading(writer.worked_at("cracked.title", at))
        chapter.text(say("cracked.method" if cracked.side.sign > 0 else "cracked.method_hogging"))
        if at != writer.at or cracked.steel is not writer.shown.member.steel:
            steel_tables(writer, chapter, cracked.steel, at, work=False)
        chapter.work(cracked.moment if cracked.moment.id.endswith("early") else None, at=at)
        _work_cracked(writer, chapter, cracked, at)
    for state in checks.cracked:
        values = [state.axis, state.curvature, state.concrete_stress, *state.deck_values, state.tendon_stress]
        if rows := [index for index in writer.places.in_order() if state.cracks[index]]:
            caption = say("cracked.table", state=state.state.label)
            chapter.table_along(caption, writer.places, [*values, state.steel_increase], rows)


def _work_cracked(writer: Writer[PrestressedAnalysis], chapter: Chapter, cracked: Cracked, at: int) -> None:
    member, between = writer.shown.member, list[Value]()
    for layers, start in member.sections.kinds:
        between += cracked.layers[start + first_present(layers, at)]
    equations = [(cracked.tension, cracked.compression), (cracked.couple, cracked.moment)]
    between += [cracked.compression, cracked.compression_depth]
    chapter.root([cracked.axis, cracked.curvature], equations, between, at=at)
    for layers, start in member.sections.kinds:
        if len(layers) > 1:
            writer.by_layer(chapter, "cracked.layer_table", at, layers, cracked.layers[start : start + len(layers)])
    chapter.work(cracked.concrete_stress, *cracked.deck_values, cracked.tendon_stress, cracked.steel_increase, at=at)


def _steel(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    chapter.heading(writer.worked_at("stress.steel_heading", writer.at))
    chapter.text(say("stress.steel_method"))
    steel_tables(writer, chapter, writer.shown.member.steel, writer.at, work=True)


def _tendons(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    member, stresses, at = writer.shown.member, writer.shown.stress.tendon_stresses, writer.at
    tendons, prestress = member.sections.tendons, member.prestress
    chapter.heading(say("stress.tendon_heading"))
    if not any(state.cracks[at] for state in writer.shown.stress.cracked):
        chapter.text(say("stress.tendon_example", place=writer.label(at)))
        chapter.work(stresses[first_present(tendons, at)], at=at)
    chapter.work(*distinct(tendon.data.service_limit for tendon in tendons if tendon.data.service_limit.formula))
    at = writer.study.governing["stress.service.tendon"]
    rows = [
        [tendon.level, effective, present, stress, tendon.data.service_limit]
        for tendon, effective, present, stress in zip(
            tendons, prestress.effective.each, member.steel.present, stresses, strict=False
        )
    ]
    writer.by_layer(chapter, "stress.service_table", at, tendons, rows)
    if writer.girder.deck:
        _tendons_when_new(writer, chapter)


def _tendons_when_new(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    """The service limit is for the stress after all losses. A higher stress before them is shown, and warned of."""
    chapter.text(say("stress.tendon_early"))
    pairs = zip(
        writer.shown.member.steel_when_new.present,
        tendon_options(writer.shown.member, writer.shown.stress.cracked, "loaded"),
        strict=False,
    )
    rows = [[present, option.demand, option.limit] for present, option in pairs]
    writer.by_layer(chapter, "stress.early_table", writer.at, writer.shown.member.sections.tendons, rows)
    options = tendon_options(writer.grid.member, writer.grid.stress.cracked, "loaded")
    early = Criterion("stress.service_early.tendon", say("stress.early_table"), "<=", options)
    index = int(early.severity.argmax())
    if early.severity[index] > 0:
        worst = early.governing(index)
        warning = say(
            "stress.tendon_early_high",
            id=worst.label,
            stress=with_unit(worst.demand.number[index], "N/mm2"),
            x=f"{writer.grid.frame.along.x[index] / 1e3:.3f}",
            limit=worst.limit.quoted(),
        )
        chapter.note(warning)
        writer.sheet.warnings.append(warning)


def _verdicts(writer: Writer[Analysis], chapter: Chapter) -> None:
    chapter.heading(say("sheet.verdicts"))
    checks = [*writer.study.checks("stress"), *writer.study.checks("cracked")]
    derived = [
        check.demand for check in checks if check.id.endswith(("strength", "steel", "steel_compression", "steel_yield"))
    ]
    derived += [check.limit for check in checks if check.id.endswith("deck_compression") and check.limit.formula]
    chapter.work(*distinct(value for value in derived if value.known))
    for check in checks:
        chapter.check(check)
