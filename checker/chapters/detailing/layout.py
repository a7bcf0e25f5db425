"""The section of the chapter on cover, spacing and fit."""

from collections.abc import Sequence
from functools import partial

from checker.chapters.detailing.sections import section_plots
from checker.chapters.detailing.tables import Row, RuleRows, worked_table
from checker.checks.common.run import at_x
from checker.checks.girder.detailing.cover import ClearSpacing, Cover, SteelCase
from checker.checks.girder.detailing.fit import Fit
from checker.checks.girder.detailing.layout import SteelLayout
from checker.checks.girder.detailing.placing import all_shapes
from checker.checks.model.data import GirderData
from checker.sheet.chapter import Chapter, Figure
from checker.wording import SENTENCES, Words, join, say

_MOST_SECTIONS = 4
_MOST_IN_A_SECTION = 3  # cases that one drawing captions
_NEAR = 120.0  # mm in level


def write(chapter: Chapter, girder: GirderData, layout: SteelLayout) -> None:
    if not _cases(layout):
        return
    chapter.heading(say("detailing.layout_heading"))
    spacing_method = say("detailing.spacing_method_strands" if girder.pretensioned else "detailing.spacing_method")
    _write_rule(chapter, "cover", _cover_method(girder), RuleRows.of(layout.covers, _cover_row), label_width=2.2)
    _write_rule(chapter, "spacing", spacing_method, RuleRows.of(layout.spacings, _spacing_row), label_width=1.5)
    _write_rule(chapter, "fit", say("detailing.fit_method"), RuleRows.of(layout.fits, _fit_row), label_width=3.0)


def drawings(girder: GirderData, layout: SteelLayout) -> list[Figure]:
    """The sections in which the steel is worst off."""
    caption = "detailing.figure_strands" if girder.pretensioned else "detailing.figure"
    return [
        Figure(
            say(caption, place=at_x(shown[0].x)),
            partial(section_plots, all_shapes(girder), shown, _cases(layout), layout.least_spacing),
            columns=2,
            height=43,
        )
        for shown in _grouped(_to_draw(layout))[:_MOST_SECTIONS]
    ]


def _cases(layout: SteelLayout) -> list[SteelCase]:
    return [*layout.fits.cases, *layout.spacings.cases, *layout.covers.cases]


def _write_rule(chapter: Chapter, name: str, method: Words, rule: RuleRows, *, label_width: float) -> None:
    if rule.rows:
        chapter.text(method)
        heads = [(say("girder.layer"), label_width), (say("sheet.place"), 1.5)]
        worked_table(chapter, say(f"detailing.{name}_table"), heads, rule)


def _cover_method(girder: GirderData) -> Words:
    said = [say("detailing.cover_method")]
    if girder.tendons:
        said.append(say("detailing.cover_to_stirrups" if girder.spec.cover else "detailing.cover_not_to_stirrups"))
    if girder.pretensioned:
        said.append(say("detailing.factory"))
    if any(section.widths for section in girder.spec.section):
        said.append(say("detailing.by_widths"))
    return join(said, SENTENCES)


def _cover_row(cover: Cover) -> Row:
    check = cover.check
    values = [cover.centre_distance, cover.diameter, cover.stirrup, check.demand, check.limit]
    return Row([cover.label, at_x(cover.x)], values, check, worked=[check.demand, check.limit])


def _spacing_row(spacing: ClearSpacing) -> Row:
    check = spacing.check
    values = [spacing.across, spacing.up, spacing.mean_diameter, check.demand, check.limit]
    return Row([spacing.label, at_x(spacing.x)], values, check, worked=[check.demand])


def _fit_row(fit: Fit) -> Row:
    check = fit.check
    values = [fit.count, fit.diameters, fit.largest_bar, fit.least_clear, fit.stirrup, check.demand, check.limit]
    return Row([fit.label, at_x(fit.x)], values, check, worked=[check.demand])


def _to_draw(layout: SteelLayout) -> list[SteelCase]:
    """The worst failure of each check. With none, one case for each kind of steel, and the deck's only if alone."""
    verdicts = [*layout.fits.verdicts, *layout.spacings.verdicts, *layout.covers.verdicts]
    worst = [case for case in _cases(layout) if any(case.check is verdict for verdict in verdicts)]
    if failures := [case for case in worst if case.fails]:
        return failures
    of_each_kind: dict[str, SteelCase] = {}
    for case in worst:
        of_each_kind.setdefault(case.steel[0].kind, case)
    if len(of_each_kind) > 1:
        of_each_kind.pop("deck_rebars", None)
    return list(of_each_kind.values())


def _grouped(cases: Sequence[SteelCase]) -> list[list[SteelCase]]:
    """The cases of each drawing. Neighbours share one."""
    groups: list[list[SteelCase]] = []
    for case in cases:
        with_room = (group for group in groups if len(group) < _MOST_IN_A_SECTION)
        if shared := next((group for group in with_room if _are_near(group[0], case)), None):
            shared.append(case)
        else:
            groups.append([case])
    return groups


def _are_near(one: SteelCase, other: SteelCase) -> bool:
    same_section = one.placing is other.placing and one.at == other.at
    return same_section and abs(one.steel[0].y[one.at] - other.steel[0].y[one.at]) <= _NEAR
