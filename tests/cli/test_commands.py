"""Whole runs through the command line."""

import hashlib
import json
import re
import subprocess
import sys

import pytest
import yaml

import checker
from checker.resources import PROJECTS
from tests.support import EXAMPLES, ONE_TENDON, changed, command, save

TOO_HIGH = changed(ONE_TENDON, {"tendons.0.jacking.stress": "1450 MPa"})
NO_STRENGTH = changed(ONE_TENDON, {"tendons.0.steel": {"area": "1200 mm2"}})
NO_UNIT = changed(ONE_TENDON, {"tendons.0.anchor_set": 8})


@pytest.mark.parametrize(
    ("data", "code", "word"), [(ONE_TENDON, 0, "OK"), (TOO_HIGH, 1, "NG"), (NO_STRENGTH, 3, "INCOMPLETE")]
)
def test_exit_codes_and_the_book_is_written_for_each(tmp_path, data, code, word):
    path = save(tmp_path, data)
    done = command("check", path)
    assert (done.returncode, done.text.split()[-1], done.errors) == (code, word, "")
    assert command("report", path, "-o", tmp_path / "out" / "book.html", "--lang", "en").returncode == code
    assert f"<b>{word}</b>" in (tmp_path / "out" / "book.html").read_text(encoding="utf-8")


def test_refused_input_prints_only_to_standard_error_and_writes_nothing(tmp_path):
    path = save(tmp_path, NO_UNIT)
    for arguments in (
        ["check", path, "--json"],
        ["report", path],
        ["check", tmp_path / "absent.yaml"],
    ):
        done = command(*arguments)
        assert (done.returncode, done.text) == (2, "")
    assert re.search(
        r"project.yaml:\d+: tendons\[1\].anchor_set\n.*単位がない.*\n.*has no unit", command("check", path).errors
    )
    assert not list(tmp_path.glob("*.pdf"))


def test_the_results_file():
    first, second = (command("check", PROJECTS / "tee.yaml", "--json", PYTHONHASHSEED=seed) for seed in "12")
    assert first.stdout == second.stdout
    results = json.loads(first.stdout)
    assert list(results) == [
        "format",
        "tool",
        "input_sha256",
        "verdict",
        "values",
        "checks",
        "not_checked",
        "not_covered",
        "not_entered",
        "complete",
        "accepted",
        "register",
        "warnings",
        "remarks",
        "confirmation",
        "steps",
    ]
    assert results["input_sha256"] == hashlib.sha256((PROJECTS / "tee.yaml").read_bytes()).hexdigest()
    assert results["values"]["tendon.C1.left.set_length"] == {"value": pytest.approx(14.3136, abs=1e-3), "unit": "m"}


def test_a_cp932_console(tmp_path):
    path = save(tmp_path / "設計 書", changed(ONE_TENDON, {"tendons.0.id": "[/red]髙²𠮷", "tendons.0.friction.mu": 3}))
    done = command("check", path, PYTHONIOENCODING="cp932")
    assert "tendon.[/red]髙2" in done.text and "警告" in done.text
    assert (
        "tendon.[/red]髙²𠮷.length"
        in json.loads(command("check", path, "--json", PYTHONIOENCODING="cp932").stdout)["values"]
    )


def test_several_files_end_in_one_table_and_a_bad_one_stops_nothing(tmp_path):
    paths = [
        save(tmp_path, data, name=f"{n}.yaml") for n, data in enumerate((ONE_TENDON, NO_UNIT, TOO_HIGH, NO_STRENGTH))
    ]
    done = command("check", *paths)
    assert [line.split()[0] for line in done.text.splitlines()[2:]] == ["OK", "REFUSED", "NG", "INCOMPLETE"]
    assert done.returncode == 2 and "[4/4]" in done.errors and "has no unit" in done.errors
    listed = command("check", paths[0], paths[2], paths[3], "--json")
    assert (listed.returncode, [entry["verdict"] for entry in json.loads(listed.stdout)]) == (
        1,
        ["ok", "ng", "incomplete"],
    )
    assert command("report", *paths[:2], "-o", tmp_path / "books", "--engine", "plutoprint").returncode == 2
    assert [path.name for path in (tmp_path / "books").iterdir()] == ["0.pdf"]


