"""What a graph and a drawing have in common: the items, title and notes of one plot, and the room that it asks for."""

from abc import ABC, abstractmethod
from typing import NamedTuple

import numpy as np

from checker.book.figures import notes, strokes
from checker.book.figures.lettering import Box, Lettering, lettered
from checker.book.figures.strokes import Path, path_of
from checker.sheet.figure import Arrow, Band, Circle, Dimension, Item, Label, Line, Plot, Points, Shape
from checker.wording import Mode

RIM = 3  # points around what is plotted, for marks and the breadth of lines
_FILLED = 0.8  # about the share of a panel that its items fill


class Room(NamedTuple):
    """Where a panel stands. `cell` is the frame with the room around it."""

    frame: Box
    cell: Box


def has_axes(plot: Plot) -> bool:
    return plot.x_label is not None or plot.y_label is not None


def places(item: Item) -> Path:
    """The points that fix an item. A band's are those of its low curve, and then those of its high one."""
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


def band_outlines(curves: Path) -> list[Path]:
    """From the places of a band, the outline of each stretch where both its curves are known."""
    stretches = strokes.runs(np.hstack(np.split(curves, 2)))
    return [np.vstack([low, high[::-1]]) for low, high in (np.hsplit(stretch, 2) for stretch in stretches)]


class Panel(ABC):
    def __init__(self, plot: Plot, mode: Mode, width: float, height: float) -> None:
        """`width` and `height` are about those of its cell, in points."""
        self.plot = plot
        self._title = lettered(plot.title, mode).within(width - 4)
        self._points = strokes.known(np.vstack([np.empty((0, 2)), *self._all_places()]))
        wide, tall = np.ptp(self._points, axis=0) if len(self._points) else (0.0, 0.0)
        found = notes.notes_of(plot, mode, max(tall / height, wide / width * plot.to_scale) / _FILLED)
        self._notes = [note for note in dict.fromkeys(found) if note.text.length and self._shows(*note.at)]
        self._noted = np.array([note.at for note in self._notes], dtype=float).reshape(-1, 2)

    def _shows(self, x: float, y: float) -> bool:
        left, right, bottom, top = self.plot.window or (-np.inf, np.inf, -np.inf, np.inf)
        return bool(np.isfinite(x + y) and left <= x <= right and bottom <= y <= top)

    def _all_places(self) -> list[Path]:
        if self.plot.window:
            left, right, bottom, top = self.plot.window
            return [path_of([left, right], [bottom, top])]
        return [places(item) for item in self.plot.items]

    def _title_in(self, room: Room) -> Lettering:
        """The title, made to fit in the cell when it stands over the middle of the frame."""
        middle = (room.frame.left + room.frame.right) / 2
        return self._title.within(2 * min(middle - room.cell.left, room.cell.right - middle))

    @property
    def above(self) -> float:
        """The room that it needs over its frame."""
        return self._title.depth + 3

    @property
    @abstractmethod
    def below(self) -> float:
        """The room that it needs under its frame."""

    @abstractmethod
    def before(self, height: float) -> float:
        """The room that it needs on the left of a frame of this height."""

    def height_needed(self, width: float, most: float) -> float:
        """The height of its frame at this width."""
        return most

    @abstractmethod
    def draw(self, room: Room, name: str) -> list[str]:
        """The SVG elements that it does not leave to matplotlib. `name` is one that nothing else in the book has."""
