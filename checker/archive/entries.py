"""The changed inputs in words."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from checker.archive.inputs import Edit, is_words
from checker.basis.entries import ENTRIES
from checker.project.key_names import TOP, block_at, is_key, key_name, keyword_name
from checker.reading.problems import KeyPath, dotted
from checker.sheet.digits import NO_NUMBER
from checker.sheet.units import UNITS
from checker.wording import Text, Words, as_words, join, say

_STEP = Text("／", " / ")
_BY_ID = ("tendons", "anchorages", "loads")
_FREE_TEXT = ("name", "sheet", "case", "tendon", "notes")
_FIGURE = "Figure"  # stands for the block of an entry of the basis
_LABELS = {unit: own.label for unit, own in UNITS.items() if unit and unit != "day"}


@dataclass(frozen=True)
class Entry:
    """One edit, or the same edit to several tendons, anchorages or loads."""

    name: Words
    before: Words
    after: Words
    edits: tuple[Edit, ...]


def in_words(found: Sequence[Edit], names: Mapping[str, Words]) -> list[Entry]:
    """`names` has those of the values by id, and of the loads as `loads.<id>`."""
    groups: dict[object, list[Edit]] = {}
    for edit in found:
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
    return entries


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
        if isinstance(step, int):
            parts[-1] = say("archive.item", name=parts[-1], which=f"#{step + 1}")
        elif depth == 1 and path[0] in _BY_ID:
            which = join(names.get(dotted(item), item[1]) for item in items)
            parts[-1] = say("archive.quoted" if path[0] == "loads" else "archive.item", name=parts[-1], which=which)
        elif block != _FIGURE:
            parts.append(key_name(block, step))
            block = _below(block, step)
        elif step in ("status", "origin"):
            parts.append(key_name("Combination", step))
    return join(parts, _STEP), block


def _below(block: str | None, key: str) -> str | None:
    return _FIGURE if block == "Basis" and key in ENTRIES else block_at(block, key)


def _said(node: Any, block: str | None, key: object) -> Words:
    """What stands at `key`, which takes `block`."""
    if isinstance(node, list):
        if block == _FIGURE and all(isinstance(row, list) and len(row) == 2 for row in node):
            return join(say("archive.at", key=_said(at, None, ""), figure=_said(own, None, "")) for at, own in node)
        return join([_nested(item, block, key) for item in node])
    if is_words(node):
        return Text(str(node.get("ja") or node.get("en")), str(node.get("en") or node.get("ja")))
    if not isinstance(node, dict):
        if key not in _FREE_TEXT and node is not None and (word := keyword_name(node)):
            return word
        number, space, unit = str(NO_NUMBER if node is None else node).rpartition(" ")
        return as_words(number + space + (_LABELS.get(unit, unit) if space else unit))
    if block == _FIGURE:
        return _said(node.get("table") or node.get("value"), block, key)
    return join(
        say("archive.item", name=key_name(block, own), which=_nested(item, _below(block, own), own))
        for own, item in node.items()
        if own != "id"
    )


def _nested(node: Any, block: str | None, key: object) -> Words:
    said = _said(node, block, key)
    return said if is_words(node) or not isinstance(node, dict | list) else say("archive.bracketed", text=said)
