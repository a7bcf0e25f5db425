"""What makes a tendon a row of pretensioned strands."""

from typing import Annotated, Any, NamedTuple

from checker.reading.fields import ONE_OR_MORE, Gap, listed, quantity, read_quantity, reader
from checker.reading.model import Model
from checker.reading.problems import Refusal, excerpt
from checker.wording import say


class BedLoss(NamedTuple):
    stress: float | None
    share: float | None  # of the jacking stress


def _bed_loss(text: object) -> BedLoss:
    if str(text).strip().endswith(("%", "％")):
        return BedLoss(None, read_quantity(text, "number", least="0", most="50 %", usual=("0.5 %", "15 %")))
    try:
        return BedLoss(read_quantity(text, "stress", least="0", usual=("5 N/mm2", "200 N/mm2")), None)
    except Refusal:
        raise Refusal(say("strand.bed_loss_form", text=excerpt(text))) from None


class Pretensioning(Model):
    """A row of `count` strands that are bonded from release."""

    bed_loss: Annotated[Any, reader(_bed_loss, str)]
    debonded: Annotated[tuple[Gap, ...], listed(2, least=1), ONE_OR_MORE] | None = None
    transfer_length: Annotated[float, quantity("length", above="0", usual=("300 mm", "2 m"))] | None = None

    @property
    def sleeves(self) -> tuple[float, float]:
        """The debonded length at the left end and at the right."""
        return (self.debonded[0], self.debonded[-1]) if self.debonded else (0.0, 0.0)
