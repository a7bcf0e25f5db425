import math

import numpy as np
import pytest

from checker.mechanics.bond import Anchor, BondLaw, Spring
from tests.support import calculate, changed, example, refusal, solved

BOND = {"a": 1.6, "b": 0.14, "c": 750, "source": "test report 1"}
ONE = example("anchorage", {"anchorages.1": None, "anchorages.0.bond": BOND, "anchorages.0.pressure": None})


def with_bond(bond, files=None, **more):
    changes = {f"anchorages.0.{key}": value for key, value in {"bond": bond, **more}.items()}
    return calculate(changed(ONE, changes), files)


def test_a_peak_and_its_slip_give_the_same_spring():
    plain = calculate(ONE)
    peak = {
        "peak": f"{plain['anchorage.A1.bond.1.peak']!r} N/mm",
        "peak_slip": f"{plain['anchorage.A1.bond.1.peak_slip']!r} mm",
    }
    outcome = with_bond({"a": 1.6, "source": "x", **peak})
    assert (outcome["anchorage.A1.bond.1.b"], outcome["anchorage.A1.bond.1.c"]) == pytest.approx((0.14, 750))


def test_a_force_above_pull_out_is_ng_with_no_slip():
    outcome = with_bond(BOND, force="210 kN")
    assert "anchorage.A1.pullout" in outcome.failed
    assert "anchorage.A1.slip" not in outcome


def test_a_load_that_no_length_holds_is_said_in_words():
    outcome = with_bond({"a": 3, "b": 0.1, "c": 100, "source": "x"})
    assert {"anchorage.A1.pullout", "anchorage.A1.any_length"} <= outcome.failed
    chapter = next(each for each in outcome.sheet.chapters if each.id == "anchorage")
    texts = [block.text.plain("en") for block in chapter.blocks if hasattr(block, "text")]
    assert any("no length of sleeve can hold" in text for text in texts)
    assert "anchorage.A1.required_length" not in outcome


def test_only_illustrative_constants_bring_the_warning():
    assert calculate(changed(ONE, {"accepted": None})).warnings == []
    assert "illustrative" in solved("anchorage").warnings[0]


def test_bond_is_interpolated_between_pressures_and_the_least_one_found():
    sets = [{**BOND, "c": 15 * pressure, "pressure": f"{pressure} MPa"} for pressure in (30, 70)]
    outcome = with_bond(sets, pressure="50 MPa")
    assert outcome["anchorage.A1.pullout_load"] == pytest.approx(calculate(ONE)["anchorage.A1.pullout_load"])
    least = with_bond(sets, pressure=f"{outcome['anchorage.A1.least_pressure']!r} MPa")
    assert least["anchorage.A1.pullout_load"] == pytest.approx(180, rel=1e-5)
    (problem,) = refusal(changed(ONE, {"anchorages.0.bond": sets, "anchorages.0.pressure": "75 MPa"}))
    assert "never extrapolated" in problem.message.plain("en")


def test_the_sleeve_is_a_thick_tube():
    axial, hoop = 120e3 / (math.pi * (38**2 - 24**2) / 4), 55 * (38**2 + 24**2) / (38**2 - 24**2)
    principal = np.array([axial, hoop, -55])
    assert solved("anchorage")["anchorage.A1.von_mises"] == pytest.approx(
        math.sqrt(1.5 * np.sum((principal - principal.mean()) ** 2))
    )


def test_the_force_may_come_from_a_tendon():
    outcome = calculate(example("showcase", {"stations": {"cut": "20 m"}}))
    assert outcome["anchorage.A1.force"] == pytest.approx(outcome["prestress.cut.tendon.S1.service"] * 0.3129)
    at_the_jack = calculate(example("showcase", {"anchorages.0.method": "I", "anchorages.0.free_length": None}))
    assert at_the_jack["anchorage.A1.force"] == pytest.approx(1200 * 0.3129)


def test_a_slip_that_cannot_be_solved_is_not_passed_over():
    assert "anchorage.A1.slip" in with_bond(BOND, method="II", free_length="15 mm").unchecked


