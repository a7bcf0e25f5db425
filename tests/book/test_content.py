"""What a reader must be told, and what the figures must show."""

import numpy as np
import pytest

from checker.book.layout import symbolic_html
from checker.book.summary import symbols
from checker.sheet.chapter import Figure, Paragraph
from checker.sheet.figure import Label, Line
from tests.support import EXAMPLES, calculate, example, solved


def blocks(outcome, kind):
    return [block for chapter in outcome.sheet.chapters for block in chapter.blocks if isinstance(block, kind)]


def panels(outcome, *words):
    return next(f for f in blocks(outcome, Figure) if all(w in f.caption.plain("en") for w in words)).panels()


def says(outcome, words):
    return any(words in block.text.plain("en") for block in blocks(outcome, Paragraph))


def test_a_new_composite_girder_above_the_tendons_service_limit_is_warned_of():
    assert any("early service" in text for text in solved("composite").warnings)
    lower = calculate(example("composite", {"tendons.*.jacking.stress": "1100 N/mm2"}))
    assert says(lower, "early service")
    assert not any("early service" in text for text in lower.warnings)


def test_class_iii_says_which_fibre_and_load_each_tension_check_covers():
    assert "top fibre only" in solved("class-iii").checks["stress.service.tension"].name.plain("en")
    assert "β" in solved("showcase").checks["stress.permanent.tension"].place.plain("en")


def test_no_rebars_are_required_only_with_the_increase_that_shows_it():
    outcome = solved("class-iii")
    assert outcome["pc_class.mid.required.rebar_area"] == 0
    assert (
        outcome["cracked.mid.steel_increase"]
        < outcome["pc_class.mid.required.bare_increase"]
        < outcome["basis.steel_increase"]
    )


def test_a_verdict_that_turns_on_the_cracked_zones_says_so_in_the_summary():
    assert any("below the required" in remark.plain("en") for remark in solved("external-cable").sheet.warnings)


def test_a_factored_force_above_the_tendons_strength_is_explained():
    assert says(solved("anchorage"), "for the bond only")


def test_a_tendon_keeps_its_line_style_in_every_panel():
    drawn, turned = (
        {line.label.plain("en"): line.number for line in plot.items} for plot in panels(solved("tendons"), "profiles")
    )
    assert len(set(turned.values())) == len(turned) > len(drawn)
    assert drawn.items() <= turned.items()


def test_the_control_chart_gives_less_elongation_for_more_friction_at_both_ends():
    charts = [f.panels() for f in blocks(solved("tendons"), Figure) if "control chart" in f.caption.plain("en")]
    assert any(len(plots) == 2 for plots in charts)
    for plot in (plot for plots in charts for plot in plots):
        steps = np.diff([item.x[0] for item in plot.items if isinstance(item, Line) and item.style == "thin"])
        assert (steps < 0).all()
        assert steps[0] == pytest.approx(steps[1], rel=0.2)


def test_the_steel_beams_tension_limit_is_not_drawn_on_the_compression_side():
    items = panels(solved("preflex"), "steel beam and the deck")[0].items
    labels = " ".join(item.text.plain("en") for item in items if isinstance(item, Label))
    assert "−σ_aca" in labels
    assert "−σ_ata" not in labels


def test_a_negative_limit_is_bracketed_after_a_minus():
    assert "− (−" in symbolic_html(solved("tee").values["pc_class.mid.required.first_tendon_area"]).replace(
        "\u00a0", " "
    )


def test_symbols_that_share_a_name_are_told_apart():
    names = {
        entry.symbols: entry.name.plain("en")
        for _, entries in symbols(solved("tee").sheet.chapters)
        for entry in entries
    }
    assert "net" in next(name for key, name in names.items() if "A_n" in key.split(", ")).lower()


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_formula_uses_one_symbol_for_two_things(name):
    for value in (value for chapter in solved(name).sheet.chapters for value in chapter.worked() if value.formula):
        meanings = {}
        for each in value.inputs:
            assert meanings.setdefault(each.symbol, each.name.both()) == each.name.both(), value.id


def test_what_is_not_checked_names_its_tendon():
    assert any("(mixed)" in entry.name.plain("en") for entry in solved("ban-1964").sheet.not_checked)
