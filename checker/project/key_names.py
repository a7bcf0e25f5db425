"""The keys of the project file in words, for readers who never see the file."""

import re
from functools import cache

from checker.basis.entries import ENTRIES
from checker.project.schema import json_schema, key_help
from checker.reading.decode import keyword
from checker.wording import LANGUAGES, Text, Words, as_words, catalogue, say

TOP = "ProjectFile"
_OTHER_READING = {"CrossBeam": "CrossBeamPlan"}  # a key that takes the one may hold the other
_FIRST_CLAUSE = re.compile(r"(?:The |An? |Its )?(.+?)(?:[。（:;]|\. |, | \(|$)")


def is_key(block: str | None, key: object) -> bool:
    return key in _blocks().get(block or "", ())


def key_name(block: str | None, key: str) -> Words:
    """The first clause of the key's help, unless it has a name of its own. A user's own name stays as it is."""
    block = _holding(block, key)
    if block is None or not is_key(block, key):
        return as_words(key)
    if f"{block}.{key}" in catalogue("key_names"):
        return say(f"key_names.{block}.{key}")
    words = key_help(block, key)
    if block == "Basis" and key in ENTRIES:
        return words
    japanese, english = (match[1] if (match := _FIRST_CLAUSE.match(words.plain(own))) else key for own in LANGUAGES)
    return Text(japanese, english[0].upper() + english[1:] if re.match("[a-z]{2}", english) else english)


def keyword_name(typed: object) -> Words | None:
    """For a value such as `superimposed`."""
    word = keyword(typed)
    return say(f"key_names.word.{word}") if f"word.{word}" in catalogue("key_names") else None


def block_at(block: str | None, key: str) -> str | None:
    """The block that a key takes, or that the items of its list are."""
    return _blocks().get(_holding(block, key) or "", {}).get(key)


def _holding(block: str | None, key: str) -> str | None:
    """The block itself, unless the key shows that its other reading is meant."""
    other = _OTHER_READING.get(block or "")
    return other if is_key(other, key) else block


@cache
def _blocks() -> dict[str, dict[str, str | None]]:
    schema = json_schema()
    return {
        name: {
            key: next(iter(re.findall(r"#/\$defs/(\w+)", str(field))), None)
            for key, field in block["properties"].items()
        }
        for name, block in {TOP: schema, **schema["$defs"]}.items()
    }
