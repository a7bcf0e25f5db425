"""The chapter of section values."""

from collections.abc import Mapping, Sequence

import numpy as np

from checker.basis.standard_girders import standard_source
from checker.chapters.girder.writer import Writer
from checker.chapters.sections.parts_table import write_shapes, write_wholes
from checker.chapters.sections.steel_table import write_steel
from checker.checks.girder.analysis import Analysis
from checker.checks.model.data import GirderData
from checker.checks.model.sections import Sections
from checker.checks.section.parts import Section
from checker.sheet.chapter import Chapter
from checker.sheet.scope import Scope
from checker.sheet.value import Value, distinct
from checker.wording import SENTENCES, Words, join, say

_MOST_COLUMNS = 13
_NOISE = 1e-9  # a value that changes by less than this share of itself is constant

Group = tuple[Words, Sequence[Value]]


def write(writer: Writer[Analysis]) -> None:
    chapter = writer.chapter("section", join(_method(writer.girder), SENTENCES))
    for verdict in writer.results.without_duct:
        chapter.check(verdict)
    scope = writer.member.along.scalars("section.parts", "section")
    _outlines(writer, chapter, scope.child("shape"))
    _transformed_sections(writer, chapter, scope.child("whole"))
    _results(writer, chapter)


def _method(girder: GirderData) -> list[Words]:
    """Which sections are used, and what is left out of them."""
    if girder.beam:
        keys = ["method_preflex", "method_preflex_deck"] if girder.deck else ["method_preflex"]
    else:
        keys = _prestressed_method(girder)
    if girder.spec.deck and girder.spec.deck.rebars:
        keys.append("without_deck_bars")
    if girder.rebars and not girder.rebars_in_section:
        keys.append("rebars_by_formula" if girder.by_formula else "without_rebars")
    if girder.infill:
        keys.append("method_infill")
    return [say(f"section.{key}") for key in keys]


def _prestressed_method(girder: GirderData) -> list[str]:
    keys = ["method_strands" if girder.pretensioned else "method"]
    if girder.rebars and girder.rebars_in_section:
        keys.append("with_rebars")
    if girder.deck:
        keys.append("method_deck")
    return keys


def _outlines(writer: Writer[Analysis], chapter: Chapter, scope: Scope) -> None:
    """The gross values of each part that has a shape. A girder without one has only the values that were entered."""
    sections, at = writer.member.sections, writer.at
    shapes = [piece for piece in sections.pieces if piece.cut]
    if not shapes:
        chapter.work(*sections.gross.values, at=at)
        return
    chapter.heading(writer.worked_at("section.outlines" if len(shapes) > 1 else "section.gross_heading", at))
    for name in dict.fromkeys(section.standard for section in writer.girder.spec.section if section.standard):
        chapter.text(say("section.standard", name=name, source=standard_source()))
    write_shapes(chapter, scope, say("section.strip_table"), shapes, at)


def _transformed_sections(writer: Writer[Analysis], chapter: Chapter, scope: Scope) -> None:
    sections, at = writer.member.sections, writer.at
    chapter.heading(writer.worked_at("section.worked", at))
    write_steel(writer, chapter)
    if sections.infill:
        chapter.work(*sections.infill.values, at=at)
    shown = sections.distinct()
    chapter.work(*distinct(ratio for section in shown for ratio in section.derived))
    chapter.text(say("section.method_parts"))
    bare_deck = [piece for piece in sections.pieces if piece.name == "deck_concrete"]
    transformed = [section.piece for section in shown]
    write_wholes(
        chapter,
        scope,
        say("section.parts_table"),
        bare=bare_deck,
        transformed=transformed,
        pieces=sections.pieces,
        at=at,
    )


