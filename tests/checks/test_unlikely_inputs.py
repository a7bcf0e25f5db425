"""Strands, ages and bars that are possible, and more likely a slip."""

from math import hypot

import pytest

from tests.checks.test_bridge import assert_the_book_holds
from tests.checks.test_detailing import bars, drawn, stirrups
from tests.checks.test_strand_detailing import row, slab
from tests.support import calculate, example

CREEP, SHRINKAGE = (f"doubt.girder.deck.girder_{name}_done" for name in ("creep", "shrinkage"))


def warned(outcome, words):
    return [warning for warning in outcome.warnings if words in warning]


def harped(name, run, end=350):
    return row(name, 2, 0, profile=drawn((0, end), (run, end - 300), (20600 - run, end - 300), (20600, end)))


def sleeved(name, count, y, debonded="2 m"):
    return row(name, count, y, pretensioned={"bed_loss": "20 N/mm2", "debonded": debonded})


@pytest.mark.parametrize(("run", "steep"), [(1800, False), (1790, True)])
def test_a_harp_steeper_than_one_in_six_is_warned_of(run, steep):
    assert bool(warned(slab({"tendons.1": harped("H", run)}), "harp of H")) == steep


def test_the_hold_down_force_is_worked_for_each_row_and_for_the_rows_together():
    outcome = slab({"tendons": [row("R1", 6, 50), harped("H", 6000), harped("K", 6000, end=420)]})
    each = 1200 * 138.7 / 1e3 * 300 / hypot(300, 6000)
    for kink in (1, 2):
        assert outcome[f"tendon.H.hold_down.{kink}.per_strand"] == pytest.approx(each)
        assert outcome[f"tendon.K.hold_down.{kink}.force"] == pytest.approx(2 * each)
    assert outcome["detailing.hold_down.force"] == pytest.approx(4 * each)
    assert_the_book_holds(outcome)


def test_one_harp_point_that_misses_the_middle_by_rounding_takes_the_whole_force():
    outcome = slab({"tendons.1.profile": drawn((0, 350), (10299.9, 50)) | {"symmetric": True}})
    each = 1200 * 138.7 / 1e3 * 300 / hypot(300, 10300)
    assert outcome["tendon.R2.hold_down.1.per_strand"] == pytest.approx(2 * each, rel=1e-4)


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([row("A", 4, 50), sleeved("B", 4, 50)], []),
        ([row("A", 3, 50), sleeved("B", 4, 52), row("C", 4, 300)], ["At both ends, 4 of the 7 strands at y = 50 mm"]),
        (
            [row("A", 2, 300), sleeved("B", 4, 50, ["0 m", "2 m"])],
            ["At the right end, 4 of all 6 strands", "At the right end, 4 of the 4 strands"],
        ),
    ],
)
def test_over_half_of_the_strands_or_of_a_row_in_sleeves_is_warned_of(rows, said):
    warnings = warned(slab({"tendons": rows}), "sleeved")
    assert len(warnings) == len(said) and all(map(str.startswith, warnings, said))


@pytest.mark.parametrize(("age", "late"), [("7 day", False), ("28 day", True)])
def test_a_pretensioned_girder_that_is_loaded_late_is_warned_of(age, late):
    assert bool(warned(slab({"girder.concrete.age_at_loading": age}), "age_at_loading")) == late


@pytest.mark.parametrize(
    ("deck", "concrete", "doubts"),
    [
        ({"girder_creep_done": "3.5 %", "girder_shrinkage_done": "2 %"}, {}, {CREEP, SHRINKAGE}),
        ({"girder_creep_done": "60 %", "girder_shrinkage_done": "80 %"}, {}, {SHRINKAGE}),
        ({"girder_creep_done": "80 %", "girder_shrinkage_done": "80 %"}, {"creep_rate": "0.02 /day"}, set()),
        ({"girder_creep_done": "0 %", "girder_shrinkage_done": "0 %", "cast_after": "5 day"}, {}, set()),
        ({"girder_creep_done": "0.35 %", "girder_shrinkage_done": "0 %", "cast_after": None}, {}, {CREEP}),
    ],
)
def test_a_share_far_from_what_the_day_of_casting_gives_is_doubted(deck, concrete, doubts):
    changes = {f"girder.deck.{key}": value for key, value in deck.items()}
    changes |= {f"girder.concrete.{key}": value for key, value in concrete.items()}
    assert set(calculate(example("composite", changes)).doubts) == doubts


@pytest.mark.parametrize(
    ("key", "entries", "twice"),
    [
        ("stirrups", [stirrups("D16", 250), stirrups("D16", 250, **{"from": "0.35 m", "to": "30.35 m"})], True),
        ("stirrups", [stirrups("D16", 250), stirrups("D16", 250, to="8 m", symmetric=True)], False),
        ("stirrups", [stirrups("D16", 250), stirrups("D13", 250)], False),
        ("stirrups", [stirrups("D16", 250), stirrups("D16", 250, to="15.35 m", symmetric=True)], True),
        ("stirrups", [stirrups("D16", 250), {"area": "397 mm2", "spacing": "250 mm", "grade": "SD345"}], True),
        ("stirrups", [stirrups("D16", 250, to="16 m"), stirrups("D16", 250, **{"from": "15 m"})], False),
        ("rebars", [bars("D22", 2, 55), bars("D13", 4, 1740), bars("D22", 2, 55)], True),
        ("rebars", [bars("D22", 2, 55), bars("D13", 4, 1740), bars("D22", 2, 155)], False),
    ],
)
def test_the_same_bars_entered_twice_are_warned_of(key, entries, twice):
    assert bool(warned(calculate(example("tee", {f"girder.{key}": entries})), f"In girder.{key}, entries")) == twice


def test_the_same_bars_entered_twice_in_a_deck_are_warned_of():
    data = example("composite")
    data["girder"]["deck"]["rebars"].append(data["girder"]["deck"]["rebars"][0])
    assert warned(calculate(data), "In girder.deck.rebars, entries 1 and")


@pytest.mark.parametrize(("share", "small"), [("0 %", True), ("3.5 %", True), ("35 %", False)])
def test_a_small_share_of_creep_with_no_day_of_casting_is_warned_of(share, small):
    outcome = calculate(example("composite", {"girder.deck.girder_creep_done": share, "girder.deck.cast_after": None}))
    assert bool(warned(outcome, "Give cast_after")) == small and not outcome.doubts
