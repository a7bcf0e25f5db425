"""Cover, and the clear spacing of ducts and strands whose places are given."""

from itertools import combinations_with_replacement
from typing import NamedTuple

import numpy as np

from checker.checks.common.run import Run, at_x
from checker.checks.girder.detailing.placing import Placing, Steel, worst_place
from checker.checks.girder.detailing.tables import Row, at_place, located
from checker.sheet.expr import sqrt
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, join, say

SIDE_BY_SIDE = 1e-6  # mm: what overlaps by less in level lies one above another


class Finding(NamedTuple):
    """A row of a table, with the place and the steel that a drawing of it shows."""

    row: Row
    placing: Placing
    at: int
    steel: list[Steel]

    @property
    def fails(self) -> bool:
        return isinstance(self.row.verdict, Check) and self.row.verdict.verdict == "ng"


def covers(run: Run, placing: Placing) -> list[Finding]:
    """Steel of unknown size is listed only if even its centre lacks the cover."""
    found = []
    for steel, distance in zip(placing.steel, placing.distances, strict=True):
        if not steel.present.any():
            continue
        at = worst_place(placing.x, np.where(steel.present, placing.stirrups - distance, -np.inf))
        x, how = float(placing.x[at]), say("section.from_shape")
        scope = at_place(run.sheet.scope("detailing").child("cover").child(steel.key, steel.label), x)
        centre = scope.found("centre_distance", "e", distance[at], "mm", how)
        diameter = scope.found(
            "diameter", "φ", steel.diameter, "mm", how, key="duct_diameter" * (steel.kind == "ducts")
        )
        stirrup = scope.found("stirrup", "φ_w", placing.stirrups[at], "mm", how) if placing.stirrups[at] else None
        cover = scope.formula("cover", "c", centre - diameter / 2 - (stirrup or 0), "mm").at(0)
        name = say(f"detailing.check_cover_{steel.kind}")
        check = Check(f"detailing.cover.{steel.kind}", name, cover, ">=", steel.cover, where=located(x, steel.label))
        values = [centre.at(0), diameter.at(0), stirrup and stirrup.at(0), cover, steel.cover]
        if steel.diameter or check.verdict != "ok":
            found.append(Finding(Row([steel.label, at_x(x)], values, check), placing, at, [steel]))
    return found


def spacings(run: Run, placing: Placing, least: Value) -> list[Finding]:
    """Each pair of tendons that anywhere lie side by side, where they are closest. Strands need it all round."""
    found: list[Finding] = []
    placed = [(steel, steel.z) for steel in placing.steel if steel.z is not None and steel.diameter]
    for (one, own), (other, theirs) in combinations_with_replacement(placed, 2):
        rises = abs(one.y - other.y)
        reach = one.radius + other.radius + float(least) * (one.kind == "strands")
        beside = one.present & other.present & (rises < reach - SIDE_BY_SIDE)
        if not beside.any() or (one is other and one.count == 1):
            continue
        if one is other:
            runs = np.diff(np.sort(own, axis=0), axis=0).min(axis=0)
        else:
            runs = np.min([abs(z - theirs).min(axis=0) for z in own], axis=0)
        at = worst_place(placing.x, np.where(beside, -np.hypot(runs, rises), -np.inf))
        x, how = float(placing.x[at]), say("tendon.from_profile")
        label: Words = one.label if one is other else join([one.label, other.label])
        scope = at_place(run.sheet.scope("detailing").child(f"spacing.{len(found) + 1}", label), x)
        across = scope.found("across", "Δz", runs[at].round(6), "mm", how)
        up = scope.found("up", "Δy", rises[at].round(3), "mm", how)
        mean = scope.found("mean_diameter", "φ_m", one.radius + other.radius, "mm", how)
        clear = scope.formula("clear", "a", (sqrt(across**2 + up**2) if up.number[0] else across) - mean, "mm").at(0)
        check = Check(
            f"detailing.spacing.{one.kind}",
            say(f"detailing.check_spacing_{one.kind}"),
            clear,
            ">=",
            least,
            None,
            located(x, label),
        )
        values = [across.at(0), up.at(0), mean.at(0), clear, least]
        found.append(Finding(Row([label, at_x(x)], values, check), placing, at, [one, other]))
    return found
