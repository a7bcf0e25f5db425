"""The grid against closed forms and PyNiteFEA, and the placing of loads against searches by brute force."""

from itertools import combinations, pairwise

import numpy as np
import pytest

from checker.mechanics.adverse import Adverse
from checker.mechanics.deck_loads import RoadwayLoad, TruckLoad
from checker.mechanics.grid import Grid, Tie
from checker.mechanics.influence import Footprint, Lines
from checker.mechanics.numerics import gauss_points
from checker.mechanics.surface import Axles, Strip, Surfaces, levers, widths
from tests.mechanics.frames import Frame

SPAN, SPACING = 30.0, 2.0


def one_cross_beam(inertias, cross):
    """Each girder's share of the midspan moment, for a load at the middle of each."""
    edges, count = np.linspace(0, SPAN, 5), len(inertias)
    bending = np.outer(inertias, np.ones(12))
    ties = (Tie(1, cross, 0),)
    grid = Grid(SPACING * np.arange(count), np.pi / 2, edges[::2], [0, 2], ties, edges, bending, 0 * bending)
    return np.array([grid.of_girder(g).moments[0, 1, :, 2] for g in range(count)]) / (SPAN / 4)


def test_a_very_stiff_cross_beam_gives_courbons_shares():
    inertias, z = np.array([1.5, 1, 1, 1.2, 1]), SPACING * np.arange(5)
    arms = z - np.average(z, weights=inertias)
    courbon = inertias[:, None] * (1 / inertias.sum() + np.outer(arms, arms) / (inertias @ arms**2))
    assert one_cross_beam(inertias, 1e4) == pytest.approx(courbon, abs=1e-5)


@pytest.mark.parametrize(("stiffness", "edge"), [(0.5, 1.0), (10, 1.0), (150, 1.4)])
def test_one_cross_beam_gives_leonhardts_closed_form(stiffness, edge):
    """For three girders, with Z = (Ic / I) (L / 2a)³ and edge girders j times as stiff."""
    shares = one_cross_beam([edge, 1, edge], stiffness / (SPAN / (2 * SPACING)) ** 3)
    divisor = 4 * edge + stiffness * (4 * edge + 2)
    assert shares[0] == pytest.approx([1 - stiffness / divisor, 2 * edge * stiffness / divisor, -stiffness / divisor])
    assert shares[1, 1] == pytest.approx(1 - 4 * edge * stiffness / divisor)


@pytest.mark.parametrize("seed", range(6))
def test_pynite_agrees_on_random_grids_with_skew_and_torsion(seed):
    random = np.random.default_rng(seed)
    z, edges = np.cumsum(random.uniform(1, 3, random.integers(2, 5))), np.cumsum(random.uniform(1, 5, 9))
    supports = [1, 7] if seed % 2 else [1, 4, 7]
    tied = sorted(random.choice(np.arange(seed % 2, 8), 3, replace=False))
    nodes, skew = sorted({*supports, *tied}), np.radians(random.uniform(45, 135))
    bending, torsion = random.uniform(1, 3, (len(z), 8)), random.uniform(0.1, 1, (len(z), 8)) * (seed != 4)
    cross = [(edges[n], random.uniform(0.1, 2), random.uniform(0, 0.5) * (seed != 5)) for n in tied]
    ties = tuple(Tie(nodes.index(n), *beam[1:]) for n, beam in zip(tied, cross, strict=True))
    held = [nodes.index(n) for n in supports]
    grid = Grid(z, skew, edges[nodes], held, ties, edges, np.repeat(bending, 3, axis=1), np.repeat(torsion, 3, axis=1))

    def girders(g, x):
        return bending[g, np.searchsorted(edges, x) - 1], torsion[g, np.searchsorted(edges, x) - 1]

    frame, loads = Frame(z, skew, edges, list(edges[supports]), girders, cross), random.uniform(0, 1, (len(z), 9))
    for (g, n), force in np.ndenumerate(loads):
        frame.point(g, edges[n], force)
    frame.solve()
    for g in range(len(z)):
        moments, torques, _ = (np.tensordot(part, loads, 2) for part in grid.of_girder(g))
        for element, (start, end) in enumerate(pairwise(nodes)):
            first, last = frame.forces(f"G{g}/{start}"), frame.forces(f"G{g}/{end - 1}")
            assert [*moments[element], abs(torques[element])] == pytest.approx([first[0], last[1], first[3]], abs=1e-4)
    for c in range(len(ties)):
        moments, shears, torques = (np.tensordot(part, loads, 2) for part in grid.of_tie(c))
        for g in range(len(z) - 1):
            assert [*moments[g], shears[g], abs(torques[g])] == pytest.approx(frame.forces(f"C{c}/{g}"), abs=1e-4)


def test_a_grid_that_cannot_be_solved_gives_no_number():
    edges = np.linspace(0, SPAN, 5)
    bending = np.full((2, gauss_points(edges)[0].size), np.nan)
    grid = Grid(np.array([0.0, 2.0]), np.pi / 2, edges[::2], [0, 2], (Tie(1, 1, 0),), edges, bending, np.zeros((2, 12)))
    assert np.isnan(grid.of_girder(0).moments).all()


