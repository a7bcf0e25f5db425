"""The anchorage chapter: for each check, a table of every anchorage and the governing one worked in full."""

from collections.abc import Sequence
from functools import partial

from checker.chapters.anchorage import figures
from checker.chapters.anchorage.papers import work_pull_out, write_annex
from checker.chapters.anchorage.sketch import sketch
from checker.checks.anchorage.sleeve import Sleeve
from checker.checks.common.run import Run
from checker.sheet.book import Book
from checker.sheet.chapter import Cell, Chapter, Column, Sum, verdict_column
from checker.sheet.table import Ruling
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import SPACE, Words, as_words, join, say

_MOST_KINDS = 3  # that are drawn, and worked in the annex


def write_chapter(run: Run, book: Book, sleeves: Sequence[Sleeve]) -> None:
    book.cite(say("anchorage.reference"))
    if illustrative := [sleeve.label for sleeve in sleeves if any(each.is_illustrative for each in sleeve.sets)]:
        warning = say("anchorage.illustrative", ids=join(illustrative))
        run.sheet.warnings.append(warning)
        run.sheet.remarks.insert(0, warning)  # and so at the head of the summary
    chapter = book.chapter("anchorage", say("anchorage.title"))
    chapter.text(say("anchorage.method"))
    methods = sorted({sleeve.spec.method for sleeve in sleeves})
    for method in methods:
        chapter.text(say(f"anchorage.method_{method}"))
        ids = join(sleeve.label for sleeve in sleeves if sleeve.spec.method == method)
        book.facts.append((say(f"anchorage.fact_{method}"), ids))
    book.facts.append((say("anchorage.fact_method"), say("anchorage.by_harada")))

    ranked = sorted(sleeves, key=lambda sleeve: -_use(sleeve, "pullout"))
    kinds: dict[object, Sleeve] = {}
    for sleeve in ranked:
        kinds.setdefault((sleeve.spec.method, len(sleeve.sets), sleeve.sets[0].points is None), sleeve)
    shown = [sleeve for sleeve in sleeves if sleeve in list(kinds.values())[:_MOST_KINDS]]
    for sleeve in shown:
        has_nut = sleeve.spec.method == "I" or float(sleeve.nut) > 0
        caption = say(
            "anchorage.sketch" if has_nut else "anchorage.sketch_plate",
            id=sleeve.label,
            method=sleeve.spec.method,
        )
        (chapter if run.spec.girder else book.drawings).figure(caption, partial(sketch, sleeve), height=44)

    _bond(chapter, sleeves, shown)
    _pull_out(chapter, sleeves, ranked[0])
    _length(chapter, sleeves)
    _sleeve_stress(chapter, sleeves)
    _tendon(chapter, sleeves)
    chapter.heading(say("sheet.verdicts"))
    for sleeve in sleeves:
        for check in sleeve.checks.values():
            chapter.check(check)
    write_annex(book.annex("papers"), sleeves, shown, ranked[0])


def _use(sleeve: Sleeve, name: str) -> float:
    """The share of its limit that a check uses. One that has no figures comes last."""
    check = sleeve.checks.get(name)
    return (check.ratio or 0) if isinstance(check, Check) and check.demand.known and check.limit.known else -1


def _table(
    chapter: Chapter,
    caption: str,
    rows: Sequence[tuple[Sleeve, Sequence[Value | None]]],
    check: str = "",
    across: Sequence[Sum] = (),
) -> None:
    """A row for each anchorage, which ends in its verdict of `check`. A column that is empty throughout is left out."""
    likes = [next(filter(None, column), None) for column in zip(*(values for _, values in rows), strict=True)]
    columns = [Column(say("anchorage.anchorage")), *(Column(like=like) for like in likes if like)]
    cells: list[list[Cell]] = [[s.label, *(v for v, like in zip(own, likes, strict=True) if like)] for s, own in rows]
    verdicts = [sleeve.checks.get(check) for sleeve, _ in rows]
    if any(verdicts):
        columns.append(verdict_column())
        for row, verdict in zip(cells, verdicts, strict=True):
            row.append(Ruling((verdict,)) if isinstance(verdict, Check) else None)
    chapter.table(say(f"anchorage.{caption}"), columns, cells, across=across)


