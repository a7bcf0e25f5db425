"""Reads a project: its file, its basis and the files that it refers to."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from checker.basis.design_basis import Basis, basis_from_file, resolve_basis
from checker.project.bridge_girders import GirderProject, girder_projects, whole_project
from checker.project.bridge_rules import bridge_faults, lone_faults
from checker.project.drawn import half_lists
from checker.project.file import FORMAT, ProjectFile
from checker.project.fit import misfits
from checker.project.rules import Faults, faults
from checker.project.specimens import with_specimen
from checker.project.tables import remarks
from checker.reading import limits
from checker.reading.decode import half_width, keyword
from checker.reading.document import Document, parse_yaml
from checker.reading.files import Files, inner_name, read_file, safe_name, sha256
from checker.reading.model import unusual_values, validate
from checker.reading.problems import InputError, KeyPath, Problem, Refusal
from checker.wording import Words, say

_MOST_DIGITS = 8  # of the number of a format; a longer one is left to be refused as a wrong value


@dataclass(frozen=True)
class Source:
    """A validated project, with all that it was read from."""

    spec: ProjectFile
    basis: Basis
    document: Document
    file_name: str
    data: bytes
    referred: Mapping[str, bytes]  # by name relative to the project file
    warnings: tuple[Words, ...]
    doubts: tuple[tuple[str, Words], ...] = ()  # raised in reading: each one's id without `doubt.`, and its reason
    girders: tuple[GirderProject, ...] = ()  # one for each girder of a bridge

    @property
    def sha256(self) -> str:
        """The project file's hash; or, if it refers to other files, the hash of all their hashes."""
        hashes = [sha256(data) for data in (self.data, *(self.referred[name] for name in sorted(self.referred)))]
        return sha256("\n".join(hashes).encode()) if self.referred else hashes[0]

    @property
    def font(self) -> bytes | None:
        return self.referred.get(inner_name(self.spec.project.font or "") or "")


def read_project(path: Path) -> Source:
    return read_as(path, read_file(path, limits.TEXT_BYTES))


def read_as(path: Path, data: bytes) -> Source:
    """The project that the file at `path` would be if it held `data`."""
    return _read(data, safe_name(path), parse_yaml(data, str(path)), Files(path.parent), None)


def read_stored(name: str, stored: Mapping[str, bytes], basis: bytes) -> Source:
    """A project from the files kept in a book or revision, with the basis as it was resolved then."""
    resolved = basis_from_file(basis, "basis.yaml", Files({}))
    return _read(stored[name], name, parse_yaml(stored[name], name), Files(stored), resolved)


def read_edited(source: Source, edited: object) -> Source:
    """The same project, with `edited` in place of what its file holds."""
    document = replace(source.document, data=edited)
    return _read(source.data, source.file_name, document, Files(source.referred), source.basis)


def as_typed(source: Source) -> ProjectFile:
    """The project as its file gives it, before bends and halves are laid out."""
    return validate(ProjectFile, source.document, Files(source.referred))


def _read(data: bytes, name: str, document: Document, files: Files, stored_basis: Basis | None) -> Source:
    """The validated project. Raises InputError, with the problems of the basis and of the project together."""
    blocks = _blocks(document)
    problems: list[Problem] = []
    try:
        basis = resolve_basis(blocks.get("basis"), document, ("basis",), files)
    except InputError as error:
        problems += error.problems
    try:
        typed = validate(ProjectFile, document, files)
        spec = whole_project(typed)
    except InputError as error:
        raise document.refusal([*problems, *map(with_specimen, error.problems)]) from None
    except Refusal as refusal:
        raise document.refusal([*problems, document.problem(refusal.path, refusal.message)]) from None
    broken = _broken_rules(spec)
    girders: tuple[GirderProject, ...] = ()
    if not broken:
        girders = girder_projects(typed, spec, document, files)
        if spec.bridge:
            broken += bridge_faults(spec, [each.girder for each in girders])
    broken += _unreadable_font(spec, files)
    problems += [with_specimen(document.problem(path, message)) for path, message in broken]
    if problems:
        raise document.refusal(problems)
    if stored_basis:  # it extends nothing, but what it replaced is still doubted
        basis = replace(stored_basis, replaces=basis.replaces, warnings=basis.warnings, root=basis.root)
    warnings, doubts = _warnings_and_doubts(spec, document)
    return Source(
        spec=spec,
        basis=basis,
        document=document,
        file_name=name,
        data=data,
        referred=files.contents,
        warnings=warnings,
        doubts=doubts,
        girders=girders,
    )


def _blocks(document: Document) -> dict[str, Any]:
    """The file's blocks by key. Refuses a file that is no project, or is of a newer format."""
    if not isinstance(document.data, dict):
        raise document.refusal([document.problem((), say("project.not_a_project"))])
    blocks = {keyword(key): value for key, value in document.data.items()}
    version = half_width(str(blocks.get("format")))
    if version.isascii() and version.isdigit() and len(version) <= _MOST_DIGITS and int(version) > FORMAT:
        raise InputError([document.problem(("format",), say("project.newer_format", found=version, known=FORMAT))])
    return blocks


def _broken_rules(spec: ProjectFile) -> list[tuple[KeyPath, Words]]:
    """The faults from the first set of rules that finds any: each set relies on those before it."""
    broken = list(lone_faults(spec)) or list(faults(spec))
    if not broken and spec.girder and not spec.external_cable:
        return list(misfits(spec))
    return broken


def _unreadable_font(spec: ProjectFile, files: Files) -> Faults:
    """Reads the project's own font, so that it is kept with the other files that are referred to."""
    if spec.project.font:
        try:
            files.read(spec.project.font, limits.FONT_BYTES)
        except Refusal as refusal:
            yield ("project", "font"), refusal.message


def _warnings_and_doubts(
    spec: ProjectFile, document: Document
) -> tuple[tuple[Words, ...], tuple[tuple[str, Words], ...]]:
    """What reading has to say of a project that it accepts."""
    mended = [say("input.at_line", line=p.line, key=p.key, message=p.message) for p in document.mended]
    of_tables, doubts = remarks(spec)
    if spec.girder:
        doubts += half_lists(spec.girder)
    return (*mended, *unusual_values(spec, document), *of_tables), tuple(doubts)
