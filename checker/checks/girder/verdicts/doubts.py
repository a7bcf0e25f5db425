"""Doubts about a girder's input that show only beside its other figures."""

import re

import numpy as np

from checker.checks.common.live_share import doubt_live_load
from checker.checks.common.load_doubts import doubt_loads
from checker.checks.common.plausible import doubt_anchor_set
from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.girder.verdicts.ages import doubt_ages
from checker.checks.girder.verdicts.deflections import LIMITED
from checker.checks.girder.verdicts.near_bearings import doubt_near_bearings
from checker.checks.girder.verdicts.twice import warn_of_bars_twice
from checker.checks.life.states import Member
from checker.checks.model.data import GirderData
from checker.sheet.digits import as_typed, with_unit
from checker.wording import say

_LITTLE_SUPERIMPOSED = 0.05  # of the moment under permanent load
_TENSILE = 0.23  # times σck^(2/3): about the tensile strength of concrete
_LOOSEST_DEFLECTION = 200  # the span over the limit
_LEG_GAP = 25.0  # mm of web for each leg of a stirrup, beside its own diameter
# The share of a strength above which a limit of the project's own is doubted.
_SHARES = {"casing_compression_transfer": 0.6, "casing_compression": 0.5, "casing_tension": 0.1}
_DECK_SHARE = 0.5
_USUAL_DEPTHS = (0.1, 15)  # m


def raise_doubts(study: Study[Analysis]) -> None:
    member = study.shown.member
    run, girder = member.run, member.girder
    run.warn_if_unusual(member.sections.total_depth.at(member.along.middle), *_USUAL_DEPTHS)
    _cracked_deck(study.grid.member)
    if run.spec.bridge or not study.structure.is_plain:
        _cracked_infill(study.grid.member)
    doubt_loads(run, girder.spec.span)
    _sizes_of_loads(study.grid.member)
    doubt_near_bearings(run, study)
    _stress_limits(run, girder)
    _deflection_limits(run, girder)
    _infill_twice(run, girder)
    warn_of_bars_twice(run, girder)
    doubt_ages(run, girder)
    _beyond_detailing(run, girder)
    _strength_at_transfer(run, girder)
    _anchor_sets(run)


def tensile_strength(strength: float) -> float:
    """About the tensile strength of a concrete: 0.23 σck^(2/3)."""
    return float(_TENSILE * strength ** (2 / 3))


def _strength_at_transfer(run: Run, girder: GirderData) -> None:
    concrete = girder.spec.concrete
    if (early := concrete.strength_at_transfer) and concrete.strength and early > concrete.strength:
        reason = say("doubt.transfer_strength", own=as_typed(early), strength=as_typed(concrete.strength))
        run.sheet.doubt("girder.concrete.strength_at_transfer", reason)


def _anchor_sets(run: Run) -> None:
    for index, tendon in enumerate(run.spec.tendons):
        least = min((getattr(tendon.anchor_set, end) for end in tendon.stressed_ends), default=np.inf)
        doubt_anchor_set(run, tendon.steel, least, ("tendons", index, "anchor_set"))


def _cracked_deck(member: Member) -> None:
    """A deck that cracks in hogging hands its share to the girder, which the composite section does not show."""
    if not member.girder.deck:
        return
    for side in (side for side in member.sides if side.name == "hogging"):
        tension = -np.min([state.stresses["deck_top"].number for state in side.states.values()], axis=0)
        tension = np.where(side.applies, tension, 0)
        strength = tensile_strength(float(member.sections.concretes[-1].data.strength))
        if tension.max() > strength:
            figures = {"stress": with_unit(tension.max(), "N/mm2"), "strength": with_unit(strength, "N/mm2")}
            reason = say("doubt.cracked_deck", x=f"{member.along.x[tension.argmax()] / 1e3:.3f}", **figures)
            member.run.sheet.doubt("girder.deck.cracking", reason)


