"""The least thickness of each panel, with which its shear needs no check."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.bridge.slab import formulas
from checker.checks.bridge.slab.bays import Bay
from checker.checks.bridge.slab.cantilevers import Cantilever
from checker.checks.bridge.slab.shape import Panel
from checker.checks.bridge.slab.site import Site
from checker.sheet.expr import Expr, maximum
from checker.sheet.value import Value
from checker.sheet.verdict import Check, by_ratio
from checker.wording import Words, say


@dataclass(frozen=True, kw_only=True)
class Thicknesses:
    rows: list[Check]  # for each bay, and for the root and the thinnest part of each cantilever
    verdict: Check  # the worst of them


def check_thickness(site: Site, bays: Sequence[Bay], cantilevers: Sequence[Cantilever]) -> Thicknesses:
    rows = [row for cantilever in cantilevers for row in _of_cantilever(site, cantilever)]
    for bay in bays:
        floor = _floor(site, bay.panel)
        least = maximum(formulas.bay_thickness(site, bay.span), floor) if bay.has_wheel else floor
        rows.append(_row(bay.thinnest, _least(site, bay.panel, least), bay.panel.label))
    verdict = next((row for row in rows if row.verdict == "incomplete"), by_ratio(rows)[0])
    site.run.sheet.record(verdict)
    return Thicknesses(rows=rows, verdict=verdict)


def _of_cantilever(site: Site, cantilever: Cantilever) -> list[Check]:
    panel, how = cantilever.panel, say("slab.from_drawing")
    scope, floor = site.scope_of(panel), _floor(site, panel)
    by_span = formulas.root_thickness(site, cantilever.wheel.span if cantilever.wheel else None)
    root = scope.found("root_thickness", "t", cantilever.spots[0].depth, "mm", how)
    thinnest = scope.found("thinnest", "t", panel.thickness.least, "mm", how)
    return [
        _row(root, _least(site, panel, maximum(by_span, floor)), say("slab.at_root", panel=panel.label)),
        _row(thinnest, floor, say("slab.at_thinnest", panel=panel.label)),
    ]


def _floor(site: Site, panel: Panel) -> Value:
    is_sidewalk = site.strips_on(panel, "sidewalk") and not site.strips_on(panel, "roadway")
    return site.entry("thinnest_sidewalk" if is_sidewalk else "thinnest")


def _least(site: Site, panel: Panel, formula: Expr) -> Value:
    return site.scope_of(panel).formula("least_thickness", "t_a", formula, "mm")


def _row(thickness: Value, least: Value, where: Words) -> Check:
    return Check("thickness", say("slab.check_thickness"), thickness, ">=", least, where=where, items=("deck_slab",))
