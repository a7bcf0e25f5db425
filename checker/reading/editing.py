"""Changes to the text of a YAML file that leave the rest as it was typed: comments, order, anchors and spacing.

A loader that writes the whole file back keeps neither the spacing nor every comment, so only the spans that change are
replaced. Data is as `document.py` reads it: mappings, lists, text and None.
"""

import json
import re
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import yaml

from checker.reading.decode import keyword
from checker.reading.document import NULLS, parse_yaml
from checker.reading.problems import KeyPath
from checker.reading.slips import with_plain_gaps

_PLAIN = re.compile(
    r"(?!null$|Null$|NULL$)(?:[^\s\-?:,\[\]{}#&*!|>'\"%@`~<]|-(?=[\d.]))[^\s:,\[\]{}#]*(?: [^\s:,\[\]{}#]+)*"
)
_MOST_STEPS = 20_000


@dataclass
class _Node:
    """A span of the text. A mapping's `parts` are its keys and values in turn."""

    event: Any
    start: int
    end: int
    parts: list["_Node"] = field(default_factory=list)

    @property
    def is_mapping(self) -> bool:
        return isinstance(self.event, yaml.MappingStartEvent)

    @property
    def is_list(self) -> bool:
        return isinstance(self.event, yaml.SequenceStartEvent)

    @property
    def items(self) -> list[tuple["_Node", "_Node"]]:
        """The node that each item starts with, and its value."""
        pairs = (self.parts[::2], self.parts[1::2]) if self.is_mapping else (self.parts, self.parts)
        return list(zip(*pairs, strict=True))

    def find(self, part: str | int) -> int | None:
        if isinstance(part, int):
            return part if self.is_list and part < len(self.parts) else None
        keys = {getattr(key.event, "value", ""): n for n, (key, _) in enumerate(self.items)} if self.is_mapping else {}
        return keys.get(_key(keys, part))

    def walk(self) -> Iterator["_Node"]:
        yield self
        for part in self.parts:
            yield from part.walk()


def with_value(text: str, path: KeyPath, value: Any) -> str:
    """The text with `value` at `path`. An index one past a list's end adds to it. What takes this value by an alias
    or a merge follows; a value that is itself taken so is given here, and its source stays."""
    text = with_plain_gaps(text)
    node, holder, data = _tree(text), None, _data(text)
    for depth, part in enumerate(path):
        index = node.find(part)
        if index is None:
            if node.is_mapping and isinstance(part, str):
                return _added(text, node, f"{_scalar(part)}: {flow(put(get(data, (part,)), path[depth + 1 :], value))}")
            if node.is_list and part == len(node.parts):
                return _added(text, node, flow(put(None, path[depth + 1 :], value)))
            return _replaced(text, node, holder, put(data, path[depth:], value))
        holder, node, data = node.items[index][0] if node.is_mapping else None, node.items[index][1], get(data, (part,))
    if value == [data] and node.is_mapping and holder and not node.event.anchor:
        return _listed(text, node)
    return _replaced(text, node, holder, value)


def without(text: str, path: KeyPath) -> str:
    """The text without the key or the item at `path`."""
    node = _tree(text := with_plain_gaps(text))
    for part in path[:-1]:
        index = node.find(part)
        node = node.items[index][1] if index is not None else _Node(None, 0, 0)
    index = node.find(path[-1])
    if index is None or len(node.items) == 1:
        rest = _dropped(get(_data(text), path[:-1]), path[-1])
        inherited = index is None and node.is_mapping
        return with_value(text, path, None) if inherited else with_value(text, path[:-1], rest)
    freed = _with_anchors_moved(text, node.items[index][1])
    if freed != text:
        return without(freed, path)
    shorter = _cut(text, node, index)
    return with_value(shorter, path, None) if node.is_mapping and get(_data(shorter), path) is not None else shorter


def rewritten(text: str, wanted: Any) -> str:
    """The text changed as little as need be to hold `wanted`."""
    for _ in range(_MOST_STEPS):
        differences = list(_differences(_data(text), wanted, ()))
        if not differences:
            return text
        path, value = differences[0]
        if len(differences) > 1 and (changed := _with_local_changes(text, differences)) != text:
            text = changed
        else:
            text = without(text, path) if value is None else with_value(text, path, value)
    raise ValueError("the changes do not settle")


