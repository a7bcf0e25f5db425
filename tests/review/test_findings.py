import pytest

from checker.project.reader import as_typed
from checker.review.change import Change
from checker.review.inputs import edited, inputs_of
from tests.review.contractor import SMALL, found, theirs
from tests.support import ONE_TENDON, calculate, changed, example, solved
from tools import planted

CABLES = changed(ONE_TENDON, {"tendons.0.profile": {"segments": [{"length": "30 m", "angle": "12 deg"}]}})
CABLES["tendons"].append(CABLES["tendons"][0] | {"id": "U", "profile": {"segments": [{"length": "25 m"}]}})


def test_two_mistakes_are_named_with_all_that_they_explain():
    mistakes = {"tendons.*.anchor_set": "4 mm", "loads.0": None}
    document = found(SMALL, theirs(SMALL, mistakes)).document
    by_cause = {finding["cause"]: finding for finding in document["findings"]}
    assert by_cause.keys() == {"tendons[1].anchor_set", "loads[1]"}
    anchor_set, load = by_cause["tendons[1].anchor_set"], by_cause["loads[1]"]
    assert "the anchor set (C1) is 4 mm. The project has 8 mm." in anchor_set["text"]
    assert "the load “Surfacing” is left out" in load["text"] and load["unsafe"]
    assert "tendon.C1.left.set_length" in set(anchor_set["explains"]) - set(load["explains"])
    off = {key for key, entry in document["review"].items() if entry["status"] in ("differs", "inherited")}
    assert {*anchor_set["explains"], *load["explains"]} == off


def test_a_verdict_that_turns_on_a_mistake_is_told():
    heavy = example("preflex", {"loads.2.uniform": "34 kN/m"})
    calculation = found(heavy, theirs(heavy, {"loads.2.uniform": "3.467 kN/m"}, "moment", "shear"))
    (finding,) = calculation.document["findings"]
    assert (finding["cause"], finding["unsafe"]) == ("loads[3].uniform", True)
    assert set(finding["turns"]) == calculate(heavy).failed != set()
    assert "Perhaps tf for kN" in finding["text"] and "NG in our calculation, but not in theirs" in finding["text"]


@pytest.mark.parametrize(
    ("mistakes", "cause", "words"),
    [
        ({"tendons.*.friction.lambda": "0.002 /m"}, "tendons[*].friction.lambda", "(all cables) is 0.002 /m"),
        ({"tendons.1.anchor_set": "0 mm"}, "tendons[2].anchor_set", "anchor set (U) is left out"),
        ({"tendons.*.steel.modulus": "185 kN/mm2"}, "tendons[*].steel.modulus", "We use 200 kN/mm²"),
    ],
)
def test_on_all_cables_or_on_one(mistakes, cause, words):
    (finding,) = found(CABLES, theirs(CABLES, mistakes)).document["findings"]
    assert finding["cause"] == cause and words in finding["text"]


def test_two_explanations_that_fit_alike_are_both_given():
    lane = example("preflex", {"loads.2": {"id": "live", "category": "live", "lane": {"width": "1.5 m"}}})
    (finding,) = found(lane, theirs(lane, {"loads.2.lane.impact": 0}, "moment", "shear")).document["findings"]
    assert (finding["cause"], finding["alike"]) == ("loads[3].lane.impact", ["loads[3].lane.width"])
    assert "impact factor (live) is left out" in finding["text"] and "cannot tell which" in finding["text"]


def test_a_slip_of_arithmetic_is_put_down_to_no_input():
    table = (planted.PROJECTS / "ban-1964-submitted.csv").read_text(encoding="utf-8")
    (finding,) = found(example("ban-1964"), table).document["findings"]
    assert finding["cause"] == "tendon.mixed.left.set_length" and "they have 11.4 m" in finding["text"]


def test_what_an_input_leaves_is_traced_as_a_step():
    slip = {"tendon.U.left.elongation": 250}
    table = theirs(CABLES, {"tendons.*.anchor_set": "5 mm"}, overrides=slip)
    first, second = found(CABLES, table).document["findings"]
    assert (first["cause"], second["cause"], second["explains"]) == ("tendons[*].anchor_set", *slip, [*slip])
    assert found(CABLES, table).document["findings"] == [first, second]


def test_an_input_that_mends_one_figure_and_breaks_others_is_not_offered():
    table = theirs(CABLES, {}, overrides={"tendon.T.left.elongation": 200, "tendon.U.left.elongation": 170})
    assert [f["cause"] for f in found(CABLES, table).document["findings"]] == ["tendon.T.left.elongation"]


def test_planted_mistakes_are_named_and_a_sound_design_has_no_finding():
    """A few of the trials that `python -m tools.planted` makes by the hundred."""
    names = (*["tendons"] * 9, "preflex")
    assert sum(planted.trial(seed, [name])[-1] == "named" for seed, name in enumerate(names)) >= 9
    assert [planted.example(name).findings([]) for name in set(names)] == [[], []]


@pytest.mark.parametrize("name", ["drawn", "showcase", "pretensioned", "slab-bridge"])
def test_every_input_has_words_and_can_be_written_back(name):
    source = solved(name).calculation.source
    model, before = as_typed(source), repr(source.document.data)
    for entry in inputs_of(model, solved(name).values, []):
        assert "_" not in entry.name.both() or entry.options, entry.cause
        change = Change(entry, entry.options[0] if entry.options else entry.ours * 1.01)
        is_edited = edited(source.document.data, model, [change]) != source.document.data
        assert is_edited or change.numbers != dict(entry.scaled), entry.cause
    assert repr(source.document.data) == before


def test_a_number_without_a_unit_is_never_taken_for_tf():
    (finding,) = found(CABLES, theirs(CABLES, {"tendons.*.friction.lambda": "0.00041 /m"})).document["findings"]
    assert finding["cause"] == "tendons[*].friction.lambda" and "tf for kN" not in finding["text"]
