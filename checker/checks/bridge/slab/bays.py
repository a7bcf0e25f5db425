"""The moments in a bay: at its middle, and at the face of each web."""

from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from checker.checks.bridge.loads import LeverLoad
from checker.checks.bridge.slab import formulas
from checker.checks.bridge.slab.shape import Panel
from checker.checks.bridge.slab.site import Site, stands_on
from checker.checks.bridge.slab.strip import Spot
from checker.project.girder_shape import TOUCH, Sides
from checker.sheet.expr import Expr, Operand, lift
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_SIMPLE = 8  # w ℓ² over the moment of a simple beam


@dataclass(frozen=True, kw_only=True)
class Bay:
    panel: Panel
    span: Value
    thinnest: Value
    weight: Value  # w
    has_wheel: bool  # or else it takes the crowd
    spots: list[Spot]  # from left to right


def bay_of(site: Site, panel: Panel) -> Bay:
    scope, how = site.scope_of(panel), say("slab.from_drawing")
    span = scope.found("span", "ℓ", panel.sides.width, "m", say("slab.between_webs"))
    thinnest = scope.found("thinnest", "t", panel.thickness.least, "mm", how)
    weight, lighter = _weights(site, panel, span=span, thinnest=thinnest)
    has_wheel = bool(site.strips_on(panel, "roadway"))
    dead, lightened = _uniform(site, weight, span), _uniform(site, lighter, span) if lighter else None
    live = _wheel(site, scope, span) if has_wheel else _uniform(site, site.entry("crowd"), span)
    left = site.shape.cut.bays.index(panel.sides)

    def spot(name: str, z: float, *, at_web: tuple[int, int] | None = None) -> Spot:
        """`at_web` is the index of the girder, and the side of it."""
        return Spot(
            name=f"{panel.name}.{name}",
            label=say(f"slab.bay_{name}", bay=panel.label),
            z=z,
            panel=panel,
            hogs=bool(at_web),
            concrete=site.concrete_at_web(*at_web) if at_web else site.cast,
            depth=site.counted(panel, z),
            dead=dead.at(web=bool(at_web)),
            lightened=lightened.at(web=bool(at_web)) if lightened else None,
            live=live.at(web=bool(at_web)),
        )

    spots = [
        spot("left", panel.sides.left, at_web=(left, 1)),
        spot("mid", panel.sides.middle),
        spot("right", panel.sides.right, at_web=(left + 1, -1)),
    ]
    return Bay(panel=panel, span=span, thinnest=thinnest, weight=weight, has_wheel=has_wheel, spots=spots)


@dataclass(frozen=True, kw_only=True)
class _Moments:
    in_span: Expr
    at_web: Operand  # the integer 0 in a simple slab

    def at(self, *, web: bool) -> Operand:
        return self.at_web if web else self.in_span


def _weights(site: Site, panel: Panel, *, span: Value, thinnest: Value) -> tuple[Value, Value | None]:
    """w; and w_0 without the weights that cover only a part of the length, if the bay has any."""
    scope, loads = site.scope_of(panel), [load for load in site.weights if stands_on(load, panel)]
    spread = {load: _as_uniform(scope, panel, load, span) for load in loads if not _is_surfacing(load)}

    def pressure(name: str, symbol: str, own: Sequence[LeverLoad]) -> Value:
        uniform = site.unit_weight * thinnest + _surfacing(panel, own)
        return scope.formula(name, symbol, uniform + sum(spread.get(load, 0) for load in own), "kN/m2")

    weight, throughout = pressure("weight", "w", loads), [load for load in loads if not load.reach]
    return weight, pressure("lighter_weight", "w_0", throughout) if throughout != loads else None


def _uniform(site: Site, pressure: Value, span: Value) -> _Moments:
    """w b ℓ² / 8 in a simple slab; ± w b ℓ² / k_u in a continuous one."""
    whole, count = pressure * site.width * span**2, len(site.shape.bays)
    if count == 1:
        return _Moments(in_span=whole / _SIMPLE, at_web=0)
    at_web = site.entry("uniform_two_bays" if count == 2 else "uniform_continuous")
    return _Moments(in_span=whole / site.entry("uniform_continuous"), at_web=-(whole / at_web))


def _wheel(site: Site, scope: Scope, span: Value) -> _Moments:
    increase = formulas.bay_increase(site, scope, span)
    at_web = 0 if len(site.shape.bays) == 1 else -(increase * formulas.at_web(site, span))
    return _Moments(in_span=increase * formulas.in_span(site, span), at_web=at_web)


def _is_surfacing(load: LeverLoad) -> bool:
    """Any pressure but that of a kerb or a median."""
    of_strip = load.load.of_strip
    return len(load.across) == 2 and not (of_strip and of_strip.part in ("kerb", "median"))


def _surfacing(panel: Panel, loads: Sequence[LeverLoad]) -> Operand:
    """The pressures that stand on one another where the bay is most heavily surfaced."""
    layers = {
        load: sides for load in loads if _is_surfacing(load) and (sides := panel.overlap(*map(float, load.across)))
    }
    edges = sorted({z for sides in layers.values() for z in sides})
    piles = [
        [load.size for load, sides in layers.items() if sides.left < (start + end) / 2 < sides.right]
        for start, end in pairwise(edges)
        if end - start > TOUCH
    ]
    return sum(max(piles, key=lambda pile: sum(map(float, pile)), default=[]))


def _as_uniform(owner: Scope, panel: Panel, load: LeverLoad, span: Value) -> Value:
    """4 W a / ℓ²: the pressure that bends the middle of a simple beam as a kerb or a line load W does.

    Its resultant stands at a from the nearer web. This rule is ours.
    """
    scope, how = owner.child(Subject("load", load.load.id), load.label), say("slab.from_drawing")
    z, force = [float(value) for value in load.across], lift(load.size)
    sides = Sides(z[0], z[0])
    if len(z) == 2 and (covered := panel.overlap(*z)):
        sides, force = covered, force * scope.found("loaded_width", f"c_{load.mark}", covered.width, "m", how)
    nearer = min(sides.middle - panel.sides.left, panel.sides.right - sides.middle)
    distance = scope.found("from_web", f"a_{load.mark}", nearer, "m", how)
    return scope.formula("as_uniform", f"w_{load.mark}", 4 * force * distance / span**2, "kN/m2")
