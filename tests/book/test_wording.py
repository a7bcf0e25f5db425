import re

import pytest

from checker.reading.document import parse_yaml
from checker.resources import TEMPLATES
from checker.wording import catalogue
from tests.support import EXAMPLES, ROOT, solved

CATALOGUES = sorted(path.stem for path in (TEMPLATES / "wording").glob("*.yaml"))
JAPANESE = re.compile("[\u3040-\u30ff\u4e00-\u9fff]")


@pytest.mark.parametrize("name", CATALOGUES)
def test_both_languages_have_every_key(name):
    assert parse_yaml((TEMPLATES / "wording" / f"{name}.yaml").read_bytes(), name).faults == ()
    for key, (japanese, english) in catalogue(name).items():
        assert japanese and english and not JAPANESE.search(english), key
        assert japanese.count("$") % 2 == english.count("$") % 2 == 0, key
        assert not re.search("(です|ます)。", japanese), key
        assert set(re.findall(r"{\w+}", japanese)) >= set(re.findall(r"{\w+}", english)), key


def test_every_phrase_that_the_code_names_exists():
    sources = [*(ROOT / "checker").rglob("*.py"), *TEMPLATES.glob("*.html")]
    keys = {
        key
        for path in sources
        for key in re.findall(r"""say\(\s*["'](\w+\.\w+)["'][,)]""", path.read_text(encoding="utf-8"))
    }
    assert len(keys) > 300
    assert [key for key in keys if key.partition(".")[2] not in catalogue(key.partition(".")[0])] == []


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_value_has_a_name_in_both_languages(name):
    assert all(
        value.title.plain("ja") and value.title.plain("en") for value in solved(name).sheet.ledger.values.values()
    )
