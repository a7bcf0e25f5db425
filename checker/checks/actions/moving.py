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
from checker.wording import say

Effect = Literal["moment", "shear"]


class Envelope(NamedTuple):
    """A permanent load has only the first two."""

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
    def setting(own: Scope, name: str, span: Value, symbol: str = "") -> Value:
        path = ("loads", index, "lane", name)
        return run.setting(own, name, getattr(lane, name), lane.entry(name), path, by=span, symbol=symbol)

    longest = structure.spans[structure.main]
    p1, p1_shear, length = (setting(scope, name, longest) for name in ("p1", "p1_shear", "p1_length"))
    alike: dict[tuple[float, float], list[int]] = {}
    for number, span in enumerate(structure.spans):
        p2_varies = lane.p2 is None and run.edition.has("lane_p2")
        spread = run.source.basis.entries["lane_p2"].at(float(span)) if p2_varies else 0
        alike.setdefault((float(span) if lane.impact is None else 0, spread), []).append(number)
    stretches, working, width = [], [], None
    for spans in alike.values():
        span, mark = structure.spans[spans[0]], str(spans[0] + 1) * (len(alike) > 1)
        numbers = ", ".join(str(number + 1) for number in spans)
        own = scope.child(Subject("span", mark), say("structure.span", number=numbers)) if mark else scope
        p2 = setting(own, "p2", span, f"p_2,{mark}".rstrip(","))
        if lane.impact is None:
            formula = run.edition.entry("impact_numerator") / (run.edition.entry("impact_offset") + span)
            working.append(impact := own.formula("impact", f"i_{mark}".rstrip("_"), formula, ""))
            if not impact.known:
                run.refuse(("loads", index, "lane"), say("basis.no_default", key="impact", entry="impact_numerator"))
        else:
            impact = scope.given("impact", "i", lane.impact, "")
        if lane.width is None:
            working.append(replace(own, catalogue="bridge").formula("with_impact", f"k_i{mark}", 1 + impact, ""))
        else:
            width = scope.given("width", "B", lane.width, "m")
            working.append(own.formula("loaded_width", f"B_i{mark}", width * (1 + impact), "m"))
        stretches.append(Stretch(spans, working[-1], p2, mark))
    return LaneLoad({"moment": p1, "shear": p1_shear}, length, stretches, working, width)


def on_plain_span(frame: Frame, load: Moving) -> Envelope:
    a, b, span = frame.a, frame.b, frame.structure.spans[0]
    if isinstance(load, Uniform):
        w = load.intensity
        formulas = w * a * b / 2, w * b**2 / (2 * span), -(w * a**2 / (2 * span)), w * a * b / 2
    elif isinstance(load, Axle):
        force = load.force
        formulas = force * a * b / span, force * b / span, -(force * a / span), force * minimum(a, b) / 2
    else:
        (_, width, p2, _), p1, length = load.stretches[0], load.p1, load.length
        patch = length if float(length) <= float(span) else span

        def shear(reach: Value) -> Expr:
            """The load stands on the `reach` between the section and one bearing, p1 next to the section."""
            loaded = where(reach.number >= float(length), length * (2 * reach - length), reach**2)
            return width * (p1["shear"] * loaded + p2 * reach**2) / (2 * span)

        near = minimum(a, b)
        centred = p1["moment"] * (patch * near - maximum(near - (span - patch) / 2, 0) ** 2) / 2
        moment = width * a * b * (p1["moment"] * patch / span * (1 - patch / (2 * span)) + p2 / 2)
        formulas = moment, shear(b), -shear(a), width * (centred + p2 * a * b / 2)
    greatest, shear_max, shear_min, placed = map(frame.between_supports, formulas)
    return Envelope(greatest, shear_max, 0, shear_min, placed)


def place(scope: Scope, structure: Structure, load: Moving, lines: Lines, effect: Effect, sign: int) -> Placing:
    """For the greatest effect, or with `sign` −1 the least. A reaction is loaded as a shear is."""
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
    ordinate_unit, area_unit = ("", "m", "m2", "m3")[(effect == "moment") + across :][:2]
    mark = "M" if effect == "moment" else "S"

    def measure(name: str, symbol: str, number: Array, unit: str, own: str = "", spans: Sequence[int] = ()) -> Value:
        key, numbers = f"line_{name}", ", ".join(str(span + 1) for span in spans)
        named = replace(scope, context=(*scope.context, say("structure.span", number=numbers))) if own else scope
        return named.found(key + own, symbol, sign * np.round(number, 9) + 0.0, unit, how, key=key)

    if isinstance(load, Axle):
        ordinate = measure("ordinate", f"η{prime}_{mark}", found.ordinate, ordinate_unit)
        return load.force * ordinate, [ordinate]
    if isinstance(load, Uniform):
        area = measure("area", f"Ω{prime}_{mark}", found.areas.sum(axis=1), area_unit)
        return load.intensity * area, [area]

    formula: Operand = 0
    working = [scope.found("band_start", f"x{prime}_p1,{mark}", found.position, "m", how)]
    for spans, width, p2, own in load.stretches:
        comma = f",{own}" * bool(own)
        heavy = measure(
            "band", f"Ω{prime}_{mark}1{comma}", found.band_areas[:, spans].sum(axis=1), area_unit, own, spans
        )
        light = measure("area", f"Ω{prime}_{mark}2{comma}", found.areas[:, spans].sum(axis=1), area_unit, own, spans)
        formula = formula + width * (load.p1[effect] * heavy + p2 * light)
        working += [heavy, light]
    return formula, working


def _span_edges(structure: Structure) -> Array:
    """A cantilever goes with the span beside it."""
    return np.array([structure.loaded[0], *structure.supports[1:-1], structure.loaded[1]])


def _widths(structure: Structure, load: LaneLoad) -> Array:
    widths = {span: float(stretch.width) for stretch in load.stretches for span in stretch.spans}
    return np.array([widths[span] for span in range(len(structure.spans))])


def placed_for_deflection(influence: Influence, load: Moving) -> Array:
    """The moment at each place, with the load standing for the greatest deflection at the middle of its span."""
    frame, structure = influence.frame, influence.frame.structure
    moment, deflection = influence.of_sections[0], influence.of_deflections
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
