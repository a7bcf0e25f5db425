"""Plants mistakes in the examples, rounds the figures as a contractor would, and counts how often they are named.

python -m tools.planted FIRST_SEED TRIALS [EXAMPLE...]

The mistakes are made in the project's data, by paths listed here; they owe nothing to the search's own list of inputs.
"""

import gc
import json
import random
import re
import sys
import time
from collections import Counter
from dataclasses import dataclass
from functools import cache

from checker.calculator import calculate
from checker.project.reader import read_edited, read_project
from checker.reading.problems import InputError
from checker.resources import PROJECTS
from checker.review.catalogue import is_input
from checker.review.compare import compare
from checker.review.findings import findings_of
from checker.review.form import listed
from checker.review.submitted import read_submitted
from checker.review.trials import Variant

EXAMPLES = (
    *("tee", "composite", "class-iii", "drawn", "preflex", "three-span", "tendons", "external-cable"),
    *("pretensioned", "tee-2017"),
)
# The decimals of a contractor's book. Other units have four significant digits.
DECIMALS = {"kN": 1, "kN*m": 1, "N/mm2": 2, "mm": 1, "m": 3, "mm2": 0}
FACTORS = (0.5, 0.7, 0.8, 0.9, 1.1, 1.25, 1.5, 2.0)
SMALL = (0.9, 0.94, 0.96, 1.04, 1.06, 1.1)
SLIPS = (0.1, 10, 1 / 9.80665, 9.80665)
# Keys that are mistyped, with the factors that they may be wrong by. `#` is a cable, or all; `*` is any one item.
MISTYPED = {
    "tendons.#.anchor_set": (*FACTORS, 0.0, 0.1),
    "tendons.#.friction.mu": FACTORS,
    "tendons.#.friction.lambda": (*FACTORS, 0.1),
    "tendons.#.jacking.stress": SMALL,
    "tendons.#.duct": (0.8, 1.2),
    "tendons.*.profile.parabola.middle": FACTORS[2:7],
    "tendons.*.profile.bend.flat": FACTORS[2:7],
    "tendons.#.pretensioned.bed_loss": FACTORS,
    "girder.temperature.difference": FACTORS,
    "girder.concrete.creep": FACTORS,
    "girder.concrete.shrinkage": (*FACTORS, 0.1),
    "girder.section.web_width": SMALL,
    "girder.section.top_width": SMALL,
    "girder.section.depth": SMALL[1:5],
    "girder.stirrups.spacing": FACTORS,
    "girder.deck.section.depth": SMALL,
    "girder.deck.girder_creep_done": FACTORS,
    "girder.preflexion.force": SMALL,
    "external_cable.sag": SMALL,
    "external_cable.initial_force": SMALL,
    "loads.*.uniform": (*FACTORS, *SLIPS),
    "loads.*.point.force": (*FACTORS, *SLIPS),
    "loads.*.thickness": FACTORS,
    "loads.*.area.pressure": FACTORS,
    "loads.*.line.force": FACTORS,
    "loads.*.lane.width": FACTORS,
}
# Keys that are given a value, whether the project has one or not.
SET = {
    "tendons.#.steel.relaxation": ("3 %", "5 %"),
    "tendons.#.steel.modulus": ("185 kN/mm2", "210 kN/mm2"),
    "tendons.#.jacking.ends": ("left", "both"),
    "girder.concrete.modulus": ("28 kN/mm2", "35 kN/mm2"),
    "girder.concrete.unit_weight": ("23 kN/m3", "25.5 kN/m3"),
    "girder.rebars_in_section": ("false",),
    "girder.losses": ("formula", "sections"),
    "girder.rebars.*.count": ("2", "8"),
    "loads.*.lane.impact": ("0",),
    "loads.*.category": ("dead", "superimposed"),
}


@dataclass(frozen=True)
class Mistake:
    paths: tuple[tuple[str | int, ...], ...]
    to: str  # a value, or "left out" or "doubled" for a load

    @property
    def cause(self):
        parts = [set(column) for column in zip(*self.paths, strict=True)]
        text = "".join(
            "[*]" if len(p) > 1 else f"[{min(p) + 1}]" if isinstance(min(p), int) else f".{min(p)}" for p in parts
        )
        return text.lstrip(".")


def _found(node, pattern, path=()):
    """The paths that fit a pattern. The last key need not be there."""
    first, *rest = pattern
    if first in "#*":
        items = enumerate(node) if isinstance(node, list) else ()
        return [found for n, item in items for found in _found(item, rest, (*path, n))]
    if not isinstance(node, dict):
        return []
    return _found(node.get(first), rest, (*path, first)) if rest else [(*path, first)]


def _at(data, path):
    for part in path:
        data = data.get(part) if isinstance(data, dict) else data[part]
    return data


