"""What Windows needs, by stand-ins: nothing here has run on Windows itself."""

import json
import os
import shutil
import subprocess
import sys
import venv
from pathlib import Path

import pytest

import dev
from checker import output
from checker.cli.paths import project_files
from checker.reading.problems import InputError
from tests.cli.windows import SPAWNING
from tests.support import ONE_TENDON, ROOT, changed, command, save


def names(*paths):
    return [file.name for file in project_files(paths)]


def test_folders_and_wildcards(tmp_path, capsys):
    folder = tmp_path / "橋[1]"
    for name in ("G10.yaml", "G2.YML", "G1.yaml", "下/G3.yaml", ".G1.yaml"):
        save(folder, changed(ONE_TENDON, {"basis": "office.yaml"}), name=name)
    (folder / "office.yaml").write_text("extends: jshb-2012\n", encoding="utf-8")
    assert names(folder) == names(folder / "*.*") == ["G1.yaml", "G2.YML", "G10.yaml"]
    assert "office.yaml" in capsys.readouterr().err  # which they use, and which is no project
    assert names(folder / "G?.yaml") == names(folder / "G1.yaml") == ["G1.yaml"]
    assert names(folder / "G1.yaml", folder / "**" / "G*.yaml") == ["G1.yaml", "G10.yaml", "G3.yaml"]
    for path, words in (
        (folder / "H*.yaml", "No file matches"),
        (folder / "*.csv", "no project"),
        (tmp_path, "no project"),
    ):
        with pytest.raises(InputError, match=words):
            names(path)


@pytest.mark.parametrize("damaged", [b"", b"\x81\x00\xff", b"girder: {}", b"format: 1\n]"])
def test_a_damaged_file_in_a_folder_is_refused_and_not_passed_over(tmp_path, damaged):
    save(tmp_path, ONE_TENDON, {"b.yaml": damaged}, name="a.yaml")
    with (tmp_path / "a.yaml").open("a", encoding="utf-8") as file:
        file.write("# see also b.yaml\n")
    assert command("check", tmp_path).returncode == 2


def test_spawned_workers_write_the_results_of_a_wildcard_to_a_file(tmp_path):
    save(tmp_path, ONE_TENDON, name="橋1.yaml")
    save(tmp_path, changed(ONE_TENDON, {"tendons.0.jacking.stress": "1450 MPa"}), name="橋2.yaml")
    arguments = ["check", tmp_path / "橋*.yaml", "--json", "-o", tmp_path / "結果.json"]
    done = subprocess.run([sys.executable, "-c", SPAWNING, *arguments], cwd=ROOT, capture_output=True)
    written = json.loads((tmp_path / "結果.json").read_text(encoding="utf-8"))
    assert (done.returncode, [entry["verdict"] for entry in written]) == (1, ["ok", "ng"])


def test_the_file_holds_what_would_be_printed_and_never_replaces_an_input(tmp_path):
    path, written = save(tmp_path, ONE_TENDON), tmp_path / "out.json"
    assert command("check", path, "--json", "-o", written).returncode == 0
    assert written.read_bytes() == command("check", path, "--json").stdout
    assert command("check", tmp_path, "--json", "-o", written).returncode == 0
    assert len(json.loads(written.read_bytes())) == 1  # a folder gives a list, however few it holds
    for name in (path.name, "office.yaml", "results.xlsx"):
        done = command("check", path, "--json", "-o", tmp_path / name)
        assert done.returncode == 2 and "ends in .json" in done.errors


def test_the_schema_goes_to_a_file(tmp_path):
    assert command("schema", "-o", tmp_path / "schema.json", PYTHONIOENCODING="cp932").stdout == b""
    assert "girder" in json.loads((tmp_path / "schema.json").read_text(encoding="utf-8"))["properties"]


@pytest.fixture
def pauses(monkeypatch):
    monkeypatch.setattr(output.time, "sleep", (taken := []).append)
    return taken


def locked(monkeypatch, method, times):
    real, refusals = getattr(Path, method), iter(range(times))

    def attempt(source, target):
        if next(refusals, None) is not None:
            raise PermissionError(13, "Access is denied")
        return real(source, target)

    monkeypatch.setattr(Path, method, attempt)


def test_a_passing_lock_is_waited_for(tmp_path, monkeypatch, pauses):
    locked(monkeypatch, "replace", 3)
    output.write_file(tmp_path / "book.pdf", b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"new"] and len(pauses) == 3


def test_a_file_that_stays_open_elsewhere_is_left_as_it_was(tmp_path, monkeypatch, pauses):
    (tmp_path / "book.pdf").write_bytes(b"old")
    locked(monkeypatch, "replace", 100)
    with pytest.raises(InputError, match="open in a viewer"):
        output.write_file(tmp_path / "book.pdf", b"new")
    assert [path.read_bytes() for path in tmp_path.iterdir()] == [b"old"] and 1 < sum(pauses) < 5


def test_a_folder_waits_for_a_lock_but_not_for_a_name_that_is_taken(tmp_path, monkeypatch, pauses):
    for name in ("draft", "taken"):
        (tmp_path / name).mkdir()
    locked(monkeypatch, "rename", 2)
    with pytest.raises(PermissionError):
        output.rename(tmp_path / "draft", tmp_path / "taken")
    assert pauses == []
    output.rename(tmp_path / "draft", tmp_path / "free")
    assert (tmp_path / "free").is_dir() and len(pauses) == 1


def test_the_checkout_is_found_from_a_folder_with_a_japanese_name(tmp_path, monkeypatch):
    """Python 3.11 reads a .pth file in the locale's encoding. ASCII stands in for CP932: neither is UTF-8."""
    monkeypatch.setattr(dev, "ROOT", root := tmp_path / "設計 計算書")
    venv.create(root / ".venv", symlinks=os.name != "nt")
    (root / "found.py").touch()
    packages = next((root / ".venv").glob("[Ll]ib/**/site-packages"))
    (packages / "_editable_impl_pc_girder_checker.pth").write_text(str(root), encoding="utf-8")

    def starts():
        environment = {**os.environ, "LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
        python = shutil.which("python", path=root / ".venv" / dev.SCRIPTS)
        return subprocess.run([python, "-c", "import found"], env=environment, capture_output=True).returncode == 0

    assert not starts() or sys.version_info >= (3, 12)
    dev.link_checkout(root / ".venv")
    assert starts()
