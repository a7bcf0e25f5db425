"""A design basis: built in, from a file, or one of those with a project's overrides."""

from collections.abc import Iterable, Mapping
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
    is_users = bool(path or chain)
    own = _own_part(layer, data, is_users=is_users)
    title, form = _title(layer, base, chain), layer.form or base.form
    inherited = _inherited_ticks(base, own, title=title, form=form)
    confirmed = _merged(_checked(layer, "confirmed", document, path), inherited)
    differs = _merged(_checked(layer, "differs", document, path), base.differs)
    copied = _shipped_with_title(layer.title) if is_users else []
    return Basis(
        title=title,
        form=form,
        confirmed_by=own.confirmed_by if own.written else base.confirmed_by,
        entries=base.entries | own.entries,
        ultimate_combinations=own.combinations.get("ultimate_combinations", base.ultimate_combinations),
        stress_combinations=own.combinations.get("stress_combinations", base.stress_combinations),
        written=_written(base, own, confirmed=confirmed, differs=differs),
        replaces=(*copied, *base.replaces, base),
        warnings=(*base.warnings, *own.warnings),
        confirmed=confirmed,
        differs=differs,
        root=base.root,
    )


@dataclass
class _OwnPart:
    """What one file or mapping says itself, apart from the basis that it extends."""

    entries: dict[str, Entry]
    combinations: dict[str, tuple[Combination, ...]]
    written: dict[str, Any]  # every key that it gives, but for `extends`
    confirmed_by: Words | None
    warnings: list[Words] = field(default_factory=list)


def _own_part(layer: _Heading, data: dict[str, Any], *, is_users: bool) -> _OwnPart:
    """The layer's own part, less a signature that names nobody and any status that a user may not claim."""
    written = {keyword(key): plain(value) for key, value in data.items() if getattr(layer, keyword(key)) is not None}
    written.pop("extends", None)
    own = _OwnPart(
        entries=_given(layer, ENTRIES),
        combinations=_given(layer, COMBINATIONS),
        written=written,
        confirmed_by=layer.confirmed_by,
    )
    if own.confirmed_by and is_placeholder(own.confirmed_by):
        own.warnings.append(say("basis.names_nobody", text=own.confirmed_by))
        own.confirmed_by = None
    if is_users and (claimed := [*_disown_entries(own), *_disown_combinations(own)]):
        own.warnings.append(say("basis.own_status", entries=", ".join(claimed)))
    return own


def _given(layer: _Heading, keys: Iterable[str]) -> dict[str, Any]:
    """What the layer gives for these keys."""
    return {key: value for key in keys if (value := getattr(layer, key)) is not None}


def _title(layer: _Heading, base: Basis, chain: tuple[str, ...]) -> Words:
    """The layer's title, or else that of its base. A user's file that has neither goes by its name."""
    if layer.title:
        return layer.title
    return as_words(chain[-1]) if chain and not layer.extends else base.title


def _shipped_with_title(title: Words | None) -> list[Basis]:
    """The shipped bases of which a user's file with this title is taken to be a copy."""
    return [built_in(name) for name in BUILT_IN if built_in(name).title == title]


def _inherited_ticks(base: Basis, own: _OwnPart, *, title: Words, form: Form) -> TicksById:
    """The base's confirmations. Whoever gave them saw neither what is laid over it, nor a standard of another title."""
    if (title, form) != (base.title, base.form):
        return {}
    return _spelt_out(base) if own.written else base.confirmed


def _written(base: Basis, own: _OwnPart, *, confirmed: TicksById, differs: TicksById) -> dict[str, Any]:
    """The whole basis, as it would stand in a file that extends nothing."""
    dropped = {"confirmed", "differs"}
    if own.written:
        dropped.add("confirmed_by")
    written = {key: value for key, value in base.written.items() if key not in dropped} | own.written
    if confirmed:
        written["confirmed"] = written_ticks(confirmed)
    if differs:
        written["differs"] = written_ticks(differs)
    return written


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


def _disown_entries(own: _OwnPart) -> list[str]:
    """Takes the status off each of a user's entries that is not a copy of one of ours. Returns their names."""
    shipped, claimed = [built_in(name) for name in BUILT_IN], []
    for name, entry in own.entries.items():
        ours = (basis.entries[name] for basis in shipped if name in basis.entries)
        if entry.status != "U" and not any(map(entry.copies, ours)):
            own.entries[name] = replace(entry, status="U")
            own.written[name] = _without_status(own.written[name])
            claimed.append(name)
    return claimed


def _disown_combinations(own: _OwnPart) -> list[str]:
    """Takes the status off each list of combinations in which one is not a copy of ours. Returns their names."""
    claimed = []
    for which, listing in own.combinations.items():
        ours = [combination for name in BUILT_IN for combination in getattr(built_in(name), which)]
        if any(each.status != "U" and not any(map(each.copies, ours)) for each in listing):
            own.combinations[which] = tuple(each.model_copy(update={"status": "U"}) for each in listing)
            rows = own.written[which]
            own.written[which] = list(map(_without_status, rows if isinstance(rows, list) else [rows]))
            claimed.append(which)
    return claimed


def _without_status(node: dict[str, Any]) -> dict[str, Any]:
    return {key: part for key, part in node.items() if keyword(key) != "status"}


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
