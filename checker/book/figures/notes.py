"""Labels, arrows and dimensions, and where their text finds room."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import combinations
from typing import NamedTuple

import numpy as np

from checker.book.figures import strokes
from checker.book.figures.lettering import SIZE, Box, Lettering, lettered, plain
from checker.book.figures.strokes import Path
from checker.book.figures.styles import GREY, HAIR, INK, Pen
from checker.sheet.figure import Arrow, Dimension, Label, Plot
from checker.wording import Mode

# The gap from the point, and the shares of the text's width and height that lie there.
_SIDES = {
    "left": (-3, 0, 1, 0.5),
    "right": (3, 0, 0, 0.5),
    "above right": (2, -1, 0, 1),
    "above": (0, -2, 0.5, 1),
    "below": (0, 2, 0.5, 0),
    "over a line": (0, 0.3, 0.5, 1),
    "beside a line": (0.3, 0, 1, 0.5),
}
_HEAD = 4.2  # the length of a dimension's arrowhead
_LONGEST_EXTENSION = 100


class Note(NamedTuple):
    at: tuple[float, float]  # in the units of the plot
    text: Lettering
    side: str

    def box(self, x: float = 0, y: float = 0) -> Box:
        dx, dy, across, down = _SIDES[self.side]
        return self.text.box(x + dx, y + dy, across, down)


def notes_of(plot: Plot, mode: Mode, point: float) -> Iterator[Note]:
    """`point` is about the height of one point in the units of the plot."""
    labels = [item for item in plot.items if isinstance(item, Label)]
    # Where labels stand close in a column, two languages one under the other would push them off what they name.
    crowded = {
        side
        for side in ("left", "right")
        if any(
            0 < abs(one.y - other.y) < 2.4 * SIZE * point
            for one, other in combinations((label for label in labels if label.side == side), 2)
        )
    }
    for item in plot.items:
        if isinstance(item, Label):
            yield Note((item.x, item.y), lettered(item.text, mode, stacked=item.side not in crowded), item.side)
        elif isinstance(item, Arrow | Dimension):
            yield _line_note(item, mode, point, downward=plot.downward)


def _line_note(item: Arrow | Dimension, mode: Mode, point: float, *, downward: bool) -> Note:
    (x0, y0), (x1, y1) = item.start, item.end
    if isinstance(item, Dimension):
        middle, text = ((x0 + x1) / 2, (y0 + y1) / 2), _dimension_text(item, mode)
        if x0 != x1:
            return Note(middle, text, "over a line")
        fits = abs(y1 - y0) > (text.length + 4) * point
        return Note(middle, replace(text, upright=True), "beside a line") if fits else Note(middle, text, "left")
    level = "left" if x0 < x1 else "right"
    return Note(
        item.start, lettered(item.text, mode), level if y0 == y1 else "above" if (y0 > y1) != downward else "below"
    )


def _dimension_text(item: Dimension, mode: Mode) -> Lettering:
    return plain(f"{item.name.said(mode)} {item.text}" if item.name else item.text, size=7)


def arrow(ends: Path) -> str:
    if not (length := float(np.hypot(*(ends[1] - ends[0])))) > 0:
        return ""
    direction, head = (ends[1] - ends[0]) / length, min(5.0, 0.6 * length)
    shaft = strokes.line(Pen(INK, 0.7), [ends[0], ends[1] - 0.8 * head * direction])
    return shaft + strokes.arrowhead(ends[1], direction, head, 0.6 * head)


def dimension(ends: Path, corners: Path) -> str:
    """With arrowheads, or strokes where there is no room for them, and extension lines to the corners it measures."""
    if not (length := float(np.hypot(*(ends[1] - ends[0])))) > 0:
        return ""
    along = (ends[1] - ends[0]) / length
    across = np.array([-along[1], along[0]])
    lines, heads = [ends], ""
    for end, outward in zip(ends, (-along, along), strict=True):
        distances = ((corners - end) @ across)[np.abs((corners - end) @ along) < 0.05]
        beside = (distances > 0).all() or (distances < 0).all()  # else the end is on the outline itself
        nearest = min(distances, key=abs, default=0.0) if beside else 0.0
        reach = nearest - 1.2 * np.sign(nearest) if abs(nearest) < _LONGEST_EXTENSION else 0.0
        lines.append(end + np.outer([min(reach, -2), max(reach, 2)], across))
        if length > 2.6 * _HEAD:
            heads += strokes.arrowhead(end, outward, _HEAD, 1.5)
        else:
            heads += strokes.line(Pen(INK, 0.6), end + np.outer([-1.2, 1.2], along + across))
    return strokes.line(HAIR, *lines) + heads


def boxes(notes: Sequence[Note], points: Path, room: Box) -> list[Box]:
    """Each where it was asked for, or else in the nearest free place."""
    taken: list[Box] = []
    for note, (x, y) in zip(notes, points.tolist(), strict=True):
        taken.append(_free_place(note.box(x, y), taken, room, upright=note.text.upright))
    return taken


def written(note: Note, point: Path, box: Box) -> str:
    """With a leader, if it stands far from its point."""
    nearest = point.clip(box[:2], box[2:])
    leader = strokes.line(Pen(GREY, 0.3), [point, nearest]) if np.hypot(*(nearest - point)) > 6 else ""
    return leader + note.text.svg(box, _SIDES[note.side][2])


def _free_place(wanted: Box, taken: Sequence[Box], room: Box, *, upright: bool) -> Box:
    dx, dy = (-0.8, 1.5) if upright else (1.5, -0.8)  # words need a gap between them, and lines have one

    def clash(box: Box) -> float:
        inked = Box(box.left - dx, box.top - dy, box.right + dx, box.bottom + dy)
        return sum(inked.overlap(other) for other in taken)

    def inside(box: Box) -> Box:
        dx = max(room.left - box.left, 0) or min(room.right - box.right, 0)
        return box.moved(dx, max(room.top - box.top, 0) or min(room.bottom - box.bottom, 0))

    if not clash(first := inside(wanted)):
        return first
    shifts = [(across * (wanted.width / 4 + 1), down * 3.0) for across in range(-4, 5) for down in range(-10, 11)]
    places = [inside(wanted.moved(*shift)) for shift in sorted(shifts, key=lambda shift: np.hypot(*shift))]
    return next((box for box in places if not clash(box)), None) or min(places, key=clash)
