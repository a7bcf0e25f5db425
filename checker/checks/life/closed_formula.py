"""The loss by creep and shrinkage from the closed formula of the 道路橋示方書, and the increments that follow from it.

It takes all tendons at their centroid, and knows of no rebars, deck or second creep coefficient.
"""

from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.editions.edition import Edition
from checker.checks.life.increments import FIRST_PERIOD, MARKS, Cause, increment_scope, label_of
from checker.checks.life.long_term import Problem, plain_parts
from checker.checks.life.prestress import Resultant, Transferred
from checker.checks.life.secondary import secondary, with_secondary
from checker.checks.model.sections import Sections
from checker.checks.section.stresses import Increment, State, edge_stress
from checker.checks.structure.frame import Frame
from checker.sheet.expr import Expr, Operand, where
from checker.sheet.value import Value


class ClosedFormula(NamedTuple):
    working: list[Value]
    loss: Value
    by_creep: Expr  # the share of the loss


@dataclass(frozen=True)
class FormulaProblem(Problem):
    loss: Value
    lost: Resultant
    bending: Value


def closed_formula(
    prestress: Transferred, sections: Sections, *, loaded: State, own: State, edition: Edition
) -> ClosedFormula:
    """`loaded` is the state under all permanent loads before any creep, and `own` the part of the prestress in it."""
    concrete, level = sections.concrete, prestress.group.centroid
    scope, data = prestress.scope.child("usual"), concrete.data
    ratio = scope.formula("ratio", "n", prestress.modulus / data.modulus, "")
    sustained = scope.formula("sustained", "σ_cp", loaded.at_level(concrete, level), "N/mm2")
    by_prestress = scope.formula("own", "σ_cpt", own.at_level(concrete, level), "N/mm2")
    creep = ratio * data.creep * sustained
    relief = 1 + ratio * by_prestress / prestress.initial.mean * (1 + data.creep / 2)
    relief = where(prestress.initial.mean.number == 0, 1, relief)  # at the very end of pretensioned strands
    formula = (creep + prestress.modulus * data.shrinkage) / relief
    loss = scope.formula("usual_loss", "Δσ′_pφ", formula, "N/mm2", edition.use.formula("creep_loss"))
    return ClosedFormula([ratio, sustained, by_prestress, loss], loss, creep / relief)


def formula_problems(
    frame: Frame, sections: Sections, prestress: Transferred, formula: ClosedFormula, loaded: State
) -> list[Problem]:
    """Returns the formula's loss divided into creep and shrinkage, each with its increment."""
    scope = prestress.scope.child("usual")
    by_creep = scope.formula("creep_loss", "Δσ_pC", formula.by_creep, "N/mm2")
    by_shrinkage = scope.formula("shrinkage_loss", "Δσ_pS", formula.loss - by_creep, "N/mm2")
    return [
        _problem(frame, sections, prestress, FIRST_PERIOD.creep, loss=by_creep, creeping=loaded),
        _problem(frame, sections, prestress, FIRST_PERIOD.shrinkage, loss=by_shrinkage, creeping=None),
    ]


def _problem(
    frame: Frame, sections: Sections, prestress: Transferred, cause: Cause, *, loss: Value, creeping: State | None
) -> Problem:
    """The force lost comes off the net section. The concrete creeps under it by φ/2, as in the formula."""
    along, net, data = frame.along, sections.net, sections.concrete.data
    name, mark, label, ageing = cause.name, MARKS[cause.name], label_of(along, cause.name), 1 + data.creep / 2
    each = [where(tendon.present, -loss, 0) for tendon in prestress.tendons]
    lost = prestress.resultant(f"lost_{name}", mark, each, net)
    free_moment: Operand = 0
    free_strain: Expr = data.shrinkage
    if creeping:
        top, bottom = creeping.of("top", "bottom")
        free_moment = data.creep / ageing * (net.inertia * (top - bottom) / sections.depth)
        free_strain = data.creep * creeping.at_level(sections.concrete, net.centroid) / net.modulus
    bending = along.scope("creep").child(name, label).formula("moment", "M^*", free_moment + lost.moment, "kN*m")
    added = secondary(frame, name, net, bending)

    scope, moment = increment_scope(along, name), with_secondary(lost.moment, added)
    stresses = {
        edge.name: scope.formula(
            edge.name, f"σ_{mark},{edge.mark}", edge_stress(net, edge, lost.force, moment), "N/mm2"
        )
        for edge in (sections.concrete.top, sections.concrete.bottom)
    }
    strain = scope.formula("strain", f"ε_{mark}", free_strain + ageing * lost.force / (net.modulus * net.area), "")
    bent = ageing * with_secondary(bending, added) / (net.modulus * net.inertia)
    curvature = scope.formula("curvature", f"κ_{mark}", bent, "1/m")
    plain = plain_parts(along, sections, cause, creeping)
    return FormulaProblem(
        name=name,
        increment=Increment(name, stresses, net.centroid, strain, curvature, label),
        concretes=plain.concretes,
        steels=plain.steels,
        restrained=added.moment if added else 0,
        secondary=added,
        loss=loss,
        lost=lost,
        bending=bending,
    )
