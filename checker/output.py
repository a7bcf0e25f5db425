"""Writes files whole or not at all."""

import contextlib
import os
import secrets
import stat
import sys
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


def write_synced(path: Path, data: bytes, like: os.stat_result | None = None) -> None:
    """Writes a new file and waits until it is on the disk. `like` gives it the permissions of another."""
    with path.open("xb") as stream:
        if like:
            _copy_permissions(like, path)
        stream.write(data)
        stream.flush()
        os.fsync(stream.fileno())


def _copy_permissions(old: os.stat_result, path: Path) -> None:
    """As far as the system allows: only root can give a file away, and some disks and shares have no modes."""
    if sys.platform != "win32":
        with contextlib.suppress(OSError):
            os.chown(path, uid=-1, gid=old.st_gid)
        with contextlib.suppress(OSError):
            os.chown(path, uid=old.st_uid, gid=-1)
    with contextlib.suppress(OSError):
        path.chmod(stat.S_IMODE(old.st_mode))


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


def _replaceable(path: Path) -> os.stat_result | None:
    """The status of the file that is there, if any. Raises InputError if it must not be replaced."""
    try:
        old = path.stat()
    except FileNotFoundError:
        return None
    if not stat.S_ISREG(old.st_mode):
        raise file_error(path, say("input.not_a_file"))
    # A rename asks only for the folder's permission, and root has every permission. So the mode is looked at too.
    if not old.st_mode & stat.S_IWUSR or not os.access(path, os.W_OK):
        raise file_error(path, say("input.read_only"))
    return old


def write_file(path: Path, data: bytes) -> None:
    """Replaces `path` in one step, and keeps its permissions. If that fails, the old file is as it was.

    A symbolic link stays, and the file that it leads to is written. Other hard links keep the old contents: they could
    be reached only by writing in place, which can be cut short, and would change a backup or an archived revision.
    """
    try:
        refuse_in_revision(path)
        old = _replaceable(path)
        path.parent.mkdir(parents=True, exist_ok=True)  # but never the folder of a link's target, which may be offline
        target = Path(os.path.realpath(path)) if path.is_symlink() else path
        draft = target.parent / f".checker-{secrets.token_hex(6)}.tmp"
        try:
            write_synced(draft, data, like=old)
            rename(draft, target)
        finally:
            draft.unlink(missing_ok=True)
    except (OSError, ValueError) as error:
        raise unwritable(path, error) from None
