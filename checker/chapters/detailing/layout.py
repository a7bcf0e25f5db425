"""The section of the chapter on cover, spacing and fit."""

from collections.abc import Sequence
from functools import partial

from checker.chapters.detailing.figures import section_plots
from checker.chapters.detailing.tables import worked_table
from checker.checks.common.run import Run
from checker.checks.girder.detailing import placing
from checker.checks.girder.detailing.cover import Finding, covers, spacings
from checker.checks.girder.detailing.fit import Spacing, fits, warn_of_close_layers
from checker.checks.girder.detailing.placing import Placing
from checker.checks.girder.detailing.rules import has_shape, in_basis
from checker.checks.girder.detailing.tables import governing
from checker.checks.model.data import GirderData
from checker.sheet.chapter import Chapter, Figure
from checker.wording import SENTENCES, join, say

_ITEM = "cover_and_spacing"
_MOST_SECTIONS = 4
_NEAR = 120.0  # mm in level


def write(run: Run, chapter: Chapter, girder: GirderData) -> list[Figure]:
    """Gives the drawings, which the chapter places."""
    parts = _parts(run, girder)
    if not parts:
        return []
    _note_what_is_missing(run, girder, parts)
    precast = girder.spec.precast or girder.pretensioned
    rule = "spacing_precast" if precast else "spacing"
    spacing = None
    if in_basis(run, rule, _ITEM):
        spacing = Spacing(run.edition.entry(f"clear_{rule}"), run.edition.entry("clear_spacing_diameters"))
    cover, apart, fit = [finding for part in parts for finding in covers(run, part)], list[Finding](), list[Finding]()
    for part in parts if spacing else ():
        assert spacing
        own = spacing  # a deck is cast in place, even on a precast girder
        if part.steel[0].kind == "deck_rebars" and precast:
            own = Spacing(run.edition.entry("clear_spacing"), spacing.diameters)
        apart += spacings(run, part, own.least)
        fit += fits(run, part, own)
        warn_of_close_layers(run, part, own)
    if not (findings := [*fit, *apart, *cover]):
        return []

    chapter.heading(say("detailing.layout_heading"))
    methods = ["cover_method"]
    if girder.tendons:
        methods.append("cover_to_stirrups" if girder.spec.cover else "cover_not_to_stirrups")
    methods += ["factory"] * girder.pretensioned + ["by_widths"] * any(
        section.widths for section in girder.spec.section
    )
    for name, width, found, keys in (
        ("cover", 2.2, cover, methods),
        ("spacing", 1.5, apart, ["spacing_method_strands" if girder.pretensioned else "spacing_method"]),
        ("fit", 3.0, fit, ["fit_method"]),
    ):
        if found:
            chapter.text(join((say(f"detailing.{key}") for key in keys), SENTENCES))
        heads = [(say("girder.layer"), width), (say("sheet.place"), 1.5)]
        worked_table(chapter, say(f"detailing.{name}_table"), heads, (None, [finding.row for finding in found]))
    return [
        Figure(
            say(
                "detailing.figure_strands" if girder.pretensioned else "detailing.figure", place=shown[0].row.labels[1]
            ),
            partial(section_plots, placing.all_shapes(girder), shown, findings, spacing),
            2,
            43,
        )
        for shown in _drawn(findings)
    ]


def _parts(run: Run, girder: GirderData) -> list[Placing]:
    items = [_ITEM, "stirrup_cover"]
    rules = ["cover_factory", *["cover"] * bool(girder.deck)] if girder.pretensioned else ["cover"]
    if not girder.spec.cover and False in [in_basis(run, rule, item) for rule in rules for item in items]:
        return []
    shapes, deck, parts = placing.girder_shapes(girder), placing.deck_shapes(girder), []
    if has_shape(run, shapes, *items) and shapes and (girder.tendons or girder.rebars):
        parts.append(placing.in_girder(run, girder, shapes))
    if deck and girder.spec.deck and girder.spec.deck.rebars:
        parts.append(placing.in_deck(run, girder, deck, girder.spec.deck.rebars))
    if not (girder.tendons or girder.rebars):
        run.not_entered(_ITEM, say("detailing.no_casing_bars"))
    return parts


def _note_what_is_missing(run: Run, girder: GirderData, parts: Sequence[Placing]) -> None:
    spec = girder.spec
    if unsized := [steel.label for part in parts for steel in part.steel if not steel.diameter]:
        for item in (_ITEM, "stirrup_cover"):
            run.not_entered(item, say("detailing.no_diameter", names=join(unsized)))
    if parts[0].shapes.webs_unknown and any(
        tendon.state.spec.z or tendon.state.spec.profile.plan for tendon in girder.tendons
    ):
        run.not_entered(_ITEM, say("detailing.webs_unknown"))
    if not spec.cover:
        run.not_entered("stirrup_cover", say("detailing.no_cover"))
    elif not spec.stirrups or not all(zone.bar for zone in spec.stirrups):
        run.not_entered("stirrup_cover", say("detailing.no_stirrup_size"))


def _drawn(findings: Sequence[Finding]) -> list[list[Finding]]:
    """The worst failure of each check; or with none, the tightest ducts and bars. Neighbours share a drawing."""
    worst = [row for row, _ in governing([finding.row for finding in findings])]
    chosen = [finding for finding in findings if any(finding.row is row for row in worst)]
    tightest = {finding.steel[0].kind: finding for finding in reversed(chosen)}
    if len(tightest) > 1:
        tightest.pop("deck_rebars", None)
    drawings: list[list[Finding]] = []
    for finding in [each for each in chosen if each.fails] or [
        each for each in chosen if any(each is t for t in tightest.values())
    ]:
        if shared := next((own for own in drawings if len(own) < 3 and _are_near(own[0], finding)), None):
            shared.append(finding)
        else:
            drawings.append([finding])
    return drawings[:_MOST_SECTIONS]


def _are_near(one: Finding, other: Finding) -> bool:
    same = one.placing is other.placing and one.at == other.at
    return same and abs(one.steel[0].y[one.at] - other.steel[0].y[one.at]) <= _NEAR
