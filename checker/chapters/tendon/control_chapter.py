"""The tables by which the site controls the stressing of each cable."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from functools import partial

from checker.chapters.tendon.control import Control, EndControl, control_of
from checker.chapters.tendon.control_chart import charts
from checker.chapters.tendon.working import Cable, differing
from checker.project.stressing import SiteControl
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, as_words, join, say

# By the key of its note, what a tendon's `stressing` may lack.
_LACKS: dict[str, Callable[[SiteControl], bool]] = {
    "no_limits": lambda site: not (site.mu_limits or site.elongation_tolerance),
    "no_jack": lambda site: not site.jack_area,
    "no_loss": lambda site: bool(site.jack_area) and site.jack_loss is None,
}


def write_control(chapter: Chapter, cables: Sequence[Cable]) -> None:
    """`cables` are all the tendons, one by one."""
    controls = _differing_controls(cables)
    chapter.heading(say("stressing.heading"))
    chapter.text(_method(controls))
    if notes := [*_what_is_missing(controls), *_outside_limits(controls)]:
        chapter.note(join(notes, SENTENCES))
    rows = [(control.cable.with_end(own.end), _targets(control, own)) for control in controls for own in control.ends]
    chapter.table_of(say("stressing.target_table"), say("tendon.tendon"), rows, width=1.3)
    example = max(controls, key=_fullness)
    _work_targets(chapter, example)
    chapter.text(say("stressing.chart_method"))
    _work_trial(chapter, example)
    for control in controls:
        label = control.cable.label
        chapter.heading(say("stressing.cable_heading", id=label), 3)
        chapter.figure(
            say("stressing.figure", id=label), partial(charts, control), columns=len(control.ends), height=56
        )
        _trial_table(chapter, control)


def _differing_controls(cables: Sequence[Cable]) -> list[Control]:
    """One control for each set of alike tendons, with only the ends that differ. Every tendon gets its values."""
    by_index = {cable.tendon.index: control_of(cable) for cable in cables}
    controls = []
    for cable in differing(cables, lambda tendon: tendon.spec.stressing):
        control = by_index[cable.tendon.index]
        controls.append(replace(control, cable=cable, ends=control.ends[: len(cable.ends)]))
    return controls


def _fullness(control: Control) -> tuple[bool, bool, bool]:
    """How much of the method a control shows: a gauge, a tolerance, and a curve."""
    first = control.ends[0]
    return control.pressure is not None, bool(first.bounds), float(first.point.angle) > 0


def _method(controls: Sequence[Control]) -> Words:
    told = [say("stressing.method")]
    if any(len(control.ends) < len(control.cable.tendon.ends) for control in controls):
        told.append(say("stressing.each_end_note"))
    if any(control.pressure for control in controls):
        told.append(say("stressing.gauge_note"))
    return join(told, SENTENCES)


def _what_is_missing(controls: Sequence[Control]) -> Iterator[Words]:
    for key, lacks in _LACKS.items():
        labels = [control.cable.label for control in controls if lacks(control.site)]
        if labels:
            ids = say("stressing.all_tendons") if len(labels) == len(controls) > 1 else join(labels)
            yield say(f"stressing.{key}", ids=ids)


def _outside_limits(controls: Sequence[Control]) -> Iterator[Words]:
    """A note for each cable whose design μ is not within the limits that the site is given."""
    for control in controls:
        if control.site.mu_limits:
            least, greatest = control.site.mu_limits
            if not least <= float(control.cable.tendon.mu) <= greatest:
                yield say("stressing.outside_limits", ids=control.cable.label)


def _targets(control: Control, own: EndControl) -> list[Value | None]:
    """One end's row in the table of targets."""
    limits = [value if value and value.known else None for value in (control.greatest_force, control.greatest_pressure)]
    jack = [control.cable.tendon.force, control.pressure, *limits]
    least, greatest = own.bounds or (None, None)
    pulled = [own.end.reach, own.end.pulled_area, own.end.elongation, least, greatest]
    return [*jack, *pulled, own.point.distance, own.point.angle]


def _work_targets(chapter: Chapter, control: Control) -> None:
    own, most = control.ends[0], control.greatest_force if control.greatest_force.known else None
    chapter.text(say("stressing.example", id=control.cable.with_end(own.end)))
    chapter.work(own.end.elongation, *own.bounds, control.pressure, most)


def _work_trial(chapter: Chapter, control: Control) -> None:
    """Works the trial of the greatest μ that the site allows; or else of the greatest that is not the design's."""
    own = control.ends[0]
    trial = max(reversed(own.trials), key=lambda each: (each.role == "greatest", each.role != "design"))
    chapter.text(say("stressing.trial_example", id=control.cable.with_end(own.end), mu=trial.mu.printed()))
    chapter.work(own.point.exponent, trial.wobble, trial.exponent, trial.elongation, trial.stop_force)
    chapter.work(trial.stop_pressure, trial.stop_elongation)


def _trial_table(chapter: Chapter, control: Control) -> None:
    rows: list[list[Cell]] = []
    for own in control.ends:
        for trial in own.trials:
            remarks: list[Words] = [] if trial.role == "scale" else [say(f"stressing.role_{trial.role}")]
            if float(trial.stop_force) > float(control.greatest_force):
                remarks.append(say("stressing.over_limit"))
            end = control.cable.end_label(own.end) if trial is own.trials[0] else as_words("")
            rows.append([end, *trial.values, join(remarks) if remarks else as_words("")])
    likes = [Column(like=cell) for cell in rows[0] if isinstance(cell, Value)]
    columns = [Column(say("stressing.end"), width=0.9), *likes, Column(say("stressing.remark"), width=2.2)]
    chapter.table(say("stressing.trial_table", id=control.cable.label), columns, rows)
