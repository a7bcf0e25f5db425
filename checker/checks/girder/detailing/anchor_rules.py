"""The rules that are applied to one anchor. A case has no check where the project does not give its limit."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.girder.detailing.ducts import duct_of
from checker.checks.girder.detailing.faces import Plate, Surroundings
from checker.checks.girder.detailing.findings import located
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.model.data import GirderData
from checker.checks.tendon.forces import TendonState
from checker.sheet.expr import PI, minimum, sqrt
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check, Relation
from checker.wording import Words, say


@dataclass(frozen=True, kw_only=True)
class PlateFit:
    """The plate's width against the width to which it could grow before it meets an edge or another plate."""

    level: Value
    lateral: Value
    check: Check


@dataclass(frozen=True, kw_only=True)
class Distance:
    """The distance from the anchor's centre to the nearest edge, or to the nearest other anchor."""

    distance: Value
    check: Check | None


@dataclass(frozen=True, kw_only=True)
class Bursting:
    jacking_force: Value
    square_side: Value | None  # of the square that has the area of a round plate
    prism_width: Value
    prism_height: Value
    force: Value
    needed: Value  # the area of steel
    check: Check | None


@dataclass(frozen=True, kw_only=True)
class Bearing:
    gross_area: Value
    net_area: Value
    support_area: Value
    strength: Value
    check: Check


@dataclass(frozen=True, kw_only=True)
class Strength:
    """The concrete's strength at transfer against the least that the anchor's maker asks for."""

    tendon: TendonState
    check: Check


@dataclass(frozen=True, kw_only=True)
class AnchorCases:
    x: float  # of the anchor that they were worked for
    plate: PlateFit
    edge: Distance
    spacing: Distance | None  # None for an anchor that is alone on its face
    bursting: Bursting | None
    bearing: Bearing | None


class _Size(NamedTuple):
    """A plate has a diameter, or a width and a height."""

    across: Value  # its diameter or its width
    height: Value | None


def strength_of(girder: GirderData, tendon: TendonState, least: float) -> Strength:
    asked = _own_scope(tendon).given("strength", "σ_ci,min", least, "N/mm2")
    return Strength(tendon=tendon, check=_check("strength", girder.strength_at_transfer(), ">=", asked, tendon.label))


def cases_of(run: Run, girder: GirderData, scope: Scope, plate: Plate, around: Surroundings) -> AnchorCases:
    """`scope` is at the anchor's place."""
    size, how = _size(plate), say("anchor.from_layout")
    level = scope.found("level", "y", plate.y, "mm", how)
    lateral = scope.found("lateral", "z", round(plate.z, 4), "mm", how)
    room = scope.found("room", "b_A", around.growth * float(size.across), "mm", how)
    width = scope.formula("plate_width", "a_z", size.across, "mm")
    fit = PlateFit(level=level.at(0), lateral=lateral.at(0), check=_check("plate", width, "<=", room, _where(plate)))
    to_edge = scope.found("edge", "e_a", around.edge, "mm", how)
    edge = _distance(plate, "edge_distance", to_edge, least=plate.spec.edge_distance)
    spacing = None
    if np.isfinite(around.spacing):
        pitch = scope.found("pitch", "s_a", around.spacing, "mm", how)
        spacing = _distance(plate, "spacing", pitch, least=plate.spec.spacing)
    bursting = _bursting(run, scope, plate, size, around) if in_basis(run, "bursting", "anchorage_zones") else None
    hole, bearing = _hole(plate), None
    if plate.spec.plain and not hole:
        run.not_entered("anchor_bearing", say("anchor.no_hole", id=plate.tendon.label))
    elif plate.spec.plain and hole and in_basis(run, "bearing", "anchor_bearing"):
        bearing = _bearing(run, scope, plate, size, hole=hole, room=room, concrete=girder.strength_at_transfer())
    return AnchorCases(x=plate.x, plate=fit, edge=edge, spacing=spacing, bursting=bursting, bearing=bearing)


def _own_scope(tendon: TendonState) -> Scope:
    """The scope of the inputs that describe a tendon's anchor."""
    return tendon.scope.child("anchor", catalogue="anchor")


