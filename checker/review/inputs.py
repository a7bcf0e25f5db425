"""The inputs that another party may have taken otherwise, found by walking the project's models."""

import re
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Literal, get_args, get_origin

from checker.basis.catalogue import catalogue as products
from checker.project.cross_section import Strip, strip_label
from checker.project.file import ProjectFile
from checker.project.key_names import key_name
from checker.project.load import Load
from checker.reading.decode import half_width, keyword
from checker.reading.model import Model
from checker.reading.problems import KeyPath, dotted
from checker.reading.quantity import Quantity, is_unit
from checker.review.change import DOUBLED, LEFT_OUT, Change, Input
from checker.review.strip_inputs import strip_load_inputs
from checker.sheet.value import Value
from checker.wording import SPACE, Words, as_words, catalogue, distinct, join, say

# What only sets a limit, names a place or says how the file is to be read; and lists of too many numbers.
_PASSED_OVER = {
    *("format", "project", "basis", "accepted", "book", "stations", "report_at", "limits", "anchor", "cover"),
    *("origin", "symmetric", "kind", "type", "method", "precast", "cement", "class", "tested_on", "gauges"),
    *("forces", "table", "polygon", "voids", "curve", "cast_after", "creep_rate", "moment_capacity", "side"),
}
_SCOPES = {"tendons": "tendon", "loads": "load", "anchorages": "anchorage", "rebars": "rebar"}
_SCOPES |= {"external_cable": "p_delta"}
_SLAB_TENDON = "slab.tendon"  # the scope of its values
_PARTS = ("cross_section", "slab", "end", "intermediate")  # blocks of a bridge whose keys are named after them
# The loads of a strip whose unit weight a key may give.
_WEIGHED = {"unit_weight": ("kerb", "median")} | {
    f"{part}_unit_weight": (part,) for part in ("surfacing", "levelling", "fill")
}
_VALUE_NAMES = {"modulus": "bar_modulus", "yield_strength": "bar_yield"}  # of rebars and stirrups
_LEADING_NUMBER = re.compile(r"[^\d.]*[\d,.]+(?:[eE][-+]?\d+| *[×xX*] *10 *\^ *[-+]?\d+)? *")


def inputs_of(model: ProjectFile, values: Mapping[str, Value], reached: Iterable[Value]) -> list[Input]:
    """`reached` are the values that the figures in question rest on."""
    placeless = (value for value in values.values() if value.place is None)
    known = {value.id if value.key.member else value.key.local: value for value in placeless}
    scopes = {key.rpartition(".")[0] for key in known}
    singles = list(_Walk(known, scopes).block(model, (), (), ""))
    common = (value for value in reached if value.is_exact and not value.key.owner)
    of_basis = {value.id: value for value in common if value.key.topic == "basis"}
    return [
        *(replace(entry, cause=_cause(entry.paths, model)) for entry in _grouped(singles, len(model.tendons))),
        *strip_load_inputs(model, values),
        *(_of_basis(value) for _, value in sorted(of_basis.items()) if float(value)),
    ]


def _of_basis(value: Value) -> Input:
    entry = Input((), value.title, float(value), unit=value.unit, is_default=True, is_rare=True, cause=value.id)
    return replace(entry, scaled=((value.id, float(value)),))


def _cause(paths: Sequence[KeyPath], held: Any) -> str:
    """Without the number of a section or the like that is the only one, and without the end where both are meant."""
    parts: list[str | int] = []
    for first, *others in zip(*paths, strict=True):
        is_one = all(other == first for other in others)
        if isinstance(first, str):
            parts += [first] * is_one
        elif len(held) > 1 or parts[-1] in _SCOPES:
            parts.append(first if is_one else "[*]")
        held = _within(held, first)
    return dotted(tuple(parts)).replace(".[*]", "[*]")


def _within(held: Any, part: str | int) -> Any:
    if isinstance(part, int):
        return held[part]
    return next(getattr(held, name) for name, f in type(held).model_fields.items() if (f.alias or name) == part)


