"""The stresses of the tendons after transfer, with their limits. They are bonded, and so follow the concrete."""

from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from checker.checks.common.criteria import Option
from checker.checks.editions.edition import Edition
from checker.checks.girder.stress.cracked import Cracked
from checker.checks.life.factored import Factored
from checker.checks.life.prestress import shortening
from checker.checks.life.states import Prestressed
from checker.checks.section.materials import TendonData
from checker.sheet.expr import Operand, maximum, minimum, where
from checker.sheet.value import Value
from checker.wording import say


class FactoredTendon(NamedTuple):
    beside: Value  # the least factored stress of the concrete at its level
    option: Option


def tendon_options(member: Prestressed, cracked: Sequence[Cracked], base: str = "permanent") -> list[Option]:
    """Each tendon's greatest stress, with or without live load, and its limit.

    That is after all losses; or with the base "loaded", in a new composite girder.
    """
    name, symbol = ("service_early", "σ_pE,i") if base == "loaded" else ("service", "σ_pQ,i")
    options = []
    for index, tendon in enumerate(member.sections.tendons):
        present = member.steel_in(base).present[index]
        stresses: list[Operand] = [present]  # sagging relieves a tendon above the centroid
        for side in member.sides:
            stress = present - tendon.modulus * shortening(side.added, tendon.level)
            for each in cracked:
                if each.side is side and each.base == base:
                    stress = where(each.cracks, each.layers[index].stress, stress)
            stresses.append(stress)
        greatest = member.prestress.of(tendon).formula(name, symbol, maximum(*stresses), "N/mm2")
        options.append(Option(greatest, tendon.data.service_limit, tendon.label, applies=tendon.present))
    return options


def factored_tendons(member: Prestressed, factored: Sequence[Factored]) -> list[FactoredTendon]:
    """σ_pGd = σ_pG + n (σ_c − σ_cGd) of each tendon, in the permanent situation after all losses. Empty without one."""
    states = [each.state for each in factored if each.situation == "permanent" and each.base == "permanent"]
    if not states:
        return []
    heat, steel, found = member.temperature, member.steel, []
    for index, tendon in enumerate(member.sections.tendons):
        label = say("stress.factored_permanent")
        scope = member.prestress.of(tendon).child("factored_permanent", label, catalogue="edition")
        least = minimum(*(state.at_level(member.sections.concrete, tendon.level) for state in states))
        warmed = heat.factor * minimum(heat.released(tendon.level), 0) if heat else 0
        beside = scope.formula("beside", "σ_cGd,i", least + warmed, "N/mm2")
        gained = tendon.modulus / member.girder.concrete.modulus * (steel.concrete[index] - beside)
        stress = scope.formula("stress", "σ_pGd,i", steel.present[index] + gained, "N/mm2")
        limit = _permanent_limit(member.run.edition, tendon.data)
        found.append(FactoredTendon(beside, Option(stress, limit, tendon.label, applies=tendon.present)))
    return found


def _permanent_limit(edition: Edition, tendon: TendonData) -> Value:
    """The lesser of a share of the tensile strength and one of the yield strength. CFRP has only the project's own."""
    if tendon.state.spec.steel.material == "cfrp":
        return tendon.service_limit
    steel, scope = tendon.state.steel, replace(tendon.state.scope, catalogue="edition")
    by_tensile = edition.entry("tendon_permanent_tensile") * steel.tensile_strength
    by_yield = edition.entry("tendon_permanent_yield") * steel.yield_strength
    return scope.formula("permanent_limit", "σ_pGa", minimum(by_tensile, by_yield), "N/mm2")
