"""Decks whose parts do not fit together, and girders that only look like slab girders."""

import pytest
from pytest import approx

from tests.checks.bridges import TEE, balanced, figures, source_of
from tests.checks.drawn_bridges import CONCRETE, DECK, FLANGE, KERB, Design, drawn
from tests.support import calculate, changed, example, refusal

RECTANGLE = {"kind": "rectangle", "width": "600 mm", "depth": "1400 mm"}
BOX = {**TEE, "kind": "box", "web_width": 200, "top_width": 1500, "bottom_width": 1000, "bottom_thickness": 200}
SIDEWALK = {"kind": "sidewalk", "width": 4400, "surfacing": 30}


def own_deck(section, side="both"):
    """The girders are 1.8 m apart, and the deck's edges are 1 m outside them."""
    return drawn(Design(composite=True), {"bridge.edge_girders": {"side": side, "deck": {**DECK, "section": section}}})


def between(left, right):
    return {"unit": "mm", "polygon": [[left, 1400], [right, 1400], [right, 1600], [left, 1600]]}


def own_infill(width):
    infill = {"width": f"{width} mm", "thickness": "200 mm", "strength": "30 N/mm2"}
    return drawn(changes={"bridge.edge_girders": {"side": "right", "infill": infill}})


def crane(z):
    return drawn(changes={"loads": [{"id": "crane", "category": "live", "point": {"force": "200 kN", "z": f"{z} m"}}]})


def slab_bridge(thickness):
    beams = {key: {"width": "500 mm"} for key in ("end", "intermediate")}
    return example("slab-bridge", {"girder.infill.thickness": f"{thickness} mm", "bridge.cross_beams": beams})


DECKS = {
    "an own deck that fits": (own_deck(between(-1000, 900)), [], []),
    "one drawn the wrong way round": (own_deck(between(-900, 1100), "left"), [], ["G1–G2 overlap by 200 mm"]),
    "a wide rectangle": (
        own_deck({"kind": "rectangle", "width": "2700 mm", "depth": "200 mm"}, "right"),
        ["bridge.girders.G2.overlap", "bridge.cross_section.right_edge"],
        [],
    ),
    "an own infill that fits": (own_infill(700), [], []),
    "one a little too wide": (own_infill(900), [], ["G3 runs 200 mm beyond"]),
    "one much too wide": (own_infill(1400), ["bridge.cross_section.right_edge"], []),
    "a crane at the edge": (crane(-2.8), [], []),
    "a crane off the deck": (crane(-3.6), ["loads.crane.left_edge"], []),
    "joints filled down to the feet": (slab_bridge(530), [], []),
    "joints filled as a T's flange is": (slab_bridge(200), ["bridge.girders.gap"], []),
}


@pytest.mark.parametrize("name", DECKS)
def test_what_has_no_room_or_is_left_empty_is_found(name):
    data, doubts, warnings = DECKS[name]
    found = balanced(data)
    assert list(found.doubts) == doubts
    assert all(words in text for words, text in zip(warnings, found.warnings, strict=True)), found.warnings


def test_a_sidewalk_that_is_entered_as_a_kerb_is_doubted():
    strips = (KERB, {"kind": "roadway", "width": 2900, "surfacing": 80}, {**KERB, "width": 1500, "height": 100}, KERB)
    assert list(calculate(drawn(Design(strips=strips))).sheet.doubts) == ["doubt.bridge.cross_section.right_kerb"]


def test_a_footbridge_needs_no_class_of_live_load():
    source = source_of(drawn(Design(strips=(KERB, SIDEWALK, KERB)), {"bridge.live_load": None}))
    assert [load.id for load in source.spec.loads if load.category == "live"] == ["crowd_2"]


def test_rectangular_girders_far_apart_have_a_slab_and_cross_beams():
    data = drawn(changes={"girder.section": RECTANGLE})
    layout = balanced(data).layout
    assert not layout.cut.has_slab_girders and all(beam.shape.flange for beam in layout.cross_beams)
    (problem,) = refusal(changed(data, {"bridge.cross_beams.intermediate.depth": None}))
    assert problem.key == "bridge.cross_beams.intermediate.depth"
    assert balanced(changed(data, {"girder.infill.thickness": None})).layout.cut.has_slab_girders


def test_an_end_block_does_not_make_a_slab_girder_of_a_tee():
    sections = [
        {**TEE, "top_width": FLANGE, "web_width": web, "x": f"{x} m"} for x, web in ((0, 950), (1, 950), (4, 400))
    ]
    data = drawn(changes={"girder.symmetric": True, "girder.section": sections})
    assert sum(side.area for side in source_of(data).girders[1].girder.infill.sides) == approx(600 * 200)
    assert all(beam.shape.flange for beam in balanced(data).layout.cross_beams)


def test_a_cross_beam_fills_the_cell_of_a_box_girder():
    """G2 has 0.8 m between the boxes, 0.9 m below the slab, and a cell of 0.6 m by 1 m. M = F L / 4."""
    data = drawn(changes={"girder.section": BOX})
    with_beam, without = figures(data), figures(changed(data, {"bridge.cross_beams.intermediate": None}))
    weight = CONCRETE * 0.25 * (0.8 * 0.9 + 0.6 * 1.0)
    assert with_beam["G2.moment.mid.dead"] - without["G2.moment.mid.dead"] == approx(weight * 20 / 4)