def _keywords(annotation: Any) -> list[str]:
    if get_origin(annotation) is Literal:
        return list(get_args(annotation))
    return [word for inner in get_args(annotation) for word in _keywords(inner)]


@dataclass(frozen=True)
class _Walk:
    known: Mapping[str, Value]
    scopes: set[str]

    def block(self, model: Model, path: KeyPath, owners: tuple[Words, ...], scope: str) -> Iterator[Input]:
        if isinstance(model, Load):
            yield Input((path,), model.label, "", options=(LEFT_OUT, DOUBLED))
        for name, field in type(model).model_fields.items():
            key, held = field.alias or name, getattr(model, name)
            if key in _PASSED_OVER:
                continue
            is_of_part = path[:1] == ("bridge",) and any(step in _PARTS for step in path)
            entry = Input(((*path, key),), _name(type(model).__name__, key), "", owners, is_of_part=is_of_part)
            if isinstance(held, bool):
                yield replace(entry, ours=str(held).lower(), options=(str(not held).lower(),))
            elif isinstance(held, str) and (words := _keywords(field.annotation)):
                yield replace(entry, ours=held, options=tuple(word for word in words if word != held))
            elif key == "bar" and held:
                sizes = list(products().rebar_areas)
                near = sizes[max(sizes.index(held) - 1, 0) : sizes.index(held) + 2]
                yield replace(entry, ours=held, options=tuple(size for size in near if size != held))
            elif held is None:
                yield from self._default(entry, scope, key)
            else:
                yield from self._held(held, entry, scope)

    def _held(self, held: object, entry: Input, scope: str) -> Iterator[Input]:
        (path,) = entry.paths
        if isinstance(held, Quantity) and held:
            yield replace(entry, ours=float(held), unit=_unit(held.typed))
        elif isinstance(held, int) and held:
            yield replace(entry, ours=float(held), is_whole=True)
        elif isinstance(held, Model):
            key = str(path[-1])
            inner = _SLAB_TENDON if path[-2:] == ("slab", "tendons") else f"{scope}.{_SCOPES.get(key, key)}".lstrip(".")
            label = (say(f"inputs.of_{key}"),) if f"of_{key}" in catalogue("inputs") else ()
            yield from self.block(held, path, (*entry.owners, *label), inner if inner in self.scopes else scope)
        elif isinstance(held, tuple) and type(held) is not tuple:  # one quantity that may be of several kinds
            yield from self._held(next(filter(None, held), None), entry, scope)
        elif type(held) is tuple:
            for index, item in enumerate(held):
                if isinstance(item, Model):
                    key, own_id = str(path[-1]), getattr(item, "id", None)
                    inner = f"{scope}.{_SCOPES.get(key, key)}.{own_id or index + 1}".lstrip(".")
                    owners = (*entry.owners, *_item_label(held, key, index))
                    yield from self.block(item, (*path, index), owners, inner)
                else:
                    yield from self._held(item, replace(entry, paths=((*path, index),)), scope)

    def _default(self, entry: Input, scope: str, key: str) -> Iterator[Input]:
        ids = [f"{scope}.{key}", f"{scope}.{_VALUE_NAMES.get(key)}"]
        (path,) = entry.paths
        if path[1:2] == ("cross_section",) and key in _WEIGHED:
            ids = [f"load.{part}_{int(path[2]) + 1}.unit_weight" for part in _WEIGHED[key]]
        value = next((self.known[each] for each in ids if each in self.known), None)
        if value and float(value) and value.kind in ("basis", "formula"):
            unit = _unit(value.typed) if value.typed else value.unit
            yield replace(entry, ours=float(value), unit=unit, is_default=True)


def _item_label(items: Sequence[Any], key: str, index: int) -> list[Words]:
    item = items[index]
    if isinstance(item, Strip):
        return [strip_label(items, index)]
    if isinstance(item, Load):
        return [item.label]
    if own_id := getattr(item, "id", None):
        return [as_words(own_id)]
    entry = f"item_{key}" if f"item_{key}" in catalogue("inputs") else "item"
    return [say(f"inputs.{entry}", number=index + 1)] if len(items) > 1 else []