def _results(writer: Writer[Analysis], chapter: Chapter) -> None:
    sections, at = writer.member.sections, writer.at
    shown, net = sections.distinct(), sections.net
    chapter.heading(say("section.along"))
    chapter.text(join([say("section.places"), say("section.example", place=writer.label(at))], SENTENCES))
    eccentricities = _eccentricities(writer)
    chapter.work(net.moduli["top"], net.moduli["bottom"], eccentricities.get(net.name), at=at)
    if any(np.any(value.number < 0) for section in shown for value in section.moduli.values()):
        chapter.text(say("section.negative_modulus"))
    if sections.beam:
        shown = [sections.beam.alone, *shown]
    write_tables = _tables_at_one_place if _is_constant(writer.grid.member.sections) else _tables_along
    write_tables(writer, chapter, shown, eccentricities)


def _eccentricities(writer: Writer[Analysis]) -> dict[str, Value]:
    """e = y − y_p of the tendons, by the name of each section that their force acts on. Only for a single group."""
    sections, scope = writer.member.sections, writer.member.along.scope("section")
    if len(sections.tendon_groups) != 1:
        return {}
    level, found = sections.tendon_groups[0].part.centroid, {}
    for section in sections.distinct():
        if section is sections.net or section is sections.at_release:
            own = scope.child(section.name, section.label)
            found[section.name] = own.formula("eccentricity", f"e_{section.mark}", section.centroid - level, "m")
    return found


def _tables_along(
    writer: Writer[Analysis], chapter: Chapter, shown: Sequence[Section], eccentricities: Mapping[str, Value]
) -> None:
    """A row for each place, and a group of columns for each section."""
    groups = _outline_and_levels(writer)
    for section in shown:
        values = [*section.values, *section.moduli.values()]
        if section.name in eccentricities:
            values.append(eccentricities[section.name])
        groups.append((section.label, values))
    writer.grouped(chapter, say("section.table"), groups, most=_MOST_COLUMNS)


def _tables_at_one_place(
    writer: Writer[Analysis], chapter: Chapter, shown: Sequence[Section], eccentricities: Mapping[str, Value]
) -> None:
    """For a girder that is the same all along: a row for each section."""
    at, rows = writer.at, []
    chapter.text(say("section.constant"))
    for section in shown:
        by_symbol: dict[str, Value | None] = {"A": section.area, "y": section.centroid, "I": section.inertia}
        by_symbol |= {f"Z_{edge.mark}": section.moduli.get(edge.name) for edge in writer.member.sections.edges}
        by_symbol["e"] = eccentricities.get(section.name)
        cells = [value.at(at).renamed(symbol) if value else None for symbol, value in by_symbol.items()]
        rows.append((say("section.sum_of", name=section.label, rows=section.mark), cells))
    chapter.table_of(say("section.table"), say("section.piece"), rows, width=2.6)
    levels = [value for _, values in _outline_and_levels(writer) for value in values]
    chapter.table_along(say("section.levels"), writer.places, levels, [at])


def _outline_and_levels(writer: Writer[Analysis]) -> list[Group]:
    """The gross section only if it varies. The depth always stands here, since the strips give only their own."""
    sections = writer.member.sections
    levels = [edge.level for edge in sections.edges if isinstance(edge.level, Value) and edge.owner != "infill"]
    groups: list[Group] = [(say("section.levels"), levels)]
    if any(map(_varies, writer.grid.member.sections.gross.values)):
        groups.append((sections.pieces[0].label, sections.gross.values))
    for tendons in (group.part for group in sections.tendon_groups):
        values = [tendons.area, tendons.centroid] if _varies(tendons.area) else [tendons.centroid]
        groups.append((say("section.tendons"), values))
    return groups


def _is_constant(sections: Sections) -> bool:
    levels = [edge.level for edge in sections.edges if isinstance(edge.level, Value)]
    steel = [value for group in sections.tendon_groups for value in (group.part.area, group.part.centroid)]
    return not any(map(_varies, [*levels, *steel, *(value for each in sections.distinct() for value in each.values)]))


def _varies(value: Value) -> bool:
    return bool(np.ptp(value.number) > _NOISE * abs(value.number).max())
