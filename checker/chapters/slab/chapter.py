"""The chapter's parts, in order."""

from functools import partial

import numpy as np

from checker.chapters.input_tables import input_table
from checker.chapters.slab import drawings, loads, sections
from checker.chapters.slab.working import MOMENT_DECIMALS, Working, head, heads
from checker.checks.bridge.slab import SlabDesign, SlabResults
from checker.checks.bridge.slab.design import Design
from checker.checks.bridge.slab.flanges import Flanges
from checker.checks.bridge.slab.site import Site
from checker.checks.bridge.slab.steel import Tendons
from checker.checks.bridge.slab.stresses import Prestress
from checker.mechanics.slab_strip import Restraint
from checker.sheet.chapter import Cell, Chapter, verdict_column, verdict_of
from checker.sheet.value import Value
from checker.sheet.verdict import NotChecked
from checker.wording import SENTENCES, as_words, join, say


def write(results: SlabResults) -> Chapter:
    chapter, site, design = Chapter("slab", say("slab.title")), results.site, results.design
    out = Working(chapter, results.member)
    if design:
        _conditions(out, site, design)
        _thickness(out, design)
        worked = _worked_sections(design.across)
        loads.write(out, design, worked)
        if isinstance(design.steel, Tendons):
            _prestress(out, site, design.steel, design.across, worked)
        sections.write_stresses(out, design.across, worked)
        chapter.heading(say("slab.strength_heading"))
        sections.write_strength(out, design.across)
        if design.along:
            _along(out, design.along)
        if design.flanges:
            _flanges(out, design.flanges)
        _basis(chapter, site)
    if unchecked := [verdict for verdict in site.run.sheet.verdicts if isinstance(verdict, NotChecked)]:
        chapter.heading(say("slab.unchecked_heading"))
        out.verdicts(*unchecked)
    return chapter


def _worked_sections(design: Design) -> list[int]:
    """The middle and a web of one bay, and a section of a cantilever: those that use most of their strength."""
    strength = design.flexure.main
    ranks = np.nan_to_num(strength.demand.number / strength.design.number)
    spots = design.strip.spots
    order = sorted(range(len(spots)), key=lambda index: -round(ranks[index], 9))
    bay = next((spots[index].panel for index in order if not spots[index].panel.outward), None)
    kinds = (
        [index for index in order if spots[index].panel is bay and not spots[index].hogs],
        [index for index in order if spots[index].panel is bay and spots[index].hogs],
        [index for index in order if spots[index].panel.outward],
    )
    return [indices[0] for indices in kinds if indices]


def _conditions(out: Working, site: Site, design: SlabDesign) -> None:
    chapter = out.chapter
    chapter.heading(say("slab.conditions_heading"))
    sentences = ["prestressed" if site.spec.tendons else "reinforced", "bays" if site.shape.bays else "no_bays"]
    if site.shape.cantilevers:
        sentences.append("cantilevers")
    if site.layout.is_skew:
        sentences.append("skew_tendons" if site.spec.tendons else "skew_bars")
    signs = say("slab.method_signs", run=site.entry("haunch_run").printed())
    chapter.text(join([*(say(f"slab.method_{key}") for key in sentences), signs], SENTENCES))
    caption = say("slab.figure_tendons" if site.spec.tendons else "slab.figure_bars")
    chapter.figure(caption, partial(drawings.whole, site), height=drawings.whole_height(site))
    if design.cantilevers:
        details = partial(drawings.details, site, design.cantilevers)
        chapter.figure(say("slab.figure_cantilevers"), details, columns=2, height=drawings.DETAIL_HEIGHT)
    concretes = {spot.concrete.name: spot.concrete for spot in design.across.strip.spots}
    used = [say("slab.concrete_of", name=each.label, strength=each.strength.quoted()) for each in concretes.values()]
    chapter.text(say("slab.method_concretes", concretes=join(used)))
    input_table(chapter, say("slab.inputs"), [value for value in _given(site) if value.key.topic != "basis"])


def _given(site: Site) -> list[Value]:
    return [value for value in site.run.sheet.ledger.values.values() if value.is_exact and value.places is None]


