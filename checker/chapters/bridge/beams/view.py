"""The design of one cross beam as its chapter sees it: the place that is worked, and the rows of its tables."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

from checker.chapters.bridge.members import print_verdict
from checker.checks.bridge.beams.design import BeamDesign
from checker.checks.common.criteria import Criterion
from checker.project.bridge import girder_name
from checker.sheet.chapter import Cell, Chapter, Column, Judged, verdict_column
from checker.sheet.digits import fixed
from checker.sheet.value import Value
from checker.wording import Words, as_words, say

_MOST_BAYS = 6  # in a table; a beam with more shows those in which a check governs

Entry = tuple[Words | None, Words | None, Value | Judged]  # a column: the head of its group, its own head, its cells


@dataclass(frozen=True, eq=False)
class BeamView:
    design: BeamDesign

    @cached_property
    def leading(self) -> tuple[int, int]:
        """The place whose forces and stresses are worked, and 1 if its greatest moment leads or −1 if its least.

        It is where tension governs in service: in the concrete, or without prestress in the bars.
        """
        design = self.design
        if design.reinforced:
            criterion = design.reinforced.in_service.criteria[0]
            at = design.findings.governing[criterion.id].at
            return at, 1 if criterion.governing(at) is criterion.options[0] else -1
        assert design.stresses
        criterion = next(case for case in design.stresses.cases if case.name == "service").criteria.tension
        at = design.findings.governing[criterion.id].at
        return at, 1 if criterion.governing(at).edge == "bottom" else -1

    def label(self, at: int) -> Words:
        return self.design.stations.places.named[at].label

    @cached_property
    def rows(self) -> list[int]:
        """The places that the tables have."""
        bays = self.design.loaded.cuts.bay
        shown = (
            set(bays) if bays[-1] < _MOST_BAYS else {bays[each.at] for each in self.design.findings.governing.values()}
        )
        return [at for at, bay in enumerate(bays) if bay in shown]

    @property
    def has_every_row(self) -> bool:
        return len(self.rows) == len(self.design.stations.x)

    @cached_property
    def _rows_of_moments(self) -> list[tuple[Words, int]]:
        """Girders that take no torque leave the moment the same on their two sides, which then share a row."""
        loaded = self.design.loaded
        if loaded.model.grid.torsion.any():
            return [(self.label(at), at) for at in self.rows]
        rows = {}
        for at in self.rows:
            bay, share = loaded.cuts.bay[at], loaded.cuts.share[at]
            label = self.label(at) if 0 < share < 1 else as_words(girder_name(bay + int(share)))
            rows[bay + share] = label, at
        return list(rows.values())

    def table(self, chapter: Chapter, caption: Words, entries: Sequence[Entry], *, of_moments: bool = False) -> None:
        """A row for each place. A column without a head of its own has its symbol."""
        columns = [Column(say("sheet.place"), width=1.6), Column(say("cross_beam.head_z"), width=0.9)]
        for group, head, entry in entries:
            if isinstance(entry, Judged):
                columns.append(verdict_column(group))
            else:
                columns.append(Column(head, group=group) if head else Column(like=entry, group=group))
        places = self._rows_of_moments if of_moments else [(self.label(at), at) for at in self.rows]
        rows: list[list[Cell]] = [
            [label, fixed(self.design.stations.x[at] / 1e3, 3), *(entry.at(at) for *_, entry in entries)]
            for label, at in places
        ]
        chapter.table(say("sheet.title", name=caption, context=self.design.beam.label), columns, rows)

    def verdicts(self, chapter: Chapter, criteria: Iterable[Criterion]) -> None:
        for criterion in criteria:
            if governing := self.design.findings.governing.get(criterion.id):
                print_verdict(chapter, self.design.member, governing.check)


def judged(*criteria: Criterion) -> Judged:
    """A column that says whether all of them hold at each place."""
    first, *others = (
        Judged(option.demand, criterion.relation, option.limit, option.applies)
        for criterion in criteria
        for option in criterion.options
    )
    return Judged(first.demand, first.relation, first.limit, first.applies, others)


def symbols(*values: Value) -> list[Entry]:
    """Columns under their symbols."""
    return [(None, None, value) for value in values]
