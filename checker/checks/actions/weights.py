"""What the girder and its deck or infill weigh."""

import numpy as np

from checker.checks.actions.effects import Weight
from checker.checks.model.sections import Sections
from checker.checks.section.materials import ConcreteData
from checker.mechanics.numerics import Array
from checker.sheet.expr import Expr


def weights_of(sections: Sections) -> list[Weight]:
    beam = sections.beam.data if sections.beam else None

    def weight(name: str, category: str, mark: str, formula: Expr, concrete: ConcreteData, steel: float) -> Weight:
        """`steel` is the unit weight with which the steel beam counts."""
        shapes = [shape for shape in (concrete.shape, beam.shape if beam else None) if shape]

        def intensity(x: Array) -> Array:
            outline, *beams = (shape.at(x) for shape in shapes)
            area = outline.moments()[0] - sum(each.moments(outline.bottom, outline.top)[0] for each in beams)
            return np.asarray(float(concrete.unit_weight) * area + steel * sum(each.moments()[0] for each in beams))

        breaks = np.array([x for shape in shapes if len(shape.positions) > 1 for x in shape.positions])
        return Weight(name, category, mark, formula, intensity, breaks)

    girder = sections.concrete.data
    own = girder.unit_weight * (sections.gross.area - (sections.embedded.area if sections.embedded else 0))
    if sections.beam:
        own = own + sections.beam.data.unit_weight * sections.beam.group.part.area
    weights = [weight("self_weight", "self_weight", "D0", own, girder, float(beam.unit_weight) if beam else 0)]
    for deck in sections.concretes[1:]:
        weights.append(weight("deck", "dead", "Dd", deck.data.unit_weight * deck.part.area, deck.data, 0))
    if sections.infill:
        own = girder.unit_weight * sections.infill.area
        weights.append(Weight("infill", "dead", "Dm", own, lambda x: 0 * x + np.mean(own.number), np.array([])))
    return weights
