"""The anchorage chapter."""

from collections.abc import Sequence
from functools import partial

from checker.checks.anchorage import figures
from checker.checks.anchorage.sleeve import TABLE_PARTS, Sleeve
from checker.checks.run import Run
from checker.mechanics.bond import Equilibrium
from checker.sheet.chapter import Chapter
from checker.sheet.expr import Expr
from checker.wording import Words, as_words, join, say

_MOST_WORKED = 3


def write_chapter(run: Run, sleeves: Sequence[Sleeve]) -> None:
    run.sheet.cite(say("anchorage.reference"))
    if illustrative := [sleeve.label for sleeve in sleeves if any(each.is_illustrative for each in sleeve.sets)]:
        warning = say("anchorage.illustrative", ids=join(illustrative))
        run.sheet.warnings.append(warning)
        run.sheet.remarks.insert(0, warning)  # and so at the head of the summary
    chapter = run.sheet.chapter("anchorage", say("anchorage.title"))
    chapter.text(say("anchorage.method"))
    for method in sorted({sleeve.spec.method for sleeve in sleeves}):
        chapter.text(say(f"anchorage.method_{method}"))

    kinds: dict[object, Sleeve] = {}
    for sleeve in sorted(sleeves, key=lambda sleeve: -float((sleeve.factored / sleeve.pullout).number)):
        kinds.setdefault((sleeve.spec.method, len(sleeve.sets), sleeve.sets[0].points is None), sleeve)
    worked = list(kinds.values())[:_MOST_WORKED]
    for sleeve in sleeves:
        chapter.heading(say("anchorage.worked", id=sleeve.label, method=sleeve.spec.method))
        if sleeve in worked:
            chapter.figure(say("anchorage.sketch", id=sleeve.label), partial(figures.sketch, sleeve), height=28)
        _constants(chapter, sleeve)
        if sleeve in worked:
            _work(chapter, sleeve)
        else:
            chapter.work(*(value for value in sleeve.force_working if not value.is_exact))
        for text in _findings(sleeve):
            chapter.text(text)

    chapter.heading(say("sheet.verdicts"))
    rows = [
        (s.label, [s.force, s.factored, s.pullout, s.length, s.required, s.slip, s.force_loss, s.von_mises])
        for s in sleeves
    ]
    chapter.table_of(say("anchorage.table"), say("anchorage.anchorage"), rows)
    for sleeve in sleeves:
        for check in sleeve.checks():
            chapter.check(check)


def _constants(chapter: Chapter, sleeve: Sleeve) -> None:
    for source in dict.fromkeys(each.spec.source for each in sleeve.sets):
        chapter.note(say("anchorage.source", source=source))
    for each in sleeve.sets:
        if each.points and each.a.source:
            chapter.note(each.a.source)
    if any(each.spec.gauges for each in sleeve.sets):
        chapter.text(say("anchorage.from_gauges"))
    chapter.work(*(value for _, each in sleeve.chosen for value in each.working if value.formula))
    rows = [
        (
            as_words(number),
            [
                each.pressure,
                each.a,
                each.b,
                each.c,
                each.max_slip,
                *(each.named(n) for n in ("peak_slip", "peak", "residual_rms", "residual_max")),
            ],
        )
        for number, each in enumerate(sleeve.sets, start=1)
    ]
    chapter.table_of(say("anchorage.constants_table", id=sleeve.label), say("anchorage.set_heading"), rows)
    chapter.work(sleeve.share)
    fitted = any(each.points for each in sleeve.sets)
    chapter.figure(
        say("anchorage.spring_figure", id=sleeve.label), partial(figures.springs, sleeve), columns=1 + fitted, height=46
    )


def _work(chapter: Chapter, sleeve: Sleeve) -> None:
    chapter.heading(say("anchorage.pullout_heading"), 3)
    chapter.work(
        *sleeve.steel.derived[:1],
        sleeve.bonded,
        sleeve.area,
        sleeve.tendon_stiffness,
        sleeve.sleeve_stiffness,
        sleeve.flexibility,
    )
    if sleeve.limit_state:
        chapter.root([sleeve.pullout], [(sleeve.pullout_again, sleeve.pullout)], sleeve.pullout_working)
        _distribution(chapter, sleeve, sleeve.limit_state)
        chapter.figure(
            say("anchorage.along_figure", id=sleeve.label), partial(figures.distributions, sleeve), columns=2, height=50
        )
    chapter.heading(say("anchorage.required_heading"), 3)
    chapter.work(*(value for value in sleeve.force_working if not value.is_exact), sleeve.factored)
    if sleeve.greatest:
        chapter.work(*sleeve.greatest.inputs[-1:], sleeve.greatest)
    else:
        chapter.work(sleeve.required_bonded, sleeve.required)
    if sleeve.limit_state:
        chapter.figure(
            say("anchorage.length_figure", id=sleeve.label), partial(figures.against_length, sleeve), height=46
        )
        if any(each.max_slip for _, each in sleeve.chosen):
            chapter.note(say("anchorage.kink"))
    chapter.heading(say("anchorage.service_heading"), 3)
    chapter.work(*sleeve.service_working, *sleeve.stress_working, sleeve.von_mises)
    chapter.work(*(value for value in (*sleeve.steel.derived[1:], *sleeve.tendon_loads) if value.known))


def _distribution(chapter: Chapter, sleeve: Sleeve, state: Equilibrium) -> None:
    """The table, and its bond summed by Simpson's rule as a reader would check it."""
    scope = sleeve.scope.child("pullout")
    along = sleeve.distribution(scope, state)
    chapter.work(along.bond, at=TABLE_PARTS)
    rows = [(as_words(index), [value.at(index) for value in along]) for index in range(TABLE_PARTS + 1)]
    chapter.table_of(say("anchorage.along_table", id=sleeve.label), say("tendon.point"), rows, width=0.5)
    weights = [1, *[4, 2] * (TABLE_PARTS // 2 - 1), 4, 1]
    bonds: list[Expr] = [weight * along.bond.at(index).renamed(f"q_{index}") for index, weight in enumerate(weights)]
    chapter.work(scope.formula("simpson", "P_q", sleeve.bonded / (3 * TABLE_PARTS) * sum(bonds), "kN"))


def _findings(sleeve: Sleeve) -> list[Words]:
    """What is better said in words."""
    found: list[Words] = [sleeve.why_no_length] if sleeve.greatest else []
    if float(sleeve.force) > float(sleeve.pullout):
        found.append(say("anchorage.pulls_out"))
    if least := sleeve.least_pressure:
        lowest = float(least) == float(sleeve.sets[0].pressure or 0)
        key = "no_pressure" if not least.known else "lowest_pressure" if lowest else "pressure_serves"
        found.append(say(f"anchorage.{key}", pressure=least.quoted()))
    if not (sleeve.pressure and sleeve.sleeve_strength):
        found.append(say("anchorage.stress_is_information"))
    yielding, breaking = (float(load) for load in sleeve.tendon_loads)
    if sleeve.pullout.known and any(load.known for load in sleeve.tendon_loads):
        pullout = float(sleeve.pullout)
        key = "breaks" if breaking <= pullout else "yields" if yielding <= pullout else "slips"
        found.append(say(f"anchorage.first_{key}", pullout=sleeve.pullout.quoted()))
    if any(float(load) < float(sleeve.factored) for load in sleeve.tendon_loads):
        found.append(say("anchorage.factor_on_bond", factored=sleeve.factored.quoted()))
    return found
