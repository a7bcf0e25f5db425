"""The general drawing of a bridge (構造一般図): its elevation, its plan and its cross-sections."""

from checker.chapters.bridge.general.crosswise import Crosswise
from checker.chapters.bridge.general.lengthwise import Lengthwise
from checker.checks.bridge.layout import Layout
from checker.sheet.chapter import Chapter
from checker.wording import SENTENCES, join, say


def write(chapter: Chapter, layout: Layout) -> None:
    structure, lengthwise = layout.structure, Lengthwise(layout)
    views = {
        "elevation": lengthwise.elevation(),
        "plan": lengthwise.plan(),
        "in_span": Crosswise(layout, float(structure.middles[structure.main])).in_span(),
        "at_support": Crosswise(layout, float(structure.supports[0])).at_support(),
    }
    for key, view in views.items():
        chapter.figure(say(f"drawing.{key}"), view.plots, height=view.height)
    notes = [say("drawing.key"), say("drawing.schematic" if layout.cross_section else "drawing.typed")]
    if any(beam.section and not beam.section.properties for beam in layout.cross_beams):
        notes.append(say("drawing.typed_beams"))
    if any(len(girder.data.spec.section) > 1 for girder in layout.girders):
        notes.append(say("drawing.nearest"))
    chapter.note(join(notes, SENTENCES))
