"""What a user's basis may not pass off in silence: figures that cannot be, and figures looser than ours."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from checker.basis.design_basis import Basis, built_in
from checker.basis.entries import ENTRIES
from checker.basis.rows import Combination
from checker.basis.shipped import edition
from checker.basis.slab_entries import SLAB_DEMANDS
from checker.sheet.digits import exact
from checker.sheet.units import UNITS, size
from checker.wording import Words, say

# The entries of which a lower figure is the looser. Of all others it is a higher one.
_LOOSER_IF_LOWER = re.compile(
    r"\w+_unit_weight|transfer_strength_ratio|release_strength"
    r"|creep_\w+|shrinkage|relaxation_\w+|friction_\w+|lane_\w+|impact_numerator|\w+_factor"
    r"|cover_\w+|clear_spacing\w*|bend_radius_\w+|straight_length|\w+_least_ratio|cracking_margin|\w+_divisor"
    r"|t_load_(span|wheel|full|rest|base|cap)|t_impact_numerator|slab_live_with_wind|crowd"
    r"|bursting_share|temperature_difference|thermal_expansion"
)
# A lower tensile strength lessens the cracking moment, and a higher one exempts more sections. A lower strain at the
# plateau strengthens strand, and a higher one hides that it has not yielded. A shorter transfer length raises the
# strength near the end, and a longer one lessens the tension at the top. Secondary forces that add to
# sagging relieve hogging. A lower modular ratio spares the bars, and a higher one the concrete.
_EITHER = (
    "cracking_strength",
    "cross_beam_modular_ratio",
    "strand_plateau_strain",
    "transfer_diameters",
    "secondary_factor",
)
_NEITHER = ("tendon_modulus", "strand_modulus")  # a lower one lessens the losses, and a higher one the elongation
# These are no limits: what is harder on one check is easier on another, so a slip may be unsafe either way.
_ACTS_BOTH_WAYS = re.compile(
    r"concrete_modulus\w*|\w+_unit_weight|creep_\w+|shrinkage|relaxation_\w+|friction_\w+|shear_modulus_divisor"
)
_SLIP, _STEEL_SLIP = 4.0, 1.1  # how many times more or less than ours such a figure is, and a modulus of steel
_STRESS_LIMIT = re.compile(
    r"(compression|tension|diagonal_tension)_\w+|shear_(concrete|concrete_cap|crushing|torsion_crushing)"
)
# What an entry that the shipped edition lacks is held against, and how many times that it may be.
_ALIKE = {"compression_factored": ("compression_service_rectangle", 1.5), "tension_factored": ("tension_service", 2)}
_FAR = 2.0  # an edition of the user's own is doubted only where it is looser than the shipped one by this factor
_PRESTRESS = (0.8, 1.3)  # the factors on prestress that raise no doubt
_SAME = 1.005  # a figure converted from other units is the same figure


def _quoted(name: str, number: float) -> str:
    unit = ENTRIES[name].unit
    return f"{exact(float(f'{number / size(unit):.4g}'))} {UNITS[unit].label}".strip()


def impossibility(basis: Basis, name: str, key: float | None) -> Words | None:
    """Why the entry cannot be what the basis says it is at `key`."""
    if name not in basis.entries:
        return None
    figure = basis.entries[name].at(key)
    if name in ("concrete_factor", "steel_factor") and figure < 1:
        bound = "divisor"
    elif name.endswith(("_xi1", "_xi2", "_phi")) and figure > 1:
        bound = "reduces"
    elif _STRESS_LIMIT.fullmatch(name) and key is not None and figure > key:
        bound = "within_strength"
    else:
        return None
    return say("basis.impossible", entry=name, value=_quoted(name, figure), bound=say(f"basis.{bound}"))


def _looser(name: str, own: float, theirs: float, factor: float) -> bool:
    lower, higher = own * factor < theirs, own > theirs * factor
    if name in _EITHER:
        return lower or higher
    return lower if name in SLAB_DEMANDS or _LOOSER_IF_LOWER.fullmatch(name) else higher


def loosening(basis: Basis, name: str, key: float | None) -> Words | None:
    """Both figures, where a user's entry is looser at `key` than one that it replaces, or far looser than ours."""
    entry = basis.entries.get(name)
    if entry is None:
        return None
    own, shipped = entry.at(key), built_in(edition(basis.form))
    for base in basis.replaces if name not in _NEITHER else ():
        if name in base.entries and _looser(name, own, theirs := base.entries[name].at(key), _SAME):
            return say("doubt.looser", key=name, own=_quoted(name, own), theirs=_quoted(name, theirs))
    alike, times = _ALIKE.get(name, (name, 1))
    if alike not in shipped.entries:
        return None
    theirs = shipped.entries[alike].at(key, beyond=True)
    figures = {"key": name, "own": _quoted(name, own), "theirs": _quoted(name, theirs), "title": shipped.title}
    if name not in _NEITHER and _looser(name, own, theirs * times, _FAR):
        return say("doubt.far_looser", **figures)
    slip = _STEEL_SLIP if name in _NEITHER else _SLIP if _ACTS_BOTH_WAYS.fullmatch(name) else None
    return (
        say("confirmation.far_from_ours", **figures)
        if slip and max(own - slip * theirs, theirs - slip * own) > 0
        else None
    )


