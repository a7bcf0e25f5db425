"""The chapter of shear."""

from collections.abc import Sequence
from functools import partial

from checker.chapters.girder.limit_states import has_own_chapters
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.shear.diagonal import write_diagonal
from checker.chapters.shear.figures import along_the_girder
from checker.chapters.shear.longitudinal import write_longitudinal
from checker.chapters.shear.places import heading_at
from checker.chapters.shear.tables import write_tables
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.shaped import Shaped
from checker.sheet.chapter import Chapter, Sum
from checker.sheet.expr import sin, where
from checker.sheet.value import Value
from checker.wording import SENTENCES, Symbol, Words, join, say


def write(writer: Writer[PrestressedAnalysis]) -> None:
    shaped, verdicts, by_limit_state = writer.shown.shaped, writer.results.shear, has_own_chapters(writer)
    chapter = writer.book.chapter("shear", say("edition.limit_state_3_shear" if by_limit_state else "shear.title"))
    method = say("edition.method_shear" if by_limit_state else "shear.method")
    chapter.text(join([method, say("shear.where")], SENTENCES))
    if shaped is None:
        chapter.table_along(say("shear.table"), writer.places, [writer.shown.vertical_prestress], writer.rows())
        if verdicts.needs_shape:
            chapter.check(verdicts.needs_shape)
        return
    _readings(writer, chapter, shaped)
    _work_strength(writer, chapter, shaped)
    chapter.heading(say("girder.along"))
    write_tables(writer, chapter, shaped)
    columns = 1 if writer.shown.member.two_sided else 2
    chapter.figure(say("shear.figure"), partial(along_the_girder, writer), columns, height=42)
    write_diagonal(writer, chapter, shaped.diagonal)
    for verdict in verdicts.at_failure:
        chapter.check(verdict)
    if shaped.longitudinal:
        write_longitudinal(writer, chapter, shaped.longitudinal)


def _readings(writer: Writer[PrestressedAnalysis], chapter: Chapter, shaped: Shaped) -> None:
    """How the terms of the formulas are taken for this girder."""
    member = writer.shown.member
    width = say("shear.width_less_ducts" if shaped.web.has_ducts else "shear.width_whole")
    chapter.text(say("shear.readings", width=width))
    if member.two_sided:
        chapter.text(say("shear.readings_hogging", share=Symbol(shaped.shear.share.symbol)))
    if member.forces.early:
        chapter.text(say("shear.method_early"))
    if shaped.shear.haunch:
        chapter.text(say("shear.method_haunch"))
    if not writer.girder.stirrups:
        chapter.note(say("shear.no_stirrups"))


def _work_strength(writer: Writer[PrestressedAnalysis], chapter: Chapter, shaped: Shaped) -> None:
    """Diagonal tension failure and web crushing, each at the place where it governs."""
    shear, strength = shaped.shear, shaped.shear.strength
    at = writer.study.place_of(shear.against_diagonal_failure)
    crushed = writer.study.place_of(shear.against_crushing)
    assert at is not None and crushed is not None
    chapter.heading(heading_at(writer, "shear.ultimate_heading", at))
    _tendon_table(writer, chapter, at)
    if shear.reversed[at]:
        chapter.note(say("shear.note_reversed"))
    if early := writer.member.forces.early:
        more = early.more_reverse if shear.reversed[at] else early.more_shear
        if more.number[at]:
            chapter.work(early.shear, more, at=at)
    chapter.work(shaped.web.width, shear.depth, *(shear.haunch or ()), shear.demand, shear.helping, at=at)
    used = [moment for moment in shaped.depth.decompression if moment.at(at) in shear.share.at(at).inputs]
    chapter.work(*used, shear.share, *strength.working, at=at)
    chapter.work(strength.concrete, strength.stirrups, strength.resistance, at=at)
    chapter.work(shear.required_stirrups, shear.provided_stirrups, at=at)
    if crushed != at:
        restate(writer, chapter)
        chapter.heading(heading_at(writer, "shear.check_web_crushing", crushed))
    chapter.work(strength.crushing, at=crushed)
    restate(writer, chapter)


def _tendon_table(writer: Writer[PrestressedAnalysis], chapter: Chapter, at: int) -> None:
    """The vertical component of each tendon, S_p,i = A_p σ_pe sin θ, and their sum."""
    member = writer.shown.member
    scope, usual = member.along.scope("shear"), member.along.zones.positive_shear
    rows: list[tuple[Words, Sequence[Value | None]]] = []
    for tendon, stress in zip(member.sections.tendons, member.prestress.effective.each, strict=True):
        rising = tendon.area * stress * sin(tendon.slope)
        own = scope.child(tendon.key, tendon.label).formula("prestress", "S_p,i", where(usual, -rising, rising), "kN")
        if tendon.present[at]:
            values = tendon.area, tendon.level, tendon.slope, stress, own
            rows.append((tendon.label, [value.at(at) for value in values]))
    if not any(tendon.slope.number[at] for tendon in member.sections.tendons):
        chapter.text(say("shear.level_tendons"))
    elif rows:
        added = Sum(len(rows), range(len(rows)))
        rows.append((say("shear.total"), [None, None, None, None, writer.shown.vertical_prestress.at(at)]))
        chapter.table_of(say("shear.tendon_table"), say("girder.layer"), rows, down=[added])
