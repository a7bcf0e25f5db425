"""The items of the register that a limit on stresses checks."""

_IN_SERVICE = ("service", "service_early", "service_min", "service_min_early")
_WITH_TEMPERATURE = ("factored_permanent", "factored_variable", "with_temperature")
_CASING_STATES = ("sustained", "later", "service_min")
_STEEL_BEAM = ("steel", "steel_tension", "steel_compression", "steel_yield")


def items_of(state: str, kind: str) -> tuple[str, ...]:
    """Those of every kind of girder. The register of one girder has only some of them."""
    is_checked = {
        "transfer_stresses": state == "transfer",
        "service_stresses": state != "transfer" and kind in ("compression", "tension", "infill_compression"),
        "tendon_in_service": state == "service" and kind == "tendon",
        "steel_beam_stresses": kind in _STEEL_BEAM,
        "casing_stresses": state in _CASING_STATES and kind in ("compression", "tension", "casing_compression"),
        "deck_stresses": state == "composite",
        "effective_width": state == "effective_width",
        "fatigue_stresses": state in _IN_SERVICE,
        "temperature": state in _WITH_TEMPERATURE,
    }
    return tuple(item for item, checked in is_checked.items() if checked)
