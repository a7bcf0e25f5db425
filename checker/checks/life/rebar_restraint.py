"""The rebars' restraint of creep and shrinkage, as an action of its own beside the closed formula, which has no rebars.

The bars are shortened as far as the concrete beside them would shorten without them. The force that this takes is
then released on the section with all its steel, whose concrete creeps under it by φ/2.
"""

from collections.abc import Sequence
from typing import NamedTuple

from checker.checks.life.increments import elastic
from checker.checks.life.prestress import shortening
from checker.checks.life.secondary import Secondary, secondary, with_secondary
from checker.checks.model.sections import Sections
from checker.checks.section.parts import Part, Section, Term, combine
from checker.checks.section.stresses import Increment
from checker.checks.structure.frame import Frame
from checker.sheet.expr import total
from checker.sheet.value import Value
from checker.wording import say

NAME = "rebar_restraint"


class RebarRestraint(NamedTuple):
    increment: Increment
    secondary: Secondary | None
    working: list[Value]


def rebar_restraint(frame: Frame, sections: Sections, causes: Sequence[Increment]) -> RebarRestraint:
    """`causes` are the creep and the shrinkage of the section without rebars."""
    along, concrete, label = frame.along, sections.concrete.data, say(f"stress.{NAME}")
    scope, constants = along.scope("creep").child(NAME, label), along.scalars("creep").child(NAME, label)
    modulus = constants.formula("modulus", "E_c^*", concrete.modulus / (1 + concrete.creep / 2), "N/mm2")

    tendons = [Term(group.part, group.modulus / modulus) for group in sections.tendon_groups]
    terms, strains, forces = [Term(sections.net.part), *tendons], [], []
    for bars in sections.rebars:
        own = scope.child(bars.key, bars.label)
        terms.append(Term(Part(bars.area, bars.level), bars.modulus / modulus))
        strains.append(own.formula("bar_strain", "ε_sφ,k", shortening(causes, bars.level), ""))
        forces.append(own.formula("bar_force", "N_sφ,k", -(bars.modulus * bars.area * strains[-1]), "kN"))
    area, centroid, inertia = combine(scope, "sφ", terms)
    section = Section(
        name=NAME,
        mark="sφ",
        label=label,
        modulus=modulus,
        area=area,
        centroid=centroid,
        inertia=inertia,
        ratios={"girder": 1},
        derived=[],
    )

    force = scope.formula("force", "P^*", total(forces), "kN")
    couple = total(own * (bars.level - centroid) for own, bars in zip(forces, sections.rebars, strict=True))
    moment = scope.formula("moment", "M^*", couple, "kN*m")
    added = secondary(frame, NAME, section, moment)
    increment = elastic(along, sections, NAME, section, force, with_secondary(moment, added))
    working = [modulus, *section.values, *strains, *forces, force, moment, *([added.moment] if added else [])]
    return RebarRestraint(increment, added, working)
