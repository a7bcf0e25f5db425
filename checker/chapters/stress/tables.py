"""The table of actions against edges that adds up to each state, and the states along the girder."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from checker.chapters.girder.writer import Writer
from checker.chapters.stress.restraint import Period
from checker.chapters.stress.rulings import Rulings
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.stress.limits import GIRDER
from checker.checks.section.stresses import Increment, State
from checker.sheet.chapter import Cell, Chapter, Column, Sum, Table, verdict_column
from checker.sheet.value import Value
from checker.wording import SPACE, Words, as_words, join, say

_MOST_PLACES = 3
_BLANK = as_words("")
_WIDEST = 12.6  # in columns of the usual width
_OWNERS = {"deck": "deck", "steel": "beam", "infill": "infill"}  # by the first word of an edge's name


@dataclass
class Addition:
    """The rows of the table: each action once, just before the first state that needs it."""

    known: Sequence[State]  # all that a state may be the sum of
    periods: Sequence[Period]
    rows: list[State] = field(default_factory=list)
    notes: dict[int, str] = field(default_factory=dict)  # by row, which rows it is made of
    sums: list[Sum] = field(default_factory=list)

    def action(self, state: State) -> int:
        if not any(row is state for row in self.rows):
            self.rows.append(state)
        return next(index for index, row in enumerate(self.rows) if row is state)

    def total(self, state: State) -> None:
        terms = list(self._parts(state))
        if len(terms) <= 1:  # the state is that action
            self.action(state)
            return
        parts = sorted(map(self.action, terms))
        self.sums.append(Sum(self.action(state), parts))
        runs = len(parts) > 2 and parts == list(range(parts[0], parts[-1] + 1))
        self.notes[len(self.rows) - 1] = (
            f"({parts[0] + 1})+…+({parts[-1] + 1})" if runs else "+".join(f"({n + 1})" for n in parts)
        )

    def _parts(self, state: State) -> Iterator[State]:
        """Read from the state's own formulas. A state that has no row is opened up, and an absent action left out."""
        owners = {value.id: each for each in self.known for value in each.stresses.values()}
        terms = (owners[term.id] for value in state.stresses.values() for term in value.inputs)
        for part in {id(part): part for part in terms}.values():
            period = next((each for each in self.periods if any(cause is part for cause in each.causes)), None)
            if period:
                yield from period.shares if part is period.causes[0] else ()
            elif part.name == "loaded" and not any(row is part for row in self.rows):
                yield from self._parts(part)
            elif not isinstance(part, Increment) or any(value.number.any() for value in part.stresses.values()):
                yield part


def telling_places(writer: Writer[Analysis]) -> list[int]:
    """The principal place, and those where the concrete has least to spare."""
    spare = {writer.at: float("-inf")}
    for key, index in writer.study.governing.items():
        if key.startswith("stress.") and key.endswith(("compression", "tension")):
            spare[index] = min(spare.get(index, float("inf")), -float(writer.shown.criteria[key].severity[index]))
    stations = [index for index, place in enumerate(writer.places.named) if place.is_station and index not in spare]
    edges = len(writer.member.sections.edges)
    most = _MOST_PLACES if edges < 3 or len(writer.member.sides) > 1 else 1 if writer.girder.beam and edges > 3 else 2
    failing = sum(margin <= 0 for margin in spare.values())
    chosen = [*sorted(spare, key=spare.__getitem__), *stations * (edges < 4)][: max(most, failing)]
    return [index for index in writer.places.in_order() if index in chosen]


def _limits(rulings: Rulings, state: State) -> dict[tuple[str, str], Value]:
    """By the part, and by tension or compression."""
    found: dict[tuple[str, str], Value] = {}
    for edge, value in state.stresses.items():
        for criterion, option in rulings.on([value]):
            kinds = [kind for kind in ("tension", "compression") if criterion.id.endswith((kind, ".steel", "_yield"))]
            found = {(_OWNERS.get(edge.partition("_")[0], "girder"), kind): option.limit for kind in kinds} | found
    return found


def _in_order(key: tuple[str, str]) -> tuple[bool, str, bool]:
    return key[0] != "girder", key[0], key[1] != "tension"


def addition_tables(writer: Writer[Analysis], chapter: Chapter, rulings: Rulings, addition: Addition) -> None:
    """A steel beam has a table of its own."""
    edges = sorted(writer.member.sections.edges, key=lambda edge: edge.owner != "deck")
    for key, is_steel in (("addition", False), ("addition_steel", True)):
        if names := [edge.name for edge in edges if (edge.owner == "beam") == is_steel]:
            rows = [State(row.name, {e: v for e, v in row.stresses.items() if e in names}) for row in addition.rows]
            chapter.blocks += _tables(writer, say(f"stress.{key}"), rulings, addition, rows, names)


