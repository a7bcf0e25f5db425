"""What the chapters of a bridge's slab and cross beams have in common."""

from dataclasses import replace

from checker.checks.common.members import OtherMember
from checker.sheet.chapter import Chapter
from checker.sheet.verdict import Check, NotChecked


def print_verdict(chapter: Chapter, member: OtherMember, verdict: Check | NotChecked, *, tabled: bool = False) -> None:
    """Prints a verdict of the member as it stands on the bridge's sheet. The summary takes it from there."""
    owned = verdict.owned_by(member.run.sheet.owner)
    chapter.check(replace(owned, tabled=tabled) if isinstance(owned, Check) else owned)
