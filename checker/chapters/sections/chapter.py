"""The chapter of section values."""

from collections.abc import Sequence
from itertools import compress

import numpy as np

from checker.basis.standard_girders import standard_source
from checker.chapters.girder.writer import Writer
from checker.chapters.sections.parts_table import write_shapes, write_wholes
from checker.checks.girder.analysis import Analysis
from checker.checks.life.prestress import InTurn
from checker.checks.life.states import Prestressed
from checker.checks.model.sections import Sections
from checker.checks.section.parts import Section
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.value import Value, distinct
from checker.wording import SENTENCES, Words, join, say

_MOST_COLUMNS = 13

Group = tuple[Words, Sequence[Value]]


def write(writer: Writer[Analysis]) -> None:
    girder, sections, at = writer.girder, writer.member.sections, writer.at
    chapter = writer.chapter("section", join(_method(writer), SENTENCES))
    for verdict in writer.results.without_duct:
        chapter.check(verdict)
    scope = writer.member.along.scalars("section.parts", "section")
    if shapes := [piece for piece in sections.pieces if piece.cut]:
        chapter.heading(writer.worked_at("section.outlines" if len(shapes) > 1 else "section.gross_heading", at))
        for name in dict.fromkeys(section.standard for section in girder.spec.section if section.standard):
            chapter.text(say("section.standard", name=name, source=standard_source()))
        write_shapes(chapter, scope.child("shape"), say("section.strip_table"), shapes, at)
    else:
        chapter.work(*sections.gross.values, at=at)

    chapter.heading(writer.worked_at("section.worked", at))
    _steel(writer, chapter)
    chapter.work(*(sections.infill.values if sections.infill else ()), at=at)
    shown = sections.distinct()
    chapter.work(*distinct(ratio for section in shown for ratio in section.derived))
    chapter.text(say("section.method_parts"))
    bare = [piece for piece in sections.pieces if piece.name == "deck_concrete"]
    wholes = [*bare, *(section.piece for section in shown)]
    write_wholes(chapter, scope.child("whole"), say("section.parts_table"), wholes, sections.pieces, at)
    _results(writer, chapter)


def _results(writer: Writer[Analysis], chapter: Chapter) -> None:
    sections, at = writer.member.sections, writer.at
    shown = sections.distinct()
    chapter.heading(say("section.along"))
    chapter.text(join([say("section.places"), say("section.example", place=writer.label(at))], SENTENCES))
    eccentricities = {section.name: _eccentricity(writer, section) for section in shown}
    net = sections.net
    chapter.work(*(net.moduli[edge] for edge in ("top", "bottom")), *eccentricities[net.name], at=at)
    if any(np.any(value.number < 0) for section in shown for value in section.moduli.values()):
        chapter.text(say("section.negative_modulus"))
    shown = [sections.beam.alone, *shown] if sections.beam else shown
    groups: list[Group] = [(s.label, [*s.values, *s.moduli.values(), *eccentricities.get(s.name, ())]) for s in shown]
    others = _outline_and_levels(writer)
    if not _is_constant(writer.grid.member.sections):
        writer.grouped(chapter, say("section.table"), [*others, *groups], most=_MOST_COLUMNS)
        return
    chapter.text(say("section.constant"))
    rows: list[tuple[Words, list[Value | None]]] = []
    for section in shown:
        named = {"A": section.area, "y": section.centroid, "I": section.inertia}
        named |= {f"Z_{edge.mark}": section.moduli[edge.name] for edge in sections.edges if edge.name in section.moduli}
        named |= dict(zip("e", eccentricities.get(section.name, ()), strict=False))
        symbols = ["A", "y", "I", *(f"Z_{edge.mark}" for edge in sections.edges), "e"]
        label = say("section.sum_of", name=section.label, rows=section.mark)
        rows.append((label, [named[key].at(at).renamed(key) if key in named else None for key in symbols]))
    chapter.table_of(say("section.table"), say("section.piece"), rows, width=2.6)
    chapter.table_along(say("section.levels"), writer.places, [v for _, values in others for v in values], [at])


def _is_constant(sections: Sections) -> bool:
    levels = [edge.level for edge in sections.edges if isinstance(edge.level, Value)]
    steel = [value for group in sections.tendon_groups for value in group.part.values[:2]]
    return not any(map(_varies, [*levels, *steel, *(value for each in sections.distinct() for value in each.values)]))


def _varies(value: Value) -> bool:
    return bool(np.ptp(value.number) > 1e-9 * abs(value.number).max())


