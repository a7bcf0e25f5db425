"""The chapter of a bridge's quantities (数量): their totals, their working, and their weight against the reactions."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from checker.chapters.bridge.quantities import girder_steel, transverse_steel
from checker.chapters.bridge.quantities.formwork import Form, forms_of, has_outline
from checker.chapters.bridge.quantities.steel import Pieces, SteelSurvey
from checker.chapters.bridge.quantities.summary import BLANK, Row, Totals, grouped, headed, totals_of, write_summary
from checker.checks.bridge.quantities.volumes import Prism, adds_nothing
from checker.checks.bridge.quantities.weight import Quantities
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say


def write(found: Quantities) -> Chapter:
    chapter, steel = Chapter("quantity", say("quantity.title")), SteelSurvey(found.survey)
    forms = forms_of(found.survey, found.prisms)
    tendons = [*girder_steel.tendons_of(steel), *transverse_steel.tendons_of(steel)]
    bars = [*girder_steel.bars_of(steel), *transverse_steel.bars_of(steel)]
    totals = totals_of(found, forms)
    chapter.heading(say("quantity.overview"))
    chapter.text(say("quantity.scope"))
    write_summary(chapter, found, totals, tendons=tendons, bars=bars)
    chapter.text(join(_left_out(found, tendons), SENTENCES))
    _volumes(chapter, found, totals)
    if forms:
        _formwork(chapter, forms, totals.formwork)
    if tendons:
        _tendons(chapter, tendons, steel.density)
    if bars:
        _bars(chapter, bars, has_sides=any(each.data.spec.torsion_steel for each in found.survey.layout.girders))
    _weight(chapter, found)
    return chapter


def _left_out(found: Quantities, tendons: Sequence[Pieces]) -> Iterator[Words]:
    layout = found.survey.layout
    yield say("quantity.left_out")
    if layout.cross_section is None:
        yield say("quantity.left_out_typed")
    if not all(beam.is_weighed for beam in layout.cross_beams):
        yield say("quantity.left_out_beams")
    if not all(has_outline(section) for girder in layout.girders for section in girder.data.spec.section):
        yield say("quantity.left_out_shapeless")
    if not all(pieces.mass for pieces in tendons):
        yield say("quantity.left_out_cfrp")


def _work_measures(chapter: Chapter, values: Sequence[Value], caption: Words) -> None:
    """Tabulates what some values are made of, and works the first of each form in full."""
    for alike in grouped(values, lambda value: tuple(part.key.name for part in value.inputs)):
        if len(alike) > 1:
            chapter.work(alike[0])
            columns = [headed(_plain(like)) for like in (*alike[0].inputs, alike[0])]
            rows: list[Row] = [[value.context[-1], *value.inputs, value] for value in alike]
            chapter.table(caption, [Column(say("quantity.column_item"), width=2.2), *columns], rows)
        else:
            chapter.work(*(part for part in alike[0].inputs if part.kind == "found"), alike[0])


def _plain(value: Value) -> Value:
    """A strip's width without its number, so that it can head a column."""
    return value.renamed("b") if value.key.subject("strip") else value


def _table(
    chapter: Chapter,
    caption: Words,
    groups: Sequence[tuple[Sequence[Row], Row]],
    *,
    likes: Sequence[Value],
    summed: int,
) -> None:
    """Each group of rows is closed by its subtotal, in the last `summed` columns, unless it has only one row."""
    rows: list[Row] = []
    sums = []
    for own, subtotal in groups:
        rows += own
        if len(own) > 1:
            sums.append(Sum(len(rows), range(len(rows) - len(own), len(rows))))
            rows.append([subtotal[0], *[BLANK] * (len(likes) - summed), *subtotal[1:]])
    columns = [headed(like, summed=index >= len(likes) - summed) for index, like in enumerate(likes)]
    chapter.table(caption, [Column(say("quantity.column_item"), width=3.4), *columns], rows, down=sums)