def _governs(chapter: Chapter, sleeves: Sequence[Sleeve], sleeve: Sleeve) -> None:
    if len(sleeves) > 1:
        chapter.text(say("anchorage.governs", id=sleeve.label))


def _work(chapter: Chapter, sleeve: Sleeve, what: str, values: Sequence[Value]) -> None:
    if values:
        chapter.text(say(f"anchorage.{what}", id=sleeve.label))
        chapter.work(*values)


def _findings(chapter: Chapter, findings: Sequence[tuple[Sleeve, Words]]) -> None:
    """Each once, with all the anchorages that it holds for."""
    owners: dict[str, tuple[Words, list[Words]]] = {}
    for sleeve, finding in findings:
        owners.setdefault(finding.both(), (finding, []))[1].append(sleeve.label)
    for finding, labels in owners.values():
        chapter.text(say("anchorage.of", id=join(labels), finding=finding))


def _bond(chapter: Chapter, sleeves: Sequence[Sleeve], shown: Sequence[Sleeve]) -> None:
    chapter.heading(say("anchorage.bond_heading"))
    chapter.text(say("anchorage.bond_method"))
    rows: list[tuple[Words, list[Value | None]]] = []
    findings: list[tuple[Sleeve, Words]] = []
    for sleeve in sleeves:
        for number, each in enumerate(sleeve.sets, start=1):
            label = (
                join([sleeve.label, say("anchorage.set", number=number)], SPACE) if sleeve.sets[1:] else sleeve.label
            )
            named = (each.named(name) for name in ("peak_slip", "peak", "residual_rms", "residual_max"))
            rows.append((label, [each.pressure, each.a, each.b, each.c, each.max_slip, *named]))
        sources = join(dict.fromkeys(each.spec.source for each in sleeve.sets))
        said = [say("anchorage.source", source=sources), *(s.a.source for s in sleeve.sets if s.points and s.a.source)]
        findings.append((sleeve, join(said, as_words(" "))))
    chapter.table_of(say("anchorage.constants_table"), say("anchorage.anchorage"), rows)
    _findings(chapter, findings)
    if any(each.spec.gauges for sleeve in sleeves for each in sleeve.sets):
        chapter.text(say("anchorage.from_gauges"))
    for sleeve in sleeves:
        constants = [value for _, each in sleeve.chosen for value in (each.b, each.c) if value.formula]
        _work(chapter, sleeve, "constants_of", [*constants, *filter(None, [sleeve.share])])
    columns = min(len(shown), 2)
    chapter.figure(say("anchorage.spring_figure"), partial(figures.springs, shown), columns=columns, height=48)


def _pull_out(chapter: Chapter, sleeves: Sequence[Sleeve], worst: Sleeve) -> None:
    chapter.heading(say("anchorage.pullout_heading"))
    chapter.text(say("anchorage.pullout_method"))
    stiffnesses = [
        (s, [s.bonded, s.steel.area, s.area, s.tendon_stiffness, s.sleeve_stiffness, s.flexibility]) for s in sleeves
    ]
    _table(chapter, "stiffness_table", stiffnesses)
    _table(chapter, "pullout_table", [(s, [s.force, s.factor, s.factored, s.pullout]) for s in sleeves], "pullout")
    for sleeve in sleeves:
        if sleeve.spec.force.tendon and sleeve.spec.method == "I":
            _findings(chapter, [(sleeve, say("anchorage.force_is_jack", id=sleeve.spec.force.tendon))])
        else:
            _work(chapter, sleeve, "force_of", [value for value in sleeve.force_working if not value.is_exact])
    _governs(chapter, sleeves, worst)
    chapter.work(worst.factored)
    work_pull_out(chapter, worst)
    _findings(chapter, [(s, say("anchorage.pulls_out")) for s in sleeves if float(s.force) > float(s.pullout)])


