"""The filters and tests that the templates use."""

import datetime
from collections.abc import Callable
from functools import partial
from typing import Any

import jinja2

from checker.book import layout, summary, typeset
from checker.reading.fields import Month
from checker.reading.problems import excerpt
from checker.resources import TEMPLATES
from checker.sheet.record import Sheet
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from checker.wording import Text, Words, join, say


def environment_for(mode: typeset.Mode, sheet: Sheet) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    spoken = typeset.languages(mode)
    anchors = {id(check): f"check-{number}" for number, check in enumerate(sheet.checks)}

    def plain(words: Words, most: int = 2000) -> str:
        return " / ".join(dict.fromkeys(excerpt(words.plain(language), most) for language in spoken))

    filters: dict[str, Callable[..., Any]] = {
        "beside": partial(typeset.bilingual_html, mode=mode),
        "stacked": partial(typeset.bilingual_html, mode=mode, stacked=True),
        "first": lambda words: typeset.words_html(words, spoken[0]),
        "versions": lambda words: {typeset.words_html(words, language): language for language in spoken},
        "plain": plain,
        "symbol": typeset.symbol_html,
        "number": typeset.number_html,
        "unit": typeset.unit_html,
        "quantity": layout.quantity_html,
        "symbolic": layout.symbolic_html,
        "working": layout.working_html,
        "named": layout.step_name,
        "set": layout.set_rows,
        "dated": _dated,
        "groups": layout.column_groups,
        "key": summary.table_key,
        "mark": lambda value: (sheet.marks or {}).get(value.id),
        "anchor": lambda check: anchors.get(id(check)),
        "identity": id,
    }
    environment.filters.update(filters)
    environment.tests.update(
        value=lambda cell: isinstance(cell, Value),
        words=lambda cell: isinstance(cell, Words),
        ruling=lambda cell: isinstance(cell, Ruling),
    )
    environment.globals.update(say=say, join=join, mode=mode)
    return environment


def _dated(date: datetime.date) -> Words:
    if isinstance(date, Month):
        return Text(f"{date.year} 年 {date.month} 月", date.isoformat()[:7])
    return Text(f"{date.year} 年 {date.month} 月 {date.day} 日", date.isoformat())
