"""The anchorage chapter: for each check, a table of every anchorage and the governing one worked in full."""

from collections.abc import Callable, Sequence
from functools import partial

from checker.chapters.anchorage import figures
from checker.chapters.anchorage.papers import work_pull_out, write_annex
from checker.chapters.anchorage.sketch import sketch
from checker.chapters.anchorage.working import least_pressure
from checker.checks.anchorage.constants import Constants
from checker.checks.anchorage.sleeve import Sleeve
from checker.checks.common.run import Run
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Sum, verdict_column
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import SPACE, Words, as_words, join, say

_MOST_KINDS = 3  # that are drawn, and worked in the annex

Values = Sequence[Value | None]


def write_chapter(run: Run, book: Book, sleeves: Sequence[Sleeve]) -> None:
    book.cite(say("anchorage.reference"))
    chapter = book.chapter("anchorage", say("anchorage.title"))
    _methods(book, chapter, sleeves)
    ranked = sorted(sleeves, key=lambda sleeve: -_use(sleeve.checks.pullout))
    worst, kinds = ranked[0], _one_of_each_kind(ranked)
    shown = [sleeve for sleeve in sleeves if sleeve in kinds]
    for sleeve in shown:
        _sketch(chapter if run.spec.girder else book.drawings, sleeve)
    _bond(chapter, sleeves, shown)
    _pull_out(chapter, sleeves, worst)
    _length(chapter, sleeves, worst)
    _tube(chapter, sleeves)
    _tendon(chapter, sleeves)
    _slip(chapter, [sleeve for sleeve in sleeves if sleeve.slip])
    chapter.heading(say("sheet.verdicts"))
    for sleeve in sleeves:
        for verdict in sleeve.checks.verdicts:
            chapter.check(verdict)
    write_annex(book.annex("papers"), sleeves, shown, worst)


def _use(check: Check | None) -> float:
    """The share of its limit that a check uses. One that has no figures comes last."""
    return (check.ratio or 0) if check and check.demand.known and check.limit.known else -1


def _one_of_each_kind(ranked: Sequence[Sleeve]) -> list[Sleeve]:
    """The first anchorage of each method, number of tests and source of constants."""
    kinds: dict[object, Sleeve] = {}
    for sleeve in ranked:
        sets = sleeve.grout.sets
        kinds.setdefault((sleeve.spec.method, len(sets), sets[0].fit is None), sleeve)
    return list(kinds.values())[:_MOST_KINDS]


def _table(
    chapter: Chapter,
    caption: Words,
    sleeves: Sequence[Sleeve],
    values_of: Callable[[Sleeve], Values],
    checks: Sequence[Check | None] = (),
    across: Sequence[Sum] = (),
) -> None:
    """A row for each anchorage, which ends in its one of `checks`. A column that is empty throughout is left out."""
    values = [values_of(sleeve) for sleeve in sleeves]
    likes = [next(filter(None, column), None) for column in zip(*values, strict=True)]
    columns = [Column(say("anchorage.anchorage")), *(Column(like=like) for like in likes if like)]
    rows: list[list[Cell]] = []
    for sleeve, own in zip(sleeves, values, strict=True):
        rows.append([sleeve.label, *(value for value, like in zip(own, likes, strict=True) if like)])
    if any(checks):
        columns.append(verdict_column())
        for row, check in zip(rows, checks, strict=True):
            row.append(Ruling((check,)) if check else None)
    chapter.table(caption, columns, rows, across=across)


def _governs(chapter: Chapter, sleeves: Sequence[Sleeve], sleeve: Sleeve) -> None:
    if len(sleeves) > 1:
        chapter.text(say("anchorage.governs", id=sleeve.label))


def _work(chapter: Chapter, opening: Words, values: Sequence[Value]) -> None:
    if values:
        chapter.text(opening)
        chapter.work(*values)


def _findings(chapter: Chapter, findings: Sequence[tuple[Sleeve, Words]]) -> None:
    """Says each finding once, with all the anchorages that it holds for."""
    owners: dict[str, tuple[Words, list[Words]]] = {}
    for sleeve, finding in findings:
        _, labels = owners.setdefault(finding.both(), (finding, []))
        labels.append(sleeve.label)
    for finding, labels in owners.values():
        chapter.text(say("anchorage.of", id=join(labels), finding=finding))


def _methods(book: Book, chapter: Chapter, sleeves: Sequence[Sleeve]) -> None:
    chapter.text(say("anchorage.method"))
    for method in sorted({sleeve.spec.method for sleeve in sleeves}):
        chapter.text(say(f"anchorage.method_{method}"))
        ids = join(sleeve.label for sleeve in sleeves if sleeve.spec.method == method)
        book.facts.append((say(f"anchorage.fact_{method}"), ids))
    book.facts.append((say("anchorage.fact_method"), say("anchorage.by_harada")))


