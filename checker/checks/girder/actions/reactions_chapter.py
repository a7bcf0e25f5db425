"""The chapter of reactions."""

import numpy as np

from checker.checks.girder.actions.reactions import beside_supports, reactions_of
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.member.sections import sections_at
from checker.checks.girder.member.stages import loaded
from checker.checks.girder.writer import Writer
from checker.sheet.value import Places
from checker.sheet.verdict import NotChecked
from checker.wording import say

_MOST_COLUMNS = 8


def write(writer: Writer[Analysis]) -> None:
    structure, shown, along = writer.structure, writer.shown, writer.grid.frame.along
    beside = writer.grid.frame.at(Places.of([along.places.named[along.middle]], beside_supports(structure)), middle=0)
    secondary = shown.member.secondary.values() if isinstance(shown, PrestressedAnalysis) else ()
    actions = loaded(beside, sections_at(beside.along))
    found = reactions_of(writer.run, structure, actions, [part.restraint for part in secondary])

    chapter, first = writer.chapter("reaction", say("reaction.method")), say("structure.support_heading")
    sustained = [*found.loads, found.permanent, *[found.secondary] * structure.is_continuous, *found.settlement]
    chapter.table_along(say("reaction.permanent_table"), found.places, sustained, first=first)
    for start in range(0, len(found.working), _MOST_COLUMNS):
        chapter.table_along(
            say("reaction.working_table"), found.places, found.working[start : start + _MOST_COLUMNS], first=first
        )
    heaviest, lightest = int(np.argmax(found.greatest.number)), int(np.argmin(found.least.number))
    chapter.text(say("reaction.worked", support=found.places.named[heaviest].label))
    chapter.work(found.live[0], found.greatest, at=heaviest)
    chapter.table_along(say("reaction.table"), found.places, [*found.live, found.greatest, found.least], first=first)
    least = found.least.at(lightest)
    if not least.known:
        chapter.check(NotChecked("reaction.uplift", say("register.reactions"), least.why_unknown()))
    for index in np.flatnonzero(found.least.number < 0).tolist():
        reason = say("doubt.uplift", support=found.places.named[index].label, reaction=found.least.at(index).quoted())
        writer.sheet.doubt(f"reaction.{index + 1}.uplift", reason)
        chapter.note(reason)
    if least.known and float(least) >= 0:
        chapter.text(say("reaction.no_uplift", reaction=least.quoted()))
    writer.run.reported("reactions")
