"""More load, or less steel, never clears what failed or was in doubt about that same subject."""

import re

from hypothesis import given, settings
from hypothesis import strategies as st

from checker.calculation import run
from tests.checks.bridges import small
from tests.support import Outcome, changed, example, read

GIRDERS = ("tee", "tee-2017", "class-iii", "composite", "pretensioned", "drawn")
SUBJECTS = {
    "flexure": r"ultimate\.flexure",
    "steel force": r"pc_class\.steel_force",
    "tendon area": r"pc_class\.tendon_area",
    "bottom bars": r"pc_class\.rebar_area|detailing\.tension_rebars\.\w*bottom|doubt\.girder\.rebars\.bottom",
    "top bars": r"pc_class\.hogging\.rebar_area|detailing\.tension_rebars\.\w*top|doubt\.girder\.rebars\.top",
    "deck bars": r"detailing\.deck_rebars\.\w+|not_entered\.deck_tension",
    "crack width": r"cracked\.steel_increase",
    "least steel": r"detailing\.least_steel",
    "shear": r"shear\.resistance",
    "web": r"shear\.web_crushing",
    "stirrups": r"detailing\.stirrups(\.\w+)?",
    "deflection": r"deflection\.live",
    "T load": r"doubt\.loads\.t_load",
}
BY_SAGGING = SUBJECTS.keys() - {"top bars", "deck bars"}  # which it relieves
BY_BARS = {"flexure", "steel force", "bottom bars", "top bars", "deck bars", "crack width", "least steel"}
BY_STIRRUPS = {"shear", "stirrups"}


def open_subjects(data):
    """Each that fails, is in doubt or has no verdict, with its girder; and the soffit's tension in service."""
    outcome, found = Outcome(run(read(data), complete=True)), set()
    for key in (*outcome.failed, *outcome.unchecked):
        girder, bare = re.fullmatch(r"(G\d+\.)?(.+)", key).groups()
        found |= {(girder, name) for name, pattern in SUBJECTS.items() if re.fullmatch(pattern, bare)}
        if key in outcome.failed and bare == "stress.service.tension":
            found.add((girder, "soffit" if outcome.checks[key].demand.id.endswith("bottom") else "top"))
    return found


def assert_none_is_cleared(before, after, subjects):
    now = open_subjects(after)
    was = {(girder, name) for girder, name in open_subjects(before) if name in subjects}
    # What is said of every girder of a bridge is said once, with no girder's name.
    assert {(girder, name) for girder, name in was if not {(girder, name), (None, name)} & now} == set()


@st.composite
def weak_designs(draw, names=(*GIRDERS, "bridge")):
    """Overloaded, or short of steel, so that there is something to clear."""
    name = draw(st.sampled_from(names))
    data = small() if name == "bridge" else example(name)
    girder = data["girder"]
    for bars in (*girder["rebars"], *girder.get("deck", {}).get("rebars", ())):
        bars |= {"bar": draw(st.sampled_from(["D10", bars["bar"]])), "count": draw(st.sampled_from([1, bars["count"]]))}
    zone = girder["stirrups"][0] if isinstance(girder["stirrups"], list) else girder["stirrups"]
    zone = {key: zone[key] for key in ("bar", "legs", "grade")}
    spacings = draw(st.lists(st.sampled_from([250, 500, 900]), min_size=1, max_size=2, unique=True))
    girder["stirrups"] = [zone | {"spacing": f"{spacing} mm"} for spacing in spacings]
    data["loads"].append(spread_load(data, "overload", "live", draw(st.floats(0.5, 25))))
    return data


def spread_load(data, name, category, intensity):
    """In kN/m on each girder."""
    if "bridge" not in data:
        return {"id": name, "category": category, "uniform": f"{intensity:.2f} kN/m"}
    area = {"pressure": f"{intensity / 1.8:.2f} kN/m2", "from": "-2.2 m", "to": "2.2 m"}
    return {"id": name, "category": "superimposed" if category == "live" else category, "area": area}


@settings(max_examples=16)
@given(weak_designs(), st.sampled_from(["dead", "superimposed", "live"]), st.floats(0.05, 15))
def test_a_load_that_sags_clears_nothing(data, category, intensity):
    heavier = changed(data, {"loads": [*data["loads"], spread_load(data, "more", category, intensity)]})
    assert_none_is_cleared(data, heavier, {*BY_SAGGING, "soffit"})


@settings(max_examples=16)
@given(weak_designs((*GIRDERS, "three-span", "bridge")), st.data())
def test_deleting_bars_clears_nothing(data, choose):
    owner = choose.draw(st.sampled_from(["girder", *(["girder.deck"] if "deck" in data["girder"] else [])]))
    layers = data["girder"]["rebars"] if owner == "girder" else data["girder"]["deck"]["rebars"]
    gone = choose.draw(st.sets(st.integers(0, len(layers) - 1), min_size=1))
    kept = [bars for index, bars in enumerate(layers) if index not in gone]
    assert_none_is_cleared(data, changed(data, {f"{owner}.rebars": kept or None}), BY_BARS)


@settings(max_examples=10)
@given(weak_designs((*GIRDERS, "three-span", "bridge")), st.integers(0, 1))
def test_deleting_stirrups_clears_nothing(data, first_kept):
    kept = data["girder"]["stirrups"][first_kept:][1:]
    assert_none_is_cleared(data, changed(data, {"girder.stirrups": kept or None}), BY_STIRRUPS)


def test_the_weak_designs_have_something_to_clear():
    weak = example("tee", {"girder.rebars.*.count": 1, "girder.rebars.*.bar": "D10", "loads.3.lane.width": "4 m"})
    weak["girder"]["stirrups"]["spacing"] = "900 mm"
    names = {name for _, name in open_subjects(weak)}
    assert {"flexure", "bottom bars", "top bars", "shear", "stirrups", "soffit"} <= names
