"""Edits that come faster than a slowed server answers. Nothing typed is lost, and no old result is shown as current."""

import json
import os
import random
import time

import pytest
from selenium.webdriver import Keys
from selenium.webdriver.support.select import Select

from checker.output import REVISION_MARK
from checker.reading import limits
from checker.reading.document import parse_yaml
from checker.resources import PROJECTS
from tests.workbench.browser import Page, chromium, served

TEE = (PROJECTS / "tee.yaml").read_text(encoding="utf-8")
LAST_BARS = "    - {bar: D13, count: 2, y: 1740 mm"
MORE_BARS = "".join(f"    - {{bar: D13, count: 2, y: {y} mm, grade: SD345}}\n" for y in range(500, 1300, 100))
GIRDER = TEE.replace(LAST_BARS, MORE_BARS + LAST_BARS) + "  - {id: rail1, category: superimposed, uniform: 1 kN/m}\n"
SEEDS = range(int(os.environ.get("BURSTS", 4)))
ACTIONS_IN_A_BURST = 12
PAUSES = (0, 0, 0, 0.05, 0.2, 0.7)  # seconds between two actions
ADD_SECTION = '[data-key="girder.section"] > button.adder'

# Keeps each text with what was shown for it while the results were not veiled.
WATCH = """
window.shown = new Map();
const byId = (id) => document.getElementById(id);
setInterval(() => {
  if (document.body.matches(".busy, .entering")) return;
  const pair = [byId("text").value, byId("results").textContent, byId("problems").querySelectorAll(".problem").length];
  shown.set(JSON.stringify(pair), pair);
}, 10);
"""
# The texts for which something else was shown than a run of that text gives.
MISMATCHED = """
const [name, done] = arguments;
async function matches([text, results, problems]) {
  const body = new Blob([JSON.stringify({ name, text })], { type: "application/json" });
  const reply = await (await fetch("run", { method: "POST", body })).json();
  const fresh = Object.assign(document.createElement("div"), { innerHTML: reply.html ?? "" });
  return fresh.textContent === results && reply.problems.length === problems;
}
const pairs = [...shown.values()];
Promise.all(pairs.map(matches)).then((same) => done(pairs.filter((_, n) => !same[n]).map(([text]) => text)));
"""
# The first element that `selector` finds in the block or row which shows `value` in its field `key`.
FIND = """
function find([selector, key, value]) {
  const usable = (element) => element && !element.closest("[inert]");
  if (!key) return [...document.querySelectorAll(selector)].find(usable);
  const marks = [...document.querySelectorAll(key)].filter((input) => usable(input) && input.value === value);
  return marks[0]?.closest("tr, details").querySelector(selector);
}
const element = find(arguments[0]);
if (!element) return false;
"""
FOCUS = FIND + "element.focus(); element.select(); return document.activeElement === element;"
PRESS = FIND + "document.activeElement.blur(); element.click(); return true;"
PASTE = """
const clipboardData = new DataTransfer();
clipboardData.setData("text/plain", arguments[0]);
document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, cancelable: true, bubbles: true }));
"""
APPEND = """
const area = document.getElementById("text");
area.focus();
area.setSelectionRange(area.value.length, area.value.length);
document.execCommand("insertText", false, arguments[0]);
"""


@pytest.fixture(scope="module")
def bench(tmp_path_factory):
    folder = tmp_path_factory.mktemp("slowed")
    with chromium(folder) as driver, served(folder, slowed=True) as address:
        driver.set_script_timeout(120)
        yield Page(driver), address, folder


def opened(bench, name, text=GIRDER):
    page, address, folder = bench
    (folder / name).parent.mkdir(exist_ok=True)
    (folder / name).write_text(text, encoding="utf-8")
    page.driver.get(address)
    page.click(f'#projects [data-name="{name}"]')
    page.settled()
    return page, folder / name


def data_of(text):
    return json.loads(json.dumps(parse_yaml(text.encode(), "").data))


def saved(page, file):
    page.click("#save")
    page.until(lambda: page.all("body:not(.unsaved)") or page.all("dialog[open]"))
    assert not page.all("dialog[open]"), page.one("dialog").text
    return file.read_text(encoding="utf-8")


def enter(page, key, *keys):
    """Types over a field, and waits for nothing."""
    assert page.script(FOCUS, [f'[id="{key}"]'])
    page.keys(*keys)


