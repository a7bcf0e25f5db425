"""Ban, 「鋼線端のすべり込みによる緊張力の減退」 (1964)"""

import math

from scipy.optimize import brentq

from checker.mechanics.friction import Friction, ban_function
from checker.mechanics.profile import from_segments
from tests.published.row import Row
from tests.support import TF, solved

EXPONENTS = (0.01, 0.05, 0.10, 0.15, 0.20, 0.25, 0.30, 0.40, 0.50, 0.60, 0.70)


def kordina(u):
    """ρP/(EA μ Δl) for which our exact solution on a circular arc has the exponent u."""
    arc = Friction.of(from_segments([(3.0, 3.0)]), mu=1.0, wobble=0.0)
    return math.exp(brentq(lambda log: arc.at(arc.g, arc.free_zone(math.exp(-log), 1)) - u, 0.5, 12))


def rows():
    ours = solved("ban-1964")

    def forces(name):
        return [ours[f"tendon.{name}.{key}"] / TF for key in ("peak_force", "left.force_after_set")]

    def zone(name):
        return [ours[f"tendon.{name}.left.set_length_ban"]]

    assumed = [ours[f"tendon.mixed.left.ban.{number}.assumed"] / 10 for number in (1, 2, 3)]
    chart = "He reads 0.07 off his chart for 0.0677."
    slip = "He prints 11.4, taking 0.034 × 60 ÷ 0.3 as 6.4 m. It is 6.8 m, and his 0.034 is a chart reading."
    return [
        Row("Example 1: peak and anchor force (tf)", "221 203", forces("curved"), 0.5),
        Row("Example 1: set length (m)", "11.2", zone("curved"), 0.05),
        Row("Example 2: peak and anchor force (tf)", "223.6 208.5", forces("straight"), relative=0.006, note=chart),
        Row("Example 2: set length (m)", "14", zone("straight"), 0.5, note=chart),
        Row("Example 3: peak and anchor force (tf)", "215 193", forces("mixed"), 0.5),
        Row("Example 3: set length (m)", "11.8", zone("mixed"), 0.2, note=slip),
        Row("Table 2: set assumed in each round (cm)", "0.196 0.136 0.123", assumed, 0.007, note="Chart readings."),
        Row(
            "Table 1: equation 10",
            "10100 420 110.7 51.5 30.33 20.33 14.76 9.08 6.33 4.77 3.79",
            [ban_function(u) for u in EXPONENTS],
            relative=0.004,
            note="He prints 10000 first, which is equation 13.",
        ),
        Row(
            "Table 1: equation 12, from our exact solver",
            "10100 420 110.5 51.55 30.42 20.42 14.87 9.20 6.46 4.92 3.94",
            [kordina(u) for u in EXPONENTS],
            relative=0.004,
            note="Likewise.",
        ),
    ]
