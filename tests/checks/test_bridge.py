"""A bridge's verdicts, doubts, refusals and book."""

import subprocess
import sys
from functools import cache

import pytest

from checker.book.summary import governing_checks
from checker.calculation import run
from checker.calculator import calculate as calculate_sheet
from checker.checks import bridge
from checker.checks.bridge.merge import merge_findings
from checker.resources import PROJECTS
from checker.review.explain import explanation
from checker.sheet.chapter import Figure, Table
from checker.sheet.record import Sheet
from checker.sheet.scope import Ledger
from checker.sheet.verdict import Check, Standing
from checker.wording import say
from tests.checks.bridges import CABLE, LANE, TEE, figures, small, source_of
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import Outcome, calculate, example, refusal, solved

TWO = {"bridge.girders": {"count": 2, "spacing": "1.8 m"}, "bridge.roadway": {"from": "-1.3 m", "to": "1.3 m"}}


def printed(outcome):
    return [block for chapter in outcome.sheet.chapters for block in chapter.blocks]


def assert_the_book_holds(outcome):
    for holds in (assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up):
        holds(outcome)
    assert all(len(row) in (1, len(b.columns)) for b in printed(outcome) if isinstance(b, Table) for row in b.rows())
    assert all(block.panels() for block in printed(outcome) if isinstance(block, Figure))


def test_the_example_is_a_clean_ok_with_every_check_made_for_every_girder():
    outcome = solved("bridge")
    assert (outcome.verdict, outcome.warnings) == ("ok", [])
    kinds = [{key[3:] for key in outcome.checks if key.startswith(f"G{n}.")} for n in range(1, 6)]
    assert all(own == kinds[0] for own in kinds) and 5 * len(kinds[0]) > 200
    assert {key.partition(".")[0] for key in outcome.checks} == {"G1", "G2", "G3", "G4", "G5", "slab", "cross_beam"}
    assert len(outcome.checks) == len(outcome.sheet.checks)
    assert [outcome.coverage[item] for item in ("distribution", "sidewalk_load", "t_load", "cross_beams")] == [
        *("checked", "checked", "not_applicable", "checked")
    ]


def test_every_value_is_a_girders_or_the_bridges_and_explains_itself_so():
    outcome = solved("bridge")
    starts = {key.partition(".")[0] for key in outcome.calculation.document["values"]}
    of_the_bridge = {"bridge", "basis", "load", "girder", "slab", "cross_beam", "quantity"}
    assert starts == {"G1", "G2", "G3", "G4", "G5", *of_the_bridge}
    value = outcome.values["G4.stress.mid.service.bottom"]
    own = ("G4", "bridge", "basis", "load", "girder")
    foreign = {each.id for each in value.ancestry() if each.id.partition(".")[0] not in own}
    assert foreign == {"G5.girder.unit_weight"}  # its outstand lifts G4
    assert "G4" in explanation(value)[2]


@cache
def unequal():
    """Its edge girders have too little steel, and the left one carries most. It is skew, and its span is short."""
    weak = {**CABLE, "count": 1, "steel": "SWPR7BL 7S12.7", "friction": {"mu": 0.01}}
    changes = {
        "girder.span": "14 m",
        "bridge.girders.count": 4,
        "bridge.roadway": {"from": "-3.2 m", "to": "1.5 m"},
        "bridge.skew": "60 deg",
        "bridge.torsion_constant": "from_shape",
        "bridge.edge_girders": {"tendons": weak},
        "accepted": {"G1.doubt.tendons.C.friction.mu": "Greased"},
    }
    return calculate(small(changes))


def test_nothing_that_fails_on_a_girder_that_is_not_worked_is_hidden():
    outcome = unequal()
    assert {"G1.ultimate.flexure", "G4.stress.service.tension"} <= outcome.failed
    in_book = {block.id for block in printed(outcome) if isinstance(block, Check)}
    assert not any(block.tabled for block in printed(outcome) if isinstance(block, Check) and block.id[:2] == "G4")
    assert outcome.failed <= in_book & {row.id for row in governing_checks(outcome.sheet) if isinstance(row, Check)}
    assert not any(step["id"].startswith("G4.stress") for step in outcome.calculation.document["steps"])


def test_one_girder_of_each_kind_is_worked_with_its_own_conditions():
    titles = [chapter.title.plain("en") for chapter in unequal().sheet.chapters]
    assert any(title.endswith("(G1, G4)") for title in titles) and "Design conditions (G2, G3)" in titles
    assert unequal().coverage["t_load"] == "checked"
    assert_the_book_holds(unequal())


