"""The chapter of the tension steel that the PC class requires."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.pc_class.annex import write_annex
from checker.chapters.pc_class.estimate import estimate_of
from checker.chapters.pc_class.strands import write_strands
from checker.chapters.stress.rulings import Rulings
from checker.checks.common.criteria import Criterion
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.pc_class.areas import Need
from checker.checks.girder.pc_class.needs import Needs
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column, verdict_of
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say


class _Steel(NamedTuple):
    """One kind of steel that the class asks for on one side."""

    name: str  # "rebars" or "tendons"
    need: Need
    criterion: Criterion

    @property
    def columns(self) -> list[Value]:
        return [*self.need.measures, self.need.value, self.need.provided]


def write(writer: Writer[PrestressedAnalysis]) -> None:
    chapter, verdicts = writer.book.chapter("tension_rebars", say("pc_class.title")), writer.results.pc_class
    sides, estimate = writer.shown.pc_class.sides, estimate_of(writer.shown)
    writer.book.cite(say("pc_class.reference"))
    if not (verdicts.areas or verdicts.forces):
        chapter.text(say("pc_class.no_moment"))
        return
    chapter.text(_method(writer))
    for needs in sides:
        steels, suffix = _steels(needs), "_hogging" if needs.side.name == "hogging" else ""
        _work(writer, chapter, steels, suffix)
        _table(writer, chapter, say(f"pc_class.required_table{suffix}"), steels, needs)
    for check in verdicts.areas:  # those on the force of the steel stand with ultimate flexure
        chapter.check(check, tabled=len(sides) > 1)
    write_annex(writer, estimate)


def _method(writer: Writer[PrestressedAnalysis]) -> Words:
    edition, pc_class, sentences = writer.run.edition, writer.girder.pc_class, []
    if pc_class != "I":
        close = edition.entry("rebar_edge_zone").quoted() if edition.has("rebar_edge_zone") else say("pc_class.fifth")
        sentences.append(say(f"pc_class.how_rebar_area_{pc_class}", close=close))
    if pc_class == "II" and edition.borrows_class_ii_rebars:
        sentences.append(say("pc_class.borrowed"))
    return join([*sentences, say("pc_class.how_tendon_area")], SENTENCES)


def _steels(needs: Needs) -> list[_Steel]:
    tendons = _Steel(name="tendons", need=needs.tendons, criterion=needs.tendon_criterion)
    if needs.rebar_criterion is None:
        return [tendons]
    return [_Steel(name="rebars", need=needs.rebars, criterion=needs.rebar_criterion), tendons]


def _work(writer: Writer[PrestressedAnalysis], chapter: Chapter, steels: Sequence[_Steel], suffix: str) -> None:
    """Works each need that has formulas at the place where it governs. One heading serves if that is the same place."""
    places = [writer.study.place_of(steel.criterion) for steel in steels]
    are_apart, last_place = len(set(places)) > 1, None
    for steel, at in zip(steels, places, strict=True):
        need = steel.need
        if at is None or not (need.edge_stress or need.first):
            continue
        if at != last_place:
            restate(writer, chapter)
            title = f"pc_class.required_{steel.name}" if are_apart else "pc_class.required"
            chapter.heading(writer.worked_at(title + suffix, at))
            last_place = at
        chapter.work(need.edge_stress, need.first, at=at)
        if need.value.formula and need.value.number[at] != 0:
            chapter.work(need.value, at=at)
        write_strands(chapter, need.strands, need.provided, at)
    restate(writer, chapter)


def _table(
    writer: Writer[PrestressedAnalysis], chapter: Chapter, caption: Words, steels: Sequence[_Steel], needs: Needs
) -> None:
    criteria = [steel.criterion for steel in steels]
    rulings, columns = Rulings(writer, *criteria), [Column(say("sheet.place"), width=2.6)]
    for steel in steels:
        group = say(f"pc_class.{steel.name}")
        columns += [*(Column(like=value, group=group) for value in steel.columns), verdict_column(group)]

    def verdict(need: Need, index: int) -> Cell:
        """A place that needs no steel passes, though the criterion does not look at it."""
        if need.value.number[index] == 0 and not writer.study.doubt:
            return verdict_of(need.value.at(index), "<=", need.provided.at(index))
        return rulings.or_exempt([need.value], index)

    rows: list[list[Cell]] = []
    for index in writer.rows(*criteria, where=needs.side.applies):
        row: list[Cell] = [writer.label(index)]
        for steel in steels:
            row += [*(value.at(index) for value in steel.columns), verdict(steel.need, index)]
        rows.append(row)
    chapter.table(caption, columns, rows)
