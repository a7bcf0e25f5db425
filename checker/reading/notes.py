"""The rows of a table that are words: which are plainly notes, and what a note says about units."""

import re

from checker.reading.cells import is_data, is_number
from checker.reading.decode import half_width
from checker.reading.grid import Line
from checker.reading.scale import BRACKETS, UNIT_LABEL, read_scale

_MARK = re.compile(r"[(\[【]?(※|\*|†|注|備考|摘要|出典|凡例|単位|(notes?|remarks?|source|units?)\b)", re.IGNORECASE)
_NUMBERED = re.compile(r"\(?\d{1,2}[).、] *[^\d\s.]|[-+] *[^\d\s.-]{2}|\d{4}[-/年]\d")
_RULE = re.compile(r"[-=_─━]{3,}")
_FACTOR = re.compile(r"[×x*÷/] *[\d.,/^-]+|[\d.,]+倍")
_MULTIPLIES = re.compile(
    r"(?<![\d.×x* ]) *(?:[×x*÷] *)?10 *\^ *[-+]?\d|(?<![\dA-Za-z. ]) *[×x÷] *(?:1,?000|0\.001)"
    r"|10+ *(?:倍|分の|で[割除])|[千万] *(?:単位|倍|分の|k?N|tf?|kg)|単位 *[:は]? *[千万]|thousands|millions"
    r"|(?<![\d/.])(?<!縮尺)(?<!縮尺[ :])1/1,?000"
    # A lesser fraction is as often a date, a page or a place in the span, so it needs words that make it a factor.
    r"|(?<![\d/.])1/\d+ *(?:倍|[でに] *(?:表[示記]|示|記|縮|換算)|にし[たて]|の値|を[乗掛])"
    r"|(?:値|断面力|モーメント|せん断力)(?:は|を) *(?:実際の|実値の)? *"
    r"(?:1/\d+(?![\d/]| *(?:点|L|支間|径間|ごと|毎|間隔|刻))|半分)"
    r"|[\d十百] *(?:倍し|を乗じ|を掛け|で割っ|で除し)て(?:用|使|読|表)|[十百]分の[一1](?!点)"
    r"|(?<![\dA-Za-z. ]) *[×÷] *(?:100?|0\.0?1|1/100?)(?![\d.]| *[A-Za-z])"
    r"|(?i:\b(?:multipl(?:y|ied)|divided?|scaled?)\b[a-z ]{0,25} by (?:10+|0\.0*1|1/10+)\b"
    r"|\b(?:values|figures|forces|shown)(?: are)?(?: at| as| in)? (?:1/10+|[x×] ?10+|tenths|tens|hundreds)\b"
    r"(?![ -]*(?:points?|span|of the span)))"
)
_UNIT = re.compile(
    r"(?<![A-Za-z\d./*])(?<!\d )"  # after a number it belongs to that number
    r"((?:[kK]N|MN|N|tf|kgf|ton|t|kip)(?: ?[*./-]? ?[cm]?m)?|[cm]?m|%)(?![A-Za-z\d/^*=])"
)


def words_of(line: Line) -> str:
    return " ".join(line.filled)


def has_mark(line: Line) -> bool:
    return bool(_MARK.match(half_width(line.filled[0])))


def is_comment(line: Line) -> bool:
    return half_width(line.filled[0]).startswith("# ")


def uncommented(line: Line) -> Line:
    return Line(line.number, [re.sub(r"^[#＃]\s+", "", cell) for cell in line.cells])


def is_note(line: Line) -> bool:
    """A comment, a rule, a footnote, or one cell of words such as a group's heading."""
    first, *others = cells = [half_width(cell) for cell in line.filled]
    if is_comment(line) or all(map(_RULE.fullmatch, cells)):
        return True
    if not others:
        return not is_data(first) and (not re.match(r"[-+△▲(]?[\d.]|[-+]", first) or bool(_NUMBERED.match(first)))
    if any(is_data(cell) and not is_number(cell) for cell in cells) or is_data(cells[-1]):
        return False
    numbered = re.fullmatch(r"\d{1,2}\)", first)
    return (has_mark(line) or bool(numbered)) and sum(map(is_number, cells)) <= 1


def is_scale(text: str) -> bool:
    """Whether it is nothing but a unit or a multiplier, even one that cannot be read."""
    bare = UNIT_LABEL.sub("", BRACKETS.sub("", half_width(text))).strip()
    return bool(read_scale(text) or _FACTOR.fullmatch(bare))


def multiplies(text: str) -> bool:
    """Whether words speak of a power of ten that belongs to no number of their own."""
    return bool(_MULTIPLIES.search(half_width(text[:400])))


def units_in(text: str) -> list[str]:
    """The units that words speak of. A single letter counts only where they are said to be units."""
    plain = half_width(text[:400])
    declared = UNIT_LABEL.search(plain) or read_scale(plain)
    return [unit for unit in _UNIT.findall(plain) if declared or len(unit) > 1]
