"""The design moments of a strip against its bending strength, which the rules of any section give."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from checker.checks.bridge.slab.barriers import ITEM as BARRIER_LOADS
from checker.checks.bridge.slab.cases import Case
from checker.checks.bridge.slab.steel import Bars, Tendons
from checker.checks.bridge.slab.strip import Governing, Strip
from checker.checks.common.criteria import Option
from checker.checks.rules.bending_strength import steel_of
from checker.checks.rules.flexure import Bending, bending
from checker.checks.section.materials import ConcreteData
from checker.checks.section.parts import RebarLayer, TendonLayer
from checker.checks.section.plain import plain_section
from checker.checks.section.stations import Stations
from checker.mechanics.outline import Outline
from checker.sheet.expr import Expr, Operand, maximum, pick
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True, kw_only=True)
class StripSteel:
    tendons: Sequence[TendonLayer] = ()
    unloaded: Sequence[Value] = ()
    rebars: Sequence[RebarLayer] = ()


@dataclass(frozen=True, kw_only=True)
class Strength:
    """In the sense of the dead load, or the reverse. Its values are sizes."""

    cases: list[Case]
    applies: Any
    demand: Value
    resistance: Value
    design: Value
    bendings: dict[int, Bending]  # by the index of each section where it applies


@dataclass(frozen=True, kw_only=True)
class Flexure:
    main: Strength
    reverse: Strength | None
    verdict: Governing


def of_tendons(strip: Strip, tendons: Tendons, *, unloaded: Value) -> StripSteel:
    scope, data = strip.scope.child("tendon"), tendons.cable.data
    layer = TendonLayer(
        label=say("transverse.title"),
        key="tendon",
        modulus=tendons.cable.modulus,
        area=tendons.area,
        level=scope.formula("level", "y_p", strip.depth - tendons.below_top, "mm"),
        present=np.ones(len(strip.spots), dtype=bool),
        data=data,
        slope=scope.scratch().found("slope", "θ_p", 0, "rad", say("slab.from_drawing")),
        duct_area=scope.scratch().formula("ducts", "A_hb", data.duct_area * tendons.area / data.area, "mm2"),
    )
    return StripSteel(tendons=[layer], unloaded=[unloaded])


def of_bars(strip: Strip, layers: Sequence[Bars]) -> StripSteel:
    rebars = [
        RebarLayer(
            label=bars.label,
            key=bars.key,
            modulus=bars.modulus,
            area=bars.area,
            level=strip.scope.child(bars.key, bars.label).formula("level", "y_s", strip.depth - bars.below_top, "mm"),
            present=np.ones(len(strip.spots), dtype=bool),
            yield_strength=bars.yield_strength,
        )
        for bars in layers
    ]
    return StripSteel(rebars=rebars)


def flexure_of(strip: Strip, steel: StripSteel, cases: Sequence[Case]) -> Flexure:
    """M_d ≦ M_ud at every section; and in reverse, where a case without live load bends it the other way."""
    cases = [case for case in cases if case.for_strength]
    forward, backward = ([case for case in cases if case.reverses == reverses] for reverses in (False, True))
    main = _strength(strip, steel, forward, applies=np.ones(len(strip.spots), dtype=bool), name="")
    options, reverse = [Option(main.demand, main.design)], None
    turned = [case.applies & ~(np.where(strip.hogs, 1, -1) * case.moment.number <= 0) for case in backward]
    if np.any(turned):
        reverse = _strength(strip, steel, backward, applies=np.any(turned, axis=0), name="reverse")
        options.append(Option(reverse.demand, reverse.design, say("slab.reverse"), reverse.applies))
    items = [BARRIER_LOADS] if {"wind", "collision"} & strip.moments.keys() else []
    verdict = strip.judge("flexure", say("slab.check_flexure"), "<=", options, also=items)
    return Flexure(main=main, reverse=reverse, verdict=verdict)


def _strength(strip: Strip, steel: StripSteel, cases: list[Case], *, applies: Any, name: str) -> Strength:
    scope, hogs = (strip.scope.child(name, say("slab.reverse")), ~strip.hogs) if name else (strip.scope, strip.hogs)
    groups = [(spot.concrete.name, bool(hogging)) for spot, hogging in zip(strip.spots, hogs, strict=True)]
    solved: dict[tuple[str, bool], Bending] = {}
    for index in map(int, np.flatnonzero(applies)):
        if groups[index] not in solved:
            wanted = applies & np.array([group == groups[index] for group in groups])
            solved[groups[index]] = _bending(
                strip, steel, strip.spots[index].concrete, hogging=bool(hogs[index]), wanted=wanted, name=name
            )
    chosen = np.array([list(solved).index(group) if group in solved else 0 for group in groups])
    demands = [_demand(cases, index, hogging=bool(hogging)) for index, hogging in enumerate(hogs)]
    resistance = scope.formula(
        "resistance", "M_u", pick(chosen, [each.plain.moment for each in solved.values()]), "kN*m"
    )
    first, design = next(iter(solved.values())), resistance
    if first.governing is not first.plain:
        design = scope.formula(
            "design_resistance", "M_ud", pick(chosen, [each.design for each in solved.values()]), "kN*m"
        )
    elif isinstance(reduction := strip.site.run.edition.reduction("flexure"), Expr):
        design = scope.formula("design_resistance", "M_ud", reduction * resistance, "kN*m")
    return Strength(
        cases=cases,
        applies=applies,
        demand=scope.formula("design_moment", "M_d", pick(np.arange(len(demands)), demands), "kN*m"),
        resistance=resistance,
        design=design,
        bendings={int(index): solved[groups[index]] for index in np.flatnonzero(applies)},
    )


def _demand(cases: Sequence[Case], index: int, *, hogging: bool) -> Operand:
    """The greatest of the cases that apply at a section. Zero if they all bend it the other way."""
    sizes = [-case.moment if hogging else case.moment for case in cases if case.applies[index]]
    return 0 if all(size.number[index] < 0 for size in sizes) else maximum(*sizes)


def _bending(
    strip: Strip, steel: StripSteel, concrete: ConcreteData, *, hogging: bool, wanted: Any, name: str
) -> Bending:
    run, depths = strip.site.run, strip.depth.number
    within = strip.prefix + ".".join(filter(None, ("strength", name, concrete.name)))
    stations = Stations(
        places=strip.places, ledger=run.sheet.ledger, keep=True, owner=run.sheet.owner, within=f"{within}."
    )
    outline = Outline.of(np.column_stack([0 * depths, depths]), np.full((len(depths), 2), float(strip.site.width)))
    section = plain_section(stations, outline=outline, concrete=concrete, tendons=steel.tendons, rebars=steel.rebars)
    layers = steel_of(section, run.edition, unloaded=steel.unloaded)
    return bending(stations, section, run.edition, steel=layers, moments=[], hogging=hogging, wanted=wanted)