def test_a_chapter_under_a_girder_s_name_keeps_its_topic():
    ids = [chapter.id for chapter in unequal().sheet.chapters if chapter.topic == "stress"]
    assert len(ids) == 2 and "stress" not in ids


def test_a_doubt_about_one_girder_has_its_name_and_needs_its_own_answer():
    outcome = unequal()
    assert [doubt.id for doubt in outcome.sheet.accepted] == ["G1.doubt.tendons.C.friction.mu"]
    assert "bridge.edge_girders" in outcome.doubts["G4.doubt.tendons.C.friction.mu"]
    assert "z = 1.5 to 3.6 m" in outcome.doubts["doubt.bridge.unloaded"]
    assert outcome.coverage["sidewalk_load"] == "not_covered"


@pytest.mark.parametrize(
    ("other", "together"), [("not_checked",) * 2, ("not_covered",) * 2, ("not_applicable", "checked")]
)
def test_an_item_is_checked_only_if_it_is_for_every_girder(other, together):
    def sheet(coverage):
        return Sheet(register=[Standing("shear", say("register.shear"), coverage)])

    merge_findings(whole := Sheet(), [sheet("checked"), sheet(other), sheet("checked")])
    assert [item.coverage for item in whole.register] == [together]


def test_each_girder_owns_its_values_from_the_start_and_more_slips_are_doubted():
    infill = {"width": "0.3 m", "thickness": "0.2 m", "strength": "21 N/mm2"}
    lifting = {"id": "lift", "category": "superimposed", "line": {"force": "200 kN/m", "z": "3 m"}}
    changes = {"bridge.girders.spacing": "2.1 m", "girder.infill": infill, "loads.0": lifting, "basis": "jshb-2017"}
    outcome = calculate(small({**TWO, **changes, "bridge.torsion_constant": "0.3 m4", "loads.1": None}))
    for ledger, name in zip(outcome.sheet.ledger.members, ("G1", "G2"), strict=True):
        assert {value.key.owner for value in ledger.values.values() if not value.id.startswith("basis.")} == {name}
    assert {"doubt.bridge.roadway", "doubt.bridge.torsion_constant", "doubt.loads.live"} <= outcome.doubts.keys()
    assert (
        "G1.doubt.girder.infill.cracking" in outcome.doubts and "G2.doubt.girder.infill.cracking" not in outcome.doubts
    )


def test_plausible_slips_are_no_pass():
    loads = [
        {**LANE, "lane": {"width": "1.2 m"}},
        {"id": "crowd", "category": "live", "area": {"pressure": "0.35 kN/m2", "from": "-1 m", "to": "1 m"}},
        {"id": "sign", "category": "superimposed", "line": {"force": "150 kN/m", "z": "3 m"}},
    ]
    changes = {
        **TWO,
        "bridge.girders.spacing": "2.2 m",
        "bridge.skew": "60 deg",
        "bridge.cross_beams": {"x": "10.5 m", "inertia": "9 m4"},
        "loads": loads,
    }
    outcome = calculate(small(changes))
    expected = ("loads.traffic.lane.width", "loads.crowd.area.pressure", "bridge.skew", "bridge.girders")
    assert {f"doubt.{key}" for key in (*expected, "bridge.cross_beams.1.inertia")} <= outcome.doubts.keys()
    assert "G1.doubt.reaction.1.uplift" in outcome.doubts and "G2.doubt.reaction.1.uplift" not in outcome.doubts
    assert outcome.coverage["distribution"] == "not_covered"
    assert any("No weight is found for Cross beam 1" in text for text in outcome.warnings)


def test_the_torsion_constant_of_the_second_edge_girder_has_a_doubt_of_its_own():
    edges = [{"side": "left", "torsion_constant": "0.02 m4"}, {"side": "right", "torsion_constant": "2 m4"}]
    outcome = calculate(small(TWO | {"bridge.edge_girders": edges}))
    assert [key for key in outcome.doubts if "torsion" in key] == ["doubt.bridge.edge_girders.2.torsion_constant"]


def test_the_infill_of_slab_girders_fills_the_gap_between_their_bodies():
    """They are 700 mm wide at the foot and 640 mm above it, and stand 770 mm apart."""

    def filled(width):
        return example(
            "typed-slab-bridge", {"girder.infill": {"width": width, "thickness": "300 mm", "strength": "30 MPa"}}
        )

    assert figures(filled("130 mm"))["G1.section.mid.infill.area"] == pytest.approx(0.039)
    assert "overlap by 10 mm" in refusal(filled("140 mm"))[0].message.plain("en")


