"""Keeps the results of pure numerical functions, for like girders and for the next run in the same process.

A stale result would be a wrong verdict. So a result is filed under every byte of its function's arguments, and an
argument that is not plain numbers is refused. A remembered function must read nothing but its arguments. Its arrays
come back read-only, because other runs and other threads share them.
"""

import hashlib
import threading
from collections import OrderedDict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import fields, is_dataclass
from functools import wraps
from typing import Any, NamedTuple, ParamSpec, TypeVar

import numpy as np

from checker.mechanics.numerics import Array

P = ParamSpec("P")
T = TypeVar("T")
Given = TypeVar("Given")

_MOST_BYTES = 32_000_000  # in all: enough for a few runs of a bridge of twenty girders
_OVERHEAD = 200  # bytes: about what Python adds to an array, or takes for a number or a place
_MOST_PLACES = 5000  # in one table: a few runs of one girder
_SCALARS = (float, int, str, type(None), np.integer, np.bool_)


class Memory:
    """Results by their keys. When it is full, those that have gone unused for longest are dropped."""

    def __init__(self, most_bytes: int) -> None:
        self._most_bytes, self._bytes = most_bytes, 0
        self._entries: OrderedDict[bytes, tuple[Any, int]] = OrderedDict()
        self._lock = threading.Lock()

    def get(self, key: bytes) -> Any:
        """Returns None if nothing is kept under this key."""
        with self._lock:
            if key not in self._entries:
                return None
            self._entries.move_to_end(key)
            return self._entries[key][0]

    def put(self, key: bytes, result: object, size: int) -> None:
        with self._lock:
            self._bytes += size - self._entries.pop(key, (None, 0))[1]
            self._entries[key] = result, size
            while self._bytes > self._most_bytes:
                self._bytes -= self._entries.popitem(last=False)[1][1]

    def clear(self) -> None:
        with self._lock:
            self._entries.clear()
            self._bytes = 0


MEMORY = Memory(_MOST_BYTES)


def _leaves(thing: object) -> Iterator[Any]:
    """Yields the arrays and scalars in nested tuples and frozen records, each group after its type and length."""
    if isinstance(thing, _SCALARS) or (isinstance(thing, np.ndarray) and not thing.dtype.hasobject):
        yield thing
    elif isinstance(thing, tuple):
        yield f"{type(thing).__qualname__}[{len(thing)}]"
        for part in thing:
            yield from _leaves(part)
    elif is_dataclass(thing) and thing.__dataclass_params__.frozen:  # type: ignore[union-attr]
        yield f"{type(thing).__module__}.{type(thing).__qualname__}"
        for field in fields(thing):
            yield from _leaves(getattr(thing, field.name))
    else:
        raise TypeError(f"{type(thing).__name__} is not plain numbers, and cannot be remembered")


def _key(function: Callable[..., Any], arguments: object) -> bytes:
    digest = hashlib.sha256(f"{function.__module__}.{function.__qualname__}".encode())
    for leaf in _leaves(arguments):
        if isinstance(leaf, np.ndarray):
            digest.update(f"|{leaf.dtype.str}{leaf.shape}".encode())
            digest.update(leaf.tobytes())
        else:
            digest.update(f"|{float(leaf).hex() if isinstance(leaf, float) else repr(leaf)}".encode())
    return digest.digest()


def _seal(result: object) -> int:
    """Makes the arrays of a result read-only, and returns its size in bytes."""
    size = 0
    for leaf in _leaves(result):
        size += _OVERHEAD
        if isinstance(leaf, np.ndarray):
            leaf.flags.writeable = False
            size += leaf.nbytes
    return size


def remembered(function: Callable[P, T]) -> Callable[P, T]:
    """Keeps the results of a function. They must share no array with its arguments."""

    @wraps(function)
    def recall(*arguments: P.args, **keywords: P.kwargs) -> T:
        key = _key(function, (arguments, tuple(keywords.items())))
        result: T | None = MEMORY.get(key)
        if result is None:
            result = function(*arguments, **keywords)
            MEMORY.put(key, result, _seal(result))
        return result

    return recall


def joined(parts: Sequence[T]) -> T:
    """Joins nested tuples of arrays, all of one form, row after row."""
    return _zipped(lambda *arrays: np.concatenate(arrays), parts)


def _zipped(combine: Callable[..., Any], parts: Sequence[T]) -> T:
    first: Any = parts[0]
    if isinstance(first, tuple):
        members = [_zipped(combine, each) for each in zip(*parts, strict=True)]
        combined: T = first._make(members) if hasattr(first, "_make") else tuple(members)  # type: ignore[assignment]
    else:
        combined = combine(*parts)
    return combined


class _Table(NamedTuple):
    rows: dict[bytes, int]  # of `results`, by the bytes of the place
    results: Any


def remembered_by_place(function: Callable[[Given, Array], T]) -> Callable[[Given, Array], T]:
    """Keeps the results of a function place by place, and calls it only for the places that it has not yet had.

    The function takes what all places share, and an array with a row for each place. It returns nested tuples of
    arrays, each with a row for each place. A row must not depend, even in its last bit, on the other places of the
    call, or a run's results would depend on the runs before it.
    """

    @wraps(function)
    def recall(given: Given, places: Array) -> T:
        key, names = _key(function, given), [place.tobytes() for place in places]
        table: _Table | None = MEMORY.get(key)
        if table and len(table.rows) > _MOST_PLACES:
            table = None
        known = table.rows if table else {}
        if new := {name: index for index, name in enumerate(names) if name not in known}:
            results = function(given, places[list(new.values())])
            rows = known | {name: row for row, name in enumerate(new, start=len(known))}
            table = _Table(rows, joined([table.results, results]) if table else results)
            MEMORY.put(key, table, _seal(table.results) + _OVERHEAD * len(rows))
        if table is None:
            return function(given, places)  # of which there are none
        wanted = np.array([table.rows[name] for name in names], dtype=int)
        found: T = _zipped(lambda column: column[wanted], [table.results])
        return found

    return recall
