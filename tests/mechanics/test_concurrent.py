"""A placed load's effect on a second surface, against the sum of its forces times that surface's ordinates."""

import numpy as np
import pytest

from checker.mechanics.concurrent import Placement
from checker.mechanics.deck_loads import CrowdLoad, GirderLoad, RoadwayLoad, TruckLoad
from checker.mechanics.influence import Footprint
from checker.mechanics.surface import Axles, Strip, Surfaces

Z, MESH, SUPPORTS = np.linspace(-4e3, 4e3, 5), np.linspace(0, 12e3, 49), np.array([0, 12e3])
ROADWAY = ((-4.2e3, 3.8e3),)
SHARES = np.array([0.7, 0.3, 0, 0, 0])


def roadway(wheel):
    axles = Axles(girders=Z, roadways=((-3950.0, 3550.0),), gauge=1750.0, pitch=2750.0, full=2, rest=0.5)
    trucks = TruckLoad(wheel, axles, SUPPORTS, np.array([1.4]), np.array([True]), (-np.inf, np.inf))
    return RoadwayLoad(
        roadways=ROADWAY,
        strip=Strip(5500.0, 0.5),
        footprint=Footprint(SUPPORTS, band=10e3),
        supports=SUPPORTS,
        impacts=np.array([1.27]),
        p2=np.array([0.0035]),
        p1_moment=0.01,
        p1_shear=0.012,
        band=10e3,
        trucks=trucks,
    )


def wavy(seed):
    weights = np.random.default_rng(seed).normal(size=(6, 3, len(Z)))
    waves = np.sin(np.outer(MESH / MESH[-1] * np.pi, [1, 2, 3]))
    return Surfaces.smooth(Z, MESH, np.einsum("mw,rwg->rmg", waves, weights))


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize(
    ("load", "by_trucks"),
    [
        (GirderLoad(1e5, SHARES, Footprint()), False),
        (GirderLoad(10.0, SHARES, Footprint(np.array([2e3, 9e3]))), False),
        (CrowdLoad(0.0035, 1e3, 4.5e3, Footprint(np.array([2e3, 9e3]))), False),
        (roadway(wheel=1.0), False),
        (roadway(wheel=1e7), True),
    ],
)
def test_the_effect_is_that_of_the_forces_as_they_stand(load, by_trucks, sign):
    leading, other = wavy(1), wavy(2)
    found, standing = load.survey(leading, "moment", sign), load.trucks if by_trucks else load
    expected = [(standing.forces(leading, found, sign, row) * other.ordinates[row]).sum() for row in range(6)]
    ours = Placement(load=load, leading=leading, found=found, effect="moment", sign=sign).effect_on(other)
    assert ours == pytest.approx(expected, abs=0.005 * np.abs(expected).max())