def _cracked_infill(member: Member) -> None:
    """A girder with infill hogs in a grid, or under a wheel on its overhang. Infill that cracks hands on its share."""
    if infill := member.girder.infill:
        stresses = [state.stresses["infill_top"].number for side in member.sides for state in side.states.values()]
        tension, strength = -float(np.min(stresses)), tensile_strength(float(infill.strength))
        if tension > strength:
            figures = {"stress": with_unit(tension, "N/mm2"), "strength": with_unit(strength, "N/mm2")}
            member.run.sheet.doubt("girder.infill.cracking", say("bridge.cracked_infill", **figures))


def _sizes_of_loads(member: Member) -> None:
    """Loads that are small beside the others may be in a wrong unit, or some may be missing."""
    run, girder, forces = member.run, member.girder, member.forces
    greatest = {category: float(np.max(abs(moment.number))) for category, moment in forces.moment.items()}
    live = max(greatest["live"], float(np.max(abs(forces.moment_min.number))))
    permanent = float(np.max(abs(forces.permanent.number)))
    doubt_live_load(run, live=live, permanent=permanent, span=girder.spec.span)
    if all(effect.weight or effect.category == "live" for effect in forces.effects):
        run.sheet.warnings.append(say("doubt.only_self_weight"))
    elif 0 < greatest["superimposed"] < _LITTLE_SUPERIMPOSED * permanent:
        share = 100 * greatest["superimposed"] / permanent
        run.sheet.warnings.append(say("doubt.little_superimposed", share=f"{share:.1f}"))


def _infill_twice(run: Run, girder: GirderData) -> None:
    """The program adds the weight of the infill itself, so a load that is named after it may count it again."""
    if not girder.infill:
        return
    for load in run.spec.loads:
        if re.search("間詰|infill", f"{load.id} {load.label.both()}", re.IGNORECASE):
            run.sheet.warnings.append(say("drawn.infill_twice", id=load.id))


def _beyond_detailing(run: Run, girder: GirderData) -> None:
    """Doubts what would pass the rules of fit only because they cannot see it."""
    for tendon in (tendon.state.spec for tendon in girder.tendons if tendon.state.spec.duct == 0):
        run.sheet.doubt(f"tendons.{tendon.id}.duct", say("doubt.no_duct", id=tendon.id))
    if shape := girder.concrete.shape:
        web = float(shape.outlines.web_width()[0].max())
        for number, zone in enumerate(girder.spec.stirrups, start=1):
            if zone.legs and zone.legs * (zone.diameter + _LEG_GAP) > web:
                reason = say("doubt.many_legs", legs=zone.legs, bar=zone.bar, web=with_unit(web, "mm"))
                run.sheet.doubt(f"girder.stirrups.{number}.legs", reason)


def _stress_limits(run: Run, girder: GirderData) -> None:
    """Doubts a limit of the project's own that is high for the strength of its material."""
    spec, limits = girder.spec, girder.spec.limits

    def bounded(name: str, share: float, strength: float | None, of: str) -> None:
        own = getattr(limits, name)
        if own and strength and own > share * strength:
            figures = {"own": as_typed(own), "strength": as_typed(strength), "share": f"{100 * share:g}"}
            reason = say("doubt.above_strength", key=name, name=say(f"girder.{of}"), **figures)
            run.sheet.doubt(f"girder.limits.{name}", reason)

    for name, share in _SHARES.items():
        bounded(name, share, spec.concrete.strength, "strength")
    for name in ("steel_preflexion", "steel_tension", "steel_compression"):
        bounded(name, 1, spec.steel_beam.yield_strength if spec.steel_beam else None, "beam_yield")
    if limits.deck_compression and girder.deck:
        bounded("deck_compression", _DECK_SHARE, girder.deck.spec.strength, "strength")


def _deflection_limits(run: Run, girder: GirderData) -> None:
    spec = girder.spec
    for name in LIMITED:
        limit = getattr(spec.limits.deflection, name)
        if limit and (limit.divisor or spec.span / limit.length) < _LOOSEST_DEFLECTION:
            own = as_typed(limit.divisor or limit.length)
            reason = say("doubt.deflection_limit", own=own, divisor=_LOOSEST_DEFLECTION)
            run.sheet.doubt(f"girder.limits.deflection.{name}", reason)
