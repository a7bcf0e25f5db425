"""The cross beams as the grid takes them: where each stands, and its section."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.model.data import GirderData
from checker.checks.structure.layout import Structure
from checker.project.bridge import Bridge
from checker.project.cross_beams import FROM_SHAPE, PlannedBeam
from checker.project.cross_beams import CrossBeam as TypedBeam
from checker.project.deck import DeckCut, deck_cut
from checker.project.section import Section
from checker.sheet.expr import minimum
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_SNAP = 1.0  # mm: a cross beam so near to a bearing is over it


class Flange(NamedTuple):
    """The slab that acts with a cross beam. A pair has the side of lesser x first."""

    thickness: Value
    rooms: tuple[Value, Value]  # from the web's face, halfway to the next beam or to the slab's end
    by_rule: Value  # on each side, where there is room
    sides: tuple[Value, Value]


@dataclass(frozen=True, eq=False, kw_only=True)
class BeamShape:
    """A cross beam of a plan: a T with its effective flange, or without a slab a rectangle."""

    planned: PlannedBeam
    scope: Scope  # whose ids start with `cross_beam.<n>`
    cut: DeckCut  # the bridge's concrete where it stands
    strength: Value
    unit_weight: Value
    width: Value
    depth: Value
    flange: Flange | None
    effective_width: Value
    area: Value
    centroid: Value  # below the top
    inertia: Value


@dataclass(frozen=True, eq=False, kw_only=True)
class CrossBeam:
    """A cross beam (横桁), which runs through every girder at the same x of its own."""

    label: Words
    scope: Scope
    x: float  # in the grid: over a bearing if it is given that near to one
    position: Value  # as given
    modulus: Value
    inertia: Value
    section: Section | None = None  # if it is typed
    area: Value | None = None  # of a section that is typed
    torsion_constant: Value | None = None
    shape: BeamShape | None = None

    @property
    def is_weighed(self) -> bool:
        return bool(self.area or self.shape)


class Surroundings(NamedTuple):
    """What the cross beams lie in."""

    run: Run
    spec: Bridge
    structure: Structure
    girders: Sequence[GirderData]


def cross_beams_of(around: Surroundings) -> list[CrossBeam]:
    """From left to right."""
    beams = around.spec.cross_beams_along(around.girders[0].spec)
    planned = [beam for beam in beams if isinstance(beam, PlannedBeam)]
    return [
        _typed(around, beam, index + 1) if isinstance(beam, TypedBeam) else _planned(around, planned, index)
        for index, beam in enumerate(beams)
    ]


def _scope(run: Run, number: int) -> tuple[Words, Scope]:
    label = say("bridge.cross_beam", number=number)
    return label, run.sheet.scope("bridge").child(Subject("cross_beam", number), label)


def _in_grid(structure: Structure, position: Value) -> float:
    nearest = float(structure.supports[abs(structure.supports - float(position)).argmin()])
    return nearest if abs(nearest - float(position)) <= _SNAP else float(np.clip(float(position), 0, structure.length))


def _typed(around: Surroundings, spec: TypedBeam, number: int) -> CrossBeam:
    (label, scope), how = _scope(around.run, number), say("section.from_shape")
    position, modulus = scope.given("position", "x_c", spec.x, "m"), around.girders[0].concrete.modulus
    if spec.modulus:
        modulus = scope.given("modulus", "E_c", spec.modulus, "N/mm2")
    area, twist = None, None
    if spec.section and not spec.section.properties:
        (gross_area,), _, (second_moment,) = spec.section.outline().properties()
        area = scope.found("area", "A_c", gross_area, "m2", how)
        inertia = scope.found("inertia", "I_c", second_moment, "m4", how)
    else:
        given = spec.section and spec.section.properties
        area = scope.given("area", "A_c", given.area, "m2") if given else None
        inertia = scope.given("inertia", "I_c", given.inertia if given else spec.inertia or 0, "m4")
    if spec.torsion_constant == FROM_SHAPE and spec.section:
        twist = scope.found("torsion_constant", "J_c", spec.section.torsion_constant(), "m4", how)
    elif spec.torsion_constant:
        twist = scope.given("torsion_constant", "J_c", spec.torsion_constant, "m4")
    return CrossBeam(
        label=label,
        scope=scope,
        x=_in_grid(around.structure, position),
        position=position,
        modulus=modulus,
        inertia=inertia,
        section=spec.section,
        area=area,
        torsion_constant=twist,
    )


def _planned(around: Surroundings, beams: Sequence[PlannedBeam], index: int) -> CrossBeam:
    """It is of the concrete of the middle girder's infill or deck; or with neither, of that girder's own."""
    beam, (label, scope) = beams[index], _scope(around.run, index + 1)
    position = scope.found("position", "x_c", beam.x, "m", say(f"cross_section.{beam.key}_position"))
    girder = around.girders[len(around.girders) // 2]
    concrete = girder.infill or girder.deck or girder.concrete
    unit_weight = (girder.deck or girder.concrete).unit_weight
    shape = _shape(around, beams, index, label=label, strength=concrete.strength, unit_weight=unit_weight)
    return CrossBeam(
        label=label,
        scope=scope,
        x=_in_grid(around.structure, position),
        position=position,
        modulus=concrete.modulus,
        inertia=scope.formula("inertia", "I_c", shape.inertia, "m4"),
        shape=shape,
    )


def _shape(
    around: Surroundings, beams: Sequence[PlannedBeam], index: int, *, label: Words, strength: Value, unit_weight: Value
) -> BeamShape:
    """A T where a slab lies over the beam. Between slab girders, or with no slab, a rectangle."""
    beam = beams[index]
    scope = around.run.sheet.scope("cross_beam", "cross_section").of(Subject("cross_beam", index + 1), label)
    cut = deck_cut(around.spec, [each.spec for each in around.girders], beam.x)
    width, depth = _width_and_depth(around.run, beam, cut)
    flange = None
    if cut.slab_thickness and not cut.has_slab_girders:
        flange = _flange(around, scope, beams, index, cut)
        effective = scope.formula("effective_width", "b_e", width + flange.sides[0] + flange.sides[1], "m")
        area, centroid, inertia = _tee(scope, width, depth, effective, flange.thickness)
    else:
        effective = scope.formula("effective_width", "b_e", width, "m")
        area, centroid, inertia = _rectangle(scope, width, depth)
    return BeamShape(
        planned=beam,
        scope=scope,
        cut=cut,
        strength=strength,
        unit_weight=unit_weight,
        width=width,
        depth=depth,
        flange=flange,
        effective_width=effective,
        area=area,
        centroid=centroid,
        inertia=inertia,
    )


def _width_and_depth(run: Run, beam: PlannedBeam, cut: DeckCut) -> tuple[Value, Value]:
    """As its block gives them. A diaphragm with no depth is as deep as the infill."""
    label = say(f"cross_section.{beam.key}_beams")
    scope = run.sheet.scope("bridge", "cross_section").child(f"cross_beams.{beam.key}", label)
    width = scope.given("width", "b_w", beam.block.width, "m")
    if beam.block.depth:
        return width, scope.given("depth", "h", beam.block.depth, "m")
    return width, scope.given("depth", "h", cut.slab_thickness, "m", say("cross_section.as_infill"))


def _flange(around: Surroundings, scope: Scope, beams: Sequence[PlannedBeam], index: int, cut: DeckCut) -> Flange:
    """On each side λ = (n − 1) s / 6 for an intermediate beam, and an eighth of the clear spacing for an end beam."""
    how, run = say("cross_section.from_cut"), around.run
    if beams[index].key == "end":
        clear = scope.found("clear_spacing", "l_b", min(bay.width for bay in cut.bays), "m", how)
        formula = clear / run.required("cross_beam_end_divisor")
    else:
        row = scope.found("row_width", "l_G", cut.girders[-1].z - cut.girders[0].z, "m", how)
        formula = row / run.required("cross_beam_inner_divisor")
    by_rule = scope.formula("flange_by_rule", "λ", formula, "m")
    before, after = (scope.child(side, say(f"cross_section.{side}")) for side in ("before", "after"))
    room_before, room_after = _room(around, before, beams, index, -1), _room(around, after, beams, index, 1)
    sides = (
        before.formula("flange", "λ_1", minimum(by_rule, room_before), "m"),
        after.formula("flange", "λ_2", minimum(by_rule, room_after), "m"),
    )
    thickness = scope.found("slab_thickness", "t", cut.slab_thickness, "m", how)
    return Flange(thickness=thickness, rooms=(room_before, room_after), by_rule=by_rule, sides=sides)


def _room(around: Surroundings, scope: Scope, beams: Sequence[PlannedBeam], index: int, toward: int) -> Value:
    """Half of the clear distance to the next beam, or all of that to the slab's end, measured square to the beam."""
    beam, square = beams[index], np.sin(around.spec.angle)
    if 0 <= index + toward < len(beams):
        other = beams[index + toward]
        room, how = (abs(other.x - beam.x) * square - (beam.block.width + other.block.width) / 2) / 2, "half_clear"
    else:
        to_end = beam.x if toward < 0 else around.structure.length - beam.x
        room, how = max(to_end * square - beam.block.width / 2, 0), "to_slab_end"
    return scope.found("room", "c_1" if toward < 0 else "c_2", room, "m", say(f"cross_section.{how}"))


def _rectangle(scope: Scope, width: Value, depth: Value) -> tuple[Value, Value, Value]:
    """Returns the area, the centroid below the top, and the second moment."""
    return (
        scope.formula("area", "A_e", width * depth, "m2"),
        scope.formula("centroid", "y_e", depth / 2, "m"),
        scope.formula("inertia", "I_e", width * depth**3 / 12, "m4"),
    )


def _tee(scope: Scope, width: Value, depth: Value, whole: Value, thickness: Value) -> tuple[Value, Value, Value]:
    """As `_rectangle`, with a flange that is `whole` wide."""
    beside = whole - width
    area = scope.formula("area", "A_e", width * depth + beside * thickness, "m2")
    centroid = scope.formula("centroid", "y_e", (width * depth**2 + beside * thickness**2) / (2 * area), "m")
    about_top = (width * depth**3 + beside * thickness**3) / 3
    return area, centroid, scope.formula("inertia", "I_e", about_top - area * centroid**2, "m4")
