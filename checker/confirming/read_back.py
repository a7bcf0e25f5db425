"""The basis that a filled confirmation sheet gives."""

import re
from dataclasses import dataclass, field
from typing import Any

from checker.basis.design_basis import Basis, basis_from_file, built_in, written_words
from checker.basis.entries import ENTRIES, read_entry
from checker.basis.rows import COMBINATIONS, FACTORS, FORMULA, Row, is_row_id, same
from checker.basis.scrutiny import impossibility, lighter_combinations, loosening
from checker.basis.shipped import as_yaml
from checker.confirming.filled import Answer, Filled, mark_of
from checker.confirming.layout import number_and_unit
from checker.reading.decode import half_width, keyword
from checker.reading.fields import read_quantity
from checker.reading.files import Files
from checker.reading.placeholder import is_placeholder, names_nobody
from checker.reading.problems import InputError, Problem, Refusal, excerpt
from checker.reading.quantity import KINDS, Quantity, parse_quantity
from checker.sheet.digits import as_typed
from checker.wording import LANGUAGES, Words, as_words, say

Key = tuple[str, float | None]  # a row's id, and its place in a table

_CLAUSE = re.compile(r"[1-9]\d*(\.[1-9]\d?)?")  # a bare number that can be a clause
_NEAR = 1.5  # a number within this factor of our figure may be meant for the same one


@dataclass(frozen=True)
class ReadBack:
    text: str
    basis: Basis
    listed: set[Key]  # the rows that the sheet has a line for
    titles: tuple[Words, Words]  # before and after
    account: list[Words]  # what the engineer should know of it


@dataclass
class _Reading:
    """The lines of a sheet, set against the basis that it was made from."""

    start: Basis
    answers: dict[Key, Answer] = field(default_factory=dict)
    changed: dict[Key, Row] = field(default_factory=dict)
    suspect: set[Key] = field(default_factory=set)  # whose clause may be a figure in the wrong column

    def take(self, answer: Answer) -> None:
        """Raises Refusal, whose path is the column."""
        row = self._row(answer)
        key = row.id, row.at
        earlier = self.answers.get(key)
        if earlier and (earlier.theirs, earlier.mark) != (answer.theirs, answer.mark):
            raise Refusal(say("confirmation.twice", line=earlier.line), "id")
        self.answers[key] = answer
        if row.formula:
            return
        if row.figure is not None and not same(_figure(row, answer.ours, answer.unit, "ours"), row.figure):
            raise Refusal(say("confirmation.ours_changed", figure=row.typed), "ours")
        if answer.theirs and not _says_same(answer.theirs):
            figure = _figure(row, answer.theirs, answer.unit, "theirs")
            if not same(figure, row.figure):
                self.changed[key] = Row(row.id, row.at, figure)
        elif row.figure is None and answer.mark == "tick":
            raise Refusal(say("confirmation.nothing_to_tick"), "theirs")
        elif not answer.theirs and _has_figure_for_clause(row, answer):
            if not _CLAUSE.fullmatch(_plain(answer.clause)):
                raise Refusal(say("confirmation.figure_for_clause", text=excerpt(answer.clause)), "clause")
            self.suspect.add(key)

    def _row(self, answer: Answer) -> Row:
        if formula := self.start.formulas.get(answer.id.removeprefix(FORMULA) if "." in answer.id else ""):
            if "".join(answer.ours.split()) != "".join(formula.text.both("\n").split()):
                raise Refusal(say("confirmation.formula_changed"), "symbol")
            return Row(answer.id, formula=formula)
        if not is_row_id(answer.id):
            raise Refusal(say("confirmation.unknown_id", text=excerpt(answer.id)), "id")
        rows = [row for row in self.start.rows if row.id == answer.id]
        by, at = ENTRIES[answer.id].by if answer.id in ENTRIES else None, None
        if answer.at and (by is None or any(row.at is None for row in rows)):
            raise Refusal(say("confirmation.not_a_table"), "at")
        if by and (answer.at or any(row.at is not None for row in rows)):
            try:
                unit = number_and_unit(Row("", figure=rows[0].at))[1] if rows else KINDS[by]
                at = read_quantity(parse_quantity(_plain(answer.at), by, unit).typed, by, least="0")
            except Refusal as refusal:
                raise Refusal(refusal.message, "at") from None
        return next((row for row in rows if same(row.at, at)), Row(answer.id, at))


def _plain(text: str) -> str:
    return half_width(text).replace("^2", "2").replace("^3", "3")


