"""A table of forces must be one that the girder could have. Sound ones, on any supports, pass without a word."""

from collections import namedtuple
from functools import lru_cache
from itertools import pairwise

import numpy as np
import pytest

from checker.project.force_table import findings
from checker.project.load import ForceRow
from tests.reading.office import DEAD, HEADER, LIVE, Read, refused, text
from tests.support import calculate, example, refusal

GIRDERS = {
    "simple": ((0, 30), 30),
    "short overhangs": ((0.4, 30.4), 30.8),
    "long overhangs": ((6, 26), 29),
    "two spans": ((0, 25, 50), 50),
    "three spans": ((0.5, 24.5, 56.5, 80.5), 81),
    "uneven spans": ((3, 43, 55, 85), 85.4),
    "short end spans": ((0, 14, 54, 68), 68),
    "five spans": ((0.4, 20.4, 50.4, 80.4, 110.4, 130.4), 136),
}
Row = namedtuple("Row", ForceRow.model_fields, defaults=(None, None))  # far quicker to make


@lru_cache(maxsize=4)
def influence(supports, length, parts, haunch=1):
    """The places, and the moment and the shear at each from a unit load at each of many points."""
    supports = np.array(supports, dtype=float)
    spans = [np.linspace(a, b, parts + 1) for a, b in pairwise(supports)]
    stretches = [s for s in (np.linspace(0, supports[0], 3), *spans, np.linspace(supports[-1], length, 3)) if np.ptp(s)]
    x = np.concatenate(stretches)
    nudged = np.concatenate([s + 1e-9 * np.sign(s.mean() - s) for s in stretches])[:, None]
    loads = (np.arange(800) + 0.5) * length / 800

    nearness = np.maximum(1 - abs(loads[:, None] - supports[1:-1]) / 8, 0).max(axis=1, initial=0)
    stiffness = 1 + (haunch - 1) * nearness

    def bent(at):  # the deflection at each support from a unit force at each of `at`, less a straight line
        return np.maximum(supports[:, None] - loads, 0) / stiffness @ np.maximum(loads[:, None] - at, 0)

    line = np.c_[np.ones_like(supports), supports]
    system = np.block([[bent(supports), line], [line.T, np.zeros((2, 2))]])
    reactions = np.linalg.solve(system, np.vstack([bent(loads), np.ones_like(loads), loads]))[:-2]
    moment = np.maximum(nudged - supports, 0) @ reactions - np.maximum(nudged - loads, 0)
    return x, moment, (nudged > supports) @ reactions - (nudged > loads)


def table(girder, load, parts=10):
    """Columns of x, M and S, and for a live load M′ and S′, in kN and m."""
    x, moment, shear = influence(*GIRDERS[girder], parts)
    w = 10 * GIRDERS[girder][1] / 800
    if load == "dead":
        return np.c_[x, w * moment.sum(axis=1), w * shear.sum(axis=1)]
    if load == "point":
        return np.c_[x, 100 * moment[:, 290], 100 * shear[:, 290]]
    w, force = {"lane": (w, 100), "crowd": (w, 0), "wheel": (0, 100)}[load]
    signed = [np.maximum(side * lines, 0) for side in (1, -1) for lines in (moment, 1.2 * shear)]
    sizes = [w * lines.sum(axis=1) + force * lines.max(axis=1) for lines in signed]
    return np.c_[x, sizes[0], sizes[1], -sizes[2], -sizes[3]]


def found(girder, columns, live=None):
    rows = [Row(*row) for row in (columns.round(3) * [1e3, 1e6, 1e3, 1e6, 1e3][: columns.shape[1]]).tolist()]
    supports, length = GIRDERS[girder]
    live = columns.shape[1] == 5 if live is None else live
    return findings(rows, [1e3 * x for x in supports], 1e3 * length, live=live)


def said(girder, columns):
    return {finding.key: finding.reason.plain("en") for finding in found(girder, columns)}


@pytest.mark.parametrize("parts", [8, 10, 40])
@pytest.mark.parametrize("load", ["dead", "point", "lane", "crowd", "wheel"])
@pytest.mark.parametrize("girder", GIRDERS)
def test_a_sound_table_passes(girder, load, parts):
    assert said(girder, table(girder, load, parts)) == {}


@pytest.mark.parametrize("girder", ["simple", "short overhangs"])
def test_an_envelope_may_give_only_its_worse_side(girder):
    x, moment, shear, _, least = table(girder, "lane").T
    assert found(girder, np.c_[x, moment, np.where(shear > -least, shear, least)], live=True) == []


