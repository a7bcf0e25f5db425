"""For every verdict in the books, a fault that turns it NG."""

import re
from functools import cache

import pytest

from tests.checks.thrift import together
from tests.support import EXAMPLES, calculate, example, solved

HEAVY = {"loads.3.lane.width": "4 m"}
THIN_WEB = {"girder.section.web_width": 150, "tendons.*.profile.parabola.ends": "300 mm"}
STRAIGHT = {"tendons.*.profile.parabola": {"ends": "110 mm", "middle": "110 mm"}}
THIN_I = {"girder.section.top_width": 300, "girder.section.top_thickness": 60, "girder.deck.section.width": "9 m"}
SINKING = {"girder.settlement": ["80 mm", "0 mm", "0 mm", "0 mm"]}
# A wall on one edge twists the girders. With steel for torsion entered, both routes at ultimate have verdicts.
TWISTED = {
    "loads": [
        {"id": "wall", "category": "superimposed", "line": {"force": "130 kN/m", "z": "-2.5 m"}},
        {"id": "tip", "category": "superimposed", "point": {"force": "600 kN", "x": "0 m"}},
    ],
    "girder.torsion_steel": {
        "width": "540 mm",
        "height": "500 mm",
        "bars": {"bar": "D13", "count": 4, "grade": "SD345"},
    },
}
OF_TORSION = (
    "torsion.factored_permanent.diagonal_tension",
    "torsion.factored_variable.diagonal_tension",
    "torsion.service.diagonal_tension",
    "torsion.crushing",
    "torsion.crushing_with_shear",
    "torsion.resistance",
    "torsion.compatibility.flexure",
    "torsion.compatibility.hogging",
    "torsion.compatibility.web_crushing",
    "torsion.compatibility.resistance",
    "torsion.compatibility.longitudinal_steel",
)

SLAB, BARRIER = "bridge.slab", "bridge.cross_section.0.barrier"
OVERSTRESSED_SLAB = {
    f"{SLAB}.tendons.jacking.stress": "1450 MPa",
    f"{SLAB}.tendons.anchor_set": "2 mm",
    f"{SLAB}.tendons.spacing": "120 mm",
    f"{SLAB}.tendons.below_top": "45 mm",
}
BARE_SLAB = {
    f"{SLAB}.tendons.spacing": "1.5 m",
    f"{SLAB}.distribution_bars": {"bar": "D10", "spacing": "300 mm", "below_top": "70 mm", "grade": "SD345"},
    f"{SLAB}.flange_bars": {"bar": "D10", "spacing": "5 m", "below_top": "190 mm", "grade": "SD345"},
    "girder.infill.thickness": "150 mm",
    "basis": {"extends": "jshb-2017", "deck_compression_divisor": 10},
}
SCREENED_SLAB = {f"{SLAB}.top_bars.bar": "D10", f"{BARRIER}.height": "5 m", f"{BARRIER}.collision": "30 kN/m"}
# Each of these turns all the verdicts that are listed with it, whose ids begin with `slab.`.
SLAB_FAULTS = [
    (
        ("bridge", OVERSTRESSED_SLAB),
        "tendon.jacking_stress tendon.cover prestress.after_set stress.permanent.tension "
        "stress.permanent.compression stress.service.compression stress.factored_permanent.tension "
        "stress.factored_permanent.compression stress.factored_variable.compression",
    ),
    (
        ("bridge", BARE_SLAB),
        "thickness flexure stress.service.tension stress.factored_variable.tension along.stress.service.bars "
        "along.stress.service.compression along.stress.factored_variable.bars along.flexure "
        "flange.stress.service.bars flange.stress.service.compression flange.flexure",
    ),
    (
        (
            "pretensioned-bridge",
            {
                f"{BARRIER}.height": "7 m",
                f"{SLAB}.tendons.anchor_set": "2 mm",
                f"{SLAB}.tendons.jacking.stress": "1420 MPa",
            },
        ),
        "prestress.effective stress.wind.tension stress.wind.compression",
    ),
    (
        ("composite-bridge", SCREENED_SLAB),
        "stress.service.bars stress.wind.bars stress.collision.bars stress.collision.compression",
    ),
    (
        (
            "composite-bridge",
            {"basis": "jshb-2017", f"{SLAB}.top_bars.bar": "D10", f"{SLAB}.top_bars.spacing": "400 mm"},
        ),
        "stress.permanent.bars stress.factored_variable.bars",
    ),
]

