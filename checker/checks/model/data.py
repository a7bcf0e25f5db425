"""The girder's dimensions and materials as values, with the basis's defaults filled in."""

from dataclasses import dataclass, replace
from functools import cached_property
from math import isclose

import numpy as np

from checker.checks.common.run import Run, given_if, given_or
from checker.checks.model.bars import RebarData, StirrupData, rebar_data, stirrup_data
from checker.checks.section.materials import ConcreteData, TendonData
from checker.checks.tendon import Tendons
from checker.checks.tendon.forces import TendonState
from checker.checks.tendon.laid import Laid
from checker.checks.tendon.limits import relaxation_entry, stress_limit
from checker.checks.tendon.strands import StrandRow
from checker.mechanics.outline import VaryingOutline
from checker.project.cast_in_place import Infill
from checker.project.concrete import Concrete
from checker.project.girder import Girder
from checker.project.section import Properties, varying
from checker.reading.problems import KeyPath, dotted
from checker.reading.quantity import Quantity
from checker.sheet.expr import PI
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_SOLID = 0.95  # the share of its bounding box that a rectangle with chamfers still fills
_USUAL_AGE = 4.0  # days: the youngest in the basis's tables, and so the most creep and shrinkage


@dataclass(frozen=True)
class DeckData(ConcreteData):
    shape: VaryingOutline
    creep_done: Value  # of the girder, when the deck is cast
    shrinkage_done: Value


@dataclass(frozen=True)
class InfillData:
    width: Value
    thickness: Value
    strength: Value
    modulus: Value
    whole_area: Value | None  # if it has more than counts in the section


@dataclass(frozen=True)
class BeamData:
    shape: VaryingOutline
    modulus: Value
    unit_weight: Value
    force: Value
    distance: Value
    yield_strength: Value | None


@dataclass(frozen=True)
class GirderData:
    spec: Girder
    scope: Scope
    concrete: ConcreteData
    modulus_at_transfer: Value
    form: VaryingOutline | Properties
    deck: DeckData | None
    rebars: list[RebarData]
    stirrups: list[StirrupData]
    tendons: list[TendonData]
    beam: BeamData | None
    rebars_in_section: bool
    by_formula: bool  # creep and shrinkage by the closed formula
    infill: InfillData | None
    adds_rebar_restraint: bool  # to that formula, as a limit-state edition requires

    @property
    def cables(self) -> list[TendonState]:
        """The post-tensioned tendons."""
        return [tendon.state for tendon in self.tendons if isinstance(tendon.state, TendonState)]

    @property
    def strands(self) -> list[StrandRow]:
        return [tendon.state for tendon in self.tendons if isinstance(tendon.state, StrandRow)]

    @property
    def pretensioned(self) -> bool:
        return bool(self.strands)

    @property
    def transferred(self) -> tuple[float, float]:
        """From the first end of a transfer length to the last; all of a girder without strands."""
        ends = [x for row in self.strands for x in row.transferred] or [0.0, self.spec.length]
        return min(ends), max(ends)

    @property
    def transfer_ends(self) -> list[float]:
        """The end of each transfer length, but for those on the right that mirror one on the left."""
        left = {round(row.transferred[0], 6) for row in self.strands}
        right = {round(row.transferred[1], 6) for row in self.strands}
        return sorted(left | {x for x in right if round(self.spec.length - x, 6) not in left})

    @property
    def pc_class(self) -> str:
        return self.spec.pc_class.name if self.spec.pc_class else "II"

    @cached_property
    def kind(self) -> str:
        """That of the section nearest to midspan. A girder is a rectangle only if it is one throughout."""
        sections, shape = self.spec.section, self.concrete.shape
        kinds = [s.kind or "i" for s in sorted(sections, key=lambda s: abs((s.x or 0) - self.spec.length / 2))]
        if shape and kinds[0] == "rectangle":
            outlines = shape.outlines
            solid = np.all(outlines.moments()[0] >= _SOLID * outlines.widths.max(axis=1) * outlines.top)
            return "rectangle" if solid else next((kind for kind in kinds if kind != "rectangle"), "i")
        return kinds[0]

    @property
    def concretes(self) -> list[ConcreteData]:
        return [self.concrete, self.deck] if self.deck else [self.concrete]

    def limit(self, name: str, symbol: str) -> Value:
        """A stress limit of the project's own."""
        return given_if(self.scope, name, symbol, getattr(self.spec.limits, name), "N/mm2", f"girder.limits.{name}")

    def class_shares(self) -> tuple[Value, Value]:
        """α and β of class III."""
        given = self.spec.pc_class
        alpha = given_or(self.scope, "alpha", "α", given.alpha if given else None, 1, "")
        return alpha, given_or(self.scope, "beta", "β", given.beta if given else None, 0, "")

    def crack_width(self) -> Value:
        given = self.spec.pc_class
        if given and given.name == "III":
            return given_if(self.scope, "crack_width", "w_a", given.crack_width, "mm", "girder.pc_class.crack_width")
        return self.scope.given("crack_width", "w_a", 0.2, "mm", say("pc_class.for_comparison"))

    def strength_at_transfer(self) -> Value:
        number = self.spec.concrete.strength_at_transfer
        return given_if(
            self.scope, "strength_at_transfer", "σ_ci", number, "N/mm2", "girder.concrete.strength_at_transfer"
        )


