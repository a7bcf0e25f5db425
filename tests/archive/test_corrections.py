"""A correction excuses a change only in the values, the projects and the direction that it could reach."""

import pytest

from checker.archive.corrections import corrected
from checker.archive.differences import Change
from tests.support import example, read

TWO_SPANS = {"girder.span": None, "girder.spans": ["16 m", "16 m"]}
OWN_INFILL = {"bridge.edge_girders": {"infill": {"width": "700 mm", "thickness": "200 mm", "strength": "30 N/mm2"}}}
JOINT = "detailing.mid.interface.service.stress"


@pytest.mark.parametrize(
    ("name", "changes", "change", "is_excused"),
    [
        ("composite", TWO_SPANS, Change(JOINT, "0.4 N/mm2", "0.5 N/mm2"), True),
        ("composite", TWO_SPANS, Change(JOINT, "0.5 N/mm2", "0.4 N/mm2"), False),
        ("composite", TWO_SPANS, Change("detailing.mid.interface.contact_width", "800 mm", "900 mm"), False),
        ("composite", {}, Change(JOINT, "0.4 N/mm2", "0.5 N/mm2"), False),
        ("tee", {}, Change("stress.service.tendon (demand)", "1100 N/mm2", "1000 N/mm2"), False),
        ("tee", {}, Change("shear.mid.centroid.service.diagonal_tension", "1 N/mm2", "2 N/mm2"), False),
        ("typed-bridge", {}, Change("G2.moment.mid.load.b.greatest.strip_start", "-3.8 m", "-1.7 m"), True),
        ("typed-bridge", {}, Change("G2.moment.mid.load.b.moment", "1 kN*m", "2 kN*m"), False),
        ("typed-bridge", OWN_INFILL, Change("G1.moment.mid.dead", "1 kN*m", "2 kN*m"), True),
        ("typed-bridge", OWN_INFILL, Change("G1.section.mid.gross.area", "1 m2", "2 m2"), False),
        ("typed-bridge", {}, Change("G1.moment.mid.dead", "1 kN*m", "2 kN*m"), False),
        ("tee-2017", {}, Change("stress.mid.service.bottom", "1 N/mm2", "0 N/mm2"), False),
        ("tee-2017", {"girder.losses": "formula"}, Change("stress.mid.service.bottom", "1 N/mm2", "0 N/mm2"), True),
        ("tee-2017", {"girder.losses": "formula"}, Change("moment.mid.live", "1 kN*m", "2 kN*m"), False),
    ],
)
def test_what_a_correction_excuses(name, changes, change, is_excused):
    source = read(example(name, changes))
    assert bool(corrected("1.1.0", [change], source)) == is_excused
    assert not corrected("1.5.0", [change], source)
