import errno
import json
import shutil
import subprocess
import sys
import threading
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import pypdf
import pytest

from checker.archive import revisions
from checker.archive.differences import differences
from checker.archive.verify import verify
from checker.calculation import Calculation
from checker.reading.problems import InputError
from tests.archive.kept import FIXTURE, add
from tests.support import ONE_TENDON, calculate, changed, command, save

STORED = sorted(path.relative_to(FIXTURE).as_posix() for path in FIXTURE.rglob("*") if path.is_file())

# An archive run with a stand-in for the book, which dies in the middle of its last write.
RUNNER = """
import os, sys
from pathlib import Path
from checker.archive import revisions
from checker.calculation import Calculation, run
from checker.project.reader import read_project

Calculation.pdf = lambda *arguments: b"%PDF"
write = revisions.write_synced

def dying(path, data):
    if path.name == "manifest.sha256":
        write(path, data[: len(data) // 2])
        os._exit(9)
    write(path, data)

revisions.write_synced = dying
revisions.add_revision(run(read_project(Path(sys.argv[1]))), Path(sys.argv[2]), "", "en")
"""


@pytest.mark.parametrize("part", ["", "rev-0001", "rev-0001/book.pdf"])
def test_a_version_1_archive_opens_whole(part):
    (found,) = verify(FIXTURE / part)
    assert (found.damage, found.changes, found.holds) == ([], [], True)


def test_a_version_1_revision_can_be_added_to_and_compared(copied, without_books):
    assert add(copied).name == "rev-0002"
    assert not differences(copied / "rev-0001", copied / "rev-0001" / "book.pdf")
    assert differences(copied / "rev-0001", copied / "rev-0002").inputs


@pytest.mark.parametrize("name", STORED)
@pytest.mark.parametrize("harm", ["alter", "remove"])
def test_harm_to_any_stored_file_is_damage(copied, name, harm):
    path = copied / name
    path.write_bytes(path.read_bytes() + b" ") if harm == "alter" else path.unlink()
    (found,) = verify(copied)
    assert found.damage and not found.holds and not found.changes


def test_an_added_file_a_renamed_revision_and_a_gap_are_damage(copied):
    (copied / "rev-0001" / "input" / "extra.csv").touch()
    (copied / "rev-0001").rename(copied / "rev-0002")
    gap, moved = ([words.plain("en") for words in found.damage] for found in verify(copied))
    assert "missing" in gap[0]
    assert "not in the manifest" in moved[0] and "says revision 1" in moved[1]


def test_an_altered_attachment_is_damage(tmp_path):
    attached = pypdf.PdfReader(FIXTURE / "rev-0001" / "book.pdf").attachments
    writer = pypdf.PdfWriter()
    writer.add_blank_page(100, 100)
    for name, (data,) in attached.items():
        writer.add_attachment(name, data.replace(b"8 mm", b"6 mm"))
    writer.write(tmp_path / "altered.pdf")
    (found,) = verify(tmp_path / "altered.pdf")
    assert "does not match its hash" in found.damage[0].plain("en")


def test_a_result_changed_by_a_newer_version_is_not_damage(monkeypatch):
    from checker.mechanics.friction import Friction

    integral = Friction.integral
    monkeypatch.setattr(Friction, "integral", lambda *arguments: 1.001 * integral(*arguments))
    monkeypatch.setattr("checker.archive.verify.__version__", "9.0.0")
    (found,) = verify(FIXTURE)
    assert not found.damage and "version 9.0.0" in found.explanation.plain("en")
    assert "tendon.T.left.elongation" in [change.key for change in found.changes]


def test_a_newer_format_is_refused_by_name(tmp_path, monkeypatch, without_books):
    monkeypatch.setattr("checker.bundle.ARCHIVE_FORMAT", 2)
    with pytest.raises(InputError, match="Archive format 2 is newer"):
        list(verify(add(tmp_path)))


