"""What each action adds to the girder's stresses, and the states that are their sums."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from checker.checks.model.along import Along
from checker.checks.model.sections import Sections
from checker.checks.section.parts import Section
from checker.checks.section.stresses import Increment, State, edge_stress
from checker.sheet.expr import Expr
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say

# The subscript of each increment and state.
MARKS = {
    "preflexion": "f",
    "release": "R",
    "prestress": "P",
    "self_weight": "D0",
    "dead": "D1",
    "superimposed": "D2",
    "live": "L",
    "live_min": "L′",
    "settlement": "Δ",
    "settlement_min": "Δ′",
    "cracking_loaded": "TE",
    "cracking_permanent": "T",
    "creep_1": "C",
    "creep_2": "Cv",
    "shrinkage_1": "S",
    "shrinkage_2": "Sv",
    "rebar_restraint": "sφ",
    "relaxation": "r",
    "transfer": "0",
    "deck_cast": "K",
    "loaded": "J",
    "service_early": "E",
    "permanent": "G",
    "settled": "GΔ",
    "settled_min": "GΔ′",
    "service": "Q",
    "service_min": "Q′",
    "service_min_early": "E′",
    "lifting_light": "H1",
    "lifting_heavy": "H2",
    "hauling_light": "V1",
    "hauling_heavy": "V2",
    "storage": "Y",
    "to_lifting_light": "ΔH1",
    "to_lifting_heavy": "ΔH2",
    "to_hauling_light": "ΔV1",
    "to_hauling_heavy": "ΔV2",
    "to_storage": "ΔY",
}


class Cause(NamedTuple):
    """Creep, or shrinkage, over one period."""

    kind: Literal["creep", "shrinkage"]
    period: int

    @property
    def name(self) -> str:
        return f"{self.kind}_{self.period}"


class Period(NamedTuple):
    creep: Cause
    shrinkage: Cause


# The first is the girder's alone: until its deck is cast, or with no deck all its life. The second is with the deck.
FIRST_PERIOD = Period(Cause("creep", 1), Cause("shrinkage", 1))
SECOND_PERIOD = Period(Cause("creep", 2), Cause("shrinkage", 2))
_CAUSES = {cause.name: cause for cause in (*FIRST_PERIOD, *SECOND_PERIOD)}


def label_of(along: Along, name: str) -> Words:
    """Returns what the book calls an increment. Creep and shrinkage name their period only where there are two."""
    if cause := _CAUSES.get(name):
        return say(f"creep.of_{cause.name if along.girder.deck else cause.kind}")
    return say(f"stress.{name}")


def increment_scope(along: Along, name: str) -> Scope:
    return along.scope("stress").child(f"by_{name}", label_of(along, name))


class Sources(NamedTuple):
    """Where the formulas of an increment are from, if from a paper."""

    stress: Words | None = None
    strain: Words | None = None


_NO_SOURCES = Sources()


def elastic(
    along: Along,
    sections: Sections,
    name: str,
    section: Section,
    force: Value | None,
    moment: Expr,
    held: dict[str, Value] | None = None,
    sources: Sources = _NO_SOURCES,
) -> Increment:
    """The increment of a force and a moment on a section, less the stresses with which its edges were `held`."""
    scope, mark = increment_scope(along, name), MARKS[name]
    stresses = {
        edge.name: scope.formula(
            edge.name,
            f"σ_{mark},{edge.mark}",
            edge_stress(section, edge, force, moment) - (held or {}).get(edge.name, 0),
            "N/mm2",
            sources.stress,
        )
        for edge in sections.edges
        if edge.owner in section.ratios
    }
    strain = (
        scope.formula("strain", f"ε_{mark}", force / (section.modulus * section.area), "", sources.strain)
        if force
        else None
    )
    curvature = scope.formula(
        "curvature", f"κ_{mark}", moment / (section.modulus * section.inertia), "1/m", sources.strain
    )
    return Increment(name, stresses, section.centroid, strain, curvature, label_of(along, name))


def state(along: Along, sections: Sections, name: str, parts: Sequence[State], *, without: str = "") -> State:
    """The sum of earlier states and increments, at every edge that any of them has but those of `without`."""
    scope = along.scope("stress").child(name, say(f"stress.{name}"))
    stresses = {}
    for edge in sections.edges:
        terms = [part.stresses[edge.name] for part in parts if edge.name in part.stresses]
        if terms and edge.owner != without:
            stresses[edge.name] = scope.formula(edge.name, f"σ_{MARKS[name]},{edge.mark}", sum(terms), "N/mm2")
    return State(name, stresses)
