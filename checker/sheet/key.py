"""The key of a value, which prints as its id."""

from typing import NamedTuple

PLACE = "\0"  # stands for the name of the place in the key of a value along the girder


class Key(NamedTuple):
    local: str  # the id that the value has in a girder that stands alone
    owner: str = ""  # the girder of a bridge that it belongs to

    def __str__(self) -> str:
        return f"{self.owner}.{self.local}" if self.owner else self.local

    def at(self, place: str) -> "Key":
        return Key(self.local.replace(PLACE, place), self.owner)

    def child(self, name: str) -> "Key":
        return Key(f"{self.local}.{name}", self.owner)
