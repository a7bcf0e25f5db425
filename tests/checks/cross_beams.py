"""A small bridge of three T girders with the steel of its cross beams, for their tests."""

from functools import cache

import numpy as np

from checker.checks import check_project
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger
from tests.checks.bridges import small, source_of
from tests.support import changed

STRAND = {"steel": "SWPR19L 1S21.8", "duct": "35 mm", "jacking": {"stress": "1300 N/mm2"}, "anchor_set": "4 mm"}
STIRRUPS = {"bar": "D16", "legs": 2, "spacing": "125 mm", "grade": "SD345"}
KERB = {"kind": "kerb", "width": "600 mm", "height": "300 mm"}
BEAMS = "bridge.cross_beams"
INNER, END = f"{BEAMS}.intermediate", f"{BEAMS}.end"
DESIGNED = small(
    {
        "bridge": {
            "cross_section": [KERB, {"kind": "roadway", "width": "5.6 m", "surfacing": "80 mm"}, KERB],
            "live_load": "B",
            "girders": {"count": 3, "spacing": "2.3 m"},
            "slab": {
                "tendons": {**STRAND, "below_top": "100 mm", "spacing": "400 mm"},
                "distribution_bars": {"bar": "D16", "spacing": "125 mm", "below_top": "150 mm", "grade": "SD345"},
            },
            "cross_beams": {
                "end": {
                    "width": "400 mm",
                    "depth": "1300 mm",
                    "tendons": [{"count": 2, "below_top": "700 mm"}, {"count": 2, "below_top": "1100 mm"}],
                    "stirrups": STIRRUPS,
                },
                "intermediate": {
                    "width": "300 mm",
                    "depth": "1200 mm",
                    "tendons": [{"count": 2, "below_top": "750 mm"}, {"count": 2, "below_top": "1000 mm"}],
                    "stirrups": STIRRUPS,
                },
            },
        },
        "girder.infill": {"thickness": "200 mm", "strength": "30 N/mm2"},
        "loads": [],
    }
)


def designed(changes=None):
    return changed(DESIGNED, changes or {})


def beams_of(data):
    """The designs of the cross beams, by a draft that checks no girder."""
    sheet = Sheet(Ledger(draft=True, girders=frozenset(f"cross_beam.{number}" for number in range(1, 10))))
    with np.errstate(all="ignore"):
        checked = check_project(source_of(data), sheet)
    assert checked.bridge, sheet.unfinished[-1].reason.both()
    return checked.bridge.beams


@cache
def sound(basis="jshb-2012"):
    return beams_of(designed({"basis": basis}))


def verdicts(design):
    return {verdict.id: verdict.verdict for verdict in design.member.run.sheet.verdicts}


def numbers(design):
    """By id, less the beam's name."""
    values = design.member.run.sheet.ledger.by_id()
    return {value.key.local: float(value.shown) for value in values.values()}
