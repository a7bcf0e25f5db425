"""The project run in full with some levers moved."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from checker.advice.lever import Lever
from checker.calculator import calculate
from checker.project.reader import Source, read_edited
from checker.reading.problems import InputError
from checker.sheet.record import Sheet
from checker.wording import Phrase, Words

Moves = Mapping[Lever, int]  # steps from today's setting; none is zero


@dataclass(frozen=True)
class Trial:
    moves: Moves
    data: Any  # what the project file would hold
    sheet: Sheet

    @cached_property
    def failed(self) -> list[str]:
        return [check.id for check in self.sheet.failed]

    @cached_property
    def left_open(self) -> set[str]:
        """All that has no verdict."""
        return {entry.id for entry in self.sheet.not_checked} | {item.id for item in self.sheet.standing("not_covered")}

    def new_warnings(self, today: "Trial") -> list[Words]:
        """Those of a kind that today's run has not. Their figures move with every lever."""
        kinds = {w.key for w in today.sheet.warnings if isinstance(w, Phrase)}
        return [w for w in self.sheet.warnings if isinstance(w, Phrase) and w.key not in kinds]

    def is_clean(self, today: "Trial") -> bool:
        return not self.failed and not self.new_warnings(today)

    def excess(self, scales: Mapping[str, float]) -> dict[str, float]:
        """By how much of its scale each check fails. Below zero it holds."""
        found = {}
        for check in self.sheet.checks:
            demand, limit = float(check.demand), float(check.limit)
            over = demand - limit if check.relation == "<=" else limit - demand
            found[check.id] = over / scales.get(check.id, max(abs(demand), abs(limit), 1.0))
        return found


def effort(moves: Moves) -> float:
    """To touch a lever at all counts as well, so that a proposal changes few things."""
    return sum(2 + lever.effort * abs(step) for lever, step in moves.items())


def tried(source: Source, moves: Moves, today: Trial) -> Trial | None:
    """None if the change makes no sense, or if it leaves without a verdict something that has one today."""
    data = source.document.data
    for lever in sorted(moves, key=lambda lever: lever.family != "jacking"):  # a force then follows the strands
        data = lever.write(data, lever.now + moves[lever])
    try:
        trial = Trial(moves, data, calculate(read_edited(source, data)))
    except InputError:
        return None
    return trial if trial.left_open <= today.left_open else None
