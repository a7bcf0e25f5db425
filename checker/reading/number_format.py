"""A number as Excel's format shows it, but never with fewer digits than it holds."""

import re

from checker.reading.grid import Marked
from checker.reading.scale import read_scale

_PIECE = re.compile(r'"([^"]*)"|[\\!](.)|\[[^\]]*\]|[_*].|(General|G/標準|[Ee][-+]|.)', re.DOTALL | re.IGNORECASE)
_CODE = re.compile(r"General|G/標準|[Ee][-+]|[0#?.,%/@]", re.IGNORECASE)


def as_shown(value: float, style: str) -> str:
    """With the scaling of `#,##0,` and `0 %`, and the unit or multiplier of `0.0" kN"`."""
    sections = _sections(style)
    before, code, within, after = sections[1 if value < 0 and len(sections) > 1 and sections[1][1] else 0]
    commas = re.search(r"[0#?.](,+)(?![,0#?])", code)
    thousands = len(commas[1]) if commas else 0
    number = value * (100 if "%" in code else 1) / 1000**thousands
    shown = re.search(r"[0#]\.(0+)(?!0*E)", code)
    text = f"{number:.15g}"
    if shown and float(f"{number:.{len(shown[1])}f}") == float(text):
        text = f"{number:.{len(shown[1])}f}"

    words = after.strip().removesuffix(")").strip() if "(" in before else after.strip()
    scale = read_scale(words)
    signed = value > 0 and before.strip() in ("-", "−", "△", "▲")
    if signed or re.search(r"[\d.]", within) or (not scale and re.match(r"[\d.×]", words)):
        return Marked.of(text, "odd_format", style)
    if scale and scale.power:
        text = f"{number * 10.0**scale.power:.15g}"
    unit = "%" if "%" in code else scale and scale.unit
    text += f" {unit}" if unit else ""
    return Marked.of(text, "scaled", style) if thousands or (scale and scale.power) else text


def _sections(style: str) -> list[list[str]]:
    """For positive numbers, negative ones and so on: the text before the digits, their code, and text in and after."""
    sections = [["", "", "", ""]]
    for quoted, escaped, bare in _PIECE.findall(style):
        section = sections[-1]
        if bare == ";":
            sections.append(["", "", "", ""])
        elif _CODE.fullmatch(bare):
            section[1:] = section[1] + bare, section[2] + section[3], ""
        else:
            section[3 if section[1] else 0] += quoted + escaped + bare
    return sections
