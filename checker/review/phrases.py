"""A finding in words: what they seem to have done, what that explains, and what turns on it."""

from collections.abc import Iterable, Sequence
from math import isclose

from checker.review.catalogue import CHAPTERS, chapter_of, is_input
from checker.review.change import DOUBLED, LEFT_OUT, Change, Input
from checker.review.compare import Comparison
from checker.review.fitting import TELLING, telling
from checker.sheet.digits import exact, in_unit, with_unit
from checker.sheet.record import Finding, Sheet
from checker.sheet.units import UNITS, size
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import SENTENCES, Symbol, Text, Words, as_words, catalogue, distinct, join, say

Pairs = Sequence[tuple[Sheet, Sheet]]  # a calculation without the mistake, and the same with it
_NOTABLE = 0.005  # of a check's margin, as a share of its limit
_MOST_NAMED = 2


def of_input(
    change: Change,
    rivals: Sequence[Change],
    step: Value | None,
    explained: Sequence[Comparison],
    pairs: Pairs,
    *,
    is_alone: bool,
) -> Finding:
    """`step` is the one figure that all the others follow from, if there is one."""
    entry = change.input
    if change.to in (LEFT_OUT, DOUBLED):  # that the load's size is zero or double says nothing more
        rivals = [rival for rival in rivals if not rival.input.cause.startswith(entry.cause)]
    parts = [say("review.agree_if" if is_alone else "review.agree_if_also", condition=_condition(change))]
    if change.to not in (LEFT_OUT, DOUBLED):
        key = "review.basis_has" if entry.is_default else "review.project_has"
        parts.append(say(key, ours=_setting(entry, entry.ours)))
    if slip := TELLING.get(telling(change) or 0.0):
        parts.append(say(f"review.factor_{slip}"))
    if rivals:
        conditions = join(map(_condition, rivals[:_MOST_NAMED]), Text("、または", ", or if "))
        parts.append(say("review.fits_alike", condition=conditions))
    alike = tuple(dict.fromkeys(rival.input.cause for rival in rivals))
    if step and not is_input(step.key):
        parts.append(say("review.slip_alike", title=step.title))
        alike += (step.id,)
    return _finding(entry.cause, entry.title, parts, explained, pairs, alike)


def of_step(group: Sequence[Comparison], following: Sequence[Comparison], pairs: Pairs, after_inputs: bool) -> Finding:
    first, value = group[0], group[0].value
    numbers = {"theirs": f"{their_digits(first)} {UNITS[value.unit].label}".strip(), "ours": value.quoted()}
    parts: list[Words] = [say("review.step_after" if after_inputs else "review.step", title=value.title, **numbers)]
    if len(group) > 1:
        parts.append(say("review.step_elsewhere", count=len(group) - 1))
    parts += [*_hints(first), say("review.step_unnamed")]
    return _finding(value.id, value.name, parts, [*group, *following], pairs, ())


def _finding(
    cause: str,
    subject: Words,
    parts: Sequence[Words],
    explained: Sequence[Comparison],
    pairs: Pairs,
    alike: tuple[str, ...],
) -> Finding:
    chapters = {chapter_of(entry.value.key) for entry in explained}
    where = join(say(f"review.chapter_{name}") for name in CHAPTERS if name in chapters)
    effect = say("review.explains" if len(explained) > 1 else "review.explains_one", count=len(explained), where=where)
    unsafe, side = _side(pairs[:1], explained)
    turns, turning = _turns(pairs)
    ids = tuple(entry.value.id for entry in explained)
    return Finding(
        cause,
        subject,
        join(parts, SENTENCES),
        effect,
        join([turning, *side] if turns else [*side, turning], SENTENCES),
        ids,
        unsafe,
        turns,
        alike,
    )


def _condition(change: Change) -> Words:
    entry, to = change
    if to in (LEFT_OUT, DOUBLED):
        return say(f"review.if_{to}", name=entry.title)
    japanese, english = entry.title.plain("ja"), entry.title.plain("en")
    name = Text(japanese, english[0].lower() + english[1:] if english[1:2].islower() else english)
    return say("review.if_left_out_input" if to == 0 else "review.if_value", name=name, theirs=_setting(entry, to))


