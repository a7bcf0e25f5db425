"""Concrete that is cast on a girder, and does not lie over its axis: an infill's outstand, or a lopsided deck.

The girder carries that weight as its own. The lever rule then moves it to where it lies, which loads one girder more
and its neighbour less by the same amount.
"""

from collections.abc import Iterator
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.checks.bridge.layout import Layout, MainGirder
from checker.checks.bridge.loads import LeverLoad
from checker.mechanics.polygon import centroid_z, signed_area
from checker.mechanics.surface import levers
from checker.project.girder_shape import TOUCH
from checker.project.load import LineLoad, Load
from checker.sheet.key import Subject
from checker.sheet.value import Value
from checker.wording import say


class _Piece(NamedTuple):
    part: str  # "outstand" or "deck"
    unit_weight: Value
    area: float
    z: float  # of its centroid
    reach: tuple[float, float] | None = None  # along the girder, if it varies


def off_axis_loads(layout: Layout, first_mark: int) -> list[LeverLoad]:
    loads: list[LeverLoad] = []
    for girder in layout.girders:
        pieces = [*_outstands(layout, girder), *_lopsided_deck(layout, girder)]
        for number, piece in enumerate(pieces, start=1):
            name = girder.name if len(pieces) == 1 else f"{girder.name}-{number}"
            loads.append(_load(layout, girder, piece, name=name, mark=str(first_mark + len(loads))))
    return loads


def _outstands(layout: Layout, girder: MainGirder) -> Iterator[_Piece]:
    infill = girder.data.spec.infill
    if infill and any(side.is_outstand and side.area > 0 for side in infill.sides):
        rings = layout.cut.girders[girder.index].infill
        outer = min(rings, key=centroid_z) if girder.index == 0 else max(rings, key=centroid_z)
        yield _Piece("outstand", girder.data.concrete.unit_weight, abs(signed_area(outer)), centroid_z(outer))


def _lopsided_deck(layout: Layout, girder: MainGirder) -> Iterator[_Piece]:
    """A deck that varies has a piece between each two of its sections, with the mean of their areas and moments."""
    deck = girder.data.spec.deck
    if deck is None or girder.data.deck is None or not any(section.polygon for section in deck.section):
        return
    length = layout.structure.length
    places = sorted({0.0, length, *(section.x or 0 for section in deck.section)})
    for start, end in pairwise(places):
        area, moment = np.mean([_deck_moments(layout, girder, x) for x in (start + TOUCH, end - TOUCH)], axis=0)
        if abs(moment / area - float(girder.z)) > TOUCH:
            reach = None if (start, end) == (0, length) else (start, end)
            yield _Piece("deck", girder.data.deck.unit_weight, area, moment / area, reach)


def _deck_moments(layout: Layout, girder: MainGirder, x: float) -> tuple[float, float]:
    """Returns the area of the girder's deck, and its first moment about z = 0."""
    outer, *voids = layout.cut_at(x).girders[girder.index].deck
    areas = [abs(signed_area(outer)), *(-abs(signed_area(void)) for void in voids)]
    return sum(areas), float(np.dot(areas, [centroid_z(ring) for ring in (outer, *voids)]))


def _load(layout: Layout, girder: MainGirder, piece: _Piece, *, name: str, mark: str) -> LeverLoad:
    load_id, label = f"@{piece.part}_{name}", say(f"cross_section.off_axis_{piece.part}", name=name)
    scope = layout.run.sheet.scope("load", "cross_section").of(Subject("load", load_id), label)
    area = scope.found("piece_area", f"A_{mark}", piece.area, "m2", say("cross_section.from_cut"))
    z = scope.found("piece_centroid", f"z_W{mark}", piece.z, "m", say("cross_section.from_cut"))
    size = scope.formula("piece_weight", f"W_{mark}", piece.unit_weight * area, "kN/m")
    (shares,) = levers(layout.z, np.array([float(z)]))
    shares[girder.index] -= 1
    line = LineLoad.model_construct(force=float(size), z=float(z))
    return LeverLoad(
        load=Load.model_construct(id=load_id, name=label, category="dead", line=line),
        mark=mark,
        working=[area, z, size],
        size=size,
        shares=shares,
        across=[z],
        reach=piece.reach,
        off_axis=True,
    )
