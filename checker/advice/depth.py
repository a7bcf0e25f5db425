"""The lever of the girder's depth, with all that must follow it."""

from collections.abc import Iterator, Sequence
from typing import Any

from checker.advice.lever import Lever, retyped
from checker.project.bars import TorsionSteel
from checker.project.cross_beams import CrossBeamPlan
from checker.project.file import ProjectFile
from checker.project.section import Section
from checker.reading.editing import get, put
from checker.reading.model import Model
from checker.reading.problems import KeyPath
from checker.reading.quantity import Quantity
from checker.wording import say

_STEP = 50  # mm
_UPPER = 2 / 3  # of the depth: what lies above this keeps its distance from the top

_Length = tuple[KeyPath, float]


def depth_lever(spec: ProjectFile, blocks: Sequence[tuple[KeyPath, Model]]) -> Iterator[Lever]:
    """The web grows by steps. All of the girder's `blocks` that lies in the top third, or above, rises with the top.

    Cross beams stay as they are in a deeper girder. In a shallower one they keep their distance from its soffit.
    """
    girder = spec.girder
    sections = [block for _, block in blocks if isinstance(block, Section)]
    if not girder or girder.steel_beam or any(section.properties or section.standard for section in sections):
        return
    depth = min(float(section.outline().top[0]) for section in girder.section)
    moving: list[_Length] = [
        (at, length)
        for path, block in blocks
        for at, length in _levels(path, block)
        if at[-1] == "depth" or length > _UPPER * depth
    ]
    moving += [((*path, "height"), block.height) for path, block in blocks if isinstance(block, TorsionSteel)]
    of_beams = list(_deep_cross_beams(spec, depth))
    steps = range(-min(4, int(depth / 500)), 13)

    def write(data: Any, index: int) -> Any:
        change = _STEP * steps[index]
        for at, length in [*moving, *of_beams] if change < 0 else moving:
            data = put(data, at, retyped(get(data, at), length, length + change))
        return data

    shown = [f"{depth + _STEP * step:g} mm" for step in steps]
    yield Lever("depth", say("advice.depth"), shown, steps.index(0), 5, write)


def _levels(path: KeyPath, block: Model) -> Iterator[tuple[KeyPath, Quantity]]:
    """The heights above the soffit that a block gives, and the depth of a girder's section."""
    names = ["y", "ends", "middle", "flat", "base"] + ["depth"] * (isinstance(block, Section) and "deck" not in path)
    for name in names:
        if isinstance(length := getattr(block, name, None), Quantity):
            yield (*path, name), length
    lists = [
        ((name,), getattr(block, name, None), at) for name, at in (("widths", 0), ("polygon", 1), ("parabolas", 1))
    ]
    voids = [(("voids", number), void, 1) for number, void in enumerate(getattr(block, "voids", ()))]
    for where, pairs, at in (*lists, *voids):
        yield from (((*path, *where, number, at), pair[at]) for number, pair in enumerate(pairs or ()))


def _deep_cross_beams(spec: ProjectFile, girder_depth: float) -> Iterator[_Length]:
    """The depth of each cross beam that is over two thirds as deep as the girder, and the steel in its lower half."""
    plan = spec.bridge.cross_beams if spec.bridge else None
    for key, beam in plan.blocks.items() if isinstance(plan, CrossBeamPlan) else ():
        if not beam.depth or beam.depth <= _UPPER * girder_depth:
            continue
        path = ("bridge", "cross_beams", key)
        yield (*path, "depth"), beam.depth
        levels = {("tendons", n): row.below_top for n, row in enumerate(beam.tendons)}
        levels |= {("rebars", n): bars.below_top or 0 for n, bars in enumerate(beam.rebars)}
        yield from (((*path, *at, "below_top"), level) for at, level in levels.items() if level > beam.depth / 2)
