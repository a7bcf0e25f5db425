"""The project as it is for each girder of a bridge: with an edge girder's own keys, and its share of the deck."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.project.copies import copy_with
from checker.project.drawn import laid_out
from checker.project.file import ProjectFile
from checker.project.filling import Room, filled, follows, rooms
from checker.project.fit import misfits
from checker.project.girder import Girder
from checker.project.meeting import tables_reaching
from checker.project.rules import faults
from checker.project.strip_loads import with_strip_loads
from checker.project.tables import in_our_terms
from checker.reading.document import Document
from checker.reading.files import Files
from checker.reading.model import validate
from checker.reading.problems import KeyPath, Problem, Refusal
from checker.wording import Words, say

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


class GirderProject(NamedTuple):
    spec: ProjectFile
    document: Document
    kind: int  # girders of one kind are alike, or mirror images
    edge: int | None  # the index in `edge_girders` of what it has of its own

    @property
    def girder(self) -> Girder:
        assert self.spec.girder
        return self.spec.girder


class _Typed(NamedTuple):
    """A girder as the file gives it."""

    spec: ProjectFile
    girder: Girder
    document: Document


def whole_project(typed: ProjectFile) -> ProjectFile:
    """The project laid out. In a bridge its girder is the middle one, as if no edge girder had anything of its own."""
    if typed.girder and follows(typed.girder):
        room = None
        if typed.bridge:
            count = len(typed.bridge.names)
            room = rooms(copy_with(typed.bridge, edge_girders=()), [typed.girder] * count)[count // 2]
        typed = copy_with(typed, girder=filled(typed.girder, room))
    return _laid_out(typed)


def _laid_out(typed: ProjectFile) -> ProjectFile:
    return with_strip_loads(tables_reaching(in_our_terms(laid_out(typed))))


def girder_projects(
    typed: ProjectFile, whole: ProjectFile, document: Document, files: Files
) -> tuple[GirderProject, ...]:
    """One for each girder, from the left. Each that differs from `whole` is held to all the rules of a girder."""
    bridge = typed.bridge
    if bridge is None:
        return ()
    assert typed.girder
    edges = [_edge_girder(typed, index, document, files) for index in range(len(bridge.edge_girders))]
    owners = [bridge.edge_of(index) for index in range(len(bridge.names))]
    given = [_Typed(typed, typed.girder, document) if edge is None else edges[edge] for edge in owners]
    specs: dict[tuple[int | None, Room | None], ProjectFile] = {(None, None): whole}
    kinds: dict[object, int] = {}
    projects = []
    for own, edge, room in zip(given, owners, rooms(bridge, [each.girder for each in given]), strict=True):
        own_infill = edge is not None and bridge.edge_girders[edge].infill is not None
        shaping = room if own_infill or follows(own.girder) else None
        if (edge, shaping) not in specs:
            specs[edge, shaping] = _sound(own, shaping, own_infill=own_infill, is_edge=edge is not None)
        kind = kinds.setdefault((edge, _either_way(shaping)), len(kinds))
        projects.append(GirderProject(specs[edge, shaping], own.document, kind, edge))
    return tuple(projects)


def _either_way(room: Room | None) -> frozenset[str]:
    """The same for a room and its mirror image. An edge that is not known is NaN, which equals nothing as a number."""
    return frozenset((repr(room), repr(room.mirrored()))) if room else frozenset()


def _edge_girder(typed: ProjectFile, index: int, document: Document, files: Files) -> _Typed:
    assert typed.bridge and typed.girder
    edge = typed.bridge.edge_girders[index]
    own = EdgeDocument(**vars(document), index=index, own=frozenset(edge.model_fields_set))
    changes = {key: getattr(edge, key) for key in _OF_THE_GIRDER if key in edge.model_fields_set}
    girder = validate(Girder, own, files, typed.girder.model_copy(update=changes), ("girder",))
    return _Typed(typed.model_copy(update={"tendons": edge.tendons or typed.tendons}), girder, own)


def _sound(own: _Typed, room: Room | None, *, own_infill: bool, is_edge: bool) -> ProjectFile:
    """Returns the project with this girder, laid out. Raises InputError if it breaks a rule."""
    try:
        spec = _laid_out(copy_with(own.spec, girder=filled(own.girder, room, own_infill=own_infill)))
        broken = list(faults(spec)) or list(misfits(spec))
    except Refusal as refusal:
        broken = [(refusal.path, refusal.message)]
    if broken:
        if is_edge:
            broken = [(path, say("bridge.in_edge", message=message)) for path, message in broken]
        raise own.document.refusal([own.document.problem(path, message) for path, message in broken])
    return spec
