"""The rules that hold a cross beam's steel inside the beam."""

from typing import NamedTuple

from checker.project.cross_beams import EndBeam, PlannedBeam, TendonRow
from checker.project.deck import DeckCut
from checker.project.rules import Faults
from checker.project.slab import Slab
from checker.reading.problems import KeyPath
from checker.wording import say


class _Layer(NamedTuple):
    """Ducts or bars side by side."""

    path: KeyPath
    below_top: float
    diameter: float
    number: int


def steel_faults(beam: PlannedBeam, cut: DeckCut, slab: Slab | None) -> Faults:
    block, path = beam.block, ("bridge", "cross_beams", beam.key)
    rows = block.completed_rows(slab)
    if cut.has_slab_girders:
        yield from _not_across_joints(block, path)
    for index, row in enumerate(rows):
        yield from _incomplete(row, (*path, "tendons", index))
    layers = [_Layer((*path, "tendons", n), row.below_top, row.duct or 0, row.count) for n, row in enumerate(rows)]
    for n, bars in enumerate(block.rebars):
        layers.append(_Layer((*path, "rebars", n), bars.below_top or 0, bars.diameter, bars.count or 1))
    yield from _outside(layers, width=block.width, depth=block.depth or cut.slab_thickness)


def _not_across_joints(block: EndBeam, path: KeyPath) -> Faults:
    for key in ("rebars", "stirrups"):
        if getattr(block, key):
            yield (*path, key), say("cross_beam.only_tendons", key=key)
    if not block.is_class_i:
        yield (*path, "pc_class"), say("cross_beam.only_tendons", key="pc_class")


def _incomplete(row: TendonRow, path: KeyPath) -> Faults:
    if row.lacking:
        yield path, say("cross_beam.row_lacks", keys=", ".join(row.lacking))


def _outside(layers: list[_Layer], *, width: float, depth: float) -> Faults:
    """A layer must lie within the depth, and fit into the width beside those that reach its level."""
    for index, layer in enumerate(layers):
        if not layer.diameter / 2 < layer.below_top < depth - layer.diameter / 2:
            yield (*layer.path, "below_top"), say("cross_beam.outside_depth", depth=f"{depth:.0f}")
            continue
        beside = (o for o in layers[:index] if abs(o.below_top - layer.below_top) < (o.diameter + layer.diameter) / 2)
        taken = sum(each.number * each.diameter for each in (layer, *beside))
        if taken >= width:
            yield (*layer.path, "count"), say("cross_beam.outside_width", taken=f"{taken:.0f}", width=f"{width:.0f}")
