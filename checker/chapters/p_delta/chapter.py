"""The chapter of the external cable."""

from checker.chapters.girder.drawings import section_items, section_table
from checker.chapters.p_delta import figures
from checker.chapters.p_delta.service import service_checks
from checker.checks.common.run import Run
from checker.checks.p_delta.limit_states import LimitStates
from checker.checks.p_delta.structure import Structure
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.digits import as_typed
from checker.sheet.figure import Plot
from checker.sheet.verdict import NotChecked
from checker.wording import Symbol, as_words, join, say

_MOST_WORKED = 5  # of the deflections in `report_at`


def write_chapter(run: Run, book: Book, structure: Structure) -> None:
    book.cite(say("p_delta.reference"))
    run.sheet.remarks.append(say("p_delta.scope"))
    _conditions(run, book, structure)
    chapter = book.chapter("p_delta", say("p_delta.title"))
    chapter.text(say("p_delta.method"))
    chapter.note(say("p_delta.limits"))
    needed = (*structure.at_yield, *structure.at_ultimate, *structure.decompression.values())
    if unknown := next((value for value in needed if not value.known), None):
        chapter.check(NotChecked("p_delta.load_factor", say("p_delta.check_load_factor"), unknown.why_unknown()))
        return
    states = LimitStates(run, structure)
    checks = states.checks()

    chapter.heading(say("p_delta.start_heading"))
    chapter.text(say("p_delta.start", dead=structure.dead.quoted(), live=structure.live.quoted()))
    chapter.work(*structure.girder_working, structure.dead, structure.live, structure.balanced, structure.lift)
    chapter.heading(say("p_delta.cable_heading"))
    chapter.text(say("p_delta.cable_derived" if structure.derived else "p_delta.cable_given"))
    chapter.work(*structure.cable_working)
    _models(chapter, states)
    _path(chapter, states)
    _in_service(chapter, states)
    checks += service_checks(run, chapter, structure)
    _ultimate(chapter, states)
    _sensitivity(run, chapter, states)
    chapter.heading(say("sheet.verdicts"))
    for check in checks:
        chapter.check(check)
    _annex(book.annex("papers"), structure, states)


def _conditions(run: Run, book: Book, structure: Structure) -> None:
    side, drawings = as_typed(structure.cable.side_span), book.drawings
    book.facts += [
        (say("p_delta.fact_type"), say("p_delta.type")),
        (say("p_delta.fact_spans"), as_words(f"{side} + {as_typed(structure.girder.span)} + {side}")),
        (say("p_delta.fact_method"), say("p_delta.by_kono")),
    ]
    drawings.figure(say("p_delta.elevation"), lambda: figures.elevation(structure), height=36)
    section = structure.girder.section[0]
    if not section.properties:
        plot = Plot(section_items({"girder": section.rings()}), to_scale=True)
        drawings.figure(say("p_delta.section_figure"), lambda: [plot], height=48)
        section_table(drawings, [("girder", [section])])


def _models(chapter: Chapter, states: LimitStates) -> None:
    path, last, none = states.path, states.path.models[-1], say("p_delta.no_spring")
    chapter.heading(say("p_delta.models_heading"))
    chapter.text(say(f"p_delta.models_{path.order[0]}_first"))
    chapter.figure(say("p_delta.models_figure"), lambda: figures.spring_models(path), columns=3, height=34)
    chapter.work(*(value for value in (states.ratio, states.length) if value.formula), *path.springs)
    columns = [
        Column(say("p_delta.model_heading")),
        *(Column(say(f"p_delta.spring_{at}")) for at in ("ends", "middle")),
        *(Column(like=value.renamed(symbol)) for value, symbol in zip(last.values, ("α_1", "α_2", "f"), strict=True)),
    ]
    rows: list[list[Cell]] = [
        [model.label, *(Symbol(k.symbol) if k else none for k in (model.ends, model.middle)), *model.values]
        for model in path.models
    ]
    chapter.table(say("p_delta.models_table"), columns, rows)
    chapter.text(say("p_delta.models_worked"))
    chapter.work(*last.values)
    chapter.heading(say("p_delta.decompression_heading"))
    chapter.text(say("p_delta.decompression_method"))
    chapter.work(*(value for stage in path.stage_working for value in stage))


