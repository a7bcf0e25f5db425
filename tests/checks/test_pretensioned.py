"""Pretensioned girders: closed forms, an independent calculation, planted faults and refusals."""

import numpy as np
import pytest

from checker.sheet.chapter import Figure, Table
from checker.sheet.figure import Circle, Line
from tests.checks.thrift import drafted
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import ONE_TENDON, calculate, changed, example, refusal, solved

TRANSFER = 65 * 15.2
STRAND = example("pretensioned")["tendons"][0]
ONE_ROW = {
    "girder.section": {"kind": "rectangle", "width": "600 mm", "depth": "900 mm"},
    "girder.concrete.modulus_at_transfer": "30 GPa",
    "girder.rebars": None,
    "tendons": [changed(STRAND, {"count": 12, "profile.y": "250 mm"})],
    "stations": {"half": f"{TRANSFER / 2} mm", "whole": f"{TRANSFER} mm", "beyond": "1.5 m", "mid": "10.3 m"},
}
HARPED = {"unit": "mm", "symmetric": True, "points": [{"x": 0, "y": 450}, {"x": 7000, "y": 174}]}


def pretensioned(changes, run=calculate):
    return run(example("pretensioned", changes))


@pytest.fixture(scope="module")
def one_row():
    return pretensioned(ONE_ROW)


def test_the_elastic_loss_of_one_row_is_the_closed_form(one_row):
    steel, n, gross = 12 * 138.7, 200 / 30, 600 * 900
    area = gross - steel
    e = (gross * 450 - steel * 250) / area - 250
    inertia = 600 * 900**3 / 12 + gross * (450 - 250 - e) ** 2 - steel * e**2
    softness = steel * (1 / area + e**2 / inertia)
    for place in ("whole", "mid"):
        weight = one_row[f"moment.{place}.self_weight"] * 1e6 * e / inertia
        loss = n * (1310 * softness - weight) / (1 + n * softness)
        assert one_row[f"prestress.{place}.elastic_loss"] == pytest.approx(loss, rel=1e-9)


def test_the_force_rises_linearly_over_the_transfer_length(one_row):
    assert [one_row[f"prestress.{place}.after_set"] for place in ("half", "whole", "mid")] == pytest.approx(
        [655, 1310, 1310]
    )


def test_at_failure_a_strand_reaches_only_what_its_bond_holds(one_row):
    assert one_row["ultimate.half.tendon.R1.stress"] == pytest.approx(one_row["prestress.whole.effective"] / 2)
    stress = one_row["prestress.beyond.effective"] + 7 * (1500 - TRANSFER) / 15.2
    assert one_row["ultimate.beyond.tendon.R1.stress"] == pytest.approx(stress)
    force = 12 * 138.7 * stress
    assert one_row["ultimate.beyond.resistance"] == pytest.approx(force * (650 - force / (0.85 * 50 * 600) / 2) / 1e6)
    assert one_row["ultimate.mid.tendon.R1.stress"] > 1600


def test_against_an_independent_fibre_calculation():
    rows = [(8, 50, 0), (2, 50, 3), (4, 112, 0), (2, 174, 0), (2, 740, 0)]
    strand = changed(STRAND, {"jacking.stress": "1350 MPa"})
    outcome = pretensioned(
        {
            "stations": {"end": "1.6 m", "mid": "10.3 m"},
            "girder.section": {"standard": "BS20"},
            "girder.concrete.modulus_at_transfer": "29.8 GPa",
            "girder.rebars.1": None,
            "tendons": [
                changed(strand, {"id": f"R{k}", "count": n, "profile.y": f"{y} mm", "pretensioned.debonded": f"{d} m"})
                for k, (n, y, d) in enumerate(rows)
            ],
        },
        drafted,
    )
    expected = {
        "prestress.end.elastic_loss": 93.3862,
        "prestress.end.effective": 969.996,
        "stress.end.transfer.bottom": 17.6958,
        "stress.end.permanent.top": 1.18707,
        "prestress.mid.elastic_loss": 90.8949,
        "prestress.mid.creep_shrinkage_loss": 201.231,
        "stress.mid.permanent.bottom": 8.12547,
        "ultimate.mid.resistance": 2513.49,
    }
    assert {key: outcome[key] for key in expected} == pytest.approx(expected, rel=5e-3)
    assert outcome["section.end.tendons.area"] == pytest.approx(16 * 138.7)


