"""A whole bridge: a grid shares the loads between its girders, and each girder is checked on a sheet of its own."""

from checker.checks import anchorage, girder
from checker.checks.bridge import distribution, forces_chapter
from checker.checks.bridge.conditions import conditions_of
from checker.checks.bridge.doubts import raise_doubts, state_scope
from checker.checks.bridge.layout import layout_of
from checker.checks.bridge.loads import deck_loads
from checker.checks.bridge.merge import merge_findings, merge_values
from checker.checks.bridge.model import Tied, model_of
from checker.checks.bridge.sharing import Sharing
from checker.checks.bridge.solved import Solved
from checker.checks.bridge.verdicts import merge_chapters
from checker.checks.conditions import write_conditions
from checker.checks.girder.actions.effects import Shared
from checker.checks.register import take_register
from checker.checks.run import Run


def check(run: Run) -> None:
    assert run.spec.bridge
    layout = layout_of(run, run.spec.bridge)
    loads, model = deck_loads(layout), model_of(layout)
    sharings = [Sharing(Tied(model, index), loads) for index in range(len(layout.girders))]
    state_scope(layout, loads)
    for one, sharing in zip(layout.girders, sharings, strict=True):
        if run.sheet.ledger.girders and one.name not in run.sheet.ledger.girders:
            continue
        one.run.publish(Shared(sharing.effects))
        girder.check_on(one.run, one.data, one.structure)
        anchorage.check(one.run)
        one.run.stop_if_refused()
    sheets = {one.name: one.run.sheet for one in layout.girders}
    if run.sheet.ledger.draft:
        merge_values(run.sheet, sheets)
        return

    solved = Solved(model, loads, sharings)
    raise_doubts(solved)
    own = [distribution.write(solved), forces_chapter.write(solved)]
    run.basis_use.close(run.sheet)
    for one in layout.girders:
        one.run.sheet.confirmation = run.sheet.confirmation
        take_register(one.run)
    opening = [conditions_of(solved, own), *own]
    for one in solved.worked[1:]:
        one.run.sheet.chapters.insert(0, write_conditions(one.run))
    merge_values(run.sheet, sheets)
    merge_findings(run.sheet, sheets)
    run.sheet.chapters += opening
    merge_chapters(run.sheet, layout.girders, solved.worked)
