"""An archive is a plain folder of numbered revisions, which are only ever added."""

import datetime
import os
import re
import secrets
import shutil
from pathlib import Path
from typing import TYPE_CHECKING

from checker import bundle
from checker.calculation import Calculation, Progress, quiet
from checker.output import unwritable, write_synced

if TYPE_CHECKING:
    from checker.book.pdf import Engine
    from checker.book.typeset import Mode

DRAFT_PREFIX = ".draft-"
_NAME = re.compile(r"rev-([0-9]{4,6})")


def revision_name(number: int) -> str:
    return f"rev-{number:04d}"


def revision_number(path: Path) -> int | None:
    match = _NAME.fullmatch(path.name)
    return int(match[1]) if match else None


def revisions(archive: Path) -> dict[int, Path]:
    numbered = ((revision_number(path), path) for path in archive.iterdir())
    return dict(sorted((number, path) for number, path in numbered if number is not None))


def add_revision(
    calculation: Calculation,
    archive: Path,
    note: str,
    mode: "Mode",
    progress: Progress = quiet,
    engine: "Engine | None" = None,
) -> Path:
    """Builds the revision in a hidden folder, then gives it its number with one rename.

    A rename onto a folder that has files in it fails, so of two runs that want one number the second takes the
    next. A run that is killed leaves only its hidden draft, which nothing reads.
    """
    book = bundle.Member("book", "book.pdf", calculation.pdf(mode, progress, engine))
    named = bundle.in_folders([*calculation.members(), book])
    facts = {
        "date": datetime.datetime.now().astimezone().isoformat(timespec="seconds"),
        "note": note.encode(errors="replace").decode(),
        "verdict": calculation.sheet.verdict,
    }
    draft = archive / f"{DRAFT_PREFIX}{secrets.token_hex(8)}"
    try:
        draft.mkdir(parents=True)
        for name, member in named.items():
            (draft / name).parent.mkdir(parents=True, exist_ok=True)
            write_synced(draft / name, member.data)
        while True:
            number = max(revisions(archive), default=0) + 1
            files = bundle.with_manifest(named, revision=number, **facts)
            for name in (bundle.MANIFEST, bundle.MANIFEST_HASH):
                (draft / name).unlink(missing_ok=True)
                write_synced(draft / name, files[name])
            _sync_folders(draft, *(path for path in draft.rglob("*") if path.is_dir()))
            target = archive / revision_name(number)
            try:
                draft.rename(target)
            except OSError:
                if not target.exists():
                    raise
            else:
                _sync_folders(archive)
                return target
    except (OSError, ValueError) as error:
        raise unwritable(archive, error) from None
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
