"""A cross-section as the rules see it: its concretes and its layers of steel, at each station."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.section.parts import ConcretePart, Layer, Part, RebarLayer, TendonLayer
from checker.mechanics.outline import Outline
from checker.sheet.value import Value


class Deck(NamedTuple):
    concrete: ConcretePart
    outline: Outline
    top: Value


@dataclass(frozen=True, kw_only=True)
class CrossSection:
    concrete: ConcretePart
    gross: Part
    depth: Value  # without a deck
    tendons: list[TendonLayer]
    rebars: list[RebarLayer]
    deck: Deck | None = None

    @property
    def concretes(self) -> list[ConcretePart]:
        return [self.concrete, self.deck.concrete] if self.deck else [self.concrete]

    @property
    def total_depth(self) -> Value:
        return self.deck.top if self.deck else self.depth

    @property
    def layers(self) -> list[Layer]:
        return [*self.tendons, *self.rebars]

    @property
    def kinds(self) -> list[tuple[Sequence[Layer], int]]:
        """The tendons and the rebars, if there are any, each with where they start in `layers`."""
        return [(layers, start) for layers, start in ((self.tendons, 0), (self.rebars, len(self.tendons))) if layers]
