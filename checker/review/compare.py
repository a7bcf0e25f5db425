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
        return is_unsafe(self.value.key, theirs=self.figure.number, ours=float(self.value))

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
    """Each of their figures with its status, in the order of the calculation."""
    estimates = {key: first for key in figures if (first := _agreeing_estimate(values[key], figures[key], values))}
    submitted = {key: figure for key, figure in figures.items() if figure.number is not None and key not in estimates}
    differing = {key for key, figure in submitted.items() if not figure.agrees_with(float(values[key]))}
    traced = _traced(variant, values, submitted, differing) if differing else {}

    def agreeing(key: str) -> Comparison:
        status: Status = "not_submitted" if figures[key].number is None else "agrees"
        return Comparison(values[key], figures[key], status, estimate=estimates.get(key))

    return [traced.get(key) or agreeing(key) for key in values if key in figures]


def _agreeing_estimate(value: Value, figure: Figure, values: Mapping[str, Value]) -> Value | None:
    """The first estimate of our value, if their figure agrees with that and not with the value itself."""
    key = first_estimate(value.key)
    if key is None or figure.number is None or figure.agrees_with(float(value)):
        return None
    first = values.get(str(key))
    return first if first and figure.agrees_with(float(first)) else None


def _traced(
    variant: Variant, values: Mapping[str, Value], submitted: Mapping[str, Figure], differing: set[str]
) -> dict[str, Comparison]:
    """Sorts the `differing` figures into causes, and those that follow from their figures upstream."""

    def where_needed(key: str, own: float, unit: str) -> float | None:
        return None if submitted[key].agrees_with(own) else submitted[key].number

    # First go on from their figure only where ours, so far, does not lead to it: their rounding of a
    # consequence then disturbs nothing. Then go on from every differing figure, as they may have done.
    sparing = _rerun(variant, set(submitted), where_needed, wanted=differing)
    full = _rerun(variant, differing, lambda key, own, unit: submitted[key].number, wanted=differing)
    carried = {key: [_own(rerun[key]) for rerun in (sparing, full) if key in rerun] for key in differing}
    causes = {key for key in differing if not any(map(submitted[key].agrees_with, carried[key]))}

    def judged(key: str) -> Comparison:
        value, figure = values[key], submitted[key]
        if key in causes:
            return Comparison(value, figure, "differs", carried=next(iter(carried[key]), None))
        upstream = {earlier.overridden_id for earlier in sparing[key].ancestry()} if key in sparing else set()
        own = next(filter(figure.agrees_with, carried[key]))
        return Comparison(value, figure, "inherited", carried=own, causes=tuple(sorted(upstream & causes)))

    return {key: judged(key) for key in differing}


def _own(value: Value) -> float:
    """What the calculation gave, before any override."""
    return float(value.number if value.own_number is None else value.own_number)


def _rerun(variant: Variant, ids: set[str], override: Override, *, wanted: set[str]) -> dict[str, Value]:
    """The values of a run in which `override` is asked for each of `ids`."""
    try:
        return variant.calculate(ids, override).values_with(wanted)
    except InputError:  # their figures describe something impossible, so nothing can be traced through them
        return {}
