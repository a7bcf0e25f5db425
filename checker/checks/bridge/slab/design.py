"""The checks of one strip, prestressed or reinforced."""

from dataclasses import dataclass

from checker.checks.bridge.slab import strength, stresses
from checker.checks.bridge.slab.cases import Case, cases_of
from checker.checks.bridge.slab.steel import Bars, Tendons
from checker.checks.bridge.slab.strip import Strip


@dataclass(frozen=True, kw_only=True)
class Design:
    strip: Strip
    section: stresses.Prestress | stresses.Cracked
    cases: list[Case]
    states: list[stresses.State]
    flexure: strength.Flexure


def prestressed(strip: Strip, tendons: Tendons) -> Design:
    section = stresses.prestress_of(strip, tendons)
    cases = cases_of(strip, section.secondary)
    states = stresses.prestressed_states(strip, section, cases)
    flexure = strength.flexure_of(strip, strength.of_tendons(strip, tendons, unloaded=section.unloaded), cases)
    return Design(strip=strip, section=section, cases=cases, states=states, flexure=flexure)


def reinforced(strip: Strip, layers: list[Bars]) -> Design:
    """`layers` are one or two, from the top down. A single one is in tension whichever way the strip bends."""
    top, bottom = layers[0], layers[-1]
    section, cases = stresses.cracked_of(strip, top=top, bottom=bottom), cases_of(strip)
    states = stresses.reinforced_states(strip, section, cases, top=top, bottom=bottom)
    flexure = strength.flexure_of(strip, strength.of_bars(strip, layers), cases)
    return Design(strip=strip, section=section, cases=cases, states=states, flexure=flexure)
