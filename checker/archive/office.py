"""What a folder holds: the revisions of one archive, or of all the archives below it."""

import os
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from checker.archive.revisions import revision_name, revisions, strays
from checker.archive.stored import Stored, open_stored
from checker.archive.verdicts import worst_ratio
from checker.reading.decode import keyword
from checker.reading.document import parse_yaml
from checker.reading.fields import read_words
from checker.reading.problems import InputError, Refusal, file_error
from checker.wording import Words, as_words, say

_NOT_SEARCHED = (".", "__MACOSX", "@eaDir", "#recycle", "#snapshot", "$RECYCLE.BIN", "System Volume Information")


def archives(folder: Path) -> list[Path]:
    """Every archive in or below a folder. A folder that cannot be listed counts, as it may be one."""
    found, seen, waiting = [], set(), [folder] if folder.is_dir() else []
    while waiting:
        path = waiting.pop()
        if (real := os.path.realpath(path)) in seen:
            continue
        seen.add(real)
        try:
            own = {*revisions(path).values(), *(stray for _, stray in strays(path))}
            with os.scandir(path) as entries:
                below = [path / e.name for e in entries if e.is_dir() and not e.name.startswith(_NOT_SEARCHED)]
        except OSError:
            found.append(path)
            continue
        found += [path] if own else []
        waiting += sorted(set(below) - own, reverse=True)
    if not found:
        raise file_error(folder, say("archive.not_an_archive"))
    return found


def archive_contents(archive: Path) -> Iterator[Stored]:
    """Every revision in order. A gap in the numbers is damage, and so is a revision under another name."""
    try:
        found, others = revisions(archive), strays(archive)
    except OSError as error:
        yield Stored(archive, unreadable=[say("archive.locked_file", name=archive.name, cause=error.strerror)])
        return
    renamed = {number for number, _ in others}
    gaps = {number - 1 for number in found if number > 1} - found.keys() - renamed
    listed = [*found.items(), *((number, archive / revision_name(number)) for number in gaps), *others]
    for number, path in sorted(listed, key=lambda entry: entry[0] or 0):
        if not path.is_dir():
            yield Stored(path, damage=[say("archive.missing_revision")])
            continue
        try:
            stored = open_stored(path)
        except InputError as error:  # one revision must not stop the others
            stored = Stored(path, unreadable=[error.problems[0].message])
        if (number, path) in others:
            fault = "copied_revision" if number in found else "renamed_revision"
            stored.damage.insert(0, say(f"archive.{fault}", name=revision_name(number) if number else "rev-…"))
        yield stored


class Facts(NamedTuple):
    """What a list of revisions says of one."""

    name: Words
    who: str
    ratio: str


def facts(stored: Stored) -> Facts:
    """Who is the designer on the cover, and then the one who archived it."""
    name, designer = _cover(stored, "name"), _cover(stored, "designed_by").both()
    by = stored.manifest.by if stored.manifest else ""
    who = f"{designer} ({by})" if designer and by and by != designer else designer or by
    return Facts(name, who, worst_ratio(stored.results) if stored.is_sound else "")


def _cover(stored: Stored, key: str) -> Words:
    """Read as plain data, so that a project which this version refuses still has its name."""
    project = stored.member("project")
    try:
        node = parse_yaml(project.data, project.name).data if project else None
        for step in ("project", key):
            node = {keyword(typed): item for typed, item in node.items()}.get(step) if isinstance(node, dict) else None
        return read_words(node) if node else as_words("")
    except (InputError, Refusal):
        return as_words("")
