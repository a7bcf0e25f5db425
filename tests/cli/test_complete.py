"""What is not entered stands beside the verdict, and `--complete` counts it. `--all` lists every verdict."""

import json

import pytest

import checker
from checker.resources import PROJECTS
from tests.support import command, example, save, solved

THREE_SPANS = PROJECTS / "three-span.yaml"
NO_ANCHORS = ["anchorage_zones", "anchor_bearing"]


def test_an_absent_input_is_listed_apart_and_keeps_the_verdict():
    results = solved("three-span").calculation.document
    assert results["verdict"] == "ok" and not results["complete"]
    assert [item["id"] for item in results["not_entered"]] == NO_ANCHORS
    assert all("No anchor is given for C1, C2" in item["reason"] for item in results["not_entered"])
    assert {item["id"] for item in results["not_covered"]} > set(NO_ANCHORS)


def test_the_terminal_and_the_summary_say_so_beside_the_verdict(tmp_path):
    done = command("report", THREE_SPANS, "-o", tmp_path / "book.html", "--lang", "en")
    book = (tmp_path / "book.html").read_text(encoding="utf-8")
    assert done.returncode == 0 and "Items not entered: 2" in book
    assert book.index("No anchor is given") < book.index("Governing location of each check")
    *_, beside, verdict = command("check", THREE_SPANS, "--lang", "en").text.splitlines()
    assert beside.endswith("their input is absent: 2.") and verdict.endswith("OK")


def test_complete_makes_it_incomplete():
    done = command("check", THREE_SPANS, "--complete", "--json")
    assert done.returncode == 3
    assert [item["id"] for item in json.loads(done.text)["not_checked"]] == [f"not_entered.{key}" for key in NO_ANCHORS]
    assert checker.check(checker.load(THREE_SPANS), complete=True).verdict == "incomplete"


def test_complete_reaches_each_of_several_files():
    done = command("check", PROJECTS / "tee.yaml", PROJECTS / "tee-2017.yaml", "--complete", "--json")
    assert all(results["complete"] for results in json.loads(done.text)) and done.returncode == 3


def test_a_project_with_every_input_is_ok_under_complete():
    assert command("check", PROJECTS / "bridge.yaml", "--complete").returncode == 0


@pytest.mark.parametrize("flags", [["--complete"], []])
def test_a_revision_is_rerun_as_it_was_made(tmp_path, flags):
    file = save(tmp_path, example("tendons", {"tendons.0.duct": None}))
    done = command("archive", file, "--to", tmp_path / "kept", "--engine", "plutoprint", "--lang", "en", *flags)
    assert done.returncode == (3 if flags else 0)
    assert command("verify", tmp_path / "kept", tmp_path / "kept" / "rev-0001" / "book.pdf").returncode == 0


def test_a_bridge_lists_what_its_girders_lack():
    needs = {item.id: item.needs.plain("en") for item in solved("slab-bridge").sheet.not_entered}
    assert needs and all(needs.values())


def test_a_bridge_prints_its_failures_and_the_worst_of_each_other_check(tmp_path):
    file = save(tmp_path, example("bridge", {"girder.stirrups.spacing": "420 mm"}))
    brief, whole = (command("check", file, "--lang", "en", *flags).text.splitlines() for flags in ([], ["--all"]))
    passes, every_pass = ([line for line in lines if line.startswith("OK")] for lines in (brief, whole))
    failures, every_failure = ([line.split() for line in lines if line.startswith("NG")] for lines in (brief, whole))
    assert failures == every_failure and len(failures) >= 5
    assert len(every_pass) > 4 * len(passes)
    assert f"Other passes, which --all lists: {len(every_pass) - len(passes)}." in "\n".join(brief)


def test_an_item_is_checked_only_if_all_that_its_name_says_was():
    tee, by_limit_states = solved("tee").coverage, solved("tee-2017").coverage
    assert (tee["anchorage_zones"], tee["anchor_bearing"]) == ("checked", "not_covered")
    assert (tee["cover_and_spacing"], tee["vertical_spacing"]) == ("checked", "not_covered")
    assert (tee["fatigue_stresses"], by_limit_states["fatigue_stresses"]) == ("not_covered", "checked")
    assert tee["fatigue"] == by_limit_states["fatigue"] == "not_covered"


def test_the_id_of_what_is_not_entered_can_be_explained():
    done = command("explain", THREE_SPANS, "not_entered.anchorage_zones")
    assert done.returncode == 0 and "Not entered" in done.text and "No anchor is given" in done.text
