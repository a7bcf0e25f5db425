"""The slab's steel in a strip 1 m wide: its bars, and its tendons with their prestress."""

from dataclasses import dataclass, replace

import numpy as np

from checker.basis.catalogue import catalogue
from checker.checks.bridge.slab.fit import refuse_overfilled
from checker.checks.bridge.slab.site import PATH, Site
from checker.checks.common.plausible import doubt_anchor_set
from checker.checks.common.steel import catalogue_source
from checker.checks.transverse import prestress
from checker.mechanics.slab_strip import Restraint, restraint
from checker.project.slab import SlabBars, TransverseTendons
from checker.sheet.expr import Operand, minimum, sin
from checker.sheet.value import Value
from checker.sheet.verdict import Check
from checker.wording import Words, say


@dataclass(frozen=True, kw_only=True)
class Bars:
    key: str
    label: Words
    area: Value  # in the strip
    below_top: Value
    modulus: Value
    yield_strength: Value


def bars_of(site: Site, key: str, spec: SlabBars) -> Bars:
    """A_s = a_s b / s. `key` is theirs in the file."""
    label, listed = say(f"slab.{key}"), catalogue()
    scope = replace(site.scope(key), context=(label,))
    as_girders = replace(scope, catalogue="girder")

    def from_catalogue(name: str, symbol: str, number: float, unit: str, item: str) -> Value:
        return as_girders.given(name, symbol, number, unit, catalogue_source("rebars", item, listed.rebar_status))

    one = from_catalogue("bar_area", "a_s", listed.rebar_areas[spec.bar], "mm2", spec.bar)
    spacing = scope.given("spacing", "s", spec.spacing, "mm")
    return Bars(
        key=key,
        label=label,
        area=scope.formula("bars_area", "A_s", one * site.width / spacing, "mm2"),
        below_top=scope.given("below_top", "d_0", spec.below_top, "mm"),
        modulus=from_catalogue("bar_modulus", "E_s", listed.rebar_modulus, "N/mm2", ""),
        yield_strength=from_catalogue("bar_yield", "σ_sy", listed.rebar_grades[spec.grade], "N/mm2", spec.grade),
    )


@dataclass(frozen=True, kw_only=True)
class Tendons:
    cable: prestress.Cable
    area: Value  # in the strip, and resolved across the bridge
    spacing: Value
    below_top: Value
    ratio: Value
    after_set: Value
    initial: Value
    effective: Value
    force: Value
    restraint: Restraint | None  # None where the strip is statically determinate
    checks: list[Check]
    cover: Check


def tendons_of(site: Site, spec: TransverseTendons) -> Tendons:
    """On a skew they lie along the supports: L = B / sin θ, and the force across the bridge is P sin θ."""
    run, layout, path = site.run, site.layout, (*PATH, "tendons")
    assert layout.cross_section
    own, scope = site.scope("tendon"), site.scope("prestress")
    across: Operand = sin(layout.skew) if layout.skew and layout.is_skew else 1
    length = own.formula("length", "L", layout.cross_section.width / across, "m")
    cable = prestress.cable_of(run, own, spec, path=path, length=length)
    refuse_overfilled(run, area=float(cable.area), duct=float(cable.data.duct))
    run.stop_if_refused()
    doubt_anchor_set(run, cable.laid.spec.steel, float(cable.anchor_set), (*path, "anchor_set"))

    named = replace(own, context=(say("transverse.title"),))
    spacing = named.given("spacing", "s", spec.spacing, "mm")
    below_top = named.given("below_top", "d_0", spec.below_top, "mm")
    area = own.formula("strip_area", "A_pb", cable.area * site.width * across / spacing, "mm2")
    thinnest = scope.found("thinnest", "t_s", site.shape.thinnest, "mm", say("slab.from_drawing"))
    ratio = prestress.modular_ratio(scope, cable, concrete_modulus=site.cast.modulus)

    def concrete_stress(name: str, symbol: str, stress: Value) -> Value:
        return scope.formula(name, symbol, stress * area / (site.width * thinnest), "N/mm2")

    after_set = prestress.after_set(run, scope, cable)
    at_set = concrete_stress("concrete_after_set", "σ_cs", after_set)
    initial = prestress.initial(scope, after_set=after_set, ratio=ratio, concrete_stress=at_set)
    at_first = concrete_stress("concrete_initial", "σ_ct", initial)
    effective = prestress.effective(scope, cable, initial=initial, ratio=ratio, concrete_stress=at_first).stress
    checks = prestress.stress_checks(run, cable, after_set=after_set, effective=effective, item="deck_slab")
    cover = own.formula("cover", "c", minimum(below_top, thinnest - below_top) - cable.data.duct / 2, "mm")
    covered = Check(
        "tendon.cover", say("slab.check_cover"), cover, ">=", run.edition.entry("cover_ducts"), items=("deck_slab",)
    )
    run.sheet.record(*checks, covered)
    return Tendons(
        cable=cable,
        area=area,
        spacing=spacing,
        below_top=below_top,
        ratio=ratio,
        after_set=after_set,
        initial=initial,
        effective=effective,
        force=scope.formula("prestress_force", "P_e", effective * area, "kN"),
        restraint=_restraint(site, float(below_top)),
        checks=checks,
        cover=covered,
    )


def _restraint(site: Site, below_top: float) -> Restraint | None:
    bays = site.shape.bays
    if len(bays) < 2:
        return None
    axes = np.array([girder.z for girder in site.shape.cut.girders])
    return restraint(axes, [bay.thickness for bay in bays], below_top=below_top, run=float(site.entry("haunch_run")))
