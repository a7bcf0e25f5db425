"""Ways in which a basis laid over jshb-2017, or its sheet, could ease a check in silence."""

import pytest

from checker.reading.problems import InputError
from tests.basis.sheets import blank, fill, read
from tests.support import ONE_TENDON, calculate, changed, example

LIMIT = "tension_variable 40 N/mm²"
USUAL = {"dead": 1.05, "live": 1.25}


def over_2017(name, changes=None, **entries):
    return calculate(example(name, {"basis": {"extends": "jshb-2017", **entries}, **(changes or {})}))


@pytest.mark.parametrize(
    ("entries", "doubted"),
    [
        ({"shear_depth_effect": 1.4, "shear_steel_effect": 1.5}, {"shear_depth_effect"}),  # pt is over 1 % here
        ({"shear_depth_effect": {"table": [["300 mm", 1.4], ["10 m", 0.5]]}}, {"shear_depth_effect"}),
        ({"shear_depth_effect": 0.9, "shear_steel_effect": 2}, {"shear_steel_effect"}),
    ],
)
def test_a_table_that_is_read_along_the_girder_is_held_against_ours_wherever_it_is_read(entries, doubted):
    assert set(over_2017("tee-2017", **entries).doubts) == {f"doubt.basis.{name}" for name in doubted}


def test_a_factor_on_prestress_does_not_pass_a_failing_girder_in_silence():
    wider, raised = {"loads.3.lane.width": "1.68 m"}, USUAL | {"prestress": 1.05}
    outcome = over_2017("tee-2017", wider, ultimate_combinations=[raised])
    assert not outcome.failed and "1.05 in place of 1" in outcome.doubts["doubt.basis.ultimate_combinations"]
    both = over_2017("tee-2017", wider, ultimate_combinations=[raised, USUAL])
    assert "stress.factored_variable.tension" in both.failed and not both.doubts


def test_a_greater_factor_on_secondary_forces_is_a_doubt():
    assert set(over_2017("three-span", secondary_factor=1.5).doubts) == {"doubt.basis.secondary_factor"}


def test_an_entry_that_only_limit_states_use_is_not_ignored_in_silence():
    outcome = calculate(changed(ONE_TENDON, {"basis": {"extends": "jshb-2012", "strand_modulus": "195 GPa"}}))
    assert "strand_modulus" in outcome.doubts["doubt.basis.unused"]


def with_clause(text):
    return read(fill(blank("jshb-2017", "tension_variable"), {LIMIT: {"clause": text, "tick": "○"}}))


@pytest.mark.parametrize("text", ["2.5 N/mm2", "2.0", "２．５０５"])
def test_a_figure_typed_under_the_clause_confirms_nothing(text):
    with pytest.raises(InputError) as error:
        with_clause(text)
    assert "looks like a figure" in error.value.problems[0].message.plain("en")


@pytest.mark.parametrize(("text", "noted"), [("2.5", True), ("5.6", False), ("III 2.5", False), ("2.5.1", False)])
def test_a_clause_that_may_be_a_figure_is_pointed_out(text, noted):
    result = with_clause(text)
    assert list(result.basis.confirmed) == ["tension_variable"]
    assert any("looks like a figure" in line.plain("en") for line in result.account) == noted
