"""The rules that hold a cross beam's steel inside the beam."""

from typing import NamedTuple

from checker.project.bars import Stirrups
from checker.project.cross_beams import EndBeam, PlannedBeam, TendonRow
from checker.project.deck import DeckCut
from checker.project.rules import Faults
from checker.project.slab import Slab, TransverseTendons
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
        if slab and slab.tendons and not cut.has_slab_girders:
            yield from _among_the_slabs(row, slab.tendons, (*path, "tendons", index))
    if block.stirrups:
        yield from _crowded(block.stirrups, (*path, "stirrups"), width=block.width)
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


def _among_the_slabs(row: TendonRow, tendons: TransverseTendons, path: KeyPath) -> Faults:
    if abs(row.below_top - tendons.below_top) < ((row.duct or 0) + (tendons.duct or 0)) / 2:
        yield (*path, "below_top"), say("cross_beam.among_the_slabs", level=f"{tendons.below_top:.0f}")


def _crowded(stirrups: Stirrups, path: KeyPath, *, width: float) -> Faults:
    """The legs must fit side by side, and each stirrup must clear the next."""
    if (taken := (stirrups.legs or 0) * stirrups.diameter) >= width:
        yield (*path, "legs"), say("cross_beam.legs_outside", taken=f"{taken:.0f}", width=f"{width:.0f}")
    if stirrups.spacing <= stirrups.diameter:
        yield (*path, "spacing"), say("cross_beam.stirrups_touch", diameter=f"{stirrups.diameter:.0f}")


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
