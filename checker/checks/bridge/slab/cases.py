"""The combinations of the moments on a strip, under each edition, and what each is checked for."""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.bridge.slab.strip import Strip
from checker.checks.editions.figures import Factors
from checker.sheet.expr import Operand
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True, kw_only=True)
class Case:
    name: str
    label: Words
    moment: Value
    applies: Any  # at each section
    state: str | None  # whose limits its stresses have; None if they have none
    for_strength: bool
    reverses: bool  # it has nothing that adds to the dead load, and so may bend a section the other way
    is_inward: bool  # it has the wind blowing towards the roadway
    prestress: Operand  # the factor on it


@dataclass(frozen=True)
class _Combiner:
    strip: Strip
    secondary: Value | None
    lightened: bool = False  # its dead load lacks the weights that cover only a part of the length

    def case(
        self,
        name: str,
        symbol: str,
        factors: dict[str, Operand],
        *,
        state: str | None = None,
        for_strength: bool = False,
        of: Factors | None = None,
        number: int | None = None,
        inward: bool = False,
    ) -> Case:
        """Σ γ M over the loads in `factors`, with the secondary moment. With `inward` the wind is subtracted.

        `of` is the combination of the basis that it is made from, and `number` tells several such apart.
        """
        strip, applies = self.strip, np.ones(len(self.strip.spots), dtype=bool)
        moment: Operand = 0
        for load in (load for load in factors if load in strip.moments):
            acting = "lightened" if self.lightened and load == "dead" else load
            term = factors[load] * strip.moments[acting]
            moment = moment - term if inward and load == "wind" else moment + term
            if acting in ("lightened", "wind", "collision"):
                applies = applies & strip.has(acting)
        if self.secondary:
            moment = moment + (strip.site.run.edition.secondary_factor(of) if of else 1) * self.secondary
        name, symbol, label = self._named(name, symbol, number)
        scope = strip.scope.child("moment", label)
        return Case(
            name=name,
            label=label,
            moment=scope.formula(name, symbol, moment, "kN*m", key="combined"),
            applies=applies,
            state=state,
            for_strength=for_strength,
            reverses=inward or (factors.keys() == {"dead"} and "live" in strip.moments),
            is_inward=inward,
            prestress=of.prestress if of else 1,
        )

    def _named(self, name: str, symbol: str, number: int | None) -> tuple[str, str, Words]:
        """A case's name, symbol and label."""
        label = say(f"slab.case_{name}")
        if number:
            name, symbol = f"{name}_{number}", f"{symbol}{number}"
            label = say("slab.numbered", name=label, number=number)
        if self.lightened:
            return f"{name}_lightened", f"{symbol},0", say("slab.lightened", name=label)
        return name, symbol, label


def cases_of(strip: Strip, secondary: Value | None = None) -> list[Case]:
    """`secondary` is given if the strip is prestressed.

    Where dead load relieves, the case is taken again without the weights that cover only a part of the length.
    """
    cases = _combined(_Combiner(strip, secondary))
    if "lightened" in strip.moments:
        lightened = _combined(_Combiner(strip, secondary, lightened=True))
        cases += [case for case in lightened if case.reverses and case.applies.any()]
    return cases


def _combined(combiner: _Combiner) -> list[Case]:
    strip, secondary, edition = combiner.strip, combiner.secondary, combiner.strip.site.run.edition
    by_limit_states, found = bool(edition.situations), []
    combinations = edition.combinations("ultimate_combinations")
    if "live" not in strip.moments:
        return _while_cast(combiner, combinations)
    if "dead" in strip.moments and (secondary or by_limit_states):
        found.append(combiner.case("permanent", "M_G", {"dead": 1}, state="permanent"))
    found.append(combiner.case("service", "M_Q", {"dead": 1, "live": 1}, state="service"))
    for number, factors in enumerate(combinations, start=1):
        own = number if len(combinations) > 1 else None
        found += _by_limit_states(combiner, factors, own) if by_limit_states else [_ultimate(combiner, factors, own)]
    if not by_limit_states:
        found += _by_allowable_stresses(combiner, combinations)
    return [*found, *_for_stresses(combiner)] if secondary else found


