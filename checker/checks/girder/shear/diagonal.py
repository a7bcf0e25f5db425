"""Diagonal tension in a girder: under permanent load and in service, or in the edition's design situations."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.common.criteria import Criterion
from checker.checks.girder.shear.shear_stress import ShearStress, greatest, shear_stress_at
from checker.checks.girder.stress.factored import doubt_of
from checker.checks.life.factored import Factored
from checker.checks.life.states import Prestressed
from checker.checks.rules.diagonal_tension import (
    FACTORED_PERMANENT,
    FACTORED_VARIABLE,
    PERMANENT,
    SERVICE,
    DiagonalTension,
    Fibre,
    PrincipalStress,
    WebState,
    diagonal_tension,
    fibres_of,
    principal_stress,
)
from checker.checks.rules.web import Web
from checker.sheet.expr import Expr, minimum
from checker.sheet.value import Value

# The states of the girder among which the least direct stress is looked for, as far as it has them.
_WHEN_PERMANENT = ("permanent", "settled", "settled_min", "deck_cast")
_IN_SERVICE = ("permanent", "service", "service_min", "settled", "settled_min", "service_early", "service_min_early")


class GirderFibre(NamedTuple):
    fibre: Fibre
    shear: ShearStress
    sustained: Value  # τ under the unfactored permanent loads


@dataclass(frozen=True, kw_only=True)
class Diagonal:
    fibres: list[GirderFibre]
    states: list[DiagonalTension]  # each has its stresses in the order of the fibres

    @property
    def criteria(self) -> list[Criterion]:
        return [state.criterion for state in self.states]


def diagonal_of(member: Prestressed, *, web: Web, prestress: Value, factored: Sequence[Factored]) -> Diagonal:
    """`prestress` is the vertical component. If there are `factored` states, they take the permanent state's place."""
    along, sections = member.along, member.sections
    fibres, stresses = [], dict[WebState, list[PrincipalStress]]()
    for fibre in fibres_of(along, sections, web, centroid=sections.final.centroid):
        shear = shear_stress_at(member, fibre, web=web, prestress=prestress)
        either_way = shear.sustained()
        sustained = fibre.shear_stress(PERMANENT, greatest(either_way))
        fibres.append(GirderFibre(fibre, shear, sustained))
        if factored:
            own = _in_situations(member, fibre, shear, factored)
        else:
            direct = _direct_stresses(member, fibre, _WHEN_PERMANENT)
            own = {PERMANENT: principal_stress(fibre, PERMANENT, direct=direct, shear=sustained)}
        own[SERVICE] = _in_service(member, fibre, shear, either_way if len(either_way) > 1 else [sustained])
        for state, stress in own.items():
            stresses.setdefault(state, []).append(stress)

    states = []
    for state, at_fibres in stresses.items():
        doubt = doubt_of(member) if state in (FACTORED_PERMANENT, FACTORED_VARIABLE) else None
        edition, applies = member.run.edition, along.zones.sheared
        states.append(diagonal_tension(sections, edition, state, at_fibres, applies=applies, doubt=doubt))
    return Diagonal(fibres=fibres, states=states)


def _direct_stresses(member: Prestressed, fibre: Fibre, names: Sequence[str]) -> list[Expr]:
    """The direct stress at a fibre in each of these states that the girder has."""
    states = [member.states[name] for name in names if name in member.states]
    return [state.at_level(member.sections.concrete, fibre.level) for state in states]


def _in_service(member: Prestressed, fibre: Fibre, shear: ShearStress, sustained: Sequence[Expr]) -> PrincipalStress:
    stress = fibre.shear_stress(SERVICE, greatest(shear.with_live(sustained)))
    return principal_stress(fibre, SERVICE, direct=_direct_stresses(member, fibre, _IN_SERVICE), shear=stress)


def _in_situations(
    member: Prestressed, fibre: Fibre, shear: ShearStress, factored: Sequence[Factored]
) -> dict[WebState, PrincipalStress]:
    """The greatest shear stress of any combination goes with the least direct stress of any."""
    permanent, variable = list[Expr](), list[Expr]()
    for factors in dict.fromkeys(each.factors for each in factored):
        sustained = shear.sustained(factors)
        permanent += sustained
        variable += shear.with_live(sustained, factors.live)

    heat = member.temperature
    warmed = heat.factor * minimum(heat.at_level(fibre.level), 0) if heat else 0
    direct = [each.state.at_level(member.sections.concrete, fibre.level) + warmed for each in factored]
    without_live = [stress for stress, each in zip(direct, factored, strict=True) if each.situation == "permanent"]
    without_live += _direct_stresses(member, fibre, ["deck_cast"])

    def principal(state: WebState, direct: Sequence[Expr], shears: Sequence[Expr]) -> PrincipalStress:
        return principal_stress(fibre, state, direct=direct, shear=fibre.shear_stress(state, greatest(shears)))

    return {
        FACTORED_PERMANENT: principal(FACTORED_PERMANENT, without_live, permanent),
        FACTORED_VARIABLE: principal(FACTORED_VARIABLE, direct, variable),
    }
