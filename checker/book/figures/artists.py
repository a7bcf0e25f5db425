"""A plot's items as matplotlib's artists, for a graph and for a legend."""

import numpy as np
from matplotlib.artist import Artist
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, Polygon

from checker.book.figures import strokes
from checker.book.figures.panel import band_outlines, places
from checker.book.figures.styles import FILLS, GREY, INK, OUTLINE, RED, WHITE, Pen
from checker.sheet.figure import Band, Item, Line, Points, Shape

_MARK_SIZES = {"o": 4.2, "s": 3.8, "^": 4.8, "v": 4.8, "D": 3.8}  # in points; they look alike in size
_OVER_THE_FRAME = 3  # matplotlib's zorder, in which lines have 2 and the frame 2.5


def artists_of(item: Item, pen: Pen | None) -> list[Artist]:
    """Nothing for a line that is unseen, or for an item that matplotlib does not draw."""
    match item:
        case Line(style="wrong") | Points():
            return [_curve(item, pen)]
        case Line() if pen:
            return [_curve(item, pen)]
        case Band():
            return [Polygon(outline, facecolor=FILLS["shade"], linewidth=0) for outline in band_outlines(places(item))]
        case Shape() if len(corners := strokes.known(places(item))) > 1:
            return [Polygon(corners, facecolor=FILLS[item.fill], edgecolor=OUTLINE.colour, linewidth=OUTLINE.width)]
    return []


def sample(item: Line | Points | Band, pen: Pen | None) -> Artist:
    """How the item looks, for the legend."""
    return Patch(facecolor=FILLS["shade"], linewidth=0) if isinstance(item, Band) else _curve(item, pen)


def _curve(item: Line | Points, pen: Pen | None) -> Line2D:
    path = places(item)
    x, y = np.where(np.isfinite(path), path, np.nan).T
    if pen:
        return Line2D(x, y, color=pen.colour, linewidth=pen.width, linestyle=(0, pen.dashes) if pen.dashes else "-")
    marks = Line2D(x, y, linestyle="none", markeredgewidth=0.8, zorder=_OVER_THE_FRAME)
    if isinstance(item, Points) and item.marker == ".":
        marks.set(marker="o", markersize=1.6, markerfacecolor=GREY, markeredgewidth=0)
    elif isinstance(item, Points):
        marks.set(marker=item.marker, markersize=_MARK_SIZES[item.marker], markerfacecolor=WHITE, markeredgecolor=INK)
    elif item.style == "wrong":
        marks.set(marker="x", markersize=4, markeredgecolor=RED)
    return marks
