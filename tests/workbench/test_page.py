"""The workbench in a real browser."""

import pytest
from pypdf import PdfReader

from checker.resources import PROJECTS
from tests.workbench.browser import Page, chromium, served

HOSTILE = '<img src=x onerror="document.title=1"> {{ 7*7 }}'


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    folder, downloads = tmp_path_factory.mktemp("設計"), tmp_path_factory.mktemp("downloads")
    with chromium(downloads) as driver, served(folder) as address:
        yield Page(driver), address, folder, downloads


def started(bench, example, name):
    page, address, folder, _ = bench
    page.driver.get(address)
    page.click(f'#examples [data-name="{example}"]')
    page.one("#answer").clear()
    page.one("#answer").send_keys(name)
    page.click("dialog .primary")
    assert page.settled() == "OK"
    return page, folder / f"{name}.yaml"


def test_a_girder_is_edited_in_forms_and_saved_with_its_comments(bench):
    page, file = started(bench, "tee", "主桁")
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
    wanted = (PROJECTS / "tee.yaml").read_text(encoding="utf-8").replace("1280 N/mm2", "1100 N/mm2").splitlines()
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


def test_from_a_new_project_to_a_downloaded_book(bench):
    page, file = started(bench, "tendons", "緊張")
    page.type("project.name.en", HOSTILE)
    page.click("#as-text")
    page.one("#text").send_keys("# typed\n")
    page.click("#language")
    page.until(lambda: page.one("#book").text == "Book" and page.settled() == "OK")
    page.click("#book")
    page.click("dialog .primary")
    page.one("#download")
    book = bench[3] / "緊張.pdf"
    page.until(book.exists)
    assert book.read_bytes() == file.with_suffix(".pdf").read_bytes()
    assert PdfReader(book).metadata.title == HOSTILE
    assert file.read_text(encoding="utf-8").endswith("# typed\n")

    page.click("dialog .closing")
    page.click("#home")
    assert page.one('body:not(.open) #projects [data-name="緊張.yaml"] b').text == HOSTILE
    assert not page.all("img") and page.driver.title != "1"
    assert [entry for entry in page.driver.get_log("browser") if entry["source"] != "network"] == []
