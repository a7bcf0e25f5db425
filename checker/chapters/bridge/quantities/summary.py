"""The totals of the quantities (数量総括表)."""

from collections.abc import Callable, Hashable, Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from typing import TypeVar

from checker.chapters.bridge.quantities.formwork import Form
from checker.chapters.bridge.quantities.steel import Pieces
from checker.checks.bridge.quantities.volumes import MEMBERS, Prism, counted
from checker.checks.bridge.quantities.weight import Quantities
from checker.sheet.chapter import Cell, Chapter, Column, Subhead, Sum, Table
from checker.sheet.expr import total
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import Words, as_words, distinct, join, say

Item = TypeVar("Item")
Row = Sequence[Cell]
BLANK = as_words("")


def headed(like: Value, *, summed: bool = True) -> Column:
    """A column with its name in words over its symbol."""
    return Column(like.name, like=like, summed=summed)


def grouped(items: Iterable[Item], key: Callable[[Item], Hashable]) -> list[list[Item]]:
    """Those with one key together, in the order of their first."""
    groups: dict[Hashable, list[Item]] = {}
    for item in items:
        groups.setdefault(key(item), []).append(item)
    return list(groups.values())


@dataclass(frozen=True, eq=False, kw_only=True)
class Totals:
    """What both the summary and the working print."""

    volumes: dict[str, Value]  # by member
    formwork: dict[str, Value]
    surfacing: list[Value]  # the area of each
    barriers: Value | None


def totals_of(found: Quantities, forms: Sequence[Form]) -> Totals:
    scope, length = found.survey.scope, found.survey.length

    def of_member(name: str) -> Scope:
        return scope.child(name, say(f"quantity.{name}"))

    volumes = {
        own[0].member: of_member(own[0].member).formula("volume", "V", total(p.volume for p in own), "m3")
        for own in grouped(found.prisms, lambda prism: prism.member)
    }
    formwork = {
        own[0].member: of_member(own[0].member).formula("formwork", "F", total(form.area for form in own), "m2")
        for own in grouped(forms, lambda form: form.member)
    }
    surfacing = [
        prism.scope.formula("paved_area", "A_s", prism.area.inputs[0] * length, "m2")
        for prism in found.prisms
        if prism.member == "surfacing"
    ]
    barriers = None
    if found.barriers:
        own = of_member("barrier")
        barriers = own.formula("whole_length", "Σl", counted(own, len(found.barriers)) * length, "m")
    return Totals(volumes=volumes, formwork=formwork, surfacing=surfacing, barriers=barriers)


def write_summary(
    chapter: Chapter, found: Quantities, totals: Totals, *, tendons: Sequence[Pieces], bars: Sequence[Pieces]
) -> None:
    scope = found.survey.scope
    _write_concrete(chapter, scope, [prism for prism in found.prisms if prism.member != "surfacing"], totals)
    parts = {
        "tendons": list(_steel(scope.child("tendon"), tendons, with_length=True)),
        "fittings": list(_fittings(scope, [pieces for pieces in tendons if pieces.duct is not None])),
        "bars": list(_steel(scope.child("rebar"), bars, with_length=False)),
        "finishes": list(_finishes(scope, found.prisms, totals)),
    }
    rows = [row for key, own in parts.items() if own for row in ([Subhead(say(f"quantity.{key}"))], *own)]
    widths = {"item": 3.0, "grade": 3.0, "amount": 1.5, "unit": 0.8}
    columns = [Column(say(f"quantity.column_{key}"), width=width) for key, width in widths.items()]
    chapter.blocks.append(Table(say("quantity.summary"), columns, lambda: rows, mixed=True))


def _row(item: Words, grade: Words | None, value: Value, unit: Words | None = None) -> Row:
    return [item, grade or BLANK, value, unit or as_words(UNITS[value.unit].label)]


def _grade(prism: Prism) -> Words:
    if prism.strength is None:
        return say("quantity.no_strength")
    return say("quantity.strength", strength=prism.strength.quoted())


