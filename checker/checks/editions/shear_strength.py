"""The strength of a section in shear, by the formulas of every basis but a limit-state edition."""

from typing import NamedTuple

from checker.checks.life.states import Prestressed
from checker.sheet.expr import Expr, Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value


class Section(NamedTuple):
    width: Value
    depth: Value
    steel: Expr  # the area of that which gives the depth
    share: Value  # what the prestress adds: k, or in a limit-state edition M0 / Md
    stirrups: Operand  # what they carry, before any factor of an edition


class Strength(NamedTuple):
    working: list[Value]
    concrete: Value
    stirrups: Value
    terms: tuple[
        Operand, Operand, Operand
    ]  # of concrete, stirrups and prestress, factored: they add up to `resistance`
    on_stirrups: Operand  # all the factors on `Section.stirrups`
    resistance: Value
    crushing: Value


def plain_strength(member: Prestressed, scope: Scope, section: Section, demand: Value, helping: Value) -> Strength:
    run, strength, (width, depth, _, factor, carried) = member.run, member.girder.concrete.strength, section
    (concrete_factor, _), reduced = run.edition.material_factors(), run.edition.reduction("shear")
    own = factor * run.edition.entry("shear_concrete", strength) * width * depth / concrete_factor
    concrete, stirrups = scope.formula("concrete", "S_c", own, "kN"), scope.formula("stirrups", "S_s", carried, "kN")
    struts = (
        run.edition.reduction("crushing")
        * run.edition.entry("shear_crushing", strength)
        * width
        * depth
        / concrete_factor
    )
    return Strength(
        *([], concrete, stirrups, (reduced * concrete, reduced * stirrups, helping), reduced),
        scope.formula("resistance", "S_us", reduced * (concrete + stirrups) + helping, "kN"),
        scope.formula("crushing_resistance", "S_uc", struts + helping, "kN"),
    )
