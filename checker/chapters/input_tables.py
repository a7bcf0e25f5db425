"""The tables of inputs, defaults and limits. Their rows are made only when a book is."""

import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import cached_property, partial

from checker.chapters.contents import in_order
from checker.project.load import Load
from checker.project.tables import is_converted
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Subhead, Table
from checker.sheet.key import Key, Subject
from checker.sheet.scope import Ledger
from checker.sheet.units import UNITS
from checker.sheet.usage import first_users
from checker.sheet.value import Value
from checker.wording import SPACE, Phrase, Symbol, Words, as_words, join, say

# The topics whose inputs are a group of their own. All others belong to the group "method".
_GROUPS = ("girder", "bridge", "tendon", "anchor", "load", "anchorage", "p_delta", "basis")
# The groups whose table has a row for each layer of bars, set of bond constants or combination, by their scopes' roles.
_GROUP_OF_SCOPE = {
    "girder.rebar.*": "bars",
    "girder.deck.rebar.*": "bars",
    "girder.stirrups.*": "bars",
    "anchorage.*.bond.*": "bond",
    "basis.ultimate_combinations.*": "factors",
    "basis.stress_combinations.*": "factors",
}
_BY_OWNER = frozenset(_GROUP_OF_SCOPE.values())
_LAST = {"x_a": 1, "x_b": 2}  # the columns for where bars start and end
_WIDTHS = {"item": 4.0, "symbol": 0.75, "value": 0.85, "unit": 0.75, "origin": 3.65}

Rows = Iterable[Sequence[Cell]]


class InputTables:
    def __init__(self, ledger: Ledger, book: Book) -> None:
        self._book = book
        self._others = [Chapter(c.id, c.title, list(c.blocks), c.is_annex) for c in in_order(book.chapters)]
        self._groups: dict[str, list[Value]] = defaultdict(list)
        for value in ledger.values.values():
            if value.is_exact and value.places is None:
                self._groups[_group_of(value.key)].append(value)
        for group in ("anchorage", "tendon"):
            self._groups[group] = _like_together(self.of(group))

    def of(self, group: str) -> list[Value]:
        return self._groups.get(group, [])

    def write_materials(self, chapter: Chapter) -> None:
        for group in ("girder", "bridge", "bars", "tendon", "anchor", "anchorage", "bond", "p_delta"):
            if group in _BY_OWNER:
                _by_owner(chapter, say(f"conditions.group_{group}"), self.of(group))
            else:
                _table(chapter, say(f"conditions.group_{group}"), partial(self._main_rows, self.of(group)))

    def write_loads(self, chapter: Chapter, loads: Sequence[Load]) -> None:
        def rows() -> Rows:
            left = self.of("load")
            for load in loads:
                name, category = load.name or as_words(load.id), say(f"load.category_{load.category}")
                says_it = load.category == "live" and category.plain("ja") in name.plain("ja")
                yield [Subhead(name if says_it else say("sheet.title", name=name, context=category))]
                own = [value for value in left if Subject("load", load.id) in value.key.subjects]
                left = [value for value in left if value not in own]
                yield from _rows(own, named=1)
                if load.forces:
                    origin = say("table.converted" if is_converted(load) else "conditions.entered")
                    yield [say("conditions.by_forces"), None, None, None, origin]
            if left:
                if loads:
                    yield [Subhead(say("conditions.others"))]
                yield from _rows(left)

        _table(chapter, say("conditions.group_load"), rows)

    def write_limits(self, chapter: Chapter) -> None:
        def rows() -> Rows:
            values = [value for value in self.of("basis") + self.of("method") if not self._annex_of(value)]
            for user in (*self._others, None):
                if own := [value for value in values if self._users.get(value.id) is user]:
                    yield [Subhead(user.title if user else say("conditions.others"))]
                    yield from _rows(own)

        _by_owner(chapter, say("conditions.group_factors"), self.of("factors"))
        _table(chapter, say("conditions.group_basis"), rows)

    def write_annexes(self) -> None:
        """A default or a constant that only an annex uses is listed at the end of that annex."""

        def rows(annex: str) -> Rows:
            listed = (values for group, values in self._groups.items() if group not in (*_BY_OWNER, "load"))
            return _rows([value for values in listed for value in values if self._annex_of(value) == annex])

        for chapter in self._book.chapters:
            if chapter.is_annex and chapter.blocks:
                _table(chapter, say("conditions.group_annex"), partial(rows, chapter.id))

    @cached_property
    def _users(self) -> dict[str, Chapter]:
        return first_users(self._others)

    def _annex_of(self, value: Value) -> str | None:
        if value.source == say("pc_class.for_comparison"):  # it picks a limit for the annex, and is in no formula
            return "papers"
        user = self._users.get(value.id)
        return user.id if user and user.is_annex and value.kind == "basis" else None

    def _main_rows(self, values: Sequence[Value]) -> Rows:
        return _rows([value for value in values if not self._annex_of(value)])


