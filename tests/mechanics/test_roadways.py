"""Live loads on several roadways, against searches by brute force."""

from itertools import combinations

import numpy as np
import pytest

from checker.mechanics.adverse import Adverse
from checker.mechanics.surface import Axles, Strip, levers
from tests.mechanics.test_grid import rough_surfaces

GIRDERS, STRIP = 2000.0 * np.arange(7), Strip(5500, 0.5)
LAYOUTS = [
    ((-600, 5150), (6850, 12400)),
    ((-600, 3300), (3650, 12400)),
    ((-600, 2400), (3400, 7050), (8850, 12400)),
    ((-600, 2500), (9000, 12400)),  # the median is wider than the strip
]


@pytest.mark.parametrize(("seed", "roadways"), list(enumerate(LAYOUTS)))
def test_no_other_band_and_strip_do_more_harm_on_several_roadways(seed, roadways):
    surfaces = rough_surfaces(seed, GIRDERS, rows=20)
    adverse, ones = Adverse(surfaces, roadways), np.ones(surfaces.lines.nodes.shape)
    strip_start = adverse.best_strip(STRIP, 3.5 * ones, 10 * ones, 10e3)
    lines = adverse.collected(STRIP, strip_start)
    start = lines.band(10e3)[:, None]
    ours = 3.5 * lines.positive_area(np.array([30e3])) + 10 * np.diff(lines.positive_area(start + np.array([0, 10e3])))

    x, z = np.arange(50, 30e3, 100), np.arange(-575, 12400, 50)
    on_roadway = sum((z > left) & (z < right) for left, right in roadways)
    ordinates = np.stack([surfaces.along(unit).at(x) for unit in np.eye(7)], axis=-1)
    harm = np.maximum(ordinates @ levers(GIRDERS, z).T, 0) * on_roadway
    sums = np.pad(harm, ((0, 0), (1, 0), (1, 0))).cumsum(1).cumsum(2) * 5000
    across = (sums[..., 110:] - sums[..., :-110] + sums[..., -1:]) / 2
    tried = 3.5 * across[:, -1:] + 10 * (across[:, 100:] - across[:, :-100])
    assert ours[:, 0] == pytest.approx(tried.max(axis=(1, 2)), rel=3e-3)

    by_forces = (adverse.shares(0, STRIP, strip_start[0]) * surfaces.ordinates[0]).sum(axis=1)
    assert by_forces == pytest.approx(lines.ordinates[0], abs=1e-3 * lines.ordinates[0].max())


@pytest.mark.parametrize("roadways", [((-250, 4750), (6500, 11000)), ((-250, 5000), (5625, 11000))])
def test_no_other_axles_do_more_harm_on_two_roadways(roadways):
    girders = 1500.0 * np.arange(8)
    axles, ordinates = Axles(girders, roadways, 1750, 2750, 2, 0.5), rough_surfaces(1, girders).ordinates[:, ::6]

    def groups(left, right):
        centres = np.arange(left + 875, right - 874, 125)
        pairs = [pair for pair in combinations(centres, 2) if pair[1] - pair[0] >= 2750]
        return [(), *((centre,) for centre in centres), *pairs]

    tried = np.zeros(len(ordinates))
    for centres in (np.array(a + b) for a in groups(*roadways[0]) for b in groups(*roadways[1]) if a + b):
        effects = np.maximum(ordinates @ (levers(girders, centres - 875) + levers(girders, centres + 875)).T, 0)
        tried = np.maximum(tried, (-np.sort(-effects) @ [1, 1, 0.5, 0.5][: len(centres)]).max(axis=1))
    sums, nodes = axles.worst(ordinates)
    assert sums == pytest.approx(tried)
    line = ordinates[0, nodes[0]]
    assert axles.arrangement(line) @ axles.taken @ line == pytest.approx(sums[0])


def test_only_two_axles_of_the_whole_bridge_count_in_full():
    axles = Axles(GIRDERS, ((0, 4500), (5100, 9600)), 1750, 2750, 2, 0.5)
    shares = axles.arrangement(np.ones(7))
    assert sorted(shares[shares > 0]) == [0.5, 0.5, 1, 1]
