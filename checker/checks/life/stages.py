"""The lists of stages: which action meets which section, on which supports, for each kind of girder."""

from collections.abc import Sequence

from checker.checks.actions.forces import Actions
from checker.checks.life.creep import ByFormula, OnSections
from checker.checks.life.increments import FIRST_PERIOD, SECOND_PERIOD
from checker.checks.life.loads import HoggingLiveLoads, Loads, Settling
from checker.checks.life.preflexion import CasingCracks, Preflexion, PreflexionReleased
from checker.checks.life.prestress import transfer
from checker.checks.life.pretension import release
from checker.checks.life.stressing import Prestressing, Relaxation
from checker.checks.life.timeline import Action, Creep, Stage
from checker.checks.model.sections import Sections
from checker.checks.structure.frame import Frame


def construction(frame: Frame, sections: Sections, *, stepwise: bool = False) -> list[Stage]:
    """The stages up to the state "permanent". `stepwise` takes creep in many small steps."""
    return [
        *until_transfer(frame, sections),
        *_until_loaded(frame, sections, stepwise=stepwise),
        _in_the_long_term(frame, sections, stepwise=stepwise),
    ]


def until_transfer(frame: Frame, sections: Sections) -> list[Stage]:
    """The girder is prestressed, and lifts off its bed."""
    net, own_weight = sections.net_at_transfer, Loads("self_weight")
    if beam := sections.beam:
        released: list[Action] = [PreflexionReleased(), own_weight]
        return [
            Stage(name="preflexion", after=None, structure=frame, section=beam.alone, actions=[Preflexion(beam.data)]),
            Stage(name="transfer", after="preflexion", structure=frame, section=net, actions=released),
        ]
    prestressing = Prestressing(release if frame.along.girder.pretensioned else transfer)
    return [Stage(name="transfer", after=None, structure=frame, section=net, actions=[prestressing, own_weight])]


def _until_loaded(frame: Frame, sections: Sections, *, stepwise: bool) -> list[Stage]:
    """The permanent loads come on. A girder with a deck creeps for a first period before that is cast."""
    dead, superimposed = Loads("dead", section=sections.before_deck), Loads("superimposed")
    if sections.deck is None:
        return [
            Stage(
                name="loaded", after="transfer", structure=frame, section=sections.final, actions=[dead, superimposed]
            )
        ]
    return [
        Stage(
            name="deck_cast",
            after="transfer",
            structure=frame,
            section=sections.before_deck,
            creep=OnSections(FIRST_PERIOD, stepwise=stepwise),
            actions=[dead],
        ),
        Stage(name="loaded", after="deck_cast", structure=frame, section=sections.final, actions=[superimposed]),
    ]


def _in_the_long_term(frame: Frame, sections: Sections, *, stepwise: bool) -> Stage:
    creep: Creep = OnSections(SECOND_PERIOD if sections.deck else FIRST_PERIOD, stepwise=stepwise)
    if frame.along.girder.by_formula and not stepwise:
        creep = ByFormula()
    actions = [Relaxation()] if sections.tendons else []
    return Stage(name="permanent", after="loaded", structure=frame, section=sections.net, creep=creep, actions=actions)


def service(frame: Frame, sections: Sections, loads: Actions) -> list[Stage]:
    """The stages in which the live load sags the girder; and those in which it hogs it, if it can."""
    stages = _in_service(frame, sections, settles=bool(loads.settlement), hogging=False)
    if loads.hogs:
        stages += _in_service(frame, sections, settles=bool(loads.settlement), hogging=True)
    return stages


def service_states(sections: Sections, *, hogging: bool) -> dict[str, str]:
    """The names of the states in service, by the state that the live load is added to.

    A composite girder is also checked when it is new, before the second period of creep.
    """
    name = "service_min" if hogging else "service"
    return {"loaded": f"{name}_early", "permanent": name} if sections.deck else {"permanent": name}


def _in_service(frame: Frame, sections: Sections, *, settles: bool, hogging: bool) -> list[Stage]:
    settling: Sequence[Action] = [Settling(hogging=hogging)] if settles else []
    live = HoggingLiveLoads() if hogging else Loads("live")
    stages = []
    if settles:
        name = "settled_min" if hogging else "settled"
        stages.append(Stage(name=name, after="permanent", structure=frame, section=sections.final, actions=settling))
    for base, name in service_states(sections, hogging=hogging).items():
        cracking = [CasingCracks(base)] if sections.beam and not hogging else []
        stages.append(
            Stage(
                name=name,
                after=base,
                structure=frame,
                section=sections.under_live_load,
                actions=[*settling, live, *cracking],
                cracked="girder" if sections.beam else "",
            )
        )
    return stages
