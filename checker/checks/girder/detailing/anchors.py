"""The anchorage zones: the maker's least figures, bursting steel, and bearing under a plain plate."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from checker.checks.common.run import Run, at_x
from checker.checks.girder.detailing.ducts import duct_of
from checker.checks.girder.detailing.faces import Face, Plate, Surroundings
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.girder.detailing.tables import Row, at_place, located
from checker.checks.model.data import GirderData
from checker.checks.tendon.forces import TendonState
from checker.sheet.digits import as_typed
from checker.sheet.expr import PI, minimum, sqrt
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check, Relation
from checker.wording import Words, as_words, join, say

RULES = ("plate", "edge_distance", "spacing", "bursting_steel", "bearing")
_MOST_BURSTING = 6  # times the tendon's area; ours. No prism needs more than about twice it


@dataclass(frozen=True)
class Zone:
    """One anchor, with its row for each rule that can be applied to it."""

    face: Face
    plate: Plate
    rows: dict[str, Row]

    @property
    def fails(self) -> bool:
        """For want of room."""
        checks = (self.rows[rule].verdict for rule in RULES[:3] if rule in self.rows)
        return any(isinstance(check, Check) and check.verdict == "ng" for check in checks)


def _given(tendon: TendonState, name: str, symbol: str, unit: str = "mm") -> Value | None:
    number = getattr(tendon.spec.anchor, name)
    return tendon.scope.child("anchor", catalogue="anchor").given(name, symbol, number, unit) if number else None


def _check(rule: str, demand: Value, relation: Relation, limit: Value, where: Words) -> Check:
    return Check(f"anchor.{rule}", say(f"anchor.check_{rule}"), demand.at(0), relation, limit.at(0), where=where)


def strengths(girder: GirderData, tendons: Sequence[TendonState]) -> list[Row]:
    rows = []
    for tendon in tendons:
        if asked := _given(tendon, "strength", "σ_ci,min", "N/mm2"):
            label, own = as_words(tendon.spec.id), girder.strength_at_transfer()
            rows.append(Row([label], [own, asked], _check("strength", own, ">=", asked, label)))
    return rows


def zones_of(run: Run, girder: GirderData, faces: Sequence[Face]) -> list[Zone]:
    """Anchors of one tendon with the same surroundings, as at the two ends of most, share their rows."""
    found, rows = [], dict[object, dict[str, Row]]()
    for face in faces:
        for number, (plate, around) in enumerate(zip(face.plates, face.surroundings, strict=True), start=1):
            label = as_words(plate.tendon.spec.id)
            scope = run.sheet.scope("anchor").of(Subject("tendon", plate.tendon.spec.id), label)
            scope = scope.child(f"{face.end}.{number}")
            if (alike := (plate.tendon.index, round(plate.y, 3), around)) not in rows:
                rows[alike] = _rows(run, girder, at_place(scope, plate.x), plate, around)
            found.append(Zone(face, plate, rows[alike]))
    return found


def _rows(run: Run, girder: GirderData, scope: Scope, plate: Plate, around: Surroundings) -> dict[str, Row]:
    tendon, how, rows = plate.tendon, say("anchor.from_layout"), {}
    label = as_words(tendon.spec.id)

    def add(rule: str, values: Sequence[Value | None], relation: Relation, limit: Value | None) -> None:
        """The last of `values` is the demand."""
        assert values[-1]
        verdict = _check(rule, values[-1], relation, limit, located(plate.x, label)) if limit else None
        cells = [value and value.at(0) for value in (*values, limit)]
        rows[rule] = Row([label, at_x(plate.x)], cells, verdict or say("register.not_entered"))

    diameter, width, height = (
        _given(tendon, *names) for names in (("diameter", "D_a"), ("width", "a_z"), ("height", "a_y"))
    )
    across = diameter or width
    assert across
    level, lateral = (
        scope.found("level", "y", plate.y, "mm", how),
        scope.found("lateral", "z", round(plate.z, 4), "mm", how),
    )
    room = scope.found("room", "b_A", around.growth * float(across), "mm", how)
    add("plate", [level, lateral, scope.formula("plate_width", "a_z", across, "mm")], "<=", room)
    add(
        "edge_distance",
        [scope.found("edge", "e_a", around.edge, "mm", how)],
        ">=",
        _given(tendon, "edge_distance", "e_a,min"),
    )
    if np.isfinite(around.spacing):
        add(
            "spacing",
            [scope.found("pitch", "s_a", around.spacing, "mm", how)],
            ">=",
            _given(tendon, "spacing", "s_a,min"),
        )

    if in_basis(run, "bursting", "anchorage_zones"):
        square = None if width else scope.formula("square_side", "a_e", sqrt(PI) * across / 2, "mm")
        sides = [side for side in (width or square, height or square) if side]
        prism = [
            scope.found("prism_width", "h_z", around.width, "mm", how),
            scope.found("prism_height", "h_y", around.height, "mm", how),
        ]
        filled = minimum(*(side / size for side, size in zip(sides, prism, strict=True)))
        filled = filled if filled.number[0] <= 1 else minimum(filled, 1)
        force = scope.formula(
            "bursting_force", "T_b", run.edition.entry("bursting_share") * tendon.force * (1 - filled), "kN"
        )
        needed = scope.formula("bursting_needed", "A_sb,req", force / run.edition.entry("rebar_stress"), "mm2")
        add(
            "bursting_steel",
            [tendon.force, square, *prism, force, needed],
            "<=",
            _given(tendon, "bursting_steel", "A_sb", "mm2"),
        )

    hole = _given(tendon, "hole", "φ_h") or (duct_of(tendon) if tendon.spec.duct else None)
    if plate.spec.plain and not hole:
        run.not_entered("anchor_bearing", say("anchor.no_hole", id=label))
    elif plate.spec.plain and hole and in_basis(run, "bearing", "anchor_bearing"):
        strength = girder.strength_at_transfer()
        gross = scope.formula("gross_area", "A_bg", width * height if width and height else PI * across**2 / 4, "mm2")
        net = scope.formula("net_area", "A_bn", gross - PI * hole**2 / 4, "mm2")
        support = scope.formula("support_area", "A_a", gross * (room / across) ** 2, "mm2")
        confined = run.edition.entry("bearing_share") * strength * sqrt(support / gross)
        stress = scope.formula(
            "bearing_strength", "σ_b", minimum(confined, run.edition.entry("bearing_cap") * strength), "N/mm2"
        )
        demand = scope.formula("bearing_force", "P_d", run.edition.entry("bearing_load_factor") * tendon.force, "kN")
        resistance = scope.formula("bearing_resistance", "P_r", run.edition.entry("bearing_phi") * stress * net, "kN")
        add("bearing", [gross, net, support, stress, demand], "<=", resistance)
    return rows


def doubt_bursting_steel(run: Run, tendons: Sequence[TendonState]) -> None:
    for tendon in tendons:
        own, steel = tendon.spec.anchor and tendon.spec.anchor.bursting_steel, tendon.steel.area
        if own and own > _MOST_BURSTING * float(steel):
            reason = say("anchor.much_steel", own=as_typed(own), times=_MOST_BURSTING, steel=steel.quoted())
            run.sheet.doubt(f"tendons.{tendon.spec.id}.anchor.bursting_steel", reason)


def note_what_is_missing(run: Run, tendons: Sequence[TendonState], zones: Sequence[Zone]) -> None:
    def ids(chosen: Sequence[TendonState]) -> Words:
        return join(dict.fromkeys(tendon.spec.id for tendon in chosen))

    if bare := [tendon for tendon in tendons if not tendon.spec.anchor]:
        for item in ("anchorage_zones", "anchor_bearing"):
            run.not_entered(item, say("anchor.none", ids=ids(bare)))
    if proprietary := [tendon for tendon in tendons if tendon.spec.anchor and not tendon.spec.anchor.plain]:
        run.not_covered("anchor_bearing", say("anchor.by_maker", ids=ids(proprietary)))
    if unknown := [t for t in tendons if t.spec.anchor and not (t.spec.anchor.strength or t.spec.anchor.plain)]:
        run.not_entered("anchorage_zones", say("anchor.no_figure", key="strength", ids=ids(unknown)))
    for rule in ("edge_distance", "spacing", "bursting_steel"):
        lacking = [zone for zone in zones if rule in zone.rows and not isinstance(zone.rows[rule].verdict, Check)]
        whose = ids([zone.plate.tendon for zone in lacking])
        if lacking and rule == "bursting_steel":
            area = max((value for zone in lacking if (value := zone.rows[rule].values[-2])), key=float)
            run.not_entered("anchorage_zones", say("anchor.no_bursting_steel", ids=whose, area=area.quoted()))
        elif lacking:
            run.not_entered("anchorage_zones", say("anchor.no_figure", key=rule, ids=whose))
