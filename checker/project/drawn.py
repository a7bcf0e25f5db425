"""Input as a drawing gives it, turned into what the checks read: whole lists, levels, and x from the left end."""

from collections.abc import Iterator, Sequence
from math import tan
from typing import TypeVar

import numpy as np

from checker.mechanics.profile import FilletOverlapError
from checker.project.bars import Rebar, Stirrups
from checker.project.copies import copy_with, derived_length, with_each_x
from checker.project.file import ProjectFile
from checker.project.girder import Girder
from checker.project.meeting import on_the_girder, on_the_tendons, tendons_reaching, within, zones_meeting
from checker.project.profile import Bend, PlanPoint, Point, TendonProfile
from checker.project.rounding import is_longer, is_same_length, same_among
from checker.project.section import Section, varying
from checker.project.span_share import SpanShare
from checker.reading.problems import KeyPath, Refusal
from checker.wording import Words, say

Bars = TypeVar("Bars", Rebar, Stirrups)
Corner = TypeVar("Corner", Point, PlanPoint)

_TOUCH = 1e-6


def laid_out(spec: ProjectFile) -> ProjectFile:
    """Raises Refusal, with the path of what cannot be laid out."""
    spec = _with_shares_placed(spec)
    if typed := spec.girder:
        spec = _from_the_end(spec, typed.bearings[0]) if typed.origin == "bearing" else spec
        spec = on_the_girder(spec, typed)
    girder = spec.girder and _whole_girder(spec.girder)
    paths: list[KeyPath] = [("tendons", index, "profile") for index in range(len(spec.tendons))]
    profiles = [_elevation(tendon.profile, girder, path) for tendon, path in zip(spec.tendons, paths, strict=True)]
    if girder:
        profiles = tendons_reaching(profiles, girder, pretensioned=any(tendon.pretensioned for tendon in spec.tendons))
    tendons = [
        copy_with(tendon, profile=_with_plan(profile, girder, path))
        for tendon, profile, path in zip(spec.tendons, profiles, paths, strict=True)
    ]
    spec = copy_with(spec, girder=girder, tendons=tuple(tendons))
    return on_the_tendons(spec, girder) if girder else spec


def half_lists(girder: Girder) -> Iterator[tuple[str, Words]]:
    """A doubt for each list of sections that stops at the middle, as if the other half were understood."""
    for key, part in (("girder", girder), ("girder.deck", girder.deck), ("girder.steel_beam", girder.steel_beam)):
        x = [section.x or 0 for section in part.section] if part else []
        if len(x) > 1 and not (is_longer(girder.length / 2, x[0]) and is_longer(x[-1], girder.length / 2)):
            yield f"{key}.section", say("drawn.half_list", key=f"{key}.section")


def _with_shares_placed(spec: ProjectFile) -> ProjectFile:
    """Gives each station that is a share of a span its x."""
    stations = dict(spec.stations or {})
    for name, station in stations.items():
        if isinstance(station, SpanShare):
            if spec.girder is None:
                raise Refusal(say("span_share.needs_girder", text=station.typed), "stations", name)
            stations[name] = station.placed(spec.girder.bearings, ("stations", name))
            if stations[name] > spec.girder.length + _TOUCH:
                raise Refusal(say("span_share.off_girder", text=station.typed), "stations", name)
    return copy_with(spec, stations=stations) if stations else spec


def _from_the_end(spec: ProjectFile, bearing: float) -> ProjectFile:
    """A table is converted later, together with its signs."""
    loads = tuple(
        copy_with(load, table=copy_with(load.table, origin="bearing"))
        if load.table and "origin" not in load.table.model_fields_set
        else load
        for load in spec.loads
    )
    return with_each_x(copy_with(spec, loads=loads), lambda x: derived_length(x + bearing))


def _whole_girder(girder: Girder) -> Girder:
    parts = {
        key: copy_with(part, section=_sections(girder, part.section, ("girder", key)))
        for key in ("deck", "steel_beam")
        if (part := getattr(girder, key))
    }
    girder = copy_with(girder, section=_sections(girder, girder.section, ("girder",)), **parts)
    deck = girder.deck
    if deck:
        bars = _levelled(deck.rebars, deck.section, girder.deck_base, ("girder", "deck", "rebars"))
        deck = copy_with(deck, rebars=_zones(girder, bars, ("girder", "deck", "rebars")))
    rebars = _zones(girder, _levelled(girder.rebars, girder.section, 0, ("girder", "rebars")), ("girder", "rebars"))
    return copy_with(girder, deck=deck, rebars=rebars, stirrups=_zones(girder, girder.stirrups, ("girder", "stirrups")))


def _sections(girder: Girder, sections: tuple[Section, ...], path: KeyPath) -> tuple[Section, ...]:
    if not girder.symmetric or len(sections) == 1:
        return sections
    for index, section in enumerate(sections):
        if is_longer(section.x or 0, girder.length / 2):
            raise Refusal(say("drawn.left_half"), *path, "section", index, "x")
    sections = tuple(copy_with(each, x=each.x and within(each.x, 0.0, girder.length / 2)) for each in sections)
    return (
        *sections,
        *(copy_with(section, x=derived_length(girder.length - (section.x or 0))) for section in sections[::-1]),
    )


def _top(sections: Sequence[Section], base: float, x: float) -> float:
    shape, properties = varying(sections, base), sections[0].properties
    return float(shape.at(np.array([x])).top[0]) if shape else (properties and properties.depth) or 0.0


