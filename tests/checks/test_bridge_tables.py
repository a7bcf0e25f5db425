"""What a bridge's book prints of the girders that it does not work in full."""

from functools import cache

from checker.book.summary import governing_checks
from checker.sheet.chapter import Table
from checker.sheet.value import Value
from checker.sheet.verdict import Check, by_ratio
from tests.checks.bridges import small
from tests.support import calculate


@cache
def symmetric():
    roadway = {"from": "-2.2 m", "to": "2.2 m"}
    return calculate(small({"bridge.girders": {"count": 4, "spacing": "1.8 m"}, "bridge.roadway": roadway})).sheet


def blocks(kind):
    return [block for chapter in symmetric().chapters for block in chapter.blocks if isinstance(block, kind)]


def rows_of(caption):
    (table,) = (table for table in blocks(Table) if table.caption.plain("en").startswith(caption))
    return [row for row in table.rows() if len(row) > 1]


def test_mirror_girders_share_a_row_and_keep_their_own_verdicts():
    assert {row[0].plain("en") for row in rows_of("Moments of all girders")} == {"G1, G4", "G2, G3"}
    flexure = [check for check in blocks(Check) if check.id.endswith("ultimate.flexure")]
    assert any(check.place.plain("en").startswith(("G1, G4", "G2, G3")) for check in flexure)
    ids = sorted(check.id for check in symmetric().checks if check.id.endswith("ultimate.flexure"))
    assert ids == [f"G{number}.ultimate.flexure" for number in (1, 2, 3, 4)]


def test_the_summary_keeps_the_worst_of_every_kind_of_check():
    listed = {row.id for row in governing_checks(symmetric()) if isinstance(row, Check)}
    for name in {check.name.both() for check in symmetric().checks}:
        assert by_ratio(check for check in symmetric().checks if check.name.both() == name)[0].id in listed


def test_a_stress_verdict_of_another_girder_follows_from_the_table_of_actions():
    rows = [[float(cell) for cell in row if isinstance(cell, Value)] for row in rows_of("Stress of each action")]
    worked = next(check.id[:2] for check in blocks(Check))
    others = [c for c in blocks(Check) if c.id[:2] != worked and c.id.endswith("stress.permanent.compression")]
    assert others and all(any(abs(n - float(check.demand)) < 0.01 for row in rows for n in row) for check in others)
