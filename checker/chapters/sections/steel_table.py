"""The table of the steel at the place that is worked: a row for each tendon, layer of rebars and zone of stirrups."""

from typing import NamedTuple

from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.checks.life.prestress import InTurn
from checker.checks.life.states import Prestressed
from checker.checks.section.parts import Part, TendonLayer
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.value import Value, distinct
from checker.wording import Words, say

_LEAST_SLOPE = 5e-6  # rad: a lesser one is printed as zero


class _Row(NamedTuple):
    label: Words
    number: Cell = None
    one_area: Cell = None
    area: Cell = None
    level: Cell = None
    slope: Cell = None
    hole: Cell = None


def write_steel(writer: Writer[Analysis], chapter: Chapter) -> None:
    girder, sections, at = writer.girder, writer.member.sections, writer.at
    holes = next((piece.part for piece in sections.pieces if piece.name == "ducts"), None)
    rows, sums = [_tendon_row(tendon, at, has_holes=bool(holes)) for tendon in sections.tendons], []
    if isinstance(member := writer.member, Prestressed) and len(rows) > 1:
        sums.append(Sum(len(rows), range(len(rows))))
        rows.append(_all_tendons(member, holes, at))
    for bars, layer in zip(girder.rebars, sections.rebars, strict=True):
        rows.append(_bar_row(layer.label, bars.area, level=bars.level))
    rows += [_bar_row(zone.scope.context[-1], zone.area) for zone in girder.stirrups]
    if not rows:
        return
    columns = _columns(writer, has_holes=bool(holes))
    cells = [[getattr(row, name) for name in columns] for row in rows]
    chapter.table(say("section.steel_table"), list(columns.values()), cells, down=sums)
    _work_totals(writer, chapter, has_holes=bool(holes))


def _tendon_row(tendon: TendonLayer, at: int, *, has_holes: bool) -> _Row:
    passes = tendon.present[at]
    return _Row(
        label=tendon.label,
        number=tendon.data.count,
        one_area=tendon.data.state.steel.area,
        area=tendon.area.at(at),
        level=tendon.level.at(at) if passes else None,
        slope=tendon.slope.at(at) if passes else None,
        hole=tendon.duct_area.at(at) if has_holes else None,
    )


def _all_tendons(member: Prestressed, holes: Part | None, at: int) -> _Row:
    group, shortened = member.prestress.group, member.prestress.shortened
    return _Row(
        label=say("section.all_tendons"),
        number=shortened.number if isinstance(shortened, InTurn) else None,
        area=group.area.at(at),
        level=group.centroid.at(at),
        hole=holes.area.at(at) if holes else None,
    )


def _bar_row(label: Words, area: Value, *, level: Value | None = None) -> _Row:
    """With the number of bars and the area of one, unless their whole area was entered."""
    number, one_area = area.inputs if area.formula else (None, None)
    return _Row(label=label, number=number, one_area=one_area, area=area, level=level)


def _columns(writer: Writer[Analysis], *, has_holes: bool) -> dict[str, Column]:
    """By the field of a row."""
    scope, at = writer.member.along.scalars("section.steel", "section").scratch(), writer.at

    def column(key: str, symbol: str, unit: str, *, summed: bool = False) -> Column:
        return Column(like=scope.formula(key, symbol, 0, unit), summed=summed)

    columns = {
        "label": Column(say("girder.layer"), width=2),
        "number": column("count", "N", ""),
        "one_area": column("one_area", "a", "mm2"),
        "area": column("steel_area", "A", "mm2", summed=True),
        "level": column("part_level", "y", "m"),
    }
    if any(
        each.present[at] and abs(float(each.slope.at(at))) > _LEAST_SLOPE for each in writer.member.sections.tendons
    ):
        columns["slope"] = column("slope", "θ", "rad")
    if has_holes:
        columns["hole"] = column("hole", "A_h", "mm2", summed=True)
    return columns


def _work_totals(writer: Writer[Analysis], chapter: Chapter, *, has_holes: bool) -> None:
    """The area of each size of duct; and where the tendons make several groups, each group's area and centroid."""
    groups = writer.member.sections.tendon_groups
    if has_holes:
        chapter.work(*distinct(tendon.duct_area for tendon in writer.girder.tendons if float(tendon.duct)))
    if len(groups) > 1:
        for group in groups:
            chapter.work(group.part.area, group.part.centroid, at=writer.at)