class _Factors(NamedTuple):
    """A combination's factors on the loads."""

    dead: float
    superimposed: float
    live: float

    def is_as_heavy_as(self, other: "_Factors") -> bool:
        return self.dead >= other.dead and self.superimposed >= other.superimposed and self.live >= other.live

    def written(self) -> str:
        if self.superimposed == self.dead:
            return f"{self.dead:g} / {self.live:g}"
        return f"{self.dead:g} ({self.superimposed:g}) / {self.live:g}"


_UNFACTORED = _Factors(dead=1.0, superimposed=1.0, live=1.0)


def _factors(combination: Combination) -> _Factors:
    superimposed = combination.dead if combination.superimposed is None else combination.superimposed
    return _Factors(dead=combination.dead, superimposed=superimposed, live=combination.live)


def _on_prestress(combination: Combination) -> float:
    return 1.0 if combination.prestress is None else combination.prestress


def lighter_combinations(basis: Basis, which: str, *, reverses: bool) -> Words | None:
    """Says so where a combination that was replaced, or plain D + L, has no match as heavy as itself.

    Where live load `reverses` the moment, a dead load that is lighter is the worse, and needs its match too. In a
    limit-state edition a factor on prestress acts on the stresses, so there the match must have the same one.
    """
    own: Sequence[Combination] = getattr(basis, which)
    replaced = [combination for base in basis.replaces for combination in getattr(base, which)]
    if not own:
        return None

    reason = _lighter(which, own, replaced)
    if reverses:
        reason = reason or _less_reversing(which, own, replaced)
    reason = reason or _unusual_prestress(which, own)
    if basis.form == "limit-state":
        reason = reason or _other_prestress(which, own, replaced)
    return reason


def _lighter(which: str, own: Sequence[Combination], replaced: Sequence[Combination]) -> Words | None:
    """Names the first replaced combination, or plain D + L, that none of `own` is as heavy as."""
    for theirs in (*map(_factors, replaced), _UNFACTORED):
        if not any(_factors(each).is_as_heavy_as(theirs) for each in own):
            listing = ", ".join(_factors(each).written() for each in own)
            return say("doubt.lighter_combinations", key=which, own=listing, theirs=theirs.written())
    return None


def _less_reversing(which: str, own: Sequence[Combination], replaced: Sequence[Combination]) -> Words | None:
    """Names the first replaced combination that has less dead load for its live load than any of `own`."""
    for theirs in map(_factors, replaced):
        if not any(each.dead * theirs.live <= theirs.dead * each.live for each in own):
            return say("doubt.reversing_combination", key=which, theirs=theirs.written())
    return None


def _unusual_prestress(which: str, own: Sequence[Combination]) -> Words | None:
    """Names the first factor on prestress that is outside the usual range."""
    least, most = _PRESTRESS
    for factor in map(_on_prestress, own):
        if not least <= factor <= most:
            return say("doubt.prestress_factor", key=which, own=f"{factor:g}")
    return None


def _other_prestress(which: str, own: Sequence[Combination], replaced: Sequence[Combination]) -> Words | None:
    """Names the first replaced factor on prestress that no match has. Each replaced combination must have a match."""
    for old in replaced:
        factors = [_on_prestress(each) for each in own if _factors(each).is_as_heavy_as(_factors(old))]
        if _on_prestress(old) not in factors:
            return say(
                "doubt.other_prestress_factor", key=which, own=f"{factors[0]:g}", theirs=f"{_on_prestress(old):g}"
            )
    return None
