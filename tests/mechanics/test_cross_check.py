"""Ultimate and cracked results against concreteproperties (R. van Leeuwen), which shares no code with ours."""

import pytest

from tests.mechanics.sections import Tee


@pytest.mark.filterwarnings("ignore::UserWarning")
@pytest.mark.parametrize("seed", range(8))
def test_random_tees(seed):
    tee = Tee.random(seed)
    assert tee.ours() == pytest.approx(tee.theirs(tee.their_section()), rel=2e-3)
