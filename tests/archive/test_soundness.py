"""What happens to files in an office must not spoil an archive, and must not hide an alteration either."""

import errno
import os
import shutil
import unicodedata
from pathlib import Path

import pypdf
import pytest
from pypdf.generic import ArrayObject, DictionaryObject, NameObject, TextStringObject

from checker.archive.verify import verify
from tests.archive.kept import FIXTURE, add, faults, rewrite, states
from tests.support import ONE_TENDON, changed, command, save

pytestmark = pytest.mark.usefixtures("without_books")

BASIS = "ばね/設計ガイド.yaml"
WITH_FILE = changed(ONE_TENDON, {"basis": BASIS})
APPLE_DOUBLE = b"\x00\x05\x16\x07\x00\x02\x00\x00Mac OS X"


def convert(folder, ending):
    """As git does to every text file."""
    for path in folder.rglob("*"):
        if path.is_file() and path.suffix != ".pdf":
            path.write_bytes(path.read_bytes().replace(b"\r\n", b"\n").replace(b"\n", ending))


@pytest.mark.parametrize("ending", [b"\n", b"\r\n"])
@pytest.mark.parametrize("ends", [("\n", "\n"), ("\r\n", "\r\n"), ("\r\n", "\n")])
def test_line_ends_may_change_and_nothing_else(tmp_path, ends, ending):
    revision = add(tmp_path / "a", WITH_FILE, files={BASIS: "extends: jshb-2012{}title: ours{}".format(*ends)})
    letter = save(tmp_path, "sent{}today{}".format(*ends), name="letter.txt")
    assert command("attach", revision, letter).returncode == 0
    before = shutil.copytree(revision, tmp_path / "before")
    convert(revision, ending)
    assert states(revision) == ["intact"]
    assert (
        command("diff", before, revision).returncode
        == command("diff", before, revision / "input/project.yaml").returncode
        == 0
    )
    for path in (revision / "input" / BASIS, revision / "manifest.json", revision / "added/01/letter.txt"):
        sound = path.read_bytes()
        for altered in (sound + ending, sound.replace(ending, b" " + ending, 1), sound.replace(b"\n", b"\r\r\n")):
            path.write_bytes(altered)
            assert f"{path.name} does not match its hash" in faults(revision)
        path.write_bytes(sound)


def test_a_released_archive_survives_autocrlf_but_a_pdf_does_not(copied):
    convert(copied, b"\r\n")
    assert states(copied) == ["intact"]
    book = add(copied) / "book.pdf"
    book.write_bytes(book.read_bytes().replace(b"\n", b"\r\n"))
    assert states(copied) == ["intact", "damaged"]


def test_names_may_be_decomposed_but_may_not_stand_twice(tmp_path):
    revision = add(tmp_path, WITH_FILE, files={BASIS: "extends: jshb-2012\n"})
    composed, decomposed = (revision / "input" / unicodedata.normalize(form, BASIS) for form in ("NFC", "NFD"))
    os.renames(composed, decomposed)
    assert states(revision) == ["intact"]
    sound = decomposed.read_bytes()
    decomposed.write_bytes(b"extends: jsce-1978\n")
    assert "does not match its hash" in faults(revision)
    if not composed.exists():  # some file systems take the two for one
        composed.parent.mkdir()
        composed.write_bytes(sound)
        assert "not in the manifest" in faults(revision)


def test_the_files_of_macos_are_passed_over(copied):
    for name in ("._rev-0001", "rev-0001/._input", "rev-0001/input/._strand.yaml", "__MACOSX/rev-0001/._book.pdf"):
        save(copied.parent, b"", {f"archive/{name}": APPLE_DOUBLE})
    (copied / "rev-0001" / "._gone.txt").write_bytes(APPLE_DOUBLE)
    assert states(copied) == states(copied.parent) == ["intact"]
    (copied / "rev-0001" / "._other.csv").write_text("x,moment")
    assert "._other.csv is not in the manifest" in faults(copied)


def test_a_stored_file_is_verified_even_if_it_is_named_like_litter(tmp_path):
    revision = add(tmp_path, changed(ONE_TENDON, {"basis": "~$a.yaml"}), files={"~$a.yaml": "extends: jshb-2012\n"})
    assert states(revision) == ["intact"]
    (revision / "input" / "~$a.yaml").write_text("extends: jsce-1978\n")
    assert states(revision) == ["damaged"]


@pytest.mark.parametrize("name", ["book.pdf", "manifest.json", "manifest.sha256", "input"])
def test_a_locked_file_is_neither_missing_nor_sound(copied, monkeypatch, name):
    def locking(call):
        def attempt(path, *arguments, **options):
            if Path(path) == copied / "rev-0001" / name:
                raise PermissionError(errno.EACCES, "Permission denied", str(path))
            return call(path, *arguments, **options)

        return attempt

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", locking(Path.open))
        patch.setattr(os, "scandir", locking(os.scandir))
        done, listed = command("verify", copied), command("history", copied)
        compared = command("diff", copied / "rev-0001", FIXTURE / "rev-0001")
    assert done.returncode == compared.returncode == 2 and "cannot be opened" in done.text and name in compared.errors
    assert "UNREADABLE" in listed.text and "missing" not in done.text and "DAMAGED" not in done.text + listed.text


