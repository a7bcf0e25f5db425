"""The loads that follow from a bridge's cross-section."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.project.bridge import Bridge
from checker.project.copies import copy_with
from checker.project.cross_section import Strip, told_apart
from checker.project.file import ProjectFile
from checker.project.load import AreaLoad, Lane, LineLoad, Load, StripPart
from checker.reading.problems import Refusal
from checker.wording import Words, say

TRAFFIC = "traffic"


def with_strip_loads(spec: ProjectFile) -> ProjectFile:
    """They follow the typed loads, which so keep their key paths. Raises Refusal for a load given both ways."""
    if not (spec.bridge and spec.bridge.cross_section):
        return spec
    derived = list(_loads(spec.bridge, spec.bridge.cross_section))
    for index, load in enumerate(spec.loads):
        if load.lane:
            raise Refusal(say("cross_section.lane_both_ways"), "loads", index, "lane")
        if any(load.id == other.id for other in derived):
            raise Refusal(say("cross_section.id_taken", id=load.id), "loads", index, "id")
    return copy_with(spec, loads=(*spec.loads, *derived))


def _loads(bridge: Bridge, strips: Sequence[Strip]) -> Iterator[Load]:
    """The permanent loads from left to right, then the traffic, and then the crowds."""
    edges = bridge.strip_edges
    permanent = [
        (StripPart(index, part), keys)
        for index, strip in enumerate(strips)
        for part, keys in _weights(strip, edges[index], edges[index + 1])
    ]
    crowds = [
        (StripPart(index, "crowd"), {"area": AreaLoad.model_construct(left=edges[index], right=edges[index + 1])})
        for index, strip in enumerate(strips)
        if strip.kind == "sidewalk"
    ]
    every = [of_strip for of_strip, _ in (*permanent, *crowds)]

    def load(of_strip: StripPart, category: str, keys: dict[str, Any]) -> Load:
        own_id, name = f"{of_strip.part}_{of_strip.strip + 1}", _name(of_strip, every, strips)
        return Load.derived(of_strip, id=own_id, name=name, category=category, **keys)

    yield from (load(of_strip, "superimposed", keys) for of_strip, keys in permanent)
    if roadways := [index for index, strip in enumerate(strips) if strip.kind == "roadway"]:
        name, lane = say(f"cross_section.live_{bridge.live_load}"), Lane.model_construct(live_class=bridge.live_load)
        yield Load.derived(StripPart(roadways[0], TRAFFIC), id=TRAFFIC, name=name, category="live", lane=lane)
    yield from (load(of_strip, "live", keys) for of_strip, keys in crowds)


def _weights(strip: Strip, left: float, right: float) -> Iterator[tuple[str, dict[str, Any]]]:
    """The name of each part that weighs, with the keys of its load. A unit weight of None is the basis's."""
    layers = (
        (strip.kind, strip.height, strip.unit_weight),
        ("surfacing", strip.surfacing, strip.surfacing_unit_weight),
        ("levelling", strip.levelling, strip.levelling_unit_weight),
        ("fill", strip.fill, strip.fill_unit_weight),
    )
    for part, thickness, unit_weight in layers:
        if thickness:
            yield (
                part,
                {
                    "area": AreaLoad.model_construct(
                        left=left, right=right, thickness=thickness, unit_weight=unit_weight
                    )
                },
            )
    if strip.barrier:
        yield "barrier", {"line": LineLoad.model_construct(force=strip.barrier.weight, z=(left + right) / 2)}


def _name(own: StripPart, every: Sequence[StripPart], strips: Sequence[Strip]) -> Words:
    def key(of_strip: StripPart) -> str:
        return f"{strips[of_strip.strip].kind}_surfacing" if of_strip.part == "surfacing" else of_strip.part

    alike = [other.strip for other in every if key(other) == key(own)]
    return told_apart(say(f"cross_section.{key(own)}"), own.strip, alike)
