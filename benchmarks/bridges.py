"""A whole bridge against one girder, and against its own width, and a rerun of it against its first run."""

import statistics
import time
from pathlib import Path

import yaml

import checker
from benchmarks.timing import CHECKER, TEE, medians, process, ratio
from checker.mechanics.memo import MEMORY
from checker.resources import PROJECTS

SKEW_BRIDGE = Path(__file__).with_name("bridge-35m.yaml")
# The stress of all cables, which leaves the grid as it is; and the level of one, which changes its stiffness.
TENDON_CHANGES = {
    "jacking stress": ("stress: 1230 N/mm2", "stress: 1210 N/mm2"),
    "profile": ("flat: 350 mm", "flat: 370 mm"),
}


def of_girders(count):
    """So many of the example T girder at 1.9 m, with a roadway, a sidewalk and parapets across the whole deck."""
    data = yaml.safe_load(TEE.read_text(encoding="utf-8"))
    outer = 1.9 * (count - 1) / 2
    roadway = {"from": f"{-outer - 0.2:g} m", "to": f"{outer - 1.8:g} m"}
    sidewalk = {"from": roadway["to"], "to": f"{outer + 0.4:g} m"}
    beams = [{"x": f"{x} m", "inertia": f"{inertia} m4"} for x, inertia in ((0.35, 0.15), (15.35, 0.09), (30.35, 0.15))]
    data["bridge"] = {"girders": {"count": count, "spacing": "1.9 m"}, "roadway": roadway, "cross_beams": beams}
    data["loads"][2:] = [
        {"id": "asphalt", "category": "superimposed", "area": {"pressure": "1.8 kN/m2", **roadway}},
        {"id": "sidewalk", "category": "superimposed", "area": {"pressure": "2.5 kN/m2", **sidewalk}},
        {"id": "parapet", "category": "superimposed", "line": {"force": "5.5 kN/m", "z": f"{-outer - 0.5:g} m"}},
        {"id": "railing", "category": "superimposed", "line": {"force": "2.5 kN/m", "z": f"{outer + 0.6:g} m"}},
        {"id": "crowd", "category": "live", "area": sidewalk},
        {"id": "traffic", "category": "live", "lane": {"class": "B"}},
    ]
    return yaml.safe_dump(data)


def bridge(folder):
    for count in (5, 20):
        (folder / f"girders-{count}.yaml").write_text(of_girders(count), encoding="utf-8")
    files = (TEE, folder / "girders-5.yaml", folder / "girders-20.yaml", PROJECTS / "bridge.yaml")
    one, five, twenty, whole = medians(*([*CHECKER, "check", file] for file in files), rounds=5)
    return [
        ratio("check of five girders / one", five, one, 2.2),
        ratio("check of 20 girders / five", twenty, five, 5),
        ratio("check of the whole example bridge / one girder", whole, one, 3),
    ]


def _seconds_of_rerun(changed):
    """Checks the bridge in a process that has kept nothing, and then times the reading and checking of `changed`."""
    MEMORY.clear()
    checker.check(checker.load(SKEW_BRIDGE))
    start = time.perf_counter()
    verdict = checker.check(checker.load(changed)).verdict
    assert verdict != "incomplete"
    return time.perf_counter() - start


def rerun(folder):
    text, outcomes = SKEW_BRIDGE.read_text(encoding="utf-8"), []
    for name, (old, new) in TENDON_CHANGES.items():
        assert old in text
        (changed := folder / "changed.yaml").write_text(text.replace(old, new), encoding="utf-8")
        rounds = [(_seconds_of_rerun(changed), process([*CHECKER, "check", SKEW_BRIDGE])[0]) for _ in range(3)]
        again, cold = map(statistics.median, zip(*rounds, strict=True))
        outcomes.append(ratio(f"rerun with another {name} / cold check", again, cold, 0.25))
    return outcomes
