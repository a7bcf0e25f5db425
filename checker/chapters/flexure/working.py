"""The bending strength of one section, worked in full."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

import numpy as np

from checker.chapters.flexure.figures import at_failure
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.rules.bending_strength import BlockPart, Resistance
from checker.checks.rules.flexure import Bending
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.scope import Ledger, Scope
from checker.sheet.value import Value, distinct
from checker.wording import as_words, say

_MOST_STRIPS = 6  # a block with more, as under a rounded fillet, shows only its total
_THINNEST_STRIP = 1e-6  # mm
_BLANK = as_words("")


def work_strength(writer: Writer[PrestressedAnalysis], chapter: Chapter, bending: Bending, at: int) -> None:
    """The tendon that is furthest from the face in compression is worked, and all the steel is tabulated."""
    member, layers = writer.shown.member, bending.plain.layers
    tendons = [index for index, layer in enumerate(layers) if layer.steel.is_tendon]
    worked = max(tendons, key=lambda index: (layers[index].steel.layer.present[at], float(layers[index].depth.at(at))))
    _laws(chapter, bending.plain, worked, at)
    chapter.work(member.steel.concrete[worked], member.steel.unloaded[worked], at=at)
    restate(writer, chapter)
    _neutral_axis(chapter, bending.plain, worked, at)
    drawing = partial(at_failure, writer, bending.plain, at, hogging=bending.hogging)
    chapter.figure(say("ultimate.diagram"), drawing, height=38)
    _moment(chapter, bending.plain, at)
    if bending.governing is not bending.plain:
        chapter.text(say("ultimate.method_reduced"))
        _neutral_axis(chapter, bending.governing, worked, at)
        _moment(chapter, bending.governing, at)
    if bending.design is not bending.governing.moment:
        chapter.work(bending.design, at=at)
    restate(writer, chapter)


def work_plain_strength(chapter: Chapter, bending: Bending, at: int) -> None:
    """The same for a member that is no girder, without the figure. The deepest layer of any steel is worked."""
    layers = bending.plain.layers
    worked = max(range(len(layers)), key=lambda index: float(layers[index].depth.at(at)))
    _laws(chapter, bending.governing, worked, at)
    _neutral_axis(chapter, bending.governing, worked, at)
    _moment(chapter, bending.governing, at)
    if bending.design is not bending.governing.moment:
        chapter.work(bending.design, at=at)


def _laws(chapter: Chapter, resistance: Resistance, worked: int, at: int) -> None:
    """The corners of the steel's laws that the stresses at this place use, unless the chapter has them already."""
    layers = [resistance.layers[worked], *resistance.layers]
    corners = (corner for layer in layers for corner in layer.steel.law.corners)
    values = (value for corner in corners for value in (corner.stress, corner.strain))
    used = {earlier for layer in layers for earlier in layer.stress.at(at).inputs}
    needed = distinct(value for value in values if value.formula and value in used and value.key.topic == "ultimate")
    before = {(value.symbol, value.printed()) for value in chapter.worked()}
    chapter.work(*(value for value in needed if (value.symbol, value.printed()) not in before))


def _neutral_axis(chapter: Chapter, resistance: Resistance, worked: int, at: int) -> None:
    """The root, put back in. A value that is zero there, or is only another name for one, gets no line."""
    layer, block = resistance.layers[worked], resistance.block
    between = [resistance.top_strain, layer.strain] if resistance.top_strain.places else [layer.strain]
    forces = dict.fromkeys([*(part.force for part in block.parts), block.force])
    for value in (layer.stress, layer.force, block.depth, *forces):
        if value.number[at] and value.at(at).original is value.at(at):
            between.append(value)
    chapter.root([resistance.axis], [(resistance.tension, block.force)], between, at=at)
    _block_table(chapter, resistance, at)


def _moment(chapter: Chapter, resistance: Resistance, at: int) -> None:
    """The table of the steel, and the strength."""
    rows: list[list[Cell]] = []
    for state in resistance.layers:
        layer = state.steel.layer
        if layer.present[at]:
            before_bending = [layer.area, state.depth, state.steel.unloaded, state.prestrain]
            values = [*before_bending, state.strain, state.stress, state.force, state.moment]
            rows.append([layer.label, *(value.at(at) if value else None for value in values)])
    unsummed, summed = ("area", "depth", "unloaded", "prestrain", "strain", "stress"), ("force", "moment")
    columns = [Column(say(f"ultimate.head_{head}")) for head in (*unsummed, *summed)]
    totals = resistance.tension.at(at), resistance.steel_moment.at(at)
    chapter.table(
        say("ultimate.layer_table"),
        [Column(say("girder.layer"), width=1.1), *columns],
        [*rows, [say("ultimate.total"), *(_BLANK for _ in unsummed), *totals]],
        down=[Sum(len(rows), range(len(rows)))],
    )
    chapter.work(resistance.moment, at=at)


class _Strip(NamedTuple):
    """A trapezoid of the stress block."""

    near: Value  # its width on the side of the face in compression
    far: Value
    height: Value
    area: Value
    centroid: Value  # its depth


def _block_table(chapter: Chapter, resistance: Resistance, at: int) -> None:
    """The block as trapezoids, down from the face in compression."""
    rows: list[list[Cell]] = []
    top = max(float(part.outline.top[at]) for part in resistance.block.parts)
    for part in resistance.block.parts:
        strips = list(_strips(part, top, float(resistance.block.depth.at(at)), at))
        label, area, centroid = part.concrete.label, part.area.at(at), part.centroid.at(at)
        if len(strips) == 1:
            rows.append([label, strips[0].near, strips[0].far, strips[0].height, area, centroid])
        elif strips:
            if len(strips) <= _MOST_STRIPS:
                rows += [[as_words(str(number)), *strip] for number, strip in enumerate(strips, start=1)]
            rows.append([label, _BLANK, _BLANK, _BLANK, area, centroid])
    heads = ("part", "near", "far", "height", "block_area", "block_centroid")
    chapter.table(say("ultimate.block_table"), [Column(say(f"ultimate.head_{head}")) for head in heads], rows)


def _strips(part: BlockPart, top: float, block_depth: float, at: int) -> Iterator[_Strip]:
    scope, how = Scope.start(Ledger(), "ultimate.strip", "ultimate", keep=False), say("section.from_shape")
    lower, upper, lower_widths, upper_widths = (row[0] for row in part.outline[at].strips(top - block_depth))

    def measure(number: float, unit: str = "mm") -> Value:
        return scope.found("strip", "", number, unit, how)

    for index in reversed(np.flatnonzero(upper - lower > _THINNEST_STRIP)):
        near, far, height = upper_widths[index], lower_widths[index], upper[index] - lower[index]
        yield _Strip(
            near=measure(near),
            far=measure(far),
            height=measure(height),
            area=measure((near + far) * height / 2, "m2"),
            centroid=measure(top - upper[index] + height * (near + 2 * far) / (3 * (near + far))),
        )
