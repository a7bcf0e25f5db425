"""The temperature difference: the top of the section is warmer than the rest.

The warm concrete is held at its length, the holding force is released on the final section, and the inner supports
restrain the curvature that results.
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.editions.edition import Edition, Omission
from checker.checks.model.along import Along
from checker.checks.model.data import GirderData
from checker.checks.model.sections import Sections
from checker.checks.section.parts import Edge, Section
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


class Warm(NamedTuple):
    """The warm part of one concrete."""

    owner: str
    label: Words
    area: Value
    centroid: Value
    held: Value  # the stress that holds it at its length
    underside: Any  # the level down to which the section is warm


class Adverse(NamedTuple):
    """The factored restraint forces where they add: to sagging, to hogging, to the usual shear and to the reverse."""

    sagging: Operand = 0
    hogging: Operand = 0
    shear: Operand = 0
    reverse_shear: Operand = 0


@dataclass(frozen=True)
class Temperature:
    """The forces and the unfactored stresses of the temperature difference."""

    section: Section  # that the holding force is released on
    warm: list[Warm]
    force: Value  # that is released
    primary: Value  # its moment about the section's centroid
    restraint: Restraint | None
    moment: Value  # of the restraint
    shear: Value  # of the restraint
    inner: list[Edge]  # either side of the warm layer's underside, where that lies within the girder
    state: State
    factor: Operand  # the integer 1 if the edition has none
    adverse: Adverse

    @property
    def bending(self) -> Expr:
        """The moment that is released, with the restraint of any inner supports."""
        return self.primary + (self.moment if self.restraint else 0)

    def released(self, level: Operand) -> Expr:
        """The stress in the girder's concrete, but for what held it."""
        return edge_stress(self.section, Edge("", "", "girder", level), self.force, self.bending)

    def at_level(self, level: Value) -> Expr:
        """The stress in the girder's concrete. At the warm layer's underside it is that of the cold side."""
        held = (where(level.number > w.underside + _BESIDE, w.held, 0) for w in self.warm if w.owner == "girder")
        return self.released(level) + sum(held)


def why_not_applied(edition: Edition, girder: GirderData) -> Omission | None:
    """None if the edition applies the temperature difference to this girder. Several spans always ask for it."""
    return edition.why_no_temperature(
        is_asked_for=len(girder.spec.lengths) > 1 or "temperature" in girder.spec.model_fields_set,
        is_uncracked_pc=not girder.beam and girder.pc_class != "III",
    )


def adverse_of(temperature: Temperature | None) -> Adverse:
    return temperature.adverse if temperature else Adverse()


def flange_thickness(section: Drawn) -> float:
    """The thickness of the top flange. Zero if the section has none, or has no shape."""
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


def _warm_depth(along: Along, sections: Sections) -> Value | None:
    """The depth of the warm layer. None if just the deck is warm, or if nothing tells the depth."""
    run, spec = along.run, along.girder.spec
    scope, given = run.sheet.scope("girder.temperature", "edition"), spec.temperature.depth
    if sections.deck:
        usual = float(np.min(sections.deck.outline.top - sections.deck.outline.bottom))
    else:
        usual = min(filter(None, map(flange_thickness, spec.section)), default=0.0)
    if given is None:
        return scope.given("depth", "t_TF", usual, "mm", say("edition.flange")) if usual and not sections.deck else None
    if given > np.min(sections.total_depth.number) / 2:
        run.refuse(("girder", "temperature", "depth"), say("edition.too_deep"))
    if given < _THIN * usual:
        run.sheet.doubt(
            "girder.temperature.depth", say("edition.thin", own=as_typed(given), usual=with_unit(usual, "mm"))
        )
    return scope.given("depth", "t_TF", given, "mm")


def _free_strain(along: Along) -> Expr:
    """α ΔT, with the project's own difference if it enters one."""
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
    """The part of each concrete that lies within `depth` of the top. Without a depth, the whole deck."""
    how, strain, infill = say("section.from_shape"), _free_strain(along), along.girder.infill
    underside = (sections.total_depth - depth).number if depth else -np.inf
    inputs = [depth] if depth else []

    def warm(owner: str, *, mark: str, modulus: Value, area: Any, centroid: Any) -> Warm:
        label = say(f"girder.{owner}")
        own, constants = scope.child(owner, label), along.scalars("temperature", "edition").child(owner, label)
        return Warm(
            owner=owner,
            label=label,
            area=own.found("area", f"A_TF{mark}", area, "m2", how, inputs),
            centroid=own.found("centroid", f"y_TF{mark}", centroid, "m", how, inputs),
            held=constants.formula("held", f"σ_TF0{mark}", modulus * strain, "N/mm2"),
            underside=underside,
        )

    for part in sections.concretes:
        is_heated = depth is not None or part is not sections.concrete
        if is_heated and part.outline and np.any(part.outline.top > underside + _BESIDE):
            area, centroid, _ = part.outline.properties(underside)
            yield warm(part.data.name, mark=part.data.mark, modulus=part.data.modulus, area=area, centroid=centroid)
    if infill and depth:
        thickness = min(float(infill.thickness), float(depth))
        middle = sections.depth.number - thickness / 2
        yield warm("infill", mark=",m", modulus=infill.modulus, area=float(infill.width) * thickness, centroid=middle)