def test_the_lever_rule_keeps_the_load_and_its_moment():
    girders = np.array([-3000.0, -500, 1000, 3000])
    taken = widths(girders, -3800, 2200)
    assert (taken.sum(), taken @ girders) == pytest.approx((6000, 6000 * -800))
    assert levers(girders, np.array([3500.0]))[0] == pytest.approx([0, 0, -0.25, 1.25])


def rough_surfaces(seed, girders, rows=6):
    random, mesh = np.random.default_rng(seed), np.linspace(0, 30e3, 49)
    waves = np.sin(np.pi * np.outer(np.arange(1, 4), mesh) / mesh[-1])
    smooth = np.einsum("skg,km->smg", random.normal(0.2, 1, (rows, 3, len(girders))), waves)
    return Surfaces.of(girders, Lines.of(mesh, random.uniform(0, 30e3, rows), smooth[..., 0]), smooth)


@pytest.mark.parametrize("seed", range(3))
def test_no_other_band_and_strip_do_more_harm(seed):
    girders, strip = 2000.0 * np.arange(7), Strip(5500, 0.5)
    surfaces = rough_surfaces(seed, girders)
    adverse, ones = Adverse(surfaces, ((-600, 12400),)), np.ones(surfaces.lines.nodes.shape)
    lines = adverse.collected(strip, adverse.best_strip(strip, 3.5 * ones, 10 * ones, 10e3))
    start = lines.band(10e3)[:, None]
    ours = 3.5 * lines.positive_area(np.array([30e3])) + 10 * np.diff(lines.positive_area(start + np.array([0, 10e3])))

    x, z = np.arange(50, 30e3, 100), np.arange(-575, 12400, 50)
    ordinates = np.stack([surfaces.along(unit).at(x) for unit in np.eye(7)], axis=-1)
    sums = np.pad(np.maximum(ordinates @ levers(girders, z).T, 0), ((0, 0), (1, 0), (1, 0))).cumsum(1).cumsum(2) * 5000
    across = (sums[..., 110:] - sums[..., :-110] + sums[..., -1:]) / 2
    tried = 3.5 * across[:, -1:] + 10 * (across[:, 100:] - across[:, :-100])
    assert ours[:, 0] == pytest.approx(tried.max(axis=(1, 2)), rel=3e-3)


def test_no_other_arrangement_of_axles_does_more_harm():
    girders = 1500.0 * np.arange(8)
    axles, surfaces = Axles(girders, ((-250, 11000),), 1750, 2750, 2, 0.5), rough_surfaces(0, girders, rows=4)
    ordinates = surfaces.ordinates[:, ::6]
    centres = np.arange(625, 10126, 125)
    effects = np.maximum(ordinates @ (levers(girders, centres - 875) + levers(girders, centres + 875)).T, 0)
    tried = np.zeros(4)
    for count in range(1, 5):
        free = np.array(list(combinations(range(len(centres) - 21 * (count - 1)), count))) + 21 * np.arange(count)
        tried = np.maximum(tried, (-np.sort(-effects[..., free]) @ [1, 1, 0.5, 0.5][:count]).max(axis=(1, 2)))
    sums, nodes = axles.worst(ordinates)
    assert sums == pytest.approx(tried)
    line = ordinates[0, nodes[0]]
    assert axles.arrangement(line) @ axles.taken @ line == pytest.approx(sums[0])


@pytest.mark.parametrize("count", [2, 7, 20])
def test_a_surface_is_searched_to_the_same_last_bit_alone_and_among_others(count):
    """Results are kept place by place, so otherwise a run would depend on the runs before it."""
    girders, supports = 3500.0 * np.arange(count), np.array([0, 30e3])
    left, right, one = -1500, girders[-1] + 1500, np.ones(1)
    axles = Axles(girders, ((left, right),), 1750, 2750, 2, 0.5)
    load = RoadwayLoad(
        **{"roadways": ((left, right),), "strip": Strip(5500, 0.5), "footprint": Footprint(supports, 10e3)},
        **{"supports": supports, "impacts": 1.2 * one, "p2": 3.5 * one, "p1_moment": 10, "p1_shear": 12, "band": 10e3},
        trucks=TruckLoad(100, axles, supports, factors=one, is_short=one > 0, overhangs=(-np.inf, np.inf)),
    )
    every = rough_surfaces(count, girders, rows=37)

    def searched(rows):
        lines = Lines.of(every.lines.mesh, every.lines.x[rows], every.lines.on_mesh[rows])
        found = load.survey(Surfaces(girders, lines, every.ordinates[rows]), "moment", -1)
        return np.column_stack([*found.covered, found.strip, found.wheels, found.axle])

    apart = np.vstack([searched(rows) for rows in np.split(np.arange(37), [1, 2, 5, 13, 14])])
    assert apart.tobytes() == searched(np.arange(37)).tobytes()
