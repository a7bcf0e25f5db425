"""Each flange against its effective width, at the place where it stands out furthest."""

from dataclasses import dataclass
from typing import Literal

import numpy as np

from checker.checks.common.run import Run
from checker.checks.girder.detailing.findings import at_place
from checker.checks.girder.detailing.flanges import (
    SPAN_SHARES,
    Flanges,
    Widest,
    flange_span,
    has_span_shares,
    why_not_narrowed,
)
from checker.checks.girder.detailing.rules import has_shape, in_basis
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say

# A flange acts in full; or the girder is checked without its tips; or it cannot be checked so, which is a doubt.
Outcome = Literal["acts", "narrowed", "doubted"]


@dataclass(frozen=True, kw_only=True)
class FlangeWidth:
    label: Words
    x: float
    span: Value
    haunch: Value
    outstand: Value
    effective_outstand: Value
    outcome: Outcome


def check_flange_widths(run: Run, flanges: Flanges) -> list[FlangeWidth]:
    """The flanges that stand out at all, from the worst to the best."""
    if run.sheet.ledger.draft:
        return []
    if not (in_basis(run, "effective_width") and has_shape(run, flanges.girder.concrete.shape, "effective_width")):
        return []
    widest = flanges.survey.widest
    if not widest:
        run.not_applicable("effective_width", say("detailing.no_flange"))
        return []
    if flanges.structure.is_continuous and not has_span_shares(run):
        run.not_covered("effective_width", say("detailing.no_rule", entries=", ".join(SPAN_SHARES)))
    names = sorted(widest, key=lambda name: -widest[name].excess)
    widths = [_flange_width(run, flanges, name, widest[name]) for name in names]
    run.reported("effective_width")
    return widths


def _flange_width(run: Run, flanges: Flanges, name: str, widest: Widest) -> FlangeWidth:
    """b_f against λ_f = l_f / n + b_s. A flange that is too wide gets a warning or a doubt."""
    label, how = say(f"detailing.flange_{name}"), say("section.from_shape")
    scope = at_place(run.sheet.scope("detailing").child(f"flange.{name}", label), widest.x)
    span = scope.formula("flange_span", "l_f", flange_span(run, flanges.structure, np.array([widest.x])), "m")
    outstand = scope.found("outstand", "b_f", widest.flange.outstand, "mm", how).at(0)
    haunch = scope.found("haunch", "b_s", widest.flange.haunch, "mm", how)
    formula = span / run.edition.entry("flange_span_divisor") + haunch
    effective = scope.formula("effective_outstand", "λ_f", formula, "mm").at(0)
    figures = {"name": label, "own": outstand.quoted(), "effective": effective.quoted()}
    outcome: Outcome
    if widest.excess <= 0:
        outcome = "acts"
    elif why_not := why_not_narrowed(run, flanges.girder):
        outcome, reason = "doubted", say("detailing.wide_flange", **figures)
        run.sheet.doubt("girder.flange_width", reason)
        run.not_covered("effective_width", join([reason, why_not], SENTENCES))
    else:
        outcome = "narrowed"
        run.sheet.warnings.append(say("flange.wide", x=f"{widest.x / 1e3:.3f}", **figures))
    return FlangeWidth(
        label=label,
        x=widest.x,
        span=span.at(0),
        haunch=haunch.at(0),
        outstand=outstand,
        effective_outstand=effective,
        outcome=outcome,
    )
