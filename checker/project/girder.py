"""The girder: its concrete, reinforcement, deck and steel beam."""

from itertools import accumulate
from math import inf, isnan, nan
from typing import Annotated, Any, Literal, NamedTuple, Self

from pydantic import Field, PrivateAttr, model_validator

from checker.basis.catalogue import catalogue, designation
from checker.project.copies import copy_with
from checker.project.handling import Handling
from checker.project.own_limits import Limits
from checker.project.section import Sections
from checker.reading import limits
from checker.reading.decode import keyword
from checker.reading.fields import (
    ONE_OR_MORE,
    Area,
    Force,
    Gap,
    Position,
    Share,
    Size,
    SteelModulus,
    Switch,
    listed,
    one_of,
    quantity,
    reader,
    whole,
)
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

Cement = Literal["high-early", "ordinary"]
Losses = Literal["sections", "formula"]
Zero = Literal["girder_end", "bearing"]
OriginField = Annotated[Zero, one_of(Zero, 桁端="girder_end", 支点="bearing")]
Class = Literal["I", "II", "III"]
Strength = Annotated[float, quantity("stress", above="0", usual=("15 N/mm2", "150 N/mm2"))]
ConcreteModulus = Annotated[float, quantity("stress", above="0", usual=("15 kN/mm2", "60 kN/mm2"))]
Creep = Annotated[float, quantity("number", least="0", most="20", usual=("0.3", "6"))]
Shrinkage = Annotated[float, quantity("number", least="0", most="0.01", usual=("2e-5", "1e-3"))]
Fraction = Annotated[float, quantity("number", above="0", most="1")]
YieldStrength = Annotated[float, quantity("stress", above="0", usual=("200 N/mm2", "900 N/mm2"))]
BarSize = Annotated[str, reader(lambda text: designation(text, list(catalogue().rebar_areas)), str)]
BarGrade = Annotated[str, reader(lambda text: designation(text, list(catalogue().rebar_grades)), str)]
Time = Annotated[float, quantity("time", above="0")]
Span = Annotated[float, quantity("length", above="0", usual=("3 m", "400 m"))]
Settlement = Annotated[float, quantity("length", least="0", usual=("0.5 mm", "100 mm"))]

MOST_SPANS = 20


class StressBlock(Model):
    """The rectangular stress block at failure."""

    intensity: Fraction | None = None
    depth: Fraction | None = None
    ultimate_strain: Annotated[float, quantity("number", above="0", most="0.02", usual=("0.002", "0.005"))] | None = (
        None
    )


class Concrete(Model):
    """Concrete. What is left out comes from the basis."""

    strength: Strength | None = None
    strength_at_transfer: Strength | None = None
    modulus: ConcreteModulus | None = None
    modulus_at_transfer: ConcreteModulus | None = None
    unit_weight: Annotated[float, quantity("unit_weight", least="0", usual=("14 kN/m3", "35 kN/m3"))] | None = None
    creep: Creep | None = None
    shrinkage: Shrinkage | None = None
    creep_with_shrinkage: Creep | None = None
    age_at_loading: Time | None = None
    cement: Annotated[Cement, one_of(Cement, 早強="high-early", 普通="ordinary")] = "high-early"
    creep_rate: Annotated[float, quantity("per_time", above="0")] | None = None
    stress_block: StressBlock = StressBlock.model_construct()

    @property
    def creep_table(self) -> str:
        """The entry of the basis that has the creep of its cement."""
        return "creep_ordinary" if self.cement == "ordinary" else "creep_high_early"


class _Bars(Model):
    bar: BarSize | None = None
    area: Area | None = None
    grade: BarGrade | None = None
    yield_strength: YieldStrength | None = None

    @model_validator(mode="after")
    def _described(self) -> Self:
        self.exactly_one("bar", "area")
        if self.yield_strength is None:
            self.needs("grade")
        return self


class _Reinforcement(_Bars):
    start: Position | None = Field(None, alias="from")
    end: Position | None = Field(None, alias="to")
    symmetric: Switch | None = None

    @model_validator(mode="after")
    def _rises(self) -> Self:
        if self.start is not None and self.end is not None and self.end <= self.start:
            raise Refusal(say("input.must_rise"), "to")
        return self

    @property
    def diameter(self) -> float:
        """Nominal; zero for bars that are given by their area."""
        return float(self.bar[1:]) if self.bar else 0.0

    def covers(self, x: Any) -> Any:
        return (x >= (-inf if self.start is None else self.start)) & (x <= (inf if self.end is None else self.end))


