"""The anchorage zones: the maker's least figures, bursting steel, and bearing under a plain plate.

All of it rests on the girder's data alone, and on none of its loads.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.checks.common.run import Run
from checker.checks.girder.detailing.anchor_rules import (
    AnchorCases,
    Bearing,
    Bursting,
    Distance,
    PlateFit,
    Strength,
    cases_of,
    strength_of,
)
from checker.checks.girder.detailing.faces import Face, Plate, Surroundings, faces_of
from checker.checks.girder.detailing.findings import Findings, at_place, judge
from checker.checks.girder.detailing.placing import girder_shapes
from checker.checks.girder.detailing.rules import has_shape
from checker.checks.model.data import GirderData
from checker.checks.tendon.forces import TendonState
from checker.project.anchor import Anchor
from checker.sheet.digits import as_typed
from checker.sheet.key import Subject
from checker.wording import Words, join, say

_ITEMS = ("anchorage_zones", "anchor_bearing")
_MOST_BURSTING = 6  # times the tendon's area; ours. No prism needs more than about twice it


@dataclass(frozen=True)
class Zone:
    """One anchor, with the rules that can be applied to it."""

    face: Face
    plate: Plate
    cases: AnchorCases

    @property
    def lacks_room(self) -> bool:
        cases = (self.cases.plate, self.cases.edge, self.cases.spacing)
        return any(case.check.verdict == "ng" for case in cases if case and case.check)


@dataclass(frozen=True, kw_only=True)
class Anchors:
    zones: Sequence[Zone] = ()
    plates: Findings[PlateFit] = field(default_factory=Findings)
    edges: Findings[Distance] = field(default_factory=Findings)
    spacings: Findings[Distance] = field(default_factory=Findings)
    bursting: Findings[Bursting] = field(default_factory=Findings)
    strengths: Findings[Strength] = field(default_factory=Findings)
    bearing: Findings[Bearing] = field(default_factory=Findings)


def check_anchors(run: Run, girder: GirderData) -> Anchors:
    if run.sheet.ledger.draft or not girder.cables:
        return Anchors()
    anchored = [(tendon, tendon.spec.anchor) for tendon in girder.cables if tendon.spec.anchor]
    zones = _zones(run, girder, _faces(run, girder)) if anchored else []
    strengths = [strength_of(girder, tendon, anchor.strength) for tendon, anchor in anchored if anchor.strength]
    for tendon, anchor in anchored:
        _doubt_bursting_steel(run, tendon, anchor)
    _note_missing_anchors(run, girder.cables)
    _note_missing_strengths(run, anchored)
    _note_missing_distances(run, zones)
    _note_missing_bursting_steel(run, zones)
    return _judged(run, zones, strengths)


def _judged(run: Run, zones: Sequence[Zone], strengths: Sequence[Strength]) -> Anchors:
    each = [zone.cases for zone in zones]
    return Anchors(
        zones=zones,
        plates=judge(run, [cases.plate for cases in each]),
        edges=judge(run, [cases.edge for cases in each]),
        spacings=judge(run, [cases.spacing for cases in each if cases.spacing]),
        bursting=judge(run, [cases.bursting for cases in each if cases.bursting]),
        strengths=judge(run, strengths),
        bearing=judge(run, [cases.bearing for cases in each if cases.bearing]),
    )


def _faces(run: Run, girder: GirderData) -> list[Face]:
    cover = float(run.edition.entry("cover_ducts")) if run.edition.has("cover_ducts") else 0.0
    shapes = girder_shapes(girder)
    return faces_of(girder.cables, shapes, cover) if has_shape(run, shapes, *_ITEMS) and shapes else []


def _zones(run: Run, girder: GirderData, faces: Sequence[Face]) -> list[Zone]:
    """Anchors of one tendon with the same surroundings, as at the two ends of most tendons, share their cases."""
    zones = []
    known: dict[tuple[int, float, Surroundings], AnchorCases] = {}
    for face in faces:
        for number, (plate, around) in enumerate(zip(face.plates, face.surroundings, strict=True), start=1):
            tendon = plate.tendon
            alike = (tendon.index, round(plate.y, 3), around)
            if alike not in known:
                scope = run.sheet.scope("anchor").of(Subject("tendon", tendon.spec.id), tendon.label)
                scope = scope.child(f"{face.end}.{number}")
                known[alike] = cases_of(run, girder, at_place(scope, plate.x), plate, around)
            zones.append(Zone(face=face, plate=plate, cases=known[alike]))
    return zones


def _doubt_bursting_steel(run: Run, tendon: TendonState, anchor: Anchor) -> None:
    given, steel = anchor.bursting_steel, tendon.steel.area
    if given and given > _MOST_BURSTING * float(steel):
        reason = say("anchor.much_steel", own=as_typed(given), times=_MOST_BURSTING, steel=steel.quoted())
        run.sheet.doubt(f"tendons.{tendon.spec.id}.anchor.bursting_steel", reason)


def _ids(tendons: Sequence[TendonState]) -> Words:
    return join(dict.fromkeys(tendon.spec.id for tendon in tendons))


def _note_missing_anchors(run: Run, tendons: Sequence[TendonState]) -> None:
    """Notes the tendons that describe no anchor, and those whose bearing only the maker's tests can show."""
    if without_anchor := [tendon for tendon in tendons if not tendon.spec.anchor]:
        for item in _ITEMS:
            run.not_entered(item, say("anchor.none", ids=_ids(without_anchor)))
    if proprietary := [tendon for tendon in tendons if tendon.spec.anchor and not tendon.spec.anchor.plain]:
        run.not_covered("anchor_bearing", say("anchor.by_maker", ids=_ids(proprietary)))


def _note_missing_strengths(run: Run, anchored: Sequence[tuple[TendonState, Anchor]]) -> None:
    if lacking := [tendon for tendon, anchor in anchored if not (anchor.strength or anchor.plain)]:
        run.not_entered("anchorage_zones", say("anchor.no_figure", key="strength", ids=_ids(lacking)))


def _note_missing_distances(run: Run, zones: Sequence[Zone]) -> None:
    no_edge = [zone.plate.tendon for zone in zones if not zone.cases.edge.check]
    no_spacing = [zone.plate.tendon for zone in zones if zone.cases.spacing and not zone.cases.spacing.check]
    for key, lacking in (("edge_distance", no_edge), ("spacing", no_spacing)):
        if lacking:
            run.not_entered("anchorage_zones", say("anchor.no_figure", key=key, ids=_ids(lacking)))


def _note_missing_bursting_steel(run: Run, zones: Sequence[Zone]) -> None:
    lacking = [(zone.plate.tendon, case) for zone in zones if (case := zone.cases.bursting) and not case.check]
    if lacking:
        ids, area = _ids([tendon for tendon, _ in lacking]), max((case.needed for _, case in lacking), key=float)
        run.not_entered("anchorage_zones", say("anchor.no_bursting_steel", ids=ids, area=area.quoted()))
