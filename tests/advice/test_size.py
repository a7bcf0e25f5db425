"""`size`: every proposal passes in a run of its own, and moves nothing but the designer's levers."""

from dataclasses import replace
from functools import cache

import pytest

from checker.advice import search, sizing
from checker.advice.levers import levers_of
from checker.advice.magnel import magnel
from checker.advice.trial import Trial, tried
from checker.project.reader import as_typed, read_edited, read_project
from checker.reading.editing import get, put
from checker.reading.problems import InputError
from checker.resources import PROJECTS
from tests.support import EXAMPLES, calculate, command, example, read, save, solved

TEE = (PROJECTS / "tee.yaml").read_text(encoding="utf-8")
CABLES = (PROJECTS / "tendons.yaml").read_text(encoding="utf-8")
SPOILT = TEE.replace("1280 N/mm2", "1150 N/mm2").replace("spacing: 125 mm", "spacing: 350 mm")


def simple_levers(spec, *families):
    """Of the stirrups' two, only the last: their spacing."""
    return list({lever.family: lever for lever in levers_of(spec) if lever.family in families}.values())


def searched(outcome, *families):
    source = outcome.calculation.source
    today = Trial({}, source.document.data, outcome.sheet)
    levers = simple_levers(as_typed(source), *families)
    return sizing.Sizing(source, today, search.search(source, today, levers, lambda runs: None), None)


@cache
def spoilt():
    return calculate(SPOILT)


