"""Creep and shrinkage in the book: their results beside the prestress, and the holding and release in an annex."""

from collections.abc import Sequence
from dataclasses import replace

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.sections.parts_table import write_wholes
from checker.checks.girder.analysis import Analysis
from checker.checks.life.closed_formula import ClosedFormula, FormulaProblem
from checker.checks.life.long_term import WorkedProblem
from checker.checks.life.states import Prestressed
from checker.checks.section.stresses import Increment
from checker.sheet.chapter import Chapter, Column, Table
from checker.sheet.value import Value, distinct
from checker.wording import SENTENCES, Words, join, say

_EDGES = ("top", "bottom", "deck_top", "deck_bottom")
# The columns whose values are each named for their own action.
_HEADINGS = {"P": "any_force", "M": "any_moment", "M_P": "any_moment", "Δσ_p": "any_loss"}
_HEADINGS["M_X"] = "any_secondary"


def write(writer: Writer[Analysis], chapter: Chapter) -> None:
    member, at = writer.member, writer.at
    chapter.heading(writer.worked_at("creep.title", at))
    if isinstance(member, Prestressed) and member.formula:
        _by_formula(writer, chapter, member.formula)
        if restraint := member.rebar_restraint:
            chapter.heading(writer.worked_at("stress.rebar_restraint", at))
            chapter.text(say("creep.method_rebar_restraint"))
            chapter.work(*restraint.working, *restraint.increment.of("top", "bottom"), at=at)
            chapter.work(restraint.increment.strain, restraint.increment.curvature, at=at)
            restate(writer, chapter)
        return
    writer.book.cite(say("creep.reference"))
    restrained = [say("creep.with_secondary")] if writer.structure.is_continuous else []
    periods = say("creep.periods_deck" if writer.girder.deck else "creep.periods_plain")
    chapter.text(join([say("creep.method"), *restrained, periods], SENTENCES))
    problems = [problem for problem in member.problems if isinstance(problem, WorkedProblem)]
    rows = []
    for problem in problems:
        section = problem.section
        named = {"E^*": section.modulus, "A^*": section.area, "y^*": section.centroid, "I^*": section.inertia}
        named |= dict(zip(("P^*", "M^*"), problem.released, strict=True))
        named |= {"M_X": problem.secondary.moment} if problem.secondary else {}
        rows.append(action_row(problem.increment, named, at))
    action_table(chapter, say("creep.table"), rows)
    _held_and_released(writer, writer.book.annex("papers"), problems)


def action_row(increment: Increment, named: dict[str, Value], at: int) -> tuple[Words, list[Value]]:
    """The values `named` by their symbols, and then the strain and the curvature."""
    assert increment.strain
    named = named | {"ε": increment.strain, "κ": increment.curvature}
    return increment.label, [value.at(at).renamed(symbol) for symbol, value in named.items()]


def action_table(chapter: Chapter, caption: Words, rows: Sequence[tuple[Words, Sequence[Value]]]) -> None:
    """Actions differ in size by powers of ten, so each keeps its own digits."""
    *forces, strain, curvature = rows[0][1]
    forces = [replace(v, name=say(f"creep.{_HEADINGS[v.symbol]}")) if v.symbol in _HEADINGS else v for v in forces]
    columns = [Column(say("creep.action"), width=1.7), *(Column(like=value) for value in forces)]
    columns += [Column(like=value, width=1.3) for value in (strain, curvature)]
    chapter.blocks.append(Table(caption, columns, lambda: [[label, *values] for label, values in rows], mixed=True))


def _by_formula(writer: Writer[Analysis], chapter: Chapter, formula: ClosedFormula) -> None:
    member, at = writer.member, writer.at
    chapter.text(say("creep.method_formula"))
    chapter.work(*member.states["loaded"].of("top", "bottom"), *formula.working, at=at)
    chapter.table_along(say("creep.formula_heading"), writer.places, formula.working[1:])
    problems = [problem for problem in member.problems if isinstance(problem, FormulaProblem)]
    chapter.work(*(problem.loss for problem in problems), at=at)
    rows = []
    for problem in problems:
        named = {"Δσ_p": problem.loss, "P": problem.lost.force, "M_P": problem.lost.moment, "M^*": problem.bending}
        named |= {"M_X": problem.secondary.moment} if problem.secondary else {}
        rows.append(action_row(problem.increment, named, at))
    action_table(chapter, say("creep.table"), rows)
    chapter.work(problems[0].bending, problems[0].increment.strain, problems[0].increment.curvature, at=at)


def _constants(annex: Chapter, problems: Sequence[WorkedProblem]) -> None:
    """With two periods, the last action has every kind of line, and the first period's differ only in its share."""
    if len(problems) <= 2:
        annex.work(*distinct(value for problem in problems for value in problem.constants))
        return
    annex.text(say("creep.constants_example"))
    annex.work(*problems[1].constants[:2], *problems[-1].constants)
    symbols = [value.symbol for value in problems[-1].constants]
    named = [(p.increment.label, {value.symbol: value for value in p.constants}) for p in problems]
    rows = [(label, [values.get(symbol) for symbol in symbols]) for label, values in named]
    annex.table_of(say("creep.constants_table"), say("creep.action"), rows, width=2.2)


def _held_and_released(writer: Writer[Analysis], annex: Chapter, problems: Sequence[WorkedProblem]) -> None:
    member, at = writer.member, writer.at
    annex.heading(writer.worked_at("creep.annex_heading", at))
    annex.text(say("creep.annex_method"))
    _constants(annex, problems)
    concretes = [piece for piece in member.sections.pieces if piece.name == "concrete"]
    sections = {tuple(float(v.at(at)) for v in p.section.values): p.section for p in reversed(problems)}
    adjusted = [s.piece._replace(label=say("creep.section_of", name=s.label)) for s in reversed(sections.values())]
    scope = member.along.scalars("creep.parts", "section")
    write_wholes(
        annex,
        scope,
        say("creep.sections_table"),
        bare=concretes,
        transformed=adjusted,
        pieces=member.sections.pieces,
        at=at,
    )
    if len(sections) < len(problems):
        annex.note(say("creep.same_section"))
    worked: set[str] = set()
    for problem in problems:
        annex.heading(problem.increment.label, 3)
        if problem.creeping:
            annex.work(*problem.creeping.of(*_EDGES), at=at)
        annex.work(*problem.holding, *problem.released, problem.secondary and problem.secondary.moment, at=at)
        increment = problem.increment
        stresses = [value for edge, value in increment.stresses.items() if edge == "bottom" or edge not in worked]
        annex.work(*stresses, increment.strain, increment.curvature, at=at)
        worked |= increment.stresses.keys()
