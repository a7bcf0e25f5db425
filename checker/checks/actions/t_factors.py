"""The factors on the T load, which a bridge and a single girder share."""

from typing import NamedTuple

from checker.checks.common.run import Run
from checker.project.bridge import LiveClass
from checker.sheet.expr import Expr, maximum, minimum
from checker.sheet.scope import Scope
from checker.sheet.value import Value

_OF_IMPACT = ("t_impact_numerator", "t_impact_offset")
_OF_CLASS_B = ("t_load_length", "t_load_base", "t_load_cap")


class TFactor(NamedTuple):
    whole: Value
    working: list[Value]  # which ends with `whole`


def factor_entries(live_class: LiveClass) -> tuple[str, ...]:
    """The entries of the basis that `t_factor` takes."""
    return (*_OF_IMPACT, *_OF_CLASS_B) if live_class == "B" else _OF_IMPACT


def t_factor(run: Run, scope: Scope, *, span: Value, live_class: LiveClass, mark: str = "") -> TFactor:
    """k_T = k_B (1 + i_T), where i_T = L_T1 / (L_T2 + L), and for the B load k_B = L / L_k + k_T0 from 1 to its cap."""
    numerator, offset = (run.edition.entry(name) for name in _OF_IMPACT)
    working = [scope.formula("t_impact", f"i_T{mark}", numerator / (offset + span), "")]
    factor: Expr = 1 + working[0]
    if live_class == "B":
        length, base, cap = (run.edition.entry(name) for name in _OF_CLASS_B)
        working.append(scope.formula("t_factor", f"k_B{mark}", minimum(maximum(span / length + base, 1), cap), ""))
        factor = working[-1] * factor
    whole = scope.formula("t_with_impact", f"k_T{mark}", factor, "")
    return TFactor(whole, [*working, whole])
