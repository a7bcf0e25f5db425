"""Inputs that no checker would take on trust, the answers to them, and the register."""

from functools import cache

import pytest

from checker import calculator
from checker.basis.shipped import built_in_text
from checker.book.page import standalone_html
from checker.checks import CHECKS
from checker.checks.common.register import REGISTER
from checker.sheet.verdict import NotChecked
from checker.wording import as_words
from tests.checks.test_continuous import PLAIN
from tests.checks.thrift import together
from tests.support import EXAMPLES, calculate, changed, command, example, read, save, solved


def basis(**entries):
    return {"basis": {"extends": "jshb-2012", **entries}}


DOUBTS = {
    "loads.live": ("tee", {"loads.3": None}),
    "loads.surfacing": ("tee", {"loads.2.uniform": "-6.2 kN/m"}),
    "loads.cross_beam": ("tee", {"loads.1.point.force": "0 kN"}),
    "loads.b_live.lane.p1_shear": ("tee", {"loads.3.lane.p1": "11 kN/m2"}),
    "loads.b_live.lane.p2": ("tee", {"loads.3.lane.p2": "0 kN/m2"}),
    "loads.b_live.lane.impact": ("tee", {"loads.3.lane.impact": 0}),
    "girder.concrete.unit_weight": ("tee", {"girder.concrete.unit_weight": "2.5 kN/m3"}),
    "girder.concrete.creep": ("tee", {"girder.concrete.creep": 0}),
    "girder.deck.concrete.shrinkage": ("composite", {"girder.deck.concrete.shrinkage": 0}),
    "girder.concrete.strength_at_transfer": ("tee", {"girder.concrete.strength_at_transfer": "50 MPa"}),
    "girder.limits.deflection.live": ("tee", {"girder.limits.deflection.live": "0.5 m"}),
    "girder.limits.deck_compression": ("composite", {"girder.limits.deck_compression": "13 MPa"}),
    "girder.limits.steel_tension": ("preflex", {"girder.limits.steel_tension": "400 MPa"}),
    "tendons.C2.friction.mu": ("tee", {"tendons.1.friction.mu": 0.03}),
    "tendons.C1.anchor_set": ("tee", {"tendons.0.anchor_set": "0.8 mm"}),
    "tendons.C1.limits.service": ("tee", {"tendons.0.limits.service": "1300 MPa"}),
    "basis.tension_service": ("tee", basis(tension_service="1.8 MPa")),
    "basis.rebar_live_factor": ("tee", basis(rebar_live_factor=1.2)),
    "basis.ultimate_combinations": ("tee", basis(ultimate_combinations=[{"dead": 1.3, "live": 2.5}])),
    "anchorages.A1.bond": ("anchorage", {"anchorages.0.bond.1.c": 7500}),
    "anchorages.A2.bond.source": ("anchorage", {"accepted": {"doubt.anchorages.A1.bond.source": "an example"}}),
    "anchorages.A1.sleeve.yield_strength": (
        "anchorage",
        {"anchorages.0.sleeve.yield_strength": None, "anchorages.0.sleeve.outer_diameter": "28 mm"},
    ),
    "external_cable.deflection_at_ultimate": ("external-cable", {"external_cable.deflection_at_ultimate": "3 m"}),
    "external_cable.moment_capacity.span": ("external-cable", {"external_cable.moment_capacity.span": "135000 tf*m"}),
}
# Doubts that have no bearing on one another share their two runs.
SHARED = [
    ("loads.surfacing", "loads.cross_beam", "girder.concrete.strength_at_transfer", "tendons.C1.limits.service"),
    ("loads.b_live.lane.p1_shear", "girder.concrete.creep", "basis.tension_service"),
    ("loads.b_live.lane.p2", "tendons.C2.friction.mu", "basis.rebar_live_factor"),
    (
        "loads.b_live.lane.impact",
        "tendons.C1.anchor_set",
        "girder.limits.deflection.live",
        "basis.ultimate_combinations",
    ),
    ("girder.deck.concrete.shrinkage", "girder.limits.deck_compression"),
]


@cache
def before_and_after_the_answers(keys):
    data = example(DOUBTS[keys[0]][0], together(DOUBTS[key][1] for key in keys))
    doubted = calculate(data)
    letters = {f"doubt.{key}": f"See the client's letter on {key}" for key in keys}
    answered = calculate(data | {"accepted": data.get("accepted", {}) | letters})
    answers = {entry["id"]: entry["reason"] for entry in answered.calculation.document["accepted"]}
    return sorted(doubted.doubts), doubted.failed, (doubted.verdict, answered.verdict), answers


@pytest.mark.parametrize("key", DOUBTS)
def test_a_doubt_stops_an_ok_until_it_is_answered(key):
    keys = next((keys for keys in SHARED if key in keys), (key,))
    doubts, failed, verdicts, answers = before_and_after_the_answers(keys)
    assert doubts == sorted(f"doubt.{each}" for each in keys)
    assert verdicts == (("ng", "ng") if failed else ("incomplete", "ok"))
    assert answers[f"doubt.{key}"] == f"See the client's letter on {key}"


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_example_raises_no_open_doubt(name):
    assert solved(name).doubts == {}


