"""A design basis: built in, from a file, or one of those with a project's overrides."""

from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Annotated, Any, Literal

from pydantic import create_model

from checker.basis.entries import ENTRIES, Entry, Status, claims_no_more, read_entry
from checker.basis.shipped import BUILT_IN, DEFAULT, as_yaml, built_in_text, plain
from checker.reading import limits
from checker.reading.decode import keyword
from checker.reading.document import Document, parse_yaml
from checker.reading.fields import Name, String, listed, one_of, quantity, reader
from checker.reading.files import Files
from checker.reading.model import Model, validate
from checker.reading.placeholder import is_placeholder
from checker.reading.problems import KeyPath, Refusal, suggestion
from checker.wording import Words, as_words, say

_COMBINATIONS = ("ultimate_combinations", "stress_combinations")

Form = Literal["allowable-stress", "material-factor", "partial-factor", "limit-state"]
LoadFactor = Annotated[float, quantity("number", least="0", most="10")]


class Combination(Model):
    """Load factors. Self-weight takes that of `dead`, and so does `superimposed` unless it has its own."""

    dead: LoadFactor
    live: LoadFactor
    superimposed: LoadFactor | None = None
    prestress: LoadFactor | None = None
    status: Annotated[Status, one_of(Status)] = "U"
    origin: Name | None = None

    def copies(self, other: "Combination") -> bool:
        factors = ("dead", "live", "superimposed", "prestress")
        same = all(getattr(self, name) == getattr(other, name) for name in factors)
        return same and claims_no_more(self.status, other.status)


class _Heading(Model):
    """The name of a basis, a file, or a mapping that extends one and overrides its entries."""

    extends: String | None = None
    title: Name | None = None
    confirmed_by: Name | None = None
    form: Annotated[Form, one_of(Form)] | None = None
    ultimate_combinations: Annotated[tuple[Combination, ...], listed(20)] | None = None
    stress_combinations: Annotated[tuple[Combination, ...], listed(20)] | None = None


_ENTRY_FIELDS: dict[str, Any] = {
    name: (Annotated[Any, reader(partial(read_entry, entry_type=entry), str | float | dict[str, Any] | None)], None)
    for name, entry in ENTRIES.items()
}
BasisFile: type[_Heading] = create_model("Basis", __base__=_Heading, __doc__=_Heading.__doc__, **_ENTRY_FIELDS)


@dataclass(frozen=True)
class Basis:
    title: Words
    form: Form
    confirmed_by: Words | None
    entries: dict[str, Entry]
    ultimate_combinations: tuple[Combination, ...]
    stress_combinations: tuple[Combination, ...]
    written: dict[str, Any]  # as it would stand in a file that extends nothing
    replaces: tuple["Basis", ...] = ()  # those that it is laid over, or is a copy of
    warnings: tuple[Words, ...] = ()

    def as_yaml(self) -> str:
        return as_yaml(self.written)


_BLANK = Basis(say("basis.untitled"), "allowable-stress", None, {}, (), (), {})


@cache
def built_in(name: str) -> Basis:
    return basis_from_file(built_in_text(name).encode(), name, Files({}))


def basis_from_file(data: bytes, label: str, files: Files, chain: tuple[str, ...] = ()) -> Basis:
    """With no `chain` of users' files that led to it, the file is one that we shipped or stored."""
    document = parse_yaml(data, label)
    if not isinstance(document.data, dict):
        raise document.refusal([document.problem((), say("input.not_a_mapping"))])
    return resolve_basis(document.data, document, (), files, chain)


def resolve_basis(data: Any, document: Document, path: KeyPath, files: Files, chain: tuple[str, ...] = ()) -> Basis:
    """The basis that `data`, which stands at `path` in the document, names or describes."""
    if not isinstance(data, dict):
        return _named(DEFAULT if data is None else str(data), document, path, files, chain)
    layer = validate(BasisFile, document, files, data, path)
    if layer.extends:
        base = _named(layer.extends, document, (*path, "extends"), files, chain)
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
    combinations = {which: own for which in _COMBINATIONS if (own := getattr(layer, which)) is not None}
    if (path or chain) and (claimed := _disown(entries, combinations, given)):
        warnings.append(say("basis.own_status", entries=", ".join(claimed)))
    copied = [built_in(name) for name in BUILT_IN if (path or chain) and built_in(name).title == layer.title]
    # Whoever confirmed a basis did not see what is laid over it.
    inherited = {key: value for key, value in base.written.items() if key != "confirmed_by" or not given}
    return Basis(
        layer.title or (base.title if layer.extends or not chain else as_words(chain[-1])),
        layer.form or base.form,
        confirmed_by or (None if given else base.confirmed_by),
        base.entries | entries,
        combinations.get("ultimate_combinations", base.ultimate_combinations),
        combinations.get("stress_combinations", base.stress_combinations),
        inherited | given,
        (*copied, *base.replaces, base),
        tuple(warnings),
    )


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


def _named(name: str, document: Document, path: KeyPath, files: Files, chain: tuple[str, ...]) -> Basis:
    try:
        if keyword(name) in BUILT_IN:
            return built_in(keyword(name))
        if not name.lower().endswith((".yaml", ".yml")):
            raise Refusal(say("basis.unknown", remedy=suggestion(name, BUILT_IN)))
        if name in chain or len(chain) > limits.NESTING:
            raise Refusal(say("basis.circular"))
        return basis_from_file(files.read(name, limits.TEXT_BYTES), files.label(name), files, (*chain, name))
    except Refusal as refusal:
        raise document.refusal([document.problem(path, refusal.message)]) from None
