"""What changed in the input, by key and as it was typed."""

import difflib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Any

from checker.bundle import plain_text
from checker.project.reader import Source
from checker.reading.decode import decode, half_width, keyword
from checker.reading.files import sha256
from checker.reading.problems import InputError, KeyPath, dotted
from checker.sheet.digits import NO_NUMBER
from checker.wording import LANGUAGES


@dataclass(frozen=True)
class Edit:
    """A value that was changed, or a whole block or item that was added or removed. `None` is for absent."""

    path: KeyPath
    old: Any
    new: Any

    @property
    def key(self) -> str:
        return dotted(self.path)

    @property
    def before(self) -> str:
        return _as_typed(self.old)

    @property
    def after(self) -> str:
        return _as_typed(self.new)


def edits(first: Source, second: Source) -> list[Edit]:
    """The basis counts as resolved. A table that is referred to counts line by line, any other file by its hash."""
    old, new = (_tidy(s.document.data | {"basis": _basis(s)}) for s in (first, second))
    found = list(_edits(old, new, ()))
    for name in {**first.referred, **second.referred}:
        found += _file_edits(name, first.referred.get(name), second.referred.get(name))
    return sorted(found, key=lambda edit: edit.path[0] == "basis")


def submitted_edits(first: Mapping[str, Any], second: Mapping[str, Any]) -> list[Edit]:
    """Between two results files."""
    old, new = ({key: mark["submitted"] for key, mark in r.get("review", {}).items()} for r in (first, second))
    return [Edit(("submitted", k), old.get(k), new.get(k)) for k in old | new if old.get(k) != new.get(k)]


def _basis(source: Source) -> dict[str, Any]:
    """The ticks against its rows run to hundreds, so they count as one value: how many, and their hash."""
    written = source.basis.written
    ticks = {key: written[key] for key in ("confirmed", "differs") if key in written}
    return written | {key: f"{len(own)} ({_hashed(_as_typed(own).encode())})" for key, own in ticks.items()}


def _hashed(data: bytes) -> str:
    return f"sha256 {sha256(data)[:12]}"


def _tidy(node: Any, *, named: bool = False) -> Any:
    """Keys in one spelling, but for those that are the user's own names, and without empty values."""
    if isinstance(node, dict):
        spelt = ((key if named else keyword(key), item) for key, item in node.items() if item is not None)
        return {key: _tidy(item, named=key in ("stations", "accepted", "report_at")) for key, item in spelt}
    return [_tidy(item) for item in node] if isinstance(node, list) else node


def _edits(old: Any, new: Any, path: KeyPath) -> Iterator[Edit]:
    if isinstance(old, dict) and isinstance(new, dict) and not (is_words(old) and is_words(new)):
        for key in old | new:
            yield from _edits(old.get(key), new.get(key), (*path, key))
    elif _has_items(old) and _has_items(new) and (old or new) and path[::2] != ("basis", "table"):
        for step, before, after in _paired(old or [], new or []):
            yield from _edits(before, after, (*path, step))
    elif half_width(_as_typed(old)) != half_width(_as_typed(new)):
        yield Edit(path, old, new)


def is_words(node: Any) -> bool:
    return isinstance(node, dict) and bool(node) and node.keys() <= set(LANGUAGES)


def _has_items(node: Any) -> bool:
    """A list of plain values, such as a point, is one value."""
    return node is None or (isinstance(node, list) and all(isinstance(item, dict | list) for item in node))


def _paired(old: list[Any], new: list[Any]) -> Iterator[tuple[str | int, Any, Any]]:
    """Items by their ids; or else in order, so that one which is put in does not change all that follow."""
    if all(isinstance(item, dict) and "id" in item for item in (*old, *new)):
        before, after = ({str(item["id"]): item for item in items} for items in (old, new))
        yield from ((name, before.get(name), after.get(name)) for name in before | after)
        return
    first, second = [[half_width(_as_typed(item)) for item in items] for items in (old, new)]
    for kind, start, end, new_start, new_end in difflib.SequenceMatcher(None, first, second).get_opcodes():
        for offset in range(max(end - start, new_end - new_start) * (kind != "equal")):
            was, now = start + offset, new_start + offset
            yield now if now < new_end else was, old[was] if was < end else None, new[now] if now < new_end else None


def _file_edits(name: str, old: bytes | None, new: bytes | None) -> list[Edit]:
    old, new = (data and (plain_text(data) or data) for data in (old, new))
    if old == new:
        return []
    if old and new and name.lower().endswith(".csv"):
        try:
            before, after = (decode(data, name).splitlines() for data in (old, new))
        except InputError:
            before = after = []
        if before != after:
            return [Edit((name, line), was, now) for line, was, now in _paired(before, after)]
    return [Edit((name,), *(None if data is None else _hashed(data) for data in (old, new)))]


def _as_typed(node: Any) -> str:
    if isinstance(node, dict):
        return "{" + ", ".join(f"{key}: {_as_typed(item)}" for key, item in node.items()) + "}"
    if isinstance(node, list):
        return "[" + ", ".join(map(_as_typed, node)) + "]"
    return NO_NUMBER if node is None else str(node)
