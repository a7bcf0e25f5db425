"""Words, symbols, numbers and formulas as HTML. All text is escaped here."""

import re
from collections.abc import Iterator
from html import escape, unescape
from typing import Literal, NamedTuple

from markupsafe import Markup

from checker.sheet.expr import Binary, Call, Expr
from checker.sheet.notation import Binding, Notation
from checker.sheet.units import UNITS
from checker.wording import Joined, Language, Mode, Phrase, Words, languages

_SCRIPT = re.compile(r"_([\w,.′]*[\w′])|\^([^\s)]*[^\s),])(?: (?=\)))?")
_LETTERS = re.compile(r"[A-Za-zα-ω]+")
_UPRIGHT = ("min", "max", "sin", "cos", "log", "exp")
_STACKABLE = 70  # characters; a longer fraction or root is set on the line, where it can break
_FRACTION = '<span class="f"><span class="n">{}</span><span class="d">{}</span></span><!---->'
_INNERMOST_FRACTION = re.compile(_FRACTION.format(*['((?:(?!<span class="f">).)*?)'] * 2))
_GAP = "\u00a0"
_LONG_WORD = re.compile(r"[!-,.-~À-ѯ]{26,}")
_FIRST_WORD = re.compile(r"^[a-z]{2,}(?=[ ,:;-]|$)")
_POSITION = re.compile(r"\bx = [-\d.]+ m\b")  # is never broken over two lines


class Piece(NamedTuple):
    text: str
    position: Literal["line", "sub", "sup"]


def pieces(symbol: str) -> Iterator[Piece]:
    """Splits `σ_pt,i` or `e^−g` into what stands on the line, below it and above it."""
    start = 0
    for match in _SCRIPT.finditer(symbol):
        yield Piece(symbol[start : match.start()], "line")
        yield Piece(match[1], "sub") if match[1] else Piece(match[2], "sup")
        start = match.end()
    yield Piece(symbol[start:], "line")


def symbol_html(symbol: str) -> Markup:
    def italic(text: str) -> str:
        parts, start = [], 0
        for word in _LETTERS.finditer(text):
            parts += [escape(text[start : word.start()]), word[0] if word[0] in _UPRIGHT else f"<i>{word[0]}</i>"]
            start = word.end()
        return "".join(parts) + escape(text[start:])

    tags = {"line": "{}", "sub": "<sub>{}</sub>", "sup": "<sup>{}</sup>"}
    return Markup(
        "".join(tags[at].format(escape(text) if at == "sub" else italic(text)) for text, at in pieces(symbol))
    )


def number_html(literal: str) -> Markup:
    """A printed number, with a true minus sign and its exponent raised."""
    mantissa, _, exponent = escape(literal).replace("-", "−").partition("e")
    return Markup(f"{mantissa}×10<sup>{exponent}</sup>" if exponent else mantissa)


def unit_html(unit: str) -> Markup:
    raised = str.maketrans("⁻¹²³⁴", "−1234")
    return Markup(re.sub("[⁻¹²³⁴]+", lambda power: f"<sup>{power[0].translate(raised)}</sup>", UNITS[unit].label))


def _in_prose(symbols: str) -> Markup:
    return (
        Markup('<span class="whole">{}</span>').format(symbol_html(symbols))
        if (" " in symbols or "," in symbols) and len(symbols) < 24
        else symbol_html(symbols)
    )


def _prose(text: str) -> str:
    """A very long word may break. PlutoPrint's `overflow-wrap` would break short ones too."""
    pieces = _LONG_WORD.sub(lambda word: "\0".join(re.findall(".{1,10}", word[0])), text.replace("\0", ""))
    return escape(pieces).replace("\n", "<br>").replace("\0", "<wbr>")


def words_html(words: Words, language: Language) -> Markup:
    runs = words.runs(language)
    html = "".join(_in_prose(run.text) if run.is_symbol else _prose(run.text) for run in runs)
    if isinstance(words, Phrase) and words.key == "sheet.title":  # a name's own brackets and its context's become one
        html = html.replace("）（", "、")
    return Markup(_POSITION.sub(lambda match: match[0].replace(" ", _GAP), html))


