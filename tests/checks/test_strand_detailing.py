"""Cover, spacing and fit of pretensioned strands, on both sides of each limit."""

from functools import cache

import pytest

from checker.sheet.chapter import Figure
from checker.sheet.figure import Circle
from tests.checks.test_detailing import bars, chapter, drawn, figures, reason, stirrups
from tests.support import calculate, changed, project


def row(name, count, y, **more):
    steel = {"grade": "SWPR7BL", "diameter": "15.2 mm", "strands": 1}
    given = {"jacking": {"stress": "1200 N/mm2"}, "pretensioned": {"bed_loss": "20 N/mm2"}}
    return {"id": name, "count": count, "steel": steel, "profile": {"y": f"{y} mm"}, **given, **more}


def at(*positions):
    return [f"{z} mm" for z in positions]


# BS20 is 700 wide at the soffit and 640 above. Its void starts 90 up, and leaves webs of 120 from 200 up.
SLAB = project(
    girder={
        "span": "20 m",
        "overhang": "0.3 m",
        "section": {"standard": "BS20"},
        "concrete": {"strength": "50 N/mm2", "strength_at_transfer": "36 N/mm2"},
        "rebars": [bars("D13", 4, 750)],
        "stirrups": stirrups("D13", 200),
    },
    tendons=[row("R1", 10, 50), row("R2", 4, 300)],
    loads=[{"id": "traffic", "category": "live", "lane": {"width": "0.3 m"}}],
)


def slab(changes):
    return calculate(changed(SLAB, changes))


@cache
def sound():
    return slab({})


def misfits(outcome):
    return {key for key in outcome.failed if key.startswith(("detailing.cover", "detailing.spacing", "detailing.fit"))}


def test_strands_have_the_cover_and_spacing_of_a_factory():
    assert not misfits(sound())
    assert figures(sound(), "detailing.cover.strands") == pytest.approx((40 - 7.6, 25))  # to the tip of the void
    assert figures(sound(), "detailing.cover.rebars") == pytest.approx((50 - 6.5, 25))
    assert figures(sound(), "detailing.fit.strands") == pytest.approx((2 * 15.2 + 20 + 2 * 25, 120))


@pytest.mark.parametrize(
    ("check", "path", "passes", "fails"),
    [
        ("cover", "tendons.0.profile.y", "32.7 mm", "32.5 mm"),
        ("fit", "tendons.1.count", 4, 5),  # two to a web, though the gross width would hold many more
        ("cover", "tendons.1.z", at(-280, -240, 240, 280), at(-280, -240, 0, 280)),  # one in the void
        ("spacing", "tendons.1.z", at(-280, -244.7, 240, 280), at(-280, -244.9, 240, 280)),
        ("cover", "girder.cover", "25 mm", "26 mm"),  # to the D13 stirrups
    ],
)
def test_each_rule_turns_at_its_limit(check, path, passes, fails):
    common = {"tendons.0.profile.y": "45.6 mm", "tendons.1.count": 2} if path == "girder.cover" else {}
    sound_side = changed(SLAB, common | {path: passes})
    assert not misfits(sound() if sound_side == SLAB else calculate(sound_side))
    assert f"detailing.{check}.strands" in misfits(slab(common | {path: fails}))


def test_strands_may_not_touch_one_above_another():
    placed = slab({"tendons": [row("R1", 2, 50, z=at(-250, 250)), row("R2", 2, 70, z=at(-250, 250))]})
    assert figures(placed, "detailing.spacing.strands") == pytest.approx((4.8, 20))
    free = slab({"tendons.1.profile.y": "70 mm"})
    assert any("vertical clear spacing of R1, R2 is 4.8 mm" in warning for warning in free.warnings)


def test_a_harped_and_debonded_row_takes_up_room_and_is_no_kinked_duct():
    harped = row("R3", 2, 0, pretensioned={"bed_loss": "20 N/mm2", "debonded": "3 m"})
    harped["profile"] = drawn((0, 320), (7000, 50), (13600, 50), (20600, 320))
    outcome = slab({"tendons": [*SLAB["tendons"], harped]})
    assert misfits(outcome) == {"detailing.fit.strands"}  # it passes R2 within its sleeve
    assert "detailing.kink" not in outcome.checks
    assert "R3" in reason(outcome, "deviation_forces") and "sleeves on R3" in reason(outcome, "strand_ends")
    figure = next(block for block in chapter(outcome).blocks if isinstance(block, Figure))
    assert sum(item.wrong for item in figure.panels()[0].items if isinstance(item, Circle)) == 6


def test_the_rules_of_cables_do_not_apply_and_the_book_has_no_stressing():
    coverage = sound().coverage
    for item in ("duct_size", "tendon_radius", "straight_length", "anchorage_zones", "anchorage_spread"):
        assert coverage[item] == "not_applicable"
    assert "splitting" in reason(sound(), "strand_ends")
    assert not {"stressing", "tendon", "control"} & {each.id for each in sound().sheet.chapters}
    assert not [key for key in sound().values if key.endswith((".elongation", ".anchor_set", ".mu"))]
