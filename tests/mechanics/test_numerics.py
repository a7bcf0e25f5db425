import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.mechanics import polygon
from checker.mechanics.beam import SpanRule, greatest_overlap
from checker.mechanics.numerics import find_root
from checker.mechanics.outline import Outline, VaryingOutline


def test_roots_are_found_together_and_a_missing_one_is_nan():
    targets = np.array([2.0, 1e-9, 8.0, -1.0, np.nan])
    roots = find_root(lambda x: x**3 - targets, np.zeros(5), 2.0)
    assert roots == pytest.approx([2 ** (1 / 3), 1e-3, 2, np.nan, np.nan], rel=1e-9, nan_ok=True)


def test_a_function_that_fails_on_the_way_has_no_root():
    assert np.isnan(find_root(lambda x: np.where(abs(x - 0.5) < 0.3, np.nan, x - 0.5), 0, 1))


@given(st.lists(st.floats(1, 10), min_size=3, max_size=12))
def test_widths_have_the_moments_of_their_polygon(radii):
    angles = np.linspace(0, 2 * np.pi, len(radii), endpoint=False) + 0.1
    corners = np.column_stack([np.cos(angles), np.sin(angles)]) * np.array(radii)[:, None]
    (x, y), (u, v) = corners.T, np.roll(corners, -1, axis=0).T
    cross = x * v - u * y
    exact = [cross.sum() / 2, (cross * (y + v)).sum() / 6, (cross * (y * y + y * v + v * v)).sum() / 12]
    assert polygon.is_simple(corners)
    assert np.ravel(Outline.of(*polygon.total_widths(corners, [])).moments()) == pytest.approx(exact, abs=1e-9)


def test_the_web_is_not_a_chamfer_or_a_crossfall():
    outline = Outline.of([0, 20, 900, 900, 980, 1000], [260, 300, 300, 2000, 2000, 0])
    assert outline.web_width()[0] == 300
    assert [level[0] for level in outline.junctions(4)] == [900]


def test_sections_with_different_corners_blend_level_by_level():
    tee, block = Outline.of([0, 800, 800, 1000], [200, 200, 1000, 1000]), Outline.of([0, 1000], [1000, 1000])
    between = VaryingOutline.of([0, 10], [block, tee]).at(np.array([5.0, 20.0]))
    assert between.moments()[0] == pytest.approx([680e3, 360e3])


def test_deflection_by_virtual_work():
    rule = SpanRule.of(1.0, 11.0, np.array([]))
    curvature = (rule.points - 1) * (11 - rule.points) / 2
    assert rule.deflection(curvature, np.array([1.0, 6.0])) == pytest.approx([0, 5e4 / 384])


def test_ducts_that_only_touch_are_not_at_one_level():
    levels = np.array([[100.0, 160.0, 500.0], [100.0, 159.0, 500.0]])
    assert list(greatest_overlap(levels, np.full((2, 3), 60.0), np.array([1, 2, 1]))) == [120, 180]


def test_a_rounded_fillet_is_one_junction():
    turn = np.linspace(0, np.pi / 2, 9)
    levels, widths = (
        [0, 300, 300, *(1600 + 100 * np.sin(turn)), 1900],
        [700, 700, 200, *(400 - 200 * np.cos(turn)), 400],
    )
    assert [level[0] for level in Outline.of(levels, widths).junctions(4)] == [300, 1600]
