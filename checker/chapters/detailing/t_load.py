"""Whether the T load has been allowed for where it may govern: on a short span, and on an overhang."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from checker.chapters.girder.writer import Writer
from checker.checks.actions.effects import LiveEffect
from checker.checks.actions.moving import Axle, LaneLoad
from checker.checks.actions.t_factors import factor_entries, t_factor
from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.rules import in_basis
from checker.project.load import Lane
from checker.project.rounding import is_longer
from checker.project.rules import metres
from checker.sheet.chapter import Chapter
from checker.sheet.digits import with_unit
from checker.sheet.expr import maximum, total
from checker.sheet.key import Key, Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say

_LEAST_SHARE = 0.5  # ours: a lesser part of the girder's share is no T load, whatever the lane load adds to it
_PRINTED = 50.0  # N: the force that is required may be entered as it is printed, to 0.1 kN
_OF_AN_AXLE = ("t_load_wheel", "t_load_width")


@dataclass(frozen=True)
class _Stretch:
    """A short span or an overhang."""

    key: str
    label: Words
    length: Value
    span: int  # the index of the span whose impact and p2 it has
    why: Words  # the T load may govern here
    tip: float | None = None  # the x of an overhang's end
    has_lane: bool = True  # the lane load stands on it


@dataclass(frozen=True)
class _LaneOnGirder:
    id: str
    label: Words
    spec: Lane
    load: LaneLoad


@dataclass(frozen=True)
class _Need:
    """The least live point load that stands for the T load on a stretch."""

    stretch: _Stretch
    force: Value
    working: list[Value]


@dataclass(frozen=True)
class _Entered:
    """The live point loads that stand for the T load on a stretch."""

    force: float
    terms: list[str]  # whose sum it is

    def quoted(self) -> Words | str:
        """With its working, unless that is one bare figure."""
        working, force = " + ".join(self.terms), with_unit(self.force, "kN")
        return say("t_load.sum", terms=working, force=force) if "+" in working or "×" in working else force


def write(writer: Writer[Analysis]) -> None:
    run = writer.run
    if "t_load" in run.excused or not in_basis(run, "t_load"):  # a bridge places it on its roadway
        return
    stretches = list(_stretches(writer))
    if not stretches:
        shortest, limit = min(writer.structure.spans, key=float), run.edition.entry("t_load_span")
        run.not_applicable("t_load", say("t_load.long_spans", span=shortest.quoted(), limit=limit.quoted()))
        return
    chapter = writer.book.chapter("load", say("load.title"))
    chapter.heading(say("t_load.t_load_heading"))
    live = [effect for effect in writer.member.forces.effects if isinstance(effect, LiveEffect)]
    axles = [effect.moves.force for effect in live if isinstance(effect.moves, Axle)]
    lanes = [
        _LaneOnGirder(effect.load.id, effect.label, effect.load.lane, effect.moves)
        for effect in live
        if effect.load.lane and isinstance(effect.moves, LaneLoad)
    ]
    entries = dict.fromkeys((*_OF_AN_AXLE, *(name for lane in lanes for name in factor_entries(lane.spec.live_class))))
    if not lanes:
        _leave_to_engineer(run, chapter, [stretches[0].why, say("t_load.own_live_load")])
    elif no_rule := run.edition.why_no_rule(entries):
        _leave_to_engineer(run, chapter, [stretches[0].why, no_rule])
        if not axles and is_longer(float(run.edition.entry("t_load_span")), min(map(float, writer.structure.spans))):
            run.sheet.doubt("loads.t_load", join([stretches[0].why, say("t_load.no_axle")], SENTENCES))
    else:
        fixed = [point for effect in live for point in effect.points]
        pairs = [(_need(writer, stretch, lanes), _entered(stretch, axles, fixed)) for stretch in stretches]
        _compare(run, chapter, *max(pairs, key=lambda pair: float(pair[0].force) - pair[1].force))


def _stretches(writer: Writer[Analysis]) -> Iterator[_Stretch]:
    structure, limit = writer.structure, writer.run.edition.entry("t_load_span")
    for index, span in enumerate(structure.spans):
        if is_longer(float(limit), float(span)):
            why = say("t_load.short_span", span=span.quoted(), limit=limit.quoted())
            yield _Stretch(f"span.{index + 1}", say("structure.span", number=index + 1), span, index, why)
    ends = (("left", 0, 0.0), ("right", len(structure.spans) - 1, structure.length))
    for side, (end, index, tip) in enumerate(ends):
        if structure.wheel_overhangs[side] and isinstance(length := structure.overhangs[side], Value):
            why = say("t_load.long_overhang", length=length.quoted(), least=metres(structure.WHEEL_OVERHANG))
            label = say(f"t_load.overhang_{end}")
            yield _Stretch(f"overhang.{end}", label, length, index, why, tip, structure.cantilevers[side])


def _leave_to_engineer(run: Run, chapter: Chapter, reasons: Sequence[Words]) -> None:
    reason = join(reasons, SENTENCES)
    run.not_covered("t_load", reason)
    chapter.text(reason)


def _need(writer: Writer[Analysis], stretch: _Stretch, lanes: Sequence[_LaneOnGirder]) -> _Need:
    """F_req = max(F_T − F_L, F_T / 2), since the point load acts together with the lane load."""
    scope = writer.sheet.scope("t_load").child(stretch.key, stretch.label)
    shares, credits, working = [], [], []
    for lane in lanes:
        own = scope.child(Subject("load", lane.id), lane.label if len(lanes) > 1 else None)
        span = writer.structure.spans[stretch.span]
        factor = t_factor(writer.run, replace(own, catalogue="bridge"), span=span, live_class=lane.spec.live_class)
        shares.append(_share(writer.run, own, lane, factor.whole))
        working += [*factor.working, shares[-1]]
        if stretch.has_lane:
            credits.append(_lane_as_point_load(own, lane.load, stretch))
            working.append(credits[-1])
    formula = maximum(total(shares) - total(credits), _LEAST_SHARE * total(shares)) if credits else total(shares)
    force = scope.formula("required", "F_req", formula, "kN")
    return _Need(stretch, force, [*working, force])


def _share(run: Run, scope: Scope, lane: _LaneOnGirder, factor: Value) -> Value:
    """F_T = k_T 2 P_T B / b_T: the two wheels of an axle take the width b_T, and the girder carries the width B."""
    width = run.sheet.ledger.values[str(Key(f"load.{lane.id}.width", run.sheet.owner))]
    wheel, axle_width = (run.edition.entry(name) for name in _OF_AN_AXLE)
    return scope.formula("share", "F_T", factor * 2 * wheel * width / axle_width, "kN")


def _lane_as_point_load(scope: Scope, lane: LaneLoad, stretch: _Stretch) -> Value:
    """F_L = B_i (p1 D (1 − D / 2l) + p2 l / 2), with D ≤ l, on a triangular influence line of the length l."""
    own = next(each for each in lane.stretches if stretch.span in each.spans)
    p1, band, length = min(lane.p1.values(), key=float), lane.length, stretch.length
    if float(band) >= float(length):
        formula = own.width * (p1 + own.p2) * length / 2
    else:
        formula = own.width * (p1 * band * (1 - band / (2 * length)) + own.p2 * length / 2)
    return scope.formula("lane_as_point", "F_L", formula, "kN")


def _entered(stretch: _Stretch, axles: Sequence[Value], fixed: Sequence[tuple[float, float]]) -> _Entered:
    """Every moving point load; and each fixed one on an overhang, times its lever over the overhang's length."""
    force, terms = sum(map(float, axles)), [f"{float(axle) / 1e3:.1f}" for axle in axles]
    length = float(stretch.length)
    for x, own in fixed:
        if stretch.tip is not None and (lever := length - abs(x - stretch.tip)) > 0:
            force += own * lever / length
            terms.append(f"{own / 1e3:.1f} × {lever / 1e3:.3f} / {length / 1e3:.3f}")
    return _Entered(force, terms)


