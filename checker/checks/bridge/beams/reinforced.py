"""The stresses in a cross beam that has bars and no prestress. Its concrete carries no tension."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.bridge.beams.forces import Envelope
from checker.checks.bridge.beams.steel import Bars
from checker.checks.common.criteria import Criterion, Option
from checker.checks.editions.edition import Edition
from checker.checks.section.stations import Stations
from checker.sheet.expr import Expr, Operand, maximum, minimum, sqrt, total
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True, kw_only=True)
class Cracked:
    """The section in sagging or in hogging. Depths run from the face in compression."""

    name: str
    label: Words
    working: list[Value]  # which ends with `axis` and `inertia`
    axis: Value
    inertia: Value
    deepest: Value  # the depth of the bars that are furthest from that face


class Bent(NamedTuple):
    """The stresses under one moment."""

    section: Cracked
    moment: Value  # its size; zero where it bends the beam the other way
    concrete: Value
    bars: Value


@dataclass(frozen=True, kw_only=True)
class CrackedCase:
    name: str
    label: Words
    bent: list[Bent]  # sagging, and hogging
    criteria: list[Criterion]


@dataclass(frozen=True, kw_only=True)
class Reinforced:
    sections: list[Cracked]  # sagging, and hogging
    cases: list[CrackedCase]

    @property
    def in_service(self) -> CrackedCase:
        return next(case for case in self.cases if case.name == "service")

    @property
    def criteria(self) -> list[Criterion]:
        return [criterion for case in self.cases for criterion in case.criteria]


class _Loading(NamedTuple):
    """A state with its greatest and least moment, and its limits."""

    name: str
    greatest: Expr
    least: Expr
    on_bars: Value
    on_concrete: Value | None = None


def reinforced_of(
    stations: Stations, edition: Edition, *, shape: BeamShape, bars: Sequence[Bars], moment: Envelope
) -> Reinforced:
    scope, ratio = stations.scalars("reinforced", "cross_beam"), edition.entry("cross_beam_modular_ratio")
    sections = [_cracked(scope, shape, bars, ratio=ratio, hogs=hogs) for hogs in (False, True)]
    loadings = _loadings(scope, edition, shape=shape, bars=bars, moment=moment)
    along = stations.scope("reinforced", "cross_beam")
    return Reinforced(sections=sections, cases=[_case(along, each, sections, ratio) for each in loadings])


def _cracked(owner: Scope, shape: BeamShape, bars: Sequence[Bars], *, ratio: Value, hogs: bool) -> Cracked:
    """x, where the first moments balance, and I_cr. Each layer counts n times, and a flange in tension is left out."""
    name = "hogging" if hogs else "sagging"
    label = say(f"cross_beam.in_{name}")
    scope = owner.child(name, label)
    depths = [
        scope.child(each.key, each.label).formula("bar_depth", "d_k", shape.depth - each.below_top, "m")
        if hogs
        else each.below_top
        for each in bars
    ]
    layers = [(each.area, depth) for each, depth in zip(bars, depths, strict=True)]
    area = scope.formula("transformed_bars", "A_r", ratio * total(area for area, _ in layers), "m2")
    first = scope.formula("bars_moment", "Q_r", ratio * total(area * depth for area, depth in layers), "m3")

    width = shape.width if hogs else shape.effective_width
    formula, flange = _root(width=width, area=area, first=first), shape.flange
    is_tee = flange is not None and not hogs and formula.number > float(flange.thickness)
    if flange and is_tee:
        wings = (width - shape.width) * flange.thickness
        formula = _root(width=shape.width, area=area + wings, first=first + wings * flange.thickness / 2)
    axis = scope.formula("neutral_axis", "x", formula, "m")
    below: Operand = (width - shape.width) * (axis - flange.thickness) ** 3 if flange and is_tee else 0
    of_bars = ratio * total(area * (depth - axis) ** 2 for area, depth in layers)
    inertia = scope.formula("cracked_inertia", "I_cr", (width * axis**3 - below) / 3 + of_bars, "m4")
    working = [*(depths if hogs else []), area, first, axis, inertia]
    return Cracked(name=name, label=label, working=working, axis=axis, inertia=inertia, deepest=max(depths, key=float))


def _root(*, width: Value, area: Expr, first: Expr) -> Expr:
    """Of b x² / 2 + A x − Q = 0."""
    return (sqrt(area**2 + 2 * width * first) - area) / width


def _loadings(
    scope: Scope, edition: Edition, *, shape: BeamShape, bars: Sequence[Bars], moment: Envelope
) -> Iterator[_Loading]:
    """Under dead load, under dead and live load, and in the variable situation, where the bars must not yield."""
    dead, greatest, least = moment.superimposed, moment.greatest.whole, moment.least.whole
    yield _Loading("permanent", dead, dead, on_bars=edition.entry("cross_beam_bar_stress_dead"))
    on_concrete = scope.formula(
        "concrete_limit", "σ_ca", shape.strength / edition.entry("deck_compression_divisor"), "N/mm2"
    )
    yield _Loading("service", dead + greatest, dead + least, edition.entry("cross_beam_bar_stress"), on_concrete)
    if combinations := edition.situation_combinations():
        yield _Loading(
            "factored_variable",
            greatest=maximum(*(each.superimposed * dead + each.live * greatest for each in combinations)),
            least=minimum(*(each.superimposed * dead + each.live * least for each in combinations)),
            on_bars=min((each.yield_strength for each in bars), key=float),
        )


def _case(owner: Scope, loading: _Loading, sections: Sequence[Cracked], ratio: Value) -> CrackedCase:
    """σ_c = M x / I_cr and σ_s = n M (d − x) / I_cr, each way."""
    label, bent = say(f"stress.{loading.name}"), []
    for section, size in zip(sections, (loading.greatest, -loading.least), strict=True):
        scope = owner.child(loading.name, label).child(section.name, section.label)
        moment = scope.formula("moment", "M", maximum(size, 0), "kN*m", key="moment_size")
        concrete = scope.formula(
            "concrete", "σ_c", moment * section.axis / section.inertia, "N/mm2", key="concrete_stress"
        )
        in_bars = ratio * moment * (section.deepest - section.axis) / section.inertia
        bent.append(Bent(section, moment, concrete, scope.formula("bars", "σ_s", in_bars, "N/mm2", key="bar_stress")))

    def criterion(kind: str, name: Words, options: list[Option]) -> Criterion:
        return Criterion(f"stress.{loading.name}.{kind}", name, "<=", options)

    options = [Option(each.bars, loading.on_bars, each.section.label) for each in bent]
    criteria = [criterion("bars", say("cross_beam.check_bars", state=label), options)]
    if loading.on_concrete:
        options = [Option(each.concrete, loading.on_concrete, each.section.label) for each in bent]
        criteria.append(criterion("compression", say("stress.check_compression", state=label), options))
    return CrackedCase(name=loading.name, label=label, bent=bent, criteria=criteria)
