"""The sheet that another party fills in. It names the values and does not reveal ours."""

import csv
import io
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from checker.review import filled
from checker.review.catalogue import CHAPTERS, chapter_of, is_compared
from checker.review.roles import PERCENTAGES
from checker.sheet.key import Key, member_kind, owner_name
from checker.sheet.record import Sheet
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import LANGUAGES, Text, Words, as_words, say, titled

_HEADER = ("id", "名称", "name", "value", "unit", "tolerance")
_MOST_COLUMNS = 6

Row = tuple[Words, list[Value | None]]


class Block(NamedTuple):
    """Items against stations, cables or anchorages. A cell is None where there is no such value."""

    chapter: str
    girder: str
    columns: list[Words]
    rows: list[Row]


def listed(sheet: Sheet) -> list[Value]:
    """The values that the form asks for: by chapter, and of a cable only where it lies."""
    values = sheet.ledger.by_id(stations_only=True)  # the book defines no value that is compared
    wanted = [value for value in values.values() if is_compared(value.key) and not _is_beyond_cable(value.key, values)]
    wanted = list(_once_for_like_girders(_in_brief(wanted, sheet)))
    return sorted(wanted, key=lambda v: (CHAPTERS.index(chapter_of(v.key)), v.key.topic == "shear"))


def _is_beyond_cable(key: Key, values: Mapping[str, Value]) -> bool:
    """Whether it is the prestress of a cable at a station where that cable has no area."""
    cable = key.subject("tendon")
    if key.topic != "prestress" or cable is None or key.place is None:
        return False
    area_key = Key.start("section", key.owner).along().child(cable).child("tendon_area").at(key.place)
    area = values.get(str(area_key))
    return area is not None and float(area) <= 0


def _in_brief(values: Sequence[Value], sheet: Sheet) -> list[Value]:
    """The slab and a cross beam are asked only at their design sections, which are where their verdicts are taken.

    What is the same all along such a member is asked once.
    """
    sides = (side for check in sheet.checks for side in (check.demand, check.limit))
    governing = {(side.key.owner, side.key.place) for side in sides}
    along: dict[object, list[Value]] = defaultdict(list)
    for value in values:
        key = value.key
        if key.member and key.place and (key.owner, key.place) in governing:
            along[key.owner, key.role, key.subjects].append(value)
    asked: set[str] = set()
    for row in along.values():
        is_constant = len({value.printed() for value in row}) == 1
        asked.update(value.id for value in (row[:1] if is_constant else row))
    return [value for value in values if not (value.key.member and value.key.place) or value.id in asked]


def _once_for_like_girders(values: Sequence[Value]) -> Iterator[Value]:
    """What comes before the section forces is asked only of the first of the girders that are built alike.

    So is all of a cross beam whose figures are those of an earlier one.
    """
    parts: dict[tuple[str, str], list[Value]] = defaultdict(list)
    for value in values:
        parts[chapter_of(value.key), value.key.owner].append(value)
    seen = set()
    for (chapter, _), part in parts.items():
        figures = tuple((value.key.local, value.printed()) for value in part)
        if figures not in seen or chapter not in ("inputs", "section", "tendon", "cross_beam"):
            yield from part
        seen.add(figures)


def blocks(values: Sequence[Value]) -> Iterator[Block]:
    groups: dict[tuple[str, str, str], list[Value]] = defaultdict(list)
    for value in values:
        groups[chapter_of(value.key), value.key.owner, _across(value)].append(value)
    order = sorted(groups, key=lambda key: (CHAPTERS.index(key[0]), len(key[1]), key[1], bool(key[2])))
    for chapter, girder, across in order:
        for columns, rows in _grids(groups[chapter, girder, across]):
            yield Block(chapter, girder, columns, rows)


def _across(value: Value) -> str:
    """What the columns of its block stand for. Empty where the block has a single column."""
    if value.place:
        return "place"
    return value.key.topic if value.key.topic in ("tendon", "anchorage") else ""


def _column_and_row(value: Value) -> tuple[Words, Words]:
    """The headings under which a value stands."""
    if value.place:
        return value.place.label, titled(value.name, *value.context)
    if _across(value) and value.context:
        subject, *rest = value.context
        return subject, titled(value.name, *rest)
    return say("review.column_value"), titled(value.name, *value.context)


