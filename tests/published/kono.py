"""Kono et al., 「大偏心外ケーブルPC桁の強度に及ぼすスパン長の影響」"""

from tests.published.row import Row
from tests.support import TF, calculate, example

MOMENTS = "first_order support_first_order span_first_order"


def rows():
    outcome = calculate(example("external-cable", {"external_cable.report_at.half": "0.06 m"}))

    def ours(state, names, unit=1.0):
        return [outcome[".".join(filter(None, ("p_delta", state, name)))] / unit for name in names.split()]

    def forces(item, theirs, state, names, note=""):
        return Row(item, theirs, ours(state, names, TF), 0.006, 1e-3, note)

    for model, theirs in enumerate(("0.588 0.441 0.294", "0.339 0.254 0.593", "0.455 0.385 1.000"), start=1):
        note = "Their table has 0.384, and their line 29 has 0.385." * (model == 3)
        yield Row(
            f"Model {model}: α1, α2, f", theirs, ours(f"model_{model}", "alpha_1 alpha_2 factor"), 6e-4, note=note
        )
    yield forces(
        "Step 0: Py, Pu (tf); their lifts (tf/m)",
        "6508 7205 13.97 22.07",
        "",
        "yield_force ultimate_force yield_lift ultimate_lift",
    )
    yield forces(
        "Step 0: force and lift at 0.06 m", "4668 0.94", "half", "cable_force cable_lift", "They print kgf for tf."
    )
    yield Row("Step 0: girder load at 0.06 m (tf/m)", "1.25", [8 * ours("half", "first_order", TF)[0] / 120**2], 0.01)
    yield forces(
        "Step 1: total, support and span moment (tf·m); lift",
        "4650 2736 1915 1.94",
        "support_decompression",
        f"{MOMENTS} cable_lift",
    )
    yield forces(
        "Step 2: added moment; the same four",
        "1241 5892 3156 2736 2.98",
        "span_decompression",
        f"added_moment {MOMENTS} cable_lift",
    )
    deflections = ours("", "support_decompression.deflection span_decompression.deflection")
    yield Row("Steps 1 and 2: deflections (m)", "0.123 0.190", deflections, 5e-4)
    note = "Their increments added to their step 2."
    yield forces("Step 3: the same four at 1.126 m", "16281 7878 8403 15.92", "example", f"{MOMENTS} cable_lift", note)
    names = "cable_force second_order support_moment span_moment girder_load"
    yield forces("Step 4: P, Pδ, support and span moment, girder load", "6676 7515 4988 3778 4.87", "example", names)
    names = "load_factor_first_order load_factor moment_share cable_share"
    yield Row(
        "Steps 3 and 4: load factors; shares of Pδ and cable", "1.86 1.70 0.46 0.77", ours("example", names), 5e-3
    )
    yield Row("Ultimate: shares of Pδ and cable", "0.55 0.78", ours("ultimate", "moment_share cable_share"), 5e-3)
    derived = calculate(
        example("external-cable", {f"external_cable.deflection_at_{name}": None for name in ("yield", "ultimate")})
    )
    deflections = [derived[f"p_delta.{name}_deflection"] for name in ("yield", "ultimate")]
    yield Row(
        "δy and δu (m), ours derived",
        "0.888 1.875",
        deflections,
        relative=0.011,
        note="They take theirs from another paper.",
    )
