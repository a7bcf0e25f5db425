"""The table of the deck's balance: each part of the width, what is expected there, and what was found."""

from collections.abc import Iterator, Sequence
from itertools import groupby

from checker.checks.bridge.balance import Balance, amounts
from checker.checks.bridge.balance.allotting import Amount
from checker.checks.bridge.balance.ties import SPACING, Ties
from checker.checks.bridge.layout import Layout
from checker.project.girder_shape import Sides
from checker.project.rules import metres
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.digits import fixed
from checker.wording import Words, as_words, join, say

Row = list[Cell]


def write(chapter: Chapter, layout: Layout, balance: Balance) -> None:
    chapter.heading(say("balance.title"))
    chapter.text(say("balance.method", share=f"{100 * amounts.ABOUT:.0f}"))
    on_top = [amount for amount in balance.amounts if amount.part.is_way or amount.part.kind == "kerb"]
    rows = [_row([amount]) for amount in sorted(on_top, key=lambda amount: amount.part.where)]
    rows += [*_concrete(layout, balance), *_cross_beams(layout, balance.ties)]
    chapter.table(say("balance.table"), _columns(), rows)
    if no_rule := layout.run.edition.why_no_rule([SPACING]):
        chapter.note(say("balance.no_spacing", reason=no_rule))


def _columns() -> list[Column]:
    across = say("balance.head_across")
    return [
        Column(say("balance.head_part"), width=1.9),
        Column(say("balance.head_left"), group=across, width=0.75),
        Column(say("balance.head_right"), group=across, width=0.75),
        Column(say("balance.head_expected"), width=2.2),
        Column(say("balance.head_found"), width=1.2),
        Column(say("balance.head_from"), width=2.3),
        Column(say("balance.head_finding"), width=0.9, centred=True),
    ]


def _across(where: Sides) -> list[str]:
    return [fixed(z / 1e3, 3) for z in where]


def _finding(*, is_short: bool, is_doubt: bool) -> Words:
    if not is_short:
        return say("balance.sound")
    return say("balance.doubt" if is_doubt else "balance.warning")


def _row(alike: Sequence[Amount]) -> Row:
    """Of one part, or of neighbouring gaps that have the same figures."""
    amount, part = alike[0], alike[0].part
    expected, found = part.quoted(part.expected), part.quoted(amount.found)
    wanted = "surfacing" if part.is_way else "kerb" if part.kind == "kerb" else "slab"
    return [
        part.label if len(alike) == 1 else say("balance.each_gap", count=len(alike)),
        *_across(Sides(part.where.left, alike[-1].part.where.right)),
        say(f"balance.expects_{wanted}", amount=expected) if part.expected else say("balance.may_be_bare"),
        as_words(found),
        join(source.load.label for source in amount.sources) if amount.sources else say("balance.nothing"),
        _finding(is_short=amount.is_short, is_doubt=part.kind not in ("sidewalk", "kerb")),
    ]


def _concrete(layout: Layout, balance: Balance) -> Iterator[Row]:
    def figures(gap: Amount) -> tuple[float, float, list[str]]:
        return round(gap.part.expected, 2), round(gap.found, 2), [source.load.id for source in gap.sources]

    openings = [_row(list(alike)) for _, alike in groupby(balance.of("gap"), key=figures)]
    openings += [_row([outstand]) for outstand in balance.of("outstand")]
    yield from openings
    yield [
        say("balance.other_concrete" if openings else "balance.concrete"),
        *_across(layout.cut.reach),
        say("balance.expects_concrete"),
        say("balance.present"),
        say("balance.sections"),
        say("balance.sound"),
    ]


def _cross_beams(layout: Layout, ties: Ties) -> Iterator[Row]:
    supports = len(layout.structure.supports)
    yield [
        say("balance.at_supports"),
        None,
        None,
        say("balance.expects_at_supports"),
        say("balance.so_many_of", count=supports - len(ties.untied_supports), whole=supports),
        None,
        _finding(is_short=bool(ties.untied_supports), is_doubt=False),
    ]
    for span in ties.spans:
        yield [
            say("balance.in_span", number=span.number) if len(ties.spans) > 1 else say("balance.in_the_span"),
            None,
            None,
            say("balance.expects_spaced", most=ties.spacing.quoted()) if ties.spacing else say("balance.expects_one"),
            say("balance.so_many_apart", count=span.within, apart=metres(span.furthest_apart)),
            None,
            _finding(is_short=not span.within or ties.is_too_far(span), is_doubt=not span.within),
        ]
