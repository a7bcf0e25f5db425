"""A girder's design shears against its strength."""

from typing import Any

import numpy as np

from checker.checks.life.states import Prestressed
from checker.checks.model.along import Along
from checker.checks.rules.effective_depth import EffectiveDepth, Hogging, Precompression, effective_depth
from checker.checks.rules.shear import ShearCase, UltimateShear, ultimate_shear
from checker.checks.rules.stirrups import StirrupZone
from checker.checks.rules.web import Web
from checker.sheet.expr import Expr, maximum, sin, total, where
from checker.sheet.value import Value
from checker.wording import say

_BESIDE = 1e-6  # mm: this far to either side of a place it is seen which zones of stirrups are there


def vertical_prestress(member: Prestressed) -> Value:
    """S_p = Σ A_p σ_pe sin θ, positive where it opposes shear in the direction that is usual at each place."""
    pulls = zip(member.sections.tendons, member.prestress.effective.each, strict=True)
    rising = total(where(tendon.present, tendon.area * stress * sin(tendon.slope), 0) for tendon, stress in pulls)
    along = member.along
    return along.scope("shear").formula("prestress", "S_p", where(along.zones.positive_shear, -rising, rising), "kN")


def stirrup_zones(along: Along) -> list[StirrupZone]:
    left, right = np.clip(along.x - _BESIDE, *along.extent), np.clip(along.x + _BESIDE, *along.extent)
    return [
        StirrupZone(
            area=zone.area,
            spacing=zone.spacing,
            yield_strength=zone.yield_strength,
            on_left=zone.covers(left),
            on_right=zone.covers(right),
        )
        for zone in along.girder.stirrups
    ]


def depth_for_shear(member: Prestressed) -> EffectiveDepth:
    along, forces, prestress = member.along, member.forces, member.prestress
    return effective_depth(
        along,
        member.sections,
        member.run.edition,
        sagging=forces.ultimate_moment,
        hogging=Hogging(moment=forces.hogging_moment, applies=along.zones.two_sided) if member.two_sided else None,
        prestress=Precompression(
            tendons=prestress.group,
            at_soffit=prestress.at_soffit,
            at_top=prestress.at_top,
            acts_on=member.sections.net.part,
        ),
        soffit_compressed=along.zones.stub,
    )


def shear_at_failure(member: Prestressed, *, web: Web, depth: EffectiveDepth, prestress: Value) -> UltimateShear:
    """`prestress` is the vertical component."""
    along, shape, slope = member.along, member.girder.concrete.shape, None
    if shape and np.ptp(shape.outlines.top) > 0:
        how = say("section.from_shape")
        slope = along.scope("shear").found("depth_slope", "tanβ", shape.top_slope(along.x), "", how)
    return ultimate_shear(
        along,
        member.sections,
        member.run.edition,
        web=web,
        depth=depth,
        cases=_cases(member, prestress=prestress, depth=depth.depth, slope=slope),
        stirrups=stirrup_zones(along),
        slope=slope,
        applies=along.zones.sheared,
    )


def _cases(member: Prestressed, *, prestress: Value, depth: Value, slope: Value | None) -> list[ShearCase]:
    """Each combination in the usual direction and in the reverse. The prestress helps in only one of the two."""
    forces, cases = member.forces, []
    if not forces.combinations:  # the design shear is then missing, and says why
        return [ShearCase(load=forces.ultimate_shear, helping=prestress)]
    for index, factors in enumerate(forces.combinations):
        for is_usual in (True, False):
            positive = member.along.zones.positive_shear == is_usual
            shear, helping = forces.design_shear(member.run, index, usual=is_usual), factors.prestress * prestress
            case = ShearCase(
                load=where(positive, shear, -shear),
                by_slope=_by_slope(member, index, positive=positive, depth=depth, slope=slope) if slope else 0,
                helping=helping if is_usual else -helping,
                is_reversed=not is_usual,
            )
            cases.append(case)
    return cases


def _by_slope(member: Prestressed, combination: int, *, positive: Any, depth: Value, slope: Value) -> Expr:
    """ΔS = ∓ (M / d) tan β where that adds to the shear, with the greatest or the least moment, whichever adds more."""
    forces, falls = member.forces, (slope.number < 0) == positive
    chord = where(falls, forces.ultimate_moments[combination], forces.hogging_moments[combination]) / depth * slope
    return maximum(where(positive, -chord, chord), 0)
