"""Lifting, hauling and storage as stages: each is the girder just after transfer, on other supports."""

from dataclasses import dataclass

from checker.checks.life.increments import elastic
from checker.checks.life.timeline import Life, Stage
from checker.checks.model.sections import Sections
from checker.checks.section.stresses import Increment
from checker.checks.structure.frame import Frame
from checker.sheet.value import Value


@dataclass(frozen=True)
class OtherSupports:
    """The moment of the girder's own weight changes, from that on its bearings to `moment`."""

    name: str
    moment: Value

    def increment(self, life: Life, stage: Stage) -> Increment:
        change = self.moment - life.loads.by_category["self_weight"]
        return elastic(stage.structure.along, life.sections, self.name, stage.section, None, change)


def moved(name: str, frame: Frame, sections: Sections, moment: Value) -> Stage:
    """Strands are bonded by then, and take part. Cables are taken as not yet grouted."""
    action = OtherSupports(f"to_{name}", moment)
    return Stage(name=name, after="transfer", structure=frame, section=sections.at_release, actions=[action])