def _length(chapter: Chapter, sleeves: Sequence[Sleeve]) -> None:
    chapter.heading(say("anchorage.required_heading"))
    chapter.text(say("anchorage.required_method"))
    if finite := [sleeve for sleeve in sleeves if not sleeve.greatest]:
        has_nut = any(float(sleeve.nut) for sleeve in finite)
        rows = [(s, [s.factored, *([s.required_bonded, s.nut] * has_nut), s.required, s.length]) for s in finite]
        _table(chapter, "length_table", rows, "length", [Sum(4, (2, 3))] * has_nut)
    for sleeve in sleeves:
        if sleeve.greatest:
            _findings(chapter, [(sleeve, sleeve.why_no_length)])
            chapter.work(*sleeve.greatest.inputs[-1:], sleeve.greatest)
    _findings(chapter, [(sleeve, _pressure(sleeve, least)) for sleeve in sleeves if (least := sleeve.least_pressure)])
    figures.add_against_length(chapter, max(sleeves, key=lambda sleeve: _use(sleeve, "pullout")))


def _pressure(sleeve: Sleeve, least: Value) -> Words:
    lowest = float(least) == float(sleeve.sets[0].pressure or 0)
    key = "no_pressure" if not least.known else "lowest_pressure" if lowest else "pressure_serves"
    return say(f"anchorage.{key}", pressure=least.quoted())


def _sleeve_stress(chapter: Chapter, sleeves: Sequence[Sleeve]) -> None:
    chapter.heading(say("anchorage.sleeve_heading"))
    chapter.text(say("anchorage.sleeve_method"))
    rows = [
        (s, [s.force, s.pressure and s.pressure.renamed("p"), s.axial, s.hoop, s.von_mises, s.sleeve_strength])
        for s in sleeves
    ]
    _table(chapter, "sleeve_table", rows, "sleeve")
    worst = max(sleeves, key=lambda sleeve: (_use(sleeve, "sleeve"), float(sleeve.von_mises)))
    _governs(chapter, sleeves, worst)
    chapter.work(worst.axial, worst.hoop, worst.von_mises)
    unjudged = (sleeve for sleeve in sleeves if not (sleeve.pressure and sleeve.sleeve_strength))
    _findings(chapter, [(sleeve, say("anchorage.stress_is_information")) for sleeve in unjudged])


def _tendon(chapter: Chapter, sleeves: Sequence[Sleeve]) -> None:
    chapter.heading(say("anchorage.tendon_heading"))
    chapter.text(say("anchorage.tendon_method"))
    rows = [(s, [s.force, *(load if load.known else None for load in s.tendon_loads)]) for s in sleeves]
    _table(chapter, "tendon_table", rows, "tendon")
    worst = max(sleeves, key=lambda sleeve: _use(sleeve, "tendon"))
    _governs(chapter, sleeves, worst)
    strengths = (value for value in (worst.steel.yield_strength, worst.steel.tensile_strength) if value.formula)
    chapter.work(*(value for value in (*strengths, *worst.tendon_loads) if value.known))
    _findings(chapter, [(sleeve, finding) for sleeve in sleeves for finding in _what_fails_first(sleeve)])
    if held := [sleeve for sleeve in sleeves if sleeve.slip]:
        chapter.heading(say("anchorage.slip_heading"))
        _table(chapter, "slip_table", [(s, [s.force, s.slip, s.face_slip, s.force_loss]) for s in held])
        losses = (sleeve.force_loss for sleeve in held if sleeve.force_loss)
        chapter.work(max(losses, key=float, default=None))


def _what_fails_first(sleeve: Sleeve) -> list[Words]:
    found: list[Words] = []
    yielding, breaking = (float(load) for load in sleeve.tendon_loads)
    if sleeve.pullout.known and any(load.known for load in sleeve.tendon_loads):
        pullout = float(sleeve.pullout)
        key = "breaks" if breaking <= pullout else "yields" if yielding <= pullout else "slips"
        found.append(say(f"anchorage.first_{key}", pullout=sleeve.pullout.quoted()))
    if any(float(load) < float(sleeve.factored) for load in sleeve.tendon_loads):
        found.append(say("anchorage.factor_on_bond", factored=sleeve.factored.quoted()))
    return found
