"""Defines the values of a girder's parts and sections. Which sections a girder has is decided in `sections.py`."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any, NamedTuple

from checker.checks.model.along import Along
from checker.checks.model.data import BeamData, DeckData, InfillData
from checker.checks.section.cross_section import Deck
from checker.checks.section.parts import (
    ConcretePart,
    Cut,
    Edge,
    Layer,
    Part,
    Piece,
    Section,
    SteelGroup,
    Term,
    combine,
    gathered,
)
from checker.mechanics.outline import Outline
from checker.project.section import Properties
from checker.sheet.expr import Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


class SteelBeam(NamedTuple):
    data: BeamData
    outline: Outline
    group: SteelGroup
    alone: Section
    edges: list[Edge]


@dataclass(frozen=True)
class SectionMaker:
    """Defines the values of parts and sections, and lists each piece as it is made."""

    along: Along
    pieces: list[Piece] = field(default_factory=list)
    edges: Sequence[Edge] = ()

    @property
    def scope(self) -> Scope:
        return self.along.scope("section")

    def child(self, name: str) -> Scope:
        return self.scope.child(name, self._label(name))

    def _label(self, name: str) -> Words:
        of_casing = self.along.girder.beam and name in ("gross", "concrete")
        return say(f"section.{name}_casing" if of_casing else f"section.{name}")

    def _listed(self, name: str, part: Part, **origin: Any) -> Part:
        self.pieces.append(Piece(name, self._label(name), part, **origin))
        return part

    def measured(self, name: str, mark: str, cut: Cut) -> Part:
        scope, how = self.child(name), say("section.from_shape")
        names = (("area", "A", "m2"), ("centroid", "y", "m"), ("inertia", "I", "m4"))
        area, centroid, inertia = (
            scope.found(key, f"{letter}_{mark}", number, unit, how)
            for (key, letter, unit), number in zip(names, cut.outline.properties(cut.low, cut.high), strict=True)
        )
        return self._listed(name, Part(area, centroid, inertia), cut=cut)

    def from_properties(self, given: Properties) -> tuple[Part, Value]:
        typed, scope = self.along.girder.scope.child("section", catalogue="section"), self.child("gross")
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
        depth = self.scope.formula("depth", "h", typed.given("depth", "h", given.depth or 0, "m"), "m")
        return self._listed("gross", part), depth

    def group(self, name: str, mark: str, members: Sequence[tuple[Words, Value, Value]], suffix: str = "") -> Part:
        scope = self.scope.child(name + suffix, say(f"section.{name}"))
        return self._listed(name, gathered(scope, mark + suffix, [member[1:] for member in members]), members=members)

    def by_modulus(self, name: str, mark: str, layers: Sequence[Layer]) -> list[SteelGroup]:
        alike: dict[float, list[Layer]] = {}
        for layer in layers:
            alike.setdefault(float(layer.modulus), []).append(layer)
        groups = []
        for number, modulus in enumerate(sorted(alike), start=1):
            suffix = str(number) if len(alike) > 1 else ""
            part = self.group(name, mark, [(layer.label, layer.area, layer.level) for layer in alike[modulus]], suffix)
            groups.append(SteelGroup(mark + suffix, alike[modulus][0].modulus, part))
        return groups

    def _level(self, name: str, mark: str, levels: Any) -> Value:
        return self.scope.found(f"{name}_level", f"y_{mark}", levels, "m", say("section.from_shape"))

    def steel_beam(self, data: BeamData) -> SteelBeam:
        outline = data.shape.at(self.along.x)
        edges = [
            Edge(name, mark, "beam", self._level(name, mark, levels))
            for name, mark, levels in (("steel_top", "at", outline.top), ("steel_bottom", "ab", outline.bottom))
        ]
        part = self.measured("beam", "a", Cut(outline))
        area, centroid, inertia = part.values
        alone = Section(
            name="beam",
            mark="a",
            label=say("section.beam"),
            modulus=data.modulus,
            area=area,
            centroid=centroid,
            inertia=inertia,
            ratios={"beam": 1},
            derived=[],
        )
        alone = self._with_moduli(alone, edges)
        return SteelBeam(data, outline, SteelGroup("a", data.modulus, part), alone, edges)

    def embedded(self, name: str, mark: str, beam: SteelBeam | None, around: Outline | None) -> Part | None:
        return self.measured(name, mark, Cut(beam.outline, around.bottom, around.top)) if beam and around else None

    def less(self, name: str, mark: str, whole: Part, taken: Sequence[Part | None]) -> Part:
        terms = [Term(whole), *(Term(part, sign=-1) for part in taken if part)]
        return (
            whole if len(terms) == 1 else self._listed(name, Part(*combine(self.child(name), mark, terms)), terms=terms)
        )

    def deck(self, data: DeckData, beam: SteelBeam | None) -> Deck:
        outline = data.shape.at(self.along.x)
        top, bottom = self._level("deck_top", "dt", outline.top), self._level("deck_bottom", "db", outline.bottom)
        gross = self.measured("deck", "d", Cut(outline))
        part = self.less("deck_concrete", "dc", gross, [self.embedded("beam_in_deck", "ad", beam, outline)])
        edges = Edge("deck_bottom", "db", "deck", bottom), Edge("deck_top", "dt", "deck", top)
        return Deck(ConcretePart(data, outline, part, *edges), outline, top)

    def infill(self, data: InfillData, depth: Value) -> Part:
        scope = self.child("infill")
        area = scope.formula("area", "A_m", data.width * data.thickness, "m2")
        centroid = scope.formula("centroid", "y_m", depth - data.thickness / 2, "m")
        return self._listed(
            "infill", Part(area, centroid, scope.formula("inertia", "I_m", area * data.thickness**2 / 12, "m4"))
        )

    def filled(self, base: Section, infill: Part, modulus: Value) -> Section:
        ratio = self._ratio("composite", "m", modulus, base.modulus)
        terms = [Term(base.part), Term(infill, ratio)]
        return self._section("composite", "v", base.modulus, terms, {**base.ratios, "infill": ratio}, [ratio])

    def _ratio(self, name: str, mark: str, modulus: Value, reference: Value) -> Value:
        young = "0" if reference is not self.along.girder.concrete.modulus else ""
        scope = self.along.scalars("section").child(name, say(f"section.{name}"))
        return scope.formula(f"ratio_{mark}", f"n_{mark}{young}", modulus / reference, "", key=f"ratio_{mark[0]}")

    def _section(
        self, name: str, mark: str, modulus: Value, terms: list[Term], ratios: dict[str, Operand], derived: list[Value]
    ) -> Section:
        area, centroid, inertia = combine(self.child(name), mark, terms)
        section = Section(
            name=name,
            mark=mark,
            label=self._label(name),
            modulus=modulus,
            area=area,
            centroid=centroid,
            inertia=inertia,
            ratios=ratios,
            derived=derived,
            terms=terms,
        )
        return self._with_moduli(section, self.edges)

    def _with_moduli(self, section: Section, edges: Sequence[Edge]) -> Section:
        scope, moduli = self.child(section.name), {}
        for edge in (edge for edge in edges if edge.owner in section.ratios and edge.owner != "infill"):
            lever = section.centroid - edge.level if edge.is_lowest else edge.level - section.centroid
            symbol = f"Z_{section.mark},{edge.mark}"
            moduli[edge.name] = scope.formula(f"modulus_{edge.name}", symbol, section.inertia / lever, "m3")
        return replace(section, moduli=moduli)

    def net(
        self, name: str, mark: str, modulus: Value, holed: list[Term], rebars: list[SteelGroup], beam: SteelBeam | None
    ) -> Section:
        """The outline less the ducts, with the rebars; for a preflex beam, with the steel beam."""
        derived = [self._ratio(name, group.mark, group.modulus, modulus) for group in rebars]
        terms = [*holed, *(Term(group.part, ratio - 1) for group, ratio in zip(rebars, derived, strict=True))]
        ratios: dict[str, Operand] = {"girder": 1}
        if beam:
            ratios["beam"] = ratio = self._ratio(name, "a", beam.group.modulus, modulus)
            terms.append(Term(beam.group.part, ratio))
            derived.append(ratio)
        return self._section(name, mark, modulus, terms, ratios, derived)

    def extended(self, name: str, mark: str, base: Section, steel: Sequence[SteelGroup], deck: Deck | None) -> Section:
        derived = [self._ratio(name, group.mark, group.modulus, base.modulus) for group in steel]
        terms = [Term(base.part), *(Term(group.part, ratio) for group, ratio in zip(steel, derived, strict=True))]
        ratios = dict(base.ratios)
        if deck:
            ratios["deck"] = ratio = self._ratio(name, "d", deck.concrete.data.modulus, base.modulus)
            terms.append(Term(deck.concrete.part, ratio))
            derived.append(ratio)
        return self._section(name, mark, base.modulus, terms, ratios, derived)

    def without_casing(self, final: Section, beam: SteelBeam, deck: Deck | None) -> Section:
        ratios = {owner: ratio for owner, ratio in final.ratios.items() if owner != "girder"}
        terms = [Term(beam.group.part, ratios["beam"]), *([Term(deck.concrete.part, ratios["deck"])] if deck else [])]
        return self._section("uncased", "w", final.modulus, terms, ratios, [])
