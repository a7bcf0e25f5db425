import jsonschema
import pytest

from checker.project.schema import json_schema
from tests.support import EXAMPLES, example

SCHEMA = json_schema()


@pytest.mark.parametrize("name", EXAMPLES)
def test_an_editor_accepts_the_examples(name):
    assert list(jsonschema.Draft202012Validator(SCHEMA).iter_errors(example(name))) == []


def test_an_editor_accepts_a_deck_with_no_width_in_both_its_forms():
    by_section = {"girder.deck.thickness": None, "girder.deck.section": {"kind": "rectangle", "depth": "220 mm"}}
    assert "thickness" in example("composite-bridge")["girder"]["deck"]
    for changes in ({}, by_section):
        assert list(jsonschema.Draft202012Validator(SCHEMA).iter_errors(example("composite-bridge", changes))) == []


@pytest.mark.parametrize(
    "changes", [{"girder.spam": "30 m"}, {"tendons.0.jacking.ends": "middle"}, {"girder.span": None}]
)
def test_an_editor_marks_mistakes(changes):
    assert not jsonschema.Draft202012Validator(SCHEMA).is_valid(example("tee", changes))


def test_every_key_has_help_in_both_languages():
    jsonschema.Draft202012Validator.check_schema(SCHEMA)
    assert (
        SCHEMA["$defs"]["Girder"]["properties"]["span"]["description"]
        == "単純桁の支間\nThe span of a simply supported girder"
    )
    assert all(field["description"] for block in SCHEMA["$defs"].values() for field in block["properties"].values())
