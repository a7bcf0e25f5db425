"""Which rows of a basis a confirmation sheet lists, and in what order."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from checker.basis.design_basis import Basis, built_in
from checker.basis.entries import ENTRIES
from checker.basis.guide import guide
from checker.basis.rows import COMBINATIONS, FACTORS, Row, rows_of
from checker.basis.shipped import built_in_text, edition
from checker.reading.document import parse_yaml
from checker.sheet.record import Sheet
from checker.sheet.verdict import Check
from checker.wording import Words

_FADING = 0.85  # how much of its say in a verdict a figure keeps for each formula that lies between them
_NO_RATIO = 0.8  # stands for the share that is used of a limit of zero


@dataclass(frozen=True)
class Line:
    row: Row
    look: Words | None  # the clause as we recall it
    decides: Check | None = None


@dataclass(frozen=True)
class _Influence:
    """How much a value weighs in the verdict of a check."""

    weight: float
    check: Check | None


def every_line(basis: Basis) -> list[Line]:
    """In the order of the standard, so that it is leafed through once. A formula follows its figures."""
    blank = [key for key in _named_by(basis) if key not in {row.entry for row in basis.rows}]
    rows = [*(row for row in basis.rows if not row.formula), *_blank(*blank)]
    entries = {row.entry for row in rows}
    rows += rows_of({}, {}, {key: each for key, each in basis.formulas.items() if each.serves(entries)})
    places = {entry: index for index, entry in enumerate({**_clauses(basis), **dict.fromkeys(r.entry for r in rows)})}

    def place(row: Row) -> tuple[int, bool]:
        own = row.formula.entries if row.formula else (row.entry,)
        return max((places.get(entry, 0) for entry in own), default=len(places)), bool(row.formula)

    return [Line(row, _look(basis, row)) for row in sorted(rows, key=place)]


def lines_used(basis: Basis, sheet: Sheet) -> list[Line]:
    """The entries for want of which a check was not made; then what was used: most decisive first."""
    lacking = [Line(row, _look(basis, row)) for row in _blank(*_wanted_entries(basis, sheet))]
    return [*lacking, *_most_decisive_first(basis, sheet)]


def _wanted_entries(basis: Basis, sheet: Sheet) -> list[str]:
    """The entries that the basis lacks, and that an unfinished check names in its reason."""
    named = {word for item in sheet.unfinished for word in re.findall(r"\w+", item.reason.plain("en"))}
    absent = named - {row.entry for row in basis.rows}
    return [key for key in (*COMBINATIONS, *ENTRIES) if key in absent]


def _most_decisive_first(basis: Basis, sheet: Sheet) -> list[Line]:
    """A line for each row that was used, with the check in which it weighs most."""
    influences, weighed = _greatest_influences(sheet), []
    for used in sheet.confirmation.used:
        own = (influences[value.id] for value in used.values if value.id in influences)
        influence = max(own, key=lambda each: each.weight, default=_Influence(weight=0.0, check=None))
        for row in basis.rows:
            if row.id == used.id and (row.at is None or row.at in used.keys):
                weighed.append((influence, row))
    weighed.sort(key=lambda pair: -pair[0].weight)
    return [Line(row, _look(basis, row), influence.check) for influence, row in weighed]


def _greatest_influences(sheet: Sheet) -> dict[str, _Influence]:
    """For each value, by id, the greatest influence that it has on any verdict."""
    influences: dict[str, _Influence] = {}
    for check in sheet.checks:
        for value_id, weight in _reach(check):
            if value_id not in influences or weight > influences[value_id].weight:
                influences[value_id] = _Influence(weight=weight, check=check)
    return influences


def _reach(check: Check) -> Iterator[tuple[str, float]]:
    """Each value that the verdict rests on, with the share of the limit that is used, faded by its distance."""
    weight = _NO_RATIO if check.ratio is None else min(check.ratio, 1)
    weight = 2.0 if check.verdict == "ng" else weight
    for start, own in ((check.limit, weight), (check.demand, weight * _FADING**2)):  # a demand is a sum of many
        front, seen = [start], set[str]()
        while front:
            fresh = {value.id: value for value in front if value.id not in seen}
            seen |= fresh.keys()
            yield from ((value_id, own) for value_id in fresh)
            front, own = [earlier for value in fresh.values() for earlier in value.inputs], own * _FADING


def _clauses(basis: Basis) -> dict[str, Words]:
    """Those of the edition that the basis is, or is made from."""
    shipped = edition(basis.form)
    return guide(shipped).clauses if basis.root == shipped or basis.title == built_in(shipped).title else {}


def _look(basis: Basis, row: Row) -> Words | None:
    clauses = _clauses(basis)
    if row.formula and clauses:
        return row.formula.look or next(filter(None, map(clauses.get, (row.id, *row.formula.entries))), None)
    return clauses.get(row.entry)


def _named_by(basis: Basis) -> list[str]:
    """The entries that a shipped basis names, whether or not it gives their figures."""
    named = parse_yaml(built_in_text(basis.root).encode(), basis.root).data if basis.root else {}
    return [key for key in named if key in ENTRIES or key in COMBINATIONS]


def _blank(*entries: str) -> list[Row]:
    ids = ([f"{entry}.1.{factor}" for factor in FACTORS] if entry in COMBINATIONS else [entry] for entry in entries)
    return [Row(row_id) for group in ids for row_id in group]