class Engineer:
    """Acts on whatever the page shows at the moment, and keeps what the project must hold after it.

    An action returns False if the page does not show what it needs.
    """

    def __init__(self, page, seed):
        self.page, self.random = page, random.Random(seed)
        self.data, self.comments = data_of(GIRDER), []
        self.history, self.done = [], []
        self.serial = 10  # makes each typed value a new one

    def act(self):
        """One action, or two of which the second builds on the first."""
        edits = [self.type_depth, self.type_stress, self.type_count, self.copy_load, self.remove_bars]
        singles = [*edits, self.paste_counts, self.write_comment, self.undo, self.save]
        pairs = [
            (self.type_depth, self.add_section),
            (self.type_load, self.copy_load),
            (self.copy_load, self.copy_load),
            (self.remove_bars, self.type_count),
        ]
        for action in self.random.choice([*pairs, *((single,) for single in singles)]):
            self.take(action)
        time.sleep(self.random.choice(PAUSES))

    def take(self, action):
        before = json.dumps([self.data, self.comments])
        self.serial += 1
        self.page.until(lambda: not self.page.all("#forms[inert]"))
        if action():
            self.done.append(action.__name__)
            if action not in (self.undo, self.save):
                self.history.append(before)

    def type(self, place, text):
        if not self.page.script(FOCUS, place):
            return False
        self.page.keys(text[0])
        time.sleep(self.random.choice(PAUSES))  # replies arrive while the field is half typed
        self.page.keys(text[1:], self.random.choice([Keys.ENTER, Keys.TAB]))
        return True

    def press(self, *place):
        return self.page.script(PRESS, place)

    def some_bars(self, selector):
        """A row of rebars, which is known by its height, and the place of `selector` in it."""
        bars = self.random.choice(self.data["girder"]["rebars"])
        return bars, [selector, '[id^="girder.rebars"][id$=".y"]', bars["y"].removesuffix(" mm")]

    def type_depth(self):
        section, depth = self.data["girder"]["section"], str(1800 + self.serial)
        if not self.type(['[id="girder.section.depth"], [id="girder.section[1].depth"]'], depth):
            return False
        (section[0] if isinstance(section, list) else section)["depth"] = depth
        return True

    def add_section(self):
        girder = self.data["girder"]
        if not isinstance(girder["section"], dict) or not self.press(ADD_SECTION):
            return False
        girder["section"] = [girder["section"], dict(girder["section"])]
        return True

    def type_stress(self):
        stress = str(1200 + self.serial)
        if not self.type(['[id="tendons[1].jacking.stress"]'], stress):
            return False
        for tendon in self.data["tendons"]:
            tendon["jacking"]["stress"] = f"{stress} N/mm2"
        return True

    def type_count(self):
        bars, place = self.some_bars('[id$=".count"]')
        if not self.type(place, str(self.serial)):
            return False
        bars["count"] = str(self.serial)
        return True

    def remove_bars(self):
        bars, place = self.some_bars(".remove")
        if not self.press(*place):
            return False
        self.data["girder"]["rebars"].remove(bars)
        return True

    def paste_counts(self):
        rows = self.data["girder"]["rebars"]
        bars, place = self.some_bars('[id$=".count"]')
        if bars is rows[-1] or not self.page.script(FOCUS, place):
            return False
        self.page.script(PASTE, f"{self.serial}\r\n{self.serial}\r\n")
        bars["count"] = rows[rows.index(bars) + 1]["count"] = str(self.serial)
        return True

    def type_load(self):
        load = self.data["loads"][-1]
        if not self.type(['input[id$=".uniform"]', '[id^="loads"][id$=".id"]', load["id"]], f"1.{self.serial}"):
            return False
        load["uniform"] = f"1.{self.serial} kN/m"
        return True

    def copy_load(self):
        last = self.data["loads"][-1]
        if not self.press('[data-key="loads"] > button.adder:last-child'):
            return False
        self.data["loads"].append(last | {"id": f"rail{int(last['id'].removeprefix('rail')) + 1}"})
        return True

    def write_comment(self):
        if self.done[-1:] == ["write_comment"]:  # the two might be one step of undo
            return False
        self.press("#as-text")
        self.page.one("body.as-text")
        self.comments.append(f"# note {self.serial}")
        self.page.script(APPEND, self.comments[-1] + "\n")
        self.press("#as-forms")
        self.page.one("body:not(.as-text)")
        return True

    def undo(self):
        # A comment can overtake a waiting change, so after one it is open which of the two is the last.
        if not self.history or "write_comment" in self.done:
            return False
        self.data, self.comments = json.loads(self.history.pop())
        return self.press("#undo")

    def save(self):
        return self.press("#save")


