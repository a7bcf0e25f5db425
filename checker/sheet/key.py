"""The key of a value. It prints as the value's id, and keeps apart what the value is and what it belongs to.

    id        moment.mid.load.No.1.moment
    role      moment.@.load.*.moment
    subjects  (Subject("load", "No.1"),)
    place     mid

A name that the user chose may hold any character, a dot too. So an id is only ever printed or looked up whole, and
code that needs to know what a value is asks its key.
"""

from collections.abc import Callable
from functools import cache, partial
from typing import NamedTuple, TypeAlias

from checker.wording import Words, as_words, say

PLACE = "\0"  # stands for the name of the place in the id of a value along the girder


class Subject(NamedTuple):
    """One of several things of a kind: a tendon, load or anchorage by the user's name, or a layer by its number."""

    kind: str
    name: str | int

    def __str__(self) -> str:
        return f"{self.kind}.{self.name}"


Segment: TypeAlias = str | Subject  # of a key. A string is always the program's own word, and never a user's


class Key(NamedTuple):
    local: str  # the id that the value has in a girder that stands alone
    owner: str = ""  # the girder or other member of a bridge that it belongs to
    role: str = ""  # the local id with `*` for the name of each subject, and `@` for that of the place
    topic: str = ""  # the first word of the role
    subjects: tuple[Subject, ...] = ()
    place: str | None = None  # None for a value that has no place, or is an array over many

    @staticmethod
    @cache
    def start(prefix: str, owner: str = "") -> "Key":
        """The key with which those of a topic begin."""
        return Key(prefix, owner, role=prefix, topic=prefix.partition(".")[0])

    def __str__(self) -> str:
        return f"{self.owner}.{self.local}" if self.owner else self.local

    @property
    def name(self) -> str:
        """The last word of a value's key, which is always the program's own."""
        return self.role.rpartition(".")[2]

    @property
    def member(self) -> str:
        """The kind of its owner, such as "slab" or "cross_beam". Empty if it has none, or that is a girder."""
        return member_kind(self.owner)

    @property
    def parent(self) -> "Key":
        """A value's key without its name."""
        return self._replace(local=self.local.rpartition(".")[0], role=self.role.rpartition(".")[0])

    def child(self, segment: Segment) -> "Key":
        """With a word next, or with the kind and the name of a subject."""
        if isinstance(segment, Subject):
            return self.child(segment.kind).of(segment)
        local, owner, role, topic, subjects, place = self
        return _key((f"{local}.{segment}", owner, f"{role}.{segment}", topic, subjects, place))

    def of(self, subject: Subject) -> "Key":
        """With only the name of a subject next."""
        local, owner, role, topic, subjects, place = self
        return Key(f"{local}.{subject.name}", owner, f"{role}.*", topic, (*subjects, subject), place)

    def along(self) -> "Key":
        """With room for the name of a place next."""
        local, owner, role, topic, subjects, _ = self
        return _key((f"{local}.{PLACE}", owner, f"{role}.@", topic, subjects, None))

    def at(self, place: str) -> "Key":
        local, owner, role, topic, subjects, _ = self
        return Key(local.replace(PLACE, place), owner, role, topic, subjects, place)

    def subject(self, kind: str) -> Subject | None:
        """The tendon, load or other thing of this kind that the value belongs to."""
        return next((subject for subject in self.subjects if subject.kind == kind), None)


def member_kind(owner: str) -> str:
    """The first word of an owner that is no girder. A girder's name begins with a capital, and gives nothing."""
    kind = owner.partition(".")[0]
    return kind if kind.islower() else ""


def owner_name(owner: str) -> Words:
    """What the book calls an owner. A girder's name is the same in both languages."""
    kind, _, number = owner.partition(".")
    if not member_kind(owner):
        return as_words(owner)
    return say(f"sheet.owner_{kind}", number=number) if number else say(f"sheet.owner_{kind}")


# A key from the tuple of its fields, at half the cost of `Key(...)`: every value and every scope makes one.
_key: Callable[[tuple[object, ...]], Key] = partial(tuple.__new__, Key)
