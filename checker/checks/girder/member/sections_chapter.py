"""The chapter of section values."""

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.writer import Writer
from checker.sheet.chapter import Cell, Column
from checker.sheet.digits import with_unit
from checker.sheet.value import Value, distinct
from checker.sheet.verdict import NotChecked
from checker.wording import Symbol, say


def write(writer: Writer[Analysis]) -> None:
    girder, sections, at = writer.girder, writer.member.sections, writer.at
    method = [say("section.method_preflex" if girder.beam else "section.method"), say("section.places")]
    if girder.rebars and not girder.rebars_in_section:
        method.append(say("section.without_rebars"))
    if girder.infill:
        method.append(say("section.method_infill"))
    chapter = writer.chapter("section", *method)
    start, end = writer.member.along.extent
    if beyond := [length for length in (start, writer.structure.length - end) if length > 1e-6]:
        writer.run.not_covered("end_blocks", say("girder.beyond_anchors", length=with_unit(max(beyond), "m")))
    else:
        writer.run.not_applicable("end_blocks", say("girder.no_end_blocks"))
    for tendon in girder.tendons:
        if tendon.state.spec.duct is None and not girder.pretensioned:
            reason = say("section.no_duct", key=f"tendons[{tendon.state.index + 1}].duct")
            chapter.check(NotChecked(f"tendon.{tendon.state.spec.id}.duct", say("section.duct_check"), reason))

    chapter.heading(writer.worked_at("section.worked", at))
    chapter.work(*distinct(value for tendon in girder.tendons for value in (tendon.area, tendon.duct_area)))
    chapter.work(*(bars.area for bars in (*girder.rebars, *girder.stirrups) if bars.area.formula))
    rows = [[t.area, t.duct_area, t.level, t.slope] for t in sections.tendons]
    writer.by_layer(chapter, "section.tendon_table", at, sections.tendons, rows)
    measured = [(label, part) for label, part in sections.pieces if part.area.kind == "found"]
    if measured:
        columns = [
            Column(say("section.piece"), width=2.5),
            *(Column(say(f"section.heading_{key}")) for key in ("symbols", "area", "centroid")),
            Column(say("section.heading_inertia"), width=1.5),
        ]
        cells: list[list[Cell]] = [
            [label, Symbol(", ".join(v.symbol for v in part.values)), *(v.at(at) for v in part.values)]
            for label, part in measured
        ]
        chapter.table(say("section.measured"), columns, cells)
    for _, part in sections.pieces:
        if part.area.kind != "found":
            chapter.work(*part.values, at=at)
    for section in sections.distinct():
        chapter.work(*section.derived, *section.values, at=at)

    chapter.heading(say("girder.along"))
    levels = [e.level for e in sections.edges if isinstance(e.level, Value) and e.owner != "infill"]
    steel = [value for group in sections.tendon_groups for value in group.part.values[:2]]
    groups = [
        (say("section.gross"), sections.gross.values),
        *((say(f"section.{s.name}"), s.values) for s in sections.distinct()),
    ]
    writer.grouped(chapter, say("section.table"), groups)
    chapter.table_along(say("section.level_table"), writer.places, [*levels, *steel])
