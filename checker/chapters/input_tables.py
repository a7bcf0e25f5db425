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
_LAST = {"from": 1, "to": 2}  # the columns for where bars start and end come last, by the names of their keys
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
        _table(chapter, say("conditions.group_load"), partial(_load_rows, self.of("load"), loads))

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


def input_table(chapter: Chapter, caption: Words, values: Sequence[Value]) -> None:
    """For a member that lists its inputs in its own chapter."""
    _table(chapter, caption, partial(_rows, values))


def _load_rows(values: Sequence[Value], loads: Sequence[Load]) -> Rows:
    """The inputs of each load under its name, and then those that belong to none."""
    subjects = [Subject("load", load.id) for load in loads]
    for load, subject in zip(loads, subjects, strict=True):
        yield [Subhead(_load_title(load))]
        yield from _rows([value for value in values if subject in value.key.subjects], under_subhead=True)
        if load.forces:
            origin = say("table.converted" if is_converted(load) else "conditions.entered")
            yield [say("conditions.by_forces"), None, None, None, origin]
    others = [value for value in values if value.key.subject("load") not in subjects]
    if others and loads:
        yield [Subhead(say("conditions.others"))]
    yield from _rows(others)


def _load_title(load: Load) -> Words:
    """Its name with its category, unless the name says already that it is a live load."""
    name, category = load.name or as_words(load.id), say(f"load.category_{load.category}")
    if load.category == "live" and category.plain("ja") in name.plain("ja"):
        return name
    return say("sheet.title", name=name, context=category)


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

    likes = dict(sorted(likes.items(), key=lambda pair: _LAST.get(pair[1].key.name, 0)))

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


def _rows(values: Sequence[Value], *, under_subhead: bool = False) -> Iterator[Sequence[Cell]]:
    """A row for each distinct figure, naming those that share it. A subhead has named the first of each context."""
    alike: dict[tuple[object, ...], list[Value]] = defaultdict(list)
    for value in values:
        alike[value.name, value.symbol, value.printed(), value.typed, value.source, bool(value.context)].append(value)
    for sharing in alike.values():
        first = sharing[0]
        unnamed = first.context[1:] if under_subhead else first.context
        owners = None
        if unnamed and not _is_of_every_tendon(sharing, values):
            owners = _owners(sharing, values, under_subhead=under_subhead)
        name = say("sheet.title", name=first.name, context=owners) if owners else first.name
        unit = say("sheet.days") if first.unit == "day" else as_words(UNITS[first.unit].label)
        yield [name, Symbol(first.symbol), first, unit, _origin(first)]


def _holder(value: Value) -> Words | None:
    """The tendon, load or part that comes first in a value's context."""
    return value.context[0] if value.context else None


def _differing(sharing: Sequence[Value], values: Sequence[Value]) -> list[Value]:
    """The values that have the name of those `sharing` a figure, and another figure."""
    return [value for value in values if value.name == sharing[0].name and value not in sharing]


def _is_of_every_tendon(sharing: Sequence[Value], values: Sequence[Value]) -> bool:
    tendons = {_holder(value) for value in values if value.key.topic == "tendon"}
    return set(map(_holder, sharing)) == tendons and not _differing(sharing, values)


def _owners(sharing: Sequence[Value], values: Sequence[Value], *, under_subhead: bool) -> Words:
    """The tendons or parts that have this figure. A tendon whose ends agree is named once, without its ends."""
    with_other_figures = set(map(_holder, _differing(sharing, values)))

    def name(value: Value) -> Words:
        if under_subhead:
            return join(value.context[1:], SPACE)
        return join(value.context if _holder(value) in with_other_figures else value.context[:1], SPACE)

    return join(dict.fromkeys(map(name, sharing)))


def _origin(value: Value) -> Words:
    """An input is quoted only where it was typed in another way than it is printed."""
    if value.source:
        return value.source
    number = re.match(r"[-+]?\d+(\.\d*)?(?![\d.,eE])", value.typed or "")
    if not value.typed or (number and float(number[0]) == float(value.printed())):
        return say("conditions.entered")
    powers = str.maketrans("234*", "²³⁴·")
    return say("conditions.typed", text=re.sub(r"(?<=m)[234]\b|\*", lambda m: m[0].translate(powers), value.typed))
