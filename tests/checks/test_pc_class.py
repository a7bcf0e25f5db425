"""Miyazaki, "プレストレストコンクリートの種別と所要の引張鋼材断面積との関係について" (received 1979).

He rounds as he goes, so his figures hold to 0.015 (arms), 0.025 (p) or 2 % (right-hand sides).
"""

import numpy as np
import pytest
from scipy.optimize import brentq, fsolve

from checker.basis.design_basis import built_in
from checker.checks.girder import estimate
from checker.sheet.expr import lift
from tests.support import calculate, example, solved

SHARES = (0, 0.2, 0.4, 0.6, 0.8, 1.0)
# For z0/d = 0.63 he misprints 2.42 as 2.52, 1.93 as 2.02, 1.45 as 1.51, 1.21 as 1.26 and 0.97 as 1.01.
TABLE_7 = {
    0.63: [
        [3.02, 2.42, 1.81, 1.20, 0.60, 0],
        [2.42, 1.93, 1.45, 0.96, 0.48, 0],
        [1.81, 1.45, 1.08, 0.72, 0.36, 0],
        [1.21, 0.97, 0.73, 0.48, 0.24, 0],
    ],
    0.75: [
        [2.53, 2.02, 1.52, 1.01, 0.51, 0],
        [2.02, 1.62, 1.21, 0.81, 0.41, 0],
        [1.52, 1.21, 0.91, 0.61, 0.30, 0],
        [1.01, 0.81, 0.61, 0.41, 0.20, 0],
    ],
    0.82: [
        [2.32, 1.86, 1.39, 0.93, 0.46, 0],
        [1.86, 1.49, 1.11, 0.74, 0.38, 0],
        [1.39, 1.12, 0.83, 0.56, 0.28, 0],
        [0.93, 0.75, 0.56, 0.37, 0.19, 0],
    ],
}
TABLE_8 = {
    0.63: [
        [2.54, 2.05, 1.57, 1.08, 0.60],
        [2.66, 2.28, 1.94, 1.57, 1.21],
        [2.78, 2.54, 2.30, 2.05, 1.81],
        [2.90, 2.78, 2.66, 2.54, 2.42],
    ],
    0.75: [
        [2.13, 1.72, 1.32, 0.91, 0.51],
        [2.23, 1.93, 1.62, 1.32, 1.01],
        [2.33, 2.13, 1.93, 1.72, 1.52],
        [2.44, 2.33, 2.23, 2.13, 2.02],
    ],
    0.82: [
        [1.95, 1.58, 1.21, 0.83, 0.46],
        [2.04, 1.76, 1.48, 1.21, 0.93],
        [2.13, 1.95, 1.76, 1.58, 1.39],
        [2.22, 2.13, 2.02, 1.95, 1.86],
    ],
}


def arm(kern, increase, yielding):
    return float(estimate.cracked_arm(lift(kern), increase, 1.47, yielding).number)


def test_table_1():
    ours = [estimate.failure_steel(1 - share, share, 1) for share in np.arange(7) / 10]
    assert ours == pytest.approx([1.62, 1.64, 1.67, 1.69, 1.71, 1.74, 1.76], abs=0.006)


@pytest.mark.parametrize(
    ("shape", "his"), [("rectangle", [0.143, 0.143, 0.150, 0.156]), ("flanged", [0.154, 0.152, 0.158, 0.163])]
)
def test_table_4_from_the_basis(shape, his):
    entries = built_in("jsce-1978").entries
    pairs = zip(entries["tension_service"].table, entries[f"compression_service_{shape}"].table, strict=True)
    assert [tension / (tension + compression) for (_, tension), (_, compression) in pairs] == pytest.approx(
        his, abs=6e-4
    )


@pytest.mark.parametrize(
    ("rectangle", "his"),
    [(True, [0.985, 0.971, 0.956, 0.942, 0.927, 0.913]), (False, [0.984, 0.969, 0.953, 0.938, 0.922, 0.907])],
)
def test_table_5(rectangle, his):
    assert [estimate.class_ii(1, later / 10, 1, rectangle=rectangle) for later in range(1, 7)] == pytest.approx(
        his, abs=6e-4
    )


