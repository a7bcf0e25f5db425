"""The temperature difference: the top of the section is warmer than the rest.

The warm concrete is held at its length, the holding force is released on the final section, and the inner supports
restrain the curvature that results.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.model.along import Along
from checker.checks.model.data import GirderData
from checker.checks.model.sections import Sections
from checker.checks.section.parts import ConcretePart, Edge, Section
from checker.checks.section.stresses import State, edge_stress
from checker.checks.structure.frame import Frame
from checker.checks.structure.restraint import Restraint, restrain, statics_of
from checker.project.section import Section as Drawn
from checker.sheet.digits import as_typed, with_unit
from checker.sheet.expr import Expr, Operand, lift, maximum, minimum, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

_FLANGE = 0.8  # ours: a flange reaches down to its lowest corner that has this share of its width
_THIN = 0.5  # ours: a warm layer under this share of the deck or the flange is a doubt
_BESIDE = 1e-3  # mm
# What a basis of allowable stresses needs for this action.
ALLOWABLE_ENTRIES = ("temperature_difference", "thermal_expansion", "temperature_increase", "tension_temperature")


class Warm(NamedTuple):
    """The warm part of one concrete."""

    owner: str
    label: Words
    area: Value
    centroid: Value
    held: Value
    underside: Any


class Adverse(NamedTuple):
    """The factored restraint forces where they add: to sagging, to hogging, to the usual shear and to the reverse."""

    sagging: Operand = 0
    hogging: Operand = 0
    shear: Operand = 0
    reverse_shear: Operand = 0


@dataclass(frozen=True)
class Temperature:
    section: Section
    warm: list[Warm]
    force: Value
    primary: Value
    restraint: Restraint | None
    moment: Value  # of the restraint
    shear: Value
    inner: list[Edge]  # either side of the warm layer's underside, where that lies within the girder
    state: State
    factor: Operand
    adverse: Adverse

    @property
    def bending(self) -> Expr:
        """The moment that is released, with the restraint of any inner supports."""
        return self.primary + (self.moment if self.restraint else 0)

    def released(self, level: Operand) -> Expr:
        """The stress in the girder's concrete, but for what held it."""
        return edge_stress(self.section, Edge("", "", "girder", level), self.force, self.bending)

    def at_level(self, level: Value) -> Expr:
        """At the warm layer's underside, that of the cold side."""
        held = (where(level.number > w.underside + _BESIDE, w.held, 0) for w in self.warm if w.owner == "girder")
        return self.released(level) + sum(held)


def has_limits(girder: GirderData) -> bool:
    """By allowable stresses they are those of uncracked prestressed concrete."""
    return not girder.beam and girder.pc_class != "III"


def is_asked_for(girder: GirderData) -> bool:
    return len(girder.spec.lengths) > 1 or "temperature" in girder.spec.model_fields_set


def is_applied(run: Run, girder: GirderData) -> bool:
    """Always by the limit states. By allowable stresses, on several spans or where the project enters it."""
    return run.edition.by_limit_states or (
        is_asked_for(girder) and has_limits(girder) and all(map(run.edition.has, ALLOWABLE_ENTRIES))
    )


def adverse_of(temperature: Temperature | None) -> Adverse:
    return temperature.adverse if temperature else Adverse()


def flange_thickness(section: Drawn) -> float:
    """Zero if it has no top flange, or no shape."""
    if section.properties or section.top_thickness:
        return section.top_thickness or 0.0
    outline = section.outline()
    levels, widths, top = outline.levels[0], outline.widths[0], float(outline.top[0])
    upper = levels > (top + outline.bottom[0]) / 2
    wide = _FLANGE * widths[upper].max()
    if outline.web_width()[0] >= wide:
        return 0.0
    widest = int(np.flatnonzero(upper & (widths >= wide))[-1])
    narrow = np.flatnonzero(widths[:widest] < wide)
    return top - float(levels[narrow[-1] + 1]) if len(narrow) else 0.0


def _depth(along: Along, sections: Sections) -> Value | None:
    """Of the warm layer. None for the deck and no more, or if nothing tells."""
    run, spec, scope = along.run, along.girder.spec, along.run.sheet.scope("girder.temperature", "edition")
    given, usual = spec.temperature.depth, min(filter(None, map(flange_thickness, spec.section)), default=0.0)
    if sections.deck:
        usual = float(np.min(sections.deck.outline.top - sections.deck.outline.bottom))
    if given is None:
        return scope.given("depth", "t_TF", usual, "mm", say("edition.flange")) if usual and not sections.deck else None
    if given > np.min(sections.total_depth.number) / 2:
        run.refuse(("girder", "temperature", "depth"), say("edition.too_deep"))
    if given < _THIN * usual:
        run.sheet.doubt(
            "girder.temperature.depth", say("edition.thin", own=as_typed(given), usual=with_unit(usual, "mm"))
        )
    return scope.given("depth", "t_TF", given, "mm")


