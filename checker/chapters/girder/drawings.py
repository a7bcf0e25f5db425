"""The girder in the design conditions: its facts, its dimensioned sections, and the forces given in tables."""

from collections.abc import Iterable, Iterator, Sequence
from itertools import groupby, pairwise

import numpy as np

from checker.chapters.detailing.sections import part_items
from checker.chapters.girder.elevation import elevation
from checker.chapters.girder.writer import Writer
from checker.checks.common.run import at_x
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.placing import all_shapes
from checker.checks.model.data import GirderData
from checker.checks.structure.layout import Structure
from checker.mechanics.numerics import Array
from checker.project.load import Load
from checker.project.section import DIMENSIONS, Section, nearest
from checker.project.tables import caption_of
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.digits import as_typed, decimals_of, exact, padded
from checker.sheet.figure import Circle, Dimension, Item, Label, Line, Plot, Shape
from checker.sheet.units import size
from checker.wording import SPACE, Words, as_words, join, say

_MOST_DRAWN = 6
_MOST_IN_A_ROW = 24
_WIDE = 3  # width over depth, past which a section takes the page's width
_MOST_ROWS = 60  # of a table of section forces


def write(writer: Writer[Analysis]) -> None:
    chapter, girder = writer.book.drawings, writer.girder
    tendon_table, chapter.blocks = chapter.blocks, []
    writer.book.facts[:0] = _facts(writer)
    if girder.spec.origin == "bearing":
        chapter.note(say("drawn.from_bearing", x=f"{writer.structure.supports[0] / 1e3:g}"))
    if girder.spec.symmetric:
        chapter.note(say("drawn.mirrored"))
    if girder.concrete.shape and np.ptp(girder.concrete.shape.outlines.top) > 0:
        chapter.note(say("girder.straight_soffit"))
    chapter.figure(say("girder.elevation"), lambda: [elevation(writer)], height=46)
    if girder.concrete.shape:
        places, outlines = _drawn_at(girder, writer.structure), girder.concrete.shape.outlines
        wide = outlines.widths.max() > _WIDE * outlines.top.max()
        chapter.figure(
            say("girder.sections" if girder.tendons else "p_delta.section_figure"),
            lambda: [_section(girder, x) for x in places],
            columns=1 if wide else 3 if len(places) in (3, 5, 6) and not girder.infill else min(2, len(places)),
            height=44 if wide else 66 if girder.deck else 58,
        )
        names = {"girder": "casing"} if girder.beam else {}
        section_table(chapter, [(names.get(name, name), sections) for name, sections in _parts(girder)])
    chapter.blocks += tendon_table
    _force_tables(writer.book.load_tables, writer.run.spec.loads)


def _facts(writer: Writer[Analysis]) -> Iterator[tuple[Words, Words]]:
    girder, spans = writer.girder, writer.girder.spec.lengths
    kind = "preflex" if girder.beam else "composite" if girder.deck else "plain"
    words = "strand" if girder.pretensioned else "girder"
    yield say("conditions.kind"), say(f"{words}.is_{kind}{'_continuous' * (len(spans) > 1)}", count=len(spans))
    yield say("conditions.length"), as_words(f"{girder.spec.length / 1e3:.3f} m")
    yield say("conditions.spans"), as_words(" + ".join(f"{span / 1e3:.3f} m" for span in spans))
    if not girder.beam:
        depths = writer.grid.member.sections.depth.shown
        least, most = f"{depths.min():.3f} m", f"{depths.max():.3f} m"
        yield (
            say("conditions.depth_without_deck" if girder.deck else "conditions.depth"),
            as_words(most) if least == most else say("conditions.range", least=least, most=most),
        )
        yield say("conditions.pc_class"), say(f"pc_class.class_{girder.pc_class}")
    if live := [_with_size(load) for load in writer.run.spec.loads if load.category == "live"]:
        yield say("conditions.live"), join(live)


def _with_size(load: Load) -> Words:
    name = load.name or as_words(load.id)
    return join([name, as_typed(load.uniform)], SPACE) if load.uniform else name


def _parts(girder: GirderData) -> list[tuple[str, Sequence[Section]]]:
    spec = girder.spec
    parts = (("girder", spec), ("deck", spec.deck), ("beam", spec.steel_beam))
    return [(name, part.section) for name, part in parts if part]