def _basis(chapter: Chapter, site: Site) -> None:
    """In the order of the basis, which keeps like figures together."""
    order = {name: rank for rank, name in enumerate(site.run.edition.basis.entries)}
    figures = [value for value in _given(site) if value.key.topic == "basis"]
    chapter.heading(say("slab.basis_heading"))
    input_table(chapter, say("slab.basis_table"), sorted(figures, key=lambda value: order.get(value.key.name, -1)))


def _thickness(out: Working, design: SlabDesign) -> None:
    out.chapter.heading(say("slab.thickness_heading"))
    out.chapter.text(say("slab.method_thickness"))
    bay = max(design.bays, key=lambda bay: (bay.has_wheel, round(float(bay.span))), default=None)
    rows = design.thickness.rows
    out.show(*(row.limit for row in rows if bay and row.demand is bay.thinnest))
    out.show(*(row.limit for row in rows if row.demand.key.name == "root_thickness"))
    cells: list[list[Cell]] = [
        [row.where, row.demand, row.limit, verdict_of(row.demand, ">=", row.limit)] for row in rows
    ]
    columns = [head("place", width=2), head("thickness"), head("least_thickness"), verdict_column()]
    out.table(say("slab.thickness_table"), columns, cells)
    out.verdicts(design.thickness.verdict, tabled=True)


def _prestress(out: Working, site: Site, tendons: Tendons, design: Design, worked: list[int]) -> None:
    chapter, section = out.chapter, design.section
    assert isinstance(section, Prestress)
    chapter.heading(say("slab.prestress_heading"))
    chapter.heading(say("slab.tendon_heading"), 3)
    chapter.text(say("slab.method_tendons"))
    out.show(tendons.after_set, tendons.initial, tendons.effective, tendons.force)
    for check in (*tendons.checks, tendons.cover):
        out.show(check.demand, check.limit)
    out.verdicts(*tendons.checks, tendons.cover)
    chapter.heading(say("slab.secondary_heading"), 3)
    if tendons.restraint:
        chapter.text(say("slab.method_secondary"))
        _restraint_table(out, site, tendons.restraint)
    else:
        chapter.text(say("slab.no_secondary"))
    for index in worked:
        out.show(section.top, section.bottom, section.secondary if section.secondary.number[index] else None, at=index)
    values = (design.strip.depth, section.eccentricity, section.top, section.bottom, section.lever, section.secondary)
    columns = [
        head("place", width=2),
        head("depth"),
        head("eccentricity"),
        *heads(("top", "bottom"), under="prestress"),
    ]
    rows: list[list[Cell]] = [
        [spot.label, *(value.at(index) for value in values)] for index, spot in enumerate(design.strip.spots)
    ]
    out.table(say("slab.prestress_table"), [*columns, head("lever"), head("secondary", decimals=MOMENT_DECIMALS)], rows)


def _restraint_table(out: Working, site: Site, restraint: Restraint) -> None:
    """A row for each inner girder, with its equation's coefficients and its root."""
    scope, how = site.scope("restraint").scratch(), say("sheet.root")
    rows: list[list[Cell]] = []
    for row, name in enumerate(site.layout.spec.names[1:-1]):
        factors = [
            scope.found("flexibility", "f", each, "mm", how) for each in restraint.flexibilities[row, row : row + 3]
        ]
        rotation = scope.found("rotation", "θ", restraint.rotations[row], "mm2", how)
        rows.append(
            [
                as_words(name),
                *factors,
                rotation,
                scope.found("secondary_lever", "e_2", restraint.levers[row + 1], "mm", how),
            ]
        )
    keys = ("girder", "before", "own", "after", "rotation", "root")
    out.chapter.table(say("slab.restraint_table"), [head(key) for key in keys], rows)


def _along(out: Working, design: Design) -> None:
    out.chapter.heading(say("slab.along_heading"))
    out.chapter.text(say("slab.method_along"))
    sections.write_briefly(out, design)


def _flanges(out: Working, flanges: Flanges) -> None:
    out.chapter.heading(say("slab.flange_heading"))
    out.chapter.text(say("slab.method_flange"))
    for flange in flanges.flanges:
        loads.weight_table(out, flange.spot.label, flange.weights, flange.dead)
    sections.write_briefly(out, flanges.design)
