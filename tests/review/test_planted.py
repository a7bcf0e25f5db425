"""The trials of `python -m tools.planted` on girders, each of which takes many runs."""

import pytest

from tools import planted

pytestmark = pytest.mark.slow

GIRDERS = [name for name in planted.EXAMPLES if name not in ("tendons", "external-cable")]
TRIALS_EACH = 2
LEAST_SHARE = 0.8  # untuned trials find nine in ten: some mistakes explain the figures as well as the planted one


def test_most_mistakes_planted_in_girders_are_found():
    trials = [planted.trial(seed, [name]) for seed, name in enumerate(GIRDERS * TRIALS_EACH)]
    missed = [(name, mistakes) for name, mistakes, _, outcome in trials if outcome == "missed"]
    assert len(trials) - len(missed) >= LEAST_SHARE * len(trials), missed


@pytest.mark.parametrize("name", GIRDERS)
def test_a_sound_girder_has_no_finding(name):
    assert planted.example(name).findings([]) == []