def _with_local_changes(text: str, differences: list[tuple[KeyPath, Any]]) -> str:
    """Makes, from one reading of the text, those changes that nothing inherits: the cells and rows of a table.

    They are made from the end of the text backwards, so that the spans of the others stay true.
    """
    root = _tree(text := with_plain_gaps(text))
    changes: list[tuple[int, Callable[[str], str]]] = []
    for path, value in differences:
        holder = _unshared(root, path[:-1])
        if value is None or not path or holder is None or not holder.parts or holder.find("<<") is not None:
            continue
        index = holder.find(path[-1])
        if index is not None:
            key, node = holder.items[index]
            if isinstance(node.event, yaml.ScalarEvent) and not node.event.anchor:
                changes.append(
                    (node.end, partial(_replaced, node=node, key=key if holder.is_mapping else None, value=value))
                )
        elif holder.is_mapping and isinstance(path[-1], str):
            changes.append((holder.end, partial(_added, node=holder, item=f"{_scalar(path[-1])}: {flow(value)}")))
        elif holder.is_list and isinstance(path[-1], int):
            changes.append((holder.end, partial(_added, node=holder, item=flow(value))))
    for _, change in reversed(sorted(changes, key=lambda each: each[0])):  # noqa: C413 (equals are reversed too)
        text = change(text)
    return text


def _unshared(node: _Node, path: KeyPath) -> _Node | None:
    """The node at `path`, if it is written there and no anchor or alias is on the way."""
    for part in path:
        index = node.find(part)
        if index is None or node.event.anchor:
            return None
        node = node.items[index][1]
    return None if getattr(node.event, "anchor", None) else node


def get(data: Any, path: KeyPath) -> Any:
    """What the data holds at `path`, or None. One item may stand for a list of one."""
    for part in path:
        if isinstance(part, int):
            data = (data[part] if part < len(data) else None) if isinstance(data, list) else None if part else data
        else:
            data = data.get(_key(data, part)) if isinstance(data, dict) else None
    return data


def put(data: Any, path: KeyPath, value: Any) -> Any:
    """A copy of the data with `value` at `path`."""
    if not path:
        return value
    part, inner = path[0], put(get(data, path[:1]), path[1:], value)
    if isinstance(part, str):
        return {**data, _key(data, part): inner} if isinstance(data, dict) else {part: inner}
    if isinstance(data, list):
        return [*data[:part], *[None] * (part - len(data)), inner, *data[part + 1 :]]
    return [*[None] * part, inner] if data is None else [data, inner] if part else inner


def flow(value: Any) -> str:
    if isinstance(value, dict):
        return "{" + ", ".join(f"{_scalar(key)}: {flow(item)}" for key, item in value.items() if item is not None) + "}"
    if isinstance(value, list):
        return "[" + ", ".join(map(flow, value)) + "]"
    return "~" if value is None else _scalar(value)


def _scalar(text: str) -> str:
    return text if _PLAIN.fullmatch(text) else json.dumps(text, ensure_ascii=False)


def _key(data: dict[str, Any], part: str) -> str:
    return part if part in data else next((key for key in data if keyword(key) == keyword(part)), part)


def _dropped(data: Any, part: str | int) -> Any:
    if isinstance(data, dict):
        return {key: item for key, item in data.items() if key != _key(data, str(part))}
    return [item for index, item in enumerate(data) if index != part] if isinstance(data, list) else None


def _data(text: str) -> Any:
    return parse_yaml(text.encode(), "").data


def _differences(data: Any, wanted: Any, path: KeyPath) -> Iterator[tuple[KeyPath, Any]]:
    if isinstance(data, dict) and isinstance(wanted, dict):
        for key in {**data, **wanted}:
            yield from _differences(get(data, (key,)), get(wanted, (key,)), (*path, key))
    elif isinstance(data, list) and isinstance(wanted, list) and None not in wanted:
        for index, item in enumerate(wanted):
            yield from _differences(get(data, (index,)), item, (*path, index))
        if len(data) > len(wanted):
            yield (*path, len(data) - 1), None
    elif isinstance(data, dict) and isinstance(wanted, list) and wanted and isinstance(wanted[0], dict):
        yield path, [data]
    elif data != wanted:
        yield path, wanted


def _tree(text: str) -> _Node:
    events: Any = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))  # its marks count characters

    def node(event: Any) -> _Node:
        made = _Node(event, event.start_mark.index, event.end_mark.index)
        if isinstance(event, yaml.CollectionStartEvent):
            while not isinstance(inner := next(events), yaml.CollectionEndEvent):
                made.parts.append(node(inner))
            made.end = inner.end_mark.index if inner.end_mark and event.flow_style else made.parts[-1].end
            if made.is_mapping and event.flow_style:
                _join_cut_values(made)
        elif getattr(event, "style", None) in ("|", ">"):
            made.end = len(text[: made.end].rstrip())
        return made

    first = next((event for event in events if isinstance(event, yaml.NodeEvent)), None)
    return node(first) if first else _Node(None, len(text), len(text))


