"""Warnings of bars that may be entered twice. Entries that overlap add up, so a copied line doubles the steel."""

from collections.abc import Sequence
from math import isclose

from checker.basis.catalogue import catalogue
from checker.checks.common.run import Run
from checker.checks.model.data import GirderData
from checker.project.bars import Rebar, Stirrups
from checker.project.rounding import is_same_length
from checker.wording import join, say

_MOST_PAIRS = 6  # named in one warning
_SAME_EXTENT = 0.9  # of the length that the entries cover together; added bars at the ends share much less
_SAME_AREA = 0.01  # an area is often typed to three figures

Entry = Rebar | Stirrups


def warn_of_bars_twice(run: Run, girder: GirderData) -> None:
    spec = girder.spec
    lists: dict[str, Sequence[Entry]] = {"girder.stirrups": spec.stirrups, "girder.rebars": spec.rebars}
    if spec.deck:
        lists["girder.deck.rebars"] = spec.deck.rebars
    for key, entries in lists.items():
        if pairs := _pairs(entries, spec.length):
            named = join(say("doubt.pair", first=first + 1, second=second + 1) for first, second in pairs[:_MOST_PAIRS])
            run.sheet.warnings.append(say("doubt.bars_twice", key=key, pairs=named))


def _pairs(entries: Sequence[Entry], length: float) -> list[tuple[int, int]]:
    """The indices of an entry and of each one like it, where those repeat it alone or together."""
    extents = [(entry.start or 0.0, length if entry.end is None else entry.end) for entry in entries]
    pairs = set()
    for index in range(len(entries)):
        overlaps = _overlaps(entries, extents, index)
        ends = [x for each in (index, *overlaps) for x in extents[each]]
        if sum(overlaps.values()) >= _SAME_EXTENT * (max(ends) - min(ends)):
            pairs |= {(min(index, other), max(index, other)) for other in overlaps}
    return sorted(pairs)


def _overlaps(entries: Sequence[Entry], extents: Sequence[tuple[float, float]], index: int) -> dict[int, float]:
    """The length that one entry shares with each other one like it, by that one's index."""
    (start, end), overlaps = extents[index], {}
    for other, (other_start, other_end) in enumerate(extents):
        overlap = min(end, other_end) - max(start, other_start)
        if other != index and overlap > 0 and _are_alike(entries[index], entries[other]):
            overlaps[other] = overlap
    return overlaps


def _area(entry: Entry) -> float:
    number = entry.count if isinstance(entry, Rebar) else entry.legs
    return (number or 0) * catalogue().rebar_areas[entry.bar] if entry.bar else entry.area or 0.0


def _are_alike(one: Entry, other: Entry) -> bool:
    if not isclose(_area(one), _area(other), rel_tol=_SAME_AREA):
        return False
    if isinstance(one, Rebar) and isinstance(other, Rebar):
        return is_same_length(one.y, other.y)
    assert isinstance(one, Stirrups) and isinstance(other, Stirrups)
    return is_same_length(one.spacing, other.spacing)
