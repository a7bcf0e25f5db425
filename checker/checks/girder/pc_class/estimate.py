"""Miyazaki's estimate of the least tension steel of each PC class.

Steel is counted as p = Ap σpu / (M/d) and r = As σsy / (M/d). His constants stand in the formulas as he prints them.
"""

from dataclasses import dataclass
from typing import NamedTuple

from checker.sheet.expr import Expr, Operand, sqrt
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

EFFECTIVE_SHARE = 0.525  # of the tensile strength, eq. 3.2
KERN_ARMS = {"rectangle": 0.63, "i": 0.75, "tee": 0.82, "box": 0.82}  # z0/d in sagging, eq. 3.4
UNCRACKED_STEEL_STRESS = 1.47 * 9.80665  # the rebar stress just before cracking, 1.47 kgf/mm²


def miyazaki(number: str) -> Words:
    return say("pc_class.equation", number=number)


def failure_steel(permanent: Operand, live: Operand, whole: Operand) -> Operand:
    """p + r, eqs. 2.3 and 2.4."""
    return 1.1 * (1.4 * permanent + 1.6 * live) / (0.95 * whole)


def class_i(kern: Operand) -> Operand:
    """p, eq. 3.3."""
    return 1 / (EFFECTIVE_SHARE * kern)


def class_ii(full: Operand, later: Operand, whole: Operand, *, rectangle: bool) -> Operand:
    """p, eq. 4.4. `later` is the moment that comes after transfer."""
    return full * (1 - (0.145 if rectangle else 0.155) * later / whole)


def class_ii_rebar(yield_strength: Operand, allowed: Operand, *, rectangle: bool) -> Operand:
    """r, eqs. 4.5 to 4.7."""
    return (1 if rectangle else 0.9) * (0.0595 * yield_strength / allowed)


def class_iii(
    full: Operand, alpha: Operand, permanent: Operand, beta: Operand, live: Operand, whole: Operand
) -> Operand:
    """p, eqs. 5.1 and 5.3."""
    return full * (alpha * permanent + beta * live) / whole


def cracked_arm(kern: Expr, increase: Operand, uncracked: Operand, yield_strength: Operand) -> Expr:
    """zIII/d, on the parabola of eqs. 5.7 to 5.9 through 1.05 z0 just before cracking and 0.95 d at yield."""
    start, end = (0.05 * kern) ** 2, (0.95 - kern) ** 2
    return kern + sqrt(start + (end - start) * (increase - uncracked) / (yield_strength - uncracked))


def cracking_rebar(
    p: Operand, arm: Operand, increase: Operand, tensile_strength: Operand, yield_strength: Operand
) -> Operand:
    """r, from eq. 5.11."""
    return yield_strength / increase * (1 / arm - p * (increase / tensile_strength + EFFECTIVE_SHARE))


class ClassIII(NamedTuple):
    """The figures of class III. They are missing under an edition that has no such class."""

    increase: Value  # the limit on the increase of steel stress
    uncracked: Value  # the rebars' stress just before cracking
    alpha: Value  # the share of the permanent moment under which the edge has no tension
    beta: Value  # and of the live moment


@dataclass(frozen=True, kw_only=True)
class Materials:
    kern: Value  # z0/d
    rectangle: bool
    tensile_strength: Value  # of the tendons
    yield_strength: Value  # of the rebars
    rebar_stress: Value  # allowed in class II
    class_iii: ClassIII


class Failure(NamedTuple):
    """The steel that is needed against failure."""

    unit_force: Value  # M/d
    amount: Value  # p + r
    force: Value


def against_failure(scope: Scope, depth: Value, permanent: Operand, live: Operand, whole: Operand) -> Failure:
    """The moments are positive, and `whole` is NaN where it is not."""
    unit = scope.formula("unit_force", "T_M", whole / depth, "kN")
    amount = scope.formula("failure", "u", failure_steel(permanent, live, whole), "", miyazaki("2.4"))
    return Failure(
        unit_force=unit, amount=amount, force=scope.formula("ultimate_steel_force", "T_u", amount * unit, "kN")
    )
