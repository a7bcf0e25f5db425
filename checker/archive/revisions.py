"""An archive is a plain folder of numbered revisions, which are only ever added."""

import datetime
import getpass
import json
import os
import re
import secrets
import shutil
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import TYPE_CHECKING

from checker import bundle
from checker.calculation import Calculation, Progress, quiet
from checker.output import rename, unwritable, write_synced
from checker.reading.decode import keyword
from checker.wording import Mode

if TYPE_CHECKING:
    from checker.book.pdf import Engine

DRAFT_PREFIX = ".draft-"
BOOK = "book.pdf"
_NAME = re.compile(r"rev-([0-9]{4,6})")


def revision_name(number: int) -> str:
    return f"rev-{number:04d}"


def revision_number(path: Path) -> int | None:
    match = _NAME.fullmatch(path.name)
    return int(match[1]) if match and path.name == revision_name(int(match[1])) else None


def revisions(archive: Path) -> dict[int, Path]:
    numbered = ((revision_number(path), path) for path in archive.iterdir())
    return dict(sorted((number, path) for number, path in numbered if number is not None))


def strays(archive: Path) -> list[tuple[int | None, Path]]:
    """Revisions under another name, as renaming, copying or a sync conflict leaves them, with their numbers."""
    found = []
    for path in sorted(archive.iterdir()):
        if revision_number(path) is None and not path.name.startswith(DRAFT_PREFIX):
            named = _NAME.search(keyword(path.name).replace("_", "-"))
            marks = (bundle.MANIFEST_HASH, bundle.MANIFEST, BOOK) if named else (bundle.MANIFEST_HASH,)
            if any(os.path.exists(path / mark) for mark in marks):  # noqa: PTH110 (this one never raises)
                found.append((_recorded_number(path) or (int(named[1]) if named else None), path))
    return found


def _recorded_number(revision: Path) -> int | None:
    try:
        number = json.loads((revision / bundle.MANIFEST).read_bytes())["revision"]
    except (OSError, ValueError, KeyError, TypeError):
        return None
    return number if type(number) is int and 0 < number < 999_999 else None


def _next_number(archive: Path) -> int:
    """One that no folder has had, under whatever name it now goes."""
    found = revisions(archive)
    used = [*found, *map(_recorded_number, found.values()), *(number for number, _ in strays(archive))]
    return max(filter(None, used), default=0) + 1


def who_and_when(note: str, by: str | None) -> dict[str, str]:
    """By default the one who is logged in."""
    try:
        by = getpass.getuser() if by is None else by
    except (OSError, KeyError, ImportError):  # an account with no name
        by = ""
    date = datetime.datetime.now().astimezone().isoformat(timespec="seconds")
    return {"date": date, "by": by.encode(errors="replace").decode(), "note": note.encode(errors="replace").decode()}


def add_revision(
    calculation: Calculation,
    archive: Path,
    note: str,
    mode: Mode,
    progress: Progress = quiet,
    engine: "Engine | None" = None,
    by: str | None = None,
) -> Path:
    book = bundle.Member("book", BOOK, calculation.pdf(mode, progress, engine))
    named = bundle.in_folders([*calculation.members(), book])
    facts = {**who_and_when(note, by), "verdict": calculation.sheet.verdict}

    def numbered() -> tuple[str, dict[str, bytes]]:
        number = _next_number(archive)
        files = bundle.with_manifest(named, revision=number, **facts)
        return revision_name(number), {name: files[name] for name in (bundle.MANIFEST, bundle.MANIFEST_HASH)}

    return publish(archive, {name: member.data for name, member in named.items()}, numbered)


def publish(parent: Path, files: Mapping[str, bytes], numbered: Callable[[], tuple[str, dict[str, bytes]]]) -> Path:
    """Builds a folder under a hidden name, then gives it its own with one rename.

    `numbered` gives the next free name, and the files that record it. A rename onto a folder that has files in it
    fails, so of two runs that want one name the second takes the next. A run that is killed leaves only its hidden
    draft, which nothing reads.
    """
    draft = parent / f"{DRAFT_PREFIX}{secrets.token_hex(8)}"
    try:
        draft.mkdir(parents=True)
        for name, data in files.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            write_synced(draft / name, data)
        while True:
            own, records = numbered()
            for name, data in records.items():
                (draft / name).unlink(missing_ok=True)
                write_synced(draft / name, data)
            _sync_folders(draft, *(path for path in draft.rglob("*") if path.is_dir()))
            target = parent / own
            try:
                rename(draft, target)
            except OSError:
                if not target.exists() or numbered()[0] == own:
                    raise
            else:
                _sync_folders(parent)
                return target
    except (OSError, ValueError) as error:
        raise unwritable(parent, error) from None
    finally:
        shutil.rmtree(draft, ignore_errors=True)


def _sync_folders(*folders: Path) -> None:
    """Makes their entries survive a power cut, on the systems and shares that can."""
    for folder in folders:
        try:
            descriptor = os.open(folder, os.O_RDONLY)
            try:
                os.fsync(descriptor)
            finally:
                os.close(descriptor)
        except OSError:
            continue
