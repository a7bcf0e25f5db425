"""Thrust, wind and collision on the barriers of a cantilever. Their levers run to the slab's mid-depth."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.bridge.slab.shape import Panel, beyond_haunch, part_beyond
from checker.checks.bridge.slab.site import Site
from checker.checks.bridge.strips import LaidStrip
from checker.project.cross_section import StripKind
from checker.project.girder_shape import TOUCH
from checker.sheet.expr import Expr, maximum
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import join, say

ITEM = "barrier_loads"


@dataclass(frozen=True, kw_only=True)
class BarrierMoments:
    """Each is the greatest that any one barrier gives, and positive in hogging."""

    thrust: Value | None
    wind: Value | None
    collision: Value | None


def barriers_on(site: Site, panel: Panel) -> list[LaidStrip]:
    """The strips with a barrier that stand on a cantilever, if only in part."""
    return [
        strip for strip in site.strips if strip.spec.barrier and panel.overlap(float(strip.left), float(strip.right))
    ]


def thinner_parts(site: Site, cantilever: Panel) -> list[Panel]:
    """The outer parts of a cantilever whose roots are thinner than its own, and are bent as much by a barrier.

    One begins at the haunch's toe. If a barrier stands where the slab still tapers, one begins at its kerb's face.
    """
    cut, toe = site.shape.cut, beyond_haunch(site.shape.cut, cantilever)
    beyond_toe, root = barriers_on(site, toe) if toe else [], site.counted(cantilever, cantilever.root)
    on_taper = (strip for strip in barriers_on(site, cantilever) if strip not in beyond_toe)
    faces = (float(strip.left if cantilever.outward > 0 else strip.right) for strip in on_taper)
    thinner = (z for z in faces if site.counted(cantilever, z) < root - TOUCH)
    kerbs = filter(None, (part_beyond(cut, cantilever, z=z, name="kerb") for z in thinner))
    return list(filter(None, (toe, min(kerbs, key=lambda part: part.sides.width, default=None))))


def is_beside(site: Site, strip: LaidStrip, kind: StripKind) -> bool:
    index = site.strips.index(strip)
    return any(other.spec.kind == kind for other in site.strips[max(index - 1, 0) : index + 2])


def barrier_moments(site: Site, owner: Scope, panel: Panel, *, depth: float) -> BarrierMoments:
    found: dict[str, list[Expr]] = {"thrust": [], "wind": [], "collision": []}
    for strip in barriers_on(site, panel):
        scope = site.scope("barrier").of(Subject("strip", site.strips.index(strip) + 1), strip.label)
        root = owner.found("root_depth", "h_0", depth, "m", say("slab.from_drawing"))
        base = scope.given("kerb_height", "h_k", strip.spec.height or 0, "m") + root / 2
        for load, moment in _moments(site, scope, strip, base).items():
            found[load].append(moment)

    def greatest(load: str, symbol: str) -> Value | None:
        return owner.formula(load, symbol, maximum(*found[load]), "kN*m") if found[load] else None

    return BarrierMoments(
        thrust=greatest("thrust", "M_H"), wind=greatest("wind", "M_pw"), collision=greatest("collision", "M_F")
    )


def _moments(site: Site, scope: Scope, strip: LaidStrip, base: Expr) -> dict[str, Expr]:
    """H b (h_k + h/2 + h_r), p_w h_b b (h_k + h/2 + h_b/2) and F b (h_k + h/2 + h_b). `base` is h_k + h/2."""
    barrier, found = strip.spec.barrier, {}
    assert barrier
    if barrier.thrust or is_beside(site, strip, "sidewalk"):
        thrust = scope.given("thrust_force", "H", barrier.thrust, "kN/m") if barrier.thrust else site.entry("thrust")
        found["thrust"] = thrust * site.width * (base + site.entry("thrust_height"))
    if barrier.height:
        height = scope.given("barrier_height", "h_b", barrier.height, "m")
        found["wind"] = site.entry("wind") * height * site.width * (base + height / 2)
        if barrier.collision:
            force = scope.given("collision_force", "F_CO", barrier.collision, "kN/m")
            found["collision"] = force * site.width * (base + height)
    return found


def state_coverage(site: Site) -> None:
    """Says which barriers lack an input, and which stand where the slab has no rule for them."""
    run, barriers = site.run, [strip for strip in site.strips if strip.spec.barrier]
    carried = [strip for panel in site.shape.cantilevers for strip in barriers_on(site, panel)]
    lacking = {
        "needs_barrier": _unguarded_edges(site),
        "needs_height": [s for s in carried if s.spec.barrier and not s.spec.barrier.height],
        "needs_collision": [
            s for s in carried if s.spec.barrier and not s.spec.barrier.collision and is_beside(site, s, "roadway")
        ],
    }
    for key, strips in lacking.items():
        if strips:
            run.not_entered(ITEM, say(f"slab.{key}", strips=join(strip.label for strip in strips)))
    if elsewhere := [strip.label for strip in barriers if strip not in carried]:
        run.not_covered(ITEM, say("slab.barrier_elsewhere", strips=join(elsewhere)))
    if not (barriers or site.shape.cantilevers):
        run.not_applicable(ITEM, say("slab.no_barrier"))
    _doubt_light_thrust(site, carried)


def _unguarded_edges(site: Site) -> list[LaidStrip]:
    """The outermost strip of each cantilever that has no barrier. One that is typed in `loads` has only its weight."""
    bare = (panel for panel in site.shape.cantilevers if not barriers_on(site, panel))
    return [site.strips[0 if panel.outward < 0 else -1] for panel in bare]


def _doubt_light_thrust(site: Site, strips: Sequence[LaidStrip]) -> None:
    for strip in strips:
        thrust = strip.spec.barrier and strip.spec.barrier.thrust
        if thrust and is_beside(site, strip, "sidewalk") and thrust < float(usual := site.entry("thrust")):
            key = f"bridge.cross_section.{site.strips.index(strip) + 1}.barrier.thrust"
            site.run.sheet.doubt(key, say("doubt.looser", key=key, own=f"{thrust:g} kN/m", theirs=usual.quoted()))
