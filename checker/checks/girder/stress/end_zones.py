"""The limit that takes the place of no tension at the ends of a pretensioned girder."""

from collections.abc import Sequence

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.strand_criteria import excused
from checker.checks.girder.stress.limits import basis_tension
from checker.checks.life.states import Member
from checker.sheet.value import Value
from checker.wording import Words, join, say

END_ZONES = "stress.end_zones.tension"


def end_zone_criteria(member: Member, criteria: Sequence[Criterion]) -> list[Criterion]:
    """Wherever one of `criteria` is excused from allowing no tension, the tension of class II is still the most."""
    options = [
        Option(option.demand, _limit(member, criterion), _label(criterion, option), option.applies & places)
        for criterion in (criteria if member.girder.strands else ())
        for option in criterion.options
        if (places := excused(member.along, criterion, option)) is not None
    ]
    return (
        [
            Criterion(
                END_ZONES, say("stress.check_end_zones"), ">=", options, items=("service_stresses",), state="end_zones"
            )
        ]
        if options
        else []
    )


def _label(criterion: Criterion, option: Option) -> Words:
    """The state, unless the option names it already."""
    state = say(f"stress.{criterion.id.split('.')[1]}")
    if option.label and state.plain("en") in option.label.plain("en"):
        return option.label
    return join([state, *filter(None, [option.label])])


def _limit(member: Member, criterion: Criterion) -> Value:
    """A basis that allows no tension in service either leaves its limit at transfer."""
    limit = basis_tension(member, "variable" if criterion.id.startswith("stress.factored_") else "service")
    return limit if float(limit) else basis_tension(member, "transfer")
