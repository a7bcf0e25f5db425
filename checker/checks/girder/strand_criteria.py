"""What is required of pretensioned strands, and the rules that their end zones are excused from."""

from dataclasses import replace
from typing import Any

import numpy as np

from checker.checks.common.criteria import Criterion, Option
from checker.checks.life.prestress import Prestress
from checker.checks.life.pretension import end_zones, fading
from checker.checks.model.along import Along
from checker.checks.tendon.limits import stress_limit
from checker.wording import say


def strand_criteria(prestress: Prestress, along: Along) -> list[Criterion]:
    """No row may be stressed beyond its limit just after release. Empty for a girder without strands."""
    options = [
        Option(stress, stress_limit(along.run, row, "transfer"), row.label, tendon.present)
        for row, tendon, stress in zip(along.girder.strands, prestress.tendons, prestress.initial.each, strict=False)
    ]
    if not options:
        return []
    name = say("strand.check_transfer")
    return [Criterion("prestress.transfer.tendon", name, "<=", options, after_transfer=False, items=("stressing",))]


def excused(along: Along, criterion: Criterion, option: Option) -> Any | None:
    """The places where a limit of no tension at an edge is not applied. None for any other limit."""
    if criterion.kind == "tension" and option.edge and np.all(option.limit.number == 0):
        return fading(along, option.edge)
    return None


def beyond_end_zones(along: Along, criterion: Criterion) -> Criterion:
    """The criterion less the places where it could never be met, because any tension at all brings it in."""
    if not along.girder.strands:
        return criterion
    options = []
    for option in criterion.options:
        if criterion.excused_in == "transfer_length":
            places = end_zones(along, share=1)
        elif criterion.excused_in == "tip":
            places = end_zones(along)
        else:
            places = excused(along, criterion, option)
        options.append(option if places is None else replace(option, applies=option.applies & ~places))
    return replace(criterion, options=options)