def _subtotal(member: str) -> Words:
    return say("quantity.subtotal", name=say(f"quantity.{member}"))


def _volumes(chapter: Chapter, found: Quantities, totals: Totals) -> None:
    prisms, first = found.prisms, found.prisms[0]
    chapter.heading(say("quantity.volumes"))
    chapter.text(say("quantity.volumes_method"))
    chapter.work(found.survey.length)
    _areas(chapter, prisms)
    if within := [beam.label for beam in found.survey.layout.cross_beams if adds_nothing(beam)]:
        chapter.text(say("quantity.within_solid", names=join(within)))
    chapter.text(say("quantity.volumes_tabled"))
    chapter.work(first.volume, first.weight)

    def figures(prism: Prism) -> list[Value]:
        return [prism.count, prism.area, prism.length, prism.unit_weight, prism.volume, prism.weight]

    groups: list[tuple[list[Row], Row]] = [
        (
            [[prism.label, *figures(prism)] for prism in prisms if prism.member == name],
            [_subtotal(name), totals.volumes[name], member.weight],
        )
        for name, member in found.members.items()
    ]
    likes = [
        replace(value, symbol="γ", name=say("quantity.unit_weight")) if value is first.unit_weight else value
        for value in figures(first)
    ]
    _table(chapter, say("quantity.volume_table"), groups, likes=likes, summed=2)
    if totals.surfacing or totals.barriers:
        chapter.text(say("quantity.finishes_method"))
        chapter.work(*totals.surfacing, *(totals.barriers.inputs[:1] if totals.barriers else ()), totals.barriers)


def _areas(chapter: Chapter, prisms: Sequence[Prism]) -> None:
    """The areas that are not simply measured from one section."""
    tapered = [prism.area for prism in prisms if prism.girder and prism.area.formula]
    planned = [prism for prism in prisms if prism.beam and prism.beam.shape]
    typed = [prism for prism in prisms if prism.beam and not prism.beam.shape]
    strips = [prism.area for prism in prisms if not (prism.girder or prism.beam)]
    for key, values in (("tapered", tapered), ("planned", [prism.area for prism in planned]), ("strips", strips)):
        if values:
            chapter.text(say(f"quantity.{key}_method"))
            _work_measures(chapter, values, say(f"quantity.{key}_table"))
        if key == "planned":
            _beam_lengths(chapter, planned, typed)


def _beam_lengths(chapter: Chapter, planned: Sequence[Prism], typed: Sequence[Prism]) -> None:
    if typed:
        chapter.text(say("quantity.typed_beams_method"))
        chapter.work(typed[0].length.inputs[0], typed[0].length)
    chapter.work(*(alike[0].length for alike in grouped(planned, lambda prism: float(prism.length))))


def _formwork(chapter: Chapter, forms: Sequence[Form], totals: Mapping[str, Value]) -> None:
    chapter.heading(say("quantity.formwork"))
    chapter.text(say("quantity.formwork_method"))
    first = next((form for form in forms if form.ends), forms[0])
    chapter.work(first.area)

    def figures(form: Form) -> list[Value | None]:
        return [form.number, form.girth, form.length, *([form.ends] if first.ends else []), form.area]

    groups: list[tuple[list[Row], Row]] = [
        ([[form.label, *figures(form)] for form in forms if form.member == name], [_subtotal(name), area])
        for name, area in totals.items()
    ]
    _table(chapter, say("quantity.formwork"), groups, likes=[like for like in figures(first) if like], summed=1)


