"""The path of a girder with an external cable, and each way that it ends."""

import numpy as np
import pytest

from tests.support import TF, calculate, example, refusal, solved

UNLIMITED = {"external_cable.moment_capacity": None}


def cable(changes):
    return calculate(example("external-cable", UNLIMITED | changes))


def ending(outcome):
    chapter = next(each for each in outcome.sheet.chapters if each.id == "p_delta")
    texts = (block.text.plain("en") for block in chapter.blocks if hasattr(block, "text"))
    return next(text for text in texts if text.startswith("The path ends at"))


def stiffness_solution(end_spring, middle_spring, load):
    """Half the span as one beam element with EI = l = 1. Gives the support moment and the midspan deflection."""
    h = 0.5  # the unknowns are the rotation at the support, and the deflection and rotation beside midspan
    stiffness = np.array(
        [
            [4 / h + end_spring, -6 / h**2, 2 / h],
            [-6 / h**2, 12 / h**3, -6 / h**2],
            [2 / h, -6 / h**2, 4 / h + 2 * middle_spring],
        ]
    )
    forces = {"uniform": [8 * h**2 / 12, 8 * h / 2, -8 * h**2 / 12], "point": [0, 2, 0]}[load]  # each gives M0 = 1
    rotation, deflection, _ = np.linalg.solve(stiffness, forces)
    return end_spring * rotation, deflection


@pytest.mark.parametrize("side", [12, 24, 50, 100])
def test_the_coefficients_against_a_beam_on_springs(side):
    """The Pδ moment is taken as a triangle, like that of a point load."""
    outcome, whole, crack = cable({"external_cable.side_span": f"{side} m"}), 3 * 120 / side, 2.4
    both = 1 / (1 / whole + 1 / crack)
    support_first = outcome["p_delta.model_1.alpha_1"] > 0.5
    for model, springs in enumerate(
        [(whole, 1e12), (both, 1e12) if support_first else (whole, crack), (both, crack)], start=1
    ):
        share, deflection = stiffness_solution(*springs, "uniform")
        ours = [outcome[f"p_delta.model_{model}.{name}"] for name in ("alpha_1", "alpha_2", "factor")]
        assert ours == pytest.approx([share, stiffness_solution(*springs, "point")[0], deflection * 48 / 5])


def test_with_long_side_spans_the_span_cracks_first():
    outcome = cable({"external_cable.side_span": "80 m"})
    assert outcome["p_delta.span_decompression.deflection"] < outcome["p_delta.support_decompression.deflection"]
    for place in ("span", "support"):
        assert outcome[f"p_delta.{place}_decompression.{place}_first_order"] == pytest.approx(500 * 5.471 * TF)


def test_the_cable_ends_the_example():
    assert "cable reaches" in ending(solved("external-cable"))
    assert solved("external-cable")["p_delta.ultimate.deflection"] == 1.875


def test_the_span_moment_turning_negative_ends_the_path():
    outcome = cable({"girder.concrete.modulus": "1.4e6 tf/m2"})
    assert "span moment" in ending(outcome)
    assert outcome["p_delta.ultimate.span_moment"] == pytest.approx(0, abs=1e-3)


def test_the_support_moment_turning_negative_ends_the_path():
    """With a shape whose top decompresses at once, the support has little first-order moment in hand."""
    section = {"properties": {"area": "9.069 m2", "inertia": "5.946 m4", "centroid": "0.3 m", "depth": "9 m"}}
    outcome = cable(
        {
            "girder.section": section,
            "external_cable.cracked_stiffness_ratio": 0.3,
            "external_cable.deflection_at_ultimate": "6 m",
            "girder.concrete.modulus": "1.1e6 tf/m2",
        }
    )
    assert "support moment" in ending(outcome)
    assert outcome["p_delta.ultimate.support_moment"] < 0 < outcome["p_delta.ultimate.span_moment"]


def test_p_delta_above_the_first_order_moment_ends_the_path_at_span_decompression():
    outcome = cable({"girder.concrete.modulus": "0.3e6 tf/m2"})
    assert "exceeds" in ending(outcome)
    assert outcome["p_delta.ultimate.deflection"] == outcome["p_delta.span_decompression.deflection"]
    assert "p_delta.load_factor" in outcome.failed


@pytest.mark.parametrize("place", ["support", "span"])
def test_a_section_s_capacity_ends_the_path(place):
    outcome = calculate(example("external-cable", {f"external_cable.moment_capacity.{place}": "9000 tf*m"}))
    assert "capacity" in ending(outcome)
    assert outcome[f"p_delta.ultimate.{place}_first_order"] == pytest.approx(9000 * TF)
    assert outcome.verdict == "ok"


def test_without_capacities_the_run_is_incomplete():
    outcome = cable({})
    assert (outcome.verdict, set(outcome.unchecked)) == (
        "incomplete",
        {"p_delta.support_strength", "p_delta.span_strength"},
    )


def test_with_a_shape_each_place_uses_its_own_tension_edge():
    outcome = cable({"girder.section": {"kind": "tee", "unit": "m", "widths": [[0, 3], [1.8, 3], [1.8, 9], [2.2, 9]]}})
    centroid = (5.4 * 0.9 + 3.6 * 2.0) / 9
    ratio = outcome["p_delta.support_decompression_moment"] / outcome["p_delta.span_decompression_moment"]
    assert ratio == pytest.approx(centroid / (2.2 - centroid))


def test_an_unbalanced_cable_is_warned_of_and_surplus_lift_is_checked():
    assert not any("balance" in warning for warning in solved("external-cable").warnings)
    outcome = cable({"external_cable.initial_force": "6200 tf"})
    assert "balance" in outcome.warnings[0]
    assert "p_delta.reverse" in outcome.failed


@pytest.mark.parametrize(
    ("changes", "key"),
    [
        ({"external_cable.initial_force": "6600 tf"}, "external_cable.initial_force"),
        ({"external_cable.deflection_at_ultimate": "0.5 m"}, "external_cable.deflection_at_ultimate"),
        ({"loads.0.uniform": None, "loads.0.point": {"force": "10 tf", "x": "60 m"}}, "loads[1]"),
    ],
)
def test_what_has_no_meaning_is_refused(changes, key):
    assert [problem.key for problem in refusal(example("external-cable", changes))] == [key]


def test_an_axial_stress_that_leaves_little_for_bending_is_warned_of():
    stress = solved("external-cable").checks["p_delta.compression"].demand.shown
    assert not any("at an edge" in text for text in solved("external-cable").warnings)
    basis = {"extends": "jshb-2012", "compression_service_flanged": f"{1.5 * stress} N/mm2"}
    assert any("at an edge" in text for text in calculate(example("external-cable", {"basis": basis})).warnings)