def _tables(
    writer: Writer[Analysis],
    caption: Words,
    rulings: Rulings,
    addition: Addition,
    states: Sequence[State],
    edges: Sequence[str],
) -> Iterator[Table]:
    """Places side by side, as many as fit."""
    limits, notes, casing = (
        [_limits(rulings, state) for state in states],
        addition.notes,
        "casing_" * bool(writer.girder.beam),
    )
    keys = sorted({key for own in limits for key in own}, key=_in_order)
    groups = {part: say("stress.limits" if part == keys[0][0] else f"stress.part_{part}") for part, _ in keys}
    last = [Column(say(f"stress.limit_{kind}"), group=groups[part], width=0.9, summed=False) for part, kind in keys]
    labels = [
        join([f"({n + 1})", state.label, *([f"= {notes[n]}"] if n in notes else [])], SPACE)
        for n, state in enumerate(addition.rows)
    ]
    places = telling_places(writer)
    count = max(int((_WIDEST - 3.2 - 0.9 * len(keys)) / (0.9 * len(edges) + 0.6)), 1)
    for number, chosen in enumerate((places[start : start + count] for start in range(0, len(places), count)), start=1):
        columns = [Column(say("stress.action_or_state"), width=3.2)]
        for label in map(writer.label, chosen):
            names = (casing * (edge in GIRDER) + edge for edge in edges)
            columns += [Column(say(f"stress.edge_{name}"), group=label, width=0.9) for name in names]
            columns.append(Column(say("book.verdict"), group=label, width=0.6, centred=True))

        def rows(chosen: Sequence[int] = chosen) -> Iterator[list[Cell]]:
            for title, state, own in zip(labels, states, limits, strict=True):
                row: list[Cell] = [title]
                for index in chosen:
                    row += [state.stresses[edge].at(index) if edge in state.stresses else None for edge in edges]
                    row.append(rulings.verdict(state.stresses.values(), index) or _BLANK)
                yield [*row, *(_limit_cell(own.get(key), *key) for key in keys)]

        part = say("girder.part", caption=caption, number=number) if len(places) > count else caption
        yield Table(part, [*columns, *last], rows, down=addition.sums)


def _limit_cell(limit: Value | None, part: str, kind: str) -> Cell:
    """A steel beam's limits are sizes, and stand beside no demand of their own sign to take their digits from."""
    if limit is None:
        return _BLANK
    return f"{'−' * (kind == 'compression')}{limit.shown:.2f}" if part == "beam" and limit.known else limit


def states_along(
    writer: Writer[Analysis],
    chapter: Chapter,
    rulings: Rulings,
    caption: Words,
    states: Sequence[State],
    *,
    limits: bool = False,
) -> None:
    """Each state's stresses at every place, with a verdict if it has limits, in as many tables as they need."""
    tables: list[list[tuple[State, list[Value], bool]]] = [[]]
    for state in states:
        judged, own = any(rulings.on(state.stresses.values())), _limits(rulings, state) if limits else {}
        values = [*state.stresses.values(), *(own[key] for key in sorted(own, key=_in_order))]
        if tables[-1] and sum(len(v) + 0.7 * j for _, v, j in (*tables[-1], (state, values, judged))) > _WIDEST - 2.4:
            tables.append([])
        tables[-1].append((state, values, judged))
    for number, groups in enumerate(tables if states else (), start=1):
        columns = [Column(say("sheet.place"), width=2.4)]
        for state, values, judged in groups:
            label = state.label
            columns += [*(Column(like=value, group=label) for value in values), *[verdict_column(label)] * judged]

        def rows(groups: Sequence[tuple[State, list[Value], bool]] = groups) -> Iterator[list[Cell]]:
            for index in (
                writer.rows("stress")
                if limits and groups[0][0].name.startswith("factored")
                else writer.places.in_order()
            ):
                row: list[Cell] = [writer.label(index)]
                for state, values, judged in groups:
                    row += [value.at(index) for value in values]
                    row += [rulings.or_exempt(state.stresses.values(), index)] * judged
                yield row

        part = say("girder.part", caption=caption, number=number) if len(tables) > 1 else caption
        chapter.blocks.append(Table(part, columns, rows))
