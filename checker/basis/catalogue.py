"""The catalogues of strand, prestressing bar and rebar."""

import re
from functools import cache
from typing import Annotated

from checker.basis.entries import Status
from checker.basis.shipped import DATA
from checker.reading.decode import half_width
from checker.reading.document import parse_yaml
from checker.reading.fields import Area, Force, Name, Size, Stress, one_of, quantity
from checker.reading.files import Files
from checker.reading.model import Model, validate
from checker.reading.problems import Refusal, excerpt, suggestion
from checker.wording import say

_Status = Annotated[Status, one_of(Status)]


class Strand(Model):
    grade: str
    diameter: Size
    area: Area
    yield_load: Force | None = None
    breaking_load: Force
    modulus: Stress | None = None
    area_status: _Status
    status: _Status


class Bar(Model):
    grade: str
    yield_strength: Stress
    tensile_strength: Stress
    status: _Status


class Catalogue(Model):
    origins: dict[str, Name]
    strands: tuple[Strand, ...]
    bars: tuple[Bar, ...]
    bar_diameters: tuple[Size, Size]
    rebar_areas: dict[str, Area]
    rebar_grades: dict[str, Stress]
    rebar_modulus: Stress
    rebar_status: _Status
    density: Annotated[float, quantity("unit_weight")]
    density_status: _Status


@cache
def catalogue() -> Catalogue:
    return validate(Catalogue, parse_yaml((DATA / "steel.yaml").read_bytes(), "steel.yaml"), Files({}))


def designation(text: object, known: list[str]) -> str:
    """A grade or bar size as the catalogue spells it."""
    name = re.sub(r"\s", "", half_width(str(text))).upper()
    name = "CFCC" if re.fullmatch(r"CFCC1[X×]7", name) else name
    if name not in known:
        raise Refusal(say("input.unknown_word", text=excerpt(text), remedy=suggestion(name, known)))
    return name


def tendon_grades() -> list[str]:
    """A strand's grade may end in L, for low relaxation, or N, for normal."""
    strands = dict.fromkeys(strand.grade for strand in catalogue().strands)
    endings = [grade + ending for grade in strands for ending in (("",) if grade == "CFCC" else ("", "L", "N"))]
    return [*endings, *(bar.grade for bar in catalogue().bars)]


def find_product(grade: str, diameter: float) -> Strand | Bar:
    for bar in catalogue().bars:
        if bar.grade == grade:
            least, most = catalogue().bar_diameters
            if least <= diameter <= most:
                return bar
            raise Refusal(say("basis.no_diameter", grade=grade, sizes=f"{least:g} – {most:g}"), "diameter")
    strands = [strand for strand in catalogue().strands if strand.grade == grade.rstrip("LN")]
    for strand in strands:
        if abs(strand.diameter - diameter) < 0.05:
            return strand
    sizes = ", ".join(f"{strand.diameter:g}" for strand in strands)
    raise Refusal(say("basis.no_diameter", grade=grade, sizes=sizes), "diameter")
