"""How the steel lies in the concrete: its cover, its clear spacing, and whether it fits.

All of it rests on the girder's data alone, and on none of its loads.
"""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.checks.common.run import Run
from checker.checks.girder.detailing.cover import LAYOUT_ITEM, ClearSpacing, Cover, covers, spacings
from checker.checks.girder.detailing.findings import Findings, judge
from checker.checks.girder.detailing.fit import Fit, Spacing, fits, warn_of_close_layers
from checker.checks.girder.detailing.placing import Placing, deck_shapes, girder_shapes, in_deck, in_girder
from checker.checks.girder.detailing.rules import has_shape, in_basis
from checker.checks.model.data import GirderData
from checker.wording import join, say

_ITEMS = (LAYOUT_ITEM, "stirrup_cover")


@dataclass(frozen=True, kw_only=True)
class SteelLayout:
    covers: Findings[Cover] = field(default_factory=Findings)
    spacings: Findings[ClearSpacing] = field(default_factory=Findings)
    fits: Findings[Fit] = field(default_factory=Findings)
    least_spacing: Spacing | None = None  # in the girder, if the basis has that rule


def check_layout(run: Run, girder: GirderData) -> SteelLayout:
    if run.sheet.ledger.draft or not _has_least_cover(run, girder):
        return SteelLayout()
    parts = _parts(run, girder)
    if not parts:
        return SteelLayout()
    _note_what_is_missing(run, girder, parts)
    least = _least_spacing(run, girder)
    covered = [cover for part in parts for cover in covers(run, part)]
    spaced: list[ClearSpacing] = []
    fitted: list[Fit] = []
    if least:
        for part in parts:
            own = _cast_in_place(run, least) if part.is_deck else least
            spaced += spacings(run, part, own.least)
            fitted += fits(run, part, own)
            warn_of_close_layers(run, part, own)
    return SteelLayout(
        covers=judge(run, covered), spacings=judge(run, spaced), fits=judge(run, fitted), least_spacing=least
    )


def _has_least_cover(run: Run, girder: GirderData) -> bool:
    """Whether the project or the basis gives the cover of every part. Each rule that is lacking is noted."""
    if girder.spec.cover:
        return True
    rules = ["cover_factory"] if girder.pretensioned else []
    if girder.deck or not girder.pretensioned:
        rules.append("cover")
    found = [in_basis(run, rule, item) for rule in rules for item in _ITEMS]
    return all(found)


def _least_spacing(run: Run, girder: GirderData) -> Spacing | None:
    rule = "spacing_precast" if girder.spec.precast or girder.pretensioned else "spacing"
    if not in_basis(run, rule, LAYOUT_ITEM):
        return None
    return Spacing(least=run.edition.entry(f"clear_{rule}"), diameters=run.edition.entry("clear_spacing_diameters"))


def _cast_in_place(run: Run, in_girder: Spacing) -> Spacing:
    """The least spacing in a deck, which is cast in place even on a precast girder."""
    return Spacing(least=run.edition.entry("clear_spacing"), diameters=in_girder.diameters)


def _parts(run: Run, girder: GirderData) -> list[Placing]:
    """The steel in the girder and the steel in the deck, as far as each has steel and a shape."""
    shapes, deck, parts = girder_shapes(girder), deck_shapes(girder), []
    has_steel = bool(girder.tendons or girder.rebars)
    if has_shape(run, shapes, *_ITEMS) and shapes and has_steel:
        parts.append(in_girder(run, girder, shapes))
    if deck and girder.spec.deck and girder.spec.deck.rebars:
        parts.append(in_deck(run, girder, deck, girder.spec.deck.rebars))
    if not has_steel:
        run.not_entered(LAYOUT_ITEM, say("detailing.no_casing_bars"))
    return parts


def _note_what_is_missing(run: Run, girder: GirderData, parts: Sequence[Placing]) -> None:
    if unsized := [steel.label for part in parts for steel in part.steel if not steel.diameter]:
        for item in _ITEMS:
            run.not_entered(item, say("detailing.no_diameter", names=join(unsized)))
    if parts[0].shapes.webs_unknown and _gives_lateral_positions(girder):
        run.not_entered(LAYOUT_ITEM, say("detailing.webs_unknown"))
    _note_missing_stirrups(run, girder)


def _gives_lateral_positions(girder: GirderData) -> bool:
    return any(tendon.state.spec.z or tendon.state.spec.profile.plan for tendon in girder.tendons)


def _note_missing_stirrups(run: Run, girder: GirderData) -> None:
    spec = girder.spec
    if not spec.cover:
        run.not_entered("stirrup_cover", say("detailing.no_cover"))
    elif not spec.stirrups or not all(zone.bar for zone in spec.stirrups):
        run.not_entered("stirrup_cover", say("detailing.no_stirrup_size"))
