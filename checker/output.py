"""Writes files whole or not at all."""

import os
import secrets
from pathlib import Path

from checker.reading.problems import InputError, file_error
from checker.wording import say

REVISION_MARK = "manifest.sha256"  # a folder that holds this file and book.pdf is an archived revision


def unwritable(path: Path, error: OSError | ValueError) -> InputError:
    if isinstance(error, PermissionError) and os.path.isfile(path):  # noqa: PTH113 (this one never raises)
        return file_error(path, say("input.locked"))
    return file_error(path, say("input.unwritable", cause=getattr(error, "strerror", None) or error))


def refuse_in_revision(path: Path) -> None:
    """Wherever its links lead."""
    try:
        real = Path(os.path.realpath(path))
        if any((each / REVISION_MARK).exists() and (each / "book.pdf").exists() for each in (real, *real.parents)):
            raise file_error(path, say("input.in_revision"))
    except (OSError, ValueError) as error:
        raise unwritable(path, error) from None


def write_synced(path: Path, data: bytes) -> None:
    """Writes a new file and waits until it is on the disk."""
    with path.open("xb") as stream:
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())


def write_file(path: Path, data: bytes) -> None:
    """Replaces `path` in one step. If that fails, the old file is as it was."""
    draft = path.parent / f".checker-{secrets.token_hex(6)}.tmp"
    try:
        if path.exists() and not path.is_file():
            raise file_error(path, say("input.not_a_file"))
        refuse_in_revision(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        try:
            write_synced(draft, data)
            draft.replace(path)
        finally:
            draft.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        raise unwritable(path, error) from None
