"""The girder: its spans, its parts and the rules between them."""

from itertools import accumulate
from typing import Annotated, Any, Literal, Self

from pydantic import Field, model_validator

from checker.project.bars import Rebar, Stirrups, TorsionSteel, YieldStrength
from checker.project.cast_in_place import Deck, Infill
from checker.project.concrete import Concrete, Fraction
from checker.project.handling import Handling
from checker.project.own_limits import Limits
from checker.project.section import Sections
from checker.reading import limits
from checker.reading.fields import (
    ONE_OR_MORE,
    Force,
    Gap,
    Share,
    Size,
    SteelModulus,
    Switch,
    listed,
    one_of,
    quantity,
)
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

Losses = Literal["sections", "formula"]
Zero = Literal["girder_end", "bearing"]
OriginField = Annotated[Zero, one_of(Zero, 桁端="girder_end", 支点="bearing")]
Class = Literal["I", "II", "III"]
Span = Annotated[float, quantity("length", above="0", usual=("3 m", "400 m"))]
Settlement = Annotated[float, quantity("length", least="0", usual=("0.5 mm", "100 mm"))]

MOST_SPANS = 20


class PcClass(Model):
    """I, II, or class III with its shares α and β of the permanent and live load and its crack width."""

    name: Annotated[
        Class, one_of(Class, **{"1": "I", "2": "II", "3": "III", "i種": "I", "ii種": "II", "iii種": "III"})
    ] = Field(alias="class")
    alpha: Fraction | None = None
    beta: Share | None = None
    crack_width: Size | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        return {"class": data} if isinstance(data, str) else data

    @model_validator(mode="after")
    def _for_class_iii(self) -> Self:
        if self.name != "III":
            self.forbids("alpha", "beta", "crack_width", beside=f"class: {self.name}")
        elif self.beta and self.alpha is not None and self.alpha < 1:
            raise Refusal(say("project.beta_needs_alpha"), "beta")
        return self


class Temperature(Model):
    """The top `depth` of the section is warmer than the rest by `difference`."""

    difference: Annotated[float, quantity("temperature", least="0", most="50 K", usual=("2 K", "20 K"))] | None = None
    depth: Annotated[float, quantity("length", above="0", usual=("80 mm", "600 mm"))] | None = None


class SteelBeam(Model):
    """The steel beam of a preflex girder."""

    section: Sections
    modulus: SteelModulus
    unit_weight: Annotated[float, quantity("unit_weight", least="0", usual=("70 kN/m3", "90 kN/m3"))]
    yield_strength: YieldStrength | None = None


class Preflexion(Model):
    """Two loads `force`, each `distance` from its bearing."""

    force: Force
    distance: Size


