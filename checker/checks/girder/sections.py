"""The girder's section values at each stage, in units of its concrete."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from checker.checks.girder.along import Along
from checker.checks.girder.data import ConcreteData, RebarData, TendonData
from checker.checks.girder.parts import (
    ConcretePart,
    Edge,
    Layer,
    Part,
    RebarLayer,
    Section,
    SteelGroup,
    TendonLayer,
    Term,
    combine,
    gathered,
)
from checker.mechanics.outline import Outline
from checker.sheet.expr import Operand, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say


class Sections:
    """All the section values of one pass."""

    def __init__(self, along: Along) -> None:
        girder = self._girder = along.girder
        self._along, self._scope = along, along.scope("section")
        self.pieces: list[tuple[Words, Part]] = []  # what the sections are made of, for the book
        self.tendons = [self._tendon(tendon) for tendon in girder.tendons]
        self.rebars = [self._rebar(rebar, number) for number, rebar in enumerate(girder.rebars, start=1)]

        self.outline = girder.concrete.shape.at(along.x) if girder.concrete.shape else None
        self.gross, self.depth = self._gross()
        self.edges = [Edge("top", "t", "girder", self.depth), Edge("bottom", "b", "girder", 0)]
        self.total_depth = self.depth
        self.deck_outline = girder.deck.shape.at(along.x) if girder.deck and girder.deck.shape else None
        self.beam_outline = girder.beam.shape.at(along.x) if girder.beam else None

        self.ducts = self._group("ducts", "h", [(t.duct_area, t.level) for t in self.tendons]) if self.tendons else None
        self.tendon_groups = self._by_modulus("tendons", "p", self.tendons)
        self.rebar_groups = self._by_modulus("rebars", "s", self.rebars if girder.spec.rebars_in_section else [])
        self.beam = self._beam()
        self.embedded = self._embedded("beam_in_casing", "ac", self.outline)
        self.deck_gross: Part | None = None
        self.deck_embedded: Part | None = None
        self.concretes = [self._girder_concrete(), *([self._deck(girder.deck)] if girder.deck else [])]

        modulus = girder.concrete.modulus
        self.net = self._net("net", "n", modulus)
        young = girder.modulus_at_transfer
        self.net_at_transfer = self.net if young is modulus else self._net("net_at_transfer", "n0", young)
        self.transformed = self._extended("transformed", "e", self.net, self.tendon_groups, None)
        bonded = self.transformed if self.tendons else self.net
        self.composite = self._extended("composite", "v", bonded, [], self.deck) if self.deck else None
        self.before_deck, self.final = bonded, self.composite or bonded
        self.under_live_load = self._without_casing() if self.beam else self.final

    @property
    def deck(self) -> ConcretePart | None:
        return self.concretes[1] if len(self.concretes) > 1 else None

    @property
    def steel_groups(self) -> list[SteelGroup]:
        return [*self.rebar_groups, *self.tendon_groups, *([self.beam] if self.beam else [])]

    def all_tendons(self) -> Part:
        if len(self.tendon_groups) == 1:
            return self.tendon_groups[0].part
        return gathered(self._child("tendons"), "p", [(tendon.area, tendon.level) for tendon in self.tendons])

    def _child(self, name: str) -> Scope:
        return self._scope.child(name, say(f"section.{name}"))

    def _tendon(self, data: TendonData) -> TendonLayer:
        state, x = data.state, self._along.x
        label, key = as_words(state.spec.id), f"tendon.{state.spec.id}"
        scope, present = self._scope.child(key, label), state.profile.covers(x)
        levels, slopes = state.profile.level_and_slope(x)
        level = scope.found("tendon_level", "y_p,i", levels, "m", say("tendon.from_profile"))
        slope = scope.found("tendon_slope", "θ_i", np.round(slopes, 14), "rad", say("tendon.from_profile"))
        area, duct = data.area, data.duct_area
        start, end = self._girder.extent
        if state.profile.x[0] > start or state.profile.x[-1] < end:
            area = scope.formula("tendon_area", area.symbol, where(present, area, 0), "mm2")
            duct = scope.formula("duct_area", duct.symbol, where(present, duct, 0), "mm2")
        return TendonLayer(label, key, state.steel.modulus, area, level, present, data, slope, duct)

    def _rebar(self, data: RebarData, number: int) -> RebarLayer:
        label, key, present = say("girder.rebar", number=number), f"rebar.{number}", data.covers(self._along.x)
        area = data.area
        if data.spec.start is not None or data.spec.end is not None:
            area = self._scope.child(key, label).formula("rebar_area", area.symbol, where(present, area, 0), "mm2")
        return RebarLayer(label, key, data.modulus, area, data.level, present, data)

    def _measured(self, name: str, mark: str, measures: tuple[Any, Any, Any]) -> Part:
        scope, how = self._child(name), say("section.from_shape")
        names = (("area", "A", "m2"), ("centroid", "y", "m"), ("inertia", "I", "m4"))
        area, centroid, inertia = (
            scope.found(key, f"{letter}_{mark}", number, unit, how)
            for (key, letter, unit), number in zip(names, measures, strict=True)
        )
        self.pieces.append((say(f"section.{name}"), Part(area, centroid, inertia)))
        return self.pieces[-1][1]

    def _gross(self) -> tuple[Part, Value]:
        if self.outline:
            depth = self._scope.found("depth", "h", self.outline.top, "m", say("section.from_shape"))
            return self._measured("gross", "g", self.outline.properties()), depth
        given = self._girder.spec.section[0].properties
        assert given and given.depth
        typed, scope = self._girder.scope.child("section", catalogue="section"), self._child("gross")
        area, inertia = typed.given("area", "A_g", given.area, "m2"), typed.given("inertia", "I_g", given.inertia, "m4")
        if given.centroid:
            centroid: Operand = typed.given("centroid", "y_g", given.centroid, "m")
        else:
            centroid = inertia / typed.given("section_modulus", "Z_b", given.section_modulus or 0, "m3")
        part = Part(
            scope.formula("area", "A_g", area, "m2"),
            scope.formula("centroid", "y_g", centroid, "m"),
            scope.formula("inertia", "I_g", inertia, "m4"),
        )
        self.pieces.append((say("section.gross"), part))
        return part, self._scope.formula("depth", "h", typed.given("depth", "h", given.depth, "m"), "m")

    def _group(self, name: str, mark: str, members: Sequence[tuple[Value, Value]], suffix: str = "") -> Part:
        label = say(f"section.{name}")
        self.pieces.append((label, gathered(self._scope.child(name + suffix, label), mark + suffix, members)))
        return self.pieces[-1][1]

    def _by_modulus(self, name: str, mark: str, layers: Sequence[Layer]) -> list[SteelGroup]:
        alike: dict[float, list[Layer]] = {}
        for layer in layers:
            alike.setdefault(float(layer.modulus), []).append(layer)
        groups = []
        for number, modulus in enumerate(sorted(alike), start=1):
            suffix = str(number) if len(alike) > 1 else ""
            part = self._group(name, mark, [(layer.area, layer.level) for layer in alike[modulus]], suffix)
            groups.append(SteelGroup(mark + suffix, alike[modulus][0].modulus, part))
        return groups

    def _level(self, name: str, mark: str, owner: str, levels: Any) -> Edge:
        level = self._scope.found(f"{name}_level", f"y_{mark}", levels, "m", say("section.from_shape"))
        self.edges.append(Edge(name, mark, owner, level))
        return self.edges[-1]

    def _beam(self) -> SteelGroup | None:
        if not (self._girder.beam and self.beam_outline):
            return None
        self._level("steel_top", "at", "beam", self.beam_outline.top)
        self._level("steel_bottom", "ab", "beam", self.beam_outline.bottom)
        return SteelGroup("a", self._girder.beam.modulus, self._measured("beam", "a", self.beam_outline.properties()))

    def _embedded(self, name: str, mark: str, around: Outline | None) -> Part | None:
        if not (self.beam_outline and around):
            return None
        return self._measured(name, mark, self.beam_outline.properties(around.bottom, around.top))

    def _less(self, name: str, mark: str, whole: Part, taken: Sequence[Part | None]) -> Part:
        terms = [Term(whole), *(Term(part, sign=-1) for part in taken if part)]
        if len(terms) == 1:
            return whole
        self.pieces.append((say(f"section.{name}"), Part(*combine(self._child(name), mark, terms))))
        return self.pieces[-1][1]

    def _girder_concrete(self) -> ConcretePart:
        part = self._less(
            "concrete", "c", self.gross, [self.ducts, self.embedded, *(g.part for g in self.rebar_groups)]
        )
        return ConcretePart(self._girder.concrete, self.outline, part, self.edges[1], self.edges[0])

    def _deck(self, data: ConcreteData) -> ConcretePart:
        outline = self.deck_outline
        assert outline
        top, bottom = (
            self._level("deck_top", "dt", "deck", outline.top),
            self._level("deck_bottom", "db", "deck", outline.bottom),
        )
        assert isinstance(top.level, Value)
        self.total_depth = top.level
        self.deck_gross = self._measured("deck", "d", outline.properties())
        self.deck_embedded = self._embedded("beam_in_deck", "ad", outline)
        return ConcretePart(
            data, outline, self._less("deck_concrete", "dc", self.deck_gross, [self.deck_embedded]), bottom, top
        )

    def _ratio(self, name: str, mark: str, modulus: Value, reference: Value) -> Value:
        young = "0" if reference is not self._girder.concrete.modulus else ""
        scope = self._along.scalars("section").child(name, say(f"section.{name}"))
        return scope.formula(f"ratio_{mark}", f"n_{mark}{young}", modulus / reference, "", key=f"ratio_{mark[0]}")

    def _section(
        self, name: str, mark: str, modulus: Value, terms: list[Term], ratios: dict[str, Operand], derived: list[Value]
    ) -> Section:
        return Section(name, modulus, *combine(self._child(name), mark, terms), ratios, derived)

    def _net(self, name: str, mark: str, modulus: Value) -> Section:
        """The outline less the ducts, with the rebars; for a preflex beam, with the steel beam."""
        derived = [self._ratio(name, group.mark, group.modulus, modulus) for group in self.rebar_groups]
        terms = [Term(self.gross), *(Term(part, sign=-1) for part in (self.ducts, self.embedded) if part)]
        terms += [Term(group.part, ratio - 1) for group, ratio in zip(self.rebar_groups, derived, strict=True)]
        ratios: dict[str, Operand] = {"girder": 1}
        if self.beam:
            ratios["beam"] = ratio = self._ratio(name, "a", self.beam.modulus, modulus)
            terms.append(Term(self.beam.part, ratio))
            derived.append(ratio)
        return self._section(name, mark, modulus, terms, ratios, derived)

    def _extended(
        self, name: str, mark: str, base: Section, steel: Sequence[SteelGroup], deck: ConcretePart | None
    ) -> Section:
        derived = [self._ratio(name, group.mark, group.modulus, base.modulus) for group in steel]
        terms = [Term(base.part), *(Term(group.part, ratio) for group, ratio in zip(steel, derived, strict=True))]
        ratios = dict(base.ratios)
        if deck:
            ratios["deck"] = ratio = self._ratio(name, "d", deck.data.modulus, base.modulus)
            terms.append(Term(deck.part, ratio))
            derived.append(ratio)
        return self._section(name, mark, base.modulus, terms, ratios, derived)

    def _without_casing(self) -> Section:
        assert self.beam
        ratios = {owner: ratio for owner, ratio in self.final.ratios.items() if owner != "girder"}
        terms = [Term(self.beam.part, ratios["beam"]), *([Term(self.deck.part, ratios["deck"])] if self.deck else [])]
        return self._section("uncased", "w", self.final.modulus, terms, ratios, [])

    def steel_alone(self) -> Section:
        assert self.beam and self.beam.part.inertia
        area, centroid, _ = self.beam.part
        return Section("beam", self.beam.modulus, area, centroid, self.beam.part.inertia, {"beam": 1}, [])

    def distinct(self) -> list[Section]:
        """Those that the book shows."""
        chosen = [
            self.net_at_transfer,
            self.net,
            self.transformed if self.tendons else None,
            self.composite,
            self.under_live_load,
        ]
        return list({section.name: section for section in chosen if section}.values())
