"""Numbers with units, as engineers write them, to floats in newtons, millimetres and days."""

import math
import re
from functools import cache, lru_cache
from typing import Any, NamedTuple, Self

from checker.reading.decode import half_width
from checker.reading.problems import Refusal, excerpt
from checker.wording import say

# The usual unit of each kind of quantity. It defines the kind, and messages offer it.
KINDS = {
    "number": "",
    "length": "mm",
    "area": "mm2",
    "section_modulus": "m3",
    "inertia": "m4",
    "per_length": "/m",
    "angle": "deg",
    "force": "kN",
    "per_force": "/kN",
    "line_load": "kN/m",
    "stress": "N/mm2",
    "unit_weight": "kN/m3",
    "moment": "kN*m",
    "stiffness": "kN*m2",
    "time": "day",
    "per_time": "/day",
    "temperature": "K",
    "per_temperature": "/K",
}

# Each is `name = meaning = other spellings`. A mass unit stands for its weight, as in older books.
_DEFINITIONS = """
N = [force]; mm = [length]; day = [time]; rad = [angle]; K = [temperature] = degC
kN = 1e3 N; MN = 1e6 N; kgf = 9.80665 N = kg; tf = 1e3 kgf = t = ton = tonf = tonne
lbf = 4.4482216152605 N = lb = lbs; kip = 1e3 lbf = kips
um = 1e-3 mm = μm; cm = 10 mm; m = 1e3 mm; km = 1e6 mm; inch = 25.4 mm = in; ft = 12 inch
MPa = N / mm ** 2; Pa = 1e-6 MPa; kPa = 1e-3 MPa; GPa = 1e3 MPa; psi = lbf / inch ** 2; ksi = kip / inch ** 2
deg = 0.017453292519943295 rad = degree = degrees; days = day = d; year = 365 day = years
percent = 0.01; permille = 0.001; micro = 1e-6
"""
_SPELT = {
    "°": "deg",
    "度": "deg",
    "%": "percent",
    "‰": "permille",
    "日": "day",
    "年": "year",
    "μ": "micro",
    "με": "micro",
    "トン": "tf",
}
_MISTAKABLE = ("mN", "mn", "mPa", "Mm")  # milli or mega
_RUN_TOGETHER = re.compile(r"(kn|mn|n|kgf|kg|tf|t|kip|lbf)(mm|cm|m|ft|in)")
_FACTOR = re.compile(r"\s*([*/.×-]?)\s*([A-Za-zμε]+|[°度%‰日年]|トン)(?:\^|\*\*)?(-?\d)?")
_NUMBER = re.compile(
    r"(?P<round>[φΦØø⌀∅])? *(?P<sign>[-+△▲ー]?) *(?P<digits>\d[\d,]*\.?\d*|\.\d+)"
    r"(?:(?:[eE]| *[×xX*] *10 *(?:\^|\*\*) *)\(?(?P<exponent>[-+]?\d{1,3})\)?)? *(?P<unit>.*)",
    re.ASCII | re.DOTALL,
)
_THOUSANDS = re.compile(r"[1-9]\d{0,2}(,\d{3})+(\.\d*)?")
_MORE_ARITHMETIC = re.compile(r"(?!1 */)[\d.,×xX*^+-]")  # where the unit should start; 1/m is a unit
_TOO_LONG = 200  # characters: no quantity needs so many, and a huge text would slow the patterns
_SMALLEST, _LARGEST = 1e-15, 1e21  # in inner units; products of a few such numbers stay finite


class Quantity(float):
    """A float that remembers how it was typed."""

    typed: str
    resolution: float  # one unit in the last typed digit
    usual: str | None = None  # the usual range, if the value lies outside it

    @classmethod
    def of(cls, number: float, typed: str, resolution: float = 0.0) -> Self:
        quantity = cls(number)
        quantity.typed, quantity.resolution = typed, resolution
        return quantity


def parse_quantity(text: object, kind: str, implied_unit: str | None = None) -> Quantity:
    """Reads `text` as a quantity of `kind`. A bare number takes `implied_unit`; without one it must be pure."""
    if not isinstance(text, str):
        shown = excerpt("" if text is None else text)
        raise Refusal(say("input.not_a_number", text=shown, example=_example(text, kind)))
    parts = _parts(text, kind)
    unit, typed = parts.unit, text.strip()
    if parts.is_diameter and kind == "length":  # as on a drawing
        implied_unit = "mm"
    if not unit and implied_unit:
        unit, typed = implied_unit, f"{typed} {implied_unit}"
    if not unit and kind != "number":
        name = say(f"input.kind_{kind}")
        raise Refusal(say("input.no_unit", text=excerpt(text), kind=name, example=_example(text, kind)))
    size = unit_size(unit, kind)
    if _is_out_of_scale(parts.number, size):
        raise Refusal(say("input.out_of_scale", text=excerpt(text)))
    return Quantity.of(float(f"{parts.number * size + 0.0:.15g}"), typed, parts.resolution * size)