def test_a_looser_entry_is_given_with_both_figures_and_a_stricter_one_passes():
    assert "is 15 N/mm², which is looser than the 1.5 N/mm²" in str(
        calculate(example("tee", basis(tension_service="15 MPa"))).doubts
    )
    assert calculate(example("tee", basis(tension_service="1.4 MPa", rebar_least_ratio="0.6 %"))).verdict == "ok"


def test_an_edited_copy_of_a_basis_is_held_to_the_original():
    text = built_in_text("jshb-2012")
    plain = calculate(example("tee", {"basis": "office.yaml"}), {"office.yaml": text})
    assert (plain.verdict, plain.warnings) == ("ok", [])
    assert "[S]" in plain.values["basis.rebar_stress"].source.plain("en")
    edited = calculate(example("tee", {"basis": "office.yaml"}), {"office.yaml": text.replace("180 N/", "200 N/")})
    assert list(edited.doubts) == ["doubt.basis.rebar_stress"]
    assert "[U]" in edited.values["basis.rebar_stress"].source.plain("en")


def test_an_edition_of_ones_own_is_doubted_only_far_from_ours():
    text = built_in_text("jshb-2012").replace("Highway Bridges", "Our Bridges")
    doubts = [
        list(calculate(example("tee", {"basis": "own.yaml"}), {"own.yaml": text.replace("180 N/", stress)}).doubts)
        for stress in ("210 N/", "1800 N/")
    ]
    assert doubts == [[], ["doubt.basis.rebar_stress"]]


def test_what_cannot_be_is_not_checked_whatever_the_answer():
    entries = {"concrete_factor": 0.77, "shear_phi": 1.3, "compression_service_flanged": "140 MPa"}
    answers = {"accepted": {f"doubt.basis.{key}": "meant" for key in entries}}
    unchecked = calculate(example("tee", basis(**entries) | answers)).unchecked
    checks = ("ultimate.flexure", "shear.resistance", "stress.service.compression")
    for check, entry in zip(checks, entries, strict=True):
        assert "cannot be" in unchecked[check] and entry in unchecked[check]


def test_no_limit_lets_a_tendon_pass_above_its_strength():
    changes = {"tendons.0.jacking.stress": "2000 MPa", "tendons.0.limits.jacking": "2500 MPa"}
    outcome = calculate(example("tendons", changes | {"accepted": {"doubt.tendons.T1.limits.jacking": "meant"}}))
    assert "tendon.T1.jacking_stress" in outcome.failed


def test_an_answer_settles_no_check_and_one_that_matches_nothing_is_warned_of():
    answers = {"shear.resistance": "near enough", "doubt.shear.resistance": "near enough"}
    outcome = calculate(example("tee", {"girder.stirrups.spacing": "400 mm", "accepted": answers}))
    assert outcome.verdict == "ng" and sum("matches no doubt" in warning for warning in outcome.warnings) == 2


@pytest.mark.parametrize(
    "text", ["no", "No.", "未確認", "後日確認", "TBD", "ＴＢＤ", "－", "?", "なし", "not yet", "○○", "yes"]
)
def test_a_placeholder_confirms_and_answers_nothing(text):
    outcome = calculate(example("tendons", basis(confirmed_by=text)))
    assert "has not been checked" in outcome.sheet.remarks[0].plain("en") and "confirmed_by" in outcome.warnings[0]
    slip = {"tendons.0.limits.jacking": "1500 MPa", "accepted": {"doubt.tendons.T1.limits.jacking": text}}
    unanswered = calculate(example("tendons", slip))
    assert (unanswered.verdict, list(unanswered.doubts)) == ("incomplete", ["doubt.tendons.T1.limits.jacking"])


@pytest.mark.parametrize("text", ["Noda", "野田", "設計部 照査課", "N. Ono"])
def test_a_name_confirms(text):
    assert text in calculate(example("tendons", basis(confirmed_by=text))).sheet.remarks[0].plain("en")


def test_an_override_cannot_give_itself_a_status():
    combination = {"dead": 2, "live": 2.5, "status": "Q"}
    entries = basis(tension_service={"value": "1.4 MPa", "status": "Q"}, ultimate_combinations=[combination])
    outcome = calculate(example("tee", entries))
    for key in ("basis.tension_service", "basis.ultimate_combinations.1.dead"):
        assert outcome.values[key].source.plain("en").endswith("[U]")
    assert "tension_service, ultimate_combinations" in outcome.warnings[0]
    assert "status" not in outcome.calculation.source.basis.written["tension_service"]


def test_a_modulus_beyond_the_table_is_marked_as_recalled():
    modulus = calculate(example("tee", {"girder.concrete.strength_at_transfer": "29 MPa"})).values[
        "girder.modulus_at_transfer"
    ]
    assert float(modulus) == pytest.approx(27500) and "[R]" in modulus.source.plain("en")


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_check_belongs_to_an_item_of_the_register(name):
    outcome = solved(name)
    items = [item for item in REGISTER if item.id in outcome.coverage]
    assert [key for key, check in outcome.checks.items() if not outcome.coverage.keys() & check.items] == []
    assert all(item.name.plain("ja") != item.name.plain("en") for item in items)


