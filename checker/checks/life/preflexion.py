"""What a preflex beam undergoes, as actions of a stage."""

from dataclasses import dataclass

import numpy as np

from checker.checks.life.increments import MARKS, elastic, increment_scope
from checker.checks.life.states import Handed
from checker.checks.life.timeline import Life, Stage
from checker.checks.model.data import BeamData
from checker.checks.section.stresses import Increment
from checker.sheet.expr import pick, where


@dataclass(frozen=True)
class Preflexion:
    """Two loads bend the steel beam: M_f = P_f min(a, b, a_f)."""

    beam: BeamData
    name: str = "preflexion"

    def increment(self, life: Life, stage: Stage) -> Increment:
        frame, along = stage.structure, stage.structure.along
        levers = frame.a, frame.b, self.beam.distance
        shortest = np.argmin([along.array(lever) for lever in levers], axis=0)
        lever = where(frame.in_span, pick(shortest, levers), 0)
        moment = along.scope("moment", "load").formula("preflexion", "M_f", self.beam.force * lever, "kN*m")
        life.preflexion.append(moment)
        return elastic(along, life.sections, self.name, stage.section, None, moment)


@dataclass(frozen=True)
class PreflexionReleased:
    """The loads are taken off once the casing has set: M_R = −M_f."""

    name: str = "release"

    def increment(self, life: Life, stage: Stage) -> Increment:
        along, (bending,) = stage.structure.along, life.preflexion
        moment = along.scope("moment", "load").formula("release", "M_R", -bending, "kN*m")
        life.preflexion.append(moment)
        return elastic(along, life.sections, self.name, stage.section, None, moment)


@dataclass(frozen=True)
class CasingCracks:
    """Cracking under live load, the casing hands the tension that it had in the state `base` to steel and deck."""

    base: str

    @property
    def name(self) -> str:
        return f"cracking_{self.base}"

    def increment(self, life: Life, stage: Stage) -> Increment:
        along, casing, before = stage.structure.along, life.sections.concrete, life.states[self.base]
        scope, mark = increment_scope(along, self.name), MARKS[self.name]
        area, centroid, inertia = casing.part.values
        carried = area * before.at_level(casing, centroid)
        cracks = (carried.number < 0) & (life.loads.by_category["live"].number > 0)
        force = scope.formula("handed_force", f"N_{mark}", where(cracks, carried, 0), "kN")
        own_moment = inertia * (before.stresses["top"] - before.stresses["bottom"]) / casing.top.level
        about_section = force * (centroid - stage.section.centroid) + own_moment
        moment = scope.formula("handed_moment", f"M_{mark}", where(cracks, about_section, 0), "kN*m")
        life.handed[self.base] = Handed(force, moment)
        return elastic(along, life.sections, self.name, stage.section, force, moment)
