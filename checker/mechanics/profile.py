"""The line of a tendon: its true length, the angle it has turned, its level and its slope."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.mechanics.numerics import Array, gauss_points
from checker.mechanics.outline import blend

_PARABOLA_PIECES = 128
_FILLET_PIECES = 24
_SMOOTH = 1e-9  # a lesser change of gradient at a joint is no kink


class FilletOverlapError(ValueError):
    """The fillet at the point `index` does not fit between its neighbours."""

    def __init__(self, index: int) -> None:
        super().__init__(index)
        self.index = index


@dataclass(frozen=True, eq=False)
class Profile:
    """Nodes close enough for the angle to be linear in length between them. A kink is two nodes at one place."""

    x: Array
    s: Array  # length from the left end
    angle: Array  # turned since the left end
    breaks: tuple[int, ...]  # the nodes where one stretch ends and the next begins, and the two ends
    y: Array | None = None  # None for a profile that is only lengths and angles
    gradient: Array | None = None

    @property
    def length(self) -> float:
        return float(self.s[-1])

    def length_at(self, x: Array) -> Array:
        return blend(self.x, self.s[:, None], x)[:, 0]

    def angle_at(self, x: Array) -> Array:
        return blend(self.x, self.angle[:, None], x)[:, 0]

    def covers(self, x: Array) -> Any:
        return (x >= self.x[0] - 1e-6) & (x <= self.x[-1] + 1e-6)

    def level_and_slope(self, x: Array) -> tuple[Array, Array]:
        """The level, and the slope in radians, positive where the tendon rises to the right."""
        assert self.y is not None and self.gradient is not None
        x = np.clip(x, self.x[0], self.x[-1])
        gradient = blend(self.x, self.gradient[:, None], x)[:, 0]
        node = np.clip(np.searchsorted(self.x, x, side="right") - 1, 0, len(self.x) - 1)
        return self.y[node] + (x - self.x[node]) * (self.gradient[node] + gradient) / 2, np.arctan(gradient)


def from_segments(segments: Sequence[tuple[float, float]]) -> Profile:
    """From the length and angle of each segment."""
    s, angle = np.cumsum([(0.0, 0.0), *segments], axis=0).T
    return Profile(s, s, angle, tuple(range(len(s))))


def from_parabola(*, length: float, ends: float, middle: float) -> Profile:
    return from_parabolas([(0, ends), (length / 2, middle), (length, ends)])


def from_parabolas(points: Sequence[tuple[float, float]]) -> Profile:
    """Through points (x, y) taken three at a time, each parabola starting where the last ended."""
    pieces = _PARABOLA_PIECES if len(points) == 3 else _FILLET_PIECES
    nodes, breaks = np.zeros((0, 4)), [0]  # x, y, gradient, and the length from the node before
    for (x0, y0), (x1, y1), (x2, y2) in zip(points[:-2:2], points[1::2], points[2::2], strict=True):
        chord = (y1 - y0) / (x1 - x0)
        bend = ((y2 - y1) / (x2 - x1) - chord) / (x2 - x0)
        x = np.linspace(x0, x2, pieces + 1)
        within, weights = gauss_points(x)
        lengths = np.sum(weights * np.hypot(1, chord + bend * (2 * within - x0 - x1)), axis=1)
        y, gradient = y1 + (x - x1) * (chord + bend * (x - x0)), chord + bend * (2 * x - x0 - x1)
        own = np.column_stack([x, y, gradient, [0, *lengths]])
        if len(nodes) and abs(gradient[0] - nodes[-1, 2]) < _SMOOTH:
            own = own[1:]
        elif len(nodes):
            breaks.append(len(nodes))
        nodes = np.vstack([nodes, own])
        breaks.append(len(nodes) - 1)
    x, y, gradient, lengths = nodes.T
    angle = np.concatenate([[0], np.cumsum(abs(np.diff(np.arctan(gradient))))])
    return Profile(x, np.cumsum(lengths), angle, tuple(breaks), y, gradient)


def curved_in_plan(elevation: Profile, plan: Profile) -> Profile:
    """`plan` has the lateral position for its level. Where both bend at once, the angles add as vectors."""
    places = np.unique(np.concatenate([elevation.x, plan.x]).round(6))

    def sides(profile: Profile) -> Array:
        """Length, angle and gradient just left and just right of each place."""
        rows, x = np.column_stack([profile.s, profile.angle, profile.gradient]), profile.x.round(6)  # type: ignore[list-item]
        return np.stack([blend(-x[::-1], rows[::-1], -places), blend(x, rows, places)], axis=1).reshape(-1, 3)

    x, upright, lateral = np.repeat(places, 2), sides(elevation), sides(plan)
    turns = np.hypot(np.diff(upright[:, 1]), np.diff(lateral[:, 1]))
    runs = np.hypot(np.diff(upright[:, 0]), np.diff(plan.level_and_slope(x)[0]))
    runs[np.diff(x) == 0] = 0  # a kink has no length, whatever the rounding
    kept = np.concatenate([[True], (runs > 0) | (turns > _SMOOTH)])
    s, angle = (np.concatenate([[0], np.cumsum(steps)])[kept] for steps in (runs, turns))
    ends = np.concatenate([profile.x[list(profile.breaks)] for profile in (elevation, plan)]).round(6)
    breaks = tuple(np.flatnonzero(np.isin(x[kept], ends)).tolist())
    return Profile(x[kept], s, angle, breaks, elevation.level_and_slope(x[kept])[0], upright[kept, 2])


def from_points(points: Sequence[tuple[float, float, float]]) -> Profile:
    """From the intersection points (x, y, fillet radius) of a drawing, in order of x."""
    corners = np.array(points, dtype=float)
    legs = np.diff(corners[:, :2], axis=0)
    slopes, lengths = np.arctan2(legs[:, 1], legs[:, 0]), np.hypot(*legs.T)
    turns = np.concatenate([[0], np.diff(slopes), [0]])
    tangents = corners[:, 2] * np.tan(abs(turns) / 2)
    straights = lengths - tangents[:-1] - tangents[1:]
    if np.any(overlap := straights < -1e-6):
        leg = int(np.argmax(overlap))
        raise FilletOverlapError(leg if tangents[leg] > tangents[leg + 1] else leg + 1)

    nodes = [(corners[0, 0], corners[0, 1], 0.0, 0.0, slopes[0])]  # x, y, s, angle, slope
    breaks = [0]
    for leg, slope in enumerate(slopes):
        corner_x, corner_y, radius = corners[leg + 1]
        x, y = corner_x - tangents[leg + 1] * np.cos(slope), corner_y - tangents[leg + 1] * np.sin(slope)
        s, angle, turn = nodes[-1][2] + max(straights[leg], 0), nodes[-1][3], turns[leg + 1]
        if straights[leg] > 1e-6:
            nodes.append((x, y, s, angle, slope))
            breaks.append(len(nodes) - 1)
        if turn:
            signed = radius * np.sign(turn)
            for part in np.linspace(0, turn, _FILLET_PIECES + 1 if radius else 2)[1:]:
                run, rise = np.sin(slope + part) - np.sin(slope), np.cos(slope) - np.cos(slope + part)
                nodes.append((x + signed * run, y + signed * rise, s + signed * part, angle + abs(part), slope + part))
            breaks.append(len(nodes) - 1)
    xs, ys, ss, angles, node_slopes = np.array(nodes).T
    return Profile(np.maximum.accumulate(xs), ss, angles, tuple(breaks), ys, np.tan(node_slopes))
