"""The tendons and the bars of the slab and the cross beams, as they were entered. They run parallel to the supports."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.chapters.bridge.quantities.steel import Pieces, SteelSurvey, at_spacing
from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.quantities.volumes import Survey, measured
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, join, say


class _Beams(NamedTuple):
    """Cross beams of one block of the plan, between girders of the same shape."""

    shape: BeamShape
    numbers: Sequence[int]

    def scope(self, survey: Survey, subject: Subject | str, name: Words) -> Scope:
        label = say("quantity.of_girders", name=name, names=say("bridge.cross_beam", number=join(self.numbers)))
        return survey.scope.child(Subject("cross_beam", self.numbers[0])).child(subject, label)

    def length(self, survey: Survey, scope: Scope) -> Value:
        """From one outer web face to the other."""
        first, *_, last = self.shape.cut.girders
        return measured(scope, "length", "l", (last.web.right - first.web.left) / np.sin(survey.layout.angle), "m")


def tendons_of(steel: SteelSurvey) -> Iterator[Pieces]:
    survey, slab = steel.survey, steel.survey.layout.spec.slab
    if slab and slab.tendons:
        scope, number = _of_slab(survey, "slab_tendons"), at_spacing(float(survey.length), slab.tendons.spacing)
        yield steel.cables(scope, "slab", slab.tendons, length=_across_the_deck(survey, scope), number=number)
    for beams in _alike_beams(survey):
        for number, row in enumerate(beams.shape.planned.block.completed_rows(slab), start=1):
            scope = beams.scope(survey, Subject("tendon", number), say("quantity.beam_tendons", number=number))
            length = beams.length(survey, scope)
            yield steel.cables(scope, "cross_beam", row, length=length, number=len(beams.numbers) * row.count)


def bars_of(steel: SteelSurvey) -> Iterator[Pieces]:
    yield from _slab_bars(steel)
    for beams in _alike_beams(steel.survey):
        yield from _beam_bars(steel, beams)


def _of_slab(survey: Survey, key: str) -> Scope:
    return survey.scope.child(f"slab.{key.removeprefix('slab_')}", say(f"quantity.{key}"))


def _across_the_deck(survey: Survey, scope: Scope) -> Value:
    assert survey.layout.cross_section
    return scope.formula("length", "l", survey.on_skew(survey.layout.cross_section.width), "m")


def _slab_bars(steel: SteelSurvey) -> Iterator[Pieces]:
    survey, layout, slab = steel.survey, steel.survey.layout, steel.survey.layout.spec.slab
    if not (slab and layout.cross_section):
        return
    for key, bars in (("top_bars", slab.top_bars), ("bottom_bars", slab.bottom_bars)):
        if bars:
            scope, number = _of_slab(survey, key), at_spacing(float(survey.length), bars.spacing)
            yield steel.bars(scope, "slab", bars, length=_across_the_deck(survey, scope), number=number)
    if bars := slab.distribution_bars:
        number = at_spacing(float(layout.cross_section.width), bars.spacing)
        yield steel.bars(_of_slab(survey, "distribution_bars"), "slab", bars, length=survey.length, number=number)
    if bars := slab.flange_bars:
        scope, flanges = _of_slab(survey, "flange_bars"), [cut.flange.width for cut in layout.cut.girders]
        length = measured(scope, "length", "l", float(np.mean(flanges)), "m")
        number = len(flanges) * at_spacing(float(survey.length), bars.spacing)
        yield steel.bars(scope, "girder", bars, length=length, number=number)


def _alike_beams(survey: Survey) -> list[_Beams]:
    found: dict[object, _Beams] = {}
    for number, beam in enumerate(survey.layout.cross_beams, start=1):
        if shape := beam.shape:
            key = shape.planned.key, float(shape.depth), *(cut.web for cut in shape.cut.girders)
            found[key] = _Beams(shape, [*found[key].numbers, number] if key in found else [number])
    return list(found.values())


def _beam_bars(steel: SteelSurvey, beams: _Beams) -> Iterator[Pieces]:
    """Stirrups stand between the webs."""
    survey, shape, block = steel.survey, beams.shape, beams.shape.planned.block
    for number, bars in enumerate(block.rebars, start=1):
        scope = beams.scope(survey, Subject("rebar", number), say("quantity.girder_bars", number=number))
        count = len(beams.numbers) * (bars.count or 1)
        yield steel.bars(scope, "cross_beam", bars, length=beams.length(survey, scope), number=count)
    if zone := block.stirrups:
        sets = sum(at_spacing(bay.width / np.sin(survey.layout.angle), zone.spacing) for bay in shape.cut.bays)
        yield steel.stirrups(
            beams.scope(survey, "stirrups", say("quantity.beam_stirrups")),
            "cross_beam",
            zone,
            depth=float(shape.depth),
            width=float(shape.width),
            sets=len(beams.numbers) * sets,
        )
