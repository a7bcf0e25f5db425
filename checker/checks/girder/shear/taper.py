"""The shear flow that the direct stresses call for where the depth varies.

Below a level the section carries the force F = P A_y / A − M Q / I, and the shear flow there is −dF/dx. Where the
section is constant that is the usual (S − S_p) Q / I. Where it is not, the section's own change adds

    q = M (Q / I)′ − P ((A_y / A)′ + y_g′ Q / I)

with the primes for the change along x. The last term is the slope of the centroid, against which the tendons' slope
has to be taken. The level keeps its share of the depth as x changes: in an elastic wedge those are the lines across
which there is no direct stress, as the formula for diagonal tension assumes.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.life.states import Prestressed
from checker.mechanics.numerics import Array
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_STEP = 0.01  # mm along the girder, for the rates of change
_INTO_WEB = 0.1  # mm: the level of a junction is moved this far to its narrower side, so that it stays in the web


@dataclass(frozen=True, kw_only=True)
class Taper:
    by_force: Value  # (A_y / A)′ + y_g′ Q / I
    by_moment: Value  # (Q / I)′
    by_later_moment: Value  # the same of the composite section, if there is one

    @property
    def applies(self) -> Any:
        """The places where the section changes."""
        return self.by_moment.number != 0


class _Measures(NamedTuple):
    centroid: Array
    share_below: Array  # A_y / A
    flow: Array  # Q / I
    composite_flow: Array


def taper_of(member: Prestressed, scope: Scope, levels: Array) -> Taper | None:
    """None if the depth is the same all along. Its measures are those of the gross section."""
    shape, outline, x = member.girder.concrete.shape, member.sections.concrete.outline, member.along.x
    if shape is None or outline is None or np.ptp(shape.outlines.top) == 0:
        return None
    wider_above = outline.width_at(levels + _INTO_WEB) > outline.width_at(levels - _INTO_WEB)
    levels = np.minimum(levels + np.where(wider_above, -_INTO_WEB, _INTO_WEB), outline.top - _INTO_WEB)
    # A place on a break has the section to its right, so the step goes that way unless another break is in it.
    next_break = np.append(shape.positions, np.inf)[np.searchsorted(shape.positions, x, side="right")]
    step = np.where(next_break - x > 2 * _STEP, _STEP, -_STEP)
    here, there = _measured(member, x, levels / outline.top), _measured(member, x + step, levels / outline.top)
    slopes = shape.top_slope(x) != 0
    rates = _Measures._make(
        np.where(slopes, (after - before) / step, 0) for before, after in zip(here, there, strict=True)
    )

    how = say("section.from_shape")
    centroid = scope.found("centroid_slope", "y′_g", rates.centroid, "", how)
    share = scope.found("share_rate", "r′_A", rates.share_below, "1/m", how)
    flow = scope.found("gross_flow", "r_Q", here.flow, "1/m", how)
    by_force = scope.formula("by_force", "c_P", share + centroid * flow, "1/m")
    by_moment = later = scope.found("flow_rate", "c_M", rates.flow, "1/m2", how)
    if member.sections.deck:
        later = scope.found("composite_flow_rate", "c_Mv", rates.composite_flow, "1/m2", how)
    return Taper(by_force=by_force, by_moment=by_moment, by_later_moment=later)


def _measured(member: Prestressed, x: Array, share_of_depth: Array) -> _Measures:
    """The measures of the gross section at `x`, for the level that has this share of the depth."""
    girder = member.girder
    assert girder.concrete.shape
    outline = girder.concrete.shape.at(x)
    area_below, moment_below, _ = outline.moments(high=share_of_depth * outline.top)
    alone = composite = np.array(outline.moments())
    if deck := girder.deck:
        composite = alone + float(deck.modulus) / float(girder.concrete.modulus) * np.array(deck.shape.at(x).moments())

    def flow(moments: Array) -> Array:
        """Q / I, from a section's ∫b dy, ∫b y dy and ∫b y² dy."""
        area, first, second = moments
        return np.asarray((area_below * first / area - moment_below) / (second - first**2 / area))

    area, first, _ = alone
    return _Measures(
        centroid=first / area, share_below=area_below / area, flow=flow(alone), composite_flow=flow(composite)
    )