def _grids(values: Sequence[Value]) -> Iterator[tuple[list[Words], list[Row]]]:
    """The columns and rows of one block; or of several, if a page is too narrow for all the columns."""
    columns: dict[str, tuple[float, Words]] = {}
    rows: dict[str, tuple[Words, dict[str, Value]]] = {}
    for value in values:
        column, label = _column_and_row(value)
        columns.setdefault(column.both(), (value.place.x if value.place else 0.0, column))
        key = f"{label.both()} {value.unit}"
        while key in rows and column.both() in rows[key][1]:  # another value with the same name has this cell
            key += " "
        rows.setdefault(key, (label, {}))[1][column.both()] = value
    keys = sorted(columns, key=lambda key: columns[key][0])
    for start in range(0, len(keys), _MOST_COLUMNS):
        part = keys[start : start + _MOST_COLUMNS]
        cells = [(label, [found.get(key) for key in part]) for label, found in rows.values()]
        yield [columns[key][1] for key in part], [(label, row) for label, row in cells if any(row)]


def form_csv(sheet: Sheet, name: Words) -> bytes:
    """One row an id, so that any program reads it; with the mark that tells Excel it is UTF-8.

    Every cell starts with our own words, so none can be taken for a formula.
    """
    stream = io.StringIO()
    rows = [[value.id, *map(value.title.plain, LANGUAGES), "", value.unit, ""] for value in listed(sheet)]
    csv.writer(stream).writerows([_HEADER, *rows])
    return stream.getvalue().encode("utf-8-sig")


def form_xlsx(sheet: Sheet, name: Words) -> bytes:
    from checker.excel import ENTRY, HEAD, VOID, Page, new_book, saved

    parts = list(blocks(listed(sheet)))
    count = max([3, *(len(block.columns) for block in parts)])
    book = new_book()
    page = Page(book, say("review.form_sheet").plain("ja"), [0, 44, 7, *[12.5] * count, 9], "both")
    page.put(1, 1, filled.MARK)
    page.line(say("review.form_title", name=name), size=13, bold=True)
    page.line(say("review.form_by"))
    for key in ("form_help", "form_signs", "form_signs_forces"):
        page.line(say(f"review.{key}"), size=9)
    chapters = list(dict.fromkeys(block.chapter for block in parts))
    last = None
    for block in parts:
        if (block.chapter, block.girder) == last:
            page.gap(keeping=min(len(block.rows), 30) + 1)
        else:
            page.heading(_title(block), f"{chapters.index(block.chapter) + 1}. ", keeping=min(len(block.rows), 30) + 2)
        last = block.chapter, block.girder
        gap = [None] * (count - len(block.columns))
        named = [say("review.item"), say("book.unit"), *map(_on_two_lines, block.columns)]
        texts = page.cells([*named, *gap, say("review.form_tolerance")], HEAD)
        page.put(page.row, 1, filled.heading_key([text for text in texts[1:] if text]))
        for label, values in block.rows:
            first = next(filter(None, values))
            unit = "%" if first.key.role in PERCENTAGES else UNITS[first.unit].label or "-"
            looks = [None, None, *(ENTRY if value else VOID for value in values), *[VOID] * len(gap), ENTRY]
            page.cells([label, as_words(unit), *[None] * (count + 1)], looks, centred=range(1, 2))
            page.put(page.row, 1, filled.row_key([value.id if value else "" for value in values]))
    page.set_up(name)
    return saved(book)


def _title(block: Block) -> Words:
    """The chapter, with whose it is. That of the slab or of a cross beam goes by the member's name alone."""
    if block.chapter == member_kind(block.girder):
        return owner_name(block.girder)
    return titled(say(f"review.chapter_{block.chapter}"), block.girder and owner_name(block.girder))


def _on_two_lines(label: Words) -> Words:
    """A station's name above its x."""
    japanese, english = (label.plain(language).replace(" (x", "\n(x") for language in LANGUAGES)
    name, _, x = japanese.partition("\n")
    return Text(name if x and japanese != english else japanese, english)
