"""No meaning hangs on what a cable, a load, a station or an anchorage is called."""

import csv
import io
import json
from functools import cache
from itertools import chain

import openpyxl
import pytest

from checker.advice import sizing
from checker.advice.levers import levers_of
from checker.advice.magnel import magnel
from checker.review.catalogue import chapter_of, is_input, is_unsafe, usual_rounding
from checker.review.explain import explanations
from checker.review.form import blocks, form_csv, form_xlsx, listed
from checker.review.submitted import read_submitted
from checker.wording import as_words
from tests.review.contractor import SMALL, found
from tests.support import EXAMPLES, calculate, changed, command, example, read, save, solved

NAMES = {
    "dots": ["No.1", "No", "No.1.5", "a.load.b", "a.tendon.b", "a.right.b", "1.", ".5"],
    "signs": ["外 ケーブル①", "C(1)+[a]*", "a", "A", "# 1", "=1+1", "c, d", "$x^2$\\"],
    "words": ["left", "tendon", "G1", "top", "1", "load", "net", "単位"],
    "parts": ["left.x", "C.left", "span.1", "bond.1", "G2.tendon", "a.anchor", "required", "x.adjustment"],
}
RESERVED_STATIONS = ("left", "right")
OF_EVERY_KIND = ("showcase", "tendons", "class-iii", "external-cable")


def renamed(data, names):
    """With every id taken from `names`."""
    data, answers = changed(data, {}), dict(data.get("accepted", {}))
    for block in ("tendons", "loads", "anchorages"):
        new = dict(zip((item["id"] for item in data.get(block, ())), names, strict=False))
        for item in data.get(block, ()):
            old, item["id"] = item["id"], new[item["id"]]
            answers = {key.replace(f"{block}.{old}.", f"{block}.{item['id']}."): why for key, why in answers.items()}
        for anchorage in data.get("anchorages", ()) if block == "tendons" else ():
            if isinstance(anchorage["force"], dict):
                anchorage["force"]["tendon"] = new[anchorage["force"]["tendon"]]
    places = [name for name in names[::-1] if name not in RESERVED_STATIONS][2:]
    for holder, key in ((data, "stations"), (data.get("external_cable", {}), "report_at")):
        if key in holder:
            holder[key] = dict(zip(places, holder[key].values(), strict=False))
    return data | ({"accepted": answers} if answers else {})


def mixed():
    return list(chain.from_iterable(zip(*NAMES.values(), strict=True)))[:12]


@cache
def both(name, kind):
    return solved(name), calculate(renamed(example(name), NAMES.get(kind) or mixed()))


CASES = [(name, kind) for name in EXAMPLES for kind in (NAMES if name in OF_EVERY_KIND else ["mixed"])]


def meaning(value):
    key = value.key
    return (
        value.name,
        value.printed(),
        chapter_of(key),
        usual_rounding(key, value.unit),
        is_unsafe(key, theirs=1, ours=2),
    )


@pytest.mark.parametrize(("name", "kind"), CASES)
def test_an_example_keeps_its_results_and_its_form(name, kind):
    plain, odd = both(name, kind)
    assert (odd.verdict, odd.coverage, odd.doubts) == (plain.verdict, plain.coverage, {})
    assert len(odd.warnings) == len(plain.warnings)
    for of in (
        lambda sheet: [(check.name, check.verdict, check.printed()) for check in sheet.checks],
        lambda sheet: [meaning(value) for value in listed(sheet)],
        lambda sheet: [sum(map(bool, row)) for block in blocks(listed(sheet)) for _, row in block.rows],
    ):
        assert of(odd.sheet) == of(plain.sheet)
    known = explanations(odd.sheet)
    for value in listed(odd.sheet)[::7]:
        assert known[value.id]()[0] == value.id
    diagrams = [magnel(outcome.calculation.source.spec, outcome.sheet) for outcome in (plain, odd)]
    assert len({diagram and diagram.forces for diagram in diagrams}) == 1


@pytest.mark.parametrize(("name", "kind"), CASES)
def test_no_role_holds_a_name_that_the_user_chose(name, kind):
    plain, odd = ({value.key.role for value in outcome.sheet.values().values()} for outcome in both(name, kind))
    assert odd == plain


def as_csv(values):
    stream = io.StringIO()
    csv.writer(stream).writerows([("id", "value", "unit"), *((v.id, f"{v.shown:#.4g}", v.unit) for v in values)])
    return stream.getvalue()


