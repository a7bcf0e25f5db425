"""The limits on the stresses at the edges of an uncracked section. Concrete stress is positive in compression."""

from collections.abc import Sequence
from typing import NamedTuple

from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Edition, StressCase
from checker.checks.section.cross_section import CrossSection
from checker.checks.section.materials import ConcreteData
from checker.checks.section.stresses import State
from checker.sheet.value import Value
from checker.wording import Words, join, named, say

_BEFORE_CREEP = ("transfer", "preflexion")  # the states that do not rest on the long-term analysis


class EdgeLimits(NamedTuple):
    compression: Value
    tension: Value  # as a stress, which is negative or zero


class EdgeCriteria(NamedTuple):
    compression: Criterion
    tension: Criterion


def edge_limits(
    edition: Edition, concrete: ConcreteData, case: StressCase, *, is_rectangle: bool, is_class_i: bool = False
) -> EdgeLimits:
    """The edition's limits in one case. Class I allows no tension wherever the limit in service would hold."""
    compression, tension = edition.stress_limits[case]
    is_free_of_tension = is_class_i and tension == "service"
    return EdgeLimits(
        compression=compression_limit(edition, concrete, compression, is_rectangle=is_rectangle),
        tension=no_tension(edition) if is_free_of_tension else tension_limit(edition, concrete, tension),
    )


def compression_limit(edition: Edition, concrete: ConcreteData, name: str, *, is_rectangle: bool) -> Value:
    """The entry `compression_<name>_rectangle`, or `…_flanged`, for the concrete's strength."""
    shape = "rectangle" if is_rectangle else "flanged"
    return edition.entry(f"compression_{name}_{shape}", concrete.strength, concrete.basis_part)


def tension_limit(edition: Edition, concrete: ConcreteData, name: str) -> Value:
    """The entry `tension_<name>` for the concrete's strength, as a stress."""
    size = edition.entry(f"tension_{name}", concrete.strength, concrete.basis_part)
    return as_tension(edition, f"{concrete.name}.{name}" if concrete.basis_part else name, size)


def as_tension(edition: Edition, name: str, size: Value) -> Value:
    """The size of a limit on tension as a stress, which is negative."""
    scope = edition.sheet.scope("stress.limit", "stress")
    return scope.formula(name, f"−{size.symbol}", -size, "N/mm2", key="tension_limit")


def as_entered(value: Value) -> Value:
    """The size that `as_tension` made this value from; or any other value itself."""
    return value.inputs[0] if value.name == named("stress.tension_limit") else value


def no_tension(edition: Edition) -> Value:
    return edition.sheet.scope("method", "stress").given("no_tension", "σ_lim", 0, "N/mm2", say("stress.by_class"))


def edge_criteria(
    section: CrossSection, states: Sequence[State], limits: EdgeLimits, *, state: str, topic: str = "stress"
) -> EdgeCriteria:
    """Holds the top and the bottom of the section's own concrete to the limits, in each of `states`.

    `state` names them together, in the criteria's ids and names.
    """
    edges = section.concrete.top.name, section.concrete.bottom.name
    compressions = edge_options(states, edges, limits.compression)
    tensions = edge_options(states, edges, limits.tension)
    return EdgeCriteria(
        compression=stress_criterion(state, "compression", compressions, topic=topic),
        tension=stress_criterion(state, "tension", tensions, topic=topic),
    )


def edge_options(states: Sequence[State], edges: Sequence[str], limit: Value) -> list[Option]:
    """One for each of these edges that a state has. The label names the state if there are several."""
    options = []
    for state in states:
        for edge in (edge for edge in edges if edge in state.stresses):
            edge_name = say(f"stress.edge_{edge}")
            label = join([state.label, edge_name] if len(states) > 1 else [edge_name])
            options.append(Option(state.stresses[edge], limit, label, edge=edge))
    return options


def stress_criterion(
    state: str,
    kind: str,
    options: Sequence[Option],
    *,
    title: str = "",
    doubt: Words | None = None,
    topic: str = "stress",
) -> Criterion:
    """The criterion `<topic>.<state>.<kind>`. Its name is that of the kind, or of `title` if one is given.

    Only the tension of concrete is negative, and so has a limit from below.
    """
    return Criterion(
        id=f"{topic}.{state}.{kind}",
        name=criterion_name(state, title or kind),
        relation=">=" if kind == "tension" else "<=",
        options=options,
        by_ratio=kind == "tendon",
        after_transfer=state not in _BEFORE_CREEP,
        doubt=doubt,
        state=state,
        kind=kind,
    )


def criterion_name(state: str, title: str) -> Words:
    return say(f"stress.check_{title}", state=say(f"stress.{state}"))
