"""Stress increments, and the states that are their sums."""

from dataclasses import dataclass

from checker.checks.section.parts import ConcretePart, Edge, Section
from checker.sheet.expr import Expr, Operand
from checker.sheet.value import Value
from checker.wording import Words, say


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