class Rebar(_Reinforcement):
    """A layer of longitudinal bars. `from` and `to` bound the length over which they are fully anchored."""

    count: Annotated[int, whole(1000)] | None = None
    y: Position = nan  # once the project is read, this holds `below_top` too
    below_top: Gap | None = None
    modulus: SteelModulus | None = None

    @model_validator(mode="after")
    def _counted(self) -> Self:
        if self.below_top is not None:
            self.forbids("y", beside="below_top")
        elif isnan(self.y):
            raise Refusal(say("input.missing_key", key="y"), "y")
        if self.bar:
            self.needs("count")
        else:
            self.forbids("count", beside="area")
        return self


class Stirrups(_Reinforcement):
    """Vertical stirrups: a bar with its legs, or the `area` of one set. Zones that overlap add up."""

    legs: Annotated[int, whole(100)] | None = None
    spacing: Annotated[float, quantity("length", above="0", usual=("50 mm", "600 mm"))]

    @model_validator(mode="after")
    def _counted(self) -> Self:
        if self.bar:
            self.needs("legs")
        else:
            self.forbids("legs", beside="area")
        return self


class TorsionBars(_Bars):
    """The longitudinal bars round a closed stirrup that serve torsion alone. They run the whole length."""

    count: Annotated[int, whole(1000)] | None = None

    @model_validator(mode="after")
    def _counted(self) -> Self:
        if self.bar:
            self.needs("count")
        else:
            self.forbids("count", beside="area")
        return self


class TorsionSteel(Model):
    """The sides of the girder's stirrups, which are then closed, and longitudinal bars that are not among `rebars`."""

    width: Size
    height: Size
    bars: TorsionBars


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


class Deck(Model):
    """A reinforced-concrete deck cast on the girder, and how far the girder has crept and shrunk by then.

    Its rebars are not counted in the composite section.
    """

    section: Sections = ()  # once the project is read, this holds `thickness` too
    thickness: Annotated[float, quantity("length", above="0", usual=("100 mm", "600 mm"))] | None = None
    concrete: Concrete
    girder_creep_done: Share
    girder_shrinkage_done: Share
    cast_after: Time | None = None
    rebars: Annotated[tuple[Rebar, ...], listed(limits.ITEMS)] = ()

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        """A rectangle with a depth and no width is a `thickness`."""
        keys = {keyword(key): value for key, value in data.items()} if isinstance(data, dict) else {}
        if "thickness" in keys or not isinstance(keys.get("section"), dict):
            return data
        section = {keyword(key): value for key, value in keys["section"].items() if value is not None}
        if keyword(section.pop("kind", "rectangle")) != "rectangle" or set(section) - {"unit"} != {"depth"}:
            return data
        depth, unit = str(section["depth"]), section.get("unit", "")
        others = {key: value for key, value in data.items() if keyword(key) != "section"}
        return {**others, "thickness": f"{depth} {unit}".strip() if depth[-1:].isdigit() else depth}

    @model_validator(mode="after")
    def _described(self) -> Self:
        if self.thickness is not None:
            self.forbids("section", beside="thickness")
        elif not self.section:
            raise Refusal(say("input.missing_key", key="section"), "section")
        return self


class InfillSide(NamedTuple):
    """The infill on one side of a girder: half of a gap, or the outstand of an edge girder."""

    width: float  # at the top
    depth: float
    area: float
    counted: float  # the width that counts in the girder's section
    is_outstand: bool


class Infill(Model):
    """Concrete cast between the top flanges and flush with them (間詰め). `width` is this girder's share of it."""

    # Once the project is read, these two are what counts in the girder's section, whether they are given or not.
    width: Annotated[float, quantity("length", above="0", usual=("50 mm", "1.5 m"))] = nan
    thickness: Annotated[float, quantity("length", above="0", usual=("100 mm", "400 mm"))] = nan
    outstand_thickness: Annotated[float, quantity("length", above="0", usual=("100 mm", "1.2 m"))] | None = None
    strength: Strength
    modulus: ConcreteModulus | None = None
    _sides: tuple[InfillSide, InfillSide] | None = PrivateAttr(None)

    @model_validator(mode="after")
    def _described(self) -> Self:
        if not self.follows:
            self.forbids("outstand_thickness", beside="width")
            if isnan(self.thickness):
                raise Refusal(say("input.missing_key", key="thickness"), "thickness")
        return self

    @property
    def follows(self) -> bool:
        """Whether it takes its width from the bridge's cross-section."""
        return "width" not in self.model_fields_set

    @property
    def sides(self) -> tuple[InfillSide, InfillSide]:
        """Left and right. Unless a bridge has laid it out, half of it lies on each."""
        half = self.width / 2
        side = InfillSide(half, self.thickness, area=half * self.thickness, counted=half, is_outstand=False)
        return self._sides or (side, side)

    def laid(self, sides: tuple[InfillSide, InfillSide], **changes: float) -> Self:
        infill = copy_with(self, **changes)
        infill._sides = sides
        return infill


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