def test_the_top_fails_at_the_end_of_the_transfer_length_without_the_debonding():
    outcome = pretensioned(
        {"girder.section": {"standard": "BS20"}, "tendons.1.pretensioned.debonded": None, "tendons.4": None}
    )
    check = outcome.checks["stress.transfer.tension"]
    assert check.verdict == "ng" and check.demand.id.endswith(".top")
    assert check.demand.place.x == pytest.approx(TRANSFER)


def test_too_much_debonding_fails_in_bending_where_the_strands_are_not_yet_anchored():
    check = pretensioned({"tendons.1.pretensioned.debonded": "7 m", "tendons.2.pretensioned.debonded": "7 m"}).checks[
        "ultimate.flexure"
    ]
    assert check.verdict == "ng" and 6000 < check.demand.place.x < 8500


def test_a_strand_jacked_too_high_fails():
    assert "tendon.R3.jacking_stress" in pretensioned({"tendons.2.jacking.stress": "1450 MPa"}).failed


def test_unlike_ends_give_mirrored_results():
    stations = {"stations": {"a": "2.5 m", "b": "18.1 m"}}
    one, other = (
        pretensioned(stations | {"tendons.1.pretensioned.debonded": ends}, drafted)
        for ends in (["2 m", "4 m"], ["4 m", "2 m"])
    )
    for name in ("prestress.{}.effective", "stress.{}.service.bottom", "ultimate.{}.resistance"):
        assert one[name.format("a")] == pytest.approx(other[name.format("b")], rel=1e-6)
        assert one[name.format("a")] != pytest.approx(one[name.format("b")], rel=1e-3)


def test_the_end_zones_are_declared():
    item = next(item for item in solved("pretensioned").sheet.register if item.id == "end_blocks")
    assert item.coverage == "not_covered" and "0.988 m" in item.reason.plain("en")


@pytest.mark.parametrize(
    "changes",
    [
        {"tendons.3.profile": HARPED, "tendons.*.pretensioned.bed_loss": "1.5 %", "girder.losses": "formula"},
        {
            "girder.overhang": None,
            "girder.rebars": None,
            "girder.limits": None,
            "girder.pc_class": {"class": "III", "crack_width": "0.2 mm"},
        },
        {"girder.overhang": "1.5 m", "girder.span": "17.6 m", "basis": "jshb-2017"},
        {
            "girder.section": {"standard": "BG20"},
            "girder.infill": {"width": "280 mm", "thickness": "160 mm", "strength": "30 MPa"},
        },
        {
            "girder.deck": changed(
                example("composite")["girder"]["deck"],
                {"rebars": None, "section": {"kind": "rectangle", "width": "770 mm", "depth": "150 mm"}},
            )
        },
    ],
    ids=["harped", "no overhang", "cantilevers", "infill", "deck"],
)
def test_every_kind_reaches_its_verdicts_and_shows_its_working(changes):
    outcome = pretensioned(changes)
    assert not [key for key in outcome.unchecked if not key.startswith("doubt.")]
    assert_lines_recompute(outcome)
    assert_tables_add_up(outcome)
    assert_numbers_have_origins(outcome)


def test_an_override_of_the_mean_loss_reaches_every_row():
    own = solved("pretensioned")
    loss = own["prestress.mid.elastic_loss"] + 10
    other = calculate(example("pretensioned"), overrides={"prestress.mid.elastic_loss": loss})
    for name in ("prestress.mid.initial", "prestress.mid.tendon.R1.initial", "prestress.mid.tendon.R5.initial"):
        assert other[name] == pytest.approx(own[name] - 10)


def test_the_book_marks_the_debonded_strands_and_draws_the_force_from_zero():
    figures = [b for chapter in solved("pretensioned").sheet.chapters for b in chapter.blocks if isinstance(b, Figure)]
    pattern, force = (
        next(f for f in figures if words in f.caption.plain("en")).panels()[0] for words in ("pattern", "building up")
    )
    circles = [item for item in pattern.items if isinstance(item, Circle)]
    assert [sum(c.filled == filled for c in circles) for filled in (True, False)] == [18, 4]
    line = next(item for item in force.items if isinstance(item, Line))
    rising = np.interp([0.3, 0.6], line.x, line.y)
    assert rising[1] == pytest.approx(2 * rising[0], rel=0.02)


