"""What the page can ask for. Each request names its project; the file on disk stays the one source."""

import os
import secrets
import subprocess
import sys
from collections import deque
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial, reduce
from pathlib import Path
from typing import Any

from pydantic import BaseModel, Field

from checker.calculation import run_file
from checker.calculator import calculate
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
from checker.workbench.folder import Folder, encoded, title_of, unused
from checker.workbench.forms import forms
from checker.workbench.turns import StoppableLedger, Superseded, Turns

MOST_BYTES = limits.TABLE_BYTES + 100_000  # of a request: the largest table, and the form around it

Reply = dict[str, Any]
Typed = str | list[Any] | dict[str, Any]

# Of the examples.
_FIRST = (
    "tee",
    "tee-2017",
    "drawn",
    "bridge",
    "slab-bridge",
    "pretensioned-bridge",
    "composite-bridge",
    "pretensioned",
)
_TABLES = (".csv", ".tsv", ".txt", ".xlsx", ".xlsm")
_KEPT = 6  # runs that can still be explained: a page may lag behind its edits, and there may be several pages


class Edit(BaseModel):
    path: tuple[str | int, ...] = Field(min_length=1, max_length=limits.NESTING)
    value: Typed | None = None  # none removes it


def _edited(document: Document, edits: Sequence[Edit]) -> str:
    """One value is followed by all that inherits it. Several, as of a paste, change nothing but themselves."""
    first = edits[0]
    if len(edits) > 1 or isinstance(first.value, list):
        return rewritten(document.text, reduce(lambda data, e: put(data, e.path, e.value), edits, document.data))
    if first.value is None:
        return without(document.text, first.path)
    return with_value(document.text, first.path, first.value)


def upload_too_large() -> Words:
    return say("input.too_large", most=f"{limits.TABLE_BYTES / 1e6:g}")


def too_much_at_once() -> Words:
    return say("workbench.too_much", most=f"{limits.TEXT_BYTES / 1e6:g}")


class Asked(BaseModel):
    lang: Language = "ja"
    name: str = ""
    text: str = ""
    stamp: str | None = None
    edits: list[Edit] = []
    page: str = ""  # tells one open page from another
    turn: int = 0  # rises with each edit and run of that page
    run: str = ""  # whose results are asked about
    what: str = ""  # an example, a check, a value, the book's language or a revision's note


@dataclass
class Bench:
    folder: Folder
    first: str = ""  # the project to open at the start
    stage: str = ""  # of the long task in hand
    made: dict[str, Path] = field(default_factory=dict)  # the only files that may be downloaded
    _runs: deque[tuple[str, dict[str, Sequence[Value]]]] = field(default_factory=lambda: deque(maxlen=_KEPT))
    _turns: Turns = field(default_factory=Turns)

    def start(self, asked: Asked) -> Reply:
        examples = sorted(PROJECTS.glob("*.yaml"), key=lambda path: (*_FIRST, path.stem).index(path.stem))
        return {
            "first": self.first,
            "folder": str(self.folder.root),
            "words": {key: say(f"page.{key}").plain(asked.lang) for key in catalogue("page")},
            "forms": forms(asked.lang),
            "request_limit": {"bytes": MOST_BYTES, "message": too_much_at_once().plain(asked.lang)},
            "upload_limit": {"bytes": limits.TABLE_BYTES, "message": upload_too_large().plain(asked.lang)},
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

    def edit(self, asked: Asked) -> Reply:
        """The text after the edits, and its data: None where the text cannot be read. It calculates nothing."""
        self._turns.take(asked.page, asked.turn)
        text = asked.text
        if len(asked.edits) > limits.ROWS:
            raise file_error(asked.name, say("workbench.too_many_cells", most=limits.ROWS))
        if asked.edits:
            text = _edited(parse_yaml(encoded(text, asked.name), asked.name), asked.edits)
        try:
            return {"text": text, "data": parse_yaml(encoded(text, asked.name), asked.name).data}
        except InputError:  # the run of this text reports it
            return {"text": text, "data": None}

    def run(self, asked: Asked) -> Reply:
        """The results of the text, or its problems. It stops when the same page edits or runs again."""
        path = self.folder.path(asked.name)
        self._turns.take(asked.page, asked.turn)
        checkpoint = partial(self._turns.stop_if_superseded, asked.page, asked.turn)
        try:
            checkpoint()
            source = read_as(path, encoded(asked.text, str(path)))
            sheet = calculate(source, StoppableLedger(checkpoint=checkpoint))
            html = view.results_html(sheet, asked.lang)  # which writes the book for its figures, and may be stopped too
            checkpoint()
        except Superseded:
            return {"verdict": "superseded"}
        except InputError as error:
            return {"verdict": "refused", "problems": view.problems_json(error.problems, asked.lang, str(path))}
        self._runs.append((key := secrets.token_hex(8), {c.id: (c.demand, c.limit) for c in sheet.checks}))
        return {"verdict": sheet.verdict, "problems": [], "html": html, "run": key, "refers": bool(source.referred)}

    def explain(self, asked: Asked) -> Reply:
        """A check of a run, or a value that one of them rests on."""
        known = dict(self._runs).get(asked.run, {})
        if asked.what not in known:
            raise file_error(asked.name, say("workbench.stale"))
        return {"html": view.working_html(known[asked.what], asked.lang, known)}

    def size(self, asked: Asked) -> Reply:
        from checker.advice.sizing import size

        source, self.stage = read_as(self.folder.path(asked.name), encoded(asked.text, asked.name)), ""
        found = size(source, lambda runs: self._tell(asked, say("advice.searching", runs=runs)))
        return {"html": view.chapter_html(found.chapter(), asked.lang), "texts": [p.text() for p in found.proposals]}

    def book(self, asked: Asked) -> Reply:
        path = self._saved(asked)
        output = self.folder.within(path.with_suffix(".pdf"))
        self._command(asked, "report", path, f"--output={output}", f"--lang={asked.what}")
        return self._offer(output)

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
        if len(figures) > limits.TABLE_BYTES:
            raise file_error(asked.what, upload_too_large())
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
