"""The chapter of reactions."""

import numpy as np

from checker.checks.girder.actions.reactions import Reactions, beside_supports, reactions_of
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.member.sections import sections_at
from checker.checks.girder.member.stages import loaded
from checker.checks.girder.writer import Writer
from checker.sheet.chapter import Chapter
from checker.sheet.value import Places
from checker.sheet.verdict import NotChecked
from checker.wording import Symbol, Text, join, say

_MOST_COLUMNS = 8


def write(writer: Writer[Analysis]) -> None:
    structure, shown, along = writer.structure, writer.shown, writer.grid.frame.along
    beside = writer.grid.frame.at(Places.of([along.places.named[along.middle]], beside_supports(structure)), middle=0)
    secondary = shown.member.secondary if isinstance(shown, PrestressedAnalysis) else {}
    actions = loaded(beside, sections_at(beside.along))
    found = reactions_of(writer.run, structure, actions, {cause: part.restraint for cause, part in secondary.items()})

    chapter, first = writer.chapter("reaction", say("reaction.method")), say("structure.support_heading")
    if not structure.is_plain and any(load.forces and load.category == "live" for load in writer.run.spec.loads):
        chapter.text(say("reaction.from_envelope"))
    sustained = [*found.loads, found.permanent, *[found.secondary] * structure.is_continuous, *found.settlement]
    chapter.table_along(say("reaction.permanent_table"), found.places, sustained, first=first)
    for start in range(0, len(found.working), _MOST_COLUMNS):
        chapter.table_along(
            say("reaction.working_table"), found.places, found.working[start : start + _MOST_COLUMNS], first=first
        )
    heaviest = int(np.argmax(found.greatest.number))
    chapter.text(say("reaction.worked", support=found.places.named[heaviest].label))
    chapter.work(found.live[0], found.greatest, at=heaviest)
    chapter.table_along(say("reaction.table"), found.places, [*found.live, found.greatest, found.least], first=first)
    _uplift(writer, chapter, found)
    writer.run.reported("reactions")


def _uplift(writer: Writer[Analysis], chapter: Chapter, found: Reactions) -> None:
    stages = [*found.earlier, found.least]
    numbers = np.array([stage.number for stage in stages])
    lowest = [stages[stage].at(index) for index, stage in enumerate(numbers.argmin(axis=0))]
    lightest = int(np.argmin(numbers.min(axis=0)))
    chapter.heading(say("reaction.uplift_heading", support=found.places.named[lightest].label))
    chapter.work(*found.earlier, found.live[1], found.least, at=lightest)
    first = say("structure.support_heading")
    chapter.table_along(say("reaction.stage_table"), found.places, [*found.early_secondary, *stages], first=first)
    least = lowest[lightest]
    if not least.known:
        chapter.check(NotChecked("reaction.uplift", say("register.reactions"), least.why_unknown()))
    elif float(least) >= 0:
        chapter.text(say("reaction.no_uplift", reaction=least.quoted()))
    for number, (place, value) in enumerate(zip(found.places.named, lowest, strict=True), start=1):
        if float(value) < 0:
            reason = say(
                "doubt.uplift",
                support=place.label,
                reaction=join([Symbol(value.symbol), value.quoted()], Text(" = ", " = ")),
            )
            writer.sheet.doubt(f"reaction.{number}.uplift", reason)
            chapter.note(reason)
