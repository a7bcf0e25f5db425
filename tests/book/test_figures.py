"""The drawing of figures, read back from their SVG."""

import itertools
import os
import re
import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from xml.etree import ElementTree

import matplotlib
import numpy as np
import pytest

from checker.book.drawing import WIDTH, draw
from checker.book.figures import strokes
from checker.book.figures.lettering import Box
from checker.book.figures.styles import FILLS, HAIR
from checker.book.fonts import advance
from checker.sheet.chapter import Figure
from checker.sheet.figure import Arrow, Band, Circle, Dimension, Label, Line, Plot, Points, Shape
from checker.wording import Symbol, Text, as_words
from tests.support import PROJECTS, solved

X, Y = Text("横", "x"), Text("縦", "y")
BLOCK = Shape([(0, 0), (400, 0), (400, 100), (0, 100)])


def drawn(*items, axes=False, **more):
    plot = Plot(items, *((X, Y) if axes else ()), **more)
    return ElementTree.fromstring(draw(Figure(X, lambda: [plot]), "ja", "figure"))


def points(element):
    return np.array(re.findall(r"(-?[\d.]+) (-?[\d.]+)", element.get("d")), dtype=float)


def paths(svg, **attributes):
    return [path for path in svg.findall("path") if attributes.items() <= path.attrib.items()]


def curves(svg):
    """Those of the first series."""
    return paths(svg, stroke="#17365d")


def frame(svg):
    (outline,) = (path for path in svg.findall("path") if path.get("stroke-width") == "0.5")
    return Box(*points(outline).min(axis=0), *points(outline).max(axis=0))


def boxes(svg):
    """Of the text that is not turned."""
    for text in svg.findall("text"):
        x, y, size = (float(text.get(name)) for name in ("x", "y", "font-size"))
        length = size * advance(text.text, italic=text.get("font-style") == "italic")
        yield text.text, Box(x, y - 0.75 * size, x + length, y + 0.15 * size)


@pytest.mark.parametrize("downward", [False, True])
@pytest.mark.parametrize(
    ("low", "high"), [(-3.0, 17.0), (1e-5, 4e-5), (1256.2, 1256.9), (-2e6, 9e6), (1e-9, 4e-9), (0, 3e12)]
)
def test_a_point_read_off_against_the_axes_is_the_point_that_was_plotted(low, high, downward):
    svg = drawn(Line([0, 30], [low, high]), Points([12], [y := 0.3 * low + 0.7 * high]), axes=True, downward=downward)
    numbers = [(float(text.replace("−", "-")), box) for text, box in boxes(svg) if text != "横"]
    foot = max(box.top for _, box in numbers)
    across = [((box.left + box.right) / 2, number) for number, box in numbers if box.top == foot]
    down = [((box.top + box.bottom) / 2, number) for number, box in numbers if box.top < foot]
    assert len(across) >= 3 and len(down) >= 3
    (mark,) = map(points, paths(svg, fill="#ffffff"))
    middle = (mark.min(axis=0) + mark.max(axis=0)) / 2
    for ticks, place, value, size in ((across, middle[0], 12, 30), (down, middle[1], y, high - low)):
        line = np.polyfit(*zip(*ticks, strict=True), 1)
        assert np.polyval(line, place) == pytest.approx(value, abs=0.005 * size)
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
    element = ElementTree.fromstring(strokes.line(HAIR, strokes.path_of(np.arange(1000), y)))
    assert element.get("d").count("M") == 2
    assert points(element).tolist() == [[0, 0], [299, 0], [300, 50], [301, 0], [699, 0], [701, 0], [999, 0]]


def test_close_labels_in_two_languages_stay_level_with_what_they_name():
    rows = [Label(0, y, Text(f"荷重 {y}", f"Load {y}"), "left") for y in (80, 90, 100)]
    svg = ElementTree.fromstring(draw(Figure(X, lambda: [Plot([BLOCK, *rows])]), "both", "figure"))
    outline = points(svg.find("path"))[:, 1]
    levels = np.interp([80, 90, 100], [0, 100], [outline.max(), outline.min()])
    assert [(box.top + box.bottom) / 2 for _, box in boxes(svg)] == pytest.approx(levels, abs=1)


