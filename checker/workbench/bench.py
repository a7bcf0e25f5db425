"""What the page can ask for. Each request names its project; the file on disk stays the one source."""

import os
import subprocess
import sys
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field

from checker.calculation import run, run_file
from checker.output import write_file
from checker.project.reader import read_as, read_project
from checker.reading import limits
from checker.reading.document import Document, parse_yaml
from checker.reading.editing import put, rewritten, with_value, without
from checker.reading.problems import InputError, file_error
from checker.resources import PROJECTS
from checker.sheet.value import Value
from checker.wording import Language, Words, as_words, catalogue, say
from checker.workbench import view
from checker.workbench.folder import Folder, title_of, unused
from checker.workbench.forms import forms

Reply = dict[str, Any]
Typed = str | list[Any] | dict[str, Any]

_FIRST = ("tee", "tee-2017", "drawn", "bridge", "slab-bridge", "pretensioned")  # of the examples
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")


class Edit(BaseModel):
    path: tuple[str | int, ...] = Field(min_length=1, max_length=limits.NESTING)
    value: Typed | None = None  # none removes it

    def applied(self, document: Document) -> str:
        """One value is followed by all that inherits it. A pasted table is changed cell by cell."""
        if isinstance(self.value, list):
            return rewritten(document.text, put(document.data, self.path, self.value))
        return (
            without(document.text, self.path)
            if self.value is None
            else with_value(document.text, self.path, self.value)
        )


class Asked(BaseModel):
    lang: Language = "ja"
    name: str = ""
    text: str = Field("", max_length=limits.TEXT_BYTES)
    stamp: str | None = None
    edits: list[Edit] = Field([], max_length=100)
    what: str = ""  # an example, a check, a value, the book's language or a revision's note