def _sketch(chapter: Chapter, sleeve: Sleeve) -> None:
    has_nut = sleeve.spec.method == "I" or float(sleeve.tube.nut_length) > 0
    key = "anchorage.sketch" if has_nut else "anchorage.sketch_plate"
    chapter.figure(say(key, id=sleeve.label, method=sleeve.spec.method), partial(sketch, sleeve), height=44)


def _bond(chapter: Chapter, sleeves: Sequence[Sleeve], shown: Sequence[Sleeve]) -> None:
    chapter.heading(say("anchorage.bond_heading"))
    chapter.text(say("anchorage.bond_method"))
    rows = [_constants_row(sleeve, constants) for sleeve in sleeves for constants in sleeve.grout.sets]
    chapter.table_of(say("anchorage.constants_table"), say("anchorage.anchorage"), rows)
    _findings(chapter, [(sleeve, _sources(sleeve.grout.sets)) for sleeve in sleeves])
    if any(constants.spec.gauges for sleeve in sleeves for constants in sleeve.grout.sets):
        chapter.text(say("anchorage.from_gauges"))
    for sleeve in sleeves:
        _work_constants(chapter, sleeve)
    columns = min(len(shown), 2)
    chapter.figure(say("anchorage.spring_figure"), partial(figures.springs, shown), columns=columns, height=48)


def _constants_row(sleeve: Sleeve, constants: Constants) -> tuple[Words, Values]:
    label, fit = sleeve.label, constants.fit
    if len(sleeve.grout.sets) > 1:
        label = join([label, say("anchorage.set", number=constants.number)], SPACE)
    spring = [constants.pressure, constants.a, constants.b, constants.c, constants.max_slip]
    residuals = [fit.residual_rms, fit.residual_max] if fit else [None, None]
    return label, [*spring, constants.peak_slip, constants.peak, *residuals]


def _sources(sets: Sequence[Constants]) -> Words:
    """Where the tests are from, and how the constants were fitted to them."""
    sources = join(dict.fromkeys(constants.spec.source for constants in sets))
    fits = (constants.a.source for constants in sets if constants.fit and constants.a.source)
    return join([say("anchorage.source", source=sources), *fits], as_words(" "))


def _work_constants(chapter: Chapter, sleeve: Sleeve) -> None:
    values = [value for constants in sleeve.grout.in_use for value in (constants.b, constants.c) if value.formula]
    if sleeve.grout.share:
        values.append(sleeve.grout.share)
    _work(chapter, say("anchorage.constants_of", id=sleeve.label), values)


def _pull_out(chapter: Chapter, sleeves: Sequence[Sleeve], worst: Sleeve) -> None:
    def stiffnesses(sleeve: Sleeve) -> Values:
        tube, steel = sleeve.tube, sleeve.held.steel
        return [tube.bonded_length, steel.area, tube.area, tube.tendon_stiffness, tube.stiffness, tube.flexibility]

    def loads(sleeve: Sleeve) -> Values:
        return [sleeve.force, sleeve.required.safety_factor, sleeve.required.factored_force, sleeve.pullout.load]

    chapter.heading(say("anchorage.pullout_heading"))
    chapter.text(say("anchorage.pullout_method"))
    _table(chapter, say("anchorage.stiffness_table"), sleeves, stiffnesses)
    _table(chapter, say("anchorage.pullout_table"), sleeves, loads, [sleeve.checks.pullout for sleeve in sleeves])
    for sleeve in sleeves:
        _work_force(chapter, sleeve)
    _governs(chapter, sleeves, worst)
    chapter.work(worst.required.factored_force)
    work_pull_out(chapter, worst)
    pulled_out = (sleeve for sleeve in sleeves if float(sleeve.force) > float(sleeve.pullout.load))
    _findings(chapter, [(sleeve, say("anchorage.pulls_out")) for sleeve in pulled_out])


def _work_force(chapter: Chapter, sleeve: Sleeve) -> None:
    if sleeve.spec.force.tendon and sleeve.spec.method == "I":
        _findings(chapter, [(sleeve, say("anchorage.force_is_jack", id=sleeve.spec.force.tendon))])
    else:
        values = [value for value in (sleeve.held.service_stress, sleeve.force) if value and not value.is_exact]
        _work(chapter, say("anchorage.force_of", id=sleeve.label), values)


def _length(chapter: Chapter, sleeves: Sequence[Sleeve], worst: Sleeve) -> None:
    chapter.heading(say("anchorage.required_heading"))
    chapter.text(say("anchorage.required_method"))
    if finite := [sleeve for sleeve in sleeves if not sleeve.required.greatest_load]:
        _length_table(chapter, finite)
    for sleeve in sleeves:
        if greatest := sleeve.required.greatest_load:
            _findings(chapter, [(sleeve, sleeve.required.bonded_length.why_unknown())])
            chapter.work(sleeve.required.greatest_work, greatest)
    _findings(chapter, [(sleeve, _pressure(sleeve, least)) for sleeve in sleeves if (least := least_pressure(sleeve))])
    figures.add_against_length(chapter, worst)


