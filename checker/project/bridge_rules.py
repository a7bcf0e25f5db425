"""The project of each girder of a bridge, and the rules that tie the bridge to its girders and loads."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.mechanics.numerics import Array
from checker.project.bridge import FROM_SHAPE, Bridge
from checker.project.drawn import laid_out
from checker.project.file import ProjectFile
from checker.project.fit import misfits
from checker.project.girder import Girder
from checker.project.meeting import tables_reaching
from checker.project.rules import Faults, faults, metres
from checker.project.section import nearest
from checker.project.tables import in_our_terms
from checker.reading.document import Document
from checker.reading.files import Files
from checker.reading.model import validate
from checker.reading.problems import KeyPath, Problem, Refusal
from checker.wording import Words, say

FAR_OFF = 1500.0  # mm beyond the outer flange: more than any slab that is cast onto it
_CLOSEST = 100.0  # mm between cross beams
_TOUCH = 1.0
_OF_THE_GIRDER = ("section", "rebars", "stirrups", "infill", "deck")


@dataclass(frozen=True)
class EdgeDocument(Document):
    """Finds the keys that an edge girder replaces where they are written."""

    index: int = 0
    own: frozenset[str] = frozenset()

    def problem(self, path: KeyPath, message: Words) -> Problem:
        within = path[1:] if path[:1] == ("girder",) else path
        if within and within[0] in self.own:
            path = ("bridge", "edge_girders", self.index, *within)
        return super().problem(path, message)


class Edge(NamedTuple):
    """The project as it is for an edge girder."""

    spec: ProjectFile
    document: Document


def edges_of(typed: ProjectFile, document: Document, files: Files) -> tuple[Edge, ...]:
    """`typed` is the project before it is laid out. Each edge girder is held to all the rules of a girder."""
    edges = []
    for index, edge in enumerate(typed.bridge.edge_girders if typed.bridge else ()):
        assert typed.girder
        own = EdgeDocument(**vars(document), index=index, own=frozenset(edge.model_fields_set))
        changes = {key: getattr(edge, key) for key in _OF_THE_GIRDER if key in edge.model_fields_set}
        try:
            girder = validate(Girder, own, files, typed.girder.model_copy(update=changes), ("girder",))
            spec = typed.model_copy(update={"girder": girder, "tendons": edge.tendons or typed.tendons})
            spec = tables_reaching(in_our_terms(laid_out(spec)))
            broken = list(faults(spec)) or list(misfits(spec))
        except Refusal as refusal:
            broken = [(refusal.path, refusal.message)]
        if broken:
            raise own.refusal([own.problem(path, say("bridge.in_edge", message=message)) for path, message in broken])
        edges.append(Edge(spec, own))
    return tuple(edges)


def girders_of(spec: ProjectFile, edges: Sequence[Edge]) -> list[Girder]:
    assert spec.bridge
    kinds = map(spec.bridge.edge_of, range(len(spec.bridge.names)))
    return [girder for kind in kinds if (girder := (spec if kind is None else edges[kind].spec).girder)]


def girder_rings(girder: Girder, x: float) -> dict[str, list[Array]]:
    """Of the sections of the girder and its deck that are given nearest to x, with z from the middle of the soffit."""
    section, *decks = (nearest(part.section, x) for part in (girder, girder.deck) if part)
    if section.properties:
        return {}
    rings = section.rings()
    soffit = rings[0][rings[0][:, 1] < rings[0][:, 1].min() + _TOUCH, 0]
    shift = np.array([(soffit.min() + soffit.max()) / 2, 0])
    parts = {"girder": [ring - shift for ring in rings]}
    for deck in decks:
        parts["deck"] = [ring - shift * bool(deck.polygon) for ring in deck.rings(girder.deck_base)]
    return parts


def reaches(bridge: Bridge, girders: Sequence[Girder], *, bare: bool = False) -> Array:
    """A row a girder: the least and greatest z of its flange, infill and deck; or with `bare`, of its flange alone.

    One that has no shape reaches halfway to the next.
    """
    z, rows = np.array(bridge.girders.positions), []
    known: dict[int, Array] = {}
    for index, girder in enumerate(girders):
        if id(girder) not in known:
            known[id(girder)] = _reach(girder, bare=bare, spacing=float(np.diff(z).min()))
        reach = known[id(girder)]
        rows.append(z[index] + (-reach[::-1] if is_mirrored(bridge, index) else reach))
    return np.array(rows)


def _reach(girder: Girder, *, bare: bool, spacing: float) -> Array:
    """About the girder's own axis."""
    sides: list[float] = []
    for x in {section.x or 0 for part in (girder, girder.deck) if part for section in part.section}:
        for name, (outer, *_) in girder_rings(girder, x).items():
            if name == "girder" or not bare:
                sides += list(outer[:, 0])
            if girder.infill and not bare:
                beside = _sides_above(outer, outer[:, 1].max() - girder.infill.thickness)
                sides += [min(beside) - girder.infill.width / 2, max(beside) + girder.infill.width / 2]
    return np.array([min(sides), max(sides)] if sides else [-spacing / 2, spacing / 2])