@pytest.mark.parametrize(
    ("moment", "shear", "key", "words"),
    [
        (-1, -1, "sign", "both moment and shear"),
        (-1, 1, "sign", "sign of the moment"),
        (1, -1, "sign", "sign of the shear"),
        (1 / 9.81, 1, "scale", "too small"),
        (1, 9.81, "scale", "too small"),
        (1, 1 / 9.81, "scale", "too large"),
        (1000, 1, "scale", "too large"),
        (0, 1, "scale", "every moment is zero"),
        (1, 0, "scale", "every shear is zero"),
        (0, 0, "zero", "is zero"),
    ],
)
@pytest.mark.parametrize("load", ["dead", "lane"])
@pytest.mark.parametrize("girder", GIRDERS)
def test_a_slip_of_sign_or_scale_is_named(girder, load, moment, shear, key, words):
    columns = table(girder, load)
    messages = said(girder, columns * [1, moment, shear, moment, shear][: columns.shape[1]])
    assert list(messages) == [key] and words in messages[key]


def test_slips_in_a_three_span_table():
    dead, lane = table("three spans", "dead"), table("three spans", "lane")
    pier = np.flatnonzero(dead[:, 0] == 24.5)
    assert list(said("three spans", np.delete(dead, pier[0], axis=0))) == ["support"]
    assert "support" in said("three spans", np.delete(dead, pier, axis=0))
    assert list(said("three spans", np.delete(dead, range(17, 22), axis=0))) == ["gap"]
    assert "least moment is positive" in said("three spans", lane * [1, 1, 1, -1, 1])["sign"]
    assert "never negative" in said("three spans", abs(lane[:, :3]))["sign"]
    assert "does not cover" in said("three spans", dead[:-6])["x"]
    assert list(said("three spans", lane * [1, 1, 1, 0, 1])) == ["hogging"]
    dead[19, 1] /= 10
    assert list(said("three spans", dead)) == ["slope"]


CONTINUOUS = [name for name, (supports, _) in GIRDERS.items() if len(supports) > 2]


@pytest.mark.parametrize("haunch", [0.7, 1, 6])
@pytest.mark.parametrize("parts", [8, 40])
@pytest.mark.parametrize("girder", [*CONTINUOUS, "long overhangs"])
def test_a_load_on_a_part_of_the_girder_passes(girder, parts, haunch):
    """It may sag over a distant pier, or leave none there, as a permanent load, a fixed live one or an envelope."""
    supports, length = GIRDERS[girder]
    x, moment, shear = influence(supports, length, parts, haunch)
    places, random = (np.arange(800) + 0.5) * length / 800, np.random.default_rng(1)
    stretches = [(a < places) & (places < b) for a, b in pairwise([0, *supports, length]) if b - a > 1]
    mixed = [random.random(len(stretches)) ** 3 @ stretches for _ in range(30)]
    signed = [side * np.maximum(side * lines, 0) for side in (1, -1) for lines in (moment, shear)]
    for load in (*stretches, *mixed, *(100 * np.eye(800)[30::60])):
        one = np.c_[x, moment @ load, shear @ load]
        sides = [lines @ load for lines in signed]
        for columns, live in ((one, False), (one, True), (np.c_[x, *sides], True)):
            doubts = {finding.key: finding.reason.plain("en") for finding in found(girder, columns, live)}
            assert not {"hogging", "shear_min"} & doubts.keys() and "greatest moments" not in doubts.get("scale", "")


@pytest.mark.parametrize("load", ["lane", "crowd", "wheel"])
@pytest.mark.parametrize("girder", [*CONTINUOUS, "long overhangs"])
def test_one_side_of_the_moments_in_tonnes(girder, load):
    for sizes in ([1, 9.81, 1, 1, 1], [1, 1, 1, 9.81, 1]):
        assert "tf for kN" in " ".join(said(girder, table(girder, load) / sizes).values())


@pytest.mark.parametrize("girder", CONTINUOUS)
def test_each_pier_must_hog(girder):
    supports = GIRDERS[girder][0]
    for before, pier, after in zip(supports, supports[1:], supports[2:], strict=False):
        lane = table(girder, "lane")
        lane[:, 3] *= 1 - np.interp(lane[:, 0], [before, pier, after], [0, 1, 0])
        assert f"x = {pier} m" in said(girder, lane)["hogging"]


