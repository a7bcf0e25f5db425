"""The states of the path that are reported, and the verdicts on them."""

from typing import NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.p_delta.path import PLACES, Path, State
from checker.checks.p_delta.structure import Structure
from checker.sheet.expr import Operand, maximum, minimum, pick
from checker.sheet.value import Place, Places, Value
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, as_words, say

STIFFNESS_TRIALS = (0.5, 1.0, 1.5)
LENGTH_TRIALS = (0.5, 1.0, 2.0)


class Trial(NamedTuple):
    ratio: Value
    length: Value
    deflection: Value
    load_factor: Value
    criterion: Words


class LimitStates:
    def __init__(self, run: Run, structure: Structure) -> None:
        self._structure = structure
        scope, cable, paper = structure.scope, structure.cable, say("p_delta.assumed")
        self.ratio: Value
        if cable.cracked_stiffness_ratio:
            self.ratio = scope.given("cracked_ratio", "ρ_cr", cable.cracked_stiffness_ratio, "")
        else:
            self.ratio = scope.formula(
                "cracked_ratio", "ρ_cr", 1 / scope.given("stiffness_divisor", "n_EI", 3, "", paper), ""
            )
        if cable.cracked_length:
            self.length = scope.given("cracked_length", "l_cr", cable.cracked_length, "m")
        else:
            self.length = scope.formula(
                "cracked_length", "l_cr", structure.span / scope.given("length_divisor", "n_l", 7.2, "", paper), "m"
            )
        self.path = path = Path(structure, scope, self.ratio, self.length)
        self.required = run.edition.entry("external_cable_load_factor")
        self.capacity = None
        if given := cable.moment_capacity:
            self.capacity = {
                p: scope.given(f"{p}_capacity", f"M_{m}u", getattr(given, p), "kN*m")
                for p, m in zip(PLACES, "AB", strict=True)
            }

        self.criterion, end = path.ultimate(self.capacity)
        deflections = {
            "ultimate": self._root(
                "ultimate", end, structure.at_ultimate.deflection if self.criterion == "cable" else None
            )
        }
        self.end = end = float(deflections["ultimate"])
        corners = {f"{place}_decompression": value for place, value in path.decompression.items()}
        corners["cable_yield"] = self._root("cable_yield", np.nan, structure.at_yield.deflection)
        self.not_reached = [say(f"p_delta.{name}") for name, value in corners.items() if float(value) > end]
        deflections |= {name: value for name, value in corners.items() if float(value) <= end}
        design = path.first(lambda state: state.load_factor.number - 1, 0, end)
        if 0 < design < np.inf:
            deflections["design"] = self._root("design", design)
        # The sections' strength is judged where the required load is first carried, or else where the path would end.
        unlimited = path.ultimate(None)[1] if self.capacity else end
        needed = path.first(lambda state: state.load_factor.number - float(self.required), 0, unlimited)
        self.reaches_required = needed <= unlimited
        deflections["required"] = self._root("required", max(min(needed, unlimited), 1e-9))
        labels: dict[str, Words] = {name: say(f"p_delta.{name}") for name in deflections}
        if not self.reaches_required:
            labels["required"] = say("p_delta.without_capacity")
        for name, deflection in cable.report_at.items():
            value = scope.child(name, as_words(name)).given("deflection", "δ", deflection, "m")
            if deflection > end * (1 + 1e-9):
                run.sheet.warnings.append(say("p_delta.beyond", name=name))
            if deflection <= float(structure.at_ultimate.deflection) * (1 + 1e-9):
                deflections[name], labels[name] = value, say("p_delta.asked", name=name)

        self.places = Places.of(
            [Place(float(value), name, labels[name], is_station=True) for name, value in deflections.items()]
        )
        self.index = {name: number for number, name in enumerate(deflections)}
        self.cracking = self.index.get(f"{path.order[0]}_decompression", self.index["ultimate"])
        along = scope.along(self.places)
        chosen = pick(np.arange(len(deflections)), list(deflections.values()))
        self.state: State = path.state(along, along.scratch().formula("deflection", "δ", chosen, "m"))

    def _root(self, name: str, number: float, equal_to: Value | None = None) -> Value:
        scope = self._structure.scope.child(name, say(f"p_delta.{name}"))
        if equal_to:
            return scope.formula("deflection", "δ", equal_to, "m")
        inputs = [*self.path.decompression.values(), *self._structure.at_yield, *self._structure.at_ultimate]
        return scope.found("deflection", "δ", number, "m", say("sheet.root"), inputs)

    def sensitivity(self) -> list[Trial]:
        """The ultimate state again with other stiffnesses and lengths of the cracked zones."""
        trials: list[Trial] = []
        for stiffer in STIFFNESS_TRIALS:
            for longer in LENGTH_TRIALS:
                scope = self._structure.scope.child(f"sensitivity.{len(trials) + 1}").scratch()
                ratio = scope.formula("cracked_ratio", "ρ_cr", minimum(stiffer * self.ratio, 1), "")
                length = scope.formula("cracked_length", "l_cr", longer * self.length, "m")
                path = Path(self._structure, scope, ratio, length)
                criterion, end = path.ultimate(self.capacity)
                factor, how = path.trial(end).load_factor.number[0], say("sheet.root")
                found = scope.found("deflection", "δ", end, "m", how), scope.found("load_factor", "LF", factor, "", how)
                trials.append(Trial(ratio, length, *found, say(f"p_delta.short_{criterion}")))
        return trials

    def checks(self) -> list[Check | NotChecked]:
        structure, state = self._structure, self.state
        ultimate = state.load_factor.at(self.index["ultimate"])
        found: list[Check | NotChecked] = [
            Check("p_delta.load_factor", say("p_delta.check_load_factor"), ultimate, ">=", self.required)
        ]
        one = structure.scope.given("design_factor", "LF_d", 1, "", say("p_delta.by_definition"))
        found.append(
            Check(
                "p_delta.decompression",
                say("p_delta.check_decompression"),
                state.load_factor.at(self.cracking),
                ">=",
                one,
            )
        )
        surplus: Operand = structure.lift - structure.dead
        self.reverse: list[Value] = []
        if float(structure.lift) > float(structure.dead):
            # The cable lifts the empty bridge. Its relief as it slackens is ignored, on the safe side.
            model = self.path.models[0]
            moment = maximum(*map(model.share, PLACES)) * surplus * structure.span**2 / 8
            first, second = structure.decompression.values()
            least = first if float(first) == float(second) else minimum(first, second)
            limit = structure.scope.formula("least_decompression", "M_d,min", least, "kN*m")
            self.reverse = [structure.scope.formula("reverse_moment", "M_r", moment, "kN*m"), limit]
            found.append(Check("p_delta.reverse", say("p_delta.check_reverse"), self.reverse[0], "<=", limit))
        for place in PLACES:
            check_id, name = f"p_delta.{place}_strength", say(f"p_delta.check_{place}_strength")
            moment = getattr(state, f"{place}_first_order").at(self.index["required"])
            if self.capacity:
                found.append(Check(check_id, name, moment, "<=", self.capacity[place]))
            else:
                at_end = getattr(state, f"{place}_first_order").at(self.index["ultimate"])
                found.append(NotChecked(check_id, name, say("p_delta.no_capacity", moment=at_end.quoted())))
        return found
