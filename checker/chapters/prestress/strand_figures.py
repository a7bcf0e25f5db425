"""The pattern of pretensioned strands, and their force building up from the ends."""

from collections import defaultdict
from collections.abc import Sequence

import numpy as np

from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.model.data import GirderData
from checker.checks.tendon.strands import StrandRow
from checker.mechanics.numerics import Array
from checker.mechanics.polygon import crossings
from checker.project.section import nearest
from checker.sheet.figure import Circle, Item, Label, Line, Plot, Points, Shape
from checker.wording import Words, join, say

_SLEEVE = 2.1  # diameters of the ring that marks a debonded strand


def pattern_places(girder: GirderData) -> list[float]:
    """Midspan; and the end as well, if any strand is harped. None for a girder without a shape."""
    harped = any(np.ptp(row.profile.level_and_slope(row.profile.x)[0]) > 1e-6 for row in girder.strands)
    return [*[0.0] * harped, girder.spec.length / 2] if girder.concrete.shape else []


def pattern(girder: GirderData, x: float) -> Plot:
    here = np.array([x])
    outer, *voids = rings = nearest(girder.spec.section, x).rings()
    items: list[Item] = [Shape(outer), *(Shape(void, "void") for void in voids)]
    by_level: dict[float, list[StrandRow]] = defaultdict(list)
    for row in girder.strands:
        by_level[round(float(row.profile.level_and_slope(here)[0][0]), 1)].append(row)
    right, depth, written = outer[:, 0].max(), np.ptp(outer[:, 1]), -np.inf
    for level, rows in sorted(by_level.items()):
        loose = sorted((row for row in rows if not row.spec.z), key=lambda row: not _is_sleeved(row))
        free = _spread(rings, level, sum(row.spec.count for row in loose))
        positions = {row.spec.id: [free.pop(0) for _ in range(row.spec.count)] for row in loose}
        for row in rows:
            for z in row.spec.z or positions[row.spec.id]:
                items += [Circle(z, level, _SLEEVE * float(row.diameter))] * _is_sleeved(row)
                items.append(Circle(z, level, float(row.diameter), filled=True))
        written = max(level, written + 0.065 * depth)
        items.append(Line([right + 0.02 * depth, right + 0.1 * depth], [level, written], style="thin"))
        items.append(
            Label(
                right + 0.1 * depth, written, say("strand.level", y=f"{level:g}", rows=join(map(_told, rows))), "right"
            )
        )
    items.append(Line([right, right + 1.3 * depth], [0, 0], style="unseen"))
    return Plot(items, title=say("strand.at_middle" if x else "strand.at_end"), to_scale=True)


def _is_sleeved(row: StrandRow) -> bool:
    return any(float(sleeve) for sleeve in row.sleeves)


def _told(row: StrandRow) -> Words:
    if not _is_sleeved(row):
        return say("strand.bonded_row", id=row.label, count=row.spec.count)
    lengths = " / ".join(dict.fromkeys(sleeve.printed() for sleeve in row.sleeves))
    return say("strand.sleeved_row", id=row.label, count=row.spec.count, length=lengths)


def _spread(rings: Sequence[Array], level: float, number: int) -> list[float]:
    """Even positions across the concrete, in pairs about the middle and from there outward. They are schematic."""
    stretches = np.sort(np.concatenate([crossings(ring, level) for ring in rings])).reshape(-1, 2)
    counts = [len(range(index, number, len(stretches))) for index in range(len(stretches))]
    spots = [a + (b - a) * (k + 1) / (n + 1) for (a, b), n in zip(stretches, counts, strict=True) for k in range(n)]
    return sorted(spots, key=lambda z: round(abs(z - stretches.mean()), 3))


def building_up(writer: Writer[PrestressedAnalysis]) -> list[Plot]:
    prestress, along = writer.grid.member.prestress, writer.grid.member.along
    forces = prestress.at_transfer.force, prestress.remaining.force
    x, order = along.x, writer.study.order
    ends = np.unique([x for row in writer.girder.strands for x in row.transferred])
    marked = Points(ends / 1e3, np.interp(ends, x[order], forces[0].shown[order]), say("strand.transfer_end"))
    span = np.array([0, *x[order], writer.structure.length]) / 1e3  # the force is nil at the very ends
    lines = [Line(span, np.pad(force.shown[order], 1), force.name) for force in forces]
    return [along_plot([*lines, marked], say("strand.axis_force"))]
