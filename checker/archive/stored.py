"""Opens what a PDF or a revision holds, and checks it against its manifest."""

import json
import os
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import Any, Literal

from pydantic import BaseModel, FiniteFloat, ValidationError

from checker.archive.additions import Addition, take_additions
from checker.archive.contents import Contents, Listed, folder_contents, pdf_contents
from checker.archive.revisions import revision_number
from checker.bundle import ARCHIVE_FORMAT, MANIFEST, MANIFEST_HASH, Member, Role
from checker.calculation import Calculation, reviewed, run
from checker.project.reader import Source, read_stored
from checker.reading.files import sha256
from checker.reading.problems import excerpt, file_error
from checker.sheet.verdict import Relation, Verdict
from checker.wording import SPACE, Words, join, say


class _Listed(Listed):
    role: Role


class Manifest(BaseModel):
    format: int
    tool: dict[str, str]
    verdict: str
    files: dict[str, _Listed]
    revision: int | None = None
    date: str = ""
    by: str = ""
    note: str = ""


class _Quantity(BaseModel):
    value: FiniteFloat
    unit: str


class _Named(BaseModel):
    id: str


class _Check(_Named):
    demand: FiniteFloat
    relation: Relation
    limit: FiniteFloat
    unit: str
    verdict: Literal["ok", "ng"]
    x: FiniteFloat | None = None


class _Mark(BaseModel):
    submitted: float | None
    status: str


class _Results(BaseModel):
    """As much of a results file as the archive reads."""

    input_sha256: str
    verdict: Verdict
    values: dict[str, _Quantity]
    checks: list[_Check]
    not_checked: list[_Named]
    review: dict[str, _Mark] = {}
    complete: bool = False


@dataclass
class Stored:
    """`members` and `manifest` can be trusted only if it `is_sound`."""

    path: Path
    manifest: Manifest | None = None
    members: list[Member] = field(default_factory=list)
    damage: list[Words] = field(default_factory=list)
    unreadable: list[Words] = field(default_factory=list)  # of files that are there, and may well be sound
    additions: list[Addition] = field(default_factory=list)
    seal: str = ""  # the hash of the manifest

    @property
    def is_sound(self) -> bool:
        return not (self.damage or self.unreadable)

    def refuse_unless_sound(self) -> None:
        if self.damage:
            raise file_error(self.path, say("archive.damaged", cause=join(self.damage, SPACE)))
        if self.unreadable:
            raise file_error(self.path, join(self.unreadable, SPACE))

    def member(self, role: Role) -> Member | None:
        return next((member for member in self.members if member.role == role), None)

    def _required(self, role: Role) -> Member:
        member = self.member(role)
        assert member
        return member

    @cached_property
    def results(self) -> dict[str, Any]:
        document: dict[str, Any] = json.loads(self._required("results").data)
        return document

    def source(self) -> Source:
        inputs = {member.name: member.data for member in self.members if member.role in ("project", "input")}
        return read_stored(self._required("project").name, inputs, self._required("basis").data)

    def rerun(self) -> Calculation:
        calculation = run(self.source(), complete=self.results.get("complete", False))
        submitted = self.member("submitted")
        return reviewed(calculation, submitted, submitted.name) if submitted else calculation


def is_revision(path: Path) -> bool:
    marked = any(os.path.exists(path / name) for name in (MANIFEST, MANIFEST_HASH))  # noqa: PTH110 (never raises)
    return path.is_dir() and (marked or revision_number(path.resolve()) is not None)


def is_pdf(path: Path) -> bool:
    return path.suffix.lower() == ".pdf"


def open_stored(path: Path) -> Stored:
    """A PDF or a revision. Raises InputError if it is neither."""
    if is_revision(path):
        stored = _checked(path, folder_contents(path))
        number = revision_number(path.resolve())
        if stored.manifest and number is not None and stored.manifest.revision != number:
            stored.damage.append(say("archive.wrong_number", number=stored.manifest.revision))
        return stored
    if not is_pdf(path):
        raise file_error(path, say("archive.not_stored"))
    return _checked(path, pdf_contents(path))


def _checked(path: Path, contents: Contents) -> Stored:
    stored = Stored(path, damage=contents.damage, unreadable=contents.unreadable)
    data = contents.take_sealed(MANIFEST, MANIFEST_HASH)
    if data is None:
        return stored
    stored.manifest, stored.seal = _manifest(path, data), sha256(data)
    if stored.manifest is None:
        stored.damage.append(say("archive.bad_list", name=MANIFEST))
        return stored
    for name, listed in stored.manifest.files.items():
        if (data := contents.take_listed(name, listed)) is not None:
            stored.members.append(Member(listed.role, listed.name, data))
    stored.additions = take_additions(contents, stored.seal)
    contents.account_for_the_rest()
    if results := stored.member("results"):
        try:
            verdict = _Results.model_validate_json(results.data, strict=True).verdict
        except ValidationError:
            stored.damage.append(say("archive.bad_list", name=results.name))
        else:
            if verdict != stored.manifest.verdict:
                claimed = excerpt(stored.manifest.verdict).upper()
                stored.damage.append(say("archive.wrong_verdict", manifest=claimed, results=verdict.upper()))
    return stored


def _manifest(path: Path, data: bytes) -> Manifest | None:
    try:
        found = json.loads(data)["format"]
        if found > ARCHIVE_FORMAT:
            raise file_error(path, say("archive.newer_format", found=found, known=ARCHIVE_FORMAT))
        manifest = Manifest.model_validate_json(data)
    except (ValidationError, ValueError, KeyError, TypeError):
        return None
    return manifest if {"project", "basis", "results"} <= {listed.role for listed in manifest.files.values()} else None
