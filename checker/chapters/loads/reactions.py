"""The chapter of reactions."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.chapters.loads.loading import applied_loads
from checker.chapters.loads.weight_working import simple_reaction
from checker.checks.actions.effects import LiveEffect
from checker.checks.actions.forces import PERMANENT, Actions
from checker.checks.actions.reactions import Reactions, beside_supports, over_supports, reactions_of
from checker.checks.girder.analysis import Analysis, PrestressedAnalysis
from checker.checks.life.member import loaded
from checker.checks.model.sections import sections_at
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.value import Places, Value
from checker.sheet.verdict import NotChecked
from checker.wording import SENTENCES, Symbol, Text, Words, join, say

_MOST_COLUMNS = 10


def write(writer: Writer[Analysis]) -> None:
    structure, shown, along = writer.structure, writer.shown, writer.grid.frame.along
    beside = writer.grid.frame.at(Places.of([along.places.named[along.middle]], beside_supports(structure)), middle=0)
    secondary = shown.member.secondary if isinstance(shown, PrestressedAnalysis) else {}
    actions = loaded(beside, sections_at(beside.along))
    found = reactions_of(writer.run, structure, actions, {cause: part.restraint for cause, part in secondary.items()})

    live = [effect for effect in actions.effects if isinstance(effect, LiveEffect)]
    said = [say("reaction.method"), *[say("reaction.moving")] * any(each.moves or each.reacts for each in live)]
    said += [say("reaction.lane")] * any(each.load.lane for each in live)
    chapter, first = writer.chapter("reaction", join(said, SENTENCES)), say("structure.support_heading")
    if not structure.is_plain and any(load.forces and load.category == "live" for load in writer.run.spec.loads):
        chapter.text(say("reaction.from_envelope"))
    heaviest = int(np.argmax(found.greatest.number))
    _table(chapter, found, structure.is_continuous, actions.absent)
    chapter.heading(say("reaction.worked", support=found.places.named[heaviest].label))
    _permanent(writer, chapter, found, actions, heaviest)
    lifts = bool(np.any(found.live[1].number))  # or else the measures for the least reaction are all zero
    working = [value for value in found.working if lifts or "′" not in value.symbol]
    for start in range(0, len(working), _MOST_COLUMNS):
        chapter.table_along(
            say("reaction.working_table"), found.places, working[start : start + _MOST_COLUMNS], first=first
        )
    chapter.work(found.live[0], at=heaviest)
    _uplift(writer, chapter, found)
    writer.run.reported("reactions")


def _table(chapter: Chapter, found: Reactions, is_continuous: bool, absent: set[str]) -> None:
    idle = set() if is_continuous else absent  # the lines of a continuous girder's stages take every category
    loads = [v for name, v in zip(PERMANENT, found.loads, strict=True) if name not in idle or v.number.any()]
    secondary, (settled, settled_min) = [found.secondary] * is_continuous, (found.settlement[:1], found.settlement[1:])
    greatest, least = [*settled, found.live[0]], [*settled_min, found.live[1]]
    values = [*loads, found.permanent, *secondary, *greatest, found.greatest, *least, found.least]

    def adding(total: Value, *terms: Value) -> Sum:
        return Sum(values.index(total), [values.index(term) for term in terms])

    sums = [
        adding(found.permanent, *loads),
        adding(found.greatest, found.permanent, *secondary, *greatest),
        adding(found.least, found.permanent, *secondary, *least),
    ]
    for start in range(0, len(found.places.named), _MOST_COLUMNS):
        supports = range(start, min(start + _MOST_COLUMNS, len(found.places.named)))
        columns = [Column(say("load.heading_load"), width=2.2), Column(say("load.heading_symbol"), width=0.6)]
        columns += [Column(found.places.named[index].label) for index in supports]
        rows: list[list[Cell]] = [[v.name, Symbol(v.symbol), *(v.at(index) for index in supports)] for v in values]
        chapter.table(say("reaction.table"), columns, rows, down=sums)


def _permanent(writer: Writer[Analysis], chapter: Chapter, found: Reactions, beside: Actions, support: int) -> None:
    """Each load by statics where that is one line, and otherwise each category as the step in its shear."""
    loads = [own for own in applied_loads(writer) if own.effect.category != "live"]
    lines = [simple_reaction(writer, own, support) for own in loads]
    if all(lines):
        chapter.work(*lines)
        return
    scope, how = writer.sheet.scope("reaction").scratch(), say("reaction.from_shear")
    rows: list[list[Cell]] = []
    for category, reaction in zip(PERMANENT, found.loads, strict=False):
        if category in beside.absent:
            continue
        left, right = beside.shear[category].number[-2 * len(found.places.x) :][2 * support :][:2].round()
        effects = [own.effect for own in loads if own.effect.category == category]
        over = sum(over_supports(writer.structure, effect)[support] for effect in effects)
        values = [scope.found("right", "S_R", right, "kN", how), scope.found("left", "S_L", left, "kN", how)]
        values += [scope.found("over", "F", over, "kN", how), reaction.at(support).renamed("R")]
        rows.append([say(f"load.category_{category}"), *values])
    names, step = ["right", "left", "over", "step"], Sum(4, [1, 3], [2])
    if not any(isinstance(row[3], Value) and float(row[3]) for row in rows):
        names, step, rows = ["right", "left", "plain_step"], Sum(3, [1], [2]), [[*row[:3], row[4]] for row in rows]
    heads = [Column(say("load.heading_load")), *(Column(say(f"reaction.{name}")) for name in names)]
    chapter.table(say("reaction.step_table"), heads, rows, across=[step])


def _lowest(stages: Sequence[Value]) -> list[Value]:
    """At each support. One that is unknown counts as the lowest."""
    numbers = np.array([stage.number for stage in stages])
    return [stages[stage].at(support) for support, stage in enumerate(numbers.argmin(axis=0))]


def _lightest(reactions: Sequence[Value]) -> int:
    return int(np.argmin([float(reaction) for reaction in reactions]))


def _uplift(writer: Writer[Analysis], chapter: Chapter, found: Reactions) -> None:
    unfactored = [*found.earlier, found.least]
    factored = found.against_uplift if np.any(found.live[1].number) else []  # or else they repeat the others
    stages = [*unfactored, *factored]
    lowest = _lowest(stages)
    least = lowest[_lightest(lowest)]
    in_service = _lowest(factored or stages)
    _work_uplift(writer, chapter, found, factored, _lightest(in_service if float(least) >= 0 else lowest))
    first = say("structure.support_heading")
    chapter.table_along(say("reaction.stage_table"), found.places, [*found.early_secondary, *stages], first=first)
    if not least.known:
        chapter.check(NotChecked("reaction.uplift", say("register.reactions"), least.why_unknown()))
    elif float(least) >= 0:
        chapter.text(say("reaction.no_uplift", reaction=least.quoted()))
    for index, (place, value, plain) in enumerate(zip(found.places.named, lowest, _lowest(unfactored), strict=True)):
        if not float(value) < 0:
            continue
        reason: Words
        if float(plain) >= 0 and _is_simply_supported_grid(writer):
            reason = say("reaction.needs_pads", support=place.label, reaction=_stated(value), plain=_stated(plain))
            writer.sheet.warnings.append(reason)
        else:
            reason = say("doubt.uplift", support=place.label, reaction=_stated(value))
            if float(plain) >= 0:
                reason = join([reason, say("reaction.only_factored", plain=_stated(plain))], SENTENCES)
            writer.sheet.doubt(f"reaction.{index + 1}.uplift", reason)
        chapter.note(reason)


def _work_uplift(
    writer: Writer[Analysis], chapter: Chapter, found: Reactions, factored: Sequence[Value], support: int
) -> None:
    run, live_lifts = writer.run, bool(found.live[1].number[support])
    if live_lifts or writer.structure.is_continuous:
        chapter.heading(say("reaction.uplift_heading", support=found.places.named[support].label))
    else:
        chapter.heading(say("reaction.uplift"))
    if factored:
        chapter.text(say("reaction.method_uplift", factor=run.edition.entry("uplift_live_factor").quoted()))
    elif not found.against_uplift:
        run.not_covered("reactions", say("reaction.no_uplift_factor"))
        chapter.note(say("reaction.no_uplift_factor"))
    if live_lifts:
        chapter.work(found.live[1], at=support)
    if writer.structure.is_continuous:
        chapter.work(*found.earlier, at=support)
    chapter.work(*factored, at=support)


def _is_simply_supported_grid(writer: Writer[Analysis]) -> bool:
    """There only the grid lifts a bearing, and it overstates that, because its bearings are rigid."""
    structure = writer.structure
    return bool(writer.run.spec.bridge) and not (structure.is_continuous or any(structure.long_overhangs))


def _stated(reaction: Value) -> Words:
    return join([Symbol(reaction.symbol), reaction.quoted()], Text(" = ", " = "))
