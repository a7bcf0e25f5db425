"""Bond constants from test data, as in section 4 of Harada et al."""

import numpy as np

from checker.mechanics.bond import Spring
from checker.mechanics.numerics import Array


def fit_spring(slips: Array, bonds: Array) -> Spring:
    """By least squares on q. NaN if the data do not settle the three constants."""
    from scipy.optimize import least_squares

    unknown = Spring(np.nan, np.nan, np.nan)
    if len(slips) < 4 or not bonds.max() > 0:
        return unknown
    peak, peak_slip = bonds.max(), max(slips[bonds.argmax()], 1e-3 * slips.max())

    def spring(guess: Array) -> Spring:
        """From the exponent, and the logarithms of the slip and the bond that scale the curve."""
        a, slip, bond = guess[0], peak_slip * np.exp(guess[1]), peak * np.exp(guess[2])
        return Spring(float(a), float(slip**a), float(2 * bond * slip ** (a - 1)))

    def residuals(guess: Array) -> Array:
        return np.asarray((spring(guess).bond(slips) - bonds) / peak)

    bounds = ([0.05, -12, -12], [10, 12, 12])
    fits = [least_squares(residuals, [a, 0, 0], bounds=bounds, xtol=1e-12, ftol=1e-12) for a in (0.8, 1.5, 3)]
    best = min(fits, key=lambda fit: fit.cost)
    return spring(best.x) if best.success and not best.active_mask.any() else unknown


def points_from_gauges(
    *,
    positions: Array,
    loads: Array,
    slips: Array,
    strains: Array,
    length: float,
    sleeve_stiffness: float,
    tendon_stiffness: float,
    at_loaded_end: bool,
) -> tuple[Array, Array]:
    """Slip and bond midway between neighbouring gauges, at every load step. `strains` has a row for each step.

    The bond is the fall of the sleeve's force; the tendon carries the rest of the load; and the slip is the integral
    of the difference of their strains, from the one that was measured.
    """
    forces = sleeve_stiffness * strains * (-1 if strains.sum() < 0 else 1)  # method II compresses the sleeve
    x = np.concatenate([[0], positions, [length]])
    padded = np.column_stack(
        [forces[:, 0] if positions[0] == 0 else loads, forces, forces[:, -1] * (positions[-1] == length)]
    )
    gradients = (loads[:, None] - padded) / tendon_stiffness - padded / sleeve_stiffness
    steps = np.diff(x) * (gradients[:, :-1] + gradients[:, 1:]) / 2
    gained = np.column_stack([0 * loads, np.cumsum(steps, axis=1)])
    midway = gained[:, :-1] + np.diff(x) * (3 * gradients[:, :-1] + gradients[:, 1:]) / 8
    found = (slips - (gained[:, -1] if at_loaded_end else 0))[:, None] + midway[:, 1:-1]
    bonds = -np.diff(forces) / np.diff(positions)
    return found[found > 0], bonds[found > 0]
