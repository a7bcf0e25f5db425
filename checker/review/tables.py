"""The findings as rows of words, for the book and for the list that is sent back."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass
from typing import get_args

from checker.review.compare import Comparison
from checker.review.phrases import their_digits
from checker.review.submitted import Submission
from checker.sheet.record import Finding, Status
from checker.sheet.table import Cell, Column
from checker.sheet.units import UNITS
from checker.wording import SENTENCES, Words, as_words, join, say

MOST_FINDINGS = 8
_MOST_EXAMPLES = 3  # for each finding


@dataclass(frozen=True)
class Review:
    submission: Submission
    comparisons: Sequence[Comparison]
    findings: Sequence[Finding]

    @property
    def tally(self) -> Words:
        counts = Counter(entry.status for entry in self.comparisons)
        numbers = {status: counts[status] for status in get_args(Status)}
        return say("review.counts", file=self.submission.origin.file, **numbers)

    def points(self) -> list[tuple[Words, Words, Words]]:
        """The subject, the statement and the bearing of each. Of very many, the last are only named."""
        shown, rest = self.findings[:MOST_FINDINGS], self.findings[MOST_FINDINGS:]
        rows = [(f.subject, join([f.statement, f.effect], SENTENCES), f.bearing) for f in shown]
        if rest:
            statement = say("review.also_differ", names=join(finding.subject for finding in rest))
            rows.append((say("review.others"), statement, say("review.turns_unknown")))
        return rows

    def examples(self) -> list[list[Cell]]:
        """For each finding: the first figure that shows it, and the quantities that it moves most."""
        by_id, rows = {entry.value.id: entry for entry in self.comparisons}, []
        for number, finding in enumerate(self.findings[:MOST_FINDINGS], start=1):
            others = {key for other in self.findings if other is not finding for key in other.explains}
            first, *rest = (by_id[key] for key in sorted(finding.explains, key=lambda key: key in others))
            kinds = {first.value.name.both(): first}
            for entry in sorted(rest, key=lambda entry: (entry.value.id in others, not entry.unsafe, -_excess(entry))):
                kinds.setdefault(entry.value.name.both(), entry)
            rows += [[str(number), *figure_row(entry)] for entry in list(kinds.values())[:_MOST_EXAMPLES]]
        return rows


def _excess(entry: Comparison) -> float:
    ours = float(entry.value)
    return abs((entry.figure.number or 0.0) - ours) / (entry.figure.allowance(ours) or 1e-300)


def figure_columns() -> list[Column]:
    widths = {"review.item": 5.0, "review.submitted": 1.1, "review.computed": 1.1, "book.unit": 0.9}
    return [Column(say(key), width=width) for key, width in (widths | {"review.difference": 0.9}).items()]


def example_columns() -> list[Column]:
    return [Column(say("review.number"), width=0.5), *figure_columns()]


def figure_row(entry: Comparison) -> list[Cell]:
    value, theirs = entry.value, entry.figure.number or 0.0
    share = 100 * (theirs / float(value) - 1) if float(value) else None
    return [
        value.title,
        their_digits(entry),
        value.printed(),
        as_words(UNITS[value.unit].label),
        None if share is None or abs(share) >= 1e4 else f"{share:+.1f}" if abs(share) >= 0.05 else "0.0",
    ]
