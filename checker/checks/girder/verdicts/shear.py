"""The verdicts on a girder in shear."""

from dataclasses import dataclass, field

from checker.checks.common.criteria import Subject
from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.search import Study
from checker.checks.rules.diagonal_tension import WebState
from checker.checks.rules.longitudinal_steel import ENTRY
from checker.sheet.verdict import Check, NotChecked
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class ShearVerdicts:
    diagonal: dict[WebState, Check] = field(default_factory=dict)  # diagonal tension
    at_failure: list[Check | NotChecked] = field(default_factory=list)
    needs_shape: NotChecked | None = None


def check_shear(run: Run, study: Study[Analysis]) -> ShearVerdicts:
    """Records the verdicts. A preflex girder and a draft have none."""
    if not isinstance(study.shown, PrestressedAnalysis) or run.sheet.ledger.draft:
        return ShearVerdicts()
    shaped = study.shown.shaped
    if shaped is None:
        items = ("shear", "diagonal_tension", "longitudinal_shear_steel")
        needs_shape = NotChecked("shear", say("shear.title"), say("girder.needs_shape"), items=items)
        run.sheet.record(needs_shape)
        return ShearVerdicts(needs_shape=needs_shape)
    _warn_if_depth_varies(run, study.grid)

    states = [each.state for each in shaped.diagonal.states]
    diagonal = dict(zip(states, study.checks(*shaped.diagonal.criteria), strict=True))
    at_failure: list[Check | NotChecked] = [*study.checks(*shaped.shear.criteria)]
    if deep := study.structure.deep_spans():
        reason = say("shear.deep_beam", spans=", ".join(str(index + 1) for index in deep))
        at_failure.append(NotChecked("shear.deep_beam", say("shear.title"), reason, items=("shear",)))
    run.sheet.record(*diagonal.values(), *at_failure)
    _check_longitudinal_steel(run, study)
    return ShearVerdicts(diagonal=diagonal, at_failure=at_failure)


def _check_longitudinal_steel(run: Run, study: Study[Analysis]) -> None:
    if no_rule := run.edition.why_no_rule([ENTRY]):
        run.not_covered("longitudinal_shear_steel", no_rule)
    elif checks := study.checks(Subject.LONGITUDINAL_STEEL):
        run.sheet.record(*checks)
    else:
        run.not_applicable("longitudinal_shear_steel", say("longitudinal.none_needed"))


def _warn_if_depth_varies(run: Run, grid: Analysis) -> None:
    assert isinstance(grid, PrestressedAnalysis) and grid.shaped
    haunch = grid.shaped.shear.haunch
    if haunch and (steepest := float(abs(haunch.slope.number).max())):
        run.sheet.warnings.append(say("shear.depth_varies", slope=f"{steepest:.3f}"))
