"""The bridge's girders, each with a run of its own, and its cross beams."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from checker.checks import tendon
from checker.checks.bridge.beam_sections import CrossBeam, Surroundings, cross_beams_of
from checker.checks.bridge.strips import CrossSection, cross_section_of
from checker.checks.common.run import Run, start_run
from checker.checks.model.data import GirderData, girder_data
from checker.checks.structure.layout import Structure, structure_of
from checker.checks.tendon import Tendons
from checker.mechanics.numerics import Array
from checker.project.bridge import Bridge
from checker.project.deck import DeckCut, deck_cut, reaches
from checker.project.load import Load
from checker.sheet.record import Sheet
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say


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
    kind: int  # girders of one kind are alike, or mirror images
    edge: int | None  # the index in `edge_girders` of what it has of its own

    @property
    def label(self) -> Words:
        return as_words(self.name)


@dataclass(frozen=True, eq=False)
class Layout:
    run: Run
    spec: Bridge
    structure: Structure  # what all the girders have in common
    skew: Value | None
    girders: list[MainGirder]
    cross_beams: list[CrossBeam]
    cross_section: CrossSection | None

    @cached_property
    def z(self) -> Array:
        return np.array([float(girder.z) for girder in self.girders])

    @cached_property
    def reaches(self) -> Array:
        """A row for each girder: the least and the greatest z that it covers with its slab."""
        return reaches(self.spec, [girder.data.spec for girder in self.girders])

    @cached_property
    def roadways(self) -> list[tuple[Value, Value]]:
        """The left and the right edge of each."""
        if self.cross_section:
            return [(strip.left, strip.right) for strip in self.cross_section.strips if strip.spec.kind == "roadway"]
        own = self.run.sheet.scope("bridge").child("roadway", say("bridge.roadway"))
        return [
            (own.given("from", "z_a", r.left, "m"), own.given("to", "z_b", r.right, "m")) for r in self.spec.roadways
        ]

    def cut_at(self, x: float) -> DeckCut:
        return deck_cut(self.spec, [girder.data.spec for girder in self.girders], x)

    @cached_property
    def cut(self) -> DeckCut:
        """The concrete across the middle of the longest span."""
        return self.cut_at(float(self.structure.middles[self.structure.main]))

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
    return bool(load.area) or load.z is not None or load.category != "dead"


def layout_of(run: Run, spec: Bridge) -> Layout:
    assert run.spec.girder
    scope, structure = run.sheet.scope("bridge"), structure_of(run, run.spec.girder)
    skew = None if spec.skew is None else scope.given("skew", "θ", spec.skew, "rad")
    spacing = None if spec.girders.spacing is None else scope.given("spacing", "s", spec.girders.spacing, "m")
    girders = [_girder(run, spec, index, spacing) for index in range(len(spec.names))]
    cross_beams = cross_beams_of(Surroundings(run, spec, structure, [girder.data for girder in girders]))
    depths = np.min([girder.structure.depths for girder in girders], axis=0)
    layout = Layout(
        run=run,
        spec=spec,
        structure=replace(structure, depths=depths),
        skew=skew,
        girders=girders,
        cross_beams=cross_beams,
        cross_section=cross_section_of(run, spec, first=girders[0].z, last=girders[-1].z),
    )
    held = (layout.is_skew and layout.girders_twist) or any(beam.torsion_constant for beam in cross_beams)
    tied = [_in_grid(g, run.spec.loads, cross_beams, ends_held=held, has_t_load=structure.has_t_load) for g in girders]
    return replace(layout, girders=tied)


def _girder(run: Run, spec: Bridge, index: int, spacing: Value | None) -> MainGirder:
    name, project = spec.names[index], run.source.girders[index]
    alone = tuple(load for load in project.spec.loads if not is_shared(load))
    source = replace(run.source, spec=project.spec.model_copy(update={"loads": alone}), document=project.document)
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
        index=index,
        name=name,
        run=own,
        tendons=tendons,
        data=data,
        structure=structure,
        scope=scope,
        z=z,
        kind=project.kind,
        edge=project.edge,
    )


def _in_grid(
    girder: MainGirder, loads: Sequence[Load], cross_beams: Sequence[CrossBeam], *, ends_held: bool, has_t_load: bool
) -> MainGirder:
    """Returns the girder with a structure that knows of the cross beams and of the shared loads."""
    points = [*(beam.x for beam in cross_beams), *(x for load in loads for x in load.positions)]
    structure = replace(
        girder.structure,
        concentrated=np.unique([*girder.structure.concentrated, *points]),
        breaks=[*points, *(x for load in loads for x in load.ends if x is not None)],
        ends_held=ends_held,
        has_t_load=has_t_load,
    )
    return replace(girder, structure=structure)
