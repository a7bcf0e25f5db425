"""A bridge by its cross-section, in a real browser."""

import pytest
import yaml
from selenium.webdriver.support.select import Select

from checker.resources import PROJECTS
from tests.workbench.browser import Page, chromium, served

BRIDGES = ("bridge", "composite-bridge", "slab-bridge", "pretensioned-bridge")
STRIPS = "bridge.cross_section"


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    folder = tmp_path_factory.mktemp("bridges")
    with chromium(folder) as driver, served(folder) as address:
        yield Page(driver), address, folder


def opened(bench, name, text):
    page, address, folder = bench
    (folder / name).write_text(text, encoding="utf-8")
    page.driver.get(address)
    page.click(f'#projects [data-name="{name}"]')
    assert page.settled() == "OK"
    return page


def text_of(name):
    return (PROJECTS / f"{name}.yaml").read_text(encoding="utf-8")


def bridge_in(page):
    return yaml.safe_load(page.text)["bridge"]


@pytest.mark.parametrize("name", BRIDGES)
def test_each_example_opens_with_its_strips_and_cross_beams_in_fields_of_their_own(bench, name):
    page = opened(bench, f"{name}.yaml", text_of(name))
    assert "車道" in page.one(f'[data-key="{STRIPS}[2]"] > summary').text
    assert "端横桁" in page.one('[data-key="bridge.cross_beams.end"] > summary').text
    assert Select(page.field("bridge.cross_beams.end.width:unit")).first_selected_option.text == "mm"
    assert not page.all('[id="bridge.cross_beams.x"]')
    assert "横桁" in page.one('.check[data-open^="cross_beam."] .what').text


def test_a_strip_is_changed_and_another_is_put_between_two(bench):
    page = opened(bench, "strips.yaml", text_of("pretensioned-bridge"))
    page.type(f"{STRIPS}[2].width", "4")
    page.click(f'[data-key="{STRIPS}[3]"] > .inserter')
    page.one(f'[data-key="{STRIPS}[4]"]')
    Select(page.field(f"{STRIPS}[3].kind")).select_by_value("sidewalk")
    page.until(lambda: "sidewalk" in page.text)
    page.settled()
    assert page.type(f"{STRIPS}[3].width", "1 m") != "入力エラー"
    before = yaml.safe_load(text_of("pretensioned-bridge"))["bridge"]["cross_section"]
    new = {"kind": "sidewalk", "width": "1 m"}
    assert bridge_in(page)["cross_section"] == [before[0], {**before[1], "width": "4 m"}, new, before[2]]
    assert "幅員構成。左から右へ" in page.text


def test_the_slab_and_a_cross_beam_are_edited_and_their_verdicts_follow(bench):
    page = opened(bench, "members.yaml", text_of("pretensioned-bridge"))
    assert page.type("bridge.slab.tendons.spacing", "1000") == "NG"
    page.click('.check.ng[data-open^="slab."] summary')
    assert "床版" in page.one('.check.ng[data-open^="slab."] .what').text
    assert "=" in page.one(".check.ng .working .line").text
    page.type("bridge.cross_beams.end.width", "550")
    assert bridge_in(page)["cross_beams"]["end"]["width"] == "550 mm"
    assert page.type("bridge.cross_beams.end.depth", "3000") == "入力エラー"
    assert "主桁の下面" in page.one('[data-key="bridge.cross_beams.end.depth"] .error').text


def test_cross_beams_that_are_listed_keep_their_own_fields(bench):
    typed = PROJECTS.parent / "tests" / "fixtures" / "typed" / "typed-slab-bridge.yaml"
    page = opened(bench, "typed.yaml", typed.read_text(encoding="utf-8"))
    assert page.field("bridge.cross_beams[1].x").get_attribute("value")
    assert not page.all('[data-key="bridge.cross_beams.end"]')
