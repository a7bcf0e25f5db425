"""A cross-section that belongs to no girder, such as a strip of a slab: one outline, one concrete, and its steel."""

from collections.abc import Sequence

import numpy as np

from checker.checks.section.cross_section import CrossSection
from checker.checks.section.materials import ConcreteData
from checker.checks.section.parts import ConcretePart, Edge, Part, RebarLayer, TendonLayer, Term, combine
from checker.checks.section.stations import Stations
from checker.mechanics.outline import Outline
from checker.wording import say


def plain_section(
    stations: Stations,
    *,
    outline: Outline,
    concrete: ConcreteData,
    tendons: Sequence[TendonLayer] = (),
    rebars: Sequence[RebarLayer] = (),
) -> CrossSection:
    """`outline` has its soffit at the level 0. It has a row for each station, or one row that serves them all."""
    if len(outline.levels) == 1:
        outline = outline[np.zeros(len(stations.x), dtype=int)]
    scope, how = stations.scope("section"), say("section.from_shape")
    depth = scope.found("depth", "h", outline.top, "m", how, key="plain_depth")

    whole = scope.child("gross", say("section.gross"))
    area, centroid, inertia = outline.properties()
    gross = Part(
        area=whole.found("area", "A_g", area, "m2", how),
        centroid=whole.found("centroid", "y_g", centroid, "m", how),
        inertia=whole.found("inertia", "I_g", inertia, "m4", how),
    )

    holes = [Part(tendon.duct_area, tendon.level) for tendon in tendons]
    holes += [Part(rebar.area, rebar.level) for rebar in rebars]
    terms = [Term(gross), *(Term(hole, sign=-1) for hole in holes)]
    less_holes = Part(*combine(scope.child("concrete", say("section.concrete")), "c", terms))
    part = ConcretePart(
        data=concrete,
        outline=outline,
        part=less_holes,
        bottom=Edge(name="bottom", mark="b", owner="girder", level=0),
        top=Edge(name="top", mark="t", owner="girder", level=depth),
    )
    return CrossSection(concrete=part, gross=gross, depth=depth, tendons=list(tendons), rebars=list(rebars))
