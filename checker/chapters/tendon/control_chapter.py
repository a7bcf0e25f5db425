"""The tables and the chart by which the site controls the stressing of each cable."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from checker.chapters.tendon.control import Control, EndControl, control_of
from checker.chapters.tendon.working import Cable, differing
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.figure import Item, Label, Line, Plot, Points
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, as_words, join, say

_LABEL_ROOM = 0.027  # of the width of a chart that stands alone


def write_control(chapter: Chapter, cables: Sequence[Cable]) -> None:
    """`cables` are all the tendons, one by one."""
    each = {cable.tendon.index: control_of(cable) for cable in cables}
    controls = [
        replace(own := each[cable.tendon.index], cable=cable, ends=own.ends[: len(cable.ends)])
        for cable in differing(cables, lambda tendon: tendon.spec.stressing)
    ]
    chapter.heading(say("stressing.heading"))
    told = [say("stressing.method")]
    told += [say("stressing.each_end_note")] * any(len(c.ends) < len(c.cable.tendon.ends) for c in controls)
    told += [say("stressing.gauge_note")] * any(c.pressure is not None for c in controls)
    chapter.text(join(told, SENTENCES))
    _what_is_missing(chapter, controls)
    _targets(chapter, controls)
    fullest = max(controls, key=lambda c: (c.pressure is not None, len(c.ends[0].bounds), float(c.ends[0].angle) > 0))
    _work_targets(chapter, fullest)
    chapter.text(say("stressing.chart_method"))
    _work_trial(chapter, fullest)
    for control in controls:
        label = control.cable.label
        chapter.heading(say("stressing.cable_heading", id=label), 3)
        chapter.figure(say("stressing.figure", id=label), partial(_charts, control), len(control.ends), 56)
        _trial_table(chapter, control)


def _what_is_missing(chapter: Chapter, controls: Sequence[Control]) -> None:
    lacking = {
        "no_limits": [c for c in controls if not (c.site.mu_limits or c.site.elongation_tolerance)],
        "no_jack": [c for c in controls if not c.site.jack_area],
        "no_loss": [c for c in controls if c.site.jack_area and c.site.jack_loss is None],
    }
    notes = [
        say(
            f"stressing.{key}",
            ids=say("stressing.all_tendons") if len(own) == len(controls) > 1 else join(c.cable.label for c in own),
        )
        for key, own in lacking.items()
        if own
    ]
    for control in controls:
        mu, limits = float(control.cable.tendon.mu), control.site.mu_limits
        if limits and not limits[0] <= mu <= limits[1]:
            notes.append(say("stressing.outside_limits", ids=control.cable.label))
    if notes:
        chapter.note(join(notes, SENTENCES))


def _targets(chapter: Chapter, controls: Sequence[Control]) -> None:
    rows: list[tuple[Words, Sequence[Value | None]]] = []
    for control in controls:
        greatest = [
            value if value and value.known else None for value in (control.greatest_force, control.greatest_pressure)
        ]
        for own in control.ends:
            pulled = [own.end.reach, own.end.pulled_area, own.end.elongation, *own.bounds, None, None][:5]
            pulled += [own.distance, own.angle]
            jack = [control.cable.tendon.force, control.pressure, *greatest]
            rows.append((control.cable.with_end(own.end), [*jack, *pulled]))
    chapter.table_of(say("stressing.target_table"), say("tendon.tendon"), rows, width=1.3)


def _work_targets(chapter: Chapter, control: Control) -> None:
    own, most = control.ends[0], control.greatest_force if control.greatest_force.known else None
    chapter.text(say("stressing.example", id=control.cable.with_end(own.end)))
    chapter.work(own.end.elongation, *own.bounds, control.pressure, most)


def _work_trial(chapter: Chapter, control: Control) -> None:
    own = control.ends[0]
    trial = max(reversed(own.trials), key=lambda each: (each.role == "greatest", each.role != "design"))
    chapter.text(say("stressing.trial_example", id=control.cable.with_end(own.end), mu=trial.mu.printed()))
    chapter.work(own.exponent, trial.wobble, trial.exponent, trial.elongation, trial.stop_force)
    chapter.work(trial.stop_pressure, trial.stop_elongation)


def _trial_table(chapter: Chapter, control: Control) -> None:
    rows: list[list[Cell]] = []
    for own in control.ends:
        for trial in own.trials:
            remarks: list[Words] = [] if trial.role == "scale" else [say(f"stressing.role_{trial.role}")]
            remarks += [say("stressing.over_limit")] * (float(trial.stop_force) > float(control.greatest_force))
            values = [value for value in trial if isinstance(value, Value)]
            end = control.cable.end_label(own.end) if trial is own.trials[0] else as_words("")
            rows.append([end, *values, join(remarks) if remarks else as_words("")])
    likes = [Column(like=cell) for cell in rows[0] if isinstance(cell, Value)]
    columns = [Column(say("stressing.end"), width=0.9), *likes, Column(say("stressing.remark"), width=2.2)]
    chapter.table(say("stressing.trial_table", id=control.cable.label), columns, rows)


def _charts(control: Control) -> list[Plot]:
    return [_chart(control, own) for own in control.ends]


def _chart(control: Control, own: EndControl) -> Plot:
    """The reading against the elongation. Every line of one μ, and of one tolerance, runs through the origin."""
    jack = control.cable.tendon.force
    design, limit = (control.pressure or jack).shown, (control.greatest_pressure or control.greatest_force).shown
    stops = np.array([(t.stop_elongation.shown, (t.stop_pressure or t.stop_force).shown) for t in own.trials])
    shares = np.array([min(0.85, 0.97 * stops[:, 1].min() / design), 1.04 * np.fmax(limit, stops[:, 1].max()) / design])
    readings, items = shares * design, list[Item]()
    for trial in own.trials:
        x = shares * trial.elongation.shown
        if trial.role == "scale":
            items.append(Line(x, readings, say("stressing.scale_line"), "thin"))
        elif trial.role == "design":
            items.append(Line(x, readings, say("stressing.design_line"), "heavy"))
        else:
            items.append(Line(x, readings, say("stressing.mu_limit"), number=1))
    items += [Line(shares * bound.shown, readings, say("stressing.tolerance"), number=2) for bound in own.bounds]
    items.append(Line(stops[:, 0], stops[:, 1], say("stressing.stop_line"), number=0))
    items.append(Points([own.end.elongation.shown], [design], say("stressing.design_point")))
    reach = np.array([shares[0] * own.trials[-1].elongation.shown, shares[1] * own.trials[0].elongation.shown])
    room, marked = _LABEL_ROOM * len(control.ends) * np.ptp(reach), list[float]()
    for trial in (own.trials[0], own.trials[-1], *sorted(own.trials, key=lambda trial: trial.role == "scale")):
        tip = shares[1] * trial.elongation.shown
        if all(abs(tip - other) > room for other in marked):
            marked.append(tip)
            items.append(Label(tip, readings[1], as_words(f"{float(trial.mu):g}")))
    items.append(Line(reach, [readings[0], 1.025 * readings[1]], style="unseen"))
    if np.isfinite(limit):
        items.append(Line(reach, [limit, limit], style="limit"))
        items.append(Label(reach[0], limit, say("stressing.limit_line"), "above right"))
    y_label = say("stressing.axis_gauge" if control.pressure else "stressing.axis_jack")
    return Plot(items, say("stressing.axis_elongation"), y_label, control.cable.end_label(own.end))
