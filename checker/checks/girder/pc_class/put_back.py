"""The amounts of steel that just meet a rule when they are put back into the girder, losses and all."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

from checker.checks.life.states import Prestressed
from checker.checks.model.layers import Trial
from checker.mechanics.numerics import Array, find_root

# The member again with other steel. Its first places are those of the member as drawn.
Retry = Callable[[Trial], Prestressed]
# How far a member is within a rule at each place; negative where it fails.
Margin = Callable[[Prestressed], Array]

_ROUNDED_UP = 1.001  # so that an area that is found does meet its rule
_MOST_TRIALS = 7
_LEAST_SCALE, _MOST_SCALE = 0.02, 10.0  # of the tendons in a trial
# A factor on the tendons is told from one that was tried by the share by which they differ.
_SAME = 1e-3  # within this it would make the polynomial's equations singular
_NEAR = 0.01  # within this the polynomial is sure of it
_FAR = 0.3  # beyond this it is worth a trial of its own,
_FEW_TRIALS = 4  # while there are fewer than so many
_SCANNED = 200
_MOST_REBAR = 0.1  # of the gross area


def _margins(member: Prestressed, retry: Retry, margin: Margin) -> tuple[Array, Callable[[Trial], Array]]:
    """The margin as drawn, and a function that gives a trial's.

    A trial knows nothing of overrides, so what they change is carried over.
    """
    drawn, count = margin(member), len(member.along.x)
    offset = drawn - margin(retry(Trial()))[:count] if member.along.ledger.applied else 0
    return drawn, lambda trial: margin(retry(trial))[:count] + offset


def tendon_scale(member: Prestressed, retry: Retry, margin: Margin, guess: Array) -> Array:
    """The factor on all tendons that brings each place's margin to zero; NaN where more of them do not help.

    A margin is smooth in that factor, so a polynomial through a few trials serves every place. `guess` is NaN where
    nothing is asked, and zero where no tendons are needed.
    """
    drawn, tried = _margins(member, retry, margin)
    scales, margins, asked, roots = [1.0], [drawn], guess > 0, guess
    for _ in range(_MOST_TRIALS if asked.any() else 0):
        scale = _next_trial(np.where(np.isfinite(roots), roots, guess)[asked], scales)
        if scale is None:
            break
        scales.append(scale)
        margins.append(tried(Trial(tendon_scale=scale)))
        roots = _roots(scales, margins, most=np.clip(2 * guess, 2, _MOST_SCALE))
    passing = np.where(np.isfinite(roots), np.minimum(roots * _ROUNDED_UP, 1), guess)
    return np.where(asked, np.where(drawn < 0, roots * _ROUNDED_UP, passing), guess)


def _next_trial(roots: Array, tried: Sequence[float]) -> float | None:
    """The factor to try next, or None if those `tried` are enough. The greatest root governs, so it comes first."""
    candidates = np.clip(roots, _LEAST_SCALE, _MOST_SCALE)
    gaps = abs(candidates[:, None] / tried - 1).min(axis=1)
    greatest = candidates.argmax()
    if gaps[greatest] > _NEAR or len(tried) == 1:
        return float(candidates[greatest]) if gaps[greatest] > _SAME else 1 + _NEAR
    if gaps.max() > _FAR and len(tried) < _FEW_TRIALS:
        return float(candidates[gaps.argmax()])
    return None


def _roots(scales: Sequence[float], margins: Sequence[Array], *, most: Array) -> Array:
    """At each place, the root of the polynomial through its margins: above 1 if it fails as drawn, and else below."""
    coefficients = np.linalg.solve(np.vander(scales), np.nan_to_num(margins))
    coefficients[:, np.isnan(margins).any(axis=0)] = np.nan
    fails_as_drawn = margins[0] < 0
    low, high = np.where(fails_as_drawn, 1, 0), np.where(fails_as_drawn, _first_pass(coefficients, most), 1)
    return np.asarray(find_root(lambda scale: np.polyval(coefficients, scale), low, high, 1e-9))


def _first_pass(coefficients: Any, most: Array) -> Array:
    """The least of some factors from 1 to `most` at which each place's polynomial passes; `most` if none does.

    Far from its trials a polynomial may turn back below zero, so `most` itself need not enclose the root.
    """
    scales = np.linspace(1, most, _SCANNED)
    passes = np.polyval(coefficients, scales) > 0
    return np.where(passes.any(axis=0), scales[passes.argmax(axis=0), np.arange(len(most))], most)


def rebar_area(
    member: Prestressed, retry: Retry, margin: Margin, counted: Sequence[Array], spare: Array, asked: Any
) -> tuple[Array, Array]:
    """The least area of the `counted` bars that meets the rule where it is `asked`, and the margin without them.

    The layers are scaled together. Where none are counted, bars are tried at the level `spare`. The area is NaN where
    none meets the rule.
    """
    drawn, tried = _margins(member, retry, margin)
    provided, own = sum(counted, np.zeros(len(asked))), [member.along.array(r.area) for r in member.sections.rebars]

    def with_area(area: Array) -> Array:
        scale = np.where(asked, area / np.where(provided > 0, provided, 1), 1)
        areas = [whole + (scale - 1) * part for whole, part in zip(own, counted, strict=True)]
        return tried(Trial(rebars=areas, spare=(np.where(asked & (provided == 0), area, 0), spare)))

    bare = with_area(0 * provided)
    enough = ~asked | ((drawn >= 0) & (bare >= 0))
    if enough.all():
        return 0 * provided, bare
    most = np.maximum(_MOST_REBAR * member.sections.gross.area.number, provided)
    low, high = np.where(drawn < 0, provided, 0), np.where(drawn < 0, most, provided)
    roots = find_root(lambda area: np.where(enough, 0, with_area(area)), low, high, 1e-5) * _ROUNDED_UP
    return np.where(enough, 0, np.where(drawn >= 0, np.fmin(roots, provided), roots)), bare
