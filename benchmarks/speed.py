"""Measures speed as ratios within one run, so that they hold on any machine. Run it from a checkout.

python -m benchmarks.speed            everything, about six minutes
python -m benchmarks.speed check pdf  only those
"""

import compileall
import shutil
import sys
import tempfile
import timeit
import warnings
from pathlib import Path

import yaml

from benchmarks.book import pdf
from benchmarks.bridges import bridge, rerun
from benchmarks.designing import sizing, workbench
from benchmarks.review import review
from benchmarks.timing import CHECKER, TEE, medians, ratio, report
from checker.calculation import run
from checker.mechanics.bond import Anchor, BondLaw, Spring
from checker.mechanics.memo import MEMORY
from checker.project.reader import read_project
from checker.resources import PROJECTS

THREE_SPAN = PROJECTS / "three-span.yaml"


def afresh(file):
    """The best time of a run in this process, with nothing kept from the run before."""
    return min(timeit.repeat(lambda: run(read_project(file)).document, setup=MEMORY.clear, number=1, repeat=3))


def check(folder):
    imports = [sys.executable, "-c", "import numpy, scipy.optimize, pydantic, yaml"]
    base, one, helping = medians(imports, [*CHECKER, "check", TEE], [*CHECKER, "--help"], rounds=9)
    many = [shutil.copy(TEE, folder / f"{number}.yaml") for number in range(100)]
    (hundred,) = medians([*CHECKER, "check", *many], rounds=3)
    return [
        ratio("check of the T girder / bare imports", one, base, 2),
        ratio("--help / bare imports", helping, base, 0.3),
        ratio("100 girders / one", hundred, one, 15),
    ]


def over_spans(count):
    """The three-span example's section, steel and loads over so many spans of 30 m."""
    data = yaml.safe_load(THREE_SPAN.read_text(encoding="utf-8"))
    for tendon, (low, high) in zip(data["tendons"], ((0.4, 1.6), (0.25, 1.45)), strict=True):
        span = ((2, high, 15), (11, low, 30), (19, low, 30), (28, high, 15))
        inner = [{"x": 30 * n + x, "y": y, "radius": r} for n in range(count) for x, y, r in span][1:-1]
        tendon["profile"]["points"] = [{"x": 0, "y": high - 0.4}, *inner, {"x": 30 * count, "y": high - 0.4}]
    del data["stations"], data["girder"]["settlement"], data["girder"]["overhang"], data["loads"][0]
    data["girder"]["spans"] = ["30 m"] * count
    return yaml.safe_dump(data)


def continuous(folder):
    for count in (1, 10):
        (folder / f"spans-{count}.yaml").write_text(over_spans(count), encoding="utf-8")
    files = (TEE, THREE_SPAN, folder / "spans-1.yaml", folder / "spans-10.yaml")
    tee, three, one, ten = medians(*([*CHECKER, "check", file] for file in files), rounds=7)
    alone = [afresh(file) for file in files[2:]]
    return [
        ratio("check of three spans / the T girder", three, tee, 3),
        ratio("check of ten spans / one", ten, one, 10),
        ratio("the same, without start-up", alone[1], alone[0], 10),
    ]


def section(folder):
    from tests.mechanics.sections import Tee

    tee = Tee.random(0)
    with warnings.catch_warnings(action="ignore"):
        built = tee.their_section()
        ours, theirs = (min(timeit.repeat(task, number=1, repeat=5)) for task in (tee.ours, lambda: tee.theirs(built)))
    detail = f"{1e3 * theirs:.0f} ms / {1e3 * ours:.1f} ms"
    return [
        report(
            "concreteproperties / ours, ultimate + cracked",
            f"{theirs / ours:.0f} x",
            ">= 20 x",
            theirs >= 20 * ours,
            detail,
        )
    ]


def anchorage(folder):
    def solve(length):
        anchor = Anchor(BondLaw([(1.0, Spring(1.6, 0.14, 750.0))]), 27e6, 140e6)
        anchor.shortest(0.9 * anchor.pull_out(length).load)

    slowest = max(min(timeit.repeat(lambda n=length: solve(n), number=1, repeat=3)) for length in (26, 260, 2600))
    return [report("pull-out load and required length", f"{slowest:.2f} s", "< 0.3 s", slowest < 0.3)]


def scaling(folder):
    data, times = yaml.safe_load(TEE.read_text(encoding="utf-8")), []
    for factor in (1, 10):
        thin = [
            {**tendon, "steel": {"area": f"{1184 / factor} mm2"}, "duct": f"{65 / factor**0.5} mm"}
            for tendon in data["tendons"]
        ]
        tendons = [{**tendon, "id": f"T{number}"} for number, tendon in enumerate(thin * factor)]
        stations = {f"s{number}": f"{15.35 - number / 2} m" for number in range(3 * factor)}
        (folder / "big.yaml").write_text(
            yaml.safe_dump(data | {"tendons": tendons, "stations": stations}), encoding="utf-8"
        )
        times.append(afresh(folder / "big.yaml"))
    return [ratio("ten times the tendons and stations / the usual", times[1], times[0], 15)]


if __name__ == "__main__":
    compileall.compile_dir(PROJECTS.parent / "checker", quiet=1)  # as an installation would have
    parts = {
        part.__name__: part
        for part in (check, continuous, bridge, pdf, section, anchorage, scaling, review, sizing, workbench, rerun)
    }
    with tempfile.TemporaryDirectory() as scratch:
        outcomes = [holds for name in sys.argv[1:] or parts for holds in parts[name](Path(scratch))]
    sys.exit(not all(outcomes))
