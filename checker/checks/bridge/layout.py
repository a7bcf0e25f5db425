"""The bridge's girders, each with a run of its own, and its cross beams."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.checks import tendon
from checker.checks.common.run import Run, start_run
from checker.checks.model.data import GirderData, girder_data
from checker.checks.structure.layout import Structure, structure_of
from checker.checks.tendon import Tendons
from checker.mechanics.numerics import Array
from checker.project.bridge import FROM_SHAPE, Bridge
from checker.project.bridge import CrossBeam as CrossBeamSpec
from checker.project.bridge_rules import reaches
from checker.project.load import Load
from checker.sheet.key import Subject
from checker.sheet.record import Sheet
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say

_SNAP = 1.0  # mm: a cross beam so near to a bearing is over it


@dataclass(frozen=True, eq=False)
class MainGirder:
    """A main girder (主桁), with the run on whose sheet it is checked."""

    index: int  # from the left
    name: str
    run: Run
    tendons: Tendons
    data: GirderData
    structure: Structure
    scope: Scope  # on the bridge's sheet
    z: Value
    kind: int | None  # its index among the edge girders

    @property
    def label(self) -> Words:
        return as_words(self.name)


@dataclass(frozen=True, eq=False)
class CrossBeam:
    """A cross beam (横桁), which runs through every girder at the same x of its own."""

    label: Words
    scope: Scope
    x: float  # in the grid: over a bearing if it is given that near to one
    position: Value  # as given
    modulus: Value
    inertia: Value
    area: Value | None
    torsion_constant: Value | None


@dataclass(frozen=True, eq=False)
class Layout:
    run: Run
    spec: Bridge
    structure: Structure  # what all the girders have in common
    skew: Value | None
    girders: list[MainGirder]
    cross_beams: list[CrossBeam]

    @cached_property
    def z(self) -> Array:
        return np.array([float(girder.z) for girder in self.girders])

    @cached_property
    def reaches(self) -> Array:
        """A row for each girder: the least and the greatest z that it covers with its slab."""
        return reaches(self.spec, [girder.data.spec for girder in self.girders])

    @property
    def angle(self) -> float:
        return float(self.skew or self.spec.angle)

    @property
    def is_skew(self) -> bool:
        return bool(abs(np.cos(self.angle)) > 1e-9)

    @property
    def girders_twist(self) -> bool:
        return any(map(self.spec.torsion_of, range(len(self.girders))))


def is_shared(load: Load) -> bool:
    """A table of forces, a lane load with its width, and a dead load on each girder are one girder's alone."""
    if load.forces or (load.lane and load.lane.width is not None):
        return False
    return bool(load.area or load.line) or load.category != "dead"


def layout_of(run: Run, spec: Bridge) -> Layout:
    assert run.spec.girder
    scope, structure = run.sheet.scope("bridge"), structure_of(run, run.spec.girder)
    skew = None if spec.skew is None else scope.given("skew", "θ", spec.skew, "rad")
    spacing = None if spec.girders.spacing is None else scope.given("spacing", "s", spec.girders.spacing, "m")
    girders = [_girder(run, spec, index, spacing) for index in range(len(spec.names))]
    order = sorted(spec.cross_beams, key=lambda beam: beam.x)
    modulus = girders[0].data.concrete.modulus
    cross_beams = [_cross_beam(scope, beam, n, structure, modulus) for n, beam in enumerate(order, start=1)]
    depths = np.min([girder.structure.depths for girder in girders], axis=0)
    layout = Layout(run, spec, replace(structure, depths=depths), skew, girders, cross_beams)
    held = (layout.is_skew and layout.girders_twist) or any(beam.torsion_constant for beam in cross_beams)
    tied = [_in_grid(g, run.spec.loads, cross_beams, ends_held=held, has_t_load=structure.has_t_load) for g in girders]
    return replace(layout, girders=tied)


def _girder(run: Run, spec: Bridge, index: int, spacing: Value | None) -> MainGirder:
    name, kind, source = spec.names[index], spec.edge_of(index), run.source
    if kind is not None:
        source = replace(source, spec=source.edges[kind].spec, document=source.edges[kind].document)
    alone = tuple(load for load in source.spec.loads if not is_shared(load))
    source = replace(source, spec=source.spec.model_copy(update={"loads": alone}))
    own = start_run(source, Sheet(run.sheet.ledger.of_member(name), owner=name), run.edition.use)
    tendons = tendon.check(own)
    assert own.spec.girder
    structure, data = structure_of(own, own.spec.girder), girder_data(own, own.spec.girder, tendons)
    own.stop_if_refused()
    scope = run.sheet.scope("bridge").child(f"girder.{name}", as_words(name))
    if spacing is None:
        z = scope.given("z", "z", spec.girders.positions[index], "m")
    else:
        z = scope.formula("z", "z", (index - (len(spec.names) - 1) / 2) * spacing, "m")
    return MainGirder(
        index=index, name=name, run=own, tendons=tendons, data=data, structure=structure, scope=scope, z=z, kind=kind
    )


def _in_grid(
    girder: MainGirder, loads: Sequence[Load], cross_beams: Sequence[CrossBeam], *, ends_held: bool, has_t_load: bool
) -> MainGirder:
    """Returns the girder with a structure that knows of the cross beams and of the shared loads."""
    points = [*(beam.x for beam in cross_beams), *(x for load in loads for x in load.positions)]
    structure = replace(
        girder.structure,
        concentrated=np.unique([*girder.structure.concentrated, *points]),
        breaks=[*points, *(x for load in loads for x in (load.start, load.end) if x is not None)],
        ends_held=ends_held,
        has_t_load=has_t_load,
    )
    return replace(girder, structure=structure)


def _cross_beam(owner: Scope, spec: CrossBeamSpec, number: int, structure: Structure, modulus: Value) -> CrossBeam:
    label = say("bridge.cross_beam", number=number)
    scope, how = owner.child(Subject("cross_beam", number), label), say("section.from_shape")
    position = scope.given("position", "x_c", spec.x, "m")
    nearest = float(structure.supports[abs(structure.supports - float(position)).argmin()])
    x = nearest if abs(nearest - float(position)) <= _SNAP else float(np.clip(float(position), 0, structure.length))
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
        x=x,
        position=position,
        modulus=modulus,
        inertia=inertia,
        area=area,
        torsion_constant=twist,
    )


def required(run: Run, entry: str) -> Value:
    """A figure of the basis without which the bridge cannot be analysed."""
    value = run.edition.entry(entry)
    if not value.known:
        run.refuse(("basis",), say("bridge.needs_entry", entry=entry, reason=value.why_unknown()))
    return value
