"""What saving does to the file that is already there."""

import os
import stat
from pathlib import Path

import pytest

from checker import output
from checker.output import write_file
from checker.reading.problems import InputError
from checker.workbench.folder import Folder
from tests.support import ONE_TENDON, command, save

posix_only = pytest.mark.skipif(os.name == "nt", reason="Windows has no modes, and its links need a privilege")


def existing(path, mode=0o644):
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(b"old")
    path.chmod(mode)
    return path


def mode_of(path):
    return stat.S_IMODE(path.stat().st_mode)


def names_in(folder):
    return sorted(path.name for path in folder.rglob("*"))


@pytest.mark.parametrize("name", ["out.json", "out.xlsx", "out.html"])
def test_a_command_refuses_a_read_only_file(tmp_path, name):
    project, target = save(tmp_path, ONE_TENDON), existing(tmp_path / "out" / name, 0o444)
    done = command("report" if name == "out.html" else "check", project, "-o", target)
    assert done.returncode == 2 and "is read-only" in done.errors and "読み取り専用" in done.errors
    assert (target.read_bytes(), mode_of(target), names_in(target.parent)) == (b"old", 0o444, [name])


def test_the_workbench_refuses_a_read_only_project(tmp_path):
    path, folder = existing(tmp_path / "a.yaml", 0o444), Folder(tmp_path)
    with pytest.raises(InputError, match="read-only"):
        folder.save("a.yaml", "new", folder.opened("a.yaml")[1])
    assert path.read_bytes() == b"old"


def test_a_file_that_only_its_owner_may_write_is_refused_to_others(tmp_path, monkeypatch):
    monkeypatch.setattr(os, "access", lambda path, mode: False)
    with pytest.raises(InputError, match="read-only"):
        write_file(existing(tmp_path / "a"), b"new")


@posix_only
@pytest.mark.parametrize("mode", [0o600, 0o640, 0o666, 0o755], ids=oct)
def test_the_mode_is_kept(tmp_path, mode):
    write_file(path := existing(tmp_path / "a", mode), b"new")
    assert (path.read_bytes(), mode_of(path)) == (b"new", mode)


def test_a_new_file_has_the_usual_mode(tmp_path):
    (tmp_path / "usual").touch()
    write_file(tmp_path / "a", b"new")
    assert mode_of(tmp_path / "a") == mode_of(tmp_path / "usual")


@pytest.mark.skipif(os.name == "nt" or os.geteuid() != 0, reason="only root can give a file away")
def test_the_owner_and_the_group_are_kept(tmp_path):
    os.chown(path := existing(tmp_path / "a"), 1234, 5678)
    write_file(path, b"new")
    assert (path.stat().st_uid, path.stat().st_gid) == (1234, 5678)


def test_a_disk_without_modes_is_still_written(tmp_path, monkeypatch):
    def refuse(*arguments, **options):
        raise PermissionError(1, "Operation not permitted")

    path = existing(tmp_path / "a")
    monkeypatch.setattr(Path, "chmod", refuse)
    monkeypatch.setattr(os, "chown", refuse, raising=False)
    write_file(path, b"new")
    assert path.read_bytes() == b"new"


@posix_only
def test_a_chain_of_links_is_written_through(tmp_path):
    real = existing(tmp_path / "shared" / "real", 0o640)
    (tmp_path / "first").symlink_to("second")
    (tmp_path / "second").symlink_to("shared/real")
    write_file(tmp_path / "first", b"new")
    assert (real.read_bytes(), mode_of(real)) == (b"new", 0o640)
    assert [(tmp_path / name).readlink() for name in ("first", "second")] == [Path("second"), Path("shared/real")]
    assert names_in(tmp_path) == ["first", "real", "second", "shared"]


@posix_only
def test_a_dangling_link_gets_its_file(tmp_path):
    (tmp_path / "link").symlink_to("real")
    write_file(tmp_path / "link", b"new")
    assert (tmp_path / "link").is_symlink() and (tmp_path / "real").read_bytes() == b"new"


@posix_only
@pytest.mark.parametrize(
    ("target", "words"),
    [
        ("protected", "read-only"),
        ("rev-0001", "archived revision"),
        ("rev-0001/book.pdf", "archived revision"),
        (".", "not an ordinary file"),
        ("offline/real", "cannot be written"),
        ("link", "cannot be written"),
    ],
)
def test_a_link_to_what_cannot_be_written_is_refused_and_stays(tmp_path, target, words):
    files = [existing(tmp_path / "rev-0001" / name) for name in ("book.pdf", output.REVISION_MARK)]
    files.append(existing(tmp_path / "protected", 0o444))
    (link := tmp_path / "link").symlink_to(target)
    before = names_in(tmp_path)
    with pytest.raises(InputError, match=words):
        write_file(link, b"new")
    assert link.is_symlink() and names_in(tmp_path) == before and {file.read_bytes() for file in files} == {b"old"}


def test_another_hard_link_keeps_the_old_contents(tmp_path):
    (tmp_path / "backup").hardlink_to(path := existing(tmp_path / "a"))
    write_file(path, b"new")
    assert (path.read_bytes(), (tmp_path / "backup").read_bytes()) == (b"new", b"old")


@posix_only
def test_a_full_disk_leaves_a_linked_file_whole(tmp_path, monkeypatch):
    def full(descriptor):
        raise OSError(28, "No space left on device")

    real = existing(tmp_path / "shared" / "real")
    (tmp_path / "link").symlink_to(real)
    monkeypatch.setattr(os, "fsync", full)
    with pytest.raises(InputError, match="No space"):
        write_file(tmp_path / "link", b"new")
    assert (real.read_bytes(), names_in(tmp_path)) == (b"old", ["link", "real", "shared"])
