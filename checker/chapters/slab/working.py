"""Works the slab's values in full, each after those that it rests on, and none twice."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.chapters.bridge.members import print_verdict
from checker.checks.common.members import OtherMember
from checker.sheet.chapter import Cell, Chapter, Column, Step, Sum
from checker.sheet.value import Place, Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, say

_NOT_WORKED_EARLIER = ("load", "basis")  # the topics of other owners whose lines would otherwise come in later chapters
MOMENT_DECIMALS = 2  # of kN·m: a slab's moments are too small for a girder's single decimal


def head(key: str, *, group: Words | None = None, width: float = 1.0, decimals: int = 0) -> Column:
    return Column(say(f"slab.head_{key}"), group=group, width=width, decimals=decimals)


def heads(keys: Sequence[str], *, under: str) -> list[Column]:
    group = say(f"slab.head_{under}")
    return [head(key, group=group) for key in keys]


@dataclass
class Working:
    chapter: Chapter
    member: OtherMember
    _shown: set[str] = field(default_factory=set)  # ids
    _place: Place | None = None  # the last that was named

    def show(self, *values: Value | None, at: int = 0) -> None:
        """`at` is the section, for values that have several."""
        for value in (value.at(at) for value in values if value):
            if value.id in self._shown or value.is_exact or not self._is_ours(value):
                continue
            self._shown.add(value.id)
            if value.formula:
                self.show(*value.inputs)
            if value.place and value.original is value:
                self._announce(value.place)
            self.chapter.work(value)

    def show_limit(self, limit: Value) -> None:
        """Its formula names its concrete, so its section is not named."""
        self.show(*limit.inputs)
        self.chapter.work(limit)

    def _announce(self, place: Place) -> None:
        """Names the section of the lines that follow, unless they go on from lines for the same one."""
        if place != self._place or not isinstance(self.chapter.blocks[-1], Step):
            self.chapter.text(say("slab.at_section", place=place.label))
        self._place = place

    def table(
        self, caption: Words, columns: Sequence[Column], rows: Sequence[Sequence[Cell]], *, down: Sequence[Sum] = ()
    ) -> None:
        """A value that stands in it gets no line of its own afterwards."""
        self._shown.update(cell.id for row in rows for cell in row if isinstance(cell, Value))
        self.chapter.table(caption, columns, rows, down=down)

    def verdicts(self, *verdicts: Check | NotChecked, tabled: bool = False) -> None:
        for verdict in verdicts:
            print_verdict(self.chapter, self.member, verdict, tabled=tabled)

    def _is_ours(self, value: Value) -> bool:
        return value.key.owner == self.member.run.sheet.owner or value.key.topic in _NOT_WORKED_EARLIER
