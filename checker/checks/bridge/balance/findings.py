"""The doubts and warnings that follow from the balance.

An answer is kept by the id of its doubt. So each fault has an id of its own, and no id ever takes on a wider meaning.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from checker.checks.bridge.balance import Balance, amounts
from checker.checks.bridge.balance.allotting import Amount
from checker.checks.bridge.balance.excesses import Excess
from checker.checks.bridge.balance.stretches import in_words, overlap, uncovered
from checker.checks.bridge.balance.ties import Ties
from checker.checks.bridge.layout import Layout
from checker.project.girder_shape import TOUCH, Sides
from checker.project.rules import metres
from checker.wording import SENTENCES, Words, join, say


class Finding(NamedTuple):
    reason: Words
    doubt: str | None = None  # its key; None for a warning


def report(layout: Layout, balance: Balance) -> None:
    sheet = layout.run.sheet
    for finding in _findings(layout, balance):
        if finding.doubt:
            sheet.doubt(finding.doubt, finding.reason)
        else:
            sheet.warnings.append(finding.reason)


def _findings(layout: Layout, balance: Balance) -> Iterator[Finding]:
    yield from _gaps(layout, balance)
    for outstand in balance.short("outstand"):
        reason = _lacks(balance, outstand, "on_air", most=metres(amounts.OVERHANG))
        yield Finding(reason, f"bridge.outstand.{outstand.part.side}")
    for roadway in balance.of("roadway"):
        yield from _surfacing(layout, balance, roadway)
        yield from _paved_beyond(layout, balance, roadway)
    for sidewalk in balance.short("sidewalk"):
        yield Finding(_lacks(balance, sidewalk, "light_sidewalk"))
    for kerb in balance.short("kerb"):
        girder = layout.girders[0 if kerb.part.side == "left" else -1]
        yield Finding(_lacks(balance, kerb, "no_kerb" if layout.cross_section else "no_parapet", name=girder.name))
    for repeat in balance.repeats:
        yield Finding(say("balance.repeat", id=repeat.typed.id, given=join(load.label for load in repeat.given)))
    yield from map(_excess, balance.excesses)
    yield from _cross_beams(balance.ties)


def _excess(excess: Excess) -> Finding:
    """Up to what may overhang it is a warning."""
    width = excess.where.width
    reason = say(f"balance.{excess.kind}", name=excess.name, where=in_words([excess.where]), by=f"{width:.0f}")
    return Finding(reason, excess.key if width > amounts.OVERHANG + TOUCH else None)


def _lacks(balance: Balance, amount: Amount, key: str, **more: object) -> Words:
    """Says what a part has and should have; and where along the bridge, if it has more elsewhere."""
    figures = {"found": amount.part.quoted(amount.found), "expected": amount.part.quoted(amount.part.expected)}
    text = say(f"balance.{key}", where=in_words(amount.bare or [amount.part.where]), **figures, **more)
    return text if amount.x == balance.middle else join([text, say("balance.at_x", x=metres(amount.x))], SENTENCES)


def _gaps(layout: Layout, balance: Balance) -> Iterator[Finding]:
    """A plain gap with no distributed dead load at all is one doubt. One whose load is too light is another."""
    widest = float((layout.reaches[1:, 0] - layout.reaches[:-1, 1]).max())
    if widest > amounts.NEAR and not any(load.category == "dead" and not load.point for load in layout.run.spec.loads):
        yield Finding(say("balance.open_gap", gap=f"{widest:.0f}"), "bridge.girders")
    elif short := balance.short("gap"):
        worst = max(short, key=lambda gap: round(gap.part.expected - gap.found, 6))
        names = join(gap.part.label for gap in short)
        reason = _lacks(balance, worst, "light_gap", names=names, gap=f"{worst.part.where.width:.0f}")
        yield Finding(reason, "bridge.girders.gap")


def _surfacing(layout: Layout, balance: Balance, roadway: Amount) -> Iterator[Finding]:
    """A stretch that the surfacing skips is one doubt. Too little of it anywhere else is another."""
    if roadway.part.strip is not None:
        if roadway.is_short:
            key = f"bridge.cross_section.{roadway.part.strip + 1}.surfacing"
            yield Finding(_lacks(balance, roadway, "thin_surfacing"), key)
        return
    if skipped := _skipped(layout, roadway.part.where):
        yield Finding(say("balance.unpaved", where=in_words(skipped)), "bridge.roadway.surfacing")
    elsewhere = [stretch for bare in roadway.bare for stretch in uncovered(skipped, *bare, 0.0)]
    if roadway.is_short and sum(each.width for each in elsewhere) > (amounts.GUTTER if skipped else 0.0):
        yield Finding(_lacks(balance, roadway, "light_surfacing"), "bridge.roadway.surfacing_weight")


def _skipped(layout: Layout, roadway: Sides) -> list[Sides]:
    """The wide stretches that superimposed areas leave out, where they cover some of a roadway and nothing else may."""
    laid = [load for load in layout.run.spec.loads if load.category == "superimposed"]
    areas = [Sides(load.area.left, load.area.right) for load in laid if load.area]
    paved = [area for area in areas if overlap(area, roadway) > amounts.NEAR]
    if not paved or any(load.intensity or load.forces for load in laid):
        return []
    return uncovered(paved, *roadway, amounts.WIDEST_KERB)


def _paved_beyond(layout: Layout, balance: Balance, roadway: Amount) -> Iterator[Finding]:
    """A roadway ends where its surfacing does, unless that runs on to the deck's edge, and so includes the kerb."""
    if layout.cross_section:
        return
    where, beyond = roadway.part.where, []
    areas = [each.extent for each in roadway.sources if each.form == "area"]
    edges = np.ravel([area for area in areas if overlap(area, where) > amounts.NEAR])
    sidewalks = [sidewalk.part.where for sidewalk in balance.of("sidewalk")]
    for outward, kerb, tip in ((-1, where.left, layout.reaches[0, 0]), (1, where.right, layout.reaches[-1, 1])):
        outer = edges[outward * (edges - kerb) >= -amounts.NEAR]
        if len(outer) and outward * (tip - (edge := outer[(outward * outer).argmin()])) >= amounts.NARROWEST_KERB:
            beyond += uncovered(sidewalks, min(kerb, edge), max(kerb, edge), amounts.NEAR)
    if beyond:
        yield Finding(say("balance.paved_beyond", where=in_words(beyond)))


def _cross_beams(ties: Ties) -> Iterator[Finding]:
    if ties.stop_at_the_middle:
        yield Finding(say("balance.half_cross_beams"), "bridge.cross_beams")
    if ties.untied_supports:
        yield Finding(say("balance.untied_supports", numbers=join(ties.untied_supports)))
    for span in ties.spans:
        if not span.within:
            yield Finding(say("balance.untied_span", number=span.number), f"bridge.span.{span.number}.cross_beam")
        elif ties.spacing and ties.is_too_far(span):
            figures = {"apart": metres(span.furthest_apart), "most": ties.spacing.quoted()}
            yield Finding(say("balance.far_apart", number=span.number, **figures))
    if ties.weightless:
        yield Finding(say("balance.weightless", names=join(beam.label for beam in ties.weightless)))
