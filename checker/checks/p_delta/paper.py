"""The terms of the paper by Kono et al."""

from typing import Literal

from checker.wording import Words, say

Section = Literal["support", "span"]  # of the centre span: over its supports, and at its middle
SECTIONS: tuple[Section, Section] = ("support", "span")
LETTERS: dict[Section, str] = {"support": "A", "span": "B"}  # in the symbols of their moments


def kono(step: object) -> Words:
    """The source of a formula: that step of the paper's calculation."""
    return say("p_delta.step", number=step)
