"""Miyazaki, 「プレストレストコンクリートの種別と所要の引張鋼材断面積との関係について」 (received 1979)"""

from checker.basis.design_basis import built_in
from checker.checks.girder.pc_class import estimate
from checker.sheet.expr import lift
from tests.published.row import Row

# He rounds as he goes, so his figures hold to these.
ARM, AMOUNT, RIGHT_SIDE = 0.015, 0.025, 0.02
SHARES = (0, 0.2, 0.4, 0.6, 0.8, 1.0)
STEELS = ((30, 175), (35, 190))  # σsy and σpu, kgf/mm²
MISPRINTS = "He prints 2.52 for 2.42, 2.02 for 1.93, 1.51 for 1.45, 1.26 for 1.21 and 1.01 for 0.97."
TABLE_6 = {
    0.63: "3.02 2.97 2.93 2.88 2.84 2.80",
    0.75: "2.53 2.49 2.45 2.41 2.37 2.33",
    0.82: "2.32 2.28 2.25 2.21 2.18 2.14",
}
TABLE_7 = {
    0.63: (
        "3.02 2.42 1.81 1.20 0.60 0",
        "2.42 1.93 1.45 0.96 0.48 0",
        "1.81 1.45 1.08 0.72 0.36 0",
        "1.21 0.97 0.73 0.48 0.24 0",
    ),
    0.75: (
        "2.53 2.02 1.52 1.01 0.51 0",
        "2.02 1.62 1.21 0.81 0.41 0",
        "1.52 1.21 0.91 0.61 0.30 0",
        "1.01 0.81 0.61 0.41 0.20 0",
    ),
    0.82: (
        "2.32 1.86 1.39 0.93 0.46 0",
        "1.86 1.49 1.11 0.74 0.38 0",
        "1.39 1.12 0.83 0.56 0.28 0",
        "0.93 0.75 0.56 0.37 0.19 0",
    ),
}
TABLE_8 = {
    0.63: (
        "2.54 2.05 1.57 1.08 0.60",
        "2.66 2.28 1.94 1.57 1.21",
        "2.78 2.54 2.30 2.05 1.81",
        "2.90 2.78 2.66 2.54 2.42",
    ),
    0.75: (
        "2.13 1.72 1.32 0.91 0.51",
        "2.23 1.93 1.62 1.32 1.01",
        "2.33 2.13 1.93 1.72 1.52",
        "2.44 2.33 2.23 2.13 2.02",
    ),
    0.82: (
        "1.95 1.58 1.21 0.83 0.46",
        "2.04 1.76 1.48 1.21 0.93",
        "2.13 1.95 1.76 1.58 1.39",
        "2.22 2.13 2.02 1.95 1.86",
    ),
}
TABLES_9_AND_10 = {
    0.63: "0.66 0.82 0.90 0.66 0.79 0.86",
    0.75: "0.79 0.87 0.92 0.79 0.86 0.90",
    0.82: "0.86 0.90 0.93 0.86 0.89 0.92",
}
EQUATIONS = {
    "5.12": (0.63, 10, "1.746 3.66 2.01 4.43", ""),
    "5.13": (0.63, 20, "0.959 1.667 1.10 2.03", ""),
    "5.14": (0.75, 10, "1.746 3.45 2.01 4.07", ""),
    "5.15": (0.75, 20, "0.959 1.63 1.10 1.94", "He prints 1.70 for 1.63."),
    "5.16": (0.82, 10, "1.746 3.33 2.01 3.93", ""),
    "5.17": (0.82, 20, "0.959 1.61 1.10 1.90", "5.17′ is for σpu = 190, not the 175 that he prints."),
}


def arm(kern, increase, yielding):
    return float(estimate.cracked_arm(lift(kern), increase, 1.47, yielding).number)


def rebar(p, kern, increase, yielding, tensile):
    return estimate.cracking_rebar(p, arm(kern, increase, yielding), increase, tensile, yielding)


def rows():
    yield Row(
        "Table 1",
        "1.62 1.64 1.67 1.69 1.71 1.74 1.76",
        [estimate.failure_steel(1 - n / 10, n / 10, 1) for n in range(7)],
        0.006,
    )
    entries = built_in("jsce-1978").entries
    for shape, his in (("rectangle", "0.143 0.143 0.150 0.156"), ("flanged", "0.154 0.152 0.158 0.163")):
        pairs = zip(entries["tension_service"].table, entries[f"compression_service_{shape}"].table, strict=True)
        yield Row(f"Table 4, {shape}, from the basis jsce-1978", his, [t / (t + c) for (_, t), (_, c) in pairs], 6e-4)
    for shape, his in (
        ("rectangle", "0.985 0.971 0.956 0.942 0.927 0.913"),
        ("flanged", "0.984 0.969 0.953 0.938 0.922 0.907"),
    ):
        yield Row(
            f"Table 5, {shape}",
            his,
            [estimate.class_ii(1, n / 10, 1, rectangle=shape == "rectangle") for n in range(1, 7)],
            6e-4,
        )
    yield Row("Class II rebars, SD35", "0.104", [estimate.class_ii_rebar(3500, 2000, rectangle=True)], 5e-4)
    for kern, his in TABLE_6.items():
        ours = [estimate.class_ii(estimate.class_i(kern), n / 10, 1, rectangle=kern == 0.63) for n in range(6)]
        yield Row(f"Table 6, z0/d = {kern}", his, ours, AMOUNT)
    for kern, lines in TABLE_7.items():
        for alpha, his in zip((1, 0.8, 0.6, 0.4), lines, strict=True):
            ours = [estimate.class_iii(estimate.class_i(kern), alpha, 1 - q, 0, q, 1) for q in SHARES]
            yield Row(
                f"Table 7, z0/d = {kern}, α = {alpha}",
                his,
                ours,
                AMOUNT,
                note=MISPRINTS * (kern == 0.63 and alpha == 1),
            )
    for kern, lines in TABLE_8.items():
        for beta, his in zip((0.2, 0.4, 0.6, 0.8), lines, strict=True):
            ours = [estimate.class_iii(estimate.class_i(kern), 1, 1 - q, beta, q, 1) for q in SHARES[1:]]
            yield Row(
                f"Table 8, z0/d = {kern}, β = {beta}",
                his,
                ours,
                AMOUNT,
                note="He prints 2.52 for 2.42." * ("2.42" in his),
            )
    for kern, his in TABLES_9_AND_10.items():
        yield Row(
            f"Tables 9 and 10, z0/d = {kern}", his, [arm(kern, s, y) for y, _ in STEELS for s in (1.47, 10, 20)], ARM
        )
    for number, (kern, increase, his, note) in EQUATIONS.items():
        lines = [(rebar(0, kern, increase, *steel), rebar(1, kern, increase, *steel)) for steel in STEELS]
        ours = [figure for none, one in lines for figure in (none - one, none)]
        yield Row(f"Equations {number} and {number}′", his, ours, relative=RIGHT_SIDE, note=note)
    yield Row("Closing example: p", "1.5", [estimate.class_iii(estimate.class_i(0.75), 1, 0.6, 0, 0.4, 1)], AMOUNT)
    yield Row(
        "Closing example: r",
        "0.81 1.02 0.2 0.3",
        [rebar(1.5, 0.75, s, *steel) for s in (10, 20) for steel in STEELS],
        0.05,
    )
    note = "He prints 0.25; his own equation 2.6 gives 0.19."
    yield Row(
        "Closing example: r against failure", "0.19", [estimate.failure_steel(0.7, 0.3, 1) - 1.5], 0.005, note=note
    )
