"""The basis that a filled confirmation sheet gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from checker.basis.design_basis import Basis, basis_from_file, built_in, written_words
from checker.basis.rows import COMBINATIONS, FACTORS, Row
from checker.basis.scrutiny import impossibility, lighter_combinations, loosening
from checker.basis.shipped import as_yaml
from checker.confirming.answers import Key, Reading
from checker.confirming.filled import Filled
from checker.confirming.ticks import tick_blocks
from checker.reading.files import Files
from checker.reading.placeholder import is_placeholder, names_nobody
from checker.reading.problems import InputError, Problem, Refusal, excerpt
from checker.sheet.digits import as_typed
from checker.wording import LANGUAGES, Words, as_words, say


@dataclass(frozen=True)
class ReadBack:
    text: str
    basis: Basis
    listed: set[Key]  # the rows that the sheet has a line for
    titles: tuple[Words, Words]  # before and after
    account: list[Words]  # what the engineer should know of it


def record_of(basis: Basis) -> dict[str, Any]:
    """The basis as a file that extends a shipped one, if it comes from one, and no file of the user's."""
    ours = built_in(basis.root).written if basis.root else {}
    own = {key: node for key, node in basis.written.items() if ours.get(key) != node}
    return {"extends": basis.root, **own} if basis.root else {"title": written_words(basis.title), **own}


def _loaded(tree: dict[str, Any], file: str) -> Basis:
    return basis_from_file(as_yaml(tree).encode(), file, Files({}), (file,))


def read_back(filled: Filled) -> ReadBack:
    """The basis with the engineer's figures and ticks. Raises InputError with the lines that cannot be taken."""
    start = _loaded(filled.record, filled.file)
    reading = Reading(start)
    problems = [*_take_answers(filled, reading), *_unsigned(filled)]
    tree = {key: node for key, node in filled.record.items() if key not in ("confirmed_by", "confirmed", "differs")}
    title = filled.fields["title"].text
    retitled = _is_new_title(title, start)
    if retitled:
        tree |= {"title": title} | _as_recalled(start)
    problems += _write_changes(tree, filled, reading)
    if problems:
        raise InputError(problems)
    figures = _loaded(tree, filled.file)
    if impossible := _impossible(figures, filled, reading):
        raise InputError(impossible)

    at_the_top = {key: tree[key] for key in ("extends", "title", "form") if key in tree}
    tree = at_the_top | tree | tick_blocks(filled, reading, figures, retitled=retitled)
    basis = _loaded(tree, filled.file)
    heading = "".join(f"# {say('confirmation.file_heading').plain(language)}\n" for language in LANGUAGES)
    return ReadBack(
        text=heading + as_yaml(tree),
        basis=basis,
        listed=set(reading.answers),
        titles=(start.title, basis.title),
        account=_account(basis, reading),
    )


def _take_answers(filled: Filled, reading: Reading) -> list[Problem]:
    """Gives each line to the reading. Returns the problems of those that it refuses."""
    problems = []
    for answer in filled.answers:
        try:
            reading.take(answer)
        except Refusal as refusal:
            problems.append(filled.problem(answer.line, str(refusal.path[0]), refusal.message))
    return problems


def _unsigned(filled: Filled) -> list[Problem]:
    """The problem of a sheet that has ticks and names nobody."""
    signer = filled.fields["signer"]
    if any(answer.mark == "tick" for answer in filled.answers) and names_nobody(signer.text):
        return [filled.problem(signer.line, "signer", say("confirmation.needs_signer"))]
    return []


def _is_new_title(title: str, start: Basis) -> bool:
    """Whether the engineer has named another standard than the one that the sheet was made from."""
    ours = (start.title.both(), *map(start.title.plain, LANGUAGES))
    return not is_placeholder(as_words(title)) and title not in ours


def _write_changes(tree: dict[str, Any], filled: Filled, reading: Reading) -> list[Problem]:
    """Writes each changed entry into the tree. Returns the problems of those that cannot be written."""
    problems = []
    for name in dict.fromkeys(row.entry for row in reading.changed.values()):
        try:
            tree[name] = _rewritten(name, reading)
        except Refusal as refusal:
            first = next(reading.answers[key] for key, row in reading.changed.items() if row.entry == name)
            problems.append(filled.problem(first.line, "theirs", refusal.message))
    return problems


def _impossible(figures: Basis, filled: Filled, reading: Reading) -> list[Problem]:
    """A problem for each of the engineer's figures that no standard can have."""
    problems = []
    for key, row in reading.changed.items():
        if reason := impossibility(figures, row.id, row.at):
            problems.append(filled.problem(reading.answers[key].line, "theirs", reason))
    return problems


def _as_recalled(start: Basis) -> dict[str, Any]:
    """That a figure was seen in one edition says nothing of another."""

    def weakened(node: Any) -> Any:
        return node | {"status": "R"} if isinstance(node, dict) and node.get("status") in ("Q", "S") else node

    seen = dict.fromkeys(row.entry for row in start.rows if row.status in "QS" and not row.formula)
    nodes = {name: start.written[name] for name in seen}
    return {name: [*map(weakened, node)] if isinstance(node, list) else weakened(node) for name, node in nodes.items()}


def _rewritten(name: str, reading: Reading) -> Any:
    """An entry or a list of combinations as a file has it, with the engineer's figures in place of ours."""
    rows = {(row.id, row.at): row for row in reading.start.rows} | reading.changed
    own = [row for row in rows.values() if row.entry == name]
    return _written_combinations(name, own) if name in COMBINATIONS else _written_entry(own)


def _written_combinations(name: str, rows: Sequence[Row]) -> list[dict[str, str]]:
    """The factors of each combination. Refuses a gap in their numbers, and one that lacks dead or live load."""
    typed = {row.id: row.typed for row in rows}  # an id is <name>.<number>.<factor>
    numbers = sorted({int(row_id.split(".")[1]) for row_id in typed})
    listing = []
    for expected, number in enumerate(numbers, start=1):
        ids = {factor: f"{name}.{number}.{factor}" for factor in FACTORS}
        factors = {factor: typed[row_id] for factor, row_id in ids.items() if row_id in typed}
        if number > expected or not {"dead", "live"} <= factors.keys():
            raise Refusal(say("confirmation.half_a_combination"))
        listing.append(factors)
    return listing


def _written_entry(rows: Sequence[Row]) -> Any:
    """A single figure, or a table of them. Refuses a mixture of the two."""
    table = {row.at: row.typed for row in rows if row.at is not None}
    if len(table) == len(rows):
        return {"table": [[as_typed(at), table[at]] for at in sorted(table)]}
    if table:
        raise Refusal(say("confirmation.value_and_table"))
    (row,) = rows
    return row.typed


def _account(basis: Basis, reading: Reading) -> list[Words]:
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
