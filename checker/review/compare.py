"""Sorts submitted figures into those that agree, the causes of difference, and their consequences."""

from collections.abc import Mapping
from dataclasses import dataclass
from math import isclose

from checker.reading.problems import InputError
from checker.review.catalogue import first_estimate, is_unsafe
from checker.review.submitted import Figure
from checker.review.trials import Variant
from checker.sheet.record import Status
from checker.sheet.scope import Override
from checker.sheet.value import Value

# What a figure is multiplied by in the usual slips.
_SLIPS = {9.81: "gravity", 10.0: "ten", 1000.0: "ten", 2.0: "two", -1.0: "sign"}


@dataclass(frozen=True)
class Comparison:
    value: Value
    figure: Figure
    status: Status
    carried: float | None = None  # ours, had we used their differing figures upstream
    causes: tuple[str, ...] = ()
    estimate: Value | None = None  # the first estimate of our value, where that is what their figure agrees with

    @property
    def is_off(self) -> bool:
        return self.status in ("differs", "inherited")

    @property
    def is_denied(self) -> bool:
        """They say 該当なし, and ours is not zero."""
        return self.figure.is_denied and abs(float(self.value)) > self.figure.usual

    @property
    def unsafe(self) -> bool | None:
        if not self.is_off or self.figure.number is None:
            return None
        return is_unsafe(self.value.id, self.figure.number, float(self.value))

    @property
    def slip(self) -> tuple[str, str] | None:
        """A telling factor between their figure and ours, and its usual cause."""
        ours = float(self.value) if self.carried is None else self.carried
        if self.status != "differs" or not self.figure.number or not ours:
            return None
        ratio = self.figure.number / ours
        factors = {f: (f"{f:g}", c) for f, c in _SLIPS.items()} | {
            1 / f: (f"1/{f:g}", c) for f, c in _SLIPS.items() if f > 0
        }
        nearest = min(factors, key=lambda factor: abs(ratio / factor - 1))
        return (
            factors[nearest]
            if isclose(ratio, nearest, rel_tol=0.01) or self.figure.agrees_with(ours * nearest)
            else None
        )


def denial_key(value_id: str) -> str:
    """Of the doubt about a figure that they call not applicable."""
    return f"review.{value_id}.not_applicable"


def compare(variant: Variant, values: Mapping[str, Value], figures: Mapping[str, Figure]) -> list[Comparison]:
    """In the order of the calculation."""
    submitted = {key: figure for key, figure in figures.items() if figure.number is not None}
    differing = {key for key, figure in submitted.items() if not figure.agrees_with(float(values[key]))}
    firsts = {key: values.get(first_estimate(key)) for key in differing}
    estimates = {key: first for key, first in firsts.items() if first and submitted[key].agrees_with(float(first))}
    differing -= estimates.keys()
    submitted = {key: figure for key, figure in submitted.items() if key not in estimates}
    reruns = []
    if differing:
        # First go on from their figure only where ours, so far, does not lead to it: their rounding of a
        # consequence then disturbs nothing. Then go on from every differing figure, as they may have done.
        reruns = [
            _rerun(
                variant,
                set(submitted),
                lambda key, own, _: None if submitted[key].agrees_with(own) else submitted[key].number,
            ),
            _rerun(variant, differing, lambda key, own, _: submitted[key].number),
        ]

    carried = {key: [_own(rerun[key]) for rerun in reruns if key in rerun] for key in differing}
    causes = {key for key in differing if not any(map(submitted[key].agrees_with, carried[key]))}
    comparisons = []
    for key in (key for key in values if key in figures):
        value, figure = values[key], figures[key]
        if key in causes:
            comparisons.append(Comparison(value, figure, "differs", next(iter(carried[key]), None)))
        elif key in estimates:
            comparisons.append(Comparison(value, figure, "agrees", estimate=estimates[key]))
        elif key in differing:
            upstream = {
                _overridden_id(earlier) for rerun in reruns[:1] if key in rerun for earlier in rerun[key].ancestry()
            }
            own = next(filter(figure.agrees_with, carried[key]))
            comparisons.append(Comparison(value, figure, "inherited", own, tuple(sorted(upstream & causes))))
        else:
            comparisons.append(Comparison(value, figure, "agrees" if key in submitted else "not_submitted"))
    return comparisons


def _overridden_id(value: Value) -> str:
    """An override of a mean reaches each tendon through a term of its own, which stands for that mean."""
    return value.id.removesuffix(".adjustment").removesuffix(".stretch")


def _own(value: Value) -> float:
    return float(value.number if value.own_number is None else value.own_number)


def _rerun(variant: Variant, ids: set[str], override: Override) -> dict[str, Value]:
    try:
        return variant.calculate(ids, override).values()
    except InputError:  # their figures describe something impossible, so nothing can be traced through them
        return {}
