"""Draws the sheet's figures as SVG. Everything drawn must read in black and white."""

import io
import logging
import re
import warnings
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import count
from typing import Any

import matplotlib
import numpy as np
from matplotlib import font_manager, patches
from matplotlib.axes import Axes
from matplotlib.backends.backend_svg import FigureCanvasSVG
from matplotlib.figure import Figure as Canvas
from matplotlib.layout_engine import ConstrainedLayoutEngine

from checker.book.fonts import FALLBACK, JAPANESE, PROJECT, standard_faces
from checker.book.typeset import Mode, languages, pieces
from checker.sheet.chapter import Figure
from checker.sheet.figure import NEW_LINE, Arrow, Band, Circle, Dimension, Item, Label, Line, Plot, Points, Shape
from checker.wording import Language, Words

WIDTH = 168  # mm
_MM = 1 / 25.4
_INK, _GREY, _RED, _PALE_RED = "#111111", "#666666", "#c00000", "#fbdcdc"
_COLOURS = ("#17365d", "#b5451b", "#2e7550", "#6a4c93", "#8a6d00", "#1b7f9e", "#555555", "#a23b72")
_DASHES = (
    "-",
    (0, (5, 1.5)),
    (0, (6, 1.5, 1, 1.5)),
    (0, (1, 1.2)),
    (0, (9, 2)),
    (0, (4, 1, 1, 1, 1, 1)),
    (0, (2.5, 2.5)),
)
_STYLES: dict[str, dict[str, Any]] = {
    "limit": {"color": _INK, "lw": 0.8, "ls": (0, (3, 2))},
    "thin": {"color": _GREY, "lw": 0.5},
    "heavy": {"color": _INK, "lw": 1.6},
    "centre": {"color": _INK, "lw": 0.4, "ls": (0, (14, 3, 2, 3))},
    "unseen": {"ls": "none"},
    "wrong": {"color": _RED, "lw": 0.8, "marker": "x", "ms": 4, "ls": "none"},
}
_FILLS = {"concrete": "#e6e6e6", "deck": "#cfd8e3", "steel": "#333333", "void": "white", "shade": "#c5d3e6"}
_SIDES = {
    "left": (-3, 0, "right", "center"),
    "right": (3, 0, "left", "center"),
    "above right": (2, 2, "left", "bottom"),
    "above": (0, 3, "center", "bottom"),
    "below": (0, -3, "center", "top"),
}
_LONGEST = 60  # characters of a label


@cache
def _settings(*, outlines: bool) -> dict[Any, Any]:
    for face in standard_faces():
        if face.family == JAPANESE:
            font_manager.fontManager.addfont(str(face.path))
    logging.getLogger("matplotlib.mathtext").setLevel(logging.ERROR)
    defaults = {key: value for key, value in matplotlib.rcParamsDefault.items() if key != "backend"}
    return defaults | {
        "font.family": [JAPANESE, FALLBACK],
        "font.size": 7.5,
        "mathtext.fontset": "stix",
        "svg.fonttype": "path" if outlines else "none",
        "svg.hashsalt": "checker",
        "hatch.linewidth": 0.4,
        "axes.linewidth": 0.6,
        "axes.titlesize": 8,
        "axes.formatter.useoffset": False,
        "axes.formatter.limits": (-5, 7),
        "xtick.direction": "in",
        "ytick.direction": "in",
        "xtick.major.width": 0.5,
        "ytick.major.width": 0.5,
        "legend.fontsize": 7,
    }


