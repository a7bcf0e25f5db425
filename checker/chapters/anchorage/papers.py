"""The pull-out load worked in full, and the annex that has the paper's figures for each kind of anchorage."""

from collections.abc import Sequence
from functools import partial

from checker.chapters.anchorage import figures
from checker.chapters.anchorage.working import distribution, put_back
from checker.checks.anchorage.sleeve import Sleeve
from checker.mechanics.bond import Equilibrium
from checker.sheet.chapter import Chapter
from checker.sheet.expr import Expr
from checker.wording import as_words, say

_PARTS = 10  # of the sleeve in its table; an even number, for Simpson's rule
_SIMPSON = (1, 4, 2, 4, 2, 4, 2, 4, 2, 4, 1)


def work_pull_out(chapter: Chapter, sleeve: Sleeve) -> None:
    """Works the stiffnesses, the root, and the bond along the sleeve."""
    tube, area = sleeve.tube, sleeve.held.steel.area
    if float(tube.nut_length):
        chapter.work(tube.bonded_length)
    is_one_strand = any(value.number == area.number for value in area.inputs)
    if area.formula and not is_one_strand:
        chapter.work(area)
    chapter.work(tube.area, tube.tendon_stiffness, tube.stiffness, tube.flexibility)
    if state := sleeve.pullout.state:
        again, between = put_back(sleeve, state)
        chapter.root([sleeve.pullout.load], [(again, sleeve.pullout.load)], between)
        _sum_the_bond(chapter, sleeve, state)


def _sum_the_bond(chapter: Chapter, sleeve: Sleeve, state: Equilibrium) -> None:
    """P_q = l / 3n × Σ w_i q_i, by Simpson's rule as a reader would check it."""
    scope = sleeve.scope.child("pullout")
    along = distribution(sleeve, scope, state, parts=_PARTS)
    rows = [(as_words(index), [value.at(index) for value in along]) for index in range(_PARTS + 1)]
    chapter.table_of(say("anchorage.along_table", id=sleeve.label), say("anchorage.point"), rows, width=0.5)
    chapter.work(along.bond, at=_PARTS)
    bonds: list[Expr] = [weight * along.bond.at(index).renamed(f"q_{index}") for index, weight in enumerate(_SIMPSON)]
    chapter.work(scope.formula("simpson", "P_q", sleeve.tube.bonded_length / (3 * _PARTS) * sum(bonds), "kN"))


def write_annex(annex: Chapter, sleeves: Sequence[Sleeve], shown: Sequence[Sleeve], governing: Sleeve) -> None:
    """Of an anchorage that is not `shown`, the annex has only the fit of the constants to their test."""
    for sleeve in sleeves:
        is_shown, is_fitted = sleeve in shown, any(constants.fit for constants in sleeve.grout.sets)
        if not (is_fitted or (is_shown and sleeve.pullout.state)):
            continue
        annex.heading(say("anchorage.annex_heading", id=sleeve.label, method=sleeve.spec.method))
        if is_shown:
            _work_peaks(annex, sleeve)
        if is_fitted:
            annex.figure(say("anchorage.fit_figure", id=sleeve.label), partial(figures.fit, sleeve), 2, height=46)
        if is_shown:
            _write_pull_out(annex, sleeve, is_in_chapter=sleeve is governing)


def _work_peaks(annex: Chapter, sleeve: Sleeve) -> None:
    for constants in sleeve.grout.in_use:
        annex.work(*(value for value in (constants.peak_slip, constants.peak) if value and value.formula))


def _write_pull_out(annex: Chapter, sleeve: Sleeve, *, is_in_chapter: bool) -> None:
    if not is_in_chapter:
        work_pull_out(annex, sleeve)
        figures.add_against_length(annex, sleeve)
    if sleeve.pullout.state:
        caption = say("anchorage.along_figure", id=sleeve.label)
        annex.figure(caption, partial(figures.distributions, sleeve), columns=2, height=50)
