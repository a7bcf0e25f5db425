"""A design basis: built in, from a file, or one of those with a project's overrides."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from functools import cache, cached_property, partial
from typing import Annotated, Any, Literal

from pydantic import create_model

from checker.basis.entries import ENTRIES, Entry, read_entry
from checker.basis.guide import Formula, guide
from checker.basis.office import find_basis
from checker.basis.rows import (
    COMBINATIONS,
    FORMULA,
    MOST_COMBINATIONS,
    Combination,
    Row,
    Tick,
    Ticks,
    figures_of,
    is_row_id,
    rows_of,
    same,
)
from checker.basis.shipped import BUILT_IN, DEFAULT, as_yaml, built_in_text, edition, plain
from checker.reading import limits
from checker.reading.decode import keyword
from checker.reading.document import Document, parse_yaml
from checker.reading.fields import Name, String, listed, one_of, reader
from checker.reading.files import Files
from checker.reading.model import Model, validate
from checker.reading.placeholder import is_placeholder
from checker.reading.problems import KeyPath, Refusal, suggestion
from checker.wording import Words, as_words, say

Form = Literal["allowable-stress", "material-factor", "partial-factor", "limit-state"]
TicksById = Mapping[str, tuple[Tick, ...]]


class _Heading(Model):
    """The name of a basis, a file, or a mapping that extends one and overrides its entries."""

    extends: String | None = None
    title: Name | None = None
    confirmed_by: Name | None = None
    confirmed: dict[str, Ticks] | None = None
    differs: dict[str, Ticks] | None = None
    form: Annotated[Form, one_of(Form)] | None = None
    ultimate_combinations: Annotated[tuple[Combination, ...], listed(MOST_COMBINATIONS)] | None = None
    stress_combinations: Annotated[tuple[Combination, ...], listed(MOST_COMBINATIONS)] | None = None


_ENTRY_FIELDS: dict[str, Any] = {
    name: (Annotated[Any, reader(partial(read_entry, entry_type=entry), str | float | dict[str, Any] | None)], None)
    for name, entry in ENTRIES.items()
}
BasisFile: type[_Heading] = create_model("Basis", __base__=_Heading, __doc__=_Heading.__doc__, **_ENTRY_FIELDS)


@dataclass(frozen=True)
class Basis:
    title: Words
    form: Form
    confirmed_by: Words | None  # who confirmed the whole of it
    entries: dict[str, Entry]
    ultimate_combinations: tuple[Combination, ...]
    stress_combinations: tuple[Combination, ...]
    written: dict[str, Any]  # as it would stand in a file that extends nothing
    replaces: tuple["Basis", ...] = ()  # those that it is laid over, or is a copy of
    warnings: tuple[Words, ...] = ()
    confirmed: TicksById = field(default_factory=dict)
    differs: TicksById = field(default_factory=dict)
    root: str | None = None  # the shipped basis that it is, or extends

    def as_yaml(self) -> str:
        return as_yaml(self.written)

    @cached_property
    def formulas(self) -> dict[str, Formula]:
        """Those of its form. How one is known says nothing of a standard with another title."""
        shipped = edition(self.form)
        formulas = guide(shipped).formulas
        if self.title == built_in(shipped).title:
            return formulas
        return {name: formula.model_copy(update={"status": "R"}) for name, formula in formulas.items()}

    @cached_property
    def rows(self) -> list[Row]:
        combinations = {which: getattr(self, which) for which in COMBINATIONS if getattr(self, which)}
        has = self.entries.keys() | combinations.keys()
        formulas = {name: formula for name, formula in self.formulas.items() if formula.serves(has)}
        return list(rows_of(self.entries, combinations, formulas))

    def objection(self, row: Row) -> Tick | None:
        """The mark that the row differs from the standard. That against a formula outlasts any change of its text."""
        return next((tick for tick in self.differs.get(row.id, ()) if row.formula or row.is_named_by(tick)), None)

    def tick(self, row: Row) -> Tick | None:
        """The row's confirmation."""
        if self.objection(row):
            return None
        whole = Tick.model_construct(figure="", by=self.confirmed_by) if self.confirmed_by else None
        return next((tick for tick in self.confirmed.get(row.id, ()) if row.is_named_by(tick)), whole)

    def as_first_known(self, row: Row) -> Row:
        """A figure that is still ours keeps its origin and status, in a table or combination that was changed."""
        if row.status != "U" or row.origin or not self.root or (row.at is None and row.id in ENTRIES):
            return row
        shipped = built_in(self.root)
        for ours in shipped.rows:
            if ours.id == row.id and same(ours.at, row.at) and same(ours.figure, row.figure):
                return ours if shipped.title == self.title else replace(ours, status="R")
        return row


