"""All the requirements on the stresses of a prestressed girder, gathered in the order of their verdicts."""

from collections.abc import Sequence
from dataclasses import dataclass

from checker.checks.common.criteria import Criterion
from checker.checks.girder.stress.cast_in_place import DeckStresses, deck_stresses, infill_stresses
from checker.checks.girder.stress.combinations import combination_criteria, stress_combinations
from checker.checks.girder.stress.corners import Corners, corners_after_transfer, corners_at_transfer
from checker.checks.girder.stress.cracked import Cracked, increase_criteria
from checker.checks.girder.stress.effective_width import on_effective_section
from checker.checks.girder.stress.end_zones import end_zone_criteria
from checker.checks.girder.stress.factored import cast_in_place_criteria, factored_criteria
from checker.checks.girder.stress.further import Further, Origins
from checker.checks.girder.stress.items import IN_SERVICE, with_items
from checker.checks.girder.stress.origins import stress_origins
from checker.checks.girder.stress.tendons import FactoredTendon, factored_tendons, tendon_options
from checker.checks.girder.stress.unfactored import cracking_of, later_criteria, transfer_criteria
from checker.checks.girder.stress.with_temperature import with_temperature
from checker.checks.life.factored import Factored, factored_states
from checker.checks.life.states import Prestressed
from checker.checks.model.effective import EffectiveSection
from checker.checks.rules.edge_stresses import stress_criterion
from checker.checks.section.stresses import State
from checker.sheet.value import Value


@dataclass(frozen=True, kw_only=True)
class StressChecks:
    criteria: list[Criterion]
    deck: DeckStresses | None
    factored: list[Factored]  # of an edition with design situations

    @property
    def on_uncracked(self) -> list[Criterion]:
        return [each for each in self.criteria if each.kind != "steel_increase"]

    @property
    def on_cracked(self) -> list[Criterion]:
        return [each for each in self.criteria if each.kind == "steel_increase"]

    @property
    def in_service(self) -> list[Criterion]:
        return [each for each in self.on_uncracked if each.state in IN_SERVICE]

    def criterion(self, state: str, kind: str) -> Criterion:
        """The one of this state and kind, which there must be."""
        return next(each for each in self.criteria if each.state == state and each.kind == kind)


@dataclass(frozen=True, kw_only=True)
class PrestressedChecks(StressChecks):
    cracked: list[Cracked]  # of class III
    partial: State | None  # of class III: the stresses under α M_G + β M_Q
    combined: list[State]  # the stress combinations of a partial-factor basis
    tendon_stresses: list[Value]  # the greatest in service, of each tendon
    factored_tendons: list[FactoredTendon]
    corners: Corners | None  # where the girder bends about both axes
    further: list[Further]
    effective: EffectiveSection | None  # where a part of a flange does not act
    origins: Origins


def prestressed_checks(member: Prestressed, effective: EffectiveSection | None) -> PrestressedChecks:
    cracking, corners = cracking_of(member), corners_at_transfer(member)
    tendons, combined = tendon_options(member, cracking.cracked), stress_combinations(member)
    criteria = [
        *transfer_criteria(member, corners),
        *later_criteria(member, cracking),
        *increase_criteria(member, cracking.cracked),
        stress_criterion("service", "tendon", tendons, doubt=cracking.doubt),
        *combination_criteria(member, combined),
    ]
    deck, infill = deck_stresses(member, cracking.cracked, cracking.doubt), infill_stresses(member, cracking.cracked)
    cast_in_place = {name: part for name, part in (("deck", deck), ("infill", infill)) if part}
    criteria += [part.criterion for part in cast_in_place.values()]

    factored = factored_states(member)
    tendons_when_factored = factored_tendons(member, factored)
    criteria += factored_criteria(member, factored, tendons_when_factored)
    criteria += cast_in_place_criteria(member, factored)

    origins = stress_origins(member, factored=factored, combined=combined, cracking=cracking)
    limits = {name: part.limit for name, part in cast_in_place.items()}
    further = _further(member, criteria, origins, cast_in_place=limits, effective=effective, corners=corners)
    criteria += [each for subject in further for each in subject.criteria]
    criteria += end_zone_criteria(member, criteria)
    return PrestressedChecks(
        criteria=with_items(criteria),
        deck=deck,
        factored=factored,
        cracked=cracking.cracked,
        partial=State("partial", cracking.partial) if cracking.partial else None,
        combined=[each.state for each in combined],
        tendon_stresses=[option.demand for option in tendons],
        factored_tendons=tendons_when_factored,
        corners=corners,
        further=further,
        effective=effective,
        origins=origins,
    )


def _further(
    member: Prestressed,
    criteria: Sequence[Criterion],
    origins: Origins,
    *,
    cast_in_place: dict[str, Value],
    effective: EffectiveSection | None,
    corners: Corners | None,
) -> list[Further]:
    """Each subject starts from the stresses of those before it, so the last has them all together."""
    further, criteria, origins = [], list(criteria), dict(origins)

    def add(subject: Further) -> None:
        further.append(subject)
        criteria.extend(subject.criteria)
        origins.update(subject.origins)

    if member.temperature and member.run.edition.temperature_raises_limits:
        add(with_temperature(member, member.temperature, cast_in_place, origins))
    if effective:
        add(on_effective_section(member, effective, criteria, origins))
    if corners and corners.sideways:
        add(corners_after_transfer(member, corners.sideways, criteria, origins))
    return further
