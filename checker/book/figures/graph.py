"""A plot with axes, drawn by matplotlib."""

from collections.abc import Sequence

import numpy as np
from matplotlib.artist import Artist
from matplotlib.axis import Axis
from matplotlib.lines import Line2D
from matplotlib.patches import Rectangle
from matplotlib.ticker import FixedFormatter, FixedLocator, MaxNLocator, ScalarFormatter
from matplotlib.transforms import Affine2D
from numpy.typing import NDArray

from checker.book.figures import fitting, notes, sketch
from checker.book.figures.artists import artists_of
from checker.book.figures.canvas import Canvas
from checker.book.figures.lettering import Box, lettered, plain
from checker.book.figures.panel import RIM, Panel, Room
from checker.book.figures.styles import INK, WHITE, with_pens
from checker.sheet.figure import Arrow, Circle, Dimension, Item, Plot, Shape
from checker.wording import Mode

Array = NDArray[np.float64]

_NUMBERS = plain("0").depth + 2  # the depth of the numbers under an axis
_X_MARGIN, _Y_MARGIN = 0.02, 0.06  # shares of the range that are left free at each end
_X_PITCH = 26  # the least distance between the numbers along the foot, in points
_ROOM_FOR_THREE = 3.5  # pitches; on a shorter axis, to insist on three numbers could crowd them
_WIDENINGS = 4  # each leaves of a note's overhang only the share that the note takes of the frame
_PLAIN_NUMBERS = (1e-6, 1e9)  # an axis whose largest number lies outside this has exponents
_OVER_THE_GRID = 0.8  # matplotlib's zorder, in which the grid has 0.5 and areas 1


class Graph(Panel):
    def __init__(self, plot: Plot, mode: Mode, width: float, height: float, canvas: Canvas) -> None:
        super().__init__(plot, mode, width, height)
        self._canvas = canvas
        self._x_label = lettered(plot.x_label, mode)
        self._y_label = lettered(plot.y_label, mode)
        self._axes = canvas.figure.add_axes((0, 0, 1, 1), frameon=False)
        self._width = width

    @property
    def above(self) -> float:
        return max(super().above, _NUMBERS / 3)  # a number level with the top of the frame stands out over it

    @property
    def below(self) -> float:
        return _NUMBERS + self._x_label.depth + 2

    def before(self, height: float) -> float:
        self._set_limits(self._width, height)
        numbers = _set_ticks(self._axes.yaxis, height, _y_pitch(height))
        return self._y_label.depth + 7 + _longest(numbers)

    def draw(self, room: Room, name: str) -> list[str]:
        frame, axes = room.frame, self._axes
        axes.set_position(self._canvas.position(frame))
        self._set_limits(frame.width, frame.height)
        _set_ticks(axes.yaxis, frame.height, _y_pitch(frame.height))
        self._set_x_ticks(room)
        self._set_titles(room)
        placed = (axes.transData + self._canvas.to_page).transform
        points = placed(self._noted)
        boxes = notes.boxes(self._notes, points, frame)
        items = with_pens(self.plot)
        plotted = [artist for item, pen in items if not _is_sketched(item) for artist in artists_of(item, pen)]
        for artist in (*self._frame(), *map(self._ground, boxes), *plotted):
            axes.add_artist(artist).set_clip_on(False)
        for line in (*axes.get_xgridlines(), *axes.get_ygridlines()):
            line.set_clip_on(False)
        for artist in plotted:
            artist.set_clip_on(self.plot.window is not None)  # without a window, all lies within the frame
        sketched = sketch.elements([(item, pen) for item, pen in items if _is_sketched(item)], placed)
        return [*sketched, *map(notes.written, self._notes, points, boxes)]

    def _set_limits(self, width: float, height: float) -> None:
        """To hold the items and their notes in a frame of this size."""
        x, y = self._points.T
        if self.plot.window:
            left, right, bottom, top = self.plot.window
        else:
            boxes = [note.box() for note in self._notes]
            sign = 1 if self.plot.downward else -1  # the page's y runs down
            beside = np.array([(box.left - 2, box.right + 2) for box in boxes]).reshape(-1, 2)
            over = sign * np.array([(box.top - 1, box.bottom + 1) for box in boxes]).reshape(-1, 2)
            left, right = _widened(_range(x, max(_X_MARGIN, RIM / width)), self._noted[:, 0], beside / width)
            bottom, top = _widened(_range(y, max(_Y_MARGIN, RIM / height)), self._noted[:, 1], over / height)
        if self.plot.to_scale:
            per_point = max((right - left) / width, (top - bottom) / height)
            left, right = (left + right + np.array([-1, 1]) * per_point * width) / 2
            bottom, top = (bottom + top + np.array([-1, 1]) * per_point * height) / 2
        self._axes.set_xlim(left, right)
        self._axes.set_ylim((top, bottom) if self.plot.downward else (bottom, top))

    def _set_x_ticks(self, room: Room) -> None:
        axis, width = self._axes.xaxis, room.frame.width
        numbers = _set_ticks(axis, width, _X_PITCH)
        if (needed := _longest(numbers) + 10) > _X_PITCH:
            numbers = _set_ticks(axis, width, needed)
        left, right = axis.get_view_interval()
        last = room.frame.left + width * (axis.get_majorticklocs()[-1] - left) / (right - left)
        if (overhang := last + plain(numbers[-1]).length / 2 - room.cell.right) > 0:
            number = axis.get_major_ticks()[-1].label1
            number.set_transform(number.get_transform() + Affine2D().translate(-overhang, 0))

    def _set_titles(self, room: Room) -> None:
        """Each is centred on the frame, as far as the cell allows."""
        (frame, cell), axes, text = room, self._axes, self._canvas.text
        x_label, y_label = self._x_label.within(cell.width - 2), self._y_label.within(cell.height - 2)
        middle = min((frame.left + frame.right) / 2, cell.right - x_label.length / 2)
        level = np.clip((frame.top + frame.bottom) / 2, cell.top + y_label.length / 2, cell.bottom - y_label.length / 2)
        from_page = self._canvas.to_page.inverted()
        axes.set_title(text(self._title_in(room)), verticalalignment="bottom")
        axes.set_xlabel(text(x_label))
        axes.xaxis.set_label_coords(middle, frame.bottom + _NUMBERS, from_page)
        axes.set_ylabel(text(y_label), verticalalignment="top")
        axes.yaxis.set_label_coords(cell.left + 1, level, from_page)

    def _frame(self) -> list[Artist]:
        """One outline in place of matplotlib's four spines, and the line of zero."""
        axes = self._axes
        outline = Rectangle((0, 0), 1, 1, transform=axes.transAxes, fill=False, edgecolor=INK, linewidth=0.5, zorder=2)
        if not min(axes.get_ylim()) < 0 < max(axes.get_ylim()):
            return [outline]
        level = axes.get_yaxis_transform()
        return [outline, Line2D([0, 1], [0, 0], transform=level, color="#888", linewidth=0.4, zorder=_OVER_THE_GRID)]

    def _ground(self, label: Box) -> Artist:
        """Clears the grid from under a label, where a line could pass for a minus sign."""
        ground = Rectangle((label.left, label.top), label.width, label.height, facecolor=WHITE, linewidth=0)
        ground.set(transform=self._canvas.to_page.inverted(), zorder=_OVER_THE_GRID)
        return ground


