"""Miyazaki's estimates of the steel of each class, for this girder. No verdict rests on them."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.pc_class import estimate as formulas
from checker.checks.girder.pc_class.estimate import miyazaki
from checker.sheet.expr import maximum
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class Indices(NamedTuple):
    """Where the girder as drawn stands on Miyazaki's chart."""

    p: Value
    r: Value
    live_share: Value


@dataclass(frozen=True, kw_only=True)
class Estimate:
    arm: Value  # z/d of the cracked section
    cracking: Value  # the r that limits the crack width
    p: dict[str, Value]  # by class, as are the next three
    r: dict[str, Value]  # class I has none
    tendon_area: dict[str, Value]
    rebar_area: dict[str, Value]
    drawn: Indices


def estimate_of(analysis: PrestressedAnalysis) -> Estimate:
    """The estimates for sagging, at the places of one pass."""
    needs, data, scope = analysis.pc_class.sagging, analysis.pc_class.materials, analysis.member.along.scope("pc_class")
    failure, increase = needs.failure, data.class_iii.increase
    scopes = {name: scope.child("estimate").child(name, say(f"pc_class.class_{name}")) for name in ("I", "II", "III")}
    arm = formulas.cracked_arm(data.kern, increase, data.class_iii.uncracked, data.yield_strength)
    arm = scope.child("estimate").formula("arm", "ζ_III", arm, "", miyazaki("5.8"))
    p = _tendon_indices(analysis, scopes)
    cracking = formulas.cracking_rebar(p["III"], arm, increase, data.tensile_strength, data.yield_strength)
    cracking = scopes["III"].formula("cracking", "r_w", cracking, "", miyazaki("5.11"))
    for_tension = formulas.class_ii_rebar(data.yield_strength, data.rebar_stress, rectangle=data.rectangle)
    r = {
        "II": scopes["II"].formula("r", "r_II", for_tension, "", miyazaki("4.5–4.7")),
        "III": scopes["III"].formula("r", "r_III", maximum(cracking, failure.amount - p["III"], 0), ""),
    }
    tendon_area, rebar_area = {}, {}
    for name, own in scopes.items():
        tendons = p[name] * failure.unit_force / data.tensile_strength
        rebars = r[name] * failure.unit_force / data.yield_strength if name in r else 0
        tendon_area[name] = own.formula("tendon_area", f"A_p,{name}", tendons, "mm2", key="estimated_tendon")
        rebar_area[name] = own.formula("rebar_area", f"A_s,{name}", rebars, "mm2", key="estimated_rebar")
    drawn = Indices(
        p=scope.formula("p", "p", needs.provided.tendon_force / failure.unit_force, ""),
        r=scope.formula("r", "r", needs.provided.rebar_force / failure.unit_force, ""),
        live_share=scope.formula("live_share", "q", needs.moments.live / needs.whole, ""),
    )
    return Estimate(arm=arm, cracking=cracking, p=p, r=r, tendon_area=tendon_area, rebar_area=rebar_area, drawn=drawn)


def _tendon_indices(analysis: PrestressedAnalysis, scopes: dict[str, Scope]) -> dict[str, Value]:
    """The p of each class. Those of classes II and III are shares of that of class I."""
    needs, data = analysis.pc_class.sagging, analysis.pc_class.materials
    full = scopes["I"].formula("p", "p_I", formulas.class_i(data.kern), "", miyazaki("3.3"))
    after_transfer = needs.whole - analysis.member.forces.moment["self_weight"]
    second = formulas.class_ii(full, after_transfer, needs.whole, rectangle=data.rectangle)
    third = formulas.class_iii(
        full,
        alpha=data.class_iii.alpha,
        permanent=needs.moments.permanent,
        beta=data.class_iii.beta,
        live=needs.moments.live,
        whole=needs.whole,
    )
    return {
        "I": full,
        "II": scopes["II"].formula("p", "p_II", second, "", miyazaki("4.4")),
        "III": scopes["III"].formula("p", "p_III", third, "", miyazaki("5.1, 5.3")),
    }
