"""Any list of stages is solved by the one fold."""

from dataclasses import replace

import pytest

from checker.checks import check_project
from checker.checks.life.loads import Loads
from checker.checks.life.stages import construction, until_transfer
from checker.checks.life.timeline import LoadMoments, Stage, solve
from checker.sheet.record import Sheet
from tests.support import example, read


def grid_of(name):
    return check_project(read(example(name)), Sheet()).results.girder.study.grid


@pytest.mark.parametrize(
    ("name", "stages"),
    [
        ("tee", ["transfer", "loaded", "permanent"]),
        ("composite", ["transfer", "deck_cast", "loaded", "permanent"]),
        ("preflex", ["preflexion", "transfer", "deck_cast", "loaded", "permanent"]),
    ],
)
def test_each_state_is_the_sum_of_the_increments_that_it_is_made_of(name, stages):
    grid = grid_of(name)
    sections = grid.member.sections
    life = solve(construction(grid.frame, sections), sections, LoadMoments(grid.member.forces.moment))
    assert list(life.states) == stages
    for key, state in life.states.items():
        for edge, stress in state.stresses.items():
            parts = [part.number for increment in life.made_of[key] for part in life.increments[increment].of(edge)]
            assert stress.number == pytest.approx(sum(parts), abs=1e-9)


def test_a_load_that_comes_on_earlier_meets_the_section_of_that_stage():
    grid = grid_of("composite")
    sections, moments = grid.member.sections, grid.member.forces.moment
    early = Stage(
        name="loaded", after="transfer", structure=grid.frame, section=sections.net, actions=[Loads("superimposed")]
    )
    for stage in (early, replace(early, section=sections.final)):
        life = solve([*until_transfer(grid.frame, sections), stage], sections, LoadMoments(moments))
        added = life.states["loaded"].stresses["bottom"].number - life.states["transfer"].stresses["bottom"].number
        assert added == pytest.approx(-moments["superimposed"].number / stage.section.moduli["bottom"].number, abs=1e-9)