def _for_stresses(combiner: _Combiner) -> Iterator[Case]:
    """The factored combinations for stresses that an office's own basis may have."""
    for number, factors in enumerate(combiner.strip.site.run.edition.combinations("stress_combinations"), start=1):
        loads: dict[str, Operand] = {"dead": _on_dead(factors), "live": factors.live}
        yield combiner.case("factored", "M_F", loads, state="factored", of=factors, number=number)


def _on_dead(factors: Factors) -> Value:
    """The slab's own weight and what it carries are one moment, which takes the greater of their factors."""
    return max(factors.dead, factors.superimposed, key=float)


def _while_cast(combiner: _Combiner, combinations: list[Factors]) -> list[Case]:
    """A precast flange has only dead load. It has the limits in service, and the greatest factor on that load."""
    factor = max((factors.dead for factors in combinations), key=float)
    return [
        combiner.case("permanent", "M_G", {"dead": 1}, state="service"),
        combiner.case("ultimate", "M_U", {"dead": factor}, for_strength=True),
    ]


def _ultimate(combiner: _Combiner, factors: Factors, number: int | None) -> Case:
    loads: dict[str, Operand] = {"dead": _on_dead(factors), "live": factors.live}
    return combiner.case("ultimate", "M_U", loads, for_strength=True, of=factors, number=number)


def _by_allowable_stresses(combiner: _Combiner, combinations: list[Factors]) -> Iterator[Case]:
    """Wind and collision are unfactored. A prestressed strip is held only to its strength in a collision."""
    strip = combiner.strip
    if combiner.secondary:
        lightest = min(combinations, key=lambda factors: float(factors.dead))
        yield combiner.case("ultimate_dead", "M_U0", {"dead": lightest.dead}, for_strength=True, of=lightest)
    if "wind" in strip.moments:
        with_live: dict[str, Operand] = {"dead": 1, "live": 1, "wind": strip.site.entry("wind_with_live")}
        yield combiner.case("wind_live", "M_QW", with_live, state="wind")
        yield combiner.case("wind_outward", "M_GW", {"dead": 1, "wind": 1}, state="wind")
        yield combiner.case("wind_inward", "M′_GW", {"dead": 1, "wind": 1}, state="wind", inward=True)
    if "collision" in strip.moments:
        state = None if combiner.secondary else "collision"
        yield combiner.case("struck", "M_QC", {"dead": 1, "live": 1, "collision": 1}, state=state, for_strength=True)


def _by_limit_states(combiner: _Combiner, factors: Factors, number: int | None) -> Iterator[Case]:
    """The combinations ①, ②, ⑥, ⑧ and ⑫. All are checked for strength, and all but the last for stress too."""
    strip, dead = combiner.strip, _on_dead(factors)

    def case(name: str, symbol: str, loads: dict[str, Operand], state: str | None, *, inward: bool = False) -> Case:
        every = {"dead": dead, **loads}
        return combiner.case(
            name, symbol, every, state=state, for_strength=True, of=factors, number=number, inward=inward
        )

    if combiner.secondary:
        yield case("factored_permanent", "M_Gd", {}, "factored_permanent")
    yield case("factored_variable", "M_Qd", {"live": factors.live}, "factored_variable")
    if "wind" in strip.moments:
        wind, entry = strip.site.entry("wind_factor"), strip.site.entry
        with_live: dict[str, Operand] = {
            "live": entry("live_with_wind") * factors.live,
            "wind": entry("wind_with_live") * wind,
        }
        yield case("factored_wind_live", "M_QWd", with_live, "factored_variable")
        yield case("factored_wind_outward", "M_Wd", {"wind": wind}, "factored_variable")
        yield case("factored_wind_inward", "M′_Wd", {"wind": wind}, "factored_variable", inward=True)
    if "collision" in strip.moments:
        yield case("factored_struck", "M_Ad", {"collision": strip.site.entry("collision_factor")}, None)