def _compare(run: Run, chapter: Chapter, need: _Need, entered: _Entered) -> None:
    stretch, required = need.stretch, need.force.quoted()
    credit = say("t_load.lane_credit", share=f"{_LEAST_SHARE:g}") if stretch.has_lane else say("t_load.no_lane_credit")
    levers = [] if stretch.tip is None else [say("t_load.by_lever")]
    chapter.text(join([stretch.why, say("t_load.method"), credit, *levers], SENTENCES))
    chapter.work(*need.working)
    figures = {"entered": entered.quoted(), "required": required}
    if entered.force >= float(need.force) - _PRINTED:
        run.reported("t_load")
        chapter.text(say("t_load.with_axle", **figures))
        return
    if stretch.tip is None:
        none, remedy = say("t_load.no_axle"), say("t_load.enter_axle", required=required)
    else:
        none, remedy = say("t_load.no_wheel"), say("t_load.enter_at_tip", required=required, x=metres(stretch.tip))
    lacks = join([say("t_load.light_axle", **figures) if entered.terms else none, remedy], SENTENCES)
    reason = join([stretch.why, lacks], SENTENCES)
    if entered.terms:
        run.not_covered("t_load", reason)
    else:
        run.not_entered("t_load", reason)
    run.sheet.doubt("loads.t_load", reason)
    chapter.note(lacks)
