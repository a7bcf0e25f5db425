"""An input that another party may have taken otherwise, and a change of it."""

from dataclasses import dataclass
from typing import NamedTuple

from checker.reading.problems import KeyPath
from checker.reading.quantity import kind_of, unit_size
from checker.wording import Words, join, say, titled

LEFT_OUT, DOUBLED = "left_out", "doubled"
_BEAM_STEEL = (("tendons",), ("rebars",), ("stirrups",))
_FACTORS = {LEFT_OUT: 0.0, DOUBLED: 2.0}


@dataclass(frozen=True, eq=False)
class Input:
    """One key of the project, or several that hold the same; or else values that no key holds, by their ids."""

    paths: tuple[KeyPath, ...]
    name: Words
    ours: float | str  # a number in inner units, or a keyword
    owners: tuple[Words, ...] = ()  # the cables, loads, layers or strips that it belongs to
    unit: str = ""  # as it is typed
    options: tuple[str, ...] = ()
    is_whole: bool = False
    is_default: bool = False  # the project leaves it to the basis or the catalogue
    is_rare: bool = False  # tried only if the usual mistakes do not explain the figures
    is_of_part: bool = False  # its name means nothing without its owners: "the width" of a strip
    scaled: tuple[tuple[str, float], ...] = ()  # ids with our numbers. If any, a change scales these and edits no key
    cause: str = ""  # its key path, with `*` where it is in several items of a list; or its id

    @property
    def size(self) -> float:
        return unit_size(self.unit, kind_of(self.unit))

    @property
    def title(self) -> Words:
        if self.is_of_part and self.owners:
            return say("inputs.of_part", name=self.name, part=join(self.owners, say("inputs.and")))
        return titled(self.name, *self.owners)

    @property
    def is_steel_across(self) -> bool:
        """Whether it is of the steel of a bridge's slab, or of its cross beams."""
        path = self.paths[0] if self.paths else ()
        return path[:2] == ("bridge", "slab") or (path[:2] == ("bridge", "cross_beams") and path[3:4] in _BEAM_STEEL)

    def overlaps(self, other: "Input") -> bool:
        """Whether both change one key or one value, or one of them a block and the other something within it."""
        if dict(self.scaled).keys() & dict(other.scaled).keys():
            return True
        return any(a[: len(b)] == b[: len(a)] for a in self.paths for b in other.paths)


class Change(NamedTuple):
    input: Input
    to: float | str

    @property
    def numbers(self) -> dict[str, float]:
        """What it puts in place of the input's `scaled` values, by id."""
        if not self.input.scaled:
            return {}
        factor = _FACTORS[self.to] if isinstance(self.to, str) else self.to / float(self.input.ours)
        return {key: factor * number for key, number in self.input.scaled}
