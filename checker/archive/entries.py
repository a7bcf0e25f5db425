"""The changed inputs in words."""

import re
from collections.abc import Container, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker.archive.inputs import Edit, is_words
from checker.basis.entries import ENTRIES
from checker.project.key_names import TOP, block_at, is_key, key_name, keyword_name
from checker.reading.problems import KeyPath, dotted
from checker.sheet.digits import NO_NUMBER
from checker.wording import Text, Words, as_words, join, say

_STEP = Text("／", " / ")
STRIPS = ("bridge", "cross_section")
_BY_ID = ("tendons", "anchorages", "loads")
_PROVENANCE = ("status", "origin")
_FREE_TEXT = ("name", "sheet", "case", "tendon", "notes")
_FIGURE = "Figure"  # stands for the block of an entry of the basis
_UNIT, _PRINTED = re.compile(r"(?<=\d )[A-Za-z/*]*m[234]?$"), str.maketrans("234*", "²³⁴·")


@dataclass(frozen=True)
class Entry:
    """One edit, or the same edit to several tendons, anchorages or loads."""

    name: Words
    before: Words
    after: Words
    edits: tuple[Edit, ...]
    is_aside: bool = False  # it only counts edits to the basis that can change no figure


def in_words(found: Sequence[Edit], names: Mapping[str, Words], used: Container[str]) -> list[Entry]:
    """`names` has those of the values by id, of the loads as `loads.<id>`, and of the strips by their key paths.

    `used` has entries of the basis.
    """
    groups: dict[object, list[Edit]] = {}
    asides: dict[str, list[Edit]] = {}
    for edit in found:
        if aside := _aside(edit.path, used):
            asides.setdefault(aside, []).append(edit)
            continue
        shared = edit.path[0] in _BY_ID and len(edit.path) > 2
        groups.setdefault((edit.path[0], edit.path[2:], edit.before, edit.after) if shared else id(edit), []).append(
            edit
        )
    entries = []
    for group in groups.values():
        first = group[0]
        name, block = _name(first.path, [edit.path[:2] for edit in group], names)
        before, after = (_said(node, block, first.path[-1]) for node in (first.old, first.new))
        entries.append(Entry(name, before, after, tuple(group)))
    for aside, group in asides.items():
        name = say(f"archive.basis_{aside}", count=len({edit.path[1] for edit in group}))
        entries.append(Entry(name, say("archive.not_listed"), say("archive.not_listed"), tuple(group), is_aside=True))
    return entries


def _aside(path: KeyPath, used: Container[str]) -> str | None:
    if path[0] != "basis":
        return None
    return "unused" if path[1] in ENTRIES and path[1] not in used else "origins" if path[-1] in _PROVENANCE else None


def _name(path: KeyPath, items: Sequence[KeyPath], names: Mapping[str, Words]) -> tuple[Words, str | None]:
    """With the block that stands at the path."""
    if path[0] == "submitted":
        return say("archive.submitted_figure", name=names.get(str(path[1]), path[1])), None
    if not is_key(TOP, path[0]):
        lines = [say("archive.line", number=step + 1) for step in path if isinstance(step, int)]
        return join([say("archive.referred_file", name=path[0]), *lines], _STEP), None
    parts: list[Words] = []
    block: str | None = TOP
    for depth, step in enumerate(path):
        if path[:depth] == STRIPS and len(path) > depth + 1:  # a whole strip that comes or goes says its own kind
            parts.append(names.get(dotted(path[: depth + 1]), as_words(f"#{int(step) + 1}")))
        elif isinstance(step, int):
            parts[-1] = say("archive.item", name=parts[-1], which=f"#{step + 1}")
        elif depth == 1 and path[0] in _BY_ID:
            which = join(names.get(dotted(item), item[1]) for item in items)
            parts[-1] = say("archive.quoted" if path[0] == "loads" else "archive.item", name=parts[-1], which=which)
        elif block != _FIGURE:
            parts.append(key_name(block, step))
            block = _below(block, step)
    return join(parts, _STEP), block


def _below(block: str | None, key: str) -> str | None:
    return _FIGURE if block == "Basis" and key in ENTRIES else block_at(block, key)


def _said(node: Any, block: str | None, key: object) -> Words:
    """In words, what stands at `key`, which takes `block`."""
    if isinstance(node, list):
        return _said_list(node, block, key)
    if is_words(node):
        return Text(str(node.get("ja") or node.get("en")), str(node.get("en") or node.get("ja")))
    if isinstance(node, dict):
        return _said_mapping(node, block, key)
    return _said_scalar(node, key)


def _said_list(items: list[Any], block: str | None, key: object) -> Words:
    is_table = block == _FIGURE and all(isinstance(row, list) and len(row) == 2 for row in items)
    if is_table:
        return join(say("archive.at", key=_said(at, None, ""), figure=_said(own, None, "")) for at, own in items)
    return join([_nested(item, block, key) for item in items])


def _said_mapping(node: dict[str, Any], block: str | None, key: object) -> Words:
    if block == _FIGURE:
        return _said(node.get("table") or node.get("value"), block, key)
    return join(
        say("archive.item", name=key_name(block, own), which=_nested(item, _below(block, own), own))
        for own, item in node.items()
        if own != "id" and not (block == "Combination" and own in _PROVENANCE)
    )


def _said_scalar(node: Any, key: object) -> Words:
    """A keyword by its name; anything else as it was typed, with its unit as the book prints it."""
    if key not in _FREE_TEXT and node is not None and (word := keyword_name(node)):
        return word
    typed = str(NO_NUMBER if node is None else node)
    return as_words(_UNIT.sub(lambda unit: unit[0].translate(_PRINTED), typed))


def _nested(node: Any, block: str | None, key: object) -> Words:
    said = _said(node, block, key)
    return said if is_words(node) or not isinstance(node, dict | list) else say("archive.bracketed", text=said)
