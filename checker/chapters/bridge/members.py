"""What the chapters of a bridge's slab and cross beams have in common."""

from collections.abc import Sequence
from dataclasses import replace

from checker.chapters.input_tables import input_table
from checker.checks.common.members import OtherMember
from checker.sheet.chapter import Chapter
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words


def print_verdict(chapter: Chapter, member: OtherMember, verdict: Check | NotChecked, *, tabled: bool = False) -> None:
    """Prints a verdict of the member as it stands on the bridge's sheet. The summary takes it from there."""
    owned = verdict.owned_by(member.run.sheet.owner)
    chapter.check(replace(owned, tabled=tabled) if isinstance(owned, Check) else owned)


def write_inputs(chapter: Chapter, caption: Words, members: Sequence[OtherMember]) -> None:
    """Lists each input, default and figure of the basis that the members took, with its origin."""
    values = (value for member in members for value in member.run.sheet.ledger.values.values())
    input_table(chapter, caption, [value for value in values if value.is_exact and value.places is None])
