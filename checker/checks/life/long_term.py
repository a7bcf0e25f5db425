"""Creep and shrinkage by the method of Akao et al., for a section of any number of parts.

Each concrete part is held against the strain that it would take if free. The holding force is then released on the
section transformed with the moduli Ec / (1 + φ/2), and the two stresses are added.
"""

from dataclasses import dataclass

from checker.checks.life.increments import MARKS, elastic, increment_scope, label_of
from checker.checks.life.secondary import Secondary, secondary, with_secondary
from checker.checks.model.along import Along
from checker.checks.model.sections import Sections
from checker.checks.section.parts import ConcretePart, Section, Term, combine
from checker.checks.section.stresses import Increment, State
from checker.checks.structure.frame import Frame
from checker.checks.structure.restraint import stepwise_restraint
from checker.mechanics.creep import CreepingPart, ElasticPart, long_term
from checker.sheet.expr import Expr, Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

STEPS = 40  # of the step-by-step solution


def akao(number: object) -> Words:
    return say("creep.equation", number=number)


@dataclass(frozen=True)
class _Creeping:
    concrete: ConcretePart
    creep: Value
    shrinkage: Value | None
    modulus: Value


@dataclass(frozen=True)
class Problem:
    """Creep, or shrinkage, over one period."""

    name: str
    increment: Increment
    concretes: list[CreepingPart]
    steels: list[ElasticPart]
    restrained: Operand  # the secondary moment
    secondary: Secondary | None  # how that was solved, unless it was in steps


@dataclass(frozen=True)
class WorkedProblem(Problem):
    """By Akao's method, with all that the book shows of it."""

    constants: list[Value]
    section: Section
    holding: list[Value]
    released: tuple[Value, Value]
    creeping: State | None  # the stresses that creep


def period(frame: Frame, sections: Sections, number: int, creeping: State, *, stepwise: bool) -> list[Problem]:
    """The creep under the stresses `creeping`, and the shrinkage, of period 1 or 2."""
    solve = _in_steps if stepwise else _by_akao
    return [solve(frame, sections, f"creep_{number}", creeping), solve(frame, sections, f"shrinkage_{number}", None)]


def plain_parts(
    along: Along, sections: Sections, name: str, creeping: State | None
) -> tuple[list[_Creeping], list[CreepingPart], list[ElasticPart]]:
    constants, second = along.scalars("creep").child(name, label_of(along, name)), name.endswith("2")
    parts = [
        _part(along, constants, part, second, creeping is None) for part in sections.concretes[: 2 if second else 1]
    ]
    steels = [
        ElasticPart(
            g.part.area.number, g.part.centroid.number, g.part.inertia.number if g.part.inertia else 0, float(g.modulus)
        )
        for g in sections.steel_groups
    ]
    return parts, [_numbers(part, creeping) for part in parts], steels


def _by_akao(frame: Frame, sections: Sections, name: str, creeping: State | None) -> Problem:
    along, label = frame.along, label_of(frame.along, name)
    parts, concretes, steels = plain_parts(along, sections, name, creeping)
    scope = along.scope("creep").child(name, label)
    section = _transformed(scope, along.scalars("creep").child(name, label), sections, name, parts)
    held: dict[str, Value] = {}
    holding: list[Value] = []
    force: Operand = 0
    moment: Operand = 0
    for part in parts:
        stresses, own_force, own_moment = _hold(scope, part, creeping)
        held |= stresses
        holding += [*dict.fromkeys(stresses.values()), own_force, *([own_moment] if own_moment else [])]
        force = force + own_force
        moment = moment + own_force * (part.concrete.part.centroid - section.centroid) + (own_moment or 0)
    released = scope.formula("force", "P^*", force, "kN"), scope.formula("moment", "M^*", moment, "kN*m")
    added = secondary(frame, name, section, released[1])
    equations = {"creep_1": "9, 10", "shrinkage_1": "5, 6", "creep_2": "18–20", "shrinkage_2": "11–13"}[name]
    sources = akao(equations), say("creep.table_1")
    increment = elastic(along, sections, name, section, released[0], with_secondary(released[1], added), held, sources)
    values = [value for part in parts for value in (part.creep, part.shrinkage, part.modulus) if value]
    return WorkedProblem(
        *(name, increment, concretes, steels, added.moment if added else 0, added),
        *([*values, *section.derived], section, holding, released, creeping),
    )


def _part(along: Along, owner: Scope, concrete: ConcretePart, second: bool, shrinking: bool) -> _Creeping:
    data = concrete.data
    deck = along.girder.deck
    done = None if deck is None else deck.shrinkage_done if shrinking else deck.creep_done
    share: Operand = 1 if done is None or data.name == "deck" else 1 - done if second else done
    scope, mark = owner.child(data.name, data.label), data.mark.strip(",") or "c"
    creep = scope.formula("creep", f"φ_{mark}", (data.creep_with_shrinkage if shrinking else data.creep) * share, "")
    shrinkage = scope.formula("shrinkage", f"ε_{mark}", data.shrinkage * share, "") if shrinking else None
    return _Creeping(
        concrete,
        creep,
        shrinkage,
        scope.formula("modulus", f"E_{mark}^*", data.modulus / (1 + creep / 2), "N/mm2", akao(2)),
    )


