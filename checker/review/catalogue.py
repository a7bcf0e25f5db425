"""The values that are worth comparing, and on which side a difference in each is unsafe.

The name of a cable, load, anchorage or station may hold any character, a dot too. So a pattern has `.+` for it, and
knows a value only by how its id starts and ends.
"""

import re
from collections.abc import Iterable
from typing import Literal

from checker.sheet.key import PLACE
from checker.sheet.units import UNITS, size

Unsafe = Literal["higher", "lower", "smaller"] | None  # "smaller" goes by size, whatever the sign

_GIRDER = re.compile(r"G\d+\.")  # of a bridge
_STATES = "preflexion|transfer|deck_cast|service_early|permanent|service"
_COMPARED: dict[str, Unsafe] = {
    r"tendon\..+\.(left|right)\.(force_after_set|set_length|elongation)": None,
    r"tendon\..+\.(force_before_set|force_after_set|length)": None,
    r"tendon\..+\.peak_force": "lower",
    r"section\..+\.(gross|net|transformed|composite)\.(area|centroid|inertia)": None,
    r"(moment|shear)\..+\.(self_weight|dead|superimposed|live|ultimate)": "smaller",
    r"moment\..+\.(live_min|ultimate_min)": "higher",
    r"(moment|shear)\..+\.secondary(_transfer)?": None,
    rf"reaction\.(\d+|{PLACE})\.(permanent|live_max)": "lower",
    r"stress\..+\.service_min\.top": "higher",
    r"stress\..+\.service_min\.bottom": "lower",
    r"shear\..+\.diagonal_tension": "lower",
    r"shear\..+\.(prestress|concrete|stirrups|resistance|crushing_resistance)": "higher",
    r"prestress\..+\.(after_set|initial)": None,
    r"prestress\..+\.(elastic_loss|creep_shrinkage_loss|relaxation_loss)": "lower",
    r"prestress\..+\.effective": "higher",
    r"stress\..+\.(transfer\.top|(service|service_early|permanent)\.bottom)": "higher",
    r"stress\..+\.(transfer\.bottom|(service|service_early)\.(deck_)?top)": "lower",
    rf"stress\..+\.({_STATES})\.steel_(top|bottom)": "smaller",
    rf"stress\..+\.({_STATES})\.(deck_)?(top|bottom)": None,
    r"stress\..+\.factored_(permanent|variable)\.bottom": "higher",
    r"stress\..+\.factored_(permanent|variable)\.(deck_)?top": "lower",
    r"stress\..+\.temperature\.(top|bottom)": None,
    r"cracked\..+\.(concrete_stress|tendon_stress|steel_increase)": "lower",
    r"(cracked|ultimate)\..+\.neutral_axis": None,
    r"ultimate\..+\.(design_)?resistance": "higher",
    r"pc_class\..+\.required\.(tendon_area|rebar_area)": "lower",
    r"deflection\.live": "smaller",
    r"deflection\.(prestress|preflexion|release|self_weight|dead|superimposed|relaxation)": None,
    r"deflection\.((creep|shrinkage)_[12]|creep_and_shrinkage)": None,
    r"bridge\.cross_beam\.\d+\.(moment|shear)_(greatest|least)": "smaller",
    r"anchorage\..+\.pullout_load": "higher",
    r"anchorage\..+\.(required_length|force_loss|slip)": "lower",
    r"p_delta\..+\.load_factor": "higher",
    r"p_delta\..+\.(deflection|load_factor_first_order|support_moment|span_moment)": None,
}
_PATTERNS = [(re.compile(pattern, re.DOTALL), unsafe) for pattern, unsafe in _COMPARED.items()]
_INPUTS = re.compile(
    r"girder\.(span|(deck\.)?(strength|modulus|unit_weight|creep|shrinkage)|(strength|modulus)_at_transfer)"
    r"|girder\.(creep_done|shrinkage_done|preflexion_force|temperature\.difference)"
    r"|tendon\..+\.(area|modulus|jacking_stress|mu|lambda|(left|right)\.anchor_set|relaxation)"
    r"|tendon\..+\.(bed_loss|debonded|transfer_length)|bridge\.(spacing|cross_beam\.\d+\.inertia)"
    r"|load\..+\.(uniform|force|pressure|line|width|p1|p1_shear|p2|impact)"
    r"|anchorage\..+\.(force|length|pressure)|p_delta\.(span|side_span|sag|initial_force|steel\.area)"
)
_A_TERM = re.compile(r"(moment|shear)\..+\.(load|tendon)\..+\.", re.DOTALL)  # of a sum that is compared
_SECTION_FORCE = re.compile(
    r"moment\..+|bridge\..+|shear\..+\.(self_weight|dead|superimposed|live|secondary(_transfer)?)", re.DOTALL
)
CHAPTERS = (
    *("inputs", "section", "forces", "tendon", "prestress", "stress", "ultimate", "shear", "deflection"),
    *("reaction", "anchorage", "p_delta", "other"),
)

