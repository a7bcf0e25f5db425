"""Diagonal tension from shear and torsion together, at the fibres and in the states in which shear alone is checked."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any, NamedTuple

import numpy as np

from checker.checks.bridge.torsion.concurrent import Twisting
from checker.checks.bridge.torsion.torques import combined_torque
from checker.checks.girder.shear.diagonal import Diagonal, GirderFibre
from checker.checks.girder.shear.shear_stress import greatest
from checker.checks.rules.diagonal_tension import (
    FACTORED_PERMANENT,
    FACTORED_VARIABLE,
    PERMANENT,
    SERVICE,
    DiagonalTension,
    PrincipalStress,
    WebState,
    diagonal_tension,
    principal_stress,
)
from checker.sheet.expr import Expr, Operand, pick
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_LIMITS = {
    PERMANENT: "diagonal_tension_torsion_permanent",
    SERVICE: "diagonal_tension_torsion_service",
    FACTORED_PERMANENT: "diagonal_tension_torsion_permanent",
    FACTORED_VARIABLE: "diagonal_tension_torsion_variable",
}


class _Loading(NamedTuple):
    """What acts at one fibre in one state."""

    shear: Value  # τ
    torque: Expr  # a size
    case: Any = None  # the index of the worst `LiveCase` at each place; None without live load


@dataclass(frozen=True, kw_only=True)
class TwistedFibre:
    case: Any  # as in `_Loading`
    torque: Value
    torsional: Value  # τ_t
    shear: Value  # τ
    principal: PrincipalStress  # from the sum of the two


class TwistedState(NamedTuple):
    fibres: list[TwistedFibre]
    tension: DiagonalTension


def twisted_states(twisting: Twisting, diagonal: Diagonal, *, modulus: Value) -> list[TwistedState]:
    """`diagonal` is that of shear alone, whose direct stresses hold here too."""
    member, found = twisting.analysis.member, []
    for alone in diagonal.states:
        fibres = [
            _twisted(twisting, alone.state, fibre, stress, modulus=modulus)
            for fibre, stress in zip(diagonal.fibres, alone.stresses, strict=True)
        ]
        state = alone.state._replace(limit=_LIMITS[alone.state], items=("torsion",))
        stresses, applies = [fibre.principal for fibre in fibres], member.along.zones.sheared
        tension = diagonal_tension(
            member.sections, member.run.edition, state, stresses, applies=applies, doubt=alone.criterion.doubt
        )
        name = say("torsion.check_diagonal", state=state.label)
        criterion = replace(tension.criterion, id=f"torsion.{state.name}.diagonal_tension", name=name)
        found.append(TwistedState(fibres, replace(tension, criterion=criterion)))
    return found


def _twisted(
    twisting: Twisting, state: WebState, at: GirderFibre, alone: PrincipalStress, *, modulus: Value
) -> TwistedFibre:
    """τ_t = M_t / K_t. It adds to τ on one face of the web, whichever sign each has."""
    subject = at.fibre.scope.key.subject("fibre")
    assert subject
    fibre = replace(at.fibre, scope=twisting.scope.of(Subject("fibre", subject.name), at.fibre.label))
    scope = fibre.scope.child(state.name, state.label)
    if state in (SERVICE, FACTORED_VARIABLE):
        loading = _with_live(twisting, scope, state, at, modulus=modulus)
    else:
        loading = _Loading(shear=alone.shear, torque=_torque(twisting, state, []))
    torque = scope.formula("acting_torque", f"M_t{state.mark}", loading.torque, "kN*m")
    torsional = scope.formula("torsional_stress", f"τ_t{state.mark}", torque / modulus, "N/mm2")
    both = scope.formula("both_stresses", f"τ_s{state.mark}", abs(loading.shear) + torsional, "N/mm2")
    principal = principal_stress(fibre, state, direct=[alone.direct], shear=both)
    return TwistedFibre(case=loading.case, torque=torque, torsional=torsional, shear=loading.shear, principal=principal)


def _torque(twisting: Twisting, state: WebState, live: Sequence[Value]) -> Expr:
    """The size of the torque in a state, with one `live` torque or none."""
    if state in (PERMANENT, SERVICE):
        return abs(twisting.permanent + sum(live))
    return combined_torque(twisting.analysis.member.run.edition.situation_combinations(), twisting.permanent, live)


def _with_live(twisting: Twisting, scope: Scope, state: WebState, at: GirderFibre, *, modulus: Value) -> _Loading:
    """At each place, the placing of the live loads for which |τ| + τ_t is the greatest."""
    cases, stress = twisting.cases, at.shear
    sustained: list[tuple[Sequence[Expr], Operand]]  # each with the factor on the live load that goes with it
    if state is SERVICE:
        either_way = stress.sustained()
        sustained = [(either_way if len(either_way) > 1 else [at.sustained], 1)]
    else:
        combinations = stress.member.run.edition.situation_combinations()
        sustained = [(stress.sustained(factors), factors.live) for factors in combinations]

    def shear_stress(live: Value) -> Expr:
        return greatest(each for own, factor in sustained for each in stress.with_live(own, factor, shear=live))

    sums = [
        abs(shear_stress(case.shear).number) + _torque(twisting, state, [case.torque]).number / modulus.number
        for case in cases
    ]
    worst = np.argmax(sums, axis=0)
    shear = scope.formula("live_shear", "S_L", pick(worst, [case.shear for case in cases]), "kN")
    torque = scope.formula("live_torque", "M_tL", pick(worst, [case.torque for case in cases]), "kN*m")
    return _Loading(
        shear=scope.formula("shear_stress", f"τ_{state.mark}", shear_stress(shear), "N/mm2"),
        torque=_torque(twisting, state, [torque]),
        case=worst,
    )
