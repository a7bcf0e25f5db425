"""The limit that takes the place of no tension at the ends of a pretensioned girder."""

from collections.abc import Sequence

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.strand_criteria import excused
from checker.checks.girder.stress.factored import FACTORED_CASES
from checker.checks.girder.stress.limits import basis_tension
from checker.checks.life.states import Member
from checker.sheet.value import Value
from checker.wording import Words, join, say


def end_zone_criteria(member: Member, criteria: Sequence[Criterion]) -> list[Criterion]:
    """Wherever one of `criteria` is excused from allowing no tension, the tension of class II is still the most."""
    if not member.girder.strands:
        return []
    options = [
        Option(
            option.demand,
            _limit(member, criterion),
            _label(criterion, option),
            applies=option.applies & places,
            edge=option.edge,
        )
        for criterion in criteria
        for option in criterion.options
        if (places := excused(member.along, criterion, option)) is not None
    ]
    if not options:
        return []
    name = say("stress.check_end_zones")
    return [Criterion("stress.end_zones.tension", name, ">=", options, state="end_zones", kind="end_zone_tension")]


def _label(criterion: Criterion, option: Option) -> Words:
    """The option's label, after the name of the criterion's state unless it has that already."""
    state = say(f"stress.{criterion.state}")
    if option.label is None:
        return state
    return option.label if state.plain("en") in option.label.plain("en") else join([state, option.label])


def _limit(member: Member, criterion: Criterion) -> Value:
    """The limit with live load. A basis that allows no tension then either leaves its limit at transfer."""
    limit = basis_tension(member, "variable" if criterion.state in FACTORED_CASES.values() else "service")
    return limit if float(limit) else basis_tension(member, "transfer")
