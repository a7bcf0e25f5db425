"""What guides an engineer through a shipped basis: its formulas, and where to look in the standard.

The clause numbers here are recalled. They are kept out of the basis itself, so that no book can print or store one.
"""

from collections.abc import Collection
from dataclasses import dataclass
from functools import cache
from typing import Annotated

from pydantic import Field

from checker.basis.entries import Status
from checker.basis.shipped import DATA
from checker.reading.document import parse_yaml
from checker.reading.fields import Name, one_of
from checker.reading.files import Files
from checker.reading.model import Model, validate
from checker.wording import Words


class Formula(Model):
    """An equation or rule that the program applies. A run uses it whenever it uses one of its `entries`.

    One that has none is named by the check that applies it.
    """

    name: Name
    text: Name
    status: Annotated[Status, one_of(Status)]
    entries: tuple[str, ...] = ()
    look: Name | None = None

    def serves(self, entries: Collection[str]) -> bool:
        """Whether a basis with these entries can come to use it."""
        return not self.entries or any(entry in entries for entry in self.entries)


class _Clause(Model):
    look: Name
    entries: tuple[str, ...]


class _Inherits(Model):
    source: str = Field(alias="from")
    left_out: tuple[str, ...] = Field((), alias="except")


class _GuideFile(Model):
    inherits: _Inherits | None = None
    clauses: tuple[_Clause, ...] = ()
    formulas: dict[str, Formula] = Field(default_factory=dict)


@dataclass(frozen=True)
class Guide:
    formulas: dict[str, Formula]
    clauses: dict[str, Words]  # by entry; or by `formula.<name>`, for an inherited formula that has no entries


@cache
def guide(name: str) -> Guide:
    """A formula that is inherited counts as recalled, and the other edition's clause is dropped."""
    own = validate(_GuideFile, parse_yaml((DATA / "guides" / f"{name}.yaml").read_bytes(), name), Files({}))
    taken = {
        key: formula.model_copy(update={"status": "R", "look": None})
        for key, formula in (guide(own.inherits.source).formulas.items() if own.inherits else ())
        if own.inherits and key not in own.inherits.left_out
    }
    return Guide(taken | own.formulas, {entry: clause.look for clause in own.clauses for entry in clause.entries})
