"""Bytes to text, in the encodings that Japanese Windows and older systems save."""

import codecs
import re
import unicodedata

from checker.reading.problems import file_error
from checker.wording import say

_MARKS = ((codecs.BOM_UTF8, "utf-8-sig"), (codecs.BOM_UTF16_LE, "utf-16"), (codecs.BOM_UTF16_BE, "utf-16"))
# What Japanese text turns into when it is read in the wrong one of the two legacy encodings.
_UNLIKELY = re.compile("[\x80-\x9f\ue000-\uf8ff\uff61-\uff9f]")
_CONTROL = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ufffe\uffff]")
_SUPERSCRIPTS = re.compile("[⁺⁻]?[⁰¹²³⁴⁵⁶⁷⁸⁹]+")
_SIGNS = str.maketrans("−‐‑–—―✕・·⋅∙", "------×****", "\u200b\ufeff")


def decode(data: bytes, file: str) -> str:
    """The text of a file, with plain line ends."""
    readings, furthest = [], 0
    for encoding in _candidates(data):
        try:
            readings.append(data.decode(encoding))
        except UnicodeDecodeError as error:
            furthest = max(furthest, error.start)
        else:
            if encoding.startswith("utf"):
                break
    if not readings:
        raise file_error(file, say("input.encoding"), data.count(b"\n", 0, furthest) + 1)
    text = min(readings, key=lambda reading: len(_UNLIKELY.findall(reading)))
    text = text.replace("\r\n", "\n").replace("\r", "\n").lstrip("\ufeff").removesuffix("\x1a")
    if control := _CONTROL.search(text):
        line = text.count("\n", 0, control.start()) + 1
        raise file_error(file, say("input.control_character", code=f"U+{ord(control[0]):04X}"), line)
    return text


def _candidates(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    even, odd = data[0::2].count(0), data[1::2].count(0)
    if max(even, odd) > len(data) / 8:
        return ["utf-16-be" if even > odd else "utf-16-le"]
    return ["utf-8", "euc_jp", "euc_jis_2004", "cp932"]


def half_width(text: str) -> str:
    """Numbers, units and keywords as if typed without an IME: ３０ ㎜² becomes 30 mm^2."""
    if text.isascii():
        return text.strip()
    raised = _SUPERSCRIPTS.sub(lambda match: f"^{match[0]}", text)
    return unicodedata.normalize("NFKC", raised).translate(_SIGNS).strip()


def keyword(text: object) -> str:
    """A key or keyword in the one form in which they are compared."""
    return half_width(str(text)).casefold()
