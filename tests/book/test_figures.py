"""The drawing of figures, read back from their SVG."""

import itertools
import re
from xml.etree import ElementTree

import numpy as np
import pytest

from checker.book.drawing import WIDTH, draw
from checker.book.figures import strokes
from checker.book.figures.lettering import Box, plain
from checker.sheet.chapter import Figure
from checker.sheet.figure import Arrow, Band, Circle, Dimension, Label, Line, Plot, Points, Shape
from checker.wording import Text

X, Y = Text("横", "x"), Text("縦", "y")
BLOCK = Shape([(0, 0), (400, 0), (400, 100), (0, 100)])


def drawn(*items, axes=False, **more):
    plot = Plot(items, *((X, Y) if axes else ()), **more)
    return ElementTree.fromstring(draw(Figure(X, lambda: [plot]), "ja", "figure"))


def points(element):
    return np.array(re.findall(r"(-?[\d.]+) (-?[\d.]+)", element.get("d")), dtype=float)


def boxes(svg):
    """Of the text that is not turned."""
    for text in svg.findall("text"):
        x, y, size = (float(text.get(name)) for name in ("x", "y", "font-size"))
        yield text.text, Box(x, y - 0.75 * size, x + plain(text.text, size).length, y + 0.15 * size)


@pytest.mark.parametrize("downward", [False, True])
@pytest.mark.parametrize(("low", "high"), [(-3.0, 17.0), (1e-5, 4e-5), (1256.2, 1256.9), (-2e6, 9e6)])
def test_a_point_read_off_against_the_axes_is_the_point_that_was_plotted(low, high, downward):
    svg = drawn(Line([0, 30], [low, high]), Points([12], [y := 0.3 * low + 0.7 * high]), axes=True, downward=downward)
    numbers = [(float(text.replace("−", "-")), box) for text, box in boxes(svg) if text != "横"]
    foot = max(box.top for _, box in numbers)
    across = [((box.left + box.right) / 2, number) for number, box in numbers if box.top == foot]
    down = [((box.top + box.bottom) / 2, number) for number, box in numbers if box.top < foot]
    assert len(across) >= 3 and len(down) >= 3
    for ticks, name, value, size in ((across, "cx", 12, 30), (down, "cy", y, high - low)):
        line = np.polyfit(*zip(*ticks, strict=True), 1)
        assert np.polyval(line, float(svg.find("circle").get(name))) == pytest.approx(value, abs=0.005 * size)
    assert (line[0] > 0) == downward


def test_a_drawing_keeps_its_proportions_and_its_dimension_reaches_the_corners():
    svg = drawn(BLOCK, Dimension((0, -30), (400, -30), "400"), to_scale=True)
    outline, lines, *heads = map(points, svg.findall("path"))
    assert np.ptp(outline[:, 0]) == pytest.approx(4 * np.ptp(outline[:, 1]), abs=0.05)
    assert [head[0, 0] for head in heads] == [outline[:, 0].min(), outline[:, 0].max()]
    assert 0 < lines[:, 1].min() - outline[:, 1].max() < 2


def test_labels_stay_in_the_picture_and_clear_of_each_other():
    crowd = [Label(200 + n, 100, Text(f"断面 {n}", "")) for n in range(6)]
    outside = [Label(0, 0, Text("左に張り出す長い名前", ""), "left"), Arrow((400, 150), (400, 100), Text("荷重 P", ""))]
    svg = drawn(BLOCK, *crowd, *outside)
    found = [box for _, box in boxes(svg)]
    whole = Box(0, 0, WIDTH, float(svg.get("height").removesuffix("pt")))
    assert len(found) == 8 and all(box.overlap(whole) == pytest.approx(box.width * box.height) for box in found)
    assert not any(one.overlap(other) for one, other in itertools.combinations(found, 2))


@pytest.mark.parametrize("axes", [False, True])
@pytest.mark.parametrize("y", [np.nan, np.inf, 0.0, 5.0])
def test_what_is_flat_or_not_a_number_breaks_nothing(axes, y):
    items = [Line([0, 1], [y, y], X), Line([], []), Points([1], [y], Y), Band([0, 1], 0, [y, y]), Circle(0, y, 0)]
    items += [
        Shape([(0, 0), (1, y), (0, y)], "wrong"),
        Label(0, y, X),
        Dimension((0, 0), (0, y), "a"),
        Arrow((0, y), (0, 0)),
    ]
    for to_scale in (False, True):
        assert not re.search("nan|inf", ElementTree.tostring(drawn(*items, axes=axes, to_scale=to_scale), "unicode"))


def test_a_line_breaks_at_what_is_unknown_and_thinning_keeps_a_spike():
    y = np.zeros(1000)
    y[300], y[700] = 50, np.nan
    element = ElementTree.fromstring(strokes.line(strokes.HAIR, strokes.path_of(np.arange(1000), y)))
    assert element.get("d").count("M") == 2
    assert points(element).tolist() == [[0, 0], [299, 0], [300, 50], [301, 0], [699, 0], [701, 0], [999, 0]]


def test_close_labels_in_two_languages_stay_level_with_what_they_name():
    rows = [Label(0, y, Text(f"荷重 {y}", f"Load {y}"), "left") for y in (80, 90, 100)]
    svg = ElementTree.fromstring(draw(Figure(X, lambda: [Plot([BLOCK, *rows])]), "both", "figure"))
    outline = points(svg.find("path"))[:, 1]
    levels = np.interp([80, 90, 100], [0, 100], [outline.max(), outline.min()])
    assert [(box.top + box.bottom) / 2 for _, box in boxes(svg)] == pytest.approx(levels, abs=1)
