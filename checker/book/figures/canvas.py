"""A matplotlib figure as SVG elements that can stand in the page.

matplotlib places all text, but measures and writes it through `lettering`. So it is set in the book's own fonts,
whatever fonts the system has, and nothing that a user typed is ever parsed as mathtext.
"""

import io
import re
import threading
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import replace
from typing import Any
from xml.etree import ElementTree

import matplotlib
import numpy as np
from matplotlib.artist import Artist
from matplotlib.backend_bases import RendererBase
from matplotlib.backends.backend_svg import RendererSVG
from matplotlib.figure import Figure
from matplotlib.legend import Legend
from matplotlib.path import Path
from matplotlib.transforms import Affine2D, Bbox, IdentityTransform

from checker.book.figures.lettering import SIZE, Box, Lettering, plain
from checker.book.figures.styles import INK

_POINTS = 72  # in an inch; with as many dots, matplotlib's pixels are points
_SAMPLE, _SAMPLE_GAP, _COLUMN_GAP = 22, 4, 12  # in the legend, in points
_STYLE: dict[str, Any] = {
    "font.size": SIZE,
    "svg.fonttype": "none",
    "lines.scale_dashes": False,
    "lines.solid_capstyle": "butt",
    "axes.grid": True,
    "axes.axisbelow": True,
    "axes.titley": 1.0,  # or matplotlib would lay the graph out once more, to find the place
    "axes.titlepad": 2,
    "axes.titlesize": SIZE,
    "grid.color": "#ddd",
    "grid.linewidth": 0.4,
    **{f"{axis}tick.direction": "in" for axis in "xy"},
    **{f"{axis}tick.color": INK for axis in "xy"},
    **{f"{axis}tick.major.size": 3 for axis in "xy"},
    **{f"{axis}tick.major.width": 0.4 for axis in "xy"},
    "xtick.major.pad": 1.5,
    "ytick.major.pad": 3,
    "ytick.alignment": "center",
    "legend.frameon": False,
    "legend.borderpad": 0,
    "legend.borderaxespad": 0,
    "legend.labelspacing": 1 / SIZE,
    "legend.handlelength": _SAMPLE / SIZE,
    "legend.handletextpad": _SAMPLE_GAP / SIZE,
    "legend.columnspacing": _COLUMN_GAP / SIZE,
}
_FEW_CORNERS = 12  # not worth simplifying
_SVG = "{http://www.w3.org/2000/svg}"
_NUMBER = re.compile(r"-?\d+\.\d+")
_turn = threading.Lock()  # matplotlib's settings are global, and the workbench draws in several threads


