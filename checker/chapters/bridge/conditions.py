"""The design conditions of a bridge: those of its governing girder, led by the bridge's own facts and drawings."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import degrees

import numpy as np

from checker.chapters.bridge import general
from checker.chapters.bridge.drawings import write as write_loads
from checker.chapters.bridge.view import BridgeView
from checker.chapters.conditions import write_conditions
from checker.chapters.girder.drawings import section_table
from checker.checks.bridge.merge import listing
from checker.checks.common.run import Run
from checker.project.cross_beams import CrossBeam
from checker.project.load import Load
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter
from checker.sheet.scope import Ledger
from checker.wording import SENTENCES, SPACE, Words, as_words, distinct, join, say, titled


def conditions_of(bridge: BridgeView, book: Book, chapters: Sequence[Chapter]) -> Chapter:
    """`chapters` are the bridge's own, and `book` is that of the governing girder."""
    whole, own = bridge.layout.run, bridge.worked[0].run
    drawings = replace(book.drawings, blocks=[])
    general.write(drawings, bridge.layout)
    load_tables = replace(book.load_tables, blocks=[])
    write_loads(load_tables, bridge)
    load_tables.blocks += book.load_tables.blocks
    notes = [say("bridge.axes")]
    infills = (girder.data.spec.infill for girder in (bridge.girders[0], bridge.girders[-1]))
    if any(infill and not any(side.is_outstand for side in infill.sides) for infill in infills):
        notes.append(say("bridge.outer_infill"))
    drawings.note(join(notes, SENTENCES))
    beams = [b for b in bridge.layout.spec.cross_beams_along(bridge.girders[0].data.spec) if isinstance(b, CrossBeam)]
    if shapes := [b.section.model_copy(update={"x": b.x}) for b in beams if b.section and not b.section.properties]:
        section_table(drawings, [("cross_beam", shapes)], say("bridge.cross_beam_shapes"))
    alike = [girder.index for girder in bridge.girders if girder.kind == bridge.worked[0].kind]
    if len(alike) < len(bridge.girders):
        drawings.text(say("bridge.drawn_for", names=listing(alike)))
    drawings.blocks += book.drawings.blocks
    values = [*whole.sheet.ledger.values.values(), *own.sheet.ledger.values.values()]
    together = Run(
        source=whole.source,
        sheet=replace(own.sheet, ledger=Ledger(values={value.key.local: value for value in values})),
        edition=replace(own.edition, interpolated=[*whole.edition.interpolated, *own.edition.interpolated]),
    )
    facts = [*(fact for fact in book.facts if fact[0] != say("conditions.live")), *_facts(bridge)]
    every = [*chapters, *book.chapters]
    return write_conditions(
        together, replace(book, chapters=every, drawings=drawings, load_tables=load_tables, facts=facts)
    )


def _facts(bridge: BridgeView) -> Iterator[tuple[Words, Words]]:
    layout = bridge.layout
    bays = np.unique(np.diff(layout.z).round(3)) / 1e3
    least, most = f"{bays[0]:.3f} m", f"{bays[-1]:.3f} m"
    spacing = most if least == most else say("conditions.range", least=least, most=most)
    yield say("bridge.girders"), say("bridge.count_and_spacing", count=len(layout.z), spacing=spacing)
    yield say("bridge.skew"), as_words(f"{degrees(layout.angle):.4g}°")
    if layout.cross_section:
        yield say("cross_section.whole_width"), as_words(f"{layout.cross_section.width.shown:.3f} m")
        widths = (
            titled(f"{s.width.shown:.3f}", say(f"cross_section.{s.spec.kind}")) for s in layout.cross_section.strips
        )
        yield say("drawing.widths"), join([join(widths, as_words(" + ")), "m"], SPACE)
    else:
        for roadway in layout.spec.roadways:
            yield say("bridge.roadway_width"), as_words(f"{(roadway.right - roadway.left) / 1e3:.3f} m")
    if live := [_live_name(load) for load in layout.run.spec.loads if load.category == "live"]:
        yield say("conditions.live"), join(distinct(live))
    yield say("bridge.in_full"), join(girder.name for girder in bridge.worked)


def _live_name(load: Load) -> Words:
    """A lane load states its class, unless its name does. The sidewalks' crowds are one."""
    if load.of_strip and load.of_strip.part == "crowd":
        return say("cross_section.crowd")
    if load.lane:
        name = say(f"cross_section.live_{load.lane.live_class}")
        return load.label if name.plain("ja") in load.label.plain("ja") else titled(load.label, name)
    return load.label
