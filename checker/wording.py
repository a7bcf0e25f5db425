"""Text in Japanese and English.

The program's own sentences stand in `templates/wording/<catalogue>.yaml` as `key: [Japanese, English]`.
In them `{name}` takes an argument and `$…$` encloses symbols. Arguments and users' text are never scanned
for either, so they stay text wherever they are shown.

An edition of the standard that has other words for some entries lists them in `editions/<name>.yaml`, under their
whole keys. A phrase that is made within `worded_as(name)` keeps those words, wherever it is printed later.
"""

import re
from abc import ABC, abstractmethod
from collections.abc import Iterable, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import dataclass, field
from functools import cache
from typing import Literal, NamedTuple

import yaml

from checker.resources import TEMPLATES

Language = Literal["ja", "en"]
LANGUAGES: tuple[Language, Language] = ("ja", "en")
Mode = Literal["both", "ja", "en"]

_EDITION = ContextVar[str | None]("edition", default=None)

_MARKUP = re.compile(r"\$([^$]+)\$|\{(\w+)\}")


class Run(NamedTuple):
    """A stretch of text, which is either prose or symbols."""

    text: str
    is_symbol: bool = False


class Words(ABC):
    """Anything that can be said in both languages."""

    @abstractmethod
    def runs(self, language: Language) -> Iterator[Run]: ...

    def plain(self, language: Language) -> str:
        return "".join(run.text for run in self.runs(language))

    def both(self, separator: str = " / ") -> str:
        return separator.join(dict.fromkeys(self.plain(language) for language in LANGUAGES))

    def said(self, mode: Mode, separator: str = " / ") -> str:
        return self.both(separator) if mode == "both" else self.plain(mode)


@dataclass(frozen=True)
class Text(Words):
    """Words taken as they are, such as a user's."""

    ja: str
    en: str

    def runs(self, language: Language) -> Iterator[Run]:
        yield Run(self.ja if language == "ja" else self.en)


@dataclass(frozen=True)
class Symbol(Words):
    """Symbols as in formulas: `σ_pt,i` has a subscript and `e^−g` a superscript."""

    text: str

    def runs(self, language: Language) -> Iterator[Run]:
        yield Run(self.text, is_symbol=True)


@dataclass(frozen=True)
class Phrase(Words):
    """An entry of a catalogue, with its arguments."""

    key: str
    arguments: Mapping[str, object] = field(default_factory=dict, hash=False)
    edition: str | None = field(default_factory=_EDITION.get, compare=False, repr=False)

    def template(self, language: Language) -> str:
        """The edition's own entry, or else the usual one, before the arguments are put in."""
        name, _, entry = self.key.partition(".")
        own = edition_catalogue(self.edition).get(self.key) if self.edition else None
        return (own or catalogue(name)[entry])[LANGUAGES.index(language)]

    def runs(self, language: Language) -> Iterator[Run]:
        template, position = self.template(language), 0
        for match in _MARKUP.finditer(template):
            yield Run(template[position : match.start()])
            if match[1]:
                yield Run(match[1], is_symbol=True)
            else:
                yield from as_words(self.arguments[match[2]]).runs(language)
            position = match.end()
        yield Run(template[position:])


@dataclass(frozen=True)
class Joined(Words):
    """Where both languages are shown, parts that are `apart` each take their own turn, so that a number comes once."""

    parts: tuple[Words, ...]
    separator: Words
    apart: bool = False

    def runs(self, language: Language) -> Iterator[Run]:
        for index, part in enumerate(self.parts):
            if index:
                yield from self.separator.runs(language)
            yield from part.runs(language)


COMMA = Text("、", ", ")
SPACE = Text(" ", " ")
WITHIN = Text(" ", ", ")  # between a place and the edge, steel or state there
SENTENCES = Text("", " ")  # what stands between two


def languages(mode: Mode) -> tuple[Language, ...]:
    return LANGUAGES if mode == "both" else (mode,)


def say(key: str, /, **arguments: object) -> Phrase:
    """The phrase `catalogue.entry`."""
    return Phrase(key, arguments)


def named(key: str) -> Phrase:
    """As `say` with no arguments, but made once: a run names thousands of values."""
    return _named(key, _EDITION.get())


@cache
def _named(key: str, edition: str | None) -> Phrase:
    return Phrase(key, edition=edition)


@contextmanager
def worded_as(edition: str | None) -> Iterator[None]:
    """The phrases that are made meanwhile take this edition's own entries; with None, the usual ones."""
    token = _EDITION.set(edition)
    try:
        yield
    finally:
        _EDITION.reset(token)


def as_words(thing: object) -> Words:
    return thing if isinstance(thing, Words) else Text(str(thing), str(thing))


def join(parts: Iterable[object], separator: Words = COMMA, *, apart: bool = False) -> Words:
    return Joined(tuple(as_words(part) for part in parts), separator, apart)


def titled(name: object, *context: object) -> Words:
    """The name, with what it belongs to in brackets, if anything."""
    given = [part for part in context if part]
    return say("sheet.title", name=name, context=join(given)) if given else as_words(name)


def distinct(said: Iterable[Words]) -> list[Words]:
    """Each text once."""
    return list({words.both(): words for words in said}.values())


def edition_catalogue(edition: str) -> dict[str, list[str]]:
    """The entries that an edition words in its own way, by their whole keys."""
    return catalogue(f"editions/{edition}")


@cache
def catalogue(name: str) -> dict[str, list[str]]:
    """The Japanese and the English of each entry."""
    text = (TEMPLATES / "wording" / f"{name}.yaml").read_text(encoding="utf-8")
    root = yaml.compose(text, getattr(yaml, "CBaseLoader", yaml.BaseLoader))  # `load` takes several times as long
    assert root
    return {key.value: [part.value for part in entry.value] for key, entry in root.value}
