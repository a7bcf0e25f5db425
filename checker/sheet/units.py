"""The units that values are shown in. Inside the package all is in newtons, millimetres and days."""

from typing import NamedTuple

_GRAVITY = 9.80665  # a mass is held as its weight, which is how a file's kg is read


class Unit(NamedTuple):
    power: int  # one of this unit is 10**power inner units
    decimals: int  # the usual number shown
    label: str
    significant: int = 3  # the fewest shown
    factor: float = 1.0  # besides the power. It must cancel in every line, as it does from a density to a mass


UNITS = {
    "": Unit(0, 2, "", significant=4),
    "rad": Unit(0, 5, "rad"),
    "mm": Unit(0, 2, "mm"),
    "m": Unit(3, 3, "m", significant=4),
    "mm2": Unit(0, 1, "mm²"),
    "m2": Unit(6, 4, "m²"),
    "m3": Unit(9, 5, "m³"),
    "m4": Unit(12, 5, "m⁴"),
    "1/m": Unit(-3, 4, "m⁻¹", significant=4),
    "1/m2": Unit(-6, 4, "m⁻²", significant=4),
    "kN": Unit(3, 1, "kN"),
    "1/kN": Unit(-3, 4, "kN⁻¹", significant=4),
    "kN*m": Unit(6, 1, "kN·m"),
    "kN*m/rad": Unit(6, 0, "kN·m/rad"),
    "kN*m2": Unit(9, 0, "kN·m²"),
    "kN/m": Unit(0, 3, "kN/m"),
    "kN/m2": Unit(-3, 2, "kN/m²"),
    "kN/m3": Unit(-6, 2, "kN/m³"),
    "N/mm": Unit(0, 1, "N/mm"),
    "N/mm2": Unit(0, 2, "N/mm²"),
    "kg": Unit(0, 1, "kg", factor=_GRAVITY),
    "kg/m3": Unit(-9, 0, "kg/m³", factor=_GRAVITY),
    "day": Unit(0, 0, "d"),
    "1/day": Unit(0, 5, "d⁻¹"),
    "K": Unit(0, 1, "K"),
    "1/K": Unit(0, 6, "K⁻¹"),
    "mm2/m": Unit(-3, 0, "mm²/m"),
}


def size(unit: str) -> float:
    """One `unit` in inner units."""
    return float(10.0 ** UNITS[unit].power) * UNITS[unit].factor
