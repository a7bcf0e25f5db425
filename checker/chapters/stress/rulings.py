"""The limits and the verdict that stand beside stresses in a table."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.stress.end_zones import END_ZONES
from checker.sheet.chapter import Cell
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import say


class Rulings:
    """Finds the criteria that bear on a value, so that no table has a rule of its own."""

    def __init__(self, writer: Writer[Analysis], *prefixes: str) -> None:
        self._doubt = writer.study.doubt
        elsewhere = writer.girder.pc_class == "III" or writer.girder.strands
        self._unbounded = say("stress.elsewhere" if elsewhere else "stress.exempt")
        # By the value itself, since a bridge renames its ids before the tables are read.
        self._options: dict[Value, list[tuple[Criterion, Option]]] = defaultdict(list)
        for criterion in (each for key, each in writer.shown.criteria.items() if key.startswith(prefixes)):
            for option in criterion.options:
                demand = option.demand  # a steel beam's may be the negative or the size of its stress
                stress = demand.inputs[0] if demand.id.endswith(("_compression", "_size")) else demand
                self._options[stress].append((criterion, option))

    def on(self, values: Iterable[Value], index: int | None = None) -> Iterator[tuple[Criterion, Option]]:
        """At one place, or at any."""
        for criterion, option in (pair for value in values for pair in self._options.get(value, ())):
            if index is None or (option.applies[index] if np.ndim(option.applies) else option.applies):
                yield criterion, option

    def verdict(self, values: Iterable[Value], index: int) -> Cell:
        """A word in its place where a tension is judged elsewhere: in a section that may crack, or in an end zone."""
        listed = list(values)
        checks = tuple(
            Check(
                "",
                c.name,
                o.demand.at(index),
                c.relation,
                o.limit.at(index),
                c.doubt or (self._doubt if c.after_transfer else None),
            )
            for c, o in self.on(listed, index)
        )
        ruling = Ruling(checks) if checks else None
        if ruling and ruling.verdict != "ok":
            return ruling
        bounded = {o.demand for c, o in self.on(listed, index) if c.relation == ">=" and c.id != END_ZONES}
        edges = (value for value in listed if value.id.endswith((".top", ".bottom")) and value not in bounded)
        limited = any(criterion.relation == ">=" for criterion, _ in self.on(listed))
        return self._unbounded if limited and any(value.number[index] < 0 for value in edges) else ruling

    def or_exempt(self, values: Iterable[Value], index: int) -> Cell:
        return self.verdict(values, index) or say("stress.exempt")


def likewise(verdict: Cell, demand: Value, limit: Value) -> Cell:
    """The same rule's verdict on other figures. A place that is exempt, or in doubt, stays so."""
    if not isinstance(verdict, Ruling):
        return verdict
    return Ruling(tuple(replace(check, demand=demand, limit=limit) for check in verdict.checks))
