"""The search for two mistakes on the T girder, against a plain check."""

from benchmarks.timing import CHECKER, TEE, medians, ratio
from tools.planted import Example, Mistake

CASES = {
    "set and surfacing": [
        Mistake(tuple(("tendons", index, "anchor_set") for index in range(4)), "4 mm"),
        Mistake((("loads", 2),), "left out"),
    ],
    "one cable's friction and creep": [
        Mistake((("tendons", 1, "friction", "lambda"),), "0.008 /m"),
        Mistake((("girder", "concrete", "creep"),), "2.0"),
    ],
}


def review(folder):
    tee, check, tables = Example("tee"), [*CHECKER, "check", TEE], [folder / f"{n}.csv" for n in range(len(CASES))]
    for table, mistakes in zip(tables, CASES.values(), strict=True):
        table.write_text(tee.table(mistakes), encoding="utf-8")
    plain, *searches = medians(check, *([*check, "--submitted", table] for table in tables), rounds=3)
    return [ratio(f"review, {name} / check", taken, plain, 20) for name, taken in zip(CASES, searches, strict=True)]
