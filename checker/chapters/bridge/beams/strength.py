"""A cross beam's flexure and shear."""

from checker.chapters.bridge.beams.view import BeamView, Entry, judged, symbols
from checker.chapters.flexure.working import work_plain_strength
from checker.checks.bridge.beams.diagonal import WebCase
from checker.checks.rules.longitudinal_steel import LongitudinalSteel
from checker.sheet.chapter import Chapter
from checker.sheet.value import Value
from checker.wording import SENTENCES, join, say


def write(chapter: Chapter, view: BeamView) -> None:
    _flexure(chapter, view)
    _shear(chapter, view)
    if view.design.strength.longitudinal:
        _longitudinal(chapter, view, view.design.strength.longitudinal)
    if view.design.stirrup_rules:
        _stirrups(chapter, view)
    if view.design.diagonal:
        _diagonal(chapter, view, view.design.diagonal)


def _flexure(chapter: Chapter, view: BeamView) -> None:
    strength, findings = view.design.strength, view.design.findings
    chapter.heading(say("ultimate.check_flexure"), 3)
    method = [say("cross_beam.method_flexure")]
    if view.design.prestress:
        method.append(say("cross_beam.method_prestrain"))
    chapter.text(join(method, SENTENCES))
    for bending, moment in (
        (strength.sagging, strength.forces.greatest_moment),
        (strength.hogging, strength.forces.least_moment),
    ):
        if (at := findings.at(bending.criterion)) is None:
            chapter.text(say("cross_beam.never_hogs" if bending.hogging else "cross_beam.never_sags"))
            continue
        chapter.text(say("cross_beam.hogging_at" if bending.hogging else "cross_beam.sagging_at", place=view.label(at)))
        chapter.work(*moment.combined, moment.worst, bending.hogging and strength.forces.hogging, at=at)
        if bending.governing.moment.at(at).known:
            work_plain_strength(chapter, bending, at)
    view.verdicts(chapter, [strength.sagging.criterion, strength.hogging.criterion])


def _shear(chapter: Chapter, view: BeamView) -> None:
    design = view.design
    shear, is_diaphragm = design.strength.shear, design.shape.cut.has_slab_girders
    chapter.heading(say("shear.title"), 3)
    method = [say("cross_beam.method_crushing" if is_diaphragm else "cross_beam.method_shear")]
    method.append(say("cross_beam.method_level" if design.prestress else "cross_beam.method_shear_bars"))
    chapter.text(join(method, SENTENCES))
    crushed = design.findings.governing[shear.against_crushing.id].at
    at = crushed if is_diaphragm else design.findings.at(shear.against_diagonal_failure)
    if at is None:  # the stirrups are not entered
        at = int(shear.required_stirrups.number.argmax())
    chapter.text(say("stress.worked_at", place=view.label(at)))
    _work_demand(chapter, view, at)
    if not is_diaphragm:
        _work_resistance(chapter, view, at)
    if crushed != at:
        chapter.text(say("stress.worked_check", name=shear.against_crushing.name, place=view.label(crushed)))
    chapter.work(shear.strength.crushing, at=crushed)
    view.table(chapter, say("shear.title"), _shear_entries(view))
    view.verdicts(chapter, [shear.against_diagonal_failure, shear.against_crushing])


def _found_for(value: Value, at: int) -> list[Value]:
    """The values of the same beam that a line takes, and those that they take, unless they are inputs or forces."""
    found = []
    for earlier in value.at(at).inputs:
        if earlier.key.topic in ("shear", "section", "detailing") and not earlier.is_exact:
            found += [*_found_for(earlier, at), earlier] if earlier.formula else [earlier]
        elif earlier.key.name == "hogging":  # the tables have the least moment, and not its size
            found.append(earlier)
    return found


def _work_with_inputs(chapter: Chapter, value: Value, at: int) -> None:
    """Works a value, after all that it takes and that the chapter has not worked yet."""
    for line in (*_found_for(value, at), value.at(at)):
        if not any(line is earlier for earlier in chapter.worked()):
            chapter.work(line)


def _work_demand(chapter: Chapter, view: BeamView, at: int) -> None:
    strength, envelope = view.design.strength, view.design.forces.shear
    is_least = strength.shear.reversed[at]
    live = envelope.least if is_least else envelope.greatest
    force = strength.forces.least_shear if is_least else strength.forces.greatest_shear
    chapter.work(*live.working, live.whole, *force.combined, force.worst, strength.shear.demand, at=at)
    for value in (strength.web.width, strength.shear.depth):
        _work_with_inputs(chapter, value, at)


def _work_resistance(chapter: Chapter, view: BeamView, at: int) -> None:
    shear = view.design.strength.shear
    for value in (shear.strength.resistance, shear.required_stirrups, shear.provided_stirrups):
        _work_with_inputs(chapter, value, at)


def _shear_entries(view: BeamView) -> list[Entry]:
    design = view.design
    shear = design.strength.shear
    failure, crushing = shear.against_diagonal_failure, shear.against_crushing
    entries = symbols(shear.demand, shear.depth)
    if not design.shape.cut.has_slab_girders:
        terms = shear.strength
        values = shear.share, terms.concrete, terms.stirrups, terms.resistance, shear.required_stirrups
        entries += [(failure.name, None, value) for value in values]
    if failure.id in design.findings.governing:
        entries.append((failure.name, None, judged(failure)))
    return [*entries, (crushing.name, None, shear.strength.crushing), (crushing.name, None, judged(crushing))]


def _longitudinal(chapter: Chapter, view: BeamView, steel: LongitudinalSteel) -> None:
    chapter.heading(say("longitudinal.check"), 3)
    if (at := view.design.findings.at(steel.criterion)) is None:
        chapter.text(say("longitudinal.none_needed"))
        return
    side = steel.governing_side(at)
    chapter.text(say("longitudinal.method"))
    chapter.text(say("stress.worked_at", place=view.label(at)))
    _work_with_inputs(chapter, steel.required, at)
    chapter.work(steel.lever, side.moment, side.option.limit, at=at)
    view.verdicts(chapter, [steel.criterion])


def _stirrups(chapter: Chapter, view: BeamView) -> None:
    rules = view.design.stirrup_rules
    chapter.heading(say("cross_beam.stirrups_heading"), 3)
    chapter.text(say("cross_beam.method_stirrups"))
    for rule in rules:
        if (at := view.design.findings.at(rule.criterion)) is not None:
            (option,) = rule.criterion.options
            for value in (option.demand, option.limit):
                if not value.is_exact:
                    _work_with_inputs(chapter, value, at)
    view.verdicts(chapter, (rule.criterion for rule in rules))


def _diagonal(chapter: Chapter, view: BeamView, cases: list[WebCase]) -> None:
    """The last case has the greatest shear, and is worked at its worst level."""
    chapter.heading(say("shear.diagonal_heading"), 3)
    chapter.text(say("cross_beam.method_diagonal"))
    criterion = cases[-1].tension.criterion
    at = view.design.findings.governing[criterion.id].at
    chapter.text(say("stress.worked_check", name=criterion.name, place=view.label(at)))
    _work_with_inputs(chapter, criterion.governing(at).demand, at)
    entries: list[Entry] = []
    for case in cases:
        label = case.tension.state.label  # one object, so that it heads its columns
        entries += [(label, stress.fibre.label, stress.tension) for stress in case.tension.stresses]
    entries.append((None, None, judged(*(case.tension.criterion for case in cases))))
    view.table(chapter, say("cross_beam.diagonal_table"), entries)
    view.verdicts(chapter, (case.tension.criterion for case in cases))
