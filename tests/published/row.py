from collections.abc import Sequence
from typing import NamedTuple

import pytest


class Row(NamedTuple):
    """Figures as a source prints them, beside ours. `note` says where a misprint was corrected."""

    item: str
    theirs: str
    ours: Sequence[float]
    absolute: float = 0.0
    relative: float = 0.0
    note: str = ""

    @property
    def holds(self):
        theirs = [float(figure) for figure in self.theirs.split()]
        return list(self.ours) == pytest.approx(theirs, abs=self.absolute, rel=self.relative)
