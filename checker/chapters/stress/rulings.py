"""The limits and the verdict that stand beside stresses in a table."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Chosen
from checker.checks.girder.stress.limits import GIRDER
from checker.sheet.chapter import Cell
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from checker.wording import say


class Rulings:
    """Finds the criteria that bear on a value, so that no table has a rule of its own."""

    def __init__(self, writer: Writer[Analysis], *criteria: Chosen) -> None:
        self._doubt = writer.study.doubt
        is_judged_elsewhere = writer.girder.pc_class == "III" or writer.girder.strands
        self._unbounded = say("stress.elsewhere" if is_judged_elsewhere else "stress.exempt")
        self._options: dict[Value, list[tuple[Criterion, Option]]] = defaultdict(list)
        for criterion in writer.study.chosen(*criteria):
            for option in criterion.options:
                self._options[option.stress or option.demand].append((criterion, option))

    def on(self, values: Iterable[Value], index: int | None = None) -> Iterator[tuple[Criterion, Option]]:
        """The options that judge these values at one place; or without an `index`, all that have them."""
        for criterion, option in (pair for value in values for pair in self._options.get(value, ())):
            if index is None or (option.applies[index] if np.ndim(option.applies) else option.applies):
                yield criterion, option

    def verdict(self, values: Iterable[Value], index: int) -> Cell:
        """The verdict on these values at a place, or None if nothing judges them there.

        A word takes the place of a pass if they have a tension that is judged elsewhere.
        """
        listed = list(values)
        checks = tuple(criterion.check_of(option, index, self._doubt) for criterion, option in self.on(listed, index))
        ruling = Ruling(checks) if checks else None
        if ruling and ruling.verdict != "ok":
            return ruling
        return self._unbounded if self._has_unbounded_tension(listed, index) else ruling

    def of_option(self, criterion: Criterion, option: Option, index: int) -> Ruling:
        """The verdict on one option, where several have the same demand."""
        return Ruling((criterion.check_of(option, index, self._doubt),))

    def or_exempt(self, values: Iterable[Value], index: int) -> Cell:
        return self.verdict(values, index) or say("stress.exempt")

    def _has_unbounded_tension(self, values: Sequence[Value], index: int) -> bool:
        """Whether an edge has tension that its state's limit passes over here: it may crack, or is in an end zone."""
        if not any(criterion.kind == "tension" for criterion, _ in self.on(values)):
            return False
        at_edges = {option.demand for _, option in self.on(values) if option.edge in GIRDER}
        bounded = {option.demand for criterion, option in self.on(values, index) if criterion.kind == "tension"}
        return any(stress.number[index] < 0 for stress in at_edges - bounded)


def likewise(verdict: Cell, demand: Value, limit: Value) -> Cell:
    """The same rule's verdict on other figures. A place that is exempt, or in doubt, stays so."""
    if not isinstance(verdict, Ruling):
        return verdict
    return Ruling(tuple(replace(check, demand=demand, limit=limit) for check in verdict.checks))
