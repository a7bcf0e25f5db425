"""The stresses of the tendons after transfer, in the book."""

from collections.abc import Sequence

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.stress.rulings import Rulings
from checker.checks.common.criteria import Option
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.stress.criteria import tendon_options
from checker.sheet.chapter import Cell, Chapter, Column, verdict_column
from checker.sheet.value import Value, distinct
from checker.wording import Words, say


def _governing(writer: Writer[PrestressedAnalysis], key: str) -> tuple[Sequence[Option], int, int]:
    """Each tendon's option, the number of the one that governs, and where it does."""
    criterion, at = writer.shown.criteria[key], writer.study.governing[key]
    return criterion.options, next(n for n, o in enumerate(criterion.options) if o is criterion.governing(at)), at


def _table(
    writer: Writer[PrestressedAnalysis],
    chapter: Chapter,
    caption: Words,
    at: int,
    rows: Sequence[Sequence[Value]],
    verdicts: Sequence[Cell],
) -> None:
    tendons = writer.member.sections.tendons
    columns = [Column(say("girder.layer"), width=1.3), *(Column(like=value) for value in rows[0]), verdict_column()]
    cells = [
        [tendon.label, *(value.at(at) for value in row), verdict]
        for tendon, row, verdict in zip(tendons, rows, verdicts, strict=True)
        if tendon.present[at]
    ]
    chapter.table(caption, columns, cells)


def write_in_service(writer: Writer[PrestressedAnalysis], chapter: Chapter, rulings: Rulings) -> None:
    member, (options, worst, at) = writer.shown.member, _governing(writer, "stress.service.tendon")
    chapter.heading(writer.worked_at("stress.tendon_heading", at))
    if len(options) > 1 and any(state.cracks[at] for state in writer.shown.stress.cracked):
        chapter.text(say("stress.tendon_cracked", id=options[worst].label))
    used = options[worst].demand.at(at).inputs
    live = [side.live.curvature for side in member.class_sides if side.live.curvature.at(at) in used]
    cracked = [state.layers[worst].stress for state in writer.shown.stress.cracked if state.cracks[at]]
    cracked = [stress for stress in cracked if stress.at(at) in used and stress.at(at) not in chapter.worked()]
    chapter.work(member.steel.present[worst], *live, *cracked, options[worst].demand, at=at)
    chapter.work(*distinct(option.limit for option in (options[worst], *options) if option.limit.formula))
    restate(writer, chapter)
    each = zip(member.sections.tendons, member.prestress.effective.each, member.steel.present, options, strict=False)
    rows = [
        [tendon.level, effective, present, option.demand, option.limit] for tendon, effective, present, option in each
    ]
    _table(writer, chapter, say("stress.tendon_heading"), at, rows, [rulings.verdict([o.demand], at) for o in options])
    if writer.girder.deck:
        _when_new(writer, chapter, at)


def write_factored(writer: Writer[PrestressedAnalysis], chapter: Chapter, rulings: Rulings) -> None:
    steel, (options, worst, at) = writer.shown.member.steel, _governing(writer, "stress.factored_permanent.tendon")
    chapter.heading(writer.worked_at("edition.stress", at))
    chapter.text(say("edition.method_tendon", id=options[worst].label))
    beside = [option.demand.inputs[-1] for option in options]
    chapter.work(beside[worst], options[worst].demand, at=at)
    chapter.work(*distinct(option.limit for option in (options[worst], *options) if option.limit.formula))
    restate(writer, chapter)
    each = zip(steel.present, steel.concrete, beside, options, strict=False)
    rows = [[*values, option.demand, option.limit] for *values, option in each]
    _table(writer, chapter, say("edition.stress"), at, rows, [rulings.verdict([o.demand], at) for o in options])


def _when_new(writer: Writer[PrestressedAnalysis], chapter: Chapter, at: int) -> None:
    """The service limit is for the stress after all losses. A higher stress before them is shown, and warned of."""
    member = writer.shown.member
    chapter.text(say("stress.tendon_early"))
    options = tendon_options(member, writer.shown.stress.cracked, "loaded")
    rows = [[present, o.demand, o.limit] for present, o in zip(member.steel_when_new.present, options, strict=False)]
    words = [say("stress.above" if o.demand.number[at] > o.limit.number else "stress.information") for o in options]
    _table(writer, chapter, writer.worked_at("stress.early_table", at), at, rows, words)
    if warning := writer.results.stress.early_tendon_warning:
        chapter.note(warning)
