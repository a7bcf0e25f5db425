"""The deflection under permanent load against time."""

from typing import NamedTuple

import numpy as np

from checker.checks.girder.deflections import Deflections
from checker.checks.model.data import GirderData
from checker.checks.structure.restraint import stepwise_restraint
from checker.mechanics.creep import long_term
from checker.mechanics.numerics import Array

_TIME_POINTS = 24


class TimeLaw(NamedTuple):
    done: float  # the share of creep done when the deck is cast
    rate: float | None  # k of φ(t) = φ (1 − e^(−kt))
    cast: float  # the day of casting


def time_law(girder: GirderData) -> TimeLaw:
    spec, done = girder.spec, float(girder.deck.creep_done) if girder.deck else 0.0
    rate, cast = spec.concrete.creep_rate, spec.deck.cast_after if spec.deck else 0.0
    if rate is None and cast and 0 < done < 1:
        rate = -np.log1p(-done) / cast
    if rate and cast is None:
        cast = -np.log1p(-min(done, 0.99)) / rate
    return TimeLaw(done, rate, cast or 0.0)


def course(found: Deflections) -> tuple[Array, Array, bool]:
    """At the middle of the longest span from transfer on, against days if a rate is known.

    Otherwise it is against the share of the girder's creep that is done. Within each period, shrinkage and
    relaxation keep pace with creep.
    """
    member, structure = found.study.deflected.member, found.study.structure
    restraint, middle = stepwise_restraint(found.study.deflected.frame), structure.middles[[structure.main]]
    terms = {name: float(value) for name, value in found.spans[structure.main].terms.items()}
    done, rate, cast = time_law(member.girder)
    loads = terms["dead"] + terms["superimposed"]
    start = sum(terms.get(name, 0.0) for name in ("preflexion", "release", "prestress", "self_weight"))
    shares = np.linspace(0, 1, _TIME_POINTS + 1)
    if rate:
        shares = -np.expm1(-5 * shares**2)

    def grown(period: slice, upto: Array) -> Array:
        changes = ([long_term(p.concretes, p.steels, 1, s, restraint) for p in member.problems[period]] for s in upto)
        return np.array([sum(found.shape(change.curvature, middle)[0] for change in both) for both in changes])

    early = np.linspace(0, 1, _TIME_POINTS // 2) if member.girder.deck else np.zeros(1)
    before = start + grown(slice(0, 2), early)
    in_step = terms.get("relaxation", 0.0) + terms.get("rebar_restraint", 0.0)
    after = before[-1] + loads + grown(slice(-2, None), shares) + in_step * shares
    if not rate:
        return np.concatenate([done * early, done + (1 - done) * shares]), np.concatenate([before, after]), False
    first = np.log1p(early * np.expm1(-rate * cast)) / -rate
    return np.concatenate([first, cast - np.log1p(-shares) / rate]), np.concatenate([before, after]), True
