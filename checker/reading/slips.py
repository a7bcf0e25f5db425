"""What an IME or a tab key leaves in YAML: mended where it can mean only one thing, and named where it cannot."""

import re
from collections.abc import Iterator

from checker.reading.problems import Problem
from checker.wording import say

_GAP = "[\u3000\u00a0]"
_KEY = r"[^\s:：,{}\[\]#'\"]+"
# Quoted text is matched first, so that it is left alone.
_ODD_GAP = re.compile(
    rf"""("[^"]*"|'[^']*')"""
    rf"|((?:^[ -]*|[{{,] *){_KEY}:|^ *-|[{{}}\[\]]|,(?={_GAP}+{_KEY}:)){_GAP}+"
    rf"|(){_GAP}+(?=#(?:\s|$))"
)
_EMPTY = re.compile(r"\s*(#.*)?")
_OPENS_BLOCK = re.compile(r".*: +[|>][-+\d]* *(#.*)?")
_SLIPS = (
    (re.compile(r" *\t"), "tab_indent"),
    (re.compile(rf" *{_GAP}"), "wide_indent"),
    (re.compile(rf"[ -]*{_KEY} *：|[^#]*[{{,] *{_KEY} *："), "wide_colon"),
    (re.compile(r"[^#]*\{[^#]*[，、] *[A-Za-z_/\d]+:"), "wide_comma"),
    (re.compile(rf" *[－ー]\s|[ -]*(?:{_KEY}: *)?[｛［]"), "wide_bracket"),
    (re.compile(r"[ -]*[a-z_]+:[^\s:]|[^#]*[{,] *[a-z_]+:\d"), "tight_colon"),
)


def _lines(text: str) -> Iterator[tuple[str, bool]]:
    """Each line, and whether it is inside a block of text, which must stay as typed."""
    indent = None
    for line in text.split("\n"):
        depth = len(line) - len(line.lstrip(" "))
        inside = indent is not None and (depth > indent or not line.strip())
        if not inside:
            indent = depth if len(line) < 400 and _OPENS_BLOCK.fullmatch(line) else None
        yield line, inside


def with_plain_gaps(text: str) -> str:
    def mended(line: str) -> str:
        if _EMPTY.fullmatch(line):
            return line if line.lstrip(" ") == line.lstrip() else line.strip()
        if line.isascii() or len(line) > 4000:
            return line
        return _ODD_GAP.sub(lambda match: match[1] or f"{match[2] or ''} ", line)

    return "\n".join(line if inside else mended(line) for line, inside in _lines(text))


def typing_slips(text: str, file: str) -> list[Problem]:
    """To be asked only of a file that was refused: in one that reads well, these may be somebody's words."""
    found = []
    for number, (line, inside) in enumerate(_lines(text), start=1):
        if not inside and (slip := next((name for pattern, name in _SLIPS if pattern.match(line[:400])), None)):
            found.append(Problem(file, number, "", say(f"input.{slip}")))
            if len(found) == 50:
                break
    return found
