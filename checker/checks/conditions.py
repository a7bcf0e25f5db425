"""The design conditions: every input as typed and in SI, and every default and limit with its origin."""

from collections import defaultdict
from collections.abc import Iterable, Sequence

from checker.checks.provenance import write_provenance
from checker.checks.run import Run
from checker.sheet.chapter import Cell, Chapter, Column, Table
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import SPACE, Symbol, Text, Words, as_words, join, say

_GROUPS = ("girder", "tendon", "load", "anchorage", "p_delta", "method", "basis")


def write_conditions(run: Run) -> Chapter:
    chapter, basis = Chapter("conditions", say("conditions.title")), run.source.basis
    chapter.heading(say("conditions.general"))
    chapter.text(say("conditions.basis", title=basis.title))
    chapter.text(say("conditions.signs"))
    chapter.text(say("conditions.digits"))
    if run.spec.project.notes:
        chapter.note(run.spec.project.notes)
    if run.drawings.blocks:
        chapter.heading(run.drawings.title)
        chapter.blocks += run.drawings.blocks
    write_provenance(chapter, run.spec)

    groups: dict[str, list[Value]] = defaultdict(list)
    for value in run.sheet.ledger.values.values():
        if value.is_exact and value.places is None:
            first = value.id.partition(".")[0]
            groups[first if first in _GROUPS else "method"].append(value)
    chapter.heading(say("conditions.values"))
    chapter.text(say("basis.status_key"))
    columns = [
        Column(say("conditions.item"), width=3.6),
        Column(say("conditions.symbol"), width=0.8),
        Column(say("conditions.value"), width=1.15),
        Column(say("conditions.unit"), width=0.85),
        Column(say("conditions.origin"), width=2.5),
    ]
    for group in _GROUPS:
        if values := groups[group]:
            chapter.blocks.append(Table(say(f"conditions.group_{group}"), columns, lambda v=values: _rows(v)))  # type: ignore[misc]
    _cite_quoted(run, groups["basis"])
    if run.interpolated:
        chapter.heading(say("conditions.interpolated"))
        chapter.text(say("conditions.interpolation"))
        chapter.work(*run.interpolated)
    return chapter


def _cite_quoted(run: Run, values: Sequence[Value]) -> None:
    """Cites each paper that the origin of a limit names."""
    origins = " ".join(value.source.plain("en") for value in values if value.source)
    for author, catalogue in (("Kono", "p_delta"), ("Miyazaki", "pc_class")):
        if author in origins:
            run.sheet.cite(say(f"{catalogue}.reference"))


def _rows(values: Sequence[Value]) -> Iterable[Sequence[Cell]]:
    """A row for each distinct figure, naming all the tendons or loads that share it."""
    alike: dict[tuple[object, ...], list[Value]] = defaultdict(list)
    for value in values:
        alike[value.name, value.symbol, value.printed(), value.typed, value.source, bool(value.context)].append(value)
    for first, *others in alike.values():
        name = (
            say("sheet.title", name=first.name, context=_owners([first, *others], values))
            if first.context
            else first.name
        )
        yield [name, Symbol(first.symbol), first, as_words(UNITS[first.unit].label), _origin(first)]


def _owners(alike: Sequence[Value], values: Sequence[Value]) -> Words:
    """The tendons, loads or bars that have this figure. A tendon whose ends agree is named once."""
    like = [value for value in values if value.name == alike[0].name]
    tendons = {value.context[:1] for value in values if value.id.startswith("tendon")}
    if len(tendons) > 1 and len(alike) == len(like) and {value.context[:1] for value in alike} == tendons:
        return say("conditions.all_tendons")
    split = {value.context[:1] for value in like if value not in alike}
    return join(
        dict.fromkeys(
            join(value.context if value.context[:1] in split else value.context[:1], SPACE) for value in alike
        )
    )


def _origin(value: Value) -> Words:
    if value.source:
        return value.source
    return say("conditions.typed", text=Text(value.typed, value.typed) if value.typed else value.printed())