def _write_concrete(chapter: Chapter, scope: Scope, prisms: Sequence[Prism], totals: Totals) -> None:
    """By member with its formwork, and then by strength."""
    grades = {own[0].member: join(distinct(map(_grade, own))) for own in grouped(prisms, lambda prism: prism.member)}
    names = [name for name in ("girder", "void", *MEMBERS[1:]) if name in grades or name in totals.formwork]
    rows: list[Row] = [
        [say(f"quantity.{name}"), grades.get(name, BLANK), totals.volumes.get(name), totals.formwork.get(name)]
        for name in names
    ]
    whole = scope.child("concrete", say("quantity.concrete"))
    volume = whole.formula("volume", "V", total(totals.volumes[name] for name in grades), "m3")
    formwork = whole.formula("formwork", "F", total(totals.formwork.values()), "m2")
    rows += [[say("quantity.total"), BLANK, volume, formwork], [Subhead(say("quantity.by_strength"))]]
    for own in grouped(prisms, lambda prism: prism.strength and float(prism.strength)):
        grade, name = _grade(own[0]), f"{float(own[0].strength):g}" if own[0].strength else "none"
        of_strength = scope.child(Subject("strength", name), grade)
        members = join(distinct(say(f"quantity.{prism.member}") for prism in own))
        rows.append([members, grade, of_strength.formula("volume", "V", total(p.volume for p in own), "m3"), BLANK])
    columns = [
        *(Column(say(f"quantity.column_{key}"), width=2.4) for key in ("item", "grade")),
        Column(say("quantity.concrete"), like=volume),
        headed(formwork),
    ]
    chapter.table(say("quantity.concrete_summary"), columns, rows, down=[Sum(len(names), range(len(names)))])


def _steel(scope: Scope, every: Sequence[Pieces], *, with_length: bool) -> Iterator[Row]:
    """By use and product, and then the whole mass."""
    masses = []
    for number, own in enumerate(grouped(every, lambda pieces: (pieces.use, pieces.product.both())), start=1):
        use, product = say(f"quantity.{own[0].use}"), own[0].product
        group = scope.child(Subject("group", number), join([use, product]))
        if with_length:
            yield _row(use, product, group.formula("whole_length", "Σl", total(p.whole_length for p in own), "m"))
        if own[0].mass:
            masses.append(group.formula("mass", "M", total(pieces.mass for pieces in own if pieces.mass), "kg"))
            yield _row(use, product, masses[-1])
    if masses:
        label = say("quantity.tendons" if with_length else "quantity.bars")
        whole = replace(scope, context=(label,)).formula("mass", "M", total(masses), "kg")
        if len(masses) > 1:
            yield _row(say("quantity.total"), None, whole)


def _fittings(scope: Scope, cables: Sequence[Pieces]) -> Iterator[Row]:
    """The ducts by their diameter. Each tendon has two anchors, at a stressed or at a fixed end."""
    for own in grouped(cables, lambda pieces: pieces.duct):
        size = as_words(f"φ{own[0].duct:g}") if own[0].duct else say("quantity.no_diameter")
        group = scope.child(Subject("duct", f"{own[0].duct:g}"), join([say("quantity.duct"), size]))
        length = group.formula("whole_length", "Σl", total(pieces.whole_length for pieces in own), "m")
        yield _row(say("quantity.duct"), size, length)
    for number, own in enumerate(grouped(cables, lambda pieces: pieces.product.both()), start=1):
        group = scope.child(Subject("anchor", number), own[0].product)
        stressed = sum(pieces.stressed_ends * round(float(pieces.count)) for pieces in own)
        fixed = sum((2 - pieces.stressed_ends) * round(float(pieces.count)) for pieces in own)
        for name, count in (("stressed", stressed), ("fixed", fixed)):
            if count:
                anchors = group.counted(name, "N", count, say("quantity.two_each"))
                yield _row(anchors.name, own[0].product, anchors, say("quantity.sets"))


def _finishes(scope: Scope, prisms: Sequence[Prism], totals: Totals) -> Iterator[Row]:
    layers = [prism for prism in prisms if prism.member == "surfacing"]
    for prism, area in zip(layers, totals.surfacing, strict=True):
        _, thickness = prism.area.inputs
        yield _row(prism.label, as_words(f"t = {float(thickness):g} mm"), area)
    if layers:
        label = say("quantity.surfacing")
        area = scope.child("surfacing", label).formula("paved_area", "A_s", total(totals.surfacing), "m2")
        if len(layers) > 1:
            yield _row(label, say("quantity.total"), area)
        yield _row(label, say("quantity.volume"), totals.volumes["surfacing"])
    if totals.barriers:
        yield _row(say("quantity.barrier"), None, totals.barriers)