BEAM, END_BEAM = "bridge.cross_beams.intermediate", "bridge.cross_beams.end"
PIPE = {"id": "pipe", "category": "superimposed", "line": {"force": "250 kN/m", "z": "0 m"}}
OVERLOADED_BEAM = {
    "loads": [PIPE],
    f"{BEAM}.width": "150 mm",
    f"{BEAM}.stirrups": {"bar": "D10", "legs": 2, "spacing": "500 mm", "grade": "SD345"},
    f"{END_BEAM}.tendons": [{"count": 12, "below_top": "1660 mm", "duct": "18 mm", "jacking": {"stress": "1500 MPa"}}],
}
BARE_BEAM = {
    "loads": [PIPE],
    f"{BEAM}.rebars": [{"bar": "D10", "count": 1, "below_top": f"{at} mm", "grade": "SD345"} for at in (100, 1570)],
    f"{END_BEAM}.rebars.0": {"bar": "D10", "count": 1, "below_top": "30 mm", "grade": "SD345"},
    f"{END_BEAM}.rebars.1.count": 10,
}
BEAM_OF_CLASS_II = {
    f"{BEAM}.pc_class": "II",
    f"{BEAM}.tendons": [{"count": 1, "below_top": "300 mm"}],
    f"{END_BEAM}.pc_class": "II",
    f"{END_BEAM}.tendons": [{"count": 14, "below_top": "900 mm"}],
    f"{END_BEAM}.stirrups.spacing": "900 mm",
    "loads": [PIPE],
}
THIN_DIAPHRAGM = {
    f"{BEAM}.width": "160 mm",
    f"{BEAM}.tendons.*.count": 1,
    f"{BEAM}.tendons.*.steel.diameter": "17.8 mm",
}
# As those of the slab. These ids begin with `cross_beam.<n>.`.
BEAM_FAULTS = [
    (
        ("bridge", OVERLOADED_BEAM),
        "tendon.jacking_stress prestress.after_set prestress.effective stress.transfer.compression "
        "stress.transfer.tension stress.permanent.compression stress.permanent.tension stress.service.compression "
        "stress.service.tension stress.factored_permanent.compression stress.factored_permanent.tension "
        "stress.factored_variable.compression stress.factored_variable.tension ultimate.flexure shear.web_crushing "
        "shear.resistance shear.service.diagonal_tension shear.factored_permanent.diagonal_tension "
        "shear.factored_variable.diagonal_tension detailing.stirrups.area detailing.stirrups.spacing "
        "shear.longitudinal_steel detailing.fit.ducts detailing.cover.ducts detailing.duct_area",
    ),
    (
        ("composite-bridge", BARE_BEAM | {"basis": "jshb-2017"}),
        "stress.permanent.bars stress.service.bars stress.factored_variable.bars ultimate.hogging "
        "detailing.cover.rebars detailing.fit.rebars",
    ),
    (
        ("pretensioned-bridge", BEAM_OF_CLASS_II),
        "shear.permanent.diagonal_tension detailing.top_rebars detailing.bottom_rebars",
    ),
    (
        ("slab-bridge", TWISTED | THIN_DIAPHRAGM | {"loads": [*TWISTED["loads"], PIPE]}),
        "torsion.compatibility.flexure torsion.compatibility.hogging torsion.compatibility.web_crushing",
    ),
]

