"""The roles of the values that a review compares, and on which side a difference in each is unsafe.

A role is an id with `*` for the name of a cable, load or other subject, and `@` for that of a place (sheet/key.py).
In these tables `{a,b}` lists one role with `a` and another with `b`, as in a shell.
"""

from collections.abc import Iterator, Mapping
from typing import Literal

Unsafe = Literal["higher", "lower", "smaller"] | None  # "smaller" goes by size, whatever the sign


def _spelt_out(listing: str) -> Iterator[str]:
    """Each role that a line of a table stands for."""
    before, brace, rest = listing.partition("{")
    if not brace:
        yield listing
        return
    choices, _, after = rest.partition("}")
    for choice in choices.split(","):
        yield from _spelt_out(before + choice + after)


def _roles(*listings: str) -> frozenset[str]:
    return frozenset(role for listing in listings for role in _spelt_out(listing))


def _sides(table: Mapping[str, Unsafe]) -> dict[str, Unsafe]:
    return {role: side for listing, side in table.items() for role in _spelt_out(listing)}


INPUTS = _roles(
    "girder.{span,strength_at_transfer,modulus_at_transfer,creep_done,shrinkage_done}",
    "girder.{,deck.}{strength,modulus,unit_weight,creep,shrinkage}",
    "girder.{preflexion_force,temperature.difference}",
    "tendon.*.{area,modulus,jacking_stress,mu,lambda,relaxation,bed_loss,debonded,transfer_length}",
    "tendon.*.{left,right}.anchor_set",
    "tendon.{jacking_stress,anchor_set,spacing,below_top}",  # the slab's
    "bridge.{spacing,cross_beam.*.inertia}",
    "bridge.strip.*.width",
    "bridge.cross_beams.{end,intermediate}.{width,depth}",
    "load.*.{uniform,force,thickness,pressure,line,width,p1,p1_shear}",
    "load.*.{,span.*.}{p2,impact}",
    "anchorage.*.{force,length,pressure}",
    "p_delta.{span,side_span,sag,initial_force,steel.area}",
)

_STRESS = "stress.@.{,effective_width.}"  # on the whole section, and with only the effective width of its flanges
_PRESTRESS = "prestress.@.{,tendon.*.}"  # the mean, and that of each tendon
_CRACKED = "cracked.@.{,hogging.}{,early.}"
_ULTIMATE = "ultimate.@.{,hogging.}"