class Painter:
    """`outlines` draws text as paths, for a page whose images cannot use its fonts."""

    def __init__(self, mode: Mode, *, outlines: bool) -> None:
        self._mode, self._outlines = mode, outlines
        self.text = ""  # all that has been written, for the check of the fonts

    def svg(self, figure: Figure) -> bytes:
        with (
            matplotlib.rc_context(_settings(outlines=self._outlines)),
            warnings.catch_warnings(),
            np.errstate(all="ignore"),
        ):
            warnings.simplefilter("ignore")  # missing glyphs are reported by the check of the fonts
            canvas = self._canvas(figure, figure.panels())
            # Laid out here, the figure is drawn once; with its own layout engine it would be drawn twice.
            ConstrainedLayoutEngine(h_pad=0.03, w_pad=0.04).execute(canvas)
            stream = io.BytesIO()
            canvas.savefig(stream, format="svg", metadata=dict.fromkeys(("Date", "Creator", "Format", "Type")))
        svg = re.sub(rb"<!DOCTYPE[^>]*>", b"", stream.getvalue())
        return svg.replace(f"'{FALLBACK}'".encode(), f"'{FALLBACK}', '{PROJECT}'".encode())

    def _canvas(self, figure: Figure, plots: Sequence[Plot]) -> Canvas:
        rows = -(-len(plots) // figure.columns)
        canvas = FigureCanvasSVG(Canvas(dpi=72)).figure
        cells = canvas.add_gridspec(rows, figure.columns)
        legend: dict[str, Any] = {}
        for number, plot in enumerate(plots):
            axes = canvas.add_subplot(cells[number])
            series = count()
            for item in plot.items:
                artist = self._draw(axes, item, series)
                if isinstance(item, Line | Points | Band) and item.label:
                    legend.setdefault(self._label(item.label, " / "), artist)
            self._frame(axes, plot)
        extra = 0.0
        if legend:
            widest = max(
                sum(2 if ord(c) > 0x2E80 else 1 for c in re.sub(r"\\\w+|[${}_^]", "", text)) for text in legend
            )
            columns = max(1, min(len(legend), int(WIDTH / (1.35 * widest + 13))))
            extra = 3.8 * -(-len(legend) // columns) + 1
            canvas.legend(
                legend.values(), legend, loc="outside lower center", ncols=columns, frameon=False, handlelength=3
            )
        labels = 3.5 * (self._mode == "both")
        canvas.align_ylabels()
        canvas.set_size_inches(WIDTH * _MM, (rows * (figure.height + labels) + extra) * _MM)
        return canvas

    def _frame(self, axes: Axes, plot: Plot) -> None:
        if plot.title:
            axes.set_title(self._label(plot.title, "\n"), linespacing=1.4)
        axes.autoscale_view()
        if plot.window:
            axes.set(xlim=plot.window[:2], ylim=plot.window[2:])
        if plot.to_scale:
            axes.set_aspect("equal", adjustable="box" if plot.window else "datalim")
        if plot.downward:
            axes.invert_yaxis()
        if plot.x_label is None and plot.y_label is None:
            axes.set_axis_off()
            return
        axes.grid(color="#dddddd", lw=0.4)
        axes.set_axisbelow(True)
        axes.set_xlabel(self._label(plot.x_label, "\n") if plot.x_label else "")
        axes.set_ylabel(self._label(plot.y_label, "\n") if plot.y_label else "")

    def _draw(self, axes: Axes, item: Item, series: Iterator[int]) -> Any:
        match item:
            case Line():
                if item.style != "series":
                    return axes.plot(item.x, item.y, **_STYLES[item.style])[0]
                n = next(series) if item.number is None else item.number
                return axes.plot(
                    item.x, item.y, color=_COLOURS[n % len(_COLOURS)], ls=_DASHES[n % len(_DASHES)], lw=1.1
                )[0]
            case Points(marker="."):
                return axes.plot(item.x, item.y, ".", ms=2.5, color=_GREY)[0]
            case Points():
                return axes.plot(item.x, item.y, item.marker, ms=4.5, mfc="white", mec=_INK, mew=0.9, zorder=5)[0]
            case Band():
                return axes.fill_between(item.x, item.low, item.high, color=_FILLS["shade"], lw=0)
            case Shape(fill="wrong"):
                axes.add_patch(patches.Polygon(item.corners, fc=_PALE_RED, ec=_RED, lw=1.1, hatch="xxxx"))
            case Circle(wrong=True):
                axes.add_patch(
                    patches.Circle((item.x, item.y), item.diameter / 2, fc=_PALE_RED, ec=_RED, lw=1, zorder=4)
                )
                arms = 0.354 * item.diameter * np.array([-1, 1])
                for sign in (1, -1):
                    axes.plot(item.x + arms, item.y + sign * arms, color=_RED, lw=0.8, zorder=5)
            case Shape():
                axes.add_patch(patches.Polygon(item.corners, fc=_FILLS[item.fill], ec=_INK, lw=0.7))
            case Circle():
                colour = _INK if item.filled else "white"
                axes.add_patch(
                    patches.Circle((item.x, item.y), item.diameter / 2, fc=colour, ec=_INK, lw=0.5, zorder=4)
                )
            case Label():
                dx, dy, ha, va = _SIDES[item.side]
                text = self._label(item.text, "\n")
                axes.annotate(
                    text, (item.x, item.y), (dx, dy), textcoords="offset points", ha=ha, va=va, size=7, zorder=6
                )
            case Arrow():
                axes.update_datalim([item.start, item.end])
                axes.annotate("", item.end, item.start, arrowprops={"arrowstyle": "-|>", "color": _INK, "lw": 0.8})
                if item.text:
                    self._draw(axes, Label(*item.start, item.text), series)
            case Dimension():
                self._dimension(axes, item)
        return None

    def _dimension(self, axes: Axes, dimension: Dimension) -> None:
        (x0, y0), (x1, y1) = dimension.start, dimension.end
        upright = x0 == x1
        axes.plot([x0, x1], [y0, y1], color=_INK, lw=0.4, marker="_" if upright else "|", ms=5, mew=0.5)
        place: dict[str, Any] = {"ha": "right", "va": "center"} if upright else {"ha": "center", "va": "bottom"}
        middle, offset = ((x0 + x1) / 2, (y0 + y1) / 2), (-3, 0) if upright else (0, 1.5)
        axes.annotate(dimension.text, middle, offset, textcoords="offset points", size=6.5, **place)

    def _label(self, words: Words, separator: str) -> str:
        self.text += "".join(words.plain(language) for language in languages(self._mode))
        return separator.join(dict.fromkeys(_mathtext(words, language) for language in languages(self._mode)))


def _mathtext(words: Words, language: Language) -> str:
    """Symbols between dollar signs, and all other text made inert."""
    parts = []
    for run in words.runs(language):
        if run.is_symbol:
            scripts = {"line": "{}", "sub": r"_{{\mathrm{{{}}}}}", "sup": "^{{{}}}"}
            parts.append(
                "$" + "".join(scripts[at].format(text) for text, at in pieces(run.text)).replace("′", "'") + "$"
            )
        elif run.text == NEW_LINE.en:
            parts.append(run.text)
        else:
            text = " ".join(run.text.split("\n"))
            text = text if len(text) <= _LONGEST else text[: _LONGEST - 1] + "…"
            parts.append(text.replace("\\", "＼").replace("$", r"\$"))
    return "".join(parts)
