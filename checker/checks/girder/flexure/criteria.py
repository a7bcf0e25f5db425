"""A girder's design moments against its bending strength."""

from dataclasses import dataclass, replace
from functools import partial

import numpy as np

from checker.checks.actions.forces import Forces
from checker.checks.common.criteria import Criterion, Option
from checker.checks.life.states import Prestressed
from checker.checks.model.effective import EffectiveSection
from checker.checks.rules.bending_strength import steel_of
from checker.checks.rules.flexure import Bending, DesignMoment, bending
from checker.sheet.value import Value
from checker.wording import say

_NOISE = 1e-9  # of the greatest service moment: less hogging than this is rounding, as at a simple support


@dataclass(frozen=True, kw_only=True)
class Flexure:
    sagging: Bending
    hogging: Bending | None  # None if the girder cannot hog

    @property
    def bendings(self) -> list[Bending]:
        return [self.sagging, self.hogging] if self.hogging else [self.sagging]

    @property
    def criteria(self) -> list[Criterion]:
        return [each.criterion for each in self.bendings]


def flexure_of(member: Prestressed, effective: EffectiveSection | None) -> Flexure:
    """For a girder that has a shape. The stress block keeps within the effective section."""
    along, sections, edition = member.along, member.sections, member.run.edition
    unloaded = member.steel.unloaded[: len(sections.tendons)]
    steel = steel_of(sections, edition, unloaded=unloaded, caps=member.stress_caps)
    check = partial(bending, along, sections, edition, steel=steel, outlines=effective.outlines if effective else None)

    sagging, moments = check(moments=_sagging_moments(member.forces)), _hogging_moments(member.forces)
    hogged = np.any([moment.applies for moment in moments], axis=0)
    if not (hogged.any() or member.two_sided):
        return Flexure(sagging=sagging, hogging=None)
    return Flexure(sagging=sagging, hogging=check(moments=moments, hogging=True, wanted=hogged | along.zones.two_sided))


def flexure_again(known: Flexure, member: Prestressed, effective: EffectiveSection | None) -> Flexure:
    """The `known` strengths against a member's other forces. They are solved again only if it hogs in new places."""
    moments = _hogging_moments(member.forces)
    is_solved = np.isfinite(known.hogging.design.number) if known.hogging else np.False_
    if any(np.any(moment.applies & ~is_solved) for moment in moments):
        return flexure_of(member, effective)

    def against(bent: Bending, moments: list[DesignMoment]) -> Bending:
        options = [Option(moment.size, bent.design, moment.label, moment.applies) for moment in moments]
        return replace(bent, criterion=replace(bent.criterion, options=options))

    hogging = against(known.hogging, moments) if known.hogging else None
    return Flexure(sagging=against(known.sagging, _sagging_moments(member.forces)), hogging=hogging)


def _sagging_moments(forces: Forces) -> list[DesignMoment]:
    return _design_moments(forces.ultimate_moment, forces.early.ultimate if forces.early else None, above=0)


def _hogging_moments(forces: Forces) -> list[DesignMoment]:
    noise = _NOISE * np.fmax.reduce(abs(forces.service.number))
    return _design_moments(forces.hogging_moment, forces.early.hogging if forces.early else None, above=noise)


def _design_moments(in_the_end: Value, when_new: Value | None, *, above: float) -> list[DesignMoment]:
    """Each applies where it is `above` that size, or unknown. Only on several spans has a new bridge its own."""
    moments = [DesignMoment(size=in_the_end, applies=~(in_the_end.number <= above))]
    if when_new:
        moments.append(DesignMoment(size=when_new, applies=~(when_new.number <= above), label=say("ultimate.when_new")))
    return moments
