"""The rules that tie a bridge to its girders and loads."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from checker.project.beam_steel import steel_faults
from checker.project.bridge import Bridge
from checker.project.cross_beams import FROM_SHAPE, MOST_CROSS_BEAMS, CrossBeam, CrossBeamPlan
from checker.project.deck import deck_cut, reaches
from checker.project.file import ProjectFile
from checker.project.girder import Girder
from checker.project.girder_shape import TOUCH
from checker.project.rules import Faults, metres
from checker.reading.problems import KeyPath
from checker.wording import say

FAR_OFF = 1500.0  # mm beyond the outer flange: more than any slab that is cast onto it
_CLOSEST = 100.0  # mm between cross beams


def lone_faults(spec: ProjectFile) -> Faults:
    """What needs a bridge, in a project that has none; and what a bridge cannot have."""
    if spec.bridge is None:
        if spec.girder and spec.girder.torsion_steel:
            yield ("girder", "torsion_steel"), say("bridge.needs_bridge", key="torsion_steel")
        for index, load in enumerate(spec.loads):
            if load.area or load.line:
                key = "area" if load.area else "line"
                yield ("loads", index, key), say("bridge.needs_bridge", key=key)
            elif load.z is not None:
                yield ("loads", index, "point", "z"), say("deck_loads.z_needs_bridge")
            elif load.lane and load.lane.width is None:
                yield ("loads", index, "lane", "width"), say("input.missing_key", key="width")
    elif spec.external_cable or (spec.girder and spec.girder.steel_beam):
        yield (
            ("bridge",),
            say("input.not_beside", key="bridge", other="external_cable" if spec.external_cable else "steel_beam"),
        )


def bridge_faults(spec: ProjectFile, girders: Sequence[Girder]) -> Faults:
    """To be asked only when every girder is sound by itself."""
    bridge = spec.bridge
    assert bridge
    if isinstance(bridge.cross_beams, CrossBeamPlan):
        yield from _planned_beams(bridge, bridge.cross_beams, girders)
    else:
        yield from _cross_beams(bridge.cross_beams, girders[0])
    yield from _torsion(bridge, girders)
    yield from _overlaps(bridge, girders)
    yield from _holds_the_girders(bridge, girders)
    yield from _off_deck(spec, bridge, girders)
    yield from _without_length(spec, girders[0])


def _without_length(spec: ProjectFile, girder: Girder) -> Faults:
    """A line or an area that starts at the girder's right end, or ends at its left end, would load nothing."""
    for index, load in enumerate(spec.loads):
        start, end = load.ends
        if (load.area or load.line) and (girder.length if end is None else end) - (start or 0) < TOUCH:
            path = ("loads", index, "area" if load.area else "line", "x_from" if end is None else "x_to")
            yield path, say("deck_loads.no_length")


def _holds_the_girders(bridge: Bridge, girders: Sequence[Girder]) -> Faults:
    """The edges of a cross-section lie beyond the outer flanges, and not far beyond the concrete."""
    if not (edges := bridge.strip_edges):
        return
    bare, (left, right) = reaches(bridge, girders, bare=True), _outer_edges(bridge, girders)
    if (inside := max(edges[0] - bare[0, 0], bare[-1, 1] - edges[-1])) > TOUCH:
        yield ("bridge", "girders"), say("cross_section.too_narrow", by=f"{inside:.0f}")
    elif (beyond := max(left - edges[0], edges[-1] - right)) > FAR_OFF:
        yield ("bridge", "girders"), say("cross_section.too_wide", by=metres(beyond), most=metres(FAR_OFF))


def _off_deck(spec: ProjectFile, bridge: Bridge, girders: Sequence[Girder]) -> Faults:
    left, right = _outer_edges(bridge, girders)
    across: list[tuple[KeyPath, float]] = []
    if bridge.roadway:
        across += [
            (("bridge", "roadway", "from"), bridge.roadway.left),
            (("bridge", "roadway", "to"), bridge.roadway.right),
        ]
    for index, load in enumerate(spec.loads):
        if load.of_strip:
            continue
        if load.area:
            across += [
                (("loads", index, "area", "from"), load.area.left),
                (("loads", index, "area", "to"), load.area.right),
            ]
        elif load.z is not None:
            across.append((("loads", index, "line" if load.line else "point", "z"), load.z))
        elif load.lane and load.lane.width is None and not bridge.roadways:
            yield ("loads", index, "lane"), say("bridge.needs_roadway")
    for path, z in across:
        if not left - FAR_OFF <= z <= right + FAR_OFF:
            figures = {"z": metres(z), "left": metres(left), "right": metres(right), "most": metres(FAR_OFF)}
            yield path, say("bridge.off_deck", **figures)


