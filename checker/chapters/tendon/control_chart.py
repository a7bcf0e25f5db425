"""The chart by which the site controls the stressing of one end: the reading against the elongation."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.tendon.control import Control, EndControl, Trial
from checker.mechanics.numerics import Array
from checker.sheet.figure import Item, Label, Line, Plot, Points
from checker.wording import as_words, say

_LABEL_ROOM = 0.027  # of the width of a chart that stands alone


def charts(control: Control) -> list[Plot]:
    return [_chart(control, end) for end in control.ends]


def _chart(control: Control, own: EndControl) -> Plot:
    """The reading is the gauge's, or else the jack's force. Each line of one μ or tolerance runs through the origin."""
    design = (control.pressure or control.cable.tendon.force).shown
    limit = (control.greatest_pressure or control.greatest_force).shown
    stops = np.array([(trial.stop_pressure or trial.stop_force).shown for trial in own.trials])
    # The chart runs between these shares of the design reading.
    low, high = min(0.85, 0.97 * stops.min() / design), 1.04 * np.fmax(limit, stops.max()) / design
    shares = np.array([low, high])
    readings = shares * design
    left, right = low * own.trials[-1].elongation.shown, high * own.trials[0].elongation.shown

    items: list[Item] = [_line_of_mu(trial, shares * trial.elongation.shown, readings) for trial in own.trials]
    items += [Line(shares * bound.shown, readings, say("stressing.tolerance"), number=2) for bound in own.bounds]
    elongations = [trial.stop_elongation.shown for trial in own.trials]
    items.append(Line(elongations, stops, say("stressing.stop_line"), number=0))
    items.append(Points([own.end.elongation.shown], [design], say("stressing.design_point")))
    room = _LABEL_ROOM * len(control.ends) * abs(right - left)
    items += _labels_of_mu(own.trials, share=high, reading=high * design, room=room)
    items.append(Line([left, right], [low * design, 1.025 * high * design], style="unseen"))
    if np.isfinite(limit):
        items.append(Line([left, right], [limit, limit], style="limit"))
        items.append(Label(left, limit, say("stressing.limit_line"), "above right"))
    y_label = say("stressing.axis_gauge" if control.pressure else "stressing.axis_jack")
    return Plot(items, say("stressing.axis_elongation"), y_label, control.cable.end_label(own.end))


def _line_of_mu(trial: Trial, elongations: Array, readings: Array) -> Line:
    if trial.role == "scale":
        return Line(elongations, readings, say("stressing.scale_line"), "thin")
    if trial.role == "design":
        return Line(elongations, readings, say("stressing.design_line"), "heavy")
    return Line(elongations, readings, say("stressing.mu_limit"), number=1)


def _labels_of_mu(trials: Sequence[Trial], *, share: float, reading: float, room: float) -> list[Label]:
    """Each μ at the top of its line, where there is `room`. The outermost come first, and those of the scale last."""
    labels: list[Label] = []
    for trial in (trials[0], trials[-1], *sorted(trials, key=lambda trial: trial.role == "scale")):
        tip = share * trial.elongation.shown
        if all(abs(tip - label.x) > room for label in labels):
            labels.append(Label(tip, reading, as_words(f"{float(trial.mu):g}")))
    return labels