def _join_cut_values(node: _Node) -> None:
    """In `{y: 1,740 mm}` and `{en: Bridge, north}`, what YAML takes for a key without a value is part of the value."""
    pairs, node.parts = node.items, []
    for key, value in pairs:
        if node.parts and value.start == value.end and _is_cut_off(node.parts[-2], key):
            node.parts[-1].end = key.end
        else:
            node.parts += [key, value]


def _is_cut_off(last: _Node, key: _Node) -> bool:
    """Whether the reader of the file takes a key without a value for the rest of the value of the `last` key."""
    first, second = (_scalar(getattr(node.event, "value", "")) for node in (last, key))
    return first != second and len(_data(f"{{{first}: text, {second}}}")) == 1


def _listed(text: str, node: _Node) -> str:
    """A mapping as the first item of a list, with its comments."""
    span = text[node.start : node.end]
    new = f"[{span}]" if node.event.flow_style else "- " + span.replace("\n", "\n  ")
    return text[: node.start] + new + text[node.end :]


def _replaced(text: str, node: _Node, key: _Node | None, value: Any) -> str:
    unlike = node.is_mapping and not isinstance(value, dict)  # which could not be merged where this one is
    for part in [node] if unlike else node.parts:
        text = _with_anchors_moved(text, part, after=node.end)
    anchor = None if unlike or isinstance(node.event, yaml.AliasEvent) else getattr(node.event, "anchor", None)
    new = f"&{anchor} {flow(value)}" if anchor else flow(value)
    if key and (node.start == node.end or "\n" in text[key.end : node.start] or _is_block(node)):
        return f"{text[: key.end]}: {new}{text[node.end :]}"
    return text[: node.start] + " " * (node.start == node.end > 0) + new + text[node.end :]


def _is_block(node: _Node) -> bool:
    return bool(node.parts) and not node.event.flow_style


def _added(text: str, node: _Node, item: str) -> str:
    if not node.parts:
        return text[: node.end - 1] + item + text[node.end - 1 :]
    if node.event.flow_style:
        return f"{text[: node.parts[-1].end]}, {item}{text[node.parts[-1].end :]}"
    first = _item_start(text, node, 0)
    indent, end = first - _line_start(text, first), _line_end(text, node.end)
    return f"{text[:end]}\n{' ' * indent}{'- ' * node.is_list}{item}{text[end:]}"


def _cut(text: str, node: _Node, index: int) -> str:
    start, end = _item_start(text, node, index), node.items[index][1].end
    if not node.event.flow_style and not text[_line_start(text, start) : start].strip():
        return text[: _line_start(text, start)] + text[_line_end(text, end) + 1 :]
    if index + 1 < len(node.items):
        return text[:start] + text[_item_start(text, node, index + 1) :]
    return text[: node.items[index - 1][1].end] + text[end:]


def _item_start(text: str, node: _Node, index: int) -> int:
    start = node.items[index][0].start
    if node.is_list and not node.event.flow_style:  # at its dash
        return max(match.start(1) for match in re.finditer(r"^(?: *-)*? *(-)(?=\s|$)", text[:start], re.MULTILINE))
    return start


def _line_start(text: str, index: int) -> int:
    return text.rfind("\n", 0, index) + 1


def _line_end(text: str, index: int) -> int:
    return len(text) if (end := text.find("\n", index)) < 0 else end


def _with_anchors_moved(text: str, going: _Node, after: int | None = None) -> str:
    """Gives each anchor in a node that is going to the first alias beyond it, with what it holds."""
    for anchored in going.walk():
        name = None if isinstance(anchored.event, yaml.AliasEvent) else anchored.event.anchor
        nodes = list(_tree(text).walk()) if name else []
        later = [node for node in nodes if node.start >= (after or going.end) and node.event.anchor == name]
        if later and isinstance(later[0].event, yaml.AliasEvent):
            text = f"{text[: later[0].start]}&{name} {flow(_held(text, anchored))}{text[later[0].end :]}"
    return text


def _held(text: str, target: _Node) -> Any:
    def value(node: _Node) -> Any:
        if isinstance(node.event, yaml.AliasEvent):
            sources = (
                n for n in every if n.event.anchor == node.event.anchor and not isinstance(n.event, yaml.AliasEvent)
            )
            return value([source for source in sources if source.start < node.start][-1])
        if node.is_mapping:
            pairs = {key.event.value: value(item) for key, item in node.items}
            merged = pairs.pop("<<", [])
            for source in merged if isinstance(merged, list) else [merged]:
                pairs = source | pairs
            return pairs
        if node.is_list:
            return [value(part) for part in node.parts]
        return None if not node.event.style and node.event.value in NULLS else node.event.value

    every = list(_tree(text).walk())
    return value(target)
