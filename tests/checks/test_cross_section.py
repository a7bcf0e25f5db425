"""A bridge that is given by its cross-section."""

import re

import numpy as np
import pytest
from hypothesis import example as always
from hypothesis import given, settings
from pytest import approx

from checker.project.deck import deck_cut
from tests.checks.bridges import figures, source_of
from tests.checks.drawn_bridges import CONCRETE, DECK, KERB, Design, designs, drawn, typed
from tests.support import EXAMPLES, calculate, changed, example, refusal

FORCES = re.compile(r"G\d\.(moment|shear)\.(end|quarter|mid)\.(self_weight|dead|superimposed|live|live_max|ultimate)")
STRESSES = re.compile(r"G\d\.stress\.mid\.service\.(top|bottom)")
BRIDGES = [name for name in EXAMPLES if "bridge" in example(name)]
ROADWAY = {"kind": "roadway", "width": "4.4 m", "surfacing": "80 mm"}
MOMENT = 20**2 / 8 - 0.5**2 / 2  # at the middle of the small bridge, under 1 kN/m


@settings(max_examples=6)
@given(designs())
@always(Design(outstands=(500, 100), composite=True, skew=75))
def test_a_cross_section_and_its_typed_twin_give_the_same_forces(design):
    ours, twin = figures(drawn(design)), figures(typed(design))
    keys = [key for key in twin if FORCES.fullmatch(key) or STRESSES.fullmatch(key)]
    assert len(keys) >= 30 * design.count
    assert {key: ours[key] for key in keys} == approx({key: twin[key] for key in keys}, rel=1e-5, abs=1e-3)


def test_an_outstand_weighs_where_it_lies():
    """Girders 1.8 m apart with 0.6 m gaps. The outstand of 0.4 m has its middle 0.8 m outside G1."""
    found, slab = figures(drawn(changes={"bridge.cross_beams.intermediate": None})), 0.2 * CONCRETE
    moved = 0.4 * slab * 0.8 / 1.8
    assert found["G1.moment.mid.dead"] == approx(((0.3 + 0.4) * slab + moved) * MOMENT)
    assert found["G2.moment.mid.dead"] == approx((0.6 * slab - 2 * moved) * MOMENT)
    assert (found["G1.section.mid.infill.area"], found["G2.section.mid.infill.area"]) == approx((0.14, 0.12))


def test_a_lopsided_deck_weighs_at_its_centroid_and_a_symmetric_one_on_the_axis():
    def dead(left):
        corners = [[f"{z} mm", f"{y} mm"] for z, y in ((left, 1400), (900, 1400), (900, 1600), (left, 1600))]
        edges = {"side": "left", "deck": {**DECK, "section": {"polygon": corners}}}
        twin = typed(
            Design(composite=True, outstands=(300, 300), strips=(KERB, {**Design().strips[1], "width": 4200}, KERB))
        )
        found = figures(changed(twin, {"bridge.edge_girders": edges, "loads": []}))
        return [found[f"G{number}.moment.mid.dead"] / (0.2 * CONCRETE * MOMENT) for number in (1, 2, 3)]

    assert dead(-900) == approx([1.8, 1.8, 1.8])
    assert dead(-1500) == approx([2.4 + 2.4 * 0.3 / 1.8, 1.8 - 2.4 * 0.3 / 1.8, 1.8])


def test_between_slab_girders_the_infill_has_the_shape_of_the_gap():
    """BS16 at 770 mm: 70 mm between the feet, which are 70 mm high, and 130 mm above a splay of 30 mm."""
    source = source_of(example("slab-bridge"))
    infill = source.girders[3].girder.infill
    assert sum(side.area for side in infill.sides) == approx(70 * 70 + 100 * 30 + 130 * 500)
    assert (infill.width, infill.thickness) == approx((130, 300))
    cut = deck_cut(source.spec.bridge, [each.girder for each in source.girders], 8000)
    assert cut.has_slab_girders and cut.slab_thickness == approx(600)


