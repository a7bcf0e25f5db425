"""A simply supported girder from jacking, or preflexion, to failure."""

from checker.checks.girder import chapters
from checker.checks.girder.analysis import study
from checker.checks.girder.data import girder_data
from checker.checks.girder.doubts import raise_doubts
from checker.checks.run import Run


def check(run: Run) -> None:
    spec = run.spec.girder
    if spec is None or run.spec.external_cable:
        return
    girder = girder_data(run, spec)
    run.stop_if_refused()
    found = study(run, girder)
    run.warn_if_unusual(found.shown.history.sections.total_depth.at(found.shown.along.middle), 0.1, 15)
    raise_doubts(run, girder, found)
    run.publish(found)
    chapters.write(found)