_BLANK = Basis(say("basis.untitled"), "allowable-stress", None, {}, (), (), {})


@cache
def built_in(name: str) -> Basis:
    return replace(basis_from_file(built_in_text(name).encode(), name, Files({})), root=name)


def basis_from_file(
    data: bytes, label: str, files: Files, chain: tuple[str, ...] = (), *, in_office: bool = False
) -> Basis:
    """With no `chain` of users' files that led to it, the file is one that we shipped or stored."""
    document = parse_yaml(data, label)
    if not isinstance(document.data, dict):
        raise document.refusal([document.problem((), say("input.not_a_mapping"))])
    return resolve_basis(document.data, document, (), files, chain, in_office=in_office)


def resolve_basis(
    data: Any, document: Document, path: KeyPath, files: Files, chain: tuple[str, ...] = (), *, in_office: bool = False
) -> Basis:
    """The basis that `data`, which stands at `path` in the document, names or describes."""
    if not isinstance(data, dict):
        return _named(DEFAULT if data is None else str(data), document, path, files, chain, in_office)
    layer = validate(BasisFile, document, files, data, path)
    if layer.extends:
        base = _named(layer.extends, document, (*path, "extends"), files, chain, in_office)
    elif path:  # in a project, overrides with nothing to override are a slip
        raise document.refusal([document.problem(path, say("input.missing_key", key="extends"))])
    else:
        base = _BLANK
    entries = {name: entry for name in ENTRIES if (entry := getattr(layer, name))}
    given = {keyword(key): plain(value) for key, value in data.items() if getattr(layer, keyword(key)) is not None}
    given.pop("extends", None)
    confirmed_by, warnings = layer.confirmed_by, list(base.warnings)
    if confirmed_by and is_placeholder(confirmed_by):
        warnings.append(say("basis.names_nobody", text=confirmed_by))
        confirmed_by = None
    combinations = {which: own for which in COMBINATIONS if (own := getattr(layer, which)) is not None}
    if (path or chain) and (claimed := _disown(entries, combinations, given)):
        warnings.append(say("basis.own_status", entries=", ".join(claimed)))
    copied = [built_in(name) for name in BUILT_IN if (path or chain) and built_in(name).title == layer.title]
    title = layer.title or (base.title if layer.extends or not chain else as_words(chain[-1]))
    form = layer.form or base.form

    # Whoever confirmed a basis saw neither what is laid over it, nor a standard with another title.
    earlier = {} if (title, form) != (base.title, base.form) else _spelt_out(base) if given else base.confirmed
    confirmed = _merged(_checked(layer, "confirmed", document, path), earlier)
    differs = _merged(_checked(layer, "differs", document, path), base.differs)
    dropped = ("confirmed", "differs", *(["confirmed_by"] if given else []))
    written = {key: value for key, value in base.written.items() if key not in dropped} | given
    written |= {key: written_ticks(ticks) for key, ticks in (("confirmed", confirmed), ("differs", differs)) if ticks}
    return Basis(
        title,
        form,
        confirmed_by or (None if given else base.confirmed_by),
        base.entries | entries,
        combinations.get("ultimate_combinations", base.ultimate_combinations),
        combinations.get("stress_combinations", base.stress_combinations),
        written,
        (*copied, *base.replaces, base),
        tuple(warnings),
        confirmed,
        differs,
        base.root,
    )


