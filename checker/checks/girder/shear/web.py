"""What both checks of shear start from: the web, and the vertical component of the prestress."""

from dataclasses import dataclass

import numpy as np

from checker.checks.life.states import Prestressed
from checker.mechanics.beam import greatest_overlap
from checker.mechanics.outline import Outline
from checker.sheet.expr import sin, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True)
class Web:
    outline: Outline
    ducts: Value
    least: Value
    width: Value
    has_ducts: bool


def vertical_prestress(member: Prestressed) -> Value:
    """Positive where it opposes shear in the direction that is usual at each place."""
    pulls = zip(member.sections.tendons, member.prestress.effective.each, strict=True)
    rising = total(where(tendon.present, tendon.area * stress * sin(tendon.slope), 0) for tendon, stress in pulls)
    along = member.along
    return along.scope("shear").formula("prestress", "S_p", where(along.zones.positive_shear, -rising, rising), "kN")


def vertical_components(member: Prestressed) -> list[Value]:
    """Those of each tendon, for the book."""
    scope, usual = member.along.scope("shear"), member.along.zones.positive_shear
    pulls = (
        (t, t.area * s * sin(t.slope))
        for t, s in zip(member.sections.tendons, member.prestress.effective.each, strict=True)
    )
    return [scope.child(t.key, t.label).formula("prestress", "S_p,i", where(usual, -up, up), "kN") for t, up in pulls]


def web_of(member: Prestressed, outline: Outline) -> Web:
    scope, tendons, how = member.along.scope("shear"), member.sections.tendons, say("section.from_shape")
    levels = np.column_stack([tendon.level.number for tendon in tendons])
    diameters = np.column_stack([float(tendon.data.duct) * tendon.present for tendon in tendons])
    overlap = greatest_overlap(levels, diameters, np.array([float(tendon.data.count) for tendon in tendons]))
    ducts = scope.found("duct_widths", "Σφ", overlap, "mm", how, [tendon.level for tendon in tendons])
    least = scope.found("web", "b_0", outline.web_width(), "mm", how)
    has_ducts = any(float(tendon.data.duct) for tendon in tendons)
    return Web(outline, ducts, least, less_ducts(scope, "width", "b_w", least, ducts), has_ducts)


def less_ducts(scope: Scope, name: str, symbol: str, width: Value, ducts: Value) -> Value:
    remaining = width - where(ducts.number == 0, 0, ducts / 2)
    if np.all(remaining.number > 0):
        return scope.formula(name, symbol, remaining, "mm")
    none_left = scope.missing(f"no_{name}", symbol, "mm", say("shear.no_web"), key=name)
    return scope.formula(name, symbol, where(remaining.number > 0, remaining, none_left), "mm")
