"""The figures of the anchorage chapter."""

from collections.abc import Sequence
from math import ceil

import numpy as np

from checker.chapters.anchorage.working import distribution
from checker.checks.anchorage.constants import Constants
from checker.checks.anchorage.sleeve import Sleeve
from checker.mechanics.numerics import Array
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Item, Line, Plot, Points
from checker.wording import Words, as_words, say

_LOAD_SHARES = (0.25, 0.5, 0.75)  # of the pull-out load
_MOST_POINTS = 400  # of one test


def _name(constants: Constants) -> Words:
    return as_words(f"p = {constants.pressure.quoted()}") if constants.pressure else say("anchorage.the_spring")


def springs(sleeves: Sequence[Sleeve]) -> list[Plot]:
    """A panel for each anchorage. A test's pressure has one style in all of them."""
    names = list(dict.fromkeys(_name(each).both() for sleeve in sleeves for each in sleeve.grout.sets))
    return [_springs(sleeve, names, sleeve.label if len(sleeves) > 1 else None) for sleeve in sleeves]


def _springs(sleeve: Sleeve, names: list[str], title: Words | None) -> Plot:
    state = sleeve.pullout.state
    reached = float(max(state.slip(state.start), state.slip(state.end))) if state else 1.0
    measured = [constants.fit for constants in sleeve.grout.sets if constants.fit]
    reach = max([1.1 * reached, *(points.slips.max(initial=0) for points in measured)])
    items: list[Item] = []
    for constants in sleeve.grout.sets:
        slips, name = _slips_to(min(reach, float(constants.max_slip or np.inf))), _name(constants)
        items.append(Line(slips, constants.spring.bond(slips), name, number=names.index(name.both())))
    if sleeve.grout.share:
        slips = _slips_to(min(reach, sleeve.model.anchor.law.max_slip))
        items.append(Line(slips, sleeve.model.anchor.law.bond(slips), say("anchorage.in_use"), "heavy"))
    items += [_points(points.slips, points.bonds, say("anchorage.measured")) for points in measured]
    return Plot(items, say("anchorage.axis_slip"), say("anchorage.axis_bond"), title)


def _slips_to(greatest: float) -> Array:
    """Slips that lie closest together near zero, where the bond rises steeply."""
    return np.linspace(0, greatest**0.5, 150) ** 2


def _points(slips: Array, bonds: Array, label: Words | None = None) -> Points:
    every = slice(None, None, ceil(len(slips) / _MOST_POINTS) or 1)
    return Points(slips[every], bonds[every], label, ".")


def fit(sleeve: Sleeve) -> list[Plot]:
    """The springs with the measured points, and the residuals."""
    measured = [(each.spring, each.fit) for each in sleeve.grout.sets if each.fit]
    residuals = [_points(points.slips, points.bonds - spring.bond(points.slips)) for spring, points in measured]
    return [*springs([sleeve]), Plot(residuals, say("anchorage.axis_slip"), say("anchorage.axis_residual"))]


def distributions(sleeve: Sleeve) -> list[Plot]:
    limit = sleeve.pullout.state
    assert limit
    states = [*(sleeve.model.under(share * limit.load) for share in _LOAD_SHARES), limit]
    bonds: list[Item] = []
    strains: list[Item] = []
    for state in filter(None, states):
        along = distribution(sleeve, sleeve.scope.child("figure").scratch(), state, parts=60)
        label = say("anchorage.at_pullout" if state is limit else "anchorage.at_load", load=f"{state.load / 1e3:.1f}")
        bonds.append(Line(along.x.shown, along.bond.shown, label))
        strains.append(Line(along.x.shown, 1e6 * along.sleeve_strain.shown, label))
    x_label = say("anchorage.axis_x")
    return [Plot(bonds, x_label, say("anchorage.axis_bond")), Plot(strains, x_label, say("anchorage.axis_strain"))]


def add_against_length(chapter: Chapter, sleeve: Sleeve) -> None:
    if sleeve.pullout.state:
        chapter.figure(say("anchorage.length_figure", id=sleeve.label), lambda: _against_length(sleeve), height=46)
        if any(each.max_slip for each in sleeve.grout.in_use):
            chapter.note(say("anchorage.kink"))


def _against_length(sleeve: Sleeve) -> list[Plot]:
    """The pull-out load against the sleeve's length, with the factored force and the tendon's own strength."""
    anchor, factored, pullout = sleeve.model.anchor, sleeve.required.factored_force, sleeve.pullout.load
    nut, own_length = float(sleeve.tube.nut_length), float(sleeve.tube.length)
    top = min(1.3 * np.fmax(float(factored), float(pullout)), anchor.greatest_load * (1 - 1e-4))
    loads = np.linspace(0, top, 25)[1:]
    lengths = np.array([length + nut for length, _ in map(anchor.shortest, loads)])
    shown = lengths <= 2 * np.fmax(own_length, float(sleeve.required.length))
    ends = [0, max(own_length, lengths[shown].max(initial=0))]
    items: list[Item] = [
        Line([nut, *lengths[shown]], [0, *loads[shown] / 1e3], pullout.name, "heavy"),
        Line(ends, [factored.shown] * 2, factored.name, "limit"),
        *(Line(ends, [load.shown] * 2, load.name) for load in sleeve.tendon_loads if float(load) < 1.5 * top),
        Points([own_length], [pullout.shown], say("anchorage.this_sleeve")),
    ]
    return [Plot(items, say("anchorage.axis_length"), say("anchorage.axis_load"))]
