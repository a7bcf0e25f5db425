"""The loads, as actions of a stage."""

from dataclasses import dataclass

from checker.checks.life.increments import elastic
from checker.checks.life.timeline import Life, Stage
from checker.checks.section.parts import Section
from checker.checks.section.stresses import Increment


@dataclass(frozen=True)
class Loads:
    """All the loads of one category. The live ones are placed to sag the girder most."""

    name: str  # the category
    section: Section | None = None

    def carried_by(self, stage: Stage) -> Section:
        return self.section or stage.section

    def increment(self, life: Life, stage: Stage) -> Increment:
        moment = life.loads.by_category[self.name]
        return elastic(stage.structure.along, life.sections, self.name, self.carried_by(stage), None, moment)


@dataclass(frozen=True)
class HoggingLiveLoads:
    name: str = "live_min"

    def increment(self, life: Life, stage: Stage) -> Increment:
        assert life.loads.live_min
        return elastic(stage.structure.along, life.sections, self.name, stage.section, None, life.loads.live_min)


@dataclass(frozen=True)
class Settling:
    """Those supports settle that add most to the sagging, or to the hogging."""

    hogging: bool

    @property
    def name(self) -> str:
        return "settlement_min" if self.hogging else "settlement"

    def increment(self, life: Life, stage: Stage) -> Increment:
        settlement = life.loads.settlement
        assert settlement
        moment = settlement.moment_min if self.hogging else settlement.moment
        return elastic(stage.structure.along, life.sections, self.name, life.sections.final, None, moment)
