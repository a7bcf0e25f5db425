"""Creep and shrinkage of a section of several parts, in one step or many.

Stress and strain are positive in compression, and a gradient is positive where they grow upward.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple


@dataclass(frozen=True)
class CreepingPart:
    """A concrete part with its creep and shrinkage over the period, and the stress that it starts with."""

    area: Any
    centroid: Any
    inertia: Any
    modulus: float
    creep: float
    shrinkage: float
    stress: Any  # at the centroid
    gradient: Any


class ElasticPart(NamedTuple):
    area: Any
    centroid: Any
    inertia: Any
    modulus: float


class Change(NamedTuple):
    centroid: Any  # the level at which `strain` is taken
    strain: Any
    curvature: Any
    stresses: list[tuple[Any, Any]]  # of each concrete part: at its centroid, and the gradient
    restraint: Any  # the moment that the supports add


def long_term(
    concretes: Sequence[CreepingPart],
    steels: Sequence[ElasticPart],
    steps: int,
    share: float = 1.0,
    restraint: Callable[[Any, Any], Any] | None = None,
) -> Change:
    """The change over a `share` of the period. Each step holds the concrete against its free strain and lets go.

    One step is Akao's method. Many converge on the rate-of-creep law. `restraint` gives the moment with which
    the supports answer a curvature, from that curvature and the flexibility 1/EI.
    """
    phis = [part.creep * share / steps for part in concretes]
    moduli = [part.modulus / (1 + phi / 2) for part, phi in zip(concretes, phis, strict=True)]
    parts = [*steels, *(ElasticPart(c.area, c.centroid, c.inertia, e) for c, e in zip(concretes, moduli, strict=True))]
    axial = sum(part.modulus * part.area for part in parts)
    centroid = sum(part.modulus * part.area * part.centroid for part in parts) / axial
    bending = sum(part.modulus * (part.inertia + part.area * (part.centroid - centroid) ** 2) for part in parts)

    strain, curvature = 0.0 * axial, 0.0 * axial
    stresses = [(part.stress, part.gradient) for part in concretes]
    restrained = 0.0 * axial
    for _ in range(steps):
        held = [
            (
                modulus * (phi * stress / part.modulus + part.shrinkage * share / steps),
                modulus * phi * gradient / part.modulus,
            )
            for part, phi, modulus, (stress, gradient) in zip(concretes, phis, moduli, stresses, strict=True)
        ]
        pairs = list(zip(concretes, held, strict=True))
        shortening = sum(part.area * stress for part, (stress, _) in pairs) / axial
        moments = (part.area * s * (part.centroid - centroid) + part.inertia * g for part, (s, g) in pairs)
        bend = sum(moments) / bending
        if restraint:
            moment = restraint(bend, 1 / bending)
            bend, restrained = bend + moment / bending, restrained + moment
        stresses = [
            (stress + modulus * (shortening + bend * (part.centroid - centroid)) - s, gradient + modulus * bend - g)
            for (part, (s, g)), modulus, (stress, gradient) in zip(pairs, moduli, stresses, strict=True)
        ]
        strain, curvature = strain + shortening, curvature + bend
    changes = [(s - part.stress, g - part.gradient) for part, (s, g) in zip(concretes, stresses, strict=True)]
    return Change(centroid, strain, curvature, changes, restrained)