def test_a_graph_breaks_at_what_is_unknown_and_thinning_keeps_a_spike():
    y = np.zeros(1000)
    y[300], y[700] = 50, np.nan
    svg = drawn(Line(np.arange(1000), y), Band(np.arange(1000), -10, y), axes=True)
    (curve,) = curves(svg)
    assert curve.get("d").count("M") == 2
    corners = np.unique(points(curve), axis=0)
    x = 999 * (corners[:, 0] - corners[0, 0]) / np.ptp(corners[:, 0])
    assert x.round().tolist() == [0, 299, 300, 301, 699, 701, 999]
    assert np.flatnonzero(corners[:, 1] < corners[0, 1]).tolist() == [2]
    areas = paths(svg, fill=FILLS["shade"])
    assert len(areas) == 2 and all(len(points(area)) < 20 for area in areas)


def test_a_graph_holds_its_labels_and_has_its_legend_underneath():
    names = [Text(f"ケーブル {n}", "") for n in range(12)]
    labels = [Label(0, 0, Text("左に張り出す長い名前", ""), "left"), Label(9, 11, Text("上", ""))]
    svg = drawn(*(Line([0, 9], [0, n], name) for n, name in enumerate(names)), *labels, axes=True)
    found, inside = dict(boxes(svg)), frame(svg)
    for label in labels:
        box = found[label.text.ja]
        assert box.overlap(inside) == pytest.approx(box.width * box.height)
    assert found["左に張り出す長い名前"].right < points(curves(svg)[0])[0, 0]
    assert all(found[name.ja].top > found["横"].bottom > inside.bottom for name in names)


def test_series_differ_without_colour_and_the_legend_shows_each_as_it_is_drawn():
    svg = drawn(*(Line([0, 9], [0, n], as_words(f"C{n}")) for n in range(7)), axes=True)
    series = [path for path in paths(svg, fill="none") if "stroke-width" not in path.attrib]
    looks = [(path.get("stroke"), path.get("stroke-dasharray")) for path in series]
    assert looks[:7] == looks[7:] and len({dashes for _, dashes in looks}) == 7
    for number, sample in enumerate(series[7:]):
        assert 0 < dict(boxes(svg))[f"C{number}"].left - points(sample)[:, 0].max() < 5


@pytest.mark.parametrize("name", ["$x^2$", r"$\frac$", "_x", "<b>&amp;", "lettering 0", "a_b"])
def test_what_a_user_typed_stays_text(name):
    words = as_words(name)
    plot = Plot([Line([0, 1], [0, 1], words), Label(0, 0, words)], words, words, words)
    svg = ElementTree.fromstring(draw(Figure(words, lambda: [plot]), "en", "figure"))
    assert [text.text for text in svg.iter("text")].count(name) == 5


def test_a_symbol_in_a_legend_is_italic_with_its_subscript_lowered():
    svg = drawn(Line([0, 1], [0, 1], Symbol("σ_ca")), axes=True)
    letter, subscript = (next(text for text in svg.iter("text") if text.text == part) for part in ("σ", "ca"))
    assert letter.get("font-style") == "italic" and subscript.get("font-style") is None
    assert float(subscript.get("y")) > float(letter.get("y"))
    assert float(subscript.get("font-size")) < float(letter.get("font-size"))


def test_a_graph_to_scale_keeps_its_proportions():
    (outline,) = map(points, paths(drawn(BLOCK, axes=True, to_scale=True), fill=FILLS["concrete"]))
    assert np.ptp(outline[:, 0]) == pytest.approx(4 * np.ptp(outline[:, 1]), abs=0.05)