def bilingual_html(words: Words, mode: Mode, *, stacked: bool = False) -> Markup:
    """Japanese first, with the English beside it or under it where it differs."""
    if isinstance(words, Joined) and words.apart and mode == "both":
        separator = Markup("<br>") if stacked else words_html(words.separator, "en")
        return separator.join(bilingual_html(part, mode) for part in words.parts)
    first, *second = dict.fromkeys(words_html(words, language) for language in languages(mode))
    if stacked and _opens_with_our_words(words):  # a cell starts with a capital
        first, *second = (Markup(_FIRST_WORD.sub(lambda word: word[0].capitalize(), html)) for html in (first, *second))
    if not second:
        return first
    return first + Markup('{}<span class="en" lang="en">{}</span>').format(
        Markup("<br>") if stacked else " ", second[0]
    )


def _opens_with_our_words(words: object) -> bool:
    if isinstance(words, Joined):
        return bool(words.parts) and _opens_with_our_words(words.parts[0])
    if not isinstance(words, Phrase):
        return False
    argument = re.match(r"{(\w+)}", words.template("en"))
    return _opens_with_our_words(words.arguments[argument[1]]) if argument else True


def visible_length(html: str) -> int:
    """About how many characters wide a formula is."""
    html = re.sub(r"<(su[bp])>(.*?)</\1>", lambda match: "x" * (2 * len(match[2]) // 3 + 1), html)
    while match := _INNERMOST_FRACTION.search(html):
        html = html[: match.start()] + "x" * max(_bare(match[1]), _bare(match[2])) + html[match.end() :]
    return _bare(html)


def _bare(html: str) -> int:
    return len(unescape(re.sub("<[^>]*>", "", html)))


class HtmlNotation(Notation):
    """Typeset mathematics. A line may break only at an ordinary space, which comes before a sign."""

    _raised = False

    def number(self, literal: str) -> tuple[str, Binding]:
        if literal == "pi":
            return "π", Binding.ATOM
        return str(number_html(literal)), Binding.PRODUCT if "e" in literal else Binding.ATOM

    def symbol(self, symbol: str) -> str:
        return str(symbol_html(symbol))

    def brackets(self, inner: str) -> str:
        return f'<span class="b">(</span>{inner}<span class="b">)</span>' if 'class="f"' in inner else f"({inner})"

    def sign(self, sign: int, *, leading: bool) -> str:
        return "−" if leading else f" +{_GAP}" if sign > 0 else f" −{_GAP}"

    def times(self, left: str, right: str) -> str:
        return (
            f"{left}·{right}"
            if self.symbolic
            else f"{left}{_GAP}×{_GAP}{right}"
            if len(left) < 60
            else f"{left} ×{_GAP}{right}"
        )

    def fraction(self, expression: Binary) -> tuple[str, Binding]:
        above, below = map(self.write, expression.operands)
        if self._raised:
            return super().fraction(expression)
        if max(visible_length(above), visible_length(below)) > _STACKABLE:
            first, second = expression.operands
            return f"{self.bound(first, Binding.PRODUCT)} /{_GAP}{self.bound(second, Binding.POWER)}", Binding.PRODUCT
        return _FRACTION.format(above, below), Binding.FRACTION

    def power(self, expression: Binary) -> str:
        base, exponent = expression.operands
        return f"{self.bound(base, Binding.ATOM)}<sup>{self._exponent(exponent)}</sup>"

    def call(self, expression: Call) -> tuple[str, Binding]:
        inner = self.arguments(expression)
        if expression.name == "exp" and visible_length(inner) < 24 and "<sup>" not in inner and not self._raised:
            return f"e<sup>{self._exponent(expression.operands[0])}</sup>", Binding.POWER
        if expression.name == "sqrt" and visible_length(inner) <= _STACKABLE and 'class="f"' not in inner:
            return f'√<span class="r">{inner}</span>', Binding.POWER
        if expression.name == "abs" and "|" not in inner:
            return f"|{inner}|", Binding.ATOM
        name = {"sqrt": "√", "log10": "log<sub>10</sub>"}.get(expression.name, expression.name)
        return name + self.brackets(inner), Binding.ATOM if name != "√" else Binding.POWER

    def _exponent(self, expression: Expr) -> str:
        before, self._raised = self._raised, True
        try:
            return self.write(expression)
        finally:
            self._raised = before
