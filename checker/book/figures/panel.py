"""One plot: its items, fitted into the room that it is given."""

from collections.abc import Iterator
from itertools import count

import numpy as np

from checker.book.figures import notes, scales, strokes
from checker.book.figures.lettering import SIZE, Box, lettered, plain
from checker.book.figures.scales import Reach, Scale
from checker.book.figures.strokes import GREY, INK, RED, Path, Pen, path_of
from checker.sheet.figure import Arrow, Band, Circle, Dimension, Item, Label, Line, Plot, Points, Shape
from checker.wording import Mode

_COLOURS = ("#17365d", "#b5451b", "#2e7550", "#6a4c93", "#8a6d00", "#1b7f9e", "#555555", "#a23b72")
_DASHES = ("", "5.5 1.7", "6.6 1.7 1.1 1.7", "1.1 1.3", "10 2.2", "4.4 1.1 1.1 1.1 1.1 1.1", "2.7 2.7")
_PENS = {
    "limit": Pen(INK, 0.7, "2.6 1.6"),
    "thin": Pen(GREY, 0.4),
    "heavy": Pen(INK, 1.4),
    "centre": Pen(INK, 0.3, "9 1.6 1.2 1.6"),
}
_FILLS = {"concrete": "#ececec", "deck": "#e3e9f1", "steel": "#333", "void": "#fff", "shade": "#c5d3e6"}
_PALE_RED = "#fbdcdc"
_TICKS = 1.22 * SIZE + 2  # the depth of the numbers under an axis


def _places(item: Item) -> Path:
    match item:
        case Line() | Points() | Label():
            return path_of(item.x, item.y)
        case Band():
            return np.vstack([path_of(item.x, item.low), path_of(item.x, item.high)])
        case Shape():
            return np.asarray(item.corners, dtype=float).reshape(-1, 2)
        case Circle():
            return path_of(*(centre + item.diameter * np.array([-0.5, 0.5]) for centre in (item.x, item.y)))
        case Arrow() | Dimension():
            return np.array([item.start, item.end], dtype=float)


