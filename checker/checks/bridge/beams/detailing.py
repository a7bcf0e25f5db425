"""Whether a cross beam's ducts and bars can be placed: their cover, the width that they need, the steel in its duct.

The rules are a girder's. Each is judged for the layer that is worst off.
"""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.beams.steel import BeamSteel, CableKind
from checker.checks.common.run import Run
from checker.sheet.expr import maximum, minimum, total
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, join, say

ITEM = "cross_beams"  # of the register

_ENTRIES = ("cover_ducts", "cover_rebars", "clear_spacing", "clear_spacing_diameters")


@dataclass(frozen=True, kw_only=True)
class Detail:
    working: list[Value]
    check: Check


class Detailing(NamedTuple):
    details: list[Detail]
    left_open: list[Words]  # what is not entered or not covered


class _Layer(NamedTuple):
    """Ducts or bars side by side."""

    kind: Literal["ducts", "rebars"]
    key: Subject
    label: Words
    number: Value
    diameter: Value
    below_top: Value

    @property
    def measures(self) -> list[Value]:
        """Those that are not listed among the inputs."""
        return [value for value in (self.number, self.diameter) if not value.is_exact]

    def reaches(self, other: "_Layer") -> bool:
        """Whether one horizontal line cuts both."""
        rise = abs(float(self.below_top) - float(other.below_top))
        return rise < (float(self.diameter) + float(other.diameter)) / 2


def detailing_of(run: Run, shape: BeamShape, steel: BeamSteel) -> Detailing:
    """The register is told of what cannot be judged."""
    scope = run.sheet.scope("detailing")
    fills = _worst([_fill(kind) for kind in steel.kinds])
    if no_rule := run.edition.why_no_rule(_ENTRIES):
        run.not_covered(ITEM, no_rule)
        return Detailing(fills, [no_rule])
    left_open = list[Words]()
    if by_area := [bars.label for bars in steel.bars if not bars.spec.bar]:
        left_open.append(say("cross_beam.no_diameter", names=join(by_area)))
        run.not_entered(ITEM, left_open[-1])
    layers, details = _layers(scope, steel), []
    for kind in ("ducts", "rebars"):
        own = [layer for layer in layers if layer.kind == kind]
        details += _worst([_cover(run, scope.child("cover"), shape, layer) for layer in own])
        details += _worst([_fit(run, scope.child("fit"), shape, layer, layers) for layer in own])
    return Detailing([*details, *fills], left_open)


def _layers(scope: Scope, steel: BeamSteel) -> list[_Layer]:
    """Those whose diameter is known."""
    layers = [_Layer("ducts", row.key, row.label, row.count, row.cable.data.duct, row.below_top) for row in steel.rows]
    for bars in steel.bars:
        if bars.spec.count:
            own = scope.child(bars.key, bars.label)
            count = own.found("number", "N_k", bars.spec.count, "", say("detailing.as_entered"))
            diameter = own.found("diameter", "φ_s", bars.spec.diameter, "mm", say("cross_beam.by_designation"))
            layers.append(_Layer("rebars", bars.key, bars.label, count, diameter, bars.below_top))
    return layers


def _worst(details: Sequence[Detail]) -> list[Detail]:
    """The one with least to spare, if there is any."""

    def spare(detail: Detail) -> float:
        margin = float(detail.check.limit) - float(detail.check.demand)
        return margin if detail.check.relation == "<=" else -margin

    return sorted(details, key=spare)[:1]


def _check(name: str, demand: Value, relation: Literal["<=", ">="], limit: Value, where: Words | None) -> Check:
    title = say("cross_beam.check", name=say(f"detailing.check_{name.replace('.', '_')}"))
    return Check(f"detailing.{name}", title, demand, relation, limit, where=where, items=(ITEM,))


def _cover(run: Run, owner: Scope, shape: BeamShape, layer: _Layer) -> Detail:
    """c = min(d, h − d) − φ / 2 ≥ c_min, to the top or the soffit."""
    to_face = minimum(layer.below_top, shape.depth - layer.below_top)
    cover = owner.child(layer.key, layer.label).formula("cover", "c", to_face - layer.diameter / 2, "mm")
    check = _check(f"cover.{layer.kind}", cover, ">=", run.edition.entry(f"cover_{layer.kind}"), layer.label)
    return Detail(working=[*layer.measures, cover], check=check)


def _fit(run: Run, owner: Scope, shape: BeamShape, layer: _Layer, layers: Sequence[_Layer]) -> Detail:
    """b_req = Σφ + (n − 1) a_min + 2 c_min ≤ b_w, for the layer and all that reach its level."""
    row, entry = [other for other in layers if layer.reaches(other)], run.edition.entry
    label = join(each.label for each in row)
    scope = owner.child(layer.key, label)
    count = total(each.number for each in row)
    diameters = scope.formula("diameters", "Σφ", total(each.number * each.diameter for each in row), "mm")
    of_bars = (entry("clear_spacing_diameters") * each.diameter for each in row if each.kind == "rebars")
    gap = scope.formula("least_clear", "a_min", maximum(entry("clear_spacing"), *of_bars), "mm")
    cover = max((entry(f"cover_{each.kind}") for each in row), key=float)
    needed = scope.formula("needed_width", "b_req", diameters + (count - 1) * gap + 2 * cover, "mm")
    width = scope.formula("open_width", "b", shape.width, "mm")
    check = _check(f"fit.{layer.kind}", needed, "<=", width, label)
    return Detail(
        working=[*(value for each in row for value in each.measures), diameters, gap, needed, width], check=check
    )


def _fill(kind: CableKind) -> Detail:
    """A_p ≤ π φ_d² / 4."""
    duct_area = kind.cable.data.duct_area
    return Detail(working=[duct_area], check=_check("duct_area", kind.cable.area, "<=", duct_area, kind.label))