def test_two_faults_are_mended_by_the_least_steps_and_the_file_keeps_its_comments(monkeypatch):
    monkeypatch.setattr(search, "_MOST_PROPOSALS", 1)
    assert {"stress.service.tension", "detailing.stirrups.spacing"} <= spoilt().failed
    best = searched(spoilt(), "jacking", "stirrups").proposals[0]
    assert calculate(best.text()).verdict == "ok"
    assert len(set(best.text().splitlines()) - set(SPOILT.splitlines())) == 2
    assert [line for line in best.text().splitlines() if "#" in line and "jacking" not in line] == [
        line for line in SPOILT.splitlines() if "#" in line and "jacking" not in line
    ]
    source, today = spoilt().calculation.source, Trial({}, None, spoilt().sheet)
    for lever, step in best.trial.moves.items():
        back = {**best.trial.moves, lever: step - step // abs(step)}
        assert not tried(source, {key: moved for key, moved in back.items() if moved}, today).is_clean(today)


def test_where_nothing_will_do_the_checks_in_conflict_are_named(monkeypatch):
    monkeypatch.setattr(search, "MOST_RUNS", 2)
    found = searched(spoilt(), "jacking")  # which cannot mend the stirrups
    said = " ".join(remark.plain("en") for remark in found.remarks())
    assert not found.proposals and found.verdict == "ng"
    assert "no change satisfied every check" in said and ("holds, these fail" in said or "satisfies" in said)


def test_a_change_that_leaves_a_check_without_a_verdict_is_no_proposal():
    source = solved("tee").calculation.source
    lever = next(lever for lever in levers_of(as_typed(source)) if lever.family == "rebars")
    bare = replace(lever, write=lambda data, index: {**data, "girder": {**data["girder"], "rebars": None}})
    assert tried(source, {bare: 1}, Trial({}, None, solved("tee").sheet)) is None


def test_a_change_that_earns_a_new_warning_is_the_last_resort_and_says_so():
    weak = calculate(example("tendons", {"tendons.0.jacking.stress": "1700 N/mm2"}))
    source, today = weak.calculation.source, Trial({}, None, weak.sheet)
    sound = put(source.document.data, ("tendons", 0, "jacking", "stress"), "1300 N/mm2")
    lever = replace(levers_of(as_typed(source))[0], settings=["a", "b"], now=0)
    odd = replace(lever, write=lambda data, index: put(sound, ("tendons", 0, "anchor_set"), "31 mm"))
    plain = replace(lever, family="cables", effort=3, write=lambda data, index: sound)
    assert [t.moves for t in search.search(source, today, [odd, plain], lambda runs: None).proposals] == [{plain: 1}]
    (only,) = search.search(source, today, [odd], lambda runs: None).proposals
    assert "31 mm" in sizing.Proposal(source, only, today).cautions[0].plain("en")


def test_a_proposal_names_the_failed_checks_that_it_only_makes_lapse():
    source, today = spoilt().calculation.source, Trial({}, None, spoilt().sheet)
    assert not sizing.Proposal(source, Trial({}, None, solved("tee").sheet), today).cautions
    (caution,) = sizing.Proposal(source, Trial({}, None, solved("tendons").sheet), today).cautions
    assert "no longer apply" in caution.plain("en") and "stirrup" in caution.plain("en").lower()


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_lever_touches_a_load_or_a_limit_and_each_gives_a_project(name):
    source = read_project(PROJECTS / f"{name}.yaml")
    before, read = source.document.data, 0
    levers = [lever for lever in levers_of(as_typed(source)) if 1 in lever.steps]
    for lever in {lever.family: lever for lever in levers}.values():
        after = lever.write(before, lever.now + 1)
        assert after != before
        for path in (("loads",), ("basis",), ("accepted",), ("girder", "limits"), ("tendons", 0, "limits")):
            assert get(after, path) == get(before, path)
        try:
            read += bool(read_edited(source, after))
        except InputError:
            assert lever.family in ("strength", "rebars", "cables"), lever.name.plain("en")
    assert read or not levers


def test_a_deeper_girder_takes_its_top_steel_up_and_leaves_the_rest():
    source = read_project(PROJECTS / "tee.yaml")
    depth = next(lever for lever in levers_of(as_typed(source)) if lever.family == "depth")
    girder = depth.write(source.document.data, depth.now + 2)["girder"]
    assert (girder["section"]["depth"], [bars["y"] for bars in girder["rebars"]]) == ("1900", ["55 mm", "1840 mm"])


@pytest.mark.parametrize("name", ["tee", "composite", "three-span"])
def test_a_sound_girder_lies_within_its_magnel_diagram(name):
    diagram = magnel(solved(name).calculation.source.spec, solved(name).sheet)
    least, most = diagram.forces
    assert least < float(diagram.force) < most and len(diagram.region) > 2


def test_the_least_force_of_the_diagram_is_the_closed_form_and_a_weak_girder_lies_below_it():
    outcome = spoilt()
    diagram = magnel(outcome.calculation.source.spec, outcome.sheet)
    area, inertia, centroid = (outcome[f"section.mid.net.{name}"] for name in ("area", "inertia", "centroid"))
    per_force = 1 / area + (centroid - outcome["section.mid.tendons.centroid"]) * centroid / inertia
    lacking = 1e3 * (-1.5 - outcome["stress.mid.service.bottom"]) / per_force / outcome["prestress.mid.effective_ratio"]
    assert lacking > 0
    assert diagram.forces[0] / 1e3 == pytest.approx(outcome["prestress.mid.force_at_transfer"] + lacking)


def test_the_command_writes_the_best_proposal_and_never_over_a_file(tmp_path, monkeypatch):
    monkeypatch.setattr(sizing, "levers_of", lambda spec: simple_levers(spec, "jacking"))
    file = save(tmp_path, CABLES.replace("1300 N/mm2", "1430 N/mm2"))
    done = command("size", file, "-o", tmp_path / "new.yaml")
    assert done.returncode == 0 and "1430 N/mm²" in done.text and "searching" in done.errors
    assert command("check", tmp_path / "new.yaml").returncode == 0
    assert command("size", file, "-o", file).returncode == 2


def test_the_steel_of_a_cross_beam_is_among_the_levers():
    source = read(example("bridge"))
    levers = {lever.name.plain("en"): lever for lever in levers_of(source.spec)}
    row = levers["Tendons in row 2 (End cross beams)"]
    beams = row.write(source.document.data, row.now + 1)["bridge"]["cross_beams"]
    assert beams["end"]["tendons"][1]["count"] == "3"
    assert levers["Tendons in row 2 (Intermediate cross beams)"].settings == ["1", "2"]  # three do not fit in 250 mm
    assert (
        sum("End cross beams" in name for name in levers) == 5
    )  # two rows, the number of rows, and the stirrups' size and spacing
