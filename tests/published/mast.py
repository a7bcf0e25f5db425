"""Mast (1989), in PCI's example as quoted by WSDOT's Washington Bridge Foundation Libraries"""

from checker.checks.rules import hanging
from checker.sheet.scope import Ledger, Scope
from tests.published.row import Row

INCH, KIP = 25.4, 4448.2216
KSI = KIP / INCH**2


def hung_bt72(impact=1.0, overhang=9 * 12, top_stress=None):
    """A BT-72, 136 ft long, lifted at its top. Checked at 0.4 L."""
    scope = Scope.start(Ledger(), "handling", keep=False)

    def value(number, unit="mm"):
        return scope.given("length", "x", number, unit)

    length, area, inertia, centroid = 136 * 12, 767, 545_894, 36.6
    weight, x = impact * 0.155 * area / 12**3, 0.4 * length
    moment = weight * length / 2 * (x - overhang) - weight * x**2 / 2
    top = 1232 / area + (moment - 1232 * (centroid - 5)) * (72 - centroid) / inertia
    beam = hanging.HungBeam(
        length=value(length * INCH),
        overhang=value(overhang * INCH),
        modulus=value(4739 * KSI, "N/mm2"),
        lateral_inertia=value(37_634 * INCH**4, "m4"),
        centroid_depth=value((72 - centroid) * INCH),
        above_top=value(0),
        camber=value(2.92 * INCH),
        sweep=value(0.85 * INCH),
        offset=value(0.25 * INCH),
    )
    axis = hanging.roll_axis(scope, beam)
    sideways = hanging.sideways_deflection(scope, beam, axis, weight=value(weight * KIP / INCH, "kN/m"))
    cracking = hanging.cracking(
        scope,
        axis,
        sideways=sideways,
        tensile_strength=value(0.563 * KSI, "N/mm2"),
        stress=value(top * KSI if top_stress is None else top_stress, "N/mm2"),
        moment=value(moment * KIP * INCH, "kN*m"),
        inertia=beam.lateral_inertia,
        width=value(42 * INCH),
    )
    return float(cracking.safety), float(hanging.rollover(scope, axis, sideways=sideways).safety), axis, sideways


def rows():
    return [
        Row("A hung BT-72: the factors against cracking and rollover", "1.844 1.839", hung_bt72()[:2], absolute=0.001),
        Row("The same, with 1.2 times its weight", "1.708 1.593", hung_bt72(1.2)[:2], absolute=0.001),
    ]
