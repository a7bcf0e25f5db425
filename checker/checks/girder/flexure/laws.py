"""The stress-strain law of each kind of steel."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.checks.common.run import Run
from checker.checks.section.parts import RebarLayer, TendonLayer
from checker.sheet.expr import Expr, Operand, pick
from checker.sheet.value import Value


@dataclass(frozen=True)
class Law:
    """Straight lines from the origin through the corners (strain, stress)."""

    corners: Sequence[tuple[Value, Value]]
    slope: Operand  # of the first line
    breaks: bool = False

    def stress(self, strain: Value) -> Expr:
        strains = [float(corner) for corner, _ in self.corners]
        stretch = np.searchsorted(strains, np.nan_to_num(abs(strain.number)))
        used, chosen = np.unique(stretch * np.where(strain.number < 0, -1, 1), return_inverse=True)
        return pick(chosen, [self._line(int(index), strain) for index in used])

    def _line(self, index: int, strain: Expr) -> Expr:
        if index < 0:
            return -self._line(-index, -strain)
        if index == 0:
            return self.slope * strain
        start, low = self.corners[index - 1]
        if index == len(self.corners):
            return low
        end, high = self.corners[index]
        return low + (high - low) * (strain - start) / (end - start)


def steel_law(run: Run, layer: TendonLayer | RebarLayer) -> Law:
    scope = run.sheet.scope("ultimate").child(layer.key, layer.label)
    if isinstance(layer, RebarLayer):
        corner = layer.yield_strength
        return Law([(scope.formula("yield_strain", "ε_sy", corner / layer.modulus, ""), corner)], layer.modulus)
    state = layer.data.state
    if state.spec.steel.curve:
        points = [point for point in state.spec.steel.curve if point[0] > 0]
        corners = [
            (
                state.scope.given(f"curve.{number}.strain", f"ε_p{number}", strain, "", key="curve_strain"),
                state.scope.given(f"curve.{number}.stress", f"σ_p{number}", stress, "N/mm2", key="curve_stress"),
            )
            for number, (strain, stress) in enumerate(points, start=1)
        ]
        return Law(corners, corners[0][1] / corners[0][0], breaks=True)
    if state.spec.steel.material == "bar":
        corner = state.steel.yield_strength
        return Law([(scope.formula("yield_strain", "ε_py", corner / layer.modulus, ""), corner)], layer.modulus)
    first = scope.formula(
        "elastic_limit", "σ_p1", run.edition.entry("strand_elastic_limit") * state.steel.tensile_strength, "N/mm2"
    )
    elastic = scope.formula("elastic_strain", "ε_p1", first / layer.modulus, "")
    second = scope.formula(
        "plateau", "σ_p2", run.edition.entry("strand_plateau") * state.steel.tensile_strength, "N/mm2"
    )
    return Law([(elastic, first), (run.edition.entry("strand_plateau_strain"), second)], layer.modulus)
