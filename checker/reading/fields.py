"""The kinds of field that input models are made of."""

import contextlib
import datetime
import re
import unicodedata
from collections.abc import Callable
from contextvars import ContextVar
from dataclasses import dataclass
from functools import cache, partial
from typing import Annotated, Any, get_args

from pydantic import BeforeValidator, GetCoreSchemaHandler, TypeAdapter
from pydantic_core import CoreSchema, core_schema

from checker.reading import limits
from checker.reading.decode import half_width, keyword
from checker.reading.problems import Refusal, excerpt, suggestion
from checker.reading.quantity import KINDS, Quantity, parse_quantity
from checker.wording import LANGUAGES, Text, Words, say

# The unit of bare lengths, while a block that has `unit:` is being read.
LENGTH_UNIT: ContextVar[str | None] = ContextVar("length_unit", default=None)

# The year before each era's first, and how many years it had.
_ERAS = {"令和": (2018, 99), "r": (2018, 99), "平成": (1988, 31), "h": (1988, 31), "昭和": (1925, 64), "s": (1925, 64)}
_DATE = re.compile(rf"({'|'.join(_ERAS)})? *(\d{{1,4}}|元) *[-/.年] *(\d{{1,2}}) *(?:月|[-/.月] *(\d{{1,2}}) *日?)")


class Day(datetime.date):
    era_year: str | None = None  # such as 令和 8, if it was typed so


class Month(Day):
    """A date given without its day, as covers often are."""


@dataclass(frozen=True)
class Reader:
    """As pydantic's `PlainValidator`, but with no serializer, which is slow to build."""

    func: Callable[[Any], Any]
    accepts: Any

    def __get_pydantic_core_schema__(self, source: Any, handler: GetCoreSchemaHandler) -> CoreSchema:
        return core_schema.no_info_plain_validator_function(self.func, json_schema_input_schema=_schema(self.accepts))


@cache
def _schema(accepts: Any) -> CoreSchema:
    return TypeAdapter(accepts).core_schema


def reader(read: Callable[[Any], Any], accepts: Any = str | float) -> Reader:
    """A field read by `read`, which raises `Refusal`. `accepts` is what the JSON Schema allows."""
    return Reader(read, accepts)


def read_quantity(
    text: object,
    kind: str,
    *,
    above: str | None = None,
    least: str | None = None,
    most: str | None = None,
    usual: tuple[str, str] | None = None,
) -> Quantity:
    """A quantity within bounds. One outside `usual`, but not zero, is accepted and earns a warning."""
    value = parse_quantity(text, kind, LENGTH_UNIT.get() if kind == "length" else None)

    def bound(limit: str) -> float:
        return 0.0 if limit == "0" else parse_quantity(limit, kind)

    for limit, key, holds in (
        (above, "above", value.__gt__),
        (least, "at_least", value.__ge__),
        (most, "at_most", value.__le__),
    ):
        if limit is not None and not holds(bound(limit)):
            raise Refusal(say(f"input.{key}", text=value.typed, limit=limit))
    if usual and value and not bound(usual[0]) <= value <= bound(usual[1]):
        value.usual = " – ".join(usual)
    return value


def quantity(kind: str, **bounds: Any) -> Reader:
    """A field for `read_quantity`."""
    assert kind in KINDS
    return reader(partial(read_quantity, kind=kind, **bounds))


def whole(most: int, least: int = 1) -> Reader:
    def read(text: object) -> int:
        digits = re.fullmatch(r"(\d{1,9})(\.0*)?本?", half_width(str(text)))
        if not digits or not least <= int(digits[1]) <= most:
            raise Refusal(say("input.count", text=excerpt(text), least=least, most=most))
        return int(digits[1])

    return reader(read, int | str)


def read_keyword(text: object, options: tuple[str, ...], synonyms: dict[str, str] | None = None) -> str:
    known = {keyword(option): option for option in options} | (synonyms or {})
    if keyword(text) not in known:
        raise Refusal(say("input.unknown_word", text=excerpt(text), remedy=suggestion(str(text), options)))
    return known[keyword(text)]