def test_a_killed_run_leaves_no_half_revision(tmp_path, monkeypatch, without_books):
    """One run is killed. The others are copies of the archive, taken in the middle of each write."""
    archive, write, left = tmp_path / "archive", revisions.write_synced, []

    def interrupted(path, data):
        path.write_bytes(data[: len(data) // 2])
        left.append(shutil.copytree(archive, tmp_path / str(len(left))))
        path.unlink()
        write(path, data)

    add(archive)
    killed = shutil.copytree(archive, tmp_path / "killed")
    assert subprocess.run([sys.executable, "-c", RUNNER, save(tmp_path, ONE_TENDON), killed]).returncode == 9
    with monkeypatch.context() as patch:
        patch.setattr(revisions, "write_synced", interrupted)
        add(archive)
    assert len(left) == 6
    for each in (killed, *left):
        assert add(each).name == "rev-0002"
        assert [found.holds for found in verify(each)] == [True, True]


def test_two_runs_at_once_lose_no_revision(tmp_path, monkeypatch, without_books):
    rename, barrier, calculation = Path.rename, threading.Barrier(2, timeout=60), calculate(ONE_TENDON).calculation

    def together(draft, target):
        if target.name == "rev-0001":
            barrier.wait()
        return rename(draft, target)

    monkeypatch.setattr(Path, "rename", together)
    with ThreadPoolExecutor(2) as pool:
        list(pool.map(lambda note: revisions.add_revision(calculation, tmp_path, note, "en"), "ab"))
    assert sorted(json.loads(path.read_bytes())["note"] for path in tmp_path.glob("*/manifest.json")) == ["a", "b"]
    assert [found.holds for found in verify(tmp_path)] == [True, True]


def test_a_draft_that_a_virus_scanner_holds_for_a_moment_is_still_given_its_number(
    tmp_path, monkeypatch, without_books
):
    rename, refusals = Path.rename, [PermissionError(errno.EACCES, "Access is denied")]

    def held(draft, target):
        if refusals:
            raise refusals.pop()
        return rename(draft, target)

    monkeypatch.setattr(Path, "rename", held)
    assert add(tmp_path).name == "rev-0001"


def test_a_full_disk_leaves_nothing(tmp_path, monkeypatch, without_books):
    def full(path, data):
        raise OSError(errno.ENOSPC, "No space left on device")

    monkeypatch.setattr(revisions, "write_synced", full)
    with pytest.raises(InputError, match="No space left"):
        add(tmp_path)
    assert list(tmp_path.iterdir()) == []


def test_archive_history_diff_and_verify_from_the_command_line(tmp_path, monkeypatch):
    project = save(tmp_path / "第1 工区", ONE_TENDON, name="主桁 G1.yaml")
    archive = tmp_path / "保管"
    options = ("--note", "初版 [/red]", "--lang", "ja", "--engine", "plutoprint")
    assert command("archive", project, "--to", archive, *options).returncode == 0
    monkeypatch.setattr(Calculation, "pdf", lambda *arguments: b"%PDF")
    add(archive, changed(ONE_TENDON, {"tendons.0.jacking.stress": "1450 N/mm2"}), "more")
    listing = command("history", archive).text.splitlines()
    assert (
        listing[2].split()[:2] == ["rev-0001", "OK"]
        and listing[2].endswith("初版 [/red]")
        and listing[3].split()[:2] == ["rev-0002", "NG"]
    )
    assert command("verify", archive).returncode == 0
    assert command("diff", project, archive / "rev-0001" / "book.pdf").returncode == 0
    different = command("diff", archive / "rev-0001", archive / "rev-0002", "--values")
    assert different.returncode == 1
    for line in (
        "tendons.T.jacking.stress: 1300 N/mm2 -> 1450 N/mm2",
        "tendon.T.jacking_stress: ok -> ng",
        "tendon.T.peak_force: ",
    ):
        assert line in different.text
    (archive / "rev-0001" / "input" / "~$open.xlsx").touch()
    assert command("verify", archive / "rev-0001" / "book.pdf").returncode == command("verify", archive).returncode == 0
    assert "archived revision" in command("form", project, "-o", archive / "rev-0001" / "input" / "form.csv").errors
    (archive / "rev-0001" / "results.json").write_text("{}")
    assert command("verify", archive).returncode == 1
    assert command("verify", project).returncode == command("history", project.parent).returncode == 2


@pytest.mark.parametrize(
    ("limit", "verdict", "holds"), [(2e3, "ok", True), (1.0, "ng", False), (float("nan"), "not checked", True)]
)
def test_a_check_newer_than_a_revision_is_listed_apart(monkeypatch, limit, verdict, holds):
    from checker.checks import CHECKS
    from checker.sheet.verdict import Check

    def newer(results):
        run = results.run
        stress = run.sheet.ledger.values["tendon.T.jacking_stress"]
        most = run.sheet.scope("tendon.new", "tendon").given("jacking_limit", "σ", limit, "N/mm2")
        run.sheet.record(Check("tendon.new", stress.name, stress, "<=", most))

    monkeypatch.setitem(CHECKS, "new", newer)
    (found,) = verify(FIXTURE)
    assert ("tendon.new", "—", verdict) in found.newer and found.holds == holds


def test_a_fault_of_the_program_in_a_rerun_is_no_newer_check(monkeypatch):
    from checker.checks import CHECKS

    monkeypatch.setitem(CHECKS, "anchorage", lambda run: 1 / 0)
    (found,) = verify(FIXTURE)
    assert found.state == "changed" and "anchorage.internal_error" in [change.key for change in found.changes]
