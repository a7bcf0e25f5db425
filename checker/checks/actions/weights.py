"""What the girder and its deck or infill weigh."""

from dataclasses import dataclass

import numpy as np

from checker.checks.actions.effects import Weight
from checker.checks.model.data import InfillData
from checker.checks.model.sections import Sections
from checker.checks.section.materials import ConcreteData
from checker.mechanics.numerics import Array
from checker.mechanics.outline import VaryingOutline
from checker.sheet.expr import Expr


def weights_of(sections: Sections, infill: InfillData | None) -> list[Weight]:
    """The girder's own weight comes first."""
    weights = [self_weight(sections)]
    _, *decks = sections.concretes
    for deck in decks:
        shapes = _Shapes(concrete=deck.data, beam=sections.beam.data.shape if sections.beam else None)
        formula = deck.data.unit_weight * deck.part.area
        weights.append(
            Weight(
                name="deck",
                category="dead",
                mark="Dd",
                formula=formula,
                intensity=shapes.intensity,
                breaks=shapes.breaks,
            )
        )
    if infill and sections.infill:
        weights.append(_infill_weight(sections.concrete.data.unit_weight * (infill.whole_area or sections.infill.area)))
    return weights


def self_weight(sections: Sections) -> Weight:
    """w = γ_c (A_g − A_embedded) + γ_s A_s, where the last two are of a steel beam."""
    concrete, beam = sections.concrete.data, sections.beam
    formula = concrete.unit_weight * (sections.gross.area - (sections.embedded.area if sections.embedded else 0))
    shapes = _Shapes(concrete=concrete, beam=None)
    if beam:
        formula = formula + beam.data.unit_weight * beam.group.part.area
        shapes = _Shapes(concrete=concrete, beam=beam.data.shape, steel_weight=float(beam.data.unit_weight))
    return Weight(
        name="self_weight",
        category="self_weight",
        mark="D0",
        formula=formula,
        intensity=shapes.intensity,
        breaks=shapes.breaks,
    )


def _infill_weight(formula: Expr) -> Weight:
    """The infill is the same all along."""
    return Weight(
        name="infill",
        category="dead",
        mark="Dm",
        formula=formula,
        intensity=lambda x: 0 * x + np.mean(formula.number),
        breaks=np.array([]),
    )


@dataclass(frozen=True, kw_only=True)
class _Shapes:
    """A concrete along the girder, and a steel beam that takes the place of some of it."""

    concrete: ConcreteData
    beam: VaryingOutline | None
    steel_weight: float = 0.0  # the unit weight with which the beam itself counts

    @property
    def breaks(self) -> Array:
        shapes = (shape for shape in (self.concrete.shape, self.beam) if shape)
        return np.array([x for shape in shapes if len(shape.positions) > 1 for x in shape.positions])

    def intensity(self, x: Array) -> Array:
        """The weight per length. Only a concrete that has a shape can be asked for it."""
        assert self.concrete.shape
        outline, unit_weight = self.concrete.shape.at(x), float(self.concrete.unit_weight)
        area, *_ = outline.moments()
        if self.beam is None:
            return np.asarray(unit_weight * area)
        beam = self.beam.at(x)
        (steel, *_), (embedded, *_) = beam.moments(), beam.moments(outline.bottom, outline.top)
        return np.asarray(unit_weight * (area - embedded) + self.steel_weight * steel)