def _transformed(scope: Scope, constants: Scope, sections: Sections, name: str, parts: list[_Creeping]) -> Section:
    reference = parts[0].modulus
    others = [(group.mark, group.modulus, group.part) for group in sections.steel_groups]
    others += [("d", part.modulus, part.concrete.part) for part in parts[1:]]
    ratios = {
        mark: constants.child("ratio", catalogue="section").formula(
            mark, f"n_{mark}^*", modulus / reference, "", key=f"ratio_{mark[0]}"
        )
        for mark, modulus, _ in others
    }
    terms = [Term(parts[0].concrete.part), *(Term(part, ratios[mark]) for mark, _, part in others)]
    owners: dict[str, Operand] = {
        owner: ratios[mark] for owner, mark in (("deck", "d"), ("beam", "a")) if mark in ratios
    }
    values = combine(scope, MARKS[name], terms)
    return Section(name, scope.context[-1], reference, *values, {"girder": 1, **owners}, list(ratios.values()), terms)


def _hold(owner: Scope, part: _Creeping, creeping: State | None) -> tuple[dict[str, Value], Value, Value | None]:
    """The stresses that hold a part at its edges; their force; and their moment about the part's centroid."""
    concrete = part.concrete
    scope, mark = (
        owner.child(concrete.data.name, concrete.data.label),
        concrete.data.mark.strip(",") or "c",
    )
    area, centroid, inertia = concrete.part.values
    edges = concrete.top, concrete.bottom
    if creeping is None:
        stress = scope.formula("held", f"σ_H,{mark}", part.modulus * (part.shrinkage or 0), "N/mm2", akao(5))
        force = scope.formula("own_force", f"P_H,{mark}", stress * area, "kN")
        return {edge.name: stress for edge in edges}, force, None
    share = 2 * part.creep / (2 + part.creep)
    held = {
        edge.name: scope.formula(
            f"held_{side}", f"σ_H,{edge.mark}", share * creeping.stresses[edge.name], "N/mm2", akao(9)
        )
        for side, edge in zip(("top", "bottom"), edges, strict=True)
    }
    force = scope.formula(
        "own_force", f"P_H,{mark}", area * State("", held).at_level(concrete, centroid), "kN", akao(8)
    )
    top, bottom = held.values()
    moment = scope.formula(
        "own_moment", f"M_H,{mark}", inertia * (top - bottom) / (edges[0].level - edges[1].level), "kN*m"
    )
    return held, force, moment


def _numbers(part: _Creeping, creeping: State | None) -> CreepingPart:
    concrete = part.concrete
    area, centroid, inertia = (value.number for value in concrete.part.values)
    stress = gradient = 0 * area
    if creeping:
        top, bottom = creeping.of(concrete.top.name, concrete.bottom.name)
        stress = creeping.at_level(concrete, concrete.part.centroid).number
        gradient = ((top - bottom) / (concrete.top.level - concrete.bottom.level)).number
    shrinkage = float(part.shrinkage) if part.shrinkage else 0.0
    return CreepingPart(
        area, centroid, inertia, float(concrete.data.modulus), float(part.creep), shrinkage, stress, gradient
    )


def _in_steps(frame: Frame, sections: Sections, name: str, creeping: State | None) -> Problem:
    _, concretes, steels = plain_parts(frame.along, sections, name, creeping)
    change = long_term(concretes, steels, STEPS, restraint=stepwise_restraint(frame))
    scope, how = increment_scope(frame.along, name), say("creep.in_steps", steps=STEPS)
    planes = dict(zip(("girder", "deck"), zip(concretes, change.stresses, strict=True), strict=False))
    stresses = {}
    for edge in sections.edges:
        level = edge.level.number if isinstance(edge.level, Expr) else 0.0
        if edge.owner in planes:
            part, (stress, gradient) = planes[edge.owner]
            number = stress + gradient * (level - part.centroid)
        elif edge.owner == "beam":
            number = -steels[-1].modulus * (change.strain + change.curvature * (level - change.centroid))
        else:
            continue
        stresses[edge.name] = scope.found(edge.name, f"σ_{MARKS[name]},{edge.mark}", number, "N/mm2", how)
    centroid = scope.found("centroid", "y_φ", change.centroid, "m", how)
    strain, curvature = (
        scope.found("strain", "ε", change.strain, "", how),
        scope.found("curvature", "κ", change.curvature, "1/m", how),
    )
    restrained = scope.found("restrained", "M_X", change.restraint, "kN*m", how) if frame.structure.is_continuous else 0
    increment = Increment(name, stresses, centroid, strain, curvature, label_of(frame.along, name))
    return Problem(name, increment, concretes, steels, restrained, None)