@pytest.mark.parametrize(
    "slip",
    [
        lambda run: run.sheet.record(NotChecked("slip", as_words("slip"), as_words("why"), items=("flexur",))),
        lambda run: run.not_covered("flexur", as_words("why")),
    ],
)
def test_an_item_that_the_register_does_not_know_makes_the_run_incomplete(monkeypatch, slip):
    monkeypatch.setitem(CHECKS, "slip", lambda results: slip(results.run))
    sheet = calculator.calculate(read(example("tendons")))
    assert sheet.verdict == "incomplete"
    assert [entry.id for entry in sheet.not_checked if "flexur" in entry.reason.both()] == ["register.internal_error"]


def test_the_register_tells_the_four_standings_apart():
    outcome = calculate(example("class-iii", {"girder.concrete.strength_at_transfer": None}))
    items = ("flexure", "deck_stresses", "transfer_stresses", "deflection", "torsion")
    expected = ["checked", "not_applicable", "not_checked", "not_covered", "not_covered"]
    assert [outcome.coverage[item] for item in items] == expected


def test_a_check_that_is_skipped_in_silence_makes_the_run_incomplete(monkeypatch):
    monkeypatch.setitem(CHECKS, "anchorage", lambda run: None)
    outcome = calculate(example("showcase"))
    assert outcome.verdict == "incomplete" and "register.pull_out" in outcome.unchecked


def test_a_sleeve_of_unknown_steel_says_what_it_needs():
    outcome = calculate(example("anchorage", {"anchorages.*.sleeve.yield_strength": None}))
    (reason,) = (item["reason"] for item in outcome.calculation.document["not_covered"] if item["id"] == "sleeve")
    assert outcome.verdict == "ok" and all(outcome.values[f"anchorage.A{n}.von_mises"].quoted() in reason for n in "12")


def test_scope_remarks_and_answers_reach_the_book_the_terminal_and_the_results(tmp_path):
    data = example("class-iii", {"girder.concrete.creep": 0.4, "accepted": {"doubt.girder.concrete.creep": "Old mix"}})
    calculation = calculate(data).calculation
    book = standalone_html(calculation.source, calculation.sheet, "en", lambda stage: None)
    summary = book.partition('id="part-1"')[2].partition('id="part-2"')[0]
    for text in (summary, command("check", save(tmp_path, data)).text, str(calculation.document)):
        for words in ("Old mix", "far below", "torsion", "has not been checked", "taken from JSCE", "Scope:"):
            assert words in text


HEAVY = [{"dead": 1.3, "live": 2.5}, {"dead": 1.7, "live": 1.7}]
GIRDERS = {"one span": example("tee"), "two spans": PLAIN}


@pytest.mark.parametrize(
    ("name", "combinations", "doubted"),
    [
        ("one span", HEAVY, False),
        ("two spans", HEAVY, True),
        ("two spans", [*HEAVY, {"dead": 1.0, "live": 2.5}], False),
        ("two spans", [*HEAVY, {"dead": 1.0, "live": 2.5, "prestress": 0}], True),
    ],
)
def test_a_girder_that_hogs_needs_the_combination_with_a_light_dead_load(name, combinations, doubted):
    outcome = calculate(changed(GIRDERS[name], basis(ultimate_combinations=combinations)))
    assert ("doubt.basis.ultimate_combinations" in outcome.doubts) == doubted


def test_a_lane_load_somewhat_under_the_basis_is_a_warning():
    outcome = calculate(example("tee", {"loads.3.lane.p2": "2.5 kN/m2"}))
    assert not outcome.doubts and any("p2 is 2.5" in warning for warning in outcome.warnings)


def test_a_light_lane_load_on_a_span_beyond_the_basiss_table_is_doubted():
    table = {"table": [["0 m", "3.5 kN/m2"], ["20 m", "3.5 kN/m2"]]}
    outcome = calculate(example("tee", basis(lane_p2=table) | {"loads.3.lane.p2": "0.35 kN/m2"}))
    assert "doubt.loads.b_live.lane.p2" in outcome.doubts


def test_what_the_rules_of_fit_cannot_see_is_a_doubt():
    outcome = calculate(example("tee", {"tendons.0.duct": "0 mm", "girder.stirrups.legs": 9}))
    assert set(outcome.doubts) == {"doubt.tendons.C1.duct", "doubt.girder.stirrups.1.legs"}


def test_as_many_legs_as_the_web_can_hold_are_no_doubt():
    assert not calculate(example("tee", {"girder.stirrups.legs": 8})).doubts


def test_tension_bars_that_are_needed_and_not_entered_are_doubted():
    outcome = calculate(example("tee", {"girder.rebars.1": None}))
    assert outcome.coverage["tension_rebars"] == "not_covered"
    assert "none entered" in outcome.doubts["doubt.girder.rebars.top"]