@pytest.mark.parametrize("name", ["rev-0002 提出版", "final", "REV-0002_", "rev-00002", "rev-2"])
def test_a_renamed_revision_is_reported_and_keeps_its_number(copied, name):
    add(copied).rename(copied / name)
    assert add(copied).name == "rev-0003"
    assert states(copied) == ["intact", "damaged", "intact"]
    assert faults(copied) == "This is revision rev-0002 under another name. Give it its name back."
    assert states(copied / name) == ["intact"]  # as one that was sent to somebody is


def test_a_revision_moved_down_to_a_free_number_keeps_its_own(copied):
    second, third = add(copied), add(copied)
    shutil.rmtree(second)
    third.rename(second)
    assert add(copied).name == "rev-0004"


def test_an_archive_whose_only_revision_is_renamed_is_still_one(copied):
    (copied / "rev-0001").rename(copied / "first")
    assert command("verify", copied).returncode == 1 and add(copied).name == "rev-0002"


def test_a_sync_conflict_is_reported(copied):
    shutil.copytree(copied / "rev-0001", copied / "rev-0001 (PC-12 の競合コピー 2026-12-01)")
    assert states(copied) == ["intact", "damaged"] and "same number as rev-0001" in faults(copied)
    shutil.copy(copied / "rev-0001" / "results.json", copied / "rev-0001" / "results-PC12.json")
    assert states(copied) == ["damaged", "damaged"]


def test_other_folders_in_an_archive_are_no_revisions(copied):
    save(copied, b"", {"rev-0001 の打合せ/memo.txt": "", "site/manifest.json": "{}"})
    assert states(copied) == ["intact"]


def test_a_manifest_must_have_the_verdict_of_its_results(tmp_path):
    revision = add(tmp_path, changed(ONE_TENDON, {"tendons.0.jacking.stress": "1450 N/mm2"}))
    rewrite(revision, "manifest.json", lambda manifest: manifest.update(verdict="ok"))
    assert faults(tmp_path) == "The manifest's verdict is OK, but that of the results is NG."
    assert command("history", tmp_path).text.splitlines()[2].split()[:4] == ["rev-0001", "破損", "/", "DAMAGED"]
    rewrite(revision, "results.json", lambda results: results.update(verdict="ok"))
    assert states(tmp_path) == ["changed"]
    rewrite(revision, "results.json", lambda results: results.update(checks=[{"id": 1}]))
    assert faults(tmp_path) == "results.json does not hold what it should."


@pytest.mark.parametrize(
    "edit",
    [
        lambda review: next(iter(review.values())).update(status="inherited"),
        lambda review: next(iter(review.values())).update(submitted=1.0),
        lambda review: review.clear(),
    ],
)
def test_a_review_must_be_the_one_that_a_rerun_gives(copied, edit):
    rewrite(copied / "rev-0001", "results.json", lambda results: edit(results["review"]))
    (found,) = verify(copied)
    assert found.state == "changed" and found.changes[0].key.endswith("(review)")


@pytest.mark.parametrize(("key", "state"), [("tendon.T.old_way", "intact"), ("tendon.U.peak_force", "changed")])
def test_a_later_version_may_do_without_a_working_value_but_not_without_a_result(copied, key, state):
    rewrite(copied / "rev-0001", "results.json", lambda r: r["values"].update({key: {"value": 1.0, "unit": ""}}))
    assert states(copied) == [state] and key in command("verify", copied).text


@pytest.mark.parametrize("second", ["none", "first", "last", "on a page"])
def test_two_attachments_of_one_name_are_damage(tmp_path, second):
    attached = [(item.name, item.content) for item in pypdf.PdfReader(FIXTURE / "rev-0001/book.pdf").attachment_list]
    forged = [("results.json", b"{}")]
    writer = pypdf.PdfWriter()
    page = writer.add_blank_page(100, 100)
    for name, data in forged * (second == "first") + attached + forged * (second == "last"):
        writer.add_attachment(name, data)
    if second == "on a page":
        file = DictionaryObject({NameObject("/F"): TextStringObject("results.json")})
        note = DictionaryObject({NameObject("/Subtype"): NameObject("/FileAttachment"), NameObject("/FS"): file})
        page[NameObject("/Annots")] = ArrayObject([note])
    writer.write(tmp_path / "book.pdf")
    assert ("More than one attachment is named results.json" in faults(tmp_path / "book.pdf")) == (second != "none")


@pytest.mark.parametrize("to", ["archive/rev-0001", "archive/rev-0001/input/new/deep", "link", "link/new"])
def test_nothing_is_archived_or_written_inside_a_revision(copied, to):
    folder = copied.parent
    if to.startswith("link"):
        try:
            (folder / "link").symlink_to(copied / "rev-0001" / "input", target_is_directory=True)
        except OSError:
            pytest.skip("this account may make no links")
    project, before = save(folder, ONE_TENDON), sorted(copied.rglob("*"))
    for arguments in (["archive", project, "--to", folder / to], ["form", project, "-o", folder / to / "form.csv"]):
        done = command(*arguments)
        assert done.returncode == 2 and "inside an archived revision" in done.errors
    assert sorted(copied.rglob("*")) == before
