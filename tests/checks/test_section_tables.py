"""What the tables of stresses, flexure and shear must show."""

import pytest

from checker.sheet.chapter import Table
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from tests.support import calculate, example, solved


def rows_of(outcome, words):
    tables = (block for chapter in outcome.sheet.chapters for block in chapter.blocks if isinstance(block, Table))
    return [row for table in tables if words in table.caption.plain("en") for row in table.grid()]


def row_of(outcome, words, label):
    return next(row for row in rows_of(outcome, words) if label in row[0].plain("en"))


def test_without_the_rebars_restraint_what_is_left_is_the_loss_of_the_tendons():
    outcome = solved("tee")
    tendons = [f"mid.tendon.C{number}" for number in range(1, 5)]
    lost = [12 * 98.71 * outcome[f"prestress.{tendon}.creep_shrinkage_loss"] for tendon in tendons]
    area, centroid, inertia = (
        float(outcome.values[f"section.mid.concrete.{key}"]) for key in ("area", "centroid", "inertia")
    )
    moment = sum(force * (centroid - level) for force, level in zip(lost, (330, 220, 110, 110), strict=True))
    assert outcome["stress.mid.by_long_term_1.bottom"] == pytest.approx(-sum(lost) / area - moment * centroid / inertia)
    assert row_of(outcome, "added up", "Restraint by the rebars")


def test_a_tension_that_another_rule_deals_with_is_not_marked_ok():
    cells = row_of(solved("class-iii"), "added up", "In service")
    cracked = next(
        n for n, cell in enumerate(cells) if isinstance(cell, Value) and cell.id == "stress.mid.service.bottom"
    )
    assert float(cells[cracked]) < -1.5 and cells[cracked + 1].plain("en") == "see note"


def test_a_failing_place_is_in_the_table_with_its_verdict():
    outcome = calculate(example("tee", {"tendons.*.profile.parabola": {"ends": "110 mm", "middle": "110 mm"}}))
    cells = row_of(outcome, "added up", "At transfer")
    assert any(cell is outcome.checks["stress.transfer.tension"].demand for cell in cells)
    assert "ng" in {cell.verdict for cell in cells if isinstance(cell, Ruling)}


@pytest.mark.parametrize("name", ["tee", "tee-2017"])
def test_the_stirrups_required_just_carry_the_shear(name):
    place = solved(name).checks["shear.resistance"].demand.place.name
    needed = solved(name)[f"shear.{place}.required_stirrups"]
    stirrups = {"area": f"{needed / 8} mm2", "spacing": "125 mm", "grade": "SD345"}
    assert calculate(example(name, {"girder.stirrups": stirrups})).checks["shear.resistance"].ratio == pytest.approx(1)


def test_a_row_of_strands_that_live_load_relieves_is_checked_without_it():
    outcome = solved("pretensioned")
    assert outcome["prestress.mid.tendon.R5.service"] == outcome["steel.mid.permanent.tendon.R5.present"]


def test_a_shear_row_says_its_side_and_whether_it_is_checked():
    rows = rows_of(solved("three-span"), "stirrups required")
    pier = next(row for row in rows if row[0].plain("en").startswith("P1"))
    assert "just right" in pier[0].plain("en") and pier[-1].plain("en") == "n/a"
    assert len({row[0].plain("en") for row in rows}) == len(rows)


def test_a_reversed_row_is_marked_and_adds_up():
    light = {"loads.2.uniform": "0.5 kN/m", "loads.3.lane.width": "0.1 m", "tendons.*.profile.parabola.ends": "1600 mm"}
    outcome = calculate(example("tee", light))
    _, _, concrete, stirrups, prestress, resistance, *_ = row_of(outcome, "stirrups required", "reversed")
    assert float(prestress) < 0
    assert float(concrete) + float(stirrups) + float(prestress) == pytest.approx(float(resistance))


def test_a_stress_block_that_reaches_the_web_is_worked_by_parts():
    outcome = calculate(example("tee", {"girder.section.top_width": 940, "girder.section.top_thickness": 150}))
    *parts, whole = rows_of(outcome, "within the stress block")
    assert len(parts) == 3
    assert sum(float(row[4]) for row in parts) == pytest.approx(float(whole[4]))
    assert sum(float(row[4]) * float(row[5]) for row in parts) == pytest.approx(float(whole[4]) * float(whole[5]))
    assert outcome["ultimate.mid.safety"] == pytest.approx(
        outcome["ultimate.mid.resistance"] / outcome["moment.mid.ultimate"]
    )
