"""YAML as plain mappings, lists and strings that remember their lines.

Every scalar stays the text that was typed, so `NO`, `010` and `1.10` are never reinterpreted and no tag can
construct an object. The tree is built from the parser's events, which lets the limits stop a hostile file early.
"""

from dataclasses import dataclass
from typing import Any

import yaml

from checker.reading import limits
from checker.reading.decode import decode, keyword
from checker.reading.files import refuse_if_larger
from checker.reading.problems import InputError, KeyPath, Problem, dotted, excerpt, file_error
from checker.reading.slips import typing_slips, with_plain_gaps
from checker.wording import LANGUAGES, Words, say

NULLS = ("", "~", "null", "Null", "NULL")
_PLAIN_TAGS = (None, "!", *(f"tag:yaml.org,2002:{name}" for name in ("str", "int", "float", "map", "seq")))


class Mapping(dict[str, Any]):
    def __init__(self) -> None:
        super().__init__()
        self.lines: dict[str, int] = {}


class Listing(list[Any]):
    def __init__(self) -> None:
        super().__init__()
        self.lines: list[int] = []


@dataclass(frozen=True)
class Document:
    file: str
    text: str
    data: Any
    faults: tuple[Problem, ...] = ()  # found while parsing; they are reported with those of validation
    mended: tuple[Problem, ...] = ()  # read in the one way that makes sense, and to be warned of

    def problem(self, path: KeyPath, message: Words) -> Problem:
        """A problem at the line of `path`, or of as much of it as the file has."""
        node, line, shown = self.data, 1, []
        for part, following in zip(path, (*path[1:], None), strict=False):
            if isinstance(node, Mapping) and isinstance(part, str):
                key = part if part in node else next((key for key in node if keyword(key) == part), None)
                node, line = (None, line) if key is None else (node[key], node.lines[key])
            elif isinstance(node, Listing) and isinstance(part, int) and part < len(node):
                node, line = node[part], node.lines[part]
            elif isinstance(node, Listing) and isinstance(part, str) and isinstance(following, int):
                continue  # a list written in place of the block that holds it
            elif isinstance(node, str) or (part == 0 and node is not None):
                continue  # one value written in place of a block, or one item in place of a list
            shown.append(part if isinstance(part, int) else excerpt(part))
        return Problem(self.file, line, dotted(tuple(shown)), message)

    def refusal(self, problems: list[Problem]) -> InputError:
        """The error for these problems, led by the slips of typing that may have caused them."""
        split = {
            (fault.line, fault.key.rpartition(".")[2]) for fault in self.faults
        }  # half a value has problems of its own
        problems = [p for p in problems if p in self.faults or (p.line, p.key.rpartition(".")[2]) not in split]
        unique = {(p.file, p.line, p.message.both()): p for p in reversed(problems)}  # an alias repeats its faults
        slips = typing_slips(self.text, self.file)
        explained = {(slip.file, slip.line) for slip in slips}
        rest = [problem for problem in reversed(unique.values()) if (problem.file, problem.line) not in explained]
        return InputError([*slips, *sorted(rest, key=lambda problem: (problem.file, problem.line or 0))][:200])


def parse_yaml(data: bytes, file: str) -> Document:
    refuse_if_larger(file, size=len(data), most=limits.TEXT_BYTES)  # text from the workbench has come from no file
    text = with_plain_gaps(decode(data, file))
    composer = _Composer(text, file)
    try:
        root = composer.document()
    except yaml.YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        start = getattr(error, "context_mark", None) or mark
        cause = say("input.syntax", cause=getattr(error, "problem", error), start=start.line + 1 if start else 1)
        line = min(mark.line + 1, text.rstrip("\n").count("\n") + 1) if mark else None
        raise InputError(typing_slips(text, file) or [Problem(file, line, "", cause)]) from None
    return Document(file, text, root, tuple(composer.problems), tuple(composer.mended.values()))


