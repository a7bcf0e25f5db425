"""The office's folder of bases. The user names it; nothing in a project file can."""

import os
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from checker.reading import limits
from checker.reading.files import Files, inner_name
from checker.reading.problems import Refusal
from checker.resources import BASIS_DIR
from checker.wording import Words, say


class Found(NamedTuple):
    data: bytes
    label: str
    in_office: bool = False
    warnings: tuple[Words, ...] = ()


def find_basis(name: str, files: Files, *, office_only: bool) -> Found:
    """A basis file of the project's folder, or else of the office's. Raises Refusal.

    The office's joins the project's files, so that a book or revision holds it. What it extends is the office's too.
    """
    folder, inner = os.environ.get(BASIS_DIR, "").strip().strip('"'), inner_name(name)
    if not folder or inner is None:
        return Found(_own(name, files, say("confirmation.office_hint", variable=BASIS_DIR)), files.label(name))
    office = Files(Path(folder))
    try:
        shared = office.read(name, limits.TEXT_BYTES)
    except Refusal as refusal:
        missing = say("confirmation.not_in_office", folder=folder)
        if office_only:
            raise Refusal(say("confirmation.not_found", cause=refusal.message, remedy=missing)) from None
        return Found(_own(name, files, missing), files.label(name))
    own = files.contents.get(inner)
    if not office_only:
        with suppress(Refusal):
            own = files.read(name, limits.TEXT_BYTES)
    if own is None:
        files.contents[inner] = shared
        return Found(shared, office.label(name), in_office=True)
    return Found(own, files.label(name), False, () if own == shared else (say("confirmation.shadowed", name=name),))


def _own(name: str, files: Files, remedy: Words) -> bytes:
    try:
        return files.read(name, limits.TEXT_BYTES)
    except Refusal as refusal:
        raise Refusal(say("confirmation.not_found", cause=refusal.message, remedy=remedy)) from None
