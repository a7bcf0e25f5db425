"""A cross beam at ultimate on the grid without torsional stiffness."""

from dataclasses import dataclass

from checker.checks.bridge.beams.design import BeamDesign, strength_on
from checker.checks.bridge.beams.strength import BeamStrength
from checker.checks.bridge.beams.verdicts import Governing, at_ultimate
from checker.checks.bridge.model import GridModel
from checker.checks.bridge.torsion.compatibility import WITHIN, of_torsion


@dataclass(frozen=True, kw_only=True)
class ReleasedBeam:
    design: BeamDesign
    strength: BeamStrength
    governing: list[Governing]
    lacks_stirrups: bool  # it needs some and has none entered, so its strength in shear has no verdict

    @property
    def holds(self) -> bool:
        return all(each.check.verdict == "ok" for each in self.governing)


def released_beam(design: BeamDesign, without_torsion: GridModel) -> ReleasedBeam:
    strength = strength_on(design, without_torsion, within=WITHIN)
    found, unaided = at_ultimate(design.shape, strength), None
    if not design.steel.stirrups:
        shear = strength.shear.against_diagonal_failure.id
        unaided = next((each for each in found if each.check.id == shear and each.check.verdict == "ng"), None)
    governing = [each._replace(check=of_torsion(each.check)) for each in found if each is not unaided]
    return ReleasedBeam(design=design, strength=strength, governing=governing, lacks_stirrups=unaided is not None)
