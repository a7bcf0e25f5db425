"""Stress increments, and the states that are their sums."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.girder.along import Along
from checker.checks.girder.member.parts import ConcretePart, Edge, Section
from checker.checks.girder.member.sections import Sections
from checker.sheet.expr import Expr, Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

# The subscript of each increment and state.
MARKS = {
    "preflexion": "f",
    "release": "R",
    "prestress": "P",
    "self_weight": "D0",
    "dead": "D1",
    "superimposed": "D2",
    "live": "L",
    "live_min": "L′",
    "settlement": "Δ",
    "settlement_min": "Δ′",
    "cracking_loaded": "TE",
    "cracking_permanent": "T",
    "creep_1": "C",
    "creep_2": "Cv",
    "shrinkage_1": "S",
    "shrinkage_2": "Sv",
    "rebar_restraint": "sφ",
    "relaxation": "r",
    "transfer": "0",
    "deck_cast": "K",
    "loaded": "J",
    "service_early": "E",
    "permanent": "G",
    "settled": "GΔ",
    "settled_min": "GΔ′",
    "service": "Q",
    "service_min": "Q′",
    "service_min_early": "E′",
}


@dataclass(frozen=True)
class State:
    """Stresses by the name of the edge: concrete positive in compression, steel in tension."""

    name: str
    stresses: dict[str, Value]

    @property
    def label(self) -> Words:
        return say(f"stress.{self.name}")

    def of(self, *edges: str) -> list[Value]:
        return [self.stresses[edge] for edge in edges if edge in self.stresses]

    def at_level(self, concrete: ConcretePart, level: Operand) -> Expr:
        bottom, top = self.stresses[concrete.bottom.name], self.stresses[concrete.top.name]
        return bottom + (top - bottom) * (level - concrete.bottom.level) / (concrete.top.level - concrete.bottom.level)


@dataclass(frozen=True)
class Increment(State):
    """What one action adds. Its strain is positive in compression, and its curvature in sagging."""

    centroid: Value
    strain: Value | None
    curvature: Value
    title: Words

    @property
    def label(self) -> Words:
        return self.title

    def shortening(self, level: Operand) -> Expr:
        return (self.strain or 0) + self.curvature * (level - self.centroid)


def label_of(along: Along, name: str) -> Words:
    """Creep and shrinkage name their period only where there are two."""
    if name.startswith(("creep", "shrinkage")):
        return say(f"creep.of_{name}" if along.girder.deck else f"creep.of_{name[:-2]}")
    return say(f"stress.{name}")


def increment_scope(along: Along, name: str) -> Scope:
    return along.scope("stress").child(f"by_{name}", label_of(along, name))


def edge_stress(section: Section, edge: Edge, force: Value | None, moment: Expr) -> Expr:
    """The stress at an edge under a compression at the section's centroid and a sagging moment."""
    direct: Operand = force / section.area if force else 0
    modulus = section.moduli.get("top" if edge.owner == "infill" else edge.name)
    if modulus and edge.owner == "beam" and edge.is_lowest:  # steel is positive in tension
        return section.ratios["beam"] * (moment / modulus - direct)
    if modulus:
        stress = direct - moment / modulus if edge.is_lowest else direct + moment / modulus
    elif isinstance(edge.level, Expr):
        stress = direct + moment * (edge.level - section.centroid) / section.inertia
    else:
        stress = direct - moment * section.centroid / section.inertia
    stress = section.ratios[edge.owner] * stress
    return -stress if edge.owner == "beam" else stress


def elastic(
    along: Along,
    sections: Sections,
    name: str,
    section: Section,
    force: Value | None,
    moment: Expr,
    held: dict[str, Value] | None = None,
    sources: Sequence[Words | None] = (None, None),
) -> Increment:
    """The increment of a force and a moment on a section, less the stresses with which its edges were `held`."""
    scope, mark = increment_scope(along, name), MARKS[name]
    stresses = {
        edge.name: scope.formula(
            edge.name,
            f"σ_{mark},{edge.mark}",
            edge_stress(section, edge, force, moment) - (held or {}).get(edge.name, 0),
            "N/mm2",
            sources[0],
        )
        for edge in sections.edges
        if edge.owner in section.ratios
    }
    strain = (
        scope.formula("strain", f"ε_{mark}", force / (section.modulus * section.area), "", sources[1])
        if force
        else None
    )
    curvature = scope.formula("curvature", f"κ_{mark}", moment / (section.modulus * section.inertia), "1/m", sources[1])
    return Increment(name, stresses, section.centroid, strain, curvature, label_of(along, name))


def state(along: Along, sections: Sections, name: str, parts: Sequence[State], *, without: str = "") -> State:
    """The sum of earlier states and increments, at every edge that any of them has but those of `without`."""
    scope = along.scope("stress").child(name, say(f"stress.{name}"))
    stresses = {}
    for edge in sections.edges:
        terms = [part.stresses[edge.name] for part in parts if edge.name in part.stresses]
        if terms and edge.owner != without:
            stresses[edge.name] = scope.formula(edge.name, f"σ_{MARKS[name]},{edge.mark}", sum(terms), "N/mm2")
    return State(name, stresses)
