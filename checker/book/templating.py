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
from checker.sheet.table import Ruling, Subhead
from checker.sheet.value import Value
from checker.wording import Mode, Text, Words, join, languages, say


def environment_for(mode: Mode, sheet: Sheet) -> jinja2.Environment:
    environment = jinja2.Environment(
        loader=jinja2.FileSystemLoader(TEMPLATES),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    spoken = languages(mode)
    anchors = {check.id: f"check-{number}" for number, check in enumerate(sheet.checks)}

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
        "dated": _dated,
        "groups": layout.column_groups,
        "key": summary.table_key,
        "mark": lambda value: (sheet.marks or {}).get(value.id),
        "anchor": lambda check: anchors.get(check.id),
        "identity": id,
    }
    environment.filters.update(filters)
    environment.tests.update(
        value=lambda cell: isinstance(cell, Value),
        words=lambda cell: isinstance(cell, Words),
        subhead=lambda cell: isinstance(cell, Subhead),
        ruling=lambda cell: isinstance(cell, Ruling),
    )
    environment.globals.update(say=say, join=join, mode=mode)
    return environment


def _dated(date: datetime.date) -> Words:
    """In Japanese, in the era that it was typed in."""
    year = getattr(date, "era_year", None) or str(date.year)
    month = f"{year}{'' if year.endswith('元') else ' '}年 {date.month} 月"
    return (
        Text(month, date.isoformat()[:7])
        if isinstance(date, Month)
        else Text(f"{month} {date.day} 日", date.isoformat())
    )
