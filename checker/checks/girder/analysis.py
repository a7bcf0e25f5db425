"""Every check of a section, at the places of one pass."""

from dataclasses import dataclass, replace
from functools import cache, cached_property

from checker.checks.actions.forces import Actions
from checker.checks.common.criteria import Criterion, Subject
from checker.checks.girder.detailing import criteria as detailing
from checker.checks.girder.detailing.criteria import Detailing
from checker.checks.girder.detailing.flanges import Flanges, effective_of
from checker.checks.girder.pc_class.needs import PcClass, pc_class_of
from checker.checks.girder.pc_class.put_back import Retry
from checker.checks.girder.shaped import Shaped, shaped_checks
from checker.checks.girder.shear.ultimate import vertical_prestress
from checker.checks.girder.strand_criteria import beyond_end_zones, strand_criteria
from checker.checks.girder.stress.criteria import PrestressedChecks, StressChecks, prestressed_checks
from checker.checks.girder.stress.preflex import preflex_checks
from checker.checks.life.member import loaded, preflexed, prestressed
from checker.checks.life.states import Member, Preflexed, Prestressed
from checker.checks.model.layers import Trial
from checker.checks.model.sections import sections_at
from checker.checks.structure.frame import Frame
from checker.sheet.scope import Ledger
from checker.sheet.value import Value


@dataclass(frozen=True, kw_only=True)
class Analysis:
    """What the analyses of all kinds of girder have in common."""

    frame: Frame
    member: Member
    stress: StressChecks

    def _without_detailing(self) -> dict[Subject, list[Criterion]]:
        return {Subject.STRESS: self.stress.criteria}

    def _detailing_rules(self) -> Detailing:
        return detailing.of_deck(self.member)

    def _longitudinal_steel(self) -> list[Criterion]:
        return []

    @cached_property
    def detailing(self) -> Detailing:
        """Made only in the passes that ask for it."""
        return self._detailing_rules()

    @cached_property
    def subjects(self) -> dict[Subject, list[Criterion]]:
        """The criteria as they are applied, which is less the places that they are excused from."""
        listed = {
            **self._without_detailing(),
            Subject.DETAILING: self.detailing.criteria,
            Subject.LONGITUDINAL_STEEL: self._longitudinal_steel(),
        }
        along = self.member.along
        return {subject: [beyond_end_zones(along, each) for each in own] for subject, own in listed.items()}

    @cached_property
    def criteria(self) -> dict[str, Criterion]:
        """Those of every subject, by id."""
        return {criterion.id: criterion for own in self.subjects.values() for criterion in own}


@dataclass(frozen=True, kw_only=True)
class PreflexAnalysis(Analysis):
    member: Preflexed


@dataclass(frozen=True, kw_only=True)
class PrestressedAnalysis(Analysis):
    member: Prestressed
    stress: PrestressedChecks
    vertical_prestress: Value
    shaped: Shaped | None
    pc_class: PcClass

    def _without_detailing(self) -> dict[Subject, list[Criterion]]:
        shaped = self.shaped
        return {
            Subject.STRESS: self.stress.criteria,
            Subject.FLEXURE: [*shaped.flexure.criteria] if shaped else [],
            Subject.SHEAR: [*shaped.diagonal.criteria, *shaped.shear.criteria] if shaped else [],
            Subject.PC_CLASS: self.pc_class.criteria,
            Subject.STRANDS: strand_criteria(self.member.prestress, self.member.along),
        }

    def _detailing_rules(self) -> Detailing:
        return detailing.of_prestressed(self.member, self.stress, self.shaped)

    def _longitudinal_steel(self) -> list[Criterion]:
        return [self.shaped.longitudinal.criterion] if self.shaped and self.shaped.longitudinal else []


def analyse_preflexed(frame: Frame, actions: Actions | None, stepwise: bool) -> PreflexAnalysis:
    member = preflexed(frame, actions, stepwise=stepwise)
    return PreflexAnalysis(frame=frame, member=member, stress=preflex_checks(member))


def analyse_prestressed(
    frame: Frame, actions: Actions | None, stepwise: bool, *, flanges: Flanges
) -> PrestressedAnalysis:
    member = prestressed(frame, actions, stepwise=stepwise)
    stress = prestressed_checks(member, effective_of(frame, member.sections, flanges))
    vertical = vertical_prestress(member)
    shaped = shaped_checks(member, stress, vertical_prestress=vertical)
    is_final = frame.along.keep and not frame.along.ledger.draft
    needs = pc_class_of(member, stress, _retry(frame, member) if is_final else None)
    return PrestressedAnalysis(
        frame=frame, member=member, stress=stress, vertical_prestress=vertical, shaped=shaped, pc_class=needs
    )


def _retry(frame: Frame, member: Prestressed) -> Retry:
    """Gives the function that analyses the girder with other steel, without recording it.

    Other tendons change the secondary moments, so those are solved again. Other rebars act only where they lie.
    """
    here = replace(frame, along=replace(frame.along, keep=False, ledger=Ledger()), recorded={})

    @cache
    def whole() -> tuple[Frame, Actions]:
        over = here.integrating()
        return over, loaded(over, sections_at(over.along))

    def retry(trial: Trial) -> Prestressed:
        if trial.tendon_scale != 1 and frame.structure.is_continuous:
            return prestressed(*whole(), trial)
        return prestressed(here, member.forces.actions, trial)

    return retry
