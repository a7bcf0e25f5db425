"""A section or a layout of tendons that is not symmetric bends the girder about both axes at transfer."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from checker.checks.common.criteria import Criterion
from checker.checks.girder.stress.further import Further, Kind, Origin, Origins, amended
from checker.checks.girder.stress.limits import GIRDER
from checker.checks.life.states import Prestressed
from checker.mechanics.biaxial import lateral_moments, middle_at
from checker.mechanics.numerics import Array
from checker.mechanics.outline import blend
from checker.project.section import Section
from checker.sheet.expr import total, where
from checker.sheet.value import Value
from checker.wording import Words, say

_SYMMETRIC = 0.5  # mm
_CENTRED = 2.0  # mm


class Sideways(NamedTuple):
    """What bending about both axes adds at transfer to the stress of bending about one."""

    corners: Array  # the z and y of each corner, at each place
    centre: Value
    by_z: Value
    by_y: Value


class Corners(NamedTuple):
    working: list[Value]
    stresses: list[Value]  # at the corners with the greatest and the least
    sideways: Sideways | None = None
    doubt: Words | None = None  # why they are not to be had


def is_symmetric(sections: Sequence[Section]) -> bool:
    for section in (section for section in sections if section.polygon):
        rings = section.rings()
        levels = np.unique(np.concatenate([ring[:, 1] for ring in rings]))
        between = np.concatenate([levels[:-1] + share * np.diff(levels) for share in (0.25, 0.75)])
        if np.ptp(middle_at([np.repeat(ring[None], len(between), axis=0) for ring in rings], between)) > _SYMMETRIC:
            return False
    return True


def _off_centre(member: Prestressed) -> bool:
    """Whether the `z` of the tendons put their centroid beside the middle of the concrete, anywhere."""
    girder = member.girder
    if girder.concrete.shape is None or not any(t.state.spec.z or t.state.spec.profile.plan for t in girder.tendons):
        return False
    x, moment, area = np.linspace(0, girder.spec.length, 201), np.zeros(201), np.zeros(201)
    ring = girder.spec.section[0].rings()[0]
    for tendon in girder.tendons:
        own, z = float(tendon.area) * tendon.state.bonded(x), tendon.state.spec.lateral(x)
        area += own
        moment += 0 if z is None else own * (z.mean(axis=0) - (ring[:, 0].min() + ring[:, 0].max()) / 2)
    return bool(np.any(abs(moment) > _CENTRED * area))


def _rings_at(sections: Sequence[Section], x: Array) -> list[Array] | None:
    """None if the sections cannot be blended corner by corner."""
    given, positions = [section.rings() for section in sections], np.array([section.x or 0 for section in sections])
    if len({tuple(map(len, rings)) for rings in given}) > 1:
        return None
    flat = (np.array([ring.ravel() for ring in alike]) for alike in zip(*given, strict=True))
    return [blend(positions, rows, x).reshape(len(x), -1, 2) for rows in flat]


def corners_at_transfer(member: Prestressed) -> Corners | None:
    """Bars, and ducts without a `z`, lie in the middle of the concrete at their level."""
    along, sections, given = member.along, member.sections, member.girder.spec.section
    if is_symmetric(given) and not _off_centre(member):
        return None
    rings = _rings_at(given, along.x)
    if rings is None:
        return Corners([], [], doubt=say("stress.corners_differ"))
    net, scope, how = sections.net_at_transfer, along.scope("stress").child("corner"), say("section.from_shape")
    points = [(-along.array(tendon.duct_area), tendon) for tendon in sections.tendons]
    bars = sections.rebars if member.girder.rebars_in_section else []
    areas = [*points, *(((float(r.modulus) / float(net.modulus) - 1) * along.array(r.area), r) for r in bars)]
    lateral = {layer.key: middle_at(rings, along.array(layer.level)) for _, layer in areas}
    for tendon in sections.tendons:
        if (drawn := tendon.data.state.spec.lateral(along.x)) is not None:
            lateral[tendon.key] = drawn.mean(axis=0)
    moments = lateral_moments(rings)
    for area, layer in areas:
        z, y = lateral[layer.key], along.array(layer.level)
        moments += area * np.array([1 + 0 * z, z, z * z, z * y, y])
    centre = scope.found("lateral_centroid", "z_n", moments[1] / moments[0], "m", how)
    inertia = scope.found("lateral_inertia", "I_z", moments[2] - moments[1] * centre.number, "m4", how)
    product = scope.found("product_inertia", "I_yz", moments[3] - moments[4] * centre.number, "m4", how)
    offsets = [
        scope.child(t.key, t.label).found("lateral_position", "z_p,i", lateral[t.key], "m", how)
        for t in sections.tendons
    ]

    each, force, primary = member.prestress.at_transfer
    secondary = member.secondary["transfer"].moment if member.secondary else 0
    upright = scope.formula("upright_moment", "M_y", primary + secondary + member.forces.moment["self_weight"], "kN*m")
    pushing = total(own * (z - centre) for own, z in zip(each, offsets, strict=True))
    sideways = scope.formula("lateral_moment", "M_z", pushing, "kN*m")
    determinant = net.inertia * inertia - product**2
    rises = (
        (upright * inertia - sideways * product) / determinant,
        (sideways * net.inertia - upright * product) / determinant,
    )
    by_y = scope.formula("upright_gradient", "g_y", rises[0], "kN/m3")
    by_z = scope.formula("lateral_gradient", "g_z", rises[1], "kN/m3")
    working, stresses = [centre, inertia, product, *offsets, upright, sideways, by_y, by_z], []
    varying = rings[0][..., 0] * by_z.number[:, None] + rings[0][..., 1] * by_y.number[:, None]
    for name, mark, worst in (("greatest", "1", varying.argmax(axis=1)), ("least", "2", varying.argmin(axis=1))):
        own, corner = scope.child(name, say(f"stress.corner_{name}")), rings[0][np.arange(len(worst)), worst]
        across = own.found("corner_z", f"z_{mark}", corner[:, 0], "m", how)
        up = own.found("corner_y", f"y_{mark}", corner[:, 1], "m", how)
        stress = force / net.area + by_y * (up - net.centroid) + by_z * (across - centre)
        stresses.append(own.formula("corner_stress", f"σ_0,{mark}", stress, "N/mm2"))
        working += [across, up, stresses[-1]]
    more = scope.formula("added_gradient", "Δg_y", by_y - upright / net.inertia, "kN/m3")
    return Corners(working, stresses, Sideways(rings[0], centre, by_z, more))


def corners_after_transfer(
    member: Prestressed, sideways: Sideways, criteria: Sequence[Criterion], origins: Origins
) -> Further:
    """The stress of the sideways bending stays in the girder, undiminished. Later actions bend it about one axis."""
    sections, how, working = member.sections, say("section.from_shape"), [sideways.by_y]
    scope, centroid = member.along.scope("stress").child("corner"), sections.net_at_transfer.centroid
    z, y = sideways.corners[..., 0], sideways.corners[..., 1]
    is_upper = y > sections.depth.number[:, None] / 2

    def amend(stress: Value, origin: Origin, kind: Kind) -> Value | None:
        """At the worst corner of the edge's half of the section. A level within the depth takes only its z."""
        edge = origin.edge
        has_own_check = stress in member.states["transfer"].of(*GIRDER)
        if edge.owner != "girder" or has_own_check:
            return None
        top, bottom = origin.plane.of(*GIRDER)
        gradient, level = (top - bottom) / sections.depth, member.along.array(edge.level)
        levels = y if edge.name in GIRDER else np.broadcast_to(level[:, None], y.shape)
        varying = z * sideways.by_z.number[:, None] + levels * (gradient + sideways.by_y).number[:, None]
        severity = np.where(is_upper != edge.is_lowest, varying if kind == "compression" else -varying, -np.inf)
        worst = np.arange(len(z)), severity.argmax(axis=1)
        own = scope.child(f"{origin.name}.{kind}.{edge.name}", origin.label)
        across, up = (
            own.found("corner_z", "z_c", z[worst], "m", how),
            own.found("corner_y", "y_c", levels[worst], "m", how),
        )
        working.extend([across, up])
        at_level = stress + where(up.number == level, 0, gradient * (up - edge.level))
        locked_in = sideways.by_z * (across - sideways.centre) + sideways.by_y * (up - centroid)
        return own.formula(edge.name, f"{stress.symbol},c", at_level + locked_in, "N/mm2", key="corner_stress")

    further = amended(member, "corner", criteria, origins, amend)
    further.working.extend(working)
    return further
