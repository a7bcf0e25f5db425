"""A bridge's grid in PyNiteFEA, an independent frame program. Its X runs along, Y up and Z across."""

from itertools import pairwise

import numpy as np
from Pynite import FEModel3D


class Frame:
    """`girders(g, x)` gives EI and GJ there; each cross beam is (x, EI, GJ). Every x is the girder's own."""

    def __init__(self, z, skew, places, supports, girders, cross_beams):
        self.model, self.places, self.supports = FEModel3D(), list(places), supports
        self.model.add_material("unit", 1.0, 1.0, 0.2, 0.0)
        for g, side in enumerate(z):
            for n, x in enumerate(places):
                self.model.add_node(f"{g}/{n}", x + side / np.tan(skew), 0, side)
                self.model.def_support(f"{g}/{n}", True, x in supports, True, False, True, False)
            for n, ends in enumerate(pairwise(places)):
                self._member(f"G{g}/{n}", f"{g}/{n}", f"{g}/{n + 1}", *girders(g, np.mean(ends)))
        for c, (x, *stiffnesses) in enumerate(cross_beams):
            for g in range(len(z) - 1):
                self._member(f"C{c}/{g}", self.node(g, x), self.node(g + 1, x), *stiffnesses)

    def _member(self, name, start, end, bending, torsion):
        self.model.add_section(name, bending, bending, bending, torsion or 1e-9 * bending)
        self.model.add_member(name, start, end, "unit", name)

    def node(self, girder, x):
        return f"{girder}/{self.places.index(x)}"

    def point(self, girder, x, force):
        self.model.add_node_load(self.node(girder, x), "FY", -force)

    def uniform(self, girder, intensity):
        for n in range(len(self.places) - 1):
            self.model.add_member_dist_load(f"G{girder}/{n}", "FY", -intensity, -intensity)

    def solve(self):
        self.model.analyze_linear(check_stability=False, sparse=False)

    def forces(self, name):
        """The sagging moments at its start and its end, the shear at its start, and the size of its torque."""
        ends = self.model.members[name].f()[:, 0]
        return -ends[5], ends[11], ends[1], abs(ends[3])

    def torque(self, name):
        """With its sign, at the start."""
        return self.model.members[name].f()[3, 0]

    def reaction(self, girder, x):
        return self.model.nodes[self.node(girder, x)].RxnFY["Combo 1"]

    def deflection(self, girder, x):
        return -self.model.nodes[self.node(girder, x)].DY["Combo 1"]
