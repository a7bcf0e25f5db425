"""Typed loads that repeat what the cross-section gives already."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from checker.checks.bridge.balance.amounts import ALIKE, NEAR
from checker.checks.bridge.balance.stretches import lies_within, overlap
from checker.checks.bridge.balance.weights import Weight
from checker.checks.bridge.layout import Layout
from checker.checks.bridge.loads import Crowd, SharedLoad
from checker.project.girder_shape import Sides
from checker.project.load import Load


class Repeat(NamedTuple):
    typed: Load
    given: list[Load]  # by the cross-section


def repeats_of(layout: Layout, weights: Sequence[Weight], loads: Sequence[SharedLoad]) -> list[Repeat]:
    """`weights` are those that run the whole length."""
    derived = [weight for weight in weights if weight.load.of_strip]
    found = []
    for typed in (weight for weight in weights if derived and not weight.load.of_strip):
        for group in _candidates(layout, typed, derived):
            if _are_alike(typed.force * len(typed.stretches), sum(each.force for each in group)):
                found.append(Repeat(typed.load, [each.load for each in group]))
                break
    return [*found, *_crowds([load for load in loads if isinstance(load, Crowd)])]


def _candidates(layout: Layout, typed: Weight, derived: Sequence[Weight]) -> Iterator[list[Weight]]:
    """What a load at its place could stand for: one layer of a strip, a whole strip, or the whole deck."""
    assert layout.cross_section
    for index, strip in enumerate(layout.cross_section.strips):
        where = Sides(float(strip.left), float(strip.right))
        own = [each for each in derived if each.load.of_strip and each.load.of_strip.strip == index]
        is_narrow = strip.spec.kind in ("kerb", "median")
        if _coincide(typed.extent, where) or (is_narrow and lies_within(typed.extent, where, NEAR)):
            yield from ([each] for each in own)
            yield own
    whole = Sides(float(layout.cross_section.left), float(layout.cross_section.right))
    if typed.form == "each_girder" or _coincide(typed.extent, whole):
        yield list(derived)


def _crowds(crowds: Sequence[Crowd]) -> Iterator[Repeat]:
    derived = [crowd for crowd in crowds if crowd.load.of_strip]
    for typed in (crowd for crowd in crowds if not crowd.load.of_strip and not crowd.load.is_partial):
        for given in derived:
            places = (Sides(*map(float, crowd.across)) for crowd in (typed, given))
            if _coincide(*places) and _are_alike(float(typed.size), float(given.size)):
                yield Repeat(typed.load, [given.load])


def _are_alike(one: float, other: float) -> bool:
    return min(one, other) >= ALIKE * max(one, other)


def _coincide(one: Sides, other: Sides) -> bool:
    return overlap(one, other) >= ALIKE * max(one.width, other.width)
