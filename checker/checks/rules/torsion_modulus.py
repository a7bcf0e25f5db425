"""The modulus K_t of a section in torsion, by which τ_t = M_t / K_t in the part with the greatest stress."""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.mechanics.torsion_parts import Parts, Rectangle, coefficients, hollow_parts, open_parts
from checker.project.section import Section
from checker.sheet.expr import Expr, pick, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

# Ours. Rectangles that are cut from a shape are less stiff than it is, but for its chamfers. If they are stiffer by
# more than this, they do not stand for it: two webs, say, have been taken for one.
_STIFFER = 1.05


def parts_of(section: Section) -> Parts | None:
    """None for a section whose shape is not known, or is neither hollow nor a web with flanges."""
    if section.properties or (section.widths and section.kind == "box"):
        return None
    outer, *voids = section.rings()
    if voids:
        return hollow_parts(outer, voids)
    parts = open_parts(section.outline())
    if section.polygon and parts.cut.constant > _STIFFER * (section.torsion_constant() or 0):
        return None
    return parts


class Piece(NamedTuple):
    """One rectangle of an open section. Its values are unknown where it is not `present`."""

    label: Words
    scope: Scope
    present: Any
    short: Value
    long: Value
    stress_coefficient: Value
    stiffness_coefficient: Value
    constant: Value


@dataclass(frozen=True, kw_only=True)
class OpenSection:
    pieces: list[Piece]
    constant: Value
    moduli: list[Value]  # of each piece

    @property
    def least(self) -> Expr:
        moduli = [np.where(p.present, own.number, np.inf) for p, own in zip(self.pieces, self.moduli, strict=True)]
        return pick(np.argmin(moduli, axis=0), self.moduli)


class Cell(NamedTuple):
    """Its values are unknown where the section is solid."""

    width: Value
    height: Value
    area: Value
    wall: Value


@dataclass(frozen=True, kw_only=True)
class TorsionModulus:
    parts: Parts  # at each place
    rectangles: OpenSection
    cell: Cell
    value: Value


def torsion_modulus(scope: Scope, parts: Parts) -> TorsionModulus:
    """K_t = 2 A_m t of a hollow section, and else the least K_t,i of its rectangles."""
    rectangles, cell = _open_section(scope, parts), _cell(scope, parts)
    value = scope.formula("modulus", "K_t", where(parts.hollow, 2 * cell.area * cell.wall, rectangles.least), "m3")
    return TorsionModulus(parts=parts, rectangles=rectangles, cell=cell, value=value)


def _open_section(scope: Scope, parts: Parts) -> OpenSection:
    """K_t,i = (ΣJ / J_i) b² h / η, since each rectangle takes the share J_i / ΣJ of the torque."""
    pieces = [
        _piece(scope, name, rectangle, present=rectangle.is_present & ~parts.hollow)
        for name, rectangle in parts.cut._asdict().items()
    ]
    added = total(where(piece.present, piece.constant, 0) for piece in pieces)
    constant = scope.formula("sum_constant", "J_Σ", added, "m4")
    alone, moduli = np.sum([piece.present for piece in pieces], axis=0) == 1, []
    for piece in pieces:
        own = piece.short**2 * piece.long / piece.stress_coefficient
        shared = where(alone, own, constant / piece.constant * own)
        moduli.append(piece.scope.formula("part_modulus", "K_t,i", shared, "m3"))
    return OpenSection(pieces=pieces, constant=constant, moduli=moduli)


def _piece(owner: Scope, name: str, rectangle: Rectangle, *, present: Any) -> Piece:
    """J_i = β b³ h."""
    label, how = say(f"torsion.part_{name}"), say("section.from_shape")
    scope = owner.child(name, label)
    short = scope.found("short_side", "b_i", np.where(present, rectangle.short, np.nan), "m", how)
    long = scope.found("long_side", "h_i", np.where(present, rectangle.long, np.nan), "m", how)
    series, how = coefficients(long.number / short.number), say("torsion.by_series")
    stiffness = scope.found("stiffness_coefficient", "β_i", series.stiffness, "", how, [short, long])
    return Piece(
        label=label,
        scope=scope,
        present=present,
        short=short,
        long=long,
        stress_coefficient=scope.found("stress_coefficient", "η_i", series.stress, "", how, [short, long]),
        stiffness_coefficient=stiffness,
        constant=scope.formula("part_constant", "J_i", stiffness * short**3 * long, "m4"),
    )


def _cell(scope: Scope, parts: Parts) -> Cell:
    def measured(name: str, symbol: str, length: Any) -> Value:
        return scope.found(name, symbol, np.where(parts.hollow, length, np.nan), "m", say("section.from_shape"))

    width, height = measured("cell_width", "b_m", parts.cell_width), measured("cell_height", "h_m", parts.cell_height)
    area = scope.formula("cell_area", "A_m", width * height, "m2")
    return Cell(width=width, height=height, area=area, wall=measured("wall", "t_min", parts.wall))