def _steel_table(chapter: Chapter, caption: Words, every: Sequence[Pieces]) -> None:
    def figures(pieces: Pieces) -> list[Value | None]:
        return [pieces.count, pieces.length, pieces.whole_length, pieces.area, pieces.mass]

    first = next((pieces for pieces in every if pieces.mass), every[0])
    chapter.work(first.whole_length, first.mass)
    likes = [
        replace(like, symbol="A", name=say("quantity.area")) if like is first.area else like
        for like in figures(first)
        if like
    ]
    columns = [Column(say("quantity.column_item"), width=2.8), Column(say("quantity.column_grade"), width=2.1)]
    rows: list[list[Cell]] = [[each.label, each.product, *figures(each)[: len(likes)]] for each in every]
    chapter.table(caption, [*columns, *(headed(like) for like in likes)], rows)


def _tendons(chapter: Chapter, tendons: Sequence[Pieces], density: Value) -> None:
    chapter.heading(say("quantity.tendons"))
    sentences = [say("quantity.tendons_method", density=density.quoted())]
    if any(pieces.use != "girder" for pieces in tendons):
        sentences.append(say("quantity.transverse_method"))
    if any(pieces.duct is not None for pieces in tendons):
        sentences.append(say("quantity.fittings_method"))
    chapter.text(join(sentences, SENTENCES))
    _steel_table(chapter, say("quantity.tendons"), tendons)


def _bars(chapter: Chapter, bars: Sequence[Pieces], *, has_sides: bool) -> None:
    """`has_sides` tells that the sides of the girders' stirrups are entered, for torsion."""
    chapter.heading(say("quantity.bars"))
    chapter.text(say("quantity.bars_method"))
    for use in ("slab", "cross_beam"):
        if any(pieces.use == use for pieces in bars):
            chapter.text(say(f"quantity.{use}_bars_method"))
    if sets := [pieces.length for pieces in bars if pieces.length.name == say("quantity.set_length")]:
        chapter.text(say("quantity.stirrups_method"))
        if has_sides:
            chapter.text(say("quantity.closed_stirrups"))
        _work_measures(chapter, sets, say("quantity.set_length"))
    _steel_table(chapter, say("quantity.bars"), bars)


def _weight(chapter: Chapter, found: Quantities) -> None:
    chapter.heading(say("quantity.balance"))
    chapter.text(say("quantity.balance_method"))
    if found.doubled:
        chapter.text(say("quantity.doubled_method"))
    others = [row for row in (*found.barriers, found.doubled, *found.typed) if row]
    for row in others:
        measures = (part for part in row.weight.inputs if part.key.subject("load") and part.key.topic == "quantity")
        chapter.work(*measures, row.weight)
    rows: list[Row] = [[row.label, row.weight] for row in (*found.members.values(), *others)]
    columns = [Column(say("quantity.column_item"), width=4), headed(found.prisms[0].weight)]
    whole: Row = [say("quantity.whole_weight"), found.weight]
    chapter.table(say("quantity.weight_table"), columns, [*rows, whole], down=[Sum(len(rows), range(len(rows)))])
    _reactions(chapter, found)
    if found.fault:
        chapter.check(found.fault)
    elif found.reaction.known:
        key = "quantity.overridden" if found.is_overridden else "quantity.agrees"
        chapter.text(say(key, weight=found.weight.quoted(), reaction=found.reaction.quoted()))


def _reactions(chapter: Chapter, found: Quantities) -> None:
    girders, first, group = found.survey.layout.girders, found.reactions[0], say("quantity.permanent_reactions")
    rows: list[Row] = [
        [girder.label, *row, whole]
        for girder, row, whole in zip(girders, found.reactions, found.of_girders, strict=True)
    ]
    columns = [
        Column(say("quantity.girder"), width=1.6),
        *(Column(value.place.label, group=group, summed=False) for value in first if value.place),
        headed(found.of_girders[0]),
    ]
    chapter.table(
        say("quantity.reaction_table"),
        columns,
        [*rows, [say("quantity.total"), *[BLANK] * len(first), found.reaction]],
        across=[Sum(len(first) + 1, range(1, len(first) + 1))],
        down=[Sum(len(rows), range(len(rows)))],
    )
