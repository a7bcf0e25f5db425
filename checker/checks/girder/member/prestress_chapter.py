"""The chapter of the prestress at transfer and of the elastic stresses of each action."""

from collections.abc import Sequence

from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.member import strands_chapter
from checker.checks.girder.member.increments import Increment
from checker.checks.girder.member.prestress import InTurn, Prestress
from checker.checks.girder.member.states import Prestressed
from checker.checks.girder.structure.chapter import write_restraints
from checker.checks.girder.writer import Writer, along_plot, first_present
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.wording import say

_ELASTIC = ("preflexion", "release", "prestress", "self_weight", "dead", "superimposed", "settlement", "settlement_min")


def write(writer: Writer[PrestressedAnalysis]) -> None:
    chapter = writer.chapter("prestress", say("prestress.method"), say("stress.method_loads"))
    if writer.girder.pretensioned:
        strands_chapter.write_release(writer, chapter)
    else:
        _at_transfer(writer, chapter, writer.shown.member.prestress)
    if writer.shown.member.secondary:
        _secondary(writer, chapter)
    _increments(writer, chapter)


def write_preflexed(writer: Writer[Analysis]) -> None:
    _increments(writer, writer.chapter("preflex", say("preflex.method")))


def _increments(writer: Writer[Analysis], chapter: Chapter) -> None:
    chapter.heading(writer.worked_at("stress.by_each", writer.at))
    chapter.text(say("stress.subscripts"))
    increments = writer.member.some(*_ELASTIC, "live", "live_min")
    work_increments(chapter, increments, writer.at)
    writer.states(chapter, say("stress.increment_table"), increments)


def _moments(member: Prestressed) -> list[Value]:
    """The primary, secondary and total moment of the prestress at transfer."""
    primary, secondary = member.prestress.at_transfer.moment, member.secondary["transfer"].moment
    scope = member.along.scope("moment", "structure")
    return [primary, secondary, scope.formula("prestress_total", "M_Pt,tot", primary + secondary, "kN*m")]


def _secondary(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    member = writer.shown.member
    turn = member.prestress.shortened
    parts = [*filter(None, [turn.secondary_at_set if isinstance(turn, InTurn) else None]), member.secondary["transfer"]]
    chapter.heading(say("structure.secondary_heading"))
    chapter.text(say("structure.method_secondary"))
    write_restraints(chapter, writer.structure, [part.restraint for part in parts], worked=-1)
    moments = _moments(member)
    chapter.work(*moments[1:], at=writer.at)
    chapter.table_along(say("structure.secondary_table"), writer.places, [*moments, parts[-1].shear])

    def plots() -> list[Plot]:
        styles = {"primary": "series", "secondary": "series", "total": "heavy"}
        drawn = zip(_moments(writer.grid.member), styles.items(), strict=True)
        lines = [writer.curve(moment, say(f"structure.{name}"), style) for moment, (name, style) in drawn]
        return [along_plot(lines, say("load.axis_moment"), downward=True)]

    chapter.figure(say("structure.secondary_table"), plots, height=50)


def _at_transfer(writer: Writer[Analysis], chapter: Chapter, prestress: Prestress) -> None:
    at, middle, tendons = writer.at, writer.shown.frame.along.middle, prestress.tendons
    chapter.heading(writer.worked_at("prestress.shortening", middle))
    one, turn = first_present(tendons, middle), prestress.shortened
    assert isinstance(turn, InTurn)
    shortening = turn.before_shortening
    chapter.work(prestress.after_set.each[one], shortening.each[one], at=middle)
    rows = [
        [t.area, t.level, t.slope, forces.after, stress, force]
        for t, forces, stress, force in zip(
            tendons, turn.forces, prestress.after_set.each, shortening.each, strict=True
        )
    ]
    writer.by_layer(chapter, "prestress.after_set_table", middle, tendons, rows)
    if len(writer.member.sections.tendon_groups) > 1:
        chapter.work(*prestress.group.values[:2], prestress.modulus, at=middle)
    chapter.work(
        shortening.force,
        shortening.moment,
        turn.secondary_at_set and turn.secondary_at_set.moment,
        turn.concrete_at_tendons,
        turn.mean_concrete,
        turn.number,
        prestress.elastic_loss,
        at=middle,
    )

    chapter.heading(writer.worked_at("prestress.at_transfer", at))
    one, initial = first_present(tendons, at), prestress.at_transfer
    chapter.work(
        *([prestress.elastic_loss] if at != middle else []), prestress.initial.each[one], initial.each[one], at=at
    )
    columns = (
        [forces.after for forces in turn.forces],
        prestress.after_set.each,
        prestress.initial.each,
        initial.each,
    )
    writer.by_layer(chapter, "prestress.initial_table", at, tendons, list(zip(*columns, strict=True)))
    chapter.work(prestress.after_set.mean, prestress.initial.mean, initial.force, initial.moment, at=at)
    values = [prestress.after_set.mean, prestress.elastic_loss, prestress.initial.mean, initial.force, initial.moment]
    chapter.table_along(say("prestress.transfer_table"), writer.places, values)


def work_increments(chapter: Chapter, increments: Sequence[Increment], at: int) -> None:
    """Each edge once, and the lowest edge of every increment. The tables hold the others."""
    worked: set[str] = set()
    for increment in increments:
        lowest = next(edge for edge in ("bottom", "steel_bottom") if edge in increment.stresses)
        chapter.work(
            *(value for edge, value in increment.stresses.items() if edge == lowest or edge not in worked), at=at
        )
        chapter.work(increment.strain, increment.curvature, at=at)
        worked |= increment.stresses.keys()
