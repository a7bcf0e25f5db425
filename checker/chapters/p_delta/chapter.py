"""The chapter of the external cable."""

from checker.chapters.girder.drawings import section_table
from checker.chapters.girder.section_drawing import section_items
from checker.chapters.p_delta import figures
from checker.checks.p_delta import CableResults
from checker.checks.p_delta.sensitivity import Sensitivity, Trial
from checker.checks.p_delta.states import ReportedStates
from checker.checks.p_delta.structure import Structure
from checker.checks.p_delta.verdicts import Verdicts
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.digits import as_typed
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.sheet.verdict import NotChecked
from checker.wording import Symbol, as_words, join, say

_MOST_WORKED = 5  # of the deflections in `report_at`


def write_chapter(book: Book, results: CableResults) -> None:
    structure, solution = results.structure, results.outcome
    book.cite(say("p_delta.reference"))
    _conditions(book, structure)
    chapter = book.chapter("p_delta", say("p_delta.title"))
    chapter.text(say("p_delta.method"))
    chapter.note(say("p_delta.limits"))
    if isinstance(solution, NotChecked):
        chapter.check(solution)
        return
    states = solution.states
    _start(chapter, structure)
    _cable(chapter, structure)
    _models(chapter, states)
    _decompression(chapter, states)
    _path(chapter, states)
    _in_service(chapter, structure, states, solution.verdicts)
    _ultimate(chapter, states)
    _sensitivity(chapter, solution.sensitivity, states.required_factor)
    chapter.heading(say("sheet.verdicts"))
    for verdict in solution.verdicts.in_order:
        chapter.check(verdict)
    _annex(book.annex("papers"), structure, states)


def _derived(*values: Value) -> list[Value]:
    """Those that have a formula to work, and are not simply given."""
    return [value for value in values if value.formula]


def _conditions(book: Book, structure: Structure) -> None:
    side, drawings = as_typed(structure.rigging.spec.side_span), book.drawings
    book.facts += [
        (say("p_delta.fact_type"), say("p_delta.type")),
        (say("p_delta.fact_spans"), as_words(f"{side} + {as_typed(structure.spec.span)} + {side}")),
        (say("p_delta.fact_method"), say("p_delta.by_kono")),
    ]
    drawings.figure(say("p_delta.elevation"), lambda: figures.elevation(structure), height=36)
    section = structure.spec.section[0]
    if not section.properties:
        plot = Plot(section_items({"girder": section.rings()}), to_scale=True)
        drawings.figure(say("p_delta.section_figure"), lambda: [plot], height=48)
        section_table(drawings, [("girder", [section])])


def _start(chapter: Chapter, structure: Structure) -> None:
    girder, loads = structure.girder, structure.loads
    chapter.heading(say("p_delta.start_heading"))
    chapter.text(say("p_delta.start", dead=loads.dead.quoted(), live=loads.live.quoted()))
    chapter.work(*girder.measured, girder.stiffness, girder.axial_stress, *girder.decompression.values())
    chapter.work(*_derived(*loads.intensities), loads.dead, loads.live, loads.balanced, loads.lift)


def _cable(chapter: Chapter, structure: Structure) -> None:
    steel, points = structure.law.steel, (structure.law.at_yield, structure.law.at_ultimate)
    is_derived = any(point.strain_gained for point in points)
    chapter.heading(say("p_delta.cable_heading"))
    chapter.text(say("p_delta.cable_derived" if is_derived else "p_delta.cable_given"))
    chapter.work(*_derived(steel.area, steel.tensile_strength))
    for point in points:
        chapter.work(point.force, point.strain_gained, *_derived(point.deflection), point.lift)


def _models(chapter: Chapter, states: ReportedStates) -> None:
    models = states.path.models
    worked = models.cracked_twice
    chapter.heading(say("p_delta.models_heading"))
    chapter.text(say(f"p_delta.models_{models.first.section}_first"))
    chapter.figure(say("p_delta.models_figure"), lambda: figures.spring_models(models), columns=3, height=34)
    chapter.work(*_derived(states.cracked_ratio, states.cracked_length), *models.springs)
    columns = [
        Column(say("p_delta.model_heading")),
        Column(say("p_delta.spring_ends")),
        Column(say("p_delta.spring_middle")),
        Column(like=worked.alpha_1.renamed("α_1")),
        Column(like=worked.alpha_2.renamed("α_2")),
        Column(like=worked.factor.renamed("f")),
    ]
    rows: list[list[Cell]] = []
    for model in models.in_order:
        middle = Symbol(model.middle_spring.symbol) if model.middle_spring else say("p_delta.no_spring")
        rows.append([model.label, Symbol(model.end_spring.symbol), middle, *model.values])
    chapter.table(say("p_delta.models_table"), columns, rows)
    chapter.text(say("p_delta.models_worked"))
    chapter.work(*worked.values)


def _decompression(chapter: Chapter, states: ReportedStates) -> None:
    chapter.heading(say("p_delta.decompression_heading"))
    chapter.text(say("p_delta.decompression_method"))
    for point in (states.path.models.first, states.path.models.second):
        chapter.work(point.added_moment, point.deflection, point.whole, point.support)


