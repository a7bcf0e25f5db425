"""Refuses a slab that is not there, and steel that does not lie in it. Doubts bars that cannot lie as typed."""

from math import pi

from checker.checks.bridge.slab.site import PATH, Site
from checker.checks.common.plausible import doubt_key
from checker.checks.common.run import Run
from checker.project.girder_shape import TOUCH
from checker.project.slab import SlabBars
from checker.wording import say

_LEAST_COVER = 25.0  # mm to a bar, under which its level is taken for a slip; ours
_ROUNDING = 1.0  # mm by which bars that touch may seem to overlap, since their levels are rounded; ours


def refuse_misfits(site: Site) -> None:
    run, spec, thinnest = site.run, site.spec, site.shape.thinnest
    for panel in (panel for panel in site.shape.panels if panel.thickness.least < TOUCH):
        run.refuse(PATH, say("slab.open_gap", where=panel.label))
        run.stop_if_refused()
    if tendons := spec.tendons:
        assert tendons.duct and tendons.steel
        _refuse_outside(run, "tendons", below_top=tendons.below_top, diameter=tendons.duct, thickness=thinnest)
        _refuse_touching(run, "tendons", spacing=tendons.spacing, diameter=tendons.duct)
    for key in ("top_bars", "bottom_bars", "distribution_bars"):
        if bars := getattr(spec, key):
            refuse_misplaced(run, key, bars, thickness=thinnest)
    if spec.top_bars and site.shape.bays and not spec.bottom_bars:
        run.refuse(PATH, say("input.missing_key", key="bottom_bars"))
    run.stop_if_refused()


def refuse_misplaced(run: Run, key: str, bars: SlabBars, *, thickness: float) -> None:
    _refuse_outside(run, key, below_top=bars.below_top, diameter=bars.diameter, thickness=thickness)
    _refuse_touching(run, key, spacing=bars.spacing, diameter=bars.diameter)


def doubt_bar_levels(site: Site) -> None:
    """Bars with next to no cover, or in the way of the steel that they cross, claim a depth that they cannot have."""
    run, spec = site.run, site.spec
    for key in ("top_bars", "bottom_bars", "distribution_bars"):
        if bars := getattr(spec, key):
            doubt_cover(run, key, bars, thickness=site.shape.thinnest)
    if not (bars := spec.distribution_bars):
        return
    crossed = {
        key: (each.below_top, each.diameter) for key in ("top_bars", "bottom_bars") if (each := getattr(spec, key))
    }
    if spec.tendons:
        crossed["tendons"] = spec.tendons.below_top, spec.tendons.duct
    for key, (below_top, diameter) in crossed.items():
        least = (bars.diameter + diameter) / 2
        if abs(bars.below_top - below_top) < least - _ROUNDING:
            reason = say("slab.bars_cross", key=key, least=f"{least:g}")
            run.sheet.doubt(doubt_key(run, (*PATH, "distribution_bars", "below_top")), reason)


def doubt_cover(run: Run, key: str, bars: SlabBars, *, thickness: float) -> None:
    cover = min(bars.below_top, thickness - bars.below_top) - bars.diameter / 2
    if cover < _LEAST_COVER:
        reason = say("slab.thin_cover", key=key, cover=f"{cover:g}", least=f"{_LEAST_COVER:g}")
        run.sheet.doubt(doubt_key(run, (*PATH, key, "below_top")), reason)


def refuse_overfilled(run: Run, *, area: float, duct: float) -> None:
    if area >= pi * duct**2 / 4:
        run.refuse((*PATH, "tendons", "duct"), say("slab.duct_too_small", area=f"{area:.0f}"))


def _refuse_outside(run: Run, key: str, *, below_top: float, diameter: float, thickness: float) -> None:
    """It must have some concrete above it and below it, where the slab is thinnest."""
    least, most = diameter / 2, thickness - diameter / 2
    if not least < below_top < most:
        figures = {"thickness": f"{thickness:.0f}", "least": f"{least:g}", "most": f"{most:g}"}
        run.refuse((*PATH, key, "below_top"), say("slab.outside", **figures))


def _refuse_touching(run: Run, key: str, *, spacing: float, diameter: float) -> None:
    if spacing <= diameter:
        run.refuse((*PATH, key, "spacing"), say("slab.touching", diameter=f"{diameter:g}"))