def test_a_slip_in_the_bond_is_doubted():
    doubts = pretensioned({"tendons.0.pretensioned": {"bed_loss": "0 MPa", "transfer_length": "98.8 mm"}}).doubts
    assert {"doubt.tendons.R1.pretensioned.bed_loss", "doubt.tendons.R1.pretensioned.transfer_length"} <= set(doubts)


@pytest.mark.parametrize(
    ("changes", "key", "words"),
    [
        ({"tendons.0.duct": "40 mm"}, "tendons[1].duct", "has no duct"),
        ({"tendons.0.friction": {"mu": 0.3}}, "tendons[1].friction", "has no friction"),
        ({"tendons.0.anchor_set": "3 mm"}, "tendons[1].anchor_set", "bed_loss"),
        ({"tendons.0.jacking.ends": "left"}, "tendons[1].jacking.ends", "has no ends"),
        ({"tendons.0.pretensioned": {}}, "tendons[1].pretensioned.bed_loss", "required"),
        ({"tendons.0.pretensioned.bed_loss": 20}, "tendons[1].pretensioned.bed_loss", "1.5 %"),
        ({"tendons.0.pretensioned.bed_loss": "1310 MPa"}, "tendons[1].pretensioned.bed_loss", "not the stress"),
        ({"tendons.1.pretensioned.debonded": "9.5 m"}, "tendons[2].pretensioned.debonded", "two transfer lengths"),
        ({"tendons.*.pretensioned.debonded": "1 m"}, "tendons[1].pretensioned.debonded", "Every row"),
        ({"tendons.0.steel.strands": 4}, "tendons[1].steel", "count"),
        ({"tendons.0.steel": {"grade": "SBPR930/1080", "diameter": "23 mm"}}, "tendons[1].steel", "bar"),
        (
            {"tendons.0.profile": {"parabola": {"ends": "0.3 m", "middle": "0.1 m"}}},
            "tendons[1].profile.parabola",
            "harped",
        ),
        ({"tendons.0.profile": changed(HARPED, {"points.0.x": 300})}, "tendons[1].profile", "whole length"),
        ({"tendons.4": example("tee")["tendons"][3]}, "tendons[5]", "cannot have both"),
        ({"girder.span": None, "girder.spans": ["10 m", "10 m"]}, "girder.spans", "one span"),
        ({"girder": None, "loads": None, "stations": None}, "tendons[1].profile.y", "Add girder"),
    ],
)
def test_what_makes_no_sense_for_a_strand_is_refused(changes, key, words):
    (problem,) = refusal(example("pretensioned", changes))
    assert problem.key == key and problem.line and words in problem.message.plain("en")


@pytest.mark.parametrize("key", ["jacking.ends", "anchor_set"])
def test_a_post_tensioned_tendon_still_needs_its_ends_and_its_set(key):
    (problem,) = refusal(changed(ONE_TENDON, {f"tendons.0.{key}": None}))
    assert problem.key == f"tendons[1].{key}" and "required" in problem.message.plain("en")


def test_debonding_on_one_side_bends_the_girder_sideways():
    sides = {
        "tendons.0.z": ["-250 mm", "-190 mm", "-130 mm", "-70 mm"],
        "tendons.1.z": ["70 mm", "130 mm", "190 mm", "250 mm"],
    }
    outcome = pretensioned(sides | {"girder.section": {"standard": "BS20"}, "stations": {"end": "1.5 m"}})
    assert outcome["stress.end.corner.greatest.corner_stress"] > outcome["stress.end.transfer.bottom"] + 1


def test_the_top_of_a_solid_end_needs_its_bars_within_the_transfer_length():
    check = pretensioned({"girder.rebars.0.from": "0.95 m"}).checks["detailing.tension_rebars.top"]
    assert check.verdict == "ng" and min(check.demand.place.x, 20600 - check.demand.place.x) < 950


def test_in_a_bridge_the_tables_of_stresses_keep_their_verdicts():
    pair = example(
        "typed-slab-bridge", {"bridge.girders.count": 2, "bridge.roadway": None, "bridge.torsion_constant": None}
    )
    pair["loads"] = pair["loads"][:1]
    chapter = next(chapter for chapter in calculate(pair).sheet.chapters if chapter.id == "construction")
    table = next(block for block in chapter.blocks if isinstance(block, Table))
    assert {row[-1].verdict for row in table.rows()} == {"ok"}
