"""What a cross-section is made of, and how parts are taken together."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from checker.checks.section.materials import ConcreteData, TendonData
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.sheet.expr import Operand, total, where
from checker.sheet.key import Segment
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words


class Part(NamedTuple):
    area: Value
    centroid: Value
    inertia: Value | None = None  # about its own centroid

    @property
    def values(self) -> list[Value]:
        return [value for value in self if value is not None]


class Term(NamedTuple):
    """A part that is added to a section, or with `sign` −1 taken from it, after multiplying by `ratio`."""

    part: Part
    ratio: Operand = 1
    sign: int = 1


class Cut(NamedTuple):
    """An outline between two levels."""

    outline: Outline
    low: Any = -np.inf
    high: Any = np.inf


class Piece(NamedTuple):
    """A part with what the book shows of how it came about: its shape, its terms, or its points."""

    name: str
    label: Words
    part: Part
    cut: Cut | None = None
    terms: Sequence[Term] = ()
    members: Sequence[tuple[Words, Value, Value]] = ()  # the label, area and level of each


class Edge(NamedTuple):
    """A fibre whose stress is reported. `owner` is "girder", "infill", "deck" or "beam"."""

    name: str
    mark: str
    owner: str
    level: Operand

    @property
    def is_lowest(self) -> bool:
        """Whether its section modulus is counted downward from the centroid."""
        return self.name in ("bottom", "steel_bottom")


@dataclass(frozen=True)
class ConcretePart:
    """The concrete itself, less the ducts and the steel in it."""

    data: ConcreteData
    outline: Outline | None
    part: Part
    bottom: Edge
    top: Edge


@dataclass(frozen=True)
class Layer:
    """A tendon or a layer of rebars. Where it does not pass, its area is zero."""

    label: Words
    key: Segment  # its part of a value's id
    modulus: Value
    area: Value
    level: Value
    present: Any


@dataclass(frozen=True)
class TendonLayer(Layer):
    data: TendonData
    slope: Value
    duct_area: Value


@dataclass(frozen=True)
class RebarLayer(Layer):
    yield_strength: Value


class SteelGroup(NamedTuple):
    """Steel of one kind and modulus."""

    mark: str
    modulus: Value
    part: Part


class Stiffness(NamedTuple):
    """EI along the girder, of the section that carries a stage."""

    name: str
    label: Words
    modulus: Value
    inertia: Value

    @property
    def number(self) -> Array:
        return np.asarray(self.modulus.number * self.inertia.number)


@dataclass(frozen=True, kw_only=True)
class Section:
    """The parts that act together at one time, in units of one `modulus`."""

    name: str
    mark: str  # the subscript of its symbols
    label: Words
    modulus: Value
    area: Value
    centroid: Value
    inertia: Value
    ratios: dict[str, Operand]  # of the modulus of each owner of edges that takes part
    derived: list[Value]  # the modular ratios that were computed for it
    terms: Sequence[Term] = ()
    moduli: dict[str, Value] = field(default_factory=dict)  # Z, by the name of the edge

    @property
    def piece(self) -> Piece:
        return Piece(self.name, self.label, self.part, terms=self.terms)

    @property
    def values(self) -> list[Value]:
        return [self.area, self.centroid, self.inertia]

    @property
    def stiffness(self) -> Stiffness:
        return Stiffness(self.name, self.label, self.modulus, self.inertia)

    @property
    def part(self) -> Part:
        return Part(self.area, self.centroid, self.inertia)


def combine(scope: Scope, mark: str, terms: Sequence[Term]) -> tuple[Value, Value, Value]:
    """The area, centroid and second moment of parts taken together."""

    def added(products: Sequence[Operand]) -> Operand:
        result: Operand = 0
        for term, product in zip(terms, products, strict=True):
            result = result + product if term.sign > 0 else result - product
        return result

    area = scope.formula("area", f"A_{mark}", added([t.ratio * t.part.area for t in terms]), "m2")
    first = added([t.ratio * t.part.area * t.part.centroid for t in terms])
    alone = len(terms) == 1
    centroid = scope.formula("centroid", f"y_{mark}", terms[0].part.centroid if alone else first / area, "m")
    seconds = [
        t.ratio * ((t.part.inertia or 0) + (0 if alone else t.part.area * (t.part.centroid - centroid) ** 2))
        for t in terms
    ]
    return area, centroid, scope.formula("inertia", f"I_{mark}", added(seconds), "m4")


def gathered(scope: Scope, mark: str, members: Sequence[tuple[Value, Value]]) -> Part:
    """Point areas taken together."""
    area = scope.formula("area", f"A_{mark}", total(a for a, _ in members), "mm2")
    if len(members) == 1:
        return Part(area, scope.formula("centroid", f"y_{mark}", members[0][1], "m"))
    level = scope.formula(
        "centroid", f"y_{mark}", where(area.number == 0, 0, total(a * y for a, y in members) / area), "m"
    )
    return Part(
        area, level, scope.formula("inertia", f"I_{mark}", total(a * (y - level) ** 2 for a, y in members), "m4")
    )
