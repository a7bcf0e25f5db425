"""Small bridges for the tests, and a quick way to their figures."""

import tempfile
from typing import NamedTuple

from checker.calculator import calculate
from checker.checks.bridge.balance import Balance, balance_of, findings
from checker.checks.bridge.layout import Layout, layout_of
from checker.checks.bridge.loads import deck_loads
from checker.checks.bridge.off_axis import off_axis_loads
from checker.checks.common.run import start_run
from checker.project.reader import read_project
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger
from tests.support import changed, project, save

TEE = {"kind": "tee", "unit": "mm", "depth": 1400, "web_width": 400, "top_width": 1800, "top_thickness": 200}
CABLE = {
    "id": "C",
    "count": 3,
    "steel": "SWPR7BL 12S12.7",
    "duct": "65 mm",
    "jacking": {"stress": "1250 N/mm2", "ends": "both"},
    "anchor_set": "8 mm",
    "profile": {"parabola": {"ends": "800 mm", "middle": "250 mm"}},
}
STRAIGHT = {"tendons.0.profile": {"parabola": {"ends": "600 mm", "middle": "600 mm"}}}  # so that EI is constant
LANE = {"id": "traffic", "category": "live", "lane": {}}
SMALL = project(
    stations={"end": "1.2 m", "quarter": "5.5 m", "mid": "10.5 m"},
    bridge={
        "girders": {"count": 3, "spacing": "1.8 m"},
        "roadway": {"from": "-2.2 m", "to": "2.2 m"},
        "cross_beams": [{"x": "10.5 m", "section": {"kind": "rectangle", "width": "250 mm", "depth": "1.1 m"}}],
    },
    girder={
        "span": "20 m",
        "overhang": "0.5 m",
        "section": TEE,
        "concrete": {"strength": "40 N/mm2", "strength_at_transfer": "36 N/mm2"},
        "rebars": [{"bar": "D22", "count": 4, "y": y, "grade": "SD345"} for y in ("60 mm", "1340 mm")],
        "stirrups": {"bar": "D16", "legs": 2, "spacing": "125 mm", "grade": "SD345"},
    },
    tendons=[CABLE],
    loads=[
        {"id": "paving", "category": "superimposed", "area": {"pressure": "3 kN/m2", "from": "-2.2 m", "to": "2.2 m"}},
        LANE,
    ],
)


def small(changes=None):
    return changed(SMALL, changes or {})


def cross_beams_at(*places):
    """The change that gives a small bridge these cross beams. The places are in metres."""
    return {"bridge.cross_beams": [{**SMALL["bridge"]["cross_beams"][0], "x": f"{x} m"} for x in places]}


def source_of(data):
    with tempfile.TemporaryDirectory() as folder:
        return read_project(save(folder, data))


def figures(data):
    """The numbers at the stations, by a draft."""
    sheet = calculate(source_of(data), Ledger(draft=True))
    assert not any("internal_error" in entry.id for entry in sheet.unfinished), sheet.unfinished[-1].reason.both()
    return {key: float(value.shown) for key, value in sheet.ledger.by_id(stations_only=True).items()}


class Balanced(NamedTuple):
    layout: Layout
    balance: Balance
    doubts: dict[str, str]  # the open ones, by their keys
    warnings: list[str]


def balanced(data):
    """The balance of the deck and its findings. No girder is checked."""
    source = source_of(data)
    run = start_run(source, Sheet(answers=source.spec.accepted or {}))
    layout = layout_of(run, run.spec.bridge)
    balance = balance_of(layout, [*deck_loads(layout), *off_axis_loads(layout, first_mark=100)])
    findings.report(layout, balance)
    doubts = {key[6:]: doubt.reason.plain("en") for key, doubt in run.sheet.doubts.items() if not doubt.answer}
    return Balanced(layout, balance, doubts, [warning.plain("en") for warning in run.sheet.warnings])
