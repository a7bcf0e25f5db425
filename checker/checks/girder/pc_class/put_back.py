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

_ROUNDED_UP = 1.001
_MOST_TRIALS = 7
_SCALES = (0.02, 10.0)
_SCANNED = 200
_MOST_REBAR = 0.1  # of the gross area


def _margins(member: Prestressed, retry: Retry, margin: Margin) -> tuple[Array, Callable[[Trial], Array]]:
    """As drawn, and for a trial. A trial knows nothing of overrides, so what they change is carried over."""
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
    for attempt in range(_MOST_TRIALS if asked.any() else 0):
        candidates = np.clip(np.where(np.isfinite(roots), roots, guess)[asked], *_SCALES)
        gaps = abs(candidates[:, None] / scales - 1).min(axis=1)
        if gaps[candidates.argmax()] > 0.01 or not attempt:
            scales.append(float(candidates.max()) if gaps[candidates.argmax()] > 1e-3 else 1.01)
        elif gaps.max() > 0.3 and len(scales) < 4:
            scales.append(float(candidates[gaps.argmax()]))
        else:
            break
        margins.append(tried(Trial(tendon_scale=scales[-1])))
        coefficients = np.linalg.solve(np.vander(scales), np.nan_to_num(margins))
        coefficients[:, np.isnan(margins).any(axis=0)] = np.nan
        most = np.clip(2 * guess, 2, _SCALES[1])
        low, high = np.where(drawn < 0, 1, 0), np.where(drawn < 0, _first_pass(coefficients, most), 1)
        roots = find_root(lambda scale, c=coefficients: np.polyval(c, scale), low, high, 1e-9)  # type: ignore[misc]
    passing = np.where(np.isfinite(roots), np.minimum(roots * _ROUNDED_UP, 1), guess)
    return np.where(asked, np.where(drawn < 0, roots * _ROUNDED_UP, passing), guess)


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
    """The least area of the `counted` bars, scaled together, that meets the rule where it is `asked`; NaN if none.
    And the margin without them.

    Where none are counted, bars are tried at the level `spare`.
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