def _setting(entry: Input, setting: float | str) -> Words:
    if isinstance(setting, str):
        return say(f"inputs.option_{setting}") if f"option_{setting}" in catalogue("inputs") else as_words(setting)
    is_typed = setting == entry.ours and not entry.is_default
    shown = float(f"{setting / entry.size:.{10 if is_typed else 4}g}")
    if 0 < shown < 1e-3 and not entry.unit:  # a strain
        return join([f"{shown * 1e5:g}", Symbol("10^−5")], as_words("×"))
    label = UNITS[entry.unit].label if entry.unit in UNITS else entry.unit.translate(str.maketrans("23*", "²³·"))
    return as_words(f"{exact(shown)} {label}".strip())


def _paired(pairs: Pairs) -> Iterable[tuple[Check, Check]]:
    for without, mistaken in pairs:
        others = {check.id: check for check in mistaken.checks}
        yield from ((check, others[check.id]) for check in without.checks if check.id in others)


def _margin(check: Check) -> float:
    return (float(check.limit) - float(check.demand)) * (1 if check.relation == "<=" else -1)


def _side(pairs: Pairs, explained: Sequence[Comparison]) -> tuple[bool | None, list[Words]]:
    """A mistake is unsafe if it makes a check look better than it is. Where it moves none, their figures tell."""
    flattered, is_moved = [], False
    for ours, theirs in _paired(pairs):
        scale = max(abs(float(ours.limit)), abs(float(ours.demand)), abs(float(theirs.demand))) or 1.0
        gain = (_margin(theirs) - _margin(ours)) / scale
        is_moved |= abs(gain) > _NOTABLE
        if gain > _NOTABLE:
            flattered.append((_margin(ours) / scale - gain, ours))
    if flattered:
        names = _named([check for _, check in sorted(flattered, key=lambda pair: pair[0])])
        return True, [say("review.unsafe_for", checks=names)]
    sides = {False} if is_moved else {entry.unsafe for entry in explained} - {None}
    return (any(sides), [say("review.unsafe" if any(sides) else "review.safe")]) if sides else (None, [])


def _turns(pairs: Pairs) -> tuple[tuple[str, ...] | None, Words]:
    if not pairs:
        return None, say("review.turns_unknown")
    turned = {ours.id: ours for ours, theirs in _paired(pairs) if ours.verdict != theirs.verdict}
    for without, mistaken in pairs:  # a failure that their way would not even be checked
        made = {check.id for check in mistaken.checks}
        turned |= {check.id: check for check in without.checks if check.verdict == "ng" and check.id not in made}
    said = [
        say(f"review.turns_{verdict}", checks=_named(checks))
        for verdict in ("ng", "ok")
        if (checks := [check for check in turned.values() if check.verdict == verdict])
    ]
    return tuple(turned), join(said, SENTENCES) if said else say("review.turns_none")


def _named(checks: Sequence[Check]) -> Words:
    names = [say("review.quoted", name=name) for name in distinct(c.name for c in checks)]
    listed = join(names[:_MOST_NAMED], Text("", ", "))
    more = len(names) - _MOST_NAMED
    return say("review.and_more", names=listed, count=more) if more > 0 else listed


def their_digits(entry: Comparison) -> str:
    number, unit = entry.figure.number or 0.0, entry.value.unit
    return min(exact(number / size(unit)), in_unit(number, unit, 1), key=len)


def _hints(entry: Comparison) -> list[Words]:
    parts: list[Words] = []
    if entry.slip:
        parts.append(say("review.factor", factor=entry.slip[0], cause=say(f"review.factor_{entry.slip[1]}")))
    if entry.carried is not None and not isclose(entry.carried, float(entry.value), rel_tol=1e-6):
        parts.append(say("review.carried", value=with_unit(entry.carried, entry.value.unit)))
    return parts


def remark(entry: Comparison) -> Words:
    """On one figure."""
    parts: list[Words] = [say("review.first_estimate", value=entry.estimate.quoted())] if entry.estimate else []
    if entry.unsafe is not None:
        parts.append(say("review.unsafe" if entry.unsafe else "review.safe"))
    parts += _hints(entry)
    if entry.causes:
        parts.append(say("review.follows", ids=", ".join(entry.causes[:3]) + ("…" if len(entry.causes) > 3 else "")))
    return join(parts, Text(" ", " "))
