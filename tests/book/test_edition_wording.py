"""An edition's own words stand in for the usual entries by key, in both languages."""

import html
import re

import pytest

from checker.book.page import standalone_html
from checker.checks.editions import EDITIONS
from checker.reading.document import parse_yaml
from checker.resources import TEMPLATES
from checker.wording import LANGUAGES, catalogue, edition_catalogue, say, worded_as
from tests.book.test_wording import CATALOGUES, JAPANESE
from tests.support import solved

WORDINGS = sorted({edition.wording for edition in EDITIONS.values() if edition.wording})
# The ultimate strain of concrete, or a tension that a class allows, is no term of design by allowable stresses.
OLDER_TERMS = {
    "ja": re.compile(
        "許容(曲げ|斜引張|引張|圧縮|緊張力|応力度|値)|設計荷重時|終局荷重(時|の組合せ)|曲げ破壊安全度|(破壊|圧壊)に対する耐力"
    ),
    "en": re.compile(
        r"allowable|in service|service (limit|load|moment|stress|tension)|at ultimate"
        r"|ultimate(,| (state|flexure|combination|design|moment|hogging|forces|load))",
        re.IGNORECASE,
    ),
}
# These are said before the basis is read, or of several runs, and so in the usual words.
OUTSIDE_A_RUN = ("archive", "key_names", "keys", "project", "review")


def arguments(template):
    return set(re.findall(r"{(\w+)}", template))


@pytest.mark.parametrize("name", WORDINGS)
def test_each_entry_stands_in_for_a_usual_one_with_the_same_arguments(name):
    assert parse_yaml((TEMPLATES / "wording" / "editions" / f"{name}.yaml").read_bytes(), name).faults == ()
    for key, own in edition_catalogue(name).items():
        usual = [say(key).template(language) for language in LANGUAGES]
        assert own != usual and not JAPANESE.search(own[1]), key
        assert list(map(arguments, own)) == list(map(arguments, usual)), key
        assert [text.count("$") for text in own] == [text.count("$") for text in usual], key


def test_a_phrase_keeps_the_words_of_the_edition_it_was_made_in():
    with worded_as("limit_states"):
        own = say("load.combination", number="許容値")
    assert own.both() == "作用の組合せ 許容値 / Combination of actions 許容値"
    assert say("load.combination", number=1).both() == "終局荷重の組合せ 1 / Ultimate combination 1"


def test_limit_states_reword_every_entry_that_has_an_older_japanese_term():
    keys = [f"{name}.{entry}" for name in CATALOGUES if name not in OUTSIDE_A_RUN for entry in catalogue(name)]
    with worded_as("limit_states"):
        assert [key for key in keys if OLDER_TERMS["ja"].search(say(key).template("ja"))] == []


def test_the_english_of_limit_states_follows_the_japanese():
    entries = edition_catalogue("limit_states")
    assert [key for key, (_, english) in entries.items() if OLDER_TERMS["en"].search(english)] == []


@pytest.mark.parametrize("language", LANGUAGES)
def test_a_book_of_2017_has_no_older_term(language):
    def found(name):
        outcome = solved(name)
        page = standalone_html(outcome.calculation.source, outcome.sheet, language, lambda stage: None)
        text = html.unescape(re.sub(r"<style.*?</style>|<[^>]+>", "", page, flags=re.DOTALL))
        return {text[match.start() - 30 : match.end() + 30] for match in OLDER_TERMS[language].finditer(text)}

    assert found("tee-2017") == set()
    assert found("tee")
