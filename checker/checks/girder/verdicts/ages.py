"""Ages, and shares of creep and shrinkage, that do not fit together. The bounds are ours."""

from collections.abc import Iterator
from math import expm1
from typing import NamedTuple

from checker.checks.common.run import Run
from checker.checks.model.data import GirderData
from checker.project.concrete import Concrete
from checker.sheet.digits import as_typed
from checker.wording import Words, join, say

_LATEST_RELEASE = 7.0  # days: strands are released within days, so that the bed is free again
_FAR = 0.5  # a share done, or left, is far from another if it is under this part of it,
_CLOSE = 0.05  # unless the two differ by less than this
_PER_CENT_TWICE = 0.01  # a lesser share that is not zero looks like 0.35 % typed for 35 %
_LITTLE_CREEP = 0.1  # a lesser share is done within days of transfer


class _Expected(NamedTuple):
    share: float
    working: Words


def doubt_ages(run: Run, girder: GirderData) -> None:
    concrete, deck = girder.spec.concrete, girder.spec.deck
    if girder.pretensioned and (age := concrete.age_at_loading) and age > _LATEST_RELEASE:
        run.sheet.warnings.append(say("doubt.late_release", age=as_typed(age), bound=f"{_LATEST_RELEASE:g}"))
    if deck is None:
        return
    for key, table in (("girder_creep_done", concrete.creep_table), ("girder_shrinkage_done", "shrinkage")):
        share: float = getattr(deck, key)
        if deck.cast_after and (expected := list(_expected(run, concrete, table, deck.cast_after))):
            _doubt_unexpected_share(run, key, share, expected, days=deck.cast_after)
        else:
            _doubt_small_share(run, key, share)


def _doubt_unexpected_share(run: Run, key: str, share: float, expected: list[_Expected], *, days: float) -> None:
    """Doubts a share done at the deck's casting that is far from every share that its day would give."""
    if all(_is_far(share, each.share) for each in expected):
        working = join(each.working for each in expected)
        reason = say("doubt.share_done", expected=working, key=key, own=as_typed(share), days=as_typed(days))
        run.sheet.doubt(f"girder.deck.{key}", reason)


def _doubt_small_share(run: Run, key: str, share: float) -> None:
    """For a share that there is nothing to compare with."""
    if 0 < share < _PER_CENT_TWICE:
        run.sheet.doubt(f"girder.deck.{key}", say("doubt.tiny_share", key=key, own=as_typed(share)))
    elif key == "girder_creep_done" and share < _LITTLE_CREEP:
        run.sheet.warnings.append(say("doubt.small_share", own=as_typed(share), bound=f"{100 * _LITTLE_CREEP:g}"))


def _is_far(share: float, expected: float) -> bool:
    return abs(share - expected) > _CLOSE and (share < _FAR * expected or 1 - share < _FAR * (1 - expected))


def _expected(run: Run, concrete: Concrete, table: str, days: float) -> Iterator[_Expected]:
    """The share done after t days: 1 − f(t0 + t) / f(t0) by the basis's table f of what is still to come at each age,
    and 1 − exp(−k t) by the concrete's own rate."""
    entry = run.source.basis.entries.get(table)
    if entry and entry.table:
        loaded = concrete.age_at_loading or entry.table[0][0]
        whole, left = entry.at(loaded, beyond=True), entry.at(loaded + days, beyond=True)
        if left < whole:
            share = 1 - left / whole
            ages = {"loaded": f"{loaded:g}", "cast": f"{loaded + days:g}"}
            figures = {"left": f"{left:.4g}", "whole": f"{whole:.4g}", "share": f"{100 * share:.0f}"}
            yield _Expected(share, say("doubt.share_by_table", entry=table, **ages, **figures))
    if rate := concrete.creep_rate:
        share = -expm1(-rate * days)
        yield _Expected(
            share, say("doubt.share_by_rate", rate=f"{rate:g}", days=f"{days:g}", share=f"{100 * share:.0f}")
        )
