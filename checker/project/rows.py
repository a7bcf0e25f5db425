"""Rows of numbers in a CSV or Excel file that the project file names."""

from collections.abc import Callable, Sequence
from typing import TypeVar

from checker.reading import limits
from checker.reading.grid import Grid
from checker.reading.model import FILES, FileRefusal
from checker.reading.problems import InputError
from checker.reading.sheets import grids

T = TypeVar("T")


def from_file(name: str, sheet: str | None, read: Callable[[Sequence[Grid], str], T]) -> T:
    """What `read` makes of the named file. Its problems keep that file's name and lines."""
    files = FILES.get()
    try:
        return read(grids(files.read(name, limits.TABLE_BYTES), files.label(name), sheet), files.label(name))
    except InputError as error:
        raise FileRefusal(error) from None
