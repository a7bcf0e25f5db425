"""The secondary forces: what the inner supports add when they restrain prestress, creep or shrinkage."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.checks.life.increments import MARKS, label_of
from checker.checks.section.parts import Section
from checker.checks.structure.frame import Frame, Statics
from checker.checks.structure.restraint import FREE, Restraint, restrain
from checker.sheet.expr import Expr
from checker.sheet.value import Value
from checker.wording import say

_MARKS = {"at_set": "a", "transfer": "t"}  # the later causes go by their increments


class Secondary(NamedTuple):
    restraint: Restraint
    moment: Value
    shear: Value


def secondary(frame: Frame, name: str, section: Section, primary: Value) -> Secondary | None:
    """Of a moment that acts on `section`. One span has none."""
    label = say(f"structure.by_{name}") if name in _MARKS else label_of(frame.along, name)
    mark = _MARKS.get(name) or MARKS[name]
    restraint = restrain(frame, name, label, section.stiffness, primary)
    if restraint is None:
        return None
    moment, shear = (
        frame.along.scope(effect, "structure").formula(f"secondary_{name}", f"{letter}_X{mark}", formula, unit, key=key)
        for effect, letter, formula, unit, key in (
            ("moment", "M", restraint.statics.moment, "kN*m", f"moment_{name}"),
            ("shear", "S", restraint.statics.shear, "kN", "shear_part"),
        )
    )
    return Secondary(restraint, moment, shear)


def with_secondary(primary: Value, added: Secondary | None) -> Expr:
    return primary + added.moment if added else primary


def summed(frame: Frame, parts: Sequence[Secondary]) -> Statics:
    if not parts:
        return FREE
    moments, shears = frame.along.scope("moment", "structure"), frame.along.scope("shear", "structure")
    return Statics(
        moments.formula("secondary", "M_X", sum(part.moment for part in parts), "kN*m", key="secondary_moment"),
        shears.formula("secondary", "S_X", sum(part.shear for part in parts), "kN", key="secondary_shear"),
    )
