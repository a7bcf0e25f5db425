"""The reactions of a girder, and whether it lifts off a bearing."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.checks.actions.reactions import Reactions, beside_supports, reactions_of
from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.search import Study
from checker.checks.life.member import loaded
from checker.checks.model.sections import sections_at
from checker.checks.structure.layout import Structure
from checker.sheet.value import Places, Value
from checker.sheet.verdict import NotChecked
from checker.wording import SENTENCES, Symbol, Text, Words, join, say


@dataclass(frozen=True)
class Uplift:
    """The least reactions over the girder's life."""

    factored: list[Value]  # with the live reaction factored; empty where that would only repeat the others
    stages: list[Value]  # the least reaction of each stage, the factored ones last
    least: Value  # of all stages and supports
    unchecked: NotChecked | None  # if that is not a number
    lifted: list[Words]  # the doubt or warning about each support that lifts


def reactions_on(study: Study[Analysis]) -> Reactions:
    """The reactions, from one more pass of the loads over the places just beside the supports."""
    shown, along = study.shown, study.grid.frame.along
    places = Places.of([along.places.named[along.middle]], beside_supports(study.structure))
    beside = study.grid.frame.at(places, middle=0)
    secondary = shown.member.secondary if isinstance(shown, PrestressedAnalysis) else {}
    restraints = {cause: part.restraint for cause, part in secondary.items()}
    return reactions_of(along.run, study.structure, loaded(beside, sections_at(beside.along)), restraints)


def check_uplift(run: Run, structure: Structure, reactions: Reactions) -> Uplift:
    """Raises a doubt for each support whose reaction is downward at some stage."""
    factored = reactions.against_uplift if reactions.live_lifts else []
    unfactored = [*reactions.earlier, reactions.least]
    stages = [*unfactored, *factored]
    lowest = lowest_of(stages)
    least = lowest[lightest(lowest)]
    if not reactions.against_uplift:
        run.not_covered("reactions", say("reaction.no_uplift_factor"))
    unchecked = None
    if not least.known:
        unchecked = NotChecked("reaction.uplift", say("register.reactions"), least.why_unknown(), items=("reactions",))
        run.sheet.record(unchecked)
    lifted = [
        _report_uplift(run, structure, reactions.places, support, lowest=reaction, unfactored=plain)
        for support, (reaction, plain) in enumerate(zip(lowest, lowest_of(unfactored), strict=True))
        if float(reaction) < 0
    ]
    run.reported("reactions")
    return Uplift(factored=factored, stages=stages, least=least, unchecked=unchecked, lifted=lifted)


def lowest_of(stages: Sequence[Value]) -> list[Value]:
    """At each support, the lowest reaction of the stages. One that is unknown counts as the lowest."""
    numbers = np.array([stage.number for stage in stages])
    return [stages[stage].at(support) for support, stage in enumerate(numbers.argmin(axis=0))]


def lightest(reactions: Sequence[Value]) -> int:
    """The index of the support with the least reaction."""
    return int(np.argmin([float(reaction) for reaction in reactions]))


def _report_uplift(
    run: Run, structure: Structure, places: Places, support: int, *, lowest: Value, unfactored: Value
) -> Words:
    """Puts the doubt or the warning about one support on the sheet, and returns its words."""
    label, only_when_factored = places.named[support].label, float(unfactored) >= 0
    if only_when_factored and _is_simply_supported_grid(run, structure):
        warning = say("reaction.needs_pads", support=label, reaction=_stated(lowest), plain=_stated(unfactored))
        run.sheet.warnings.append(warning)
        return warning
    reason: Words = say("doubt.uplift", support=label, reaction=_stated(lowest))
    if only_when_factored:
        reason = join([reason, say("reaction.only_factored", plain=_stated(unfactored))], SENTENCES)
    run.sheet.doubt(f"reaction.{support + 1}.uplift", reason)
    return reason


def _is_simply_supported_grid(run: Run, structure: Structure) -> bool:
    """On such a bridge only the grid lifts a bearing, and it overstates that, because its bearings are rigid."""
    return bool(run.spec.bridge) and not (structure.is_continuous or any(structure.long_overhangs))


def _stated(reaction: Value) -> Words:
    return join([Symbol(reaction.symbol), reaction.quoted()], Text(" = ", " = "))