def one_of(literal: Any, **synonyms: str) -> BeforeValidator:
    """A keyword of a `Literal` type, in any letter case and width."""
    return BeforeValidator(lambda text: read_keyword(text, get_args(literal), synonyms))


def listed(most: int, least: int = 0) -> BeforeValidator:
    """A list of bounded length. A single mapping may stand for a list of one."""

    def read(items: object) -> object:
        listing = [items] if isinstance(items, dict) else items
        if isinstance(listing, list) and len(listing) > most:
            raise Refusal(say("input.too_many", most=most))
        if isinstance(listing, list) and len(listing) < least:
            raise Refusal(say("input.too_few", least=least))
        return listing

    return BeforeValidator(read)


def _pair(items: object) -> object:
    if not isinstance(items, list) or len(items) != 2:
        raise Refusal(say("input.pair", text=excerpt(items)))
    return items


def read_string(text: object, most: int = limits.TEXT_LENGTH) -> str:
    if not isinstance(text, str) or not text.strip():
        raise Refusal(say("input.not_text"))
    if len(text) > most:
        raise Refusal(say("input.too_long", most=most))
    for character in text:
        if character not in "\n\t" and (unicodedata.category(character) in ("Cc", "Cs") or character in "\ufffe\uffff"):
            raise Refusal(say("input.control_character", code=f"U+{ord(character):04X}"))
    return text


def read_words(text: object) -> Words:
    if not isinstance(text, dict):
        return Text(read_string(text), read_string(text))
    given = {keyword(key): read_string(value) for key, value in text.items() if value is not None}
    if not given or not set(given) <= set(LANGUAGES):
        raise Refusal(say("input.not_text"))
    return Text(given.get("ja") or given["en"], given.get("en") or given["ja"])


def read_id(text: object) -> str:
    name = read_string(text, limits.ID_LENGTH).strip()
    if "\n" in name or "\t" in name:
        raise Refusal(say("input.not_text"))
    return name


def _date(text: object) -> datetime.date:
    if match := _DATE.fullmatch(keyword(text)):
        year, (before, years) = 1 if match[2] == "元" else int(match[2]), _ERAS.get(match[1], (0, 9999))
        if (1 if match[1] else 1900) <= year <= years:
            with contextlib.suppress(ValueError):
                date = (Day if match[4] else Month)(before + year, int(match[3]), int(match[4] or 1))
                if match[1]:
                    era = next(name for name, (start, _) in _ERAS.items() if start == before)
                    date.era_year = f"{era} {year}" if year > 1 else f"{era}元"
                return date
    raise Refusal(say("input.date", text=excerpt(text)))


def _switch(text: object) -> bool:
    return read_keyword(text, ("true", "false"), {"yes": "true", "no": "false", "on": "true", "off": "false"}) == "true"


ONE_OR_MORE = BeforeValidator(
    lambda data: [data] if isinstance(data, str) else data, json_schema_input_type=str | list[str]
)
PAIR = BeforeValidator(_pair)
Name = Annotated[Words, reader(read_words, str | float | dict[str, str])]
Id = Annotated[str, reader(read_id)]
String = Annotated[str, reader(read_string)]
Date = Annotated[datetime.date, reader(_date, str)]
Switch = Annotated[bool, reader(_switch, bool)]
Position = Annotated[float, quantity("length")]
Size = Annotated[float, quantity("length", above="0")]
Gap = Annotated[float, quantity("length", least="0")]
Area = Annotated[float, quantity("area", above="0")]
Force = Annotated[float, quantity("force", above="0")]
Stress = Annotated[float, quantity("stress", above="0")]
Share = Annotated[float, quantity("number", least="0", most="100 %")]
SteelModulus = Annotated[float, quantity("stress", above="0", usual=("40 kN/mm2", "250 kN/mm2"))]
