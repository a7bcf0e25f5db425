"""Doubts about single inputs that lie far outside their usual range, on the side that makes a pass easier.

The bounds are ours and belong to no standard: each is beyond any ordinary design, and within a slip of a digit.
"""

from fnmatch import fnmatchcase
from typing import NamedTuple

from checker.checks.common.run import Run
from checker.project.tendon import Steel
from checker.reading.model import _quantities
from checker.reading.problems import KeyPath
from checker.reading.quantity import Quantity, parse_quantity
from checker.sheet.digits import as_typed
from checker.wording import Words, say

_LEAST_WEDGE_SET = 1.5  # mm; a bar is held by a nut, and may have none


class Bounds(NamedTuple):
    kind: str
    least: str | None = None
    most: str | None = None

    def broken_by(self, value: Quantity) -> Words | None:
        """How the value lies beyond these bounds. None if it does not."""
        if self.least and value < parse_quantity(self.least, self.kind):
            return say("doubt.too_low", text=value.typed, bound=self.least)
        if self.most and value > parse_quantity(self.most, self.kind):
            return say("doubt.too_high", text=value.typed, bound=self.most)
        return None


# By key path, with * for any part of it. Those of tendons hold only in a girder, where a loss too small is unsafe.
BOUNDS = {
    "girder*.concrete.unit_weight": Bounds("unit_weight", least="14 kN/m3"),
    "girder*.concrete.creep": Bounds("number", least="0.5"),
    "girder*.concrete.shrinkage": Bounds("number", least="5e-5"),
    "girder*.concrete.strength": Bounds("stress", most="150 N/mm2"),
    "girder*.concrete.modulus*": Bounds("stress", most="60 kN/mm2"),
    "girder*.concrete.creep_with_shrinkage": Bounds("number", most="8"),
    "girder*.stress_block.ultimate_strain": Bounds("number", most="0.005"),
    "girder.infill.width": Bounds("length", most="1.5 m"),
    "girder.infill.thickness": Bounds("length", most="400 mm"),
    "girder.infill.strength": Bounds("stress", most="150 N/mm2"),
    "girder.infill.modulus": Bounds("stress", most="60 kN/mm2"),
    "girder.handling.*.from_end": Bounds("length", least="50 mm"),
    "girder.handling.lifting.above_top": Bounds("length", most="2 m"),
    "girder.handling.lifting.offset": Bounds("length", least="1 mm"),
    "girder.steel_beam.unit_weight": Bounds("unit_weight", least="70 kN/m3"),
    "girder.steel_beam.modulus": Bounds("stress", most="250 kN/mm2"),
    "girder.*.yield_strength": Bounds("stress", most="900 N/mm2"),
    "girder.rebars.*.modulus": Bounds("stress", most="250 kN/mm2"),
    "girder.stirrups.*.spacing": Bounds("length", least="40 mm"),
    "girder.limits.steel_*": Bounds("stress", most="700 N/mm2"),
    "girder.limits.interface_shear*": Bounds("stress", most="5.5 N/mm2"),
    "bridge.slab.tendons.spacing": Bounds("length", least="120 mm"),
    "bridge.slab.*_bars.spacing": Bounds("length", least="60 mm"),
    "bridge.slab.tendons.creep": Bounds("number", least="0.5"),
    "bridge.slab.tendons.shrinkage": Bounds("number", least="5e-5"),
    "bridge.slab.tendons.steel.relaxation": Bounds("number", least="0.6 %"),
    "bridge.slab.tendons.friction.lambda": Bounds("per_length", least="0.0005 /m"),
    "bridge.cross_section.*.barrier.height": Bounds("length", least="0.2 m"),
    "bridge.cross_section.*.barrier.collision": Bounds("line_load", least="3 kN/m"),
    "bridge.cross_section.*.barrier.thrust": Bounds("line_load", least="0.3 kN/m"),
    "bridge.cross_beams.*.tendons.*.creep": Bounds("number", least="0.5"),
    "bridge.cross_beams.*.tendons.*.shrinkage": Bounds("number", least="5e-5"),
    "bridge.cross_beams.*.steel.relaxation": Bounds("number", least="0.6 %"),
    "bridge.cross_beams.*.friction.lambda": Bounds("per_length", least="0.0005 /m"),
    "bridge.cross_beams.*.stirrups.spacing": Bounds("length", least="40 mm"),
    "bridge.cross_beams.*.yield_strength": Bounds("stress", most="900 N/mm2"),
    "bridge.cross_beams.*.rebars.*.modulus": Bounds("stress", most="250 kN/mm2"),
    "tendons.*.anchor.strength": Bounds("stress", least="10 N/mm2"),
    "tendons.*.steel.relaxation": Bounds("number", least="0.6 %"),
    "tendons.*.friction.mu": Bounds("number", least="0.04"),
    "tendons.*.friction.lambda": Bounds("per_length", least="0.0005 /m"),
    "*.steel.*_strength": Bounds("stress", most="3000 N/mm2"),
    "*.steel.curve.*.2": Bounds("stress", most="3000 N/mm2"),
    "anchorages.*.sleeve.yield_strength": Bounds("stress", most="1200 N/mm2"),
    "external_cable.ultimate_strain": Bounds("number", most="0.02"),
}


def _spelt(path: KeyPath) -> list[str]:
    """The parts of a key path, with the items of a list numbered from 1."""
    return [str(part + 1) if isinstance(part, int) else part for part in path]


def doubt_key(run: Run, path: KeyPath) -> str:
    """The key path, with the id of a tendon, anchorage or load in place of its number, which an edit may change."""
    parts = _spelt(path)
    if len(path) > 1 and isinstance(path[1], int):
        parts[1] = getattr(run.spec, parts[0])[path[1]].id
    return ".".join(parts)


def doubt_values(run: Run) -> None:
    """Raises a doubt for each line of the file whose value is out of bounds, however many tendons copy it."""
    seen = set()
    for path, value in _quantities(run.spec, ()):
        bounds = _bounds_at(path, has_girder=run.spec.girder is not None)
        reason = bounds.broken_by(value) if bounds else None
        if reason is None:
            continue
        at = run.source.document.problem(path, reason)
        if (at.line, path[-1], value.typed) not in seen:
            seen.add((at.line, path[-1], value.typed))
            run.sheet.doubt(doubt_key(run, path), say("input.at_line", line=at.line, key=at.key, message=reason))


def doubt_anchor_set(run: Run, steel: Steel, anchor_set: float, path: KeyPath) -> None:
    """A strand is held by wedges, which always draw in."""
    if steel.material == "strand" and anchor_set < _LEAST_WEDGE_SET:
        reason = say("doubt.too_low", text=f"anchor_set {as_typed(anchor_set)}", bound=f"{_LEAST_WEDGE_SET} mm")
        run.sheet.doubt(doubt_key(run, path), reason)


def _bounds_at(path: KeyPath, *, has_girder: bool) -> Bounds | None:
    """The bounds on the input at this key path, if it has any."""
    spelt = ".".join(_spelt(path))
    bounds = next((bounds for pattern, bounds in BOUNDS.items() if fnmatchcase(spelt, pattern)), None)
    if bounds and bounds.least and path[0] == "tendons" and not has_girder:
        return None
    return bounds
