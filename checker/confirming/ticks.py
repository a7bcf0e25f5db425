"""Which rows a filled confirmation sheet confirms, and which it says differ from the standard."""

from typing import Any, Literal, NamedTuple

from checker.basis.design_basis import Basis, written_words
from checker.basis.rows import FORMULA, Row, Tick
from checker.confirming.answers import Reading, says_same
from checker.confirming.filled import Filled
from checker.reading.decode import keyword
from checker.reading.placeholder import names_nobody
from checker.wording import LANGUAGES, Words, as_words


class _Verdict(NamedTuple):
    """What the new basis says of one row."""

    block: Literal["confirmed", "differs"]
    parts: dict[str, Any]  # clause, note, by and date; any of them may be blank


def tick_blocks(filled: Filled, reading: Reading, figures: Basis, *, retitled: bool) -> dict[str, Any]:
    """The blocks `confirmed` and `differs` of the new basis, where they are not empty."""
    signature = _signature(filled)
    default_clause = figures.title if retitled else ""
    blocks: dict[str, dict[str, list[Any]]] = {"confirmed": {}, "differs": {}}
    for row in _markable_rows(figures):
        verdict = _marked(row, reading, signature, default_clause) or _kept(row, reading, retitled=retitled)
        if verdict:
            written = {name: written_words(as_words(part)) for name, part in verdict.parts.items() if part}
            blocks[verdict.block].setdefault(row.id, []).append(row.quoted() | written)
    return {block: by_id for block, by_id in blocks.items() if by_id}


def _signature(filled: Filled) -> dict[str, str | None]:
    """Who signed the sheet, and on what day. Excel gives a date a time of midnight."""
    signer, day = filled.fields["signer"].text, filled.fields["date"].text
    return {"by": None if names_nobody(signer) else signer, "date": day.removesuffix(" 00:00:00")}


def _markable_rows(basis: Basis) -> list[Row]:
    """The rows of its figures, and of all the formulas of its form, whether or not it has their entries."""
    formulas = [Row(FORMULA + name, formula=formula) for name, formula in basis.formulas.items()]
    return [*(row for row in basis.rows if not row.formula), *formulas]


def _marked(
    row: Row, reading: Reading, signature: dict[str, str | None], default_clause: Words | str
) -> _Verdict | None:
    """What this sheet says of the row; None if it neither confirms it nor objects to it."""
    key = row.id, row.at
    answer = reading.answers.get(key)
    if answer is None:
        return None
    note = answer.theirs if row.formula and _is_another(row, answer.theirs) else ""
    if note or (answer.mark == "cross" and key not in reading.changed):
        return _Verdict("differs", {"clause": answer.clause, "note": note, **signature})
    if answer.mark == "tick":
        return _Verdict("confirmed", {"clause": answer.clause or default_clause, **signature})
    return None


def _kept(row: Row, reading: Reading, *, retitled: bool) -> _Verdict | None:
    """What was known of the row before, if its figure is the same.

    An objection stands. A confirmation stands only if the line is left blank and the standard is the same.
    """
    key = row.id, row.at
    if key in reading.changed:
        return None
    is_blank = key not in reading.answers or not reading.answers[key].mark
    if is_blank and not retitled and (tick := reading.start.tick(row)):
        return _Verdict("confirmed", _parts_of(tick))
    if objection := reading.start.objection(row):
        return _Verdict("differs", _parts_of(objection))
    return None


def _parts_of(tick: Tick) -> dict[str, Any]:
    return {"clause": tick.clause, "note": tick.note, "by": tick.by, "date": tick.date}


def _is_another(row: Row, text: str) -> bool:
    """Whether the engineer has written a formula that is not ours, whatever the tick says."""
    assert row.formula
    ours = (row.formula.text.both(""), *map(row.formula.text.plain, LANGUAGES))
    squeezed = ["".join(keyword(each).split()) for each in (text, *ours)]
    return bool(text) and not says_same(text) and squeezed[0] not in squeezed[1:]
