"""The factors that a basis puts on materials, resistances and secondary forces."""

from checker.checks.run import Factors, Run
from checker.sheet.expr import Operand


def by_limit_states(run: Run) -> bool:
    """Whether the basis takes the formulas of `edition/`."""
    return run.source.basis.form == "limit-state"


def material_factors(run: Run) -> tuple[Operand, Operand]:
    required = run.source.basis.form == "material-factor"
    concrete, steel = (
        run.entry(name) if required or run.has(name) else 1 for name in ("concrete_factor", "steel_factor")
    )
    return concrete, steel


def reduction(run: Run, resistance: str) -> Operand:
    """ξ1 ξ2 Φ. A basis of partial factors must give all three; another may give any."""
    factor: Operand = 1
    for name in (f"{resistance}_{letter}" for letter in ("xi1", "xi2", "phi")):
        if run.has(name) or run.source.basis.form in ("partial-factor", "limit-state"):
            factor = factor * run.entry(name)
    return factor


def secondary_factor(run: Run, factors: Factors) -> Operand:
    return run.entry("secondary_factor") if by_limit_states(run) else factors.prestress