class _Parts(NamedTuple):
    number: float
    resolution: float  # one unit in its last digit
    unit: str
    is_diameter: bool  # it stands after a φ


def _parts(text: str, kind: str) -> _Parts:
    """The number and the unit, as typed. Refuses text that is no number, or whose comma may be a decimal point."""
    match = _NUMBER.fullmatch(_in_degrees(half_width(text))) if len(text) < _TOO_LONG else None
    if match and "," in match["digits"] and not _THOUSANDS.fullmatch(match["digits"]):
        raise Refusal(say("input.decimal_comma", text=excerpt(text)))
    if match is None or _MORE_ARITHMETIC.match(match["unit"]):
        raise Refusal(say("input.not_a_number", text=excerpt(text), example=_example(text, kind)))
    digits, exponent = match["digits"].replace(",", ""), int(match["exponent"] or 0)
    sign = "-" if match["sign"] in ("-", "△", "▲", "ー") else ""
    _, _, decimals = digits.partition(".")
    return _Parts(
        number=float(f"{sign}{digits}e{exponent}"),
        resolution=float(f"1e{exponent - len(decimals)}"),
        unit=match["unit"],
        is_diameter=bool(match["round"]),
    )


def _is_out_of_scale(number: float, size: float) -> bool:
    return not math.isfinite(number) or (number != 0 and not _SMALLEST < abs(number * size) < _LARGEST)


def _in_degrees(text: str) -> str:
    """12°30′ or 12度30分 as 12.5 deg."""
    angle = re.fullmatch(r"(\d+)[°度] *(\d+(?!分)|[0-5]?\d)['′’分](?: *(\d+(?:\.\d+)?)(?:[\"”秒]|′′))?", text, re.ASCII)
    return f"{int(angle[1]) + int(angle[2]) / 60 + float(angle[3] or 0) / 3600:.12g} deg" if angle else text


def _example(text: object, kind: str) -> str:
    """A well-formed quantity for a message, with the user's own number if there is one."""
    number = re.match(r"-?\d+(\.\d+)?(?= |$)", half_width(str(text)[:30]))
    return f"{number[0] if number else '12.5'} {KINDS[kind]}".strip()


def unit_size(unit: str, kind: str) -> float:
    """One `unit` in inner units. It must be a unit of `kind`."""
    size, dimensions = _measure(half_width(unit))
    if dimensions != _measure(KINDS[kind])[1]:
        usual = KINDS[kind] or say("input.none")
        raise Refusal(say("input.wrong_unit", unit=excerpt(unit), kind=say(f"input.kind_{kind}"), usual=usual))
    return size


def is_unit(text: str) -> bool:
    try:
        return bool(text) and bool(_measure(half_width(text)))
    except Refusal:
        return False


def kind_of(unit: str) -> str:
    return next(kind for kind, usual in KINDS.items() if _measure(usual)[1] == _measure(unit)[1])


@lru_cache(maxsize=512)
def _measure(unit: str) -> tuple[float, Any]:
    registry, names = _registry()
    text = re.sub(r"^1 *(?=/)", "", re.sub(r"^\((.*)\)$", r"\1", unit)).rstrip(".").replace("°C", "K")
    product, position, dividing = registry.Quantity(1.0), 0, False
    while position < len(text):
        factor = _FACTOR.match(text, position)
        if factor is None or factor[2] in _MISTAKABLE or len(text) > 40:
            raise Refusal(say("input.unknown_unit", unit=excerpt(unit)))
        word, position = _SPELT.get(factor[2], factor[2].lower()), factor.end()
        together = None if word in names else _RUN_TOGETHER.fullmatch(word)
        words = together.groups() if together else (word,)
        # In `kN/m*m` nobody can tell whether the last factor is above or below the line.
        if words[-1] not in names or (dividing and factor[1] != "/"):
            raise Refusal(say("input.unknown_unit", unit=excerpt(unit)))
        dividing = factor[1] == "/"
        piece = registry.Quantity(1.0, names[words[-1]]) ** int(factor[3] or 1)
        piece = piece * registry.Quantity(1.0, names[words[0]]) if together else piece
        product = product / piece if dividing else product * piece
    root = product.to_root_units()
    return float(root.magnitude), root.dimensionality


@cache
def _registry() -> tuple[Any, dict[str, str]]:
    """A registry of just our units, which builds in a fraction of the time of pint's own; and their names."""
    import pint

    registry: Any = pint.UnitRegistry(None)
    names = {}
    for definition in re.split(r"[;\n]", _DEFINITIONS.strip()):
        name, meaning, *aliases = (part.strip() for part in definition.split("="))
        registry.define(f"{name} = {meaning}")
        names.update({alias.lower(): name for alias in (name, *aliases)})
    return registry, names
