"""Torsion at ultimate: the grid without torsional stiffness, or the strength and the steel that torsion then needs."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.bridge.torsion.tables import rows_for, ruling
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.chapters.shear.places import heading_at, side_label
from checker.checks.bridge.torsion.compatibility import Released
from checker.checks.bridge.torsion.girder import Twisted
from checker.checks.bridge.torsion.verdicts import GirderTorsion, Judged, Route, TorsionResults
from checker.checks.common.criteria import Criterion
from checker.checks.girder.analysis import Analysis
from checker.checks.rules.torsion_strength import RequiredSteel
from checker.sheet.chapter import Cell, Chapter, Column, Table, verdict_column
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import SENTENCES, WITHIN, Words, as_words, join, say


def write_ultimate(writer: Writer[Analysis], chapter: Chapter, found: TorsionResults, own: GirderTorsion) -> None:
    route = found.route
    chapter.heading(say("torsion.ultimate_heading"))
    chapter.text(join([say("torsion.method_routes"), say(f"torsion.route_{route.name.lower()}")], SENTENCES))
    if route is Route.NOT_ENTERED:
        _failures_table(chapter, found)
    if route is not Route.COMPATIBILITY and own.twisted:
        _strength(writer, chapter, own.twisted, own.with_torsion)
        _required(writer, chapter, own, found.required[own.problem.girder.index])
    if route.judges_released and own.released:
        _without_torsion(writer, chapter, own.released, own.without_torsion)
    if found.judged_beams:
        chapter.note(say("torsion.beams_later"))
    for reason in found.left_open:
        chapter.note(reason)


def _without_torsion(writer: Writer[Analysis], chapter: Chapter, released: Released, judged: Sequence[Judged]) -> None:
    chapter.heading(say("torsion.released_heading"), 3)
    chapter.text(say("torsion.method_released"))
    forces, rows = released.forces, rows_for(writer, judged)
    moments = [forces.moment["superimposed"], forces.moment["live"], forces.ultimate_moment]
    if not writer.structure.is_plain:
        moments[2:] = [forces.moment_min, forces.ultimate_moment, forces.least_moment]
    shears = [forces.shear["superimposed"], forces.shear["live"], released.shear.demand]
    _along(writer, chapter, say("torsion.released_forces"), rows, [*moments, *shears])

    for each in (each for each in judged if each.check.demand.whole is not forces.hogging_moment):
        own = [value for value in (each.check.demand, each.check.limit) if value.key.topic == "torsion"]
        chapter.text(say("torsion.worked_released", name=each.criterion.name, place=side_label(writer, each.at)))
        chapter.work(*_leading_to(released, each), *own, at=each.at)
    for each in judged:
        chapter.check(each.check)
    restate(writer, chapter)


def _leading_to(released: Released, judged: Judged) -> list[Value]:
    """The lines that stand before those of a verdict's own two figures."""
    forces, strength, longitudinal = released.forces, released.shear.strength, released.longitudinal
    demand, limit = judged.check.demand.whole, judged.check.limit.whole
    if demand is forces.ultimate_moment:
        return forces.ultimate_moments
    if limit is strength.resistance:
        return [strength.concrete, strength.stirrups]
    if longitudinal and demand is longitudinal.required:
        return [longitudinal.stirrups_shear]
    return []


def _failures_table(chapter: Chapter, found: TorsionResults) -> None:
    """Why steel for torsion is required. These are no verdicts, since that steel would answer them."""
    checks = [(own.problem.girder.label, each.check) for own in found.girders for each in own.without_torsion]
    checks += [(own.design.beam.label, each.check) for own in found.beams for each in own.governing]
    rows: list[list[Cell]] = []
    for member, check in checks:
        if check.verdict != "ok":
            where = join(filter(None, [member, check.place]), WITHIN, apart=True)
            rows.append([check.name, where, check.demand, check.limit, as_words(UNITS[check.demand.unit].label)])
    columns = [Column(say("torsion.check"), width=3), Column(say("sheet.place"), width=3)]
    columns += [Column(say(key)) for key in ("book.demand", "book.limit", "torsion.unit")]
    if rows:
        chapter.blocks.append(Table(say("torsion.released_table"), columns, lambda: rows, mixed=True))


def _strength(writer: Writer[Analysis], chapter: Chapter, twisted: Twisted, judged: Sequence[Judged]) -> None:
    crushing, steel, torque = twisted.crushing, twisted.strength, twisted.twisting.ultimate
    governing, rows = {each.criterion.id: each.at for each in judged}, rows_for(writer, judged)
    at = governing[crushing.with_shear.id]
    chapter.heading(heading_at(writer, "torsion.check_crushing_with_shear", at), 3)
    chapter.text(say("torsion.method_crushing"))
    chapter.work(crushing.strength, crushing.by_torque, crushing.by_shear, crushing.together, crushing.limit, at=at)
    restate(writer, chapter)
    stresses = [crushing.by_torque, crushing.by_shear, crushing.together, crushing.limit]
    alone: list[Value | Criterion] = [twisted.modulus.value, torque, crushing.strength, crushing.alone]
    _along(writer, chapter, say("torsion.crushing_table"), rows, [*alone, *stresses, crushing.with_shear])
    if steel:
        at = governing[steel.criterion.id]
        chapter.heading(heading_at(writer, "torsion.check_resistance", at), 3)
        chapter.text(say("torsion.method_steel"))
        chapter.work(steel.leg, steel.by_stirrups, steel.by_bars, steel.strength, at=at)
        restate(writer, chapter)
        values = [steel.leg, steel.by_stirrups, steel.by_bars, torque, steel.strength]
        _along(writer, chapter, say("torsion.steel_table"), rows, [*values, steel.criterion])
    for each in judged:
        chapter.check(each.check)


def _required(writer: Writer[Analysis], chapter: Chapter, own: GirderTorsion, required: RequiredSteel) -> None:
    torques, steel = own.problem.torques, own.problem.steel
    assert torques and steel
    chapter.heading(say("torsion.required_heading"), 3)
    chapter.text(say("torsion.method_required"))
    if steel.assumed_inset:
        chapter.text(say("torsion.hoop_assumed", inset=f"{steel.assumed_inset:.0f}"))
    chapter.work(*required, at=int(np.argmax(torques.ultimate.number)))
    restate(writer, chapter)
    values = [torques.ultimate, *required]
    chapter.table_along(say("torsion.required_table"), torques.panels, values, first=say("torsion.panel_heading"))


def _along(
    writer: Writer[Analysis],
    chapter: Chapter,
    caption: Words,
    rows: Sequence[int],
    entries: Sequence[Value | Criterion],
) -> None:
    """A column for each value, and one of verdicts for each criterion."""
    columns = [Column(like=entry) if isinstance(entry, Value) else verdict_column() for entry in entries]
    cells: list[list[Cell]] = []
    for index in rows:
        own = (entry.at(index) if isinstance(entry, Value) else ruling(writer, entry, index) for entry in entries)
        cells.append([side_label(writer, index), *own])
    chapter.table(caption, [Column(say("sheet.place"), width=2.8), *columns], cells)