def test_a_tendon_of_unknown_strength_is_not_checked():
    outcome = with_bond(BOND, steel={"area": "138.7 mm2", "modulus": "195 GPa"})
    assert set(outcome.unchecked) == {"anchorage.A1.tendon"}


def test_constants_from_a_file_of_gauge_readings():
    tendon, sleeve = 138.7 * 200e3, 681.7 * 206e3
    anchor, positions = Anchor(BondLaw([(1.0, Spring(1.6, 0.14, 750.0))]), tendon, sleeve), np.arange(10.0, 260, 20)
    lines = ["引抜試験 No.1", "", "荷重 (kN),相対変位 (mm)," + ",".join(f"x = {x:g} mm (μ)" for x in positions)]
    for load in np.linspace(20e3, 197e3, 12):
        state = anchor.equilibrium(load, 260)
        strains = 1e6 * anchor.along(state, positions)[1] / sleeve
        lines.append(f"{load / 1e3:.2f},{state.slip(state.end):.4f}," + ",".join(f"{strain:.0f}" for strain in strains))
    specimen = {
        "length": "260 mm",
        "sleeve_area": "681.7 mm2",
        "sleeve_modulus": "206 GPa",
        "steel_area": "138.7 mm2",
        "steel_modulus": "200 GPa",
    }
    gauges = {"file": "gauges.csv", "slip_at": "loaded_end", **specimen}
    outcome = with_bond({"gauges": gauges, "source": "x"}, {"gauges.csv": "\r\n".join(lines).encode("cp932")})
    assert [outcome[f"anchorage.A1.bond.1.{name}"] for name in "abc"] == pytest.approx([1.6, 0.14, 750], rel=0.03)
    assert outcome["anchorage.A1.pullout.loaded_slip"] <= outcome["anchorage.A1.bond.1.max_slip"] * (1 + 1e-6)


@pytest.mark.parametrize(
    ("bond", "words"),
    [
        ({**BOND, "tested_on": {"method": "II"}}, "differs from"),
        ({**BOND, "tested_on": {"steel": "cfrp"}}, "differs from"),
        ({**BOND, "a": 0.9}, "max_slip"),
        ({"source": "x"}, "exactly one"),
    ],
)
def test_refusals(bond, words):
    assert words in refusal(changed(ONE, {"anchorages.0.bond": bond}))[0].message.plain("en")


def test_a_poor_fit_passes_nothing():
    rows = "".join(f"{0.05 * n:.2f},{400 + 1500 * (n % 2) + 300 * math.sin(n / 6):.0f}\n" for n in range(1, 25))
    outcome = with_bond({"table": "noise.csv", "source": "x"}, {"noise.csv": "s (mm),q (N/mm)\n" + rows})
    assert "anchorage.A1.pullout" in outcome.unchecked


def test_a_tendon_must_fit_its_sleeve():
    assert "bore" in refusal(changed(ONE, {"anchorages.0.steel.strands": 12}))[0].message.plain("en")


@pytest.mark.parametrize(
    ("faults", "ending"),
    [([{"c": 7500}, {"c": 9000}], ""), ([{"source": "assumed"}, {"source": "a guess"}], ".source")],
)
def test_an_answer_about_one_bond_set_does_not_settle_another(faults, ending):
    sets = [BOND | {"pressure": f"{pressure} MPa"} | fault for pressure, fault in zip((40, 60), faults, strict=True)]
    first, second = f"doubt.anchorages.A1.bond{ending}", f"doubt.anchorages.A1.bond.2{ending}"
    data = changed(ONE, {"anchorages.0.bond": sets, "anchorages.0.pressure": "50 MPa", "accepted": None})
    assert list(calculate(data | {"accepted": {first: "Seen in the maker's report"}}).doubts) == [second]
    alone = changed(data, {"anchorages.0.bond": sets[0], "anchorages.0.pressure": None})
    assert calculate(alone | {"accepted": {first: "Seen in the maker's report"}}).doubts == {}
