"""The tendons and the bars that were entered, by length and by mass: M = ρ A n l."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from math import ceil

import numpy as np

from checker.basis.catalogue import Strand, catalogue
from checker.chapters.bridge.quantities.formwork import has_outline
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.quantities.volumes import Survey, counted, measured, names_of
from checker.checks.common.steel import catalogue_source
from checker.project.fit import depths
from checker.project.girder import Rebar, Stirrups
from checker.project.slab import SlabBars, TransverseCable
from checker.project.tendon import Steel
from checker.sheet.digits import exact
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say, titled

_SAMPLES = 200  # places along a zone of stirrups, over which its depth is averaged


@dataclass(frozen=True, eq=False, kw_only=True)
class Pieces:
    """So many alike tendons or bars."""

    use: str  # "girder", "deck", "slab" or "cross_beam"
    label: Words
    product: Words  # such as "SWPR7BL 12S12.7" or "SD345 D16"
    area: Value
    length: Value
    count: Value
    whole_length: Value
    mass: Value | None  # None for CFRP, whose density the catalogue lacks
    duct: float | None = None  # its diameter, or 0 if that is not given; None for strands and bars
    stressed_ends: int = 0  # of each tendon in a duct


@dataclass(frozen=True, eq=False)
class SteelSurvey:
    survey: Survey

    @cached_property
    def density(self) -> Value:
        listed = catalogue()
        source = say("quantity.density_source", status=listed.density_status)
        return self.survey.scope.given("density", "ρ", listed.density, "kg/m3", source)

    def tendons(self) -> list[Pieces]:
        own = [pieces for alike in self.survey.kinds for pieces in self._girder_tendons(alike)]
        return [*own, *self._slab_tendons()]

    def bars(self) -> list[Pieces]:
        own = [pieces for alike in self.survey.kinds for pieces in self._girder_bars(alike)]
        return [*sorted(own, key=lambda pieces: pieces.use != "girder"), *self._slab_bars()]

    def _pieces(
        self, scope: Scope, use: str, product: Words, *, area: Value, length: Value, number: int, is_steel: bool = True
    ) -> Pieces:
        count = counted(scope, number)
        whole = scope.formula("whole_length", "Σl", count * length, "m")
        return Pieces(
            use=use,
            label=scope.context[-1],
            product=product,
            area=area,
            length=length,
            count=count,
            whole_length=whole,
            mass=scope.formula("mass", "M", self.density * area * whole, "kg") if is_steel else None,
        )

    def _girder_tendons(self, alike: Sequence[MainGirder]) -> Iterator[Pieces]:
        owner = self.survey.scope.child(Subject("girder", alike[0].name))
        for tendon in alike[0].data.tendons:
            spec, state = tendon.state.spec, tendon.state
            scope = owner.child(Subject("tendon", spec.id), _of(state.label, alike))
            pieces = self._pieces(
                scope,
                "girder",
                _product(spec.steel),
                area=state.steel.area,
                length=scope.found("length", "l", state.profile.length, "m", say("tendon.from_profile")),
                number=len(alike) * spec.count,
                is_steel=spec.steel.material != "cfrp",
            )
            if spec.pretensioned:
                yield pieces
            else:
                yield replace(pieces, duct=spec.duct or 0, stressed_ends=len(spec.stressed_ends))

    def _girder_bars(self, alike: Sequence[MainGirder]) -> Iterator[Pieces]:
        spec = alike[0].data.spec
        for use, layers in (("girder", spec.rebars), ("deck", spec.deck.rebars if spec.deck else ())):
            for number, bars in enumerate(layers, start=1):
                label = _of(say(f"quantity.{use}_bars", number=number), alike)
                scope = self.survey.scope.child(Subject(use, alike[0].name)).child(Subject("rebar", number), label)
                start, end = self._reach(bars)
                yield self._pieces(
                    scope,
                    use,
                    _bar_product(bars),
                    area=_bar_area(scope, bars.bar)
                    if bars.bar
                    else measured(scope, "area", "A", bars.area or 0, "mm2"),
                    length=measured(scope, "length", "l", end - start, "m"),
                    number=len(alike) * (bars.count or 1),
                )
        if all(map(has_outline, spec.section)):
            yield from (self._stirrups(alike, zone, number) for number, zone in enumerate(spec.stirrups, start=1))

    def _reach(self, bars: Rebar | Stirrups) -> tuple[float, float]:
        whole = float(self.survey.length)
        start, end = np.clip([bars.start or 0, whole if bars.end is None else bars.end], 0, whole)
        return float(start), float(end)

    def _stirrups(self, alike: Sequence[MainGirder], zone: Stirrups, number: int) -> Pieces:
        """A set is l = m h + 2 b long. One that is given by its area has two legs."""
        first, (start, end) = alike[0], self._reach(zone)
        label = _of(say("quantity.stirrups", number=number), alike)
        scope = self.survey.scope.child(Subject("girder", first.name)).child(Subject("stirrups", number), label)
        places = start + (end - start) * (np.arange(_SAMPLES) + 0.5) / _SAMPLES
        depth = measured(scope, "mean_depth", "h", float(depths(first.data.spec, places).mean()), "m")
        web = self.survey.layout.cut_at((start + end) / 2).girders[first.index].web
        legs = scope.counted("legs", "m", zone.legs or 2, say("quantity.counted"))
        length = legs * depth + 2 * measured(scope, "web_width", "b", web.width, "m")
        return self._pieces(
            scope,
            "girder",
            _bar_product(zone),
            area=_bar_area(scope, zone.bar) if zone.bar else measured(scope, "area", "A", (zone.area or 0) / 2, "mm2"),
            length=scope.formula("length", "l", length, "m", key="set_length"),
            number=len(alike) * _at_spacing(end - start, zone.spacing),
        )

    def _across_the_deck(self, scope: Scope) -> Value:
        assert self.survey.layout.cross_section
        return scope.formula("length", "l", self.survey.on_skew(self.survey.layout.cross_section.width), "m")

    def _transverse(self, scope: Scope, use: str, cable: TransverseCable, *, length: Value, number: int) -> Pieces:
        """Tendons across the bridge, each of which is stressed from one end."""
        assert cable.steel
        area = measured(scope, "area", "A", _steel_area(cable.steel), "mm2")
        pieces = self._pieces(scope, use, _product(cable.steel), area=area, length=length, number=number)
        return replace(pieces, duct=cable.duct or 0, stressed_ends=1)

    def _slab_tendons(self) -> Iterator[Pieces]:
        slab = self.survey.layout.spec.slab
        if slab and slab.tendons:
            scope = self.survey.scope.child("slab.tendons", say("quantity.slab_tendons"))
            number = _at_spacing(float(self.survey.length), slab.tendons.spacing)
            yield self._transverse(scope, "slab", slab.tendons, length=self._across_the_deck(scope), number=number)

    def _slab_bars(self) -> Iterator[Pieces]:
        layout, slab, whole = self.survey.layout, self.survey.layout.spec.slab, float(self.survey.length)
        if not (slab and layout.cross_section):
            return
        for key, bars in (("top_bars", slab.top_bars), ("bottom_bars", slab.bottom_bars)):
            if bars:
                scope = self._slab_scope(key)
                yield self._layer(scope, bars, length=self._across_the_deck(scope), over=whole)
        if bars := slab.distribution_bars:
            scope, width = self._slab_scope("distribution_bars"), float(layout.cross_section.width)
            yield self._layer(scope, bars, length=self.survey.length, over=width)
        if bars := slab.flange_bars:
            scope, flanges = self._slab_scope("flange_bars"), [cut.flange.width for cut in layout.cut.girders]
            length = measured(scope, "length", "l", float(np.mean(flanges)), "m")
            yield replace(self._layer(scope, bars, length=length, over=whole, times=len(flanges)), use="girder")

    def _slab_scope(self, key: str) -> Scope:
        return self.survey.scope.child(f"slab.{key}", say(f"quantity.{key}"))

    def _layer(self, scope: Scope, bars: SlabBars, *, length: Value, over: float, times: int = 1) -> Pieces:
        """Bars at their spacing `over` a distance."""
        product, number = as_words(f"{bars.grade} {bars.bar}"), times * _at_spacing(over, bars.spacing)
        return self._pieces(scope, "slab", product, area=_bar_area(scope, bars.bar), length=length, number=number)


def _of(name: Words, girders: Sequence[MainGirder]) -> Words:
    return say("quantity.of_girders", name=name, names=names_of(girders))


def _at_spacing(distance: float, spacing: float) -> int:
    return ceil(round(distance / spacing, 6))


def _bar_area(scope: Scope, bar: str) -> Value:
    listed = catalogue()
    return scope.found(
        "area", "A", listed.rebar_areas[bar], "mm2", catalogue_source("rebars", bar, listed.rebar_status)
    )


def _steel_area(steel: Steel) -> float:
    product = steel.product
    one = product.area if isinstance(product, Strand) else np.pi * (steel.diameter or 0) ** 2 / 4
    return steel.area or steel.strands * one


def _bar_product(bars: Rebar | Stirrups) -> Words:
    if bars.bar:
        return as_words(f"{bars.grade or ''} {bars.bar}".strip())
    return titled(bars.grade, say("quantity.by_area")) if bars.grade else say("quantity.by_area")


def _product(steel: Steel) -> Words:
    if not (steel.grade and steel.diameter):
        return titled(say(f"quantity.kind_{steel.material}"), f"{exact(steel.area or 0)} mm²")
    if steel.material == "bar":
        return as_words(f"{steel.grade} φ{steel.diameter:g}" + (f" × {steel.strands}" if steel.strands > 1 else ""))
    return as_words(f"{steel.grade} {steel.strands}S{steel.diameter:g}")
