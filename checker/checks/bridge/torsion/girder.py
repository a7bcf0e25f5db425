"""Every criterion of torsion for one girder, at the places of any of its passes."""

from dataclasses import dataclass

import numpy as np

from checker.checks.bridge.distribution import Distribution
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.torsion.compatibility import Released, released
from checker.checks.bridge.torsion.concurrent import Twisting
from checker.checks.bridge.torsion.diagonal import TwistedState, twisted_states
from checker.checks.bridge.torsion.steel import Steel, legs_at, steel_of
from checker.checks.bridge.torsion.torques import Torques, torques_of
from checker.checks.common.criteria import Criterion
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.rules.torsion_modulus import TorsionModulus, parts_of, torsion_modulus
from checker.checks.rules.torsion_strength import Crushing, SteelStrength, crushing, steel_strength
from checker.mechanics.torsion_parts import Parts, parts_at


@dataclass(frozen=True, kw_only=True)
class Twisted:
    """A girder under its torques."""

    twisting: Twisting
    modulus: TorsionModulus
    states: list[TwistedState]
    crushing: Crushing
    strength: SteelStrength | None  # None if no steel is entered

    @property
    def uncracked(self) -> list[Criterion]:
        return [state.tension.criterion for state in self.states]

    @property
    def at_ultimate(self) -> list[Criterion]:
        of_steel = [self.strength.criterion] if self.strength else []
        return [self.crushing.alone, self.crushing.with_shear, *of_steel]


@dataclass(frozen=True, eq=False, kw_only=True)
class TorsionProblem:
    """What all the passes over one girder share."""

    girder: MainGirder
    distribution: Distribution
    without_torsion: Distribution
    torques: Torques | None  # None if this girder has no torsional stiffness
    sections: list[Parts]  # empty if it has none, or if K_t is not to be had
    steel: Steel | None  # likewise

    def twisted(self, analysis: Analysis) -> Twisted | None:
        if not (self.torques and self.steel and isinstance(analysis, PrestressedAnalysis) and analysis.shaped):
            return None
        twisting = Twisting(distribution=self.distribution, torques=self.torques, analysis=analysis)
        scope, edition, shear = twisting.scope, self.girder.run.edition, analysis.shaped.shear
        positions = np.array([section.x or 0.0 for section in self.girder.data.spec.section])
        modulus = torsion_modulus(scope, parts_at(positions, self.sections, analysis.frame.along.x))
        torque, strength = twisting.ultimate, None
        if bars := self.steel.bars:
            hoop, legs = self.steel.hoop, legs_at(scope, self.girder, shear)
            strength = steel_strength(scope, edition, torque=torque, hoop=hoop, bars=bars, legs=legs, shear=shear)
        return Twisted(
            twisting=twisting,
            modulus=modulus,
            states=twisted_states(twisting, analysis.shaped.diagonal, modulus=modulus.value),
            crushing=crushing(scope, edition, torque=torque, modulus=modulus.value, shear=shear),
            strength=strength,
        )

    def released(self, analysis: Analysis) -> Released | None:
        """None for a section that is given only by its properties."""
        if isinstance(analysis, PrestressedAnalysis) and analysis.shaped:
            return released(analysis, analysis.shaped, self.without_torsion)
        return None

    def criteria(self, analysis: Analysis) -> list[Criterion]:
        """All of them, for the search of the places where they govern."""
        twisted, without = self.twisted(analysis), self.released(analysis)
        found = [*twisted.uncracked, *twisted.at_ultimate] if twisted else []
        return [*found, *(without.criteria if without else ())]


def torsion_problem(distribution: Distribution, without_torsion: Distribution) -> TorsionProblem:
    influence = distribution.influence
    girder, twists = influence.model.layout.girders[influence.index], influence.model.girders[influence.index].torsion
    each = [parts_of(section) for section in girder.data.spec.section] if twists else []
    sections = [parts for parts in each if parts] if all(each) else []
    return TorsionProblem(
        girder=girder,
        distribution=distribution,
        without_torsion=without_torsion,
        torques=torques_of(distribution) if twists else None,
        sections=sections,
        steel=steel_of(girder, sections) if sections else None,
    )