HOGGING_EARLY = ("stress.service_min_early.compression", "stress.service_min_early.tension")
LOW_AND_STRAIGHT = {"tendons.*.count": 2, "tendons.*.anchor": None, "tendons.*.profile.parabola.ends": "300 mm"}
FAULTS = {
    **{f"cross_beam.{verdict}": fault for fault, verdicts in BEAM_FAULTS for verdict in verdicts.split()},
    **{f"slab.{verdict}": fault for fault, verdicts in SLAB_FAULTS for verdict in verdicts.split()},
    "tendon.*.jacking_stress": ("tee", {"tendons.0.jacking.stress": "1450 MPa"}),
    "tendon.*.peak_stress": ("tee", {"tendons.0.jacking.stress": "1400 MPa", "tendons.0.anchor_set": "0 mm"}),
    "prestress.transfer.tendon": ("pretensioned", {"tendons.4.jacking.stress": "1400 MPa"}),
    "stress.transfer.release_strength": ("pretensioned", {"girder.concrete.strength_at_transfer": "29 MPa"}),
    "stress.transfer.compression": ("tee", {"tendons.0.count": 2}),
    "stress.transfer.tension": ("tee", STRAIGHT),
    "stress.transfer.strength": (
        "tee",
        {"girder.concrete.strength_at_transfer": "26 MPa", "girder.concrete.modulus": "31 GPa"},
    ),
    "stress.permanent.compression": ("tee", STRAIGHT),
    "stress.permanent.tension": ("tee", {"loads.2.uniform": "40 kN/m"}),
    "stress.service.compression": ("tee", HEAVY),
    "stress.service.tension": ("tee", {"loads.3.lane.width": "2 m"}),
    "stress.service.tendon": ("tee", {"tendons.*.jacking.stress": "1400 MPa", "girder.concrete.creep": 1}),
    "stress.factored_permanent.compression": ("tee-2017", STRAIGHT),
    "stress.factored_permanent.tension": ("tee-2017", {"loads.2.uniform": "30 kN/m"}),
    "stress.factored_permanent.tendon": (
        "tee-2017",
        {"tendons.*.jacking.stress": "1550 MPa", "girder.concrete.creep": 0.5},
    ),
    "stress.factored_variable.compression": ("tee-2017", {"loads.3.lane.width": "5.5 m"}),
    "stress.factored_variable.tension": ("tee-2017", {"loads.3.lane.width": "1.7 m"}),
    "shear.factored_permanent.diagonal_tension": ("tee-2017", THIN_WEB | {"loads.2.uniform": "30 kN/m"}),
    "shear.factored_variable.diagonal_tension": ("tee-2017", THIN_WEB | HEAVY),
    "stress.deck_cast.compression": ("composite", THIN_I),
    "stress.deck_cast.tension": ("composite", THIN_I),
    "stress.service_early.compression": ("composite", THIN_I),
    "stress.service_early.tension": ("composite", {"loads.1.uniform": "30 kN/m"}),
    "stress.composite.deck_compression": ("composite", {"girder.limits.deck_compression": "4 MPa"}),
    "stress.factored_permanent.infill_compression": ("drawn", {"basis": "jshb-2017", "loads.2.uniform": "70 kN/m"}),
    "stress.factored_variable.infill_compression": ("drawn", {"basis": "jshb-2017", "loads.3.lane.width": "9 m"}),
    "stress.service.infill_compression": ("drawn", {"loads.3.lane.width": "7 m"}),
    "cracked.steel_increase": ("class-iii", {"girder.pc_class.crack_width": "0.1 mm"}),
    "handling.lifting.tension": ("handling", {"girder.handling.lifting.from_end": "3 m"}),
    "handling.lifting.compression": ("handling", {"girder.handling.lifting.from_end": "5 m"}),
    "handling.lifting.cracking": ("handling", {"girder.handling.lifting.offset": "45 mm"}),
    "handling.lifting.rollover": ("handling", {"girder.handling.limits.failure": 4}),
    "handling.hauling.tension": ("handling", {"girder.handling.hauling.tilt": "4 deg"}),
    "handling.hauling.compression": ("handling", {"girder.handling.hauling.from_end": "4 m"}),
    "handling.storage.tension": ("handling", {"girder.handling.storage.from_end": "5 m"}),
    "handling.storage.compression": ("handling", {"girder.handling.storage.from_end": "6 m"}),
    "ultimate.flexure": ("tee", HEAVY),
    "ultimate.hogging": ("tee", {"loads.1.point": {"force": "9000 kN", "x": "0 m"}}),
    "shear.permanent.diagonal_tension": ("tee", THIN_WEB | {"loads.2.uniform": "30 kN/m"}),
    "shear.service.diagonal_tension": ("tee", THIN_WEB | HEAVY),
    "shear.web_crushing": ("tee", THIN_WEB),
    "shear.resistance": ("tee", {"girder.stirrups.spacing": "500 mm"}),
    "shear.longitudinal_steel": ("tee", HEAVY),
    **dict.fromkeys(OF_TORSION, ("slab-bridge", TWISTED)),
    "torsion.permanent.diagonal_tension": ("slab-bridge", TWISTED | {"basis": "jshb-2012"}),
    "pc_class.tendon_area": ("tee", {"tendons.*.steel.strands": 10}),
    "pc_class.rebar_area": ("tee", {"girder.rebars.0.count": 1}),
    "pc_class.steel_force": ("class-iii", {"loads.1.uniform": "45 kN/m"}),
    "stress.service_min.compression": ("three-span", {"loads.2.lane.width": "45 m"}),
    "stress.with_temperature.compression": ("three-span", {"loads.2.lane.width": "45 m"}),
    "stress.with_temperature.tension": ("three-span", {"girder.temperature": {"difference": "9 K"}}),
    "stress.effective_width.compression": ("three-span", {"loads.2.lane.width": "45 m"}),
    "stress.effective_width.strength_needed": (
        "three-span",
        {"girder.concrete.strength_at_transfer": "9 MPa", "girder.concrete.modulus": "31 GPa"},
    ),
    "detailing.tension_rebars.effective_top": ("three-span", SINKING | {"girder.rebars.1.count": 2}),
    "detailing.tension_rebars.effective_bottom": ("three-span", {"girder.rebars.0.count": 2}),
    "stress.effective_width.tension": ("three-span", SINKING),
    "stress.service_min.tension": ("three-span", SINKING),
    **dict.fromkeys(HOGGING_EARLY, ("composite-bridge", LOW_AND_STRAIGHT)),
    "pc_class.hogging.tendon_area": ("three-span", SINKING),
    "pc_class.hogging.rebar_area": ("three-span", SINKING | {"girder.rebars.1.count": 2}),
    "pc_class.hogging.steel_force": ("three-span", {"loads.2.lane.width": "45 m"}),
    "cracked.hogging.steel_increase": (
        "three-span",
        {"girder.pc_class": {"class": "III", "crack_width": "0.1 mm"}, "loads.2.lane.width": "32 m"},
    ),
    "detailing.cover.ducts": ("tee", {"tendons.0.profile.parabola.ends": "1750 mm"}),
    "detailing.cover.strands": ("pretensioned", {"tendons.0.profile.y": "30 mm"}),
    "detailing.fit.strands": ("pretensioned", {"tendons.0.count": 18}),
    "stress.end_zones.tension": ("pretensioned", {"tendons.0.count": 18}),
    "detailing.cover.rebars": ("tee", {"girder.cover": "50 mm"}),
    "detailing.cover.deck_rebars": ("composite", {"girder.deck.rebars.1.y": "2100 mm"}),
    "detailing.spacing.ducts": ("showcase", {"tendons.3.z": ["-30 mm", "30 mm"]}),
    "detailing.fit.ducts": ("three-span", {"tendons.0.count": 9}),
    "detailing.fit.rebars": ("tee", {"girder.rebars.0.count": 6}),
    "detailing.fit.deck_rebars": ("composite", {"girder.deck.rebars.0.count": 60}),
    "detailing.duct_area": ("tendons", {"tendons.0.duct": "35 mm"}),
    "detailing.bend_radius": ("showcase", {"tendons.0.profile.points.1.radius": 4}),
    "detailing.kink": ("showcase", {"tendons.0.profile.points.1.radius": None}),
    "detailing.straight_length": ("showcase", {"tendons.2.profile.points.1.radius": 120}),
    "detailing.stirrups.area": ("tee", {"girder.stirrups.bar": "D10", "girder.stirrups.spacing": "250 mm"}),
    "detailing.stirrups.spacing": ("tee", {"girder.stirrups.bar": "D29", "girder.stirrups.spacing": "350 mm"}),
    "detailing.least_steel": ("class-iii", {"girder.rebars": None, "tendons.0.steel.strands": 5}),
    "detailing.cracking_moment": ("class-iii", {"girder.rebars": None, "tendons.0.steel.strands": 1}),
    "detailing.cracking_moment.hogging": ("three-span", {"girder.rebars.1": None, "tendons.*.steel.strands": 1}),
    "detailing.tension_rebars.top": ("tee", {"girder.rebars.1.count": 1}),
    "detailing.tension_rebars.bottom": ("tee", {"tendons.*.profile.parabola.ends": "1700 mm"}),
    "detailing.tension_rebars.class_iii_bottom": ("class-iii", {"girder.rebars": None}),
    "detailing.deck_rebars.top": ("preflex", {"girder.deck.rebars.*.count": 2}),
    "detailing.deck_rebars.bottom": ("preflex", {"girder.deck.rebars.0.count": 2}),
    "detailing.interface_shear.service": ("composite", {"girder.section.top_width": 280}),
    "detailing.interface_shear.ultimate": ("composite", {"girder.section.top_width": 280}),
    "anchor.plate": ("tee", {"tendons.0.anchor.width": "360 mm"}),
    "anchor.edge_distance": ("tee", {"girder.section.web_width": 300}),
    "anchor.spacing": ("tee", {"tendons.1.profile.parabola.ends": "1150 mm"}),
    "anchor.strength": ("composite", {"girder.concrete.strength_at_transfer": "44 MPa"}),
    "anchor.bursting_steel": ("tee", {"tendons.0.anchor.bursting_steel": "500 mm2"}),
    "anchor.bearing": ("showcase", {"tendons.3.anchor.width": "100 mm"}),
    "deflection.live": ("tee", {"girder.limits.deflection.live": "10 mm"}),
    "deflection.long_term": ("showcase", {"girder.limits.deflection.long_term": "L/5000"}),
    "deflection.permanent": ("tee", {"girder.limits.deflection.permanent": "5 mm"}),
    "stress.preflexion.steel": ("preflex", {"girder.preflexion.force": "42 tf"}),
    "stress.always.steel_yield": ("preflex", {"girder.preflexion.force": "55 tf"}),
    "stress.later.steel_tension": ("preflex", {"loads.2.uniform": "25 kN/m"}),
    "stress.later.steel_compression": ("preflex", {"loads.0.uniform": "20 kN/m"}),
    "stress.sustained.compression": ("preflex", {"girder.limits.casing_compression": "9 MPa"}),
    "stress.later.tension": ("preflex", {"loads.1.uniform": "30 kN/m"}),
    "anchorage.*.pullout": ("anchorage", {"anchorages.0.sleeve.length": "200 mm"}),
    "anchorage.*.length": ("anchorage", {"anchorages.0.sleeve.length": "200 mm"}),
    "anchorage.*.sleeve": ("anchorage", {"anchorages.0.sleeve.outer_diameter": "30 mm"}),
    "anchorage.*.tendon": ("anchorage", {"anchorages.0.force": "230 kN"}),
    "p_delta.load_factor": ("external-cable", {"external_cable.moment_capacity.support": "6000 tf*m"}),
    "p_delta.decompression": ("external-cable", {"loads.0.uniform": "8 tf/m"}),
    "p_delta.reverse": ("external-cable", {"external_cable.sag": "10.5 m", "loads.0.uniform": "7 tf/m"}),
    "p_delta.compression": (
        "external-cable",
        {
            "girder.section.properties.area": "3 m2",
            "girder.section.properties.inertia": "3 m4",
            "girder.section.properties.section_modulus": "2.76 m3",
        },
    ),
    "p_delta.cable_stress": ("external-cable", {"external_cable.steel.area": "380 cm2"}),
    "p_delta.support_strength": ("external-cable", {"external_cable.moment_capacity.support": "6000 tf*m"}),
    "p_delta.span_strength": ("external-cable", {"external_cable.moment_capacity.span": "6000 tf*m"}),
}
# Faults of one example that are planted in one run.
SHARED = [
    *(tuple(f"cross_beam.{verdict}" for verdict in verdicts.split()) for _, verdicts in BEAM_FAULTS),
    *(tuple(f"slab.{verdict}" for verdict in verdicts.split()) for _, verdicts in SLAB_FAULTS),
    ("anchorage.*.pullout", "anchorage.*.length"),
    ("detailing.least_steel", "detailing.tension_rebars.class_iii_bottom"),
    ("stress.deck_cast.compression", "stress.deck_cast.tension", "stress.service_early.compression"),
    ("stress.service_early.tension", "detailing.cover.deck_rebars", "anchor.strength"),
    (
        "stress.composite.deck_compression",
        "detailing.fit.deck_rebars",
        "detailing.interface_shear.service",
        "detailing.interface_shear.ultimate",
    ),
    ("p_delta.load_factor", "p_delta.support_strength"),
    ("detailing.deck_rebars.top", "stress.preflexion.steel", "stress.sustained.compression"),
    ("detailing.deck_rebars.bottom", "stress.always.steel_yield"),
    ("prestress.transfer.tendon", "stress.transfer.release_strength", "detailing.cover.strands"),
    ("detailing.fit.strands", "stress.end_zones.tension"),
    ("detailing.spacing.ducts", "detailing.bend_radius", "detailing.straight_length", "deflection.long_term"),
    ("detailing.kink", "anchor.bearing"),
    (
        "tendon.*.jacking_stress",
        "detailing.cover.rebars",
        "detailing.stirrups.area",
        "detailing.tension_rebars.top",
        "anchor.plate",
        "anchor.bursting_steel",
        "deflection.live",
    ),
    ("tendon.*.peak_stress", "shear.resistance", "detailing.cover.ducts", "anchor.edge_distance"),
    ("stress.transfer.compression", "detailing.fit.rebars"),
    ("stress.transfer.tension", "stress.permanent.compression", "detailing.stirrups.spacing"),
    ("stress.service.compression", "ultimate.flexure", "anchor.spacing", "shear.longitudinal_steel"),
    OF_TORSION,
    HOGGING_EARLY,
    ("stress.service.tension", "stress.transfer.strength"),
    ("stress.service.tendon", "deflection.permanent"),
    ("shear.web_crushing", "shear.service.diagonal_tension"),
    ("pc_class.tendon_area", "pc_class.rebar_area"),
    ("stress.factored_permanent.tension", "shear.factored_permanent.diagonal_tension"),
    ("stress.factored_variable.compression", "stress.factored_permanent.tendon"),
    ("stress.service_min.compression", "pc_class.hogging.steel_force"),
    ("stress.service_min.tension", "pc_class.hogging.tendon_area", "pc_class.hogging.rebar_area"),
    ("detailing.fit.ducts", "detailing.cracking_moment.hogging"),
]


