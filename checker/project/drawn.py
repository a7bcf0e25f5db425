"""Input as a drawing gives it, turned into what the checks read: whole lists, levels, and x from the left end."""

from collections.abc import Iterator, Sequence
from math import tan
from typing import Any, TypeVar

import numpy as np

from checker.mechanics.profile import FilletOverlapError
from checker.project.file import ProjectFile
from checker.project.girder import Girder, Rebar, Stirrups
from checker.project.profile import Bend, PlanPoint, Point, TendonProfile
from checker.project.section import Section, varying
from checker.reading.model import Model
from checker.reading.problems import KeyPath, Refusal
from checker.reading.quantity import Quantity
from checker.wording import Words, say

M = TypeVar("M", bound=Model)
Bars = TypeVar("Bars", Rebar, Stirrups)
Corner = TypeVar("Corner", Point, PlanPoint)

_TOUCH = 1e-6


def laid_out(spec: ProjectFile) -> ProjectFile:
    """Raises Refusal, with the path of what cannot be laid out."""
    if spec.girder:
        spec = _from_the_end(spec, spec.girder.bearings[0]) if spec.girder.origin == "bearing" else spec
    girder = spec.girder and _whole_girder(spec.girder)
    tendons = [
        _with(tendon, profile=_whole_profile(tendon.profile, girder, ("tendons", index, "profile")))
        for index, tendon in enumerate(spec.tendons)
    ]
    return _with(spec, girder=girder, tendons=tuple(tendons))


def half_lists(girder: Girder) -> Iterator[tuple[str, Words]]:
    """A doubt for each list of sections that stops at the middle, as if the other half were understood."""
    for key, part in (("girder", girder), ("girder.deck", girder.deck), ("girder.steel_beam", girder.steel_beam)):
        x = [section.x or 0 for section in part.section] if part else []
        if len(x) > 1 and not x[0] + _TOUCH < girder.length / 2 < x[-1] - _TOUCH:
            yield f"{key}.section", say("drawn.half_list", key=f"{key}.section")


def _with(model: M, **changes: Any) -> M:
    """A copy that counts no further key as given."""
    copy = model.model_copy(update=changes)
    object.__setattr__(copy, "__pydantic_fields_set__", set(model.model_fields_set))
    return copy


def _length(number: float) -> float:
    number = round(number, 6) + 0.0
    return Quantity.of(number, f"{round(number / 1e3, 4):.10g} m")


def _from_the_end(spec: ProjectFile, bearing: float) -> ProjectFile:
    def moved(node: Any, key: str = "") -> Any:
        if isinstance(node, float) and key in ("x", "start", "end", "stations"):
            return _length(node + bearing)
        if key == "parabolas" and node:
            return tuple((_length(x + bearing), y) for x, y in node)
        if key == "table" and hasattr(node, "origin"):  # it is converted later, together with its signs
            return node if "origin" in node.model_fields_set else _with(node, origin="bearing")
        if isinstance(node, Model) and key != "bond":
            return _with(node, **{name: moved(getattr(node, name), name) for name in node.model_fields_set})
        if isinstance(node, tuple) and type(node) is tuple:
            return tuple(moved(item, key) for item in node)
        return {name: moved(x, key) for name, x in node.items()} if key == "stations" and node else node

    whole: ProjectFile = moved(spec)
    return whole


def _whole_girder(girder: Girder) -> Girder:
    parts = {
        key: _with(part, section=_sections(girder, part.section, ("girder", key)))
        for key in ("deck", "steel_beam")
        if (part := getattr(girder, key))
    }
    girder = _with(girder, section=_sections(girder, girder.section, ("girder",)), **parts)
    deck = girder.deck
    if deck:
        bars = _levelled(deck.rebars, deck.section, girder.deck_base, ("girder", "deck", "rebars"))
        deck = _with(deck, rebars=_zones(girder, bars, ("girder", "deck", "rebars")))
    rebars = _zones(girder, _levelled(girder.rebars, girder.section, 0, ("girder", "rebars")), ("girder", "rebars"))
    return _with(girder, deck=deck, rebars=rebars, stirrups=_zones(girder, girder.stirrups, ("girder", "stirrups")))


def _sections(girder: Girder, sections: tuple[Section, ...], path: KeyPath) -> tuple[Section, ...]:
    if not girder.symmetric or len(sections) == 1:
        return sections
    for index, section in enumerate(sections):
        if (section.x or 0) > girder.length / 2 + _TOUCH:
            raise Refusal(say("drawn.left_half"), *path, "section", index, "x")
    return (*sections, *(_with(section, x=_length(girder.length - (section.x or 0))) for section in sections[::-1]))


def _top(sections: Sequence[Section], base: float, x: float) -> float:
    shape, properties = varying(sections, base), sections[0].properties
    return float(shape.at(np.array([x])).top[0]) if shape else (properties and properties.depth) or 0.0


def _levelled(rebars: Sequence[Rebar], sections: Sequence[Section], base: float, path: KeyPath) -> list[Rebar]:
    levelled = []
    for index, rebar in enumerate(rebars):
        if rebar.below_top is not None:
            start, end = (-np.inf if rebar.start is None else rebar.start), rebar.end or np.inf
            tops = {round(_top(sections, base, float(np.clip(s.x or 0, start, end))), 6) for s in sections}
            if len(tops) > 1:
                raise Refusal(say("drawn.top_varies"), *path, index, "below_top")
            rebar = _with(rebar, y=_length(tops.pop() - rebar.below_top))
        levelled.append(rebar)
    return levelled


