"""What each release wrote or read must keep opening, and a sound design must keep its results.

A release's folder has its example projects, their results files (those of 1.1 to nine digits, and without the
printed lines), and an archive.
"""

import gzip
import json
from functools import cache

import pytest

import checker
from checker.archive.corrections import corrected
from checker.archive.differences import changed_values
from checker.archive.verify import verify
from checker.bundle import Member
from checker.calculation import reviewed, run
from checker.project.reader import read_project
from tests.support import ROOT

RELEASES = {version: ROOT / "tests" / "fixtures" / f"release-{version}" for version in ("1.0", "1.1")}
PROJECTS = [
    (version, path.stem)
    for version, folder in RELEASES.items()
    for path in sorted((folder / "projects").glob("*.yaml"))
    if path.stem != "office"
]
# Their bond constants rest on no test.
UNEARNED = {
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
    explained = [change for _, own in corrected(f"{version}.0", changes, preflex=name == "preflex") for change in own]
    assert sorted(changes) == sorted(explained)
    assert {(c["id"], c["verdict"]) for c in old["checks"]} <= {(c["id"], c["verdict"]) for c in new["checks"]}
    assert old.keys() <= new.keys()
    doubted = {entry["id"] for entry in new["not_checked"]} - {entry["id"] for entry in old["not_checked"]}
    assert doubted == UNEARNED.get((version, name), set())
    assert new["verdict"] == ("incomplete" if doubted else old["verdict"])


@pytest.mark.parametrize("name", [name for version, name in PROJECTS if version == "1.1"])
def test_a_value_at_a_found_place_can_still_be_asked_for(name):
    """Whether or not its line is still printed."""
    results, lost = now("1.1", name), []
    for key, entry in then("1.1", name)["values"].items():
        try:
            assert results.unit(key) == entry["unit"], key
        except KeyError:
            lost.append(key)
    assert lost == []


@pytest.mark.parametrize("form", ["form.xlsx", "form.csv"])
def test_a_filled_in_form_keeps_its_statuses(form):
    calculation = run(read_project(RELEASES["1.0"] / "projects" / "tee.yaml"))
    submitted = Member("submitted", form, (RELEASES["1.0"] / form).read_bytes())
    old, new = then("1.0", "tee-form")["review"], reviewed(calculation, submitted, form).document["review"]
    assert {key: entry["status"] for key, entry in new.items()} == {key: entry["status"] for key, entry in old.items()}
    assert new["ultimate.mid.resistance"]["status"] == "differs"


@pytest.mark.parametrize("part", ["", "rev-0001/book.pdf"])
@pytest.mark.parametrize("version", RELEASES)
def test_the_archive_of_the_t_girder_verifies(version, part):
    (found,) = verify(RELEASES[version] / "archive" / part)
    assert found.holds, found