def kind(check_id):
    check_id = re.sub(r"^G\d+\.", "", check_id)
    check_id = re.sub(r"^cross_beam\.\d+", "cross_beam", check_id)
    parts = check_id.split(".")
    return f"{parts[0]}.*.{parts[-1]}" if parts[0] in ("tendon", "anchorage") else check_id


@cache
def planted(verdicts):
    (name,) = {FAULTS[verdict][0] for verdict in verdicts}
    outcome = calculate(example(name, together(FAULTS[verdict][1] for verdict in verdicts)))
    return outcome.verdict, set(map(kind, outcome.failed))


@pytest.mark.parametrize("verdict", FAULTS)
def test_the_fault_turns_the_verdict(verdict):
    assert solved(FAULTS[verdict][0]).verdict == "ok"
    overall, failed = planted(next((verdicts for verdicts in SHARED if verdict in verdicts), (verdict,)))
    assert overall == "ng"
    assert verdict in failed


def test_every_verdict_of_the_examples_has_a_fault():
    assert {kind(key) for name in EXAMPLES for key in solved(name).checks} <= set(FAULTS)


def test_class_i_allows_no_tension():
    assert calculate(example("tee", {"girder.pc_class": "I"})).failed == {
        "stress.service.tension",
        "pc_class.tendon_area",
    }


