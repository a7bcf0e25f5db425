"""The cracked section of class III, in the book."""

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer, first_present
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.girder.stress.limits import increase_limit
from checker.checks.life.states import SteelStresses
from checker.sheet.chapter import Chapter, Judged
from checker.sheet.value import Value
from checker.wording import Words, say


def _steel_at_zero(writer: Writer[PrestressedAnalysis], chapter: Chapter, steel: SteelStresses, at: int) -> None:
    """How each steel comes to its stress at zero concrete stress."""
    for layers, start in writer.shown.member.sections.kinds:
        own = [values[start : start + len(layers)] for values in (steel.present, steel.concrete, steel.unloaded)]
        chapter.work(*(values[first_present(layers, at)] for values in own[not start :]), at=at)
        rows = [
            [layer.area, layer.level, getattr(layer, "slope", None), *values]
            for layer, *values in zip(layers, *own, strict=True)
        ]
        writer.by_layer(chapter, "stress.rebar_table" if start else "stress.tendon_table", at, layers, rows)


def write_cracked(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    checks, governing = writer.shown.stress, writer.study.governing
    keys = [key for key in ("cracked.steel_increase", "cracked.hogging.steel_increase") if key in governing]
    if not keys:
        chapter.heading(say("cracked.title"))
        if not_checked := writer.results.stress.cracking_not_checked:
            chapter.check(not_checked)
        else:
            chapter.text(say("cracked.none"))
    for key in keys:
        at = governing[key]
        demand = writer.shown.criteria[key].governing(at).demand
        cracked = next(state for state in checks.cracked if state.steel_increase is demand)
        chapter.heading(writer.worked_at("cracked.title", at))
        chapter.text(say("cracked.method" if cracked.side.sign > 0 else "cracked.method_hogging"))
        if cracked.side.sign > 0:
            chapter.text(say("cracked.with_deck" if writer.girder.deck else "cracked.resultant"))
        _steel_at_zero(writer, chapter, cracked.steel, at)
        chapter.work(cracked.moment if cracked.moment.id.endswith("early") else None, at=at)
        _work_cracked(writer, chapter, cracked, at)
        restate(writer, chapter)
    for state in checks.cracked:
        values = [state.axis, state.curvature, state.concrete_stress, *state.deck_values, state.tendon_stress]
        if rows := [index for index in writer.places.in_order() if state.cracks[index]]:
            caption = say("cracked.table", state=state.state.label)
            limit = increase_limit(writer.member)
            verdict = [] if writer.study.doubt else [Judged(state.steel_increase, "<=", limit)]
            judged: tuple[Words, list[Value | Judged]] = say("cracked.width"), [state.steel_increase, limit, *verdict]
            chapter.table_along(caption, writer.places, [*values, judged], rows)


def _work_cracked(writer: Writer[PrestressedAnalysis], chapter: Chapter, cracked: Cracked, at: int) -> None:
    member, between = writer.shown.member, list[Value]()
    for layers, start in member.sections.kinds:
        between += cracked.layers[start + first_present(layers, at)]
    equations = [(cracked.tension, cracked.compression), (cracked.couple, cracked.moment)]
    between += [cracked.compression, cracked.compression_depth]
    chapter.root([cracked.axis, cracked.curvature], equations, between, at=at)
    for layers, start in member.sections.kinds:
        if len(layers) > 1:
            key = "cracked.rebar_table" if start else "cracked.layer_table"
            writer.by_layer(chapter, key, at, layers, cracked.layers[start : start + len(layers)])
    chapter.work(cracked.concrete_stress, *cracked.deck_values, cracked.tendon_stress, cracked.steel_increase, at=at)
