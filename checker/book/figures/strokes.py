"""A drawing's lines, areas and marks as SVG. A line is an array of (x, y) rows, and breaks at what is no number."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from checker.book.figures.styles import GREY, INK, RED, WHITE, Pen

Path = NDArray[np.float64]

_UNSEEN = 0.03  # points; a corner that is no further than this from a straight line is left out
_MARKS = {
    "s": [(-1.9, -1.9), (1.9, -1.9), (1.9, 1.9), (-1.9, 1.9)],
    "^": [(0, -2.6), (2.6, 2), (-2.6, 2)],
    "v": [(0, 2.6), (2.6, -2), (-2.6, -2)],
    "D": [(0, -2.7), (2.7, 0), (0, 2.7), (-2.7, 0)],
}


def path_of(x: Any, y: Any) -> Path:
    return np.column_stack([np.ravel(part) for part in np.broadcast_arrays(x, y)]).astype(float)


def known(path: Path) -> Path:
    return path[np.isfinite(path).all(axis=1)]


def runs(rows: Path) -> Iterator[Path]:
    """The stretches of rows that hold nothing but numbers."""
    edges = np.flatnonzero(np.diff(np.isfinite(rows).all(axis=1), prepend=False, append=False))
    return (rows[start:end] for start, end in zip(edges[::2], edges[1::2], strict=True))


def _thinned(path: Path) -> Path:
    """Douglas and Peucker's method, with distances to the chord itself, so that a line may double back."""
    if len(path) < 12:
        return path
    points, kept, open_ = path[:, 0] + 1j * path[:, 1], {0, len(path) - 1}, [(0, len(path) - 1)]
    while open_:
        start, end = open_.pop()
        if end - start > 1:
            chord, between = points[end] - points[start], points[start + 1 : end] - points[start]
            gaps = np.abs(between - chord * (between / chord).real.clip(0, 1) if chord else between)
            if gaps[worst := int(gaps.argmax())] > _UNSEEN:
                kept.add(corner := start + 1 + worst)
                open_ += [(start, corner), (corner, end)]
    return path[sorted(kept)]


def _data(path: Path, end: str = "") -> str:
    drawn = (_thinned(run).tolist() for run in runs(path) if len(run) > 1)
    return "".join("M" + "L".join(f"{x:.2f} {y:.2f}" for x, y in run) + end for run in drawn)


def _stroke(pen: Pen | None) -> str:
    if pen is None:
        return ""
    dashes = f' stroke-dasharray="{" ".join(map(str, pen.dashes))}"' if pen.dashes else ""
    return f'stroke="{pen.colour}" stroke-width="{pen.width}"{dashes}'


def line(pen: Pen, *paths: Any) -> str:
    data = "".join(_data(np.asarray(path, dtype=float)) for path in paths)
    return f'<path d="{data}" fill="none" {_stroke(pen)}/>' if data else ""


def area(path: Any, fill: str, pen: Pen | None = None) -> str:
    data = _data(known(np.asarray(path, dtype=float)), "Z")
    return f'<path d="{data}" fill="{fill}" {_stroke(pen)}/>' if data else ""


def circle(x: float, y: float, radius: float, fill: str, pen: Pen | None = None) -> str:
    return f'<circle cx="{x:.2f}" cy="{y:.2f}" r="{radius:.2f}" fill="{fill}" {_stroke(pen)}/>'


def cross(x: float, y: float, arm: float) -> str:
    return line(Pen(RED, 0.8), *([(x - arm, y - side), (x + arm, y + side)] for side in (arm, -arm)))


def mark(x: float, y: float, marker: str) -> str:
    if marker == ".":
        return circle(x, y, 0.8, GREY)
    pen = Pen(INK, 0.8)
    return circle(x, y, 2.1, WHITE, pen) if marker == "o" else area(np.add(_MARKS[marker], (x, y)), WHITE, pen)


def arrowhead(tip: Path, direction: Path, length: float, breadth: float) -> str:
    side = np.array([-direction[1], direction[0]]) * breadth / 2
    return area([tip, tip - direction * length + side, tip - direction * length - side], INK)


def hatching(outline: Path, pen: Pen, slope: int, pitch: float = 3.0) -> str:
    """Lines at 45 degrees across an outline, rising to the right for a slope of 1."""
    if len(start := known(outline)) < 3:
        return ""
    end = np.roll(start, -1, axis=0)
    first, second = start @ (1, slope), end @ (1, slope)
    step = max(pitch * 2**0.5, np.ptp(first) / 400)  # a detail's window can make an outline far larger than the page
    lines = []
    for level in np.arange(np.ceil(first.min() / step) * step, first.max(), step):
        cut = (first <= level) != (second <= level)
        points = start[cut] + ((level - first[cut]) / (second - first)[cut])[:, None] * (end - start)[cut]
        lines += list(points[points[:, 0].argsort()].reshape(-1, 2, 2))
    return line(pen, *lines)
