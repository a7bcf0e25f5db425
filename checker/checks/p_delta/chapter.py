"""The chapter of the external cable."""

from checker.checks.girder.drawings import section_items, section_table
from checker.checks.p_delta import figures
from checker.checks.p_delta.limit_states import LimitStates
from checker.checks.p_delta.service import service_checks
from checker.checks.p_delta.structure import Structure
from checker.checks.run import Run
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.figure import Plot
from checker.sheet.verdict import NotChecked
from checker.wording import join, say

_MOST_WORKED = 5  # of the deflections in `report_at`


def write_chapter(run: Run, structure: Structure) -> None:
    run.sheet.cite(say("p_delta.reference"))
    run.sheet.remarks.append(say("p_delta.scope"))
    _drawings(run.drawings, structure)
    chapter = run.sheet.chapter("p_delta", say("p_delta.title"))
    chapter.text(say("p_delta.method"))
    chapter.note(say("p_delta.limits"))
    needed = (*structure.at_yield, *structure.at_ultimate, *structure.decompression.values())
    if unknown := next((value for value in needed if not value.known), None):
        chapter.check(NotChecked("p_delta.load_factor", say("p_delta.check_load_factor"), unknown.why_unknown()))
        return
    states = LimitStates(run, structure)

    chapter.heading(say("p_delta.start_heading"))
    chapter.work(*structure.girder_working, structure.dead, structure.live, structure.lift, structure.balanced)
    chapter.heading(say("p_delta.cable_heading"))
    chapter.text(say("p_delta.cable_derived" if structure.derived else "p_delta.cable_given"))
    chapter.work(*structure.cable_working)
    chapter.figure(say("p_delta.cable_figure"), lambda: figures.cable_law(states), columns=2, height=46)
    _models(chapter, states)
    _states(chapter, structure, states)
    _sensitivity(run, chapter, states)
    chapter.heading(say("sheet.verdicts"))
    chapter.text(say("p_delta.verdict_method"))
    checks = states.checks()
    chapter.work(*states.reverse)
    for check in [*checks, *service_checks(run, chapter, structure)]:
        chapter.check(check)


def _drawings(drawings: Chapter, structure: Structure) -> None:
    drawings.figure(say("p_delta.elevation"), lambda: figures.elevation(structure), height=36)
    section = structure.girder.section[0]
    if not section.properties:
        plot = Plot(section_items({"girder": section.rings()}), to_scale=True)
        drawings.figure(say("p_delta.section_figure"), lambda: [plot], height=48)
        section_table(drawings, [("girder", [section])])


def _models(chapter: Chapter, states: LimitStates) -> None:
    path = states.path
    chapter.heading(say("p_delta.models_heading"))
    chapter.text(say(f"p_delta.models_{path.order[0]}_first"))
    chapter.work(*(value for value in (states.ratio, states.length) if value.formula), *path.springs)
    chapter.work(*(value for model in path.models for value in model.values))
    chapter.table_of(
        say("p_delta.models_table"),
        say("p_delta.model_heading"),
        [(model.label, model.values) for model in path.models],
    )
    chapter.heading(say("p_delta.decompression_heading"))
    chapter.work(*(value for stage in path.stage_working for value in stage))


def _states(chapter: Chapter, structure: Structure, states: LimitStates) -> None:
    state, index = states.state, states.index
    chapter.heading(say("p_delta.ultimate_heading"))
    chapter.text(
        say(
            "p_delta.ended_by",
            criterion=say(f"p_delta.ends_{states.criterion}"),
            deflection=state.deflection.at(0).quoted(),
        )
    )
    chapter.work(*state.values[1:], at=index["ultimate"])
    for name in [name for name in structure.cable.report_at if name in index][:_MOST_WORKED]:
        chapter.heading(say("p_delta.state_heading", name=name, deflection=state.deflection.at(index[name]).quoted()))
        chapter.work(*state.values[1:], at=index[name])

    chapter.heading(say("p_delta.path_heading"))
    repeats = not states.reaches_required and states.places.x[index["required"]] == states.end
    rows = [row for row in states.places.in_order() if not (repeats and row == index["required"])]
    loads = [
        state.deflection,
        state.force,
        state.lift,
        state.girder_load,
        state.load_factor_first_order,
        state.load_factor,
        state.cable_share,
    ]
    moments = [
        state.first_order,
        state.support_first_order,
        state.span_first_order,
        state.second_order,
        state.support_moment,
        state.span_moment,
        state.moment_share,
    ]
    for caption, values in (("loads_table", loads), ("moments_table", moments)):
        cells = [(states.places.named[row].label, [value.at(row) for value in values]) for row in rows]
        chapter.table_of(say(f"p_delta.{caption}"), say("p_delta.state"), cells, width=2)
    if states.not_reached:
        chapter.note(say("p_delta.not_reached", names=join(states.not_reached)))
    chapter.figure(say("p_delta.path_figure"), lambda: figures.load_path(states), height=58)
    chapter.figure(say("p_delta.shares_figure"), lambda: figures.shares(states), columns=3, height=48)


def _sensitivity(run: Run, chapter: Chapter, states: LimitStates) -> None:
    chapter.heading(say("p_delta.sensitivity_heading"))
    trials = states.sensitivity()
    factors = sorted((trial.load_factor for trial in trials), key=float)
    chapter.text(say("p_delta.sensitivity", least=factors[0].quoted(), most=factors[-1].quoted()))
    if float(factors[0]) < float(states.required) <= float(states.state.load_factor.at(states.index["ultimate"])):
        remark = say("p_delta.sensitive", least=factors[0].quoted(), required=states.required.quoted())
        chapter.note(remark)
        run.sheet.warnings.append(remark)
    columns = [*(Column(like=value) for value in trials[0][:4]), Column(say("p_delta.criterion"), width=2.5)]
    rows: list[list[Cell]] = [list(trial) for trial in trials]
    chapter.table(say("p_delta.sensitivity_heading"), columns, rows)