RESULTS = _sides(
    {
        "tendon.*.{left,right}.{force_after_set,set_length,elongation}": None,
        "tendon.*.@.{force_before_set,force_after_set}": None,
        "tendon.*.length": None,
        "tendon.*.peak_force": "lower",
        "section.@.{gross,net,transformed,composite,effective.composite}.{area,centroid,inertia}": None,
        "{moment,shear}.@.{self_weight,dead,superimposed,live,ultimate}": "smaller",
        "moment.@.{live_min,ultimate_min}": "higher",
        "{moment,shear}.@.{secondary,secondary_transfer}": None,
        "reaction.@.{permanent,live_max}": "lower",
        _PRESTRESS + "{after_set,initial}": None,
        _PRESTRESS + "{elastic_loss,creep_shrinkage_loss,relaxation_loss}": "lower",
        _PRESTRESS + "effective": "higher",
        _STRESS + "{preflexion,deck_cast}.{top,bottom,deck_top,deck_bottom}": None,
        _STRESS + "transfer.top": "higher",
        _STRESS + "transfer.bottom": "lower",
        _STRESS + "permanent.{top,deck_top}": None,
        _STRESS + "{permanent,service,service_early}.deck_bottom": None,
        _STRESS + "{permanent,service,service_early,factored_permanent,factored_variable}.bottom": "higher",
        _STRESS + "{service,service_early,factored_permanent,factored_variable}.{top,deck_top}": "lower",
        _STRESS + "{,with_temperature.}service_min.top": "higher",
        _STRESS + "{,with_temperature.}service_min.bottom": "lower",
        _STRESS + "{preflexion,transfer,deck_cast,permanent,service,service_early}.steel_{top,bottom}": "smaller",
        "stress.@.temperature.{top,bottom}": None,
        _CRACKED + "{concrete_stress,tendon_stress,steel_increase}": "lower",
        _CRACKED + "neutral_axis": None,
        _ULTIMATE + "{,reduced.}neutral_axis": None,
        _ULTIMATE + "{resistance,reduced.resistance,design_resistance}": "higher",
        "shear.@.*.{permanent,service,factored_permanent,factored_variable}.diagonal_tension": "lower",
        "shear.@.{prestress,concrete,stirrups,resistance,crushing_resistance}": "higher",
        "shear.@.longitudinal.required": "lower",
        "torsion.panel.@.{permanent,live_greatest,live_least,ultimate}": "smaller",
        "torsion.@.modulus": "higher",
        "torsion.@.*.{permanent,service,factored_permanent,factored_variable}.diagonal_tension": "lower",
        "torsion.@.{crushing_resistance,resistance}": "higher",
        "pc_class.@.{,hogging.}required.{tendon_area,rebar_area}": "lower",
        "deflection.live": "smaller",
        "deflection.{prestress,preflexion,release,self_weight,dead,superimposed,relaxation}": None,
        "deflection.{creep_1,creep_2,shrinkage_1,shrinkage_2,creep_and_shrinkage}": None,
        "bridge.cross_beam.*.{moment,shear}_{greatest,least}": "smaller",
        # A cross beam's own. Its stresses in each state, its strength and its shear have the roles of a girder's.
        "@.{moment,shear}.{superimposed,live,live_min,ultimate,ultimate_min}": "smaller",
        "prestress.{,kind.*.}{after_set,initial}": None,
        "prestress.{effective,kind.*.effective,force}": "higher",
        "stress.prestress.{top,bottom}": None,
        "reinforced.@.{permanent,service}.{sagging,hogging}.{concrete,bars}": "lower",
        "handling.{lifting,hauling,storage}.@.moment": None,
        "handling.{lifting,hauling,storage}.@.top": "higher",
        "handling.{lifting,hauling,storage}.@.bottom": "lower",
        "handling.lifting.safety.{cracking,rollover}": "higher",
        # The deck slab's, whose ids begin with the section. Its prestress has the roles of a cross beam's.
        "{,along.}@.moment.{dead,live,wind,collision}": "smaller",
        "@.moment.secondary": None,
        "@.stress.service.{top,bottom}": None,
        "{,along.}@.stress.service.{concrete,bars}": "lower",
        "{,along.}@.resistance": "higher",
        "anchorage.*.pullout_load": "higher",
        "anchorage.*.{required_length,force_loss,slip}": "lower",
        "p_delta.@.load_factor": "higher",
        "p_delta.@.{load_factor_first_order,support_moment,span_moment}": None,
        "p_delta.{*,design,required,ultimate,cable_yield,span_decompression,support_decompression}.deflection": None,
    }
)

# Terms of a sum that is compared. The form does not ask for them, but one that is submitted has the side of its sum.
TERMS = _sides({"moment.@.load.*.live_min": "higher", "shear.@.tendon.*.prestress": "higher"})

# The shears that a contractor's book has among the section forces, and not in its chapter on shear.
SHEAR_FORCES = _roles("shear.@.{self_weight,dead,superimposed,live,secondary,secondary_transfer}")

# What a calculation by hand gives in place of a value that we find by iteration, by that value's role.
FIRST_ESTIMATES = {
    f"{scope}.{name}": f"first_{name}"
    for scope in _spelt_out("pc_class.@.{,hogging.}required")
    for name in ("tendon_area", "rebar_area")
}

# By the last word of the role: stresses of steel, which offices print in whole N/mm²,
STEEL_STRESSES = _roles("{tendon_stress,steel_increase,steel_top,steel_bottom}")
# and lengths that they print to a hundredth of a millimetre.
FINE_LENGTHS = _roles(
    "{,loaded_,face_,least_,peak_,max_,local_}slip",
    "{,crack_,level_,gross_,open_,plate_,needed_,prism_,contact_}width",
)
# Plain numbers that they print in per cent.
PERCENTAGES = _roles("tendon.*.relaxation", "girder.{creep_done,shrinkage_done}")