def test_an_override_acts_on_its_own_girder_alone():
    source = source_of(small({**TWO, "loads.0.area.from": "-1.3 m", "loads.0.area.to": "1.3 m"}))
    outcome = Outcome(run(source, {"G2.moment.mid.live": 9000, "load.paving.pressure": 4}))
    assert outcome.failed and all(key.startswith("G2.") for key in outcome.failed)
    assert outcome["G1.moment.mid.superimposed"] == pytest.approx(4 * 1.3 * (100 - 0.25) / 2)
    assert outcome.sheet.ledger.all_applied.keys() == {"G2.moment.mid.live", "load.paving.pressure"}


@pytest.mark.filterwarnings("ignore:All-NaN")
def test_a_grid_without_a_solution_or_a_fault_in_a_girder_is_no_pass(monkeypatch):
    source = source_of(small(TWO))
    sheet = calculate_sheet(source, Ledger(frozenset({"bridge.girder.G2.inertia"}), lambda key, own, unit: 0.0))
    assert sheet.verdict == "incomplete" and "G1.ultimate.flexure" in {entry.id for entry in sheet.not_checked}
    monkeypatch.setattr(bridge, "model_of", lambda layout: 1 / 0)
    sheet = calculate_sheet(source)
    assert sheet.verdict == "incomplete" and not sheet.standing("checked")


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"bridge.roadway.to": "22 m"}, "bridge.roadway.to", "off the deck"),
        ({"loads.0.area.from": "-4.3 m"}, "loads[1].area.from", "off the deck"),
        ({"loads.0.area": None, "loads.0.line": {"force": "5 kN/m", "z": "9 m"}}, "loads[1].line.z", "off the deck"),
        ({"bridge.girders.spacing": "1.7 m"}, "bridge.girders", "overlap by 100 mm"),
        ({"bridge.edge_girders": {"section": {**TEE, "top_width": 2400}}}, "bridge.girders", "G1 and G2 overlap"),
        (
            {"girder.infill": {"width": "0.3 m", "thickness": "0.2 m", "strength": "30 N/mm2"}},
            "bridge.girders",
            "infills",
        ),
        ({"bridge.cross_beams": None}, "bridge.cross_beams", "no cross beam"),
        ({"bridge.cross_beams": []}, "bridge.cross_beams", "no cross beam"),
        ({"bridge.cross_beams.0.x": "25 m"}, "bridge.cross_beams[1].x", "off the girder"),
        ({"bridge.cross_beams": [{"x": "9 m", "inertia": "1 m4"}] * 2}, "bridge.cross_beams[2].x", "as one"),
        ({"bridge.skew": "30 deg"}, "bridge.skew", "from 45° to 135°"),
        ({"bridge.girders.count": 41}, "bridge.girders.count", "40"),
        ({"bridge.girders": ["2 m", "0 m"]}, "bridge.girders[2]", ""),
        ({"bridge.roadway": None}, "loads[2].lane", "Give bridge a roadway"),
        ({"bridge.in_full": "G7"}, "bridge.in_full", "G1 to G3"),
        ({"bridge.edge_girders": {"section": {**TEE, "depth": 700}}}, None, "In the edge girder"),
        ({"bridge.edge_girders": {"tendons": [CABLE] * 2}}, "bridge.edge_girders.tendons[2].id", "edge girder"),
        ({"bridge": None, "loads.1": None}, "loads[1].area", "needs the bridge block"),
        ({"bridge": None, "loads.0": None}, "loads[1].lane.width", "width"),
        ({"loads.0.area.pressure": None}, "loads[1].area", "pressure"),
        ({"basis": "jsce-1978", "girder.concrete.modulus": "31 kN/mm2"}, None, ""),
    ],
)
def test_bad_input_is_refused_where_it_stands(changes, key, words):
    problem = refusal(small(changes))[0]
    assert problem.line and key in (None, problem.key) and words in problem.message.plain("en")


def test_a_preflex_beam_is_no_girder_of_a_bridge():
    assert refusal(example("preflex", {"bridge": small()["bridge"]}))[0].key == "bridge"


def test_a_single_girder_loads_no_grid():
    code = (
        "import sys, checker; checker.check(checker.load(sys.argv[1]));"
        "sys.exit(any(name.startswith(('scipy.sparse', 'checker.checks.bridge')) for name in sys.modules))"
    )
    assert subprocess.run([sys.executable, "-c", code, PROJECTS / "tee.yaml"]).returncode == 0
