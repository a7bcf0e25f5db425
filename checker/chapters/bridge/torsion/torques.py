"""The torques of one girder, by load and panel."""

from math import ceil

import numpy as np

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.checks.bridge.torsion.torques import Torques
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.value import Value
from checker.wording import SPACE, Symbol, Words, join, say

_MOST_PANELS = 5  # in one table


def write_torques(writer: Writer[Analysis], chapter: Chapter, torques: Torques) -> None:
    chapter.heading(say("torsion.torques_heading"))
    chapter.text(say("torsion.method_torques"))
    _tables(chapter, torques)
    at = int(np.argmax(torques.ultimate.number))
    chapter.text(say("torsion.worked_panel", panel=torques.panels.named[at].label))
    for extreme in (each for live in torques.live_loads for each in (live.greatest, live.least)):
        lines = [value for value in extreme.placed.extreme.values if value.formula] if extreme.placed else []
        chapter.work(*lines, extreme.torque, at=at)
    chapter.work(*torques.ultimate.at(at).inputs, torques.ultimate, at=at)
    restate(writer, chapter)


def _tables(chapter: Chapter, torques: Torques) -> None:
    """A row for each load and each sum, and a column for each panel."""
    lives = torques.live_loads
    groups: list[tuple[list[tuple[Words, Value]], Value]] = [
        ([(each.load.label, each.torque) for each in torques.permanent_loads], torques.permanent),
        ([(say("torsion.of_greatest", name=e.load.label), e.greatest.torque) for e in lives], torques.greatest),
        ([(say("torsion.of_least", name=e.load.label), e.least.torque) for e in lives], torques.least),
        ([], torques.ultimate),
    ]
    listed: list[tuple[Words, Value]] = []
    sums = []
    for loads, added in groups:
        sums.append(Sum(len(listed) + len(loads), range(len(listed), len(listed) + len(loads))))
        listed += [*loads, (join([added.name, Symbol(added.symbol)], SPACE), added)]

    panels = torques.panels.named
    parts = np.array_split(np.arange(len(panels)), ceil(len(panels) / _MOST_PANELS))
    for number, part in enumerate(parts, start=1):
        caption = say("torsion.torque_table")
        if len(parts) > 1:
            caption = say("girder.part", caption=caption, number=number)
        columns = [Column(say("torsion.load"), width=2.4), *(Column(panels[index].label) for index in part)]
        rows: list[list[Cell]] = [[label, *(value.at(index) for index in part)] for label, value in listed]
        chapter.table(caption, columns, rows, down=sums)
