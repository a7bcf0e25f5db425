"""The outlines of JIS A 5373 by name, against the published section values."""

import pytest

from checker.project.section import Section
from tests.support import example, refusal

# The names, then A in cm², y in cm and I in cm⁴.
PUBLISHED = [
    ("AS05 AS06 BS05 BS06", 2291, 17.2, 237_700),
    ("AS07 AS08 BS07 BS08", 2611, 19.7, 354_000),
    ("AS09 AS10 AS11 BS09 BS10", 2931, 22.2, 502_900),
    ("BS11", 3251, 24.7, 688_500),
    ("AS12", 2296, 22.2, 486_000),
    ("AS13 AS14 BS12 BS13", 2416, 24.7, 653_400),
    ("AS15 BS14", 2536, 27.1, 851_000),
    ("AS16 BS15 BS16", 2656, 29.6, 1_080_300),
    ("AS17 BS17", 2776, 32.1, 1_342_700),
    ("AS18 BS18", 2896, 34.6, 1_639_900),
    ("AS19 AS20 BS19", 3096, 37.6, 2_012_400),
    ("AS21 BS20", 3216, 40.1, 2_392_800),
    ("BS21", 3336, 42.7, 2_813_400),
    ("AS22", 3536, 42.3, 2_948_500),
    ("BS22", 3656, 44.8, 3_438_000),
    ("AS23", 3736, 45.4, 3_489_300),
    ("AS24 BS23", 3856, 47.9, 4_034_900),
    ("BS24", 3976, 50.4, 4_628_800),
]


def section(**keys):
    return Section.model_validate(keys)


@pytest.mark.parametrize(("names", "area", "centroid", "inertia"), PUBLISHED)
def test_a_slab_girder_has_its_published_values_to_their_last_digit(names, area, centroid, inertia):
    for name in names.split():
        found = [float(value[0]) for value in section(standard=name).outline().properties()]
        assert found[0] / 1e2 == pytest.approx(area, abs=0.5)
        assert found[1] / 10 == pytest.approx(centroid, abs=0.05)
        assert found[2] / 1e4 == pytest.approx(inertia, abs=50)


def test_the_t_girders_have_their_depths():
    depths = {"AG": (900, 1000, 1000, 1100, 1100, 1200, 1200), "BG": (1000, 1000, 1100, 1100, 1200, 1200, 1300)}
    for letters, listed in depths.items():
        for span, depth in enumerate(listed, start=18):
            area = section(standard=f"{letters}{span}").outline().moments()[0][0]
            assert area == pytest.approx(300 * depth + 500 * 160 + 250 * 35)


def test_a_name_is_read_as_people_type_it_and_solid_fills_the_void():
    assert section(standard="ｂｓ-5").standard == "BS05"
    assert section(standard="BS20", solid="true").outline().moments()[0][0] == 640 * 800 + 60 * 70 + 30 * 30


def test_the_torsion_constant_of_a_hollow_slab_lies_between_bredts_and_the_solid_one():
    bredt = 4 * (520 * 650) ** 2 / (2 * 650 / 120 + 520 / 160 + 520 / 145)
    assert (
        bredt < section(standard="BS20").torsion_constant() < section(standard="BS20", solid="true").torsion_constant()
    )
    assert section(kind="box", unit="mm", widths=[["0", "600"], ["800", "600"]]).torsion_constant() is None


@pytest.mark.parametrize(
    ("given", "key", "words"),
    [
        ({"standard": "BS25"}, "standard", "BS2"),
        ({"standard": "BS20", "depth": "900 mm"}, "depth", "cannot be used with standard"),
        ({"kind": "rectangle", "width": "1 m", "depth": "1 m", "solid": True}, "standard", "required"),
    ],
)
def test_what_a_standard_section_refuses(given, key, words):
    (problem,) = refusal(example("pretensioned", {"girder.section": given}))
    assert problem.key.endswith(key) and words in problem.message.plain("en")
