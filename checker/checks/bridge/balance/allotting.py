"""Which load stands for which part. The plainest readings come first, so a slip shows at the part that it starves."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from checker.checks.bridge.balance import amounts
from checker.checks.bridge.balance.account import Account, Claim
from checker.checks.bridge.balance.parts import Part
from checker.checks.bridge.balance.stretches import lies_within, merged, overlap
from checker.checks.bridge.balance.weights import Weight
from checker.mechanics.numerics import Array
from checker.project.girder_shape import Sides

_ROUNDING = 1e-6
_ANYWHERE = Sides(-np.inf, np.inf)


@dataclass(frozen=True, eq=False, kw_only=True)
class Amount:
    """What a part has, at the x where it has least."""

    part: Part
    x: float
    found: float  # a pressure on a way, and otherwise a force per length
    sources: list[Weight]
    bare: list[Sides]  # of a way: where it has less than the least

    @property
    def is_short(self) -> bool:
        return not self.found >= self.part.least * (1 - _ROUNDING)


def allot(parts: Sequence[Part], weights: Sequence[Weight], axes: Array, x: float) -> list[Amount]:
    """An amount for each part. Levelling concrete is known to be none of them."""
    weights = [each for each in weights if not (each.load.of_strip and each.load.of_strip.part == "levelling")]
    account = Account(weights, parts, axes)
    dead = [weight for weight in weights if weight.is_dead]
    ways, kerbs, gaps, outstands = (
        [claim for claim in account.claims if claim.part.kind in kinds]
        for kinds in (("roadway", "sidewalk"), ("kerb",), ("gap",), ("outstand",))
    )
    for kerb in kerbs:
        _own_kerb(account, kerb, weights)
    _slabs(account, gaps, outstands, dead)
    _surfacing(account, ways, weights)
    for kerb in kerbs:
        _lumped_kerb(account, kerb, weights)
    for opening in (*gaps, *outstands):
        zone = _bay(account, opening.part) if opening in gaps else opening.part.where
        account.draw(opening, _areas(dead), zone, up_to=opening.part.expected)
    return [_amount(account, claim, x) for claim in account.claims]


def _areas(weights: Sequence[Weight]) -> list[Weight]:
    return [weight for weight in weights if weight.form == "area"]


def _bay(account: Account, opening: Part) -> Sides:
    """From the axis before an opening to the axis after it. Outside the edge girder it has no end."""
    axes = [-np.inf, *account.axes, np.inf]
    after = int(np.searchsorted(axes, opening.where.middle))
    return Sides(axes[after - 1], axes[after])


def _own_kerb(account: Account, kerb: Claim, weights: Sequence[Weight]) -> None:
    """The loads beside the way, each as a whole. A dead one may be a slab, so it is taken only while they are short."""
    where, outward = kerb.part.where, -1 if kerb.part.side == "left" else 1
    beside = Sides(-np.inf, where.right) if kerb.part.side == "left" else Sides(where.left, np.inf)
    own = [
        each for each in weights if each.form != "each_girder" and lies_within(each.extent, beside, amounts.OVERHANG)
    ]
    for weight in sorted(own, key=lambda each: (each.is_dead, -outward * each.extent.middle)):
        if not weight.is_dead or kerb.total < kerb.part.least:
            account.draw(kerb, [weight], _ANYWHERE, up_to=np.inf)


def _lumped_kerb(account: Account, kerb: Claim, weights: Sequence[Weight]) -> None:
    """What is left on its half of the bridge: of the areas that run on over it, and of the loads on each girder."""
    if kerb.total >= kerb.part.least:
        return
    lumped = [each for each in _areas(weights) if overlap(each.extent, kerb.part.where) > amounts.NEAR]
    lumped += [each for each in weights if each.form == "each_girder"]
    half = Sides(-np.inf, account.centre) if kerb.part.side == "left" else Sides(account.centre, np.inf)
    account.draw(kerb, lumped, half, up_to=amounts.USUAL_KERB)


def _slabs(account: Account, gaps: Sequence[Claim], outstands: Sequence[Claim], dead: Sequence[Weight]) -> None:
    """The dead loads at each opening; then those on the girders; then an area that is as heavy as a slab."""
    for opening in (*gaps, *outstands):
        own = [each for each in _areas(dead) if lies_within(each.extent, opening.part.where, amounts.OVERHANG)]
        lines = [each for each in dead if each.form == "line" and not each.is_on_axis]
        account.draw(opening, [*own, *lines], _bay(account, opening.part), up_to=np.inf)
    for openings in (gaps, outstands):
        wanted = {each: each.evenly(max(each.part.expected - each.total, 0.0)) for each in openings}
        account.draw_on_girders(wanted, [each for each in dead if each.is_on_axis])
    account.level(crumbs=1 - amounts.ABOUT)
    for gap in (gap for gap in gaps if gap.total < gap.part.least):
        _slab_over_the_bay(account, gap, dead)


def _slab_over_the_bay(account: Account, gap: Claim, dead: Sequence[Weight]) -> None:
    """Such an area is a slab over the flanges too, and only what it has beyond that is left for surfacing."""
    pressure = gap.part.expected / gap.part.where.width
    heavy = [each for each in _areas(dead) if each.pressure >= amounts.ABOUT * pressure]
    over = [each for each in heavy if lies_within(gap.part.where, each.extent, amounts.NEAR)]
    account.draw_in_place(gap, over, pressure * account.widths_in(_bay(account, gap.part)))


def _surfacing(account: Account, ways: Sequence[Claim], weights: Sequence[Weight]) -> None:
    """The superimposed areas; and where they are short, loads on the girders, and dead loads last."""
    laid, dead = ([each for each in weights if each.is_dead == is_dead] for is_dead in (False, True))
    for way in ways:
        account.draw_in_place(way, _areas(laid), amounts.USUAL_SURFACING * way.widths)
    account.draw_on_girders({way: _lacking(way) for way in ways}, [each for each in laid if each.is_on_axis])
    for way in ways:
        account.draw_in_place(way, _areas(dead), _lacking(way))
    account.draw_on_girders({way: _lacking(way) for way in ways}, [each for each in dead if each.is_on_axis])
    account.level()


def _is_bare(way: Claim) -> NDArray[np.bool_]:
    """For each cell."""
    return way.drawn < way.part.least * (1 - _ROUNDING) * way.widths


def _lacking(way: Claim) -> Array:
    """What would bring its bare cells up to the usual surfacing."""
    return (amounts.USUAL_SURFACING * way.widths - way.drawn) * _is_bare(way)


def _amount(account: Account, claim: Claim, x: float) -> Amount:
    if not claim.part.is_way:
        return Amount(part=claim.part, x=x, found=claim.total, sources=claim.sources, bare=[])
    bare = [Sides(*map(float, account.edges[cell : cell + 2])) for cell in np.flatnonzero(_is_bare(claim))]
    found = _least_pressure(account, claim)
    return Amount(part=claim.part, x=x, found=found, sources=claim.sources, bare=merged(bare))


def _least_pressure(account: Account, way: Claim) -> float:
    """On all of the way but a gutter's width. It includes what its superimposed areas have beyond the usual."""
    beyond = sum(account.unspent[each] for each in _areas(way.sources) if not each.is_dead)
    cells = way.widths > 0
    widths = way.widths[cells]
    pressures = (way.drawn + beyond)[cells] / widths
    rising = pressures.argsort()
    passed_over = min(amounts.GUTTER, widths.sum() / 2) * (1 + _ROUNDING)
    return float(pressures[rising][np.searchsorted(widths[rising].cumsum(), passed_over)])
