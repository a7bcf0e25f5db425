"""A bridge with its slab and cross beams in the archive: the comparison, and `verify`."""

import pytest

from checker.archive.differences import differences
from checker.archive.verify import verify
from tests.archive.kept import add
from tests.checks.cross_beams import END, INNER
from tests.checks.whole_bridge import SLAB, STRIPS, WHOLE, whole
from tests.support import save

pytestmark = pytest.mark.usefixtures("without_books")

CHANGES = {
    f"{STRIPS}.1.surfacing": "70 mm",
    f"{STRIPS}.3.barrier.weight": "1 kN/m",
    f"{SLAB}.tendons.spacing": "350 mm",
    f"{END}.depth": "1250 mm",
    f"{INNER}.tendons.1.count": 3,
}


def test_changes_are_named_in_words_and_each_members_checks_and_values_are_told_apart(tmp_path):
    found = differences(save(tmp_path / "a", WHOLE), save(tmp_path / "b", whole(CHANGES)))
    assert [entry.name.plain("ja").partition("／")[2] for entry in found.entries] == [
        "幅員構成／車道／舗装厚",
        "幅員構成／右側地覆／防護柵・高欄／単位長さあたりの重量",
        "床版／横締めPC鋼材／配置間隔",
        "横桁／端横桁／高さ",
        "横桁／中間横桁／横締めPC鋼材 #2／本数",
    ]
    for owner, name in (("slab.", "床版"), ("cross_beam.2.", "横桁 2"), ("G3.", "G3")):
        checks = [check["id"] for check in found.new.results["checks"] if check["id"].startswith(owner)]
        assert checks and all(name in found.check_name(key).plain("ja") for key in checks)
        values = [change.key for change in found.values if change.key.startswith(owner) and " " not in change.key]
        assert values and all(name in found.value_name(key).plain("ja") for key in values)


def test_a_revision_of_it_verifies(tmp_path):
    add(tmp_path / "kept", WHOLE)
    (found,) = verify(tmp_path / "kept")
    assert not (found.damage or found.changes or found.explanation)
    assert {"slab", "cross_beam"} <= {check["id"].partition(".")[0] for check in found.stored.results["checks"]}
