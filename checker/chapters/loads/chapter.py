"""The chapter of the loads, their section forces and their stresses."""

from collections.abc import Mapping

from checker.chapters.girder.restraints import write_restraints
from checker.chapters.girder.writer import Writer, along_plot
from checker.chapters.loads.force_tables import hogs_visibly, moment_tables, shear_tables
from checker.chapters.loads.force_working import work_moments, work_shears
from checker.chapters.loads.influence_lines import write_influence_lines
from checker.chapters.loads.loading import write_loads
from checker.chapters.loads.weight_working import simple_reactions, varying_weight
from checker.checks.actions.forces import MARKS, PERMANENT
from checker.checks.common.criteria import Subject
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.girder.shaped import Shaped
from checker.sheet.chapter import Chapter
from checker.sheet.expr import Operand
from checker.sheet.figure import Line, Plot
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say

_LOADS = ("self_weight", "dead", "superimposed", "settlement", "settlement_min", "live", "live_min")
_LOWEST_EDGES = ("bottom", "steel_bottom")
_LIVE_COLOUR = list(MARKS).index("live")


def write(writer: Writer[Analysis]) -> None:
    structure, sheared, hogged = writer.structure, _sheared_place(writer), _hogged_place(writer)
    chapter = writer.chapter("load", _method(writer))
    chapter.heading(say("load.loads_heading"))
    write_loads(writer, chapter)
    _weights(writer, chapter, sheared)
    if structure.is_continuous:
        _restraints(writer, chapter)
    write_influence_lines(writer, chapter, hogged=hogged, sheared=sheared)

    chapter.heading(say("load.forces_heading"))
    moment_tables(writer, chapter)
    work_moments(writer, chapter, writer.at, sagging=True)
    if hogged is not None:
        work_moments(writer, chapter, hogged, sagging=False)
    shear_tables(writer, chapter, _shear_places(writer, sheared))
    work_shears(writer, chapter, sheared)
    columns = 1 if structure.is_continuous else 2
    chapter.figure(say("load.figure"), lambda: [_moment_plot(writer), _shear_plot(writer)], columns=columns, height=38)
    _stresses(writer, chapter)


def _shaped(writer: Writer[Analysis]) -> Shaped | None:
    return writer.shown.shaped if isinstance(writer.shown, PrestressedAnalysis) else None


def _sheared_place(writer: Writer[Analysis]) -> int:
    """The place whose shears are worked: where the resistance to shear governs, or else the first within a span."""
    shaped = _shaped(writer)
    if shaped and (governing := writer.study.place_of(shaped.shear.against_diagonal_failure)) is not None:
        return governing
    return next(index for index in writer.places.in_order() if writer.shown.frame.in_span[index])


def _hogged_place(writer: Writer[Analysis]) -> int | None:
    """The place whose least moments are worked, which is where hogging governs. A plain span has none."""
    shaped = _shaped(writer)
    if writer.structure.is_plain or shaped is None or shaped.flexure.hogging is None:
        return None
    return writer.study.place_of(shaped.flexure.hogging.criterion)


def _method(writer: Writer[Analysis]) -> Words:
    placing = say("load.method_live" if writer.structure.is_plain else "load.method_live_lines")
    sentences = [say("load.method"), placing]
    if any(load.category == "live" and load.positions for load in writer.run.spec.loads):
        sentences.append(say("load.fixed_live"))
    return join(sentences, SENTENCES)


def _shear_places(writer: Writer[Analysis], sheared: int) -> list[int]:
    """The stations and the places that govern in shear; of a preflex beam, all the places that govern."""
    listed = writer.rows(Subject.SHEAR) if writer.girder.tendons else writer.rows(*Subject)
    return [index for index in writer.places.in_order() if index in listed or index == sheared]


def _weights(writer: Writer[Analysis], chapter: Chapter, sheared: int) -> None:
    reactions = simple_reactions(writer, support=0)
    if not all(reactions):  # or else the chapter of reactions works them all
        chapter.work(reactions[0])
    for effect in writer.member.forces.effects:
        if effect.weight and effect.varies:
            varying_weight(writer, chapter, effect.weight, list(writer.places.x[[writer.at, sheared]]))


def _restraints(writer: Writer[Analysis], chapter: Chapter) -> None:
    forces = writer.member.forces
    chapter.heading(say("structure.restraint_heading"))
    chapter.text(say("structure.method"))
    chapter.text(say("load.method_secondary"))
    _, *inner_supports = writer.structure.starts
    chapter.work(*inner_supports)
    restraints = [effect.restraint for effect in forces.effects if effect.restraint]
    if forces.settlement:
        chapter.text(say("structure.method_settlement"))
        restraints += forces.settlement.restraints
    write_restraints(chapter, writer.structure, restraints)


def _stresses(writer: Writer[Analysis], chapter: Chapter) -> None:
    """Each edge is worked once, and the lowest edge again under live load. The table holds the others."""
    girder, forces = writer.girder, writer.member.forces
    idle = forces.absent if hogs_visibly(forces) else {*forces.absent, "live_min"}
    increments = [each for each in writer.member.some(*_LOADS) if each.name not in idle]
    chapter.heading(say("load.stresses"))
    carried = "preflex" if girder.beam else "composite" if girder.deck else "alone"
    place = say("load.worked_stresses", place=writer.label(writer.at))
    chapter.text(join([say(f"load.carried_{carried}"), place], SENTENCES))
    worked: set[str] = set()
    for increment in increments:
        edges = increment.stresses.keys() - worked
        if increment.name == "live":
            edges.add(next(edge for edge in _LOWEST_EDGES if edge in increment.stresses))
        chapter.work(*(stress for edge, stress in increment.stresses.items() if edge in edges), at=writer.at)
        worked |= edges
    writer.states(chapter, say("load.stresses"), increments)


def _category_curves(writer: Writer[Analysis], forces_by_category: Mapping[str, Value]) -> list[Line]:
    """Each category has its own colour, whichever others are drawn."""
    return [
        writer.curve(forces_by_category[name], say(f"load.category_{name}"), number=colour)
        for colour, name in enumerate(MARKS)
        if name in forces_by_category and name not in writer.grid.member.forces.absent
    ]


def _moment_plot(writer: Writer[Analysis]) -> Plot:
    forces = writer.grid.member.forces
    curves = [*_category_curves(writer, forces.moment), writer.curve(forces.service, say("load.all"), "heavy")]
    if not writer.structure.is_plain:
        curves += [
            writer.curve(forces.moment_min, number=_LIVE_COLOUR),
            writer.curve(forces.service_min, style="heavy"),
        ]
    return along_plot(curves, say("load.axis_moment"), downward=True)


def _shear_plot(writer: Writer[Analysis]) -> Plot:
    """On a plain span the live shear is drawn in the usual direction; otherwise as the greatest and the least."""
    forces, scope = writer.grid.member.forces, writer.grid.frame.along.scope("shear", "load")
    totals: list[Operand]
    if writer.structure.is_plain:
        curves, totals = _category_curves(writer, forces.shear), [sum(forces.shear.values())]
    else:
        permanent = {name: forces.shear[name] for name in PERMANENT}
        curves = _category_curves(writer, permanent)
        curves += [writer.curve(live, say("load.category_live"), number=_LIVE_COLOUR) for live in forces.signed_shears]
        totals = [sum(permanent.values()) + forces.secondary.shear + live for live in forces.signed_shears]
    curves += [writer.curve(scope.formula("shear", "S", total, "kN"), say("load.all"), "heavy") for total in totals]
    return along_plot(curves, say("load.axis_shear"))
