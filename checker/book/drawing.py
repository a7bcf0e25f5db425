"""Lays out a figure's panels and its legend, as SVG that stands in the page and so has the page's fonts."""

from collections.abc import Iterator, Sequence
from html import escape

import numpy as np
from markupsafe import Markup

from checker.book.figures.lettering import Box, Lettering, lettered
from checker.book.figures.panel import Panel
from checker.book.figures.strokes import INK
from checker.book.fonts import FALLBACK, JAPANESE, PROJECT, SERIF
from checker.sheet.chapter import Figure
from checker.sheet.figure import Band, Line, Points
from checker.wording import Mode, languages

_MM = 72 / 25.4
WIDTH = 168 * _MM
_GUTTER, _SAMPLE = 6, 22  # between panels; the length of a line in the legend
_LEAST = 30  # a frame's height


def draw(figure: Figure, mode: Mode, name: str) -> Markup:
    """`name` is one that no other figure in the book has."""
    with np.errstate(all="ignore"):  # what is not a number is left undrawn
        height = (figure.height + 3.5 * (mode == "both")) * _MM
        panels = [Panel(plot, mode, WIDTH / figure.columns, height) for plot in figure.panels()]
        rows = [panels[start : start + figure.columns] for start in range(0, len(panels), figure.columns)]
        elements, bottom = _grid(rows, figure.columns, height, name)
        legend, bottom = _legend(panels, mode, bottom)
    label = escape(figure.caption.plain(languages(mode)[0]))
    return Markup(
        f'<svg role="img" aria-label="{label}" viewBox="0 0 {WIDTH:.2f} {bottom:.2f}" width="{WIDTH:.2f}pt"'
        f' height="{bottom:.2f}pt" font-family="{SERIF},{JAPANESE},{FALLBACK},{PROJECT}" fill="{INK}"'
        f' stroke-linejoin="round">{"".join(elements + legend)}</svg>'
    )


def _grid(rows: Sequence[Sequence[Panel]], columns: int, row_height: float, name: str) -> tuple[list[str], float]:
    """The frames of a row line up, and so do those of a column."""
    margins = [(max(panel.above for panel in row), max(panel.below for panel in row)) for row in rows]
    most = max(row_height - sum(map(sum, margins)) / max(len(rows), 1), _LEAST)
    pitch = (WIDTH + _GUTTER) / columns
    befores = [max((row[n].before(most) for row in rows if n < len(row)), default=0) for n in range(columns)]
    widths = [pitch - _GUTTER - before - 1 for before in befores]
    elements: list[str] = []
    top = 0.0
    for number, (row, (above, below)) in enumerate(zip(rows, margins, strict=True)):
        height = max(panel.height_needed(width, most) for panel, width in zip(row, widths, strict=False))
        for column, panel in enumerate(row):
            cell = Box(0, 0, pitch - _GUTTER, above + height + below).moved(column * pitch, top)
            frame = Box(cell.left + befores[column], top + above, cell.right - 1, top + above + height)
            elements += panel.svg(frame, cell, f"{name}-{number}-{column}")
        top += above + height + below
    return elements, top


def _entries(panels: Sequence[Panel], mode: Mode) -> Iterator[tuple[Lettering, tuple[Panel, Line | Points | Band]]]:
    for panel in panels:
        for item in panel.plot.items:
            if isinstance(item, Line | Points | Band) and item.label:
                yield lettered(item.label, mode, stacked=False).within(WIDTH - _SAMPLE - 20), (panel, item)


def _legend(panels: Sequence[Panel], mode: Mode, top: float) -> tuple[list[str], float]:
    """In as few rows as will hold it."""
    entries = dict(reversed(list(_entries(panels, mode))))
    texts = list(dict.fromkeys(text for text, _ in _entries(panels, mode)))
    if not texts:
        return [], top
    for rows in range(1, len(texts) + 1):
        columns = [texts[start : start + rows] for start in range(0, len(texts), rows)]
        widths = [_SAMPLE + 16 + max(text.length for text in column) for column in columns]
        if sum(widths) <= WIDTH:
            break
    pitch = max(text.depth for text in texts) + 1
    left, elements = (WIDTH - sum(widths) + 12) / 2, []
    for column, width in zip(columns, widths, strict=True):
        for row, text in enumerate(column):
            panel, item = entries[text]
            box = text.box(left + _SAMPLE + 4, top + 2 + pitch * (row + 0.5), across=0)
            elements += [panel.sample(item, box._replace(left=left, right=left + _SAMPLE)), text.svg(box, 0)]
        left += width
    return elements, top + 2 + pitch * rows
