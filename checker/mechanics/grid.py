"""A plane grid of parallel girders and cross beams, on bearings that hold only the deflection.

Each node has a deflection, downward, and its slopes along and across the bridge. Between nodes a girder is one
element, whose flexibility is integrated over its varying stiffness, so the answers do not depend on a mesh.
"""

from dataclasses import dataclass
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np
from scipy import sparse
from scipy.sparse.linalg import splu

from checker.mechanics.continuous import span_at
from checker.mechanics.numerics import Array, gauss_points

_RESIDUAL = 1e-6  # of the greatest load: a solution that leaves more out of balance is none


class Tie(NamedTuple):
    """A cross beam through one node of every girder."""

    node: int
    bending: float  # EI
    torsion: float  # GJ


class GirderForces(NamedTuple):
    """The forces under a downward unit load. The last two axes are the girder and the edge that it stands on."""

    moments: Array  # sagging, at the start and the end of each element
    torques: Array  # of each element
    handed: Array  # the downward force of each cross beam on the girder


class TieForces(NamedTuple):
    """As `GirderForces`, for the bays of one cross beam."""

    moments: Array
    shears: Array
    torques: Array


class _Elements(NamedTuple):
    """The elements of the girders, with a row for each girder."""

    stiffness: Array  # of each element, against its two end rotations and its twist
    turns: Array  # of the two ends of the element under a unit load at each edge, if they are free to turn


class _Equations(NamedTuple):
    free: Any  # whether each movement is an unknown
    scales: Array  # of the unknowns, for a unit diagonal
    matrix: Any  # so scaled
    factors: Any  # None if it is singular


