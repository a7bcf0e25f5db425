"""Each precast flange as a cantilever on its own bars, under itself and the wet infill beside it."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from checker.checks.bridge.slab.cantilevers import Weight, own_weight, summed
from checker.checks.bridge.slab.design import Design, reinforced
from checker.checks.bridge.slab.fit import doubt_cover, refuse_misplaced
from checker.checks.bridge.slab.shape import Panel, has_flange, thickness_between
from checker.checks.bridge.slab.site import Site
from checker.checks.bridge.slab.steel import bars_of
from checker.checks.bridge.slab.strip import Spot, Strip
from checker.mechanics.slab_strip import Thickness
from checker.project.deck import DeckCut, GirderCut
from checker.project.girder_shape import Sides
from checker.sheet.value import Value
from checker.wording import say

ITEM = "precast_flange"


@dataclass(frozen=True, kw_only=True)
class Flange:
    weights: list[Weight]
    dead: Value
    spot: Spot


@dataclass(frozen=True, kw_only=True)
class Flanges:
    flanges: list[Flange]  # of those that are alike, the first from the left
    design: Design


def check_flanges(site: Site) -> Flanges | None:
    run, spec, girders = site.run, site.spec.flange_bars, site.shape.cut.girders
    sides = list(_unlike_sides(site))
    if not sides:
        if any(girder.deck for girder in girders):
            run.not_covered(ITEM, say("slab.flange_under_deck"))
        else:
            run.not_applicable(ITEM, say("slab.no_flange"))
        if spec:
            run.sheet.warnings.append(say("slab.flange_bars_unused"))
        return None
    if spec is None:
        run.not_entered(ITEM, say("slab.needs_flange_bars"))
        return None
    refuse_misplaced(run, "flange_bars", spec, thickness=min(panel.thickness.least for panel, _ in sides))
    run.stop_if_refused()
    doubt_cover(run, "flange_bars", spec, thickness=min(site.counted(panel, panel.root) for panel, _ in sides))
    flanges = [_flange(site, panel, infill) for panel, infill in sides]
    strip = Strip(site=site, spots=[flange.spot for flange in flanges], name="flange", item=ITEM)
    return Flanges(flanges=flanges, design=reinforced(strip, [bars_of(site, "flange_bars", spec)]))


def _unlike_sides(site: Site) -> Iterator[tuple[Panel, Thickness]]:
    """Each flange that has infill beside it, with that infill. One that is like an earlier one is left out."""
    seen = set()
    for name, girder in zip(site.layout.spec.names, site.shape.cut.girders, strict=True):
        for ring in girder.infill:
            outward = 1 if ring[:, 0].mean() > girder.z else -1
            if not has_flange(girder, outward):
                continue
            infill = Thickness(np.array([ring[:, 0].min(), ring[:, 0].max()]), np.full(2, np.ptp(ring[:, 1])))
            panel = _panel(name, girder, outward)
            measures = (panel.sides.width, *sorted(panel.thickness.t), np.ptp(infill.z), infill.least)
            if (rounded := tuple(np.round(measures, 1))) not in seen:
                seen.add(rounded)
                yield panel, infill


def _panel(name: str, girder: GirderCut, outward: int) -> Panel:
    """From the web's face to the tip of the girder's top."""
    outer, side = girder.girder[0], "left" if outward < 0 else "right"
    upper = outer[outer[:, 1] > -girder.depth / 2, 0]
    sides = Sides(upper.min(), girder.web.left) if outward < 0 else Sides(girder.web.right, upper.max())
    thickness = thickness_between(DeckCut([replace(girder, infill=[])]), sides)
    label = say(f"slab.flange_{side}", girder=name)
    return Panel(name=f"{name}_{side}", label=label, sides=sides, thickness=thickness, outward=outward)


def _flange(site: Site, panel: Panel, infill: Thickness) -> Flange:
    scope, unit_weight = site.scope("flange").child(panel.name, panel.label), site.precast.unit_weight
    weights = [
        own_weight(
            site, scope.child(name, say(f"slab.{name}_weight")), thickness, root=panel.root, unit_weight=unit_weight
        )
        for name, thickness in (("flange", panel.thickness), ("infill", infill))
    ]
    dead, depth = summed(scope, weights), site.counted(panel, panel.root)
    spot = Spot(
        name=panel.name,
        label=panel.label,
        z=panel.root,
        panel=panel,
        hogs=True,
        concrete=site.precast,
        depth=depth,
        dead=-dead,
    )
    return Flange(weights=weights, dead=dead, spot=spot)
