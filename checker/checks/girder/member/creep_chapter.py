"""The chapter of creep, shrinkage and the effective prestress."""

from collections.abc import Sequence

from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.member import comparison
from checker.checks.girder.member.closed_formula import ClosedFormula, FormulaProblem
from checker.checks.girder.member.long_term import WorkedProblem
from checker.checks.girder.member.prestress_chapter import work_increments
from checker.checks.girder.member.states import Prestressed
from checker.checks.girder.structure.chapter import write_restraints
from checker.checks.girder.writer import Writer, along_plot, first_present
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.wording import Symbol, join, say


def write(writer: Writer[Analysis]) -> Chapter:
    member, at = writer.member, writer.at
    writer.sheet.cite(say("creep.reference"))
    if isinstance(member, Prestressed) and member.formula:
        return _by_formula(writer, member.formula)
    periods = say("creep.periods_deck" if writer.girder.deck else "creep.periods_plain")
    chapter = writer.chapter("creep", say("creep.method"), periods)
    problems = [problem for problem in member.problems if isinstance(problem, WorkedProblem)]
    for creep, problem in zip([None, *problems], problems, strict=False):
        chapter.heading(writer.worked_at(f"stress.{problem.name}", at))
        if problem.name.startswith("creep"):
            first = problem.name == "creep_1"
            names = ["transfer"] if first and writer.girder.deck else ["transfer" if first else "deck_cast", "loaded"]
            for name in names:
                chapter.work(*member.states[name].of("top", "bottom", "deck_top", "deck_bottom"), at=at)
        _work(chapter, problem, at, creep if problem.name.startswith("shrinkage") else None)
    chapter.heading(say("girder.along"))
    writer.states(chapter, say("creep.table"), [problem.increment for problem in member.problems])
    return chapter


def _by_formula(writer: Writer[Analysis], formula: ClosedFormula) -> Chapter:
    member, at = writer.member, writer.at
    chapter = writer.chapter("creep", say("creep.method_formula"))
    chapter.heading(writer.worked_at("creep.formula_heading", at))
    chapter.work(*(v for name in ("transfer", "loaded") for v in member.states[name].of("top", "bottom")), at=at)
    chapter.work(*formula.working, at=at)
    chapter.table_along(say("creep.formula_heading"), writer.places, formula.working[1:])
    one = first_present(member.sections.tendons, at)
    for problem in (problem for problem in member.problems if isinstance(problem, FormulaProblem)):
        chapter.heading(writer.worked_at(f"stress.{problem.name}", at))
        loss, *each, force, moment, bending = problem.working
        chapter.work(loss, each[one], at=at)
        writer.by_layer(chapter, "creep.lost_table", at, member.sections.tendons, [[own] for own in each])
        chapter.work(force, moment, bending, problem.secondary and problem.secondary.moment, at=at)
        work_increments(chapter, [problem.increment], at)
    chapter.heading(say("girder.along"))
    writer.states(chapter, say("creep.table"), [problem.increment for problem in member.problems])
    return chapter


def _work(chapter: Chapter, problem: WorkedProblem, at: int, creep: WorkedProblem | None) -> None:
    """`creep` is of the same period. Its section is not worked again if this one is the same."""
    section = problem.section.values
    chapter.work(*problem.constants, at=at)
    if creep and _numbers(creep.section.values, at) == _numbers(section, at):
        same = zip(section, creep.section.values, strict=True)
        symbols = join(Symbol(f"{own.symbol} = {other.symbol}") for own, other in same)
        chapter.text(say("creep.same_section", symbols=symbols))
    else:
        chapter.work(*section, at=at)
    chapter.work(*problem.holding, *problem.released, problem.secondary and problem.secondary.moment, at=at)
    work_increments(chapter, [problem.increment], at)


def _numbers(values: Sequence[Value], at: int) -> list[float]:
    return [float(value.at(at)) for value in values]


def write_effective(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    member, at = writer.shown.member, writer.at
    prestress, tendons = member.prestress, member.prestress.tendons
    chapter.heading(writer.worked_at("prestress.effective_heading", at))
    chapter.text(say("prestress.effective_formula" if member.formula else "prestress.effective_method"))
    stages, one = (prestress.creep_shrinkage, prestress.relaxation, prestress.effective), first_present(tendons, at)
    resultants = prestress.released, prestress.remaining
    chapter.work(*(part.each[one] for part in (*stages, *resultants)), at=at)
    rows = list(zip(*(part.each for part in (prestress.initial, *stages, *resultants)), strict=True))
    writer.by_layer(chapter, "prestress.effective_each", at, tendons, rows)
    chapter.work(*(stage.mean for stage in stages), prestress.ratio, at=at)
    chapter.work(*(value for part in resultants for value in (part.force, part.moment)), prestress.at_soffit, at=at)
    chapter.work(member.secondary["relaxation"].moment if member.secondary else None, at=at)
    work_increments(chapter, member.some("relaxation"), at)
    values = [*(stage.mean for stage in stages), prestress.ratio, prestress.remaining.force, prestress.at_soffit]
    values += [prestress.at_top] * member.two_sided
    chapter.table_along(
        say("prestress.effective_table"), writer.places, [*values, *member.increments["relaxation"].stresses.values()]
    )
    chapter.figure(say("prestress.figure"), lambda: _stages(writer), height=48)
    if member.secondary:
        _secondary(writer, chapter)
    if not writer.girder.deck:
        comparison.write(writer, chapter)


def _secondary(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    member = writer.shown.member
    parts, whole = list(member.secondary.values()), [v for v in member.forces.secondary if isinstance(v, Value)]
    chapter.heading(say("structure.long_term_heading"))
    chapter.text(say("structure.method_long_term"))
    write_restraints(chapter, writer.structure, [part.restraint for part in parts[1:]])
    chapter.work(whole[0], at=writer.at)
    chapter.table_along(say("structure.moment_table"), writer.places, [*(part.moment for part in parts), whole[0]])
    chapter.table_along(
        say("structure.shear_table"), writer.places, [*(part.shear for part in parts), whole[1]], writer.rows("shear")
    )


def _stages(writer: Writer[PrestressedAnalysis]) -> list[Plot]:
    prestress = writer.grid.member.prestress
    lines = [
        writer.curve(stage.mean, stage.mean.name)
        for stage in (prestress.after_set, prestress.initial, prestress.effective)
    ]
    return [along_plot(lines, say("prestress.axis"))]
