"""`size` on a bridge's slab, cross beams and steel for torsion."""

import pytest

from checker.advice import search, sizing
from checker.advice.levers import levers_of
from checker.project.reader import as_typed, read_edited
from checker.reading.editing import get
from tests.checks.cross_beams import INNER
from tests.checks.whole_bridge import SLAB, whole
from tests.support import calculate, example, read

TORSION = {"width": "300 mm", "height": "1300 mm", "bars": {"bar": "D16", "count": 12, "grade": "SD345"}}
BEAM = ("bridge", "cross_beams", "intermediate")


def levers(data):
    """The project, and its levers by their English names."""
    source = read(data)
    return source, {lever.name.plain("en"): lever for lever in levers_of(as_typed(source))}


def moved(source, lever, setting):
    """The file's data with the lever at this setting, which must give a project."""
    data = lever.write(source.document.data, lever.settings.index(setting))
    assert read_edited(source, data)
    return data


@pytest.mark.parametrize(
    ("faults", "owner", "among"),
    [
        ({f"{SLAB}.tendons.spacing": "500 mm"}, "slab.", "slab's tendons"),
        ({f"{INNER}.tendons.*.count": 1}, "cross_beam.2.", "row 2 (Intermediate"),
        pytest.param({f"{SLAB}.tendons.spacing": "700 mm"}, "slab.", "", marks=pytest.mark.slow),
        pytest.param({f"{SLAB}.distribution_bars.spacing": "250 mm"}, "slab.", "", marks=pytest.mark.slow),
        pytest.param({f"{INNER}.tendons.*.count": 1}, "cross_beam.2.", "", marks=pytest.mark.slow),
    ],
)
def test_a_failing_member_is_cured_and_the_girders_stay_as_they_are(monkeypatch, faults, owner, among):
    """To be quick, the search may have only the levers with `among` in their names."""
    monkeypatch.setattr(search, "_MOST_PROPOSALS", 1)
    monkeypatch.setattr(sizing, "levers_of", lambda spec: [x for x in levers_of(spec) if among in x.name.plain("en")])
    source = read(whole(faults))
    found = sizing.size(source)
    assert any(key.startswith(owner) for key in found.today.failed)
    best = found.proposals[0]
    assert calculate(best.text()).verdict == "ok"
    assert all(best.trial.data[key] == source.document.data[key] for key in ("girder", "tendons"))
    assert found.magnel.force.key.owner.startswith("G")


def test_the_girders_levers_leave_the_slab_and_the_cross_beams_alone():
    source, found = levers(whole())
    assert len(found) == len(levers_of(as_typed(source)))
    for name, lever in found.items():
        data = lever.write(source.document.data, len(lever.settings) - 1)
        if "girder" in lever.serves:
            assert data["bridge"] == source.document.data["bridge"], name
        else:
            assert data["tendons"] == source.document.data["tendons"], name


def test_no_more_tendons_are_offered_than_fit_side_by_side():
    # 300 − 2 (35 + 16) = 198 mm holds three ducts of 35 mm with 40 mm between them, and 400 mm holds four.
    _, found = levers(whole())
    assert found["Tendons in row 1 (Intermediate cross beams)"].settings == ["1", "2", "3"]
    assert found["Tendons in row 1 (End cross beams)"].settings[-1] == "4"


def test_a_new_row_of_tendons_lies_in_the_widest_gap():
    source, found = levers(whole())
    rows = found["Rows of tendons (Intermediate cross beams)"]
    assert rows.settings == ["2", "3"]  # a further row would be within 150 mm of another
    assert get(moved(source, rows, "3"), (*BEAM, "tendons", 2)) == {"count": "2", "below_top": "580 mm"}


def test_thicker_bars_in_a_slab_keep_their_cover_and_lift_the_distribution_bars():
    layers = {"top_bars": "45 mm", "bottom_bars": "175 mm", "distribution_bars": "0.159 m"}
    slab = {key: {"bar": "D16", "spacing": "125 mm", "below_top": y, "grade": "SD345"} for key, y in layers.items()}
    source, found = levers(example("composite-bridge", {SLAB: slab}))
    after = moved(source, found["The slab's bottom bars, size"], "D22")["bridge"]["slab"]
    assert [after[key]["below_top"] for key in layers] == ["45 mm", "172 mm", "0.153 m"]
    assert (
        moved(source, found["The slab's top bars, size"], "D22")["bridge"]["slab"]["top_bars"]["below_top"] == "48 mm"
    )


def test_a_shallower_girder_keeps_its_cross_beams_within_it_and_its_closed_stirrups_too():
    source, found = levers(whole({"girder.torsion_steel": TORSION, "bridge.torsion_constant": "from_shape"}))
    data = moved(source, found["Depth"], "1300 mm")
    beam = get(data, BEAM)
    assert [beam["depth"], *(row["below_top"] for row in beam["tendons"])] == ["1100 mm", "650 mm", "900 mm"]
    assert data["girder"]["torsion_steel"]["height"] == "1200 mm"
    assert found["Torsion bars, number"].settings[:2] == ["4", "6"]
    assert moved(source, found["Torsion bars, size"], "D19")["girder"]["torsion_steel"]["bars"]["bar"] == "D19"


@pytest.mark.parametrize("deck", [{}, {"thickness": None, "section": {"kind": "rectangle", "depth": "220 mm"}}])
@pytest.mark.parametrize("step", [-3, 2])
def test_a_deck_with_no_width_follows_the_girders_top(deck, step):
    source, found = levers(example("composite-bridge", {f"girder.deck.{key}": value for key, value in deck.items()}))
    before = source.girders[0].girder
    after = read_edited(source, found["Depth"].write(source.document.data, found["Depth"].now + step)).girders[0].girder
    levels = [(each.deck.section[0].outline().top[0], each.deck.rebars[0].y) for each in (before, after)]
    assert levels[1] == pytest.approx([level + 50 * step for level in levels[0]])
