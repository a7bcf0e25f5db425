"""The deck slab: a strip 1 m wide across the bridge, one along it under each wheel, and the precast flanges."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from checker.checks.bridge.layout import Layout
from checker.checks.bridge.loads import SharedLoad
from checker.checks.bridge.slab import barriers, flanges, formulas
from checker.checks.bridge.slab.bays import Bay, bay_of
from checker.checks.bridge.slab.cantilevers import Cantilever, cantilever_of, wheel_reach
from checker.checks.bridge.slab.design import Design, prestressed, reinforced
from checker.checks.bridge.slab.fit import doubt_bar_levels, refuse_misfits
from checker.checks.bridge.slab.shape import Panel, cuts_of, has_slab_of_its_own, overhangs, shape_of
from checker.checks.bridge.slab.site import PATH, Site
from checker.checks.bridge.slab.steel import Bars, Tendons, bars_of, tendons_of
from checker.checks.bridge.slab.strip import Spot, Strip
from checker.checks.bridge.slab.thickness import Thicknesses, check_thickness
from checker.checks.bridge.strips import LaidStrip
from checker.checks.common.members import OtherMember, start_member
from checker.project.deck import DeckCut
from checker.project.girder_shape import TOUCH
from checker.project.rounding import is_longer
from checker.sheet.digits import with_unit
from checker.sheet.expr import Expr
from checker.sheet.verdict import NotChecked
from checker.wording import Words, join, say

ITEMS = ("deck_slab", barriers.ITEM, flanges.ITEM)
# Without these entries not even the sections and the loaded panels are known.
_SHAPING = ("slab_haunch_run", "slab_bay_span", "slab_cantilever_span", "t_load_kerb")


@dataclass(frozen=True, kw_only=True)
class SlabDesign:
    bays: list[Bay]
    cantilevers: list[Cantilever]
    toes: list[Cantilever]  # their parts beyond a haunch's toe or a kerb's face
    thickness: Thicknesses
    steel: Tendons | list[Bars]
    across: Design
    along: Design | None
    flanges: flanges.Flanges | None


@dataclass(frozen=True, kw_only=True)
class SlabResults:
    member: OtherMember
    site: Site
    design: SlabDesign | None  # None if no panel can be checked


def check_slab(layout: Layout, loads: Sequence[SharedLoad]) -> SlabResults | None:
    """None if the bridge has no slab, or does not enter it. Its register then says which."""
    spec, bridge = layout.spec.slab, layout.run
    if layout.cross_section and layout.cut.has_slab_girders and not overhangs(layout.cut):
        _excuse_slab_girders(layout)
        return None
    if spec is None:
        bridge.not_entered("deck_slab", say("slab.not_entered"))
        return None
    cut, *others = cuts_of(layout)
    if not all(girder.girder for girder in cut.girders):
        bridge.refuse(PATH, say("slab.needs_shape"))
        bridge.stop_if_refused()
    member = start_member(bridge, "slab", items=ITEMS)
    site = Site(run=member.run, layout=layout, spec=spec, shape=shape_of(cut, layout.spec.names), loads=loads)
    if not site.shape.panels:
        bridge.refuse(PATH, say("slab.no_panel"))
        bridge.stop_if_refused()
    refuse_misfits(site)
    doubt_bar_levels(site)
    _state_coverage(site, others)
    return SlabResults(member=member, site=site, design=_design(site))


def _excuse_slab_girders(layout: Layout) -> None:
    """They have no slab, unless they are boxes."""
    has_cells = any(map(has_slab_of_its_own, layout.cut.girders))
    for item in ITEMS:
        if has_cells and item == "deck_slab":
            layout.run.not_covered(item, say("slab.over_cell"))
        else:
            layout.run.not_applicable(item, say("slab.slab_girders"))


def _design(site: Site) -> SlabDesign | None:
    if reason := _why_no_basis(site):
        _leave_unchecked(site, "basis", reason, items=ITEMS)
        return None
    barriers.state_coverage(site)
    bays = [bay_of(site, panel) for panel in site.shape.bays if _is_in_range(site, panel)]
    cantilevers, toes = _cantilevers(site)
    spots = [spot for each in (bays, cantilevers, toes) for panel in each for spot in panel.spots]
    if not spots:
        site.run.not_covered(flanges.ITEM, say("slab.nothing_in_range"))
        return None
    strip, spec = Strip(site=site, spots=sorted(spots, key=lambda spot: spot.z)), site.spec
    thickness = check_thickness(site, bays, cantilevers)
    steel: Tendons | list[Bars]
    if spec.tendons:
        steel = tendons_of(site, spec.tendons)
        across = prestressed(strip, steel)
    else:
        steel = [bars_of(site, key, bars) for key in ("top_bars", "bottom_bars") if (bars := getattr(spec, key))]
        across = reinforced(strip, steel)
    return SlabDesign(
        bays=bays,
        cantilevers=cantilevers,
        toes=toes,
        thickness=thickness,
        steel=steel,
        across=across,
        along=_along(site, bays, cantilevers),
        flanges=flanges.check_flanges(site),
    )


def _cantilevers(site: Site) -> tuple[list[Cantilever], list[Cantilever]]:
    """The cantilevers, and their thinner outer parts."""
    panels = [panel for panel in site.shape.cantilevers if _is_in_range(site, panel)]
    whole = [
        cantilever_of(site, each, site.concrete_at_web(0 if each.outward < 0 else -1, each.outward)) for each in panels
    ]
    thin = (part for panel in panels for part in barriers.thinner_parts(site, panel))
    return whole, [cantilever_of(site, panel, site.cast) for panel in thin]


def _why_no_basis(site: Site) -> Words | None:
    """Any other figure that the basis lacks leaves only its own verdicts unchecked."""
    edition = site.run.edition
    if not edition.basis.ultimate_combinations:
        return say("basis.absent", entry="ultimate_combinations")
    return edition.why_no_rule(_SHAPING)


def _leave_unchecked(site: Site, key: str, reason: Words, *, items: tuple[str, ...] = ("deck_slab",)) -> None:
    site.run.sheet.record(NotChecked(key, say("slab.title"), reason, items))


def _is_in_range(site: Site, panel: Panel) -> bool:
    """A panel whose span is beyond the range of the formulas is recorded as not checked."""
    span, most = panel.sides.width, site.entry("cantilever_span" if panel.outward else "bay_span")
    if panel.outward:
        span = wheel_reach(site, panel) - float(site.run.edition.entry("t_load_kerb"))
    if not is_longer(span, float(most)):
        return True
    reason = say("slab.beyond_range", panel=panel.label, span=with_unit(span, "m"), most=most.quoted())
    _leave_unchecked(
        site, f"{panel.name}.span", reason, items=("deck_slab", barriers.ITEM) if panel.outward else ("deck_slab",)
    )
    return False


def _along(site: Site, bays: Sequence[Bay], cantilevers: Sequence[Cantilever]) -> Design | None:
    """The strip along the bridge, where each loaded panel is thinnest. It carries only the wheel."""

    def spot(panel: Panel, moment: Expr) -> Spot:
        z, depth = panel.sides.middle, panel.thickness.least
        return Spot(
            name=panel.name,
            label=panel.label,
            z=z,
            panel=panel,
            hogs=False,
            concrete=site.cast,
            depth=depth,
            live=moment,
        )

    spots = [spot(bay.panel, formulas.along_bay(site, bay.span)) for bay in bays if bay.has_wheel]
    spots += [spot(each.panel, formulas.along_cantilever(site, each.wheel.span)) for each in cantilevers if each.wheel]
    spec = site.spec.distribution_bars
    if spots and spec is None:
        _leave_unchecked(site, "along", say("slab.needs_distribution_bars"))
    if not (spots and spec):
        return None
    strip = Strip(site=site, spots=sorted(spots, key=lambda each: each.z), name="along")
    return reinforced(strip, [bars_of(site, "distribution_bars", spec)])


def _flush_sidewalks(site: Site) -> list[LaidStrip]:
    """Those that adjoin a roadway and stand no higher than it, so that nothing keeps a wheel off them."""
    pairs = [*pairwise(site.strips), *pairwise(site.strips[::-1])]
    flush = (
        walk
        for walk, road in pairs
        if (walk.spec.kind, road.spec.kind) == ("sidewalk", "roadway") and walk.spec.top < road.spec.top + TOUCH
    )
    return list(dict.fromkeys(flush))


def _state_coverage(site: Site, other_cuts: Sequence[DeckCut]) -> None:
    """Says what the one strip does not stand for: other loads, a box's top, and a slab that is thinner elsewhere."""
    if any(map(has_slab_of_its_own, site.shape.cut.girders)):
        site.run.not_covered("deck_slab", say("slab.over_cell"))
    if sidewalks := _flush_sidewalks(site):
        site.run.not_covered("deck_slab", say("slab.flush_sidewalk", strips=join(strip.label for strip in sidewalks)))
    if loads := site.other_loads:
        site.run.not_covered("deck_slab", say("slab.other_loads", loads=join(load.label for load in loads)))
    least = {panel.name: panel.thickness.least for panel in site.shape.panels}
    elsewhere = (panel for cut in other_cuts for panel in shape_of(cut, site.layout.spec.names).panels)
    if any(panel.thickness.least < least.get(panel.name, 0) - TOUCH for panel in elsewhere):
        _leave_unchecked(site, "varies", say("slab.thinner_elsewhere"))
