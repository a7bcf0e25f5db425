"""Adds files to a revision, once it is known to be sound."""

from collections.abc import Sequence
from pathlib import Path

from checker.archive.additions import RECORD, RECORD_HASH, add_files
from checker.archive.contents import MOST_BYTES
from checker.archive.revisions import revision_name
from checker.archive.stored import Stored, is_pdf, is_revision, open_stored
from checker.reading.decode import keyword
from checker.reading.files import read_file, safe_name
from checker.reading.problems import InputError, file_error
from checker.wording import say


def attach(revision: Path, paths: Sequence[Path], note: str, by: str | None) -> Path:
    """Gives the folder that now holds them."""
    if not is_revision(revision):
        raise file_error(revision, say("archive.not_a_revision", example=revision_name(1)))
    stored = open_stored(revision)
    stored.refuse_unless_sound()
    files: dict[str, bytes] = {}
    for path in paths:
        name = safe_name(path)
        if keyword(name) in map(keyword, (*files, RECORD, RECORD_HASH)):
            raise file_error(path, say("archive.name_taken"))
        files[name] = read_file(path, MOST_BYTES)
        if is_pdf(path) and _is_another_book(path, stored):
            raise file_error(path, say("archive.another_book", revision=revision.resolve().name))
    return add_files(revision, stored.seal, files, note, by)


def _is_another_book(path: Path, revision: Stored) -> bool:
    """A book that was stamped on screen still carries its results. A scan or a letter has none to go by."""
    try:
        book = open_stored(path)
    except InputError:
        return False
    return book.is_sound and book.results["input_sha256"] != revision.results["input_sha256"]