def _checked(layer: _Heading, which: str, document: Document, path: KeyPath) -> TicksById:
    """A file's own ticks. Each must name a row in a way that can be read, and a confirmation must name somebody."""
    ticks: TicksById = getattr(layer, which) or {}
    formulas = [FORMULA + name for shipped in BUILT_IN if ticks for name in built_in(shipped).formulas]
    problems = []
    for row_id, listing in ticks.items():
        for index, tick in enumerate(listing):
            try:
                if is_row_id(row_id):
                    figures_of(row_id, tick)
                elif row_id not in formulas:
                    raise Refusal(say("input.unknown_key", remedy=suggestion(row_id, [*ENTRIES, *formulas])))
                if which == "confirmed" and (tick.by is None or is_placeholder(tick.by)):
                    raise Refusal(say("confirmation.needs_signer"), "by")
            except Refusal as refusal:
                problems.append(document.problem((*path, which, row_id, index, *refusal.path), refusal.message))
    if problems:
        raise document.refusal(problems)
    return ticks


def _merged(own: TicksById, earlier: TicksById) -> TicksById:
    return {key: tuple(dict.fromkeys((*own.get(key, ()), *earlier.get(key, ())))) for key in {**earlier, **own}}


def _spelt_out(basis: Basis) -> TicksById:
    """Its ticks, with `confirmed_by` as one against each row."""
    if not basis.confirmed_by:
        return basis.confirmed
    ticks: dict[str, tuple[Tick, ...]] = {}
    for row in basis.rows:
        if tick := basis.tick(row):
            ticks[row.id] = (*ticks.get(row.id, ()), tick.model_copy(update=row.quoted()))
    return ticks


def written_words(words: Words) -> str | dict[str, str]:
    japanese, english = words.plain("ja"), words.plain("en")
    return japanese if japanese == english else {"ja": japanese, "en": english}


def written_ticks(ticks: TicksById) -> dict[str, Any]:
    def written(tick: Tick) -> dict[str, Any]:
        parts = {key: getattr(tick, key) for key in ("at", "figure", "clause", "note", "by", "date")}
        return {key: written_words(as_words(part)) for key, part in parts.items() if part is not None}

    return {row_id: [written(tick) for tick in listing] for row_id, listing in ticks.items()}


def _disown(
    entries: dict[str, Entry], combinations: dict[str, tuple[Combination, ...]], written: dict[str, Any]
) -> list[str]:
    """Takes the status off each of a user's figures that is not a copy of one of ours. Gives their names."""

    def unmarked(node: dict[str, Any]) -> dict[str, Any]:
        return {key: part for key, part in node.items() if keyword(key) != "status"}

    shipped, claimed = [built_in(name) for name in BUILT_IN], []
    for name, entry in entries.items():
        ours = (basis.entries[name] for basis in shipped if name in basis.entries)
        if entry.status != "U" and not any(entry.copies(own) for own in ours):
            entries[name], written[name] = replace(entry, status="U"), unmarked(written[name])
            claimed.append(name)
    for which, listing in combinations.items():
        known = [combination for basis in shipped for combination in getattr(basis, which)]
        if any(each.status != "U" and not any(map(each.copies, known)) for each in listing):
            combinations[which] = tuple(each.model_copy(update={"status": "U"}) for each in listing)
            rows = written[which]
            written[which] = [unmarked(row) for row in (rows if isinstance(rows, list) else [rows])]
            claimed.append(which)
    return claimed


def _named(
    name: str, document: Document, path: KeyPath, files: Files, chain: tuple[str, ...], in_office: bool
) -> Basis:
    try:
        if keyword(name) in BUILT_IN:
            return built_in(keyword(name))
        if not name.lower().endswith((".yaml", ".yml")):
            raise Refusal(say("basis.unknown", remedy=suggestion(name, BUILT_IN)))
        if name in chain or len(chain) > limits.NESTING:
            raise Refusal(say("basis.circular"))
        found = find_basis(name, files, office_only=in_office)
        basis = basis_from_file(found.data, found.label, files, (*chain, name), in_office=found.in_office)
        return replace(basis, warnings=(*found.warnings, *basis.warnings))
    except Refusal as refusal:
        raise document.refusal([document.problem(path, refusal.message)]) from None
