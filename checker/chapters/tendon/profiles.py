"""The table of the tendons' profiles, as they were typed."""

import re
from collections.abc import Iterable, Sequence

from checker.checks.tendon.forces import TendonState
from checker.project.tendon import Steel, Tendon
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.digits import as_typed
from checker.wording import Text, Words, as_words, join, say

_DEGREES = str.maketrans("度分秒", "°′″")
_WIDTHS = {"tendon": 1.1, "count_heading": 0.7, "steel_heading": 1.7, "ends_heading": 1.2, "profile_heading": 4.0}


def profile_table(drawings: Chapter, tendons: Sequence[TendonState]) -> None:
    rows: list[Sequence[Cell]] = []
    for tendon in tendons:
        spec = tendon.spec
        ends = say(f"tendon.ends_{spec.jacking.ends}")
        rows.append([tendon.label, str(spec.count), _grade(spec.steel), ends, _described(spec)])
    columns = [Column(say(f"tendon.{key}"), width=width) for key, width in _WIDTHS.items()]
    drawings.table(say("tendon.profile_table"), columns, rows)


def _grade(steel: Steel) -> Words:
    if steel.grade:
        return as_words(f"{steel.strands} × {steel.grade} {steel.diameter:g} mm")
    return say(f"steel.{steel.material}")


def _described(spec: Tendon) -> Words:
    """The bends, the shape in elevation, the shape in plan and the lateral positions, as far as they are given."""
    told: list[Words] = []
    for bend in spec.profile.bend or ():
        angle = as_typed(bend.angle).translate(_DEGREES)
        x, radius, flat = as_typed(bend.x), as_typed(bend.radius), as_typed(bend.flat)
        told.append(say("drawn.bend", x=x, angle=angle, radius=radius, flat=flat))
    told.append(_elevation(spec))
    if plan := spec.profile.plan:
        told.append(say("drawn.plan", points=_listed((point.x, point.z, point.radius) for point in plan)))
    if spec.z:
        told.append(say("drawn.lateral", positions=", ".join(map(_typed, spec.z))))
    return join(told, Text("。", ". "))


def _elevation(spec: Tendon) -> Words:
    profile = spec.profile
    if profile.parabola:
        return say("tendon.parabola", ends=as_typed(profile.parabola.ends), middle=as_typed(profile.parabola.middle))
    if profile.parabolas:
        return say("tendon.parabolas", points=_listed((x, y, None) for x, y in profile.parabolas))
    if profile.points:
        return say("tendon.points", points=_listed((point.x, point.y, point.radius) for point in profile.points))
    segments = _listed((segment.length, segment.angle, segment.radius) for segment in profile.segments or ())
    return say("tendon.segments", segments=segments)


def _listed(points: Iterable[tuple[float, float | None, float | None]]) -> str:
    """Two figures and a radius for each point, as far as they are given."""
    told = []
    for first, second, radius in points:
        typed = [_typed(size) for size in (first, second) if size is not None]
        if radius:
            typed.append(f"R\u00a0=\u00a0{_typed(radius)}")
        told.append(", ".join(typed))
    return ", ".join(f"({each})" for each in told)


def _typed(size: float) -> str:
    """The size as it was typed, with a true minus and no line break between the number and its unit."""
    return re.sub("^-", "−", as_typed(size)).replace(" ", "\u00a0")
