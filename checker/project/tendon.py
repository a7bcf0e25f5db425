"""Prestressing steel and tendons."""

import re
from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from checker.basis.catalogue import Bar, Strand, catalogue, designation, find_product, tendon_grades
from checker.mechanics.numerics import Array
from checker.project.anchor import Anchor
from checker.project.pretensioning import Pretensioning
from checker.project.profile import TendonProfile
from checker.project.stressing import SiteControl
from checker.reading import limits
from checker.reading.decode import half_width, keyword
from checker.reading.fields import (
    ONE_OR_MORE,
    PAIR,
    Area,
    Force,
    Id,
    Position,
    Size,
    SteelModulus,
    Stress,
    listed,
    one_of,
    quantity,
    reader,
    whole,
)
from checker.reading.model import Model
from checker.reading.problems import Refusal
from checker.wording import say

SteelKind = Literal["strand", "wire", "bar", "cfrp"]
Ends = Literal["left", "right", "both"]
_Ends = Annotated[Ends, one_of(Ends, 左="left", 左端="left", 右="right", 右端="right", 両端="both", 両引き="both")]
SteelStrength = Annotated[float, quantity("stress", above="0", usual=("500 N/mm2", "3000 N/mm2"))]
Strain = Annotated[float, quantity("number", least="0", most="0.5")]
SetLength = Annotated[float, quantity("length", least="0", usual=("0.3 mm", "30 mm"))]


_CABLE = re.compile(
    r"(?P<grade>SWPR\w+?)?[ ,-]*(?<![0-9])(?P<count>[0-9]{1,4}) *[ST] *(?P<size>[0-9]+\.[0-9]) *(?P<suffix>[AB]?[LN]?)"
)


def _grade_of(diameter: float, suffix: str, text: str) -> str:
    """The one steel grade that has this size. Without an L it is of normal relaxation."""
    sized = [s.grade for s in catalogue().strands if abs(s.diameter - diameter) < 0.05 and s.grade != "CFCC"]
    grades = [grade for grade in sized if grade.endswith(suffix.rstrip("LN"))]
    if len(grades) != 1:
        raise Refusal(say("drawn.cable_grade", text=text))
    return grades[0] + suffix.lstrip("AB")


class Steel(Model):
    """Prestressing steel: a catalogue grade, or an area. A figure given here wins over the catalogue's."""

    grade: Annotated[str, reader(lambda text: designation(text, tendon_grades()), str)] | None = None
    diameter: Size | None = None
    strands: Annotated[int, whole(1000)] = 1
    area: Area | None = None
    kind: Annotated[SteelKind, one_of(SteelKind)] | None = None
    modulus: SteelModulus | None = None
    tensile_strength: SteelStrength | None = None
    yield_strength: SteelStrength | None = None
    relaxation: Annotated[float, quantity("number", least="0", most="50 %", usual=("0.3 %", "15 %"))] | None = None
    curve: (
        Annotated[
            tuple[Annotated[tuple[Strain, Annotated[float, quantity("stress", least="0")]], PAIR], ...],
            listed(limits.POINTS, least=1),
        ]
        | None
    ) = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        """`12S12.7` or `SWPR7BL 12S12.7`, for the whole block or for `strands`."""
        block = data if isinstance(data, dict) else {"strands": data}
        text = block.get("strands")
        plain = re.sub(r"(.*?) *\((SWPR\w+)\)", r"\2 \1", half_width(text).upper()) if isinstance(text, str) else ""
        cable = _CABLE.fullmatch(plain)
        if cable is None:
            if plain and isinstance(data, str):
                raise Refusal(say("drawn.cable_form", text=text))
            return data
        if "diameter" in block or ("grade" in block and (cable["grade"] or cable["suffix"])):
            raise Refusal(say("drawn.cable_twice", text=text), "strands")
        grade = block.get("grade") or cable["grade"] or _grade_of(float(cable["size"]), cable["suffix"], str(text))
        return {**block, "grade": grade, "strands": cable["count"], "diameter": f"{cable['size']} mm"}

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if self.grade:
            self.needs("diameter")
            self.forbids("kind", beside="grade")
            _ = self.product
        else:
            self.needs("area")
            self.forbids("strands", beside="area")
        if self.yield_strength and self.tensile_strength and self.yield_strength > self.tensile_strength:
            raise Refusal(say("project.yield_above_tensile"), "yield_strength")
        for index, (strain, stress) in enumerate(self.curve or ()):
            before = (self.curve or ())[index - 1] if index else (0.0, 0.0)
            starts_at_origin = index == 0 and strain == stress == 0 and len(self.curve or ()) > 1
            if not starts_at_origin and (strain <= before[0] or stress < before[1] or stress == 0):
                raise Refusal(say("input.must_rise"), "curve", index)
        return self

    @property
    def product(self) -> Strand | Bar | None:
        return find_product(self.grade, self.diameter) if self.grade and self.diameter else None

    @property
    def material(self) -> SteelKind:
        if self.grade:
            return "cfrp" if self.grade == "CFCC" else "bar" if isinstance(self.product, Bar) else "strand"
        return self.kind or "strand"


