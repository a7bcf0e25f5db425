"""`form`, `explain`, `init` and `schema`."""

import re
from pathlib import Path

from checker.calculation import run
from checker.cli.terminal import deliver_json, show
from checker.output import write_file
from checker.project.reader import read_project
from checker.project.schema import json_schema
from checker.reading.fields import read_keyword
from checker.reading.problems import Refusal, file_error
from checker.resources import PROJECTS
from checker.review.explain import explanations
from checker.review.form import form_csv, form_xlsx
from checker.review.submitted import id_matcher, unknown_id
from checker.sheet.results import as_json
from checker.wording import say


def form(file: Path, output: Path) -> int:
    write = {".csv": form_csv, ".xlsx": form_xlsx}.get(output.suffix.lower())
    if write is None:
        raise file_error(output, say("review.form_suffix"))
    if output.exists():  # it may have been filled in
        raise file_error(output, say("cli.exists"))
    calculation = run(read_project(file))
    write_file(output, write(calculation.sheet, calculation.source.spec.project.name))
    show(str(output))
    return 0


def explain(file: Path, typed_id: str) -> int:
    known = explanations(run(read_project(file)).sheet)
    key = id_matcher(known)(typed_id)
    if key is None:
        raise file_error(file, unknown_id(typed_id, known))
    show(*known[key]())
    return 0


def init(example: str, output: Path | None) -> int:
    """Copies an example, and the tables that it mentions. Nothing is overwritten."""
    source = PROJECTS / f"{_chosen('EXAMPLE', example, sorted(path.stem for path in PROJECTS.glob('*.yaml')))}.yaml"
    target = output or Path(source.name)
    target = target / source.name if target.is_dir() or not target.suffix else target
    tables = sorted(set(re.findall(r"[\w-]+\.csv", source.read_text(encoding="utf-8"))))
    copies = {target: source} | {target.parent / name: PROJECTS / name for name in tables if (PROJECTS / name).exists()}
    for path, original in copies.items():
        if path.exists() and (path == target or not path.is_file() or path.read_bytes() != original.read_bytes()):
            raise file_error(path, say("cli.exists"))
    for path, original in copies.items():
        if not path.exists():  # or else it is that very table already
            write_file(path, original.read_bytes())
        show(str(path))
    return 0


def schema(output: Path | None) -> int:
    deliver_json(as_json(json_schema()), output)
    return 0


def _chosen(argument: str, typed: str, options: list[str]) -> str:
    try:
        return read_keyword(typed, tuple(options))
    except Refusal as refusal:
        raise file_error(argument, refusal.message) from None
