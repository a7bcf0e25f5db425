"""The prestress of a cross beam, and the stresses at its edges."""

from collections.abc import Sequence

from checker.chapters.bridge.beams import reinforced
from checker.chapters.bridge.beams.view import BeamView, Entry, judged
from checker.chapters.bridge.members import print_verdict
from checker.checks.bridge.beams.prestress import BeamPrestress, Resultant
from checker.checks.bridge.beams.stresses import BeamStresses, Case
from checker.checks.section.stresses import State
from checker.sheet.chapter import Cell, Chapter, Column, Sum
from checker.sheet.value import Value
from checker.wording import SENTENCES, Words, join, say

_EDGES = ("top", "bottom")


def write(chapter: Chapter, view: BeamView) -> None:
    design = view.design
    if design.prestress and design.stresses:
        _prestress(chapter, view, design.prestress)
        _stresses(chapter, view, design.stresses)
    elif design.reinforced:
        reinforced.write(chapter, view, design.reinforced)


def _prestress(chapter: Chapter, view: BeamView, prestress: BeamPrestress) -> None:
    design, slab = view.design, prestress.slab
    chapter.heading(say("cross_beam.prestress_heading"), 3)
    if design.shape.flange:
        chapter.text(say("cross_beam.method_spread" if slab else "cross_beam.method_spread_alone"))
        chapter.work(*prestress.whole)
    if slab:
        chapter.work(slab.count, slab.area, slab.flange_area)
    if prestress.losses:
        _losses(chapter, view, prestress)
    _force_table(chapter, view, prestress)
    for resultant in (prestress.initial, prestress.effective):
        chapter.work(resultant.depth, resultant.eccentricity)
    for check in design.findings.tendons:
        print_verdict(chapter, design.member, check)


def _losses(chapter: Chapter, view: BeamView, prestress: BeamPrestress) -> None:
    steel, (when_set, at_first), losses = view.design.steel, prestress.concrete_stresses, prestress.losses
    chapter.text(say("cross_beam.method_losses"))
    assert steel.length
    chapter.work(*steel.length.inputs[:1], steel.length)
    for each in losses:
        laid = each.kind.cable.laid
        of_steel = (laid.steel.area, laid.steel.tensile_strength, laid.steel.yield_strength, laid.stress)
        chapter.work(*(value for value in of_steel if value.formula), each.ratio, each.after_set)
    chapter.work(when_set, *(each.initial for each in losses), at_first)
    for each in losses:
        chapter.work(each.effective.by_creep, each.effective.by_relaxation, each.effective.stress)
    chapter.work(*(check.limit for check in view.design.findings.tendons if check.limit.formula))


def _force_table(chapter: Chapter, view: BeamView, prestress: BeamPrestress) -> None:
    """Each row of tendons, and the slab's, just after transfer and after all losses."""
    layers: list[tuple[Words, Value, Value, Value, Value]] = [
        (row.label, row.area, row.below_top, each.initial, each.effective.stress)
        for each in prestress.losses
        for row in each.kind.rows
    ]
    if prestress.slab:
        slab = prestress.slab.tendons
        layers.append(
            (say("cross_beam.slab_tendons"), prestress.slab.area, slab.below_top, slab.initial, slab.effective)
        )
    first, last = prestress.initial, prestress.effective
    rows: list[list[Cell]] = [
        [label, area, depth, initial, at_first, effective, at_last]
        for (label, area, depth, initial, effective), at_first, at_last in zip(
            layers, first.parts, last.parts, strict=True
        )
    ]
    columns = [Column(say("girder.layer"), width=1.4)]
    columns += [Column(say(f"cross_beam.head_{name}"), summed=False) for name in ("area", "below_top")]
    for group in (say("stress.transfer"), say("cross_beam.head_effective")):
        columns += [Column(say("cross_beam.head_stress"), group=group, summed=False)]
        columns += [Column(say("cross_beam.head_force"), group=group)]
    caption = say("sheet.title", name=say("cross_beam.force"), context=view.design.beam.label)
    chapter.table(caption, columns, [*rows, _totals(first, last)], down=[Sum(len(rows), range(len(rows)))])


def _totals(first: Resultant, last: Resultant) -> list[Cell]:
    return [say("cross_beam.total"), None, None, None, first.force, None, last.force]


def _stresses(chapter: Chapter, view: BeamView, stresses: BeamStresses) -> None:
    (at, sign), actions, block = view.leading, stresses.actions, view.design.shape.planned.block
    edge = "bottom" if sign > 0 else "top"
    chapter.heading(say("cross_beam.stress_heading"), 3)
    rule = say("cross_beam.rule_I" if block.is_class_i else "cross_beam.rule_II")
    chapter.text(join([say("cross_beam.method_stresses"), rule], SENTENCES))
    chapter.work(*stresses.moduli.values(), *actions.initial.of(*_EDGES), *actions.prestress.of(*_EDGES))
    chapter.text(say("cross_beam.stress_worked", place=view.label(at), edge=say(f"stress.edge_{edge}")))
    live = actions.live if sign > 0 else actions.live_min
    chapter.work(*(each for each in (*actions.superimposed.of(edge), *live.of(edge)) if each.number[at]), at=at)
    for case in (case for case in stresses.cases if len(case.states) > 1 and "permanent" not in case.name):
        chapter.work(case.states[0 if sign > 0 else 1].stresses[edge], at=at)
    each_action = _by_edge([actions.superimposed, actions.live, actions.live_min])
    view.table(chapter, say("cross_beam.action_table"), each_action, of_moments=True)
    tabulate(chapter, view)
    view.verdicts(chapter, (criterion for case in stresses.cases for criterion in case.criteria))
    for rule_of_edge in stresses.tension_rebars:
        if (place := view.design.findings.at(rule_of_edge.criterion)) is not None:
            name = rule_of_edge.criterion.name
            chapter.text(say("stress.worked_check", name=name, place=view.label(place)))
            chapter.work(*rule_of_edge.worked, at=place)
            view.verdicts(chapter, [rule_of_edge.criterion])


def tabulate(chapter: Chapter, view: BeamView) -> None:
    """The combined stresses after all losses: unfactored, and then in the edition's design situations."""
    if view.design.reinforced:
        reinforced.tabulate(chapter, view, view.design.reinforced)
    cases: Sequence[Case] = view.design.stresses.cases if view.design.stresses else []
    unfactored = [case for case in cases if case.name in ("permanent", "service")]
    factored = [case for case in cases if case.name.startswith("factored")]
    for key, chosen in (("stress_table", unfactored), ("factored_table", factored)):
        if chosen:
            entries = _by_edge([state for case in chosen for state in case.states])
            entries.append((None, None, judged(*(criterion for case in chosen for criterion in case.criteria))))
            view.table(chapter, say(f"cross_beam.{key}"), entries, of_moments=True)


def _by_edge(states: Sequence[State]) -> list[Entry]:
    entries: list[Entry] = []
    for state in states:
        label = state.label  # one object, so that it heads both columns
        entries += [(label, say(f"stress.edge_{edge}"), state.stresses[edge]) for edge in _EDGES]
    return entries
