"""The levers of the deck slab, the cross beams and the steel for torsion.

The checks do not hold all this steel to rules of detailing, so the levers keep to what is usually built. The bounds
here are our own.
"""

from collections.abc import Iterator
from dataclasses import replace
from itertools import pairwise
from typing import Any

from checker.advice.lever import CROSS_BEAM, SLAB, Lever, area_lever, bar_size, diameter_of, ladder, retyped
from checker.project.bars import Rebar, Stirrups, TorsionSteel
from checker.project.cross_beams import EndBeam
from checker.project.slab import Slab, SlabBars
from checker.reading.decode import half_width
from checker.reading.editing import get, put
from checker.reading.problems import KeyPath
from checker.reading.quantity import parse_quantity
from checker.wording import Words, say, titled

_LIGHT_BARS = ("D13", "D16", "D19", "D22")  # in a slab, and as stirrups
_MAIN_BARS = (*_LIGHT_BARS, "D25", "D29", "D32")
_BAR_SPACINGS = (100, 125, 150, 175, 200, 250, 300)  # mm
_TENDON_SPACINGS = range(250, 1001, 50)  # mm: the least leaves room for the anchor plates
_COVER = 35.0  # mm at each side of a cross beam
_CLEAR = 40.0  # mm between ducts or bars side by side, or their diameter if that is more
_ROW_PITCH = 150.0  # mm from a new row of tendons to the next, for the anchor plates
_MOST_NEW_ROWS = 3
_SLAB_PATH = ("bridge", "slab")


def slab_levers(slab: Slab) -> Iterator[Lever]:
    levers = []
    if slab.tendons:
        path, name = (*_SLAB_PATH, "tendons", "spacing"), say("advice.slab_tendons")
        levers.append(ladder("transverse", name, path, slab.tendons.spacing, _TENDON_SPACINGS, "mm", 1))
    for key in ("top_bars", "bottom_bars", "distribution_bars", "flange_bars"):
        if bars := getattr(slab, key):
            owner, path = say(f"advice.{key}"), (*_SLAB_PATH, key, "spacing")
            levers.append(_slab_bar_size(slab, key, bars, say("advice.bar", owner=owner)))
            levers.append(
                ladder("rebars", say("advice.spacing", owner=owner), path, bars.spacing, _BAR_SPACINGS, "mm", 1)
            )
    yield from (replace(lever, serves=(SLAB,)) for lever in levers)


def _slab_bar_size(slab: Slab, key: str, bars: SlabBars, name: Words) -> Lever:
    """Bars of another size keep their cover, and the distribution bars still lie on the bottom bars."""
    lever = bar_size("rebars", name, (*_SLAB_PATH, key), bars.bar, _LIGHT_BARS)
    sinking = {key: 0.5 if key in ("top_bars", "flange_bars") else -0.5}  # for each millimetre of diameter
    if key == "bottom_bars" and slab.distribution_bars:
        sinking["distribution_bars"] = -1.0

    def write(data: Any, index: int) -> Any:
        growth = diameter_of(lever.settings[index]) - bars.diameter
        for layer, share in sinking.items():
            at = (*_SLAB_PATH, layer, "below_top")
            level = parse_quantity(half_width(get(data, at)), "length")
            data = put(data, at, retyped(get(data, at), level, level + share * growth))
        return lever.write(data, index)

    return replace(lever, write=write)


def beam_levers(key: str, beam: EndBeam, slab: Slab | None) -> Iterator[Lever]:
    """The slab's tendons prestress the beams too, so a beam's own may have to follow a change in the slab."""
    path, beams = ("bridge", "cross_beams", key), say(f"cross_section.{key}_beams")
    serves = (CROSS_BEAM, SLAB) if slab and slab.tendons else (CROSS_BEAM,)
    for lever in (*_row_counts(path, beam, slab), *_new_rows(path, beam)):
        yield replace(lever, name=titled(lever.name, beams), serves=serves)
    of_bars = [lever for n, bars in enumerate(beam.rebars) for lever in _beam_bars(path, n, bars, beam)]
    for lever in (*of_bars, *(_beam_stirrups((*path, "stirrups"), beam.stirrups) if beam.stirrups else ())):
        yield replace(lever, name=titled(lever.name, beams), serves=(CROSS_BEAM,))