def _name(block: str, key: str) -> Words:
    """One that can stand without the name of its block."""
    return say(f"inputs.{block}.{key}") if f"{block}.{key}" in catalogue("inputs") else key_name(block, key)


def _unit(typed: str) -> str:
    unit = _LEADING_NUMBER.sub("", half_width(typed), count=1)
    return unit if is_unit(unit) else "deg" if unit else "mm" if typed[0] in "φΦØø⌀∅" else ""


def _grouped(singles: Sequence[Input], cables: int) -> list[Input]:
    """Keys that hold the same are one input: on all cables, and then on each. So are both ends, and mirrored points."""

    def likeness(entry: Input) -> tuple[object, ...]:
        (path,) = entry.paths
        in_pair = isinstance(path[-1], int) and isinstance(path[-2], int)
        general = ["*" if isinstance(part, int) or part in ("left", "right") else part for part in path]
        return path[:2] if path[0] == "loads" else None, *general, path[-1] if in_pair else None, entry.ours

    alike: dict[object, list[Input]] = defaultdict(list)
    for entry in singles:
        alike[likeness(entry)].append(entry)
    found = []
    for group in alike.values():
        by_item: dict[object, list[Input]] = defaultdict(list)
        for entry in group:
            (path,) = entry.paths
            by_item[next((path[: n + 1] for n, part in enumerate(path) if isinstance(part, int)), ())].append(entry)
        path = group[0].paths[0]
        on_cables = path[0] == "tendons"
        whole = _merged(group)
        if on_cables and len(by_item) == cables > 1:
            whole = replace(whole, owners=(say("inputs.all_cables"),))
        is_rare = "edge_girders" in path or (on_cables and (len(by_item) < cables or "profile" in path))
        found.append(replace(whole, is_rare=is_rare))
        if len(by_item) > 1:
            found += [replace(_merged(own), is_rare=_is_rare_alone(path)) for own in by_item.values()]
    return found


def _is_rare_alone(path: KeyPath) -> bool:
    """Whether a mistake in only one of several items that hold the same is unusual."""
    return "section" in path or not (path[0] == "girder" or any(step in _PARTS for step in path))


def _merged(group: Sequence[Input]) -> Input:
    owners = distinct(join(entry.owners, SPACE) for entry in group if entry.owners)
    paths = tuple(entry.paths[0] for entry in group)
    ends = {path[-1] for path in paths} if paths[0][-1] in ("left", "right") else set()
    end = [say(f"tendon.{ends.pop()}")] if len(ends) == 1 else []
    return replace(group[0], paths=paths, owners=(*owners, *end))


def edited(data: Any, model: ProjectFile, changes: Iterable[Change]) -> Any:
    """What the project file would hold with these changes. Its own data is left as it is."""
    gone: list[object] = []
    twice: list[object] = []
    for entry, to in (change for change in changes if not change.input.scaled):
        for path in entry.paths:
            if to in (LEFT_OUT, DOUBLED):
                (gone if to == LEFT_OUT else twice).append(path[1])
            else:
                text = to if isinstance(to, str) else f"{to / entry.size:.10g} {entry.unit}".strip()
                data = _put(data, model, path, text)
    if gone or twice:
        data = _opened(data, model)
        loads = _opened(data["loads"], model.loads)
        copies = [_opened(load, model.loads[n]) | {"id": f"{n + 1}×2"} for n, load in enumerate(loads) if n in twice]
        data["loads"] = [load for n, load in enumerate(loads) if n not in gone] + copies
    return data


def _opened(data: Any, held: object) -> Any:
    """A copy of a block or a list, written in full."""
    if isinstance(held, Model):
        return {keyword(key): item for key, item in held.from_shorthand({} if data is None else data).items()}
    return list(data) if isinstance(data, list) else [data]


def _put(data: Any, held: Any, path: KeyPath, text: str) -> Any:
    if not path:
        return text
    first, data = path[0], _opened(data, held)
    data[first] = _put(data[first] if isinstance(first, int) else data.get(first), _within(held, first), path[1:], text)
    return data
