"""A member of a bridge that is no girder, such as its slab or a cross beam. Each is checked in a run of its own."""

from dataclasses import dataclass

from checker.checks.common.run import Run, start_run
from checker.sheet.record import Sheet


@dataclass(frozen=True, eq=False)
class OtherMember:
    """Its values and verdicts have its owner before their ids, as a girder's have."""

    run: Run
    items: tuple[str, ...]  # of the register: it must check each, or say on its own run why it does not


def start_member(bridge: Run, owner: str, *, items: tuple[str, ...]) -> OtherMember:
    """`owner` is "slab" or "cross_beam.2", and its first word is named in the wording, as `sheet.owner_slab`."""
    sheet = Sheet(bridge.sheet.ledger.of_member(owner), owner=owner)
    return OtherMember(start_run(bridge.source, sheet, bridge.edition.use), items)


def is_wanted(bridge: Run, owner: str) -> bool:
    """A draft may ask for the values of only some girders and members."""
    wanted = bridge.sheet.ledger.girders
    return not wanted or owner in wanted
