"""The figures of the anchorage chapter."""

import numpy as np

from checker.checks.anchorage.constants import Constants
from checker.checks.anchorage.sleeve import Sleeve
from checker.sheet.figure import Dimension, Item, Label, Line, Plot, Points, Shape
from checker.wording import Words, as_words, say

_LOAD_SHARES = (0.25, 0.5, 0.75)


def _name(constants: Constants) -> Words:
    return as_words(f"p = {constants.pressure.quoted()}") if constants.pressure else say("anchorage.the_spring")


def sketch(sleeve: Sleeve) -> list[Plot]:
    """A section along the sleeve. The tendon is drawn as a round bar of its area."""
    length, outer, inner = float(sleeve.length), float(sleeve.outer) / 2, float(sleeve.inner) / 2
    tendon, gap = float(np.sqrt(float(sleeve.steel.area) / np.pi)), 0.04 * max(length, 8 * outer)

    def box(start: float, end: float, radius: float) -> list[tuple[float, float]]:
        return [(start, -radius), (end, -radius), (end, radius), (start, radius)]

    items: list[Item] = [
        Shape(box(0, length, outer), "deck"),
        Shape(box(0, length, inner), "concrete"),
        Shape(box(-3 * gap if sleeve.spec.method == "II" else 0, length + 3 * gap, tendon), "steel"),
        Dimension((0, -outer - gap), (length, -outer - gap), f"{length:.5g}"),
        Dimension((-4 * gap, -inner), (-4 * gap, inner), f"{2 * inner:.5g}"),
        Dimension((-6 * gap, -outer), (-6 * gap, outer), f"{2 * outer:.5g}"),
        Label(length / 2, outer, say("anchorage.sketch_parts")),
        Line([-8 * gap, length + 4 * gap], [-outer - 1.3 * gap, outer + 1.5 * gap], style="unseen"),
    ]
    return [Plot(items, to_scale=True)]


def springs(sleeve: Sleeve) -> list[Plot]:
    """Bond against slip; and where constants were fitted, the measured points and their residuals."""
    state = sleeve.limit_state
    reached = float(max(state.slip(state.start), state.slip(state.end))) if state else 1.0
    measured = [(constants, constants.points) for constants in sleeve.sets if constants.points]
    reach = max([1.1 * reached, *(points[0].max(initial=0) for _, points in measured)])
    items: list[Item] = []
    for constants in sleeve.sets:
        slips = np.linspace(0, min(reach, float(constants.max_slip or np.inf)) ** 0.5, 150) ** 2
        items.append(Line(slips, constants.spring.bond(slips), _name(constants)))
    if sleeve.share:
        slips = np.linspace(0, min(reach, sleeve.anchor.law.max_slip) ** 0.5, 150) ** 2
        items.append(Line(slips, sleeve.anchor.law.bond(slips), say("anchorage.in_use"), "heavy"))
    residuals: list[Item] = [Line([0, reach], [0, 0], style="thin")]
    for constants, (slips, bonds) in measured:
        every = slice(None, None, -(-len(slips) // 400) or 1)
        items.append(Points(slips[every], bonds[every], say("anchorage.measured"), "."))
        residuals.append(Points(slips[every], (bonds - constants.spring.bond(slips))[every], marker="."))
    plots = [Plot(items, say("anchorage.axis_slip"), say("anchorage.axis_bond"))]
    return [*plots, Plot(residuals, say("anchorage.axis_slip"), say("anchorage.axis_residual"))] if measured else plots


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


def against_length(sleeve: Sleeve) -> list[Plot]:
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