def _strain(along: Along) -> Expr:
    run, given = along.run, along.girder.spec.temperature.difference
    usual = run.edition.entry("temperature_difference")
    if given is None:
        return run.edition.entry("thermal_expansion") * usual
    if given < float(usual):
        reason = say("doubt.looser", key="temperature.difference", own=as_typed(given), theirs=usual.quoted())
        run.sheet.doubt("girder.temperature.difference", reason)
    own = run.sheet.scope("girder.temperature", "edition").given("difference", usual.symbol, given, "K")
    return run.edition.entry("thermal_expansion") * own


def _warm_parts(along: Along, sections: Sections, scope: Scope, depth: Value | None) -> Iterator[Warm]:
    how, strain, infill = say("section.from_shape"), _strain(along), along.girder.infill
    underside = (sections.total_depth - depth).number if depth else -np.inf

    def warm(owner: str, mark: str, modulus: Value, area: Any, centroid: Any) -> Warm:
        label = say(f"girder.{owner}")
        own, constants = scope.child(owner, label), along.scalars("temperature", "edition").child(owner, label)
        size = own.found("area", f"A_TF{mark}", area, "m2", how, filter(None, [depth]))
        level = own.found("centroid", f"y_TF{mark}", centroid, "m", how, filter(None, [depth]))
        held = constants.formula("held", f"σ_TF0{mark}", modulus * strain, "N/mm2")
        return Warm(owner, label, size, level, held, underside)

    parts: list[ConcretePart] = sections.concretes if depth else sections.concretes[1:]
    for part in parts:
        if part.outline and np.any(part.outline.top > underside + _BESIDE):
            yield warm(part.data.name, part.data.mark, part.data.modulus, *part.outline.properties(underside)[:2])
    if infill and depth:
        thickness = min(float(infill.thickness), float(depth))
        yield warm(
            "infill", ",m", infill.modulus, float(infill.width) * thickness, sections.depth.number - thickness / 2
        )


def temperature_of(frame: Frame, sections: Sections) -> Temperature | None:
    """None where it is not applied, and where the warm concrete is not known."""
    along, section, label = frame.along, sections.final, say("stress.temperature")
    if not is_applied(along.run, along.girder):
        return None
    depth = _depth(along, sections)
    if depth is None and sections.deck is None:
        return None
    within = bool(depth and np.any((sections.total_depth - depth).number < sections.depth.number - _BESIDE))
    if within and sections.concrete.outline is None:
        return None
    scope = along.scope("temperature", "edition")
    warm = list(_warm_parts(along, sections, scope, depth))
    force = scope.formula("released_force", "P_TF", -lift(sum(part.held * part.area for part in warm)), "kN")
    couple = sum(part.held * part.area * (section.centroid - part.centroid) for part in warm)
    primary = scope.formula("released_moment", "M_TF0", couple, "kN*m")
    restraint = restrain(frame, "temperature", label, section.stiffness, primary)
    statics = statics_of(restraint)
    moment = along.scope("moment", "edition").formula("temperature", "M_TF", statics.moment, "kN*m", key="moment")
    shear = along.scope("shear", "edition").formula("temperature", "S_TF", statics.shear, "kN", key="shear")

    inner = []
    if depth and within:
        level = scope.formula(
            "underside",
            "y_w",
            minimum(sections.total_depth - depth, sections.depth) if sections.deck else sections.depth - depth,
            "m",
        )
        inner = [Edge("warm_bottom", "wu", "girder", level), Edge("cold_top", "wl", "girder", level)]
    own, stresses = along.scope("stress").child("temperature", label), {}
    for edge in (edge for edge in (*sections.edges, *inner) if edge.owner in section.ratios):
        stress = edge_stress(section, edge, force, primary + (moment if restraint else 0))
        for part in (part for part in warm if part.owner == edge.owner and edge.name != "cold_top"):
            stress = stress + where(along.array(edge.level) > part.underside - _BESIDE, part.held, 0)
        stresses[edge.name] = own.formula(edge.name, f"σ_TF,{edge.mark}", stress, "N/mm2")

    is_factored, adverse, usual = along.run.edition.by_limit_states, Adverse(), along.zones.positive_shear
    factor = along.run.edition.entry("temperature_factor") if is_factored else 1
    if restraint and is_factored:
        up, down = (factor * extreme(shear, 0) for extreme in (maximum, minimum))
        sagging, hogging = (factor * extreme(moment, 0) for extreme in (maximum, minimum))
        adverse = Adverse(sagging, hogging, where(usual, up, down), where(usual, down, up))
    state = State("temperature", stresses)
    return Temperature(section, warm, force, primary, restraint, moment, shear, inner, state, factor, adverse)