def _outer_edges(bridge: Bridge, girders: Sequence[Girder]) -> tuple[float, float]:
    """The furthest that the deck can be taken to reach, with the infill beside the girder's widest part."""
    whole, bare = reaches(bridge, girders), reaches(bridge, girders, bare=True)
    left, right = (
        girder.infill.width / 2 if girder.infill and not girder.infill.follows else 0
        for girder in (girders[0], girders[-1])
    )
    return min(whole[0, 0], bare[0, 0] - left), max(whole[-1, 1], bare[-1, 1] + right)


def _planned_beams(bridge: Bridge, plan: CrossBeamPlan, girders: Sequence[Girder]) -> Faults:
    beams, path = plan.along(girders[0]), ("bridge", "cross_beams")
    if any(girder.section[0].properties for girder in girders):
        yield path, say("cross_section.beams_need_shape")
        return
    if len(beams) > MOST_CROSS_BEAMS:
        yield path, say("input.too_many", most=MOST_CROSS_BEAMS)
        return
    for one, other in pairwise(beams):
        if (other.x - one.x) * np.sin(bridge.angle) <= (one.block.width + other.block.width) / 2:
            yield path, say("cross_section.beams_overlap")
            return
    for beam in beams:
        cut, depth = deck_cut(bridge, girders, beam.x), beam.block.depth
        most = min(girder.depth for girder in cut.girders)
        if depth is None and not (cut.has_slab_girders and cut.slab_thickness):
            yield (*path, beam.key, "depth"), say("input.missing_key", key="depth")
        elif depth is not None and depth > most + TOUCH:
            yield (*path, beam.key, "depth"), say("cross_section.beam_too_deep", most=f"{most:.0f}")
        elif depth is not None and depth <= cut.slab_thickness and not cut.has_slab_girders:
            yield (*path, beam.key, "depth"), say("cross_section.beam_too_shallow", least=f"{cut.slab_thickness:.0f}")
        else:
            yield from steel_faults(beam, cut, bridge.slab)


def _cross_beams(beams: Sequence[CrossBeam], girder: Girder) -> Faults:
    for index, beam in enumerate(beams):
        path = ("bridge", "cross_beams", index)
        if not -1e-6 <= beam.x <= girder.length + 1e-6:
            shift = girder.bearings[0] * (girder.origin == "bearing")
            x, start, end = (metres(along - shift) for along in (beam.x, 0, girder.length))
            yield (*path, "x"), say("bridge.off_girder", x=x, start=start, end=end)
        elif any(abs(beam.x - other.x) < _CLOSEST for other in beams[:index]):
            yield (*path, "x"), say("bridge.cross_beam_twice", least=metres(_CLOSEST))
        if beam.torsion_constant == FROM_SHAPE and not (beam.section and beam.section.torsion_constant()):
            yield (*path, "torsion_constant"), say("bridge.no_shape")


def _torsion(bridge: Bridge, girders: Sequence[Girder]) -> Faults:
    path: KeyPath = ("bridge", "torsion_constant")
    for index, girder in enumerate(girders):
        if bridge.torsion_of(index) == FROM_SHAPE and not all(s.torsion_constant() for s in girder.section):
            yield path, say("bridge.no_shape")
            return


def _overlaps(bridge: Bridge, girders: Sequence[Girder]) -> Faults:
    """The deck or infill of an edge girder's own may be wider than the spacing. The balance of the deck judges it."""
    whole, bare = reaches(bridge, girders), reaches(bridge, girders, bare=True)
    for index, side in ((0, 1), (len(girders) - 1, 0)):
        edge = bridge.edge_of(index)
        if edge is not None and (bridge.edge_girders[edge].deck or bridge.edge_girders[edge].infill):
            whole[index, side] = bare[index, side]
    for key, reach in (("flanges", bare), ("slabs", whole)):
        for (name, other), overlap in zip(pairwise(bridge.names), reach[:-1, 1] - reach[1:, 0], strict=True):
            if overlap > TOUCH:
                yield ("bridge", "girders"), say(f"bridge.{key}_overlap", name=name, other=other, by=f"{overlap:.0f}")
                return
