"""A girder from jacking, or preflexion, to failure."""

from checker.checks.girder import drawings
from checker.checks.girder.actions import chapter as actions
from checker.checks.girder.actions import reactions_chapter
from checker.checks.girder.analysis import Analysis, analyse_preflexed, analyse_prestressed
from checker.checks.girder.data import GirderData, girder_data
from checker.checks.girder.deflection import chapter as deflection
from checker.checks.girder.deflection.spans import deflections_of
from checker.checks.girder.detailing import chapter as detailing
from checker.checks.girder.doubts import raise_doubts
from checker.checks.girder.edition.scope import state_scope
from checker.checks.girder.flexure import chapter as flexure
from checker.checks.girder.member import preflex_chapter, prestress_chapter, sections_chapter
from checker.checks.girder.pc_class import chapter as pc_class
from checker.checks.girder.search import Study, study
from checker.checks.girder.shear import chapter as shear
from checker.checks.girder.stress import chapter as stress
from checker.checks.girder.structure.layout import Structure, structure_of
from checker.checks.girder.writer import Writer
from checker.checks.run import Run
from checker.wording import say


def check(run: Run) -> None:
    spec = run.spec.girder
    if spec is None:
        detailing.write_for_tendons(run)
    if spec is None or run.spec.external_cable:
        return
    structure, girder = structure_of(run, spec), girder_data(run, spec)
    run.stop_if_refused()
    check_on(run, girder, structure)


def check_on(run: Run, girder: GirderData, structure: Structure) -> None:
    if run.sheet.ledger.draft:
        _draft(run, girder, structure)
        return
    writer = _preflexed(run, girder, structure) if girder.beam else _prestressed(run, girder, structure)
    detailing.write(writer)
    deflection.write(writer)
    reactions_chapter.write(writer)
    raise_doubts(writer.study)


def _draft(run: Run, girder: GirderData, structure: Structure) -> None:
    found: Study[Analysis] = study(run, girder, structure, analyse_preflexed if girder.beam else analyse_prestressed)
    run.publish(found)
    deflections_of(found)
    reactions_chapter.write(Writer(found))


def _opening(writer: Writer[Analysis]) -> None:
    writer.run.publish(writer.study)
    state_scope(writer.member)
    drawings.write(writer)
    sections_chapter.write(writer)


def _preflexed(run: Run, girder: GirderData, structure: Structure) -> Writer[Analysis]:
    writer = Writer(study(run, girder, structure, analyse_preflexed))
    run.sheet.remarks.append(say("girder.scope_preflex"))
    _opening(writer)
    actions.write(writer)
    preflex_chapter.write(writer)
    stress.write_preflexed(writer)
    return writer


def _prestressed(run: Run, girder: GirderData, structure: Structure) -> Writer[Analysis]:
    writer = Writer(study(run, girder, structure, analyse_prestressed))
    scope = "girder.scope_continuous" if structure.is_continuous else "girder.scope"
    run.sheet.remarks.append(say("strand.scope" if girder.pretensioned else scope))
    if not girder.spec.pc_class:
        run.sheet.remarks.append(say("girder.class_assumed"))
    _opening(writer)
    actions.write(writer)
    prestress_chapter.write(writer)
    for subject in (stress, flexure, shear, pc_class):
        subject.write(writer)
    return writer