def _zones(girder: Girder, zones: Sequence[Bars], path: KeyPath) -> tuple[Bars, ...]:
    """A zone in the left half gains its mirror image, and one that reaches the middle runs on to its own."""
    own: list[Bars] = []
    mirrored: list[Bars] = []
    length = girder.length
    for index, zone in enumerate(zones):
        if girder.symmetric if zone.symmetric is None else zone.symmetric:
            opposite = None if zone.start is None else _length(length - zone.start)
            if zone.end is not None and zone.end < length / 2 - _TOUCH:
                mirrored.append(_with(zone, start=_length(length - zone.end), end=opposite))
            elif (zone.start or 0) < length / 2 and (
                zone.end is None or min(abs(zone.end - x) for x in (length / 2, opposite or length)) < _TOUCH
            ):
                zone = _with(zone, end=opposite)
            else:
                raise Refusal(say("drawn.left_half"), *path, index)
        own.append(zone)
    return tuple(own + mirrored)


def _whole_profile(profile: TendonProfile, girder: Girder | None, path: KeyPath) -> TendonProfile:
    length, key = girder.length if girder else None, "bend" if profile.bend else "points"
    points, plan, parabolas = profile.points, profile.plan, profile.parabolas
    if profile.bend:
        ends = [_bent(bend, girder, 1 - 2 * index, (*path, "bend", index)) for index, bend in enumerate(profile.bend)]
        points = (*ends[0], *(point for end in ends[1:] for point in end[::-1]))
        if len(ends) > 1 and points[1].x >= points[2].x:
            raise Refusal(say("drawn.bends_cross"), *path, "bend")
    if profile.y is not None:
        if length is None:
            raise Refusal(say("strand.level_needs_girder"), *path, "y")
        points = tuple(Point.model_construct(x=_length(x), y=profile.y) for x in (0, length))
    if profile.is_mirrored:
        if length is None:
            raise Refusal(say("drawn.needs_girder"), *path)
        points = points and _mirrored(points, length, (*path, key), "bends_cross" if profile.bend else "left_half")
        plan = plan and _mirrored(plan, length, (*path, "plan"), "left_half")
        if parabolas and abs(parabolas[-1][0] - length / 2) > _TOUCH:
            raise Refusal(say("drawn.parabolas_to_middle"), *path, "parabolas")
        parabolas = parabolas and (*parabolas, *((_length(length - x), y) for x, y in parabolas[-2::-1]))
    profile = _with(profile, points=points, parabolas=parabolas)
    if profile.parabola and not (length or profile.parabola.length):
        return profile  # which a rule refuses
    try:
        first, last = profile.elevation(length).x[[0, -1]]
    except FilletOverlapError as overlap:
        at = (overlap.index, "radius") if key == "points" else ()
        raise Refusal(say("project.fillet_overlap"), *path, key, *at) from None
    return _with(profile, plan=_whole_plan(profile, plan, first, last, (*path, "plan"))) if plan else profile


def _bent(bend: Bend, girder: Girder | None, inward: int, path: KeyPath) -> tuple[Point, Point]:
    """The anchor, and the intersection point with the flat run."""
    level = bend.y
    if level is None:
        if girder is None:
            raise Refusal(say("drawn.needs_girder"), *path, "below_top")
        level = _length(_top(girder.section, 0, bend.x) - (bend.below_top or 0))
    if abs(level - bend.flat) < _TOUCH:
        raise Refusal(say("drawn.no_rise"), *path, "flat")
    x = _length(bend.x + inward * abs(level - bend.flat) / tan(bend.angle))
    return Point.model_construct(x=bend.x, y=level), Point.model_construct(x=x, y=bend.flat, radius=bend.radius)


def _mirrored(points: Sequence[Corner], length: float, path: KeyPath, fault: str) -> tuple[Corner, ...]:
    if points[-1].x > length / 2 + _TOUCH:
        raise Refusal(say(f"drawn.{fault}"), *path)
    left: list[Corner] = [point for point in points if point.x < length / 2 - _TOUCH]
    return tuple(points) + tuple(_with(point, x=_length(length - point.x)) for point in left[::-1])


def _whole_plan(
    profile: TendonProfile, plan: Sequence[PlanPoint], first: float, last: float, path: KeyPath
) -> tuple[PlanPoint, ...]:
    """From anchor to anchor: beyond its own points it runs straight along the girder."""
    if plan[0].x < first - _TOUCH or plan[-1].x > last + _TOUCH:
        raise Refusal(say("project.off_tendons"), *path)
    before, after = (
        [PlanPoint.model_construct(x=_length(x), z=point.z)] * (abs(point.x - x) > _TOUCH)
        for point, x in ((plan[0], float(first)), (plan[-1], float(last)))
    )
    whole = (*before, *plan, *after)
    try:
        _with(profile, plan=whole).in_plan()
    except FilletOverlapError:
        raise Refusal(say("project.fillet_overlap"), *path) from None
    return whole
