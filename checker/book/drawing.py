"""Lays out a figure's panels and its legend, as SVG that stands in the page and so has the page's fonts.

matplotlib draws the graphs and the legends, and is loaded only for a figure that has one.
"""

import logging
from collections.abc import Sequence
from html import escape
from typing import NamedTuple

import numpy as np
from markupsafe import Markup

from checker import workers
from checker.book.figures.lettering import Box, Lettering, lettered
from checker.book.figures.panel import Panel, Room, has_axes
from checker.book.figures.sketch import Sketch
from checker.book.figures.styles import INK, Pen, with_pens
from checker.book.fonts import FALLBACK, JAPANESE, PROJECT, SERIF
from checker.sheet.chapter import Figure
from checker.sheet.figure import Band, Line, Plot, Points
from checker.wording import Mode, languages

_MM = 72 / 25.4
WIDTH = 168 * _MM
_GUTTER = 6  # between panels
_OVER_THE_LEGEND = 3
_LEAST = 30  # a frame's height
_FIGURES_A_WORKER = 8  # fewer are drawn sooner than a worker loads matplotlib

# Unless the program has set up logging, what matplotlib says of its font cache and settings would go to the terminal.
logging.getLogger("matplotlib").addHandler(logging.NullHandler())

_Legend = dict[Lettering, tuple[Line | Points | Band, Pen | None]]


class _Contents(NamedTuple):
    """A figure with its plots worked out, so that it can go to another process."""

    name: str
    caption: str
    plots: Sequence[Plot]
    columns: int
    row_height: float  # in points
    mode: Mode


def draw(figure: Figure, mode: Mode, name: str) -> Markup:
    """`name` is one that no other figure in the book has."""
    return _svg(_contents(figure, mode, name))


def draw_all(figures: Sequence[tuple[str, Figure]], mode: Mode) -> list[Markup]:
    """The figures, each under its name, drawn over the cores."""
    contents = [_contents(figure, mode, name) for name, figure in figures]
    with workers.spread(len(contents) // _FIGURES_A_WORKER) as each:
        return list(each(_svg, contents))


def _contents(figure: Figure, mode: Mode, name: str) -> _Contents:
    return _Contents(
        name=name,
        caption=figure.caption.plain(languages(mode)[0]),
        plots=figure.panels(),
        columns=figure.columns,
        row_height=(figure.height + (3.5 if mode == "both" else 0)) * _MM,
        mode=mode,
    )


def _svg(contents: _Contents) -> Markup:
    legend = _legend(contents)
    with np.errstate(all="ignore"):  # what is not a number is left undrawn
        if legend or any(map(has_axes, contents.plots)):
            elements, height = _with_matplotlib(contents, legend)
        else:
            elements, height = _sketches(contents)
    return Markup(
        f'<svg role="img" aria-label="{escape(contents.caption)}" viewBox="0 0 {WIDTH:.2f} {height:.2f}"'
        f' width="{WIDTH:.2f}pt" height="{height:.2f}pt" font-family="{SERIF},{JAPANESE},{FALLBACK},{PROJECT}"'
        f' fill="{INK}" stroke-linejoin="round">{"".join(elements)}</svg>'
    )


def _sketches(contents: _Contents) -> tuple[list[str], float]:
    """The elements and the height of a figure that has only drawings."""
    panels = [Sketch(plot, contents.mode, WIDTH / contents.columns, contents.row_height) for plot in contents.plots]
    rooms, height = _grid(panels, contents.columns, contents.row_height)
    return _drawn(panels, rooms, contents.name), height


def _with_matplotlib(contents: _Contents, legend: _Legend) -> tuple[list[str], float]:
    """The elements and the height of a figure that has a graph or a legend."""
    from checker.book.figures.artists import sample
    from checker.book.figures.canvas import opened
    from checker.book.figures.graph import Graph

    mode, width, row_height = contents.mode, WIDTH / contents.columns, contents.row_height
    with opened(WIDTH, contents.name) as canvas:
        panels = [
            Graph(plot, mode, width, row_height, canvas) if has_axes(plot) else Sketch(plot, mode, width, row_height)
            for plot in contents.plots
        ]
        rooms, height = _grid(panels, contents.columns, row_height)
        if legend:
            samples = [(text, sample(item, pen)) for text, (item, pen) in legend.items()]
            height += _OVER_THE_LEGEND + canvas.add_legend(samples)
        canvas.set_height(height)
        overlay = _drawn(panels, rooms, contents.name)
        return [*canvas.elements(), *overlay], height


def _drawn(panels: Sequence[Panel], rooms: Sequence[Room], name: str) -> list[str]:
    placed = enumerate(zip(panels, rooms, strict=True))
    return [element for number, (panel, room) in placed for element in panel.draw(room, f"{name}-{number}")]


def _grid(panels: Sequence[Panel], columns: int, row_height: float) -> tuple[list[Room], float]:
    """The room of each panel, and the height of all. The frames of a row line up, and so do those of a column."""
    rows = [panels[start : start + columns] for start in range(0, len(panels), columns)]
    margins = [(max(panel.above for panel in row), max(panel.below for panel in row)) for row in rows]
    most = max(row_height - sum(map(sum, margins)) / max(len(rows), 1), _LEAST)
    pitch = (WIDTH + _GUTTER) / columns
    befores = [max((panel.before(most) for panel in panels[n::columns]), default=0) for n in range(columns)]
    widths = [pitch - _GUTTER - before - 1 for before in befores]
    rooms: list[Room] = []
    top = 0.0
    for row, (above, below) in zip(rows, margins, strict=True):
        height = max(panel.height_needed(width, most) for panel, width in zip(row, widths, strict=False))
        for column in range(len(row)):
            cell = Box(0, 0, pitch - _GUTTER, above + height + below).moved(column * pitch, top)
            frame = Box(cell.left + befores[column], top + above, cell.right - 1, top + above + height)
            rooms.append(Room(frame=frame, cell=cell))
        top += above + height + below
    return rooms, top


def _legend(contents: _Contents) -> _Legend:
    """Each label once, with the first item that bears it."""
    legend: _Legend = {}
    for item, pen in (pair for plot in contents.plots for pair in with_pens(plot)):
        if isinstance(item, Line | Points | Band) and item.label:
            legend.setdefault(lettered(item.label, contents.mode, stacked=False), (item, pen))
    return legend
