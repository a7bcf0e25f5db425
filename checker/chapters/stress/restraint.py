"""The share of the creep and shrinkage stresses that comes of the rebars, which do not shorten with the concrete."""

from typing import NamedTuple

from checker.checks.life.factored import Titled
from checker.checks.life.prestress import shortening
from checker.checks.life.states import Member
from checker.checks.section.parts import Section
from checker.checks.section.stresses import State, edge_stress
from checker.sheet.expr import lift, total
from checker.sheet.value import Value
from checker.wording import say


class Period(NamedTuple):
    causes: list[State]  # its creep and its shrinkage
    shares: list[State]  # the same, as the rebars' restraint and all the rest
    working: list[Value]


def periods(member: Member) -> list[Period]:
    """Empty where the section has no rebars. The force that they take up is drawn from the concrete."""
    sections, found = member.sections, []
    area, centroid, inertia = sections.concrete.part.values
    alone = Section(
        "concrete", say("section.concrete"), sections.net.modulus, area, centroid, inertia, {"girder": 1}, []
    )
    for number, section in ((1, sections.net if sections.beam else alone), (2, sections.final)):
        causes, mark = member.some(f"creep_{number}", f"shrinkage_{number}"), str(number) if sections.deck else ""
        if not (causes and sections.rebar_groups):
            continue
        labels = [say(f"stress.{key}{mark and '_' + mark}") for key in ("unrestrained", "rebar_restraint")]
        scope, rest = (
            member.along.scope("stress").child(f"by_{name}_{number}", label)
            for name, label in (("rebars", labels[1]), ("long_term", labels[0]))
        )
        groups = [(group.modulus, group.part) for group in sections.rebar_groups]
        taken = [e * part.area * shortening(causes, part.centroid) for e, part in groups]
        force = scope.formula("restraint_force", f"N_sφ{mark}", -lift(total(taken)), "kN")
        arms = [part.centroid - section.centroid for _, part in groups]
        couple = (
            force * arms[0] if len(arms) == 1 else -lift(total(n * arm for n, arm in zip(taken, arms, strict=True)))
        )
        bent = total(e * part.inertia * sum(cause.curvature for cause in causes) for e, part in groups if part.inertia)
        moment = scope.formula("restraint_moment", f"M_sφ{mark}", couple - bent, "kN*m")
        own, others = {}, {}
        for edge in (edge for edge in sections.edges if edge.name in causes[0].stresses):
            if edge.owner in section.ratios:
                stress = edge_stress(section, edge, force, moment)
                own[edge.name] = scope.formula(edge.name, f"σ_sφ{mark},{edge.mark}", stress, "N/mm2")
            stress = lift(sum(cause.stresses[edge.name] for cause in causes)) - own.get(edge.name, 0)
            others[edge.name] = rest.formula(edge.name, f"σ_φ{mark},{edge.mark}", stress, "N/mm2")
        shares: list[State] = [Titled("long_term", others, labels[0]), Titled("rebars", own, labels[1])]
        found.append(Period(list(causes), shares, [force, moment, own["bottom"]]))
    return found
