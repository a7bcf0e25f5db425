"""Writes files whole or not at all."""

import os
import secrets
import time
from pathlib import Path

from checker.reading.problems import InputError, file_error
from checker.wording import say

REVISION_MARK = "manifest.sha256"  # a folder that holds this file and book.pdf is an archived revision
_PAUSES = (0.05, 0.1, 0.2, 0.4, 0.8, 1.2)  # seconds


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


def rename(source: Path, target: Path) -> None:
    """A file replaces what is there; a folder does not.

    On Windows a virus scanner or an indexer holds what was just written for a moment, so a refusal is tried again.
    """
    is_folder = source.is_dir()
    for pause in (*_PAUSES, None):
        try:
            source.rename(target) if is_folder else source.replace(target)
        except PermissionError:
            if pause is None or (is_folder and target.exists()):
                raise
            time.sleep(pause)
        else:
            return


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
            rename(draft, path)
        finally:
            draft.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        raise unwritable(path, error) from None