def _reaches_girder(sections: Sections, depth: Value) -> bool:
    """Whether the warm layer's underside lies within the girder's own concrete, anywhere."""
    return bool(np.any((sections.total_depth - depth).number < sections.depth.number - _BESIDE))


def _is_warm_concrete_known(sections: Sections, depth: Value | None) -> bool:
    """Without a depth only a deck can be warm. A layer that reaches into the girder needs the girder's shape."""
    if depth is None:
        return sections.deck is not None
    return sections.concrete.outline is not None or not _reaches_girder(sections, depth)


def _inner_edges(scope: Scope, sections: Sections, depth: Value) -> list[Edge]:
    """The fibres just above and just below the warm layer's underside, between which the stress jumps."""
    underside = minimum(sections.total_depth - depth, sections.depth) if sections.deck else sections.depth - depth
    level = scope.formula("underside", "y_w", underside, "m")
    return [Edge("warm_bottom", "wu", "girder", level), Edge("cold_top", "wl", "girder", level)]


def _stresses(
    along: Along, section: Section, edges: Sequence[Edge], warm: Sequence[Warm], *, force: Value, moment: Expr
) -> State:
    """σ_TF at each edge: the stress of the released force and moment, and within the warm layer the holding stress."""
    scope, stresses = along.scope("stress").child("temperature", say("stress.temperature")), {}
    for edge in edges:
        if edge.owner not in section.ratios:
            continue
        stress = edge_stress(section, edge, force, moment)
        for part in warm:
            if part.owner == edge.owner and edge.name != "cold_top":
                stress = stress + where(along.array(edge.level) > part.underside - _BESIDE, part.held, 0)
        stresses[edge.name] = scope.formula(edge.name, f"σ_TF,{edge.mark}", stress, "N/mm2")
    return State("temperature", stresses)


def _adverse(along: Along, factor: Value, *, moment: Value, shear: Value) -> Adverse:
    upward, downward = factor * maximum(shear, 0), factor * minimum(shear, 0)
    is_positive = along.zones.positive_shear
    return Adverse(
        sagging=factor * maximum(moment, 0),
        hogging=factor * minimum(moment, 0),
        shear=where(is_positive, upward, downward),
        reverse_shear=where(is_positive, downward, upward),
    )


def temperature_of(frame: Frame, sections: Sections) -> Temperature | None:
    """None where the edition does not apply it, and where the warm concrete is not known."""
    along, section, edition = frame.along, sections.final, frame.along.run.edition
    if why_not_applied(edition, along.girder):
        return None
    depth = _warm_depth(along, sections)
    if not _is_warm_concrete_known(sections, depth):
        return None

    scope = along.scope("temperature", "edition")
    warm = list(_warm_parts(along, sections, scope, depth))
    force = scope.formula("released_force", "P_TF", -lift(sum(part.held * part.area for part in warm)), "kN")
    couple = sum(part.held * part.area * (section.centroid - part.centroid) for part in warm)
    primary = scope.formula("released_moment", "M_TF0", couple, "kN*m")

    restraint = restrain(frame, "temperature", say("stress.temperature"), section.stiffness, primary)
    statics = statics_of(restraint)
    moment = along.scope("moment", "edition").formula("temperature", "M_TF", statics.moment, "kN*m", key="moment")
    shear = along.scope("shear", "edition").formula("temperature", "S_TF", statics.shear, "kN", key="shear")

    inner = _inner_edges(scope, sections, depth) if depth and _reaches_girder(sections, depth) else []
    bending = primary + moment if restraint else primary
    state = _stresses(along, section, [*sections.edges, *inner], warm, force=force, moment=bending)
    factor = edition.temperature_factor()
    return Temperature(
        section=section,
        warm=warm,
        force=force,
        primary=primary,
        restraint=restraint,
        moment=moment,
        shear=shear,
        inner=inner,
        state=state,
        factor=factor or 1,
        adverse=_adverse(along, factor, moment=moment, shear=shear) if factor and restraint else Adverse(),
    )