def _says_same(text: str) -> bool:
    """Whether a word stands where a figure or formula is asked for, and says that it is the same as ours."""
    try:
        return mark_of(text) == "tick" and not re.search(r"\d", text)
    except Refusal:
        return False


def _figure(row: Row, text: str, unit: str, column: str) -> Quantity:
    try:
        figure = parse_quantity(_plain(text) if text else "", row.kind, _plain(unit) or None)
        if row.id in ENTRIES:
            read_entry(figure.typed, ENTRIES[row.id])
        else:
            read_quantity(figure.typed, "number", least="0", most="10")
    except Refusal as refusal:
        raise Refusal(refusal.message, column) from None
    return figure


def _has_figure_for_clause(row: Row, answer: Answer) -> bool:
    """Whether the clause reads as a figure like ours, but not ours: one that was typed a column too far."""
    try:
        figure = _figure(row, answer.clause, answer.unit, "clause")
    except Refusal:
        return False
    return row.figure is not None and not same(figure, row.figure) and row.figure / _NEAR < figure < row.figure * _NEAR


def record_of(basis: Basis) -> dict[str, Any]:
    """The basis as a file that extends a shipped one, if it comes from one, and no file of the user's."""
    ours = built_in(basis.root).written if basis.root else {}
    own = {key: node for key, node in basis.written.items() if ours.get(key) != node}
    return {"extends": basis.root, **own} if basis.root else {"title": written_words(basis.title), **own}


def _loaded(tree: dict[str, Any], file: str) -> Basis:
    return basis_from_file(as_yaml(tree).encode(), file, Files({}), (file,))


def read_back(filled: Filled) -> ReadBack:
    start = _loaded(filled.record, filled.file)
    reading, problems = _Reading(start), list[Problem]()
    for answer in filled.answers:
        try:
            reading.take(answer)
        except Refusal as refusal:
            problems.append(filled.problem(answer.line, str(refusal.path[0]), refusal.message))
    line, signer = filled.fields["signer"]
    if any(answer.mark == "tick" for answer in filled.answers) and names_nobody(signer):
        problems.append(filled.problem(line, "signer", say("confirmation.needs_signer")))

    title = filled.fields["title"][1]
    retitled = not is_placeholder(as_words(title)) and title not in (
        start.title.both(),
        *map(start.title.plain, LANGUAGES),
    )
    tree = {key: node for key, node in filled.record.items() if key not in ("confirmed_by", "confirmed", "differs")}
    if retitled:
        tree |= {"title": title} | _as_recalled(start)
    for name in dict.fromkeys(row.entry for row in reading.changed.values()):
        try:
            tree[name] = _rewritten(name, reading)
        except Refusal as refusal:
            first = next(reading.answers[key] for key, row in reading.changed.items() if row.entry == name)
            problems.append(filled.problem(first.line, "theirs", refusal.message))
    if problems:
        raise InputError(problems)

    figures = _loaded(tree, filled.file)
    for key, row in reading.changed.items():
        if reason := impossibility(figures, row.id, row.at):
            problems.append(filled.problem(reading.answers[key].line, "theirs", reason))
    if problems:
        raise InputError(problems)
    ticks = _ticks(filled, reading, figures, retitled=retitled)
    tree = {key: tree[key] for key in ("extends", "title", "form") if key in tree} | tree | ticks
    basis, heading = _loaded(tree, filled.file), say("confirmation.file_heading")
    text = "".join(f"# {heading.plain(language)}\n" for language in LANGUAGES) + as_yaml(tree)
    return ReadBack(text, basis, set(reading.answers), (start.title, basis.title), _account(basis, reading))


def _as_recalled(start: Basis) -> dict[str, Any]:
    """That a figure was seen in one edition says nothing of another."""

    def weakened(node: Any) -> Any:
        return node | {"status": "R"} if isinstance(node, dict) and node.get("status") in ("Q", "S") else node

    seen = dict.fromkeys(row.entry for row in start.rows if row.status in "QS" and not row.formula)
    nodes = {name: start.written[name] for name in seen}
    return {name: [*map(weakened, node)] if isinstance(node, list) else weakened(node) for name, node in nodes.items()}


