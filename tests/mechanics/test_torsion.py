"""The torsion constant of a shape against closed forms."""

import numpy as np
import pytest

from checker.mechanics.torsion import torsion_constant


def box(width, depth, z=0.0, y=0.0):
    return np.array([(0, 0), (width, 0), (width, depth), (0, depth)], dtype=float) + np.array([z, y])


def ellipse(a, b):
    turns = np.linspace(0, 2 * np.pi, 180, endpoint=False)
    return np.column_stack([a * np.cos(turns), b * np.sin(turns)])


@pytest.mark.parametrize(("long", "short"), [(500, 500), (640, 350), (2000, 200)])
def test_a_rectangle_has_st_venants_series(long, short):
    odd = np.arange(1, 60, 2)
    series = np.sum(np.tanh(odd * np.pi * long / (2 * short)) / odd**5)
    exact = long * short**3 / 3 * (1 - 192 / np.pi**5 * short / long * series)
    assert torsion_constant(box(long, short)) == pytest.approx(exact, rel=5e-3)
    assert torsion_constant(box(short, long, -77, 1300)[::-1]) == pytest.approx(exact, rel=5e-3)


def test_an_equilateral_triangle():
    triangle = 900 * np.array([(0, 0), (1, 0), (0.5, np.sqrt(3) / 2)])
    assert torsion_constant(triangle) == pytest.approx(np.sqrt(3) * 900**4 / 80, rel=5e-3)


@pytest.mark.parametrize("hollow", [0, 0.5, 0.85])
def test_an_ellipse_with_a_like_void(hollow):
    exact = np.pi * 600**3 * 400**3 / (600**2 + 400**2) * (1 - hollow**4)
    voids = [ellipse(600 * hollow, 400 * hollow)] if hollow else []
    assert torsion_constant(ellipse(600, 400), voids) == pytest.approx(exact, rel=5e-3)


def test_a_thin_box_of_two_cells_has_bredts_constant():
    bredt = 4 * (4000 * 2000) ** 2 * 50 / (2 * 6000)  # the middle web carries nothing
    cells = [box(1950, 1950, 50, 50), box(1950, 1950, 2050, 50)]
    assert torsion_constant(box(4050, 2050), cells) == pytest.approx(bredt, rel=0.015)


def test_a_void_too_small_for_the_grid_changes_nothing():
    assert torsion_constant(box(500, 500), [box(1, 1, 250, 250)]) == pytest.approx(0.1406 * 500**4, rel=5e-3)
