"""Changed copies of the frozen models of a project."""

from collections.abc import Callable
from typing import Any, Literal, TypeVar

from checker.project.span_share import SpanShare
from checker.reading.model import Model
from checker.reading.quantity import Quantity

M = TypeVar("M", bound=Model)


def copy_with(model: M, **changes: Any) -> M:
    """A copy that counts no further key as given."""
    copy = model.model_copy(update=changes)
    object.__setattr__(copy, "__pydantic_fields_set__", set(model.model_fields_set))
    return copy


def derived_length(number: float, *, unit: Literal["m", "mm"] = "m") -> float:
    """It prints as if it had been typed, to a tenth of a millimetre."""
    number = round(number, 6) + 0.0
    shown = round(number / 1e3, 4) if unit == "m" else round(number, 1)
    return Quantity.of(number, f"{shown:.10g} {unit}")


def with_each_x(model: M, move: Callable[[float], float]) -> M:
    """With `move` applied to every position along the girder, but for those in tables and shares of a span."""

    def moved(node: Any, key: str = "") -> Any:
        if isinstance(node, SpanShare):
            return node
        if isinstance(node, float) and key in ("x", "start", "end", "stations"):
            return move(node)
        if key == "parabolas" and node:
            return tuple((move(x), y) for x, y in node)
        if isinstance(node, Model) and key not in ("bond", "table"):
            return copy_with(node, **{name: moved(getattr(node, name), name) for name in node.model_fields_set})
        if isinstance(node, tuple) and type(node) is tuple:
            return tuple(moved(item, key) for item in node)
        return {name: moved(x, key) for name, x in node.items()} if key == "stations" and node else node

    whole: M = moved(model)
    return whole