class _Composer:
    def __init__(self, text: str, file: str) -> None:
        self._events = yaml.parse(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))
        self._file = file
        self._anchors: dict[str, tuple[Any, int, int]] = {}  # the node, its size and its depth
        self._nodes = 0
        self._deepest = 0
        self.problems: list[Problem] = []
        self.mended: dict[KeyPath, Problem] = {}

    def document(self) -> Any:
        roots: list[Any] = []
        for event in self._events:
            if isinstance(event, yaml.DocumentStartEvent):
                root = self._node(next(self._events), ())
                if root is not None and roots:
                    raise file_error(self._file, say("input.two_documents"), _line(event))
                roots += [] if root is None else [root]
        return roots[0] if roots else None

    def _node(self, event: Any, path: KeyPath) -> Any:
        if isinstance(event, yaml.AliasEvent):
            if event.anchor not in self._anchors:
                raise self._fatal(event, path, say("input.unknown_alias", name=excerpt(event.anchor)))
            node, count, depth = self._anchors[event.anchor]
            self._count(event, path, count, depth)
            return node
        if event.tag not in _PLAIN_TAGS:
            raise self._fatal(event, path, say("input.tag", tag=excerpt(event.tag)))
        before, deepest = self._nodes, self._deepest
        self._deepest = 0
        self._count(event, path, 1, 0)
        if isinstance(event, yaml.ScalarEvent):
            node = None if not event.style and event.value in NULLS else event.value
        elif isinstance(event, yaml.SequenceStartEvent):
            node = self._listing(path)
        else:
            node = self._mapping(path, flow=event.flow_style)
        if event.anchor:
            self._anchors[event.anchor] = node, self._nodes - before, self._deepest - len(path)
        self._deepest = max(self._deepest, deepest)
        return node

    def _count(self, event: Any, path: KeyPath, count: int, depth: int) -> None:
        self._nodes += count
        self._deepest = max(self._deepest, len(path) + depth)
        if self._nodes > limits.NODES:
            raise self._fatal(event, path, say("input.too_many_nodes", most=limits.NODES))
        if self._deepest > limits.NESTING:
            raise self._fatal(event, path[:3], say("input.too_deep", most=limits.NESTING))

    def _listing(self, path: KeyPath) -> Listing:
        listing = Listing()
        while not isinstance(event := next(self._events), yaml.SequenceEndEvent):
            listing.append(self._node(event, (*path, len(listing))))
            listing.lines.append(_line(event))
        return listing

    def _mapping(self, path: KeyPath, *, flow: bool) -> Mapping:
        mapping, merged = Mapping(), []
        while not isinstance(event := next(self._events), yaml.MappingEndEvent):
            if not isinstance(event, yaml.ScalarEvent):
                raise self._fatal(event, path, say("input.complex_key"))
            key, line = event.value.rstrip().lstrip(" "), _line(event)
            self._count(event, path, 1, 0)
            value = self._node(next(self._events), (*path, key))
            if key.startswith("\u3000"):  # it would look indented further than it is
                raise self._fatal(event, (), say("input.wide_indent"))
            if key == "<<":
                merged += value if isinstance(value, Listing) else [value]
                if not all(isinstance(source, Mapping) for source in merged):
                    raise self._fatal(event, path, say("input.merge"))
            elif flow and value is None and _is_after_comma(mapping, key):
                self._take_after_comma(mapping, key, path, line)
            elif key in mapping:
                self._note(line, (*path, key), say("input.repeated_key", first=mapping.lines[key]))
            else:
                mapping[key], mapping.lines[key] = value, line
        for source in merged:
            _merge(source, into=mapping)
        return mapping

    def _take_after_comma(self, mapping: Mapping, rest: str, path: KeyPath, line: int) -> None:
        """Within braces a comma cuts the last value short. The `rest` of a text is joined on; a number is refused."""
        last = list(mapping)[-1]
        if rest[:1].isdigit():
            whole = excerpt(f"{mapping[last]},{rest}")
            self._note(line, (*path, last), say("input.split_by_comma", text=whole))
        else:
            mapping[last] += f", {rest}"
            message = say("input.comma_in_text", text=excerpt(mapping[last], 200))
            self.mended[*path, last] = Problem(self._file, line, excerpt(dotted((*path, last)), 200), message)

    def _note(self, line: int, path: KeyPath, message: Words) -> None:
        self.problems.append(Problem(self._file, line, excerpt(dotted(path), 200), message))

    def _fatal(self, event: Any, path: KeyPath, message: Words) -> InputError:
        return file_error(self._file, message, _line(event), excerpt(dotted(path), 200))


def _merge(source: Mapping, *, into: Mapping) -> None:
    """Adds the keys that a mapping takes from another through `<<`. Its own keys prevail."""
    for key in source:
        if key not in into:
            into[key], into.lines[key] = source[key], source.lines[key]


def _is_after_comma(mapping: Mapping, key: str) -> bool:
    """Whether a key with no value is really the rest of the number or text before it."""
    return (bool(mapping) and key[:1].isdigit()) or _goes_on(mapping, key)


def _goes_on(mapping: Mapping, key: str) -> bool:
    """Whether a key without a value is the rest of a text that a comma cut short, as in `{en: Bridge, northbound}`."""
    last = next(reversed(mapping), "")
    if not isinstance(mapping.get(last), str):
        return False
    if keyword(last) in LANGUAGES:
        return keyword(key) not in LANGUAGES
    return "doubt." in last and "doubt." not in key


def _line(event: Any) -> int:
    return int(event.start_mark.line) + 1
