"""The results of a bridge as its own chapters see them: which girders are worked in full, and which are shown."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from checker.checks.actions.effects import Effect
from checker.checks.bridge.distribution import Distribution
from checker.checks.bridge.layout import Layout, MainGirder
from checker.checks.bridge.loads import LeverLoad, SharedLoad, is_off_axis
from checker.checks.bridge.model import GridModel
from checker.checks.bridge.results import BridgeResults
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.results import GirderResults
from checker.checks.girder.search import Study
from checker.checks.life.states import Member
from checker.sheet.expr import Operand
from checker.sheet.key import Segment, Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Place, Value
from checker.wording import Words

_MOST_SHOWN = 5  # girders, where a figure or a table cannot take them all


@dataclass(frozen=True, eq=False)
class BridgeView:
    found: BridgeResults

    @property
    def model(self) -> GridModel:
        return self.found.model

    @property
    def loads(self) -> Sequence[SharedLoad]:
        return self.found.loads

    @property
    def distributions(self) -> Sequence[Distribution]:
        return self.found.distributions

    @property
    def layout(self) -> Layout:
        return self.model.layout

    @property
    def girders(self) -> list[MainGirder]:
        return self.layout.girders

    @cached_property
    def girder_results(self) -> list[GirderResults]:
        return [results.girder for results in self.found.results if results.girder]

    @cached_property
    def studies(self) -> list[Study[Analysis]]:
        return [results.study for results in self.girder_results]

    @cached_property
    def members(self) -> list[Member]:
        """Each girder at its stations and governing places."""
        return [study.shown.member for study in self.studies]

    @cached_property
    def worked(self) -> list[MainGirder]:
        """The governing girder; then that of each other kind, and any that the project asks for."""

        def rank(girder: MainGirder) -> tuple[int, int, float]:
            """Most failures first, then most unfinished checks, then the greatest moment to nine digits."""
            sheet, forces = girder.run.sheet, self.studies[girder.index].grid.member.forces
            failed = sum(check.verdict == "ng" for check in sheet.checks)
            return -failed, -len(sheet.unfinished), -float(f"{np.nan_to_num(abs(forces.service.number)).max():.9g}")

        governing: dict[int | None, MainGirder] = {}
        for girder in sorted(self.girders, key=rank):
            governing.setdefault(girder.kind, girder)
        asked = (girder for girder in self.girders if girder.name in self.layout.spec.in_full)
        return list(dict.fromkeys([*governing.values(), *asked]))

    @cached_property
    def first(self) -> int:
        """The index of the governing girder."""
        return self.worked[0].index

    @cached_property
    def shown(self) -> list[int]:
        """The governing girder, the outer ones, the middle one and the second. Of many, a mirror image is left out."""
        last, chosen = len(self.girders) - 1, list[int]()
        live = [self.at_middle(study.shown.member.forces.moment["live"]).number for study in self.studies]
        for index in dict.fromkeys([self.first, 0, last, last // 2, 1, last - 1]):
            if last < _MOST_SHOWN or last - index not in chosen or not np.isclose(live[index], live[last - index]):
                chosen.append(index)
        return sorted(chosen[:_MOST_SHOWN])

    @property
    def middle(self) -> Place:
        """The middle of the longest span."""
        along = self.studies[0].shown.frame.along
        return along.places.named[along.middle]

    def at_middle(self, value: Value) -> Value:
        return value.at(self.studies[0].shown.frame.along.middle)

    def effect(self, girder: int, load: SharedLoad) -> Effect:
        effects = self.studies[girder].shown.member.forces.effects
        return next(effect for effect in effects if effect.load is load.load)

    def scope(self, name: str) -> Scope:
        return self.layout.run.sheet.scope(f"bridge.{name}", "bridge")

    def whole_load(self, load: LeverLoad) -> Value:
        """What an area or a line load puts on the whole bridge, for each length of it."""
        whole: Operand = load.size * (load.across[1] - load.across[0]) if load.load.area else load.size
        scope = self.scope("whole").of(Subject("load", load.load.id), load.label)
        return scope.formula("whole_load", f"W_{load.mark}", 0 if is_off_axis(load) else whole, "kN/m")

    def each_girder(
        self, within: Segment, name: str, symbol: str, numbers: Iterable[float], *, unit: str, how: Words
    ) -> list[Value]:
        """Records a figure of the book's own for every girder."""
        return [
            girder.scope.child(within).found(name, symbol, number, unit, how)
            for girder, number in zip(self.girders, numbers, strict=True)
        ]

    @cached_property
    def stations(self) -> list[int]:
        """The indices of the stations, the same in every girder, from left to right. The middle is among them."""
        along = self.studies[0].shown.frame.along
        places = along.places
        return [index for index in places.in_order() if places.named[index].is_station or index == along.middle]
