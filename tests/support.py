"""What the tests share: the examples as data to edit, and ways to run them."""

import copy
import io
import math
import os
import subprocess
import sys
import tempfile
from functools import cache, cached_property
from pathlib import Path
from unittest import mock

import pytest
import yaml

from checker.calculation import run
from checker.cli import main
from checker.project.reader import read_project
from checker.reading.problems import InputError
from checker.resources import PROJECTS

ROOT = Path(__file__).parent.parent
EXAMPLES = sorted(path.stem for path in PROJECTS.glob("*.yaml"))
TYPED_BRIDGES = ["typed-bridge", "typed-slab-bridge"]  # like the examples, with their loads typed at coordinates
TF = 9.80665  # kN
_DUMPER = getattr(yaml, "CSafeDumper", yaml.SafeDumper)
_ARITHMETIC = {name: getattr(math, name) for name in ("exp", "log", "log10", "sqrt", "sin", "cos", "tan", "atan", "pi")}


def example(name, changes=None):
    """An example as plain data with no shared parts. `changes` maps dotted paths to new values; None removes a key."""
    return changed(_loaded(name), changes or {})


@cache
def _loaded(name):
    return yaml.safe_load(_file_of(name).read_text(encoding="utf-8"))


def _file_of(name):
    return (ROOT / "tests" / "fixtures" / "typed" if name in TYPED_BRIDGES else PROJECTS) / f"{name}.yaml"


def changed(data, changes):
    data = _unshared(data)
    for path, value in changes.items():
        _put(data, path.split("."), value)
    return data


def _unshared(node):
    if isinstance(node, dict):
        return {key: _unshared(value) for key, value in node.items()}
    return [_unshared(item) for item in node] if isinstance(node, list) else node


def _put(node, path, value):
    first, *rest = path
    for key in range(len(node)) if first == "*" else [int(first) if isinstance(node, list) else first]:
        if rest:
            _put(node.setdefault(key, {}) if isinstance(node, dict) else node[key], rest, value)
        elif value is None:
            node.pop(key, None) if isinstance(node, dict) else node.pop(key)
        else:
            node[key] = copy.deepcopy(value)


def project(**blocks):
    return {"format": 1, "project": {"name": "test"}, **blocks}


def save(folder, data, files=None, name="project.yaml"):
    """Writes a project, which is data, text or bytes, beside the examples' tables and any other `files`."""
    contents = {path.name: path.read_bytes() for path in PROJECTS.glob("*.csv")} | (files or {})
    contents[name] = (
        yaml.dump(data, None, _DUMPER, allow_unicode=True, sort_keys=False) if isinstance(data, dict) else data
    )
    for file, content in contents.items():
        (Path(folder) / file).parent.mkdir(parents=True, exist_ok=True)
        (Path(folder) / file).write_bytes(content.encode() if isinstance(content, str) else content)
    return Path(folder) / name


class Outcome:
    """A run, with `outcome[id]` for a value in its unit of the results file."""

    def __init__(self, calculation):
        self.calculation, self.sheet = calculation, calculation.sheet
        assert "other_verdicts" not in [chapter.id for chapter in self.sheet.chapters], self.sheet.not_checked
        self.verdict = self.sheet.verdict
        self.checks = {check.id: check for check in self.sheet.checks}
        self.failed = {key for key, check in self.checks.items() if check.verdict == "ng"}
        self.unchecked = {entry.id: entry.reason.plain("en") for entry in self.sheet.not_checked}
        self.warnings = [warning.plain("en") for warning in self.sheet.all_warnings]
        self.doubts = {key: doubt.reason.plain("en") for key, doubt in self.sheet.doubts.items() if not doubt.answer}
        self.coverage = {item.id: item.coverage for item in self.sheet.register}
        assert not any("internal_error" in key for key in self.unchecked), self.unchecked

    @cached_property
    def values(self):
        return self.sheet.values()

    def __getitem__(self, value_id):
        return float(self.values[value_id].shown)

    def __contains__(self, value_id):
        return value_id in self.values

    def numbers(self, prefix=""):
        stations = self.sheet.values(stations_only=True)
        return {
            key: float(value.shown) for key, value in stations.items() if key.startswith(prefix) and ".@" not in key
        }


def read(data, files=None):
    with tempfile.TemporaryDirectory() as folder:
        return read_project(save(folder, data, files))


def calculate(data, files=None, overrides=None):
    return Outcome(run(read(data, files), overrides))


@cache
def solved(name):
    return Outcome(run(read_project(_file_of(name))))


def refusal(data, files=None):
    """The problems for which a project is refused."""
    with pytest.raises(InputError) as error:
        calculate(data, files)
    for problem in error.value.problems:
        assert problem.message.plain("ja") != problem.message.plain("en")
    return error.value.problems


def arithmetic(line):
    return eval(line, {"__builtins__": {"min": min, "max": max, "abs": abs}, **_ARITHMETIC})


def command(*arguments, cwd=None, **environment):
    """Runs the `checker` command: here, or in a process of its own if it is given an environment."""
    arguments = list(map(str, arguments))
    if environment:
        variables = {**os.environ, "PYTHONIOENCODING": "utf-8", **environment}
        done = subprocess.run(
            [sys.executable, "-m", "checker", *arguments], capture_output=True, cwd=cwd, env=variables
        )
    else:
        done = _command_here(arguments, cwd)
    encoding = environment.get("PYTHONIOENCODING", "utf-8")
    done.text, done.errors = (stream.decode(encoding, "replace") for stream in (done.stdout, done.stderr))
    assert "Traceback" not in done.errors and "fault in the program" not in done.errors + done.text, done.errors
    return done


def _command_here(arguments, cwd):
    streams = [io.TextIOWrapper(io.BytesIO(), encoding="utf-8", write_through=True) for _ in range(2)]
    with pytest.MonkeyPatch.context() as patch, mock.patch.dict(os.environ), pytest.raises(SystemExit) as ended:
        patch.chdir(cwd or Path.cwd())
        for name, value in zip(("argv", "stdout", "stderr"), (["checker", *arguments], *streams), strict=True):
            patch.setattr(sys, name, value)
        main()
    return subprocess.CompletedProcess(arguments, ended.value.code or 0, *(s.buffer.getvalue() for s in streams))


ONE_TENDON = project(
    tendons=[
        {
            "id": "T",
            "steel": {"grade": "SWPR7BL", "diameter": "12.7 mm", "strands": 12},
            "jacking": {"stress": "1300 N/mm2", "ends": "left"},
            "friction": {"mu": 0.3, "lambda": "0.004 /m"},
            "anchor_set": "8 mm",
            "profile": {"segments": [{"length": "10 m"}]},
        }
    ]
)