@dataclass
class Bench:
    folder: Folder
    first: str = ""  # the project to open at the start
    stage: str = ""  # of the long task in hand
    made: dict[str, Path] = field(default_factory=dict)  # the only files that may be downloaded
    _checks: dict[str, tuple[Value, Value]] = field(default_factory=dict)
    _values: dict[str, Value] = field(default_factory=dict)

    def start(self, asked: Asked) -> Reply:
        examples = sorted(PROJECTS.glob("*.yaml"), key=lambda path: (*_FIRST, path.stem).index(path.stem))
        return {
            "first": self.first,
            "folder": str(self.folder.root),
            "words": {key: say(f"page.{key}").plain(asked.lang) for key in catalogue("page")},
            "forms": forms(asked.lang),
            "projects": [(name, title.plain(asked.lang)) for name, title in self.folder.projects()],
            "examples": [(path.stem, (title_of(path) or as_words("")).plain(asked.lang)) for path in examples],
        }

    def new(self, asked: Asked) -> Reply:
        self._command(asked, "init", f"--output={self.folder.path(asked.name)}", "--", asked.what)
        return self.open(asked)

    def open(self, asked: Asked) -> Reply:
        text, stamp = self.folder.opened(asked.name)
        return {"text": text, "stamp": stamp}

    def save(self, asked: Asked) -> Reply:
        return {"stamp": self.folder.save(asked.name, asked.text, asked.stamp)}

    def run(self, asked: Asked) -> Reply:
        """The text after the edits, what it holds, and its results or its problems."""
        path, text = self.folder.path(asked.name), asked.text
        self._checks, self._values = {}, {}
        for edit in asked.edits:
            text = edit.applied(parse_yaml(text.encode(), asked.name))
        reply: Reply = {"text": text, "data": None, "verdict": "refused"}
        try:
            reply["data"] = parse_yaml(text.encode(), str(path)).data
            sheet = run(read_as(path, text.encode())).sheet
        except InputError as error:
            return reply | {"problems": view.problems_json(error.problems, asked.lang, str(path))}
        self._checks = {check.id: (check.demand, check.limit) for check in sheet.checks}
        return reply | {"verdict": sheet.verdict, "problems": [], "html": view.results_html(sheet, asked.lang)}

    def explain(self, asked: Asked) -> Reply:
        """A check of the last run, or a value that one of them rests on."""
        values = [self._values[asked.what]] if asked.what in self._values else self._checks.get(asked.what, ())
        if not values:
            raise file_error(asked.name, say("workbench.stale"))
        return {"html": view.working_html(values, asked.lang, self._values)}

    def size(self, asked: Asked) -> Reply:
        from checker.advice.sizing import size

        source = read_as(self.folder.path(asked.name), asked.text.encode())
        found = size(source, lambda runs: self._tell(asked, say("advice.searching", runs=runs)))
        return {"html": view.chapter_html(found.chapter(), asked.lang), "texts": [p.text() for p in found.proposals]}

    def book(self, asked: Asked) -> Reply:
        path = self._saved(asked)
        self._command(asked, "report", path, f"--output={path.with_suffix('.pdf')}", f"--lang={asked.what}")
        return self._offer(path.with_suffix(".pdf"))

    def tables(self, asked: Asked) -> Reply:
        output = unused(path := self._saved(asked), "-tables.xlsx")
        self._command(asked, "check", path, f"--output={output}", f"--lang={asked.lang}")
        return self._offer(output)

    def form(self, asked: Asked) -> Reply:
        output = unused(path := self._saved(asked), "-form.xlsx")
        self._command(asked, "form", path, f"--output={output}")
        return self._offer(output)

    def archive(self, asked: Asked) -> Reply:
        path = self._saved(asked)
        folder = self.folder.within(path.with_name(f"{path.stem}-archive"))
        self._command(asked, "archive", path, f"--to={folder}", f"--note={asked.what}")
        return {"file": self.folder.name(max(folder.glob("rev-*")))}

    def review(self, asked: Asked, figures: bytes) -> Reply:
        """`what` is the dropped file's name. A copy of it is kept beside the project, with the list to send back."""
        from checker.review import letter

        path, suffix = self._saved(asked), Path(asked.what).suffix.lower()
        if suffix not in _TABLES:
            raise file_error(asked.what, say("workbench.not_a_table"))
        write_file(copy := unused(path, f"-submitted{suffix}"), figures)
        try:
            done = run_file(read_project(path), copy, progress=lambda stage: self._tell(asked, stage))
        except InputError:
            copy.unlink()
            raise
        assert done.review
        write_file(output := unused(path, "-review.xlsx"), done.marked_xlsx(asked.lang, with_findings=True))
        return self._offer(output) | {"html": view.chapter_html(letter.as_chapter(done.sheet, done.review), asked.lang)}

    def progress(self, asked: Asked) -> Reply:
        return {"stage": self.stage}

    def _saved(self, asked: Asked) -> Path:
        self.folder.unchanged(asked.name, asked.stamp or "")
        self.stage = ""
        return self.folder.path(asked.name)

    def _tell(self, asked: Asked, stage: Words) -> None:
        self.stage = stage.plain(asked.lang)

    def _offer(self, path: Path) -> Reply:
        self.made[key := str(len(self.made))] = path
        return {"file": self.folder.name(path), "address": f"download/{key}"}

    def _command(self, asked: Asked, *arguments: object) -> None:
        """Runs `checker` in a process of its own, so that a book's memory is given back and the page stays quick."""
        done = subprocess.run(
            [sys.executable, "-P", "-m", "checker", *map(str, arguments)],
            capture_output=True,
            stdin=subprocess.DEVNULL,
            encoding="utf-8",
            errors="replace",
            env=os.environ | {"PYTHONIOENCODING": "utf-8"},
        )
        if done.returncode not in (0, 1, 3) or not done.stdout:
            said = [line for line in done.stderr.splitlines() if not line.endswith("...")]
            raise file_error(asked.name, as_words("\n".join(said)))
