"""The chapter of creep, shrinkage and the effective prestress."""

from collections.abc import Sequence

from checker.checks.girder.chapters.common import Writer, along_plot, first_present
from checker.checks.girder.chapters.prestress import work_increments
from checker.checks.girder.long_term import Problem
from checker.checks.girder.prestress import Prestress
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.wording import Symbol, join, say


def write(writer: Writer) -> None:
    history, at = writer.history, writer.at
    writer.sheet.cite(say("creep.reference"))
    periods = say("creep.periods_deck" if writer.girder.deck else "creep.periods_plain")
    chapter = writer.chapter("creep", say("creep.method"), periods)
    for creep, problem in zip([None, *history.problems], history.problems, strict=False):
        chapter.heading(writer.worked_at(f"stress.{problem.name}", at))
        if problem.name.startswith("creep"):
            first = problem.name == "creep_1"
            names = ["transfer"] if first and writer.girder.deck else ["transfer" if first else "deck_cast", "loaded"]
            for name in names:
                chapter.work(*history.states[name].of("top", "bottom", "deck_top", "deck_bottom"), at=at)
        _work(chapter, problem, at, creep if problem.name.startswith("shrinkage") else None)
    chapter.heading(say("girder.along"))
    writer.states(chapter, say("creep.table"), [problem.increment for problem in history.problems])
    if history.prestress:
        _effective(writer, chapter, history.prestress)


def _work(chapter: Chapter, problem: Problem, at: int, creep: Problem | None) -> None:
    """`creep` is of the same period. Its section is not worked again if this one is the same."""
    assert problem.section
    section = problem.section.values
    chapter.work(*problem.constants, at=at)
    if creep and creep.section and _numbers(creep.section.values, at) == _numbers(section, at):
        same = zip(section, creep.section.values, strict=True)
        symbols = join(Symbol(f"{own.symbol} = {other.symbol}") for own, other in same)
        chapter.text(say("creep.same_section", symbols=symbols))
    else:
        chapter.work(*section, at=at)
    chapter.work(*problem.holding, problem.force, problem.moment, at=at)
    work_increments(chapter, [problem.increment], at)


def _numbers(values: Sequence[Value], at: int) -> list[float]:
    return [float(value.at(at)) for value in values]


def _effective(writer: Writer, chapter: Chapter, prestress: Prestress) -> None:
    history, at, tendons = writer.history, writer.at, prestress.tendons
    chapter.heading(writer.worked_at("prestress.effective_heading", at))
    chapter.text(say("prestress.effective_method"))
    stages, one = (prestress.creep_shrinkage, prestress.relaxation, prestress.effective), first_present(tendons, at)
    resultants = prestress.released, prestress.remaining
    chapter.work(*(part.each[one] for part in (*stages, *resultants)), at=at)
    rows = list(zip(*(part.each for part in (prestress.initial, *stages, *resultants)), strict=True))
    writer.by_layer(chapter, "prestress.effective_each", at, tendons, rows)
    chapter.work(*(stage.mean for stage in stages), prestress.ratio, at=at)
    chapter.work(*(value for part in resultants for value in (part.force, part.moment)), prestress.at_soffit, at=at)
    work_increments(chapter, history.some("relaxation"), at)
    if not writer.girder.deck:
        chapter.text(say("prestress.usual_method"))
        chapter.work(*prestress.usual_formula(history.states["loaded"], history.increments["prestress"]), at=at)
    values = [*(stage.mean for stage in stages), prestress.ratio, prestress.remaining.force, prestress.at_soffit]
    chapter.table_along(
        say("prestress.effective_table"), writer.places, [*values, *history.increments["relaxation"].stresses.values()]
    )
    chapter.figure(say("prestress.figure"), lambda: _stages(writer), height=48)


def _stages(writer: Writer) -> list[Plot]:
    prestress = writer.grid.history.prestress
    assert prestress
    lines = [
        writer.curve(stage.mean, stage.mean.name)
        for stage in (prestress.after_set, prestress.initial, prestress.effective)
    ]
    return [along_plot(lines, say("prestress.axis"))]