def _levelled(rebars: Sequence[Rebar], sections: Sequence[Section], base: float, path: KeyPath) -> list[Rebar]:
    levelled = []
    for index, rebar in enumerate(rebars):
        if rebar.below_top is not None:
            start, end = (-np.inf if rebar.start is None else rebar.start), rebar.end or np.inf
            tops = {round(_top(sections, base, float(np.clip(s.x or 0, start, end))), 6) for s in sections}
            if is_longer(max(tops), min(tops)):
                raise Refusal(say("drawn.top_varies"), *path, index, "below_top")
            rebar = copy_with(rebar, y=derived_length(min(tops) - rebar.below_top))
        levelled.append(rebar)
    return levelled


def _zones(girder: Girder, zones: Sequence[Bars], path: KeyPath) -> tuple[Bars, ...]:
    """A zone in the left half gains its mirror image, and one that reaches the middle runs on to its own."""
    own: list[Bars] = []
    mirrored: list[Bars] = []
    length = girder.length
    for index, zone in enumerate(zones):
        if girder.symmetric if zone.symmetric is None else zone.symmetric:
            opposite = None if zone.start is None else derived_length(length - zone.start)
            if zone.end is not None and is_longer(length / 2, zone.end):
                mirrored.append(copy_with(zone, start=derived_length(length - zone.end), end=opposite))
            elif (zone.start or 0) < length / 2 and (
                zone.end is None or same_among(zone.end, (length / 2, opposite or length)) is not None
            ):
                zone = copy_with(zone, end=opposite)
            else:
                raise Refusal(say("drawn.left_half"), *path, index)
        own.append(zone)
    return zones_meeting(own + mirrored, length)


def _elevation(profile: TendonProfile, girder: Girder | None, path: KeyPath) -> TendonProfile:
    """With its bends as points, and with both halves."""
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
        points = tuple(Point.model_construct(x=derived_length(x), y=profile.y) for x in (0, length))
    if profile.is_mirrored:
        if length is None:
            raise Refusal(say("drawn.needs_girder"), *path)
        points = points and _mirrored(points, length, (*path, key), "bends_cross" if profile.bend else "left_half")
        plan = plan and _mirrored(plan, length, (*path, "plan"), "left_half")
        parabolas = parabolas and _mirrored_parabolas(parabolas, length, (*path, "parabolas"))
    return copy_with(profile, points=points, plan=plan, parabolas=parabolas)


def _mirrored_parabolas(
    points: Sequence[tuple[float, float]], length: float, path: KeyPath
) -> tuple[tuple[float, float], ...]:
    *left, (middle, level) = points
    if not is_same_length(middle, length / 2):
        raise Refusal(say("drawn.parabolas_to_middle"), *path)
    return (
        *left,
        (within(middle, length / 2, length / 2), level),
        *((derived_length(length - x), y) for x, y in left[::-1]),
    )


def _with_plan(profile: TendonProfile, girder: Girder | None, path: KeyPath) -> TendonProfile:
    """Refuses fillets that overlap, in the elevation or in the plan."""
    length, key, plan = girder.length if girder else None, "bend" if profile.bend else "points", profile.plan
    if profile.parabola and not (length or profile.parabola.length):
        return profile  # which a rule refuses
    try:
        first, last = profile.elevation(length).x[[0, -1]]
    except FilletOverlapError as overlap:
        at = (overlap.index, "radius") if key == "points" else ()
        raise Refusal(say("project.fillet_overlap"), *path, key, *at) from None
    return copy_with(profile, plan=_whole_plan(profile, plan, first, last, (*path, "plan"))) if plan else profile


def _bent(bend: Bend, girder: Girder | None, inward: int, path: KeyPath) -> tuple[Point, Point]:
    """The anchor, and the intersection point with the flat run."""
    level = bend.y
    if level is None:
        if girder is None:
            raise Refusal(say("drawn.needs_girder"), *path, "below_top")
        level = derived_length(_top(girder.section, 0, bend.x) - (bend.below_top or 0))
    if abs(level - bend.flat) < _TOUCH:
        raise Refusal(say("drawn.no_rise"), *path, "flat")
    x = derived_length(bend.x + inward * abs(level - bend.flat) / tan(bend.angle))
    return Point.model_construct(x=bend.x, y=level), Point.model_construct(x=x, y=bend.flat, radius=bend.radius)


def _mirrored(points: Sequence[Corner], length: float, path: KeyPath, fault: str) -> tuple[Corner, ...]:
    last, middle = points[-1], length / 2
    if is_longer(last.x, middle):
        raise Refusal(say(f"drawn.{fault}"), *path)
    if last.x > middle or last.radius:  # two fillets cannot stand so close
        points = list(points)
        points[-1] = copy_with(last, x=within(last.x, middle, middle))
    left: list[Corner] = [point for point in points if point.x < length / 2 - _TOUCH]
    return tuple(points) + tuple(copy_with(point, x=derived_length(length - point.x)) for point in left[::-1])


def _whole_plan(
    profile: TendonProfile, plan: Sequence[PlanPoint], first: float, last: float, path: KeyPath
) -> tuple[PlanPoint, ...]:
    """From anchor to anchor: beyond its own points it runs straight along the girder."""
    plan = [copy_with(point, x=within(point.x, first, last)) for point in plan]
    if plan[0].x < first - _TOUCH or plan[-1].x > last + _TOUCH:
        raise Refusal(say("project.off_tendons"), *path)
    before, after = (
        [PlanPoint.model_construct(x=derived_length(x), z=point.z)] * (abs(point.x - x) > _TOUCH)
        for point, x in ((plan[0], float(first)), (plan[-1], float(last)))
    )
    whole = (*before, *plan, *after)
    try:
        copy_with(profile, plan=whole).in_plan()
    except FilletOverlapError:
        raise Refusal(say("project.fillet_overlap"), *path) from None
    return whole
