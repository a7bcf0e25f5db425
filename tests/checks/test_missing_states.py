"""A state or a figure that the calculation does not have never passes."""

from checker.resources import PROJECTS
from tests.support import calculate, example, refusal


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