def _path(chapter: Chapter, states: ReportedStates) -> None:
    state = states.state
    chapter.heading(say("p_delta.path_heading"))
    repeats = not states.reaches_required and states.places.x[states.required] == states.end
    rows = [row for row in states.places.in_order() if not (repeats and row == states.required)]
    loads = [state.deflection, state.force, state.lift, state.girder_load, state.cable_share]
    loads += [state.load_factor_first_order, state.load_factor]
    chapter.table_along(say("p_delta.loads_table"), states.places, loads, rows, say("p_delta.state"))
    moments = [
        (say("p_delta.group_first"), [state.support_first_order, state.span_first_order, state.first_order]),
        (say("p_delta.group_second"), [state.second_order, state.support_moment, state.span_moment]),
    ]
    caption, sums = say("p_delta.moments_table"), [Sum(total=3, plus=(1, 2)), Sum(total=3, plus=(4, 5, 6))]
    chapter.table_along(caption, states.places, [*moments, state.moment_share], rows, say("p_delta.state"), across=sums)
    if states.not_reached:
        chapter.note(say("p_delta.not_reached", names=join(states.not_reached)))
    chapter.figure(say("p_delta.path_figure"), lambda: figures.load_path(states), height=54)


def _in_service(chapter: Chapter, structure: Structure, states: ReportedStates, verdicts: Verdicts) -> None:
    state, at = states.state, states.cracking
    chapter.heading(say("p_delta.service_heading"))
    chapter.text(say("p_delta.service_method"))
    if at != states.ultimate:
        chapter.work(state.force, state.lift, state.second_order, state.girder_load, state.load_factor, at=at)
    if reverse := verdicts.reverse:
        chapter.text(say("p_delta.reverse_method"))
        chapter.work(reverse.demand, reverse.limit)
    chapter.text(say("p_delta.stress_method"))
    if stress := verdicts.cable_stress:
        chapter.work(*_derived(structure.law.steel.yield_strength), stress.demand, stress.limit)


def _ultimate(chapter: Chapter, states: ReportedStates) -> None:
    state, at, required = states.state, states.ultimate, states.required
    chapter.heading(say("p_delta.ultimate_heading"))
    chapter.text(say("p_delta.ultimate_method"))
    criterion = say(f"p_delta.ends_{states.criterion}")
    chapter.text(say("p_delta.ended_by", criterion=criterion, deflection=state.deflection.at(at).quoted()))
    first_order = state.first_order, state.support_first_order, state.span_first_order
    if states.criterion != "cable":
        chapter.work(state.force, state.lift, at=at)
    chapter.work(*first_order, at=at)
    chapter.work(state.second_order, state.support_moment, state.span_moment, at=at)
    chapter.work(state.girder_load, state.load_factor, at=at)
    if states.capacity:
        key = "strength_method" if states.reaches_required else "strength_short"
        chapter.text(say(f"p_delta.{key}", deflection=state.deflection.at(required).quoted()))
        if states.places.x[required] != states.end:
            chapter.work(*first_order, at=required)


def _sensitivity(chapter: Chapter, sensitivity: Sensitivity, required: Value) -> None:
    def values(trial: Trial) -> list[Value]:
        return [trial.cracked_ratio, trial.cracked_length, trial.deflection, trial.load_factor]

    chapter.heading(say("p_delta.sensitivity_heading"))
    chapter.text(say("p_delta.sensitivity", least=sensitivity.least.quoted(), most=sensitivity.most.quoted()))
    if sensitivity.warning:
        chapter.note(sensitivity.warning)
    columns = [
        *(Column(like=value) for value in values(sensitivity.trials[0])),
        Column(say("p_delta.against", required=required.quoted()), width=1.3, centred=True),
        Column(say("p_delta.criterion"), width=2.2),
    ]
    rows: list[list[Cell]] = []
    for trial in sensitivity.trials:
        margin = float(trial.load_factor) - float(required)  # NaN if either is unknown, and then there is no word
        word = say("p_delta.reached") if margin >= 0 else say("p_delta.short") if margin < 0 else None
        rows.append([*values(trial), word, say(f"p_delta.short_{trial.criterion}")])
    chapter.table(say("p_delta.sensitivity_heading"), columns, rows)


def _annex(annex: Chapter, structure: Structure, states: ReportedStates) -> None:
    state, index = states.state, states.index
    annex.heading(say("p_delta.annex_heading"))
    annex.figure(say("p_delta.cable_figure"), lambda: figures.cable_law(states), columns=2, height=46)
    annex.figure(say("p_delta.shares_figure"), lambda: figures.shares(states), columns=3, height=48)
    annex.work(state.load_factor_first_order, state.moment_share, state.cable_share, at=states.ultimate)
    for name in [name for name in structure.rigging.spec.report_at if name in index][:_MOST_WORKED]:
        annex.heading(say("p_delta.state_heading", name=name, deflection=state.deflection.at(index[name]).quoted()))
        annex.work(*state.working, at=index[name])