class Jacking(Model):
    """The force or stress at the jack, and the ends that are stressed."""

    force: Force | None = None
    stress: Annotated[float, quantity("stress", above="0", usual=("200 N/mm2", "2500 N/mm2"))] | None = None
    ends: _Ends | None = None

    @model_validator(mode="after")
    def _once(self) -> Self:
        self.exactly_one("force", "stress")
        return self


class FrictionCoefficients(Model):
    """Friction per radian and per length."""

    mu: Annotated[float, quantity("number", least="0", most="10", usual=("0.02", "0.6"))] | None = None
    wobble: Annotated[float, quantity("per_length", least="0", most="1 /m", usual=("0.0001 /m", "0.02 /m"))] | None = (
        Field(None, alias="lambda")
    )

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        letters = {"μ": "mu", "λ": "lambda"}
        if isinstance(data, dict) and not any(name in data for letter, name in letters.items() if letter in data):
            return {letters.get(half_width(key), key): value for key, value in data.items()}
        return data


class AnchorSet(Model):
    """The draw-in of the wedges: one length, or one for each end."""

    left: SetLength | None = None
    right: SetLength | None = None

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        if isinstance(data, list) and len(data) == 2:
            return {"left": data[0], "right": data[1]}
        return {"left": data, "right": data} if isinstance(data, str) else data


class TendonLimits(Model):
    """Stress limits of this tendon in place of the basis's, as CFRP needs."""

    jacking: Stress | None = None
    transfer: Stress | None = None
    service: Stress | None = None


class Tendon(Model):
    """A bonded post-tensioning tendon or `count` alike ones, or a row of pretensioned strands. Forces are for one."""

    id: Id
    count: Annotated[int, whole(1000)] = 1
    steel: Steel
    duct: Annotated[float, quantity("length", least="0", usual=("15 mm", "200 mm"))] | None = None
    jacking: Jacking
    friction: FrictionCoefficients = FrictionCoefficients.model_construct()
    anchor_set: AnchorSet = AnchorSet.model_construct()
    pretensioned: Pretensioning | None = None
    profile: TendonProfile
    z: Annotated[tuple[Position, ...], listed(limits.TENDONS, least=1), ONE_OR_MORE] | None = None
    anchor: Anchor | None = None
    stressing: SiteControl | None = None
    limits: TendonLimits = TendonLimits.model_construct()

    @classmethod
    def from_shorthand(cls, data: Any) -> Any:
        """An empty `pretensioned` is no less meant, and is asked for its keys."""
        if not isinstance(data, dict):
            return data
        return {key: {} if value is None and keyword(key) == "pretensioned" else value for key, value in data.items()}

    @model_validator(mode="after")
    def _a_row_of_strands(self) -> Self:
        if self.pretensioned is None:
            return self
        blocks: dict[tuple[str, ...], tuple[Model, tuple[str, ...]]] = {
            (): (self, ("duct", "friction", "anchor_set", "anchor", "stressing")),
            ("jacking",): (self.jacking, ("ends",)),
        }
        for path, (block, keys) in blocks.items():
            for key in (key for key in keys if key in block.model_fields_set):
                raise Refusal(say("strand.not_for_strands", key=key), *path, key)
        for key in ("segments", "parabola", "parabolas", "plan"):
            if getattr(self.profile, key):
                raise Refusal(say("strand.straight", key=key), "profile", key)
        if self.steel.material == "bar":
            raise Refusal(say("strand.no_bars"), "steel")
        if self.steel.strands != 1:
            raise Refusal(say("strand.one_each"), "steel")
        if self.steel.diameter is None:
            raise Refusal(say("input.missing_key", key="diameter"), "steel", "diameter")
        if self.steel.material != "strand" and self.pretensioned.transfer_length is None:
            raise Refusal(say("input.missing_key", key="transfer_length"), "pretensioned", "transfer_length")
        return self

    @model_validator(mode="after")
    def _set_at_each_jack(self) -> Self:
        if self.pretensioned is None and self.jacking.ends is None:
            raise Refusal(say("input.missing_key", key="ends"), "jacking", "ends")
        if self.pretensioned is None and "anchor_set" not in self.model_fields_set:
            raise Refusal(say("input.missing_key", key="anchor_set"), "anchor_set")
        for end in self.stressed_ends:
            if getattr(self.anchor_set, end) is None:
                raise Refusal(say("input.missing_key", key=end), "anchor_set")
        if self.z and len(self.z) != self.count:
            raise Refusal(say("tendon.z_count", count=self.count), "z")
        return self

    def lateral(self, x: Array) -> Array | None:
        """The z of each of the `count` tendons, a row for each, at each x; None if it is not given."""
        plan = self.profile.in_plan()
        if self.z is None and not (plan and self.count == 1):
            return None
        own = np.array(self.z or [0.0])[:, None]
        return np.asarray(own + np.where(own < 0, -1, 1) * (plan.level_and_slope(x)[0] if plan else 0 * x))

    @property
    def stressed_ends(self) -> tuple[str, ...]:
        """None for pretensioned strands."""
        return tuple(end for end in ("left", "right") if self.jacking.ends in (end, "both"))
