"""Small bridges with the steel of their slabs, and a quick way to the slab's design."""

from functools import cached_property

import numpy as np

from checker.checks import check_project
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger
from tests.checks.bridges import small, source_of
from tests.support import changed

SLAB, STRIPS = "bridge.slab", "bridge.cross_section"


def bars(bar, spacing, below_top):
    return {"bar": bar, "spacing": f"{spacing} mm", "below_top": f"{below_top} mm", "grade": "SD345"}


def kerb(**barrier):
    return {"kind": "kerb", "width": "500 mm", "height": "300 mm", **({"barrier": barrier} if barrier else {})}


def roadway(width):
    return {"kind": "roadway", "width": f"{width} mm", "surfacing": "80 mm"}


GUARD = kerb(weight="0.6 kN/m", height="0.9 m", collision="15 kN/m")
RAILING = kerb(weight="0.5 kN/m", height="1.2 m")
SIDEWALK = {"kind": "sidewalk", "width": "3.2 m", "surfacing": "40 mm", "fill": "150 mm"}
TENDONS = {
    "steel": "SWPR19L 1S21.8",
    "duct": "35 mm",
    "jacking": {"stress": "1320 N/mm2"},
    "anchor_set": "4 mm",
    "below_top": "100 mm",
    "spacing": "300 mm",
}
DISTRIBUTION = bars("D16", 125, 155)
# The deck is 9.3 m wide. The webs are 400 mm wide and 2.3 m apart, so the bays span 1.9 m and the cantilevers 1.0 m.
PRESTRESSED = small(
    {
        "bridge": {
            "cross_section": [GUARD, roadway(5100), SIDEWALK, RAILING],
            "live_load": "B",
            "girders": {"count": 4, "spacing": "2.3 m"},
            "cross_beams": {
                "end": {"width": "400 mm", "depth": "1300 mm"},
                "intermediate": {"width": "300 mm", "depth": "1200 mm"},
            },
            "slab": {"tendons": TENDONS, "distribution_bars": DISTRIBUTION, "flange_bars": bars("D13", 250, 45)},
        },
        "girder.section.top_haunch": 90,
        "girder.section.top_haunch_width": 940,
        "girder.infill": {"thickness": "200 mm", "strength": "30 N/mm2"},
        "loads": [],
    }
)
REINFORCED = {
    SLAB: {
        "top_bars": bars("D19", 125, 45),
        "bottom_bars": bars("D19", 125, 160),
        "distribution_bars": bars("D16", 125, 142),
    }
}
ON_SLAB_GIRDERS = {
    "girder.section": {"kind": "rectangle", "width": "700 mm", "depth": "900 mm"},
    "girder.infill": {"strength": "30 N/mm2", "outstand_thickness": "250 mm"},
    "girder.rebars": [],
    "tendons.0.profile": {"parabola": {"ends": "450 mm", "middle": "250 mm"}},
    "bridge.girders": {"count": 4, "spacing": "770 mm"},
    "bridge.cross_beams": {"end": {"width": "400 mm"}, "intermediate": {"width": "400 mm"}},
    STRIPS: [GUARD, roadway(3810), GUARD],
    SLAB: {"top_bars": bars("D25", 125, 50), "distribution_bars": bars("D16", 125, 200)},
}


def with_slab(*changes):
    data = PRESTRESSED
    for each in changes:
        data = changed(data, each)
    return data


class Slab:
    """The slab's design, by a draft that checks no girder. `slab[id]` is a value by its id after `slab.`."""

    def __init__(self, *changes):
        sheet = Sheet(Ledger(draft=True, girders=frozenset({"slab"})))
        with np.errstate(all="ignore"):
            checked = check_project(source_of(with_slab(*changes)), sheet)
        assert checked.bridge, sheet.unfinished[-1].reason.both()
        self.bridge, self.results = checked.results.run, checked.bridge.slab

    @property
    def run(self):
        return self.results.member.run

    @cached_property
    def numbers(self):
        return {value.key.local: float(value.shown) for value in self.run.sheet.ledger.by_id().values()}

    def __getitem__(self, local_id):
        return self.numbers[local_id]

    @property
    def failed(self):
        return {check.id for check in self.run.sheet.failed}

    @property
    def unchecked(self):
        return {entry.id for entry in self.run.sheet.unfinished}
