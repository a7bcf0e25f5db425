"""How much of the design basis that a run used has been confirmed against the printed standard."""

from dataclasses import dataclass
from typing import Any

from checker.sheet.value import Value
from checker.wording import SPACE, Words, join, say


@dataclass(frozen=True)
class Used:
    """An entry, a load factor or a formula of the basis."""

    id: str
    name: Words
    source: Words  # its origin and status; or its clause and who confirmed it
    confirmed: bool
    values: tuple[Value, ...]  # those through which the run used it
    keys: tuple[float, ...] = ()  # of the rows of its table that were read
    text: Words | None = None  # of a formula


@dataclass(frozen=True)
class Confirmation:
    used: tuple[Used, ...] = ()
    signers: tuple[Words, ...] = ()

    @property
    def formulas(self) -> list[Used]:
        return [item for item in self.used if item.text]

    @property
    def unconfirmed(self) -> list[Used]:
        return [item for item in self.used if not item.confirmed]

    @property
    def counts(self) -> dict[str, int]:
        formulas = sum(not item.confirmed for item in self.formulas)
        return {
            "entries": len(self.used) - len(self.formulas),
            "formulas": len(self.formulas),
            "unconfirmed_entries": len(self.unconfirmed) - formulas,
            "unconfirmed_formulas": formulas,
        }

    @property
    def _share(self) -> Words:
        return say("confirmation.of_both" if self.formulas else "confirmation.of_entries", **self.counts)

    @property
    def brief(self) -> Words | None:
        """One line for a cover. None if the run used nothing of the basis."""
        if self.unconfirmed:
            return say("confirmation.unconfirmed_brief", count=len(self.unconfirmed), share=self._share)
        return say("confirmation.confirmed_brief", name=join(self.signers)) if self.used else None

    @property
    def statement(self) -> Words | None:
        """The same in full, for the summary, the terminal and the results."""
        if not self.unconfirmed:
            return say("confirmation.confirmed", name=join(self.signers)) if self.used else None
        said = say("confirmation.unconfirmed", count=len(self.unconfirmed), share=self._share)
        return (
            join([said, say("confirmation.rest_confirmed", name=join(self.signers))], SPACE) if self.signers else said
        )

    def as_results(self) -> dict[str, Any]:
        return {
            **self.counts,
            "unconfirmed": [item.id for item in self.unconfirmed],
            "confirmed_by": [signer.both() for signer in self.signers],
        }
