"""What is installed on which system, and what the commands do where an engine is missing."""

import subprocess
import sys
import tomllib

import pytest
from packaging.requirements import Requirement

import dev
from checker.book import pdf, weasy
from checker.calculation import quiet
from checker.reading.problems import InputError
from tests.support import ONE_TENDON, ROOT, command, save

DEPENDENCIES = tomllib.loads((ROOT / "pyproject.toml").read_text(encoding="utf-8"))["project"]["dependencies"]


def darwin(release):
    return f"Darwin Kernel Version {release}: Mon Apr 22 20:51:27 PDT 2024; root:xnu/RELEASE"


@pytest.mark.parametrize(
    ("system", "machine", "version", "has_wheel"),
    [
        ("win32", "AMD64", "10.0.22631", True),
        ("win32", "ARM64", "10.0.26100", False),
        ("linux", "x86_64", "#1 SMP Debian 6.1.90-1", True),
        ("linux", "aarch64", "#1 SMP Debian 6.1.90-1", False),
        ("darwin", "arm64", darwin("25.0.0"), True),
        ("darwin", "arm64", darwin("23.5.0"), True),
        ("darwin", "arm64", darwin("22.6.0"), False),
        ("darwin", "x86_64", darwin("23.5.0"), False),
    ],
)
def test_plutoprint_is_asked_for_only_where_it_has_a_wheel(system, machine, version, has_wheel):
    environment = {"sys_platform": system, "platform_machine": machine, "platform_version": version}
    for listed in (DEPENDENCIES, dev.lowest_versions()):
        wanted = [
            each.name for each in map(Requirement, listed) if not each.marker or each.marker.evaluate(environment)
        ]
        assert wanted.count("plutoprint") == has_wheel and "weasyprint" in wanted


@pytest.fixture
def no_plutoprint(monkeypatch):
    monkeypatch.setitem(sys.modules, "plutoprint", None)


def test_without_plutoprint_weasyprint_is_taken_or_offered(no_plutoprint):
    assert pdf.choose_engine(None, quiet) == pdf.choose_engine("weasyprint", quiet) == "weasyprint"
    with pytest.raises(InputError, match=r"PlutoPrint is not installed.*Without “--engine”") as refusal:
        pdf.choose_engine("plutoprint", quiet)
    (versions,) = {each.partition(";")[0] for each in DEPENDENCIES if each.startswith("plutoprint")}
    assert f'pip install "{versions}"' in str(refusal.value)


@pytest.mark.parametrize("options", [[], ["--engine", "weasyprint"], ["--engine", "plutoprint"]], ids=" ".join)
def test_with_no_engine_the_message_gives_both_remedies(no_plutoprint, monkeypatch, tmp_path, options):
    monkeypatch.setattr(weasy, "load", lambda: None)
    done = command("report", path := save(tmp_path, ONE_TENDON), *options)
    assert done.returncode == 2 and not path.with_suffix(".pdf").exists()
    assert all(words in done.errors for words in ("PDF を作成できない", "Install either", "pip install", "book.html"))
    assert "--engine plutoprint" not in done.errors and "PlutoPrint is used" not in done.errors


def test_a_book_in_html_needs_no_engine(tmp_path):
    script = "import sys, checker.cli; sys.modules.update(plutoprint=None, weasyprint=None); checker.cli.main()"
    arguments = ["report", save(tmp_path, ONE_TENDON), "-o", tmp_path / "book.html"]
    subprocess.run([sys.executable, "-c", script, *arguments], cwd=ROOT, check=True, capture_output=True)
    assert (tmp_path / "book.html").exists()


def test_the_tests_install_qpdf_and_a_user_s_tasks_install_nothing(monkeypatch):
    monkeypatch.setattr(dev.shutil, "which", lambda name: None)
    monkeypatch.setattr(dev.ctypes.util, "find_library", lambda name: None)
    assert {"qpdf", "chromium", "libpango-1.0-0"} <= set(dev.missing_system_packages("test"))
    assert dev.missing_system_packages("book") == dev.missing_system_packages("serve") == []
