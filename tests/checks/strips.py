"""A rectangular strip that belongs to no girder, for the tests of the rules. Lengths are in mm and forces in N."""

import numpy as np

from checker.checks import tendon
from checker.checks.common.run import start_run
from checker.checks.section.materials import ConcreteData, TendonData
from checker.checks.section.parts import RebarLayer, TendonLayer
from checker.checks.section.plain import plain_section
from checker.checks.section.stations import Stations
from checker.mechanics.outline import Outline
from checker.project.concrete import Concrete
from checker.sheet.record import Sheet
from checker.sheet.value import Place, Places
from checker.wording import as_words
from tests.support import ONE_TENDON, changed, read

EDITIONS = ("jshb-2012", "jshb-2017")
WIDTH, DEPTH, STRENGTH, MODULUS = 1000.0, 500.0, 40.0, 31000.0
REBAR_YIELD, REBAR_MODULUS = 345.0, 200000.0


class Strip:
    """One station of it. `rebars` are pairs of an area and a level; with a `tendon_level` it has one 12S12.7."""

    def __init__(self, basis, *, rebars=(), tendon_level=None):
        self.run = start_run(read(changed(ONE_TENDON, {"basis": basis})), Sheet())
        self.edition = self.run.edition
        places = Places.of([Place(0.0, "here", as_words("here"), is_station=True)])
        self.stations = Stations(places=places, ledger=self.run.sheet.ledger, keep=True)
        self.everywhere, self._count = np.array([True]), 0
        self.section = plain_section(
            self.stations,
            outline=Outline.of([0, DEPTH], [WIDTH, WIDTH]),
            concrete=self._concrete(),
            tendons=[] if tendon_level is None else [self._tendon(tendon_level)],
            rebars=[self._rebar(number, area, level) for number, (area, level) in enumerate(rebars, start=1)],
        )

    def constant(self, number, unit):
        self._count += 1
        return self.stations.scalars("strip", "section").given(f"v{self._count}", "v", number, unit, key="depth")

    def value(self, number, unit):
        """One that may differ from station to station."""
        self._count += 1
        return self.stations.scope("strip", "section").given(f"v{self._count}", "v", number, unit, key="depth")

    def _concrete(self):
        none = self.constant(0, "")
        return ConcreteData(
            name="strip",
            label=as_words("strip"),
            mark="",
            spec=Concrete.model_construct(),
            scope=self.stations.scalars("strip", "girder"),
            shape=None,
            strength=self.constant(STRENGTH, "N/mm2"),
            modulus=self.constant(MODULUS, "N/mm2"),
            unit_weight=self.constant(24.5e-6, "kN/m3"),
            creep=none,
            creep_with_shrinkage=none,
            shrinkage=none,
        )

    def _rebar(self, number, area, level):
        return RebarLayer(
            label=as_words(f"rebar {number}"),
            key=f"rebar.{number}",
            modulus=self.constant(REBAR_MODULUS, "N/mm2"),
            area=self.constant(area, "mm2"),
            level=self.constant(level, "m"),
            present=self.everywhere,
            yield_strength=self.constant(REBAR_YIELD, "N/mm2"),
        )

    def _tendon(self, level):
        (cable,) = tendon.check(self.run).cables
        data = TendonData(
            state=cable,
            count=self.constant(1, ""),
            area=cable.steel.area,
            duct=self.constant(65, "mm"),
            duct_area=self.constant(np.pi * 65**2 / 4, "mm2"),
            relaxation=self.constant(0.015, ""),
            service_limit=self.constant(1100, "N/mm2"),
        )
        return TendonLayer(
            label=cable.label,
            key="tendon.T",
            modulus=cable.steel.modulus,
            area=data.area,
            level=self.value(level, "m"),
            present=self.everywhere,
            data=data,
            slope=self.value(0, "rad"),
            duct_area=data.duct_area,
        )
