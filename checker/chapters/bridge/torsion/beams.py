"""The cross beams on the grid without torsional stiffness. This closes their own chapter."""

from collections.abc import Iterator, Sequence

from checker.chapters.bridge.members import print_verdict
from checker.checks.bridge.torsion.beams import ReleasedBeam
from checker.checks.bridge.torsion.compatibility import of_torsion
from checker.checks.bridge.torsion.verdicts import TorsionResults
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Subhead
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say


def write_released(book: Book, chapter: Chapter, found: TorsionResults | None) -> None:
    if found is None or not found.judged_beams:
        return
    beams, notes = _distinct(book, found.judged_beams)
    chapter.heading(say("torsion.released_heading"))
    chapter.text(say("torsion.method_beams"))
    rows: list[list[Cell]] = []
    for beam in beams:
        places = beam.strength.forces.hogging.places
        assert places
        rows.append([Subhead(beam.design.beam.label)])
        for index in sorted({each.at for each in beam.governing}):
            rows.append([places.named[index].label, *(value.at(index) for value in _figures(beam))])
    sagging, hogging, shear = say("cross_beam.in_sagging"), say("cross_beam.in_hogging"), say("shear.title")
    groups = zip(_figures(beams[0]), (sagging, sagging, hogging, hogging, shear, shear, shear), strict=False)
    columns = [Column(say("sheet.place"), width=2.2), *(Column(like=value, group=group) for value, group in groups)]
    chapter.table(say("torsion.released_beam_forces"), columns, rows)
    if longitudinal := [row for beam in beams for row in _longitudinal_rows(beam)]:
        chapter.table_of(say("longitudinal.table"), say("sheet.place"), longitudinal, width=2.2)
    for beam in beams:
        for each in beam.governing:
            print_verdict(chapter, beam.design.member, each.check)
    if notes:
        chapter.note(join(notes, SENTENCES))


def _distinct(book: Book, beams: Sequence[ReleasedBeam]) -> tuple[list[ReleasedBeam], list[Words]]:
    """Returns the beams to print, and a sentence for each that passes with the very figures of one before it."""
    printed, notes = list[ReleasedBeam](), list[Words]()
    for beam in beams:
        same = next((earlier for earlier in printed if _reading(earlier) == _reading(beam)), None)
        if same and beam.holds:
            notes.append(say("cross_beam.alike", name=beam.design.beam.label, other=same.design.beam.label))
            book.repeated.update(each.check.owned_by(beam.design.member.run.sheet.owner).id for each in beam.governing)
        else:
            printed.append(beam)
    return printed, notes


def _reading(beam: ReleasedBeam) -> list[tuple[str, tuple[str, str]]]:
    return [(each.check.id, each.check.printed()) for each in beam.governing]


def _longitudinal_rows(beam: ReleasedBeam) -> Iterator[tuple[Words, list[Value]]]:
    """One, at the place of the verdict on its longitudinal steel; or none, if it has no such verdict."""
    steel, shear = beam.strength.longitudinal, beam.strength.shear
    for at, check in beam.governing:
        if steel and check.id == of_torsion(steel.criterion).id:
            side = steel.governing_side(at)
            of_shear = shear.demand, shear.strength.concrete, steel.stirrups_shear, steel.required
            of_bending = side.moment, side.strength, steel.lever, side.option.limit
            yield beam.design.beam.label, [value.at(at) for value in (*of_shear, *of_bending)]


def _figures(beam: ReleasedBeam) -> list[Value]:
    """Each design force, followed by its strength. A diaphragm between slab girders has only that against crushing."""
    own, forces = beam.strength, beam.strength.forces
    bending = [forces.greatest_moment.worst, own.sagging.design, forces.hogging, own.hogging.design]
    figures = [*bending, own.shear.demand, own.shear.strength.crushing]
    return figures if beam.design.shape.cut.has_slab_girders else [*figures, own.shear.strength.resistance]