def test_girders_at_unequal_spacings_each_take_their_own_gaps():
    source = source_of(drawn(changes={"bridge.girders": {"z": ["-2 m", "-0.6 m", "0.8 m", "2.1 m"]}}))
    assert [each.girder.infill.width for each in source.girders] == approx([150 + 100, 200, 150, 50 + 150])
    assert len({each.kind for each in source.girders}) == 4
    assert [each.kind for each in source_of(drawn()).girders] == [0, 1, 0]


def test_a_deck_with_no_width_may_be_written_as_a_rectangle():
    forms = (
        {"thickness": "200 mm"},
        {"section": {"kind": "rectangle", "depth": "200 mm"}},
        {"section": {"unit": "mm", "depth": 200}},
    )
    for form in forms:
        source = source_of(drawn(Design(composite=True), {"girder.deck": {**DECK, **form}}))
        areas = [each.girder.deck.section[0].outline().moments()[0][0] for each in source.girders]
        assert areas == approx([1900 * 200, 1800 * 200, 1900 * 200])


def test_each_unit_weight_can_be_overridden_in_its_strip_or_in_the_basis():
    changes = {
        "bridge.cross_section.0.unit_weight": "25 kN/m3",
        "bridge.cross_section.1.levelling": "50 mm",
        "basis": {"extends": "jshb-2012", "asphalt_unit_weight": "23.5 kN/m3"},
    }
    found = figures(drawn(changes=changes))
    pressures = [found[f"load.{name}.pressure"] for name in ("kerb_1", "surfacing_2", "levelling_2", "kerb_3")]
    assert pressures == approx([0.3 * 25, 0.08 * 23.5, 0.05 * 23, 0.3 * 24.5])


def test_cross_beams_follow_each_span():
    spans = {"girder.span": None, "girder.spans": ["20 m", "33 m"], "stations": None}
    spec = source_of(drawn(Design(composite=True), spans)).spec
    assert [beam.x for beam in spec.bridge.cross_beams_along(spec.girder)] == [
        500,
        10_500,
        20_500,
        31_500,
        42_500,
        53_500,
    ]


