"""The forces in a cross beam."""

from functools import partial

from checker.chapters.bridge.beams.view import BeamView, Entry
from checker.checks.bridge.beams.forces import Envelope, Extreme
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Line, Plot
from checker.wording import Words, say


def write(chapter: Chapter, view: BeamView) -> None:
    (at, sign), moment = view.leading, view.design.forces.moment
    chapter.heading(say("cross_beam.forces_heading"), 3)
    if not view.design.loaded.influence.ends.any():
        chapter.text(say("cross_beam.only_wheels"))
    chapter.text(say("cross_beam.live_greatest" if sign > 0 else "cross_beam.live_least", place=view.label(at)))
    live = moment.greatest if sign > 0 else moment.least
    chapter.work(*live.working, live.whole, at=at)
    tabulate(chapter, view)
    if not view.has_every_row:
        chapter.note(say("cross_beam.some_bays"))
    chapter.figure(say("cross_beam.envelopes"), partial(_envelopes, view), columns=2, height=42)


def tabulate(chapter: Chapter, view: BeamView) -> None:
    forces, design = view.design.forces, view.design.strength.forces
    moments = _entries(forces.moment, design.greatest_moment, design.least_moment)
    view.table(chapter, say("cross_beam.moment_table"), moments, of_moments=True)
    view.table(
        chapter, say("cross_beam.shear_table"), _entries(forces.shear, design.greatest_shear, design.least_shear)
    )


def _entries(forces: Envelope, greatest: Extreme, least: Extreme) -> list[Entry]:
    live, design = say("stress.live"), say("cross_beam.head_design")
    most, fewest = say("cross_beam.head_greatest"), say("cross_beam.head_least")
    return [
        (None, say("stress.superimposed"), forces.superimposed),
        (live, most, forces.greatest.whole),
        (live, fewest, forces.least.whole),
        (design, most, greatest.worst),
        (design, fewest, least.worst),
    ]


def _envelopes(view: BeamView) -> list[Plot]:
    forces, z = view.design.forces, view.design.stations.x / 1e3

    def plot(envelope: Envelope, axis: Words, *, downward: bool) -> Plot:
        dead = envelope.superimposed.shown
        lines = [
            Line(z[[0, -1]], [0, 0], style="thin"),
            Line(z, dead + envelope.greatest.whole.shown, say("cross_beam.with_greatest")),
            Line(z, dead + envelope.least.whole.shown, say("cross_beam.with_least")),
            Line(z, dead, say("stress.superimposed")),
        ]
        return Plot(lines, say("bridge.axis_z"), axis, downward=downward)

    return [
        plot(forces.moment, say("bridge.axis_moment"), downward=True),
        plot(forces.shear, say("bridge.axis_shear"), downward=False),
    ]