def test_a_window_clips_a_graph_under_an_id_that_no_other_figure_has():
    figure = Figure(X, lambda: [Plot([Line([0, 9], [0, 9])], X, Y, window=(2, 4, 2, 4))])
    svgs = [ElementTree.fromstring(draw(figure, "ja", name)) for name in ("one", "other")]
    ids = [[element.get("id") for element in svg.iter() if element.get("id")] for svg in svgs]
    assert ids[0] != ids[1]
    for svg, (own,) in zip(svgs, ids, strict=True):
        assert curves(svg)[0].get("clip-path") == f"url(#{own})"


@pytest.mark.parametrize("mode", ["ja", "en", "both"])
@pytest.mark.parametrize("name", ["tee", "three-span", "anchorage", "external-cable"])
def test_the_examples_graphs_are_plain_svg_whose_text_is_whole_and_clear(name, mode):
    figures = [
        block for chapter in solved(name).sheet.chapters for block in chapter.blocks if isinstance(block, Figure)
    ]
    graphs = [figure for figure in figures if any(plot.y_label for plot in figure.panels())]
    assert graphs
    for figure in graphs:
        svg = ElementTree.fromstring(draw(figure, mode, "figure"))
        assert {element.tag for element in svg.iter()} == {"svg", "path", "text", "g"}
        whole = Box(0, 0, WIDTH + 0.01, float(svg.get("height").removesuffix("pt")))
        found = [box for _, box in boxes(svg)]
        assert all(box.overlap(whole) == pytest.approx(box.width * box.height) for box in found)
        assert not any(one.overlap(other) > 0.1 for one, other in itertools.combinations(found, 2))


GRAPH = Figure(X, lambda: [Plot([Line([0, 1], [-1, 2e4], Y), Points([1], [5], X), Band([0, 1], 0, [1, 9e3])], X, Y, X)])


def test_a_programs_own_settings_neither_change_a_graph_nor_are_changed_by_it():
    usual = draw(GRAPH, "both", "figure")
    own = {"text.usetex": True, "font.size": 20, "axes.unicode_minus": False, "path.sketch": (1, 9, 2)}
    own |= {"xtick.top": True, "legend.numpoints": 3, "lines.marker": "s", "figure.autolayout": True}
    with matplotlib.rc_context(own):
        with ThreadPoolExecutor(4) as threads:
            assert set(threads.map(lambda _: draw(GRAPH, "both", "figure"), range(8))) == {usual}
        assert {key: matplotlib.rcParams[key] for key in own} == own


def test_a_first_book_is_the_same_and_is_written_in_silence_whatever_matplotlib_is_told(tmp_path):
    def book(**environment):
        command = [sys.executable, "-c", "import checker.cli; checker.cli.main()", "report"]
        command += [PROJECTS / "external-cable.yaml", "-o", "book.html"]
        environment["PYTHONPATH"] = str(PROJECTS.parent)
        done = subprocess.run(command, cwd=tmp_path, env=os.environ | environment, capture_output=True, check=True)
        return done.stdout, done.stderr, (tmp_path / "book.html").read_bytes()

    usual = book()
    (tmp_path / "settings").mkdir()  # with no font cache
    (tmp_path / "settings" / "matplotlibrc").write_bytes("# 設定\nfont.size: 30\n".encode("cp932"))
    assert book(MPLCONFIGDIR=str(tmp_path / "settings"), MPLBACKEND="none such") == usual
    (tmp_path / "matplotlibrc").write_text("font.family: none such\nlines.marker: s\nno.such.key: 1\n")
    assert book() == usual


def test_checking_does_not_load_matplotlib():
    script = "import atexit, sys, checker.cli; atexit.register(lambda: print('matplotlib' in sys.modules))"
    command = [sys.executable, "-c", f"{script}; checker.cli.main()", "check", PROJECTS / "tee.yaml"]
    assert subprocess.run(command, capture_output=True, check=True).stdout.split()[-1] == b"False"
