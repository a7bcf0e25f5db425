"""The prestress of a straight tendon across the bridge, in the slab or in a cross beam.

Such tendons are stressed from alternate ends, so one stress serves the whole length. The steps are `after_set`,
`initial` and `effective`. Between them the member works out the stress σ_c that the step before gives its concrete.
"""

from dataclasses import dataclass, replace

from checker.checks.common.run import Run
from checker.checks.section.materials import TendonData
from checker.checks.tendon.laid import Laid, jacked, wobble_of
from checker.checks.tendon.limits import relaxation_entry, stress_limit
from checker.mechanics.profile import from_segments
from checker.project.slab import TransverseCable
from checker.project.tendon import FrictionCoefficients, Tendon
from checker.reading.problems import KeyPath
from checker.sheet.expr import PI, exp
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, say

_AGE_AT_STRESSING = 4.0  # days: the youngest in the basis's tables, and so the most creep and shrinkage


@dataclass(frozen=True, kw_only=True)
class Cable:
    """One tendon."""

    data: TendonData  # as the rules of a section take it
    length: Value
    wobble: Value
    anchor_set: Value
    creep: Value
    shrinkage: Value

    @property
    def laid(self) -> Laid:
        return self.data.state

    @property
    def area(self) -> Value:
        return self.laid.steel.area

    @property
    def modulus(self) -> Value:
        return self.laid.steel.modulus


@dataclass(frozen=True, kw_only=True)
class Effective:
    """The stress after all losses, with the losses."""

    by_creep: Value  # and shrinkage
    by_relaxation: Value
    stress: Value


def cable_of(run: Run, scope: Scope, spec: TransverseCable, *, path: KeyPath, length: Value) -> Cable:
    """Returns the tendon's inputs as values of `scope`, with the basis's defaults. `spec` must lack no key."""
    assert spec.steel and spec.jacking and spec.duct and spec.anchor_set is not None
    of_tendon, own = replace(scope, catalogue="tendon"), replace(scope, catalogue="transverse")
    tendon = Tendon.model_construct(
        id="T", steel=spec.steel, jacking=spec.jacking, friction=spec.friction or FrictionCoefficients.model_construct()
    )
    laid = jacked(run, of_tendon, tendon, index=0, path=path, profile=from_segments([(float(length), 0.0)]))
    duct = own.given("duct", "φ_d", spec.duct, "mm")
    relaxation = run.setting(
        own, "relaxation", spec.steel.relaxation, relaxation_entry(spec.steel), (*path, "steel", "relaxation")
    )
    age = None
    if spec.creep is None or spec.shrinkage is None:
        age = own.given("age", "t_0", _AGE_AT_STRESSING, "day", say("conditions.default"))
    return Cable(
        data=TendonData(
            state=laid,
            count=own.scratch().given("count", "n_i", 1, ""),
            area=laid.steel.area,
            duct=duct,
            duct_area=own.formula("duct_area", "A_h", PI * duct**2 / 4, "mm2"),
            relaxation=relaxation,
            service_limit=stress_limit(run, laid, "service"),
        ),
        length=length,
        wobble=wobble_of(run, laid, path),
        anchor_set=of_tendon.given("anchor_set", "Δl", spec.anchor_set, "mm"),
        creep=run.setting(own, "creep", spec.creep, "creep_high_early", (*path, "creep"), by=age, symbol="φ"),
        shrinkage=run.setting(own, "shrinkage", spec.shrinkage, "shrinkage", (*path, "shrinkage"), by=age),
    )


def modular_ratio(scope: Scope, cable: Cable, *, concrete_modulus: Value) -> Value:
    """n = E_p / E_c."""
    return _own(scope).formula("modular_ratio", "n", cable.modulus / concrete_modulus, "")


def after_set(run: Run, scope: Scope, cable: Cable) -> Value:
    """σ_ps = σ_pj (1 − e^(−λL)) / (λL) − E_p Δl / L: the mean along the tendon."""
    jacking, exponent = cable.laid.stress, cable.wobble * cable.length
    mean = jacking if exponent.number == 0 else jacking * (1 - exp(-exponent)) / exponent
    stress = mean - cable.modulus * cable.anchor_set / cable.length
    return _own(scope).formula("after_set", "σ_ps", stress, "N/mm2", run.edition.use.formula("transverse_prestress"))


def initial(scope: Scope, *, after_set: Value, ratio: Value, concrete_stress: Value) -> Value:
    """σ_pt = σ_ps − n σ_c / 2, where σ_c is under the stress after set."""
    return _own(scope).formula("initial", "σ_pt", after_set - ratio * concrete_stress / 2, "N/mm2")


def effective(scope: Scope, cable: Cable, *, initial: Value, ratio: Value, concrete_stress: Value) -> Effective:
    """σ_pe = σ_pt − (n φ σ_c + E_p ε_s) / (1 + n (σ_c / σ_pt)(1 + φ/2)) − γ σ_pt, where σ_c is under σ_pt."""
    scope = _own(scope)
    free = ratio * cable.creep * concrete_stress + cable.modulus * cable.shrinkage
    restraint = 1 + ratio * (concrete_stress / initial) * (1 + cable.creep / 2)
    by_creep = scope.formula("creep_loss", "Δσ_pφ", free / restraint, "N/mm2")
    by_relaxation = scope.formula("relaxation_loss", "Δσ_pγ", cable.data.relaxation * initial, "N/mm2")
    stress = scope.formula("effective", "σ_pe", initial - by_creep - by_relaxation, "N/mm2")
    return Effective(by_creep=by_creep, by_relaxation=by_relaxation, stress=stress)


def stress_checks(
    run: Run, cable: Cable, *, after_set: Value, effective: Value, item: str, where: Words | None = None
) -> list[Check]:
    """The stresses at the jack, after set and after all losses, against their limits. Each has the id of its stress."""
    compared = {
        "jacking": (cable.laid.stress, stress_limit(run, cable.laid, "jacking")),
        "after_set": (after_set, stress_limit(run, cable.laid, "transfer")),
        "effective": (effective, cable.data.service_limit),
    }
    return [
        Check(stress.key.local, say(f"transverse.check_{name}"), stress, "<=", limit, where=where, items=(item,))
        for name, (stress, limit) in compared.items()
    ]


def _own(scope: Scope) -> Scope:
    return replace(scope, catalogue="transverse")
