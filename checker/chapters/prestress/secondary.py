"""What the prestress chapter says of the secondary moments of a continuous girder."""

from checker.chapters.girder.restated import restate
from checker.chapters.girder.restraints import write_restraints
from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.common.criteria import Subject
from checker.checks.girder.analysis import PrestressedAnalysis
from checker.checks.life.prestress import InTurn
from checker.checks.life.states import Prestressed
from checker.sheet.chapter import Chapter, Sum
from checker.sheet.figure import Plot
from checker.sheet.value import Value
from checker.wording import say


def _moments(member: Prestressed) -> list[Value]:
    """The primary, secondary and total moment of the prestress at transfer."""
    primary, secondary = member.prestress.at_transfer.moment, member.secondary["transfer"].moment
    scope = member.along.scope("moment", "structure")
    return [primary, secondary, scope.formula("prestress_total", "M_Pt,tot", primary + secondary, "kN*m")]


def write_at_transfer(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    member = writer.shown.member
    turn = member.prestress.shortened
    parts = [*filter(None, [turn.secondary_at_set if isinstance(turn, InTurn) else None]), member.secondary["transfer"]]
    chapter.heading(say("structure.secondary_heading"))
    chapter.text(say("structure.method_secondary"))
    write_restraints(chapter, writer.structure, [part.restraint for part in parts], worked=-1)
    moments = _moments(member)
    chapter.work(moments[1], at=writer.at)
    chapter.table_along(
        say("structure.secondary_table"), writer.places, [*moments, parts[-1].shear], across=[Sum(3, [1, 2])]
    )

    def plots() -> list[Plot]:
        styles = {"primary": "series", "secondary": "series", "total": "heavy"}
        drawn = zip(_moments(writer.grid.member), styles.items(), strict=True)
        lines = [writer.curve(moment, say(f"structure.{name}"), style) for moment, (name, style) in drawn]
        return [along_plot(lines, say("load.axis_moment"), downward=True)]

    chapter.figure(say("structure.secondary_table"), plots, height=44)


def write_long_term(writer: Writer[PrestressedAnalysis], chapter: Chapter) -> None:
    member = writer.shown.member
    parts, whole = list(member.secondary.values()), [v for v in member.forces.secondary if isinstance(v, Value)]
    chapter.heading(say("structure.long_term_heading"))
    chapter.text(say("structure.method_long_term"))
    write_restraints(chapter, writer.structure, [part.restraint for part in parts[1:]])
    restate(writer, chapter)
    across = [Sum(len(parts) + 1, range(1, len(parts) + 1))]
    moments, shears = [*(part.moment for part in parts), whole[0]], [*(part.shear for part in parts), whole[1]]
    chapter.table_along(say("structure.moment_table"), writer.places, moments, across=across)
    chapter.table_along(say("structure.shear_table"), writer.places, shears, writer.rows(Subject.SHEAR), across=across)
