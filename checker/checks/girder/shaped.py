"""The checks of a girder that need the shape of its section, and not only its area and second moment."""

from dataclasses import dataclass

from checker.checks.girder.flexure.criteria import Flexure, flexure_of
from checker.checks.girder.shear.diagonal import Diagonal, diagonal_of
from checker.checks.girder.shear.ultimate import depth_for_shear, shear_at_failure
from checker.checks.girder.stress.criteria import PrestressedChecks
from checker.checks.life.states import Prestressed
from checker.checks.rules.effective_depth import EffectiveDepth
from checker.checks.rules.longitudinal_steel import ENTRY, LongitudinalSteel, longitudinal_steel
from checker.checks.rules.shear import UltimateShear
from checker.checks.rules.web import Web, web_of
from checker.sheet.value import Value


@dataclass(frozen=True, kw_only=True)
class Shaped:
    flexure: Flexure
    web: Web
    diagonal: Diagonal
    depth: EffectiveDepth
    shear: UltimateShear
    longitudinal: LongitudinalSteel | None  # None if the basis has no such rule


def shaped_checks(member: Prestressed, stresses: PrestressedChecks, *, vertical_prestress: Value) -> Shaped | None:
    """None for a section that is given only by its properties."""
    if member.sections.concrete.outline is None:
        return None
    flexure = flexure_of(member, stresses.effective)
    web = web_of(member.along, member.sections)
    diagonal = diagonal_of(member, web=web, prestress=vertical_prestress, factored=stresses.factored)
    depth = depth_for_shear(member)
    shear = shear_at_failure(member, web=web, depth=depth, prestress=vertical_prestress)
    longitudinal = longitudinal_of(member, flexure=flexure, depth=depth, shear=shear)
    return Shaped(flexure=flexure, web=web, diagonal=diagonal, depth=depth, shear=shear, longitudinal=longitudinal)


def longitudinal_of(
    member: Prestressed, *, flexure: Flexure, depth: EffectiveDepth, shear: UltimateShear
) -> LongitudinalSteel | None:
    """The longitudinal steel for shear. None if the basis has no such rule."""
    along, edition = member.along, member.run.edition
    if not edition.has(ENTRY):
        return None
    return longitudinal_steel(along, member.sections, edition, shear=shear, depth=depth, bendings=flexure.bendings)
