"""One pass of the calculation over a set of places along the girder."""

from dataclasses import dataclass
from typing import Any

from checker.checks.common.run import Run
from checker.checks.model.data import GirderData
from checker.checks.section.stations import Stations


@dataclass(frozen=True)
class Zones:
    """All that a section is told of the structure: masks over the places."""

    positive_shear: Any  # shear is reported as acting in the positive direction
    sheared: Any  # shear is checked
    two_sided: Any  # the rules for hogging apply as fully as those for sagging
    stub: Any  # on an overhang too short to be a cantilever


@dataclass(frozen=True, kw_only=True)
class Along(Stations):
    """The stations of one pass, with the girder that they lie on."""

    run: Run
    girder: GirderData
    zones: Zones
    middle: int  # the index of the middle of the longest span, which is always a named place
    extent: tuple[float, float]  # the length that is checked