class Girder(Model):
    """A girder on two or more supports. `x` runs from its left end and `y` up from its soffit."""

    one_span: Span | None = Field(None, alias="span")
    spans: Annotated[tuple[Span, ...], listed(MOST_SPANS, least=1)] | None = None
    overhang: Annotated[tuple[Gap, ...], listed(2, least=1), ONE_OR_MORE] | None = None
    settlement: Annotated[tuple[Settlement, ...], listed(MOST_SPANS + 1, least=1), ONE_OR_MORE] | None = None
    origin: OriginField = "girder_end"
    symmetric: Switch = False
    pc_class: PcClass | None = None
    section: Sections
    concrete: Concrete
    rebars: Annotated[tuple[Rebar, ...], listed(limits.ITEMS)] = ()
    rebars_in_section: Switch = True
    losses: Annotated[Losses, one_of(Losses, 道示="formula")] = "sections"
    stirrups: Annotated[tuple[Stirrups, ...], listed(limits.ITEMS)] = ()
    torsion_steel: TorsionSteel | None = None
    cover: Annotated[float, quantity("length", above="0", usual=("20 mm", "150 mm"))] | None = None
    precast: Switch = False
    handling: Handling | None = None
    infill: Infill | None = None
    temperature: Temperature = Temperature.model_construct()
    deck: Deck | None = None
    steel_beam: SteelBeam | None = None
    preflexion: Preflexion | None = None
    limits: Limits = Limits.model_construct()

    @model_validator(mode="after")
    def _supported(self) -> Self:
        if self.one_span is None and self.spans is None:
            raise Refusal(say("input.missing_key", key="span"), "span")
        if self.one_span is not None:
            self.forbids("spans", beside="span")
        if self.overhangs[0] > self.lengths[0] or self.overhangs[1] > self.lengths[-1]:
            raise Refusal(say("structure.long_overhang"), "overhang")
        if self.settlement and len(self.lengths) == 1:
            raise Refusal(say("structure.settlement_unused"), "settlement")
        if self.settlement and len(self.settlement) not in (1, len(self.bearings)):
            raise Refusal(say("structure.settlement_count", count=len(self.bearings)), "settlement")
        return self

    @model_validator(mode="after")
    def _within_the_formula(self) -> Self:
        if self.losses == "formula" and (self.deck or self.steel_beam):
            raise Refusal(say("drawn.formula_alone"), "losses")
        if self.losses == "formula" and self.rebars_in_section and "rebars_in_section" in self.model_fields_set:
            raise Refusal(say("drawn.formula_no_rebars"), "rebars_in_section")
        if self.losses == "formula" and self.concrete.creep_with_shrinkage is not None:
            raise Refusal(say("input.not_beside", key="creep_with_shrinkage", other="losses: formula"), "concrete")
        return self

    @model_validator(mode="after")
    def _infill_in_compression(self) -> Self:
        if self.infill:
            self.forbids("deck", "steel_beam", beside="infill")
            if self.hogs:
                raise Refusal(say("drawn.infill_hogs"), "infill")
            if not self.infill.follows and self.infill.thickness > self.deck_base / 2:
                raise Refusal(say("drawn.infill_thick"), "infill", "thickness")
        return self

    @model_validator(mode="after")
    def _stirrups_closed(self) -> Self:
        if self.torsion_steel and not (self.stirrups and all((zone.legs or 0) > 1 for zone in self.stirrups)):
            raise Refusal(say("torsion.needs_closed_stirrups"), "torsion_steel")
        return self

    @model_validator(mode="after")
    def _preflex(self) -> Self:
        if self.steel_beam or self.preflexion:
            self.forbids("spans", beside="steel_beam")
            self.needs("steel_beam", "preflexion")
            self.forbids("pc_class", "stirrups", beside="steel_beam")
        if self.preflexion and self.preflexion.distance > self.span / 2:
            raise Refusal(say("project.preflexion_distance"), "preflexion", "distance")
        return self

    @model_validator(mode="after")
    def _handled_in_one_piece(self) -> Self:
        stages = self.handling.stages if self.handling else {}
        if stages and (self.steel_beam or len(self.lengths) > 1):
            raise Refusal(say("handling.not_for_this_girder"), "handling")
        for key, stage in stages.items():
            if (stage.from_end or 0) >= self.length / 2:
                raise Refusal(say("handling.past_the_middle"), "handling", key, "from_end")
        return self

    @property
    def lengths(self) -> tuple[float, ...]:
        """Of each span."""
        return self.spans or (self.one_span or 0.0,)

    @property
    def span(self) -> float:
        """The longest."""
        return max(self.lengths)

    @property
    def overhangs(self) -> tuple[float, float]:
        return (self.overhang[0], self.overhang[-1]) if self.overhang else (0.0, 0.0)

    @property
    def hogs(self) -> bool:
        """Whether it has a pier, or an overhang longer than its first section is deep."""
        return len(self.lengths) > 1 or max(self.overhangs) > self.deck_base

    @property
    def bearings(self) -> tuple[float, ...]:
        return tuple(accumulate(self.lengths, initial=self.overhangs[0]))

    @property
    def length(self) -> float:
        return sum(self.lengths) + sum(self.overhangs)

    @property
    def deck_base(self) -> float:
        """The level on which a deck given by named dimensions stands."""
        if self.steel_beam:
            return float(self.steel_beam.section[0].outline().top[0])
        section = self.section[0]
        return (section.properties.depth or 0.0) if section.properties else float(section.outline().top[0])
