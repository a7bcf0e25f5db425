"""The design of each cross beam whose steel is entered, in a run of its own."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.checks.bridge.beam_sections import BeamShape, CrossBeam
from checker.checks.bridge.beams.detailing import ITEM
from checker.checks.bridge.beams.diagonal import WebCase, diagonal_of
from checker.checks.bridge.beams.forces import BeamForces, design_forces
from checker.checks.bridge.beams.loading import LoadedBeam
from checker.checks.bridge.beams.prestress import BeamPrestress, SlabTendons, prestress_of
from checker.checks.bridge.beams.reinforced import Reinforced, reinforced_of
from checker.checks.bridge.beams.section import BeamSection, section_of
from checker.checks.bridge.beams.steel import BeamSteel, steel_of_beam
from checker.checks.bridge.beams.strength import BeamStrength, strength_of
from checker.checks.bridge.beams.stresses import BeamStresses, stresses_of
from checker.checks.bridge.beams.verdicts import Findings, judge, state_entered, state_no_slab
from checker.checks.bridge.loads import SharedLoad, Traffic, on_every_span
from checker.checks.bridge.model import GridModel
from checker.checks.common.members import OtherMember, is_wanted, start_member
from checker.checks.rules.least_stirrups import least_stirrups
from checker.checks.rules.rule import Rule
from checker.checks.section.stations import Stations
from checker.sheet.key import PLACE, Key
from checker.sheet.scope import Scope


@dataclass(frozen=True, eq=False, kw_only=True)
class BeamDesign:
    """A beam without any tendon has `reinforced` in place of `prestress`, `stresses` and `diagonal`."""

    member: OtherMember
    beam: CrossBeam
    shape: BeamShape
    loaded: LoadedBeam
    stations: Stations
    steel: BeamSteel
    prestress: BeamPrestress | None
    section: BeamSection
    forces: BeamForces
    stresses: BeamStresses | None
    reinforced: Reinforced | None
    strength: BeamStrength
    diagonal: list[WebCase]
    stirrup_rules: list[Rule]
    findings: Findings


def design_cross_beams(model: GridModel, loads: Sequence[SharedLoad], *, slab: SlabTendons | None) -> list[BeamDesign]:
    """From left to right. The bridge's register is told of the beams whose steel is not entered."""
    layout = model.layout
    state_entered(layout.run, layout.spec)
    if slab is None and layout.spec.slab and layout.spec.slab.tendons and not layout.cut.has_slab_girders:
        state_no_slab(layout.run, layout.spec)
        return []
    chosen = [
        index
        for index, beam in enumerate(layout.cross_beams)
        if beam.shape and beam.shape.planned.block.has_steel and is_wanted(layout.run, _owner(index))
    ]
    if not chosen:
        return []
    loads = [on_every_span(layout, load) if isinstance(load, Traffic) else load for load in loads]
    return [_design(LoadedBeam(model, loads, index), slab) for index in chosen]


def _owner(index: int) -> str:
    return f"cross_beam.{index + 1}"


def _along(stations: Stations) -> Scope:
    """The scope of the forces, whose ids have the place first: `cross_beam.2.G3.moment.live`."""
    key = Key(stations.within + PLACE, stations.owner, role=f"{stations.within}@", topic="forces")
    return Scope(stations.ledger, key, "cross_beam", places=stations.places, keep=stations.keep)


def _design(loaded: LoadedBeam, slab: SlabTendons | None) -> BeamDesign:
    layout = loaded.model.layout
    beam, member = layout.cross_beams[loaded.index], start_member(layout.run, _owner(loaded.index), items=(ITEM,))
    run, shape, edition = member.run, beam.shape, member.run.edition
    assert shape
    edition.loads_reverse = True
    stations = Stations(places=loaded.places, ledger=run.sheet.ledger, keep=True, owner=run.sheet.owner)

    steel = steel_of_beam(run, shape, skew=layout.skew)
    run.stop_if_refused()
    prestress = prestress_of(run, layout, beam, steel, slab=slab)
    section = section_of(stations, shape, steel, prestress, modulus=beam.modulus)
    forces, stresses, reinforced = loaded.forces(_along(stations)), None, None
    if prestress:
        stresses = stresses_of(stations, section.whole, edition, shape=shape, prestress=prestress, forces=forces)
        in_service = stresses.criteria
    else:
        reinforced = reinforced_of(stations, edition, shape=shape, bars=steel.bars, moment=forces.moment)
        in_service = reinforced.criteria
    strength = strength_of(
        stations,
        section,
        edition,
        shape=shape,
        forces=design_forces(_along(stations), forces, edition.combinations("ultimate_combinations")),
        prestress=stresses.actions.prestress if stresses else None,
        stirrups=steel.stirrups,
    )
    diagonal, stirrup_rules = [], []
    if stresses and not shape.cut.has_slab_girders:
        diagonal = diagonal_of(stations, section, edition, shape=shape, web=strength.web, stresses=stresses)
    if steel.stirrups:
        stirrup_rules = least_stirrups(stations, section.whole, edition, web=strength.web, shear=strength.shear)
    others = [*(case.tension.criterion for case in diagonal), *(rule.criterion for rule in stirrup_rules)]
    findings = judge(
        run, shape, steel=steel, prestress=prestress, in_service=in_service, strength=strength, others=others
    )
    return BeamDesign(
        member=member,
        beam=beam,
        shape=shape,
        loaded=loaded,
        stations=stations,
        steel=steel,
        prestress=prestress,
        section=section,
        forces=forces,
        stresses=stresses,
        reinforced=reinforced,
        strength=strength,
        diagonal=diagonal,
        stirrup_rules=stirrup_rules,
        findings=findings,
    )


def strength_on(design: BeamDesign, model: GridModel, *, within: str) -> BeamStrength:
    """Returns the beam at the ultimate state on another grid of the same bridge, under the same loads.

    Its values have `within` after the beam's name in their ids. No verdict is recorded: `at_ultimate` gives them.
    """
    loaded, edition = replace(design.loaded, model=model), design.member.run.edition
    stations = replace(design.stations, places=loaded.places, within=f"{within}.")
    forces = loaded.forces(_along(stations))
    return strength_of(
        stations,
        section_of(stations, design.shape, design.steel, design.prestress, modulus=design.beam.modulus),
        edition,
        shape=design.shape,
        forces=design_forces(_along(stations), forces, edition.combinations("ultimate_combinations")),
        prestress=design.stresses.actions.prestress if design.stresses else None,
        stirrups=design.steel.stirrups,
    )
