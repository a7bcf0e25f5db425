"""The ultimate load of a girder with a highly eccentric external cable, with the Pδ effect, after Kono et al."""

from checker.checks.common.run import Run
from checker.checks.p_delta.structure import Structure


def check(run: Run) -> Structure | None:
    if not (run.spec.external_cable and run.spec.girder):
        return None
    structure = Structure(run, run.spec.girder, run.spec.external_cable)
    run.stop_if_refused()
    return structure
