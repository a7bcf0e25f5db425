"""The balance of the deck, on sound and on faulty bridges. No girder is checked."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from checker.chapters.bridge import balance as chapter_of_balance
from checker.checks.bridge.balance.stretches import merged, uncovered
from checker.project.girder_shape import Sides
from checker.sheet.chapter import Chapter, Table
from checker.wording import Words
from tests.checks.bridges import LANE, TEE, balanced, cross_beams_at, small
from tests.support import EXAMPLES, TYPED_BRIDGES, changed, example


def area(pressure, left, right, category="superimposed", **along):
    return {
        "category": category,
        "area": {"pressure": f"{pressure} kN/m2", "from": f"{left} m", "to": f"{right} m", **along},
    }


def line(force, z, category="superimposed"):
    return {"category": category, "line": {"force": f"{force} kN/m", "z": f"{z} m"}}


def uniform(force, category="dead", **along):
    return {"category": category, "uniform": f"{force} kN/m", **along}


def table(force, category="dead"):
    """The forces of a uniform load on the span of 20 m."""
    rows = [[f"{x + 0.5} m", f"{force * x * (20 - x) / 2} kN*m", f"{force * (10 - x)} kN"] for x in range(0, 21, 5)]
    return {"category": category, "forces": rows}


def named(loads):
    return [{"id": f"w{number}", **load} for number, load in enumerate(loads)]


def deck(*loads, changes=None):
    """Three girders, whose flanges meet and end at z = ±2.7 m. The roadway ends at ±2.2 m."""
    return changed(small({**cross_beams_at(0.5, 10.5, 20.5), "loads": [*named(loads), LANE]}), changes or {})


def gapped(*loads):
    """With flanges that leave two gaps of 400 mm, at z = ±0.9 m. Their slab weighs 0.4 × 0.2 × 24.5 = 1.96 kN/m."""
    return deck(*loads, changes={"girder.section": {**TEE, "top_width": 1400}})


def on_air(*loads, category="superimposed"):
    """With its left parapet 0.8 m beyond the flange. A slab there weighs 3.92 kN/m."""
    laid = area(1.8, -3.2, 2.2, category), line(5, -3.5, category), line(5, 2.45, category)
    return deck(*laid, *loads, changes={"bridge.roadway.from": "-3.2 m"})


def with_sidewalk(*loads):
    return deck(area(1.8, -2.2, 0.8), area(3.5, 0.8, 2.3, "live"), *loads, changes={"bridge.roadway.to": "0.8 m"})


def drawn(*loads, changes=None):
    return example("bridge", {"loads": named(loads) or None, **(changes or {})})


ASPHALT, PARAPETS = area(1.8, -2.2, 2.2), (line(5, -2.45), line(5, 2.45))
LAID = ASPHALT, *PARAPETS
LAID_DEAD = tuple({**load, "category": "dead"} for load in LAID)
INFILL = {"width": "400 mm", "thickness": "160 mm", "strength": "30 N/mm2"}
KERB = {"kind": "kerb", "width": "600 mm", "height": "330 mm"}
TWO_ROADWAYS = [
    KERB,
    {"kind": "roadway", "width": "3.5 m", "surfacing": "80 mm"},
    {"kind": "median", "width": "1.8 m", "height": "250 mm"},
    {"kind": "roadway", "width": "3.5 m", "surfacing": "80 mm"},
    KERB,
]
TWO_SPANS = {"girder.span": None, "girder.spans": ["10 m", "10 m"]}

SOUND = {
    "plain": deck(*LAID),
    "typed as dead": deck(*LAID_DEAD),
    "one lumped area": deck(area(3.2, -2.7, 2.7)),
    "one lumped dead area": deck(area(3.2, -2.7, 2.7, "dead")),
    "kerbs as areas": deck(ASPHALT, area(8, -2.7, -2.2), area(8, 2.2, 2.7)),
    "surfacing in two thin layers": deck(area(0.4, -2.2, 2.2), area(0.4, -2.2, 2.2), *PARAPETS),
    "bare gutters": deck(area(1.8, -2, 2), *PARAPETS),
    "surfacing on each girder": deck(uniform(2.7, "superimposed"), *PARAPETS),
    "surfacing as a table": deck(table(2.7, "superimposed"), *PARAPETS),
    "surfacing as lines on the girders": deck(line(2.3, -1.8), line(3.2, 0), line(2.3, 1.8), *PARAPETS),
    "everything on each girder": deck(uniform(6, "superimposed")),
    "surfacing in two lengths": deck(
        uniform(2.7, "superimposed", to="10.5 m"), uniform(3, "superimposed", **{"from": "10.5 m"}), *PARAPETS
    ),
    "areas that stop just short of the bearings": deck(area(1.8, -2.2, 2.2, x_from="0.8 m", x_to="20.2 m"), *PARAPETS),
    "a pipe on a bracket": deck(*LAID, line(0.4, 3.3)),
    "a parapet that overhangs a little": deck(ASPHALT, line(5, -3), line(5, 2.45)),
    "gaps with infill": changed(gapped(*LAID), {"girder.infill": INFILL}),
    "gaps on each girder": gapped(*LAID, uniform(1.96)),
    "gaps shared among the girders": gapped(*LAID, uniform(1.31)),
    "gaps as a table": gapped(*LAID, table(1.96)),
    "gaps as lines": gapped(*LAID, line(1.96, -0.9, "dead"), line(1.96, 0.9, "dead")),
    "gaps as areas": gapped(*LAID_DEAD, area(4.9, -1.1, -0.7, "dead"), area(4.9, 0.7, 1.1, "dead")),
    "gaps spread over the width": gapped(*LAID, area(1.1, -2.5, 2.5, "dead")),
    "a slab over the width": gapped(*LAID, area(4.9, -2.5, 2.5, "dead")),
    "gaps and surfacing in one load": gapped(*PARAPETS, uniform(5.2)),
    "an outstand as an area": on_air(area(4.9, -3.7, -2.7, "dead")),
    "an outstand as a line, all dead": on_air(line(4.4, -3.15, "dead"), category="dead"),
    "a sidewalk with a light railing": with_sidewalk(area(0.675, 0.8, 2.3), PARAPETS[0], line(1.2, 2.5)),
    "end beams beside the bearings": deck(*LAID, changes=cross_beams_at(0.2, 10.5, 20.8)),
    "two spans": deck(*LAID, changes=TWO_SPANS | cross_beams_at(0.5, 5.5, 10.5, 15.5, 20.5)),
    "two roadways and a wide median": drawn(changes={"bridge.cross_section": TWO_ROADWAYS}),
    "snow, a pipe and a noise screen": drawn(area(1, -4.4, 4.6), line(0.6, 1), line(1.45, -4.7)),
    **{name: example(name) for name in (*EXAMPLES, *TYPED_BRIDGES) if "bridge" in example(name)},
}

LIGHT, GAP, AIR = "bridge.roadway.surfacing_weight", "bridge.girders.gap", "bridge.outstand.left"
LEFT, RIGHT = "parapet on the side of G1", "parapet on the side of G3"
# With all their doubts, and some words of each of their warnings.
FAULTY = {
    "no surfacing": (deck(*PARAPETS), [LIGHT], []),
    "a tenth of the surfacing": (deck(area(0.18, -2.2, 2.2), *PARAPETS), [LIGHT], []),
    "a pipe for surfacing": (deck(uniform(0.3, "superimposed"), *PARAPETS), [LIGHT], []),
    "a heavy pipe on one girder for surfacing": (deck(line(9, 0), *PARAPETS), [LIGHT], []),
    "a metre left bare": (deck(area(1.8, -1.2, 2.2), *PARAPETS), [LIGHT], []),
    "half left bare": (deck(area(1.8, 0, 2.2), *PARAPETS), ["bridge.roadway.surfacing"], []),
    "half left bare, and a pipe": (deck(area(1.8, 0, 2.2), uniform(0.3, "superimposed"), *PARAPETS), [LIGHT], []),
    "surfacing on half the length": (deck(uniform(2.7, "superimposed", to="12 m"), *PARAPETS), [LIGHT], []),
    "an area on half the length": (deck(area(1.8, -2.2, 2.2, x_to="12 m"), *PARAPETS), [LIGHT], []),
    "a kerb on half the length": (deck(ASPHALT, PARAPETS[0], area(8, 2.2, 2.7, x_from="9 m")), [], [RIGHT]),
    "open gaps": (gapped(*LAID), ["bridge.girders"], []),
    "gaps and a pipe": (gapped(*LAID, line(0.3, 0.9, "dead")), [GAP], []),
    "gaps and a dead load elsewhere": (gapped(*LAID, line(6, 2.1, "dead")), [GAP], []),
    "one gap filled twice": (gapped(*LAID, line(3.92, 0.9, "dead")), [GAP], []),
    "gaps and dead surfacing": (gapped(*LAID_DEAD), [GAP], []),
    "gaps and a lumped dead area": (gapped(area(3.2, -2.5, 2.5, "dead")), [GAP], []),
    "gaps at a third of their weight": (gapped(*LAID, table(0.65)), [GAP], []),
    "gaps on half the length": (gapped(*LAID, uniform(1.96, to="12 m")), [GAP], []),
    "a token infill": (changed(gapped(*LAID), {"girder.infill": {**INFILL, "thickness": "20 mm"}}), [GAP], []),
    "the gaps' load is no surfacing": (gapped(*PARAPETS, uniform(1.96)), [LIGHT], []),
    "a slab is no surfacing": (gapped(*PARAPETS, area(4.9, -2.5, 2.5, "dead")), [LIGHT], []),
    "the gaps' load is no parapet": (gapped(ASPHALT, uniform(2.5)), [], [LEFT, RIGHT]),
    "slab girders without their fill": (example("typed-slab-bridge", {"loads.0": None}), [GAP], []),
    "a roadway on air": (on_air(), [AIR], []),
    "a dead parapet is no slab": (on_air(category="dead"), [AIR], []),
    "a slab on the wrong side": (on_air(area(4.9, 1.7, 2.7, "dead")), [AIR], []),
    "a kerb on air": (deck(ASPHALT, PARAPETS[0], area(8, 2.2, 3.2)), ["bridge.outstand.right"], []),
    "no parapets": (deck(ASPHALT), [], [LEFT, RIGHT]),
    "asphalt is no parapet": (deck(area(1.8, -2.7, 2.7)), [], [LEFT, RIGHT]),
    "surfacing on each girder is no parapet": (deck(uniform(3.24, "superimposed")), [], [LEFT, RIGHT]),
    "both parapets on one side": (deck(ASPHALT, PARAPETS[1], PARAPETS[1]), [], [LEFT]),
    "a tenth of a parapet": (deck(ASPHALT, PARAPETS[0], line(0.5, 2.45)), [], [RIGHT]),
    "a tenth of a sidewalk": (with_sidewalk(area(0.46, 0.8, 2.3), *PARAPETS), [], ["sidewalk's surfacing"]),
    "dead surfacing beyond the roadway": (
        deck(*LAID_DEAD, changes={"bridge.roadway.to": "1.7 m"}),
        [],
        ["runs on at z = 1.7 to 2.2 m"],
    ),
    "no cross beam in the span": (deck(*LAID, changes=cross_beams_at(0.5, 20.5)), ["bridge.span.1.cross_beam"], []),
    "one too near the end": (deck(*LAID, changes=cross_beams_at(0.5, 2, 20.5)), ["bridge.span.1.cross_beam"], []),
    "cross beams too far apart": (deck(*LAID, changes=cross_beams_at(0.5, 4.5, 20.5)), [], ["up to 16 m apart"]),
    "an end beam off its bearing": (deck(*LAID, changes=cross_beams_at(0.5, 10.5, 18.5)), [], ["at support 2."]),
    "the left half's only": (deck(*LAID, changes=cross_beams_at(0.5, 10.5)), ["bridge.cross_beams"], ["at support 2."]),
    "none in the second span, or on the pier": (
        deck(*LAID, changes=TWO_SPANS | cross_beams_at(0.5, 5.5, 20.5)),
        ["bridge.span.2.cross_beam"],
        ["at support 2."],
    ),
    "a token weight for a cross beam": (
        deck(
            *LAID,
            {"category": "dead", "point": {"force": "0.01 kN", "x": "10.5 m"}},
            changes={"bridge.cross_beams.1": {"x": "10.5 m", "inertia": "0.03 m4"}},
        ),
        [],
        ["No weight is found for Cross beam 2"],
    ),
    "a plan with end beams only": (
        drawn(changes={"bridge.cross_beams.intermediate": None}),
        ["bridge.span.1.cross_beam"],
        [],
    ),
    "surfacing of zero, on levelling": (
        drawn(changes={"bridge.cross_section.1.surfacing": "0 mm", "bridge.cross_section.1.levelling": "50 mm"}),
        ["bridge.cross_section.2.surfacing"],
        [],
    ),
    "the second roadway is bare": (
        drawn(changes={"bridge.cross_section": TWO_ROADWAYS, "bridge.cross_section.3.surfacing": "0 mm"}),
        ["bridge.cross_section.4.surfacing"],
        [],
    ),
    "a sidewalk at the edge": (
        drawn(changes={"bridge.cross_section.3": None, "bridge.cross_section.2.width": "2.9 m"}),
        [],
        ["ends with a kerb"],
    ),
    "a cross-section wider than its concrete": (
        drawn(changes={"girder.infill.width": "500 mm", "bridge.cross_section.1.width": "7.7 m"}),
        [AIR, "bridge.outstand.right"],
        [],
    ),
    "asphalt twice": (drawn(area(1.8, -4.15, 2.35)), [], ["gives already (Roadway surfacing)"]),
    "a parapet twice": (drawn(line(5.5, -4.55)), [], ["w0 has about the place"]),
    "the crowd twice": (drawn(area(3.5, 2.1, 4.6, "live")), [], ["gives already (Crowd)"]),
    "the whole deck twice": (drawn(uniform(6.4, "superimposed")), [], ["w0 has about the place"]),
}


@pytest.mark.parametrize("name", SOUND)
def test_a_sound_deck_has_no_finding(name):
    found = balanced(SOUND[name])
    assert (found.doubts, found.warnings, found.balance.unloaded) == ({}, [], [])


@pytest.mark.parametrize("name", FAULTY)
def test_a_faulty_deck_has_the_findings_of_its_fault_and_no_others(name):
    data, doubts, warnings = FAULTY[name]
    found = balanced(data)
    assert list(found.doubts) == doubts
    assert len(found.warnings) == len(warnings), found.warnings
    assert all(words in text for words, text in zip(warnings, found.warnings, strict=True)), found.warnings


def test_the_amounts_are_those_found_by_hand():
    found = balanced(gapped(*LAID, uniform(1.0))).balance
    assert [gap.part.expected for gap in found.of("gap")] == pytest.approx([1.96, 1.96])
    assert [gap.found for gap in found.of("gap")] == pytest.approx([0.98 + 0.5] * 2)
    assert [each.found for each in (*found.of("roadway"), *found.of("kerb"))] == pytest.approx([1.8e-3, 5, 5])
    assert balanced(on_air()).balance.of("outstand")[0].part.expected == pytest.approx(3.92)


def test_the_fill_of_slab_girders_is_what_their_outline_leaves_of_the_spacing():
    found = balanced(example("typed-slab-bridge"))
    girder = found.layout.girders[0].data.spec.section[0]
    (solid,), *_ = girder.outline().properties()
    assert found.balance.of("gap")[0].part.expected == pytest.approx((770 * 600 - solid) * 24.5e-6, rel=0.02)


def test_a_finding_on_a_part_of_the_length_says_where():
    assert "at x = 16.25 m" in balanced(FAULTY["gaps on half the length"][0]).doubts[GAP]
    assert "at x" not in balanced(FAULTY["gaps and a pipe"][0]).doubts[GAP]


def test_a_crowd_on_a_part_of_the_length_leaves_its_sidewalk_unloaded():
    data = with_sidewalk(area(4.6, 0.8, 2.3), *PARAPETS)
    assert balanced(data).balance.unloaded == []
    assert balanced(changed(data, {"loads.1.area.x_to": "12 m"})).balance.unloaded == [(800, 2700)]


def test_an_old_answer_holds_for_its_own_doubt_and_for_no_other():
    answers = {"accepted": {f"doubt.bridge.{key}": "Agreed" for key in ("girders", "roadway.surfacing", "cross_beams")}}
    for name in ("open gaps", "half left bare", "the left half's only"):
        assert not balanced(FAULTY[name][0] | answers).doubts
    for name in ("gaps and a pipe", "no surfacing", "no cross beam in the span"):
        assert list(balanced(FAULTY[name][0] | answers).doubts) == FAULTY[name][1]
    assert list(balanced(deck(area(0.18, 0, 2.2), *PARAPETS) | answers).doubts) == [LIGHT]


def test_the_spacing_of_the_cross_beams_is_the_basis_s():
    data = deck(*LAID, changes={"basis": {"extends": "jshb-2012", "cross_beam_spacing": "8 m"}})
    assert "more than the basis's 8" in balanced(data).warnings[0]


PLACES = st.integers(-27, 27).map(lambda tenths: tenths / 10)
SIZES, CATEGORIES = st.sampled_from([0.3, 1.1, 1.8, 4.9]), st.sampled_from(["dead", "superimposed"])


@settings(max_examples=20)
@given(
    st.lists(st.tuples(SIZES, PLACES, PLACES, CATEGORIES).filter(lambda each: each[1] < each[2]), max_size=2),
    st.lists(st.tuples(SIZES, PLACES, CATEGORIES), max_size=2),
    st.tuples(SIZES, CATEGORIES),
)
def test_the_parts_never_have_more_than_the_loads_weigh(areas, lines, each):
    loads = [*(area(*one) for one in areas), *(line(*one) for one in lines), uniform(*each)]
    whole = sum(size * (right - left) for size, left, right, _ in areas) + sum(one[0] for one in lines) + 3 * each[0]
    amounts = balanced(gapped(*loads)).balance.amounts
    on_ways = sum(one.found * (one.part.where.width - 500) for one in amounts if one.part.is_way)
    assert on_ways + sum(one.found for one in amounts if not one.part.is_way) <= whole + 1e-6


def test_the_book_has_a_row_for_each_part():
    found, chapter = balanced(gapped(ASPHALT, PARAPETS[0], uniform(0.6))), Chapter("distribution", None)
    chapter_of_balance.write(chapter, found.layout, found.balance)
    (printed,) = (block for block in chapter.blocks if isinstance(block, Table))
    rows = [[cell.plain("en") if isinstance(cell, Words) else cell for cell in row] for row in printed.rows()]
    assert [row[-1] for row in rows] == ["Sound", "Sound", "Warning", "Doubt", "Sound", "Sound", "Sound"]
    assert rows[3][:-1] == ["Each of 2 gaps", "-1.100", "1.100", "Concrete, about 1.96 kN/m", "0.90 kN/m", "w2"]


def test_stretches():
    assert uncovered([(4, 6), (-9, 1), (5, 7), (20, 30)], 0, 10, 2) == [(1, 4), (7, 10)]
    assert uncovered([(1, 9)], 0, 10, 2) == []
    assert merged([Sides(50, 90), Sides(0, 20), Sides(20, 30), Sides(60, 70)]) == [(0, 30), (50, 90)]