@pytest.mark.parametrize("seed", SEEDS)
def test_after_a_burst_of_edits_the_file_holds_every_one(bench, seed):
    page, file = opened(bench, f"burst-{seed}.yaml")
    page.script(WATCH)
    engineer = Engineer(page, seed)
    for _ in range(ACTIONS_IN_A_BURST):
        engineer.act()

    text = saved(page, file)
    assert data_of(text) == engineer.data, " ".join(engineer.done)
    assert [line for line in text.splitlines() if line.startswith("# note")] == engineer.comments, engineer.done
    page.settled()
    assert page.text == text
    page.until(lambda: page.script("return [...shown.values()].some(([text]) => text === arguments[0])", text))
    assert page.driver.execute_async_script(MISMATCHED, file.name) == []
    assert [entry for entry in page.driver.get_log("browser") if entry["source"] != "network"] == []


def test_a_section_that_is_added_just_after_an_edit_has_the_new_depth(bench):
    page, file = opened(bench, "depth.yaml")
    button = page.one(ADD_SECTION)
    enter(page, "girder.section.depth", "1950", Keys.ENTER)
    page.script("arguments[0].click()", button)
    enter(page, "girder.section.web_width", "360", Keys.ENTER)
    sections = data_of(saved(page, file))["girder"]["section"]
    assert [(section["depth"], section["web_width"]) for section in sections] == [("1950", "360"), ("1950", "340")]


def test_keys_and_items_are_added_and_removed_while_edits_are_on_their_way(bench):
    page, file = opened(bench, "keys.yaml")
    page.script("arguments[0].click(); arguments[0].click()", page.one(ADD_SECTION))
    enter(page, "stations:new", "end", Keys.ENTER)
    page.until(lambda: page.script("return document.activeElement.id") == "stations.end")
    page.keys("30", Keys.ENTER)
    Select(page.one('[data-key="project"] > select.adder')).select_by_value("client")
    page.one('[id="project.client"]')
    keys = ("project.client", "tendons[2]", "tendons[3]", "girder.limits")
    page.script("for (const key of arguments) document.querySelector(`[data-key='${key}'] .remove`).click()", *keys)
    data = data_of(saved(page, file))
    assert len(data["girder"]["section"]) == 3 and "limits" not in data["girder"]
    assert data["stations"]["end"] == "30 m" and not page.all('[id="project.client"]')
    assert [tendon["id"] for tendon in data["tendons"]] == ["C1", "C4"]


def test_a_value_that_is_typed_back_while_its_edit_is_on_the_way_stays(bench):
    page, file = opened(bench, "back.yaml")
    enter(page, "tendons[1].anchor_set", "9", Keys.ENTER)
    enter(page, "tendons[1].anchor_set", "8")
    page.until(lambda: "anchor_set: 9 mm" in page.text)
    page.keys(Keys.ENTER)
    assert saved(page, file) == GIRDER


def test_a_number_takes_the_unit_that_its_column_shows_at_that_moment(bench):
    page, file = opened(bench, "unit.yaml")
    enter(page, "girder.span", "30.1", Keys.ENTER)
    page.field("girder.rebars.y:unit").send_keys("cm")
    enter(page, "girder.rebars[1].y", "6", Keys.ENTER)
    assert data_of(saved(page, file))["girder"]["rebars"][0]["y"] == "6 cm"


def test_a_list_that_was_opened_just_after_an_edit_is_not_closed_by_its_reply(bench):
    page, _ = opened(bench, "list.yaml")
    choices = page.field("girder.pc_class")
    enter(page, "girder.span", "30.1")
    page.script("arguments[0].dispatchEvent(new Event('pointerdown', {bubbles: true})); arguments[0].focus()", choices)
    page.until(lambda: "30.1 m" in page.text and page.settled())
    assert page.driver.switch_to.active_element == choices


