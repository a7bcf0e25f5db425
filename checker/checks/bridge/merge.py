"""The girders' sheets, brought onto the bridge's under their names."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace
from itertools import groupby

from checker.checks.common.register import take_register
from checker.checks.common.run import Run
from checker.sheet.record import Sheet
from checker.sheet.verdict import Check, Coverage, Doubt, NotChecked, Standing
from checker.wording import SPACE, WITHIN, Phrase, Words, as_words, join, say

_OF_A_BRIDGE = {"girder.scope": "bridge.scope_simple", "strand.scope": "bridge.scope_strands"}
_WORST_FIRST: tuple[Coverage, ...] = ("not_checked", "not_covered", "checked", "not_applicable")


def listing(names: Iterable[str]) -> Words:
    """With three or more neighbours as a range."""
    parts: list[str] = []
    for _, run in groupby(enumerate(names), lambda pair: int(pair[1][1:]) - pair[0]):
        near = [name for _, name in run]
        parts += near if len(near) < 3 else [f"{near[0]}–{near[-1]}"]
    return join(parts)


def named(name: str, entry: Check | NotChecked) -> Check | NotChecked:
    key = f"{name}.{entry.id}"
    if isinstance(entry, NotChecked):
        return NotChecked(key, say("sheet.title", name=entry.name, context=name), entry.reason)
    if entry.verdict == "incomplete" and entry.reason:
        return named(name, NotChecked(entry.id, entry.title, entry.reason))
    return replace(
        entry, id=key, where=join([name, entry.place], WITHIN, apart=True) if entry.place else as_words(name)
    )


def gather(whole: Sheet, girders: Sequence[Run]) -> None:
    for run in girders:
        run.sheet.confirmation = whole.confirmation
        take_register(run)
    merge_findings(whole, {run.sheet.owner: run.sheet for run in girders})


def merge_findings(whole: Sheet, sheets: Mapping[str, Sheet]) -> None:
    """What is said alike of every girder is said once, and of the bridge."""
    count = len(sheets)
    for key in ("warnings", "remarks"):
        already = {words.both() for words in getattr(whole, key)}
        said = _gathered((name, _reworded(w)) for name, sheet in sheets.items() for w in getattr(sheet, key))
        getattr(whole, key).extend(_of(names, words, count) for words, names in said if words.both() not in already)
    for name, sheet in sheets.items():
        whole.omitted += [
            entry for entry in (named(name, each) for each in sheet.omitted) if isinstance(entry, NotChecked)
        ]
        whole.record(*(named(name, verdict) for verdict in sheet.verdicts))
        for key, doubt in sheet.doubts.items():
            raising = [whole] if key in whole.doubts else list(sheets.values())
            if all(key in each.doubts and each.doubts[key].reason.both() == doubt.reason.both() for each in raising):
                whole.doubt(key.removeprefix("doubt."), doubt.reason)
            else:
                own = f"{name}.{key}"
                whole.doubts[own] = Doubt(own, _of([name], doubt.reason, count), whole.answers.get(own))
    for standings in zip(*(sheet.register for sheet in sheets.values()), strict=True):
        whole.register.append(_standing(dict(zip(sheets, standings, strict=True))))


def _reworded(words: Words) -> Words:
    return say(_OF_A_BRIDGE[words.key]) if isinstance(words, Phrase) and words.key in _OF_A_BRIDGE else words


def _standing(standings: Mapping[str, Standing]) -> Standing:
    """An item is checked only if it is for every girder to which it applies."""
    worst = min(standings.values(), key=lambda standing: _WORST_FIRST.index(standing.coverage))
    alike = {name: standing for name, standing in standings.items() if standing.coverage == worst.coverage}
    reason = _said_once({name: standing.reason for name, standing in alike.items()}, len(standings))
    needs = _said_once({name: standing.needs for name, standing in alike.items()}, len(standings))
    return replace(worst, reason=reason, needs=needs)


def _said_once(by_girder: Mapping[str, Words | None], count: int) -> Words | None:
    """The first reason in full. Those that differ from it only in their figures are said to be alike."""
    reasons = _gathered((name, words) for name, words in by_girder.items() if words)
    said = [_of(names, words, count) for words, names in reasons[:1]]
    if others := [name for name in by_girder if any(name in names for _, names in reasons[1:])]:
        alike = len({words.key if isinstance(words, Phrase) else words.both() for words, _ in reasons}) == 1
        rest = (_of(names, words, count) for words, names in reasons[1:])
        said += [say("bridge.likewise", names=listing(others))] if alike else rest
    return join(said, SPACE) if said else None


def _gathered(said: Iterable[tuple[str, Words]]) -> list[tuple[Words, list[str]]]:
    """Each text once, with the girders of which it is said."""
    texts: dict[str, Words] = {}
    names: dict[str, dict[str, None]] = defaultdict(dict)
    for name, words in said:
        texts[words.both()], names[words.both()][name] = words, None
    return [(words, list(names[key])) for key, words in texts.items()]


def _of(names: Sequence[str], words: Words, count: int) -> Words:
    return words if len(names) == count else say("bridge.of_girders", names=listing(names), text=words)