@pytest.mark.parametrize("kind", NAMES)
@pytest.mark.parametrize("name", ["showcase", "tendons"])
def test_each_cell_of_a_form_comes_back_under_its_own_id(name, kind):
    outcome = both(name, kind)[1]
    book = openpyxl.load_workbook(io.BytesIO(form_xlsx(outcome.sheet, as_words("test"))))
    typed = {}
    for row in (row for row in book.active.iter_rows() if str(row[0].value).startswith('{"ids"')):
        for cell, key in zip(row[3:], json.loads(row[0].value)["ids"], strict=False):
            if key:
                cell.value = typed[key] = float(f"{outcome[key]:.6g}") * (100 if row[2].value == "%" else 1)
    book.save(stream := io.BytesIO())
    submission = read_submitted(stream.getvalue(), "f.xlsx", "f.xlsx", outcome.values)
    assert submission.origin.warnings == () and submission.figures.keys() == typed.keys()
    for key, figure in submission.figures.items():
        assert figure.number == pytest.approx(float(outcome.values[key]), rel=1e-5), key
    by_id = read_submitted(form_csv(outcome.sheet, as_words("test")), "f.csv", "f.csv", outcome.values)
    assert by_id.figures.keys() == typed.keys()


MISTAKES = [
    ("tendons", "dots", {"tendons.1.anchor_set.left": "2 mm"}, "tendons[2].anchor_set.left"),
    ("tendons", "signs", {"tendons.1.jacking.ends": "right"}, "tendons[2].jacking.ends"),
    ("class-iii", "words", {"loads.0": None}, "loads[1]"),
    ("class-iii", "dots", {"tendons.0.friction.lambda": "0.008 /m"}, "tendons[1].friction.lambda"),
]


@pytest.mark.parametrize(("name", "kind", "mistake", "cause"), MISTAKES)
def test_a_planted_mistake_is_found(name, kind, mistake, cause):
    data = renamed(example(name), NAMES[kind])
    theirs = [value for value in listed(calculate(changed(data, mistake)).sheet) if not is_input(value.key)]
    ours = both(name, kind)[1].values
    assert [finding.cause for finding in found(data, as_csv(v for v in theirs if v.id in ours)).sheet.findings] == [
        cause
    ]


def test_size_proposes_the_same(monkeypatch):
    monkeypatch.setattr(sizing, "levers_of", lambda spec: [x for x in levers_of(spec) if x.family == "stirrups"][-1:])
    weak = changed(SMALL, {"girder.stirrups": {"bar": "D10", "legs": 2, "spacing": "600 mm", "grade": "SD345"}})
    plain, odd = (sizing.size(read(data)) for data in (weak, renamed(weak, NAMES["dots"])))
    assert plain.proposals and odd.magnel.forces == plain.magnel.forces
    settings = [[[change[1:] for change in each.changes] for each in sized.proposals] for sized in (plain, odd)]
    assert settings[0] == settings[1] and "No.1" in odd.proposals[0].text()


def test_the_command_explains_such_an_id(tmp_path):
    done = command("explain", save(tmp_path, renamed(SMALL, NAMES["signs"])), "tendon.外 ケーブル①.jacking_stress")
    assert done.returncode == 0 and "外 ケーブル①" in done.text


def test_each_load_lists_its_own_inputs():
    loads = [{"id": key, "category": "superimposed", "uniform": f"{n} kN/m"} for n, key in ((1, "D"), (2, "D.1"))]
    conditions = calculate(changed(SMALL, {"loads": [*loads, SMALL["loads"][1]]})).sheet.chapters[0]
    (table,) = (
        b for b in conditions.blocks if getattr(getattr(b, "caption", None), "key", "") == "conditions.group_load"
    )
    assert [row[2] and row[2].printed() for row in table.grid()[:4]] == [None, "1", None, "2"]


def test_the_inputs_of_a_cable_with_a_dot_are_on_the_form():
    ids = {value.id for value in listed(both("tee", "mixed")[1].sheet)}
    assert {f"tendon.No.1.{name}" for name in ("mu", "lambda", "left.anchor_set", "jacking_stress")} <= ids


def test_a_mistake_in_a_cable_whose_name_starts_like_another_is_laid_to_that_cable():
    data = renamed(example("tendons"), ["No", "No.1", "left.x", "No.1.x", "1.No", "1", "left", "x"])
    theirs = listed(calculate(changed(data, {"tendons.1.friction.mu": 0.45})).sheet)
    findings = found(data, as_csv(value for value in theirs if not is_input(value.key))).sheet.findings
    assert [finding.cause for finding in findings] == ["tendons[2].friction.mu"]


def test_a_book_is_written(tmp_path):
    path = save(tmp_path, renamed(SMALL, NAMES["signs"][::-1]))
    assert command("report", path, "-o", tmp_path / "book.html").returncode == 0
    assert NAMES["signs"][-1] in (tmp_path / "book.html").read_text(encoding="utf-8")
