"""Tables of forces for the 20 m span of the class III example, and ways to save and read them."""

import io
import re
import tempfile
import zipfile

import openpyxl

from checker.project.reader import read_project
from tests.support import example, refusal, save

HEADER = ["x (m)", "M (kN*m)", "S (kN)"]
DEAD = [(x, 5 * x * (20 - x), 10 * (10 - x)) for x in range(0, 21, 2)]  # 10 kN/m
LIVE = [(x, 6 * x * (20 - x), 0, 3 * (20 - x) ** 2 / 10, -3 * x**2 / 10 + 0) for x in range(0, 21, 2)]  # M, M′, S, S′


def text(*rows):
    return "\n".join(row if isinstance(row, str) else ",".join(map(str, row)) for row in rows)


def workbook(sheets, edit=None):
    book, stream = openpyxl.Workbook(), io.BytesIO()
    book.remove(book.active)
    for name, rows in (sheets if isinstance(sheets, dict) else {"Sheet": sheets}).items():
        page = book.create_sheet(name)
        for row in rows:
            page.append(list(row))
    if edit:
        edit(book.worksheets[0])
    book.save(stream)
    return stream.getvalue()


def rewritten(data, pattern, replacement):
    """A workbook with its XML changed, as another program would have written it."""
    stream = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(stream, "w", zipfile.ZIP_DEFLATED) as new:
        for name in old.namelist():
            new.writestr(name, re.sub(pattern, replacement, old.read(name)))
    return stream.getvalue()


def with_table(category="superimposed", changes=None, **keys):
    load = {"id": "T", "category": category, "forces": {"file": "f.dat", **keys}}
    return example("class-iii", {"loads.0": load, **(changes or {})})


class Read:
    """What was read, in kN and m, and what was said of it."""

    def __init__(self, table, category="superimposed", changes=None, **keys):
        with tempfile.TemporaryDirectory() as folder:
            source = read_project(save(folder, with_table(category, changes, **keys), {"f.dat": table}))
        sizes = {"x": 1e3, "moment": 1e6, "moment_min": 1e6, "shear": 1e3, "shear_min": 1e3}
        self.rows = [
            tuple(round(getattr(row, key) / size, 6) for key, size in sizes.items() if getattr(row, key) is not None)
            for row in source.spec.loads[0].forces
        ]
        self.doubts = {key.removeprefix("loads.T.forces."): reason.plain("en") for key, reason in source.doubts}
        self.warnings = " ".join(warning.plain("en") for warning in source.warnings)
        assert all(words.plain("ja") for words in (*source.warnings, *dict(source.doubts).values()))
        self.all = self.rows, self.doubts, self.warnings


def refused(table, category="superimposed", changes=None, **keys):
    problems = refusal(with_table(category, changes, **keys), {"f.dat": table})
    return " ".join(problem.message.plain("en") for problem in problems)
