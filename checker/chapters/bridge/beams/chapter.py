"""The chapter of the cross beams: one end beam and one intermediate beam in full, and the others by their results."""

from collections.abc import Sequence

from checker.chapters.bridge.beams import drawings, forces, strength, stresses
from checker.chapters.bridge.beams.view import BeamView
from checker.chapters.bridge.members import print_verdict
from checker.chapters.input_tables import input_table
from checker.checks.bridge.beams.design import BeamDesign
from checker.checks.bridge.loads import Traffic
from checker.sheet.book import Book
from checker.sheet.chapter import Chapter
from checker.sheet.value import Value
from checker.wording import SENTENCES, distinct, join, say

_OF_THE_BASIS = ("basis", "method")  # the topics of the figures that are no input of one beam


def write(book: Book, designs: Sequence[BeamDesign]) -> Chapter:
    chapter = Chapter("cross_beams", say("cross_beam.title"))
    _method(chapter, designs)
    for key in ("end", "intermediate"):
        if alike := [design for design in designs if design.shape.planned.key == key]:
            worked = max(alike, key=_rank)
            names = join(design.beam.label for design in alike)
            chapter.heading(say("sheet.title", name=say(f"cross_section.{key}_beams"), context=names))
            _in_full(chapter, BeamView(worked), has_others=len(alike) > 1)
            _others(book, chapter, worked, [design for design in alike if design is not worked])
    return chapter


def _rank(design: BeamDesign) -> tuple[int, float]:
    """Most verdicts that are no pass, and then the greatest design moment, to six digits."""
    moment = design.strength.forces.greatest_moment.worst.number.max()
    return sum(check.verdict != "ok" for check in design.findings.checks), float(f"{moment:.6g}")


def _given(design: BeamDesign) -> list[Value]:
    values = design.member.run.sheet.ledger.values.values()
    return [value for value in values if value.is_exact and value.places is None]


def _method(chapter: Chapter, designs: Sequence[BeamDesign]) -> None:
    chapter.heading(say("cross_beam.method_heading"))
    kind = "diaphragms" if designs[0].shape.cut.has_slab_girders else "beams"
    chapter.text(join([say(f"cross_beam.method_{kind}"), say("cross_beam.method_left_out")], SENTENCES))
    if left_open := distinct(reason for design in designs for reason in design.findings.left_open):
        chapter.note(join(left_open, SENTENCES))
    chapter.text(say("cross_beam.method_forces"))
    for traffic in (load for load in designs[0].loaded.loads if isinstance(load, Traffic)):
        chapter.text(say("cross_beam.method_trucks"))
        chapter.work(*traffic.working)
    figures = [value for design in designs for value in _given(design) if value.key.topic in _OF_THE_BASIS]
    input_table(chapter, say("cross_beam.basis_table"), figures)
    interpolated = {value.id: value for design in designs for value in design.member.run.edition.interpolated}
    chapter.work(*interpolated.values())


def _in_full(chapter: Chapter, view: BeamView, *, has_others: bool) -> None:
    design = view.design
    if has_others:
        chapter.text(say("cross_beam.worked_for", name=design.beam.label))
    chapter.heading(say("cross_beam.shape_heading"), 3)
    drawings.draw(chapter, view)
    _section_table(chapter, design)
    inputs = [value for value in _given(design) if value.key.topic not in _OF_THE_BASIS]
    input_table(chapter, say("sheet.title", name=say("cross_beam.steel_table"), context=design.beam.label), inputs)
    chapter.work(*(bars.area for bars in design.steel.bars), *(zone.area for zone in design.steel.stirrups))
    forces.write(chapter, view)
    stresses.write(chapter, view)
    strength.write(chapter, view)
    _details(chapter, design)


def _section_table(chapter: Chapter, design: BeamDesign) -> None:
    """What the beam's lines take from the design conditions and from the grid's chapter."""
    shape = design.shape
    flange = [shape.flange.thickness, shape.effective_width] if shape.flange else []
    values = [shape.width, shape.depth, *flange, shape.area, shape.centroid, shape.inertia, shape.strength]
    chapter.table_of(say("cross_beam.section_table"), say("conditions.item"), [(design.beam.label, values)])


def _details(chapter: Chapter, design: BeamDesign) -> None:
    if details := design.findings.details:
        chapter.heading(say("cross_beam.details_heading"), 3)
        chapter.text(say("cross_beam.method_details"))
        chapter.work(*{value.id: value for detail in details for value in detail.working}.values())
        for detail in details:
            print_verdict(chapter, design.member, detail.check)


def _reading(design: BeamDesign) -> list[tuple[str, str, tuple[str, str]]]:
    """All that a reader sees of its verdicts, but for their places."""
    return [(check.id, check.verdict, check.printed()) for check in design.findings.checks]


def _others(book: Book, chapter: Chapter, worked: BeamDesign, others: Sequence[BeamDesign]) -> None:
    """A beam that passes with the very figures of one before it is only named."""
    printed = [worked]
    for design in others:
        same = next((earlier for earlier in printed if _reading(earlier) == _reading(design)), None)
        if same and all(check.verdict == "ok" for check in design.findings.checks):
            chapter.note(say("cross_beam.alike", name=design.beam.label, other=same.beam.label))
            book.repeated.update(check.owned_by(design.member.run.sheet.owner).id for check in design.findings.checks)
            continue
        printed.append(design)
        chapter.heading(design.beam.label, 3)
        if not same:
            forces.tabulate(chapter, BeamView(design))
            stresses.tabulate(chapter, BeamView(design))
        for check in design.findings.checks:
            print_verdict(chapter, design.member, check)
