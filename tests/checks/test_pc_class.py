"""The required steel, against calculations written out here."""

from types import SimpleNamespace

import numpy as np
import pytest
from scipy.optimize import brentq, fsolve

from checker.checks.girder.pc_class import put_back
from checker.sheet.scope import Ledger
from tests.support import calculate, example, solved


def test_the_estimate_as_areas():
    outcome, tensile = solved("class-iii"), 183e3 / 98.71
    unit = 2455e6 / 1140
    assert outcome["pc_class.mid.estimate.I.tendon_area"] == pytest.approx(unit / (0.525 * 0.82) / tensile)
    assert outcome["pc_class.mid.estimate.III.tendon_area"] == pytest.approx(
        unit / (0.525 * 0.82) * 1255 / 2455 / tensile
    )
    assert outcome["pc_class.mid.estimate.II.rebar_area"] == pytest.approx(0.9 * 0.0595 * unit / 180)


def test_the_steel_that_a_class_ii_section_needs():
    outcome = solved("tee")
    area, centroid, inertia = (outcome[f"section.mid.net.{key}"] for key in ("area", "centroid", "inertia"))
    stresses = [outcome[f"prestress.mid.tendon.C{n}.effective"] for n in (1, 2, 3, 4)]
    levels = (0.33, 0.22, 0.11, 0.11)
    given = sum(
        1184.52e-6 * s * (1 / area + (centroid - y) * centroid / inertia) for s, y in zip(stresses, levels, strict=True)
    )
    spare = outcome["stress.mid.service.bottom"] + 1.5
    assert outcome["pc_class.mid.required.first_tendon_area"] == pytest.approx(4 * 1184.52 * (1 - spare / given))

    top, bottom = (
        outcome[f"stress.mid.permanent.{e}"] + 1.35 * outcome[f"stress.mid.by_live.{e}"] for e in ("top", "bottom")
    )
    zone = 340 * 1800 * -bottom / (top - bottom)
    assert outcome["pc_class.mid.required.rebar_area"] == pytest.approx(max(zone * -bottom / 2 / 180, 0.005 * zone))


def test_the_rebars_that_a_class_iii_section_needs():
    """A tee cracked below its flange, solved here for the neutral axis and the top stress."""
    outcome = calculate(example("class-iii", {"loads.1.uniform": "29 kN/m"}))
    tendon, rebar = (outcome[f"steel.mid.permanent.{key}.unloaded"] for key in ("tendon.C1", "rebar.1"))
    moment, ratio = 1e6 * outcome["moment.mid.service"], 200 / 31

    def increase(area):
        def unbalanced(unknowns):
            x, stress = unknowns
            wedges = [(1800 * stress * x / 2, x / 3), (-1400 * stress * (x - 200) ** 2 / (2 * x), 200 + (x - 200) / 3)]
            steels = [
                (a * (s + ratio * stress * (d - x) / x), d)
                for a, s, d in ((22 * 98.71, tendon, 1140), (area, rebar, 1240))
            ]
            forces = [*steels, *((-force, depth) for force, depth in wedges)]
            return sum(f for f, _ in forces) / 1e6, sum(f * d for f, d in forces) / moment - 1

        x, stress = fsolve(unbalanced, (300, 10), xtol=1e-11)
        return ratio * stress * (1240 - x) / x

    assert outcome["cracked.mid.steel_increase"] == pytest.approx(increase(5 * 506.7), rel=1e-6)
    # Fewer bars restrain less creep and so start with more compression: they need more than if that were held.
    assert brentq(lambda a: increase(a) - 196.133, 0, 5000) < outcome["pc_class.mid.required.rebar_area"] < 5 * 506.7


@pytest.mark.parametrize(
    ("name", "meets"),
    [
        ("tee", ["Not satisfied", "Satisfied", "Satisfied"]),
        ("class-iii", ["Not satisfied", "Not satisfied", "Satisfied"]),
    ],
)
def test_the_classes_that_a_girder_would_meet(name, meets):
    annex = solved(name).sheet.book.annex("papers")
    table = next(
        block for block in annex.blocks if hasattr(block, "rows") and "would meet" in block.caption.plain("en")
    )
    assert [row[-1].plain("en") for row in table.rows()] == meets


def test_steel_put_back_into_an_unsolved_section_is_unknown():
    """Neither the amount drawn, which would pass, nor that of the trial which failed to solve."""
    along = SimpleNamespace(x=np.zeros(2), ledger=Ledger(), array=lambda area: area)
    sections = SimpleNamespace(rebars=[], gross=SimpleNamespace(area=SimpleNamespace(number=1e6)))
    member, ones = SimpleNamespace(along=along, sections=sections), np.ones(2)

    def by_bars(trial):
        area = 1000 * ones if trial is member else trial.rebars[0]
        return (area - 500) * [1, np.nan]

    sections.rebars.append(SimpleNamespace(area=1000 * ones))
    area, _ = put_back.rebar_area(member, lambda trial: trial, by_bars, [1000 * ones], ones, ones > 0)
    assert area[0] == pytest.approx(500, rel=2e-3) and np.isnan(area[1])

    def by_tendons(trial):
        return -0.2 * ones if trial is member else (trial.tendon_scale - 1.2) * np.array([1, np.nan])

    scale = put_back.tendon_scale(member, lambda trial: trial, by_tendons, 1.3 * ones)
    assert scale[0] == pytest.approx(1.2, rel=2e-3) and np.isnan(scale[1])
