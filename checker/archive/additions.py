"""Files that join a revision later, such as a stamped copy. Each addition has a record of its own."""

import re
from collections.abc import Mapping
from pathlib import Path

from pydantic import BaseModel, ValidationError

from checker.archive.contents import Contents, Listed
from checker.archive.revisions import publish, who_and_when
from checker.bundle import hash_line, hashes
from checker.sheet.results import as_json
from checker.wording import say

FOLDER, RECORD, RECORD_HASH = "added", "record.json", "record.sha256"
_NUMBER = re.compile(r"[0-9]{2,4}")


class Addition(BaseModel):
    number: int
    manifest_sha256: str  # ties it to its revision
    date: str
    by: str
    note: str
    files: dict[str, Listed]


def _folder_name(number: int) -> str:
    return f"{number:02d}"


def add_files(revision: Path, seal: str, files: Mapping[str, bytes], note: str, by: str | None) -> Path:
    """Nothing that the revision already has is touched."""
    folder, facts = revision / FOLDER, who_and_when(note, by)
    listing = {name: {"name": name, **hashes(data)} for name, data in files.items()}

    def numbered() -> tuple[str, dict[str, bytes]]:
        number = max((int(path.name) for path in folder.iterdir() if _NUMBER.fullmatch(path.name)), default=0) + 1
        record = as_json({"number": number, "manifest_sha256": seal, **facts, "files": listing}).encode()
        return _folder_name(number), {RECORD: record, RECORD_HASH: hash_line(record, RECORD)}

    return publish(folder, files, numbered)


def take_additions(contents: Contents, seal: str) -> list[Addition]:
    """Accounts for each addition's files."""
    paths = [name.split("/") for name in (*contents.files, *contents.closed)]
    numbers = {int(p[1]) for p in paths if len(p) > 2 and p[0] == FOLDER and _NUMBER.fullmatch(p[1])}
    additions = []
    for number in sorted({*numbers, *(number - 1 for number in numbers if number > 1)}):
        folder = f"{FOLDER}/{_folder_name(number)}/"
        record = contents.take_sealed(folder + RECORD, folder + RECORD_HASH)
        if record is None:
            continue
        try:
            addition = Addition.model_validate_json(record)
        except ValidationError:
            contents.damage.append(say("archive.bad_list", name=folder + RECORD))
            continue
        if (addition.number, addition.manifest_sha256) != (number, seal):
            contents.damage.append(say("archive.foreign_addition", name=folder))
        for name, listed in addition.files.items():
            contents.take_listed(folder + name, listed)
        additions.append(addition)
    return additions
