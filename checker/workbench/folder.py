"""The one folder that the workbench may read and write."""

import codecs
import os
import threading
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import count, islice
from pathlib import Path

from checker.output import REVISION_MARK, write_file
from checker.reading import limits
from checker.reading.decode import decode
from checker.reading.document import parse_yaml
from checker.reading.editing import get
from checker.reading.fields import read_words
from checker.reading.files import inner_name, read_file, sha256
from checker.reading.problems import InputError, Refusal, excerpt, file_error
from checker.wording import Words, as_words, say

_SUFFIXES = (".yaml", ".yml")
_MOST_LISTED = 200
_DEEPEST = 3  # levels of folders that are searched for projects


class ChangedElsewhere(InputError):
    """The file is no longer the one that the page has."""


@dataclass(frozen=True)
class Folder:
    root: Path
    _saving: threading.Lock = field(default_factory=threading.Lock)

    def path(self, name: str) -> Path:
        """Of a project file."""
        inner = inner_name(name) if "\0" not in name else None
        if not inner:
            raise file_error(excerpt(name), say("workbench.outside"))
        if not inner.lower().endswith(_SUFFIXES) or any(part.startswith(".") for part in inner.split("/")):
            raise file_error(excerpt(name), say("workbench.not_yaml"))
        return self.within(self.root / inner)

    def within(self, path: Path) -> Path:
        """The path itself, unless a link leads it out of the folder."""
        if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self.root)):
            raise file_error(excerpt(path.name), say("workbench.outside"))
        return path

    def name(self, path: Path) -> str:
        return Path(os.path.relpath(path, self.root)).as_posix()

    def projects(self) -> Iterator[tuple[str, Words]]:
        """Their names and titles. A file that cannot be read is listed too, so that it can be mended."""
        for name in islice(self._candidates(), _MOST_LISTED):
            try:
                title = title_of(self.path(name))
            except InputError:
                title = as_words("")
            if title is not None:
                yield name, title

    def _candidates(self) -> Iterator[str]:
        for folder, folders, files in os.walk(self.root):
            deep = len(Path(folder).relative_to(self.root).parts) + 1 >= _DEEPEST
            folders[:] = [] if deep or REVISION_MARK in files else sorted(f for f in folders if not f.startswith("."))
            names = (file for file in sorted(files) if file.lower().endswith(_SUFFIXES) and not file.startswith("."))
            yield from (self.name(Path(folder, file)) for file in names)

    def opened(self, name: str) -> tuple[str, str]:
        """The text, and a stamp by which a later change is told."""
        data = read_file(self.path(name), limits.TEXT_BYTES)
        return decode(data, name), sha256(data)

    def unchanged(self, name: str, stamp: str | None) -> bytes:
        """What the file holds, if that is what was opened. With no stamp there must be no file."""
        path = self.path(name)
        data = read_file(path, limits.TEXT_BYTES) if path.exists() else None
        if (None if data is None else sha256(data)) != stamp:
            raise ChangedElsewhere(file_error(name, say("workbench.changed" if stamp else "cli.exists")).problems)
        return data or b""

    def save(self, name: str, text: str, stamp: str | None) -> str:
        """As UTF-8, with the line ends and the byte-order mark that the file had. Gives the new stamp."""
        with self._saving:
            before = self.unchanged(name, stamp)
            if stamp and decode(before, name) == text:
                return stamp
            mark = "\ufeff" if before.startswith(codecs.BOM_UTF8) else ""
            data = encoded(mark + (text.replace("\n", "\r\n") if b"\r\n" in before else text), name)
            write_file(self.path(name), data)
        return sha256(data)


def encoded(text: str, file: str) -> bytes:
    """A project's text as UTF-8, unless a file of that size could not be opened again."""
    data = text.encode()
    if len(data) > limits.TEXT_BYTES:
        raise file_error(file, say("workbench.text_too_large", size=f"{len(data):,}", most=f"{limits.TEXT_BYTES:,}"))
    return data


def title_of(path: Path) -> Words | None:
    """None for a YAML file that is no project."""
    data = parse_yaml(read_file(path, limits.TEXT_BYTES), path.name).data
    try:
        return None if get(data, ("project",)) is None else read_words(get(data, ("project", "name")))
    except Refusal:
        return as_words("")


def unused(project: Path, ending: str) -> Path:
    """A name beside the project that no file has."""
    stem, suffix = os.path.splitext(project.stem + ending)  # noqa: PTH122 (the stem may hold dots)
    paths = (project.with_name(f"{stem}{f'-{number}' * (number > 1)}{suffix}") for number in count(1))
    return next(path for path in paths if not os.path.lexists(path))