def girder_data(run: Run, spec: Girder, solved: Tendons) -> GirderData:
    scope = run.sheet.scope("girder")
    concrete = _concrete(run, scope, "girder", spec.concrete, varying(spec.section))
    form = concrete.shape or spec.section[0].properties
    assert form
    deck = None
    at_transfer = _modulus_at_transfer(run, scope, spec.concrete, concrete.modulus)
    if spec.deck:
        of_deck = scope.child("deck", say("girder.deck"))
        deck = DeckData(
            **vars(_concrete(run, of_deck, "deck", spec.deck.concrete, varying(spec.deck.section, spec.deck_base))),
            creep_done=scope.given("creep_done", "r_c", spec.deck.girder_creep_done, ""),
            shrinkage_done=scope.given("shrinkage_done", "r_s", spec.deck.girder_shrinkage_done, ""),
        )
    if spec.concrete.creep_rate:
        scope.given("creep_rate", "k", spec.concrete.creep_rate, "1/day")
    if spec.deck and spec.deck.cast_after:
        scope.given("cast_after", "t_1", spec.deck.cast_after, "day")
    beam = _beam(scope, spec)
    rebars = [rebar_data(scope, bars, number) for number, bars in enumerate(spec.rebars, start=1)]
    stirrups = [stirrup_data(scope, bars, number) for number, bars in enumerate(spec.stirrups, start=1)]
    laid: list[Laid] = [*solved.cables, *solved.strands]
    tendons = [_tendon(run, state) for state in laid]
    by_formula = spec.losses == "formula"
    infill = _infill(run, scope.child("infill", say("girder.infill")), spec.infill) if spec.infill else None
    return GirderData(
        spec=spec,
        scope=scope,
        concrete=concrete,
        modulus_at_transfer=at_transfer,
        form=form,
        deck=deck,
        rebars=rebars,
        stirrups=stirrups,
        tendons=tendons,
        beam=beam,
        rebars_in_section=spec.rebars_in_section and not by_formula,
        by_formula=by_formula,
        infill=infill,
        adds_rebar_restraint=by_formula
        and bool(rebars)
        and spec.rebars_in_section
        and run.edition.counts_rebar_restraint,
    )


def _beam(scope: Scope, spec: Girder) -> BeamData | None:
    if not (spec.steel_beam and spec.preflexion and (shape := varying(spec.steel_beam.section))):
        return None
    yielding = spec.steel_beam.yield_strength
    return BeamData(
        shape=shape,
        modulus=scope.given("beam_modulus", "E_a", spec.steel_beam.modulus, "N/mm2"),
        unit_weight=scope.given("beam_unit_weight", "γ_a", spec.steel_beam.unit_weight, "kN/m3"),
        force=scope.given("preflexion_force", "P_f", spec.preflexion.force, "kN"),
        distance=scope.given("preflexion_distance", "a_f", spec.preflexion.distance, "m"),
        yield_strength=scope.given("beam_yield", "σ_ay", yielding, "N/mm2") if yielding else None,
    )


