"""What a figure shows, in the units of its axes. How it is drawn is the book's business."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Literal

from checker.wording import Text, Words

NEW_LINE = Text("\n", "\n")  # joins the lines of a title

Fill = Literal["concrete", "deck", "steel", "void", "shade", "wrong"]


@dataclass(frozen=True)
class Line:
    """A `series` takes the next of a set of styles that differ in black and white too. `unseen` only makes room."""

    x: Any
    y: Any
    label: Words | None = None
    style: Literal["series", "limit", "thin", "heavy", "centre", "unseen", "wrong"] = "series"
    number: int | None = None  # fixes the style of a series that recurs in several panels


@dataclass(frozen=True)
class Points:
    x: Any
    y: Any
    label: Words | None = None
    marker: Literal["o", "s", "^", "v", "D", "."] = "o"


@dataclass(frozen=True)
class Band:
    """The area between two curves, shaded."""

    x: Any
    low: Any
    high: Any
    label: Words | None = None


@dataclass(frozen=True)
class Shape:
    """A closed outline of (x, y) corners. What is `wrong` is red, and hatched so that it shows without colour."""

    corners: Any
    fill: Fill = "concrete"


@dataclass(frozen=True)
class Circle:
    x: float
    y: float
    diameter: float
    filled: bool = False
    wrong: bool = False  # red, and crossed


@dataclass(frozen=True)
class Label:
    """Text beside a point, on the given side of it."""

    x: float
    y: float
    text: Words
    side: Literal["left", "right", "above", "below", "above right"] = "above"


@dataclass(frozen=True)
class Dimension:
    """A horizontal or vertical dimension line with its text, which may have a `name` before it."""

    start: tuple[float, float]
    end: tuple[float, float]
    text: str
    name: Words | None = None
    extended: bool = True  # whether its ends have lines to the corners that they measure


@dataclass(frozen=True)
class Arrow:
    """A force or a load, pointing at `end`. Its text stands at `start`."""

    start: tuple[float, float]
    end: tuple[float, float]
    text: Words | None = None


Item = Line | Points | Band | Shape | Circle | Label | Dimension | Arrow


@dataclass(frozen=True)
class Plot:
    """One panel. Without axis labels it is a drawing, and has no axes."""

    items: Sequence[Item]
    x_label: Words | None = None
    y_label: Words | None = None
    title: Words | None = None
    to_scale: bool = False
    downward: bool = False  # y grows downward, as moments and deflections are drawn
    window: tuple[float, float, float, float] | None = None  # of a detail: left, right, bottom and top


def box(left: float, right: float, bottom: float, top: float) -> list[tuple[float, float]]:
    """The corners of a rectangle, for a `Shape`."""
    return [(left, bottom), (right, bottom), (right, top), (left, top)]
