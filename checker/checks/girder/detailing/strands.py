"""Where the rules for ducts and anchors stand in a pretensioned girder, and what its ends need in their place."""

import numpy as np

from checker.checks.girder.data import GirderData
from checker.checks.run import Run
from checker.sheet.chapter import Chapter
from checker.wording import SENTENCES, join, say

_OF_CABLES = ("duct_size", "tendon_radius", "straight_length", "anchorage_zones", "anchor_bearing", "anchorage_spread")
_STRAIGHT = 1e-9  # rad


def write(run: Run, chapter: Chapter, girder: GirderData) -> None:
    for item in _OF_CABLES:
        run.not_applicable(item, say("strand.no_ducts_or_anchors"))
    needs = [say("strand.strand_ends")]
    if sleeved := [row.label for row in girder.strands if any(map(float, row.sleeves))]:
        needs.append(say("strand.strand_sleeves", ids=join(sleeved)))
    run.not_covered("strand_ends", join(needs, SENTENCES))
    if harped := [row.label for row in girder.strands if np.ptp(row.profile.angle) > _STRAIGHT]:
        needs.append(say("strand.strand_harps", ids=join(harped)))
        run.not_covered("deviation_forces", needs[-1])
    else:
        run.not_applicable("deviation_forces", say("strand.strands_straight"))
    chapter.heading(say("strand.strand_ends_heading"))
    chapter.text(join([say("strand.no_ducts_or_anchors"), *needs], SENTENCES))
