"""What the edition does not provide for. None of it passes in silence."""

from checker.checks.actions.temperature import why_not_applied
from checker.checks.common.run import Run
from checker.checks.life.states import Member
from checker.sheet.verdict import NotChecked
from checker.wording import say


def limit_the_edition(run: Run) -> None:
    """Says what the edition leaves out of the basis, and of the project as a whole."""
    run.edition.doubt_basis()
    if run.spec.external_cable and not run.edition.covers_external_cables:
        run.sheet.omitted.append(NotChecked("edition.external_cable", say("p_delta.title"), say("edition.no_cable")))


def state_scope(member: Member) -> None:
    """Says what the edition leaves out of one girder."""
    run, girder = member.run, member.girder
    if girder.beam and not run.edition.covers_preflex_beams:
        run.not_covered("temperature", say("edition.preflex_limits"))
        run.sheet.remarks.append(say("edition.preflex_limits"))
    if member.temperature is None:
        _account_for_temperature(member)
    if not run.edition.covers_fatigue_stresses:
        run.not_covered("fatigue_stresses", say("register.no_such_rule"))
    if run.edition.counts_rebar_restraint:
        _doubt_rebars_left_out(member)
    if girder.pc_class == "III":
        _account_for_class_iii(run)


def _account_for_temperature(member: Member) -> None:
    """Says why a girder has no temperature difference."""
    run = member.run
    if omission := why_not_applied(run.edition, member.girder):
        leave_out = run.not_entered if omission.lacks_input else run.not_covered
        leave_out("temperature", omission.reason)
    elif member.sections.concrete.outline:
        run.not_entered("temperature", say("edition.no_flange"))
    elif not run.edition.situations:  # else the verdicts of the factored states are in doubt for this reason
        run.not_entered("temperature", say("edition.no_shape"))


def _doubt_rebars_left_out(member: Member) -> None:
    girder = member.girder
    if girder.tendons and girder.rebars and not (girder.rebars_in_section or girder.adds_rebar_restraint):
        member.run.sheet.doubt("girder.rebars_in_section", say("edition.no_restraint"))


def _account_for_class_iii(run: Run) -> None:
    if run.edition.covers_class_iii:
        run.sheet.remarks.append(say("girder.class_iii_borrowed"))
    else:
        name, reason = say("pc_class.class_III"), say("edition.no_class_iii")
        run.sheet.omitted.append(NotChecked("edition.class_iii", name, reason))
