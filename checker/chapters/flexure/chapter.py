"""The chapter of ultimate flexure."""

from functools import partial

from checker.chapters.flexure.figures import along_the_girder
from checker.chapters.flexure.working import work_strength
from checker.chapters.girder.limit_states import has_own_chapters
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.pc_class.needs import Needs
from checker.checks.rules.flexure import Bending, sense_scope
from checker.sheet.chapter import Chapter, Judged
from checker.sheet.expr import maximum, where
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say

_WORTH_WORKING = 0.25  # hogging is worked in full only where it uses more of the strength than this
_NO_MOMENT = 1e-3  # of the strength: a lesser design moment would give a safety that means nothing


def write(writer: Writer[PrestressedAnalysis]) -> None:
    chapter = writer.book.chapter("ultimate", say("edition.ultimate" if has_own_chapters(writer) else "ultimate.title"))
    chapter.text(_method(writer))
    verdicts = writer.results.flexure
    if verdicts.needs_shape:
        chapter.check(verdicts.needs_shape)
    if shaped := writer.shown.shaped:
        _sagging(writer, chapter, shaped.flexure.sagging)
        if shaped.flexure.hogging:
            _hogging(writer, chapter, shaped.flexure.hogging)
    _least_steel_force(writer, chapter)
    for check in (*verdicts.checks, *writer.results.pc_class.forces):
        chapter.check(check)
    restate(writer, chapter)


def _method(writer: Writer[PrestressedAnalysis]) -> Words:
    flexure = writer.shown.shaped.flexure if writer.shown.shaped else None
    has_bars = any(tendon.state.spec.steel.material == "bar" for tendon in writer.girder.tendons)
    sentences = [say("edition.method_ultimate")] if has_own_chapters(writer) else []
    sentences.append(say("ultimate.method", laws=say("ultimate.laws_with_bars" if has_bars else "ultimate.laws")))
    if flexure and flexure.hogging and writer.study.applied(flexure.hogging.criterion):
        sentences.append(say("ultimate.method_hogging"))
    if writer.girder.deck:
        sentences.append(say("ultimate.method_deck"))
    if flexure and any(layer.steel.law.breaks for layer in flexure.sagging.plain.layers):
        sentences.append(say("ultimate.method_rupture"))
    if writer.shown.stress.effective:
        sentences.append(say("ultimate.method_effective"))
    return join(sentences, SENTENCES)


def _sagging(writer: Writer[PrestressedAnalysis], chapter: Chapter, bending: Bending) -> None:
    governing = writer.study.place_of(bending.criterion)
    at = writer.at if governing is None else governing
    if not bending.plain.moment.at(at).known:
        return
    chapter.heading(writer.worked_at("ultimate.sagging", at))
    if early := writer.member.forces.early:
        when = say("stress.deck_cast" if writer.girder.deck else "stress.transfer")
        chapter.text(say("ultimate.method_early", when=when))
        chapter.work(early.moment, early.ultimate, at=at)
    work_strength(writer, chapter, bending, at)
    _table(writer, chapter, bending, say("ultimate.table"), writer.rows(bending.criterion))
    chapter.figure(say("ultimate.figure"), partial(along_the_girder, writer), height=34)


def _hogging(writer: Writer[PrestressedAnalysis], chapter: Chapter, bending: Bending) -> None:
    at, member = writer.study.place_of(bending.criterion), writer.shown.member
    if at is None or not bending.plain.moment.at(at).known:
        return
    demand = member.forces.hogging_moment
    matters = float(demand.at(at)) > _WORTH_WORKING * float(bending.design.at(at))
    if not (matters or member.two_sided):
        return
    chapter.heading(writer.worked_at("ultimate.hogging", at))
    chapter.work(*member.forces.hogging_moments, demand, at=at)
    if early := member.forces.early:
        chapter.work(early.moment, early.hogging, at=at)
    if matters:
        work_strength(writer, chapter, bending, at)
    rows = writer.rows(bending.criterion, where=demand.number > 0)
    _table(writer, chapter, bending, say("ultimate.hogging_table"), rows)


def _table(
    writer: Writer[PrestressedAnalysis], chapter: Chapter, bending: Bending, caption: Words, rows: list[int]
) -> None:
    plain, options = bending.plain, bending.criterion.options
    values = [plain.axis, plain.block.force, plain.moment]
    if bending.design is not plain.moment:
        values.append(bending.design)
    columns: list[Value | Judged] = [*values, *(option.demand for option in options), _safety(writer, bending)]
    if not writer.study.doubt:
        first, *others = (Judged(option.demand, "<=", option.limit, option.applies) for option in options)
        columns.append(Judged(first.demand, "<=", first.limit, first.applies, others))
    chapter.table_along(caption, writer.places, columns, rows)


def _safety(writer: Writer[PrestressedAnalysis], bending: Bending) -> Value:
    """The strength over the greatest design moment. It only illustrates the verdict."""
    scope = sense_scope(writer.member.along.scope("ultimate"), hogging=bending.hogging)
    demands = [option.demand for option in bending.criterion.options]
    greatest = maximum(*demands)
    none = scope.missing("no_safety", "F", "", say("pc_class.no_moment"), key="safety")
    ratio = where(greatest.number > _NO_MOMENT * bending.design.number, bending.design / greatest, none)
    if len(demands) > 1:
        return scope.formula("safety", "F_u", ratio, "", key="least_safety")
    return scope.formula("safety", f"{bending.design.symbol} / {demands[0].symbol}", ratio, "")


def _least_steel_force(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    """Works the PC class's rule on the least steel for ultimate strength, which needs no shape."""
    sides = writer.shown.pc_class.sides
    if len(sides) > 1:
        chapter.heading(say("pc_class.check_steel_force"))
    for needs in sides:
        if (at := writer.study.place_of(needs.force_criterion)) is not None:
            _work_steel_force(writer, chapter, needs, at)


def _work_steel_force(writer: Writer[PrestressedAnalysis], chapter: Chapter, needs: Needs, at: int) -> None:
    method = "pc_class.method_failure_hogging" if needs.side.name == "hogging" else "pc_class.method_failure"
    chapter.text(say(method, place=writer.label(at)))
    chapter.work(*needs.moments.derived, at=at)
    chapter.work(needs.failure.amount, needs.failure.force, at=at)
