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

    @property
    def holds(self) -> bool:
        return all(each.check.verdict == "ok" for each in self.governing)


def released_beam(design: BeamDesign, without_torsion: GridModel) -> ReleasedBeam:
    strength = strength_on(design, without_torsion, within=WITHIN)
    governing = [each._replace(check=of_torsion(each.check)) for each in at_ultimate(design.shape, strength)]
    return ReleasedBeam(design=design, strength=strength, governing=governing)