def _method(writer: Writer[Analysis]) -> list[Words]:
    girder = writer.girder
    if girder.beam:
        keys = ["method_preflex", *["method_preflex_deck"] * bool(girder.deck)]
    else:
        keys = ["method_strands" if girder.pretensioned else "method"]
        keys += ["with_rebars"] * bool(girder.rebars and girder.rebars_in_section)
        keys += ["method_deck"] * bool(girder.deck)
    if girder.spec.deck and girder.spec.deck.rebars:
        keys.append("without_deck_bars")
    if girder.rebars and not girder.rebars_in_section:
        keys.append("rebars_by_formula" if girder.by_formula else "without_rebars")
    keys += ["method_infill"] * bool(girder.infill)
    return [say(f"section.{key}") for key in keys]


def _steel(writer: Writer[Analysis], chapter: Chapter) -> None:
    """A row for each tendon and layer of bars, with the total of each kind."""
    girder, sections, at = writer.girder, writer.member.sections, writer.at
    rows: list[list[Cell]] = []
    sums = []
    holes = next((piece.part for piece in sections.pieces if piece.name == "ducts"), None)
    for tendon in sections.tendons:
        data, passes = tendon.data, tendon.present[at]
        rows.append([tendon.label, data.count, data.state.steel.area, tendon.area.at(at)])
        rows[-1] += [value.at(at) if passes and value else None for value in (tendon.level, tendon.slope)]
        rows[-1].append(tendon.duct_area.at(at) if holes else None)
    if isinstance(member := writer.member, Prestressed) and len(rows) > 1:
        area, centroid = (value.at(at) for value in member.prestress.group.values[:2])
        turn = member.prestress.shortened
        count = turn.number if isinstance(turn, InTurn) else None
        sums.append(Sum(len(rows), range(len(rows))))
        rows.append(
            [say("section.all_tendons"), count, None, area, centroid, None, holes.area.at(at) if holes else None]
        )
    for bars, layer in zip(girder.rebars, sections.rebars, strict=True):
        rows.append([layer.label, *_counted(bars.area), bars.area, bars.level, None, None])
    for zone in girder.stirrups:
        rows.append([zone.scope.context[-1], *_counted(zone.area), zone.area, None, None, None])
    if not rows:
        return
    scope = writer.member.along.scalars("section.steel", "section").scratch()
    headings = [("count", "N", ""), ("one_area", "a", "mm2"), ("steel_area", "A", "mm2"), ("part_level", "y", "m")]
    headings += [("slope", "θ", "rad"), ("hole", "A_h", "mm2")]
    sloping = any(tendon.present[at] and abs(float(tendon.slope.at(at))) > 5e-6 for tendon in sections.tendons)
    wanted = [*[True] * 5, sloping, bool(holes)]
    columns = [Column(say("girder.layer"), width=2)]
    columns += [
        Column(like=scope.formula(key, symbol, 0, unit), summed=symbol[0] == "A") for key, symbol, unit in headings
    ]
    cells = [list(compress(row, wanted)) for row in rows]
    chapter.table(say("section.steel_table"), list(compress(columns, wanted)), cells, down=sums)
    chapter.work(*distinct(tendon.duct_area for tendon in girder.tendons if holes and float(tendon.duct)))
    for group in sections.tendon_groups if len(sections.tendon_groups) > 1 else ():
        chapter.work(*group.part.values[:2], at=at)


def _counted(area: Value) -> Sequence[Cell]:
    """The number of bars and the area of one, unless their area was given."""
    return area.inputs if area.formula else (None, None)


def _eccentricity(writer: Writer[Analysis], section: Section) -> list[Value]:
    """Of the tendons, for the sections that their force acts on."""
    sections = writer.member.sections
    if len(sections.tendon_groups) != 1 or all(section is not other for other in (sections.net, sections.at_release)):
        return []
    scope, level = writer.member.along.scope("section"), sections.tendon_groups[0].part.centroid
    own = scope.child(section.name, section.label)
    return [own.formula("eccentricity", f"e_{section.mark}", section.centroid - level, "m")]


def _outline_and_levels(writer: Writer[Analysis]) -> list[Group]:
    """The gross section only if it varies. The depth always stands here, since the strips give only their own."""
    sections = writer.member.sections

    levels = [edge.level for edge in sections.edges if isinstance(edge.level, Value) and edge.owner != "infill"]
    groups: list[Group] = [(say("section.levels"), levels)]
    if any(map(_varies, writer.grid.member.sections.gross.values)):
        groups.append((sections.pieces[0].label, sections.gross.values))
    for group in sections.tendon_groups:
        area, centroid = group.part.values[:2]
        groups.append((say("section.tendons"), [area, centroid] if _varies(area) else [centroid]))
    return groups
