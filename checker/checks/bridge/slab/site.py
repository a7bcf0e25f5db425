"""What every part of the slab's design works with: its run, its shape, and what stands on it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

from checker.checks.bridge.layout import Layout
from checker.checks.bridge.loads import LeverLoad, SharedLoad, is_off_axis
from checker.checks.bridge.slab.shape import Panel, Shape, cast_concrete, has_flange
from checker.checks.bridge.strips import LaidStrip
from checker.checks.common.run import Run
from checker.checks.section.materials import ConcreteData
from checker.project.cross_section import StripKind
from checker.project.slab import Slab
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

PATH = ("bridge", "slab")
_STRIP_WIDTH = 1000.0  # mm


@dataclass(frozen=True, eq=False, kw_only=True)
class Site:
    run: Run  # the slab's own
    layout: Layout
    spec: Slab
    shape: Shape
    loads: Sequence[SharedLoad]

    def entry(self, name: str) -> Value:
        """The basis's `slab_<name>`."""
        return self.run.edition.entry(f"slab_{name}")

    def scope(self, prefix: str) -> Scope:
        return self.run.sheet.scope(prefix, "slab")

    def scope_of(self, panel: Panel) -> Scope:
        kind, _, number = panel.name.partition(".")
        if number:
            return self.scope(kind).of(Subject("bay", number), panel.label)
        return replace(self.scope(kind), context=(panel.label,))

    @cached_property
    def width(self) -> Value:
        """b, of the strip that is designed."""
        return self.scope("strip").given("width", "b", _STRIP_WIDTH, "m", say("slab.unit_strip"))

    def counted(self, panel: Panel, z: float) -> float:
        """The thickness with its haunch no steeper than the basis allows."""
        return float(panel.thickness.counted(z, run=float(self.entry("haunch_run"))))

    @property
    def strips(self) -> list[LaidStrip]:
        assert self.layout.cross_section
        return self.layout.cross_section.strips

    def strips_on(self, panel: Panel, kind: StripKind) -> list[LaidStrip]:
        return [s for s in self.strips if s.spec.kind == kind and panel.overlap(float(s.left), float(s.right))]

    @cached_property
    def weights(self) -> list[LeverLoad]:
        """The permanent pressures and line loads. Those on a part of the length have a `reach`."""
        return [
            load for load in self.loads if isinstance(load, LeverLoad) and _is_on_deck(load) and _is_plain_weight(load)
        ]

    @property
    def other_loads(self) -> list[SharedLoad]:
        """Typed loads that stand on the slab, and for which it has no formula: live, upward and point loads."""
        typed = (load for load in self.loads if _is_on_deck(load) and not load.load.of_strip)
        others = (load for load in typed if load not in self.weights)
        return [load for load in others if any(stands_on(load, panel) for panel in self.shape.panels)]

    @cached_property
    def cast(self) -> ConcreteData:
        """The concrete between the girders."""
        return cast_concrete(self.layout.girders)

    @cached_property
    def precast(self) -> ConcreteData:
        return self.layout.girders[0].data.concrete

    @cached_property
    def unit_weight(self) -> Value:
        return max(self.cast.unit_weight, self.precast.unit_weight, key=float)

    def concrete_at_web(self, girder: int, outward: int) -> ConcreteData:
        """The girder's, if its flange lies there. A prestressed deck keeps its own, since its top is compressed."""
        cut = self.shape.cut.girders[girder]
        is_precast = has_flange(cut, outward) and not (cut.deck and self.spec.tendons)
        return self.precast if is_precast else self.cast


def stands_on(load: SharedLoad, panel: Panel) -> bool:
    z = [float(value) for value in load.across]
    return panel.holds(z[0]) if len(z) == 1 else bool(panel.overlap(z[0], z[-1]))


def _is_on_deck(load: SharedLoad) -> bool:
    return bool(load.across) and not is_off_axis(load)


def _is_plain_weight(load: LeverLoad) -> bool:
    return load.load.category != "live" and not load.load.point and float(load.size) >= 0
