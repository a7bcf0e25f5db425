"""The share of the creep and shrinkage stresses that comes of the rebars, which do not shorten with the concrete."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.checks.life.factored import Titled
from checker.checks.life.prestress import shortening
from checker.checks.life.states import Member
from checker.checks.section.parts import Section, SteelGroup
from checker.checks.section.stresses import Increment, State, edge_stress
from checker.sheet.expr import lift, total
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


class Period(NamedTuple):
    causes: list[State]  # its creep and its shrinkage
    shares: list[State]  # the same, as the rebars' restraint and all the rest
    working: list[Value]

    def has(self, state: State) -> bool:
        return any(cause is state for cause in self.causes)


def periods(member: Member) -> list[Period]:
    """Those before and after a deck is cast, or the only one. Empty where the section has no rebars."""
    sections, found = member.sections, []
    if not sections.rebar_groups:
        return []
    for number, section in ((1, sections.net if sections.beam else _concrete_alone(member)), (2, sections.final)):
        if causes := member.some(f"creep_{number}", f"shrinkage_{number}"):
            found.append(_period(member, number, section, causes))
    return found


def write_restraint(writer: Writer[Analysis], split: Sequence[Period]) -> None:
    """It only divides what creep and shrinkage do. No verdict needs it, and so it stands in an annex."""
    if split:
        annex = writer.book.annex("papers")
        annex.heading(writer.worked_at("stress.rebar_restraint", writer.at))
        annex.text(say("stress.method_restraint"))
        annex.work(*(value for period in split for value in period.working), at=writer.at)
        restate(writer, annex)


def _concrete_alone(member: Member) -> Section:
    area, centroid, inertia = member.sections.concrete.part.values
    return replace(
        member.sections.net,
        name="concrete",
        label=say("section.concrete"),
        area=area,
        centroid=centroid,
        inertia=inertia,
        ratios={"girder": 1},
        derived=[],
        terms=(),
        moduli={},
    )


def _period(member: Member, number: int, section: Section, causes: Sequence[Increment]) -> Period:
    """The force that the rebars take up is drawn from `section`. A period has its number only if there are two."""
    sections, scope = member.sections, member.along.scope("stress")
    mark, suffix = (str(number), f"_{number}") if sections.deck else ("", "")
    rebars_label, rest_label = say(f"stress.rebar_restraint{suffix}"), say(f"stress.unrestrained{suffix}")
    of_rebars = scope.child(f"by_rebars_{number}", rebars_label)
    of_rest = scope.child(f"by_long_term_{number}", rest_label)
    force, moment = _restraint(of_rebars, mark, sections.rebar_groups, section, causes)
    by_rebars, rest = {}, {}
    for edge in (edge for edge in sections.edges if edge.name in causes[0].stresses):
        if edge.owner in section.ratios:
            stress = edge_stress(section, edge, force, moment)
            by_rebars[edge.name] = of_rebars.formula(edge.name, f"σ_sφ{mark},{edge.mark}", stress, "N/mm2")
        stress = lift(sum(cause.stresses[edge.name] for cause in causes)) - by_rebars.get(edge.name, 0)
        rest[edge.name] = of_rest.formula(edge.name, f"σ_φ{mark},{edge.mark}", stress, "N/mm2")
    return Period(
        causes=list(causes),
        shares=[Titled("long_term", rest, rest_label), Titled("rebars", by_rebars, rebars_label)],
        working=[force, moment, by_rebars["bottom"]],
    )


def _restraint(
    scope: Scope, mark: str, groups: Sequence[SteelGroup], section: Section, causes: Sequence[Increment]
) -> tuple[Value, Value]:
    """N = −Σ E_s A_s ε_s, and M = −Σ E_s A_s ε_s (y_s − y) − Σ E_s I_s κ about the section's centroid y."""
    taken = [group.modulus * group.part.area * shortening(causes, group.part.centroid) for group in groups]
    force = scope.formula("restraint_force", f"N_sφ{mark}", -lift(total(taken)), "kN")
    arms = [group.part.centroid - section.centroid for group in groups]
    if len(groups) == 1:
        couple = force * arms[0]
    else:
        couple = -lift(total(each * arm for each, arm in zip(taken, arms, strict=True)))
    curvature = sum(cause.curvature for cause in causes)
    bent = total(group.modulus * group.part.inertia * curvature for group in groups if group.part.inertia)
    return force, scope.formula("restraint_moment", f"M_sφ{mark}", couple - bent, "kN*m")
