"""Work spread over the cores, in processes that end with the command, however it ends.

The pool is our own because the standard executor cannot be stopped in the middle of a task: it waits for the task, and
it can hang for good if a worker is killed while it sends a result.
"""

import contextlib
import gc
import os
import signal
import sys
import threading
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from typing import Any, NamedTuple

_MOST_WORKERS = 61  # Windows can wait for no more at once

Pipe = Any  # one end of a multiprocessing pipe, whose class differs on Windows

_allowed = False


class _Reply(NamedTuple):
    result: Any = None
    error: Exception | None = None


def allow() -> None:
    """For the command only. On Windows a new process runs the main script again, which a user's may not expect."""
    global _allowed
    _allowed = True
    _collect_seldom()


def cores() -> int:
    return len(os.sched_getaffinity(0)) if sys.platform == "linux" else os.cpu_count() or 1


@contextlib.contextmanager
def spread(most: int) -> Iterator[Callable[..., Iterator[Any]]]:
    """A `map` that runs in up to `most` processes. Its function and arguments must survive pickling.

    Read one map to its end before starting another. Leaving the block ends the workers at once.
    """
    count = min(cores(), most, _MOST_WORKERS)
    if count < 2 or not _allowed:
        yield map
        return
    with contextlib.ExitStack() as started:
        yield partial(_map_over, [started.enter_context(_worker()) for _ in range(count)])


@contextlib.contextmanager
def _worker() -> Iterator[Pipe]:
    """The pipe to a new worker."""
    import multiprocessing

    ours, theirs = multiprocessing.Pipe()
    process = multiprocessing.Process(target=_work, args=(theirs,), daemon=True)
    with ours:
        with theirs:  # once only the worker has this end, its death shows as the end of the pipe
            process.start()
        try:
            yield ours
        finally:
            process.kill()
            process.join()


def _map_over(pipes: list[Pipe], function: Callable[..., Any], *iterables: Iterable[Any]) -> Iterator[Any]:
    """The results in the order of the arguments. Each task goes to the first worker that is free."""
    from multiprocessing.connection import wait

    tasks = deque(enumerate(zip(*iterables, strict=False)))
    total = len(tasks)
    running: dict[Pipe, int] = {}
    replies: dict[int, _Reply] = {}

    def give_task(pipe: Pipe) -> None:
        if tasks:
            running[pipe], arguments = tasks.popleft()
            pipe.send((function, arguments))

    with _noticing_lost_workers():
        for pipe in pipes:
            give_task(pipe)
    for number in range(total):
        with _noticing_lost_workers():
            while number not in replies:
                ready: list[Pipe] = wait(list(running))
                for pipe in ready:
                    replies[running.pop(pipe)] = pipe.recv()
                    give_task(pipe)
        reply = replies.pop(number)
        if reply.error:
            raise reply.error
        yield reply.result


@contextlib.contextmanager
def _noticing_lost_workers() -> Iterator[None]:
    """The command would take a bare broken pipe for that of its own output, and say nothing."""
    try:
        yield
    except (EOFError, OSError) as error:
        raise RuntimeError("a worker process ended before its work was done") from error


def _work(pipe: Pipe) -> None:
    global _allowed
    _allowed = False  # the cores are taken
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl-C reaches the command too, which then ends its workers
    threading.Thread(target=_end_with_parent, daemon=True).start()
    _collect_seldom()
    with contextlib.suppress(EOFError, OSError):  # the command has gone
        while True:
            function, arguments = pipe.recv()
            try:
                pipe.send(_Reply(result=function(*arguments)))
            except Exception as error:
                pipe.send(_Reply(error=error))


def _end_with_parent() -> None:
    """A command that is killed cannot end its workers, so each watches for that itself."""
    import multiprocessing

    if parent := multiprocessing.parent_process():
        parent.join()
        os._exit(1)


def _collect_seldom() -> None:
    gc.set_threshold(200_000, 20, 20)  # imports and page layout make millions of objects, and next to no garbage
