"""A correct example of each block, for the message about a malformed one."""

import re
from dataclasses import replace

from checker.reading.problems import Problem
from checker.wording import SPACE, Phrase, join, say

SPECIMENS = {
    "project": "{name: A bridge, date: 2026-12-01}",
    "stations": "{quarter: 7.85 m, mid: 15.35 m}",
    "basis": "{extends: jshb-2012, tension_service: 1.2 N/mm2}",
    "accepted": "{doubt.girder.concrete.creep: Tested by the maker}",
    "book": "{annexes: [stressing, papers, symbols]}",
    "spans": "[24 m, 30 m, 24 m]",
    "overhang": "[0.35 m, 0.5 m]",
    "pc_class": "{class: III, crack_width: 0.2 mm}",
    "section": "{kind: tee, unit: mm, depth: 1800, web_width: 340, top_width: 1500, top_thickness: 200}",
    "widths": "[[0 mm, 340 mm], [1600 mm, 340 mm], [1600 mm, 1500 mm], [1800 mm, 1500 mm]]",
    "polygon": "[[-200 mm, 0 mm], [200 mm, 0 mm], [750 mm, 1800 mm], [-750 mm, 1800 mm]]",
    "properties": "{area: 0.87 m2, inertia: 0.28 m4, depth: 1.8 m, centroid: 1.13 m}",
    "concrete": "{strength: 40 N/mm2, strength_at_transfer: 34 N/mm2}",
    "stress_block": "{intensity: 0.85, depth: 0.8, ultimate_strain: 0.0035}",
    "rebars": "[{bar: D22, count: 4, y: 55 mm, grade: SD345}]",
    "stirrups": "{bar: D16, legs: 2, spacing: 125 mm, grade: SD345}",
    "torsion_steel": "{width: 260 mm, height: 1800 mm, bars: {bar: D16, count: 12, grade: SD345}}",
    "infill": "{width: 700 mm, thickness: 200 mm, strength: 30 N/mm2}",
    "deck": "{section: {kind: rectangle, width: 2.4 m, depth: 220 mm}, concrete: {strength: 30 N/mm2}, "
    "girder_creep_done: 35 %, girder_shrinkage_done: 20 %}",
    "steel_beam": "{section: {unit: mm, widths: [[60, 450], [96, 450], [96, 12], [824, 12], [824, 360], [860, 360]]}, "
    "modulus: 200 kN/mm2, unit_weight: 77 kN/m3}",
    "preflexion": "{force: 350 kN, distance: 7.5 m}",
    "girder.limits": "{deflection: {live: L/600}}",
    "tendons": "[{id: C1, steel: SWPR7BL 12S12.7, duct: φ65, jacking: {stress: 1280 N/mm2, ends: both}, "
    "anchor_set: 8 mm, profile: {parabola: {ends: 1400 mm, middle: 330 mm}}}]",
    "steel": "{grade: SWPR7BL, diameter: 12.7 mm, strands: 12}",
    "curve": "[[0.008, 1560 N/mm2], [0.035, 1850 N/mm2]]",
    "jacking": "{stress: 1280 N/mm2, ends: both}",
    "friction": "{mu: 0.3, lambda: 0.004 /m}",
    "anchor_set": "{left: 8 mm, right: 6 mm}",
    "pretensioned": "{bed_loss: 20 N/mm2, debonded: 3 m}",
    "tendons.limits": "{jacking: 1400 N/mm2}",
    "stressing": "{jack_area: 332 cm2, jack_loss: 4 %, mu_limits: [0.1, 0.5], elongation_tolerance: 5 %}",
    "anchor": "{width: 250 mm, height: 250 mm, edge_distance: 165 mm, spacing: 270 mm, strength: 27 N/mm2}",
    "profile": "{bend: {x: 0.15 m, y: 1100 mm, angle: 5°, radius: 10 m, flat: 110 mm}}",
    "bend": "{x: 0.15 m, y: 1100 mm, angle: 5°, radius: 10 m, flat: 110 mm}",
    "parabola": "{ends: 1400 mm, middle: 330 mm}",
    "parabolas": "[[0 m, 0.9 m], [15 m, 0.2 m], [30 m, 0.9 m]]",
    "points": "[{x: 0 m, y: 1.2 m}, {x: 15 m, y: 0.2 m, radius: 40 m}, {x: 30 m, y: 1.2 m}]",
    "plan": "[{x: 2 m, z: 0 mm, radius: 20 m}, {x: 8 m, z: 60 mm, radius: 20 m}]",
    "segments": "[{length: 2 m}, {length: 4 m, angle: 12 deg}]",
    "loads": "[{id: surfacing, category: superimposed, uniform: 6.2 kN/m}, "
    "{id: paving, category: superimposed, thickness: 80 mm, unit_weight: 22.5 kN/m3, width: 2.2 m}]",
    "point": "{force: 18 kN, x: [10.35 m, 20.35 m]}",
    "lane": "{width: 1.55 m}",
    "area": "{pressure: 1.8 kN/m2, from: -4 m, to: 2 m}",
    "line": "{force: 5.5 kN/m, z: -4.3 m}",
    "bridge": "{girders: {count: 5, spacing: 1.9 m}, roadway: {from: -4 m, to: 4 m}, "
    "cross_beams: [{x: 15.35 m, inertia: 0.09 m4}]}",
    "cross_section": "[{kind: kerb, width: 600 mm, height: 330 mm}, {kind: roadway, width: 7 m, surfacing: 80 mm}, "
    "{kind: kerb, width: 600 mm, height: 330 mm}]",
    "slab": "{top_bars: {bar: D19, spacing: 125 mm, below_top: 45 mm, grade: SD345}, "
    "bottom_bars: {bar: D19, spacing: 125 mm, below_top: 175 mm, grade: SD345}}",
    "bridge.tendons": "{steel: SWPR19L 1S21.8, duct: 35 mm, jacking: {stress: 1300 N/mm2}, anchor_set: 4 mm, "
    "below_top: 100 mm, spacing: 400 mm}",
    "bridge.jacking": "{stress: 1300 N/mm2}",
    "barrier": "{weight: 0.6 kN/m, height: 0.85 m}",
    "cross_beams": "{end: {width: 500 mm, depth: 1700 mm}, intermediate: {width: 250 mm, depth: 1600 mm}}",
    "forces": "{file: forces.xlsx, sheet: G1}",
    "anchorages": "[{id: A1, method: I, steel: 1S15.2B, force: 120 kN, safety_factor: 1.5, sleeve: {length: 300 mm, "
    "outer_diameter: 38 mm, inner_diameter: 24 mm, modulus: 206 kN/mm2}, bond: {table: test.csv, source: Test 1}}]",
    "sleeve": "{length: 300 mm, outer_diameter: 38 mm, inner_diameter: 24 mm, modulus: 206 kN/mm2}",
    "bond": "{table: test.csv, source: Test 1}",
    "external_cable": "{side_span: 24 m, sag: 9.8 m, steel: {area: 400 cm2, tensile_strength: 1860 N/mm2}, "
    "initial_force: 44000 kN}",
    "moment_capacity": "{support: 120000 kN*m, span: 130000 kN*m}",
}
SPECIMENS["girder"] = f"{{span: 30 m, section: {SPECIMENS['section']}, concrete: {SPECIMENS['concrete']}}}"

# Problems with the form of a block, as opposed to one of its figures.
_OF_FORM = re.compile(r"input\.(missing_key|unknown_key|exactly_one|not_a_mapping|not_a_list|pair|too_few|invalid)")


def with_specimen(problem: Problem) -> Problem:
    """With an example of the innermost block that its key names."""
    if not (isinstance(problem.message, Phrase) and _OF_FORM.fullmatch(problem.message.key)):
        return problem
    keys = re.sub(r"\[\d+\]", "", problem.key).split(".")
    keys = keys[:-1] if problem.message.key == "input.unknown_key" else keys
    for key in reversed(keys):
        if specimen := SPECIMENS.get(f"{keys[0]}.{key}") or SPECIMENS.get(key):
            return replace(
                problem, message=join([problem.message, say("drawn.specimen", text=f"{key}: {specimen}")], SPACE)
            )
    return problem
