"""What needs only the tendon: its steel in its duct, its radius, and the straight behind its anchors."""

from collections.abc import Sequence

from checker.chapters.detailing.tables import worked_table
from checker.checks.common.run import Run
from checker.checks.girder.detailing.ducts import _CROWDED, _fill, _kinks, _no_duct, _radii, _straights
from checker.checks.tendon.forces import TendonState
from checker.sheet.chapter import Chapter
from checker.sheet.verdict import Check
from checker.wording import SENTENCES, join, say


def write(run: Run, chapter: Chapter, tendons: Sequence[TendonState]) -> None:
    fills = [_fill(run, state) for state in tendons if state.spec.duct]
    if bare := [state for state in tendons if not state.spec.duct]:
        run.not_entered("duct_size", _no_duct(bare))
    radii, kinks, straights = _radii(run, tendons), _kinks(run, tendons), _straights(run, tendons)
    if not (fills or kinks or straights or any(isinstance(row.verdict, Check) for row in radii)):
        return
    rules = {"fill": fills, "radius": radii, "straight": straights, "kink": kinks}
    chapter.heading(say("detailing.ducts_heading"))
    methods = (say(f"detailing.{name}_method", share=f"{100 * _CROWDED:g}") for name, rows in rules.items() if rows)
    chapter.text(join(methods, SENTENCES))
    heads, named = [(say("detailing.tendon"), 1.2)], [(say(f"detailing.{n}_table"), rows) for n, rows in rules.items()]
    worked_table(chapter, say("detailing.ducts_heading"), heads, *named[:3])
    worked_table(chapter, say("detailing.kink_table"), [*heads, (say("sheet.place"), 1.6)], named[3])
