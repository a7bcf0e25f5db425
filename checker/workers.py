"""Work spread over the cores, in processes of its own."""

import contextlib
import gc
import os
import sys
from collections.abc import Callable, Iterator
from typing import Any

_allowed = False


def allow() -> None:
    """For the command only. On Windows a new process runs the main script again, which a user's may not expect."""
    global _allowed
    _allowed = True
    _collect_seldom()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


@contextlib.contextmanager
def spread(most: int) -> Iterator[Callable[..., Iterator[Any]]]:
    """A `map` that runs in up to `most` processes. Its function and arguments must survive pickling."""
    count = min(cores(), most, 61)  # Windows allows no more than 61
    if count < 2 or not _allowed:
        yield map
        return
    from concurrent.futures import ProcessPoolExecutor

    pool = ProcessPoolExecutor(count, initializer=_start_worker)
    try:
        yield pool.map
    finally:
        pool.shutdown(cancel_futures=True)


def _start_worker() -> None:
    global _allowed
    _allowed = False  # the cores are taken
    _collect_seldom()


def _collect_seldom() -> None:
    gc.set_threshold(200_000, 20, 20)  # imports and page layout make millions of objects, and next to no garbage
