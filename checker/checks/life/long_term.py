"""Creep and shrinkage by the method of Akao et al., for a section of any number of parts.

Each concrete part is held against the strain that it would take if free. The holding force is then released on the
section transformed with the moduli Ec / (1 + φ/2), and the two stresses are added.
"""

from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.life.increments import (
    FIRST_PERIOD,
    MARKS,
    SECOND_PERIOD,
    Cause,
    Sources,
    elastic,
    increment_scope,
    label_of,
)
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

_LETTERS = {"girder": "c", "deck": "d"}  # the subscript of each concrete
_EQUATIONS = {  # of the paper, for the stresses
    FIRST_PERIOD.creep: "9, 10",
    FIRST_PERIOD.shrinkage: "5, 6",
    SECOND_PERIOD.creep: "18–20",
    SECOND_PERIOD.shrinkage: "11–13",
}


def akao(number: object) -> Words:
    return say("creep.equation", number=number)


@dataclass(frozen=True)
class _Creeping:
    concrete: ConcretePart
    creep: Value
    shrinkage: Value | None
    modulus: Value

    @property
    def constants(self) -> list[Value]:
        return [value for value in (self.creep, self.shrinkage, self.modulus) if value]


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


class _Held(NamedTuple):
    """What holds one concrete against its free strain."""

    stresses: dict[str, Value]  # by edge
    force: Value
    moment: Value | None  # about its own centroid; shrinkage has none

    @property
    def values(self) -> list[Value]:
        return [*dict.fromkeys(self.stresses.values()), self.force, *filter(None, [self.moment])]


class PlainParts(NamedTuple):
    """The parts of the section in one period: the concretes as values, and all of them as plain numbers."""

    values: list[_Creeping]
    concretes: list[CreepingPart]
    steels: list[ElasticPart]


def plain_parts(along: Along, sections: Sections, cause: Cause, creeping: State | None) -> PlainParts:
    constants = along.scalars("creep").child(cause.name, label_of(along, cause.name))
    concretes = sections.concretes if cause in SECOND_PERIOD else [sections.concrete]
    parts = [_part(along, constants, concrete, cause) for concrete in concretes]
    steels = [
        ElasticPart(
            group.part.area.number,
            group.part.centroid.number,
            group.part.inertia.number if group.part.inertia else 0,
            float(group.modulus),
        )
        for group in sections.steel_groups
    ]
    return PlainParts(parts, [_numbers(part, creeping) for part in parts], steels)


def by_akao(frame: Frame, sections: Sections, cause: Cause, creeping: State | None) -> Problem:
    """`creeping` has the stresses that creep, and is None for shrinkage."""
    along, name = frame.along, cause.name
    plain, label = plain_parts(along, sections, cause, creeping), label_of(along, name)
    scope = along.scope("creep").child(name, label)
    section = _transformed(scope, along.scalars("creep").child(name, label), sections, name, plain.values)
    holds = [_hold(scope, part, creeping) for part in plain.values]
    couple: Operand = 0
    for part, hold in zip(plain.values, holds, strict=True):
        couple = couple + hold.force * (part.concrete.part.centroid - section.centroid) + (hold.moment or 0)
    force = scope.formula("force", "P^*", sum(hold.force for hold in holds), "kN")
    moment = scope.formula("moment", "M^*", couple, "kN*m")
    added = secondary(frame, name, section, moment)
    held = {edge: stress for hold in holds for edge, stress in hold.stresses.items()}
    sources = Sources(stress=akao(_EQUATIONS[cause]), strain=say("creep.table_1"))
    return WorkedProblem(
        name=name,
        increment=elastic(along, sections, name, section, force, with_secondary(moment, added), held, sources),
        concretes=plain.concretes,
        steels=plain.steels,
        restrained=added.moment if added else 0,
        secondary=added,
        constants=[*(value for part in plain.values for value in part.constants), *section.derived],
        section=section,
        holding=[value for hold in holds for value in hold.values],
        released=(force, moment),
        creeping=creeping,
    )


def _share(along: Along, concrete: ConcretePart, cause: Cause) -> Operand:
    """Returns the part of a concrete's whole creep, or shrinkage, that falls in the period."""
    deck = along.girder.deck
    if deck is None or concrete.data is deck:
        return 1
    done = deck.creep_done if cause.kind == "creep" else deck.shrinkage_done
    return done if cause in FIRST_PERIOD else 1 - done


def _part(along: Along, owner: Scope, concrete: ConcretePart, cause: Cause) -> _Creeping:
    """E* = Ec / (1 + φ/2), with the φ of the period."""
    data, share, shrinks = concrete.data, _share(along, concrete, cause), cause.kind == "shrinkage"
    scope, mark = owner.child(data.name, data.label), _LETTERS[data.name]
    creep = scope.formula("creep", f"φ_{mark}", (data.creep_with_shrinkage if shrinks else data.creep) * share, "")
    shrinkage = scope.formula("shrinkage", f"ε_{mark}", data.shrinkage * share, "") if shrinks else None
    modulus = scope.formula("modulus", f"E_{mark}^*", data.modulus / (1 + creep / 2), "N/mm2", akao(2))
    return _Creeping(concrete, creep, shrinkage, modulus)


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
    area, centroid, inertia = combine(scope, MARKS[name], terms)
    return Section(
        name=name,
        mark=MARKS[name],
        label=scope.context[-1],
        modulus=reference,
        area=area,
        centroid=centroid,
        inertia=inertia,
        ratios={"girder": 1, **owners},
        derived=list(ratios.values()),
        terms=terms,
    )


def _hold(owner: Scope, part: _Creeping, creeping: State | None) -> _Held:
    """Against shrinkage σ_H = E* ε; against creep σ_H = 2φ σ / (2 + φ)."""
    concrete = part.concrete
    scope, mark = owner.child(concrete.data.name, concrete.data.label), _LETTERS[concrete.data.name]
    area, centroid, inertia = concrete.part.values
    if creeping is None:
        stress = scope.formula("held", f"σ_H,{mark}", part.modulus * (part.shrinkage or 0), "N/mm2", akao(5))
        force = scope.formula("own_force", f"P_H,{mark}", stress * area, "kN")
        return _Held({concrete.top.name: stress, concrete.bottom.name: stress}, force, None)
    share = 2 * part.creep / (2 + part.creep)
    top, bottom = (
        scope.formula(f"held_{side}", f"σ_H,{edge.mark}", share * creeping.stresses[edge.name], "N/mm2", akao(9))
        for side, edge in (("top", concrete.top), ("bottom", concrete.bottom))
    )
    held = {concrete.top.name: top, concrete.bottom.name: bottom}
    at_centroid = State("", held).at_level(concrete, centroid)
    force = scope.formula("own_force", f"P_H,{mark}", area * at_centroid, "kN", akao(8))
    couple = inertia * (top - bottom) / (concrete.top.level - concrete.bottom.level)
    return _Held(held, force, scope.formula("own_moment", f"M_H,{mark}", couple, "kN*m"))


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


def in_steps(frame: Frame, sections: Sections, cause: Cause, creeping: State | None) -> Problem:
    """The second route, on plain numbers."""
    name, (_, concretes, steels) = cause.name, plain_parts(frame.along, sections, cause, creeping)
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
