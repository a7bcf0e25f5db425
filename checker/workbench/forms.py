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
_IN_METRES = (
    "x",
    "from",
    "to",
    "x_from",
    "x_to",
    "span",
    "spans",
    "side_span",
    "stations",
    "report_at",
    "radius",
    "debonded",
    "from_end",
)


@cache
def forms(language: Language) -> dict[str, Any]:
    """For each block by name, its keys in order, each with its label, its help and what it takes."""
    collector = _Collector(language)
    collector.add(ProjectFile)
    return collector.blocks


class _Collector:
    """Describes a model, and every model that it holds."""

    def __init__(self, language: Language) -> None:
        self.language = language
        self.blocks: dict[str, Any] = {}

    def add(self, model: type[Model]) -> None:
        name = model.__name__
        if name in self.blocks:
            return
        self.blocks[name] = []
        for attribute, field in model.model_fields.items():
            key = field.alias or attribute
            described = {
                "key": key,
                "required": field.is_required(),
                "label": key_name(name, key).plain(self.language),
                "help": key_help(name, key).plain(self.language),
            }
            self.blocks[name].append(
                described | self._shape(field.annotation, field.metadata, key=key) | _suggested(name, key)
            )

    def _shape(self, kind: Any, marks: Sequence[Any] = (), *, key: str) -> dict[str, Any]:
        """What a key of this type takes. `marks` are the type's annotations."""
        origin, parts = get_origin(kind), get_args(kind)
        if origin is Annotated:
            inner, *own_marks = parts
            return self._shape(inner, [*marks, *own_marks], key=key)
        if origin in (Union, UnionType):
            return self._shape(next(part for part in parts if part is not NoneType), marks, key=key)
        if origin in (tuple, dict):
            return self._collection(origin, parts, key=key) | self._other_reading(marks)
        if isinstance(kind, type) and issubclass(kind, Model):
            self.add(kind)
            return {"type": "block", "block": kind.__name__}
        return _scalar(kind, marks, key=key)

    def _other_reading(self, marks: Sequence[Any]) -> dict[str, str]:
        """The block that may stand in place of a list, as a plan does for the cross beams."""
        readings = (kind for mark in marks for kind in get_args(getattr(mark, "json_schema_input_type", None)))
        for kind in readings:
            if isinstance(kind, type) and issubclass(kind, Model):
                self.add(kind)
                return {"or_block": kind.__name__}
        return {}

    def _collection(self, origin: Any, parts: Sequence[Any], *, key: str) -> dict[str, Any]:
        if origin is dict:
            _, item = parts
            return {"type": "map", "item": self._shape(item, key=key)}
        if parts[-1] is Ellipsis:
            return {"type": "list", "item": self._shape(parts[0], key=key)}
        return {"type": "pair", "parts": [self._shape(part, key=key) for part in parts]}


def _scalar(kind: Any, marks: Sequence[Any], *, key: str) -> dict[str, Any]:
    """What a key takes that holds one choice, quantity or text."""
    if kind is bool:
        return {"type": "choice", "options": ["true", "false"]}
    if get_origin(kind) is Literal:
        return {"type": "choice", "options": list(get_args(kind))}
    if key == "bed_loss":  # a stress, or a share of that at the jack
        return {"type": "quantity", "measure": "stress", "units": ["N/mm2", "%"]}
    if measure := _measure(marks):
        return {"type": "quantity", "measure": measure, "units": _offered_units(measure, key)}
    return {"type": "name" if kind is Words else "text"}


def _measure(marks: Sequence[Any]) -> str | None:
    """The kind of quantity that one of the annotations reads, such as `length`."""
    measures = (getattr(getattr(mark, "func", None), "keywords", {}).get("kind") for mark in marks)
    return next(filter(None, measures), None)


def _offered_units(measure: str, key: str) -> list[str]:
    if measure == "length" and key in _IN_METRES:
        return ["m", "mm", "cm"]
    return _UNITS.get(measure, [KINDS[measure]])


def _suggested(block: str, key: str) -> dict[str, list[str]]:
    grades = tendon_grades() if block == "Steel" else catalogue().rebar_grades
    options = {"basis": BUILT_IN, "bar": catalogue().rebar_areas, "grade": grades}.get(key)
    return {"suggested": list(options)} if options else {}
