"""The order of the book's chapters, which is not that of the calculation."""

from collections.abc import Sequence

from checker.sheet.chapter import Chapter

ORDER = (
    "conditions",
    "slab",
    "section",
    "load",
    "tendon",
    "prestress",
    "stress",
    "premise",
    "limit_state_1",
    "tension_rebars",
    "ultimate",
    "shear",
    "torsion",
    "durability",
    "construction",
    "detailing",
    "deflection",
    "reaction",
    "handling",
    "anchorage",
    "p_delta",
    "quantity",
    "stressing",
    "papers",
)


def in_order(chapters: Sequence[Chapter]) -> list[Chapter]:
    """A chapter that is not listed follows the one of the main body that was opened before it."""
    ranks, rank = {}, 0
    for chapter in chapters:
        if chapter.id in ORDER and not chapter.is_annex:
            rank = ORDER.index(chapter.id)
        ranks[chapter.id] = ORDER.index(chapter.id) if chapter.is_annex else rank
    return sorted(chapters, key=lambda chapter: ranks[chapter.id])
