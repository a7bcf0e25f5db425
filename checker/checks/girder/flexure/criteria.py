"""The ultimate moments against the bending strength, sagging and hogging."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.flexure.laws import Law, steel_law
from checker.checks.girder.flexure.resistance import Resistance, resistance
from checker.checks.life.states import Prestressed
from checker.checks.model.effective import EffectiveSection
from checker.mechanics.outline import Outline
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


def flexure_of(member: Prestressed, effective: EffectiveSection | None) -> Flexure:
    """For a girder that has a shape. The stress block keeps within the effective section."""
    along, forces, sections = member.along, member.forces, member.sections
    laws = [steel_law(member.run, layer) for layer in sections.tendons + sections.rebars]
    scope, everywhere = along.scope("ultimate"), np.ones(len(along.x), dtype=bool)
    early, noise = forces.early, 1e-9 * np.fmax.reduce(abs(forces.service.number))
    sags = [(m, ~(m.number <= 0)) for m in (forces.ultimate_moment, early and early.ultimate) if m]
    outlines = effective.outlines if effective else [part.outline for part in sections.concretes if part.outline]
    sagging = _bending(member, scope, outlines, laws, "flexure", sags, everywhere)
    hogs = [(m, ~(m.number <= noise)) for m in (forces.hogging_moment, early and early.hogging) if m]
    hogged = np.any([applies for _, applies in hogs], axis=0)
    if not (hogged.any() or member.two_sided):
        return Flexure(laws, sagging, None)
    own = scope.child("hogging", say("ultimate.hogging"))
    hogging = _bending(member, own, outlines, laws, "hogging", hogs, hogged | along.zones.two_sided)
    return Flexure(laws, sagging, hogging)


def _bending(
    member: Prestressed,
    scope: Scope,
    outlines: Sequence[Outline],
    laws: Sequence[Law],
    name: str,
    demands: Sequence[tuple[Value, Any]],
    wanted: Any,
) -> Bending:
    """`demands` are the moment in the end and, on several spans, that of the new bridge, each with where it applies."""
    run, hogging = member.run, name == "hogging"
    plain = governing = resistance(member, scope, outlines, laws, wanted, hogging=hogging, reduced=False)
    strength = plain.moment
    if hogging:
        alias = member.along.scope("ultimate").formula("hogging_resistance", "M′_u", strength, "kN*m")
        strength = alias if alias.own_number is not None else strength
    if any(isinstance(factor, Value) for factor in run.edition.material_factors()):
        reduced = scope.child("reduced", say("ultimate.reduced"))
        governing = resistance(member, reduced, outlines, laws, wanted, hogging=hogging, reduced=True)
        strength = governing.moment
    design = run.edition.reduction("flexure") * strength
    design = design if isinstance(design, Value) else scope.formula("design_resistance", "M_ud", design, "kN*m")
    labels = None, say("ultimate.when_new")
    options = [
        Option(demand, design, label, applies) for (demand, applies), label in zip(demands, labels, strict=False)
    ]
    criterion = Criterion(
        f"ultimate.{name}", say(f"ultimate.check_{name}"), "<=", options, by_ratio=True, items=("flexure",)
    )
    return Bending(criterion, plain, governing, design)
