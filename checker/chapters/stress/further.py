"""A section of the chapter for each further subject: its method, its worst place in full, and a table."""

from collections.abc import Sequence

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.checks.common.criteria import Criterion
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.girder.stress.further import Further
from checker.sheet.chapter import Cell, Chapter, Column, Subhead, verdict_column
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from checker.wording import say


def write_further(writer: Writer[PrestressedAnalysis], chapter: Chapter, further: Further) -> None:
    criteria = writer.study.applied(*further.criteria)
    chapter.heading(say(f"stress.heading_{further.name}"))
    chapter.text(say(f"stress.method_{further.name}"))
    for criterion in criteria:
        option, at = writer.governed(criterion)
        chapter.text(say("stress.worked_check", name=criterion.name, place=criterion.check(at, None).place))
        lines = [*_rests_on(option.demand.at(at), [value.at(at) for value in further.working]), option.demand.at(at)]
        if option.limit.formula and criterion.relation == "<=":  # a limit on tension is only its entry, negated
            lines.append(option.limit)
        chapter.work(*(line for line in lines if line not in chapter.worked()))
        restate(writer, chapter)
    _table(writer, chapter, further, criteria)


def _rests_on(stress: Value, working: Sequence[Value]) -> list[Value]:
    """Those of `working` that the stress is computed from, directly or through others of them."""
    needed = set(stress.inputs)
    for value in reversed(working):
        if value in needed:
            needed.update(value.inputs)
    return [value for value in working if value in needed]


def _table(
    writer: Writer[PrestressedAnalysis], chapter: Chapter, further: Further, criteria: Sequence[Criterion]
) -> None:
    rows: list[list[Cell]] = []
    for criterion in criteria:
        rows.append([Subhead(criterion.name)])
        for index in writer.rows(criterion, where=criterion.severity > float("-inf")):
            check = criterion.check(index, writer.study.doubt)
            label = criterion.governing(index).label
            rows.append([writer.label(index), label, check.demand, check.limit, Ruling((check,))])
    columns = [Column(say("sheet.place"), width=2.2), Column(say("stress.worst_state"), width=3.2)]
    columns += [Column(say("book.demand")), Column(say("book.limit")), verdict_column()]
    chapter.table(say("stress.further_table", subject=say(f"stress.heading_{further.name}")), columns, rows)
