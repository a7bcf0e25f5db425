"""The constants of the bond spring: given, from a peak, or fitted."""

import re
from dataclasses import dataclass, replace

import numpy as np

from checker.mechanics.bond import Spring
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


@dataclass(frozen=True, kw_only=True)
class Fit:
    """The measured points that a spring was fitted to, and how far they lie from it."""

    slips: Array
    bonds: Array
    residual_rms: Value
    residual_max: Value
    doubt: Words | None  # if they lie too far


@dataclass(frozen=True, kw_only=True, eq=False)
class Constants:
    """One spring, q = c s / (s^a + b). Its constants are pure numbers, for slip in mm and bond in N/mm."""

    spec: Bond
    number: int  # among the sets of its anchorage, from 1
    a: Value
    b: Value
    c: Value
    pressure: Value | None
    max_slip: Value | None
    peak_slip: Value | None = None  # the bond has a peak only if a > 1
    peak: Value | None = None
    fit: Fit | None = None

    @property
    def doubt(self) -> Words | None:
        return self.fit.doubt if self.fit else None

    @property
    def spring(self) -> Spring:
        return Spring(float(self.a), float(self.b), float(self.c))

    @property
    def is_illustrative(self) -> bool:
        return bool(_ILLUSTRATIVE.search(self.spec.source.both())) or is_placeholder(self.spec.source)

    def bond(self, slip: Expr, subscript: str = "") -> Expr:
        a, b, c = (value.renamed(value.symbol + subscript) for value in (self.a, self.b, self.c))
        return c * slip / (slip**a + b)


def read_constants(scope: Scope, spec: Bond, number: int) -> Constants:
    pressure = scope.given("bond_pressure", "p_t", spec.pressure, "N/mm2") if spec.pressure else None
    max_slip = scope.given("max_slip", "s_max", spec.max_slip, "mm") if spec.max_slip else None
    fit = peak_slip = peak = None
    if spec.a is None:
        (a, b, c), fit = _fitted(scope, spec)
        if max_slip is None:
            greatest = fit.slips.max(initial=0)
            max_slip = scope.found("max_slip", "s_max", greatest, "mm", say("anchorage.greatest_measured"))
    elif spec.peak and spec.peak_slip:
        a, peak_slip = scope.given("a", "a", spec.a, ""), scope.given("peak_slip", "s_peak", spec.peak_slip, "mm")
        peak = scope.given("peak", "q_max", spec.peak, "N/mm")
        b = scope.formula("b", "b", (a - 1) * peak_slip**a, "")
        c = scope.formula("c", "c", peak * (peak_slip**a + b) / peak_slip, "")
    else:
        a, b, c = (scope.given(name, name, getattr(spec, name), "") for name in "abc")
    constants = Constants(
        spec=spec,
        number=number,
        a=a,
        b=b,
        c=c,
        pressure=pressure,
        max_slip=max_slip,
        peak_slip=peak_slip,
        peak=peak,
        fit=fit,
    )
    return _with_peak(scope, constants) if peak is None and float(a) > 1 else constants


def _with_peak(scope: Scope, constants: Constants) -> Constants:
    """s_peak = (b / (a − 1))^(1/a), and the bond at that slip."""
    slip = scope.formula("peak_slip", "s_peak", (constants.b / (constants.a - 1)) ** (1 / constants.a), "mm")
    peak = scope.formula("peak", "q_max", constants.bond(slip), "N/mm", harada(6))
    return replace(constants, peak_slip=slip, peak=peak)


def _fitted(scope: Scope, spec: Bond) -> tuple[list[Value], Fit]:
    """The constants a, b and c that fit a table of bond against slip, or the readings of strain gauges."""
    if spec.table:
        slips, bonds, file = np.array(spec.table.slips), np.array(spec.table.bonds), spec.table.file
    else:
        assert spec.gauges
        (slips, bonds), file = _reduced(scope, spec.gauges), spec.gauges.file.file
    spring, how = fit_spring(slips, bonds), say("anchorage.fitted", file=file, count=len(slips))
    constants = [scope.found(name, name, number, "", how) for name, number in zip("abc", spring, strict=True)]
    residuals = bonds - spring.bond(slips) if len(slips) else np.array([np.nan])
    spread = scope.found("residual_rms", "e_rms", np.sqrt(np.mean(residuals**2)), "N/mm", how, constants)
    worst = scope.found("residual_max", "e_max", abs(residuals).max(), "N/mm", how, constants)
    is_poor = float(spread) > _POOR_FIT * bonds.max(initial=0)
    doubt = say("anchorage.poor_fit", file=file, spread=spread.quoted()) if is_poor else None
    return constants, Fit(slips=slips, bonds=bonds, residual_rms=spread, residual_max=worst, doubt=doubt)


def _reduced(owner: Scope, gauges: Gauges) -> tuple[Array, Array]:
    """The slips and the bonds that follow from the strains along a specimen's sleeve."""
    scope, readings = owner.child("specimen", say("anchorage.specimen")), gauges.file
    sleeve_modulus = scope.given("sleeve_modulus", "E_s", gauges.sleeve_modulus, "N/mm2")
    sleeve_area = scope.given("sleeve_area", "A_s", gauges.sleeve_area, "mm2")
    tendon_modulus = scope.given("steel_modulus", "E_p", gauges.steel_modulus, "N/mm2")
    tendon_area = scope.given("steel_area", "A_p", gauges.steel_area, "mm2")
    return points_from_gauges(
        positions=np.array(readings.positions),
        loads=np.array(readings.loads),
        slips=np.array(readings.slips),
        strains=np.array(readings.strains),
        length=float(scope.given("bonded_length", "l", gauges.length, "mm")),
        sleeve_stiffness=float(sleeve_modulus) * float(sleeve_area),
        tendon_stiffness=float(tendon_modulus) * float(tendon_area),
        at_loaded_end=gauges.slip_at == "loaded_end",
    )
