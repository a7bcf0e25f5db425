"""The digits of a table: one number of decimals a column, sums that add up, verdicts that read true."""

import pytest
from hypothesis import given
from hypothesis import strategies as st

from checker.book.layout import numbered
from checker.reading.quantity import parse_quantity
from checker.sheet.chapter import Chapter, Column, Sum, Table, verdict_of
from checker.sheet.digits import in_unit
from checker.sheet.expr import maximum, sin, total
from checker.sheet.notation import Notation
from checker.sheet.scope import Ledger, Scope
from checker.sheet.substitute import substitute
from checker.sheet.table import adds_up
from checker.sheet.verdict import Check
from checker.wording import say

WORDS = say("sheet.limit")
SCOPE = Scope.start(Ledger(), "t", "sheet", keep=False)


def computed(number, unit="N/mm2"):
    return SCOPE.found("root", "σ", number, unit, WORDS)


def typed(number, unit="N/mm2"):
    return SCOPE.given("limit", "σ_a", number, unit)


def table(*rows, **sums):
    return Table(WORDS, [Column(WORDS)] * len(rows[0]), lambda: rows, **sums)


def printed(*rows, **sums):
    made = table(*rows, **sums)
    return list(made.printed(made.grid()).values())


def test_a_column_has_one_number_of_decimals():
    assert printed([computed(27.081)], [computed(-3.092e-5)], [typed(18)], [computed(0.17)]) == [
        "27.08",
        "0.00",
        "18.00",
        "0.17",
    ]


def test_an_input_loses_no_digit_to_its_column():
    assert printed([computed(27.081)], [typed(1.2345)]) == ["27.08", "1.2345"]


@given(st.lists(st.floats(-30, 30), min_size=2, max_size=9))
def test_a_row_adds_up_as_printed(numbers):
    made = table([*map(computed, numbers), computed(sum(numbers))], across=[Sum(len(numbers), range(len(numbers)))])
    ((whole, terms),) = made.sums(made.grid())
    assert adds_up(made.printed(made.grid()), whole, terms)


def test_a_sum_that_is_wrong_is_not_made_to_look_right():
    made = table([computed(1.0), computed(2.0), computed(3.5)], across=[Sum(2, (0, 1))])
    ((whole, terms),) = made.sums(made.grid())
    assert not adds_up(made.printed(made.grid()), whole, terms)


def test_a_failure_in_a_table_never_reads_as_equal():
    demand, limit = computed(18.0004), typed(18)
    ruling = verdict_of(demand, "<=", limit)
    assert ruling.verdict == "ng"
    assert printed([demand, limit, ruling]) == ["18.0004", "18.0000"]


def test_an_unknown_is_never_ruled_ok():
    assert verdict_of(computed(float("nan")), "<=", typed(18)).verdict == "incomplete"


def test_a_converted_input_has_sensible_digits_and_a_typed_one_all_of_its_own():
    assert typed(parse_quantity("147 kgf/cm2", "stress")).printed() == "14.416"
    assert typed(parse_quantity("14.4157755 N/mm2", "stress")).printed() == "14.4157755"


def test_a_line_that_only_renames_or_repeats_is_not_printed():
    first, chapter = computed(1483.5), Chapter("c", WORDS)
    renamed = SCOPE.formula("root", "σ_1", first, "N/mm2")
    doubled = SCOPE.formula("root", "σ_3", 2 * renamed, "N/mm2")
    chapter.work(renamed, SCOPE.formula("root", "σ_2", maximum(first, computed(1483.5)), "N/mm2"), doubled)
    assert [part.block for part in numbered(chapter, "1").parts] == [doubled]
    assert Notation(symbolic=True).write(doubled.expression) == "2*σ"


def test_like_terms_are_counted_and_nothing_times_anything_is_left_out():
    terms = [typed(3) * sin(typed(0.5, "rad"))] * 4 + [typed(0) * sin(typed(0.2, "rad"))]
    line = substitute(SCOPE.formula("root", "S", total(terms), "N/mm2"))
    assert Notation().write(line.expression) == "4*3*sin(0.5)"


def test_no_verdict_may_stand_in_an_annex():
    with pytest.raises(ValueError, match="annex"):
        Chapter("papers", WORDS, is_annex=True).check(Check("c", WORDS, computed(1), "<=", typed(2)))


def test_whole_millimetres_are_printed_as_a_drawing_gives_them():
    assert [in_unit(number, "mm") for number in (340.0, 43.5, 21.204, 0.5)] == ["340", "43.5", "21.20", "0.500"]
