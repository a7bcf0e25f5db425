"""A number as Excel's format shows it, but never with fewer digits than it holds."""

import re
from dataclasses import dataclass

from checker.reading.grid import Marked
from checker.reading.scale import Scale, read_scale

_PIECE = re.compile(r'"([^"]*)"|[\\!](.)|\[[^\]]*\]|[_*].|(General|G/標準|[Ee][-+]|.)', re.DOTALL | re.IGNORECASE)
_CODE = re.compile(r"General|G/標準|[Ee][-+]|[0#?.,%/@]", re.IGNORECASE)


@dataclass
class _Section:
    """The part of a format that is for positive numbers, or for negative ones, and so on."""

    before: str = ""  # the text before the digits
    code: str = ""  # of the digits, such as #,##0.0
    within: str = ""  # the text among the digits
    after: str = ""

    @property
    def thousands(self) -> int:
        """How many times the number is divided by 1000: once for each comma that ends the code."""
        commas = re.search(r"[0#?.](,+)(?![,0#?])", self.code)
        return len(commas[1]) if commas else 0

    @property
    def suffix(self) -> str:
        """The words after the digits, without the bracket that closes a negative number."""
        words = self.after.strip()
        return words.removesuffix(")").strip() if "(" in self.before else words

    def digits(self, number: float) -> str:
        """The number with the format's decimals, or with all of its own if those would round it."""
        text = f"{number:.15g}"
        if decimals := re.search(r"[0#]\.(0+)(?!0*E)", self.code):
            padded = f"{number:.{len(decimals[1])}f}"
            if float(padded) == float(text):
                return padded
        return text

    def misleads(self, value: float) -> bool:
        """Whether the format's own text adds a sign or digits, so that the cell shows another number than it holds."""
        adds_sign = value > 0 and self.before.strip() in ("-", "−", "△", "▲")
        ends_in_digits = not read_scale(self.suffix) and re.match(r"[\d.×]", self.suffix)
        return bool(adds_sign or re.search(r"[\d.]", self.within) or ends_in_digits)


def as_shown(value: float, style: str) -> str:
    """The cell's text, with the scaling of `#,##0,` and `0 %`, and the unit or multiplier of `0.0" kN"`."""
    section = _section_for(value, style)
    is_percent = "%" in section.code
    number = value * (100 if is_percent else 1) / 1000**section.thousands
    if section.misleads(value):
        return Marked.of(section.digits(number), "odd_format", style)
    scale = read_scale(section.suffix) or Scale(None)
    text = f"{number * 10.0**scale.power:.15g}" if scale.power else section.digits(number)
    if unit := "%" if is_percent else scale.unit:
        text += f" {unit}"
    return Marked.of(text, "scaled", style) if section.thousands or scale.power else text


def _section_for(value: float, style: str) -> _Section:
    """The second section for a negative number, if it shows digits; otherwise the first."""
    first, *others = _sections(style)
    return others[0] if value < 0 and others and others[0].code else first


def _sections(style: str) -> list[_Section]:
    sections = [_Section()]
    for quoted, escaped, bare in _PIECE.findall(style):
        section = sections[-1]
        if bare == ";":
            sections.append(_Section())
        elif _CODE.fullmatch(bare):
            section.code += bare
            section.within += section.after
            section.after = ""
        elif section.code:
            section.after += quoted + escaped + bare
        else:
            section.before += quoted + escaped + bare
    return sections