def test_class_iii_limits_apply_to_the_cracked_stresses():
    outcome = calculate(example("class-iii", {"loads.1.uniform": "50 kN/m"}))
    assert outcome["stress.mid.service.top"] < 14 < outcome["cracked.mid.concrete_stress"]
    assert {"stress.service.compression", "stress.service.tendon"} <= outcome.failed


def test_class_iii_allows_no_tension_under_its_share_of_the_live_load():
    assert "stress.permanent.tension" in calculate(example("class-iii", {"girder.pc_class.beta": 0.4})).failed


def test_a_hogging_live_load_is_checked():
    lifting = {"id": "tip", "category": "live", "point": {"force": "6000 kN", "x": "0 m"}}
    assert "stress.service_min.tension" in calculate(example("tee", {"loads.1": lifting})).failed


def test_end_blocks_or_a_wrong_label_do_not_earn_the_limits_of_a_rectangle():
    tee = {"kind": "tee", "unit": "mm", "widths": [[0, 340], [1600, 340], [1600, 1500], [1800, 1500]]}
    block = {"kind": "rectangle", "unit": "mm", "widths": [[0, 900], [1800, 900]]}
    for section in ([{**block, "x": "0.5 m"}, {**tee, "x": "0.5 m"}], {**tee, "kind": "rectangle"}):
        assert (
            float(calculate(example("tee", {"girder.section": section})).checks["stress.service.compression"].limit)
            == 14
        )


