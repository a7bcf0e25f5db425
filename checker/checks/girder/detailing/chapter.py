"""The chapter of detailing and anchorage zones."""

from collections.abc import Sequence

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.data import GirderData
from checker.checks.girder.detailing import anchors, ducts, layout_chapter, spans, steel_chapter
from checker.checks.girder.detailing.anchors import Zone
from checker.checks.girder.detailing.faces import faces_of
from checker.checks.girder.detailing.figures import face_plot
from checker.checks.girder.detailing.placing import girder_shapes
from checker.checks.girder.detailing.rules import has_shape
from checker.checks.girder.detailing.tables import Row, worked_table
from checker.checks.girder.writer import Writer
from checker.checks.run import Run
from checker.checks.tendon.forces import Tendons
from checker.sheet.chapter import Chapter
from checker.sheet.verdict import Check, NotChecked
from checker.wording import say

_MOST_FACES = 6


def write(writer: Writer[Analysis]) -> None:
    run, girder = writer.run, writer.girder
    chapter = Chapter("detailing", say("detailing.title" if girder.tendons else "detailing.title_plain"))
    chapter.text(say("detailing.method"))
    checks: list[Check | NotChecked] = [*layout_chapter.write(run, chapter, girder)]
    if girder.tendons:
        checks += ducts.write(run, chapter, [tendon.state for tendon in girder.tendons])
    checks += steel_chapter.write(writer, chapter)
    spans.write(writer, chapter)
    if girder.tendons:
        checks += _anchors(run, chapter, girder)
    _close(run, chapter, checks)


def write_for_tendons(run: Run) -> None:
    """Without a girder there is no concrete to measure against."""
    if tendons := run.fetch(Tendons):
        chapter = Chapter("detailing", say("detailing.title_plain"))
        _close(run, chapter, ducts.write(run, chapter, list(tendons.by_id.values())))


def _close(run: Run, chapter: Chapter, checks: Sequence[Check | NotChecked]) -> None:
    if checks:
        chapter.heading(say("sheet.verdicts"))
        chapter.blocks += checks
    if len(chapter.blocks) > 1:
        run.sheet.chapters.append(chapter)


def _once(rows: Sequence[Row]) -> list[Row]:
    """Without the rows that would repeat an earlier one of their tendon, as the two ends of most tendons do."""
    firsts: dict[tuple[str, ...], Row] = {}
    for row in rows:
        verdict = row.verdict.verdict if isinstance(row.verdict, Check) else ""
        figures = (value.printed().lstrip("-") for value in row.values if value)
        firsts.setdefault((row.labels[0].both(), verdict, *figures), row)
    return list(firsts.values())


def _anchors(run: Run, chapter: Chapter, girder: GirderData) -> list[Check]:
    tendons, shapes = [tendon.state for tendon in girder.tendons], girder_shapes(girder)
    anchored = [tendon for tendon in tendons if tendon.spec.anchor]
    cover = float(run.entry("cover_ducts")) if anchored and run.has("cover_ducts") else 0.0
    faces = (
        faces_of(tendons, shapes, cover) if anchored and has_shape(run, shapes, "anchorage_zones") and shapes else []
    )
    zones, strengths = anchors.zones_of(run, girder, faces), anchors.strengths(girder, anchored)
    anchors.doubt_bursting_steel(run, anchored)
    anchors.note_what_is_missing(run, tendons, zones)
    if not (zones or strengths):
        return []
    chapter.heading(say("anchor.title"))
    chapter.text(say("anchor.method"))
    if any(zone.plate.assumed for zone in zones):
        chapter.note(say("anchor.assumed"))
    if shapes and (drawn := _drawn(zones)):
        columns = 3 if len(drawn) in (3, 5, 6) else min(2, len(drawn))
        chapter.figure(say("anchor.figure"), lambda: [face_plot(own, shapes) for own in drawn], columns, 66)
    heads = [(say("detailing.tendon"), 1.1), (say("sheet.place"), 1.5)]
    checks = []
    for rule in anchors.RULES:
        rows = _once([zone.rows[rule] for zone in zones if rule in zone.rows])
        if rule == "bursting_steel":
            checks += worked_table(chapter, say("anchor.check_strength"), heads[:1], strengths)
        if rows and rule in ("bursting_steel", "bearing"):
            chapter.text(say(f"anchor.method_{rule}"))
        checks += worked_table(chapter, say(f"anchor.check_{rule}"), heads, rows)
    return checks


def _drawn(zones: Sequence[Zone]) -> list[list[Zone]]:
    """The anchors of each face that differs from those before it, with the failing faces first."""
    faces: dict[int, list[Zone]] = {}
    for zone in zones:
        faces.setdefault(id(zone.face), []).append(zone)
    differing: dict[object, list[Zone]] = {}
    for own in faces.values():
        places = tuple((zone.plate.tendon.index, round(zone.plate.z), round(zone.plate.y)) for zone in own)
        differing.setdefault((places, tuple(own[0].face.surroundings)), own)
    return sorted(differing.values(), key=lambda own: not any(zone.fails for zone in own))[:_MOST_FACES]
