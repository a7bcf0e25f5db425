"""What places, symbols and the parts of an elevation are called."""

from checker.book.summary import symbols
from checker.sheet.chapter import Figure
from checker.sheet.figure import Label
from tests.support import solved


def test_a_comma_parts_a_place_from_its_edge_in_english():
    place = solved("tee").checks["stress.service.tension"].place
    assert place.plain("en").endswith("m), bottom") and place.plain("ja").endswith("m) 下縁")


def test_a_symbol_of_every_tendon_is_not_defined_as_that_of_the_last():
    names = {each.symbols: each.name.plain("en") for _, own in symbols(solved("tee").sheet.chapters) for each in own}
    assert names["T_p,i, T_s,k"] == "Steel force at failure"
    assert "gross section; net section" in names["A_g, A_n"]


def test_like_cross_beams_are_named_once():
    blocks = (block for chapter in solved("drawn").sheet.chapters for block in chapter.blocks)
    (panel,) = next(b for b in blocks if isinstance(b, Figure) and "Elevation" in b.caption.plain("en")).panels()
    assert [item.text.plain("en") for item in panel.items if isinstance(item, Label)].count("Cross beams") == 1
