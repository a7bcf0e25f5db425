"""The pull-out load worked in full, and the annex that has the paper's figures for each kind of anchorage."""

from collections.abc import Sequence
from functools import partial

from checker.chapters.anchorage import figures
from checker.checks.anchorage.sleeve import TABLE_PARTS, Sleeve
from checker.sheet.chapter import Chapter
from checker.sheet.expr import Expr
from checker.wording import as_words, say


def work_pull_out(chapter: Chapter, sleeve: Sleeve) -> None:
    """The root; then the bond along the sleeve, summed by Simpson's rule as a reader would check it."""
    area = sleeve.steel.area
    is_one_strand = any(value.number == area.number for value in area.inputs)
    chapter.work(sleeve.bonded if float(sleeve.nut) else None, area if area.formula and not is_one_strand else None)
    chapter.work(sleeve.area, sleeve.tendon_stiffness, sleeve.sleeve_stiffness, sleeve.flexibility)
    if sleeve.limit_state is None:
        return
    chapter.root([sleeve.pullout], [(sleeve.pullout_again, sleeve.pullout)], sleeve.pullout_working)
    scope = sleeve.scope.child("pullout")
    along = sleeve.distribution(scope, sleeve.limit_state)
    rows = [(as_words(index), [value.at(index) for value in along]) for index in range(TABLE_PARTS + 1)]
    chapter.table_of(say("anchorage.along_table", id=sleeve.label), say("anchorage.point"), rows, width=0.5)
    chapter.work(along.bond, at=TABLE_PARTS)
    weights = [1, *[4, 2] * (TABLE_PARTS // 2 - 1), 4, 1]
    bonds: list[Expr] = [weight * along.bond.at(index).renamed(f"q_{index}") for index, weight in enumerate(weights)]
    chapter.work(scope.formula("simpson", "P_q", sleeve.bonded / (3 * TABLE_PARTS) * sum(bonds), "kN"))


def write_annex(annex: Chapter, sleeves: Sequence[Sleeve], shown: Sequence[Sleeve], governing: Sleeve) -> None:
    """Of an anchorage that is not `shown`, it has only the fit of the constants to their test."""
    for sleeve in sleeves:
        fitted = any(each.points for each in sleeve.sets)
        if not (fitted or (sleeve in shown and sleeve.limit_state)):
            continue
        annex.heading(say("anchorage.annex_heading", id=sleeve.label, method=sleeve.spec.method))
        if sleeve in shown:
            peaks = (each.named(name) for _, each in sleeve.chosen for name in ("peak_slip", "peak"))
            annex.work(*(value for value in peaks if value and value.formula))
        if fitted:
            annex.figure(say("anchorage.fit_figure", id=sleeve.label), partial(figures.fit, sleeve), 2, height=46)
        if sleeve in shown and sleeve is not governing:
            work_pull_out(annex, sleeve)
            figures.add_against_length(annex, sleeve)
        if sleeve in shown and sleeve.limit_state:
            caption = say("anchorage.along_figure", id=sleeve.label)
            annex.figure(caption, partial(figures.distributions, sleeve), columns=2, height=50)
