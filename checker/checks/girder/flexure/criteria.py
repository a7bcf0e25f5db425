"""The ultimate moments against the bending strength, sagging and hogging."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.factors import material_factors, reduction
from checker.checks.girder.flexure.laws import Law, steel_law
from checker.checks.girder.flexure.resistance import Resistance, resistance
from checker.checks.girder.member.states import Prestressed
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True)
class Bending:
    criterion: Criterion
    plain: Resistance
    governing: Resistance  # with the material factors, if the basis has any
    design: Value


@dataclass(frozen=True)
class Flexure:
    laws: list[Law]
    sagging: Bending
    hogging: Bending | None

    @property
    def criteria(self) -> list[Criterion]:
        return [bending.criterion for bending in (self.sagging, self.hogging) if bending]


def flexure_of(member: Prestressed) -> Flexure:
    """For a girder that has a shape."""
    along, forces, sections = member.along, member.forces, member.sections
    laws = [steel_law(member.run, layer) for layer in sections.tendons + sections.rebars]
    scope, everywhere = along.scope("ultimate"), np.ones(len(along.x), dtype=bool)
    sags = ~(forces.ultimate_moment.number <= 0)
    sagging = _bending(member, scope, laws, "flexure", forces.ultimate_moment, everywhere, sags)
    hogs = forces.hogging_moment.number > 1e-9 * np.nanmax(abs(forces.service.number))
    if not (hogs.any() or member.two_sided):
        return Flexure(laws, sagging, None)
    own = scope.child("hogging", say("ultimate.hogging"))
    hogging = _bending(member, own, laws, "hogging", forces.hogging_moment, hogs | along.zones.two_sided, hogs)
    return Flexure(laws, sagging, hogging)


def _bending(
    member: Prestressed, scope: Scope, laws: Sequence[Law], name: str, demand: Value, wanted: Any, applies: Any
) -> Bending:
    run, hogging = member.run, name == "hogging"
    plain = governing = resistance(member, scope, laws, wanted, hogging=hogging, reduced=False)
    strength = plain.moment
    if hogging:
        alias = member.along.scope("ultimate").formula("hogging_resistance", "M′_u", strength, "kN*m")
        strength = alias if alias.own_number is not None else strength
    if any(isinstance(factor, Value) for factor in material_factors(run)):
        reduced = scope.child("reduced", say("ultimate.reduced"))
        governing = resistance(member, reduced, laws, wanted, hogging=hogging, reduced=True)
        strength = governing.moment
    design = reduction(run, "flexure") * strength
    design = design if isinstance(design, Value) else scope.formula("design_resistance", "M_ud", design, "kN*m")
    option = Option(demand, design, applies=applies)
    criterion = Criterion(f"ultimate.{name}", say(f"ultimate.check_{name}"), "<=", [option], by_ratio=True)
    return Bending(criterion, plain, governing, design)
