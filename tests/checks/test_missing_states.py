"""A state or a figure that the calculation does not have never passes."""

import pytest
import yaml

from checker import calculator
from checker.basis.design_basis import built_in
from checker.calculation import Calculation
from checker.resources import PROJECTS
from checker.sheet.scope import Ledger
from checker.sheet.table import Ruling, Table
from tests.support import Outcome, calculate, example, read, refusal


def test_an_infill_has_no_verdict_where_the_girder_cracks():
    infill = {"width": "300 mm", "thickness": "150 mm", "strength": "30 N/mm2"}
    outcome = calculate(example("class-iii", {"girder.infill": infill}))
    assert "cracks" in outcome.unchecked["stress.service.infill_compression"]


def test_anchored_steel_without_a_yield_strength_does_not_pass_on_its_breaking_load():
    data = example("anchorage")
    steel = {"area": "138.7 mm2", "modulus": "195 kN/mm2", "tensile_strength": "1880 N/mm2"}
    first = data["anchorages"][0] | {"steel": steel}
    outcome = calculate(data | {"anchorages": [first]})
    assert "yield_strength" in outcome.unchecked[f"anchorage.{first['id']}.tendon"]


TABLE = (PROJECTS / "showcase-live.csv").read_text(encoding="utf-8-sig")


def test_a_least_moment_at_the_foot_that_no_row_has_is_refused():
    (problem,) = refusal(example("showcase"), {"showcase-live.csv": f"{TABLE}Min,-500,,\n"})
    assert "-500" in problem.message.plain("en")


def test_each_doubtful_note_of_a_table_has_its_own_doubt():
    notes = "注: 衝撃を含まない\n注: 単位幅当たり\n"
    doubts = calculate(example("showcase"), {"showcase-live.csv": notes + TABLE}).doubts
    assert len([key for key in doubts if ".note" in key]) == 2


def test_the_joint_of_a_continuous_deck_is_checked_at_opening_too():
    """Creep then has not yet added its secondary shear, which relieves the joint on one side of the pier."""
    changes = {"girder.span": None, "girder.spans": ["16 m", "16 m"], "stations": {"near": "14 m", "end": "2 m"}}
    outcome = calculate(example("composite", changes))
    at_opening = []
    for station in ("near", "end"):
        shear = {name: outcome[f"shear.{station}.{name}"] for name in ("superimposed", "live", "live_reverse")}
        crept = sum(outcome[f"shear.{station}.secondary_{cause}_2"] for cause in ("creep", "shrinkage"))
        early, late = (
            max(abs(shear["superimposed"] + added + shear[live]) for live in ("live", "live_reverse"))
            for added in (0, crept)
        )
        assert outcome[f"detailing.{station}.interface.service.shear"] == pytest.approx(max(early, late))
        at_opening.append(early > late)
    assert any(at_opening)


def test_a_moment_that_is_not_a_number_does_not_pass_as_no_moment():
    source = read(example("three-span"))
    unknown = Ledger(frozenset({"moment.P1.permanent", "moment.P1.dead"}), lambda *_: float("nan"))
    outcome = Outcome(Calculation(source, calculator.calculate(source, unknown)))
    assert {"ultimate.hogging", "pc_class.hogging.steel_force"} <= outcome.unchecked.keys()
    assert outcome.coverage["ductility"] == "not_covered"


def test_a_deck_on_a_precast_girder_never_takes_the_precast_spacing():
    basis = {key: entry for key, entry in built_in("jshb-2012").written.items() if key != "clear_spacing"}
    data = example("composite", {"girder.precast": True, "basis": "own.yaml"})
    outcome = calculate(data, {"own.yaml": yaml.safe_dump(basis, allow_unicode=True)})
    assert "clear_spacing" in outcome.unchecked["detailing.fit.deck_rebars"]


def test_no_row_reads_ok_beside_an_open_doubt():
    """Class III that cracks under permanent load has no long-term analysis, and so no verdict that rests on it."""
    outcome = calculate(example("class-iii", {"loads.0.uniform": "30 kN/m", "stations": {"end": "1 m"}}))
    (chapter,) = (chapter for chapter in outcome.sheet.chapters if chapter.id == "tension_rebars")
    table = next(
        block for block in chapter.blocks if isinstance(block, Table) and "Steel required" in block.caption.both()
    )
    verdicts = [cell.verdict for row in table.rows() for cell in row if isinstance(cell, Ruling)]
    assert verdicts and "ok" not in verdicts


def test_an_asymmetric_casing_has_no_verdict_on_its_tension():
    casing = {"unit": "mm", "polygon": [[-300, 0], [500, 0], [300, 250], [-300, 250]]}
    assert "symmetric" in calculate(example("preflex", {"girder.section": casing})).unchecked["stress.later.tension"]