def _draw(data, rng):
    """A mistake, or None if the one that was drawn does not suit this project."""
    if data.get("loads") and rng.random() < 0.15:
        return Mistake((("loads", rng.randrange(len(data["loads"]))),), rng.choice(["left out", "left out", "doubled"]))
    key = rng.choice([*MISTYPED, *SET])
    paths = _found(data, key.split("."))
    if not paths:
        return None
    alike = len(paths) == len(data.get("tendons", ())) and len({str(_at(data, path)) for path in paths}) == 1
    paths = paths if "#" in key and alike and rng.random() < 0.7 else [rng.choice(paths)]
    ours = _at(data, paths[0])
    if key in SET:
        to = rng.choice(SET[key])
        return None if to == ours or (key.endswith("category") and ours == "live") else Mistake(tuple(paths), to)
    number = re.fullmatch(r"([\d.e-]+)( .+)?", ours) if isinstance(ours, str) else None
    return number and Mistake(tuple(paths), f"{float(number[1]) * rng.choice(MISTYPED[key]):.4g}{number[2] or ''}")


def _made(data, mistakes):
    data = json.loads(json.dumps(data))
    for mistake in sorted(mistakes, key=lambda mistake: mistake.to == "left out"):
        for *parents, last in mistake.paths:
            holder = _at(data, parents)
            if mistake.to == "doubled":
                holder.append(holder[last] | {"id": f"again{last}"})
            else:
                holder[last] = None if mistake.to == "left out" else mistake.to
    return data | {"loads": [load for load in data.get("loads", ()) if load]}


class Example:
    def __init__(self, name):
        self.source = read_project(PROJECTS / f"{name}.yaml")
        self.data = json.loads(json.dumps(self.source.document.data))
        self.sheet = calculate(self.source)
        self.values = self.sheet.ledger.by_id()
        self.form = [value for value in listed(self.sheet) if not is_input(value.key)]
        self.trials = {}  # shared only to save time

    def table(self, mistakes):
        """What a contractor who made these mistakes would fill in. Raises InputError if they make no sense."""
        theirs = calculate(read_edited(self.source, _made(self.data, mistakes))).ledger.by_id()
        rows = ["id,value,unit"]
        for value in (theirs[value.id] for value in self.form if value.id in theirs):
            style = f".{DECIMALS[value.unit]}f" if value.unit in DECIMALS else ".4g"
            rows.append(f"{value.id},{value.shown:{style}},{value.unit}")
        return "\n".join(rows)

    def figures(self, mistakes):
        return read_submitted(self.table(mistakes).encode(), "theirs.csv", "theirs.csv", self.values).figures

    def shows(self, mistakes):
        """Whether any figure then differs."""
        try:
            return any(not f.agrees_with(float(self.values[key])) for key, f in self.figures(mistakes).items())
        except InputError:
            return False

    def plant(self, rng):
        """One or two mistakes in different places, each of which shows."""
        mistakes, wanted = [], rng.choice([1, 2])
        while len(mistakes) < wanted:
            new = _draw(self.data, rng)
            taken = [path for mistake in mistakes for path in mistake.paths]
            if new and not any(a[: len(b)] == b[: len(a)] for a in taken for b in new.paths) and self.shows([new]):
                mistakes = [*mistakes, new] if not mistakes or self.shows([*mistakes, new]) else []
        return mistakes

    def findings(self, mistakes):
        comparisons = compare(Variant(self.source), self.values, self.figures(mistakes))
        return findings_of(Variant(self.source), self.sheet, comparisons, earlier=self.trials)


example = cache(Example)


def trial(seed, names=EXAMPLES):
    """The example, the mistakes, the findings, and "named", "alike" (as one of two that fit) or "missed"."""
    rng = random.Random(seed)
    name = rng.choice(names)
    mistakes = example(name).plant(rng)
    findings = example(name).findings(mistakes)

    def all_among(causes):
        return len(findings) == len(mistakes) and all(mistake.cause in causes for mistake in mistakes)

    first = [finding.cause for finding in findings]
    either = [*first, *(cause for finding in findings for cause in finding.alike)]
    return name, mistakes, findings, "named" if all_among(first) else "alike" if all_among(either) else "missed"


def main(first, count, *names):
    outcomes = Counter()
    for seed in range(int(first), int(first) + int(count)):
        start = time.process_time()
        name, mistakes, findings, outcome = trial(seed, names or EXAMPLES)
        outcomes[outcome] += 1
        planted = "; ".join(f"{mistake.cause} {mistake.to}" for mistake in mistakes)
        found = "" if outcome == "named" else f"  -> {[finding.cause for finding in findings]}"
        print(f"{seed} {outcome:6} {time.process_time() - start:4.1f} s {name}: {planted}{found}", flush=True)
    false = [name for name in names or EXAMPLES if example(name).findings([])]
    print(dict(outcomes), "false findings on unaltered designs:", len(false))


if __name__ == "__main__":
    gc.set_threshold(200_000, 20, 20)  # as the command does
    main(*sys.argv[1:])
