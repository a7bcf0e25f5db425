"""A plot without axes: a dimensioned drawing, fitted into the room that it is given and written as SVG."""

from collections.abc import Callable, Sequence

import numpy as np

from checker.book.figures import fitting, notes, strokes
from checker.book.figures.fitting import Reach, Scale
from checker.book.figures.lettering import Box
from checker.book.figures.panel import RIM, Panel, Room, band_outlines, places
from checker.book.figures.strokes import Path, path_of
from checker.book.figures.styles import FILLS, GREY, INK, OUTLINE, PALE_RED, RED, WHITE, Pen, with_pens
from checker.sheet.figure import Arrow, Band, Circle, Dimension, Item, Line, Plot, Points, Shape
from checker.wording import Mode

_LAYERS: dict[type, int] = {Band: 0, Shape: 0, Line: 1, Circle: 2, Points: 3}  # any other item lies with the lines


class Sketch(Panel):
    def __init__(self, plot: Plot, mode: Mode, width: float, height: float) -> None:
        super().__init__(plot, mode, width, height)
        self._sign = 1 if plot.downward else -1  # the page's y runs down
        self._across, self._down = self._reaches()

    def _reaches(self) -> tuple[list[Reach], list[Reach]]:
        ends = [self._points.min(axis=0), self._points.max(axis=0)] if len(self._points) else []
        rim = 0 if self.plot.window else RIM
        across = fitting.spread([Reach(x, rim, rim) for x, _ in ends])
        down = fitting.spread([Reach(self._sign * y, rim, rim) for _, y in ends])
        for note in self._notes:
            (x, y), box = note.at, note.box()
            across.append(Reach(x, 2 - box.left, box.right + 2))
            down.append(Reach(self._sign * y, 1 - box.top, box.bottom + 1))
        return across, down

    @property
    def below(self) -> float:
        return 1

    def before(self, height: float) -> float:
        return 2

    def height_needed(self, width: float, most: float) -> float:
        """A drawing to scale may be held by its width."""
        if not self.plot.to_scale:
            return most
        top, bottom = fitting.extent(self._down, fitting.largest_factor(self._across, width))
        return min(bottom - top, most)

    def _scales(self, frame: Box) -> tuple[Scale, Scale]:
        x_factor = fitting.largest_factor(self._across, frame.width)
        y_factor = fitting.largest_factor(self._down, frame.height)
        if self.plot.to_scale:
            x_factor = y_factor = min(x_factor, y_factor)
        across = fitting.centred(self._across, x_factor, (frame.left + frame.right) / 2)
        down = fitting.centred(self._down, y_factor, (frame.top + frame.bottom) / 2)
        return across, Scale(self._sign * down.factor, down.origin)

    def draw(self, room: Room, name: str) -> list[str]:
        frame, title = room.frame, self._title_in(room)
        across, down = self._scales(frame)

        def placed(path: Path) -> Path:
            return path_of(across(path[:, 0]), down(path[:, 1]))

        items = elements(with_pens(self.plot), placed)
        if self.plot.window:
            (left, top), (right, bottom) = np.sort(placed(self._points), axis=0)
            size = f'x="{left:.2f}" y="{top:.2f}" width="{right - left:.2f}" height="{bottom - top:.2f}"'
            items = [f'<clipPath id="{name}"><rect {size}/></clipPath><g clip-path="url(#{name})">', *items, "</g>"]
        points = placed(self._noted)
        boxes = notes.boxes(self._notes, points, room.cell._replace(top=frame.top - 2))
        heading = title.svg(title.box((frame.left + frame.right) / 2, frame.top - 2, down=1))
        return [heading, *items, *map(notes.written, self._notes, points, boxes)]


def elements(items: Sequence[tuple[Item, Pen | None]], placed: Callable[[Path], Path]) -> list[str]:
    """The items as SVG, areas first and marks last. `placed` turns the units of the plot into points on the page."""
    outlines = [placed(places(item)) for item, _ in items if isinstance(item, Shape)]
    outlines += [placed(path_of(item.x, item.y)) for item, _ in items if isinstance(item, Circle)]
    corners = np.vstack([np.empty((0, 2)), *outlines])
    layered = sorted(items, key=lambda pair: _LAYERS.get(type(pair[0]), _LAYERS[Line]))
    return [_drawn(item, pen, placed(places(item)), corners) for item, pen in layered]


def _drawn(item: Item, pen: Pen | None, path: Path, corners: Path) -> str:
    match item:
        case Line(style="wrong"):
            return "".join(strokes.cross(x, y, 2) for x, y in strokes.known(path))
        case Line() if pen:
            return strokes.line(pen, path)
        case Points():
            return "".join(strokes.mark(x, y, item.marker) for x, y in strokes.known(path))
        case Band():
            return "".join(strokes.area(outline, FILLS["shade"]) for outline in band_outlines(path))
        case Shape():
            return _shape(item, path)
        case Circle() if np.isfinite(path).all():
            return _circle(item, path)
        case Arrow():
            return notes.arrow(path)
        case Dimension():
            return notes.dimension(path, corners if item.extended else corners[:0])
    return ""


def _shape(shape: Shape, path: Path) -> str:
    if shape.fill == "wrong":
        hatched = "".join(strokes.hatching(path, Pen(RED, 0.35), slope, 2.2) for slope in (1, -1))
        return strokes.area(path, FILLS["wrong"], Pen(RED, 1)) + hatched
    hatched = strokes.hatching(path, Pen(GREY, 0.25), 1) if shape.fill == "deck" else ""
    return strokes.area(path, FILLS[shape.fill], OUTLINE) + hatched


def _circle(circle: Circle, path: Path) -> str:
    (x, y), radius = path.mean(axis=0), abs(path[1, 0] - path[0, 0]) / 2
    if circle.wrong:
        return strokes.circle(x, y, radius, PALE_RED, Pen(RED, 0.9)) + strokes.cross(x, y, 0.707 * radius)
    return strokes.circle(x, y, radius, INK if circle.filled else WHITE, Pen(INK, 0.45))
