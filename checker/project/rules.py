"""Rules that tie one block of the project file to another. Each yields the path and message of what it refuses."""

from collections.abc import Iterator, Sequence

from checker.project.file import ProjectFile
from checker.project.force_table import metres as metres
from checker.project.girder import Rebar, Stirrups
from checker.project.strand_rules import strand_faults
from checker.project.tables import force_faults
from checker.reading.problems import KeyPath, suggestion
from checker.wording import Words, say

Faults = Iterator[tuple[KeyPath, Words]]

_RESERVED_STATIONS = ("left", "right")  # as in tendon.C1.left.force_after_set
_OF_A_DECK = ("deck_compression", "interface_shear", "interface_shear_ultimate")
FOUND_PLACE = "@"  # starts the name of a place that the program found


def faults(spec: ProjectFile) -> Faults:
    for block in ("tendons", "anchorages", "loads"):
        ids = [item.id for item in getattr(spec, block)]
        for index, item_id in enumerate(ids):
            if item_id in ids[:index]:
                yield (block, index, "id"), say("project.repeated_id", id=item_id)
    for name in spec.stations or ():
        if name in _RESERVED_STATIONS or name.startswith(FOUND_PLACE):
            yield ("stations", name), say("project.reserved", name=name)
    tendon_ids = {tendon.id for tendon in spec.tendons}
    for index, tendon in enumerate(spec.tendons):
        for ending in (*_RESERVED_STATIONS, *(spec.stations or ("mid", "shear"))):
            if tendon.id.endswith(f".{ending}") and tendon.id.removesuffix(f".{ending}") in tendon_ids:
                yield ("tendons", index, "id"), say("project.reserved", name=tendon.id)
    if spec.girder is None:
        yield from _without_girder(spec)
    elif spec.external_cable:
        yield from _external_cable(spec)
    else:
        yield from _girder(spec)
    yield from _anchorages(spec)
    yield from strand_faults(spec)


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
    positions: list[tuple[KeyPath, float | None]] = [(("stations", n), x) for n, x in (spec.stations or {}).items()]
    for path, part in (((), girder), (("deck",), girder.deck), (("steel_beam",), girder.steel_beam)):
        for index, section in enumerate(part.section if part else ()):
            positions.append((("girder", *path, "section", index, "x"), section.x))
            if section.properties and (path or girder.steel_beam):
                yield ("girder", *path, "section", index, "properties"), say("project.needs_shape")
    layers: dict[KeyPath, Sequence[Rebar | Stirrups]] = {("rebars",): girder.rebars, ("stirrups",): girder.stirrups}
    layers["deck", "rebars"] = girder.deck.rebars if girder.deck else ()
    for key, listing in layers.items():
        for index, bars in enumerate(listing):
            positions += [(("girder", *key, index, "from"), bars.start), (("girder", *key, index, "to"), bars.end)]
    for index, load in enumerate(spec.loads):
        positions += [(("loads", index, "point", "x"), x) for x in load.positions]
        positions += [(("loads", index, "from"), load.start), (("loads", index, "to"), load.end)]
    yield from force_faults(spec)
    for index, tendon in enumerate(spec.tendons):
        if tendon.profile.plan and tendon.count > 1 and not tendon.z:
            yield ("tendons", index, "profile", "plan"), say("drawn.plan_needs_z", count=tendon.count)
        for number, point in enumerate(tendon.profile.points or ()):
            positions.append((("tendons", index, "profile", "points", number, "x"), point.x))
        for number, (along, _) in enumerate(tendon.profile.parabolas or ()):
            positions.append((("tendons", index, "profile", "parabolas", number), along))
    for at, x in positions:
        if x is not None and not -1e-6 <= x <= girder.length + 1e-6:
            if girder.origin == "bearing":
                typed, start, end = (metres(along - girder.bearings[0]) for along in (x, 0, girder.length))
                yield at, say("drawn.off_girder", x=typed, start=start, end=end)
            else:
                yield at, say("project.off_girder", x=metres(x), length=metres(girder.length))
    if girder.concrete.strength is None:
        yield ("girder", "concrete"), say("input.missing_key", key="strength")
    if girder.deck and girder.deck.concrete.strength is None:
        yield ("girder", "deck", "concrete"), say("input.missing_key", key="strength")
    if not girder.steel_beam:
        yield from _post_tensioned(spec)
    elif spec.tendons:
        yield ("tendons",), say("input.not_beside", key="tendons", other="steel_beam")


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
        steel, force = anchorage.steel, anchorage.force
        if force.tendon:
            if force.tendon not in tendons:
                remedy = suggestion(force.tendon, tendons)
                yield (
                    ("anchorages", index, "force", "tendon"),
                    say("input.unknown_word", text=force.tendon, remedy=remedy),
                )
                continue
            profile, steel = tendons[force.tendon].profile, tendons[force.tendon].steel
            length = spec.girder.length if spec.girder else None
            if force.x is not None and (length or not profile.parabola or profile.parabola.length):
                start, end = profile.geometry(length).x[[0, -1]]
                if not start <= force.x <= end:
                    yield ("anchorages", index, "force", "x"), say("project.off_tendons")
        assert steel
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
                    yield ("anchorages", index, "bond", number, "tested_on", key), message
