"""The chapter of the prestress: from anchoring or release, loss by loss, to the effective stress."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.girder.writer import Writer, along_plot, first_present
from checker.chapters.prestress import comparison
from checker.chapters.prestress import creep as creep_chapter
from checker.chapters.prestress import secondary as secondary_chapter
from checker.chapters.prestress import strands as strands_chapter
from checker.chapters.prestress.tendon_table import lever_moments, tendon_table
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.life.prestress import InTurn, Release
from checker.sheet.chapter import Chapter, Sum
from checker.sheet.expr import Operand, where
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.wording import SENTENCES, join, say

PrestressWriter = Writer[PrestressedAnalysis]


def write(writer: PrestressWriter) -> None:
    """The friction and set of post-tensioned tendons already stand in the chapter."""
    chapter, member = writer.chapter("prestress"), writer.shown.member
    shortened = member.prestress.shortened
    if isinstance(shortened, Release):
        strands_chapter.write_release(writer, chapter, shortened)
    else:
        _in_turn(writer, chapter, shortened)
    if member.secondary:
        secondary_chapter.write_at_transfer(writer, chapter)
    creep_chapter.write(writer, chapter)
    _effective(writer, chapter)
    if member.secondary:
        secondary_chapter.write_long_term(writer, chapter)
    if isinstance(shortened, Release):
        strands_chapter.write_anchorage(writer, chapter, shortened)
    if not writer.girder.deck:
        comparison.write(writer, writer.book.annex("papers"))


def _in_turn(writer: PrestressWriter, chapter: Chapter, turn: InTurn) -> None:
    prestress, middle = writer.shown.member.prestress, writer.member.along.middle
    chapter.heading(writer.worked_at("prestress.shortening", middle))
    chapter.text(say("prestress.method_continuous" if turn.mean_concrete else "prestress.method"))
    pushing, net = turn.before_shortening, writer.member.sections.net_at_transfer
    counts = [tendon.data.count for tendon in prestress.tendons]
    counted = [(counts, turn.number)] if len(counts) == 1 or float(turn.number) > len(counts) else []
    columns = [
        *counted,
        ([forces.after for forces in turn.forces], None),
        prestress.after_set,
        (pushing.each, pushing.force),
        (lever_moments(prestress, "at_set", pushing, net), pushing.moment),
    ]
    tendon_table(writer, chapter, "prestress.after_set_table", middle, columns, summed=range(len(columns))[-2:])
    if len(writer.member.sections.tendon_groups) > 1:
        chapter.work(prestress.group.area, prestress.group.centroid, prestress.modulus, at=middle)
    restraint = turn.secondary_at_set and turn.secondary_at_set.moment
    chapter.work(restraint, turn.concrete_at_tendons, turn.mean_concrete, prestress.elastic_loss, at=middle)


def _effective(writer: PrestressWriter, chapter: Chapter) -> None:
    member, at = writer.shown.member, writer.at
    prestress, net = member.prestress, member.sections.net
    one = first_present(prestress.tendons, at)
    told = [say("prestress.effective_method")]
    if member.formula:
        told.append(say("prestress.same_loss"))
    chapter.text(join(told, SENTENCES))
    chapter.work(prestress.creep_shrinkage.each[one], prestress.relaxation.each[one], at=at)
    chapter.heading(say("prestress.effective_heading"))
    stages = prestress.initial, prestress.creep_shrinkage, prestress.relaxation, prestress.effective
    first, last = prestress.at_transfer, prestress.remaining
    columns = [
        *stages,
        (first.each, first.force),
        (lever_moments(prestress, "at_transfer", first, member.sections.net_at_transfer), first.moment),
        (last.each, last.force),
        (lever_moments(prestress, "in_service", last, net), last.moment),
    ]
    lost = Sum(4, [1], [2, 3])
    tendon_table(writer, chapter, "prestress.effective_each", at, columns, summed=range(4, 8), across=[lost])
    _from_the_jack(writer, chapter)
    if not writer.girder.pretensioned:
        chapter.figure(say("prestress.figure"), lambda: _stages(writer), height=32)
    _concrete_stresses(writer, chapter)


def _from_the_jack(writer: PrestressWriter, chapter: Chapter) -> None:
    """The one table of the mean stress. Each loss is the step between two stages, so every row adds up."""
    prestress, strands = writer.shown.member.prestress, writer.girder.strands
    scope, tendons, shortened = prestress.scope, prestress.tendons, prestress.shortened

    def mean(name: str, symbol: str, each: Sequence[Operand]) -> Value:
        passing = [where(tendon.present, own, 0) for tendon, own in zip(tendons, each, strict=True)]
        return prestress.with_mean(name, symbol, passing).mean

    jacking = mean("jacking", "σ_pj", [tendon.data.state.stress for tendon in tendons])
    if isinstance(shortened, InTurn):
        pairs = zip(tendons, shortened.forces, strict=True)
        lost = [(t.data.state.force - own.before) / t.data.state.steel.area for t, own in pairs]
        losses = [mean("friction_loss", "Δσ_pf", lost)]
        name, symbol = "set_loss", "Δσ_pa"
    else:
        losses = [mean("bed_loss", "Δσ_pb", [row.bed_loss for row in strands])]
        name, symbol = "untransferred", "Δσ_pl"
    rest = jacking - losses[0] - prestress.after_set.mean
    rest = where(abs(rest.number) < 1e-9, 0, rest)
    losses += [scope.formula(name, symbol, rest, "N/mm2")] if not strands or np.any(rest.number) else []
    values = [jacking, *losses, prestress.after_set.mean, prestress.elastic_loss, prestress.initial.mean]
    values += [prestress.creep_shrinkage.mean, prestress.relaxation.mean, prestress.effective.mean, prestress.ratio]
    anchored = len(losses) + 2
    across = [
        Sum(anchored, [1], range(2, anchored)),
        Sum(anchored + 2, [anchored], [anchored + 1]),
        Sum(anchored + 5, [anchored + 2], [anchored + 3, anchored + 4]),
    ]
    chapter.table_along(say("prestress.effective_table"), writer.places, values, across=across)


def _concrete_stresses(writer: PrestressWriter, chapter: Chapter) -> None:
    member, at = writer.shown.member, writer.at
    prestress, (acting, relaxed) = member.prestress, member.some("prestress", "relaxation")
    chapter.work(acting.stresses["bottom"], member.secondary["relaxation"].moment if member.secondary else None, at=at)
    rows = []
    for increment, resultant, cause in (
        (acting, prestress.at_transfer, "transfer"),
        (relaxed, prestress.released, "relaxation"),
    ):
        named = {"P": resultant.force, "M": resultant.moment}
        named |= {"M_X": member.secondary[cause].moment} if member.secondary else {}
        rows.append(creep_chapter.action_row(increment, named, at))
    creep_chapter.action_table(
        chapter,
        writer.worked_at("prestress.deformation_restrained" if member.secondary else "prestress.deformation", at),
        rows,
    )
    later, remaining = [*member.long_term, relaxed], [prestress.remaining.force, prestress.at_soffit]
    if member.two_sided:
        remaining.append(prestress.at_top)
    groups = [
        (acting.label, [prestress.at_transfer.force, prestress.at_transfer.moment, *acting.stresses.values()]),
        *((increment.label, list(increment.stresses.values())) for increment in later),
        (say("prestress.remaining"), remaining),
    ]
    writer.grouped(chapter, say("prestress.stress_heading"), groups, most=13)
    if member.secondary:
        chapter.note(say("prestress.primary_only"))


def _stages(writer: PrestressWriter) -> list[Plot]:
    prestress = writer.grid.member.prestress
    lines = [
        writer.curve(stage.mean, stage.mean.name)
        for stage in (prestress.after_set, prestress.initial, prestress.effective)
    ]
    return [along_plot(lines, say("prestress.axis"))]