def _rewritten(name: str, reading: _Reading) -> Any:
    """An entry or a list of combinations, with the engineer's figures in place of ours."""
    rows = {(row.id, row.at): row for row in reading.start.rows if row.entry == name}
    rows |= {key: row for key, row in reading.changed.items() if row.entry == name}
    typed = {key: row.typed for key, row in rows.items()}
    if name in COMBINATIONS:
        numbers = sorted({int(row_id.split(".")[1]) for row_id, _ in rows})
        ids = [{factor: (f"{name}.{number}.{factor}", None) for factor in FACTORS} for number in numbers]
        listing = [{factor: typed[key] for factor, key in each.items() if key in typed} for each in ids]
        if numbers[-1] > len(numbers) or not all({"dead", "live"} <= each.keys() for each in listing):
            raise Refusal(say("confirmation.half_a_combination"))
        return listing
    if (name, None) not in typed:
        keys = sorted(row.at for row in rows.values() if row.at is not None)
        return {"table": [[as_typed(at), typed[name, at]] for at in keys]}
    if len(typed) > 1:
        raise Refusal(say("confirmation.value_and_table"))
    return typed[name, None]


def _ticks(filled: Filled, reading: _Reading, figures: Basis, *, retitled: bool) -> dict[str, Any]:
    """A line that is left blank keeps what was known of its row, if the figure and the standard are the same."""
    signer, day = (filled.fields[key][1] for key in ("signer", "date"))
    signed = {"by": None if names_nobody(signer) else signer, "date": day.removesuffix(" 00:00:00")}
    ticks: dict[str, dict[str, list[Any]]] = {"confirmed": {}, "differs": {}}
    formulas = [Row(FORMULA + name, formula=formula) for name, formula in figures.formulas.items()]
    for row in [*(row for row in figures.rows if not row.formula), *formulas]:
        key = row.id, row.at
        answer, is_changed = reading.answers.get(key), key in reading.changed
        mark, clause = (answer.mark, answer.clause) if answer else (None, "")
        note = answer.theirs if answer and row.formula and _is_another(row, answer.theirs) else ""
        tick = None if retitled or is_changed or mark else reading.start.tick(row)
        earlier = tick or (None if is_changed else reading.start.objection(row))
        parts: dict[str, Any]
        if note or (mark == "cross" and not is_changed):
            which, parts = "differs", {"clause": clause, "note": note, **signed}
        elif mark == "tick":
            which, parts = "confirmed", {"clause": clause or (figures.title if retitled else ""), **signed}
        elif earlier:
            which = "confirmed" if tick else "differs"
            parts = {name: getattr(earlier, name) for name in ("clause", "note", "by", "date")}
        else:
            continue
        own = {name: written_words(as_words(part)) for name, part in parts.items() if part}
        ticks[which].setdefault(row.id, []).append(row.quoted() | own)
    return {which: by_id for which, by_id in ticks.items() if by_id}


def _is_another(row: Row, text: str) -> bool:
    """Whether the engineer has written a formula that is not ours, whatever the tick says."""
    assert row.formula
    ours = (row.formula.text.both(""), *map(row.formula.text.plain, LANGUAGES))
    squeezed = ["".join(keyword(each).split()) for each in (text, *ours)]
    return bool(text) and not _says_same(text) and squeezed[0] not in squeezed[1:]


def _account(basis: Basis, reading: _Reading) -> list[Words]:
    listed = [row for row in basis.rows if (row.id, row.at) in reading.answers]
    confirmed = sum(bool(basis.tick(row)) for row in listed)
    lines: list[Words] = [
        say("confirmation.read", listed=len(reading.answers), confirmed=confirmed, changed=len(reading.changed))
    ]
    before = {(row.id, row.at): row.typed for row in reading.start.rows}
    for row in listed:
        key, said = (row.id, row.at), list[Words]()
        if key in reading.changed:
            said.append(say("confirmation.replaced", old=before.get(key, "-"), new=row.typed))
            if not basis.tick(row):
                said.append(say("confirmation.not_ticked"))
            lighter = row.entry in COMBINATIONS and lighter_combinations(basis, row.entry, reverses=False)
            if reason := lighter or loosening(basis, row.id, row.at):
                said.append(say("confirmation.will_doubt", reason=reason, id=f"doubt.basis.{row.entry}"))
        elif key in reading.suspect:
            said.append(say("confirmation.figure_for_clause", text=excerpt(reading.answers[key].clause)))
        if key not in reading.changed and basis.objection(row):
            said.append(say("confirmation.objected", id=f"doubt.basis.{row.id}.differs"))
        place = " ".join([row.id, *([] if row.at is None else [f"({as_typed(row.at)})"])])
        lines += [say("confirmation.of_row", line=reading.answers[key].line, id=place, message=each) for each in said]
    return lines
