"""What the requirements on stresses share: their edges, limits and names."""

from collections.abc import Sequence

from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.stress.items import items_of
from checker.checks.life.states import Member
from checker.checks.section.stresses import State
from checker.sheet.value import Value
from checker.sheet.verdict import Relation
from checker.wording import Words, join, say

GIRDER, DECK, BEAM = ("top", "bottom"), ("deck_top", "deck_bottom"), ("steel_top", "steel_bottom")


def criterion(
    state: str, kind: str, options: Sequence[Option], *, title: str = "", doubt: Words | None = None
) -> Criterion:
    name = say(f"stress.check_{title or kind}", state=say(f"stress.{state}"))
    relation: Relation = ">=" if kind.endswith("tension") and not kind.startswith("steel") else "<="
    later = state not in ("transfer", "preflexion")
    return Criterion(
        f"stress.{state}.{kind}",
        name,
        relation,
        options,
        kind == "tendon",
        later,
        doubt,
        items=items_of(state, kind),
        state=state,
        kind=kind,
    )


def edge_options(states: Sequence[State], edges: Sequence[str], limit: Value) -> list[Option]:
    def label(state: State, edge: str) -> Words:
        return join([*([state.label] if len(states) > 1 else []), say(f"stress.edge_{edge}")])

    return [
        Option(state.stresses[edge], limit, label(state, edge), edge=edge)
        for state in states
        for edge in edges
        if edge in state.stresses
    ]


def tension_limit(member: Member, name: str, size: Value) -> Value:
    """A limit on tension as a stress, which is negative."""
    scope = member.run.sheet.scope("stress.limit", "stress")
    return scope.formula(name, f"−{size.symbol}", -size, "N/mm2", key="tension_limit")


def basis_tension(member: Member, name: str) -> Value:
    return tension_limit(member, name, member.run.edition.entry(f"tension_{name}", member.girder.concrete.strength))


def compression_limit(member: Member, when: str) -> Value:
    shape = "rectangle" if member.girder.kind == "rectangle" else "flanged"
    return member.run.edition.entry(f"compression_{when}_{shape}", member.girder.concrete.strength)


def no_tension(member: Member) -> Value:
    return member.run.sheet.scope("method", "stress").given("no_tension", "σ_lim", 0, "N/mm2", say("stress.by_class"))


def increase_limit(member: Member) -> Value:
    if member.girder.pc_class != "III":
        member.run.edition.use.aside.add("steel_increase")
    return member.run.edition.entry("steel_increase", member.girder.crack_width())