@pytest.mark.parametrize("name", BRIDGES)
def test_another_span_or_width_of_an_example_leaves_nothing_stale(name):
    """Each position is where it belongs on the new bridge, and no name or comment quotes the old figure."""
    data = example(name)
    span, width = (
        float(text.split()[0]) for text in (data["girder"]["span"], data["bridge"]["cross_section"][1]["width"])
    )
    assert not re.search(r"\d", str(data["project"]["name"]))
    changes = {"girder.span": f"{span - 2:g} m", "bridge.cross_section.1.width": f"{width + 0.2:g} m"}
    before, after = source_of(data), source_of(changed(data, changes))

    def shares(source):
        girder = source.spec.girder
        places = [
            source.spec.stations["quarter"],
            source.spec.stations["mid"],
            *(beam.x for beam in source.spec.bridge.cross_beams_along(girder)),
        ]
        return (np.array(places) - girder.bearings[0]) / girder.span

    assert shares(after) == approx(shares(before))
    cut = deck_cut(after.spec.bridge, [each.girder for each in after.girders], 5000)
    assert cut.reach.width == approx(before.spec.bridge.strip_edges[-1] * 2 + 200)
    assert all(cut.thickness(z) > 0 for z in np.linspace(cut.reach.left + 1, cut.reach.right - 1, 50))
    outcome = calculate(changed(data, changes))
    assert not outcome.doubts and not outcome.unchecked
    assert not [warning for warning in outcome.warnings if re.search("cross beam|roadway|kerb", warning)]


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"bridge.girders": {"count": 4, "spacing": "1.8 m"}}, "bridge.girders", "500 mm beyond the deck's edge"),
        ({"bridge.girders.edge": "500 mm"}, "bridge.girders", "100 mm beyond the deck's edge"),
        ({"bridge.girders.spacing": "1.1 m"}, "bridge.girders", "overlap by 100 mm"),
        ({"bridge.cross_section.1.width": "44 m"}, "bridge.girders", "Use more girders"),
        (
            {"girder.infill.width": "600 mm", "bridge.cross_section.1.width": "7 m"},
            "bridge.girders",
            "Use more girders",
        ),
        ({"girder.infill.width": "600 mm", "bridge.cross_section.1.width": "3 m"}, "bridge.girders", "cannot hold"),
        ({"bridge.cross_section.2": None}, "bridge.cross_section[2]", "with no kerb"),
        (
            {"bridge.cross_section.2": ROADWAY, "bridge.cross_section.1.kind": "roadway"},
            "bridge.cross_section[3]",
            "kerb",
        ),
        ({"bridge.cross_section.0.kind": "median"}, "bridge.cross_section[1].kind", "Make it a kerb"),
        ({"bridge.cross_section.1.surfacing": None}, "bridge.cross_section[2].surfacing", "write 0 mm"),
        ({"bridge.cross_section.1.fill": "100 mm"}, "bridge.cross_section[2].fill", "kind: roadway"),
        ({"bridge.cross_section.0.barrier.collision": "13 kN/m"}, "bridge.cross_section[1].barrier.height", "height"),
        ({"bridge.live_load": None}, "bridge.live_load", "live_load"),
        ({"bridge.roadway": {"from": "-2 m", "to": "2 m"}}, "bridge.roadway", "Remove roadway"),
        ({"loads": [{"id": "b", "category": "live", "lane": {"class": "B"}}]}, "loads[1].lane", "Remove this load"),
        ({"loads": [{"id": "kerb_1", "category": "dead", "uniform": "1 kN/m"}]}, "loads[1].id", "another id"),
        ({"bridge.cross_beams.x": "5 m"}, "bridge.cross_beams.x", "either as end and intermediate"),
        ({"bridge.cross_beams.end.depth": "1.5 m"}, "bridge.cross_beams.end.depth", "1400 mm at most"),
        ({"bridge.cross_beams.end.depth": "200 mm"}, "bridge.cross_beams.end.depth", "more than the slab's 200 mm"),
        ({"bridge.cross_beams.end.depth": None}, "bridge.cross_beams.end.depth", "depth"),
        ({"bridge.cross_beams.end.width": "500"}, "bridge.cross_beams.end.width", "unit"),
        (
            {"bridge.cross_beams.intermediate": {"count": 12, "width": "2 m", "depth": "1 m"}},
            "bridge.cross_beams",
            "overlap",
        ),
        ({"girder.infill.thickness": None}, "girder.infill.thickness", "thickness"),
        ({"girder.infill.outstand_thickness": "150 mm"}, "girder.infill.outstand_thickness", "for slab girders"),
        (
            {
                "girder.section": {
                    "properties": {"area": "0.7 m2", "inertia": "0.15 m4", "centroid": "0.9 m", "depth": "1.4 m"}
                }
            },
            "girder.section",
            "infill follows the girder's shape",
        ),
        ({"bridge": None}, "girder.infill", "give bridge.cross_section"),
    ],
)
def test_what_cannot_be_built_is_refused_with_its_remedy(changes, key, words):
    (problem,) = refusal(drawn(changes=changes))
    assert problem.key == key and problem.line > 1 and words in problem.message.plain("en")


@pytest.mark.parametrize(("key", "value"), [("live_load", "B"), ("girders.edge", "1 m")])
def test_a_key_of_the_cross_section_is_refused_without_one(key, value):
    (problem,) = refusal(changed(typed(Design()), {f"bridge.{key}": value}))
    assert problem.key == f"bridge.{key}" and "needs bridge.cross_section" in problem.message.plain("en")
