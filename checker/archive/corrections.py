"""The results that a later version corrected. In an older revision their change is listed apart, as no fault of it.

An entry excuses only the values that it names, in the projects that it could change. A rule that needs new entries of
the basis has none here: a revision carries its own basis, so it is rerun without that rule.
"""

import re
from collections.abc import Callable, Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.archive.differences import ABSENT, Change
from checker.checks.structure.layout import Structure, has_t_load
from checker.mechanics.polygon import centroid_z
from checker.project.fit import depths
from checker.project.girder_shape import TOUCH, girder_rings
from checker.project.reader import Source
from checker.wording import Words, say

# The required tendon area is fitted through a few trials, which the governing places choose. So its last digits follow
# any correction that moves such a place.
_FITTED = r"pc_class\.(.+\.required\.tendon_area|(hogging\.)?tendon_area \(demand\))"
_UNDER_LIVE_LOAD = (
    r"(moment|shear|reaction|stress|cracked|ultimate|pc_class|detailing|deflection|cross_beam|creep\..+\.other)\..+"
    r"|prestress\..+\.service(_early)?"
)


class Correction(NamedTuple):
    version: tuple[int, ...]  # the first that has it
    name: str
    applies: Callable[[Source], bool]
    keys: str  # a pattern for the ids of the values, and of the checks' figures; in a bridge, after the girder's name
    only_rises: bool = False  # it added a case to a greatest value, so it cannot have lessened one

    def explains(self, change: Change) -> bool:
        if not re.fullmatch(rf"(G\d+\.)?({self.keys})", change.key, re.DOTALL):
            return False
        if not self.only_rises:
            return True
        return ABSENT not in change and float(change.after.split()[0]) > float(change.before.split()[0])


def _is_prestressed(source: Source) -> bool:
    return bool(source.spec.girder and source.spec.tendons)


def _has_external_cable(source: Source) -> bool:
    return bool(source.spec.external_cable)


def _is_bridge(source: Source) -> bool:
    return bool(source.spec.bridge)


def _has_deck(source: Source) -> bool:
    return bool(source.spec.girder and source.spec.girder.deck)


def _is_preflex(source: Source) -> bool:
    return bool(source.spec.girder and source.spec.girder.steel_beam)


def _is_continuous_composite(source: Source) -> bool:
    return _has_deck(source) and bool(source.spec.girder and len(source.spec.girder.lengths) > 1)


def _is_pretensioned(source: Source) -> bool:
    return any(tendon.pretensioned for tendon in source.spec.tendons)


def _varies_in_depth(source: Source) -> bool:
    sections = source.spec.girder.section if source.spec.girder else ()
    return len({float(section.outline().top[0]) for section in sections if not section.properties}) > 1


def _has_formula_by_limit_states(source: Source) -> bool:
    girder = source.spec.girder
    return bool(girder and girder.losses == "formula" and girder.rebars and source.basis.form == "limit-state")


def _has_load_beside_bearing(source: Source) -> bool:
    """A point load, a step of a table or a cross beam, within half the depth of a support."""
    spec, girder = source.spec, source.spec.girder
    if girder is None:
        return False
    positions = [x for load in spec.loads for x in load.positions]
    for load in spec.loads:
        positions += [row.x for row, following in pairwise(load.forces or ()) if row.x == following.x]
    positions += [beam.x for beam in spec.bridge.cross_beams_along(girder)] if spec.bridge else []
    reaches = depths(girder, np.array(girder.bearings)) / 2
    return any(0 < abs(x - at) <= reach for x in positions for at, reach in zip(girder.bearings, reaches, strict=True))


def _has_wheel_on_overhang(source: Source) -> bool:
    girder = source.spec.girder
    return bool(girder and max(girder.overhangs) > Structure.WHEEL_OVERHANG and has_t_load(source.spec.loads))