@pytest.mark.parametrize("live", [False, True])
@pytest.mark.parametrize("girder", CONTINUOUS)
def test_spans_worked_as_simple(girder, live):
    spans = [(a, b, np.linspace(a, b, 11)) for a, b in pairwise(GIRDERS[girder][0])]
    for loads in (np.ones(len(spans)), *np.eye(len(spans))):
        each = zip(loads, spans, strict=True)
        rows = np.vstack([np.c_[x, 5 * w * (x - a) * (b - x), 5 * w * (a + b - 2 * x)] for w, (a, b, x) in each])
        assert [finding.key for finding in found(girder, rows, live)] == ["hogging"]


@pytest.mark.parametrize("load", ["lane", "crowd", "wheel"])
@pytest.mark.parametrize("girder", [*CONTINUOUS, "long overhangs"])
def test_an_envelope_that_can_lift_a_bearing_needs_both_shears(girder, load):
    x, moment, shear, hogging, least = table(girder, load).T
    worse = np.where(shear > -least, shear, least)
    for columns in (np.c_[x, moment, worse, hogging], np.c_[x, moment, worse, hogging, worse]):
        assert "shear_min" in [finding.key for finding in found(girder, columns, live=True)]
    three = found(girder, np.c_[x, moment, worse], live=True)
    assert any(finding.key == "shear_min" or finding.weight == "refusal" for finding in three)


def test_the_reverse_shear_at_an_end_bearing_must_be_there():
    lane = table("two spans", "lane")
    lane[:3, 4] = 0
    assert "x = 0 m" in said("two spans", lane)["shear_min"]


def test_an_overhang_that_hogs_needs_its_rows():
    assert "overhang has no rows" in said("long overhangs", table("long overhangs", "dead")[3:])["gap"]


@pytest.mark.parametrize(("parts", "weight"), [(2, "doubt"), (3, "doubt"), (4, "warning"), (6, "warning")])
def test_few_rows(parts, weight):
    assert [finding[:2] for finding in found("simple", table("simple", "dead", parts))] == [(weight, "gap")]


def test_two_cases_without_names_are_not_steps():
    rows = [(x, m * share, s * share) for x, m, s in DEAD for share in (1, 0.9)]
    assert list(Read(text(HEADER, *rows)).doubts) == ["steps"]


def test_the_other_convention_may_be_declared():
    turned = text("x (m),Mmax (kNm),Mmin (kNm),Smax (kN),Smin (kN)", *((x, -n, -m, -t, -s) for x, m, n, s, t in LIVE))
    assert Read(turned, "live", moment_sign="sagging_negative", shear_sign="left_negative").all == (LIVE, {}, "")
    assert "moment_sign: sagging_negative" in refused(turned, "live")
    assert Read(text(HEADER, *((x, m, -s) for x, m, s in DEAD)), shear_sign="left_negative").all == (DEAD, {}, "")


def test_x_may_be_measured_from_the_bearing():
    overhang = {"girder.overhang": "0.5 m"}
    assert Read(text(HEADER, *DEAD), changes=overhang, origin="bearing").rows == [(x + 0.5, m, s) for x, m, s in DEAD]
    assert "origin: bearing" in refused(text(HEADER, *DEAD), changes=overhang)


def test_a_doubt_stops_the_run_until_it_is_answered():
    rows = [[f"{x} m", f"{-m / 50} kNm", f"{-s / 50} kN"] for x, m, s in DEAD]
    data = example("class-iii")
    data["loads"].append({"id": "props", "category": "dead", "forces": rows})
    assert list(calculate(data).unchecked) == ["doubt.loads.props.forces.sign"]
    assert not calculate(data | {"accepted": {"doubt.loads.props.forces.sign": "Formwork is struck"}}).unchecked
    data["loads"][-1]["forces"] = {"rows": rows, "moment_sign": "sagging_negative", "shear_sign": "left_negative"}
    assert calculate(data)["moment.mid.dead"] == pytest.approx(10)


def test_a_slip_in_a_typed_row_is_named_by_its_place():
    rows = [["0 m", "0 kNm", "1 kN"], ["20 m", "0 kN", "-1 kN"]]
    (problem,) = refusal(example("class-iii", {"loads.0.uniform": None, "loads.0.forces": rows}))
    assert problem.key == "loads[1].forces[2].moment"
