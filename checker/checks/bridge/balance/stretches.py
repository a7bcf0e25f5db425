"""Stretches of the deck's width."""

from collections.abc import Iterable

from checker.project.girder_shape import TOUCH, Sides
from checker.project.rules import metres
from checker.wording import Words, join, say


def uncovered(covered: Iterable[tuple[float, float]], start: float, end: float, least: float) -> list[Sides]:
    """What the stretches leave bare between two z, where that is wider than `least`."""
    gaps = []
    for left, right in (*sorted(covered), (end, end)):
        if min(left, end) - start > least:
            gaps.append(Sides(float(start), float(min(left, end))))
        start = max(start, right)
    return gaps


def merged(stretches: Iterable[Sides]) -> list[Sides]:
    """From left to right, with those that touch or overlap as one."""
    found: list[Sides] = []
    for stretch in sorted(stretches):
        if found and stretch.left <= found[-1].right + TOUCH:
            found[-1] = Sides(found[-1].left, max(found[-1].right, stretch.right))
        else:
            found.append(stretch)
    return found


def overlap(one: Sides, other: Sides) -> float:
    """The width that the two have in common. It is negative if they lie apart."""
    return min(one.right, other.right) - max(one.left, other.left)


def lies_within(inner: Sides, outer: Sides, margin: float = 0.0) -> bool:
    return outer.left - margin <= inner.left and inner.right <= outer.right + margin


def in_words(stretches: Iterable[Sides]) -> Words:
    return join(say("balance.stretch", left=metres(left), right=metres(right)) for left, right in stretches)
