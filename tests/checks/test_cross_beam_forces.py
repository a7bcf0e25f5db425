"""The forces along a cross beam, against loads that are placed by brute force on an independent frame program."""

from functools import cache
from typing import NamedTuple

import numpy as np
import pytest
from numpy.polynomial import Polynomial
from Pynite import FEModel3D
from pytest import approx

from checker.checks.bridge.beams.design import strength_on
from checker.checks.bridge.beams.verdicts import at_ultimate
from checker.checks.bridge.model import without_torsion
from tests.checks.bridges import STRAIGHT
from tests.checks.cross_beams import KERB, beams_of, designed, numbers, sound

SPAN, OVERHANG, KERBS = 20e3, 500.0, (-3400.0, 3050.0)
NODES = OVERHANG + np.linspace(0, SPAN, 7)
SHARES = (0.2, 0.4, 0.6, 0.8)  # of a bay
P1 = {"moment": 10e-3, "shear": 12e-3}
T_FACTOR = 1.5 * (1 + 20 / 70)
WIDE = {
    **STRAIGHT,
    "bridge.girders": {"count": 4, "spacing": "2 m"},
    "bridge.cross_section": [
        KERB,
        {"kind": "roadway", "width": "6.45 m", "surfacing": "80 mm"},
        {**KERB, "width": "950 mm"},
    ],
}
SKEW = {**WIDE, "bridge.skew": "65 deg", "bridge.torsion_constant": "0.03 m4"}


@cache
def bridge(name):
    return beams_of(designed({"square": WIDE, "skew": SKEW}[name]))


class Frame:
    """The grid under a unit load at each node, and at four places in each bay of one cross beam.

    Between cross beams an influence line is a cubic, which four loads fix.
    """

    def __init__(self, design):
        model, self.fe, self.index = design.loaded.model, FEModel3D(), design.loaded.index
        self.z, self.lengths = model.grid.z, np.diff(model.grid.z) / np.sin(model.grid.skew)
        self.fe.add_material("unit", 1.0, 1.0, 0.2, 0.0)
        for g, (z, own) in enumerate(zip(self.z, model.girders, strict=True)):
            for n, x in enumerate(NODES):
                self.fe.add_node(f"{g}/{n}", x + z / np.tan(model.grid.skew), 0, z)
                self.fe.def_support(f"{g}/{n}", True, n in (0, 6), True, False, True, False)
                self.fe.add_node_load(f"{g}/{n}", "FY", -1, self._case(f"{g}/{n}"))
            for n in range(6):
                self._member(f"G{g}/{n}", f"{g}/{n}", f"{g}/{n + 1}", own)
        for c, own in enumerate(model.cross_beams):
            for g in range(len(self.lengths)):
                self._member(f"C{c}/{g}", f"{g}/{3 * c}", f"{g + 1}/{3 * c}", own)
        for g, length in enumerate(self.lengths):
            for share in SHARES:
                self.fe.add_member_pt_load(f"C{self.index}/{g}", "FY", -1, share * length, self._case(f"{g}+{share}"))
        self.fe.analyze_linear(check_stability=False, sparse=False)
        bays = [self.fe.members[f"C{self.index}/{g}"] for g in range(len(self.lengths))]
        self.ends = [{case: bay.f(case)[:, 0] for case in self.fe.load_combos} for bay in bays]

    def _case(self, name):
        self.fe.add_load_combo(name, {name: 1})
        return name

    def _member(self, name, start, end, own):
        bending = float(own.bending)
        self.fe.add_section(name, bending, bending, bending, float(own.torsion or 1e-9 * bending))
        self.fe.add_member(name, start, end, "unit", name)


class Section(NamedTuple):
    """One force at one section of the frame's cross beam, times `sign`."""

    frame: Frame
    effect: str
    bay: int
    share: float
    sign: int = 1

    def _from_start(self, case):
        """By statics, from the forces at the start of the bay."""
        ends = self.frame.ends[self.bay][case]
        moment = -ends[5] + ends[1] * self.share * self.frame.lengths[self.bay]
        return self.sign * (ends[1] if self.effect == "shear" else moment)

    def surface(self, x, z):
        """A row for each x and a column for each z, by the lever rule. An overhang stays straight."""
        on_girders, held = [], np.clip(x, NODES[0], NODES[-1])
        for g in range(len(self.frame.z)):
            forces = [self._from_start(f"{g}/{n}") for n in range(7)]
            halves = [Polynomial.fit(NODES[n : n + 4], forces[n : n + 4], 3) for n in (0, 3)]
            on_girders.append(
                np.where(x < NODES[3], *(half(held) + half.deriv()(held) * (x - held) for half in halves))
            )
        bay, way = self._located(z)
        return np.transpose(on_girders)[:, bay] * (1 - way) + np.transpose(on_girders)[:, bay + 1] * way

    def line(self, z):
        """For a load on the beam at each z."""
        (bays, ways), found = self._located(z), self.surface(NODES[[3 * self.frame.index]], z)[0]
        for g, length in enumerate(self.frame.lengths):
            here = (bays == g) & (ways >= 0) & (ways <= 1)
            cubic = Polynomial.fit(SHARES, [self._from_start(f"{g}+{share}") for share in SHARES], 3)
            past = np.maximum(self.share - ways[here], 0) * (g == self.bay)
            found[here] = cubic(ways[here]) - self.sign * (past > 0 if self.effect == "shear" else past * length)
        return found

    def _located(self, z):
        girders = self.frame.z
        bay = np.clip(np.searchsorted(girders, z) - 1, 0, len(girders) - 2)
        return bay, (z - girders[bay]) / np.diff(girders)[bay]

    def by_trucks(self):
        """One axle or two, which is all that the roadway holds, just to either side of steps of 50 mm."""
        steps, x = np.arange(KERBS[0] + 250, KERBS[1] - 250 - 1750 + 1, 50.0), np.linspace(NODES[0], NODES[-1], 21)
        left = np.concatenate([steps - 0.01, steps + 0.01])
        axles = sum(np.vstack([self.surface(x, z), self.line(z)]) for z in (left, left + 1750))
        first, second = np.nonzero(left[:, None] - left > 2749)
        return T_FACTOR * 100e3 * max(0, axles.max(), (axles[:, first] + axles[:, second]).max())

    def by_lane(self):
        """Every strip and every band, on cells of 50 mm by 250 mm."""
        z, x = np.arange(KERBS[0] + 25, KERBS[1], 50.0), np.arange(NODES[0] + 125, NODES[-1], 250.0)
        adverse, p1, worst = np.maximum(self.surface(x, z), 0) * 50 * 250, P1[self.effect], 0.0
        for start in range(len(z) - 110 + 1):
            along = (adverse.sum(axis=1) + adverse[:, start : start + 110].sum(axis=1)) / 2
            worst = max(worst, 3.5e-3 * along.sum() + p1 * np.convolve(along, np.ones(40), "valid").max())
        return worst * (1 + 10 / 45)

    def superimposed(self):
        strips = ((-4000, KERBS[0], 300 * 24.5e-6), (*KERBS, 80 * 22.5e-6), (KERBS[1], 4000, 300 * 24.5e-6))
        x = np.arange(50, SPAN + 2 * OVERHANG, 100.0)
        return sum(q * 50 * 100 * self.surface(x, np.arange(left + 25, right, 50.0)).sum() for left, right, q in strips)