def _drawn_at(girder: GirderData, structure: Structure) -> list[float]:
    """Where each different section is given; and for a constant one, the first supports and midspan."""
    middle = float(structure.middles[structure.main])
    distinct: dict[bytes, float] = {}
    for x in sorted(
        (s.x for _, sections in _parts(girder) if len(sections) > 1 for s in sections if s.x is not None),
        key=lambda x: (x > middle, x),
    ):
        distinct.setdefault(
            b"".join(nearest(sections, x).outline().widths.tobytes() for _, sections in _parts(girder)), x
        )
    ends = list(structure.supports[:-1][:2]) if girder.tendons and not distinct else []
    return sorted({*ends, *list(distinct.values())[: _MOST_DRAWN - 1], middle})


def _section(girder: GirderData, x: float) -> Plot:
    parts = {name: shapes.drawn(x) for name, shapes in all_shapes(girder).items()}
    items = section_items(parts, float(girder.infill.width) / 2 if girder.infill else 0)
    if girder.infill:
        ring, width = parts["girder"][0], float(girder.infill.width) / 2
        top, under = ring[:, 1].max(), ring[:, 1].max() - float(girder.infill.thickness)
        for tip, sign in ((ring[:, 0].min(), -1), (ring[:, 0].max(), 1)):
            items.insert(
                0, Shape([(tip, under), (tip + sign * width, under), (tip + sign * width, top), (tip, top)], "deck")
            )
    here = np.array([x])
    ducts: list[tuple[float, float]] = []
    for tendon in (tendon for tendon in girder.tendons if tendon.state.profile.covers(here)[0]):
        size = tendon.state.spec.steel.diameter if girder.pretensioned else float(tendon.duct)
        duct = float(tendon.state.profile.level_and_slope(here)[0][0]), size or 30.0
        if (lateral := tendon.state.spec.lateral(here)) is None:
            ducts += [duct] * min(tendon.state.spec.count, _MOST_IN_A_ROW)
        else:
            items += [Circle(z, *duct) for z in lateral[:, 0]]
    while ducts:
        level, diameter = ducts[0]
        row = [duct for duct in ducts if abs(duct[0] - level) < diameter]
        ducts = [duct for duct in ducts if duct not in row]
        places = _spread(parts["girder"], level, len(row), 0 if girder.pretensioned else diameter)
        items += [Circle(z, *duct) for z, duct in zip(places, row, strict=False)]
    deck = girder.spec.deck
    for name, bars in (
        *(("girder", bars) for bars in girder.spec.rebars),
        *(("deck", bars) for bars in (deck.rebars if deck else ())),
    ):
        if bars.covers(x):
            diameter = bars.diameter or 20.0
            items += [Circle(z, bars.y, diameter, filled=True) for z in _spread(parts[name], bars.y, bars.count or 2)]
    return Plot(items, title=at_x(x), to_scale=True)


def section_items(parts: dict[str, list[Array]], beside: float = 0) -> list[Item]:
    """The parts of a section with their heights chained on the left, clear by `beside`, and their main widths."""
    items = part_items(parts)
    corners = np.vstack(
        [
            ring
            for name, rings in parts.items()
            if name != "beam" or len(parts) == 2
            for ring in rings
            if len(ring) < 30 or ring is rings[0]
        ]
    )
    (left, bottom), (right, top) = corners.min(axis=0), corners.max(axis=0)
    gap, depth = 0.07 * max(right - left, top - bottom), top - bottom
    left, right, levels = left - beside, right + beside, [bottom]
    for level in np.unique(corners[:, 1]):
        if min(level - levels[-1], top - level) >= 0.035 * max(depth, 0.6 * (right - left)):
            levels.append(level)
    if len(levels) > 1:
        items += [Dimension((left - gap, a), (left - gap, b), f"{b - a:.5g}") for a, b in pairwise([*levels, top])]
    items.append(Dimension((right + 2.4 * gap, bottom), (right + 2.4 * gap, top), f"{depth:.5g}"))
    items.append(Line([left - 2.6 * gap] * 2, [bottom - 1.6 * gap, top + 1.6 * gap], style="unseen"))
    rings = parts["girder"]

    def width(ring: Array, edge: float, level: float, within: float) -> Dimension:
        near = ring[abs(ring[:, 1] - edge) <= within, 0]
        return Dimension((near.min(), level), (near.max(), level), f"{np.ptp(near):.5g}")

    items.append(width(rings[0], rings[0][:, 1].min(), bottom - 1.3 * gap, 0.04 * depth))
    stacked = [parts[name][0] for name in ("beam" if "beam" in parts else "girder", "deck") if name in parts]
    for tier, ring in enumerate(stacked):
        items.append(width(ring, ring[:, 1].max(), top + (0.6 + 1.6 * tier) * gap, 0.04 * depth))
    items.append(Line([0, 0], [top, top + 1.6 * len(stacked) * gap], style="unseen"))
    if len(parts) == 3:
        x, low, high = rings[0][:, 0].min() - 0.6 * gap, stacked[0][:, 1].min(), stacked[0][:, 1].max()
        items.append(Dimension((x, low), (x, high), f"{high - low:.5g}"))
    middle = float(rings[0][:, 1].max() * 0.56)
    start, end = next(_solid(rings, middle), (0.0, 0.0))
    if 0 < end - start < 0.99 * np.ptp(rings[0][:, 0]):
        items += [
            Dimension((start, middle), (end, middle), ""),
            Label(end, middle, as_words(f"{end - start:.5g}"), "right"),
        ]
    return items