class Panel:
    def __init__(self, plot: Plot, mode: Mode, width: float, height: float) -> None:
        self.plot, self.has_axes = plot, plot.x_label is not None or plot.y_label is not None
        self._title = lettered(plot.title, mode).within(width - 4)
        self._x_label = lettered(plot.x_label, mode)
        self._y_label = lettered(plot.y_label, mode, upright=True)
        series = count()
        self._pens = {
            id(item): _series(next(series) if item.number is None else item.number)
            if item.style == "series"
            else _PENS.get(item.style)
            for item in plot.items
            if isinstance(item, Line)
        }
        self._points = strokes.known(np.vstack([np.empty((0, 2)), *self._all_places()]))
        wide, tall = np.ptp(self._points, axis=0) if len(self._points) else (0.0, 0.0)
        found = notes.notes_of(plot, mode, max(tall / height, wide / width * plot.to_scale) / 0.8)
        self._notes = [note for note in dict.fromkeys(found) if note.text.length and self._shows(*note.at)]
        self._sign = 1 if plot.downward else -1  # the page's y runs down
        self._reaches = self._all_reaches()

    def _shows(self, x: float, y: float) -> bool:
        left, right, bottom, top = self.plot.window or (-np.inf, np.inf, -np.inf, np.inf)
        return bool(np.isfinite(x + y) and left <= x <= right and bottom <= y <= top)

    def _all_places(self) -> list[Path]:
        window = self.plot.window
        return [path_of(window[:2], window[2:])] if window else [_places(item) for item in self.plot.items]

    def _all_reaches(self) -> tuple[list[Reach], list[Reach]]:
        window, points = self.plot.window, self._points
        ends = [points.min(axis=0), points.max(axis=0)] if len(points) else []
        rim = 0 if window else 3  # for marks and the breadth of lines
        margins = (0.02, 0.06) if self.has_axes and not window else (0, 0)
        across = scales.spread([Reach(x, rim, rim) for x, _ in ends], margins[0])
        down = scales.spread([Reach(self._sign * y, rim, rim) for _, y in ends], margins[1])
        for note in () if window and self.has_axes else self._notes:
            box = note.box()
            across.append(Reach(note.at[0], 2 - box.left, box.right + 2))
            down.append(Reach(self._sign * note.at[1], 1 - box.top, box.bottom + 1))
        return across, down

    @property
    def above(self) -> float:
        """The room that it needs over its frame."""
        return self._title.depth + 3

    @property
    def below(self) -> float:
        return _TICKS + self._x_label.depth + 2 if self.has_axes else 1

    def before(self, height: float) -> float:
        """The room that it needs on the left of a frame of this height."""
        if not self.has_axes:
            return 2
        down = self._scales(Box(0, 0, 1e3, height))[1]
        return self._y_label.depth + 7 + max((plain(n).length for n in self._y_ticks(down, 0, height)), default=0)

    def height_needed(self, width: float, most: float) -> float:
        """A drawing to scale may be held by its width."""
        if self.has_axes or not self.plot.to_scale:
            return most
        top, bottom = scales.extent(self._reaches[1], scales.largest_factor(self._reaches[0], width))
        return min(bottom - top, most)

    def _scales(self, frame: Box) -> tuple[Scale, Scale]:
        factors = [
            scales.largest_factor(*pair) for pair in zip(self._reaches, (frame.width, frame.height), strict=True)
        ]
        if self.plot.to_scale:
            factors = [min(factors)] * 2
        across = scales.centred(self._reaches[0], factors[0], (frame.left + frame.right) / 2)
        down = scales.centred(self._reaches[1], factors[1], (frame.top + frame.bottom) / 2)
        return across, Scale(self._sign * down.factor, down.origin)

    @staticmethod
    def _y_ticks(down: Scale, top: float, bottom: float) -> dict[str, float]:
        return scales.ticks(down, top, bottom, min(13 + (bottom - top) / 40, 20))

    def svg(self, frame: Box, cell: Box, name: str) -> Iterator[str]:
        """`cell` is the frame with the room around it, and `name` is one that nothing else in the book has."""
        across, down = self._scales(frame)

        def placed(path: Path) -> Path:
            return path_of(across(path[:, 0]), down(path[:, 1]))

        middle = (frame.left + frame.right) / 2
        title = self._title.within(2 * min(middle - cell.left, cell.right - middle))
        yield title.svg(title.box(middle, frame.top - 2, down=1))
        points = placed(np.array([note.at for note in self._notes], dtype=float).reshape(-1, 2))
        boxes = notes.boxes(self._notes, points, frame if self.has_axes else cell._replace(top=frame.top - 2))
        if self.has_axes:
            yield from self._axes(frame, cell, across, down, boxes)
        items = sorted(self.plot.items, key=_layer)
        outlines = [placed(_places(item)) for item in items if isinstance(item, Shape)]
        outlines += [placed(path_of(item.x, item.y)) for item in items if isinstance(item, Circle)]
        corners = np.vstack([np.empty((0, 2)), *outlines])
        if window := self.plot.window:
            (left, top), (right, bottom) = np.sort(placed(path_of(window[:2], window[2:])), axis=0)
            size = f'x="{left:.2f}" y="{top:.2f}" width="{right - left:.2f}" height="{bottom - top:.2f}"'
            yield f'<clipPath id="{name}"><rect {size}/></clipPath><g clip-path="url(#{name})">'
        yield from (self._drawn(item, placed(_places(item)), corners) for item in items)
        yield "</g>" if window else ""
        yield from map(notes.written, self._notes, points, boxes)

    def _axes(self, frame: Box, cell: Box, across: Scale, down: Scale, labels: list[Box]) -> Iterator[str]:
        left, top, right, bottom = frame
        xs, ys = scales.ticks(across, left, right, 26), self._y_ticks(down, top, bottom)
        xs = scales.ticks(across, left, right, max([26, *(plain(number).length + 10 for number in xs)]))
        grid = [[(x, top), (x, bottom)] for x in xs.values()] + [[(left, y), (right, y)] for y in ys.values()]
        yield strokes.line(Pen("#ddd", 0.4), *grid)
        if top < down(0) < bottom:
            yield strokes.line(Pen("#888", 0.4), [(left, down(0)), (right, down(0))])
        yield from (strokes.rectangle(*box, "#fff") for box in labels)  # a grid line could pass for a minus sign
        marks = [[(x, bottom), (x, bottom - 3)] for x in xs.values()] + [
            [(left, y), (left + 3, y)] for y in ys.values()
        ]
        yield strokes.line(Pen(INK, 0.4), *marks)
        yield strokes.rectangle(*frame, "none", Pen(INK, 0.5))
        for number, x in xs.items():
            text = plain(number)
            yield text.svg(text.box(min(x, cell.right - text.length / 2), bottom + 1.5, down=0))
        for number, y in ys.items():
            text = plain(number)
            yield text.svg(text.box(left - 3, y, across=1))
        x_label, y_label = self._x_label.within(cell.width - 2), self._y_label.within(cell.height - 2)
        middle = min((left + right) / 2, cell.right - x_label.length / 2)
        yield x_label.svg(x_label.box(middle, bottom + _TICKS, down=0))
        level = min(max((top + bottom) / 2, cell.top + y_label.length / 2), cell.bottom - y_label.length / 2)
        yield y_label.svg(y_label.box(cell.left + 1, level, across=0))

    def sample(self, item: Line | Points | Band, box: Box) -> str:
        """How the item looks, for the legend."""
        level = (box.top + box.bottom) / 2
        if isinstance(item, Band):
            path = path_of([box.left, box.right] * 2, level + np.array([3, 3, -3, -3]))
        elif isinstance(item, Line) and item.style != "wrong":
            path = path_of([box.left, box.right], level)
        else:
            path = path_of((box.left + box.right) / 2, level)
        return self._drawn(item, path, path)

    def _drawn(self, item: Item, path: Path, corners: Path) -> str:
        match item:
            case Line(style="wrong"):
                return "".join(strokes.cross(x, y, 2) for x, y in strokes.known(path))
            case Line() if pen := self._pens[id(item)]:
                return strokes.line(pen, path)
            case Points():
                return "".join(strokes.mark(x, y, item.marker) for x, y in strokes.known(path))
            case Band():
                stretches = strokes.runs(np.hstack(np.split(path, 2)))
                return "".join(strokes.area([*run[:, :2], *run[::-1, 2:]], _FILLS["shade"]) for run in stretches)
            case Shape(fill="wrong"):
                hatched = "".join(strokes.hatching(path, Pen(RED, 0.35), slope, 2.2) for slope in (1, -1))
                return strokes.area(path, _PALE_RED, Pen(RED, 1)) + hatched
            case Shape():
                hatched = strokes.hatching(path, Pen(GREY, 0.25), 1) if item.fill == "deck" else ""
                return strokes.area(path, _FILLS[item.fill], Pen(INK, 0.55)) + hatched
            case Circle() if np.isfinite(path).all():
                (x, y), radius = path.mean(axis=0), abs(path[1, 0] - path[0, 0]) / 2
                if item.wrong:
                    return strokes.circle(x, y, radius, _PALE_RED, Pen(RED, 0.9)) + strokes.cross(x, y, 0.707 * radius)
                return strokes.circle(x, y, radius, INK if item.filled else "#fff", Pen(INK, 0.45))
            case Arrow():
                return notes.arrow(path)
            case Dimension():
                return notes.dimension(path, corners)
        return ""


def _series(number: int) -> Pen:
    return Pen(_COLOURS[number % len(_COLOURS)], 1.0, _DASHES[number % len(_DASHES)])


def _layer(item: Item) -> int:
    return (
        0 if isinstance(item, Band | Shape) else 2 if isinstance(item, Circle) else 3 if isinstance(item, Points) else 1
    )
