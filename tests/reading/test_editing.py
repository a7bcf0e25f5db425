"""A change to a project's text holds what was asked, and leaves the rest as it was typed."""

import random
import re

import pytest

from checker.reading import editing
from checker.reading.document import parse_yaml
from checker.reading.editing import get, put, rewritten, with_value, without
from checker.resources import PROJECTS

TEE = (PROJECTS / "tee.yaml").read_text(encoding="utf-8")
AWKWARD = [
    "a: b",
    "x, y",
    "#1",
    "- 1",
    "-3 mm",
    "null",
    "",
    " a",
    "{",
    "*c",
    'it\'s "so"',
    "改\n行",
    "<<",
    "5 %",
    "a #b",
]


def data(text):
    return parse_yaml(text.encode(), "").data


def solid(node):
    """An empty value is an absent one."""
    if isinstance(node, dict):
        return {key: solid(item) for key, item in node.items() if item is not None}
    return [solid(item) for item in node] if isinstance(node, list) else node


def paths(node, path=()):
    for key, item in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        yield (*path, key)
        yield from paths(item, (*path, key))


def changed_lines(text):
    return [line for line in text.splitlines() if line not in TEE.splitlines()]


def test_one_value_changes_one_line_and_keeps_its_comment():
    text = with_value(TEE, ("girder", "overhang"), "0.4 m")
    assert text == TEE.replace("overhang: 0.35 m", "overhang: 0.4 m")


def test_a_value_that_all_cables_take_is_changed_at_its_anchor_alone():
    wanted = data(TEE)
    for index in range(4):
        wanted = put(wanted, ("tendons", index, "jacking", "stress"), "1300 N/mm2")
    assert rewritten(TEE, wanted) == TEE.replace("1280 N/mm2", "1300 N/mm2")


def test_an_inherited_value_is_given_where_it_differs():
    text = with_value(TEE, ("tendons", 2, "jacking", "stress"), "1300 N/mm2")
    assert [tendon["jacking"]["stress"][:4] for tendon in data(text)["tendons"]] == ["1280", "1280", "1300", "1280"]
    assert len(changed_lines(text)) == 1 and "<<: *cable" in changed_lines(text)[0]


def test_the_anchor_of_a_removed_item_goes_to_the_next():
    assert data(without(TEE, ("tendons", 0)))["tendons"] == data(TEE)["tendons"][1:]


@pytest.mark.parametrize("text", AWKWARD)
def test_text_stays_text(text):
    for path in (("project", "name", "ja"), ("project", "revision"), ("project", "client")):
        assert get(data(with_value(TEE, path, text)), path) == text


@pytest.mark.parametrize(
    ("before", "path", "after"),
    [
        ("a:\nb: 1\n", ("a",), "a: x\nb: 1\n"),
        ("a:\n- 1\n- 2\nb: 1\n", ("a",), "a: x\nb: 1\n"),
        ("a:\n- 1  # one\nb: 1\n", ("a", 1), "a:\n- 1  # one\n- x\nb: 1\n"),
        ("a: |\n  text\nb: 1\n", ("a",), "a: x\nb: 1\n"),
        ("a: {}\n", ("a", "b", "c"), "a: {b: {c: x}}\n"),
        ("a:\n  - k: 1\n", ("a", 0, "m"), "a:\n  - k: 1\n    m: x\n"),
        ("Ａ: 1", ("a",), "Ａ: x"),
        ("P: 1\np: 2\n", ("p",), "P: 1\np: x\n"),
        ("a:\u30001\nb: 😀\nc: 2\n", ("c",), "a: 1\nb: 😀\nc: x\n"),
        ("{y: 1,740 mm, z: 1}", ("y",), "{y: x, z: 1}"),
        ("{en: Bridge, north, G2, ja: 橋}", ("en",), "{en: x, ja: 橋}"),
        ("{en: Bridge, ja}", ("en",), "{en: x, ja}"),
        ("{doubt.a: Seen, and agreed, doubt.b}", ("doubt.a",), "{doubt.a: x, doubt.b}"),
        ("{en: Bridge, north, east, ja: 橋}", ("en",), "{en: x, ja: 橋}"),
        ("a: {}\n", ("a", "b", 1), "a: {b: [~, x]}\n"),
        ("a: &a {k: 1}\nb: {<<: *a}\n", ("a",), "a: x\nb: {<<: &a {k: 1}}\n"),
    ],
)
def test_each_way_of_writing_a_block(before, path, after):
    assert with_value(before, path, "x") == after


def test_a_table_of_many_rows_is_rewritten_from_a_few_readings(monkeypatch):
    rows = "".join(f"  - {{x: {n}}}  # row {n}\n" for n in range(100))
    readings, parse = [], editing.parse_yaml
    monkeypatch.setattr(editing, "parse_yaml", lambda *given: readings.append(given) or parse(*given))
    made = rewritten(f"a:\n{rows}", {"a": [{"x": f"{n}.5", "y": "1"} for n in range(200)]})
    assert made.splitlines()[100:102] == ["  - {x: 99.5, y: 1}  # row 99", "  - {x: 100.5, y: 1}"]
    assert len(readings) == 2


def test_a_block_that_becomes_a_list_keeps_its_comments():
    assert rewritten("a:\n  k: 1  # one\n  m: 2\n", {"a": [{"k": "1", "m": "2"}, {"k": "3"}]}) == (
        "a:\n  - k: 1  # one\n    m: 2\n  - {k: 3}\n"
    )


@pytest.mark.parametrize("name", ["tee", "showcase", "drawn"])
def test_any_changes_end_in_the_data_that_was_wanted(name):
    text, chance = (PROJECTS / f"{name}.yaml").read_text(encoding="utf-8"), random.Random(name)
    for _ in range(8):
        wanted = data(text)
        for _ in range(2):
            path = chance.choice(list(paths(wanted)))
            value = chance.choice([*AWKWARD, {"k": ["1", "2"]}, *[None] * 8 * isinstance(path[-1], str)])
            wanted = put(wanted, path, value)
        made = rewritten(text, wanted)
        assert solid(data(made)) == solid(wanted)
        assert re.match("#.*", text)[0] in made
