"""The longitudinal steel for shear, in the chapter of shear."""

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.shear.places import heading_at, side_label
from checker.chapters.stress.rulings import Rulings
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.rules.longitudinal_steel import LongitudinalSteel
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column
from checker.wording import say


def write_longitudinal(writer: Writer[PrestressedAnalysis], chapter: Chapter, steel: LongitudinalSteel) -> None:
    if writer.study.place_of(steel.criterion) is None:
        chapter.heading(say("longitudinal.check"))
        chapter.text(say("longitudinal.none_needed"))
        return
    option, at = writer.governed(steel.criterion)
    side = next(side for side in steel.sides if side.option.limit is option.limit)
    chapter.heading(heading_at(writer, "longitudinal.check", at))
    chapter.text(say("longitudinal.method"))
    chapter.work(steel.stirrups_shear, steel.required, steel.lever, side.moment, option.limit, at=at)
    restate(writer, chapter)
    _table(writer, chapter, steel)
    writer.verdicts(chapter, steel.criterion)


def _table(writer: Writer[PrestressedAnalysis], chapter: Chapter, steel: LongitudinalSteel) -> None:
    """A row for each side that is in tension, at each place where the stirrups carry shear."""
    rulings, rows = Rulings(writer, steel.criterion), list[list[Cell]]()
    for index in writer.rows(steel.criterion):
        for side in (side for side in steel.sides if side.option.applies[index]):
            values = steel.stirrups_shear, side.moment, side.strength, steel.lever, steel.required, side.option.limit
            verdict = rulings.of_option(steel.criterion, side.option, index)
            rows.append([side_label(writer, index), side.option.label, *(v.at(index) for v in values), verdict])
    lower = steel.sides[0]
    likes = steel.stirrups_shear, lower.moment, lower.strength, steel.lever, steel.required, lower.option.limit
    columns = [Column(say("sheet.place"), width=2.6), Column(say("longitudinal.side"))]
    columns += [*(Column(like=value) for value in likes), verdict_column()]
    chapter.table(say("longitudinal.table"), columns, rows)
