"""Whether the T load has been allowed for where it may govern: on a short span, and on an overhang."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from checker.checks.actions.effects import LiveEffect
from checker.checks.actions.moving import Axle, LaneLoad
from checker.checks.actions.t_factors import factor_entries, t_factor
from checker.checks.common.run import Run
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.life.states import Member
from checker.checks.structure.layout import Structure
from checker.project.load import Lane
from checker.project.rounding import is_longer
from checker.project.rules import metres
from checker.sheet.digits import with_unit
from checker.sheet.expr import maximum, total
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say

LEAST_SHARE = 0.5  # ours: a lesser part of the girder's share is no T load, whatever the lane load adds to it
_PRINTED = 50.0  # N: the force that is required may be entered as it is printed, to 0.1 kN
_OF_AN_AXLE = ("t_load_wheel", "t_load_width")


@dataclass(frozen=True)
class Stretch:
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
class _LiveLoads:
    lanes: list[_LaneOnGirder]
    axles: list[Value]  # the force of each moving point load
    fixed: list[tuple[float, float]]  # the x and the force of each point load that stays where it is


@dataclass(frozen=True)
class Need:
    """The least live point load that stands for the T load on a stretch."""

    stretch: Stretch
    force: Value
    working: list[Value]


@dataclass(frozen=True)
class Entered:
    """The live point loads that stand for the T load on a stretch."""

    force: float
    terms: list[str]  # whose sum it is
    has_levers: bool  # some of the terms are products

    def quoted(self) -> Words | str:
        """The force with its working, unless that is one bare figure."""
        force = with_unit(self.force, "kN")
        if len(self.terms) > 1 or self.has_levers:
            return say("t_load.sum", terms=" + ".join(self.terms), force=force)
        return force


@dataclass(frozen=True)
class Compared:
    """What is needed and what is entered, on the stretch where the entered loads fall shortest."""

    need: Need
    entered: Entered
    shortfall: Words | None  # what is lacking and how to enter it, if they do fall short


@dataclass(frozen=True)
class LeftToEngineer:
    """The T load may govern, but the program cannot tell how great it is."""

    reason: Words


def check_t_load(run: Run, structure: Structure, member: Member) -> Compared | LeftToEngineer | None:
    """None where the T load cannot govern, and where a bridge has placed it on its roadway."""
    if run.sheet.ledger.draft or "t_load" in run.excused or not in_basis(run, "t_load"):
        return None
    limit = run.edition.entry("t_load_span")
    stretches = [*_short_spans(structure, limit), *_overhangs(structure)]
    if not stretches:
        shortest = min(structure.spans, key=float)
        run.not_applicable("t_load", say("t_load.long_spans", span=shortest.quoted(), limit=limit.quoted()))
        return None
    return _weigh(run, structure, stretches, _live_loads(member))


def _live_loads(member: Member) -> _LiveLoads:
    live = [effect for effect in member.forces.effects if isinstance(effect, LiveEffect)]
    return _LiveLoads(
        lanes=[
            _LaneOnGirder(id=effect.load.id, label=effect.label, spec=effect.load.lane, load=effect.moves)
            for effect in live
            if effect.load.lane and isinstance(effect.moves, LaneLoad)
        ],
        axles=[effect.moves.force for effect in live if isinstance(effect.moves, Axle)],
        fixed=[point for effect in live for point in effect.points],
    )


def _weigh(run: Run, structure: Structure, stretches: Sequence[Stretch], live: _LiveLoads) -> Compared | LeftToEngineer:
    first = stretches[0]
    if not live.lanes:
        return _leave_to_engineer(run, first, say("t_load.own_live_load"))
    entries = [*_OF_AN_AXLE, *(name for lane in live.lanes for name in factor_entries(lane.spec.live_class))]
    if no_rule := run.edition.why_no_rule(dict.fromkeys(entries)):
        is_short_span = first.tip is None
        if is_short_span and not live.axles:
            run.sheet.doubt("loads.t_load", join([first.why, say("t_load.no_axle")], SENTENCES))
        return _leave_to_engineer(run, first, no_rule)
    pairs = [(_need(run, structure, stretch, live.lanes), _entered(stretch, live)) for stretch in stretches]
    need, entered = max(pairs, key=lambda pair: float(pair[0].force) - pair[1].force)
    return _compare(run, need, entered)


def _short_spans(structure: Structure, limit: Value) -> Iterator[Stretch]:
    for index, span in enumerate(structure.spans):
        if is_longer(float(limit), float(span)):
            yield Stretch(
                key=f"span.{index + 1}",
                label=say("structure.span", number=index + 1),
                length=span,
                span=index,
                why=say("t_load.short_span", span=span.quoted(), limit=limit.quoted()),
            )


def _overhangs(structure: Structure) -> Iterator[Stretch]:
    """The overhangs that are long enough for a wheel to stand on."""
    ends = (("left", 0, 0.0), ("right", len(structure.spans) - 1, structure.length))
    for side, (end, span, tip) in enumerate(ends):
        if structure.wheel_overhangs[side] and isinstance(length := structure.overhangs[side], Value):
            yield Stretch(
                key=f"overhang.{end}",
                label=say(f"t_load.overhang_{end}"),
                length=length,
                span=span,
                why=say("t_load.long_overhang", length=length.quoted(), least=metres(structure.WHEEL_OVERHANG)),
                tip=tip,
                has_lane=structure.cantilevers[side],
            )


def _leave_to_engineer(run: Run, stretch: Stretch, why_unknown: Words) -> LeftToEngineer:
    reason = join([stretch.why, why_unknown], SENTENCES)
    run.not_covered("t_load", reason)
    return LeftToEngineer(reason)


def _need(run: Run, structure: Structure, stretch: Stretch, lanes: Sequence[_LaneOnGirder]) -> Need:
    """F_req = max(F_T − F_L, F_T / 2), since the point load acts together with the lane load."""
    scope, span = run.sheet.scope("t_load").child(stretch.key, stretch.label), structure.spans[stretch.span]
    shares, credits, working = [], [], []
    for lane in lanes:
        own = scope.child(Subject("load", lane.id), lane.label if len(lanes) > 1 else None)
        factor = t_factor(run, replace(own, catalogue="bridge"), span=span, live_class=lane.spec.live_class)
        share = _share(run, own, lane.load, factor.whole)
        shares.append(share)
        working += [*factor.working, share]
        if stretch.has_lane:
            credit = _lane_as_point_load(own, lane.load, stretch)
            credits.append(credit)
            working.append(credit)
    formula = maximum(total(shares) - total(credits), LEAST_SHARE * total(shares)) if credits else total(shares)
    force = scope.formula("required", "F_req", formula, "kN")
    return Need(stretch=stretch, force=force, working=[*working, force])


def _share(run: Run, scope: Scope, lane: LaneLoad, factor: Value) -> Value:
    """F_T = k_T 2 P_T B / b_T: the two wheels of an axle take the width b_T, and the girder carries the width B."""
    assert lane.width  # only a bridge's lane load has none, and a bridge places the T load itself
    wheel, axle_width = (run.edition.entry(name) for name in _OF_AN_AXLE)
    return scope.formula("share", "F_T", factor * 2 * wheel * lane.width / axle_width, "kN")


def _lane_as_point_load(scope: Scope, lane: LaneLoad, stretch: Stretch) -> Value:
    """F_L = B_i (p1 D (1 − D / 2l) + p2 l / 2), with D ≤ l, on a triangular influence line of the length l."""
    own = next(each for each in lane.stretches if stretch.span in each.spans)
    p1, band, length = min(lane.p1.values(), key=float), lane.length, stretch.length
    if float(band) >= float(length):
        formula = own.width * (p1 + own.p2) * length / 2
    else:
        formula = own.width * (p1 * band * (1 - band / (2 * length)) + own.p2 * length / 2)
    return scope.formula("lane_as_point", "F_L", formula, "kN")


def _entered(stretch: Stretch, live: _LiveLoads) -> Entered:
    """Every moving point load; and each fixed one on an overhang, times its lever over the overhang's length."""
    force, terms = sum(map(float, live.axles)), [f"{float(axle) / 1e3:.1f}" for axle in live.axles]
    length = float(stretch.length)
    for x, own in live.fixed:
        if stretch.tip is not None and (lever := length - abs(x - stretch.tip)) > 0:
            force += own * lever / length
            terms.append(f"{own / 1e3:.1f} × {lever / 1e3:.3f} / {length / 1e3:.3f}")
    return Entered(force=force, terms=terms, has_levers=len(terms) > len(live.axles))


def _compare(run: Run, need: Need, entered: Entered) -> Compared:
    """Point loads that fall short of the need are a doubt."""
    if entered.force >= float(need.force) - _PRINTED:
        run.reported("t_load")
        return Compared(need, entered, shortfall=None)
    stretch, required = need.stretch, need.force.quoted()
    if stretch.tip is None:
        found, remedy = say("t_load.no_axle"), say("t_load.enter_axle", required=required)
    else:
        found, remedy = say("t_load.no_wheel"), say("t_load.enter_at_tip", required=required, x=metres(stretch.tip))
    if entered.terms:
        found = say("t_load.light_axle", entered=entered.quoted(), required=required)
    shortfall = join([found, remedy], SENTENCES)
    reason = join([stretch.why, shortfall], SENTENCES)
    if entered.terms:
        run.not_covered("t_load", reason)
    else:
        run.not_entered("t_load", reason)
    run.sheet.doubt("loads.t_load", reason)
    return Compared(need, entered, shortfall=shortfall)
