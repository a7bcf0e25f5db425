"""Stations that are given as a share of a span."""

import pytest

from checker.calculator import calculate
from checker.checks.common.stations import station
from checker.project.reader import as_typed, read_edited
from checker.reading.problems import InputError
from checker.sheet.scope import Ledger
from tests.checks.bridges import figures, small, source_of
from tests.support import changed, example


def x_of(name, text, changes=None):
    return source_of(example(name, {"stations": {"here": text}, **(changes or {})})).spec.stations["here"]


@pytest.mark.parametrize(
    ("text", "share"),
    [
        ("L/4", 0.25),
        ("3L/4", 0.75),
        ("0.3L", 0.3),
        ("L", 1),
        ("0L", 0),
        ("l / 2", 0.5),
        ("３Ｌ／４", 0.75),
        ("1/4 L", 0.25),
        ("L1/4", 0.25),
        ("0.3 × L", 0.3),
    ],
)
def test_a_share_runs_from_the_left_bearing(text, share):
    assert x_of("tee", text) == pytest.approx(350 + share * 30e3)


def test_a_share_of_a_continuous_girder_is_of_the_span_that_it_names():
    bearings = source_of(example("three-span")).spec.girder.bearings
    assert x_of("three-span", "3L2/4") == pytest.approx(bearings[1] + 0.75 * (bearings[2] - bearings[1]))
    assert x_of("three-span", "L1") == x_of("three-span", "0L2") == bearings[1]


def test_a_share_does_not_depend_on_the_origin_and_follows_the_span():
    data = small({"stations": {"a": "L/4", "b": "5 m"}, "girder.origin": "bearing"})
    source = source_of(data)
    assert source.spec.stations == {"a": 5500, "b": 5500}
    assert as_typed(source).stations["a"].typed == "L/4"
    assert read_edited(source, changed(source.document.data, {"girder.span": "24 m"})).spec.stations["a"] == 6500


def test_a_share_gives_the_figures_of_its_x():
    assert figures(small({"stations.quarter": "L/4", "stations.mid": "0.5L"})) == figures(small())


def test_the_book_shows_the_share_beside_the_x():
    assert station("a", x_of("tee", "３ｌ／４"), None).label.plain("en") == "a (3L/4, x = 22.850 m)"


def test_a_whole_run_takes_shares():
    sheet = calculate(source_of(example("tee", {"stations": {"quarter": "L/4", "end": "L"}})), Ledger())
    assert sheet.verdict == "ok"


@pytest.mark.parametrize(
    ("name", "text", "told"),
    [
        ("three-span", "3L/4", "as in 3L2/4 for span 2"),
        ("three-span", "L4/2", "Use L1 to L3"),
        ("three-span", "L0/2", "Use L1 to L3"),
        ("tee", "L2/4", "The girder has one span"),
        ("tee", "5L/4", "beyond the girder's right end"),
        ("tee", "L/0", "cannot be read as a share"),
        ("tee", "-L/4", "cannot be read as a share"),
        ("tee", "L/4 + 1 m", "cannot be read as a share"),
        ("tendons", "L/4", "needs the girder block"),
    ],
)
def test_a_share_that_names_no_place_is_refused(name, text, told):
    with pytest.raises(InputError) as error:
        x_of(name, text)
    (problem,) = error.value.problems
    assert problem.key == "stations.here" and problem.line and told in problem.message.plain("en")
