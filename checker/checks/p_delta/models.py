"""The paper's three models of the centre span: uncracked, cracked at one section, and cracked at both."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.p_delta.paper import SECTIONS, Section, kono
from checker.checks.p_delta.structure import Structure
from checker.sheet.expr import Expr, Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True, kw_only=True)
class Model:
    """The centre span with a rotational spring at each end and, if the span is cracked, one at its middle."""

    label: Words
    end_spring: Value
    middle_spring: Value | None
    alpha_1: Value  # the support's share of the moment of the load
    alpha_2: Value  # the support's share of the Pδ moment
    factor: Value  # on the deflection of a simple span

    @property
    def values(self) -> list[Value]:
        return [self.alpha_1, self.alpha_2, self.factor]

    def share(self, section: Section) -> Expr:
        """A section's share of the moment of the load."""
        return self.alpha_1 if section == "support" else 1 - self.alpha_1


class Start(NamedTuple):
    """Where a model is entered: the deflection, and the first-order moments since δ = 0."""

    deflection: Operand
    whole: Operand
    support: Operand


@dataclass(frozen=True, kw_only=True)
class Decompression:
    """The point at which a section loses its compression, and the next model takes over."""

    section: Section
    added_moment: Value  # since the model before it was entered
    deflection: Value
    whole: Value
    support: Value

    @property
    def start(self) -> Start:
        return Start(deflection=self.deflection, whole=self.whole, support=self.support)


@dataclass(frozen=True, kw_only=True)
class Models:
    springs: list[Value]
    uncracked: Model
    cracked_once: Model
    cracked_twice: Model
    first: Decompression
    second: Decompression

    @property
    def in_order(self) -> list[Model]:
        return [self.uncracked, self.cracked_once, self.cracked_twice]

    @property
    def starts(self) -> list[Start]:
        """Where each model is entered."""
        return [_UNLOADED, self.first.start, self.second.start]

    @property
    def decompressions(self) -> dict[Section, Value]:
        """The deflection at which each section decompresses, in the order in which they do."""
        return {point.section: point.deflection for point in (self.first, self.second)}


_UNLOADED = Start(deflection=0, whole=0, support=0)


def models_of(structure: Structure, scope: Scope, *, cracked_ratio: Operand, cracked_length: Operand) -> Models:
    """k_1 = 3 EI / l_s for a side span, k_2 = ρ_cr EI / l_cr for a cracked zone, and k_12 for the two in series."""
    stiffness, limits = structure.girder.stiffness, structure.girder.decompression
    side = scope.formula("side_spring", "k_1", 3 * stiffness / structure.rigging.side_span, "kN*m/rad")
    crack = scope.formula("crack_spring", "k_2", cracked_ratio * stiffness / cracked_length, "kN*m/rad")
    both = scope.formula("cracked_spring", "k_12", 1 / (1 / side + 1 / crack), "kN*m/rad")

    uncracked = _model(structure, scope, 1, ends=side, middle=None)
    earlier, later = sorted(SECTIONS, key=lambda at: float((limits[at] / uncracked.share(at)).number))
    if earlier == "support":
        cracked_once = _model(structure, scope, 2, ends=both, middle=None)
    else:
        cracked_once = _model(structure, scope, 2, ends=side, middle=crack)
    cracked_twice = _model(structure, scope, 3, ends=both, middle=crack)
    first = _decompression(structure, scope, 1, section=earlier, model=uncracked, start=_UNLOADED)
    return Models(
        springs=[side, crack, both],
        uncracked=uncracked,
        cracked_once=cracked_once,
        cracked_twice=cracked_twice,
        first=first,
        second=_decompression(structure, scope, 2, section=later, model=cracked_once, start=first.start),
    )


def _model(structure: Structure, owner: Scope, number: int, *, ends: Value, middle: Value | None) -> Model:
    """The shares follow from the rotation at the support, which the spring and the span must have in common."""
    span, stiffness, label = (
        structure.rigging.span,
        structure.girder.stiffness,
        say("p_delta.model", number=str(number)),
    )
    scope = owner.child(f"model_{number}", label)
    hinge: Operand = 1 / (2 * middle) if middle else 0
    turning = 1 / ends + hinge + span / (2 * stiffness)
    alpha_1 = scope.formula("alpha_1", f"α_1,{number}", (span / (3 * stiffness) + hinge) / turning, "")
    alpha_2 = scope.formula("alpha_2", f"α_2,{number}", (span / (4 * stiffness) + hinge) / turning, "")
    formula = 1 - 1.2 * alpha_1 + (2.4 * (1 - alpha_1) * stiffness / (middle * span) if middle else 0)
    factor = scope.formula("factor", f"f_{number}", formula, "")
    return Model(label=label, end_spring=ends, middle_spring=middle, alpha_1=alpha_1, alpha_2=alpha_2, factor=factor)


def _decompression(
    structure: Structure, owner: Scope, number: int, *, section: Section, model: Model, start: Start
) -> Decompression:
    """ΔM = (M_d − M so far) / the section's share, and Δδ = 5 f ΔM l² / 48 EI."""
    scope = owner.child(f"{section}_decompression", say(f"p_delta.{section}_decompression"))
    moment_step, deflection_step = (10, 13) if number == 1 else (17, 19)
    so_far = start.support if section == "support" else start.whole - start.support
    lacking = structure.girder.decompression[section] - so_far
    added = scope.formula("added_moment", f"ΔM_{number}", lacking / model.share(section), "kN*m", kono(moment_step))
    bend = 5 * model.factor * added * structure.rigging.span**2 / (48 * structure.girder.stiffness)
    support = start.support + model.alpha_1 * added
    return Decompression(
        section=section,
        added_moment=added,
        deflection=scope.formula("deflection", f"δ_{number}", start.deflection + bend, "m", kono(deflection_step)),
        whole=scope.formula("whole_so_far", f"M_T{number}", start.whole + added, "kN*m", key="first_order"),
        support=scope.formula("support_so_far", f"M_AT{number}", support, "kN*m", key="support_first_order"),
    )
