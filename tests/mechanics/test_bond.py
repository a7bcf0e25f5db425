"""The sleeve anchorage of Harada et al., against closed forms and their own shooting method."""

import math

import numpy as np
import pytest
from scipy.integrate import simpson, solve_ivp
from scipy.optimize import brentq, minimize_scalar

from checker.mechanics.bond import Anchor, BondLaw, Spring
from checker.mechanics.bond_fit import fit_spring, points_from_gauges

TENDON, SLEEVE = 138.7 * 195e3, 681.7 * 206e3
SPRING = Spring(1.6, 0.14, 750.0)


def anchor(spring=SPRING, max_slip=math.inf):
    return Anchor(BondLaw([(1.0, spring)], max_slip), TENDON, SLEEVE)


def shoot(load, length, first_slip, free_length=math.inf):
    """Equations 4 and 5 from the nut. Gives the tendon's force and the slip at the loaded end."""

    def slopes(x, y):
        bond = np.sign(y[2] - y[0]) * SPRING.bond(abs(y[2] - y[0]))
        return y[1], -bond / SLEEVE, y[3], bond / TENDON

    relief = TENDON * first_slip / free_length
    end = solve_ivp(
        slopes, (0, length), (0, (load - relief) / SLEEVE, first_slip, relief / TENDON), rtol=1e-10, atol=1e-14
    ).y[:, -1]
    return TENDON * end[3], end[2] - end[0]


@pytest.mark.parametrize("length", [2.6, 26, 260, 2600, 26000])
def test_a_linear_spring_has_the_closed_form(length):
    linear = anchor(Spring(0.0, 1.0, 8000.0), max_slip=2.0)
    beta = math.sqrt(4000 * linear.flexibility)
    per_load = (1 / (TENDON * math.tanh(beta * length)) + 1 / (SLEEVE * math.sinh(beta * length))) / beta
    state = linear.equilibrium(1e3, length)
    assert state.slip(state.end) == pytest.approx(1e3 * per_load, rel=1e-6)
    assert linear.pull_out(length).load == pytest.approx(2.0 / per_load, rel=1e-6)


def test_a_short_stiff_anchor_holds_the_peak_bond_times_its_length():
    peak = SPRING.bond((0.14 / 0.6) ** (1 / 1.6))
    assert anchor().pull_out(5.0).load == pytest.approx(5 * peak, rel=1e-5)


@pytest.mark.parametrize("length", [26, 260, 2600])
@pytest.mark.parametrize("share", [0.3, 0.999])
def test_the_bond_adds_up_to_the_load(length, share):
    load = share * anchor().pull_out(length).load
    x = np.linspace(0, length, 601)
    slips, forces = anchor().along(anchor().equilibrium(load, length), x)
    assert simpson(SPRING.bond(slips), x=x) == pytest.approx(load, rel=1e-5)
    assert (forces[0], forces[-1]) == pytest.approx((load, 0), abs=1e-5 * load)


@pytest.mark.parametrize("free_length", [math.inf, 4000.0, 150.0])
def test_shooting_gives_the_same_slip(free_length):
    state = anchor().equilibrium(120e3, 260, free_length)
    first = brentq(lambda slip: shoot(120e3, 260, slip, free_length)[0] - 120e3, 1e-4, 0.2, xtol=1e-14)
    assert (state.slip(state.start), state.slip(state.end)) == pytest.approx(
        (first, shoot(120e3, 260, first, free_length)[1]), rel=1e-6
    )


def test_shooting_gives_the_same_pull_out_load():
    def spare(load):
        return -minimize_scalar(lambda slip: -shoot(load, 260, slip)[0], bounds=(0.05, 1), method="bounded").fun - load

    assert anchor().pull_out(260).load == pytest.approx(brentq(spare, 150e3, 220e3, xtol=1e-2), rel=1e-6)


@pytest.mark.parametrize("length", [26, 260, 2600])
def test_the_required_length_undoes_the_pull_out_load(length):
    load = anchor().pull_out(length).load
    assert anchor().shortest(load)[0] == pytest.approx(length, rel=1e-7)
    assert anchor().equilibrium(1.0001 * load, length) is None


def test_above_an_exponent_of_two_some_loads_have_no_length():
    steep = anchor(Spring(3.0, 0.1, 400.0))
    work = 400 * 0.1 ** (-1 / 3) * math.pi / (3 * math.sin(2 * math.pi / 3))
    assert steep.greatest_load == pytest.approx(TENDON * math.sqrt(2 * steep.flexibility * work), rel=1e-6)
    assert steep.shortest(1.01 * steep.greatest_load)[0] == math.inf
    assert 0.99 * steep.greatest_load < steep.pull_out(5000).load <= steep.greatest_load


@pytest.mark.parametrize("at_loaded_end", [True, False])
def test_the_fit_recovers_known_constants_from_noisy_gauges(at_loaded_end):
    positions, noise = np.arange(10.0, 260, 20), np.random.default_rng(7)
    loads = np.linspace(0.1, 0.998, 14) * anchor().pull_out(260).load
    states = [anchor().equilibrium(load, 260) for load in loads]
    strains = np.array([anchor().along(state, positions)[1] / SLEEVE for state in states])
    slips, bonds = points_from_gauges(
        positions=positions,
        loads=loads,
        slips=np.array([state.slip(state.end if at_loaded_end else state.start) for state in states]),
        strains=strains + noise.normal(0, 1.5e-6, strains.shape),
        length=260.0,
        sleeve_stiffness=SLEEVE,
        tendon_stiffness=TENDON,
        at_loaded_end=at_loaded_end,
    )
    fitted = fit_spring(slips, bonds)
    assert fitted == pytest.approx(SPRING, rel=0.03)
    assert anchor(fitted).pull_out(260).load == pytest.approx(anchor().pull_out(260).load, rel=0.005)
