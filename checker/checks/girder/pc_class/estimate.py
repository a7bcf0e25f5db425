"""Miyazaki's estimate of the least tension steel of each PC class.

Steel is counted as p = Ap σpu / (M/d) and r = As σsy / (M/d). His constants stand in the formulas as he prints them.
"""

from dataclasses import dataclass
from typing import NamedTuple

from checker.sheet.expr import Expr, Operand, maximum, sqrt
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


@dataclass(frozen=True)
class Materials:
    kern: Value
    rectangle: bool
    tensile_strength: Value
    yield_strength: Value
    rebar_stress: Value
    increase: Value
    uncracked: Value
    alpha: Value
    beta: Value


class Failure(NamedTuple):
    unit_force: Value
    amount: Value
    force: Value


def against_failure(scope: Scope, depth: Value, permanent: Operand, live: Operand, whole: Operand) -> Failure:
    """The moments are positive, and `whole` is NaN where it is not."""
    unit = scope.formula("unit_force", "T_M", whole / depth, "kN")
    amount = scope.formula("failure", "u", failure_steel(permanent, live, whole), "", miyazaki("2.4"))
    return Failure(unit, amount, scope.formula("ultimate_steel_force", "T_u", amount * unit, "kN"))


@dataclass(frozen=True)
class Estimate:
    arm: Value
    cracking: Value
    p: dict[str, Value]  # by class, as are the rest
    r: dict[str, Value]
    tendon_area: dict[str, Value]
    rebar_area: dict[str, Value]


def estimate(scope: Scope, data: Materials, failure: Failure, moments: dict[str, Value], whole: Operand) -> Estimate:
    """`moments` has the `permanent`, `live` and `self_weight` ones."""
    arm = cracked_arm(data.kern, data.increase, data.uncracked, data.yield_strength)
    arm = scope.formula("arm", "ζ_III", arm, "", miyazaki("5.8"))
    scopes = {name: scope.child(name, say(f"pc_class.class_{name}")) for name in ("I", "II", "III")}
    full = scopes["I"].formula("p", "p_I", class_i(data.kern), "", miyazaki("3.3"))
    second = class_ii(full, whole - moments["self_weight"], whole, rectangle=data.rectangle)
    third = class_iii(full, data.alpha, moments["permanent"], data.beta, moments["live"], whole)
    p = {
        "I": full,
        "II": scopes["II"].formula("p", "p_II", second, "", miyazaki("4.4")),
        "III": scopes["III"].formula("p", "p_III", third, "", miyazaki("5.1, 5.3")),
    }
    width = cracking_rebar(p["III"], arm, data.increase, data.tensile_strength, data.yield_strength)
    cracking = scopes["III"].formula("cracking", "r_w", width, "", miyazaki("5.11"))
    added = class_ii_rebar(data.yield_strength, data.rebar_stress, rectangle=data.rectangle)
    r = {
        "II": scopes["II"].formula("r", "r_II", added, "", miyazaki("4.5–4.7")),
        "III": scopes["III"].formula("r", "r_III", maximum(cracking, failure.amount - p["III"], 0), ""),
    }
    tendon_area, rebar_area, unit = {}, {}, failure.unit_force
    for name, own in scopes.items():
        tendons = p[name] * unit / data.tensile_strength
        rebars = r[name] * unit / data.yield_strength if name in r else 0
        tendon_area[name] = own.formula("tendon_area", f"A_p,{name}", tendons, "mm2", key="estimated_tendon")
        rebar_area[name] = own.formula("rebar_area", f"A_s,{name}", rebars, "mm2", key="estimated_rebar")
    return Estimate(arm, cracking, p, r, tendon_area, rebar_area)
