"""The stresses of a tendon across the bridge, and the run of a member that is no girder."""

import numpy as np
import pytest

from checker.checks.common.members import start_member
from checker.checks.common.run import start_run
from checker.checks.transverse import prestress
from checker.project.slab import TransverseCable
from checker.sheet.record import Sheet
from tests.support import ONE_TENDON, read

CABLE = {
    "steel": {"grade": "SWPR19L", "diameter": "21.8 mm"},
    "duct": "35 mm",
    "jacking": {"stress": "1300 N/mm2"},
    "anchor_set": "4 mm",
}
LENGTH = 9000.0


def stressed(**changes):
    run = start_member(start_run(read(ONE_TENDON), Sheet()), "cross_beam.2", items=("cross_beams",)).run
    scope, spec = run.sheet.scope("prestress"), TransverseCable.model_validate(CABLE | changes)
    length = run.sheet.scope("tendon").given("length", "L", LENGTH, "m")
    cable = prestress.cable_of(run, run.sheet.scope("tendon"), spec, path=(), length=length)
    return run, scope, cable, prestress.after_set(run, scope, cable)


@pytest.mark.parametrize("wobble", [0.0, 0.004])
def test_the_stress_after_set_is_the_mean_along_the_tendon(wobble):
    *_, after_set = stressed(friction={"lambda": f"{wobble} /m"})
    along = 1300 * np.exp(-wobble * np.linspace(0, LENGTH / 1e3, 2001))
    assert float(after_set) == pytest.approx(along.mean() - 200e3 * 4 / LENGTH, rel=1e-6)
    assert after_set.id == "cross_beam.2.prestress.after_set"
    assert "横桁 2" in after_set.title.plain("ja")


def test_unstressed_concrete_leaves_only_shrinkage_and_relaxation():
    run, scope, cable, after_set = stressed()
    inputs = run.sheet.scope("girder").scratch()
    none = inputs.given("strength", "σ_c", 0, "N/mm2")
    ratio = prestress.modular_ratio(scope, cable, concrete_modulus=inputs.given("modulus", "E_c", 28e3, "N/mm2"))
    initial = prestress.initial(scope, after_set=after_set, ratio=ratio, concrete_stress=none)
    effective = prestress.effective(scope, cable, initial=initial, ratio=ratio, concrete_stress=none).stress
    assert float(effective) == pytest.approx(float(after_set) * (1 - 0.015) - 200e3 * 20e-5)
    checks = prestress.stress_checks(run, cable, after_set=after_set, effective=effective, item="cross_beams")
    assert [check.verdict for check in checks] == ["ok", "ok", "ng"]


def test_a_row_takes_from_another_cable_only_what_it_lacks():
    row = TransverseCable.model_validate({"anchor_set": "6 mm"})
    assert row.lacking == ["steel", "duct", "jacking"]
    whole = row.completed_by(TransverseCable.model_validate(CABLE))
    assert (whole.lacking, whole.anchor_set, whole.duct) == ([], 6, 35)
