"""What an edition's formulas for the strength in shear take, and what they give."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.sheet.expr import Expr, Operand
from checker.sheet.value import Value
from checker.wording import Words


class PrestressShare(NamedTuple):
    """How an edition counts the prestress in what the concrete carries: min(`base` + M_0 / M_d, `cap`)."""

    name: str
    symbol: str
    base: int  # what it is without prestress
    cap: str  # the entry of the basis


@dataclass(frozen=True, kw_only=True)
class ShearSection:
    concrete_strength: Value
    basis_part: tuple[str, Words] | None  # which concrete that is, for the look-ups in the basis
    width: Value
    depth: Value
    steel: Expr  # the area of the steel that gives the depth
    share: Value  # the edition's `PrestressShare`
    stirrups: Operand  # what they carry, before any factor of the edition


class ShearTerms(NamedTuple):
    """The factored terms that add up to the resistance."""

    concrete: Operand
    stirrups: Operand
    prestress: Operand


@dataclass(frozen=True, kw_only=True)
class ShearStrength:
    working: list[Value]  # what leads to `concrete`
    concrete: Value
    stirrups: Value
    terms: ShearTerms
    stirrup_factor: Operand  # the product of all the factors on `ShearSection.stirrups`
    resistance: Value  # to diagonal tension failure
    crushing: Value  # the resistance to web crushing
