"""The balance of the deck: does every part of its width have what a bridge has there, in about the right amount?

It is the same for a cross-section and for typed loads, and needs no girder to be checked.
"""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.bridge.balance.allotting import Amount, allot
from checker.checks.bridge.balance.amounts import WIDEST_KERB
from checker.checks.bridge.balance.excesses import Excess, excesses_of
from checker.checks.bridge.balance.parts import Kind, parts_of
from checker.checks.bridge.balance.repeats import Repeat, repeats_of
from checker.checks.bridge.balance.stretches import merged, uncovered
from checker.checks.bridge.balance.ties import Ties, ties_of
from checker.checks.bridge.balance.weights import crowds_at, places_along, weights_at
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.loads import SharedLoad, Traffic
from checker.project.girder_shape import Sides


@dataclass(frozen=True, eq=False, kw_only=True)
class Balance:
    amounts: list[Amount]
    middle: float  # the x of an amount that is no less anywhere else
    unloaded: list[Sides]  # where no live load stands, though there is room for one
    ties: Ties
    repeats: list[Repeat]
    excesses: list[Excess]

    def of(self, kind: Kind) -> list[Amount]:
        return [amount for amount in self.amounts if amount.part.kind == kind]

    def short(self, kind: Kind) -> list[Amount]:
        return [amount for amount in self.of(kind) if amount.is_short]


def balance_of(layout: Layout, loads: Sequence[SharedLoad]) -> Balance:
    places = places_along(layout)
    weights = [weights_at(layout, loads, x) for x in places]
    crowds = [crowds_at(loads, x) for x in places]
    parts = parts_of(layout, [weight for there in weights for weight in there], _everywhere(crowds))
    along = [allot(parts, there, layout.z, x) for x, there in zip(places, weights, strict=True)]
    return Balance(
        amounts=[min(each, key=lambda amount: round(amount.found, 9)) for each in zip(*along, strict=True)],
        middle=places[0],
        unloaded=merged(bare for there in crowds for bare in _unloaded(layout, loads, there)),
        ties=ties_of(layout),
        repeats=repeats_of(layout, [weight for weight in weights[0] if not weight.load.is_partial], loads),
        excesses=excesses_of(layout, loads),
    )


def _everywhere(crowds: Sequence[Sequence[Sides]]) -> list[Sides]:
    """The stretches that have a crowd at every place."""
    anywhere = merged(crowd for there in crowds for crowd in there)
    lacking = [bare for there in crowds for each in anywhere for bare in uncovered(there, *each, 0.0)]
    return [stretch for each in anywhere for stretch in uncovered(lacking, *each, 0.0)]


def _unloaded(layout: Layout, loads: Sequence[SharedLoad], crowds: Sequence[Sides]) -> list[Sides]:
    """The kerbs and medians of a cross-section are known to carry none."""
    covered = list(crowds)
    if any(isinstance(load, Traffic) for load in loads):
        covered += [Sides(float(left), float(right)) for left, right in layout.roadways]
    if layout.cross_section:
        strips = (strip for strip in layout.cross_section.strips if strip.spec.kind in ("kerb", "median"))
        covered += [Sides(float(strip.left), float(strip.right)) for strip in strips]
    paved = [z for load in layout.run.spec.loads if load.area for z in (load.area.left, load.area.right)]
    return uncovered(covered, min([layout.reaches[0, 0], *paved]), max([layout.reaches[-1, 1], *paved]), WIDEST_KERB)
