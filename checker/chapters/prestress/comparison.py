"""The two methods for creep and shrinkage side by side, and why they differ."""

from dataclasses import replace

from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.life.closed_formula import closed_formula
from checker.checks.life.member import prestressed
from checker.checks.life.states import Prestressed
from checker.sheet.chapter import Chapter
from checker.sheet.digits import with_unit
from checker.sheet.scope import Ledger
from checker.sheet.value import Value
from checker.wording import say


def _by_the_other_method(writer: Writer[PrestressedAnalysis]) -> Prestressed:
    frame, by_formula = writer.shown.frame, not writer.girder.by_formula
    girder = replace(writer.girder, by_formula=by_formula, rebars_in_section=not by_formula, adds_rebar_restraint=False)
    changes = {"girder": girder, "keep": False, "ledger": Ledger()}
    if writer.structure.is_continuous:
        return prestressed(frame.integrating(**changes))
    return prestressed(frame.at(writer.places, **changes), writer.member.forces.actions)


def _figures(member: Prestressed) -> dict[str, Value]:
    soffits = {state: member.states[state].stresses["bottom"] for state in ("permanent", "service")}
    return {"creep_shrinkage_loss": member.prestress.creep_shrinkage.mean, **soffits}


def write(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    member, at, count = writer.shown.member, writer.at, len(writer.places.x)
    own, other = ("formula", "sections") if member.formula else ("sections", "formula")
    chapter.heading(say("creep.comparison_heading"))
    if member.formula is None:
        chapter.text(say("prestress.usual_method"))
        formula = closed_formula(
            member.prestress,
            member.sections,
            loaded=member.states["loaded"],
            own=member.increments["prestress"],
            edition=writer.run.edition,
        )
        chapter.work(*formula.working, at=at)
    scope, ours = member.along.scope("creep").child("other", say(f"creep.by_{other}")), _figures(member)
    theirs = [
        scope.found(
            name, f"{ours[name].symbol},c", value.number[:count], "N/mm2", say("creep.repeated"), key=f"other_{name}"
        )
        for name, value in _figures(_by_the_other_method(writer)).items()
    ]
    groups = [
        (say("creep.governs", method=say(f"creep.by_{own}")), list(ours.values())),
        (say(f"creep.by_{other}"), theirs),
    ]
    chapter.table_along(
        say("creep.comparison_heading"),
        writer.places,
        groups,
        sorted({at, *writer.rows(*writer.shown.stress.in_service)}, key=writer.places.x.__getitem__),
    )
    losses = {own: ours["creep_shrinkage_loss"].at(at).quoted(), other: theirs[0].at(at).quoted()}
    moved = with_unit(abs(float(ours["service"].at(at)) - float(theirs[2].at(at))), "N/mm2")
    counted = bool(writer.girder.rebars) and (member.formula is not None or writer.girder.rebars_in_section)
    chapter.text(say("creep.figures_differ", place=writer.label(at), moved=moved, **losses))
    chapter.text(say("creep.why_rebars" if counted and not member.rebar_restraint else "creep.why_levels"))
