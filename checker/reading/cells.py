"""What the text of one cell is: a figure, a ditto mark, or words."""

import re

from checker.reading.decode import half_width, keyword
from checker.reading.quantity import is_unit

_FOOTNOTE_MARK = re.compile(r" *(?:\(?(?:※|注(?=[\d)])|[†‡]) *\d{0,2}\)?|\*+(?:\d\)|1)?|\^\d\))$")
_NUMBER = re.compile(r"[-+△▲ー]? *(?:\d[\d,]*\.?\d*|\.\d+)(?:[eE][-+]?\d+| *[×x] *10\^[-+]?\d+)? *(.*)", re.DOTALL)
_IN_BRACKETS = re.compile(r"\( *([\d.][\d,.]*(?:[eE][-+]?\d+)?) *([^()]*)\) *(.*)")
# The id of a value may start with a girder's name, and may have spaces in the name of a cable or a station.
_ID = r"(?!No\.)[A-Za-z_]{2,}\.\S+|(?:G\d+\.)?[a-z_]{2,}\.\S.*\.[a-z_\d]+|G\d+\.[a-z_]+\.\w+"
_ID_OR_ERROR = re.compile(_ID + r"|#[A-Z/0]+[!?]?|#{3,}|=[^=\s].*")
_DITTOS = ("〃", "′′", '"', "''", "”", "々", "仝", "同上", "同", "ditto", "do.")


def without_mark(text: str) -> str:
    """Half-width, and less the mark that refers to a footnote: `500※1` is 500."""
    plain = half_width(text[:400])
    marked = _FOOTNOTE_MARK.search(plain)
    if not marked or not marked.start():
        return plain
    closing = ")" if marked[0].endswith(")") and plain.count("(") > plain[: marked.start()].count(")") else ""
    return plain[: marked.start()] + closing * ("(" not in marked[0])


def figure(text: str) -> str:
    """A cell's number in the form that quantities have. Excel saves −100 as `(100)`, and old programs as `100-`."""
    plain = without_mark(text)
    if bracketed := _IN_BRACKETS.fullmatch(plain):
        return f"-{bracketed[1]} {bracketed[2]}{bracketed[3]}".strip()
    if re.fullmatch(r"[\d,.]+-", plain):
        return f"-{plain[:-1]}"
    return text if plain == half_width(text) else plain


def is_number(text: str) -> bool:
    """With or without a unit."""
    number = _NUMBER.fullmatch(half_width(figure(text)))
    return number is not None and (not number[1] or is_unit(number[1]))


def is_data(text: str) -> bool:
    """A number, the id of a value, or a formula or error of Excel's."""
    return is_number(text) or (bool(_ID_OR_ERROR.fullmatch(half_width(text))) and not is_unit(text))


def is_ditto(text: str) -> bool:
    return len(text) < 8 and keyword(text) in _DITTOS