@dataclass(frozen=True, eq=False)
class Grid:
    """Every x is the girder's own. Stiffnesses have a row a girder, over the Gauss points between `edges`."""

    z: Array
    skew: float  # between the girders and the cross beams
    nodes: Array
    bearings: Any  # the indices of the nodes that are held
    ties: tuple[Tie, ...]
    edges: Array  # where a load may stand; the nodes are among them
    bending: Array  # EI
    torsion: Array  # GJ, which may be zero

    def of_girder(self, girder: int) -> GirderForces:
        count = len(self.nodes) - 1
        own = 3 * count * girder + np.arange(3 * count)
        at_ties = [self._freedom(girder, tie.node) for tie in self.ties]
        first = 3 * count * len(self.z)
        handed = -(self._strains[first:].T @ self._forces[first:]).tocsr()[at_ties]
        found = self._responses(sparse.vstack([self._forces[own], handed]))
        members = found[: 3 * count].reshape(count, 3, *found.shape[1:])
        members[self._element, :2, girder, np.arange(len(self.edges))] -= self._clamping[girder]
        return GirderForces(moments=members[:, :2], torques=members[:, 2], handed=found[3 * count :])

    def of_tie(self, tie: int) -> TieForces:
        bays = len(self.z) - 1
        first = 3 * ((len(self.nodes) - 1) * len(self.z) + tie * bays)
        found = self._responses(self._forces[first : first + 3 * bays])
        members = found.reshape(bays, 3, *found.shape[1:])
        shears = (members[:, 1] - members[:, 0]) / self._bays[:, None, None]
        return TieForces(moments=members[:, :2], shears=shears, torques=members[:, 2])

    def turns_of_tie(self, tie: int) -> Array:
        """Returns the end moments of a cross beam's bays, under a unit moment that turns one end of one of them.

        The first two axes are the bay and the end that responds. The last two are those that are turned, as in sagging.
        """
        bays = len(self.z) - 1
        first = 3 * ((len(self.nodes) - 1) * len(self.z) + tie * bays)
        ends = (first + 3 * np.arange(bays)[:, None] + np.arange(2)).ravel()
        return np.asarray(self._strains[ends] @ self._movements(self._forces[ends]).T).T.reshape(bays, 2, bays, 2)

    def _freedom(self, girder: Any, node: Any) -> Any:
        """The index of a node's deflection, which its two slopes follow."""
        return 3 * (girder * len(self.nodes) + node)

    @property
    def _bays(self) -> Array:
        """The length of a cross beam from each girder to the next."""
        return np.asarray(np.diff(self.z) / np.sin(self.skew))

    @cached_property
    def _element(self) -> Any:
        """The index of the element that each edge is on, or overhangs."""
        return span_at(self.nodes, self.edges)

    @cached_property
    def _share(self) -> Array:
        """How far along its element each edge is; beyond 0 or 1 on an overhang."""
        return np.asarray((self.edges - self.nodes[self._element]) / np.diff(self.nodes)[self._element])

    @cached_property
    def _girders(self) -> _Elements:
        """The stiffness is the inverse of the flexibility f_ij = ∫ m_i m_j / EI dx, with m the unit end moments."""
        (points, weights), lengths = gauss_points(self.edges), np.diff(self.nodes)
        within, at = span_at(self.nodes, points), np.searchsorted(self.edges, self.nodes)
        share = (points - self.nodes[within]) / lengths[within]
        units = np.stack([1 - share, share], axis=-1)

        def running(parts: Array) -> Array:
            return np.concatenate([np.zeros_like(parts[:, :1]), np.cumsum(parts, axis=1)], axis=1)

        flexible = weights / self.bending.reshape(-1, *points.shape)
        sums = running(np.einsum("gpq,pqi,pqj->gpij", flexible, units, units))
        (first, both), (_, second) = np.moveaxis(np.diff(sums[:, at], axis=1), (2, 3), (0, 1))
        stiffness = np.zeros((len(self.z), len(lengths), 3, 3))
        inverse = np.array([[second, -both], [-both, first]]) / (first * second - both**2)
        stiffness[..., :2, :2] = np.moveaxis(inverse, (0, 1), (2, 3))
        if (resists := self.torsion.any(axis=1)).any():
            twists = running((weights / self.torsion[resists].reshape(-1, *points.shape)).sum(axis=2))
            stiffness[resists, :, 2, 2] = 1 / np.diff(twists[:, at], axis=1)
        element, along = self._element, self._share[:, None]
        before, after = (sums - sums[:, at[element]])[..., 1], (sums[:, at[element + 1]] - sums)[..., 0]
        turns = lengths[element, None] * ((1 - along) * before + along * after)
        return _Elements(stiffness, turns=np.where((along >= 0) & (along <= 1), turns, 0))

    @cached_property
    def _clamping(self) -> Array:
        """The hogging end moments of an element with clamped ends, under a unit load at each edge."""
        stiffness, turns = self._girders
        return np.asarray(np.einsum("gmij,gmj->gmi", stiffness[:, self._element, :2, :2], turns))

    @cached_property
    def _strains(self) -> Any:
        """From the nodes' movements to each member's two end rotations against its chord, and its twist."""
        girders, elements = np.divmod(np.arange(len(self.z) * (len(self.nodes) - 1)), len(self.nodes) - 1)
        ties, bays = np.divmod(np.arange(len(self.ties) * (len(self.z) - 1)), len(self.z) - 1)
        tied = np.array([tie.node for tie in self.ties])[ties]
        starts = np.concatenate([self._freedom(girders, elements), self._freedom(bays, tied)])
        ends = np.concatenate([self._freedom(girders, elements + 1), self._freedom(bays + 1, tied)])
        chord = 1 / np.concatenate([np.diff(self.nodes)[elements], self._bays[bays]])
        angle = np.concatenate([np.zeros(len(girders)), np.full(len(bays), self.skew)])
        cos, sin, none = np.cos(angle).round(15), np.sin(angle), 0 * angle
        entries = np.array(
            [
                [chord, cos, sin, -chord, none, none],
                [-chord, none, none, chord, -cos, -sin],
                [none, sin, -cos, none, -sin, cos],
            ]
        )
        rows = 3 * np.arange(len(chord)) + np.arange(3)[:, None, None]
        columns = np.concatenate([starts + np.arange(3)[:, None], ends + np.arange(3)[:, None]])
        rows, columns = (np.broadcast_to(indices, entries.shape).ravel() for indices in (rows, columns))
        return sparse.csr_array(
            (entries.ravel(), (rows, columns)), shape=(3 * len(chord), self._freedom(len(self.z), 0))
        )

    @cached_property
    def _forces(self) -> Any:
        """From the nodes' movements to each member's end moments and torque."""
        of_ties = [
            np.array(
                [[4 * tie.bending, -2 * tie.bending, 0], [-2 * tie.bending, 4 * tie.bending, 0], [0, 0, tie.torsion]]
            )
            / self._bays[:, None, None]
            for tie in self.ties
        ]
        blocks = np.concatenate([self._girders.stiffness.reshape(-1, 3, 3), *of_ties])
        each = np.arange(len(blocks) + 1)
        return sparse.csr_array(sparse.bsr_array((blocks, each[:-1], each))) @ self._strains

    @cached_property
    def _equations(self) -> _Equations:
        matrix = (self._strains.T @ self._forces).tocsr()
        free = matrix.diagonal() != 0  # nothing holds a girder's twist between cross beams, if it has no torsion
        free[self._freedom(np.arange(len(self.z))[:, None], self.bearings)] = False
        scales = matrix.diagonal()[free] ** -0.5
        scaled = (sparse.diags_array(scales) @ matrix[free][:, free] @ sparse.diags_array(scales)).tocsc()
        try:
            factors = splu(scaled)
        except RuntimeError:
            factors = None
        return _Equations(free=free, scales=scales, matrix=scaled, factors=factors)

    def _movements(self, loads: Any) -> Array:
        """Returns the movements of all nodes under each row of loads; NaN where the equations do not hold."""
        free, scales, matrix, factors = self._equations
        right = loads.toarray().T[free] * scales[:, None]
        solved = factors.solve(right) if factors else np.nan * right
        holds = abs(matrix @ solved - right).max(axis=0) <= _RESIDUAL * abs(right).max(axis=0)
        moves = np.zeros((len(free), right.shape[1]))
        moves[free] = solved * scales[:, None]
        moves[:, ~holds] = np.nan
        return moves.T

    def _responses(self, outputs: Any) -> Array:
        """By reciprocity, each output's influence surface is the grid's shape under that output taken as a load."""
        moves = self._movements(outputs)
        deflections, slopes, _ = moves.reshape(-1, len(self.z), len(self.nodes), 3).transpose(3, 0, 1, 2)
        element, share, lengths = self._element, self._share, np.diff(self.nodes)
        chords = np.diff(deflections) / lengths
        first, second = (slopes[..., :-1] - chords)[..., element], (chords - slopes[..., 1:])[..., element]
        straight = deflections[..., element] + chords[..., element] * lengths[element] * share
        overhung = lengths[element] * (first * np.minimum(share, 0) - second * np.maximum(share - 1, 0))
        return np.asarray(straight + overhung + first * self._clamping[..., 0] + second * self._clamping[..., 1])
