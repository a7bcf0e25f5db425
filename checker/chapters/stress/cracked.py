"""The cracked section of class III, in the book."""

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer, first_present
from checker.checks.common.criteria import Criterion
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.girder.stress.limits import increase_limit
from checker.checks.life.states import SteelStresses
from checker.checks.section.parts import TendonLayer
from checker.sheet.chapter import Chapter, Judged
from checker.sheet.value import Value
from checker.wording import say


def write_cracked(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    criteria = writer.study.applied(*writer.shown.stress.on_cracked)
    if not criteria:
        chapter.heading(say("cracked.title"))
        if not_checked := writer.results.stress.cracking_not_checked:
            chapter.check(not_checked)
        else:
            chapter.text(say("cracked.none"))
    for criterion in criteria:
        _work_governing(writer, chapter, criterion)
    for cracked in writer.shown.stress.cracked:
        _table(writer, chapter, cracked)


def _work_governing(writer: Writer[PrestressedAnalysis], chapter: Chapter, criterion: Criterion) -> None:
    """The state that governs one side, in full at its place."""
    option, at = writer.governed(criterion)
    cracked = next(each for each in writer.shown.stress.cracked if each.steel_increase is option.demand)
    chapter.heading(writer.worked_at("cracked.title", at))
    if cracked.loading.is_sagging:
        chapter.text(say("cracked.method"))
        chapter.text(say("cracked.with_deck" if writer.girder.deck else "cracked.resultant"))
    else:
        chapter.text(say("cracked.method_hogging"))
    _steel_at_zero(writer, chapter, cracked.steel, at)
    if cracked.base == "loaded":  # the moment in service is worked with the loads
        chapter.work(cracked.loading.moment, at=at)
    _root(writer, chapter, cracked, at)
    chapter.work(*_stresses(cracked), cracked.steel_increase, at=at)
    restate(writer, chapter)


def _steel_at_zero(writer: Writer[PrestressedAnalysis], chapter: Chapter, steel: SteelStresses, at: int) -> None:
    """How each kind of steel comes to its stress at zero concrete stress: its lowest layer in full, and a table."""
    for layers, start in writer.member.sections.kinds:
        lowest, are_tendons = start + first_present(layers, at), isinstance(layers[0], TendonLayer)
        if not are_tendons:  # a tendon's is worked with its stress in service
            chapter.work(steel.present[lowest], at=at)
        chapter.work(steel.concrete[lowest], steel.unloaded[lowest], at=at)
        rows = []
        for index, layer in enumerate(layers, start=start):
            slope = layer.slope if isinstance(layer, TendonLayer) else None
            rows.append(
                [layer.area, layer.level, slope, steel.present[index], steel.concrete[index], steel.unloaded[index]]
            )
        writer.by_layer(chapter, "stress.tendon_table" if are_tendons else "stress.rebar_table", at, layers, rows)


def _root(writer: Writer[PrestressedAnalysis], chapter: Chapter, cracked: Cracked, at: int) -> None:
    """The neutral axis and the curvature, put back into the balance of forces and of moments."""
    kinds, balance = writer.member.sections.kinds, cracked.balance
    between = [value for layers, start in kinds for value in cracked.layers[start + first_present(layers, at)]]
    equations = [(balance.tension, balance.compression), (balance.couple, cracked.loading.moment)]
    between += [balance.compression, balance.compression_depth]
    chapter.root([cracked.axis, cracked.curvature], equations, between, at=at)
    for layers, start in kinds:
        if len(layers) > 1:
            key = "cracked.layer_table" if isinstance(layers[0], TendonLayer) else "cracked.rebar_table"
            writer.by_layer(chapter, key, at, layers, cracked.layers[start : start + len(layers)])


def _stresses(cracked: Cracked) -> list[Value]:
    """Those of the concrete, of any deck with its neutral axis, and of the tendons."""
    return [value for value in (cracked.concrete_stress, *(cracked.deck or ()), cracked.tendon_stress) if value]


def _table(writer: Writer[PrestressedAnalysis], chapter: Chapter, cracked: Cracked) -> None:
    """One state at the places where it cracks. Where the long-term analysis does not hold it has no verdict."""
    rows = [index for index in writer.places.in_order() if cracked.cracks[index]]
    if not rows:
        return
    limit = increase_limit(writer.member)
    width: list[Value | Judged] = [cracked.steel_increase, limit]
    if not writer.study.doubt:
        width.append(Judged(cracked.steel_increase, "<=", limit))
    values, caption = (
        [cracked.axis, cracked.curvature, *_stresses(cracked)],
        say("cracked.table", state=cracked.state.label),
    )
    chapter.table_along(caption, writer.places, [*values, (say("cracked.width"), width)], rows)
