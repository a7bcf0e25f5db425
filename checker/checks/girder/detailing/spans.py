"""Whether the whole flange acts."""

from typing import NamedTuple

import numpy as np

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.data import GirderData
from checker.checks.girder.detailing.placing import deck_shapes, girder_shapes
from checker.checks.girder.detailing.rules import has_shape, in_basis
from checker.checks.girder.detailing.shapes import Shapes
from checker.checks.girder.detailing.tables import Row, at_place, verdict_table
from checker.checks.girder.writer import Writer
from checker.checks.run import at_x
from checker.mechanics.clearance import Boundary
from checker.mechanics.numerics import Array
from checker.mechanics.outline import Outline
from checker.sheet.chapter import Chapter
from checker.wording import say

_FLATTEST_HAUNCH = 3  # its width over its height; ours. What is flatter than that is a tapered flange
_INSIDE = 1e-3  # mm


class _Flange(NamedTuple):
    outstand: float  # from the face of a web: to the tip, or halfway to the next web
    haunch: float


def write(writer: Writer[Analysis], chapter: Chapter) -> None:
    run = writer.run
    if in_basis(run, "effective_width") and has_shape(run, writer.girder.concrete.shape, "effective_width"):
        _flange_width(writer, chapter)


def _flange(outline: Outline, web: float, webs: tuple[Array, Array], tips: tuple[float, float]) -> _Flange:
    """The one above the level `web`."""
    (left, right), levels, widths = webs, outline.levels[0], outline.widths[0]
    outstand = max(left[0] - tips[0], tips[1] - right[-1], *((left[1:] - right[:-1]) / 2), 0)
    above, thickness = np.flatnonzero(levels >= web), float((right - left).sum())
    full = above[np.argmax(widths[above] >= widths[above].max() - 0.5)]
    root = max((level for level in levels[: full + 1][widths[: full + 1] <= thickness + 0.5]), default=web)
    under = float(outline.width_at(np.array([levels[full] - _INSIDE]))[0])
    haunch = min((under - thickness) / (2 * len(left)), _FLATTEST_HAUNCH * (levels[full] - max(root, web)))
    return _Flange(round(outstand, 1), round(float(np.clip(haunch, 0, outstand)), 1))


def _flanges(girder: GirderData, x: float) -> dict[str, _Flange]:
    """A deck is the flange of the girder's web, with the girder's own top flange as its haunch."""
    here, shapes, deck = np.array([x]), girder_shapes(girder), deck_shapes(girder)
    assert shapes
    if girder.beam and girder.spec.steel_beam:
        shapes = Shapes(girder.spec.steel_beam.section, girder.beam.shape)
    outline, corners = shapes.outline.at(here), shapes.rings(x)
    bottom, top = float(outline.bottom[0]), float(outline.top[0])
    tried = np.linspace(bottom, top, 41)[4:-4]
    widths = outline[[0] * len(tried)].width_at(tried)
    web = float(tried[np.argmin(widths.round(1) + 1e-6 * abs(tried - (bottom + top) / 2))])
    left, right = Boundary.of([ring[None] for ring in corners]).room(np.array([web]), np.zeros(1))
    webs, outer = (left[0], right[0]), corners[0]

    def tips(ring: Array) -> tuple[float, float]:
        return float(ring[:, 0].min(initial=left[0, 0])), float(ring[:, 0].max(initial=right[0, -1]))

    found = {}
    if not girder.beam:
        found["top"] = _flange(outline, web, webs, tips(outer[outer[:, 1] >= web]))
        if girder.infill:
            found["top"] = found["top"]._replace(outstand=found["top"].outstand + float(girder.infill.width) / 2)
        found["bottom"] = _flange(outline.flipped(outline.top), top - web, webs, tips(outer[outer[:, 1] <= web]))
    if deck:
        slab, ring = deck.outline.at(here), deck.rings(x)[0]
        if not deck.sections[0].polygon:
            ring = ring + np.array([np.mean(tips(outer[outer[:, 1] >= web])), 0])
        lower = outline.levels[0] <= slab.bottom[0] + 0.5
        joint = outline.width_at(slab.bottom - 0.5)
        stacked = Outline.of(
            [*outline.levels[0, lower], *slab.bottom, *slab.levels[0]],
            [*outline.widths[0, lower], *joint, *slab.widths[0]],
        )
        found["deck"] = _flange(stacked, min(web, float(slab.bottom[0]) - 1), webs, tips(ring))
    return found


def _flange_width(writer: Writer[Analysis], chapter: Chapter) -> None:
    run, girder, structure = writer.run, writer.girder, writer.structure
    parts = [part.section for part in (girder.spec, girder.spec.deck, girder.spec.steel_beam) if part]
    given = {
        s.x + side
        for sections in parts
        if len(sections) > 1
        for s in sections
        if s.x is not None
        for side in (-1e-3, 1e-3)
    }
    divisor, worst = run.entry("flange_span_divisor"), dict[str, tuple[float, float, int, _Flange]]()
    for span, middle in enumerate(structure.middles):
        inside = (x for x in sorted(given) if structure.supports[span] <= x <= structure.supports[span + 1])
        for x in (float(middle), *inside):
            for name, flange in _flanges(girder, x).items():
                excess = flange.outstand - flange.haunch - float(structure.spans[span]) / float(divisor)
                if flange.outstand > flange.haunch and (name not in worst or excess > worst[name][0] + 0.01):
                    worst[name] = excess, x, span, flange
    if not worst:
        run.not_applicable("effective_width", say("detailing.no_flange"))
        return
    chapter.heading(say("detailing.flange_heading"))
    chapter.text(say("detailing.flange_method", divisor=divisor.printed()))
    rows, how = list[Row](), say("section.from_shape")
    for name, (_, x, span, flange) in sorted(worst.items(), key=lambda entry: -entry[1][0]):
        label, length = say(f"detailing.flange_{name}"), structure.spans[span].renamed("L")
        scope = at_place(run.sheet.scope("detailing").child(f"flange.{name}", label), x)
        outstand = scope.found("outstand", "b_f", flange.outstand, "mm", how).at(0)
        haunch = scope.found("haunch", "b_s", flange.haunch, "mm", how)
        effective = scope.formula("effective_outstand", "λ_f", length / divisor + haunch, "mm").at(0)
        acts = float(outstand) <= float(effective)
        if not acts:
            reason = say("detailing.wide_flange", name=label, own=outstand.quoted(), effective=effective.quoted())
            run.sheet.doubt("girder.flange_width", reason)
        word = say("book.word_ok" if acts else "detailing.doubted")
        rows.append(Row([label, at_x(x)], [length, haunch.at(0), outstand, effective], word))
    heads = [(say("detailing.flange"), 1.5), (say("sheet.place"), 1.6)]
    verdict_table(chapter, say("detailing.flange_heading"), heads, rows)
    if doubt := run.sheet.doubts.get("doubt.girder.flange_width"):
        run.not_covered("effective_width", doubt.reason)
    run.reported("effective_width")
