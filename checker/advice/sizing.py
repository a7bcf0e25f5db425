"""Proposals for a project, in words and as files."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass

from checker.advice.lever import GIRDER, Lever
from checker.advice.levers import levers_of
from checker.advice.magnel import Magnel, magnel
from checker.advice.search import Found, search
from checker.advice.trial import Trial
from checker.calculator import calculate
from checker.project.reader import Source, as_typed
from checker.reading.editing import rewritten
from checker.sheet.chapter import Cell, Chapter, Column, Subhead
from checker.sheet.verdict import Check
from checker.wording import Words, as_words, distinct, join, say

# The kinds of change that have consequences beyond the checks.
_NOTES = ("jacking", "strands", "cables", "transverse", "depth")


@dataclass(frozen=True)
class Proposal:
    """A change that was run in full and left no NG. Its verdict is that run's."""

    source: Source
    trial: Trial
    today: Trial

    @property
    def changes(self) -> list[tuple[Words, str, str]]:
        """Each lever with its setting before and after."""
        return [(lever.name, _shown(lever, 0), _shown(lever, step)) for lever, step in self.trial.moves.items()]

    @property
    def notes(self) -> list[Words]:
        return [
            say(f"advice.note_{kind}") for kind in _NOTES if any(lever.family == kind for lever in self.trial.moves)
        ]

    @property
    def cautions(self) -> list[Words]:
        """What this verdict owes to something other than a check that holds."""
        before, after = self.today.sheet, self.trial.sheet
        kept = {check.id for check in after.checks}
        lapsed = [check.full_title for check in before.checks if check.verdict == "ng" and check.id not in kept]
        reasons = {doubt.id: doubt.reason.both() for doubt in before.accepted}
        moved = [doubt.id for doubt in after.accepted if doubt.reason.both() != reasons.get(doubt.id)]
        said: list[Words] = [say("advice.lapsed", checks=join(lapsed))] if lapsed else []
        said += self.trial.new_warnings(self.today)
        return said + [say("advice.answered_before", id=key) for key in moved]

    @property
    def outcome(self) -> Words:
        tightest: Check = max(self.trial.sheet.checks, key=lambda check: check.ratio or 0)
        verdict = say(f"book.word_{self.trial.sheet.verdict}")
        return say("advice.outcome", verdict=verdict, check=tightest.full_title, ratio=tightest.printed_ratio())

    def text(self) -> str:
        """The project file with the change, and all else as it was typed."""
        return rewritten(self.source.document.text, self.trial.data)


@dataclass(frozen=True)
class Sizing:
    source: Source
    today: Trial
    found: Found | None  # None if there was nothing to search for, or nothing to search with
    magnel: Magnel | None

    @property
    def proposals(self) -> list[Proposal]:
        return [Proposal(self.source, trial, self.today) for trial in self.found.proposals] if self.found else []

    @property
    def verdict(self) -> str:
        """That of the project after the best proposal."""
        return (self.found.proposals[0] if self.found and self.found.proposals else self.today).sheet.verdict

    def remarks(self) -> Iterator[Words]:
        """All that there is to say beside the proposals."""
        if not self.today.failed:
            yield say("advice.nothing_fails")
        elif not self.found:
            yield say("advice.no_levers")
        elif self.found.proposals:
            yield say("advice.searched", runs=self.found.runs)
        else:
            yield from self._conflicts(self.found)
        if self.today.sheet.not_checked:
            names = distinct(entry.name for entry in self.today.sheet.not_checked)
            yield say("advice.stays_incomplete", names=join(names))

    def _conflicts(self, found: Found) -> Iterator[Words]:
        yield say("advice.none", runs=found.runs)
        if changes := Proposal(self.source, found.nearest, self.today).changes:
            yield say("advice.nearest", changes=join(say("advice.change", name=n, old=a, new=b) for n, a, b in changes))
        for key, others in found.spoils.items():
            names = distinct(found.names[other] for other in sorted(others))
            yield say(
                "advice.conflict" if others else "advice.out_of_reach",
                check=found.names[key],
                others=join(names),
            )

    def chapter(self) -> Chapter:
        chapter = Chapter("advice", say("advice.title"))
        if failed := self.today.sheet.failed:
            chapter.heading(say("advice.failing"))
            chapter.blocks += failed
        chapter.heading(say("advice.proposals"))
        rows: list[list[Cell]] = []
        for number, proposal in enumerate(self.proposals, start=1):
            rows.append([Subhead(say("advice.proposal", number=number, outcome=proposal.outcome))])
            rows += [[name, as_words(old), as_words(new)] for name, old, new in proposal.changes]
        columns = [Column(say("conditions.item"), width=2), Column(say("advice.today")), Column(say("advice.proposed"))]
        chapter.table(say("advice.proposals"), columns, rows)
        for number, proposal in enumerate(self.proposals, start=1):
            for caution in proposal.cautions:
                chapter.note(say("advice.proposal", number=number, outcome=caution))
        for note in dict.fromkeys(note for proposal in self.proposals for note in proposal.notes):
            chapter.note(note)
        for remark in self.remarks():
            chapter.text(remark)
        if self.magnel:
            self.magnel.write(chapter)
        return chapter


def size(source: Source, progress: Callable[[int], None] = lambda runs: None) -> Sizing:
    """`progress` is told the number of runs so far."""
    today = Trial({}, source.document.data, calculate(source))
    failing = {check.demand.key.member or check.limit.key.member or GIRDER for check in today.sheet.failed}
    levers = [lever for lever in levers_of(as_typed(source)) if len(lever.steps) > 1 and failing & set(lever.serves)]
    found = search(source, today, levers, progress) if today.failed and levers else None
    return Sizing(source, today, found, magnel(source.spec, today.sheet))


def _shown(lever: Lever, step: int) -> str:
    return lever.settings[lever.now + step].replace("mm2", "mm²")
