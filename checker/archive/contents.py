"""Reads the files of a folder or a PDF, and holds them against a list of hashes."""

import io
import logging
import os
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import BaseModel

from checker.archive.revisions import DRAFT_PREFIX
from checker.bundle import MANIFEST, MANIFEST_HASH, hash_line, plain_text
from checker.reading.files import read_file, sha256
from checker.reading.problems import excerpt, file_error
from checker.wording import Words, say

MOST_BYTES = 500_000_000
_LITTER = ("Thumbs.db", "desktop.ini", ".DS_Store", "~$", ".~lock.")  # left by browsing a folder or opening a file
_APPLE_DOUBLE = b"\x00\x05\x16\x07"


class Listed(BaseModel):
    name: str
    sha256: str
    sha256_lf: str | None = None


@dataclass
class Contents:
    """Files by name. Each is taken out when a list accounts for it, so what is left at the end was added."""

    files: dict[str, bytes] = field(default_factory=dict)
    closed: dict[str, str] = field(default_factory=dict)  # files and folders that cannot be opened, with the cause
    damage: list[Words] = field(default_factory=list)
    unreadable: list[Words] = field(default_factory=list)
    taken: set[str] = field(default_factory=set)

    def take(self, name: str) -> bytes | None:
        """macOS and some sync programs store が as か and a mark, so a name may be spelt either way."""
        free = [found for found in (*self.files, *self.closed) if found not in self.taken]
        found = name if name in free else next((found for found in free if _spelt(found) == _spelt(name)), None)
        if found is not None:
            self.taken.add(found)
        if found in self.files:
            return self.files[found]
        folders = [folder for folder in self.closed if folder.endswith("/") and f"./{name}".startswith(folder)]
        if blocked := found or next(iter(folders), None):
            self.taken.add(blocked)
            self.unreadable.append(say("archive.locked_file", name=name, cause=self.closed[blocked]))
        else:
            self.damage.append(say("archive.missing_file", name=name))
        return None

    def take_listed(self, name: str, listed: Listed) -> bytes | None:
        """The file as it was stored, if it is there and unaltered but for its line ends."""
        data = self.take(name)
        if data is None:
            return None
        for form in _forms(data):
            if sha256(form) == listed.sha256 or sha256(form) == listed.sha256_lf:
                return form
        self.damage.append(say("archive.altered_file", name=name))
        return None

    def take_sealed(self, name: str, seal: str) -> bytes | None:
        """A list of hashes, whose own hash is in the file `seal`."""
        data, line = self.take(name), self.take(seal)
        if data is None or line is None:
            return None
        for form in _forms(data):
            if hash_line(form, name.rpartition("/")[2]) == plain_text(line):
                return form
        self.damage.append(say("archive.altered_file", name=name))
        return None

    def account_for_the_rest(self) -> None:
        for name in sorted({*self.files, *self.closed} - self.taken):
            if name.endswith("/"):
                self.unreadable.append(say("archive.locked_file", name=name[2:], cause=self.closed[name]))
            elif not self._is_litter(name):
                self.damage.append(say("archive.extra_file", name=excerpt(name, 120)))

    def _is_litter(self, name: str) -> bool:
        """macOS keeps the attributes of `x` in `._x` on a disk that is not its own."""
        folder, slash, own = name.rpartition("/")
        if not own.startswith("._"):
            return own.startswith(_LITTER)
        owner = _spelt(f"{folder}{slash}{own[2:]}/")
        has_owner = any(_spelt(f"{other}/").startswith(owner) for other in (*self.files, *self.closed))
        return has_owner or self.files.get(name, b"").startswith(_APPLE_DOUBLE)


def _spelt(name: str) -> str:
    return unicodedata.normalize("NFC", name)


def _forms(data: bytes) -> Iterator[bytes]:
    """The file, and what it may have been before git changed its line ends."""
    yield data
    if (text := plain_text(data)) is not None:
        yield from (text, text.replace(b"\n", b"\r\n"))


def folder_contents(folder: Path) -> Contents:
    """A link is no stored file: what it leads to can change or vanish on its own."""
    contents = Contents()

    def shut(error: OSError) -> None:
        inner = Path(error.filename).relative_to(folder).as_posix()
        contents.closed[f"./{inner}/".replace("././", "./")] = error.strerror or str(error)

    for parent, folders, names in os.walk(folder, onerror=shut):
        folders[:] = [name for name in folders if not name.startswith(DRAFT_PREFIX)]
        for path in (Path(parent) / name for name in sorted(names)):
            name = path.relative_to(folder).as_posix()
            try:
                if path.is_file() and not path.is_symlink():
                    with path.open("rb") as stream:
                        contents.files[name] = stream.read(min(path.stat().st_size, MOST_BYTES) + 1)
            except OSError as error:
                contents.closed[name] = error.strerror or str(error)
    return contents


def pdf_contents(path: Path) -> Contents:
    """Raises InputError unless it is a book of ours."""
    import pypdf

    data = read_file(path, MOST_BYTES)
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        reader = pypdf.PdfReader(io.BytesIO(data))
        attached = [(str(item.alternative_name or item.name), item.content) for item in reader.attachment_list]
        pinned = [name for page in reader.pages for name in _pinned(page)]
    except Exception as error:  # pypdf has no one exception for a damaged file
        raise file_error(path, say("archive.not_a_book", cause=type(error).__name__)) from None
    files = dict(attached)
    if not files.keys() & {MANIFEST, MANIFEST_HASH}:
        raise file_error(path, say("archive.not_a_book", cause=MANIFEST))
    # Of two with one name, a viewer may show the one that was not verified.
    counts = Counter([*(name for name, _ in attached), *(name for name in pinned if name in files)])
    twice = [say("archive.attached_twice", name=excerpt(name)) for name, count in counts.items() if count > 1]
    return Contents(files, damage=list(twice))


def _pinned(page: Mapping[str, Any]) -> Iterator[str]:
    """The names of the files that are attached to a page as comments."""
    for note in (reference.get_object() for reference in (page["/Annots"] if "/Annots" in page else ())):  # noqa: SIM401
        if isinstance(note, dict) and note.get("/Subtype") == "/FileAttachment" and isinstance(note["/FS"], dict):
            yield from {str(note["/FS"][key]) for key in ("/UF", "/F") if key in note["/FS"]}
