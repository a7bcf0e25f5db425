"""A section or a layout of tendons that is not symmetric bends the girder about both axes at transfer."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from checker.checks.common.criteria import Criterion
from checker.checks.girder.stress.further import Further, Kind, Origin, Origins, amended
from checker.checks.girder.stress.limits import GIRDER
from checker.checks.life.states import Prestressed
from checker.checks.model.along import Along
from checker.checks.section.parts import Layer, TendonLayer
from checker.mechanics.biaxial import blended_rings, lateral_moments, middle_at
from checker.mechanics.numerics import Array
from checker.project.section import Section
from checker.sheet.expr import total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_SYMMETRIC = 0.5  # mm: the most by which the middle of a symmetric section wanders from level to level
_CENTRED = 2.0  # mm: the most by which the centroid of centred tendons lies beside the middle of the concrete
_PLACES = 201  # along the girder, at which that centroid is looked at


class Sideways(NamedTuple):
    """What bending about both axes adds at transfer to the stress of bending about one."""

    corners: Array  # the z and y of each corner, at each place
    centre: Value  # the z of the centroid
    by_z: Value  # the gradient of stress across the width
    by_y: Value  # what is added to the gradient over the depth


@dataclass(frozen=True, kw_only=True)
class Corners:
    """The stresses at transfer at the two worst corners. With a `doubt` they are not to be had, for that reason."""

    working: Sequence[Value] = ()
    greatest: Value | None = None
    least: Value | None = None
    sideways: Sideways | None = None
    doubt: Words | None = None

    @property
    def stresses(self) -> list[Value]:
        return [stress for stress in (self.greatest, self.least) if stress]


class _Lateral(NamedTuple):
    """The net section at transfer, across its width."""

    centre: Value  # z_n
    inertia: Value  # I_z
    product: Value  # I_yz
    tendons: list[Value]  # the z of each


class _Bending(NamedTuple):
    """The moments about both axes, and the gradients of stress that they give."""

    upright: Value
    sideways: Value
    by_y: Value
    by_z: Value


def is_symmetric(sections: Sequence[Section]) -> bool:
    """Whether the middle of each section lies on one upright line."""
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
    x, moment, area = np.linspace(0, girder.spec.length, _PLACES), np.zeros(_PLACES), np.zeros(_PLACES)
    across = girder.spec.section[0].rings()[0][:, 0]
    middle = (across.min() + across.max()) / 2
    for tendon in girder.tendons:
        own, z = float(tendon.area) * tendon.state.bonded(x), tendon.state.spec.lateral(x)
        area += own
        if z is not None:
            moment += own * (z.mean(axis=0) - middle)
    return bool(np.any(abs(moment) > _CENTRED * area))


def corners_at_transfer(member: Prestressed) -> Corners | None:
    """σ = P / A + g_y (y − y_n) + g_z (z − z_n) at the worst corners. None if the girder bends about one axis only."""
    given = member.girder.spec.section
    if is_symmetric(given) and not _off_centre(member):
        return None
    rings = blended_rings(np.array([s.x or 0 for s in given]), [s.rings() for s in given], member.along.x)
    if rings is None:
        return Corners(doubt=say("stress.corners_differ"))
    net, scope = member.sections.net_at_transfer, member.along.scope("stress").child("corner")
    lateral, outer = _lateral_properties(member, scope, rings), rings[0]
    bending = _biaxial_bending(member, scope, lateral)
    working = [lateral.centre, lateral.inertia, lateral.product, *lateral.tendons, *bending]

    def stress_at(name: str, mark: str, numbers: NDArray[np.intp]) -> Value:
        own, corner = scope.child(name, say(f"stress.corner_{name}")), outer[np.arange(len(numbers)), numbers]
        z = own.found("corner_z", f"z_{mark}", corner[:, 0], "m", say("section.from_shape"))
        y = own.found("corner_y", f"y_{mark}", corner[:, 1], "m", say("section.from_shape"))
        direct = member.prestress.at_transfer.force / net.area
        formula = direct + bending.by_y * (y - net.centroid) + bending.by_z * (z - lateral.centre)
        stress = own.formula("corner_stress", f"σ_0,{mark}", formula, "N/mm2")
        working.extend([z, y, stress])
        return stress

    varying = outer[..., 0] * bending.by_z.number[:, None] + outer[..., 1] * bending.by_y.number[:, None]
    greatest, least = (
        stress_at("greatest", "1", varying.argmax(axis=1)),
        stress_at("least", "2", varying.argmin(axis=1)),
    )
    added = scope.formula("added_gradient", "Δg_y", bending.by_y - bending.upright / net.inertia, "kN/m3")
    sideways = Sideways(corners=outer, centre=lateral.centre, by_z=bending.by_z, by_y=added)
    return Corners(working=working, greatest=greatest, least=least, sideways=sideways)


def _lateral_position(along: Along, rings: Sequence[Array], layer: Layer) -> Array:
    """Bars, and ducts without a `z`, lie in the middle of the concrete at their level."""
    drawn = layer.data.state.spec.lateral(along.x) if isinstance(layer, TendonLayer) else None
    return middle_at(rings, along.array(layer.level)) if drawn is None else np.asarray(drawn.mean(axis=0))


def _lateral_properties(member: Prestressed, scope: Scope, rings: Sequence[Array]) -> _Lateral:
    """From the integrals over the concrete, less the ducts, and with the bars if they are part of the section."""
    along, sections, how = member.along, member.sections, say("section.from_shape")
    points: list[tuple[Layer, Array]] = [(tendon, -along.array(tendon.duct_area)) for tendon in sections.tendons]
    if member.girder.rebars_in_section:
        modulus = float(sections.net_at_transfer.modulus)
        points += [(bars, (float(bars.modulus) / modulus - 1) * along.array(bars.area)) for bars in sections.rebars]
    integrals, positions = lateral_moments(rings), {}
    for layer, size in points:
        z = positions[layer.key] = _lateral_position(along, rings, layer)
        y = along.array(layer.level)
        integrals += size * np.array([np.ones_like(z), z, z * z, z * y, y])
    area, of_z, of_z_squared, of_z_y, of_y = integrals
    centre = scope.found("lateral_centroid", "z_n", of_z / area, "m", how)
    return _Lateral(
        centre=centre,
        inertia=scope.found("lateral_inertia", "I_z", of_z_squared - of_z * centre.number, "m4", how),
        product=scope.found("product_inertia", "I_yz", of_z_y - of_y * centre.number, "m4", how),
        tendons=[
            scope.child(tendon.key, tendon.label).found("lateral_position", "z_p,i", positions[tendon.key], "m", how)
            for tendon in sections.tendons
        ],
    )


def _biaxial_bending(member: Prestressed, scope: Scope, lateral: _Lateral) -> _Bending:
    """g_y = (M_y I_z − M_z I_yz) / D and g_z = (M_z I − M_y I_yz) / D, with D = I I_z − I_yz²."""
    net, prestress = member.sections.net_at_transfer, member.prestress.at_transfer
    secondary = member.secondary["transfer"].moment if member.secondary else 0
    moment = prestress.moment + secondary + member.forces.moment["self_weight"]
    upright = scope.formula("upright_moment", "M_y", moment, "kN*m")
    couple = total(force * (z - lateral.centre) for force, z in zip(prestress.each, lateral.tendons, strict=True))
    sideways = scope.formula("lateral_moment", "M_z", couple, "kN*m")
    determinant = net.inertia * lateral.inertia - lateral.product**2
    by_y = (upright * lateral.inertia - sideways * lateral.product) / determinant
    by_z = (sideways * net.inertia - upright * lateral.product) / determinant
    return _Bending(
        upright=upright,
        sideways=sideways,
        by_y=scope.formula("upright_gradient", "g_y", by_y, "kN/m3"),
        by_z=scope.formula("lateral_gradient", "g_z", by_z, "kN/m3"),
    )


def corners_after_transfer(
    member: Prestressed, sideways: Sideways, criteria: Sequence[Criterion], origins: Origins
) -> Further:
    """The stress of the sideways bending stays in the girder, undiminished. Later actions bend it about one axis."""
    sections, how, working = member.sections, say("section.from_shape"), [sideways.by_y]
    scope, centroid = member.along.scope("stress").child("corner"), sections.net_at_transfer.centroid
    z, y = sideways.corners[..., 0], sideways.corners[..., 1]
    is_upper = y > sections.depth.number[:, None] / 2

    def amend(stress: Value, origin: Origin, kind: Kind) -> Value | None:
        """The stress at the worst corner of the edge's half of the section. An inner level takes only its z."""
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
        across = own.found("corner_z", "z_c", z[worst], "m", how)
        up = own.found("corner_y", "y_c", levels[worst], "m", how)
        working.extend([across, up])
        at_level = stress + where(up.number == level, 0, gradient * (up - edge.level))
        locked_in = sideways.by_z * (across - sideways.centre) + sideways.by_y * (up - centroid)
        return own.formula(edge.name, f"{stress.symbol},c", at_level + locked_in, "N/mm2", key="corner_stress")

    further = amended(member, "corner", criteria, origins, amend)
    further.working.extend(working)
    return further
