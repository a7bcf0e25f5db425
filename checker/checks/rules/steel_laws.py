"""The stress-strain law of each kind of steel."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.editions.edition import Edition
from checker.checks.section.parts import RebarLayer, TendonLayer
from checker.mechanics.ultimate import SteelLaw
from checker.sheet.expr import Expr, Operand, pick
from checker.sheet.scope import Scope
from checker.sheet.value import Value


class Corner(NamedTuple):
    strain: Value
    stress: Value


@dataclass(frozen=True, kw_only=True)
class Law:
    """Straight lines from the origin through the corners, alike in tension and in compression."""

    corners: Sequence[Corner]
    slope: Operand  # of the first line
    breaks: bool = False  # at the last corner. Otherwise the stress stays the same beyond it

    @property
    def in_numbers(self) -> SteelLaw:
        """The same law, for the solver."""
        strains = [float(corner.strain) for corner in self.corners]
        return SteelLaw(strains, [float(corner.stress) for corner in self.corners], self.breaks)

    def stress(self, strain: Value) -> Expr:
        """At each place, by the formula of the line that the strain is on."""
        line = np.searchsorted(self.in_numbers.strains, np.nan_to_num(abs(strain.number)))
        used, chosen = np.unique(np.where(strain.number < 0, -line, line), return_inverse=True)
        return pick(chosen, [self._on_line(int(index), strain) for index in used])

    def _on_line(self, index: int, strain: Expr) -> Expr:
        """σ = σ_1 + (σ_2 − σ_1)(ε − ε_1) / (ε_2 − ε_1). The lines are counted from 0, and negative in compression."""
        if index < 0:
            return -self._on_line(-index, -strain)
        if index == 0:
            return self.slope * strain
        start = self.corners[index - 1]
        if index == len(self.corners):
            return start.stress
        end = self.corners[index]
        return start.stress + (end.stress - start.stress) * (strain - start.strain) / (end.strain - start.strain)


def steel_law(layer: TendonLayer | RebarLayer, edition: Edition) -> Law:
    scope = edition.sheet.scope("ultimate").child(layer.key, layer.label)
    if isinstance(layer, RebarLayer):
        return _elastic_plastic(scope, "ε_sy", yield_strength=layer.yield_strength, modulus=layer.modulus)
    tendon = layer.data.state
    if tendon.spec.steel.curve:
        return _as_entered(tendon.scope, tendon.spec.steel.curve)
    if tendon.spec.steel.material == "bar":
        return _elastic_plastic(scope, "ε_py", yield_strength=tendon.steel.yield_strength, modulus=layer.modulus)
    return _of_strand(scope, edition, tensile_strength=tendon.steel.tensile_strength, modulus=layer.modulus)


def _elastic_plastic(scope: Scope, symbol: str, *, yield_strength: Value, modulus: Value) -> Law:
    """σ = E ε up to ε_y = σ_y / E, and σ_y beyond."""
    strain = scope.formula("yield_strain", symbol, yield_strength / modulus, "")
    return Law(corners=[Corner(strain, yield_strength)], slope=modulus)


def _of_strand(scope: Scope, edition: Edition, *, tensile_strength: Value, modulus: Value) -> Law:
    """σ = E ε up to σ_p1, and then a straight line to the plateau σ_p2. Both are shares of the tensile strength."""
    limit = scope.formula("elastic_limit", "σ_p1", edition.entry("strand_elastic_limit") * tensile_strength, "N/mm2")
    strain = scope.formula("elastic_strain", "ε_p1", limit / modulus, "")
    plateau = scope.formula("plateau", "σ_p2", edition.entry("strand_plateau") * tensile_strength, "N/mm2")
    return Law(corners=[Corner(strain, limit), Corner(edition.entry("strand_plateau_strain"), plateau)], slope=modulus)


def _as_entered(scope: Scope, curve: Sequence[tuple[float, float]]) -> Law:
    """The project's own points, of strain and stress. The tendon breaks at the last."""
    points = [(strain, stress) for strain, stress in curve if strain > 0]
    corners = [
        Corner(
            scope.given(f"curve.{number}.strain", f"ε_p{number}", strain, "", key="curve_strain"),
            scope.given(f"curve.{number}.stress", f"σ_p{number}", stress, "N/mm2", key="curve_stress"),
        )
        for number, (strain, stress) in enumerate(points, start=1)
    ]
    return Law(corners=corners, slope=corners[0].stress / corners[0].strain, breaks=True)
