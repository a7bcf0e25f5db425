"""Root finding and quadrature for many sections at once.

SciPy's elementwise root finder costs more to import and to call than a whole girder takes to check.
"""

from collections.abc import Callable
from typing import Any

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def find_root(function: Callable[[Any], Any], low: Any, high: Any, tolerance: float = 1e-13) -> Any:
    """Where `function` changes sign between `low` and `high`, by Chandrupatla's method; NaN where it does not.

    `tolerance` is a share of the bracket. A jump across zero counts as a root, so check the residual.
    """
    with np.errstate(all="ignore"):
        a, b = np.broadcast_arrays(np.asarray(low, dtype=float), np.asarray(high, dtype=float))
        fa, fb = function(a), function(b)
        valid = np.sign(fa) * np.sign(fb) <= 0
        least = tolerance * abs(b - a)
        share: Any = 0.5
        done = ~valid | (fa == 0) | (fb == 0)
        for _ in range(200):
            if done.all():
                break
            x = np.where(done, a, a + share * (b - a))
            fx = function(x)
            valid &= np.isfinite(fx) | done
            same = np.sign(fx) == np.sign(fa)
            c, fc = np.where(same, a, b), np.where(same, fa, fb)
            b, fb = np.where(same | done, b, a), np.where(same | done, fb, fa)
            a, fa = x, np.where(done, fa, fx)
            margin = least / abs(b - a)
            done = done | ~valid | (fa == 0) | ~(margin < 0.5)
            xi, phi = (a - b) / (c - b), (fa - fb) / (fc - fb)
            quadratic = fa / (fb - fa) * fc / (fb - fc) + (c - a) / (b - a) * fa / (fc - fa) * fb / (fc - fb)
            share = np.where((phi**2 < xi) & ((1 - phi) ** 2 < 1 - xi), quadratic, 0.5)
            share = np.minimum(np.maximum(share, margin), 1 - margin)
        return np.where(valid & done, np.where(abs(fa) <= abs(fb), a, b), np.nan)[()]


_NODES = 0.5 + np.sqrt(0.15) * np.array([-1.0, 0.0, 1.0])
_WEIGHTS = np.array([5.0, 8.0, 5.0]) / 18


def gauss_points(edges: Array) -> tuple[Array, Array]:
    """Points and weights of the three-point Gauss rule, a row for each panel between `edges`."""
    widths = np.diff(edges)[:, None]
    return edges[:-1, None] + widths * _NODES, widths * _WEIGHTS


def spread(numbers: Any, chosen: Any) -> Array:
    """Numbers found for the `chosen` places alone, put back among all the places with NaN at the others."""
    everywhere = np.full(len(chosen), np.nan)
    everywhere[chosen] = numbers
    return everywhere
