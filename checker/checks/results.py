"""What the checks found in one run: of a project, or of one girder of a bridge."""

from dataclasses import dataclass, field

from checker.checks.anchorage.sleeve import Sleeve
from checker.checks.common.run import Run
from checker.checks.girder.detailing.ducts import Ducts
from checker.checks.girder.results import GirderResults
from checker.checks.p_delta import CableResults
from checker.checks.tendon import Tendons


@dataclass
class Results:
    """A part stays empty if the project has no such thing, or if its check ended in a fault of ours."""

    run: Run
    tendons: Tendons = field(default_factory=Tendons)
    girder: GirderResults | None = None
    ducts: Ducts | None = None  # of tendons that have no girder
    sleeves: list[Sleeve] = field(default_factory=list)
    external_cable: CableResults | None = None
