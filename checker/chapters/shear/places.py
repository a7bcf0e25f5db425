"""Shear jumps at a support and under a point load, so a place there says which side it is on."""

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.wording import SPACE, Words, as_words, join, say

_ON = 1e-6  # mm


def side_label(writer: Writer[Analysis], index: int) -> Words:
    """A support belongs to the span on its right, and a load to the side of the nearer support."""
    x, supports = writer.places.x[index], writer.structure.supports
    if np.any(abs(supports - x) < _ON):
        left = abs(supports[-1] - x) < _ON
    elif np.any(abs(writer.structure.concentrated - x) < _ON):
        left = writer.member.along.zones.positive_shear[index]
    else:
        return writer.label(index)
    return join([writer.label(index), say("shear.just_left" if left else "shear.just_right")], SPACE, apart=True)


def heading_at(writer: Writer[Analysis], key: str, index: int) -> Words:
    return join([say(key), side_label(writer, index)], as_words(": "), apart=True)
