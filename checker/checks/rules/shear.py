"""The design shear of a section against diagonal tension failure and web crushing."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Edition
from checker.checks.editions.shear_strength import ShearSection, ShearStrength
from checker.checks.rules.effective_depth import EffectiveDepth
from checker.checks.rules.stirrups import Stirrups, StirrupZone, provided_area, required_area, stirrups_at
from checker.checks.rules.web import Web
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.stations import Stations
from checker.sheet.expr import Operand, pick
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class ShearCase:
    """One combination in one direction. Its forces are positive in that direction."""

    load: Operand
    by_slope: Operand = 0  # what the inclined chord adds where the depth varies
    helping: Operand = 0  # the vertical component of the prestress, positive where it opposes the load
    is_reversed: bool = False  # the direction is not the one that is usual at the place


class Haunch(NamedTuple):
    slope: Value  # of the depth
    added: Value  # to the shear


@dataclass(frozen=True, kw_only=True)
class ShearProblem:
    """A section with the cases that it has to carry."""

    stations: Stations
    edition: Edition
    section: ShearSection
    stirrups: Stirrups
    cases: Sequence[ShearCase]
    slope: Value | None
    applies: Any


@dataclass(frozen=True, kw_only=True)
class UltimateShear:
    """At each place, the case that leaves the least to spare."""

    problem: ShearProblem
    haunch: Haunch | None
    demand: Value
    helping: Value
    reversed: Any  # where that case is a reversed one
    strength: ShearStrength
    required_stirrups: Value
    provided_stirrups: Value
    against_crushing: Criterion
    against_diagonal_failure: Criterion

    @property
    def criteria(self) -> list[Criterion]:
        return [self.against_crushing, self.against_diagonal_failure]

    @property
    def depth(self) -> Value:
        return self.problem.section.depth

    @property
    def share(self) -> Value:
        return self.problem.section.share

    @property
    def unaided(self) -> Operand:
        """The resistance without stirrups."""
        return self.strength.terms.concrete + self.strength.terms.prestress

    def in_usual_direction(self) -> "UltimateShear":
        """The same without the reversed cases. Its values are not recorded."""
        usual = replace(self.problem, cases=[case for case in self.problem.cases if not case.is_reversed])
        return _worst_case(usual, usual.stations.scope("shear").child("usual").scratch())


def ultimate_shear(
    stations: Stations,
    section: CrossSection,
    edition: Edition,
    *,
    web: Web,
    depth: EffectiveDepth,
    cases: Sequence[ShearCase],
    stirrups: Sequence[StirrupZone] = (),
    slope: Value | None = None,
    applies: Any = True,
) -> UltimateShear:
    """S_h ≦ S_us and S_h ≦ S_uc, by the edition's formulas. `slope` is that of the depth, if the depth varies."""
    concrete, counted = section.concrete.data, stirrups_at(stirrups, edition, depth=depth.depth)
    resisting = ShearSection(
        concrete_strength=concrete.strength,
        basis_part=concrete.basis_part,
        width=web.width,
        depth=depth.depth,
        steel=depth.steel,
        share=depth.share,
        stirrups=counted.carried,
    )
    problem = ShearProblem(
        stations=stations,
        edition=edition,
        section=resisting,
        stirrups=counted,
        cases=cases,
        slope=slope,
        applies=applies,
    )
    return _worst_case(problem, stations.scope("shear"))


def _worst_case(problem: ShearProblem, scope: Scope) -> UltimateShear:
    """S_h = S_d + ΔS, and the strength, in the case that is the worst at each place."""
    edition, cases = problem.edition, problem.cases
    worst = np.argmax([_severity(problem, case) for case in cases], axis=0)
    load, haunch = pick(worst, [case.load for case in cases]), None
    if problem.slope:
        added = scope.formula("haunch", "ΔS", pick(worst, [case.by_slope for case in cases]), "kN")
        load, haunch = load + added, Haunch(problem.slope, added)
    demand = scope.formula("design", "S_h", load, "kN")
    helping = scope.formula("design_prestress", "S_pd", pick(worst, [case.helping for case in cases]), "kN")
    strength = edition.shear_strength(scope, problem.section, demand=demand, helping=helping)

    left_over = demand - strength.terms.concrete - strength.terms.prestress
    required = required_area(
        scope, problem.stirrups, edition, depth=problem.section.depth, shear=left_over, factor=strength.stirrup_factor
    )
    return UltimateShear(
        problem=problem,
        haunch=haunch,
        demand=demand,
        helping=helping,
        reversed=np.array([case.is_reversed for case in cases])[worst],
        strength=strength,
        required_stirrups=required,
        provided_stirrups=provided_area(scope, problem.stirrups, edition),
        against_crushing=_criterion("web_crushing", Option(demand, strength.crushing, applies=problem.applies)),
        against_diagonal_failure=_criterion("resistance", Option(demand, strength.resistance, applies=problem.applies)),
    )


def _severity(problem: ShearProblem, case: ShearCase) -> Any:
    """Ranks the cases: the greater, the worse. It is S − S_p, or S less the strength if that depends on the case."""
    stations, edition, load = problem.stations, problem.edition, case.load + case.by_slope
    if not edition.shear_strength_follows_load:
        return stations.array(load - case.helping)
    scope = stations.scope("shear").child("trial").scratch()
    demand = scope.formula("design", "S_h", load, "kN")
    helping = scope.formula("prestress", "S_pd", case.helping, "kN")
    strength = edition.shear_strength(scope, problem.section, demand=demand, helping=helping)
    excess = demand.number - np.fmin(strength.resistance.number, strength.crushing.number)
    return np.where(np.isnan(excess), demand.number - helping.number, excess)


def _criterion(name: str, option: Option) -> Criterion:
    return Criterion(f"shear.{name}", say(f"shear.check_{name}"), "<=", [option], by_ratio=True, items=("shear",))
