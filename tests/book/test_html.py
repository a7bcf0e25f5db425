import re
from html import unescape
from unittest import mock

import pytest
import yaml

from checker.basis.formula_text import FormulaText
from checker.book.fonts import Face
from checker.book.page import page_for_pdf, standalone_html
from checker.calculation import quiet
from checker.checks.common.stations import station_name
from checker.reading.problems import InputError
from checker.sheet.digits import last_place
from checker.wording import Text
from tests.sheet.test_notation import read_html
from tests.support import EXAMPLES, ONE_TENDON, arithmetic, calculate, changed, example, solved

JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]+")
HOSTILE = '<b>{{ 7*7 }}</b> $x^ \\ [/red] &amp; "><img src="file:///x">'


def page(outcome, mode="both"):
    """Every character is looked up in the fonts, but they are not cut down: that is slow, and leaves the HTML alone."""
    with mock.patch.object(Face, "subset", lambda face, characters, flavor: face.data):
        return page_for_pdf(outcome.calculation.source, outcome.sheet, mode, quiet)


def visible(html):
    return unescape(re.sub("<[^>]*>", "", html.partition("<body>")[2]))


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_english_book_is_english_throughout_and_its_lines_are_those_of_the_results(name):
    made = page(solved(name), "en")
    assert JAPANESE.findall(visible(made.html)) == []
    assert not re.search(r"\b(nan|inf|None)\b", visible(made.html))
    typeset = re.findall(
        r'=\u00a0((?:(?!=\u00a0|<i>).)*?) <span class="result">= ([^\u00a0]*?)(?:\u00a0|</span>)', made.html
    )
    assert len(typeset) > 0.8 * len(solved(name).calculation.document["steps"])
    for line, result in typeset:
        result = read_html(result).replace("*10**(", "e").rstrip(")")
        allowed = max(last_place(result), 1e-3 * abs(float(result)))
        assert (
            abs(arithmetic(read_html(line).replace("π", "pi").replace("log<sub>10</sub>", "log10")) - float(result))
            <= allowed
        )


def test_the_japanese_book_has_no_english_sentences():
    made = page(solved("tendons"), "ja")
    assert 'lang="en"' not in made.html and "照査結果一覧" in made.html
    assert "<text" in made.html and not re.search("<text[^>]*>[^<]*Force", made.html)


def test_users_text_stays_text():
    changes = {"project.name": HOSTILE, "project.notes": HOSTILE, "tendons.0.id": HOSTILE, "stations": {HOSTILE: "1 m"}}
    outcome = calculate(changed(ONE_TENDON, changes))
    made = page(outcome)
    assert "<b>{{" not in made.html and 'src="file' not in made.html
    assert visible(made.html).count(HOSTILE) > 5
    assert any(HOSTILE in unescape(text) for text in re.findall("<text[^>]*>([^<]*)", made.html))


def test_the_html_book_stands_alone():
    outcome = calculate(ONE_TENDON)
    html = standalone_html(outcome.calculation.source, outcome.sheet, "both", quiet)
    addresses = re.findall(r'(?:src=|href=|url\()"([^"]{0,20})', html)
    assert {address[:5] if address[0] != "#" else "#" for address in addresses} == {"data:", "#"}
    assert len(html) < 2e6


def test_a_failure_a_warning_and_what_was_not_checked_stand_on_the_summary():
    changes = {
        "tendons.0.jacking.stress": "1450 MPa",
        "tendons.1.friction": {"mu": 3},
        "tendons.2.steel": {"area": "1200 mm2"},
    }
    summary = visible(page(calculate(example("tendons", changes)), "en").html.partition('id="part-2"')[0])
    for words in (
        "Overall verdict: NG",
        "＞",
        "outside the usual range",
        "tensile_strength is not given",
        "has not been checked",
    ):
        assert words in summary


def test_a_character_that_no_font_has_is_named_with_its_line():
    text = yaml.safe_dump(changed(ONE_TENDON, {"project.client": "𠮷野町"}), allow_unicode=True, sort_keys=False)
    with pytest.raises(InputError) as error:
        page(calculate(text))
    (problem,) = error.value.problems
    assert (problem.line, problem.key) == (4, "client")
    assert "U+20BB7" in problem.message.plain("en")


def test_a_project_may_bring_a_font():
    from checker.book.fonts import standard_faces

    extra = standard_faces()[1].data
    data = changed(ONE_TENDON, {"project.client": "\U0001d44e"})
    with pytest.raises(InputError, match="U\\+1D44E"):
        page(calculate(data))
    own = calculate(changed(data, {"project.font": "f.ttf"}), {"f.ttf": extra})
    assert "Project Font" in page_for_pdf(own.calculation.source, own.sheet, "both", quiet).html
    with pytest.raises(InputError, match="cannot be read as a font"):
        page(calculate(changed(data, {"project.font": "f.ttf"}), {"f.ttf": b"no font"}))


def test_annexes_can_be_left_out_and_the_book_says_so_and_keeps_its_record():
    whole, short = solved("tee"), calculate(example("tee", {"book.annexes": ["stressing"]}))
    text = visible(page(short, "en").html)
    assert "Annex A" in text and "Annex B" not in text and "are left out" in text
    assert short.calculation.source.sha256 in text
    assert short.numbers() == whole.numbers() and short.checks.keys() == whole.checks.keys()


@pytest.mark.parametrize(
    ("typed", "printed"),
    [("令和8年12月18日", "令和 8 年 12 月 18 日"), ("R1年5月", "令和元年 5 月"), ("2026/12/18", "2026 年 12 月 18 日")],
)
def test_the_cover_has_the_date_in_the_era_that_was_typed(typed, printed):
    assert printed in page(calculate(changed(ONE_TENDON, {"project.date": typed})), "ja").html


def test_a_usual_station_name_is_put_into_words_only_where_it_is_true():
    girder = solved("tee").calculation.source.spec.girder
    names = [station_name(*station, girder).plain("ja") for station in (("mid", 15350), ("mid", 12000), ("S1", 15350))]
    assert names == ["支間中央", "mid", "S1"]


def test_the_formulas_of_the_basis_are_set_with_subscripts_and_its_words_are_left():
    text = FormulaText(Text("σbt = kbt σck^(2/3)。Mu ≧ Mcr", "Mu ≧ Mcr with σbt = kbt σck^(2/3)"))
    assert text.plain("en") == "M_u ≧ M_cr with σ_bt = k_bt σ_ck^2/3"


@pytest.mark.parametrize("name", ["tendons", "bridge"])
def test_each_row_of_the_summary_leads_to_its_verdict(name):
    calculation = solved(name).calculation
    html = standalone_html(calculation.source, calculation.sheet, "en", quiet)
    leads_to = re.findall(r'<a class="page" href="#([^"]*)"', html)
    assert len(leads_to) >= 2
    assert set(leads_to) <= set(re.findall(r' id="([^"]*)"', html)) - {"None"}