@pytest.mark.parametrize(("name", "index"), [("square", 0), ("square", 1), ("skew", 0), ("skew", 1)])
def test_the_envelopes_are_those_of_loads_placed_by_brute_force(name, index):
    design = bridge(name)[index]
    frame = Frame(design)
    for effect in ("moment", "shear"):
        ours = getattr(design.forces, effect)
        near = 0.005 * max(abs(ours.greatest.whole.number).max(), abs(ours.least.whole.number).max())
        for place, cut in enumerate(zip(*design.loaded.cuts, strict=True)):
            assert ours.superimposed.number[place] == approx(Section(frame, effect, *cut).superimposed(), abs=near)
            for sign, live in ((1, ours.greatest), (-1, ours.least)):
                section = Section(frame, effect, *cut, sign)
                worst = max(section.by_lane(), section.by_trucks())
                assert sign * live.whole.number[place] == approx(worst, abs=near), section[1:]


def test_no_section_of_an_end_beam_sags_more_than_those_that_are_checked():
    design = bridge("square")[0]
    frame = Frame(design)
    anywhere = max(Section(frame, "moment", 0, share).by_trucks() for share in np.linspace(0.3, 0.6, 13))
    assert design.forces.moment.greatest.whole.number[1] == approx(anywhere, rel=0.005)


def test_an_end_beam_of_one_bay_is_a_simple_beam_under_one_wheel():
    strips = [KERB, {"kind": "roadway", "width": "3.2 m", "surfacing": "80 mm"}, KERB]
    found = numbers(beams_of(designed({"bridge.girders.count": 2, "bridge.cross_section": strips}))[0])
    assert found["G1_G2.moment.live"] == approx(T_FACTOR * 100 * 0.75 * 1.55 / 2.3)  # its partner is at the kerb
    assert found["G1.shear.live"] == approx(T_FACTOR * 100 * (1 + 0.55 / 2.3))
    assert found["G2.shear.live_min"] == approx(-found["G1.shear.live"])
    assert found["G1_G2.moment.superimposed"] == found["G1_G2.moment.live_min"] == 0


def test_a_symmetric_bridge_has_symmetric_forces():
    first, middle, last = map(numbers, sound())
    for name in ("live", "live_min", "superimposed"):
        assert middle[f"G1_G2.moment.{name}"] == approx(middle[f"G2_G3.moment.{name}"], rel=1e-3)
        assert first[f"G2.moment.{name}"] == approx(last[f"G2_left.moment.{name}"], rel=1e-3)
    assert middle["G2.shear.live"] == approx(-middle["G2_left.shear.live_min"], rel=1e-3)


def test_a_further_live_load_counts_only_where_it_does_harm():
    crane = {"id": "crane", "category": "live", "line": {"force": "20 kN/m", "z": "0 m"}}
    with_it, without = numbers(beams_of(designed({"loads": [crane]}))[1]), numbers(sound()[1])
    assert with_it["G2.moment.live"] > without["G2.moment.live"] + 10
    assert with_it["G2.moment.live_min"] == approx(without["G2.moment.live_min"])


def test_on_the_grid_without_torsion_a_beam_has_the_forces_of_a_bridge_that_has_none():
    twisting, plain = bridge("skew")[1], beams_of(designed({**WIDE, "bridge.skew": "65 deg"}))[1]
    with np.errstate(all="ignore"):
        strength = strength_on(twisting, without_torsion(twisting.loaded.model), within="untwisted")
    ours, theirs = (at_ultimate(twisting.shape, each) for each in (strength, plain.strength))
    assert [float(each.check.demand) for each in ours] == approx(
        [float(each.check.demand) for each in theirs], rel=5e-3
    )
    assert ours[0].check.demand.id.startswith("cross_beam.2.untwisted.G")
    assert float(ours[0].check.demand) != approx(float(twisting.findings.governing["ultimate.flexure"].check.demand))