def _solid(rings: Sequence[Array], level: float) -> Iterator[tuple[float, float]]:
    """The stretches of concrete that a horizontal line passes through."""
    crossings = sorted(
        a[0] + (level - a[1]) * (b[0] - a[0]) / (b[1] - a[1])
        for ring in rings
        for a, b in zip(ring, np.roll(ring, -1, axis=0), strict=True)
        if (a[1] > level) != (b[1] > level)
    )
    return zip(crossings[::2], crossings[1::2], strict=True)


def _spread(rings: Sequence[Array], level: float, number: int, duct: float = 0) -> list[float]:
    """Even positions across the concrete. They are schematic. Ducts keep to the webs of a box if they fit."""
    stretches, number = list(_solid(rings, level)), min(number, _MOST_IN_A_ROW)
    webs = list(_solid(rings, float(rings[1][:, 1].mean()))) if duct and len(rings) > 1 else []
    holds = all(any(start - 1 <= a and b <= end + 1 for start, end in stretches) for a, b in webs)
    if webs and holds and -(-number // len(webs)) * duct < min(b - a for a, b in webs):
        stretches = webs
    counts = [len(range(index, number, len(stretches))) for index in range(len(stretches))]
    return [
        a + (b - a) * (k + 0.5) / count for (a, b), count in zip(stretches, counts, strict=True) for k in range(count)
    ]


def section_table(
    chapter: Chapter, parts: Sequence[tuple[str, Sequence[Section]]], caption: Words | None = None
) -> None:
    def pairs(corners: Sequence[tuple[float, float]]) -> str:
        return ", ".join(f"({as_typed(a)}, {as_typed(b)})" for a, b in corners)

    def described(section: Section) -> Words:
        if section.standard:
            return say("strand.standard_solid" if section.solid else "strand.standard", name=section.standard)
        if section.widths:
            return say("girder.by_widths", pairs=pairs(section.widths))
        if section.polygon:
            voids = (say("girder.void", pairs=pairs(void)) for void in section.voids)
            return join([say("girder.by_polygon", pairs=pairs(section.polygon)), *voids])
        given = ((name, getattr(section, name)) for name in ("base", *DIMENSIONS))
        return join(
            say("girder.dimension", name=say(f"girder.{name}"), size=as_typed(length))
            for name, length in given
            if length is not None
        )

    def stretch(alike: Iterable[Section]) -> Words:
        first, *others = (section.x for section in alike)
        if first is None:
            return say("girder.throughout")
        last = others[-1] if others else None
        return (
            say("conditions.range", least=as_typed(first), most=as_typed(last)) if last else as_words(as_typed(first))
        )

    rows: list[Sequence[Cell]] = [
        [say(f"girder.{name}"), stretch(alike), shape]
        for name, sections in parts
        for shape, alike in groupby(sections, described)
    ]
    columns = [
        Column(say("girder.member")),
        Column(say("girder.position"), width=1.4),
        Column(say("girder.shape"), width=6),
    ]
    chapter.table(caption or say("girder.section_table"), columns, rows)


def _force_tables(chapter: Chapter, loads: Sequence[Load]) -> None:
    units = {"x": "m", "moment": "kN*m", "shear": "kN", "moment_min": "kN*m", "shear_min": "kN"}
    for load in loads:
        if load.forces:
            names = [name for name in units if any(getattr(row, name) is not None for row in load.forces)]
            shown = load.forces[:: -(-len(load.forces) // _MOST_ROWS)]
            cells = [
                [None if getattr(r, n) is None else exact(getattr(r, n) / size(units[n])) for n in names] for r in shown
            ]
            counts = [max(decimals_of(cell or "") for cell in column) for column in zip(*cells, strict=True)]
            cells = [[cell and padded(cell, min(n, 3)) for cell, n in zip(row, counts, strict=True)] for row in cells]
            caption = caption_of(load, is_sample=len(shown) < len(load.forces))
            chapter.table(caption, [Column(say(f"load.column_{name}")) for name in names], cells)
