"""What each release wrote or read must keep opening, and a sound design must keep its results.

A release's folder has its example projects, their results files (from 1.1 to nine digits, and without the
printed lines), and archives. Some have a filled form of figures, and a filled confirmation sheet.
"""

import gzip
import json
import re
from functools import cache

import pytest
import yaml

import checker
from checker.archive.corrections import corrected
from checker.archive.differences import changed_values
from checker.archive.verify import verify
from checker.bundle import Member
from checker.calculation import reviewed, run
from checker.project.reader import read_project
from tests.support import ROOT, calculate, command, example

RELEASES = {version: ROOT / "tests" / "fixtures" / f"release-{version}" for version in ("1.0", "1.1", "1.2")}
PROJECTS = [
    (version, path.stem)
    for version, folder in RELEASES.items()
    for path in sorted((folder / "projects").glob("*.yaml"))
    if path.stem != "office"
]
# What rules that are new in the basis change. An archive has its own basis, and keeps these too.
# Over the piers a part of the bottom slab lies beyond its effective width, and has left the stress block.
NEW_RULES = {
    "three-span": r"ultimate\.(P1\..+|hogging \(limit\))|detailing\.P1\.(cracking|ductility)\..+"
    r"|pc_class\.S1\.required\.tendon_area"  # by 0.02 %: it is fitted at the governing places, of which there are more
}
# Bond constants that rest on no test, and tension at the top with no bars there.
UNEARNED = {
    ("1.0", "tee"): {"doubt.girder.rebars.top"},
    ("1.0", "anchorage"): {"doubt.anchorages.A1.bond.source", "doubt.anchorages.A2.bond.source"},
    ("1.0", "showcase"): {"doubt.anchorages.A1.bond.source"},
}


def then(version, name):
    return json.loads(gzip.decompress((RELEASES[version] / "results" / f"{name}.json.gz").read_bytes()))


@cache
def now(version, name):
    return checker.check(checker.load(RELEASES[version] / "projects" / f"{name}.yaml"))


@pytest.mark.parametrize(("version", "name"), PROJECTS)
def test_a_project_keeps_its_results(version, name):
    old, new = then(version, name), now(version, name).to_dict()
    changes = changed_values(old, new, added=False)
    source = read_project(RELEASES[version] / "projects" / f"{name}.yaml")
    explained = [change for _, own in corrected(f"{version}.0", changes, source) for change in own]
    explained += [change for change in changes if name in NEW_RULES and re.fullmatch(NEW_RULES[name], change.key)]
    assert sorted(changes) == sorted(explained)
    assert {(c["id"], c["verdict"]) for c in old["checks"]} <= {(c["id"], c["verdict"]) for c in new["checks"]}
    assert old.keys() <= new.keys()
    doubted = {entry["id"] for entry in new["not_checked"]} - {entry["id"] for entry in old["not_checked"]}
    assert doubted == UNEARNED.get((version, name), set())
    assert new["verdict"] == ("incomplete" if doubted else old["verdict"])


@pytest.mark.parametrize(("version", "name"), [each for each in PROJECTS if each[0] != "1.0"])
def test_a_value_at_a_found_place_can_still_be_asked_for(version, name):
    """Whether or not its line is still printed."""
    results, lost = now(version, name), []
    for key, entry in then(version, name)["values"].items():
        try:
            assert results.unit(key) == entry["unit"], key
        except KeyError:
            lost.append(key)
    assert lost == []


@pytest.mark.parametrize(("version", "form"), [("1.0", "form.xlsx"), ("1.0", "form.csv"), ("1.2", "form.xlsx")])
def test_a_filled_in_form_keeps_its_statuses(version, form):
    calculation = run(read_project(RELEASES[version] / "projects" / "tee.yaml"))
    submitted = Member("submitted", form, (RELEASES[version] / form).read_bytes())
    old, new = then(version, "tee-form")["review"], reviewed(calculation, submitted, form).document["review"]
    statuses = {key: entry["status"] for key, entry in new.items()}
    assert statuses == {key: entry["status"] for key, entry in old.items()}
    assert statuses["ultimate.mid.resistance" if version == "1.0" else "tendon.C1.left.anchor_set"] == "differs"


def test_a_filled_in_confirmation_sheet_is_read_back_as_it_was(tmp_path):
    done = command("basis", RELEASES["1.2"] / "confirmation.xlsx", "-o", tmp_path / "again.yaml")
    assert done.returncode == 0
    again, kept = (
        yaml.safe_load(path.read_text(encoding="utf-8"))["confirmed"]
        for path in (tmp_path / "again.yaml", RELEASES["1.2"] / "confirmed.yaml")
    )
    assert again == kept


def test_a_confirmed_basis_still_confirms_what_it_did():
    """Entries and formulas that are newer than it are all that it leaves open."""
    text = (RELEASES["1.2"] / "confirmed.yaml").read_text(encoding="utf-8")
    outcome = calculate(example("tee", {"basis": "confirmed.yaml"}), {"confirmed.yaml": text})
    known_then = set(then("1.2", "tee")["confirmation"]["unconfirmed"])
    assert outcome.verdict == "ok" and len(known_then) > 50
    assert known_then.isdisjoint(outcome.calculation.document["confirmation"]["unconfirmed"])


ARCHIVES = [
    RELEASES["1.0"] / "archive",
    RELEASES["1.1"] / "archive",
    *sorted((RELEASES["1.2"] / "archives").iterdir()),
]


@pytest.mark.parametrize("part", ["", "rev-0001/book.pdf"])
@pytest.mark.parametrize("archive", ARCHIVES, ids=lambda path: str(path.relative_to(ROOT / "tests" / "fixtures")))
def test_an_archive_verifies(archive, part):
    (found,) = verify(archive / part)
    assert found.holds, found


def test_an_attached_file_stays_on_record():
    (found,) = verify(RELEASES["1.2"] / "archives" / "tee")
    assert [name for addition in found.stored.additions for name in addition.files] == ["cover-letter.txt"]