def _length_table(chapter: Chapter, sleeves: Sequence[Sleeve]) -> None:
    has_nut = any(float(sleeve.tube.nut_length) for sleeve in sleeves)

    def lengths(sleeve: Sleeve) -> Values:
        required, tube = sleeve.required, sleeve.tube
        parts = [required.bonded_length, tube.nut_length] if has_nut else []
        return [required.factored_force, *parts, required.length, tube.length]

    checks, sums = [sleeve.checks.length for sleeve in sleeves], [Sum(total=4, plus=(2, 3))] if has_nut else []
    _table(chapter, say("anchorage.length_table"), sleeves, lengths, checks, sums)


def _pressure(sleeve: Sleeve, least: Value) -> Words:
    if not least.known:
        return say("anchorage.no_pressure", pressure=least.quoted())
    is_lowest_tested = float(least) == float(sleeve.grout.sets[0].pressure or 0)
    return say(
        "anchorage.lowest_pressure" if is_lowest_tested else "anchorage.pressure_serves", pressure=least.quoted()
    )


def _tube(chapter: Chapter, sleeves: Sequence[Sleeve]) -> None:
    def stresses(sleeve: Sleeve) -> Values:
        stress, pressure = sleeve.stress, sleeve.grout.pressure and sleeve.grout.pressure.renamed("p")
        return [sleeve.force, pressure, stress.axial, stress.hoop, stress.von_mises, stress.yield_strength]

    chapter.heading(say("anchorage.sleeve_heading"))
    chapter.text(say("anchorage.sleeve_method"))
    _table(chapter, say("anchorage.sleeve_table"), sleeves, stresses, [sleeve.checks.tube for sleeve in sleeves])
    worst = max(sleeves, key=lambda sleeve: (_use(sleeve.checks.tube), float(sleeve.stress.von_mises)))
    _governs(chapter, sleeves, worst)
    chapter.work(worst.stress.axial, worst.stress.hoop, worst.stress.von_mises)
    unjudged = (sleeve for sleeve in sleeves if not (sleeve.grout.pressure and sleeve.stress.yield_strength))
    _findings(chapter, [(sleeve, say("anchorage.stress_is_information")) for sleeve in unjudged])


def _tendon(chapter: Chapter, sleeves: Sequence[Sleeve]) -> None:
    def loads(sleeve: Sleeve) -> Values:
        return [sleeve.force, *(load if load.known else None for load in sleeve.tendon_loads)]

    chapter.heading(say("anchorage.tendon_heading"))
    chapter.text(say("anchorage.tendon_method"))
    _table(chapter, say("anchorage.tendon_table"), sleeves, loads, [sleeve.checks.tendon for sleeve in sleeves])
    worst = max(sleeves, key=lambda sleeve: _use(sleeve.checks.tendon))
    _governs(chapter, sleeves, worst)
    steel = worst.held.steel
    strengths = (value for value in (steel.yield_strength, steel.tensile_strength) if value.formula)
    chapter.work(*(value for value in (*strengths, *worst.tendon_loads) if value.known))
    _findings(chapter, [(sleeve, finding) for sleeve in sleeves for finding in _what_fails_first(sleeve)])


def _what_fails_first(sleeve: Sleeve) -> list[Words]:
    found: list[Words] = []
    pullout, factored = sleeve.pullout.load, sleeve.required.factored_force
    if pullout.known and any(load.known for load in sleeve.tendon_loads):
        if float(sleeve.breaking_load) <= float(pullout):
            first = "breaks"
        else:
            first = "yields" if float(sleeve.yield_load) <= float(pullout) else "slips"
        found.append(say(f"anchorage.first_{first}", pullout=pullout.quoted()))
    if any(float(load) < float(factored) for load in sleeve.tendon_loads):
        found.append(say("anchorage.factor_on_bond", factored=factored.quoted()))
    return found


def _slip(chapter: Chapter, sleeves: Sequence[Sleeve]) -> None:
    """`sleeves` are those that hold their force."""

    def slips(sleeve: Sleeve) -> Values:
        assert sleeve.slip
        return [sleeve.force, sleeve.slip.at_loaded_end, sleeve.slip.at_face, sleeve.slip.force_loss]

    if not sleeves:
        return
    chapter.heading(say("anchorage.slip_heading"))
    _table(chapter, say("anchorage.slip_table"), sleeves, slips)
    losses = (sleeve.slip.force_loss for sleeve in sleeves if sleeve.slip and sleeve.slip.force_loss)
    chapter.work(max(losses, key=float, default=None))
