"""Positions that were meant to meet, and miss only by rounding, are made to meet.

A position moves only where the miss would be refused, or would leave a gap or an overlap in the bars.
"""

from collections.abc import Sequence
from typing import TypeVar

from checker.project.bars import Rebar, Stirrups
from checker.project.copies import copy_with, derived_length, with_each_x
from checker.project.file import ProjectFile
from checker.project.girder import Girder
from checker.project.load import Load
from checker.project.profile import TendonProfile
from checker.project.rounding import is_same_length, same_among

Bars = TypeVar("Bars", Rebar, Stirrups)
Extent = tuple[float, float]

_NOISE = 1e-6  # mm: what misses by less meets as it is
_TABLE_NOISE = 1e-3  # mm: the same, for a row of a table


def _onto(x: float, target: float | None) -> float:
    return x if target is None or abs(x - target) <= _NOISE else derived_length(target)


def within(x: float, start: float, end: float) -> float:
    """A position that lies just outside an extent comes onto its end."""
    return x if start <= x <= end else _onto(x, same_among(x, (start, end)))


def on_the_girder(spec: ProjectFile, girder: Girder) -> ProjectFile:
    return with_each_x(spec, lambda x: within(x, 0.0, girder.length))


def zones_meeting(zones: Sequence[Bars], length: float) -> tuple[Bars, ...]:
    """Each end of a zone of bars meets the girder's end, or the opposite end of an earlier zone."""
    starts, ends, met = [length], [0.0], []
    for zone in zones:
        start = zone.start and _onto(zone.start, same_among(zone.start, ends))
        end = zone.end and _onto(zone.end, same_among(zone.end, starts))
        met.append(copy_with(zone, start=start, end=end))
        starts.append(start or 0.0)
        ends.append(length if end is None else end)
    return tuple(met)


def _extent(profile: TendonProfile, length: float) -> Extent:
    along = [point.x for point in profile.points or ()] or [x for x, _ in profile.parabolas or ()]
    return (along[0], along[-1]) if along else (0.0, length)


def _stretched(profile: TendonProfile, start: float, end: float) -> TendonProfile:
    if profile.points:
        first, *inner, last = profile.points
        return copy_with(profile, points=(copy_with(first, x=start), *inner, copy_with(last, x=end)))
    if profile.parabolas:
        (_, left), *between, (_, right) = profile.parabolas
        return copy_with(profile, parabolas=((start, left), *between, (end, right)))
    return profile


def tendons_reaching(profiles: Sequence[TendonProfile], girder: Girder, *, pretensioned: bool) -> list[TendonProfile]:
    """Strands reach the girder's ends. A cable reaches a bearing, or the next cable, where no other one does."""
    extents = [_extent(profile, girder.length) for profile in profiles]

    def reached(x: float, targets: Sequence[float]) -> float:
        target = same_among(x, targets)
        is_covered = target is not None and any(start <= (x + target) / 2 <= end for start, end in extents)
        return x if is_covered and not pretensioned else _onto(x, target)

    left, right = (0.0, girder.length) if pretensioned else (girder.bearings[0], girder.bearings[-1])
    return [
        _stretched(profile, reached(start, [left, *(other for _, other in extents)]), reached(end, [right]))
        for profile, (start, end) in zip(profiles, extents, strict=True)
    ]


def on_the_tendons(spec: ProjectFile, girder: Girder) -> ProjectFile:
    """A station or an anchorage's place that lies just beyond the anchors comes onto them."""
    extents = {tendon.id: _extent(tendon.profile, girder.length) for tendon in spec.tendons}
    if not extents:
        return spec
    first, last = min(start for start, _ in extents.values()), max(end for _, end in extents.values())
    stations = spec.stations and {name: within(x, first, last) for name, x in spec.stations.items()}
    anchorages = []
    for anchorage in spec.anchorages:
        force = anchorage.force
        if force.x is not None and force.tendon in extents:
            force = copy_with(force, x=within(force.x, *extents[force.tendon]))
        anchorages.append(copy_with(anchorage, force=force))
    return copy_with(spec, stations=stations, anchorages=tuple(anchorages))


def tables_reaching(spec: ProjectFile) -> ProjectFile:
    """Each table of forces runs from bearing to bearing at least, and stays on the girder. Its x must be our own."""
    girder = spec.girder
    return copy_with(spec, loads=tuple(_table_reaching(load, girder) for load in spec.loads)) if girder else spec


def _table_reaching(load: Load, girder: Girder) -> Load:
    if not (load.table and load.forces):
        return load
    first, last = load.forces[0].x, load.forces[-1].x
    meant = {first: within(first, 0.0, girder.bearings[0]), last: within(last, girder.bearings[-1], girder.length)}
    moves = {x: target for x, target in meant.items() if abs(x - target) > _TABLE_NOISE}
    if not moves or is_same_length(first, last):
        return load
    rows = tuple(copy_with(row, x=moves.get(row.x, row.x)) for row in load.forces)
    return copy_with(load, table=copy_with(load.table, rows=rows))
