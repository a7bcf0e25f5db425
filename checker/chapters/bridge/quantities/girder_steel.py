"""The tendons and the bars of the girders and their decks, as they were entered."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np

from checker.chapters.bridge.quantities.formwork import has_outline
from checker.chapters.bridge.quantities.steel import Pieces, SteelSurvey, at_spacing, tendon_product
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.quantities.volumes import measured, names_of
from checker.project.bars import Rebar, Stirrups
from checker.project.fit import depths
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.wording import Words, say

_SAMPLES = 200  # places along a zone of stirrups, over which its depth is averaged

Alike = Sequence[MainGirder]


def tendons_of(steel: SteelSurvey) -> Iterator[Pieces]:
    for alike in steel.survey.kinds:
        for tendon in alike[0].data.tendons:
            spec, state = tendon.state.spec, tendon.state
            scope = _scope(steel, "girder", alike, Subject("tendon", spec.id), state.label)
            pieces = steel.pieces(
                scope,
                "girder",
                tendon_product(spec.steel),
                area=state.steel.area,
                length=scope.found("length", "l", state.profile.length, "m", say("tendon.from_profile")),
                number=len(alike) * spec.count,
                is_steel=spec.steel.material != "cfrp",
            )
            if spec.pretensioned:
                yield pieces
            else:
                yield replace(pieces, duct=spec.duct or 0, stressed_ends=len(spec.stressed_ends))


def bars_of(steel: SteelSurvey) -> Iterator[Pieces]:
    for alike in steel.survey.kinds:
        spec = alike[0].data.spec
        yield from _layers(steel, "girder", alike, spec.rebars)
        if spec.torsion_steel:
            bars = spec.torsion_steel.bars
            scope = _scope(steel, "girder", alike, "torsion", say("quantity.torsion_bars"))
            yield steel.bars(scope, "girder", bars, length=steel.survey.length, number=len(alike) * (bars.count or 1))
        if all(map(has_outline, spec.section)):
            yield from (_stirrups(steel, alike, zone, number) for number, zone in enumerate(spec.stirrups, start=1))
    for alike in steel.survey.kinds:
        if deck := alike[0].data.spec.deck:
            yield from _layers(steel, "deck", alike, deck.rebars)


def _scope(steel: SteelSurvey, use: str, alike: Alike, subject: Subject | str, name: Words) -> Scope:
    label = say("quantity.of_girders", name=name, names=names_of(alike))
    return steel.survey.scope.child(Subject(use, alike[0].name)).child(subject, label)


def _reach(steel: SteelSurvey, bars: Rebar | Stirrups) -> tuple[float, float]:
    whole = float(steel.survey.length)
    start, end = np.clip([bars.start or 0, whole if bars.end is None else bars.end], 0, whole)
    return float(start), float(end)


def _layers(steel: SteelSurvey, use: str, alike: Alike, layers: Sequence[Rebar]) -> Iterator[Pieces]:
    for number, bars in enumerate(layers, start=1):
        scope = _scope(steel, use, alike, Subject("rebar", number), say(f"quantity.{use}_bars", number=number))
        start, end = _reach(steel, bars)
        length = measured(scope, "length", "l", end - start, "m")
        yield steel.bars(scope, use, bars, length=length, number=len(alike) * (bars.count or 1))


def _stirrups(steel: SteelSurvey, alike: Alike, zone: Stirrups, number: int) -> Pieces:
    """Unless the sides are entered, a leg runs the zone's mean overall depth, and a set is as wide as the web."""
    first, (start, end) = alike[0], _reach(steel, zone)
    places = start + (end - start) * (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    depth = float(depths(first.data.spec, places).mean())
    width = steel.survey.layout.cut_at((start + end) / 2).girders[first.index].web.width
    if closed := first.data.spec.torsion_steel:
        depth, width = closed.height, closed.width
    return steel.stirrups(
        _scope(steel, "girder", alike, Subject("stirrups", number), say("quantity.stirrups", number=number)),
        "girder",
        zone,
        depth=depth,
        width=width,
        sets=len(alike) * at_spacing(end - start, zone.spacing),
    )
