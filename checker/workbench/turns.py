"""How a newer edit stops the calculation of an older text."""

import threading
from collections.abc import Callable
from dataclasses import dataclass, field

from checker.sheet.scope import Ledger
from checker.sheet.value import Value

_MOST_PAGES = 100  # whose turns are remembered; each reload of the page is a new one


class Superseded(BaseException):
    """The page has a newer text. It is no `Exception`, because a check turns one of those into "not checked"."""


@dataclass
class Turns:
    """The newest turn of each page. A page numbers its edits and runs, since requests can overtake each other."""

    _newest: dict[str, int] = field(default_factory=dict)
    _lock: threading.Lock = field(default_factory=threading.Lock)

    def take(self, page: str, turn: int) -> None:
        with self._lock:
            self._newest[page] = max(turn, self._newest.get(page, turn))
            if len(self._newest) > _MOST_PAGES:
                del self._newest[next(iter(self._newest))]

    def stop_if_superseded(self, page: str, turn: int) -> None:
        if self._newest.get(page, turn) > turn:
            raise Superseded


@dataclass
class StoppableLedger(Ledger):
    """Calls `checkpoint` before each value. Every check enters values, so an exception from it soon ends the run."""

    checkpoint: Callable[[], None] = field(kw_only=True)

    def enter(self, value: Value, *, keep: bool) -> Value:
        self.checkpoint()
        return super().enter(value, keep=keep)
