"""The sheet: all that one run computed and has to say."""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Literal

from checker.sheet.book import Book
from checker.sheet.chapter import Chapter
from checker.sheet.confirmation import Confirmation
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check, Coverage, Doubt, Listing, NotChecked, Standing, Verdict
from checker.wording import SENTENCES, Words, as_words, join, say

Status = Literal["agrees", "differs", "inherited", "not_submitted"]


@dataclass(frozen=True)
class Mark:
    """Another party's figure for one of our values, in that value's unit."""

    status: Status
    submitted: float | None
    printed: str = ""
    unsafe: bool | None = None
    remark: Words | None = None


@dataclass(frozen=True)
class Finding:
    """One reason why another party's figures differ. `cause` is the key path of an input, or the id of a value."""

    cause: str
    subject: Words
    statement: Words
    effect: Words  # what it explains
    bearing: Words  # on safety and on the verdicts
    explains: tuple[str, ...]
    unsafe: bool | None  # None where that is not known
    turns: tuple[str, ...] | None  # the checks whose verdict it changes
    alike: tuple[str, ...] = ()  # other causes that fit as well

    @property
    def text(self) -> Words:
        return join([self.statement, self.effect, self.bearing], SENTENCES)


@dataclass
class Sheet:
    ledger: Ledger = field(default_factory=Ledger)
    owner: str = ""  # the girder of a bridge that this sheet is for
    verdicts: list[Check | NotChecked] = field(default_factory=list)
    # Called when the book is first asked for, which `check` never does. It holds all results, too many to print.
    write_book: Callable[[], Book] = field(default=Book, repr=False)
    warnings: list[Words] = field(default_factory=list)
    remarks: list[Words] = field(default_factory=list)  # what the summary must say about scope and data
    confirmation: Confirmation = field(default_factory=Confirmation)
    marks: dict[str, Mark] | None = None
    findings: list[Finding] = field(default_factory=list)
    answers: Mapping[str, Words] = field(default_factory=dict)  # the engineer's, by the id of the doubt
    doubts: dict[str, Doubt] = field(default_factory=dict)
    register: list[Standing] = field(default_factory=list)
    omitted: list[NotChecked] = field(default_factory=list)  # what should have been checked and is in no chapter
    must_be_complete: bool = False  # an item that is not entered then makes the run incomplete

    def scope(self, prefix: str, catalogue: str | None = None) -> Scope:
        return Scope.start(self.ledger, prefix, catalogue, owner=self.owner)

    def record(self, *verdicts: Check | NotChecked) -> None:
        self.verdicts += verdicts

    @cached_property
    def book(self) -> Book:
        return self.write_book()

    @property
    def chapters(self) -> list[Chapter]:
        return self.book.chapters

    def values(self, *, stations_only: bool = False) -> dict[str, Value]:
        """Every single value by id: those of the checks, and those that the book works out to show its working."""
        _ = self.book
        return self.ledger.by_id(stations_only=stations_only)

    def values_with(self, ids: Iterable[str]) -> dict[str, Value]:
        """The single values by id. The book is written only if one of `ids` is not among those of the checks."""
        of_checks = self.ledger.by_id()
        return of_checks if all(value_id in of_checks for value_id in ids) else self.values()

    def doubt(self, key: str, reason: Words) -> None:
        """Raises the doubt `doubt.<key>`, once."""
        doubt_id = f"doubt.{key}"
        self.doubts.setdefault(doubt_id, Doubt(doubt_id, reason, self.answers.get(doubt_id)))

    @property
    def accepted(self) -> list[Doubt]:
        return [doubt for doubt in self.doubts.values() if doubt.answer]

    @property
    def all_warnings(self) -> list[Words]:
        """With one for each answer that matches no doubt."""
        return [*self.warnings, *(say("doubt.unmatched", id=key) for key in self.answers if key not in self.doubts)]

    def standing(self, coverage: Coverage) -> list[Standing]:
        return [item for item in self.register if item.coverage == coverage]

    @property
    def not_entered(self) -> list[Standing]:
        """The items that would be checked if the file gave an optional input. They are also among those not covered."""
        return [item for item in self.register if item.needs]

    def by_reason(self, listing: Listing) -> list[tuple[Words, list[Standing]]]:
        """The items of the register that stand so, with each reason once."""
        groups: dict[str, tuple[Words, list[Standing]]] = {}
        for item in (item for item in self.register if item.listing == listing):
            reason = item.reason or as_words("")
            groups.setdefault(reason.both(), (reason, []))[1].append(item)
        return list(groups.values())

    @property
    def checks(self) -> list[Check]:
        """The checks that reached a verdict."""
        return [check for check in self.verdicts if isinstance(check, Check) and check.verdict != "incomplete"]

    @property
    def failed(self) -> list[Check]:
        return [check for check in self.checks if check.verdict == "ng"]

    @property
    def not_checked(self) -> list[NotChecked]:
        """All that makes the run incomplete."""
        doubts = (doubt for doubt in self.doubts.values() if not doubt.answer)
        absent = self.not_entered if self.must_be_complete else []
        return [
            *self.unfinished,
            *(NotChecked(f"not_entered.{item.id}", item.name, item.needs) for item in absent if item.needs),
            *(NotChecked(d.id, say("doubt.name"), say("doubt.to_answer", reason=d.reason, id=d.id)) for d in doubts),
        ]

    @property
    def unfinished(self) -> list[NotChecked]:
        """The checks that reached no verdict."""
        found = []
        for entry in self.verdicts:
            if isinstance(entry, NotChecked):
                found.append(entry)
            elif isinstance(entry, Check) and entry.verdict == "incomplete" and entry.reason:
                found.append(NotChecked(entry.id, entry.title, entry.reason, entry.items))
        return [*found, *self.omitted]

    @property
    def verdict(self) -> Verdict:
        differs = any(mark.status in ("differs", "inherited") for mark in (self.marks or {}).values())
        if differs or self.failed:
            return "ng"
        return "ok" if self.checks and not self.not_checked and not self.ledger.draft else "incomplete"
