"""The manual's commands are run, its links followed, and its generated pages compared."""

import re
import shlex
import subprocess
import sys
from pathlib import Path

import pypdf
import pytest
import typer
import yaml

import checker
import dev
from checker.cli import app
from checker.reading import limits
from tests.support import ROOT, calculate, command, example
from tools.make_docs import MARK, pages

PAGES = {
    path.relative_to(ROOT).as_posix(): path.read_text(encoding="utf-8")
    for path in [*ROOT.glob("README*.md"), *(ROOT / "docs").rglob("*.md")]
}

JAPANESE = sorted(page for page in PAGES if page.endswith(".ja.md"))
ENGLISH_ONLY = ("docs/methods/", "docs/architecture.md", "docs/speed.md")


def blocks(page):
    return re.findall(r"^```(\w+)\n(.*?)^```", PAGES[page], re.MULTILINE | re.DOTALL)


def follow(page, folder):
    """Does what a page says, in order. A command exits with 0 unless its comment says otherwise."""
    saved = None
    for language, text in blocks(page):
        if language == "yaml" and text.startswith("# "):
            saved = folder / text.split()[1]
            saved.write_text(text, encoding="utf-8")
        elif language == "diff":
            old, new = (line[1:] for line in text.splitlines())
            saved.write_text(saved.read_text(encoding="utf-8").replace(old, new), encoding="utf-8")
        elif language == "python":
            subprocess.run([sys.executable, "-c", text], cwd=folder, check=True)
        elif language == "sh":
            for line in text.splitlines():
                program, *arguments = shlex.split(line, comments=True)
                done = command(*arguments, cwd=folder)
                assert (program, done.returncode) == ("checker", int(line.partition("# exit")[2] or 0)), (
                    line + done.errors
                )


@pytest.mark.parametrize(
    "page", sorted(page for page in PAGES.keys() - JAPANESE if "```sh\nchecker" in PAGES[page] and "first-" not in page)
)
def test_the_commands_of_a_page(page, tmp_path):
    follow(page, tmp_path)


def test_the_walk_through_ends_in_a_correct_book(tmp_path):
    follow("docs/first-project.md", tmp_path)
    assert "Overall verdict: OK" in " ".join(
        pypdf.PdfReader(tmp_path / "g1.pdf").pages[2].extract_text().split()
    ).replace(" :", ":")
    assert calculate(blocks("docs/first-project.md")[0][1]).failed == {"shear.resistance"}


def test_the_readme_s_test_command_is_that_of_ci():
    commands = {line.partition("#")[0].strip() for _, text in blocks("README.md") for line in text.splitlines()}
    assert commands == {"python3 dev.py book", "python3 dev.py test"}
    assert "python3 dev.py test" in (ROOT / ".ci" / "run").read_text()


def skeleton(page):
    """What a translation keeps. A block of `console` is output, and a comment is prose unless it gives an exit code."""
    prose = re.sub(r"^```.*?^```", "", PAGES[page].partition(MARK)[0], flags=re.MULTILINE | re.DOTALL)
    return {
        "blocks": [re.sub(r"  +# (?!exit).*", "", text) for language, text in blocks(page) if language != "console"],
        "headings": re.findall(r"^#+ ", prose, re.MULTILINE),
        "rows of tables": len(re.findall(r"^\|", prose, re.MULTILINE)),
        "commands and keys": set(re.findall(r"`([^`]+)`", prose.replace("\n", " "))),
    }


@pytest.mark.parametrize("page", sorted(page for page in PAGES.keys() - JAPANESE if not page.startswith(ENGLISH_ONLY)))
def test_a_page_and_its_japanese_keep_the_same_commands(page):
    twin = page.replace(".md", ".ja.md")
    assert f"[日本語]({Path(twin).name})" in PAGES[page] and f"[English]({Path(page).name})" in PAGES[twin]
    assert skeleton(twin) == skeleton(page)


def test_every_command_and_example_is_listed():
    text = PAGES["docs/commands.md"]
    assert all(re.search(rf"`(checker )?{name}[ `]", text) for name in typer.main.get_command(app).commands)
    listed = re.findall(r"^\| `([\w-]+)`", text.partition("## Examples")[2].partition("\n## ")[0], re.MULTILINE)
    assert sorted(listed) == sorted(path.stem for path in (ROOT / "projects").glob("*.yaml"))


def test_the_double_click_starts_a_task_that_exists():
    """The script itself needs Windows. cmd.exe wants CRLF, and reads anything but ASCII in the console's code page."""
    script = (ROOT / "workbench.cmd").read_bytes().decode("ascii")
    assert script.count("\n") == script.count("\r\n")
    assert all(f"\n:{label}\r" in script for label in re.findall(r"goto (\w+)", script))
    assert re.search(r'%PYTHON% "%~dp0dev.py" (\w+)', script)[1] in dev.TASKS


def test_the_basis_shown_can_be_used():
    (text,) = (text for language, text in blocks("docs/basis.md") if language == "yaml")
    assert calculate(example("tee", yaml.safe_load(text)))["basis.tension_service"] == 1.2


def test_generated_pages_are_current():
    assert [path.name for path, text in pages() if path.read_text(encoding="utf-8") != text] == []


@pytest.mark.parametrize("page", sorted(PAGES))
def test_links_lead_somewhere(page):
    for target, anchor in re.findall(r"\]\(([^)#]*)(?:#([^)]*))?\)", PAGES[page]):
        path = ((ROOT / page).parent / target).resolve() if target else ROOT / page
        assert path.exists(), target
        if anchor:
            headings = re.findall(r"^#+ (.*)", path.read_text(encoding="utf-8"), re.MULTILINE)
            assert anchor in [re.sub(r"[^\w -]", "", heading.lower()).replace(" ", "-") for heading in headings]


def test_the_public_names_and_the_limits_are_documented():
    assert all(f"`{name}" in PAGES["docs/commands.md"] for name in checker.__all__)
    for name, limit in vars(limits).items():
        if name.isupper():
            assert (f"{limit // 10**6} MB" if "BYTES" in name else f"{limit:,}") in PAGES[
                "docs/input-files.md"
            ].partition("## Limits")[2]
