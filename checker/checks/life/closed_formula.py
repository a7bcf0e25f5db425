"""The loss by creep and shrinkage from the closed formula of the 道路橋示方書, and the increments that follow from it.

It takes all tendons at their centroid, and knows of no rebars, deck or second creep coefficient.
"""

from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.common.run import Run
from checker.checks.life.increments import MARKS, increment_scope, label_of
from checker.checks.life.long_term import Problem, plain_parts
from checker.checks.life.prestress import Resultant, Transferred
from checker.checks.life.secondary import secondary, with_secondary
from checker.checks.model.sections import Sections
from checker.checks.section.stresses import Increment, State, edge_stress
from checker.checks.structure.frame import Frame
from checker.sheet.expr import Expr, Operand, where
from checker.sheet.scope import Scope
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
    scope: Scope, prestress: Transferred, sections: Sections, loaded: State, own: State, run: Run
) -> ClosedFormula:
    """`loaded` is the state under all permanent loads before any creep, and `own` the part of the prestress in it."""
    concrete, level = sections.concrete, prestress.group.centroid
    data = concrete.data
    ratio = scope.formula("ratio", "n", prestress.modulus / data.modulus, "")
    sustained = scope.formula("sustained", "σ_cp", loaded.at_level(concrete, level), "N/mm2")
    by_prestress = scope.formula("own", "σ_cpt", own.at_level(concrete, level), "N/mm2")
    creep = ratio * data.creep * sustained
    relief = 1 + ratio * by_prestress / prestress.initial.mean * (1 + data.creep / 2)
    relief = where(prestress.initial.mean.number == 0, 1, relief)  # at the very end of pretensioned strands
    formula = (creep + prestress.modulus * data.shrinkage) / relief
    loss = scope.formula("usual_loss", "Δσ′_pφ", formula, "N/mm2", run.edition.use.formula("creep_loss"))
    return ClosedFormula([ratio, sustained, by_prestress, loss], loss, creep / relief)


def formula_problems(
    frame: Frame, sections: Sections, prestress: Transferred, formula: ClosedFormula, loaded: State
) -> list[Problem]:
    """The force lost comes off the net section. The concrete creeps under it by φ/2, as in the formula."""
    along, net, data = frame.along, sections.net, sections.concrete.data
    top, bottom = loaded.of("top", "bottom")
    carried = net.inertia * (top - bottom) / sections.depth
    problems: list[Problem] = []
    share = prestress.scope.child("usual").formula("creep_loss", "Δσ_pC", formula.by_creep, "N/mm2")
    rest = prestress.scope.child("usual").formula("shrinkage_loss", "Δσ_pS", formula.loss - share, "N/mm2")
    for name, loss in (("creep_1", share), ("shrinkage_1", rest)):
        mark, creeps = MARKS[name], name == "creep_1"
        lost = [where(tendon.present, -loss, 0) for tendon in prestress.tendons]
        _, force, moment = resultant = prestress.resultant(f"lost_{name}", mark, lost, net)
        scope, ageing = increment_scope(along, name), 1 + data.creep / 2
        free: Operand = data.creep / ageing * carried if creeps else 0
        bending = (
            along.scope("creep").child(name, label_of(along, name)).formula("moment", "M^*", free + moment, "kN*m")
        )
        added = secondary(frame, name, net, bending)
        stresses = {
            edge.name: scope.formula(
                edge.name,
                f"σ_{mark},{edge.mark}",
                edge_stress(net, edge, force, with_secondary(moment, added)),
                "N/mm2",
            )
            for edge in sections.edges
            if edge.owner == "girder"
        }
        unheld = (
            data.creep * loaded.at_level(sections.concrete, net.centroid) / net.modulus if creeps else data.shrinkage
        )
        strain = scope.formula("strain", f"ε_{mark}", unheld + ageing * force / (net.modulus * net.area), "")
        curvature = ageing * with_secondary(bending, added) / (net.modulus * net.inertia)
        bent = scope.formula("curvature", f"κ_{mark}", curvature, "1/m")
        increment = Increment(name, stresses, net.centroid, strain, bent, label_of(along, name))
        _, concretes, steels = plain_parts(along, sections, name, loaded if creeps else None)
        problems.append(
            FormulaProblem(
                name, increment, concretes, steels, added.moment if added else 0, added, loss, resultant, bending
            )
        )
    return problems