@pytest.mark.parametrize(
    ("kern", "his"),
    [
        (0.63, [3.02, 2.97, 2.93, 2.88, 2.84, 2.80]),
        (0.75, [2.53, 2.49, 2.45, 2.41, 2.37, 2.33]),
        (0.82, [2.32, 2.28, 2.25, 2.21, 2.18, 2.14]),
    ],
)
def test_table_6(kern, his):
    ours = [estimate.class_ii(estimate.class_i(kern), later / 10, 1, rectangle=kern == 0.63) for later in range(6)]
    assert ours == pytest.approx(his, abs=0.025)


@pytest.mark.parametrize("kern", TABLE_7)
def test_tables_7_and_8(kern):
    full = estimate.class_i(kern)
    by_alpha = [[estimate.class_iii(full, alpha, 1 - q, 0, q, 1) for q in SHARES] for alpha in (1, 0.8, 0.6, 0.4)]
    by_beta = [[estimate.class_iii(full, 1, 1 - q, beta, q, 1) for q in SHARES[1:]] for beta in (0.2, 0.4, 0.6, 0.8)]
    assert np.array(by_alpha) == pytest.approx(np.array(TABLE_7[kern]), abs=0.025)
    assert np.array(by_beta) == pytest.approx(np.array(TABLE_8[kern]), abs=0.025)


@pytest.mark.parametrize(
    ("yielding", "kern", "his"),
    [
        (30, 0.63, [0.66, 0.82, 0.90]),
        (30, 0.75, [0.79, 0.87, 0.92]),
        (30, 0.82, [0.86, 0.90, 0.93]),
        (35, 0.63, [0.66, 0.79, 0.86]),
        (35, 0.75, [0.79, 0.86, 0.90]),
        (35, 0.82, [0.86, 0.89, 0.92]),
    ],
)
def test_tables_9_and_10(yielding, kern, his):
    assert [arm(kern, increase, yielding) for increase in (1.47, 10, 20)] == pytest.approx(his, abs=0.015)


@pytest.mark.parametrize(
    ("kern", "increase", "his"),
    [
        (0.63, 10, [(1.746, 3.66), (2.01, 4.43)]),
        (0.63, 20, [(0.959, 1.667), (1.10, 2.03)]),
        (0.75, 10, [(1.746, 3.45), (2.01, 4.07)]),
        (0.75, 20, [(0.959, 1.63), (1.10, 1.94)]),  # he misprints 1.63 as 1.70
        (0.82, 10, [(1.746, 3.33), (2.01, 3.93)]),
        (0.82, 20, [(0.959, 1.61), (1.10, 1.90)]),  # the last is for σpu = 190, not the 175 that he prints
    ],
)
def test_equations_5_12_to_5_17(kern, increase, his):
    for (yielding, tensile), (slope, right) in zip(((30, 175), (35, 190)), his, strict=True):
        none, one = (
            estimate.cracking_rebar(p, arm(kern, increase, yielding), increase, tensile, yielding) for p in (0, 1)
        )
        assert (none - one, none) == pytest.approx((slope, right), rel=0.02)


def test_his_closing_example():
    """His 0.25 against failure is 0.19 by his own equation 2.6."""
    assert estimate.class_iii(estimate.class_i(0.75), 1, 0.6, 0, 0.4, 1) == pytest.approx(1.5, abs=0.025)
    steels = ((30, 175), (35, 190))
    ours = [estimate.cracking_rebar(1.5, arm(0.75, s, y), s, tensile, y) for s in (10, 20) for y, tensile in steels]
    assert ours == pytest.approx([0.81, 1.02, 0.2, 0.3], abs=0.05)
    assert estimate.failure_steel(0.7, 0.3, 1) - 1.5 == pytest.approx(0.19, abs=0.005)
    assert estimate.class_ii_rebar(3500, 2000, rectangle=True) == pytest.approx(0.104, abs=5e-4)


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
    assert outcome["pc_class.mid.required.tendon_area"] == pytest.approx(4 * 1184.52 * (1 - spare / given))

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
    assert outcome["pc_class.mid.required.rebar_area"] == pytest.approx(
        brentq(lambda a: increase(a) - 196.133, 0, 5000), rel=1e-5
    )


@pytest.mark.parametrize(
    ("name", "meets"),
    [("tee", ["Does not", "Meets it", "Meets it"]), ("class-iii", ["Does not", "Does not", "Meets it"])],
)
def test_the_classes_that_a_girder_would_meet(name, meets):
    chapter = next(chapter for chapter in solved(name).sheet.chapters if chapter.id == "pc_class")
    table = [block for block in chapter.blocks if hasattr(block, "rows")][-1]
    assert [row[-1].plain("en") for row in table.rows()] == meets
