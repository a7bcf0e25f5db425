"""A basis's formula, which is typed plainly so that a spreadsheet can show it, set with its subscripts."""

import re
from collections.abc import Iterator
from dataclasses import dataclass

from checker.wording import Language, Run, Words

_TOKEN = re.compile(r"(Δ?[A-Za-zα-ωΦ])([A-Za-z0-9φ]*(?:,max)?)(?:\^\(([\d/]+)\))?")
_AS_THEY_ARE = ("min", "max", "sin", "TF")


@dataclass(frozen=True)
class FormulaText(Words):
    """A word is a symbol if the Japanese has it too. Its first letter stands on the line, and the rest below."""

    text: Words

    def runs(self, language: Language) -> Iterator[Run]:
        symbols = {match[0] for match in _TOKEN.finditer(self.text.plain("ja"))} - set(_AS_THEY_ARE)
        text, position = self.text.plain(language), 0
        for match in (match for match in _TOKEN.finditer(text) if match[0] in symbols):
            yield Run(text[position : match.start()])
            yield Run(match[1] + f"_{match[2]}" * bool(match[2]) + f"^{match[3]}" * bool(match[3]), is_symbol=True)
            position = match.end()
        yield Run(text[position:])
