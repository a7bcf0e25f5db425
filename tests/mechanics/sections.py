"""Seeded random tee sections, for this product and for concreteproperties alike."""

from dataclasses import dataclass

import numpy as np

from checker.mechanics.cracked import CrackedSection
from checker.mechanics.outline import Outline
from checker.mechanics.ultimate import Layer, SteelLaw, UltimateSection

CONCRETE, STEEL, STRENGTH = 31e3, 200e3, 40.0
STRAND = SteelLaw([1557 / STEEL, 0.015], [1557.0, 1724.0])
REBAR = SteelLaw([345 / STEEL], [345.0])


@dataclass
class Tee:
    depth: float
    web: float
    flange: float
    slab: float
    tendon: tuple[float, float]  # area and level
    rebar: tuple[float, float]
    prestress: float

    @classmethod
    def random(cls, seed):
        uniform = np.random.default_rng(seed).uniform
        steel = (uniform(1000, 4000), uniform(180, 300)), (uniform(500, 2500), 60.0)
        return cls(
            uniform(1000, 2000), uniform(300, 500), uniform(800, 2000), uniform(120, 250), *steel, uniform(800, 1100)
        )

    @property
    def moment(self):
        """Enough to crack it well."""
        return 1.15 * self.tendon[0] * self.prestress * (self.depth - self.tendon[1])

    def ours(self):
        """The ultimate moment, and the cracked section's top stress and tendon stress."""
        underside, top = self.depth - self.slab, np.array([self.depth])
        outline = Outline.of([0, underside, underside, self.depth], [self.web, self.web, self.flange, self.flange])
        layers = [
            Layer(self.tendon[0], top - self.tendon[1], self.prestress / STEEL, STRAND),
            Layer(self.rebar[0], top - self.rebar[1], 0.0, REBAR),
        ]
        ultimate = UltimateSection([(outline, 0.85 * STRENGTH)], top, 0.8, 0.0035, layers)
        areas, levels = np.array([self.tendon, self.rebar]).T[:, None]
        cracked = CrackedSection(
            outline, [], levels, areas, areas, np.full(2, STEEL / CONCRETE), np.array([[self.prestress, 0]])
        )
        base, gradient = (part[0] for part in cracked.solve(np.array([self.moment])))
        tendon = self.prestress - STEEL / CONCRETE * (base + gradient * self.tendon[1])
        return ultimate.resistance(ultimate.neutral_axis())[0], base + gradient * self.depth, tendon

    def their_section(self):
        from concreteproperties import material, pre, prestressed_section
        from concreteproperties import stress_strain_profile as profiles
        from sectionproperties.pre.geometry import Geometry
        from shapely import Polygon

        block = profiles.RectangularStressBlock(
            compressive_strength=STRENGTH, alpha=0.85, gamma=0.8, ultimate_strain=0.0035
        )
        concrete = material.Concrete(
            "concrete", 0, profiles.ConcreteLinearNoTension(elastic_modulus=CONCRETE), "grey", block, 0.0
        )
        strains, stresses = [*STRAND.strains, 1.0], [*STRAND.stresses, STRAND.stresses[-1]]
        law = profiles.StrandProfile(
            [*(-e for e in strains[::-1]), 0, *strains], [*(-s for s in stresses[::-1]), 0, *stresses], 1557
        )
        strand = material.SteelStrand("strand", 0, law, "black", prestress_stress=self.prestress)
        bar = material.SteelBar("bar", 0, profiles.SteelElasticPlastic(345, STEEL, 1.0), "black")
        underside = self.depth - self.slab
        half = [
            (self.web / 2, 0),
            (self.web / 2, underside),
            (self.flange / 2, underside),
            (self.flange / 2, self.depth),
        ]
        geometry = Geometry(Polygon([*half, *((-x, y) for x, y in half[::-1])]), concrete)
        for (area, level), steel in ((self.tendon, strand), (self.rebar, bar)):
            geometry = pre.add_bar(geometry, area, steel, 0, level)
        return prestressed_section.PrestressedSection(geometry)

    def theirs(self, section):
        stresses = section.calculate_cracked_stress(section.calculate_cracked_properties(m_ext=self.moment))
        top = max(part.max() for part in stresses.concrete_stresses)
        return section.ultimate_bending_capacity().m_x, top, -stresses.strand_stresses[0]
