"""What the prestress chapter says of pretensioned strands."""

from dataclasses import replace

import numpy as np

from checker.chapters.girder.writer import Writer, first_present
from checker.chapters.prestress import strand_figures
from checker.chapters.prestress.tendon_table import lever_moments, tendon_table
from checker.checks.common.criteria import Subject
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.life.prestress import Release
from checker.sheet.chapter import Cell, Chapter, Column, Judged, Sum, verdict_column, verdict_of
from checker.sheet.digits import as_typed
from checker.sheet.value import Value, distinct
from checker.wording import as_words, join, say

StrandWriter = Writer[PrestressedAnalysis]


def write_release(writer: StrandWriter, chapter: Chapter, release: Release) -> None:
    _as_entered(writer)
    _on_the_bed(writer, chapter)
    _shortening(writer, chapter, release)
    _transfer_lengths(writer, chapter)
    _after_release(writer, chapter, release)


def _as_entered(writer: StrandWriter) -> None:
    rows: list[list[Cell]] = []
    for row in writer.girder.strands:
        spec, steel, profile = row.spec, row.spec.steel, row.spec.profile
        points = ", ".join(f"({as_typed(point.x)}, {as_typed(point.y)})" for point in profile.points or ())
        told = [say("strand.harped", points=points) if profile.y is None else as_words(f"y = {as_typed(profile.y)}")]
        told += [say("drawn.lateral", positions=", ".join(map(as_typed, spec.z)))] if spec.z else []
        grade = as_words(steel.grade) if steel.grade else say(f"steel.{steel.material}")
        rows.append(
            [row.label, str(spec.count), say("strand.grade", grade=grade, size=row.diameter.printed()), join(told)]
        )
    widths = {"row": 0.9, "count": 0.7, "steel": 2.2, "profile": 5.0}
    columns = [Column(say(f"strand.heading_{key}"), width=width) for key, width in widths.items()]
    writer.book.drawings.table(say("strand.entered_table"), columns, rows)


def _on_the_bed(writer: StrandWriter, chapter: Chapter) -> None:
    strands = writer.girder.strands
    chapter.heading(say("strand.bed_heading"))
    chapter.text(say("strand.method"))
    places = strand_figures.pattern_places(writer.girder)
    if places:
        chapter.figure(
            say("strand.pattern"), lambda: [strand_figures.pattern(writer.girder, x) for x in places], len(places), 62
        )
    checks = [row.at_jacking for row in strands]
    limits = [check.limit for check in checks]
    derived = [
        value for row in strands for value in (*row.steel.derived, row.stress, row.bed_loss, row.transfer_length)
    ]
    chapter.work(*distinct(value for value in (*derived, *limits) if value.formula and value.known))
    two_sleeves = any(row.sleeves[0] is not row.sleeves[1] for row in strands)
    rows: list[list[Cell]] = []
    for row, limit in zip(strands, limits, strict=True):
        sleeves = [own.renamed(symbol) for own, symbol in zip(row.sleeves, ("l_dL", "l_dR"), strict=True)]
        rows.append([row.label, row.stress, row.bed_loss, row.at_release, limit, verdict_of(row.stress, "<=", limit)])
        rows[-1] += [row.force, *(sleeves if two_sleeves else row.sleeves[:1]), row.transfer_length]
    columns = [Column(like=cell) if isinstance(cell, Value) else verdict_column() for cell in rows[0][1:]]
    chapter.table(
        say("strand.bed_table"), [Column(say("strand.heading_row")), *columns], rows, across=[Sum(3, [1], [2])]
    )
    for check in checks:
        chapter.check(check, tabled=True)


def _shortening(writer: StrandWriter, chapter: Chapter, release: Release) -> None:
    prestress, at = writer.shown.member.prestress, writer.at
    chapter.heading(writer.worked_at("prestress.shortening", at))
    chapter.text(say("strand.method_release"))
    pushing, one = release.before_shortening, first_present(prestress.tendons, at)
    columns = [
        (pushing.each, pushing.force),
        (lever_moments(prestress, "at_set", pushing, writer.member.sections.at_release), pushing.moment),
        (release.concrete, None),
        prestress.after_set,
        release.losses,
        prestress.initial,
    ]
    tendon_table(writer, chapter, "strand.release_table", at, columns, summed=(0, 1), across=[Sum(6, [4], [5])])
    chapter.work(release.concrete[one], release.losses.each[one], at=at)


def _transfer_lengths(writer: StrandWriter, chapter: Chapter) -> None:
    girder, criteria = writer.girder, writer.shown.criteria
    prestress, state = writer.shown.member.prestress, writer.member.states["transfer"]
    chapter.heading(say("strand.transfer_heading"))
    chapter.text(say("strand.method_transfer"))
    chapter.figure(say("strand.force_figure"), lambda: strand_figures.building_up(writer), height=44)
    top, bottom = state.of("top", "bottom")
    rules = [criteria[f"stress.transfer.{kind}"] for kind in ("tension", "compression")]
    least, most = (rule.options[0].limit for rule in rules)
    every = [Judged(option.demand, rule.relation, option.limit) for rule in rules for option in rule.options]
    within = replace(every[0], also=every[1:])
    ends = [i for i in writer.places.in_order() if np.isclose(writer.places.x[i], girder.transfer_ends).any()]
    values = [prestress.at_transfer.force, prestress.at_transfer.moment, writer.member.forces.moment["self_weight"]]
    chapter.table_along(say("strand.transfer_table"), writer.places, [*values, top, bottom, least, most, within], ends)


def _after_release(writer: StrandWriter, chapter: Chapter, release: Release) -> None:
    """The stress of each row just after release, where that governs."""
    (criterion,) = writer.study.applied(Subject.STRANDS)
    prestress, options, worst = writer.shown.member.prestress, criterion.options, writer.study.governing[criterion.id]
    chapter.work(*distinct(option.limit for option in options if option.limit.formula and option.limit.known))
    judged = [Judged(option.demand, "<=", option.limit, option.applies) for option in options]
    rows: list[list[Cell]] = [
        [tendon.label, *(value.at(worst) for value in (released, loss, own.demand, own.limit)), own.at(worst)]
        for tendon, released, loss, own in zip(
            prestress.tendons, prestress.after_set.each, release.losses.each, judged, strict=True
        )
        if tendon.present[worst]
    ]
    columns = [Column(like=cell) if isinstance(cell, Value) else verdict_column() for cell in rows[0][1:]]
    caption = writer.worked_at("strand.stress_table", worst)
    chapter.table(caption, [Column(say("strand.heading_row")), *columns], rows, across=[Sum(3, [1], [2])])
    assert writer.results.release
    for check in (*writer.results.release.strand_stresses, writer.results.release.strength):
        chapter.check(check)


def write_anchorage(writer: StrandWriter, chapter: Chapter, release: Release) -> None:
    member = writer.shown.member
    tendons, caps = member.prestress.tendons, [row.cap for row in member.anchored]
    at = writer.study.governing.get("ultimate.flexure", writer.at)
    one = min((n for n, tendon in enumerate(tendons) if tendon.present[at]), key=lambda n: float(caps[n].at(at)))
    chapter.heading(writer.worked_at("strand.anchorage_heading", at))
    chapter.text(say("strand.method_anchorage", id=tendons[one].label))
    chapter.work(release.lengths[one], member.anchored[one].start, caps[one], at=at)
    writer.grouped(
        chapter, say("strand.anchorage_table"), [(t.label, [cap]) for t, cap in zip(tendons, caps, strict=True)]
    )