def _size(plate: Plate) -> _Size:
    scope, (width, height) = _own_scope(plate.tendon), plate.spec.sides
    if plate.spec.diameter:
        return _Size(across=scope.given("diameter", "D_a", plate.spec.diameter, "mm"), height=None)
    return _Size(across=scope.given("width", "a_z", width, "mm"), height=scope.given("height", "a_y", height, "mm"))


def _hole(plate: Plate) -> Value | None:
    """The diameter of the hole in the plate: as given, or else the duct's."""
    if plate.spec.hole:
        return _own_scope(plate.tendon).given("hole", "φ_h", plate.spec.hole, "mm")
    return duct_of(plate.tendon) if plate.tendon.spec.duct else None


def _where(plate: Plate) -> Words:
    return located(plate.x, plate.tendon.label)


def _check(
    rule: str, demand: Value, relation: Relation, limit: Value, where: Words, item: str = "anchorage_zones"
) -> Check:
    name = say(f"anchor.check_{rule}")
    return Check(f"anchor.{rule}", name, demand.at(0), relation, limit.at(0), where=where, items=(item,))


def _distance(plate: Plate, rule: str, distance: Value, *, least: float | None) -> Distance:
    """A distance against the `least` that the anchor's maker asks for."""
    check = None
    if least:
        limit = _own_scope(plate.tendon).given(rule, f"{distance.symbol},min", least, "mm")
        check = _check(rule, distance, ">=", limit, _where(plate))
    return Distance(distance=distance.at(0), check=check)


def _bursting(run: Run, scope: Scope, plate: Plate, size: _Size, around: Surroundings) -> Bursting:
    """T_b = k P_j (1 − a / h), in the direction in which the plate fills least of its prism; A_sb,req = T_b / σ_sa."""
    how, jack = say("anchor.from_layout"), plate.tendon.force
    if size.height:
        square, width, height = None, size.across, size.height
    else:
        square = width = height = scope.formula("square_side", "a_e", sqrt(PI) * size.across / 2, "mm")
    prism_width = scope.found("prism_width", "h_z", around.width, "mm", how)
    prism_height = scope.found("prism_height", "h_y", around.height, "mm", how)
    filled = minimum(width / prism_width, height / prism_height)
    if not filled.number[0] <= 1:
        filled = minimum(filled, 1)
    force = scope.formula("bursting_force", "T_b", run.edition.entry("bursting_share") * jack * (1 - filled), "kN")
    needed = scope.formula("bursting_needed", "A_sb,req", force / run.edition.entry("rebar_stress"), "mm2")
    check = None
    if plate.spec.bursting_steel:
        provided = _own_scope(plate.tendon).given("bursting_steel", "A_sb", plate.spec.bursting_steel, "mm2")
        check = _check("bursting_steel", needed, "<=", provided, _where(plate))
    return Bursting(
        jacking_force=jack,
        square_side=square and square.at(0),
        prism_width=prism_width.at(0),
        prism_height=prism_height.at(0),
        force=force.at(0),
        needed=needed.at(0),
        check=check,
    )


def _bearing(
    run: Run, scope: Scope, plate: Plate, size: _Size, *, hole: Value, room: Value, concrete: Value
) -> Bearing:
    """γ P_j ≤ φ σ_b A_bn, where σ_b = k σ_ci √(A_a / A_bg) up to its cap. σ_ci is the strength of the `concrete`."""
    entry, across = run.edition.entry, size.across
    gross = scope.formula("gross_area", "A_bg", across * size.height if size.height else PI * across**2 / 4, "mm2")
    net = scope.formula("net_area", "A_bn", gross - PI * hole**2 / 4, "mm2")
    support = scope.formula("support_area", "A_a", gross * (room / across) ** 2, "mm2")
    confined = entry("bearing_share") * concrete * sqrt(support / gross)
    strength = scope.formula("bearing_strength", "σ_b", minimum(confined, entry("bearing_cap") * concrete), "N/mm2")
    force = scope.formula("bearing_force", "P_d", entry("bearing_load_factor") * plate.tendon.force, "kN")
    resistance = scope.formula("bearing_resistance", "P_r", entry("bearing_phi") * strength * net, "kN")
    return Bearing(
        gross_area=gross.at(0),
        net_area=net.at(0),
        support_area=support.at(0),
        strength=strength.at(0),
        check=_check("bearing", force, "<=", resistance, _where(plate), item="anchor_bearing"),
    )
