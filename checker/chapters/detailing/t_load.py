"""The section of the chapter of loads that says whether the T load has been allowed for."""

from checker.checks.girder.detailing.t_load import LEAST_SHARE, Compared, LeftToEngineer
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter
from checker.wording import SENTENCES, Words, join, say


def write(book: Book, t_load: Compared | LeftToEngineer) -> None:
    chapter = book.chapter("load", say("load.title"))
    chapter.heading(say("t_load.t_load_heading"))
    if isinstance(t_load, LeftToEngineer):
        chapter.text(t_load.reason)
    else:
        _write_comparison(chapter, t_load)


def _write_comparison(chapter: Chapter, compared: Compared) -> None:
    need, stretch = compared.need, compared.need.stretch
    method: list[Words] = [stretch.why, say("t_load.method")]
    if stretch.has_lane:
        method.append(say("t_load.lane_credit", share=f"{LEAST_SHARE:g}"))
    else:
        method.append(say("t_load.no_lane_credit"))
    if stretch.tip is not None:
        method.append(say("t_load.by_lever"))
    chapter.text(join(method, SENTENCES))
    chapter.work(*need.working)
    if compared.shortfall:
        chapter.note(compared.shortfall)
    else:
        chapter.text(say("t_load.with_axle", entered=compared.entered.quoted(), required=need.force.quoted()))
