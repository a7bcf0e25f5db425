"""The force method and the influence lines, against closed forms, brute force and PyNiteFEA."""

import numpy as np
import pytest

from checker.mechanics.continuous import Beam
from checker.mechanics.influence import reaction_lines, section_lines
from checker.mechanics.profile import from_parabola, from_parabolas


def lines(supports, mesh, x):
    beam = Beam.of(supports, np.array([]))
    moments = beam.support_moments(np.ones(len(beam.points)), mesh)
    return *section_lines(supports, mesh, moments, x), reaction_lines(supports, mesh, moments)


def test_two_equal_spans():
    mesh = np.linspace(0, 20, 81)
    moment, shear, reactions = lines(np.array([0.0, 10, 20]), mesh, np.array([10.0, 4.0]))
    at = mesh[:41]
    assert moment.at(at)[0] == pytest.approx(-at * (100 - at**2) / 400, abs=1e-9)
    assert reactions.at(at)[1] == pytest.approx(at * (300 - at**2) / 2000)
    assert moment.times(-1).positive_area(mesh[-1:])[0, 0] == pytest.approx(100 / 8, rel=1e-3)
    assert np.diff(shear.at(np.array([4 - 1e-9, 4 + 1e-9]))[1]) == pytest.approx(1)


@pytest.mark.parametrize("seed", range(5))
def test_reactions_balance_the_load_and_the_band_is_the_worst(seed):
    random = np.random.default_rng(seed)
    supports = np.cumsum(random.uniform(4, 30, 4))
    mesh = np.unique([0, *np.concatenate(np.linspace(supports[:-1], supports[1:], 49).T), supports[-1] + 3])
    moment, shear, reactions = lines(supports, mesh, random.uniform(0, mesh[-1], 30))
    assert reactions.at(mesh).sum(axis=0) == pytest.approx(1)
    assert supports @ reactions.at(mesh) == pytest.approx(mesh)
    starts = np.linspace(-10, mesh[-1], 4001)
    for line in (moment, moment.times(-1), shear, shear.times(-1)):
        best = line.band(10)[:, None]
        ours = (line.positive_area(best + 10) - line.positive_area(best))[:, 0]
        assert np.all(ours >= 0.999 * (line.positive_area(starts + 10) - line.positive_area(starts)).max(axis=1))


def test_parabolas_join_smoothly_or_in_a_kink():
    whole = from_parabola(length=20, ends=1, middle=0)
    halves = from_parabolas([(0, 1), (5, 0.25), (10, 0), (15, 0.25), (20, 1)])
    assert (halves.length, halves.angle[-1]) == pytest.approx((whole.length, whole.angle[-1]))
    kinked = from_parabolas([(0, 1), (5, 0.5), (10, 0), (15, 0.5), (20, 1)])
    assert kinked.angle_at(np.array([9.99, 10.01])) == pytest.approx([0, 2 * np.arctan(0.1)])
    assert kinked.level_and_slope(np.array([12.0]))[0] == pytest.approx(0.2)
