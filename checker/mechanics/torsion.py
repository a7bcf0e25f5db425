"""St Venant's torsion constant of an outline with voids, from Prandtl's stress function.

∇²φ = −2 is solved by finite volumes on a square grid. A link that meets a boundary is cut off there, so the error
falls with the square of the spacing. φ is zero outside, and each void has one unknown level.
"""

from collections.abc import Sequence

import numpy as np

from checker.mechanics.numerics import Array
from checker.mechanics.polygon import crossings, signed_area

_ACROSS = 24  # cells across the mean thickness
_MOST_CELLS = 250_000  # of the bounding box
_OFFSET = 0.4142  # of a cell: keeps the nodes off round dimensions


def _scan(rings: Sequence[Array], along: Array, levels: Array) -> tuple[Array, Array]:
    """For each node, the last ring that encloses it, or −1; and for each link along a row, its length in the solid."""
    inside, solid = np.full((len(levels), len(along)), -1), np.zeros((len(levels), len(along)))
    for row, level in enumerate(levels):
        for number, ring in enumerate(rings):
            cuts = crossings(ring, level)
            inside[row, np.searchsorted(cuts, along) % 2 == 1] = number
            passed = (np.clip(along[:, None], cuts[::2], cuts[1::2]) - cuts[::2]).sum(axis=1)
            solid[row] += -passed if number else passed
    return inside, np.diff(solid)


def torsion_constant(outer: Array, voids: Sequence[Array] = ()) -> float:
    """J in T = G J θ, to about 0.5 %. The rings are corners (z, y)."""
    from scipy.sparse import coo_array
    from scipy.sparse.linalg import spsolve

    rings = [outer, *voids]
    area = abs(signed_area(outer)) - sum(abs(signed_area(void)) for void in voids)
    perimeter = sum(np.hypot(*(ring - np.roll(ring, 1, axis=0)).T).sum() for ring in rings)
    step = max(2 * area / perimeter / _ACROSS, np.sqrt(np.ptp(outer, axis=0).prod() / _MOST_CELLS))
    z, y = (np.arange(own.min() - _OFFSET * step, own.max() + step * 1.01, step) for own in outer.T)
    inside, across = _scan(rings, z, y)
    upright = _scan([ring[:, ::-1] for ring in rings], y, z)[1].T

    # The solid's nodes are numbered first, then the voids, and last all that is outside.
    count = int(np.count_nonzero(inside == 0))
    outside = count + len(voids)
    node = np.where(inside < 0, outside, count + inside - 1).astype(int)
    node[inside == 0] = np.arange(count)
    first = np.concatenate([node[:, :-1].ravel(), node[:-1].ravel()])
    second = np.concatenate([node[:, 1:].ravel(), node[1:].ravel()])
    links = first != second
    first, second = first[links], second[links]
    conductance = step / np.maximum(np.concatenate([across.ravel(), upright.ravel()])[links], 1e-6 * step)
    places = np.concatenate([first, second, first, second]), np.concatenate([first, second, second, first])
    entries = np.concatenate([conductance, conductance, -conductance, -conductance])
    matrix = coo_array((entries, places), shape=(outside + 1, outside + 1)).tocsc()[:-1, :-1]
    areas = step**2 * np.bincount(node.ravel(), minlength=outside + 1)[:-1]
    used = np.flatnonzero(areas)  # a void may be too small to hold a node
    return float(2 * areas[used] @ spsolve(matrix[used][:, used], 2 * areas[used]))