def _infill(run: Run, scope: Scope, spec: Infill) -> InfillData:
    derived, area, whole_area = say("cross_section.from_cut"), sum(side.area for side in spec.sides), None
    width = scope.given("infill_width", "b_m", spec.width, "m", derived if spec.follows else None)
    is_typed = isinstance(spec.thickness, Quantity)
    thickness = scope.given(
        "infill_thickness", "t_m", spec.thickness, "m", None if is_typed else say("cross_section.upper_half")
    )
    if not isclose(area, spec.width * spec.thickness, rel_tol=1e-6):
        whole_area = scope.given("infill_area", "A_mw", round(area), "m2", derived)
    strength, path = scope.given("strength", "σ_ck,m", spec.strength, "N/mm2"), ("girder", "infill", "modulus")
    modulus = run.setting(scope, "modulus", spec.modulus, "concrete_modulus", path, by=strength, symbol="E_c,m")
    return InfillData(width=width, thickness=thickness, strength=strength, modulus=modulus, whole_area=whole_area)


def _concrete(run: Run, scope: Scope, name: str, spec: Concrete, shape: VaryingOutline | None) -> ConcreteData:
    path: KeyPath = ("girder", "deck", "concrete") if name == "deck" else ("girder", "concrete")
    mark = ",d" if name == "deck" else ""

    def setting(key: str, symbol: str, entry: str, by: Value | None = None) -> Value:
        return run.setting(scope, key, getattr(spec, key), entry, (*path, key), by=by, symbol=symbol + mark)

    strength = given_if(scope, "strength", f"σ_ck{mark}", spec.strength, "N/mm2", dotted((*path, "strength")))
    modulus = setting("modulus", "E_c", "concrete_modulus", strength)
    unit_weight = setting("unit_weight", "γ_c", "concrete_unit_weight")
    age = None
    if spec.creep is None or spec.shrinkage is None:
        age = given_or(scope, "age_at_loading", f"t_0{mark}", spec.age_at_loading, _USUAL_AGE, "day")
    creep = setting("creep", "φ_1", spec.creep_table, age)
    with_shrinkage = given_or(scope, "creep_with_shrinkage", f"φ_2{mark}", spec.creep_with_shrinkage, float(creep), "")
    shrinkage = setting("shrinkage", "ε_s", "shrinkage", age)
    is_casing = name == "girder" and run.spec.girder and run.spec.girder.steel_beam
    label = say("girder.casing" if is_casing else f"girder.{name}")
    return ConcreteData(
        name=name,
        label=label,
        mark=mark,
        spec=spec,
        scope=scope,
        shape=shape,
        strength=strength,
        modulus=modulus,
        unit_weight=unit_weight,
        creep=creep,
        creep_with_shrinkage=with_shrinkage,
        shrinkage=shrinkage,
    )


def _modulus_at_transfer(run: Run, scope: Scope, spec: Concrete, modulus: Value) -> Value:
    if spec.modulus_at_transfer is None and (
        spec.modulus is not None or spec.strength_at_transfer in (None, spec.strength)
    ):
        return modulus
    by = (
        scope.given("strength_at_transfer", "σ_ci", spec.strength_at_transfer, "N/mm2")
        if spec.strength_at_transfer
        else None
    )
    path = ("girder", "concrete", "modulus_at_transfer")
    return run.setting(
        scope, "modulus_at_transfer", spec.modulus_at_transfer, "concrete_modulus", path, by=by, symbol="E_ci"
    )


def _tendon(run: Run, state: Laid) -> TendonData:
    spec, scope, path = state.spec, state.scope, ("tendons", state.index)
    named = replace(scope, catalogue="strand") if spec.pretensioned else scope
    count = named.given("count", "n_i", spec.count, "")
    several = count if spec.count > 1 else 1
    area = hole = named.formula("group_area", "A_p,i", several * state.steel.area.renamed("a_p,i"), "mm2")
    duct = given_or(scope.scratch() if spec.pretensioned else scope, "duct", "φ_d", spec.duct, 0, "mm")
    entry = relaxation_entry(spec.steel)
    if spec.pretensioned:
        entry += "_heated"
    else:
        hole = scope.formula("duct_area", "A_h,i", several * PI * duct**2 / 4, "mm2")
    if spec.steel.material == "cfrp" and spec.steel.relaxation is None:
        run.refuse((*path, "steel"), say("basis.no_default", key="relaxation", entry="CFRP"))
    return TendonData(
        state,
        count,
        area,
        duct,
        hole,
        run.setting(scope, "relaxation", spec.steel.relaxation, entry, (*path, "steel", "relaxation")),
        stress_limit(run, state, "service"),
    )