class Canvas:
    """A matplotlib figure on which places are given as in SVG, in points from the top left."""

    def __init__(self, width: float) -> None:
        self.figure = Figure(figsize=(width / _POINTS, 1), dpi=_POINTS, frameon=False)
        self._width = width
        self._letterings: dict[str, Lettering] = {}

    def text(self, lettering: Lettering) -> str:
        """What to give to matplotlib in place of this lettering."""
        key = f"lettering {len(self._letterings)}"
        self._letterings[key] = replace(lettering, upright=False)  # matplotlib turns it
        return key

    def add_legend(self, entries: Sequence[tuple[Lettering, Artist]]) -> float:
        """Puts a legend along the foot, in as few rows as will hold it, and returns its height."""
        texts = [text.within(self._width - _SAMPLE - _SAMPLE_GAP - _COLUMN_GAP) for text, _ in entries]
        keys, samples = [self.text(text) for text in texts], [sample for _, sample in entries]
        renderer = _Renderer(self._width, 0, io.StringIO(), self._letterings)
        for columns in sorted({-(-len(keys) // rows) for rows in range(1, len(keys) + 1)}, reverse=True):
            legend = Legend(self.figure, samples, keys, loc="lower center", ncols=columns)
            extent = legend.get_window_extent(renderer)
            if extent.width <= self._width:
                break
        self.figure.legends.append(legend)
        return float(extent.height)

    def set_height(self, height: float) -> None:
        self.figure.set_figheight(height / _POINTS)

    def position(self, box: Box) -> Bbox:
        """The box in shares of the figure, as matplotlib wants the position of its axes."""
        return Bbox([[box.left, box.bottom], [box.right, box.top]]).transformed(
            self.to_page.inverted() + self.figure.transFigure.inverted()
        )

    @property
    def to_page(self) -> Affine2D:
        """From matplotlib's points, which run up from the foot, to the page's."""
        return Affine2D().scale(1, -1).translate(0, self.figure.bbox.height)

    def elements(self) -> list[str]:
        stream = io.StringIO()
        renderer = _Renderer(self._width, self.figure.bbox.height, stream, self._letterings)
        self.figure.draw(renderer)
        renderer.finalize()  # type: ignore[no-untyped-call]
        return [*_inline(stream.getvalue()), *renderer.texts]


@contextmanager
def opened(width: float, name: str) -> Iterator[Canvas]:
    """A canvas, with the book's settings in place of any user's. `name` makes its ids unlike those of any other."""
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    settings: dict[Any, Any] = defaults | _STYLE | {"svg.hashsalt": name}
    with _turn, matplotlib.rc_context(settings):
        yield Canvas(width)


class _Renderer(RendererSVG):
    """Writes only paths, without groups, and keeps the text apart in `texts`."""

    def __init__(self, width: float, height: float, stream: io.StringIO, letterings: dict[str, Lettering]) -> None:
        no_metadata = dict.fromkeys(("Creator", "Date", "Format", "Type"))
        super().__init__(width, height, stream, metadata=no_metadata)  # type: ignore[no-untyped-call]
        self._letterings = letterings
        self.texts: list[str] = []

    def _lettering(self, text: str) -> Lettering:
        """What is no key is a number on an axis."""
        return self._letterings.get(text) or plain(text)

    def get_text_width_height_descent(self, s: str, prop: Any, ismath: Any) -> tuple[float, float, float]:
        lettering = self._lettering(s)
        return lettering.length, lettering.depth, lettering.descent

    def draw_text(
        self, gc: Any, x: float, y: float, s: str, prop: Any, angle: float, ismath: Any = False, mtext: Any = None
    ) -> None:
        """(x, y) is where the last line's baseline starts. Text is level, or turned by a right angle."""
        lettering = replace(self._lettering(s), upright=bool(angle))
        if lettering.upright:
            box = lettering.box(x + lettering.descent, y, across=1, down=1)
        else:
            box = lettering.box(x, y + lettering.descent, across=0, down=1)
        self.texts.append(lettering.svg(box))

    def draw_path(self, gc: Any, path: Path, transform: Any, rgbFace: Any = None) -> None:
        """matplotlib would simplify only long lines, and no areas."""
        is_curved = path.codes is not None and np.isin(path.codes, [Path.CURVE3, Path.CURVE4]).any()
        if len(path) > _FEW_CORNERS and not is_curved:
            path, transform = path.cleaned(transform, remove_nans=True, simplify=True), IdentityTransform()
        super().draw_path(gc, path, transform, rgbFace)  # type: ignore[no-untyped-call]

    def draw_markers(self, *arguments: Any, **keywords: Any) -> None:
        """As plain paths, which need no ids, and which WeasyPrint draws faster than a `<use>`."""
        RendererBase.draw_markers(self, *arguments, **keywords)

    def open_group(self, s: str, gid: str | None = None) -> None:
        pass

    def close_group(self, s: str) -> None:
        pass


def _inline(document: str) -> list[str]:
    """The paths and clip paths of matplotlib's SVG document. Its `<style>` would apply to the whole page."""
    root = ElementTree.fromstring(document)
    clips = [
        f'<clipPath id="{clip.get("id")}"><rect {_written(clip[0].attrib)}/></clipPath>'
        for clip in root.iter(f"{_SVG}clipPath")
    ]
    paths: list[dict[str, str]] = []
    for path in map(_attributes, root.findall(f"{_SVG}path")):
        if not re.search("[LC]", path["d"]):
            continue
        # Grid lines and tick marks come in turn, and each kind can be one path.
        alike = next((other for other in paths[-2:] if other | {"d": path["d"]} == path), None)
        if alike and path.get("fill") == "none":
            alike["d"] += path["d"]
        else:
            paths.append(path)
    return clips + [f"<path {_written(path)}/>" for path in paths]


def _attributes(path: ElementTree.Element) -> dict[str, str]:
    """With its style as attributes, and its data without needless spaces."""
    attributes = path.attrib | {"d": re.sub(r"\s*([MLCz])\s*", r"\1", path.get("d", "")).strip()}
    attributes |= dict(re.findall(r"([\w-]+): ([^;]+)", attributes.pop("style", "")))
    if attributes["d"].count("L") == 1:  # a tick mark, which has nothing to fill
        attributes["fill"] = "none"
    return attributes


def _written(attributes: dict[str, str]) -> str:
    """With numbers to a hundredth of a point."""
    text = " ".join(f'{name}="{value}"' for name, value in attributes.items())
    return _NUMBER.sub(lambda number: f"{round(float(number[0]), 2):g}", text)
