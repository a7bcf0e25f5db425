"""The rows and the verdicts of the tables of torsion, whose criteria are the bridge's and not the girder's own."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.bridge.torsion.verdicts import Judged
from checker.checks.common.criteria import Criterion
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Cell
from checker.sheet.table import Ruling
from checker.wording import say


def rows_for(writer: Writer[Analysis], judged: Sequence[Judged]) -> list[int]:
    """The stations and the governing places, from left to right."""
    governing, places = {each.at for each in judged}, writer.places
    return [index for index in places.in_order() if places.named[index].is_station or index in governing]


def ruling(writer: Writer[Analysis], criterion: Criterion, index: int) -> Cell:
    if criterion.severity[index] == -np.inf:
        return say("stress.exempt")
    return Ruling((criterion.check_of(criterion.governing(index), index, writer.study.doubt),))
