"""The files of one project. Only those in the project's own folder can be read, and each is kept as it was read."""

import hashlib
import os
from collections.abc import Mapping
from pathlib import Path, PurePosixPath, PureWindowsPath

from checker.reading import limits
from checker.reading.problems import InputError, Refusal, excerpt, file_error
from checker.wording import say


def refuse_if_larger(file: object, *, size: int, most: int) -> None:
    """Both are in bytes, and so is the message: Windows shows a million bytes as 977 KB."""
    if size > most:
        figures = {"size": f"{size:,}", "most": f"{most:,}", "megabytes": f"{most / 1e6:g}"}
        raise file_error(file, say("input.too_many_bytes", **figures))


def read_file(path: Path, most: int) -> bytes:
    try:
        if not path.is_file():
            raise file_error(path, say("input.not_a_file" if path.exists() else "input.no_file"))
        with path.open("rb") as stream:
            size = os.fstat(stream.fileno()).st_size
            refuse_if_larger(path, size=size, most=most)
            data = stream.read(size + 1)
    except (OSError, ValueError) as error:
        raise file_error(path, say("input.unreadable", cause=getattr(error, "strerror", None) or error)) from None
    refuse_if_larger(path, size=len(data), most=most)  # it may have grown meanwhile
    return data


def inner_name(name: str) -> str | None:
    """A relative name with forward slashes, or None if it could lead out of its folder on any system."""
    path = PurePosixPath(name.replace("\\", "/"))
    if path.is_absolute() or PureWindowsPath(name).drive or ".." in path.parts or ":" in name or not path.parts:
        return None
    return str(path)


class Files:
    """Reads from a folder, or from the stored files of a book or revision."""

    def __init__(self, source: Path | Mapping[str, bytes]) -> None:
        self._source = source
        self.contents: dict[str, bytes] = {}

    def label(self, name: str) -> str:
        """The file's name as a message gives it."""
        return str(self._source / name) if isinstance(self._source, Path) else name

    def read(self, name: str, most: int) -> bytes:
        """A file that the project refers to."""
        inner = inner_name(name)
        if inner is None:
            raise Refusal(say("input.outside_folder", name=excerpt(name)))
        if inner not in self.contents:
            self.contents[inner] = self._fetch(inner, most)
        return self.contents[inner]

    def _fetch(self, name: str, most: int) -> bytes:
        if not isinstance(self._source, Path):
            if name not in self._source:
                raise Refusal(say("input.referred_file", name=name, cause=say("input.no_file")))
            return self._source[name]
        if len(self.contents) >= limits.FILES:
            raise Refusal(say("input.too_many_files", most=limits.FILES))
        path = self._source / name
        if not Path(os.path.realpath(path)).is_relative_to(os.path.realpath(self._source)):
            raise Refusal(say("input.outside_folder", name=name))
        try:
            return read_file(path, most)
        except InputError as error:
            raise Refusal(say("input.referred_file", name=excerpt(name), cause=error.problems[0].message)) from None


def safe_name(path: Path) -> str:
    """A file's name as text that can be stored, even where the system gave it in an unknown encoding."""
    return path.name.encode(errors="replace").decode().replace(":", "_").replace("\\", "_")


def sha256(data: bytes) -> str:
    return hashlib.sha256(data).hexdigest()
