"""The stresses of the tendons after transfer, in the book."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.stress.rulings import Rulings
from checker.checks.common.criteria import Option
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.stress.tendons import tendon_options
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column
from checker.sheet.value import Value, distinct
from checker.wording import Words, say


class _Governing(NamedTuple):
    options: Sequence[Option]  # of each tendon
    number: int  # of the tendon that governs
    at: int  # where it does

    @property
    def worst(self) -> Option:
        return self.options[self.number]

    @property
    def worked_limits(self) -> list[Value]:
        """Those that have a formula, the governing tendon's first."""
        return distinct(option.limit for option in (self.worst, *self.options) if option.limit.formula)

    def verdicts(self, rulings: Rulings) -> list[Cell]:
        return [rulings.verdict([option.demand], self.at) for option in self.options]


def _governing(writer: Writer[PrestressedAnalysis], state: str) -> _Governing:
    (criterion,) = writer.study.applied(writer.shown.stress.criterion(state, "tendon"))
    worst, at = writer.governed(criterion)
    number = next(number for number, option in enumerate(criterion.options) if option is worst)
    return _Governing(criterion.options, number, at)


def write_in_service(writer: Writer[PrestressedAnalysis], chapter: Chapter, rulings: Rulings) -> None:
    member, governing = writer.shown.member, _governing(writer, "service")
    options, number, at = governing
    chapter.heading(writer.worked_at("stress.tendon_heading", at))
    if len(options) > 1 and any(state.cracks[at] for state in writer.shown.stress.cracked):
        chapter.text(say("stress.tendon_cracked", id=governing.worst.label))
    chapter.work(member.steel.present[number], *_unworked(writer, chapter, governing), governing.worst.demand, at=at)
    chapter.work(*governing.worked_limits)
    restate(writer, chapter)
    each = zip(member.sections.tendons, member.prestress.effective.each, member.steel.present, options, strict=False)
    rows = [
        [tendon.level, effective, present, option.demand, option.limit] for tendon, effective, present, option in each
    ]
    _table(writer, chapter, say("stress.tendon_heading"), at, rows, governing.verdicts(rulings))
    if writer.girder.deck:
        _when_new(writer, chapter, at)


def _unworked(writer: Writer[PrestressedAnalysis], chapter: Chapter, governing: _Governing) -> list[Value]:
    """What the governing stress is computed from and has no line yet: a live load's curvature, or a cracked stress."""
    at = governing.at
    curvatures = [side.live.curvature for side in writer.shown.member.class_sides]
    cracked = [each.layers[governing.number].stress for each in writer.shown.stress.cracked if each.cracks[at]]
    cracked = [stress for stress in cracked if stress.at(at) not in chapter.worked()]
    used = governing.worst.demand.at(at).inputs
    return [value for value in (*curvatures, *cracked) if value.at(at) in used]


def write_factored(writer: Writer[PrestressedAnalysis], chapter: Chapter, rulings: Rulings) -> None:
    steel, tendons = writer.shown.member.steel, writer.shown.stress.factored_tendons
    governing = _governing(writer, "factored_permanent")
    chapter.heading(writer.worked_at("edition.stress", governing.at))
    chapter.text(say("edition.method_tendon", id=governing.worst.label))
    chapter.work(tendons[governing.number].beside, governing.worst.demand, at=governing.at)
    chapter.work(*governing.worked_limits)
    restate(writer, chapter)
    rows = [
        [present, concrete, tendon.beside, tendon.option.demand, tendon.option.limit]
        for present, concrete, tendon in zip(steel.present, steel.concrete, tendons, strict=False)
    ]
    _table(writer, chapter, say("edition.stress"), governing.at, rows, governing.verdicts(rulings))


def _when_new(writer: Writer[PrestressedAnalysis], chapter: Chapter, at: int) -> None:
    """The limit in service is for the stress after all losses. The higher stress before them is only shown."""
    member = writer.shown.member
    chapter.text(say("stress.tendon_early"))
    options = tendon_options(member, writer.shown.stress.cracked, "loaded")
    each = zip(member.steel_when_new.present, options, strict=False)
    rows = [[present, option.demand, option.limit] for present, option in each]
    are_above = (option.demand.number[at] > option.limit.number for option in options)
    words = [say("stress.above" if is_above else "stress.information") for is_above in are_above]
    _table(writer, chapter, writer.worked_at("stress.early_table", at), at, rows, words)
    if warning := writer.results.stress.early_tendon_warning:
        chapter.note(warning)


def _table(
    writer: Writer[PrestressedAnalysis],
    chapter: Chapter,
    caption: Words,
    at: int,
    rows: Sequence[Sequence[Value]],
    verdicts: Sequence[Cell],
) -> None:
    """A row for each tendon that passes the place."""
    tendons = writer.member.sections.tendons
    columns = [Column(say("girder.layer"), width=1.3), *(Column(like=value) for value in rows[0]), verdict_column()]
    cells = [
        [tendon.label, *(value.at(at) for value in row), verdict]
        for tendon, row, verdict in zip(tendons, rows, verdicts, strict=True)
        if tendon.present[at]
    ]
    chapter.table(caption, columns, cells)
