"""The results that a later version corrected. In an older revision their change is listed apart, as no fault of it."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.archive.differences import Change
from checker.wording import Words, say


class Correction(NamedTuple):
    version: tuple[int, ...]  # the first that has it
    name: str
    keys: str  # a pattern for the ids of the values, and of the checks' figures


CORRECTIONS = (
    Correction((1, 1), "required_steel", r"pc_class\.(.+\.required\.\w+|(tendon|rebar)_area \(demand\))"),
    Correction((1, 1), "empty_bridge", r"p_delta\.reverse(_moment| \(demand\))"),
    Correction(
        (1, 1),
        "reinforced_deck",
        r"stress\.composite\.deck_compression \(limit\)|basis\.deck\.compression_service_flanged",
    ),
    Correction(
        (1, 1),
        "cracked_casing",
        r"stress\.(.+\.service(_early)?[._](steel|deck)_\w+|(later|always)\.steel_\w+ \(demand\))",
    ),
    Correction(
        (1, 2), "high_tendon", r"prestress\..+\.tendon\..+\.service(_early)?|stress\.service\.tendon \(demand\)"
    ),
    Correction((1, 2), "early_interface", r"detailing\.(.+\.interface\..+|interface_shear\.\w+ \(demand\))"),
)


def corrected(version: str, changes: Sequence[Change], *, preflex: bool) -> list[tuple[Words, list[Change]]]:
    """Those of the changes since `version` that a correction explains, with its reason."""
    then = tuple(int(part) for part in re.findall(r"[0-9]{1,9}", version)[:3])
    found: list[tuple[Words, list[Change]]] = []
    for correction in CORRECTIONS:
        own = [change for change in changes if re.fullmatch(correction.keys, change.key, re.DOTALL)]
        if own and then and then < correction.version and (preflex or correction.name != "cracked_casing"):
            found.append((say(f"archive.corrected_{correction.name}"), own))
    return found