def _path(chapter: Chapter, states: LimitStates) -> None:
    state, index = states.state, states.index
    chapter.heading(say("p_delta.path_heading"))
    repeats = not states.reaches_required and states.places.x[index["required"]] == states.end
    rows = [row for row in states.places.in_order() if not (repeats and row == index["required"])]
    loads = [state.deflection, state.force, state.lift, state.girder_load, state.cable_share]
    loads += [state.load_factor_first_order, state.load_factor]
    chapter.table_along(say("p_delta.loads_table"), states.places, loads, rows, say("p_delta.state"))
    moments = [
        (say("p_delta.group_first"), [state.support_first_order, state.span_first_order, state.first_order]),
        (say("p_delta.group_second"), [state.second_order, state.support_moment, state.span_moment]),
    ]
    caption, sums = say("p_delta.moments_table"), [Sum(3, (1, 2)), Sum(3, (4, 5, 6))]
    chapter.table_along(caption, states.places, [*moments, state.moment_share], rows, say("p_delta.state"), across=sums)
    if states.not_reached:
        chapter.note(say("p_delta.not_reached", names=join(states.not_reached)))
    chapter.figure(say("p_delta.path_figure"), lambda: figures.load_path(states), height=54)


def _in_service(chapter: Chapter, states: LimitStates) -> None:
    state, at = states.state, states.cracking
    chapter.heading(say("p_delta.service_heading"))
    chapter.text(say("p_delta.service_method"))
    if at != states.index["ultimate"]:
        chapter.work(state.force, state.lift, state.second_order, state.girder_load, state.load_factor, at=at)
    if states.reverse:
        chapter.text(say("p_delta.reverse_method"))
        chapter.work(*states.reverse)
    chapter.text(say("p_delta.stress_method"))


def _ultimate(chapter: Chapter, states: LimitStates) -> None:
    state, at, required = states.state, states.index["ultimate"], states.index["required"]
    chapter.heading(say("p_delta.ultimate_heading"))
    chapter.text(say("p_delta.ultimate_method"))
    criterion = say(f"p_delta.ends_{states.criterion}")
    chapter.text(say("p_delta.ended_by", criterion=criterion, deflection=state.deflection.at(at).quoted()))
    first_order = state.first_order, state.support_first_order, state.span_first_order
    chapter.work(*([] if states.criterion == "cable" else [state.force, state.lift]), *first_order, at=at)
    chapter.work(state.second_order, state.support_moment, state.span_moment, at=at)
    chapter.work(state.girder_load, state.load_factor, at=at)
    if states.capacity:
        key = "strength_method" if states.reaches_required else "strength_short"
        chapter.text(say(f"p_delta.{key}", deflection=state.deflection.at(required).quoted()))
        chapter.work(*(first_order if states.places.x[required] != states.end else ()), at=required)


def _sensitivity(run: Run, chapter: Chapter, states: LimitStates) -> None:
    chapter.heading(say("p_delta.sensitivity_heading"))
    trials, required = states.sensitivity(), states.required
    factors = sorted((trial.load_factor for trial in trials), key=float)
    chapter.text(say("p_delta.sensitivity", least=factors[0].quoted(), most=factors[-1].quoted()))
    if float(factors[0]) < float(required) <= float(states.state.load_factor.at(states.index["ultimate"])):
        remark = say("p_delta.sensitive", least=factors[0].quoted(), required=required.quoted())
        chapter.note(remark)
        run.sheet.warnings.append(remark)
    columns = [Column(like=value) for value in trials[0][:4]]
    columns += [Column(say("p_delta.against", required=required.quoted()), width=1.3, centred=True)]
    rows: list[list[Cell]] = []
    for trial in trials:
        margin = float(trial.load_factor) - float(required)
        word = say("p_delta.reached") if margin >= 0 else say("p_delta.short") if margin < 0 else None
        rows.append([*trial[:4], word, trial.criterion])
    chapter.table(say("p_delta.sensitivity_heading"), [*columns, Column(say("p_delta.criterion"), width=2.2)], rows)


def _annex(annex: Chapter, structure: Structure, states: LimitStates) -> None:
    state, index = states.state, states.index
    annex.heading(say("p_delta.annex_heading"))
    annex.figure(say("p_delta.cable_figure"), lambda: figures.cable_law(states), columns=2, height=46)
    annex.figure(say("p_delta.shares_figure"), lambda: figures.shares(states), columns=3, height=48)
    annex.work(state.load_factor_first_order, state.moment_share, state.cable_share, at=index["ultimate"])
    for name in [name for name in structure.cable.report_at if name in index][:_MOST_WORKED]:
        annex.heading(say("p_delta.state_heading", name=name, deflection=state.deflection.at(index[name]).quoted()))
        annex.work(*state.values[1:], at=index[name])
