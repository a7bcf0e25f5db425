"""The length of the T girder's book, and what its chapters of sections, prestress and stressing say."""

from types import SimpleNamespace

import pytest

from checker.sheet.chapter import Paragraph, Table
from tests.printed import assert_lines_recompute, assert_numbers_have_origins
from tests.support import calculate, example, solved


def blocks(name, kind):
    return [block for chapter in solved(name).sheet.chapters for block in chapter.blocks if isinstance(block, kind)]


def prose(name):
    return " ".join(block.text.plain("en") for block in blocks(name, Paragraph))


def table(name, words):
    return next(block for block in blocks(name, Table) if words in block.caption.plain("en"))


def symbols(name, words):
    return [column.like.symbol for column in table(name, words).columns if column.like]


@pytest.mark.parametrize("name", ["tee", "composite", "drawn", "tendons"])
def test_the_main_body_needs_no_number_from_an_annex(name):
    sheet = solved(name).sheet
    body = SimpleNamespace(chapters=[each for each in sheet.chapters if not each.is_annex], checks=sheet.checks)
    assert_numbers_have_origins(SimpleNamespace(sheet=body))


def test_the_book_of_a_composite_girder_on_two_spans_can_be_followed():
    levels = [[0, 1.2], [12, 0.4], [28.5, 1.6], [45, 0.4], [57, 1.2]]
    deck = {"section": {"kind": "rectangle", "width": "9 m", "depth": "150 mm"}, "concrete": {"strength": "30 MPa"}}
    changes = {
        "stations": None,
        "girder.spans": ["28 m", "28 m"],
        "girder.settlement": None,
        "girder.deck": deck | {"girder_creep_done": "40 %", "girder_shrinkage_done": "30 %"},
        "tendons.*.profile": {"unit": "m", "parabolas": levels},
    }
    outcome = calculate(example("three-span", changes))
    assert_lines_recompute(outcome)
    assert_numbers_have_origins(outcome)


def test_bans_working_is_announced_only_where_it_follows():
    assert "For each way of solving it" in prose("tee")
    assert "For each way of solving it" not in prose("composite")


def test_the_site_is_told_that_an_elongation_is_not_that_of_both_ends():
    assert "not the sum of the two" in prose("tee")
    assert "not the sum of the two" not in prose("ban-1964")


def test_rebars_are_not_said_to_be_in_a_section_that_leaves_them_out():
    assert "include the rebars" in prose("tee")
    assert "include the rebars" not in prose("drawn") and "the rebars are left out" in prose("drawn")


def test_the_number_of_tendons_is_whole_where_there_is_one_group():
    (row,) = table("class-iii", "Each tendon after set").grid()
    assert row[1].printed() == "2"


def test_a_segments_radius_cannot_be_taken_for_a_length():
    assert "(20 m, R = 125 m)" in " ".join(table("ban-1964", "Tendon layout").grid()[0][-1].plain("en").split())


def test_a_column_of_zeros_or_ones_is_left_out():
    assert "θ" not in symbols("tee", "Areas and levels of the steel")
    assert len(symbols("three-span", "Each tendon after set")) == len(symbols("tee", "Each tendon after set")) + 1
