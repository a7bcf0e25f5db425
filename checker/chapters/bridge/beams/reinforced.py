"""The stresses in a cross beam that has bars and no prestress."""

from checker.chapters.bridge.beams.view import BeamView, Entry, judged
from checker.checks.bridge.beams.reinforced import Reinforced
from checker.sheet.chapter import Chapter
from checker.wording import say


def write(chapter: Chapter, view: BeamView, reinforced: Reinforced) -> None:
    chapter.heading(say("cross_beam.stress_heading"), 3)
    chapter.text(say("cross_beam.method_cracked"))
    for section in reinforced.sections:
        chapter.work(*section.working)
    (at, sign), service = view.leading, reinforced.in_service
    bent = service.bent[0 if sign > 0 else 1]
    chapter.text(say("stress.worked_at", place=view.label(at)))
    chapter.work(bent.moment, bent.concrete, bent.bars, at=at)
    limits = (criterion.options[0].limit for criterion in reinforced.criteria)
    chapter.work(*(limit for limit in limits if limit.formula))
    tabulate(chapter, view, reinforced)
    view.verdicts(chapter, reinforced.criteria)


def tabulate(chapter: Chapter, view: BeamView, reinforced: Reinforced) -> None:
    """A table for each state that has any moment."""
    for case in (case for case in reinforced.cases if any(each.moment.number.any() for each in case.bent)):
        entries: list[Entry] = [
            (each.section.label, say(f"cross_beam.head_{head}"), value)
            for each in case.bent
            for head, value in (("moment", each.moment), ("concrete", each.concrete), ("bars", each.bars))
        ]
        entries.append((None, None, judged(*case.criteria)))
        view.table(chapter, say("cross_beam.cracked_table", state=case.label), entries, of_moments=True)
