"""The modulus of a section in torsion, with a sketch of the parts that it is taken as."""

from collections.abc import Iterator
from functools import partial

import numpy as np

from checker.chapters.girder.section_drawing import section_items
from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.placing import all_shapes
from checker.checks.rules.torsion_modulus import OpenSection, TorsionModulus
from checker.mechanics.numerics import Array
from checker.mechanics.torsion_parts import Parts
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Dimension, Item, Line, Plot, Shape
from checker.wording import say

_GAP = 0.07  # between a section and its dimension lines, of the section's size


def write_modulus(writer: Writer[Analysis], chapter: Chapter, modulus: TorsionModulus, at: int) -> None:
    parts = Parts._make(dimension[at] for dimension in modulus.parts)
    kind = "cell" if parts.hollow else "rectangles"
    chapter.heading(writer.worked_at("torsion.modulus_heading", at))
    chapter.text(say(f"torsion.method_{kind}"))
    rings = all_shapes(writer.girder)["girder"].drawn(float(writer.places.x[at]))
    chapter.figure(say(f"torsion.{kind}_figure"), partial(_plots, rings, parts), columns=2, height=58)
    if parts.hollow:
        chapter.work(modulus.cell.area, modulus.value, at=at)
        return
    _rectangles(chapter, modulus.rectangles, at)
    if not parts.has_whole_flanges and (parts.top_width or parts.bottom_width):
        chapter.note(say("torsion.outstands_joined"))
    (least,) = modulus.value.at(at).inputs
    piece = next(
        p for p, own in zip(modulus.rectangles.pieces, modulus.rectangles.moduli, strict=True) if own.at(at) is least
    )
    chapter.work(piece.constant, modulus.rectangles.constant, least, at=at)


def _rectangles(chapter: Chapter, section: OpenSection, at: int) -> None:
    rows = []
    for piece, modulus in zip(section.pieces, section.moduli, strict=True):
        if piece.present[at]:
            values = piece.short, piece.long, piece.stiffness_coefficient, piece.stress_coefficient, piece.constant
            rows.append((piece.label, [value.at(at) for value in (*values, modulus)]))
    chapter.table_of(say("torsion.rectangles_table"), say("torsion.part"), rows)


def _plots(rings: list[Array], parts: Parts) -> list[Plot]:
    items = _cell_items(rings, parts) if parts.hollow else _rectangle_items(parts)
    return [
        Plot(section_items({"girder": rings}), title=say("torsion.real_section"), to_scale=True),
        Plot(list(items), title=say("torsion.idealised"), to_scale=True),
    ]


def _corners(left: float, right: float, low: float, high: float) -> list[tuple[float, float]]:
    return [(left, low), (right, low), (right, high), (left, high)]


def _across(left: float, right: float, level: float) -> Dimension:
    return Dimension((left, level), (right, level), f"{right - left:.0f}")


def _upright(z: float, low: float, high: float) -> Dimension:
    return Dimension((z, low), (z, high), f"{high - low:.0f}")


def _room(half_width: float, depth: float, gap: float) -> Line:
    """Keeps the texts of the dimensions within the panel."""
    return Line([-half_width - 2.6 * gap, half_width + 2.4 * gap], [-2.6 * gap, depth + 1.8 * gap], style="unseen")


def _rectangle_items(parts: Parts) -> Iterator[Item]:
    """Drawn symmetric. The flanges' thicknesses stand on the left, and the web's height on the right."""
    depth, web, whole = parts.depth, parts.width / 2, bool(parts.has_whole_flanges)
    widest = web + max(parts.top_width, parts.bottom_width) / 2
    gap = _GAP * max(depth, 2 * widest)
    low, high = (parts.bottom_thickness, depth - parts.top_thickness) if whole else (0.0, depth)
    yield from (
        Shape(_corners(-web, web, low, high)),
        _upright(widest + 1.6 * gap, low, high),
        _room(widest, depth, gap),
    )
    yield _across(-web, web, depth / 2)
    flanges = (
        (parts.top_width, depth - parts.top_thickness, depth, depth + 0.6 * gap),
        (parts.bottom_width, 0.0, parts.bottom_thickness, -1.3 * gap),
    )
    for beyond, start, end, dimensioned_at in flanges:
        if not beyond:
            continue
        tip = web + beyond / 2
        yield _upright(-widest - gap, start, end)
        for left, right in [(-tip, tip)] if whole else [(-tip, -web), (web, tip)]:
            yield from (Shape(_corners(left, right, start, end), "deck"), _across(left, right, dimensioned_at))


def _cell_items(rings: list[Array], parts: Parts) -> Iterator[Item]:
    """The section, with the centre lines of its walls and the thickness of its slabs. Its voids are centred."""
    corners = np.vstack(rings[1:] or rings)[:, 0]
    outer, *voids = (ring - [(corners.min() + corners.max()) / 2, 0] for ring in rings)
    half, low, high = parts.cell_width / 2, parts.cell_base, parts.cell_base + parts.cell_height
    widest = float(abs(outer[:, 0]).max())
    gap, line = _GAP * max(parts.depth, 2 * widest), np.array([*_corners(-half, half, low, high), (-half, low)])
    yield from (Shape(outer), *(Shape(void, "void") for void in voids))
    yield Line(line[:, 0], line[:, 1], style="centre")
    yield from (_across(-half, half, parts.depth + 0.6 * gap), _upright(widest + 1.6 * gap, low, high))
    yield from (_upright(-widest - gap, 0, 2 * low), _upright(-widest - gap, 2 * high - parts.depth, parts.depth))
    yield _room(widest, parts.depth, gap)
