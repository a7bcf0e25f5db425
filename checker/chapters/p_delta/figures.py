"""The structure to scale, and figures 5 to 9 of Kono et al. for this project."""

import numpy as np

from checker.checks.p_delta.models import Models
from checker.checks.p_delta.states import ReportedStates
from checker.checks.p_delta.structure import Structure
from checker.mechanics.numerics import Array
from checker.sheet.digits import as_typed
from checker.sheet.figure import Arrow, Dimension, Item, Label, Line, Plot, Points, Shape
from checker.sheet.value import Value
from checker.wording import Symbol, Words, as_words, join, say

_MARKED = {"support_decompression": "s", "span_decompression": "^", "cable_yield": "D", "ultimate": "o"}


def elevation(structure: Structure) -> list[Plot]:
    rigging = structure.rigging
    span, side, sag = (float(value.shown) for value in (rigging.span, rigging.side_span, rigging.sag))
    depth = float(structure.girder.depth.shown) if structure.girder.depth else span / 100
    whole, x = span + 2 * side, np.linspace(0, span, 41)
    below = -depth - 0.045 * whole
    items: list[Item] = [
        Shape([(0, 0), (whole, 0), (whole, -depth), (0, -depth)]),
        Line([0, *(side + x), whole], [0, *(sag * (2 * x / span - 1) ** 2), 0], say("p_delta.cable"), "heavy"),
        *(Line([at, at], [0, sag], style="thin") for at in (side, side + span)),
        Points([0, side, side + span, whole], [-depth - 0.007 * whole] * 4, say("girder.bearing"), "^"),
        Dimension((0, below), (side, below), as_typed(rigging.spec.side_span)),
        Dimension((side, below), (side + span, below), as_typed(structure.spec.span)),
        Dimension((side + span, below), (whole, below), as_typed(rigging.spec.side_span)),
        Line([side, side + span], [sag, sag], style="centre"),
        Dimension((side + span / 2, 0), (side + span / 2, sag), ""),
        Label(
            side + span / 2,
            sag / 2,
            join([Symbol(rigging.sag.symbol), as_typed(rigging.spec.sag)], as_words(" = ")),
            "right",
        ),
    ]
    return [Plot(items, to_scale=True)]


def spring_models(models: Models) -> list[Plot]:
    """The centre span under its load, with a coil for each rotational spring."""
    turns = np.linspace(0, 5 * np.pi, 80)

    def coil(x: float, spring: Value) -> list[Item]:
        radius = 0.075 * turns / turns[-1]
        way = 1 if x < 1 else -1
        line = Line(x + way * radius * np.cos(turns), radius * np.sin(turns), style="series", number=0)
        return [line, Label(x, -0.13, Symbol(spring.symbol), "below")]

    plots = []
    for model, cracks in zip(models.in_order, ("none", models.first.section, "both"), strict=True):
        items: list[Item] = [
            Line([0, 1], [0, 0], style="heavy"),
            Line([0, 1], [0.24, 0.24], style="thin"),
            *(Arrow((x, 0.24), (x, 0.1)) for x in np.linspace(0, 1, 7)),
            Points([0, 1], [-0.095] * 2, marker="^"),
            *coil(0, model.end_spring),
            *coil(1, model.end_spring),
        ]
        if model.middle_spring:
            items += [*coil(0.5, model.middle_spring), Points([0.5], [0])]
        title = say("p_delta.model_title", model=model.label, cracks=say(f"p_delta.cracks_{cracks}"))
        plots.append(Plot(items, title=title, to_scale=True))
    return plots


def _plot(states: ReportedStates, lines: list[Item], marked: Value, y_label: Words) -> Plot:
    points = [
        Points([states.state.deflection.at(index).shown], [marked.at(index).shown], say(f"p_delta.{name}"), marker)  # type: ignore[arg-type]
        for name, marker in _MARKED.items()
        if (index := states.index.get(name)) is not None
    ]
    return Plot([*lines, *points], say("p_delta.axis_deflection"), y_label)


def cable_law(states: ReportedStates) -> list[Plot]:
    path = states.path.trial(states.path.grid(states.end))
    x = path.deflection.shown
    return [
        _plot(states, [Line(x, path.force.shown, style="heavy")], states.state.force, say("p_delta.axis_force")),
        _plot(states, [Line(x, path.lift.shown, style="heavy")], states.state.lift, say("p_delta.axis_lift")),
    ]


def load_path(states: ReportedStates) -> list[Plot]:
    path = states.path.trial(states.path.grid(states.end))
    x = path.deflection.shown
    lines: list[Item] = [
        Line(x, path.load_factor.shown, say("p_delta.with_p_delta"), "heavy"),
        Line(x, path.load_factor_first_order.shown, say("p_delta.without_p_delta")),
        Line(x[[0, -1]], [float(states.required_factor)] * 2, say("p_delta.required_line"), "limit"),
    ]
    return [_plot(states, lines, states.state.load_factor, say("p_delta.axis_factor"))]


def shares(states: ReportedStates) -> list[Plot]:
    path = states.path.trial(states.path.grid(states.end)[1:])
    x, carried = path.deflection.shown, path.support_moment.number + path.span_moment.number
    axis, cable = say("p_delta.axis_deflection"), path.cable_share.number

    def pair(first: str, second: str, share: Array, start: int) -> list[Item]:
        """A share and the rest. The share has a pole where the total is zero, which is left undrawn."""
        limited = np.where(abs(share - 0.5) <= 1.5, share, np.nan)
        return [
            Line(x, limited, say(f"p_delta.{first}"), number=start),
            Line(x, 1 - limited, say(f"p_delta.{second}"), number=start + 1),
        ]

    return [
        Plot([Line(x, path.moment_share.number, style="heavy")], axis, say("p_delta.axis_moment_share")),
        Plot(
            pair("support", "midspan", path.support_moment.number / carried, 0), axis, say("p_delta.axis_distribution")
        ),
        Plot(pair("cable", "girder", cable, 2), axis, say("p_delta.axis_load_share")),
    ]
