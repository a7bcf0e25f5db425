"""The moments at the root of a cantilever, by statics but for the wheel's. The sizes here are positive in hogging."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from checker.checks.bridge.loads import LeverLoad
from checker.checks.bridge.slab import formulas
from checker.checks.bridge.slab.barriers import BarrierMoments, barrier_moments
from checker.checks.bridge.slab.shape import Panel
from checker.checks.bridge.slab.site import Site, stands_on
from checker.checks.bridge.slab.strip import Spot
from checker.checks.section.materials import ConcreteData
from checker.mechanics.slab_strip import Thickness
from checker.project.girder_shape import TOUCH, Sides
from checker.sheet.expr import Expr, Operand, total
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True, kw_only=True)
class Weight:
    """A vertical load on the strip, with its moment about the root."""

    label: Words
    size: Value  # a unit weight, a pressure or a line load
    extent: Value | None  # the area or the width that it acts on
    force: Value
    lever: Value
    moment: Value


@dataclass(frozen=True, kw_only=True)
class Wheel:
    span: Value  # ℓ
    z: float
    moment: Value


@dataclass(frozen=True, kw_only=True)
class Cantilever:
    panel: Panel
    weights: list[Weight]
    dead: Value
    wheel: Wheel | None
    crowds: list[Weight]
    barriers: BarrierMoments
    spots: list[Spot]  # its root; and that again near the girder's end, if the wheel's moment is greater there


def wheel_reach(site: Site, panel: Panel) -> float:
    """From the root to the outermost edge of a roadway on the cantilever; zero if there is none."""
    edges = (float(edge) for strip in site.strips_on(panel, "roadway") for edge in (strip.left, strip.right))
    return max((panel.outward * (z - panel.root) for z in edges), default=0.0)


def cantilever_of(site: Site, panel: Panel, concrete: ConcreteData) -> Cantilever:
    """`concrete` is that at its root."""
    scope, depth = site.scope_of(panel), site.counted(panel, panel.root)
    own = own_weight(
        site, scope.child("own", say("slab.own_weight")), panel.thickness, root=panel.root, unit_weight=site.unit_weight
    )
    carried = {load: _carried(site, scope, panel, load) for load in site.weights if stands_on(load, panel)}
    weights = [own, *carried.values()]
    dead, partial = summed(scope, weights), [weight.moment for load, weight in carried.items() if load.reach]
    wheel, crowds = _wheel(site, scope, panel), _crowds(site, scope, panel)
    barriers = barrier_moments(site, scope, panel, depth=depth)
    people = [*(crowd.moment for crowd in crowds), *filter(None, [barriers.thrust])]

    def live(multiple: Operand) -> Operand:
        terms = [multiple * wheel.moment, *people] if wheel else people
        return -sum(terms) if terms else 0

    root = Spot(
        name=panel.name,
        label=panel.label,
        z=panel.root,
        panel=panel,
        hogs=True,
        concrete=concrete,
        depth=depth,
        dead=-dead,
        lightened=total(partial) - dead if partial else None,
        live=live(1),
        wind=-barriers.wind if barriers.wind else None,
        collision=-barriers.collision if barriers.collision else None,
    )
    spots = [root]
    if wheel and not site.spec.end_bracket:
        label = say(f"slab.{panel.name}_end")
        spots.append(replace(root, name=f"{panel.name}_end", label=label, live=live(site.entry("end_multiple"))))
    return Cantilever(
        panel=panel, weights=weights, dead=dead, wheel=wheel, crowds=crowds, barriers=barriers, spots=spots
    )


def own_weight(site: Site, scope: Scope, thickness: Thickness, *, root: float, unit_weight: Value) -> Weight:
    """W = γ A b, of concrete with all of its haunch."""
    area, centroid = thickness.area_and_centroid()
    extent = scope.found("area", "A_i", area, "m2", say("slab.from_drawing"))
    return _weight(site, scope, size=unit_weight, extent=extent, lever=abs(centroid - root))


def summed(scope: Scope, weights: Sequence[Weight]) -> Value:
    return scope.formula("dead", "M_w", total(weight.moment for weight in weights), "kN*m")


def _weight(
    site: Site, scope: Scope, *, size: Value, extent: Value | None, lever: float, symbol: str = "M_i"
) -> Weight:
    """M = W a. The last of the scope's contexts names the load."""
    per_length: Expr = size * extent if extent else size
    force = scope.formula("force", "V_i", per_length * site.width, "kN")
    arm = scope.found("lever", "a_i", lever, "m", say("slab.from_drawing"))
    moment = scope.formula("load_moment", symbol, force * arm, "kN*m")
    return Weight(label=scope.context[-1], size=size, extent=extent, force=force, lever=arm, moment=moment)


def _pressure(site: Site, scope: Scope, panel: Panel, sides: Sides, *, size: Value, symbol: str = "M_i") -> Weight:
    width = scope.found("loaded_width", "c_i", sides.width, "m", say("slab.from_drawing"))
    return _weight(site, scope, size=size, extent=width, lever=abs(sides.middle - panel.root), symbol=symbol)


def _carried(site: Site, owner: Scope, panel: Panel, load: LeverLoad) -> Weight:
    scope, z = owner.child(Subject("load", load.load.id), load.label), [float(value) for value in load.across]
    if len(z) == 1:
        return _weight(site, scope, size=load.size, extent=None, lever=abs(z[0] - panel.root))
    sides = panel.overlap(*z)
    assert sides
    return _pressure(site, scope, panel, sides, size=load.size)


def _crowds(site: Site, owner: Scope, panel: Panel) -> list[Weight]:
    found = []
    for number, strip in enumerate(site.strips_on(panel, "sidewalk"), start=1):
        scope, sides = (
            owner.child(Subject("crowd", number), say("slab.crowd")),
            panel.overlap(float(strip.left), float(strip.right)),
        )
        assert sides
        found.append(_pressure(site, scope, panel, sides, size=site.entry("crowd"), symbol="M_q"))
    return found


def _wheel(site: Site, scope: Scope, panel: Panel) -> Wheel | None:
    """ℓ = ℓ_k − b_k. None if the wheel does not pass the web's face."""
    reach, clearance = wheel_reach(site, panel), site.run.edition.entry("t_load_kerb")
    if reach - float(clearance) < TOUCH / 2:
        return None
    to_kerb = scope.found("to_kerb", "ℓ_k", reach, "m", say("slab.from_drawing"))
    span = scope.formula("span", "ℓ", to_kerb - clearance, "m")
    moment = scope.formula("wheel", "M_T", formulas.at_root(site, scope, span), "kN*m")
    return Wheel(span=span, z=panel.root + panel.outward * float(span), moment=moment)
