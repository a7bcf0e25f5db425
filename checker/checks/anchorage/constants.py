"""The constants of the bond spring: given, from a peak, or fitted; and the law between two pressures."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from checker.mechanics.bond import BondLaw, Spring
from checker.mechanics.bond_fit import fit_spring, points_from_gauges
from checker.mechanics.numerics import Array
from checker.project.bond import Bond, Gauges
from checker.reading.placeholder import is_placeholder
from checker.sheet.expr import Expr
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_ILLUSTRATIVE = re.compile(
    "illustrat|example|assum|simulat|made.up|dummy|guess|placeholder|untested|no test"
    "|例示|説明用|仮(?!設)|模擬|参考値|想定|暫定",
    re.IGNORECASE,
)
_POOR_FIT = 0.15  # of the greatest bond measured


def harada(number: object) -> Words:
    return say("anchorage.equation", number=number)


@dataclass(eq=False)
class Constants:
    """One spring. Its constants are pure numbers, for slip in mm and bond in N/mm."""

    spec: Bond
    scope: Scope
    a: Value
    b: Value
    c: Value
    pressure: Value | None
    max_slip: Value | None
    working: list[Value] = field(default_factory=list)
    points: tuple[Array, Array] | None = None
    doubt: Words | None = None

    @property
    def spring(self) -> Spring:
        return Spring(float(self.a), float(self.b), float(self.c))

    @property
    def is_illustrative(self) -> bool:
        return bool(_ILLUSTRATIVE.search(self.spec.source.both())) or is_placeholder(self.spec.source)

    def named(self, name: str) -> Value | None:
        return self.scope.ledger.values.get(str(self.scope.key.child(name)))

    def bond(self, slip: Expr, subscript: str = "") -> Expr:
        a, b, c = (value.renamed(value.symbol + subscript) for value in (self.a, self.b, self.c))
        return c * slip / (slip**a + b)


def read_constants(scope: Scope, spec: Bond) -> Constants:
    pressure = scope.given("bond_pressure", "p_t", spec.pressure, "N/mm2") if spec.pressure else None
    max_slip = scope.given("max_slip", "s_max", spec.max_slip, "mm") if spec.max_slip else None
    if spec.a is None:
        constants = _fitted(scope, spec, pressure, max_slip)
    elif spec.peak and spec.peak_slip:
        a, slip = scope.given("a", "a", spec.a, ""), scope.given("peak_slip", "s_peak", spec.peak_slip, "mm")
        b = scope.formula("b", "b", (a - 1) * slip**a, "")
        c = scope.formula("c", "c", scope.given("peak", "q_max", spec.peak, "N/mm") * (slip**a + b) / slip, "")
        return Constants(spec, scope, a, b, c, pressure, max_slip, [b, c])
    else:
        a, b, c = (scope.given(name, name, getattr(spec, name), "") for name in "abc")
        constants = Constants(spec, scope, a, b, c, pressure, max_slip)
    if float(constants.a) > 1:
        slip = scope.formula("peak_slip", "s_peak", (constants.b / (constants.a - 1)) ** (1 / constants.a), "mm")
        constants.working += [slip, scope.formula("peak", "q_max", constants.bond(slip), "N/mm", harada(6))]
    return constants


def _fitted(scope: Scope, spec: Bond, pressure: Value | None, max_slip: Value | None) -> Constants:
    if spec.table:
        slips, bonds, file = np.array(spec.table.slips), np.array(spec.table.bonds), spec.table.file
    else:
        assert spec.gauges
        (slips, bonds), file = _reduced(scope, spec.gauges), spec.gauges.file.file
    spring, how = fit_spring(slips, bonds), say("anchorage.fitted", file=file, count=len(slips))
    a, b, c = (scope.found(name, name, number, "", how) for name, number in zip("abc", spring, strict=True))
    residuals = bonds - spring.bond(slips) if len(slips) else np.array([np.nan])
    spread = scope.found("residual_rms", "e_rms", np.sqrt(np.mean(residuals**2)), "N/mm", how, (a, b, c))
    worst = scope.found("residual_max", "e_max", abs(residuals).max(), "N/mm", how, (a, b, c))
    poor = float(spread) > _POOR_FIT * bonds.max(initial=0)
    doubt = say("anchorage.poor_fit", file=file, spread=spread.quoted()) if poor else None
    working = [a, b, c, spread, worst]
    if max_slip is None:
        max_slip = scope.found("max_slip", "s_max", slips.max(initial=0), "mm", say("anchorage.greatest_measured"))
        working.append(max_slip)
    return Constants(spec, scope, a, b, c, pressure, max_slip, working, (slips, bonds), doubt)


def _reduced(owner: Scope, gauges: Gauges) -> tuple[Array, Array]:
    scope, readings = owner.child("specimen", say("anchorage.specimen")), gauges.file
    sleeve = scope.given("sleeve_modulus", "E_s", gauges.sleeve_modulus, "N/mm2") * scope.given(
        "sleeve_area", "A_s", gauges.sleeve_area, "mm2"
    )
    tendon = scope.given("steel_modulus", "E_p", gauges.steel_modulus, "N/mm2") * scope.given(
        "steel_area", "A_p", gauges.steel_area, "mm2"
    )
    return points_from_gauges(
        positions=np.array(readings.positions),
        loads=np.array(readings.loads),
        slips=np.array(readings.slips),
        strains=np.array(readings.strains),
        length=float(scope.given("bonded_length", "l", gauges.length, "mm")),
        sleeve_stiffness=float(sleeve.number),
        tendon_stiffness=float(tendon.number),
        at_loaded_end=gauges.slip_at == "loaded_end",
    )


def shares(sets: Sequence[Constants], pressure: float | None) -> list[tuple[float, Constants]]:
    """The one set at this pressure, or the two on either side with their shares of q. Never beyond them."""
    if len(sets) == 1 or pressure is None:
        return [(1.0, sets[0])]
    tested = [float(constants.pressure or 0) for constants in sets]
    weights = [float(np.interp(pressure, tested, row, left=np.nan, right=np.nan)) for row in np.eye(len(sets))]
    return [(weight, constants) for weight, constants in zip(weights, sets, strict=True) if weight != 0]


def bond_law(chosen: Sequence[tuple[float, Constants]]) -> BondLaw:
    reach = min((float(constants.max_slip) for _, constants in chosen if constants.max_slip), default=np.inf)
    return BondLaw([(weight, constants.spring) for weight, constants in chosen], reach)
