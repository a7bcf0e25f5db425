"""Rules that tie one block of the project file to another. Each yields the path and message of what it refuses."""

from collections.abc import Iterator, Sequence

from checker.project.anchorage import Anchorage
from checker.project.bars import Rebar, Stirrups
from checker.project.file import ProjectFile
from checker.project.force_table import metres as metres
from checker.project.girder import Girder
from checker.project.profile import TendonProfile
from checker.project.section import Section
from checker.project.strand_rules import strand_faults
from checker.project.tables import force_faults
from checker.project.tendon import Steel
from checker.reading.problems import KeyPath, suggestion
from checker.wording import Words, say

Faults = Iterator[tuple[KeyPath, Words]]
_Positions = Iterator[tuple[KeyPath, float | None]]  # each x with its path; None where it is not given

_RESERVED_STATIONS = ("left", "right")  # as in tendon.C1.left.force_after_set
_OF_A_DECK = ("deck_compression", "interface_shear", "interface_shear_ultimate")
_AT_THE_END = 1e-6  # mm by which the rounding of floats may put an x beyond the girder's end
FOUND_PLACE = "@"  # starts the name of a place that the program found


def faults(spec: ProjectFile) -> Faults:
    """The path and message of each rule that the project breaks."""
    yield from _repeated_ids(spec)
    yield from _reserved_names(spec)
    if spec.girder is None:
        yield from _without_girder(spec)
    elif spec.external_cable:
        yield from _external_cable(spec)
    else:
        yield from _girder(spec)
    yield from _anchorages(spec)
    yield from strand_faults(spec)


def _repeated_ids(spec: ProjectFile) -> Faults:
    for block in ("tendons", "anchorages", "loads"):
        ids = [item.id for item in getattr(spec, block)]
        for index, item_id in enumerate(ids):
            if item_id in ids[:index]:
                yield (block, index, "id"), say("project.repeated_id", id=item_id)


def _reserved_names(spec: ProjectFile) -> Faults:
    """Refuses the names of stations and tendons that would give two values the same id."""
    for name in spec.stations or ():
        if name in _RESERVED_STATIONS or name.startswith(FOUND_PLACE):
            yield ("stations", name), say("project.reserved", name=name)
    tendon_ids = {tendon.id for tendon in spec.tendons}
    for index, tendon in enumerate(spec.tendons):
        for ending in (*_RESERVED_STATIONS, *(spec.stations or ("mid", "shear"))):
            if tendon.id.endswith(f".{ending}") and tendon.id.removesuffix(f".{ending}") in tendon_ids:
                yield ("tendons", index, "id"), say("project.reserved", name=tendon.id)


def _without_girder(spec: ProjectFile) -> Faults:
    lengthless = [i for i, t in enumerate(spec.tendons) if t.profile.parabola and not t.profile.parabola.length]
    for index in lengthless:
        yield ("tendons", index, "profile", "parabola"), say("project.parabola_needs_length")
    if spec.stations and not lengthless:
        extents = [tendon.profile.geometry(None).x[[0, -1]] for tendon in spec.tendons]
        for name, x in spec.stations.items():
            if not any(start <= x <= end for start, end in extents):
                yield ("stations", name), say("project.off_tendons")


def _external_cable(spec: ProjectFile) -> Faults:
    girder = spec.girder
    assert girder
    for key in (
        "spans",
        "overhang",
        "pc_class",
        "rebars",
        "stirrups",
        "cover",
        "precast",
        "handling",
        "infill",
        "losses",
        "deck",
        "steel_beam",
        "limits",
    ):
        if key in girder.model_fields_set:
            yield ("girder", key), say("input.not_beside", key=key, other="external_cable")
    for key in ("tendons", "stations"):
        if getattr(spec, key):
            yield (key,), say("input.not_beside", key=key, other="external_cable")
    if len(girder.section) > 1:
        yield ("girder", "section"), say("project.cable_needs_constant_section")
    for index, load in enumerate(spec.loads):
        if load.intensity is None or load.intensity < 0 or load.is_partial:
            yield ("loads", index), say("project.cable_needs_uniform")


def _girder(spec: ProjectFile) -> Faults:
    girder = spec.girder
    assert girder
    yield from _needs_shapes(girder)
    yield from force_faults(spec)
    for index, tendon in enumerate(spec.tendons):
        if tendon.profile.plan and tendon.count > 1 and not tendon.z:
            yield ("tendons", index, "profile", "plan"), say("drawn.plan_needs_z", count=tendon.count)
    yield from _off_girder(spec, girder)
    if girder.concrete.strength is None:
        yield ("girder", "concrete"), say("input.missing_key", key="strength")
    if girder.deck and girder.deck.concrete.strength is None:
        yield ("girder", "deck", "concrete"), say("input.missing_key", key="strength")
    if not girder.steel_beam:
        yield from _post_tensioned(spec)
    elif spec.tendons:
        yield ("tendons",), say("input.not_beside", key="tendons", other="steel_beam")


def _sections(girder: Girder) -> Iterator[tuple[KeyPath, Section]]:
    """Each section of the girder, its deck and its steel beam, with its path."""
    parts = {("girder",): girder, ("girder", "deck"): girder.deck, ("girder", "steel_beam"): girder.steel_beam}
    for path, part in parts.items():
        if part:
            for index, section in enumerate(part.section):
                yield (*path, "section", index), section


