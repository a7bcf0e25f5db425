"""A wrong OK cannot be constructed."""

import math

import pytest

from checker import checks
from checker.calculation import run
from checker.project.reader import read_project
from checker.resources import PROJECTS
from checker.sheet.expr import maximum, minimum
from checker.sheet.record import Sheet
from checker.sheet.verdict import Check
from checker.wording import as_words
from tests.support import calculate, example, solved

SCOPE = Sheet().scope("test", "sheet").scratch()


def check(demand, relation, limit, **more):
    demand, limit = (SCOPE.found("place", "v", number, "N/mm2", None) for number in (demand, limit))
    return Check("id", as_words("name"), demand, relation, limit, **more)


@pytest.mark.parametrize("bad", [math.nan, math.inf, -math.inf])
@pytest.mark.parametrize("relation", ["<=", ">="])
def test_what_is_not_a_number_never_passes(bad, relation):
    for made in (check(bad, relation, 1), check(1, relation, bad)):
        assert made.verdict == "incomplete"
        assert made.reason.plain("en")


@pytest.mark.parametrize(
    ("demand", "relation", "limit", "verdict"),
    [(0, ">=", 0, "ok"), (-1e-9, ">=", 0, "ng"), (-1, ">=", -1.5, "ok"), (-2, ">=", -1.5, "ng"), (-5, "<=", -6, "ng")],
)
def test_limits_may_be_zero_or_negative(demand, relation, limit, verdict):
    assert check(demand, relation, limit).verdict == verdict


def test_a_narrow_failure_prints_as_a_failure():
    narrow = check(18.00002, "<=", 18)
    assert narrow.verdict == "ng"
    assert narrow.printed() == ("18.00002", "18.00000")
    assert narrow.printed_ratio() == "1.01"


def test_doubt_takes_away_a_pass_but_not_a_failure():
    doubt = as_words("a lower bound")
    assert check(1, "<=", 2, doubt=doubt).verdict == "incomplete"
    assert check(3, "<=", 2, doubt=doubt).verdict == "ng"


@pytest.mark.parametrize("function", [minimum, maximum])
def test_a_missing_value_is_not_hidden_by_min_or_max(function):
    missing = SCOPE.missing("place", "a", "", as_words("nobody gave it"))
    assert SCOPE.formula("place", "b", function(1, missing, 2), "").why_unknown().plain("en") == "nobody gave it"


def test_a_sheet_with_no_check_is_not_ok():
    assert Sheet().verdict == "incomplete"


def test_a_fault_in_a_check_ends_as_not_checked(monkeypatch):
    monkeypatch.setitem(checks.CHECKS, "girder", lambda run: 1 / 0)
    sheet = run(read_project(PROJECTS / "tee.yaml")).sheet
    assert sheet.verdict == "incomplete"
    assert "ZeroDivisionError" in sheet.not_checked[0].reason.plain("en")


def test_an_override_reaches_all_that_follows_and_the_solvers():
    as_input = calculate(example("tee", {"tendons.0.friction.mu": 0.45}))
    overridden = calculate(example("tee"), overrides={"tendon.C1.mu": 0.45})
    assert overridden.numbers() == pytest.approx(as_input.numbers())
    assert overridden["tendon.C1.left.set_length"] < solved("tee")["tendon.C1.left.set_length"] - 1
    assert any("tendon.C1.mu" in warning for warning in overridden.warnings)


def test_an_override_at_a_station_leaves_the_other_stations():
    plain, overridden = solved("tee"), calculate(example("tee"), overrides={"moment.quarter.live": "200 tf*m"})
    assert overridden["moment.quarter.live"] == pytest.approx(1961.33)
    assert overridden["stress.quarter.service.bottom"] < plain["stress.quarter.service.bottom"] - 1
    assert overridden["stress.mid.service.bottom"] == plain["stress.mid.service.bottom"]


def test_a_value_knows_what_it_came_from():
    effective = solved("tee").values["prestress.mid.effective"]
    assert [value.id.rpartition(".")[2] for value in effective.inputs] == [
        "initial",
        "creep_shrinkage_loss",
        "relaxation_loss",
    ]
    assert {"tendon.C1.mu", "girder.creep", "girder.span"} <= {value.id for value in effective.ancestry()}
