"""What a limit-state edition does not provide for, and what the other bases leave out. None of it passes in silence."""

from checker.basis.entries import LIMIT_STATE
from checker.checks.actions.temperature import ALLOWABLE_ENTRIES, has_limits, is_asked_for
from checker.checks.common.run import Run
from checker.checks.life.states import Member
from checker.sheet.verdict import NotChecked
from checker.wording import say

_UNUSED = ("shear_phi", "crushing_xi2", "crushing_phi", "shear_prestress_cap")


def limit_the_edition(run: Run) -> None:
    basis = run.source.basis
    if not run.edition.by_limit_states:
        if any(base.form == "limit-state" for base in basis.replaces):
            run.sheet.doubt("basis.form", say("edition.other_form", form=basis.form))
        elif unused := [name for name in LIMIT_STATE if run.edition.has(name)]:
            run.sheet.doubt("basis.unused", say("edition.only_by_limit_states", entries=", ".join(unused)))
        return
    if unused := [name for name in _UNUSED if run.edition.has(name)]:
        run.sheet.doubt("basis.unused", say("edition.unused", entries=", ".join(unused)))
    if run.spec.external_cable:
        run.sheet.omitted.append(NotChecked("edition.external_cable", say("p_delta.title"), say("edition.no_cable")))


def state_scope(member: Member) -> None:
    run, girder = member.run, member.girder
    if not run.edition.by_limit_states:
        run.sheet.remarks += [say("girder.class_iii_borrowed")] * (girder.pc_class == "III")
        _temperature_by_allowable_stresses(member)
        run.not_covered("fatigue_stresses", say("register.no_such_rule"))
        return
    if girder.beam:
        run.not_covered("temperature", say("edition.preflex_limits"))
        run.sheet.remarks.append(say("edition.preflex_limits"))
    if member.temperature is None and member.sections.concrete.outline:
        run.not_entered("temperature", say("edition.no_flange"))
    if girder.tendons and girder.rebars and not (girder.rebars_in_section or girder.adds_rebar_restraint):
        run.sheet.doubt("girder.rebars_in_section", say("edition.no_restraint"))
    if girder.pc_class == "III":
        run.sheet.omitted.append(
            NotChecked("edition.class_iii", say("pc_class.class_III"), say("edition.no_class_iii"))
        )


def _temperature_by_allowable_stresses(member: Member) -> None:
    run, girder = member.run, member.girder
    if no_rule := run.edition.why_no_rule(ALLOWABLE_ENTRIES):
        run.not_covered("temperature", no_rule)
    elif not has_limits(girder):
        run.not_covered("temperature", say("edition.temperature_uncheckable"))
    elif not is_asked_for(girder):
        run.not_entered("temperature", say("edition.temperature_not_asked"))
    elif member.temperature is None:
        run.not_entered("temperature", say("edition.no_flange" if girder.concrete.shape else "edition.no_shape"))
