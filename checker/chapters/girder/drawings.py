"""The girder in the design conditions: its facts, its dimensioned sections, and the forces given in tables."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby
from math import ceil

import numpy as np

from checker.chapters.girder.elevation import elevation
from checker.chapters.girder.section_drawing import section_plot
from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.checks.model.data import GirderData
from checker.checks.structure.layout import Structure
from checker.mechanics.outline import Outline
from checker.project.load import ForceRow, Load
from checker.project.section import DIMENSIONS, Section, nearest
from checker.project.tables import caption_of
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.digits import as_typed, decimals_of, exact, padded
from checker.sheet.units import size
from checker.wording import SPACE, Words, as_words, join, say

_MOST_DRAWN = 6
_MOST_SUPPORTS_DRAWN = 2
_WIDE = 3  # width over depth, past which a section takes the page's width
_MOST_ROWS = 60  # of a table of section forces
_FORCE_UNITS = {"x": "m", "moment": "kN*m", "shear": "kN", "moment_min": "kN*m", "shear_min": "kN"}


def write(writer: Writer[Analysis]) -> None:
    chapter, girder = writer.book.drawings, writer.girder
    tendon_table, chapter.blocks = chapter.blocks, []  # which was written earlier, and stands last
    writer.book.facts[:0] = _facts(writer)
    if girder.spec.origin == "bearing":
        chapter.note(say("drawn.from_bearing", x=f"{writer.structure.supports[0] / 1e3:g}"))
    if girder.spec.symmetric:
        chapter.note(say("drawn.mirrored"))
    if girder.concrete.shape and np.ptp(girder.concrete.shape.outlines.top) > 0:
        chapter.note(say("girder.straight_soffit"))
    chapter.figure(say("girder.elevation"), lambda: [elevation(writer)], height=46)
    if girder.concrete.shape:
        _sections(chapter, girder, writer.structure, girder.concrete.shape.outlines)
    chapter.blocks += tendon_table
    for load in writer.run.spec.loads:
        if load.forces:
            _force_table(writer.book.load_tables, load, load.forces)


def _sections(chapter: Chapter, girder: GirderData, structure: Structure, outlines: Outline) -> None:
    """The figure of the cross-sections, and the table of their dimensions."""
    places = _drawn_at(girder, structure)
    if outlines.widths.max() > _WIDE * outlines.top.max():
        columns, height = 1, 44
    else:
        columns = 3 if len(places) in (3, 5, 6) and not girder.infill else min(2, len(places))
        height = 66 if girder.deck else 58
    caption = say("girder.sections" if girder.tendons else "p_delta.section_figure")
    chapter.figure(caption, lambda: [section_plot(girder, x) for x in places], columns=columns, height=height)
    names = {"girder": "casing"} if girder.beam else {}
    section_table(chapter, [(names.get(name, name), sections) for name, sections in _parts(girder)])


def _facts(writer: Writer[Analysis]) -> Iterator[tuple[Words, Words]]:
    """The name and the statement of each fact with which the design conditions begin."""
    girder = writer.girder
    yield say("conditions.kind"), _kind(girder)
    yield say("conditions.length"), as_words(f"{girder.spec.length / 1e3:.3f} m")
    yield say("conditions.spans"), as_words(" + ".join(f"{span / 1e3:.3f} m" for span in girder.spec.lengths))
    if not girder.beam:
        depths = writer.grid.member.sections.depth.shown
        least, most = f"{depths.min():.3f} m", f"{depths.max():.3f} m"
        depth = as_words(most) if least == most else say("conditions.range", least=least, most=most)
        yield say("conditions.depth_without_deck" if girder.deck else "conditions.depth"), depth
        yield say("conditions.pc_class"), say(f"pc_class.class_{girder.pc_class}")
    if live := [_with_size(load) for load in writer.run.spec.loads if load.category == "live"]:
        yield say("conditions.live"), join(live)


def _kind(girder: GirderData) -> Words:
    catalogue = "strand" if girder.pretensioned else "girder"
    kind, spans = "preflex" if girder.beam else "composite" if girder.deck else "plain", len(girder.spec.lengths)
    return say(f"{catalogue}.is_{kind}_continuous" if spans > 1 else f"{catalogue}.is_{kind}", count=spans)


def _with_size(load: Load) -> Words:
    name = load.name or as_words(load.id)
    return join([name, as_typed(load.uniform)], SPACE) if load.uniform else name


def _parts(girder: GirderData) -> list[tuple[str, Sequence[Section]]]:
    spec = girder.spec
    parts = (("girder", spec), ("deck", spec.deck), ("beam", spec.steel_beam))
    return [(name, part.section) for name, part in parts if part]


def _drawn_at(girder: GirderData, structure: Structure) -> list[float]:
    """The x of midspan and of each different section; for a constant one with tendons, also of the first supports."""
    middle = float(structure.middles[structure.main])
    places = _different_sections([sections for _, sections in _parts(girder)])[: _MOST_DRAWN - 1]
    if girder.tendons and not places:
        places = list(structure.supports[: min(len(structure.spans), _MOST_SUPPORTS_DRAWN)])
    return sorted({*places, middle})


def _different_sections(parts: Sequence[Sequence[Section]]) -> list[float]:
    """The first x at which each different set of outlines is given. Empty if no part varies."""
    given = sorted(each.x for sections in parts if len(sections) > 1 for each in sections if each.x is not None)
    firsts: dict[bytes, float] = {}
    for x in given:
        firsts.setdefault(b"".join(nearest(sections, x).outline().widths.tobytes() for sections in parts), x)
    return list(firsts.values())


def section_table(
    chapter: Chapter, parts: Sequence[tuple[str, Sequence[Section]]], caption: Words | None = None
) -> None:
    """The sections as they were entered, by the name of the part. Neighbours that are alike share a row."""
    rows: list[Sequence[Cell]] = [
        [say(f"girder.{name}"), _stretch_of(alike), shape]
        for name, sections in parts
        for shape, alike in groupby(sections, _described)
    ]
    columns = [
        Column(say("girder.member")),
        Column(say("girder.position"), width=1.4),
        Column(say("girder.shape"), width=6),
    ]
    chapter.table(caption or say("girder.section_table"), columns, rows)


def _pairs(corners: Sequence[tuple[float, float]]) -> str:
    return ", ".join(f"({as_typed(a)}, {as_typed(b)})" for a, b in corners)


def _described(section: Section) -> Words:
    if section.standard:
        return say("strand.standard_solid" if section.solid else "strand.standard", name=section.standard)
    if section.widths:
        return say("girder.by_widths", pairs=_pairs(section.widths))
    if section.polygon:
        voids = (say("girder.void", pairs=_pairs(void)) for void in section.voids)
        return join([say("girder.by_polygon", pairs=_pairs(section.polygon)), *voids])
    given = ((name, getattr(section, name)) for name in ("base", *DIMENSIONS))
    return join(
        say("girder.dimension", name=say(f"girder.{name}"), size=as_typed(length))
        for name, length in given
        if length is not None
    )


def _stretch_of(alike: Iterable[Section]) -> Words:
    first, *others = (section.x for section in alike)
    if first is None:
        return say("girder.throughout")
    last = others[-1] if others else None
    return say("conditions.range", least=as_typed(first), most=as_typed(last)) if last else as_words(as_typed(first))


def _force_table(chapter: Chapter, load: Load, rows: Sequence[ForceRow]) -> None:
    """The section forces of a load as they were entered. Of a long table, evenly spaced rows."""
    names = [name for name in _FORCE_UNITS if any(getattr(row, name) is not None for row in rows)]
    shown = rows[:: ceil(len(rows) / _MOST_ROWS)]
    cells = list(zip(*(_force_column(shown, name) for name in names), strict=True))
    caption = caption_of(load, is_sample=len(shown) < len(rows))
    chapter.table(caption, [Column(say(f"load.column_{name}")) for name in names], cells)


def _force_column(rows: Sequence[ForceRow], name: str) -> list[str | None]:
    """Each figure keeps all of its digits, and is padded to as many as the others have, up to three decimals."""
    numbers = (getattr(row, name) for row in rows)
    cells = [None if number is None else exact(number / size(_FORCE_UNITS[name])) for number in numbers]
    decimals = min(max(decimals_of(cell or "") for cell in cells), 3)
    return [cell and padded(cell, decimals) for cell in cells]
