"""As text: a value's formula, numbers, source and inputs; a check's demand and limit; why a check has no verdict."""

from collections.abc import Callable
from functools import partial

from checker.sheet.notation import Notation
from checker.sheet.record import Sheet
from checker.sheet.substitute import substitute
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, say


def explanations(sheet: Sheet) -> dict[str, Callable[[], list[str]]]:
    """By every id that `check` prints, and every value's. An id that a value and a check share gives both."""
    known: dict[str, Callable[[], list[str]]] = {}
    for item in sheet.register:
        known[item.id] = partial(_said, item.id, item.name, say(f"register.{item.listing}"), item.reason)
        if item.needs:  # as `check --complete` names it
            known[f"not_entered.{item.id}"] = known[item.id]
    for doubt in sheet.accepted:
        known[doubt.id] = partial(_said, doubt.id, say("cli.accepted"), doubt.reason, doubt.answer)
    for entry in sheet.not_checked:
        known[entry.id] = partial(_said, entry.id, entry.name, say("book.unchecked"), entry.reason)
    known |= {check.id: partial(_verdict, check) for check in sheet.checks}
    return known | {key: partial(_then, value, known.get(key)) for key, value in sheet.values().items()}


def _then(value: Value, more: Callable[[], list[str]] | None) -> list[str]:
    return [*explanation(value), *(["", *more()] if more else [])]


def _said(key: str, *parts: Words | None) -> list[str]:
    return [key, *(part.both() for part in parts if part)]


def _verdict(check: Check) -> list[str]:
    demand, limit = check.printed()
    compared = f"{check.demand.symbol} = {demand} {check.sign} {check.limit.symbol} = {limit} {check.demand.unit}"
    lines = [*_said(check.id, check.name, check.place), f"{check.verdict.upper()}: {compared}"]
    for key, value in (("book.demand", check.demand), ("book.limit", check.limit)):
        lines += ["", f"[{say(key).both()}]", *explanation(value)]
        lines += [] if value.original is value else ["", *explanation(value.original)]
    return lines


def explanation(value: Value) -> list[str]:
    formula, line = value.expression, substitute(value)
    facts = {
        "formula": formula and f"{value.symbol} = {Notation(symbolic=True).write(formula)}",
        "numbers": line and f"{value.symbol} = {Notation().write(line.expression)}",
        "result": f"{value.symbol} = {value.printed()} {value.unit}",
        "typed": value.typed,
        "source": value.source and value.source.both(),
    }
    lines = [value.id, value.title.plain("ja"), value.title.plain("en"), ""]
    lines += [f"{say(f'review.explain_{key}').both()}: {fact}" for key, fact in facts.items() if fact]
    if value.inputs:
        lines += ["", say("review.explain_inputs").both() + ":"]
        lines += [f"  {v.symbol} = {v.printed()} {v.unit}  [{v.id}]  {v.name.both()}" for v in value.inputs]
    return lines
