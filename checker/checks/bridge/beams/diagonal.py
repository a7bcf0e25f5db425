"""Diagonal tension in the web of a prestressed cross beam, at its centroid and under its flange."""

from dataclasses import dataclass

from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.beams.section import BeamSection
from checker.checks.bridge.beams.stresses import BeamStresses, greatest_size
from checker.checks.editions.edition import Edition
from checker.checks.rules import diagonal_tension as rule
from checker.checks.rules.web import Web
from checker.checks.section.stations import Stations
from checker.sheet.value import Value

_STATES = {
    state.name: state for state in (rule.PERMANENT, rule.SERVICE, rule.FACTORED_PERMANENT, rule.FACTORED_VARIABLE)
}


@dataclass(frozen=True, kw_only=True)
class WebCase:
    shear: Value  # its greatest size
    first_moments: list[Value]  # at each fibre
    tension: rule.DiagonalTension


def diagonal_of(
    stations: Stations, beam: BeamSection, edition: Edition, *, shape: BeamShape, web: Web, stresses: BeamStresses
) -> list[WebCase]:
    """τ = S Q / (I b), with the least direct stress of the same case. Design situations replace the permanent case."""
    section, centroid = beam.whole, beam.centroid
    fibres = rule.fibres_of(stations, section, web, centroid=centroid)
    first_moments = [fibre.scope.formula("first_moment", "Q", fibre.first_moment(centroid), "m3") for fibre in fibres]
    found = []
    for case in stresses.cases:
        state = _STATES.get(case.name)
        if state is None or (state is rule.PERMANENT and edition.situations):
            continue
        scope = stations.scope("shear", "cross_beam").child(state.name, state.label)
        shear = scope.formula("size", f"S_{state.mark}", greatest_size(case.shears), "kN", key="shear_size")
        principal = [
            rule.principal_stress(
                fibre,
                state,
                direct=[each.at_level(section.concrete, fibre.level) for each in case.states],
                shear=fibre.shear_stress(state, shear * first_moment / (shape.inertia * fibre.width)),
            )
            for fibre, first_moment in zip(fibres, first_moments, strict=True)
        ]
        tension = rule.diagonal_tension(section, edition, state, principal)
        found.append(WebCase(shear=shear, first_moments=first_moments, tension=tension))
    return found
