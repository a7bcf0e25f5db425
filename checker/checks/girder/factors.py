"""The factors that a basis puts on materials and resistances."""

from checker.checks.run import Run
from checker.sheet.expr import Operand


def material_factors(run: Run) -> tuple[Operand, Operand]:
    required = run.source.basis.form == "material-factor"
    concrete, steel = (
        run.entry(name) if required or run.has(name) else 1 for name in ("concrete_factor", "steel_factor")
    )
    return concrete, steel


def reduction(run: Run, resistance: str) -> Operand:
    """ξ1 ξ2 Φ. A partial-factor basis must give all three; another may give any."""
    factor: Operand = 1
    for name in (f"{resistance}_{letter}" for letter in ("xi1", "xi2", "phi")):
        if run.has(name) or run.source.basis.form == "partial-factor":
            factor = factor * run.entry(name)
    return factor