def _has_weight_off_axis(source: Source) -> bool:
    """An edge girder's own infill, or a deck that does not lie over its girder's axis."""
    for girder in (each.girder for each in source.girders):
        if girder.infill and any(side.is_outstand for side in girder.infill.sides):
            return True
        decks = (
            (girder_rings(girder, section.x or 0).get("deck") for section in girder.deck.section) if girder.deck else ()
        )
        if any(rings and abs(centroid_z(rings[0])) > TOUCH for rings in decks):
            return True
    return False


CORRECTIONS = (
    Correction(
        (1, 1), "required_steel", _is_prestressed, r"pc_class\.(.+\.required\.\w+|(tendon|rebar)_area \(demand\))"
    ),
    Correction((1, 1), "empty_bridge", _has_external_cable, r"p_delta\.reverse(_moment| \(demand\))"),
    Correction(
        (1, 1),
        "reinforced_deck",
        _has_deck,
        r"stress\.composite\.deck_compression \(limit\)|basis\.deck\.compression_service_flanged",
    ),
    Correction(
        (1, 1),
        "cracked_casing",
        _is_preflex,
        r"stress\.(.+\.service(_early)?[._](steel|deck)_\w+|(later|always)\.steel_\w+ \(demand\))",
    ),
    Correction(
        (1, 2),
        "high_tendon",
        _is_prestressed,
        r"prestress\..+\.tendon\..+\.service(_early)?|stress\.service\.tendon \(demand\)",
        only_rises=True,
    ),
    Correction(
        (1, 2),
        "early_interface",
        _is_continuous_composite,
        r"detailing\.(.+\.interface\.(service|ultimate)\.(shear|stress)|interface_shear\.\w+ \(demand\))",
        only_rises=True,
    ),
    Correction(
        (1, 3),
        "haunch",
        _varies_in_depth,
        rf"shear\.(.+\.(shear_stress|diagonal_tension)|\w+\.diagonal_tension \(demand\))|{_FITTED}",
    ),
    Correction(
        (1, 3),
        "counted_strands",
        _is_pretensioned,
        r"detailing\.(.+\.tension_rebars\.(top|bottom)\.\w+|tension_rebars\.(top|bottom) \(\w+\))"
        rf"|pc_class\.(.+\.required\.(tension_rebars|(first_)?rebar_area)|rebar_area \(\w+\))|{_FITTED}",
    ),
    Correction(
        (1, 3),
        "rebar_restraint",
        _has_formula_by_limit_states,
        r"(stress|steel|pc_class|deflection|ultimate|detailing|creep\..+\.other)\..+"
        r"|prestress\..+\.(service|factored_permanent\.\w+)"
        r"|shear\..+\.(direct_stress|diagonal_tension)( \(demand\))?",
    ),
    Correction(
        (1, 3),
        "load_beside_bearing",
        _has_load_beside_bearing,
        rf"shear\..+|detailing\.(.+\.)?(stirrups|interface|interface_shear)\..+|{_FITTED}",
    ),
    Correction((1, 3), "wheel_on_overhang", _has_wheel_on_overhang, _UNDER_LIVE_LOAD),
    Correction((1, 4), "strip_position", _is_bridge, r".+\.strip_start"),
    Correction(
        (1, 5),
        "weight_off_axis",
        _has_weight_off_axis,
        r"(moment|shear|reaction|stress|prestress|creep|cracked|steel|ultimate|pc_class|detailing|deflection)\..+",
    ),
)


def corrected(version: str, changes: Sequence[Change], source: Source) -> list[tuple[Words, list[Change]]]:
    """Those of the changes since `version` that a correction explains in this project, with its reason."""
    then = tuple(int(part) for part in re.findall(r"[0-9]{1,9}", version)[:3])
    found: list[tuple[Words, list[Change]]] = []
    for correction in CORRECTIONS:
        is_later = bool(then) and then < correction.version and correction.applies(source)
        if own := [change for change in changes if is_later and correction.explains(change)]:
            found.append((say(f"archive.corrected_{correction.name}"), own))
    return found
