import pytest

from checker.calculator import calculate
from checker.project.reader import read_edited
from checker.review.catalogue import is_compared
from checker.sheet.scope import Ledger
from tests.support import solved


@pytest.mark.parametrize("name", ["tee", "composite", "three-span", "preflex", "pretensioned", "tee-2017"])
def test_a_draft_gives_the_figures_of_the_form(name):
    source = solved(name).calculation.source
    draft = calculate(read_edited(source, source.document.data), Ledger(draft=True)).ledger.by_id()
    compared = {key for key, value in solved(name).values.items() if is_compared(value.key)}
    wanted = {key: x for key, x in solved(name).numbers().items() if key in compared and ".required." not in key}
    assert {key: float(draft[key].shown) for key in wanted} == pytest.approx(wanted, rel=1e-4, abs=1e-9)


def test_a_draft_of_a_bridge_may_keep_to_some_girders():
    ours = solved("slab-bridge")
    draft = calculate(ours.calculation.source, Ledger(draft=True, girders=frozenset({"G2"}))).ledger.by_id()
    assert draft["G2.stress.mid.service.bottom"].shown == pytest.approx(ours["G2.stress.mid.service.bottom"], rel=1e-4)
    assert "G1.stress.mid.service.bottom" not in draft
