"""Files added to a revision, and a folder of many projects."""

import re
import shutil

import pytest

from checker.archive.verdicts import worst_ratio
from tests.archive.kept import FIXTURE, add, faults, rewrite, states
from tests.support import ONE_TENDON, changed, command, save

pytestmark = pytest.mark.usefixtures("without_books")


def cells(text):
    """The rows of the table that ends the output."""
    return [re.split(" {2,}", line.strip()) for line in text.rpartition("---\n")[2].splitlines()]


@pytest.fixture
def attached(copied):
    """A revision of the first release, with two additions."""
    folder, revision = copied.parent, copied / "rev-0001"
    save(folder, b"", {"押印済み.pdf": b"%PDF scanned", "送付状.docx": b"PK\0"})
    assert command("attach", revision, folder / "押印済み.pdf", "--note", "承認", "--by", "山田").returncode == 0
    assert command("attach", revision, folder / "押印済み.pdf", folder / "送付状.docx").returncode == 0
    return revision


def test_an_addition_is_recorded_and_leaves_the_revision_as_it_was(attached):
    for path in (path for path in (FIXTURE / "rev-0001").rglob("*") if path.is_file()):
        assert (attached / path.relative_to(FIXTURE / "rev-0001")).read_bytes() == path.read_bytes()
    assert (attached / "added" / "02" / "送付状.docx").read_bytes() == b"PK\0"
    done = command("verify", attached.parent)
    assert done.returncode == 0 and "押印済み.pdf, 送付状.docx" in done.text
    _, first, second = cells(command("history", attached.parent).text)
    assert (first[0], first[2:], second[0]) == ("+01", ["山田", "追加 / Added: 押印済み.pdf 承認"], "+02")


@pytest.mark.parametrize("name", ["01/押印済み.pdf", "02/送付状.docx", "02/record.json", "02/record.sha256"])
def test_harm_to_an_addition_is_damage(attached, name):
    path = attached / "added" / name
    path.write_bytes(path.read_bytes() + b" ")
    assert "does not match its hash" in faults(attached)
    path.unlink()
    assert f"{name} is missing" in faults(attached)


def test_an_addition_belongs_to_its_revision_and_its_number(attached):
    other = add(attached.parent)
    shutil.copytree(attached / "added", other / "added")
    assert "added to another revision" in faults(other)
    shutil.rmtree(attached / "added" / "01")
    assert "added/01/record.json is missing" in faults(attached)
    (attached / "added" / "02").rename(attached / "added" / "01")
    assert "under another number" in faults(attached)


def test_what_cannot_be_added(copied):
    first, second, book = copied / "rev-0001", add(copied), FIXTURE / "rev-0001" / "book.pdf"
    (first / "letter.txt").touch()
    for arguments, reason in (
        ([copied, book], "not a revision"),
        ([first, book], "checker attach"),
        ([second, book], "made from other input"),
        ([second, first / "letter.txt", first / "letter.txt"], "has this name"),
        ([second, first / "letter.txt", copied / "absent.pdf"], "does not exist"),
    ):
        done = command("attach", *arguments)
        assert done.returncode == 2 and reason in done.errors
    assert not list(copied.glob("*/added"))
    (first / "letter.txt").unlink()
    assert command("attach", first, book).returncode == 0


@pytest.fixture
def office(tmp_path):
    named = changed(ONE_TENDON, {"project": {"name": "甲橋", "designed_by": "佐藤"}})
    add(tmp_path / "2026" / "甲橋" / "保管", named, "初版", by="佐藤")
    add(tmp_path / "2026" / "甲橋" / "保管", changed(named, {"tendons.0.jacking.stress": "1450 N/mm2"}), by="ito")
    add(tmp_path / "乙橋", changed(ONE_TENDON, {"project.name": "乙橋"}), by="ito")
    save(tmp_path / "乙橋" / "drawings", ONE_TENDON)
    return tmp_path


def test_history_and_verify_give_one_table_of_many_projects(office):
    listed, done = command("history", office), command("verify", office)
    assert listed.returncode == done.returncode == 0
    for rows in (cells(listed.text), cells(done.text)):
        assert [[*row[:2], *row[3:5]] for row in rows] == [
            ["甲橋", "2026/甲橋/保管/rev-0001", "佐藤", "OK"],
            ["甲橋", "2026/甲橋/保管/rev-0002", "佐藤 (ito)", "NG"],
            ["乙橋", "乙橋/rev-0001", "ito", "OK"],
        ]
        assert all(re.fullmatch(r"\d{4}-\d\d-\d\d", row[2]) for row in rows)
        assert float(rows[0][5]) < 1 < float(rows[1][5])


def test_one_bad_archive_stops_no_other(office):
    first = office / "2026" / "甲橋" / "保管" / "rev-0001"
    (first / "book.pdf").unlink()
    done = command("verify", office)
    assert done.returncode == 1 and "book.pdf is missing" in done.text
    assert [row[-1].split(" / ")[1][:7] for row in cells(done.text)] == ["DAMAGED", "intact,", "intact,"]
    rewrite(first, "manifest.json", lambda manifest: manifest.update(format=2))
    assert states(office) == ["unreadable", "intact", "intact"] and command("verify", office).returncode == 2
    listed = command("history", office)
    assert listed.returncode == 2 and "format 2 is newer" in listed.errors and len(cells(listed.text)) == 3


def test_verify_takes_several_paths_and_wildcards(office):
    done = command("verify", office / "absent.pdf", office / "2026" / "*" / "保管" / "rev-*")
    assert (done.returncode, done.text.count("intact")) == (2, 2) and "absent.pdf" in done.errors


def test_the_worst_ratio_of_a_failing_design_is_never_that_of_a_check_that_holds():
    def check(demand, relation, limit, verdict):
        return {"id": "c", "demand": demand, "relation": relation, "limit": limit, "unit": "kN", "verdict": verdict}

    holding = [check(9, "<=", 10, "ok"), check(10, ">=", 8, "ok")]
    assert worst_ratio({"checks": holding}) == "0.90"
    assert worst_ratio({"checks": [*holding, check(1000.1, "<=", 1000, "ng")]}) == "1.01"
    assert worst_ratio({"checks": [*holding, check(-1, ">=", 0, "ng")]}) == worst_ratio({"checks": []}) == "—"
