"""Lengths that differ only by the rounding of their units, as 1481 in and 123.417 ft do, are the same length."""

from collections.abc import Iterable

SAME_LENGTH = 0.999  # mm, ours: a drawing gives whole millimetres, so any lesser difference is rounding


def is_same_length(one: float, other: float) -> bool:
    return abs(one - other) < SAME_LENGTH


def is_longer(one: float, other: float) -> bool:
    """By more than rounding."""
    return one - other >= SAME_LENGTH


def same_among(length: float, others: Iterable[float]) -> float | None:
    """The first of `others` that differs from `length` only by rounding."""
    return next((other for other in others if is_same_length(length, other)), None)
