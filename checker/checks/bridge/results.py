"""What the checks of a bridge found. Its chapters are written from this."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.bridge.balance import Balance
from checker.checks.bridge.beams.design import BeamDesign
from checker.checks.bridge.cross_beams import CrossBeamForces
from checker.checks.bridge.distribution import Distribution
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.loads import SharedLoad
from checker.checks.bridge.model import GridModel
from checker.checks.bridge.quantities.weight import Quantities
from checker.checks.bridge.slab import SlabResults
from checker.checks.bridge.torsion.verdicts import TorsionResults
from checker.checks.common.members import OtherMember
from checker.checks.results import Results


@dataclass(frozen=True, eq=False)
class BridgeResults:
    """A draft has no forces in its cross beams, and may have the results of only some of its girders."""

    model: GridModel
    loads: Sequence[SharedLoad]
    balance: Balance
    distributions: Sequence[Distribution]
    results: Sequence[Results]  # of each girder
    of_cross_beams: Sequence[CrossBeamForces]
    slab: SlabResults | None
    beams: Sequence[BeamDesign]  # the cross beams whose steel is entered
    members: Sequence[OtherMember]  # those that were checked, beside the girders
    torsion: TorsionResults | None  # None if the grid has no torsional stiffness, or the basis no rule for it
    quantities: Quantities | None  # a draft has none

    @property
    def girders(self) -> list[MainGirder]:
        return self.model.layout.girders
