"""The pens and fills of a plot's items, which graphs, drawings and their legends share."""

from itertools import count
from typing import NamedTuple

from checker.sheet.figure import Item, Line, Plot

INK, GREY, RED, PALE_RED, WHITE = "#111", "#666", "#c00000", "#fbdcdc", "#fff"
FILLS = {
    "concrete": "#ececec",
    "deck": "#e3e9f1",
    "steel": "#333",
    "void": WHITE,
    "shade": "#c5d3e6",
    "wrong": PALE_RED,
}


class Pen(NamedTuple):
    colour: str
    width: float
    dashes: tuple[float, ...] = ()  # the lengths of ink and of gap in turn, in points


HAIR, OUTLINE = Pen("#444", 0.28), Pen(INK, 0.55)
_COLOURS = ("#17365d", "#b5451b", "#2e7550", "#6a4c93", "#8a6d00", "#1b7f9e", "#555555", "#a23b72")
_DASHES = (
    (),
    (5.5, 1.7),
    (6.6, 1.7, 1.1, 1.7),
    (1.1, 1.3),
    (10, 2.2),
    (4.4, 1.1, 1.1, 1.1, 1.1, 1.1),
    (2.7, 2.7),
)
_PENS = {
    "limit": Pen(INK, 0.7, (2.6, 1.6)),
    "thin": Pen(GREY, 0.4),
    "heavy": Pen(INK, 1.4),
    "centre": Pen(INK, 0.3, (9, 1.6, 1.2, 1.6)),
}


def with_pens(plot: Plot) -> list[tuple[Item, Pen | None]]:
    """Each item, with its pen if it is a line that is drawn as one."""
    series = count()

    def pen(item: Item) -> Pen | None:
        if not isinstance(item, Line):
            return None
        if item.style != "series":
            return _PENS.get(item.style)
        number = next(series) if item.number is None else item.number
        return Pen(_COLOURS[number % len(_COLOURS)], 1.0, _DASHES[number % len(_DASHES)])

    return [(item, pen(item)) for item in plot.items]
