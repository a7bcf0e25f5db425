"""The items of the register that each limit on stresses checks."""

from collections.abc import Sequence
from dataclasses import replace
from functools import cache

from checker.checks.common.criteria import Criterion

IN_SERVICE = ("service", "service_early", "service_min", "service_min_early")  # the unfactored states with live load
_WITH_TEMPERATURE = ("factored_permanent", "factored_variable", "with_temperature")
_CASING_STATES = ("sustained", "later", "service_min")
_CONCRETE = ("compression", "tension", "end_zone_tension", "infill_compression")
_CASING = ("compression", "tension", "casing_compression")
_STEEL_BEAM = ("steel", "steel_tension", "steel_compression", "steel_yield")


def with_items(criteria: Sequence[Criterion]) -> list[Criterion]:
    return [replace(each, items=_items_of(each.state, each.kind)) for each in criteria]


@cache
def _items_of(state: str | None, kind: str | None) -> tuple[str, ...]:
    """Those of every kind of girder. The register of one girder has only some of them."""
    if kind == "steel_increase":
        return ("cracking",)
    is_checked = {
        "transfer_stresses": state == "transfer",
        "service_stresses": state != "transfer" and kind in _CONCRETE,
        "tendon_in_service": state == "service" and kind == "tendon",
        "steel_beam_stresses": kind in _STEEL_BEAM,
        "casing_stresses": state in _CASING_STATES and kind in _CASING,
        "deck_stresses": state == "composite",
        "effective_width": state == "effective_width",
        "fatigue_stresses": state in IN_SERVICE,
        "temperature": state in _WITH_TEMPERATURE,
    }
    return tuple(item for item, checked in is_checked.items() if checked)
