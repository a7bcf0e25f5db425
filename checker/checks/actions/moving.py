"""Live loads that move: by closed formulas on a plain span, and otherwise on the influence lines."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Literal, NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.structure.frame import Frame
from checker.checks.structure.layout import Structure
from checker.checks.structure.lines import Influence
from checker.mechanics.continuous import span_at
from checker.mechanics.influence import Covered, Footprint, Lines, covered
from checker.mechanics.numerics import Array
from checker.project.load import Lane
from checker.sheet.expr import Expr, Operand, maximum, minimum, where
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

Effect = Literal["moment", "shear"]

_POWERS_OF_LENGTH = ("", "m", "m2", "m3")


class Envelope(NamedTuple):
    """The extreme forces of one load. A permanent load has only a moment and a shear."""

    moment: Operand
    shear: Operand  # of a live load, the greatest
    moment_min: Operand = 0
    shear_min: Operand = 0
    placed: Operand = 0  # the moment when the load stands for the greatest deflection of each place's span


@dataclass(frozen=True)
class Uniform:
    intensity: Value
    reach: tuple[float, float] | None  # it stands only within this


@dataclass(frozen=True)
class Axle:
    force: Value


class Stretch(NamedTuple):
    """The spans in which a lane load has the same impact and p2."""

    spans: Sequence[int]
    width: Value  # with the impact; on a bridge's roadway, that factor alone
    p2: Value
    mark: str


@dataclass(frozen=True)
class LaneLoad:
    p1: dict[Effect, Value]
    length: Value
    stretches: list[Stretch]
    working: list[Value]
    width: Value | None  # that the girder carries, without the impact; None on a bridge's roadway


Moving = Uniform | Axle | LaneLoad


@dataclass(frozen=True)
class Placing:
    """A load where it does most harm on some influence lines."""

    formula: Operand
    working: list[Value]
    lines: Lines
    sign: int
    heavy: tuple[Array, Array] | None  # where p1 or an axle starts and ends
    spread: bool  # it stands on every adverse part
    reach: tuple[float, float] | None = None  # but only within this


def lane_load(run: Run, structure: Structure, scope: Scope, lane: Lane, index: int) -> LaneLoad:
    """The figures of the lane load that is the project's load `index`. Those that it does not give are the basis's."""
    figures, longest = _LaneFigures(run=run, scope=scope, lane=lane, index=index), structure.spans[structure.main]
    p1, p1_shear, length = (figures.setting(scope, name, span=longest) for name in ("p1", "p1_shear", "p1_length"))
    groups, stretches, working, width = _alike_spans(run, structure, lane), [], [], None
    for spans in groups:
        span, mark, own = structure.spans[spans[0]], "", scope
        if len(groups) > 1:
            mark = str(spans[0] + 1)
            own = scope.child(Subject("span", mark), _spans_label(spans))
        p2 = figures.setting(own, "p2", span=span, symbol=f"p_2,{mark}" if mark else "p_2")
        impact = figures.impact(own, span=span, symbol=f"i_{mark}" if mark else "i")
        if lane.width is None:
            loaded = replace(own, catalogue="bridge").formula("with_impact", f"k_i{mark}", 1 + impact, "")
        else:
            width = scope.given("width", "B", lane.width, "m")
            loaded = own.formula("loaded_width", f"B_i{mark}", width * (1 + impact), "m")
        working += [impact, loaded] if impact.formula else [loaded]
        stretches.append(Stretch(spans=spans, width=loaded, p2=p2, mark=mark))
    return LaneLoad(
        p1={"moment": p1, "shear": p1_shear}, length=length, stretches=stretches, working=working, width=width
    )


@dataclass(frozen=True, kw_only=True)
class _LaneFigures:
    """Takes each figure of a lane load from the project, or else from the basis by the span."""

    run: Run
    scope: Scope
    lane: Lane
    index: int

    def setting(self, own: Scope, name: str, *, span: Value, symbol: str = "") -> Value:
        given, path = getattr(self.lane, name), ("loads", self.index, "lane", name)
        return self.run.setting(own, name, given, self.lane.entry(name), path, by=span, symbol=symbol)

    def impact(self, own: Scope, *, span: Value, symbol: str) -> Value:
        """i = L_1 / (L_2 + L). One that the project gives holds for every span."""
        if self.lane.impact is not None:
            return self.scope.given("impact", "i", self.lane.impact, "")
        edition = self.run.edition
        impact = own.formula(
            "impact", symbol, edition.entry("impact_numerator") / (edition.entry("impact_offset") + span), ""
        )
        if not impact.known:
            reason = say("basis.no_default", key="impact", entry="impact_numerator")
            self.run.refuse(("loads", self.index, "lane"), reason)
        return impact


def _alike_spans(run: Run, structure: Structure, lane: Lane) -> list[list[int]]:
    """The indices of the spans, in groups that have the same impact and p2."""
    p2_varies = lane.p2 is None and run.edition.has("lane_p2")
    groups: dict[tuple[float, float], list[int]] = {}
    for index, span in enumerate(map(float, structure.spans)):
        p2 = run.source.basis.entries["lane_p2"].at(span) if p2_varies else 0
        groups.setdefault((span if lane.impact is None else 0, p2), []).append(index)
    return list(groups.values())


def _spans_label(spans: Sequence[int]) -> Words:
    return say("structure.span", number=", ".join(str(span + 1) for span in spans))


def on_plain_span(frame: Frame, load: Moving) -> Envelope:
    """By closed formulas. The load does not stand on the overhangs, so it never hogs."""
    a, b, span = frame.a, frame.b, frame.structure.spans[0]
    if isinstance(load, Uniform):
        within = _uniform_on_span(load.intensity, a=a, b=b, span=span)
    elif isinstance(load, Axle):
        within = _axle_on_span(load.force, a=a, b=b, span=span)
    else:
        within = _lane_on_span(load, a=a, b=b, span=span)
    return Envelope(
        moment=frame.between_supports(within.moment),
        shear=frame.between_supports(within.shear),
        shear_min=frame.between_supports(within.shear_min),
        placed=frame.between_supports(within.placed),
    )


def _uniform_on_span(w: Value, *, a: Value, b: Value, span: Value) -> Envelope:
    """It covers the span for the moment, and the part on one side of the section for the shear."""
    moment = w * a * b / 2
    return Envelope(moment=moment, shear=w * b**2 / (2 * span), shear_min=-(w * a**2 / (2 * span)), placed=moment)


def _axle_on_span(force: Value, *, a: Value, b: Value, span: Value) -> Envelope:
    """It stands at the section, and for the deflection at midspan."""
    return Envelope(
        moment=force * a * b / span,
        shear=force * b / span,
        shear_min=-(force * a / span),
        placed=force * minimum(a, b) / 2,
    )


def _lane_on_span(load: LaneLoad, *, a: Value, b: Value, span: Value) -> Envelope:
    """For the moment, the section divides the band of p1 as it divides the span. For the deflection, p1 is central."""
    (stretch,), p1, length = load.stretches, load.p1, load.length
    width, p2, band = stretch.width, stretch.p2, length if float(length) <= float(span) else span

    def shear(reach: Value) -> Expr:
        """The load stands on the `reach` between the section and one bearing, p1 next to the section."""
        loaded = where(reach.number >= float(length), length * (2 * reach - length), reach**2)
        return width * (p1["shear"] * loaded + p2 * reach**2) / (2 * span)

    near = minimum(a, b)
    centred = p1["moment"] * (band * near - maximum(near - (span - band) / 2, 0) ** 2) / 2
    return Envelope(
        moment=width * a * b * (p1["moment"] * band / span * (1 - band / (2 * span)) + p2 / 2),
        shear=shear(b),
        shear_min=-shear(a),
        placed=width * (centred + p2 * a * b / 2),
    )


def place(scope: Scope, structure: Structure, load: Moving, lines: Lines, effect: Effect, sign: int) -> Placing:
    """Stands a load for the greatest effect, or with `sign` −1 the least. A reaction is loaded as a shear is."""
    found = covered(lines.times(sign), footprint_of(structure, load))
    formula, working = effect_of(scope, load, found, effect, sign)
    if isinstance(load, Axle):
        return Placing(formula, working, lines, sign, (found.position, found.position), spread=False)
    if isinstance(load, Uniform):
        return Placing(formula, working, lines, sign, None, spread=True, reach=load.reach)
    return Placing(formula, working, lines, sign, (found.position, found.position + float(load.length)), spread=True)


def footprint_of(structure: Structure, load: Moving) -> Footprint:
    if isinstance(load, Axle):
        return Footprint()
    edges = _span_edges(structure)
    if isinstance(load, Uniform):
        return Footprint(np.clip(edges, *load.reach) if load.reach else edges)
    weights = _widths(structure, load) if len(load.stretches) > 1 else None
    return Footprint(edges, band=float(load.length), weights=weights)


def effect_of(
    scope: Scope, load: Moving, found: Covered, effect: Effect, sign: int, *, across: bool = False
) -> tuple[Operand, list[Value]]:
    """Returns the effect of a load that covers so much of its lines, and the working.

    Lines that are integrals `across` a deck have one more power of length.
    """
    how, prime = say("bridge.from_surface" if across else "structure.from_line"), "′" if sign < 0 else ""
    mark, power = "M" if effect == "moment" else "S", int(effect == "moment") + int(across)
    ordinate_unit, area_unit = _POWERS_OF_LENGTH[power], _POWERS_OF_LENGTH[power + 1]

    def measure(key: str, symbol: str, number: Array, unit: str, stretch: Stretch | None = None) -> Value:
        """A measure of the lines. It names its stretch if the load has several."""
        own, name = scope, key
        if stretch and stretch.mark:
            own = replace(scope, context=(*scope.context, _spans_label(stretch.spans)))
            name, symbol = f"{key}{stretch.mark}", f"{symbol},{stretch.mark}"
        return own.found(name, symbol, sign * np.round(number, 9) + 0.0, unit, how, key=key)

    if isinstance(load, Axle):
        ordinate = measure("line_ordinate", f"η{prime}_{mark}", found.ordinate, ordinate_unit)
        return load.force * ordinate, [ordinate]
    if isinstance(load, Uniform):
        area = measure("line_area", f"Ω{prime}_{mark}", found.areas.sum(axis=1), area_unit)
        return load.intensity * area, [area]

    formula: Operand = 0
    working = [scope.found("band_start", f"x{prime}_p1,{mark}", found.position, "m", how)]
    for stretch in load.stretches:
        under_p1, under_p2 = (areas[:, stretch.spans].sum(axis=1) for areas in (found.band_areas, found.areas))
        heavy = measure("line_band", f"Ω{prime}_{mark}1", under_p1, area_unit, stretch)
        light = measure("line_area", f"Ω{prime}_{mark}2", under_p2, area_unit, stretch)
        formula = formula + stretch.width * (load.p1[effect] * heavy + stretch.p2 * light)
        working += [heavy, light]
    return formula, working


def _span_edges(structure: Structure) -> Array:
    """The x between which moving loads stand on each span. A cantilever goes with the span beside it."""
    return np.array([structure.loaded[0], *structure.supports[1:-1], structure.loaded[1]])


def _widths(structure: Structure, load: LaneLoad) -> Array:
    """The loaded width of each span, with its impact."""
    widths = {span: float(stretch.width) for stretch in load.stretches for span in stretch.spans}
    return np.array([widths[span] for span in range(len(structure.spans))])


def placed_for_deflection(influence: Influence, load: Moving) -> Array:
    """The moment at each place, with the load standing for the greatest deflection at the middle of its span."""
    frame, structure = influence.frame, influence.frame.structure
    (moment, _), deflection = influence.of_sections, influence.of_deflections
    if isinstance(load, Axle):
        at = deflection.nodes[np.arange(len(structure.spans)), deflection.ordinates.argmax(axis=1)]
        return np.asarray(float(load.force) * moment.at(at[frame.spans, None])[:, 0])
    # The line of a deflection changes sign only over the supports.
    edges = np.unique([*structure.loaded, *structure.supports])
    centres = (edges[:-1] + edges[1:]) / 2
    adverse, below = (deflection.at(centres) > 0)[frame.spans], moment.times(-1)

    def effect(intensities: Array | float, limits: Array) -> Array:
        areas = np.diff(moment.positive_area(limits) - below.positive_area(limits))
        return np.asarray((areas * adverse * intensities).sum(axis=1))

    if isinstance(load, Uniform):
        return effect(float(load.intensity), np.clip(edges, *load.reach) if load.reach else edges)
    spans = span_at(structure.supports, centres)
    p2 = {span: float(stretch.p2) for stretch in load.stretches for span in stretch.spans}
    widths = _widths(structure, load)[spans]
    start = covered(deflection, footprint_of(structure, load)).position[frame.spans, None]
    band = np.clip(edges, start, start + float(load.length))
    return effect(widths * [p2[span] for span in spans], edges) + effect(widths * float(load.p1["moment"]), band)
