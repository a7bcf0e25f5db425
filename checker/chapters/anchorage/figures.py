"""The figures of the anchorage chapter."""

from collections.abc import Sequence

import numpy as np

from checker.checks.anchorage.constants import Constants
from checker.checks.anchorage.sleeve import Sleeve
from checker.mechanics.numerics import Array
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Item, Line, Plot, Points
from checker.wording import Words, as_words, say

_LOAD_SHARES = (0.25, 0.5, 0.75)


def _name(constants: Constants) -> Words:
    return as_words(f"p = {constants.pressure.quoted()}") if constants.pressure else say("anchorage.the_spring")


def springs(sleeves: Sequence[Sleeve]) -> list[Plot]:
    """A panel for each anchorage. A test's pressure has one style in all of them."""
    names = list(dict.fromkeys(_name(each).both() for sleeve in sleeves for each in sleeve.sets))
    return [_springs(sleeve, names, sleeve.label if sleeves[1:] else None) for sleeve in sleeves]


def _springs(sleeve: Sleeve, names: list[str], title: Words | None) -> Plot:
    state = sleeve.limit_state
    reached = float(max(state.slip(state.start), state.slip(state.end))) if state else 1.0
    measured = [constants.points for constants in sleeve.sets if constants.points]
    reach = max([1.1 * reached, *(slips.max(initial=0) for slips, _ in measured)])
    items: list[Item] = []
    for constants in sleeve.sets:
        slips, name = np.linspace(0, min(reach, float(constants.max_slip or np.inf)) ** 0.5, 150) ** 2, _name(constants)
        items.append(Line(slips, constants.spring.bond(slips), name, number=names.index(name.both())))
    if sleeve.share:
        slips = np.linspace(0, min(reach, sleeve.anchor.law.max_slip) ** 0.5, 150) ** 2
        items.append(Line(slips, sleeve.anchor.law.bond(slips), say("anchorage.in_use"), "heavy"))
    items += [_points(slips, bonds, say("anchorage.measured")) for slips, bonds in measured]
    return Plot(items, say("anchorage.axis_slip"), say("anchorage.axis_bond"), title)


def _points(slips: Array, bonds: Array, label: Words | None = None) -> Points:
    every = slice(None, None, -(-len(slips) // 400) or 1)
    return Points(slips[every], bonds[every], label, ".")


def fit(sleeve: Sleeve) -> list[Plot]:
    """The springs with the measured points, and the residuals."""
    measured = [(each.spring, *each.points) for each in sleeve.sets if each.points]
    residuals = [_points(slips, bonds - spring.bond(slips)) for spring, slips, bonds in measured]
    return [*springs([sleeve]), Plot(residuals, say("anchorage.axis_slip"), say("anchorage.axis_residual"))]


def distributions(sleeve: Sleeve) -> list[Plot]:
    limit = sleeve.limit_state
    assert limit
    states = [*(sleeve.solve(share * limit.load) for share in _LOAD_SHARES), limit]
    bonds: list[Item] = []
    strains: list[Item] = []
    for state in filter(None, states):
        along = sleeve.distribution(sleeve.scope.child("figure").scratch(), state, 60)
        label = say("anchorage.at_pullout" if state is limit else "anchorage.at_load", load=f"{state.load / 1e3:.1f}")
        bonds.append(Line(along.x.shown, along.bond.shown, label))
        strains.append(Line(along.x.shown, 1e6 * along.sleeve_strain.shown, label))
    x_label = say("anchorage.axis_x")
    return [Plot(bonds, x_label, say("anchorage.axis_bond")), Plot(strains, x_label, say("anchorage.axis_strain"))]


def add_against_length(chapter: Chapter, sleeve: Sleeve) -> None:
    if sleeve.limit_state:
        chapter.figure(say("anchorage.length_figure", id=sleeve.label), lambda: _against_length(sleeve), height=46)
        if any(each.max_slip for _, each in sleeve.chosen):
            chapter.note(say("anchorage.kink"))


def _against_length(sleeve: Sleeve) -> list[Plot]:
    nut, factored, pullout = float(sleeve.nut), float(sleeve.factored), float(sleeve.pullout)
    top = min(1.3 * np.fmax(factored, pullout), sleeve.anchor.greatest_load * (1 - 1e-4))
    loads = np.linspace(0, top, 25)[1:]
    lengths = np.array([sleeve.anchor.shortest(load)[0] for load in loads])
    longest = 2 * np.fmax(float(sleeve.length), float(sleeve.required))
    shown = lengths + nut <= longest
    ends = [0, max(float(sleeve.length), (lengths + nut)[shown].max(initial=0))]
    items: list[Item] = [
        Line([nut, *(lengths + nut)[shown]], [0, *loads[shown] / 1e3], sleeve.pullout.name, "heavy"),
        Line(ends, [factored / 1e3] * 2, sleeve.factored.name, "limit"),
        *(Line(ends, [load.shown] * 2, load.name) for load in sleeve.tendon_loads if float(load) < 1.5 * top),
        Points([float(sleeve.length)], [pullout / 1e3], say("anchorage.this_sleeve")),
    ]
    return [Plot(items, say("anchorage.axis_length"), say("anchorage.axis_load"))]
