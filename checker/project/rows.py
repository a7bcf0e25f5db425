"""Rows of numbers that stand in the project file or in a CSV or Excel file that it names."""

from collections.abc import Callable
from typing import Any, TypeVar

from checker.reading import limits
from checker.reading.model import FILES, FileRefusal
from checker.reading.problems import InputError

T = TypeVar("T")


def from_file(name: str, read: Callable[[bytes, str], T]) -> T:
    """What `read` makes of the named file. Its problems keep that file's name and lines."""
    files = FILES.get()
    try:
        return read(files.read(name, limits.TABLE_BYTES), files.label(name))
    except InputError as error:
        raise FileRefusal(error) from None


def file_name(data: Any) -> str | None:
    """The name in `forces: name` or `forces: {file: name}`."""
    if isinstance(data, dict) and list(data) == ["file"]:
        data = data["file"]
    return data if isinstance(data, str) else None
