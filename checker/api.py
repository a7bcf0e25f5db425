"""The Python interface. `checker` exports these names, and nothing else in the package is public."""

import copy
import os
from collections.abc import Mapping
from pathlib import Path
from typing import Any, Literal, get_args

from checker.calculation import Calculation, run_file
from checker.project.reader import Source, read_project
from checker.sheet.results import as_json
from checker.wording import Mode


class Project:
    """A validated project, as `load` returns it."""

    def __init__(self, source: Source) -> None:
        self._source = source


class Results:
    """What `check` found."""

    def __init__(self, calculation: Calculation) -> None:
        self._calculation = calculation

    @property
    def verdict(self) -> Literal["ok", "ng", "incomplete"]:
        return self._calculation.sheet.verdict

    def value(self, value_id: str) -> float:
        """A value in its unit of the results file. Raises KeyError if the run has none with this id."""
        return float(self._entry(value_id)["value"])

    def unit(self, value_id: str) -> str:
        return str(self._entry(value_id)["unit"])

    def _entry(self, value_id: str) -> dict[str, Any]:
        """The results file has a value at a place that the program found only if its line is printed."""
        if entry := self._calculation.document["values"].get(value_id):
            return dict(entry)
        value = self._calculation.sheet.values()[value_id]
        return {"value": value.shown, "unit": value.unit}

    def to_dict(self) -> dict[str, Any]:
        """The results file as Python data."""
        return copy.deepcopy(self._calculation.document)

    def to_json(self) -> str:
        """The results file."""
        return as_json(self._calculation.document)


def load(path: str | os.PathLike[str]) -> Project:
    """Reads and validates a project file. Raises InputError, which lists every problem."""
    return Project(read_project(Path(path)))


def check(
    project: Project,
    *,
    submitted: str | os.PathLike[str] | None = None,
    overrides: Mapping[str, float | str] | None = None,
    complete: bool = False,
) -> Results:
    """Runs every check that applies. Raises InputError for input that proves to have no meaning.

    `submitted` is a table of another party's figures to compare. `overrides` replaces values by id for this run,
    each with a number in the value's own unit or with text such as "240 tf". With `complete`, an item that is not
    entered makes the verdict incomplete.
    """
    table = None if submitted is None else Path(submitted)
    return Results(run_file(project._source, table, overrides, complete=complete))


def write_book(
    results: Results,
    path: str | os.PathLike[str],
    *,
    lang: Mode = "both",
    engine: Literal["weasyprint", "plutoprint"] | None = None,
) -> None:
    """Writes the calculation book: a PDF, or one HTML page if `path` ends in `.html`. Failing, raises InputError.

    Without an `engine`, a PDF is laid out by WeasyPrint, or by PlutoPrint where Pango does not load.
    """
    if lang not in get_args(Mode):
        raise ValueError(f"lang must be 'both', 'ja' or 'en', not {lang!r}")
    if engine not in ("weasyprint", "plutoprint", None):
        raise ValueError(f"engine must be 'weasyprint' or 'plutoprint', not {engine!r}")
    results._calculation.write_book(Path(path), lang, engine=engine)
