"""The chapter of the cross beams is no black box, in the less usual designs too."""

import pytest

from checker.sheet.chapter import Figure, Heading, Table
from checker.sheet.figure import Arrow, Circle
from checker.sheet.value import Value
from tests.checks.cross_beams import END, INNER, STRAND, designed
from tests.checks.test_cross_beams import BARS
from tests.printed import assert_lines_recompute, assert_numbers_have_origins, assert_tables_add_up
from tests.support import calculate

DESIGNS = {
    "skew, with two kinds of tendon and no stirrups at the ends": {
        "basis": "jshb-2017",
        "bridge.skew": "75 deg",
        "bridge.torsion_constant": "from_shape",
        "girder.infill.strength": "36 N/mm2",
        f"{INNER}.tendons.1.jacking": {"force": "380 kN"},
        f"{END}.stirrups": None,
    },
    "class II under a slab without tendons, and end beams with bars alone": {
        "bridge.slab": None,
        f"{INNER}.tendons": [{**STRAND, "count": 3, "below_top": "600 mm"}],
        f"{INNER}.pc_class": "II",
        f"{INNER}.rebars": BARS,
        f"{END}.tendons": [],
        f"{END}.rebars": BARS,
    },
}


@pytest.mark.parametrize("name", DESIGNS)
def test_every_line_can_be_redone_and_the_drawings_have_the_steel_and_the_wheels(name):
    outcome = calculate(designed(DESIGNS[name]))
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)
    assert_tables_add_up(outcome)
    chapter = next(each for each in outcome.sheet.chapters if each.id == "cross_beams")
    heads = [block.text.plain("en") for block in chapter.blocks if isinstance(block, Heading) and block.level == 2]
    assert heads[1:3] == ["End cross beams (Cross beam 1, Cross beam 3)", "Intermediate cross beams (Cross beam 2)"]
    for table in (block for block in chapter.blocks if isinstance(block, Table) and not block.mixed):
        cells = {(at, cell.unit) for row in table.rows() for at, cell in enumerate(row) if isinstance(cell, Value)}
        assert len(cells) == len(dict(cells)), f"a column has two units: {table.caption.plain('en')}"
    elevation, section, *_ = (block.panels()[0] for block in chapter.blocks if isinstance(block, Figure))
    assert any(isinstance(item, Arrow) for item in elevation.items)
    assert sum(isinstance(item, Circle) for item in section.items) == (4 if "skew" in name else 8)
