"""The girder's section values at each stage, in units of its concrete."""

from dataclasses import dataclass, replace
from typing import NamedTuple

from checker.checks.model.along import Along
from checker.checks.model.layers import AS_DRAWN, Trial, rebar_layers, tendon_layers
from checker.checks.model.section_maker import SectionMaker, SteelBeam
from checker.checks.section.cross_section import CrossSection, Deck
from checker.checks.section.parts import (
    ConcretePart,
    Cut,
    Edge,
    Part,
    Piece,
    Section,
    SteelGroup,
    Term,
    gathered,
)
from checker.mechanics.outline import Outline
from checker.project.section import Properties
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class Sections(CrossSection):
    """The girder's cross-section, with the section that acts at each time of its life."""

    pieces: list[Piece]  # what the sections are made of, for the book
    tendon_groups: list[SteelGroup]
    rebar_groups: list[SteelGroup]
    embedded: Part | None  # the steel beam within the girder's concrete
    beam: SteelBeam | None
    edges: list[Edge]
    net_at_transfer: Section
    net: Section
    transformed: Section
    before_deck: Section
    final: Section
    under_live_load: Section
    infill: Part | None
    at_release: Section  # that meets the force of pretensioned strands; otherwise the net section at transfer

    @property
    def steel_groups(self) -> list[SteelGroup]:
        return [*self.rebar_groups, *self.tendon_groups, *([self.beam.group] if self.beam else [])]

    def distinct(self) -> list[Section]:
        """Those that the book shows."""
        chosen = [self.net_at_transfer, self.at_release, self.net, self.before_deck, self.final, self.under_live_load]
        return list({section.mark: section for section in chosen}.values())


class _Acting(NamedTuple):
    """The sections of the girder alone, before any deck or infill."""

    net_at_transfer: Section
    net: Section
    transformed: Section
    at_release: Section


def sections_at(along: Along, trial: Trial = AS_DRAWN) -> Sections:
    girder, maker = along.girder, SectionMaker(along)
    tendons, rebars = tendon_layers(along, trial), rebar_layers(along, trial)
    outline, gross, depth = _gross(maker)
    holes = "strand_holes" if girder.pretensioned else "ducts"
    ducts = maker.group(holes, "h", [(t.label, t.duct_area, t.level) for t in tendons]) if tendons else None
    tendon_groups = maker.by_modulus("tendons", "p", tendons)
    rebar_groups = maker.by_modulus("rebars", "s", rebars if girder.rebars_in_section else [])
    beam = maker.steel_beam(girder.beam) if girder.beam else None
    embedded = maker.embedded("beam_in_casing", "ac", beam, outline)
    part = maker.less("concrete", "c", gross, [ducts, embedded, *(group.part for group in rebar_groups)])
    deck = maker.deck(girder.deck, beam) if girder.deck else None
    concrete = ConcretePart(
        girder.concrete, outline, part, bottom=Edge("bottom", "b", "girder", 0), top=Edge("top", "t", "girder", depth)
    )
    edges = _edges(concrete, beam, deck, has_infill=girder.infill is not None)

    maker = replace(maker, edges=edges)
    holed = [Term(gross), *(Term(hole, sign=-1) for hole in (ducts, embedded) if hole)]
    alone = _girder_alone(maker, holed, tendon_groups, rebar_groups, beam)
    bonded = alone.transformed if tendons else alone.net
    final, infill = _finished(maker, bonded, deck, depth)
    return Sections(
        concrete=concrete,
        gross=gross,
        depth=depth,
        tendons=tendons,
        rebars=rebars,
        deck=deck,
        pieces=maker.pieces,
        tendon_groups=tendon_groups,
        rebar_groups=rebar_groups,
        embedded=embedded,
        beam=beam,
        edges=edges,
        infill=infill,
        net_at_transfer=alone.net_at_transfer,
        at_release=alone.at_release,
        net=alone.net,
        transformed=alone.transformed,
        before_deck=bonded,
        final=final,
        under_live_load=maker.without_casing(final, beam, deck) if beam else final,
    )


def _gross(maker: SectionMaker) -> tuple[Outline | None, Part, Value]:
    """Returns the girder's outline if it has one, its gross section, and its depth."""
    girder = maker.along.girder
    if isinstance(girder.form, Properties):
        return None, *maker.from_properties(girder.form)
    outline, key = girder.form.at(maker.along.x), "casing_depth" if girder.beam else "depth"
    depth = maker.scope.found("depth", "h", outline.top, "m", say("section.from_shape"), key=key)
    return outline, maker.measured("gross", "g", Cut(outline)), depth


def _edges(concrete: ConcretePart, beam: SteelBeam | None, deck: Deck | None, *, has_infill: bool) -> list[Edge]:
    edges = [concrete.top, concrete.bottom]
    if has_infill:
        edges.append(Edge("infill_top", "mt", "infill", concrete.top.level))
    if beam:
        edges += beam.edges
    if deck:
        edges += [deck.concrete.top, deck.concrete.bottom]
    return edges


def _girder_alone(
    maker: SectionMaker, holed: list[Term], tendons: list[SteelGroup], rebars: list[SteelGroup], beam: SteelBeam | None
) -> _Acting:
    """`holed` is the gross section less its holes. A modulus of its own at transfer gives sections of their own."""
    girder = maker.along.girder
    modulus, young = girder.concrete.modulus, girder.modulus_at_transfer
    net = at_transfer = maker.net("net", "n", modulus, holed, rebars, beam)
    if young is not modulus:
        mark = "n0" if rebars or beam or girder.pretensioned else "n"  # else only its modulus differs from the net's
        at_transfer = maker.net("net_at_transfer", mark, young, holed, rebars, beam)
    transformed = maker.extended("transformed", "e", net, tendons, None)
    if not girder.pretensioned:
        at_release = at_transfer
    elif young is modulus:
        at_release = transformed
    else:
        at_release = maker.extended("at_release", "e0", at_transfer, tendons, None)
    return _Acting(net_at_transfer=at_transfer, net=net, transformed=transformed, at_release=at_release)


def _finished(maker: SectionMaker, bonded: Section, deck: Deck | None, depth: Value) -> tuple[Section, Part | None]:
    """Returns the section with its deck or its infill, and that infill."""
    if data := maker.along.girder.infill:
        infill = maker.infill(data, depth)
        return maker.filled(bonded, infill, data.modulus), infill
    return maker.extended("composite", "v", bonded, [], deck) if deck else bonded, None


def all_tendons(along: Along, sections: Sections) -> Part:
    if len(sections.tendon_groups) == 1:
        return sections.tendon_groups[0].part
    return gathered(
        SectionMaker(along).child("tendons"), "p", [(tendon.area, tendon.level) for tendon in sections.tendons]
    )
