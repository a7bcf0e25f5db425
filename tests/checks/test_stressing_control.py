"""What the site is told, and where the tendons stand in the book."""

from functools import cache
from math import exp

import pytest

from checker.sheet.chapter import Figure, Paragraph, Table
from checker.sheet.figure import Line, Points
from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.support import ONE_TENDON, calculate, changed, refusal, solved

SITE = {"jack_area": "300 cm2", "jack_loss": "4 %", "mu_limits": [0.1, 0.5], "elongation_tolerance": "5 %"}
AREA, FORCE = 12 * 98.71, 1300 * 12 * 98.71


def blocks(outcome, chapter_id, kind, words=""):
    chapter = next(each for each in outcome.sheet.chapters if each.id == chapter_id)
    found = [block for block in chapter.blocks if isinstance(block, kind)]
    return [block for block in found if words in (block.text if kind is Paragraph else block.caption).plain("en")]


@cache
def controlled():
    return calculate(changed(ONE_TENDON, {"tendons.0.stressing": SITE}))


def test_gauge_pressure_and_limits_follow_from_the_input():
    outcome = controlled()
    assert outcome["tendon.T.gauge_pressure"] == pytest.approx(FORCE * 1.04 / 30000)
    assert outcome["tendon.T.greatest_pressure"] == pytest.approx(0.9 * 156e3 * 12 * 1.04 / 30000)
    assert outcome["tendon.T.left.least_elongation"] == pytest.approx(0.95 * outcome["tendon.T.left.elongation"])
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)


def test_the_stop_line_gives_the_design_force_at_the_middle_whatever_the_friction():
    (table,) = blocks(controlled(), "control", Table, "stopping point")
    rows = {float(row[1]): [float(cell) for cell in row[5:9]] for row in table.rows()}
    assert list(rows) == [0, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6]
    for mu, (elongation, force, _, stop) in rows.items():
        wobble = 0.004e-3 * mu / 0.3
        length = (1 - exp(-wobble * 1e4)) / wobble if mu else 1e4
        assert elongation == pytest.approx(FORCE * length / (2e5 * AREA))
        assert force * exp(-wobble * 5e3) == pytest.approx(FORCE * exp(-0.02))
        assert stop == pytest.approx(elongation * force / FORCE)


def test_the_chart_draws_only_the_limits_that_were_given():
    def limits(outcome):
        (plot,) = blocks(outcome, "control", Figure)[0].panels()
        lines = [item for item in plot.items if isinstance(item, Line) and item.label]
        target = next(item for item in plot.items if isinstance(item, Points))
        return sum("Control limit" in line.label.plain("en") for line in lines), target.y[0]

    assert limits(controlled()) == (4, pytest.approx(controlled()["tendon.T.gauge_pressure"]))
    bare = calculate(ONE_TENDON)
    assert limits(bare) == (0, pytest.approx(FORCE / 1e3))
    assert blocks(bare, "control", Paragraph, "No control limits are given for T")
    assert bare.verdict == controlled().verdict == "ok"


def test_each_tendon_that_differs_has_a_chart_and_each_end_that_differs_a_panel():
    one = ONE_TENDON["tendons"][0] | {"jacking": {"stress": "1300 N/mm2", "ends": "both"}}
    others = [{"id": "U"}, {"id": "V", "anchor_set": ["8 mm", "4 mm"]}, {"id": "W", "stressing": SITE}]
    charts = blocks(calculate(ONE_TENDON | {"tendons": [one, *(one | each for each in others)]}), "control", Figure)
    drawn = {
        chart.caption.plain("en").removeprefix("Stressing control chart, "): len(chart.panels()) for chart in charts
    }
    assert drawn == {"T, U": 1, "V": 2, "W": 1}


@pytest.mark.parametrize(
    "site", [{"mu_limits": [0.5, 0.1]}, {"jack_loss": "4 %"}, {"jack_area": "300"}, {"elongation_tolerance": 5}]
)
def test_a_slip_in_the_sites_figures_is_refused(site):
    assert refusal(changed(ONE_TENDON, {"tendons.0.stressing": site}))


def test_a_girders_tendon_verdicts_and_their_working_need_no_annex():
    outcome = solved("tee")
    chapter = next(each for each in outcome.sheet.chapters if each.id == "prestress")
    assert {key for key in outcome.checks if key.startswith("tendon.")} <= {
        getattr(b, "id", "") for b in chapter.blocks
    }
    governing = max(("C1", "C2", "C3", "C4"), key=lambda name: outcome[f"tendon.{name}.peak_stress"])
    assert f"tendon.{governing}.left.force_after_set" in {value.id for value in chapter.worked()}
    assert len(blocks(outcome, "stressing", Figure, "control chart")) == 4
    assert blocks(outcome, "papers", Table, "Ban's method")