def _side_by_side(beam: EndBeam, diameter: float) -> int:
    """How many ducts or bars of this diameter fit between the beam's stirrups."""
    stirrup = diameter_of(beam.stirrups.bar) if beam.stirrups and beam.stirrups.bar else 0.0
    clear = max(_CLEAR, diameter)
    return int((beam.width - 2 * (_COVER + stirrup) + clear) // (diameter + clear))


def _row_counts(path: KeyPath, beam: EndBeam, slab: Slab | None) -> Iterator[Lever]:
    for index, row in enumerate(beam.completed_rows(slab)):
        counts = range(1, _side_by_side(beam, row.duct or 0) + 1)
        name, at = say("advice.beam_row", number=index + 1), (*path, "tendons", index, "count")
        yield ladder("transverse", name, at, row.count, counts, "", 2)


def _new_rows(path: KeyPath, beam: EndBeam) -> Iterator[Lever]:
    """Rows like the last, each in the middle of the widest gap that is left in the lower two thirds of the beam."""
    if not (beam.tendons and beam.depth):
        return
    count, levels = len(beam.tendons), list[float]()
    for _ in range(_MOST_NEW_ROWS):
        taken = sorted([beam.depth / 3, beam.depth, *levels, *(row.below_top for row in beam.tendons)])
        upper, lower = max(
            (gap for gap in pairwise(taken) if gap[0] >= beam.depth / 3), key=lambda gap: gap[1] - gap[0]
        )
        if lower - upper >= 2 * _ROW_PITCH:
            levels.append(round((upper + lower) / 2, -1))

    def write(data: Any, index: int) -> Any:
        like = put(get(data, (*path, "tendons", count - 1)), ("count",), str(beam.tendons[-1].count))
        for number, level in enumerate(levels[:index], start=count):
            data = put(data, (*path, "tendons", number), put(like, ("below_top",), f"{level:g} mm"))
        return data

    shown = [str(count + added) for added in range(len(levels) + 1)]
    yield Lever("transverse", say("advice.beam_rows"), shown, 0, 2 * beam.tendons[-1].count + 1, write)


def _beam_bars(path: KeyPath, index: int, bars: Rebar, beam: EndBeam) -> Iterator[Lever]:
    path, owner = (*path, "rebars", index), say("advice.rebars", number=index + 1)
    if bars.bar and bars.count:
        sizes = (size for size in _MAIN_BARS if _side_by_side(beam, diameter_of(size)) >= (bars.count or 0))
        yield bar_size("rebars", say("advice.bar", owner=owner), path, bars.bar, sizes)
        counts = range(2, _side_by_side(beam, bars.diameter) + 1)
        yield ladder("rebars", say("advice.count", owner=owner), (*path, "count"), bars.count, counts, "", 1)


def _beam_stirrups(path: KeyPath, stirrups: Stirrups) -> Iterator[Lever]:
    owner = say("advice.beam_stirrups")
    if stirrups.bar:
        yield bar_size("stirrups", say("advice.bar", owner=owner), path, stirrups.bar, _LIGHT_BARS)
    name = say("advice.spacing", owner=owner)
    yield ladder("stirrups", name, (*path, "spacing"), stirrups.spacing, _BAR_SPACINGS, "mm", 1)


def torsion_levers(path: KeyPath, steel: TorsionSteel) -> Iterator[Lever]:
    """The bars come in pairs, with one at least in each corner, and no closer round the stirrup than a slab's."""
    bars, path, owner = steel.bars, (*path, "bars"), say("advice.torsion_bars")
    if bars.bar and bars.count:
        yield bar_size("rebars", say("advice.bar", owner=owner), path, bars.bar, _MAIN_BARS)
        counts = range(4, int(2 * (steel.width + steel.height) / _BAR_SPACINGS[0]) + 1, 2)
        yield ladder("rebars", say("advice.count", owner=owner), (*path, "count"), bars.count, counts, "", 1)
    elif bars.area:
        yield area_lever("rebars", owner, path, bars.area)
