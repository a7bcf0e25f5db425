"""A limit of size counts bytes, and the message gives the figure that was applied."""

import pytest

from checker.project.reader import read_as, read_project
from checker.reading import limits
from checker.reading.files import Files
from checker.reading.problems import InputError, Refusal
from tests.support import ONE_TENDON, command, save


def padded(folder, size):
    """A sound project of this many bytes, in a third as many characters."""
    data = save(folder, ONE_TENDON).read_bytes() + ("#" + "桁" * 333_000).encode()
    return data.ljust(size, b"#")


def from_disk(path, data):
    path.write_bytes(data)
    return read_project(path)


@pytest.mark.parametrize("read", [from_disk, read_as])
def test_a_project_may_have_a_million_bytes_and_no_more(tmp_path, read):
    assert read(tmp_path / "a.yaml", padded(tmp_path, limits.TEXT_BYTES)).spec.tendons
    with pytest.raises(InputError, match=r"has 1,000,001 bytes, which is over the limit of 1,000,000 bytes \(1 MB\)"):
        read(tmp_path / "a.yaml", padded(tmp_path, limits.TEXT_BYTES + 1))


def test_a_project_may_refer_to_a_hundred_files_and_no_more(tmp_path):
    files = Files(tmp_path)
    for number in range(limits.FILES + 1):
        (tmp_path / str(number)).touch()
    for number in (*range(limits.FILES), 0):
        files.read(str(number), 1)
    with pytest.raises(Refusal) as refusal:
        files.read(str(limits.FILES), 1)
    assert "more files than the limit of 100" in refusal.value.message.plain("en")


def test_a_large_workbook_that_is_only_replaced_has_no_limit(tmp_path):
    with (tables := tmp_path / "tables.xlsx").open("wb") as stream:
        stream.truncate(limits.FONT_BYTES + 1)
    assert command("check", save(tmp_path, ONE_TENDON), "-o", tables).returncode == 0
    assert tables.read_bytes().startswith(b"PK")