def _is_sketched(item: Item) -> bool:
    """Whether it is a drawing's item, which is laid over the graph as a drawing has it."""
    is_hatched = isinstance(item, Shape) and item.fill in ("deck", "wrong")
    return is_hatched or isinstance(item, Arrow | Circle | Dimension)


def _range(values: Array, margin: float) -> tuple[float, float]:
    low, high = fitting.ends(values.tolist())
    return low - margin * (high - low), high + margin * (high - low)


def _widened(limits: tuple[float, float], anchors: Array, overhangs: Array) -> tuple[float, float]:
    """The limits that also hold the notes at `anchors`. A row of `overhangs` is a note's ends, in shares of the frame.

    Notes that are too long for that may not shrink the graph to less than half.
    """
    low, high = limits
    for _ in range(_WIDENINGS):
        reached = anchors[:, None] + overhangs * min(high - low, 2 * (limits[1] - limits[0]))
        low, high = reached.min(initial=low), reached.max(initial=high)
    return low, high


def _y_pitch(height: float) -> float:
    """The least distance between the numbers beside a frame of this height."""
    return min(13 + height / 40, 20)


def _set_ticks(axis: Axis, length: float, pitch: float) -> list[str]:
    """Fixes round numbers on an axis of this length, about `pitch` points apart or more, and returns them."""
    low, high = sorted(axis.get_view_interval())
    fewest = 3 if length > _ROOM_FOR_THREE * pitch else 2
    locator = MaxNLocator(nbins=max(round(length / pitch), 2), steps=[1, 2, 5, 10], min_n_ticks=fewest)
    values = [value for value in locator.tick_values(low, high) if low <= value <= high]
    if _PLAIN_NUMBERS[0] < max(-low, high) < _PLAIN_NUMBERS[1]:
        formatter = ScalarFormatter(useOffset=False)
        formatter.set_axis(axis)
        formatter.set_scientific(False)
        numbers = formatter.format_ticks(values)
    else:
        numbers = [ScalarFormatter.fix_minus(f"{value:.9g}") for value in values]
    axis.set_major_locator(FixedLocator(values))
    axis.set_major_formatter(FixedFormatter(numbers))
    return numbers


def _longest(numbers: Sequence[str]) -> float:
    return max(plain(number).length for number in numbers)
