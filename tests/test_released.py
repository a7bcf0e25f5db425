"""What release 1.0 wrote or read must keep opening, and a sound design must keep its results."""

import gzip
import json

import pytest

import checker
from checker.archive.corrections import corrected
from checker.archive.differences import changed_values
from tests.support import ROOT, command

RELEASE = ROOT / "tests" / "fixtures" / "release-1.0"
PROJECTS = sorted(path.stem for path in (RELEASE / "projects").glob("*.yaml") if path.stem != "office")
# Their bond constants rest on no test.
UNEARNED = {
    "anchorage": {"doubt.anchorages.A1.bond.source", "doubt.anchorages.A2.bond.source"},
    "showcase": {"doubt.anchorages.A1.bond.source"},
}


def then(name):
    return json.loads(gzip.decompress((RELEASE / "results" / f"{name}.json.gz").read_bytes()))


def now(name, submitted=None):
    return checker.check(checker.load(RELEASE / "projects" / f"{name}.yaml"), submitted=submitted).to_dict()


@pytest.mark.parametrize("name", PROJECTS)
def test_a_project_keeps_its_results(name):
    old, new = then(name), now(name)
    changes = changed_values(old, new, added=False)
    explained = [change for _, own in corrected("1.0.0", changes, preflex=name == "preflex") for change in own]
    assert sorted(changes) == sorted(explained)
    assert {(c["id"], c["verdict"]) for c in old["checks"]} <= {(c["id"], c["verdict"]) for c in new["checks"]}
    assert old.keys() <= new.keys()
    doubted = {entry["id"] for entry in new["not_checked"]} - {entry["id"] for entry in old["not_checked"]}
    assert doubted == UNEARNED.get(name, set())
    assert new["verdict"] == ("incomplete" if doubted else old["verdict"])


@pytest.mark.parametrize("form", ["form.xlsx", "form.csv"])
def test_a_filled_in_form_keeps_its_statuses(form):
    old, new = then("tee-form")["review"], now("tee", RELEASE / form)["review"]
    assert {key: entry["status"] for key, entry in new.items()} == {key: entry["status"] for key, entry in old.items()}
    assert new["ultimate.mid.resistance"]["status"] == "differs"


@pytest.mark.parametrize("part", ["", "rev-0001/book.pdf"])
def test_the_archive_of_the_t_girder_verifies(part):
    done = command("verify", RELEASE / "archive" / part)
    assert done.returncode == 0 and "intact" in done.text, done.text
