"""The entries of the basis that each rule needs. Without them its item of the register is not covered."""

from checker.checks.common.run import Run
from checker.wording import say

_TENSION = ("rebar_edge_zone", "rebar_live_factor", "rebar_stress", "rebar_least_ratio")
_ENTRIES = {
    "cover": ("cover_rebars", "cover_ducts"),
    "cover_factory": ("cover_factory",),
    "spacing": ("clear_spacing", "clear_spacing_diameters"),
    "spacing_precast": ("clear_spacing_precast", "clear_spacing_diameters"),
    "radius": ("bend_radius_duct",),
    "radius_bar": ("bend_radius_bar",),
    "straight_length": ("straight_length",),
    "stirrups": (
        "stirrup_least_ratio",
        "stirrup_spacing_depth",
        "stirrup_spacing",
        "stirrup_spacing_nominal_depth",
        "stirrup_spacing_nominal",
    ),
    "least_steel": ("bonded_least_ratio",),
    "cracking_moment": ("cracking_strength", "cracking_margin"),
    "tension_rebars": _TENSION,
    "deck_tension": _TENSION,
    "effective_width": ("flange_span_divisor",),
    "t_load": ("t_load_span",),
    "bursting": ("bursting_share", "rebar_stress"),
    "bearing": ("bearing_load_factor", "bearing_phi", "bearing_share", "bearing_cap"),
}


def in_basis(run: Run, rule: str, item: str = "") -> bool:
    """Whether the basis has a rule. If not, that is noted under `item`, which is by default named like the rule."""
    if reason := run.edition.why_no_rule(_ENTRIES[rule]):
        run.not_covered(item or rule, reason)
    return reason is None


def has_shape(run: Run, shape: object, *items: str) -> bool:
    """Whether there is a shape. If not, that is noted under each of these items of the register."""
    if shape is None:
        for item in items:
            run.not_entered(item, say("girder.needs_shape"))
    return shape is not None