def test_bars_high_in_the_web_are_no_tension_rebars():
    assert "pc_class.rebar_area" in calculate(example("tee", {"girder.rebars.0.y": "1000 mm"})).failed


def test_a_hogging_live_load_meets_the_new_composite_girder_too():
    outcome = calculate(
        example("showcase", {"loads.0": {"id": "tip", "category": "live", "point": {"force": "90 kN", "x": "0 m"}}})
    )
    assert {"stress.service_min.compression", "stress.service_min_early.compression"} <= set(outcome.checks)


def test_shear_is_checked_on_a_long_overhang():
    changes = {
        "girder.overhang": "2 m",
        "girder.stirrups.from": "2 m",
        "loads.1.point": {"force": "500 kN", "x": "0 m"},
    }
    check = calculate(example("tee", changes)).checks["shear.resistance"]
    assert check.verdict == "ng" and check.demand.place.x < 2000


def test_class_iii_without_a_shape_does_not_pass_on_uncracked_stresses():
    properties = {"area": "0.8 m2", "inertia": "0.129 m4", "centroid": "0.8425 m", "depth": "1.3 m"}
    outcome = calculate(example("class-iii", {"girder.section": {"kind": "tee", "properties": properties}}))
    assert {"stress.service.compression", "stress.service.tendon", "cracked.steel_increase"} <= set(outcome.unchecked)