def _group_of(key: Key) -> str:
    """The group of inputs, and so the table, that a value is listed in."""
    return _GROUP_OF_SCOPE.get(key.parent.role) or (key.topic if key.topic in _GROUPS else "method")


def _like_together(values: Sequence[Value]) -> list[Value]:
    by_name: dict[Words, list[Value]] = defaultdict(list)
    for value in values:
        by_name[value.name].append(value)
    return [value for alike in by_name.values() for value in alike]


def _table(chapter: Chapter, caption: Words, rows: Callable[[], Rows]) -> None:
    columns = [Column(say(f"conditions.{key}"), width=width) for key, width in _WIDTHS.items()]
    chapter.blocks.append(Table(caption, columns, rows, mixed=True))


def _by_owner(chapter: Chapter, caption: Words, values: Sequence[Value]) -> None:
    """A row for each layer of bars or each combination, and a column for each kind of figure."""
    owned: dict[tuple[Words, ...], dict[Words, Value]] = defaultdict(dict)
    likes: dict[Words, Value] = {}
    for value in values:
        owned[value.context][value.name] = likes[value.name] = value

    likes = dict(sorted(likes.items(), key=lambda pair: _LAST.get(pair[1].symbol, 0)))

    def column(like: Value) -> Column:
        symbols = dict.fromkeys(re.sub(r"\d+$", "", value.symbol) for value in values if value.name == like.name)
        return Column(like=like.renamed(", ".join(symbols)), width=0.85)

    def rows() -> Rows:
        for owner, own in owned.items():
            origins = _merged([value.source for value in own.values() if value.source])
            yield [join(owner, SPACE), *map(own.get, likes), join(origins or [say("conditions.entered")])]

    columns = [Column(say("conditions.item"), width=1.6), *map(column, likes.values())]
    chapter.blocks.append(Table(caption, [*columns, Column(say("conditions.origin"), width=3.6)], rows))


def _merged(origins: Sequence[Words]) -> list[Words]:
    """Each once, and the items of one catalogue together."""
    merged: dict[str, Words] = {}
    items: dict[str, list[object]] = defaultdict(list)
    for origin in origins:
        if isinstance(origin, Phrase) and "item" in origin.arguments:
            key = say(origin.key, **{**origin.arguments, "item": ""}).both()
            items[key] += filter(None, [origin.arguments["item"]])
            merged[key] = say(origin.key, **{**origin.arguments, "item": join(items[key], SPACE)})
        else:
            merged[origin.both()] = origin
    return list(merged.values())


def _rows(values: Sequence[Value], named: int = 0) -> Iterator[Sequence[Cell]]:
    """A row for each distinct figure, naming those that share it. So many words of its context are `named` above."""
    alike: dict[tuple[object, ...], list[Value]] = defaultdict(list)
    for value in values:
        alike[value.name, value.symbol, value.printed(), value.typed, value.source, bool(value.context)].append(value)
    for first, *others in alike.values():
        owners = _owners([first, *others], values, named) if first.context[named:] else None
        name = say("sheet.title", name=first.name, context=owners) if owners else first.name
        unit = say("sheet.days") if first.unit == "day" else as_words(UNITS[first.unit].label)
        yield [name, Symbol(first.symbol), first, unit, _origin(first)]


def _owners(alike: Sequence[Value], values: Sequence[Value], named: int) -> Words | None:
    """The tendons or parts that have this figure; None if every tendon has. One whose ends agree is named once."""
    like = [value for value in values if value.name == alike[0].name]
    tendons = {value.context[:1] for value in values if value.key.topic == "tendon"}
    if tendons and len(alike) == len(like) and {value.context[:1] for value in alike} == tendons:
        return None
    split = {value.context[:1] for value in like if value not in alike}
    contexts = (v.context[named:] if named or v.context[:1] in split else v.context[:1] for v in alike)
    return join(dict.fromkeys(join(context, SPACE) for context in contexts))


def _origin(value: Value) -> Words:
    """An input is quoted only where it was typed in another way than it is printed."""
    if value.source:
        return value.source
    number = re.match(r"[-+]?\d+(\.\d*)?(?![\d.,eE])", value.typed or "")
    if not value.typed or (number and float(number[0]) == float(value.printed())):
        return say("conditions.entered")
    powers = str.maketrans("234*", "²³⁴·")
    return say("conditions.typed", text=re.sub(r"(?<=m)[234]\b|\*", lambda m: m[0].translate(powers), value.typed))
