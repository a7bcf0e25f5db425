"""The moments of the loads: the governing bay and each cantilever in full, and all sections in a table."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.slab.working import MOMENT_DECIMALS, Working, head
from checker.checks.bridge.slab import SlabDesign
from checker.checks.bridge.slab.bays import Bay
from checker.checks.bridge.slab.cantilevers import Cantilever, Weight
from checker.checks.bridge.slab.site import Site
from checker.checks.bridge.slab.strip import Strip
from checker.sheet.chapter import Cell, Sum
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, as_words, join, say

_BLANK = as_words("")
_WEIGHT_DECIMALS = 3


def write(out: Working, design: SlabDesign, worked: Sequence[int]) -> None:
    chapter, strip = out.chapter, design.across.strip
    chapter.heading(say("slab.moments_heading"))
    panels = [strip.spots[index].panel for index in worked]
    for bay in (bay for bay in design.bays if bay.panel in panels):
        _bay(out, strip, bay, design.bays)
    is_mirrored = len(design.cantilevers) == 2 and len({_figures(strip, each) for each in design.cantilevers}) == 1
    for cantilever in (
        *design.cantilevers[: 1 if is_mirrored else 2],
        *(toe for toe in design.toes if toe.panel in panels),
    ):
        _cantilever(out, strip, cantilever)
    if is_mirrored:
        chapter.text(say("slab.mirrored"))
    chapter.heading(say("slab.all_moments_heading"), 3)
    if design.toes:
        chapter.text(say("slab.method_toes"))
    if "lightened" in strip.moments:
        chapter.text(say("slab.method_lightened"))
        for index in map(int, np.flatnonzero(strip.has("lightened"))):
            out.show(strip.moments["lightened"], at=index)
    rows: list[list[Cell]] = [
        [spot.label, *(value.at(index) if strip.has(load)[index] else None for load, value in strip.moments.items())]
        for index, spot in enumerate(strip.spots)
    ]
    columns = [head("place", width=2), *(head(load, decimals=MOMENT_DECIMALS) for load in strip.moments)]
    out.table(say("slab.moment_table"), columns, rows)


def _figures(strip: Strip, cantilever: Cantilever) -> tuple[str, ...]:
    """All its moments, as they are printed."""
    indices = [strip.spots.index(spot) for spot in cantilever.spots]
    return tuple(moment.at(index).printed() for moment in strip.moments.values() for index in indices)


def _bay(out: Working, strip: Strip, bay: Bay, bays: Sequence[Bay]) -> None:
    out.chapter.heading(say("slab.bay_heading", bay=bay.panel.label), 3)
    sentences = ["bay_dead", "bay_wheel" if bay.has_wheel else "bay_crowd"]
    if any(value.key.name == "as_uniform" for each in bays for value in each.weight.inputs):
        sentences.append("bay_kerb")
    out.chapter.text(join((say(f"slab.method_{key}") for key in sentences), SENTENCES))
    left, middle, _ = (strip.spots.index(spot) for spot in bay.spots)
    out.show(bay.span, bay.weight)
    for index in (middle, left):
        out.show(strip.moments["dead"], strip.moments["live"], at=index)
    rows: list[list[Cell]] = [
        [
            each.panel.label,
            say("slab.by_wheel" if each.has_wheel else "slab.crowd"),
            each.span,
            each.thinnest,
            each.weight,
        ]
        for each in bays
    ]
    columns = [head(key) for key in ("bay", "live_kind", "span", "thickness", "weight")]
    out.table(say("slab.bay_table"), columns, rows)


def _cantilever(out: Working, strip: Strip, cantilever: Cantilever) -> None:
    chapter, barriers = out.chapter, cantilever.barriers
    chapter.heading(cantilever.panel.label, 3)
    weight_table(out, cantilever.panel.label, cantilever.weights, cantilever.dead)
    sentences = _on_the_wheel(strip.site) if cantilever.wheel else [say("slab.method_no_wheel")]
    if barriers.thrust or barriers.wind:
        sentences.append(say("slab.method_barrier"))
    chapter.text(join(sentences, SENTENCES))
    out.show(cantilever.wheel.moment if cantilever.wheel else None)
    out.show(*(crowd.moment for crowd in cantilever.crowds), barriers.thrust)
    out.show(barriers.wind, barriers.collision)
    lives = (strip.moments["live"].at(strip.spots.index(spot)) for spot in cantilever.spots)
    out.show(*(live for live in lives if float(live)))


def _on_the_wheel(site: Site) -> list[Words]:
    """Where it stands, and what it gives at the girder's end."""
    stands = say("slab.method_wheel", distance=site.run.edition.entry("t_load_kerb").quoted())
    if site.spec.end_bracket:
        return [stands, say("slab.method_bracket")]
    return [stands, say("slab.method_end", multiple=site.entry("end_multiple").printed())]


def weight_table(out: Working, label: Words, weights: Sequence[Weight], total: Value) -> None:
    out.show(*(weight.size for weight in weights))
    rows: list[list[Cell]] = [
        [
            each.label,
            as_words(each.size.quoted()),
            as_words(each.extent.quoted()) if each.extent else None,
            each.force,
            each.lever,
            each.moment,
        ]
        for each in weights
    ]
    columns = [head("load", width=1.8), head("size"), head("extent")]
    columns += [head(key, decimals=_WEIGHT_DECIMALS) for key in ("force", "arm", "load_moment")]
    rows.append([say("slab.total"), _BLANK, _BLANK, _BLANK, _BLANK, total])
    out.table(say("slab.weight_table", panel=label), columns, rows, down=[Sum(len(weights), range(len(weights)))])
