"""A strip of the slab 1 m wide, with the sections at which it is checked. Its values are arrays over them."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from checker.checks.bridge.slab.shape import Panel
from checker.checks.bridge.slab.site import Site
from checker.checks.common.criteria import Criterion, Option
from checker.checks.section.materials import ConcreteData
from checker.sheet.expr import Operand, pick
from checker.sheet.key import PLACE, Key
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Places, Value
from checker.sheet.verdict import Check, Relation
from checker.wording import Words, say

_SYMBOLS = {"dead": "M_D", "lightened": "M_D0", "live": "M_L", "wind": "M_W", "collision": "M_CO"}


@dataclass(frozen=True, kw_only=True)
class Spot:
    """A section, with the moments on it. Sagging is positive, and a load that does not act there is None."""

    name: str
    label: Words
    z: float
    panel: Panel
    hogs: bool  # under its dead and live loads
    concrete: ConcreteData
    depth: float
    dead: Operand | None = None
    lightened: Operand | None = None  # the dead load's, without the weights that cover only a part of the length
    live: Operand | None = None
    wind: Operand | None = None  # blowing outward
    collision: Operand | None = None


@dataclass(frozen=True, eq=False, kw_only=True)
class Strip:
    site: Site
    spots: Sequence[Spot]
    name: str = ""  # "along" or "flange"; none for the strip across the bridge
    item: str = "deck_slab"  # of the register

    @cached_property
    def places(self) -> Places:
        return Places.of([Place(spot.z, spot.name, spot.label, is_station=True) for spot in self.spots])

    @property
    def prefix(self) -> str:
        """How the ids of its values and verdicts begin."""
        return f"{self.name}." if self.name else ""

    @cached_property
    def scope(self) -> Scope:
        sheet = self.site.run.sheet
        key = Key(self.prefix + PLACE, sheet.owner, role=f"{self.prefix}@", topic="slab")
        context = (say(f"slab.strip_{self.name}"),) if self.name else ()
        return Scope(sheet.ledger, key, "slab", context, self.places)

    def each(self, name: str, symbol: str, operands: Sequence[Operand], unit: str, *, key: str = "") -> Value:
        """A value that has a formula of its own at each section."""
        return self.scope.formula(name, symbol, pick(np.arange(len(self.spots)), operands), unit, key=key)

    @cached_property
    def depth(self) -> Value:
        depths = np.array([spot.depth for spot in self.spots])
        return self.scope.found("depth", "h", depths, "mm", say("slab.from_drawing"))

    @cached_property
    def hogs(self) -> Any:
        return np.array([spot.hogs for spot in self.spots])

    def has(self, load: str) -> Any:
        """Whether a load acts, at each section. Its name is that of a moment of a `Spot`."""
        return np.array([getattr(spot, load) is not None for spot in self.spots])

    @cached_property
    def moments(self) -> dict[str, Value]:
        """By the name of each load that acts anywhere."""
        found = {}
        for load in (load for load in _SYMBOLS if self.has(load).any()):
            operands = [0 if (moment := getattr(spot, load)) is None else moment for spot in self.spots]
            found[load] = self.each(f"moment.{load}", _SYMBOLS[load], operands, "kN*m", key=f"moment_{load}")
        return found

    def judge(
        self,
        check_id: str,
        name: Words,
        relation: Relation,
        options: Sequence[Option],
        *,
        by_ratio: bool = True,
        also: Sequence[str] = (),
    ) -> Governing:
        """Records the verdict where the options are worst. It `also` checks these items of the register."""
        if self.name:
            name = say(f"slab.of_{self.name}", name=name)
        criterion = Criterion(
            self.prefix + check_id, name, relation, options, by_ratio=by_ratio, items=(self.item, *also)
        )
        index = int(criterion.severity.argmax())
        check = criterion.check(index, None)
        self.site.run.sheet.record(check)
        return Governing(check=check, index=index, option=criterion.governing(index))


@dataclass(frozen=True, kw_only=True)
class Governing:
    check: Check
    index: int  # of its section
    option: Option
