"""Opens what a PDF or a revision holds, and checks it against its manifest."""

import io
import json
import logging
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import BaseModel, ValidationError

from checker.archive.revisions import revision_number
from checker.bundle import ARCHIVE_FORMAT, MANIFEST, MANIFEST_HASH, Member, Role
from checker.calculation import Calculation, reviewed, run
from checker.project.reader import Source, read_stored
from checker.reading.files import read_file, sha256
from checker.reading.problems import InputError, excerpt, file_error
from checker.wording import Words, say

_MOST_BYTES = 500_000_000
_LITTER = ("Thumbs.db", "desktop.ini", ".DS_Store", "~$", ".~lock.")  # left by browsing a folder or opening a file


class _Listed(BaseModel):
    role: Role
    name: str
    sha256: str


class Manifest(BaseModel):
    format: int
    tool: dict[str, str]
    verdict: str
    files: dict[str, _Listed]
    revision: int | None = None
    date: str = ""
    note: str = ""


@dataclass
class Stored:
    """`members` and `manifest` can be trusted only if there is no `damage`."""

    path: Path
    manifest: Manifest | None = None
    members: list[Member] = field(default_factory=list)
    damage: list[Words] = field(default_factory=list)

    def member(self, role: Role) -> Member | None:
        return next((member for member in self.members if member.role == role), None)

    def _required(self, role: Role) -> Member:
        member = self.member(role)
        assert member
        return member

    @property
    def results(self) -> dict[str, Any]:
        document: dict[str, Any] = json.loads(self._required("results").data)
        return document

    def source(self) -> Source:
        inputs = {member.name: member.data for member in self.members if member.role in ("project", "input")}
        return read_stored(self._required("project").name, inputs, self._required("basis").data)

    def rerun(self) -> Calculation:
        calculation, submitted = run(self.source()), self.member("submitted")
        return reviewed(calculation, submitted, submitted.name) if submitted else calculation


def is_revision(path: Path) -> bool:
    return path.is_dir() and ((path / MANIFEST).exists() or revision_number(path.resolve()) is not None)


def is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def open_stored(path: Path) -> Stored:
    """A PDF or a revision. Raises InputError if it is neither."""
    if is_revision(path):
        stored = _checked(path, _folder_files(path))
        number = revision_number(path.resolve())
        if stored.manifest and number is not None and stored.manifest.revision != number:
            stored.damage.append(say("archive.wrong_number", number=stored.manifest.revision))
        return stored
    if not is_pdf(path):
        raise file_error(path, say("archive.not_stored"))
    return _checked(path, _attachments(path))


def _folder_files(folder: Path) -> dict[str, bytes]:
    files = {}
    for path in sorted(folder.rglob("*")):
        if path.is_file() and not path.is_symlink() and not path.name.startswith(_LITTER):
            try:
                files[path.relative_to(folder).as_posix()] = read_file(path, _MOST_BYTES)
            except InputError:
                continue  # and so it is reported as missing
    return files


def _attachments(path: Path) -> dict[str, bytes]:
    import pypdf

    data = read_file(path, _MOST_BYTES)
    logging.getLogger("pypdf").setLevel(logging.CRITICAL)
    try:
        attached = {
            item.alternative_name or item.name: item.content
            for item in pypdf.PdfReader(io.BytesIO(data)).attachment_list
        }
    except Exception as error:  # pypdf has no one exception for a damaged file
        raise file_error(path, say("archive.not_a_book", cause=type(error).__name__)) from None
    if not attached.keys() & {MANIFEST, MANIFEST_HASH}:
        raise file_error(path, say("archive.not_a_book", cause=MANIFEST))
    return attached


def _checked(path: Path, files: Mapping[str, bytes]) -> Stored:
    manifest = _manifest(path, files)
    if manifest is None:
        return Stored(path, damage=[say("archive.bad_manifest")])
    stored = Stored(path, manifest)
    for name, listed in manifest.files.items():
        if name not in files:
            stored.damage.append(say("archive.missing_file", name=name))
        elif sha256(files[name]) != listed.sha256:
            stored.damage.append(say("archive.altered_file", name=name))
        else:
            stored.members.append(Member(listed.role, listed.name, files[name]))
    for name in sorted(files.keys() - manifest.files.keys() - {MANIFEST, MANIFEST_HASH}):
        stored.damage.append(say("archive.extra_file", name=excerpt(name)))
    return stored


def _manifest(path: Path, files: Mapping[str, bytes]) -> Manifest | None:
    data = files.get(MANIFEST, b"")
    if files.get(MANIFEST_HASH) != f"{sha256(data)}  {MANIFEST}\n".encode():
        return None
    try:
        found = json.loads(data)["format"]
        if found > ARCHIVE_FORMAT:
            raise file_error(path, say("archive.newer_format", found=found, known=ARCHIVE_FORMAT))
        manifest = Manifest.model_validate_json(data)
    except (ValidationError, ValueError, KeyError, TypeError):
        return None
    return manifest if {"project", "basis", "results"} <= {listed.role for listed in manifest.files.values()} else None
