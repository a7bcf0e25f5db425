"""The lateral stability of a beam that hangs from two points, after Mast (1989)."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.sheet.expr import lift, maximum, sqrt, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_CRACKED = 2.5  # Mast's: tilted by θ, a cracked beam deflects sideways 1 + 2.5 θ times as far


@dataclass(frozen=True, kw_only=True)
class HungBeam:
    length: Value
    overhang: Value  # beyond each sling
    modulus: Value
    lateral_inertia: Value
    centroid_depth: Value  # below the top
    above_top: Value  # the height at which the slings are free to turn
    camber: Value  # upward
    sweep: Value
    offset: Value  # of the slings from the beam's centre line


class RollAxis(NamedTuple):
    """Where the beam's centre of mass lies from the line through its slings."""

    between: Value  # the length between the slings
    shape_factor: Value
    eccentricity: Value
    height: Value


class Tilt(NamedTuple):
    angle: Value
    safety: Value


def roll_axis(scope: Scope, beam: HungBeam) -> RollAxis:
    """k = (L1/L)² − 1/3, e_i = sweep |k| + offset, and y_r = y_t + above_top − camber k.

    The sweep may be to either side, so it adds to the offset whatever the sign of k.
    """
    mast = say("handling.mast")
    between = scope.formula("between", "L_1", beam.length - 2 * beam.overhang, "m")
    factor = scope.formula("shape_factor", "k_s", (between / beam.length) ** 2 - lift(1) / 3, "", mast)
    size = factor if float(factor) >= 0 else abs(factor)
    height = beam.centroid_depth + beam.above_top - beam.camber * factor
    return RollAxis(
        between=between,
        shape_factor=factor,
        eccentricity=scope.formula("eccentricity", "e_i", beam.sweep * size + beam.offset, "mm", mast),
        height=scope.formula("roll_height", "y_r", height, "mm", mast),
    )


def sideways_deflection(scope: Scope, beam: HungBeam, axis: RollAxis, *, weight: Value, mark: str = "") -> Value:
    """z0 = w (L1⁵/10 − a² L1³ + 3 a⁴ L1 + 6 a⁵/5) / (12 E Iy L), were the whole weight to act sideways."""
    a, between = beam.overhang, axis.between
    lengths = between**5 / 10 - a**2 * between**3 + 3 * a**4 * between + 6 * a**5 / 5
    formula = weight * lengths / (12 * beam.modulus * beam.lateral_inertia * beam.length)
    return scope.formula("sideways", f"z_0{mark}", formula, "mm", say("handling.mast"))


def cracking(
    scope: Scope,
    axis: RollAxis,
    *,
    sideways: Value,
    tensile_strength: Value,
    stress: Value,
    moment: Value,
    inertia: Value,
    width: Value,
    mark: str = "",
) -> Tilt:
    """The tip of a flange cracks at θ = (fr + σ) Iy / (|M| b/2), and FS = y_r θ / (z0 θ + e_i).

    A flange that is cracked already has no tilt to spare. Where there is no moment, neither value has a meaning.
    """
    mast, spare = say("handling.mast"), tensile_strength + stress
    spare = where(spare.number < 0, maximum(spare, 0), spare)
    size = where(moment.number < 0, abs(moment), moment)
    angle = scope.formula("cracking_tilt", f"θ_cr{mark}", 2 * spare * inertia / (size * width), "rad", mast)
    safety = axis.height * angle / (sideways * angle + axis.eccentricity)
    return Tilt(angle, scope.formula("cracking", f"F_cr{mark}", safety, "", mast))


def rollover(scope: Scope, axis: RollAxis, *, sideways: Value) -> Tilt:
    """The cracked beam is safest at θ = √(e_i / (2.5 z0)), where FS = y_r θ / (z0 (1 + 2.5 θ) θ + e_i)."""
    mast = say("handling.mast")
    angle = scope.formula("rollover_tilt", "θ_f", sqrt(axis.eccentricity / (_CRACKED * sideways)), "rad", mast)
    safety = axis.height * angle / (sideways * (1 + _CRACKED * angle) * angle + axis.eccentricity)
    return Tilt(angle, scope.formula("rollover", "F_f", safety, "", mast))