def _needs_shapes(girder: Girder) -> Faults:
    """Only the girder's own section may be given by its properties, and only where it encases no steel beam."""
    for path, section in _sections(girder):
        is_of_a_part = "deck" in path or "steel_beam" in path
        if section.properties and (is_of_a_part or girder.steel_beam):
            yield (*path, "properties"), say("project.needs_shape")


def _off_girder(spec: ProjectFile, girder: Girder) -> Faults:
    """Refuses each x that is beyond the girder's ends. The message measures it from the origin that was typed."""
    for path, x in _positions(spec, girder):
        if x is None or -_AT_THE_END <= x <= girder.length + _AT_THE_END:
            continue
        if girder.origin == "bearing":
            typed, start, end = (metres(along - girder.bearings[0]) for along in (x, 0, girder.length))
            yield path, say("drawn.off_girder", x=typed, start=start, end=end)
        else:
            yield path, say("project.off_girder", x=metres(x), length=metres(girder.length))


def _positions(spec: ProjectFile, girder: Girder) -> _Positions:
    for name, x in (spec.stations or {}).items():
        yield ("stations", name), x
    for path, section in _sections(girder):
        yield (*path, "x"), section.x
    yield from _bar_ends(("girder", "rebars"), girder.rebars)
    yield from _bar_ends(("girder", "stirrups"), girder.stirrups)
    if girder.deck:
        yield from _bar_ends(("girder", "deck", "rebars"), girder.deck.rebars)
    for index, load in enumerate(spec.loads):
        for x in load.positions:
            yield ("loads", index, "point", "x"), x
        yield ("loads", index, "from"), load.start
        yield ("loads", index, "to"), load.end
        if part := load.area or load.line:
            key = "area" if load.area else "line"
            yield ("loads", index, key, "x_from"), part.start
            yield ("loads", index, key, "x_to"), part.end
    for index, tendon in enumerate(spec.tendons):
        yield from _profile_points(("tendons", index, "profile"), tendon.profile)


def _bar_ends(path: KeyPath, layers: Sequence[Rebar | Stirrups]) -> _Positions:
    for index, bars in enumerate(layers):
        yield (*path, index, "from"), bars.start
        yield (*path, index, "to"), bars.end


def _profile_points(path: KeyPath, profile: TendonProfile) -> _Positions:
    for number, point in enumerate(profile.points or ()):
        yield (*path, "points", number, "x"), point.x
    for number, (x, _) in enumerate(profile.parabolas or ()):
        yield (*path, "parabolas", number), x


def _post_tensioned(spec: ProjectFile) -> Faults:
    girder = spec.girder
    assert girder
    if not spec.tendons:
        yield ("girder",), say("project.no_prestress")
    section = girder.section[0]
    if section.kind is None:
        yield ("girder", "section"), say("input.missing_key", key="kind")
    if section.properties and section.properties.depth is None:
        yield ("girder", "section", "properties"), say("input.missing_key", key="depth")
    for key in girder.limits.model_fields_set - {"deflection", *(_OF_A_DECK if girder.deck else ())}:
        yield ("girder", "limits", key), say("project.limit_unused")
    for index, tendon in enumerate(spec.tendons):
        if tendon.profile.segments:
            yield ("tendons", index, "profile", "segments"), say("project.segments_in_girder")
        if tendon.profile.parabola and tendon.profile.parabola.length:
            yield (
                ("tendons", index, "profile", "parabola", "length"),
                say("input.not_beside", key="length", other="girder"),
            )
        if tendon.steel.material == "cfrp" and not tendon.steel.curve:
            yield ("tendons", index, "steel"), say("project.cfrp_needs_curve")


def _anchorages(spec: ProjectFile) -> Faults:
    tendons = {tendon.id: tendon for tendon in spec.tendons}
    for index, anchorage in enumerate(spec.anchorages):
        path, steel, force = ("anchorages", index), anchorage.steel, anchorage.force
        if force.tendon:
            if force.tendon not in tendons:
                remedy = suggestion(force.tendon, tendons)
                yield (*path, "force", "tendon"), say("input.unknown_word", text=force.tendon, remedy=remedy)
                continue
            tendon = tendons[force.tendon]
            steel = tendon.steel
            if force.x is not None and _is_off_tendon(force.x, tendon.profile, spec.girder):
                yield (*path, "force", "x"), say("project.off_tendons")
        assert steel
        yield from _tested_on_others(path, anchorage, steel)


def _is_off_tendon(x: float, profile: TendonProfile, girder: Girder | None) -> bool:
    length = girder.length if girder else None
    if profile.parabola and not (length or profile.parabola.length):  # another rule refuses this
        return False
    start, end = profile.geometry(length).x[[0, -1]]
    return not start <= x <= end


def _tested_on_others(path: KeyPath, anchorage: Anchorage, steel: Steel) -> Faults:
    """Refuses bond data from a test with another method or steel than the anchorage has."""
    ours = {
        "method": anchorage.method,
        "steel": steel.material if steel.grade or steel.kind else None,
        "diameter": steel.diameter,
        "strands": steel.strands if steel.grade else None,
    }
    for number, bond in enumerate(anchorage.bond):
        for key, value in ours.items():
            tested = getattr(bond.tested_on, key)
            if tested is not None and tested != value:
                message = say("project.bond_mismatch" if value else "project.bond_unmatched", key=key, ours=value)
                yield (*path, "bond", number, "tested_on", key), message
