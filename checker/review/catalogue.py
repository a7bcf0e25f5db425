"""What a review knows of a value from its key: whether it is compared, where, how finely, and which side is unsafe."""

import re
from collections.abc import Iterable

from checker.review import roles
from checker.sheet.key import Key
from checker.sheet.units import UNITS, size

CHAPTERS = (
    "inputs",
    "slab",
    "section",
    "forces",
    "tendon",
    "prestress",
    "stress",
    "ultimate",
    "shear",
    "torsion",
    "deflection",
    "reaction",
    "handling",
    "cross_beam",
    "anchorage",
    "p_delta",
    "other",
)
_CHAPTER_OF_TOPIC = {
    "moment": "forces",
    "bridge": "cross_beam",
    "cracked": "stress",
    "reinforced": "stress",
    "pc_class": "ultimate",
}

# The coarsest last digit that an office would print, in the value's unit. Other units have the digits of our book.
_LAST_DIGIT = {"": 0.01, "mm": 1.0, "m": 0.001, "mm2": 1.0, "m2": 0.001, "kN": 1.0, "kN*m": 1.0, "N/mm2": 0.1}


def is_input(key: Key) -> bool:
    return key.role in roles.INPUTS


def is_compared(key: Key) -> bool:
    return key.role in roles.INPUTS or key.role in roles.RESULTS


def compared_ids(names: Iterable[str]) -> re.Pattern[str]:
    """A pattern for the ids of compared values, for an id from an old results file that no value has now.

    A subject or a place is any one word, or one of the project's `names`, which may hold dots. A place in the
    slab may have its bay before that.
    """
    any_name = f"(?:{'|'.join(['[^.]+', *map(re.escape, names)])})"
    words = {"*": any_name, "@": rf"(?:bay\.(?:\d+\.)?)?{any_name}"}

    def pattern(role: str) -> str:
        """A place that comes first is never a topic's word: `shear.shear.live` is a girder's, at a station."""
        not_a_topic = r"(?!(?:moment|shear)\.)" if role.startswith("@") else ""
        return not_a_topic + r"\.".join(words.get(word, word) for word in role.split("."))

    patterns = map(pattern, (*roles.INPUTS, *roles.RESULTS))
    return re.compile(rf"(?:(?:G|cross_beam\.)\d+\.|slab\.)?(?:{'|'.join(patterns)})")


def chapter_of(key: Key) -> str:
    """Where a contractor's book has this figure: one of `CHAPTERS`."""
    if is_input(key):
        return "inputs"
    if key.member:
        return key.member
    if key.role in roles.SHEAR_FORCES:
        return "forces"
    return key.topic if key.topic in CHAPTERS else _CHAPTER_OF_TOPIC.get(key.topic, "other")


def usual_rounding(key: Key, unit: str) -> float:
    """The most that an office's rounding moves this value, in inner units. An input is not rounded."""
    if is_input(key):
        return 0.0
    digit = _LAST_DIGIT.get(unit, 10.0 ** -UNITS[unit].decimals)
    if unit == "N/mm2" and (key.topic in ("prestress", "tendon") or key.name in roles.STEEL_STRESSES):
        digit = 1.0
    elif unit == "mm" and key.name in roles.FINE_LENGTHS:
        digit = 0.01
    return digit * size(unit) / 2


def first_estimate(key: Key) -> Key | None:
    """The key of the figure that a calculation by hand gives in place of this one, if there is such."""
    name = roles.FIRST_ESTIMATES.get(key.role)
    return key.parent.child(name) if name else None


def is_unsafe(key: Key, *, theirs: float, ours: float) -> bool | None:
    """Whether their figure errs on the unsafe side of ours. None where neither side is the safe one."""
    side = roles.RESULTS.get(key.role) or roles.TERMS.get(key.role)
    if side is None:
        return None
    return {"higher": theirs > ours, "lower": theirs < ours, "smaller": abs(theirs) < abs(ours)}[side]
