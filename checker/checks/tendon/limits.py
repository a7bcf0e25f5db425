"""The limits on a tendon's stress, and its relaxation."""

from typing import Literal

import numpy as np

from checker.checks.common.run import Run, given_if
from checker.checks.tendon.laid import Laid
from checker.project.tendon import Steel
from checker.sheet.digits import as_typed, with_unit
from checker.sheet.expr import minimum
from checker.sheet.value import Value
from checker.wording import say

State = Literal["jacking", "transfer", "service"]

_SYMBOLS: dict[State, str] = {"jacking": "σ_pja", "transfer": "σ_pta", "service": "σ_pa"}
_ENTERED_SYMBOLS: dict[State, str] = {"jacking": "σ′_pja", "transfer": "σ′_pta", "service": "σ′_pa"}
_ROUNDED_UP = 1.005  # a limit worked from a rounded strength is still the basis's


def stress_limit(run: Run, tendon: Laid, state: State) -> Value:
    """The tendon's own limit, or else the basis's min(k σ_pu, k′ σ_py), which is for steel only."""
    name, symbol = f"{state}_limit", _SYMBOLS[state]
    own = getattr(tendon.spec.limits, state)
    if own is not None:
        _doubt_if_looser(run, tendon, state, own)
        return _own_limit(tendon, state, own)
    if tendon.spec.steel.material == "cfrp":
        return given_if(tendon.scope, name, symbol, None, "N/mm2", f"tendons[{tendon.index + 1}].limits.{state}")
    by_tensile = run.edition.entry(f"tendon_{state}_tensile") * tendon.steel.tensile_strength
    by_yield = run.edition.entry(f"tendon_{state}_yield") * tendon.steel.yield_strength
    return tendon.scope.formula(name, symbol, minimum(by_tensile, by_yield), "N/mm2")


def relaxation_entry(steel: Steel) -> str:
    """The entry of the basis that has the relaxation of this steel."""
    if steel.material == "bar":
        return "relaxation_bar"
    return "relaxation_low" if (steel.grade or "").endswith("L") else "relaxation_strand"


def _doubt_if_looser(run: Run, tendon: Laid, state: State, own: float) -> None:
    """Doubts a tendon's own limit that is above the basis's."""
    steel, entries = tendon.steel, run.source.basis.entries
    strengths = {f"tendon_{state}_tensile": steel.tensile_strength, f"tendon_{state}_yield": steel.yield_strength}
    limits = [entries[key].at(None) * float(strength) for key, strength in strengths.items() if key in entries]
    theirs = min((limit for limit in limits if np.isfinite(limit)), default=np.inf)
    if own > _ROUNDED_UP * theirs:
        reason = say("doubt.looser", key=f"limits.{state}", own=as_typed(own), theirs=with_unit(theirs, "N/mm2"))
        run.sheet.doubt(f"tendons.{tendon.spec.id}.limits.{state}", reason)


def _own_limit(tendon: Laid, state: State, own: float) -> Value:
    """A tendon's own limit never counts for more than the strength of its steel."""
    scope, name, strength = tendon.scope, f"{state}_limit", tendon.steel.tensile_strength
    if own > float(strength):
        entered = scope.given(f"{name}_entered", _ENTERED_SYMBOLS[state], own, "N/mm2", key=name)
        return scope.formula(name, _SYMBOLS[state], minimum(entered, strength), "N/mm2")
    return scope.given(name, _SYMBOLS[state], own, "N/mm2")
