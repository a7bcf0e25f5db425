"""All that is needed to rerun a calculation, with a manifest of hashes. A PDF and a revision each hold one."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, Literal

from checker.output import REVISION_MARK
from checker.project.reader import Source
from checker.reading.files import sha256
from checker.sheet.results import as_json
from checker.version import TOOL_NAME, __version__

ARCHIVE_FORMAT = 1
MANIFEST, MANIFEST_HASH = "manifest.json", REVISION_MARK

Role = Literal["project", "input", "submitted", "basis", "results", "book"]


@dataclass(frozen=True)
class Member:
    role: Role
    name: str  # for an input, as the project file refers to it
    data: bytes


def members(source: Source, results: str, submitted: Member | None) -> list[Member]:
    return [
        Member("project", source.file_name, source.data),
        *(Member("input", name, data) for name, data in sorted(source.referred.items())),
        *([submitted] if submitted else []),
        Member("basis", "resolved-basis.yaml", source.basis.as_yaml().encode()),
        Member("results", "results.json", results.encode()),
    ]


def in_folders(contents: list[Member]) -> dict[str, Member]:
    """Names in a revision. Its `input` folder can be run as it stands."""
    folders = {"project": "input/", "input": "input/", "submitted": "submitted/"}
    return {folders.get(member.role, "") + member.name: member for member in contents}


def flat(contents: list[Member]) -> dict[str, Member]:
    """Names of a PDF's attachments, which have no folders. Our own files keep their names in a clash."""
    named: dict[str, Member] = {}
    for member in reversed(contents):
        name = member.name.rpartition("/")[2]
        while name in named or name in (MANIFEST, MANIFEST_HASH):
            name = f"_{name}"
        named[name] = member
    return dict(reversed(named.items()))


def with_manifest(named: Mapping[str, Member], **facts: Any) -> dict[str, bytes]:
    listing = {key: {"role": member.role, "name": member.name, **hashes(member.data)} for key, member in named.items()}
    tool = {"name": TOOL_NAME, "version": __version__}
    manifest = as_json({"format": ARCHIVE_FORMAT, "tool": tool, **facts, "files": listing}).encode()
    files = {key: member.data for key, member in named.items()}
    return files | {MANIFEST: manifest, MANIFEST_HASH: hash_line(manifest, MANIFEST)}


def hash_line(data: bytes, name: str) -> bytes:
    """As sha256sum writes it."""
    return f"{sha256(data)}  {name}\n".encode()


def hashes(data: bytes) -> dict[str, str]:
    """Once git has made mixed line ends alike, they cannot be put back. So such a text has a second hash."""
    text = plain_text(data)
    if text is None or data in (text, text.replace(b"\n", b"\r\n")):
        return {"sha256": sha256(data)}
    return {"sha256": sha256(data), "sha256_lf": sha256(text)}


def plain_text(data: bytes) -> bytes | None:
    """With every CR LF as LF. None for a file that is no text, and that a change of line ends would ruin."""
    text = data.replace(b"\r\n", b"\n")
    return None if b"\0" in text or b"\r" in text or text.startswith(b"%PDF") else text
