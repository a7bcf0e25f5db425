"""The checks of a girder that need the shape of its section, and not only its area and second moment."""

from dataclasses import dataclass

from checker.checks.girder.flexure.criteria import Flexure
from checker.checks.girder.shear.diagonal import Diagonal
from checker.checks.girder.shear.ultimate import UltimateShear
from checker.checks.girder.shear.web import Web


@dataclass(frozen=True, kw_only=True)
class Shaped:
    flexure: Flexure
    web: Web
    diagonal: Diagonal
    shear: UltimateShear
