"""A cross-section can be made without a girder."""

from pytest import approx

from tests.checks.strips import DEPTH, WIDTH, Strip


def test_a_strip_has_the_values_of_a_rectangle_less_its_holes():
    section = Strip("jshb-2012", rebars=[(2000, 60)], tendon_level=150).section
    assert section.gross.area.number == approx([WIDTH * DEPTH])
    assert section.gross.inertia.number == approx([WIDTH * DEPTH**3 / 12])
    assert section.concrete.part.area.number == approx([WIDTH * DEPTH - 2000 - 3318.3], abs=0.1)
    assert section.total_depth.number == approx([DEPTH]) and len(section.layers) == 2
