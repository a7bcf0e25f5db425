"""One run's verdicts in the terminal."""

from collections.abc import Sequence

from checker.cli.reviewing import show_findings
from checker.cli.terminal import show, show_table
from checker.sheet.record import Sheet
from checker.sheet.verdict import Check, Listing, by_ratio, worst_of_each
from checker.wording import Mode, Words, as_words, join, languages, say


def show_verdicts(sheet: Sheet, mode: Mode, *, every: bool = False) -> None:
    """The failures come first, the worst at the top. The worst pass of each other check follows, or `every` pass."""
    failed = by_ratio(sheet.failed)
    _show_checks(sheet, failed, mode, every=every)
    show("")
    for remark in sheet.remarks:
        _show_line(mode, "cli.remark", remark)
    _show_register(sheet, mode)
    _show_reservations(sheet, mode)
    if sheet.marks is not None:
        _show_review(sheet, mode)
        show_findings(sheet, mode)
    show("")
    if failed:
        show(say("cli.what_next", id=failed[0].id).said(mode))
    if sheet.not_entered and not sheet.must_be_complete:
        show(say("book.without_unentered", count=len(sheet.not_entered)).said(mode))
    _show_line(mode, "book.overall", say(f"book.word_{sheet.verdict}"))


def _show_line(mode: Mode, key: str, *parts: object, indent: str = "") -> None:
    show(indent + ": ".join(as_words(part).said(mode) for part in (say(key), *parts)))


def _show_checks(sheet: Sheet, failed: Sequence[Check], mode: Mode, *, every: bool) -> None:
    """The table of checks, and the count of the passes that it leaves out."""
    passes = [check for check in (sheet.checks if every else worst_of_each(sheet.checks)) if check.verdict == "ok"]
    if rows := [_row(check, mode) for check in (*failed, *passes)]:
        verdict, demand, limit, unit, ratio = _headings(
            mode, "book.verdict", "book.demand", "book.limit", "book.unit", "book.ratio"
        )
        header = [verdict, "Id", demand, "", limit, unit, "x (m)", ratio, say("book.check").said(mode)]
        show_table(header, rows, numbers=(2, 4, 6, 7))
    if unlisted := len(sheet.checks) - len(rows):
        show(say("cli.more_passes", count=unlisted).said(mode))


def _show_register(sheet: Sheet, mode: Mode) -> None:
    """The items that the program does not cover, and those for which nothing was entered."""
    listings: list[Listing] = ["not_covered"]
    if not sheet.must_be_complete:  # or else they come below, as not checked
        listings.append("not_entered")
    for listing in listings:
        for reason, items in sheet.by_reason(listing):
            _show_line(mode, f"register.{listing}", reason)
            show(*(f"  {item.id}: {item.name.said(mode)}" for item in items))


def _show_reservations(sheet: Sheet, mode: Mode) -> None:
    """The accepted doubts, what was not checked, and the warnings."""
    for doubt in sheet.accepted:
        _show_line(mode, "cli.accepted", doubt.id, doubt.reason)
        _show_line(mode, "book.answer", doubt.answer, indent="  ")
    for missing in sheet.not_checked:
        _show_line(mode, "book.unchecked", missing.id, missing.reason)
    for warning in sheet.all_warnings:
        _show_line(mode, "cli.warning", warning)


def _headings(mode: Mode, *keys: str) -> list[str]:
    """Of narrow columns, which have room for one language."""
    return [say(key).plain(languages(mode)[-1]) for key in keys]


def _row(check: Check, mode: Mode) -> list[str]:
    (demand, limit), place = check.printed(), check.demand.place or check.limit.place
    sign = check.relation if check.verdict == "ok" else {"<=": ">", ">=": "<"}[check.relation]
    x, name = f"{place.x / 1e3:.3f}" if place else "", _with_place(check)
    return [
        check.verdict.upper(),
        check.id,
        demand,
        sign,
        limit,
        check.demand.unit,
        x,
        check.printed_ratio(),
        name.said(mode),
    ]


def _with_place(check: Check) -> Words:
    return join([check.name, check.place], as_words(", ")) if check.place else check.name


def _show_review(sheet: Sheet, mode: Mode) -> None:
    values = sheet.values_with(sheet.marks or ())
    rows = [
        [status, key, mark.printed, values[key].printed(), values[key].unit, (mark.remark or as_words("")).said(mode)]
        for status in ("differs", "inherited")
        for key, mark in (sheet.marks or {}).items()
        if mark.status == status
    ]
    if rows:
        show("")
        names = _headings(mode, "review.submitted", "review.computed", "book.unit", "review.remark")
        show_table(["Status", "Id", *names], rows, numbers=(2, 3))
