"""The sections of cross beams that follow the spans, as the grid takes them."""

from checker.chapters.bridge.view import BridgeView
from checker.checks.bridge.beam_sections import BeamShape
from checker.sheet.chapter import Chapter
from checker.sheet.value import Value
from checker.wording import say


def write_beam_sections(chapter: Chapter, bridge: BridgeView) -> None:
    """Works the first beam of each kind, and gives every beam a row."""
    beams = [(beam.label, beam.shape) for beam in bridge.layout.cross_beams if beam.shape]
    if not beams:
        return
    chapter.heading(say("cross_section.beams_heading"))
    has_flanges = any(shape.flange for _, shape in beams)
    chapter.text(say("cross_section.method_tee" if has_flanges else "cross_section.method_rectangle"))
    firsts = {shape.planned.key: shape for _, shape in reversed(beams)}
    for _, shape in sorted(firsts.items()):
        if shape.flange:
            chapter.work(*(value for value in shape.flange.by_rule.inputs if value.kind == "found"))
            chapter.work(shape.flange.by_rule, *shape.flange.sides, shape.effective_width, shape.area, shape.centroid)
        chapter.work(shape.inertia)
    rows = [(label, _row(shape)) for label, shape in beams]
    chapter.table_of(say("cross_section.beam_table"), say("bridge.cross_beam_heading"), rows, 1.1)


def _row(shape: BeamShape) -> list[Value | None]:
    flange = shape.flange
    of_flange = [flange.thickness, *flange.rooms, shape.effective_width] if flange else [None] * 4
    return [shape.width, shape.depth, *of_flange, shape.area, shape.centroid, shape.inertia]
