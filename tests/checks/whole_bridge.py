"""A small bridge with every kind of strip load, a slab and cross beams, for the tests of the tools that work on one."""

from functools import cache

from tests.checks.cross_beams import KERB, designed
from tests.support import calculate, changed

STRIPS, SLAB = "bridge.cross_section", "bridge.slab"
BARS = {"bar": "D13", "grade": "SD345"}
WHOLE = designed(
    {
        "basis": "jshb-2012",
        "stations": {"mid": "10.5 m"},
        STRIPS: [
            {**KERB, "barrier": {"weight": "1.5 kN/m", "height": "0.85 m", "collision": "13 kN/m"}},
            {"kind": "roadway", "width": "4.2 m", "surfacing": "80 mm", "levelling": "30 mm"},
            {"kind": "sidewalk", "width": "1.6 m", "surfacing": "30 mm", "fill": "150 mm"},
            {**KERB, "width": "400 mm", "barrier": {"weight": "1.2 kN/m", "height": "1.1 m", "thrust": "2.5 kN/m"}},
        ],
        f"{SLAB}.tendons.spacing": "300 mm",
        "girder.section.top_haunch": 70,
        "girder.section.top_haunch_width": 1200,
        f"{SLAB}.distribution_bars": {**BARS, "spacing": "100 mm", "below_top": "155 mm"},
        f"{SLAB}.flange_bars": {**BARS, "spacing": "200 mm", "below_top": "45 mm"},
        f"{SLAB}.end_bracket": True,
        "tendons.0.steel": "SWPR7BL 14S12.7",
        "tendons.0.duct": "70 mm",
    }
)


def whole(changes=None):
    return changed(WHOLE, changes or {})


@cache
def solved_whole():
    return calculate(WHOLE)
