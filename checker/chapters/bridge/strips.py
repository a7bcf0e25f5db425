"""What follows from a cross-section, worked: the strips' edges, their loads, and the concrete cast in place."""

from checker.chapters.bridge.view import BridgeView
from checker.checks.bridge.layout import MainGirder
from checker.checks.bridge.loads import LeverLoad
from checker.checks.bridge.strips import CrossSection
from checker.project.deck import GirderCut
from checker.project.filling import follows
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.expr import total
from checker.sheet.value import Value
from checker.wording import Words, say


def write_strips(chapter: Chapter, bridge: BridgeView) -> None:
    if cross_section := bridge.layout.cross_section:
        chapter.heading(say("cross_section.heading"))
        _edges(chapter, bridge, cross_section)
        _loads(chapter, bridge)
        _cast_in_place(chapter, bridge)


def _edges(chapter: Chapter, bridge: BridgeView, cross_section: CrossSection) -> None:
    chapter.text(
        say("cross_section.method_edge" if bridge.layout.spec.girders.edge else "cross_section.method_centred")
    )
    chapter.work(cross_section.width, cross_section.left, cross_section.strips[0].right)
    heads = ("strip", "head_width", "head_left", "head_right")
    rows: list[list[Cell]] = [[strip.label, strip.width, strip.left, strip.right] for strip in cross_section.strips]
    chapter.table(say("cross_section.strip_table"), [Column(say(f"cross_section.{key}")) for key in heads], rows)


def _loads(chapter: Chapter, bridge: BridgeView) -> None:
    """Works the heaviest pressure, and gives every permanent load a row."""
    loads = [load for load in bridge.loads if isinstance(load, LeverLoad) and load.load.of_strip]
    if not loads:
        return
    chapter.text(say("cross_section.method_loads"))
    wholes = [bridge.whole_load(load) for load in loads]
    pressures = [(load, whole) for load, whole in zip(loads, wholes, strict=True) if load.load.area]
    if pressures:
        heaviest, whole = max(pressures, key=lambda pair: float(pair[1]))
        chapter.work(heaviest.size, whole)
    chapter.work(next((load.across[0] for load in loads if load.load.line), None))
    rows = [_load_row(load, whole) for load, whole in zip(loads, wholes, strict=True)]
    added = bridge.scope("whole").formula("sum_load", "ΣW", total(wholes), "kN/m")
    rows.append([say("bridge.sum"), None, None, None, None, None, added])
    heads = ("head_thickness", "head_unit_weight", "head_pressure", "head_from", "head_to", "head_load")
    columns = [Column(say("conditions.item"), width=1.8), *(Column(say(f"cross_section.{key}")) for key in heads)]
    chapter.table(say("cross_section.load_table"), columns, rows, down=[Sum(len(loads), range(len(loads)))])


def _load_row(load: LeverLoad, whole: Value) -> list[Cell]:
    if load.load.line:
        return [load.label, None, None, None, load.across[0], None, whole]
    thickness, unit_weight = load.size.inputs
    return [load.label, thickness, unit_weight, load.size, *load.across, whole]


def _cast_in_place(chapter: Chapter, bridge: BridgeView) -> None:
    """The share of each girder, where the infill or the deck follows the widths."""
    cuts = zip(bridge.girders, bridge.layout.cut.girders, strict=True)
    rows = [_share(girder, cut) for girder, cut in cuts if follows(girder.data.spec)]
    if not rows:
        return
    part = (
        "gap" if bridge.layout.cut.has_slab_girders else follows(bridge.girders[len(rows) // 2].data.spec) or "infill"
    )
    chapter.text(say(f"cross_section.method_{part}"))
    _, (*_, width) = rows[0]
    chapter.work(width)
    chapter.table_of(say("cross_section.share_table"), say("bridge.girder_heading"), rows, 1.1)


def _share(girder: MainGirder, cut: GirderCut) -> tuple[Words, list[Value | None]]:
    scope, how = girder.scope.child("share", catalogue="cross_section"), say("cross_section.from_cut")
    left = scope.found("share_from", "z_l", round(cut.reach.left, 3), "m", how)
    right = scope.found("share_to", "z_r", round(cut.reach.right, 3), "m", how)
    own = None
    if infill := girder.data.spec.infill:
        own = scope.found("top_width", "b_f", cut.reach.width - sum(side.width for side in infill.sides), "m", how)
    width = scope.formula("cast_width", "b", right - left - own if own else right - left, "m")
    return girder.label, [left, right, own, width]
