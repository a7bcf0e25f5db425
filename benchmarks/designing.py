"""What a designer waits for: the workbench after an edit, and the search for a change."""

import statistics

from benchmarks.timing import CHECKER, TEE, medians, process, ratio

# From the edit of a field until the browser has painted its results.
EDIT = """
const [field, value, done] = arguments, start = performance.now();
field.value = value;
field.dispatchEvent(new Event("change"));
new MutationObserver((_, observer) => {
  if (document.body.classList.contains("busy")) return;
  observer.disconnect();
  requestAnimationFrame(() => setTimeout(() => done((performance.now() - start) / 1000)));
}).observe(document.body, { attributes: true });
"""


def workbench(folder):
    from tests.workbench.browser import Page, chromium, served

    (folder / "tee.yaml").write_bytes(TEE.read_bytes())
    edits, checks = [], []
    with chromium(folder) as driver, served(folder, "tee.yaml") as address:
        driver.get(address)
        page = Page(driver)
        page.settled()
        for stress in range(1250, 1280, 4):
            edits.append(driver.execute_async_script(EDIT, page.field("tendons[1].jacking.stress"), str(stress)))
            checks.append(process([*CHECKER, "check", TEE])[0])
    return [ratio("workbench after an edit / check", statistics.median(edits), statistics.median(checks), 0.5)]


def sizing(folder):
    """A span of 33 m on the section and steel for 30 m, and wide stirrups: four levers must move."""
    text = TEE.read_text(encoding="utf-8").replace("span: 30 m", "span: 33 m").replace("125 mm", "350 mm")
    (folder / "weak.yaml").write_text(text, encoding="utf-8")
    (check,) = medians([*CHECKER, "check", TEE], rounds=5)
    return [ratio("size / check", process([*CHECKER, "size", folder / "weak.yaml"])[0], check, 60)]
