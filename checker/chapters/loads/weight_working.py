"""The reactions of the permanent loads by statics, set out as a checker would do them."""

from collections.abc import Sequence
from itertools import pairwise

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.chapters.loads.loading import Applied
from checker.checks.actions.effects import Weight
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Chapter, Sum
from checker.sheet.expr import Operand, total
from checker.sheet.value import Value
from checker.wording import Words, as_words, say

_INSIDE = 1e-6  # mm


def simple_reaction(writer: Writer[Analysis], own: Applied, support: int) -> Value | None:
    """On one span, of a load over the whole length or at given points."""
    structure, effect = writer.structure, own.effect
    if structure.is_continuous or own.size is None or not (own.covers_all or effect.points):
        return None
    size, span, (near, far) = own.size.at(writer.at), structure.spans[0], structure.overhangs[:: -1 if support else 1]
    formula: Operand
    if effect.points:
        distances = [value for value in effect.working if value.id.endswith("load_distance")]
        formula = size * total(a if support else span - a for a in distances) / span
    elif near is far:
        formula = size * (span / 2 + near)
    else:
        formula = size * (span + near + far) * (span + near - far) / (2 * span)
    mark = effect.moment.symbol.removeprefix("M_")
    scope = writer.sheet.scope("reaction", "load").scratch().child(f"{support + 1}.by_statics.{mark}", effect.label)
    return scope.formula(
        "reaction", f"R_{own.size.symbol.replace('_', '')}" if own.load else f"R_{mark}", formula, "kN"
    )


def varying_weight(writer: Writer[Analysis], chapter: Chapter, weight: Weight, cuts: Sequence[float]) -> None:
    """The span that is worked, in stretches over which the weight is at most quadratic, so Simpson's rule is exact."""
    structure, frame, at = writer.structure, writer.shown.frame, writer.at
    span, label, how = int(frame.spans[at]), say(f"load.{weight.name}"), say("section.from_shape")
    start, end = np.array([0, *structure.supports[1:-1], structure.length])[span : span + 2]
    edges = np.unique(np.clip([start, end, *weight.breaks, *cuts], start, end).round(2))
    scope = writer.sheet.scope("load").scratch().child(f"stretches.{weight.name}", label)
    support = scope.found("right_support", "x_B", structure.supports[span + 1], "m", say("load.the_support"))
    x, rows = frame.x.at(at), list[tuple[Words, list[Value | None]]]()
    for number, (a, b) in enumerate(pairwise(edges), start=1):
        own = scope.child(str(number))
        left, length = own.found("stretch_start", "x_a", a, "m", how), own.found("stretch", "l", b - a, "m", how)
        intensities = weight.intensity(np.array([a + _INSIDE, (a + b) / 2, b - _INSIDE]))
        w_a, w_m, w_b = (
            own.found(f"weight_{mark}", f"w_{mark}", w, "kN/m", how, key="stretch_intensity")
            for mark, w in zip("amb", intensities, strict=True)
        )
        load = own.formula("stretch_weight", "W", length * (w_a + 4 * w_m + w_b) / 6, "kN")
        offset = length * (2 * w_m + w_b) / (w_a + 4 * w_m + w_b) if float(load) else length / 2
        centre = own.formula("stretch_centre", "x_g", left + offset, "m")
        about_support = own.formula("about_support", "M_B", load * (support - centre), "kN*m")
        about_place = own.formula("weight_moment", "M_x", load * (x - centre), "kN*m") if b < float(x) + 0.01 else None
        rows.append((as_words(number), [left, length, w_a, w_m, w_b, load, centre, about_support, about_place]))

    def summed(column: int, name: str, symbol: str, unit: str) -> Value:
        return scope.formula(name, symbol, total(value for _, row in rows if (value := row[column])), unit)

    sums = summed(5, "stretch_weight", "ΣW", "kN"), summed(7, "about_support", "ΣM_B", "kN*m")
    last = [*[None] * 5, sums[0], None, sums[1], summed(8, "weight_moment", "M_x", "kN*m")]
    chapter.text(say("load.method_stretches", name=label, support=support.quoted(), place=writer.label(at)))
    chapter.table_of(
        say("load.stretch_table", name=label),
        say("load.heading_stretch"),
        [*rows, (say("load.all"), last)],
        width=0.6,
        down=[Sum(len(rows), range(len(rows)))],
    )
    tapered = max((row for _, row in rows), key=lambda row: abs(float(row[2] or 0) - float(row[4] or 0)))
    on_left = scope.formula("reaction", "R_A", sums[1] / structure.spans[span], "kN")
    chapter.work(*tapered[5:7], on_left, scope.formula("reaction", "R_B", sums[0] - on_left, "kN"))
