"""The section of the chapter on the ducts: how full they are, how tightly they bend, and their straight ends."""

from checker.chapters.detailing.tables import NO_VERDICT, Row, RuleRows, worked_table
from checker.checks.common.run import at_x
from checker.checks.girder.detailing.ducts import CROWDED, Bend, Ducts, Fill, Kink, Straights
from checker.sheet.chapter import Chapter
from checker.wording import SENTENCES, join, say


def write(chapter: Chapter, ducts: Ducts) -> None:
    rules = {
        "fill": RuleRows.of(ducts.fills, _fill_row, say("detailing.fill_table")),
        "radius": RuleRows.of(ducts.bends, _bend_row, say("detailing.radius_table")),
        "straight": RuleRows.of(ducts.straights, _straights_row, say("detailing.straight_table")),
        "kink": RuleRows.of(ducts.kinks, _kink_row),
    }
    if not any(rule.verdicts for rule in rules.values()):
        return
    chapter.heading(say("detailing.ducts_heading"))
    crowded = f"{100 * CROWDED:g}"
    methods = (say(f"detailing.{name}_method", share=crowded) for name, rule in rules.items() if rule.rows)
    chapter.text(join(methods, SENTENCES))
    tendon, place = (say("detailing.tendon"), 1.2), (say("sheet.place"), 1.6)
    worked_table(chapter, say("detailing.ducts_heading"), [tendon], rules["fill"], rules["radius"], rules["straight"])
    worked_table(chapter, say("detailing.kink_table"), [tendon, place], rules["kink"])


def _fill_row(fill: Fill) -> Row:
    return Row([fill.label], [fill.duct, fill.check.demand, fill.check.limit, fill.share], fill.check)


def _bend_row(bend: Bend) -> Row:
    least = bend.check.limit if bend.check else None
    return Row([bend.label], [bend.x, bend.radius, least], bend.check or NO_VERDICT, worked=[least])


def _straights_row(straights: Straights) -> Row:
    return Row([straights.label], [straights.left, straights.right, straights.check.limit], straights.check)


def _kink_row(kink: Kink) -> Row:
    return Row([kink.label, at_x(kink.x)], [kink.check.demand, kink.check.limit], kink.check)