# The coarsest last digit that an office would print, in the value's unit. Other units have the digits of our book.
_LAST_DIGIT = {"": 0.01, "mm": 1.0, "m": 0.001, "mm2": 1.0, "m2": 0.001, "kN": 1.0, "kN*m": 1.0, "N/mm2": 0.1}
_STEEL_STRESS = re.compile(r"(prestress|tendon)\..+|.+\.(tendon_stress|steel_(increase|top|bottom))", re.DOTALL)


def bare(value_id: str) -> str:
    """Without the name of the girder."""
    girder = _GIRDER.match(value_id)
    return value_id[girder.end() :] if girder else value_id


def girder_of(value_id: str) -> str:
    return value_id.removesuffix(bare(value_id)).rstrip(".")


def is_of_cable(value_id: str, cable: str, cables: Iterable[str]) -> bool:
    """Of the cables `C` and `C.1`, a value whose id has `tendon.C.1.` belongs to the second."""
    named = [other for other in cables if f".tendon.{other}." in f".{value_id}"]
    return max(named, key=len, default=None) == cable


def usual_rounding(value_id: str, unit: str) -> float:
    """The most that an office's rounding moves this value, in inner units. An input is not rounded."""
    if is_input(value_id):
        return 0.0
    digit = _LAST_DIGIT.get(unit, 10.0 ** -UNITS[unit].decimals)
    if unit == "N/mm2" and _STEEL_STRESS.fullmatch(bare(value_id)):
        digit = 1.0
    elif unit == "mm" and value_id.endswith(("slip", "width")):
        digit = 0.01
    return digit * size(unit) / 2


def is_input(value_id: str) -> bool:
    return bool(_INPUTS.fullmatch(bare(value_id)))


def is_compared(value_id: str) -> bool:
    """For a value at a station the id of `Value.whole` is the surer, as it does not hold the station's name."""
    is_listed = any(pattern.fullmatch(bare(value_id)) for pattern, _ in _PATTERNS)
    return is_input(value_id) or (is_listed and not _A_TERM.match(bare(value_id)))


def chapter_of(value_id: str) -> str:
    """Where a contractor's book has this figure: one of `CHAPTERS`."""
    if is_input(value_id):
        return "inputs"
    if _SECTION_FORCE.fullmatch(bare(value_id)):
        return "forces"
    first = bare(value_id).partition(".")[0]
    first = {"cracked": "stress", "pc_class": "ultimate"}.get(first, first)
    return first if first in CHAPTERS else "other"


def first_estimate(value_id: str) -> str:
    """The id of the figure that a calculation by hand gives in place of this one; empty if there is none."""
    match = re.fullmatch(r"((?:G\d+\.)?pc_class\..+\.required\.)(\w+_area)", value_id, re.DOTALL)
    return f"{match[1]}first_{match[2]}" if match else ""


def is_unsafe(value_id: str, theirs: float, ours: float) -> bool | None:
    """None where neither side is the safe one."""
    side = next((unsafe for pattern, unsafe in _PATTERNS if pattern.fullmatch(bare(value_id))), None)
    if side is None:
        return None
    return {"higher": theirs > ours, "lower": theirs < ours, "smaller": abs(theirs) < abs(ours)}[side]