def test_form_then_submitted(tmp_path):
    path = save(tmp_path, ONE_TENDON)
    assert command("form", path, "-o", tmp_path / "form.csv").returncode == 0
    text = (tmp_path / "form.csv").read_text(encoding="utf-8")
    (tmp_path / "form.csv").write_text(text.replace(",,m,", ",12.0,m,", 1), encoding="utf-8")
    done = command("check", path, "--submitted", tmp_path / "form.csv")
    assert done.returncode == 1 and re.search(r"differs +tendon.T.length +12 +10.000", done.text)
    assert command("form", path, "-o", tmp_path / "form.csv").returncode == 2  # what was filled in is not lost


def test_explain():
    done = command("explain", PROJECTS / "tee.yaml", "prestress.quarter.initial")
    assert (
        "σ_pt = σ_ps - Δσ_pe" in done.text
        and "1122.23 - 38.70" in done.text
        and "[prestress.quarter.after_set]" in done.text
    )
    unknown = command("explain", PROJECTS / "tendons.yaml", "tendon.T1.lenght")
    assert unknown.returncode == 2 and "tendon.T1.length" in unknown.errors


def test_init_copies_an_example_with_its_tables_and_overwrites_nothing(tmp_path):
    assert command("init", "showcase", cwd=tmp_path).returncode == 0
    assert sorted(path.name for path in tmp_path.iterdir()) == ["showcase-live.csv", "showcase.yaml"]
    assert (
        command("init", "showcase", cwd=tmp_path).returncode == command("init", "nothing", cwd=tmp_path).returncode == 2
    )
    help_text = re.sub(r"\s+", "", command("init", "--help").text)
    assert all(name in help_text for name in EXAMPLES)


def test_schema_and_basis():
    assert "girder" in json.loads(command("schema").stdout)["properties"]
    assert yaml.safe_load(command("basis", "jsce-1978").stdout)["steel_factor"]["value"] == 1.1
    assert command("basis", "jshb-2025").returncode == 2


@pytest.mark.parametrize(
    ("arguments", "unwanted"),
    [
        (["--help"], {"numpy", "pydantic", "yaml"}),
        (["check", PROJECTS / "tee.yaml"], {"plutoprint", "weasyprint", "jinja2", "scipy.optimize"}),
    ],
)
def test_heavy_libraries_are_imported_only_where_needed(arguments, unwanted):
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "checker", *arguments], capture_output=True, check=True
    )
    imported = set(re.findall(r"\| +([\w.]+)$", done.stderr.decode(errors="replace"), re.MULTILINE))
    assert "typer" in imported and not imported & unwanted


def test_the_python_interface(tmp_path):
    assert checker.__all__ == ["InputError", "Project", "Results", "__version__", "check", "load", "write_book"]
    project = checker.load(str(save(tmp_path, ONE_TENDON)))
    results = checker.check(project)
    assert (results.verdict, results.value("tendon.T.length"), results.unit("tendon.T.length")) == ("ok", 10, "m")
    assert json.loads(results.to_json()) == results.to_dict()
    assert checker.check(project, overrides={"tendon.T.jacking_stress": 1450}).verdict == "ng"
    checker.write_book(results, tmp_path / "book.html", lang="ja")
    assert "設計計算書" in (tmp_path / "book.html").read_text(encoding="utf-8")
    with pytest.raises(ValueError, match="engine"):
        checker.write_book(results, tmp_path / "book.pdf", engine="latex")
    with pytest.raises(checker.InputError, match=r"tendon\.T\.length"):
        checker.check(project, overrides={"tendon.T.lenght": 1})


def test_init_leaves_a_table_that_is_already_there_alone(tmp_path):
    assert command("init", "anchorage", cwd=tmp_path).returncode == 0
    (tmp_path / "anchorage-bond.csv").chmod(0o444)
    assert command("init", "anchorage", "-o", "second.yaml", cwd=tmp_path).returncode == 0