def test_an_answer_to_a_doubt_and_the_text_typed_after_it_both_stay(bench):
    page, file = opened(
        bench, "doubt.yaml", GIRDER.replace("duct: 65 mm", "duct: 65 mm\n    limits: {jacking: 1650 MPa}")
    )
    page.click("#as-text")
    page.click("[data-doubts]")
    page.one("#answer").send_keys("by test", Keys.ENTER)
    page.script(APPEND, "# typed\n")
    text = saved(page, file)
    assert "# typed" in text and set(data_of(text)["accepted"].values()) == {"by test"}


def test_waiting_edits_keep_their_row_when_the_text_is_typed_in_before_they_are_made(bench):
    page, file = opened(bench, "overtaken.yaml")
    page.script(PRESS, ['[data-key="girder.rebars[1]"] .remove'])
    enter(page, "girder.rebars[2].count", "7", Keys.ENTER)
    page.script("document.getElementById('as-text').click()")
    page.script(APPEND, "# typed\n")
    text = saved(page, file)
    assert "# typed" in text and "count: 7, y: 500 mm" in text and "D22" not in text


def test_a_proposal_is_made_from_the_newest_text(bench):
    page, file = opened(bench, "proposal.yaml", (PROJECTS / "tendons.yaml").read_text(encoding="utf-8"))
    enter(page, "project.name.en", "B", Keys.ENTER)
    enter(page, "tendons[1].jacking.stress", "1500")
    page.click("#size")
    page.click("dialog.wide .primary")
    assert page.settled() == "OK"
    assert data_of(saved(page, file))["project"]["name"]["en"] == "B"
    page.click("#undo")
    assert page.settled() == "NG" and "1500 N/mm2" in page.text


def test_two_saves_in_quick_succession_do_not_take_each_other_for_someone_else(bench):
    page, file = opened(bench, "twice.yaml")
    page.type("project.revision", "B")
    page.script("save.click(); save.click()")
    enter(page, "project.revision", "C", Keys.ENTER)
    assert data_of(saved(page, file))["project"]["revision"] == "C"


def test_an_edit_on_its_way_is_saved_on_leaving_and_stays_out_of_the_next_project(bench):
    (other := bench[2] / "next.yaml").write_text(TEE, encoding="utf-8")
    page, file = opened(bench, "left.yaml")
    enter(page, "project.revision", "B")
    page.click("#home")
    page.click("dialog .primary")
    page.click('body:not(.open) [data-name="next.yaml"]')
    page.until(lambda: page.text == TEE and page.settled() == "OK")
    assert data_of(file.read_text(encoding="utf-8"))["project"]["revision"] == "B"
    assert saved(page, other) == TEE and not page.one("#undo").is_enabled()


def test_a_refused_save_says_why_and_keeps_the_text(bench):
    page, file = opened(bench, "sealed/a.yaml")
    for name in (REVISION_MARK, "book.pdf"):
        file.with_name(name).touch()
    enter(page, "project.revision", "B")
    page.click("#book")
    page.click("dialog .primary")
    assert "a.yaml" in page.one("dialog .problem").text
    assert page.one("dialog h2").text == "保存できなかった" and page.all("body.unsaved")
    assert file.read_text(encoding="utf-8") == GIRDER

    page.click("dialog .primary")
    page.one("#answer").send_keys(Keys.CONTROL, "a", Keys.NULL, "unsealed", Keys.ENTER)
    page.one("body:not(.unsaved)")
    assert data_of((bench[2] / "unsealed.yaml").read_text(encoding="utf-8"))["project"]["revision"] == "B"


def test_a_paste_and_a_dropped_file_that_are_too_large_are_refused_for_their_size(bench):
    page, file = opened(bench, "large.yaml")
    page.script(FOCUS, ['[id="girder.rebars[1].bar"]'])
    page.script(PASTE, "D13\n" + "鉄" * limits.TABLE_BYTES)
    assert "1 MB" in page.one("dialog .problem").text
    page.click("dialog .closing")
    assert saved(page, file) == GIRDER

    (figures := file.with_name("figures.csv")).write_bytes(b"0" * (3 * limits.TABLE_BYTES))
    page.click("#review")
    page.one("#figures").send_keys(str(figures))
    assert "5 MB" in page.one("dialog[open] .problem").text
