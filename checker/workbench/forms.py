"""The models of the project file, as the page needs them to make its forms."""

from collections.abc import Sequence
from functools import cache
from types import NoneType, UnionType
from typing import Annotated, Any, Literal, Union, get_args, get_origin

from checker.basis.catalogue import catalogue, tendon_grades
from checker.basis.shipped import BUILT_IN
from checker.project.file import ProjectFile
from checker.project.key_names import key_name
from checker.project.schema import key_help
from checker.reading.model import Model
from checker.reading.quantity import KINDS
from checker.wording import Language, Words

# The units that are offered. Any other can be typed.
_UNITS = {
    "number": ["", "%"],
    "length": ["mm", "m", "cm"],
    "area": ["mm2", "cm2", "m2"],
    "inertia": ["m4", "cm4"],
    "angle": ["deg", "rad"],
    "force": ["kN", "N", "tf"],
    "line_load": ["kN/m", "tf/m"],
    "stress": ["N/mm2", "kN/mm2", "kN/m2", "kgf/cm2"],
    "moment": ["kN*m", "tf*m"],
}
_IN_METRES = ("x", "from", "to", "span", "spans", "side_span", "stations", "report_at", "radius", "debonded")


@cache
def forms(language: Language) -> dict[str, Any]:
    """For each block by name, its keys in order, each with its label, its help and what it takes."""
    blocks: dict[str, Any] = {}

    def block(model: type[Model]) -> str:
        name = model.__name__
        if name not in blocks:
            blocks[name] = []
            for attribute, field in model.model_fields.items():
                key = field.alias or attribute
                words = {"label": key_name(name, key).plain(language), "help": key_help(name, key).plain(language)}
                takes = shape(field.annotation, field.metadata, key=key) | _suggested(name, key)
                blocks[name].append({"key": key, "required": field.is_required(), **words, **takes})
        return name

    def shape(kind: Any, marks: Sequence[Any] = (), *, key: str) -> dict[str, Any]:
        origin, parts = get_origin(kind), get_args(kind)
        if origin is Annotated:
            return shape(parts[0], [*marks, *parts[1:]], key=key)
        if origin in (Union, UnionType):
            return shape(next(part for part in parts if part is not NoneType), marks, key=key)
        if origin is Literal or kind is bool:
            return {"type": "choice", "options": list(parts) or ["true", "false"]}
        if origin is tuple and parts[-1] is not Ellipsis:
            return {"type": "pair", "parts": [shape(part, key=key) for part in parts]}
        if origin in (tuple, dict):
            return {"type": "list" if origin is tuple else "map", "item": shape(parts[origin is dict], key=key)}
        if isinstance(kind, type) and issubclass(kind, Model):
            return {"type": "block", "block": block(kind)}
        if key == "bed_loss":  # a stress, or a share of that at the jack
            return {"type": "quantity", "measure": "stress", "units": ["N/mm2", "%"]}
        measures = (getattr(getattr(mark, "func", None), "keywords", {}).get("kind") for mark in marks)
        if measure := next(filter(None, measures), None):
            units = _UNITS.get(measure, [KINDS[measure]])
            units = ["m", "mm", "cm"] if measure == "length" and key in _IN_METRES else units
            return {"type": "quantity", "measure": measure, "units": units}
        return {"type": "name" if kind is Words else "text"}

    block(ProjectFile)
    return blocks


def _suggested(block: str, key: str) -> dict[str, list[str]]:
    grades = tendon_grades() if block == "Steel" else catalogue().rebar_grades
    options = {"basis": BUILT_IN, "bar": catalogue().rebar_areas, "grade": grades}.get(key)
    return {"suggested": list(options)} if options else {}
