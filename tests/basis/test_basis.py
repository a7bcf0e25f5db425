import pytest

from checker.basis.catalogue import catalogue
from checker.basis.design_basis import basis_from_file, built_in
from checker.basis.entries import ENTRIES, LIMIT_STATE
from checker.basis.shipped import BUILT_IN, built_in_text
from checker.reading.document import parse_yaml
from checker.reading.files import Files
from tests.support import calculate, example, refusal, solved

GIVEN_MATERIALS = {
    "girder.concrete.modulus": "31 GPa",
    "girder.concrete.unit_weight": "24.5 kN/m3",
    "tendons.*.steel.modulus": "200 GPa",
    "tendons.*.steel.relaxation": "1.5 %",
    "loads.3": {"id": "traffic", "category": "live", "uniform": "16 kN/m"},
}


@pytest.mark.parametrize("name", BUILT_IN)
def test_every_shipped_figure_says_how_it_is_known(name):
    basis = built_in(name)
    for entry in (*basis.entries.values(), *basis.ultimate_combinations):
        assert entry.status in "QSR" and entry.origin
    assert basis.confirmed_by is None


def test_the_partial_factor_basis_is_blank_and_names_every_entry():
    keys = set(parse_yaml(built_in_text("partial-factor").encode(), "").data)
    assert built_in("partial-factor").entries == {}
    assert set(ENTRIES) - keys == {"concrete_factor", "steel_factor", *LIMIT_STATE}


def test_a_blank_basis_passes_nothing_that_needs_it():
    outcome = calculate(example("tee", {"basis": "partial-factor", **GIVEN_MATERIALS}))
    assert outcome.verdict == "incomplete"
    by_maker = {f"anchor.{rule}" for rule in ("plate", "edge_distance", "spacing", "strength")}
    assert set(outcome.checks) == {"pc_class.steel_force", "deflection.live", "detailing.duct_area", *by_maker}
    assert "compression_service_flanged" in outcome.unchecked["stress.service.compression"]


def test_jsce_1978_checks_what_miyazaki_quotes():
    outcome = calculate(example("tee", {"basis": "jsce-1978", **GIVEN_MATERIALS}))
    assert float(outcome.checks["stress.service.compression"].limit) == pytest.approx(
        0.0980665 * (140 + 20 * (40 / 0.0980665 - 400) / 100)
    )
    assert outcome["moment.mid.ultimate"] == pytest.approx(
        1.4 * outcome["moment.mid.permanent"] + 1.6 * outcome["moment.mid.live"]
    )
    assert {"stress.transfer.compression", "ultimate.flexure", "shear.resistance"} <= set(outcome.unchecked)


def test_a_table_is_interpolated_and_never_extrapolated():
    between = calculate(
        example("tee", {"girder.concrete.strength": "45 MPa", "girder.concrete.strength_at_transfer": "35 MPa"})
    )
    assert [
        between[key] for key in ("basis.compression_service_flanged", "girder.modulus", "girder.modulus_at_transfer")
    ] == pytest.approx([15, 32e3, 29.5e3])
    beyond = calculate(example("tee", {"girder.concrete.strength": "70 MPa", "girder.concrete.modulus": "37 GPa"}))
    assert "does not reach 70" in beyond.unchecked["stress.service.compression"]


def test_a_project_overrides_an_entry_and_the_book_says_whose_it_is():
    outcome = calculate(
        example(
            "tee", {"basis": {"extends": "jshb-2012", "tension_service": "0.01 MPa", "confirmed_by": "the checker"}}
        )
    )
    assert "stress.service.tension" in outcome.failed
    assert outcome.values["basis.tension_service"].source.plain("en") == "Entered by the user; confirmed by the checker"
    assert "the checker" in outcome.sheet.remarks[0].plain("en")
    assert "has not been checked" in solved("tee").sheet.remarks[0].plain("en")


def test_a_confirmation_does_not_cover_later_overrides():
    files = {"office.yaml": "extends: jshb-2012\nconfirmed_by: the checker\n"}
    assert "the checker" in calculate(example("tendons", {"basis": "office.yaml"}), files).sheet.remarks[0].plain("en")
    laid_over = {"extends": "office.yaml", "friction_mu": 0.25}
    assert "has not been checked" in calculate(example("tendons", {"basis": laid_over}), files).sheet.remarks[0].plain(
        "en"
    )


def test_a_resolved_basis_reads_back_the_same():
    basis = solved("showcase").calculation.source.basis
    again = basis_from_file(basis.as_yaml().encode(), "basis.yaml", Files({}))
    assert (again.entries, again.ultimate_combinations, again.title) == (
        basis.entries,
        basis.ultimate_combinations,
        basis.title,
    )


@pytest.mark.parametrize(
    ("basis", "words"),
    [
        ({"extends": "jshb-2012", "tension_servce": "1 MPa"}, "Did you mean tension_service"),
        ({"extends": "jshb-2012", "tension_service": 1.5}, "no unit"),
        ({"tension_service": "1 MPa"}, "extends is required"),
        ("loop.yaml", "circle"),
    ],
)
def test_refusals(basis, words):
    assert words in refusal(example("tendons", {"basis": basis}), {"loop.yaml": "extends: loop.yaml"})[0].message.plain(
        "en"
    )


def test_strength_is_load_over_area_unless_it_is_given():
    assert solved("tendons")["tendon.T1.tensile_strength"] == pytest.approx(183e3 / 98.71)
    assert (
        calculate(example("tendons", {"tendons.0.steel.tensile_strength": "1850 MPa"}))["tendon.T1.tensile_strength"]
        == 1850
    )
    assert all(1650 < strand.breaking_load / strand.area < 2450 for strand in catalogue().strands)