def _sides_above(ring: Array, level: float) -> list[float]:
    """The z of an outline's corners above a level, and of its edges at that level. Infill lies against these."""
    sides = [z for z, y in ring if y > level]
    for (z0, y0), (z1, y1) in pairwise([*ring, ring[0]]):
        if (y0 > level) != (y1 > level):
            sides.append(z0 + (z1 - z0) * (level - y0) / (y1 - y0))
    return sides


def is_mirrored(bridge: Bridge, girder: int) -> bool:
    edge = bridge.edge_of(girder)
    return girder > 0 and edge is not None and bridge.edge_girders[edge].side == "both"


def lone_faults(spec: ProjectFile) -> Faults:
    """What needs a bridge, in a project that has none; and what a bridge cannot have."""
    if spec.bridge is None:
        for index, load in enumerate(spec.loads):
            if load.area or load.line:
                key = "area" if load.area else "line"
                yield ("loads", index, key), say("bridge.needs_bridge", key=key)
            elif load.lane and load.lane.width is None:
                yield ("loads", index, "lane", "width"), say("input.missing_key", key="width")
    elif spec.external_cable or (spec.girder and spec.girder.steel_beam):
        yield (
            ("bridge",),
            say("input.not_beside", key="bridge", other="external_cable" if spec.external_cable else "steel_beam"),
        )


def bridge_faults(spec: ProjectFile, edges: Sequence[Edge]) -> Faults:
    """To be asked only when every girder is sound by itself."""
    bridge, girders = spec.bridge, girders_of(spec, edges)
    assert bridge
    yield from _cross_beams(bridge, girders[0])
    yield from _torsion(bridge, girders)
    yield from _overlaps(bridge, girders)
    left, right = _outer_edges(bridge, girders)
    across: list[tuple[KeyPath, float]] = []
    if bridge.roadway:
        across += [
            (("bridge", "roadway", "from"), bridge.roadway.left),
            (("bridge", "roadway", "to"), bridge.roadway.right),
        ]
    for index, load in enumerate(spec.loads):
        if load.area:
            across += [
                (("loads", index, "area", "from"), load.area.left),
                (("loads", index, "area", "to"), load.area.right),
            ]
        elif load.line:
            across.append((("loads", index, "line", "z"), load.line.z))
        elif load.lane and load.lane.width is None and not bridge.roadway:
            yield ("loads", index, "lane"), say("bridge.needs_roadway")
    for path, z in across:
        if not left - FAR_OFF <= z <= right + FAR_OFF:
            figures = {"z": metres(z), "left": metres(left), "right": metres(right), "most": metres(FAR_OFF)}
            yield path, say("bridge.off_deck", **figures)


def _outer_edges(bridge: Bridge, girders: Sequence[Girder]) -> tuple[float, float]:
    """The furthest that the deck can be taken to reach, with the infill beside the girder's widest part."""
    whole, bare = reaches(bridge, girders), reaches(bridge, girders, bare=True)
    left, right = (girder.infill.width / 2 if girder.infill else 0 for girder in (girders[0], girders[-1]))
    return min(whole[0, 0], bare[0, 0] - left), max(whole[-1, 1], bare[-1, 1] + right)


def _cross_beams(bridge: Bridge, girder: Girder) -> Faults:
    for index, beam in enumerate(bridge.cross_beams):
        path = ("bridge", "cross_beams", index)
        if not -1e-6 <= beam.x <= girder.length + 1e-6:
            shift = girder.bearings[0] * (girder.origin == "bearing")
            x, start, end = (metres(along - shift) for along in (beam.x, 0, girder.length))
            yield (*path, "x"), say("bridge.off_girder", x=x, start=start, end=end)
        elif any(abs(beam.x - other.x) < _CLOSEST for other in bridge.cross_beams[:index]):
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
    """The deck or infill of an edge girder's own may be wider than the spacing: the excess is its outstand."""
    whole, bare = reaches(bridge, girders), reaches(bridge, girders, bare=True)
    for index, side in ((0, 1), (len(girders) - 1, 0)):
        edge = bridge.edge_of(index)
        if edge is not None and (bridge.edge_girders[edge].deck or bridge.edge_girders[edge].infill):
            whole[index, side] = bare[index, side]
    for key, reach in (("flanges", bare), ("slabs", whole)):
        for (name, other), overlap in zip(pairwise(bridge.names), reach[:-1, 1] - reach[1:, 0], strict=True):
            if overlap > _TOUCH:
                yield ("bridge", "girders"), say(f"bridge.{key}_overlap", name=name, other=other, by=f"{overlap:.0f}")
                return
