"""The cross beams on the grid without torsional stiffness. This closes their own chapter."""

from checker.chapters.bridge.members import print_verdict
from checker.checks.bridge.torsion.beams import ReleasedBeam
from checker.checks.bridge.torsion.verdicts import TorsionResults
from checker.sheet.chapter import Cell, Chapter, Column, Subhead
from checker.sheet.value import Value
from checker.wording import say


def write_released(chapter: Chapter, found: TorsionResults | None) -> None:
    if found is None or not (beams := found.judged_beams):
        return
    chapter.heading(say("torsion.released_heading"))
    chapter.text(say("torsion.method_beams"))
    rows: list[list[Cell]] = []
    for beam in beams:
        places = beam.strength.forces.hogging.places
        assert places
        rows.append([Subhead(beam.design.beam.label)])
        for index in sorted({each.at for each in beam.governing}):
            rows.append([places.named[index].label, *(value.at(index) for value in _figures(beam))])
    columns = [Column(say("sheet.place"), width=2.2), *(Column(like=value) for value in _figures(beams[0]))]
    chapter.table(say("torsion.released_beam_forces"), columns, rows)
    for beam in beams:
        for each in beam.governing:
            print_verdict(chapter, beam.design.member, each.check)


def _figures(beam: ReleasedBeam) -> list[Value]:
    """Each design force, followed by its strength. A diaphragm between slab girders has only that against crushing."""
    own, forces = beam.strength, beam.strength.forces
    bending = [forces.greatest_moment.worst, own.sagging.design, forces.hogging, own.hogging.design]
    figures = [*bending, own.shear.demand, own.shear.strength.crushing]
    return figures if beam.design.shape.cut.has_slab_girders else [*figures, own.shear.strength.resistance]
