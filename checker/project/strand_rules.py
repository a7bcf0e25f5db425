"""Rules that tie pretensioned strands to the rest of the project file."""

from collections.abc import Iterator

from checker.project.file import ProjectFile
from checker.project.force_table import metres
from checker.reading.problems import KeyPath
from checker.wording import Words, say

_TOUCH = 1e-6


def strand_faults(spec: ProjectFile) -> Iterator[tuple[KeyPath, Words]]:
    rows = {index: tendon.pretensioned for index, tendon in enumerate(spec.tendons) if tendon.pretensioned}
    if not rows:
        return
    first, girder = min(rows), spec.girder
    if len(rows) < len(spec.tendons):
        other = min(set(range(len(spec.tendons))) - set(rows))
        names = {"strand": spec.tendons[first].id, "tendon": spec.tendons[other].id}
        yield ("tendons", max(first, other)), say("strand.mixed", **names)
        return
    if girder is None:
        yield ("tendons", first, "pretensioned"), say("strand.needs_girder")
        return
    if len(girder.lengths) > 1:
        yield ("girder", "spans"), say("strand.one_span")
    yield from _not_end_to_end(spec, girder.length)
    if any(all(row.sleeves[end] for row in rows.values()) for end in (0, 1)):
        yield ("tendons", first, "pretensioned", "debonded"), say("strand.all_debonded")
    yield from _anchored_strands(spec)


def _not_end_to_end(spec: ProjectFile, length: float) -> Iterator[tuple[KeyPath, Words]]:
    """A strand runs through the whole girder, as it lay in the bed."""
    for index, tendon in enumerate(spec.tendons):
        points = tendon.profile.points
        if points and (points[0].x > _TOUCH or points[-1].x < length - _TOUCH):
            yield ("tendons", index, "profile"), say("strand.end_to_end", length=metres(length))


def _anchored_strands(spec: ProjectFile) -> Iterator[tuple[KeyPath, Words]]:
    """A strand is held by bond, so no anchorage may take its force."""
    ids = {tendon.id for tendon in spec.tendons}
    for index, anchorage in enumerate(spec.anchorages):
        if anchorage.force.tendon in ids:
            yield ("anchorages", index, "force", "tendon"), say("strand.no_anchorage", id=anchorage.force.tendon)
