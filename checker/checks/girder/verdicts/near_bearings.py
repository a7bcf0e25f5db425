"""Doubts about loads between a support and the first section off it at which shear is checked. The bounds are ours."""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.model.data import GirderData
from checker.checks.structure.layout import Structure
from checker.project.load import Load
from checker.sheet.digits import with_unit
from checker.wording import say

_HEAVY = 0.25  # of the greatest shear of the self-weight
_ROUNDING = 1e-3  # of an amount of stirrups


class _Patch(NamedTuple):
    start: float
    end: float
    intensity: float


def doubt_near_bearings(run: Run, study: Study[Analysis]) -> None:
    member = study.grid.member
    if not member.girder.tendons:
        return
    own_shear = abs(member.forces.shear["self_weight"].number).max()
    of_deck = [(effect.load, effect.by_lever) for effect in member.forces.effects if effect.load and effect.by_lever]
    for load, intensity in (*((load, load.intensity) for load in run.spec.loads), *of_deck):
        if (force := max(_heaped(load, intensity, study.structure))) > _HEAVY * own_shear:
            reason = say("doubt.patch_beside_bearing", id=load.id, force=with_unit(force, "kN"))
            run.sheet.doubt(f"loads.{load.id}.beside_bearing", reason)
    _stirrups_stop_short(run, member.girder, study.structure)


def _heaped(load: Load, intensity: float | None, structure: Structure) -> Iterator[float]:
    """How much more of the load lies in the first half depth than in the second, on each side of each support.

    A load that runs on evenly is rightly left out of the shear at half the depth. What is heaped there is not.
    """
    for side in (-1, 1):
        patches = _patches(load, intensity, side, structure.length)
        for support, reach in zip(structure.supports, structure.half_depths, strict=True):
            first, second = support + side * reach, support + 2 * side * reach
            yield _force_between(patches, support, first) - _force_between(patches, first, second)


def _patches(load: Load, intensity: float | None, side: int, length: float) -> list[_Patch]:
    """Where a table's shear falls, it has a load. A step in it is a concentrated load, which the shear has already."""
    if load.is_partial and intensity:
        first, last = load.ends
        return [_Patch(first or 0.0, length if last is None else last, intensity)]
    shears = [(row.x, row.shear if side > 0 or row.shear_min is None else row.shear_min) for row in load.forces or ()]
    return [
        _Patch(start, end, (before - after) / (end - start))
        for (start, before), (end, after) in pairwise(shears)
        if end > start and before > after
    ]


def _force_between(patches: list[_Patch], one: float, other: float) -> float:
    start, end = sorted((one, other))
    return sum(patch.intensity * max(min(end, patch.end) - max(start, patch.start), 0.0) for patch in patches)


def _stirrups_stop_short(run: Run, girder: GirderData, structure: Structure) -> None:
    """A load beside a bearing is checked with the stirrups of the first checked section, so they must run on to it."""

    def amount(x: float) -> float:
        return sum(float(zone.area) / float(zone.spacing) for zone in girder.stirrups if zone.spec.covers(x))

    for x in structure.beside_bearings(sorted(structure.concentrated[structure.in_span(structure.concentrated)])):
        index = abs(structure.supports - x).argmin()
        support = structure.supports[index]
        reach = structure.half_depths[index] * (1 if x > support else -1)
        if amount(support + reach / 2) < (1 - _ROUNDING) * amount(support + reach):
            run.sheet.doubt("girder.stirrups.beside_bearing", say("doubt.stirrups_stop_short", x=f"{x / 1e3:.3f}"))
            return
