"""Archives for the tests, and ways to tamper with them."""

import json

from checker.archive.revisions import add_revision
from checker.archive.verify import verify
from checker.bundle import hash_line
from checker.reading.files import sha256
from tests.support import ONE_TENDON, ROOT, calculate

FIXTURE = ROOT / "tests" / "fixtures" / "archive-v1"


def add(archive, data=ONE_TENDON, note="", files=None, by=None):
    return add_revision(calculate(data, files).calculation, archive, note, "en", by=by)


def faults(path):
    """All that `verify` finds damaged or cannot read, as English text."""
    return " ".join(words.plain("en") for found in verify(path) for words in (*found.damage, *found.stored.unreadable))


def states(path):
    return [found.state for found in verify(path)]


def rewrite(revision, name, edit):
    """Edits a JSON file, and makes every hash agree again."""
    for path in dict.fromkeys((revision / name, revision / "manifest.json")):
        data = json.loads(path.read_bytes())
        if path.name == name:
            edit(data)
        else:
            data["files"][name]["sha256"] = sha256((revision / name).read_bytes())
        path.write_bytes(json.dumps(data).encode())
    (revision / "manifest.sha256").write_bytes(hash_line((revision / "manifest.json").read_bytes(), "manifest.json"))
