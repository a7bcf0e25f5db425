"""The reactions of the permanent loads by statics, set out as a checker would do them."""

from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.checks.actions.effects import Effect, Weight
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Chapter, Sum
from checker.sheet.expr import Operand, total
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say

_INSIDE = 1e-6  # mm: just within a stretch, as the weight may jump at its ends
_ROUNDING = 0.01  # mm, to which the ends of the stretches are rounded


class _Stretch(NamedTuple):
    """A length over which a weight is at most quadratic, so Simpson's rule is exact. The fields are its table's row."""

    start: Value
    length: Value
    at_start: Value  # the intensity, as are the next two
    at_middle: Value
    at_end: Value
    weight: Value
    centre: Value
    about_support: Value  # its moment about the right support
    about_place: Value | None  # its moment about the place that is worked, if it lies to the left of that


def simple_reactions(writer: Writer[Analysis], support: int) -> list[Value | None]:
    """The reaction of each permanent load in one line, or None where that takes more."""
    permanent = [effect for effect in writer.member.forces.effects if effect.category != "live"]
    return [_simple_reaction(writer, effect, support) for effect in permanent]


def _simple_reaction(writer: Writer[Analysis], effect: Effect, support: int) -> Value | None:
    """One line serves on one span, for a load over the whole length or at given points."""
    structure = writer.structure
    if structure.is_continuous or effect.size is None or not (effect.is_even or effect.points):
        return None
    size, span, (left, right) = effect.size.at(writer.at), structure.spans[0], structure.overhangs
    near, far = (right, left) if support else (left, right)
    formula: Operand
    if effect.points:
        formula = size * total(a if support else span - a for a in effect.working.distances) / span
    elif near is far:
        formula = size * (span / 2 + near)
    else:
        formula = size * (span + near + far) * (span + near - far) / (2 * span)
    letter = "" if effect.weight else "F" if effect.points else "w"
    scope = writer.sheet.scope("reaction", "load").scratch()
    own = scope.child(f"{support + 1}.by_statics.{effect.mark}", effect.label)
    return own.formula("reaction", f"R_{letter}{effect.mark}", formula, "kN")


def varying_weight(writer: Writer[Analysis], chapter: Chapter, weight: Weight, cuts: Sequence[float]) -> None:
    """Tabulates the span that is worked in stretches, which also end at the `cuts`, and works its reactions."""
    structure, frame, label = writer.structure, writer.shown.frame, say(f"load.{weight.name}")
    span = int(frame.spans[writer.at])
    start, end = structure.span_ends[span], structure.span_ends[span + 1]
    edges = np.unique(np.clip([start, end, *weight.breaks, *cuts], start, end).round(2))
    scope = writer.sheet.scope("load").scratch().child(f"stretches.{weight.name}", label)
    support = scope.found("right_support", "x_B", structure.supports[span + 1], "m", say("load.the_support"))
    stretches = [
        _stretch(scope.child(str(number)), weight, ends, support=support, place=frame.x.at(writer.at))
        for number, ends in enumerate(pairwise(edges), start=1)
    ]
    chapter.text(say("load.method_stretches", name=label, support=support.quoted(), place=writer.label(writer.at)))
    whole, about_support = _stretch_table(chapter, scope, label, stretches)
    most_tapered = max(stretches, key=lambda stretch: abs(float(stretch.at_start) - float(stretch.at_end)))
    on_left = scope.formula("reaction", "R_A", about_support / structure.spans[span], "kN")
    on_right = scope.formula("reaction", "R_B", whole - on_left, "kN")
    chapter.work(most_tapered.weight, most_tapered.centre, on_left, on_right)


def _stretch(scope: Scope, weight: Weight, ends: tuple[float, float], *, support: Value, place: Value) -> _Stretch:
    """W = l (w_a + 4 w_m + w_b) / 6, which acts at x_g = x_a + l (2 w_m + w_b) / (w_a + 4 w_m + w_b)."""
    (a, b), how = ends, say("section.from_shape")
    start, length = scope.found("stretch_start", "x_a", a, "m", how), scope.found("stretch", "l", b - a, "m", how)
    intensities = weight.intensity(np.array([a + _INSIDE, (a + b) / 2, b - _INSIDE]))
    w_a, w_m, w_b = (
        scope.found(f"weight_{mark}", f"w_{mark}", w, "kN/m", how, key="stretch_intensity")
        for mark, w in zip("amb", intensities, strict=True)
    )
    load = scope.formula("stretch_weight", "W", length * (w_a + 4 * w_m + w_b) / 6, "kN")
    offset = length * (2 * w_m + w_b) / (w_a + 4 * w_m + w_b) if float(load) else length / 2
    centre = scope.formula("stretch_centre", "x_g", start + offset, "m")
    is_left = b < float(place) + _ROUNDING
    return _Stretch(
        start=start,
        length=length,
        at_start=w_a,
        at_middle=w_m,
        at_end=w_b,
        weight=load,
        centre=centre,
        about_support=scope.formula("about_support", "M_B", load * (support - centre), "kN*m"),
        about_place=scope.formula("weight_moment", "M_x", load * (place - centre), "kN*m") if is_left else None,
    )


def _stretch_table(chapter: Chapter, scope: Scope, label: Words, stretches: Sequence[_Stretch]) -> tuple[Value, Value]:
    """Prints the stretches and their sums. Returns the whole weight and its moment about the right support."""
    whole = scope.formula("stretch_weight", "ΣW", total(each.weight for each in stretches), "kN")
    about_support = scope.formula("about_support", "ΣM_B", total(each.about_support for each in stretches), "kN*m")
    on_left = (each.about_place for each in stretches if each.about_place)
    about_place = scope.formula("weight_moment", "M_x", total(on_left), "kN*m")
    sums = {"weight": whole, "about_support": about_support, "about_place": about_place}
    rows: list[tuple[Words, Sequence[Value | None]]] = [
        *((as_words(number), stretch) for number, stretch in enumerate(stretches, start=1)),
        (say("load.all"), [sums.get(name) for name in _Stretch._fields]),
    ]
    caption, down = say("load.stretch_table", name=label), [Sum(len(stretches), range(len(stretches)))]
    chapter.table_of(caption, say("load.heading_stretch"), rows, width=0.6, down=down)
    return whole, about_support
