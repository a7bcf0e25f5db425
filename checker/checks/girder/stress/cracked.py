"""The cracked section of a girder of class III, under the moment in service."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.common.criteria import Criterion
from checker.checks.girder.stress.limits import increase_limit
from checker.checks.life.states import Prestressed, Side, SteelStresses
from checker.checks.rules.cracked import CrackedStresses, Loading, cracked_stresses
from checker.checks.section.stresses import State
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class Cracked(CrackedStresses):
    side: Side
    base: str  # the state that the live load is added to
    steel: SteelStresses  # in that state

    @property
    def state(self) -> State:
        """The same loads on the uncracked section."""
        return self.loading.uncracked


def cracked_states(member: Prestressed, side: Side, *, keep: bool) -> list[Cracked]:
    """One for each state that the side's live load is added to. The section must have a shape."""
    return [_cracked(member, side, base, keep=keep) for base in side.states]


def _cracked(member: Prestressed, side: Side, base: str, *, keep: bool) -> Cracked:
    steel, is_sagging = member.steel_in(base), side.name == "sagging"
    loading = Loading(
        moment=side.moments[base],
        is_sagging=is_sagging,
        uncracked=side.states[base],
        unloaded=steel.unloaded,
        sustained=member.states[base],
        applies=is_sagging or side.applies,
    )
    scope = member.along.scope("cracked")
    if not is_sagging:
        scope = scope.child("hogging", say("ultimate.hogging"))
    if base == "loaded":
        scope = scope.child("early", loading.uncracked.label)
    if not keep:
        scope = scope.scratch()
    displace = member.girder.rebars_in_section
    stresses = cracked_stresses(member.along, scope, member.sections, loading, rebars_displace=displace)
    return Cracked(**vars(stresses), side=side, base=base, steel=steel)


def increase_criteria(member: Prestressed, cracked: Sequence[Cracked]) -> list[Criterion]:
    """The limit on the increase of steel stress, for each side that `cracked` has."""
    criteria = []
    for side in member.sides:
        if not (own := [each for each in cracked if each.side is side]):
            continue
        limit, is_sagging = increase_limit(member), side.name == "sagging"
        criteria.append(
            Criterion(
                id="cracked.steel_increase" if is_sagging else "cracked.hogging.steel_increase",
                name=say("cracked.check" if is_sagging else "cracked.check_hogging"),
                relation="<=",
                options=[each.increase_option(limit, each.state.label if len(own) > 1 else None) for each in own],
                state="service",
                kind="steel_increase",
            )
        )
    return criteria
