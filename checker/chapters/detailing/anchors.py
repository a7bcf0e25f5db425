"""The section of the chapter on the anchorage zones."""

from collections.abc import Sequence

from checker.chapters.detailing.faces import face_plot
from checker.chapters.detailing.tables import NO_VERDICT, Heads, Row, RuleRows, worked_table
from checker.checks.common.run import at_x
from checker.checks.girder.detailing.anchor_rules import Bearing, Bursting, Distance, PlateFit, Strength
from checker.checks.girder.detailing.anchors import Anchors, Zone
from checker.checks.girder.detailing.placing import girder_shapes
from checker.checks.model.data import GirderData
from checker.sheet.chapter import Chapter, Figure
from checker.sheet.verdict import Check
from checker.wording import SENTENCES, Words, join, say

_MOST_FACES = 6

Rows = dict[str, Row]  # of one anchor, by the name of the rule


def write(chapter: Chapter, anchors: Anchors, faces: Figure | None) -> None:
    """`faces` is the drawing of the faces, unless that stands elsewhere in the chapter."""
    if not (anchors.zones or anchors.strengths.cases):
        return
    chapter.heading(say("anchor.title"))
    method = [say("anchor.method")]
    if any(zone.plate.assumed for zone in anchors.zones):
        method.append(say("anchor.assumed"))
    chapter.text(join(method, SENTENCES))
    heads, listed = [(say("detailing.tendon"), 2.1), (say("sheet.place"), 1.6)], _listed(anchors.zones)
    plates = _rule(listed, "plate", anchors.plates.verdicts)
    edges = _rule(listed, "edge_distance", anchors.edges.verdicts)
    spacings = _rule(listed, "spacing", anchors.spacings.verdicts)
    worked_table(chapter, say("anchor.layout_table"), heads, plates, edges, spacings)
    if faces:
        chapter.blocks.append(faces)
    _write_strength(chapter, heads, anchors, _rule(listed, "bursting_steel", anchors.bursting.verdicts))
    bearing = _rule(listed, "bearing", anchors.bearing.verdicts)
    if bearing.rows:
        chapter.text(say("anchor.method_bearing"))
        worked_table(chapter, say("anchor.check_bearing"), heads, bearing)


def drawing(girder: GirderData, anchors: Anchors) -> Figure | None:
    """A panel for each face that differs from those before it, with the faces that lack room first."""
    shapes, faces = girder_shapes(girder), _differing_faces(anchors.zones)
    if not (shapes and faces):
        return None
    drawn = sorted(faces, key=lambda zones: not any(zone.lacks_room for zone in zones))[:_MOST_FACES]
    columns = 3 if len(drawn) in (3, 5, 6) else min(2, len(drawn))
    return Figure(say("anchor.figure"), lambda: [face_plot(zones, shapes) for zones in drawn], columns, height=56)


def _differing_faces(zones: Sequence[Zone]) -> list[list[Zone]]:
    by_face: dict[int, list[Zone]] = {}
    for zone in zones:
        by_face.setdefault(id(zone.face), []).append(zone)
    differing: dict[object, list[Zone]] = {}
    for own in by_face.values():
        places = tuple((zone.plate.tendon.index, round(zone.plate.z), round(zone.plate.y)) for zone in own)
        differing.setdefault((places, tuple(own[0].face.surroundings)), own)
    return list(differing.values())


def _rule(listed: Sequence[Rows], name: str, verdicts: Sequence[Check]) -> RuleRows:
    return RuleRows([rows[name] for rows in listed if name in rows], verdicts, say(f"anchor.group_{name}"))


def _write_strength(chapter: Chapter, heads: Heads, anchors: Anchors, bursting: RuleRows) -> None:
    """The concrete's strength stands beside the bursting steel, in the first row of its tendon."""
    places: dict[Words, Words] = {}
    for label, place in (row.labels for row in bursting.rows):
        places.setdefault(label, place)

    def row(strength: Strength) -> Row:
        label, check = strength.tendon.label, strength.check
        return Row([label, places.get(label, NO_VERDICT)], [check.demand, check.limit], check)

    if bursting.rows:
        chapter.text(say("anchor.method_bursting_steel"))
    strengths = RuleRows.of(anchors.strengths, row, say("anchor.group_strength"))
    worked_table(chapter, say("anchor.strength_table"), heads, bursting, strengths)


def _listed(zones: Sequence[Zone]) -> list[Rows]:
    """The rows of each anchor that does not repeat an earlier one of its tendon, as most tendons' two ends do."""
    firsts: dict[object, Rows] = {}
    for zone in zones:
        rows = _rows(zone)
        verdicts = tuple(row.verdict.verdict for row in rows.values() if isinstance(row.verdict, Check))
        figures = tuple(value.printed().lstrip("-") for row in rows.values() for value in row.values if value)
        firsts.setdefault((zone.plate.tendon.index, verdicts, figures), rows)
    return list(firsts.values())


def _rows(zone: Zone) -> Rows:
    cases, labels = zone.cases, [zone.plate.tendon.label, at_x(zone.cases.x)]
    rows = {"plate": _plate_row(labels, cases.plate), "edge_distance": _distance_row(labels, cases.edge)}
    if cases.spacing:
        rows["spacing"] = _distance_row(labels, cases.spacing)
    if cases.bursting:
        rows["bursting_steel"] = _bursting_row(labels, cases.bursting)
    if cases.bearing:
        rows["bearing"] = _bearing_row(labels, cases.bearing)
    return rows


def _plate_row(labels: Sequence[Words], plate: PlateFit) -> Row:
    return Row(labels, [plate.level, plate.lateral, plate.check.demand, plate.check.limit], plate.check)


def _distance_row(labels: Sequence[Words], case: Distance) -> Row:
    least = case.check.limit if case.check else None
    return Row(labels, [case.distance, least], case.check or say("register.not_entered"))


def _bursting_row(labels: Sequence[Words], case: Bursting) -> Row:
    provided = case.check.limit if case.check else None
    values = [case.jacking_force, case.square_side, case.prism_width, case.prism_height, case.force, case.needed]
    verdict = case.check or say("register.not_entered")
    return Row(labels, [*values, provided], verdict, worked=[case.square_side, case.force])


def _bearing_row(labels: Sequence[Words], case: Bearing) -> Row:
    values = [case.gross_area, case.net_area, case.support_area, case.strength, case.check.demand, case.check.limit]
    return Row(labels, values, case.check, worked=values)
