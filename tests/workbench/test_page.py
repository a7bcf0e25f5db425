"""The workbench in a real browser."""

import pytest
from pypdf import PdfReader
from selenium.webdriver import Keys
from selenium.webdriver.support.select import Select

from checker.resources import PROJECTS
from tests.workbench.browser import Page, chromium, served

HOSTILE = '<img src=x onerror="document.title=1"> {{ 7*7 }}'
TEE = (PROJECTS / "tee.yaml").read_text(encoding="utf-8")
CABLE = """\
format: 1
project: {name: Cable}
tendons:
  - id: C1
    steel: SWPR7BL 12S12.7
    duct: 65 mm
    jacking: {stress: 1280 N/mm2, ends: both}
    friction: {mu: 0.3, lambda: 0.004 /m}
    anchor_set: 8 mm
    limits: {jacking: 1400 N/mm2}
    profile: {unit: m, points: [{x: 0, y: 1}, {x: 14, y: 0.2, radius: 30}, {x: 30, y: 1}]}
"""
SHORT_BOOK = CABLE.replace("name: Cable", "name: {ja: C, en: C}") + "book: {annexes: []}\n"


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    folder, downloads = tmp_path_factory.mktemp("設計"), tmp_path_factory.mktemp("downloads")
    with chromium(downloads) as driver, served(folder) as address:
        yield Page(driver), address, folder, downloads


def opened(bench, name, text):
    page, address, folder, _ = bench
    (folder / name).write_text(text, encoding="utf-8")
    page.driver.get(address)
    page.click(f'#projects [data-name="{name}"]')
    assert page.settled() == "OK"
    return page, folder / name


def test_a_girder_is_edited_in_forms_and_saved_with_its_comments(bench):
    page, file = opened(bench, "主桁.yaml", TEE)
    assert len(page.all(".figures svg")) == 3

    assert page.type("tendons[1].jacking.stress", "1100") == "NG"
    assert page.field("tendons[4].jacking.stress").get_attribute("value") == "1100"
    page.click(".check.ng summary")
    page.click(".check.ng .input[data-open] summary")
    assert "=" in page.one(".check.ng .input .working .line").text

    assert page.type("girder.span", "30 kg") == "入力エラー"
    assert "kg" in page.one('[data-key="girder.span"] .error').text
    assert not page.all("#verdict") and not page.one("#book").is_enabled()
    page.click("#undo")
    assert page.settled() == "NG"

    assert page.paste("girder.rebars[2].bar", "D13\tSD345\t2\t1740\r\nD16\tSD345\t2\t900\r\n") == "NG"
    page.click("#save")
    page.one("body:not(.unsaved)")
    wanted = TEE.replace("1280 N/mm2", "1100 N/mm2").splitlines()
    saved = file.read_text(encoding="utf-8").splitlines()
    assert [line for line in saved if line not in wanted] == ["    - {bar: D16, grade: SD345, count: 2, y: 900 mm}"]
    assert [line for line in saved if line in wanted] == wanted

    file.write_text("# someone else's\n", encoding="utf-8")
    page.type("project.revision", "1")
    page.click("#save")
    assert "上書きはしていない" in page.one("dialog .problem").text
    assert file.read_text(encoding="utf-8") == "# someone else's\n"
    page.click("dialog .primary")
    page.one("#answer")
    page.click("dialog .primary")
    page.one("body:not(.unsaved)")
    assert "revision: 1" in file.with_name("主桁-2.yaml").read_text(encoding="utf-8")


def test_nothing_typed_or_pasted_is_lost_or_changes_its_unit(bench):
    page, file = opened(bench, "cable.yaml", CABLE)
    points = "tendons[1].profile.points"

    page.field("tendons[1].steel").send_keys(Keys.CONTROL, "a", Keys.NULL, "7S12.7", Keys.TAB, "7")
    page.one("body.entering:not(.busy)")
    assert not page.one("#verdict").is_displayed()
    page.driver.switch_to.active_element.send_keys("0", Keys.ENTER)
    page.settled()
    assert "duct: 70 mm" in page.text and "steel: 7S12.7" in page.text

    page.field(f"{points}[1].y").send_keys(Keys.CONTROL, "a", Keys.NULL, "1.1")  # confirmed only by the paste's focus
    page.paste(f"{points}[2].x", "y (cm)\tx (mm)\r\n２５\t15,000\r\n")
    page.paste(f"{points}[1].radius", "\r\n40\r\n")
    assert '[{x: 0, y: 1.1}, {x: "15,000 mm", y: ２５ cm, radius: 40}, {x: 30, y: 1}]' in page.text
    Select(page.field(f"{points}.y:unit")).select_by_value("mm")
    assert page.field(f"{points}[1].y").get_attribute("value") == "1.1 m"

    assert page.type("tendons[1].limits.jacking", "1650") == "未完了"
    page.click("[data-doubts]")
    page.one("#answer").send_keys("試験による, No. 3", Keys.ENTER)
    page.until(lambda: "No. 3" in page.text)
    assert page.settled() == "OK"

    page.click("#save")
    page.one("body:not(.unsaved)")
    file.write_text(CABLE.replace("1280", "1700"), encoding="utf-8")
    page.driver.execute_script("dispatchEvent(new Event('focus'))")
    page.until(lambda: "1700" in page.text)
    assert page.settled() == "NG"


def test_from_a_new_project_to_a_downloaded_book(bench):
    page, address, folder, downloads = bench
    page.driver.get(address)
    page.click('#examples [data-name="tendons"]')
    page.one("#answer").send_keys(Keys.CONTROL, "a", Keys.NULL, "緊張", Keys.ENTER)
    assert page.settled() == "OK"
    file = folder / "緊張.yaml"
    page.click("#as-text")
    page.one(".as-text #text").send_keys(Keys.CONTROL, "a", Keys.NULL, SHORT_BOOK)
    page.click("#as-forms")
    page.one("body:not(.as-text)")
    assert page.settled() == "OK"
    page.type("project.name.en", HOSTILE)
    page.click("#as-text")
    page.one(".as-text #text").send_keys("# typed\n")
    page.click("#language")
    page.until(lambda: page.one("#book").text == "Book" and page.settled() == "OK")
    page.click("#book")
    page.click("dialog .primary")
    page.one("#download")
    book = downloads / "緊張.pdf"
    page.until(book.exists)
    assert book.read_bytes() == file.with_suffix(".pdf").read_bytes()
    assert PdfReader(book).metadata.title == HOSTILE
    assert file.read_text(encoding="utf-8").endswith("# typed\n")

    page.click("dialog .closing")
    page.click("#home")
    assert page.one('body:not(.open) #projects [data-name="緊張.yaml"] b').text == HOSTILE
    assert not page.all("img") and page.driver.title != "1"
    assert [entry for entry in page.driver.get_log("browser") if entry["source"] != "network"] == []
