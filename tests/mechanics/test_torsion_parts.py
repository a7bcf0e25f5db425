"""The stress of torsion in sections that are taken as rectangles or as one cell, against sectionproperties."""

import numpy as np
import pytest
import yaml
from sectionproperties.analysis import Section as Meshed
from sectionproperties.pre import Geometry
from shapely import Polygon

from checker.checks.rules.torsion_modulus import parts_of, torsion_modulus
from checker.mechanics.polygon import ring
from checker.mechanics.torsion_parts import coefficients, parts_at
from checker.project.section import Section
from checker.reading.document import parse_yaml
from checker.reading.files import Files
from checker.reading.model import validate
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Places

TEE = {"kind": "tee", "unit": "mm", "depth": 1900, "web_width": 360, "top_width": 1500, "top_thickness": 200}
BULB = {**TEE, "kind": "i", "web_width": 200, "top_width": 800, "bottom_width": 650, "bottom_thickness": 320}
BOX = {**TEE, "kind": "box", "web_width": 150, "top_width": 2400, "bottom_width": 2000, "bottom_thickness": 150}


def section_of(keys):
    return validate(Section, parse_yaml(yaml.dump(keys).encode(), "section"), Files({}))


def modulus_at(sections, positions=(0.0,), x=(0.0,)):
    x = np.array(x)
    scope = Scope.start(Ledger(), "torsion").along(Places.of([], x))
    with np.errstate(all="ignore"):
        return torsion_modulus(scope, parts_at(np.array(positions), list(map(parts_of, sections)), x))


def stresses_by_elements(section, points):
    """Under a unit torque."""
    outer, *voids = map(ring, section.rings())  # the mesher cannot take a repeated corner
    shape = Polygon(outer, voids)
    meshed = Meshed(Geometry(shape).create_mesh(shape.area / 350))
    meshed.calculate_geometric_properties()
    meshed.calculate_warping_properties()
    return np.array([np.hypot(*found[1:]) for found in meshed.get_stress_at_points(points, mzz=1.0)])


def test_the_series_gives_the_tabulated_coefficients():
    found = coefficients(np.array([1, 2, 4, 10.0]))
    assert found.stress == pytest.approx([4.804, 4.067, 3.550, 3.202], abs=1e-3)
    assert found.stiffness == pytest.approx([0.1406, 0.2287, 0.2808, 0.3123], abs=1e-4)


@pytest.mark.parametrize(
    ("keys", "points", "least", "most"),
    [
        ({"kind": "rectangle", "width": "400 mm", "depth": "900 mm"}, [(199.9, 450)], 0.99, 1.01),
        ({"standard": "BS06"}, [(0, 349.9), (0, 0.1)], 1, 1.1),
        (TEE, [(179.9, 900), (179.9, 1300), (0, 1899.9)], 1, 1.15),
        (BULB, [(99.9, 1000), (0, 0.1), (0, 1899.9)], 0.9, 1.3),
        # Bredt's is the stress in the middle of a wall. The thick walls of a slab girder depart the most from it.
        (BOX, [(925, 950), (0, 75)], 0.99, 1.05),
        ({"standard": "BS16"}, [(260, 300), (0, 45)], 1, 1.3),
    ],
)
def test_the_stress_is_that_of_finite_elements_or_somewhat_more(keys, points, least, most):
    section = section_of(keys)
    ours = 1 / modulus_at([section]).value.number[0]
    assert least <= ours / stresses_by_elements(section, points).max() <= most


def test_a_hollow_slab_girder_is_one_cell_with_its_thinnest_wall():
    assert modulus_at([section_of({"standard": "BS16"})]).value.number == pytest.approx(2 * 520 * 485 * 90)


def test_toward_a_solid_end_the_hollow_section_holds():
    solid, hollow = section_of({"standard": "BS16", "solid": True}), section_of({"standard": "BS16"})
    found = modulus_at([solid, hollow], positions=(0, 1000), x=(0, 10, 1000)).value.number
    assert found[0] == pytest.approx(modulus_at([solid]).value.number[0])
    assert found[1] == pytest.approx(found[2])


def test_a_small_void_does_not_make_a_section_stronger_than_a_solid_one():
    square = [[-300, 0], [300, 0], [300, 600], [-300, 600]]
    pierced = {"unit": "mm", "polygon": square, "voids": [[[-5, 295], [5, 295], [0, 305]]]}
    assert modulus_at([section_of(pierced)]).value.number == pytest.approx(600**3 / 4.804, rel=1e-3)


def test_two_webs_are_not_taken_for_one():
    right = [[300, 1200], [300, 0], [500, 0], [500, 1200], [900, 1200], [900, 1400]]
    polygon = [*right, *([-z, y] for z, y in right[::-1])]
    assert parts_of(section_of({"unit": "mm", "polygon": polygon})) is None
    assert parts_of(section_of({"kind": "box", "unit": "mm", "widths": [[0, 900], [1400, 900]]})) is None
