"""The ultimate load of a girder with a highly eccentric external cable, with the Pδ effect, after Kono et al."""

from checker.checks.p_delta.chapter import write_chapter
from checker.checks.p_delta.structure import Structure
from checker.checks.run import Run


def check(run: Run) -> None:
    if run.spec.external_cable and run.spec.girder:
        structure = Structure(run, run.spec.girder, run.spec.external_cable)
        run.stop_if_refused()
        write_chapter(run, structure)
