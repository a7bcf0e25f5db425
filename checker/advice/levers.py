"""The designer's own levers: steel, strength and depth. No load and no limit is among them."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from checker.advice.depth import depth_lever
from checker.advice.lever import CROSS_BEAM, GIRDER, SLAB, Family, Lever, area_lever, bar_size, ladder
from checker.advice.members import beam_levers, slab_levers, torsion_levers
from checker.basis.catalogue import catalogue
from checker.project.bars import Rebar, Stirrups, TorsionSteel
from checker.project.bridge import Bridge
from checker.project.cast_in_place import Infill
from checker.project.concrete import Concrete
from checker.project.cross_beams import CrossBeamPlan
from checker.project.file import ProjectFile
from checker.project.tendon import Jacking, Tendon
from checker.reading.decode import half_width
from checker.reading.editing import get, put
from checker.reading.model import blocks_in
from checker.reading.problems import KeyPath
from checker.reading.quantity import parse_quantity
from checker.wording import Words, say

_STRENGTHS = (24, 27, 30, 36, 40, 45, 50, 55, 60)  # N/mm²: the usual grades
_SPACINGS = (75, 100, 125, 150, 175, 200, 250, 300)  # mm


def levers_of(spec: ProjectFile) -> list[Lever]:
    """`spec` is the project as typed, before its bends and halves are laid out."""
    found = [(path, block) for path, block in blocks_in(spec) if _is_of_girders(path)]
    tendons = [(path, block) for path, block in found if isinstance(block, Tendon)]
    jacks = [((*path, "jacking"), tendon.jacking) for path, tendon in tendons]
    levers = [*_jacking(jacks, say("advice.jacking")), *_strands(tendons)]
    for path, block in found:
        if isinstance(block, Tendon):
            levers += _cables(path, block)
        elif isinstance(block, Rebar | Stirrups):
            levers += _bars(path, block)
        elif isinstance(block, Concrete):
            levers += _strengths(path, block)
        elif isinstance(block, Infill):
            levers += _infill_strength(path, block)
        elif isinstance(block, TorsionSteel):
            levers += torsion_levers(path, block)
    return [*levers, *depth_lever(spec, found), *(_across(spec.bridge) if spec.bridge else ())]


def _is_of_girders(path: KeyPath) -> bool:
    return path[:1] in (("girder",), ("tendons",)) or path[:2] == ("bridge", "edge_girders")


def _across(bridge: Bridge) -> Iterator[Lever]:
    """Those of the slab and the cross beams."""
    jacks = [
        (path, block)
        for path, block in blocks_in(bridge, ("bridge",))
        if isinstance(block, Jacking) and not _is_of_girders(path)
    ]
    for lever in _jacking(jacks, say("advice.transverse_jacking")):
        yield replace(lever, serves=(SLAB, CROSS_BEAM))
    if bridge.slab:
        yield from slab_levers(bridge.slab)
    if isinstance(bridge.cross_beams, CrossBeamPlan):
        for key, beam in bridge.cross_beams.blocks.items():
            yield from beam_levers(key, beam, bridge.slab)


def _jacking(jacks: Sequence[tuple[KeyPath, Jacking]], name: Words) -> Iterator[Lever]:
    """All tendons by one step: of 10 N/mm², or of about 1 % of a force."""
    if not jacks:
        return

    def typed(number: int, step: int) -> str:
        jack = jacks[number][1]
        if jack.stress:
            return f"{jack.stress + 10 * step:.6g} N/mm2"
        force = (jack.force or 0) / 1e3
        return f"{force + float(f'{force / 100:.1g}') * step:.6g} kN"

    def write(data: Any, index: int) -> Any:
        for number, (path, jack) in enumerate(jacks):
            data = put(data, (*path, "stress" if jack.stress else "force"), typed(number, index - 30))
        return data

    shown = [", ".join(dict.fromkeys(typed(n, step) for n in range(len(jacks)))) for step in range(-30, 31)]
    yield Lever("jacking", name, shown, 30, 0.25, write)


def _strands(tendons: Sequence[tuple[KeyPath, Tendon]]) -> Iterator[Lever]:
    """So many more in every cable. A force at the jack goes with their number."""
    cables = [(path, tendon) for path, tendon in tendons if tendon.steel.grade and tendon.steel.strands > 1]
    if not cables:
        return
    steps = range(-min(4, *(tendon.steel.strands - 1 for _, tendon in cables)), 8)

    def write(data: Any, index: int) -> Any:
        for path, tendon in cables:
            count, at = tendon.steel.strands + steps[index], (*path, "steel")
            at = at if isinstance(get(data, at), str) else (*at, "strands")
            designation, replaced = re.subn(r"\d+(?= *[ST] *\d)", str(count), half_width(get(data, at)).upper())
            data = put(data, at, designation if replaced else str(count))
            if tendon.jacking.force:
                force = half_width(get(data, (*path, "jacking", "force")))
                scaled = parse_quantity(force, "force") / 1e3 * count / tendon.steel.strands
                data = put(data, (*path, "jacking", "force"), f"{scaled:.5g} kN")
        return data

    shown = [", ".join(dict.fromkeys(str(tendon.steel.strands + step) for _, tendon in cables)) for step in steps]
    yield Lever("strands", say("advice.strands"), shown, steps.index(0), 3, write)


def _cables(path: KeyPath, tendon: Tendon) -> Iterator[Lever]:
    """More or fewer on the same line. Where each has a place across the section, that is the designer's to draw."""
    if tendon.z is None and not tendon.profile.plan:
        reach, effort, key = (6, 1.0, "row") if tendon.pretensioned else (2, 10.0, "cables")
        counts = range(max(1, tendon.count - reach), tendon.count + reach + 1)
        name = _of_edge(say(f"advice.{key}", id=tendon.id), path)
        yield ladder("cables", name, (*path, "count"), tendon.count, counts, "", effort)


def _bars(path: KeyPath, bars: Rebar | Stirrups) -> Iterator[Lever]:
    family: Family = "rebars" if isinstance(bars, Rebar) else "stirrups"
    part = "deck_rebars" if "deck" in path else family
    owner = _of_edge(say(f"advice.{part}", number=int(path[-1]) + 1), path)
    if bars.bar:
        yield bar_size(family, say("advice.bar", owner=owner), path, bars.bar, catalogue().rebar_areas)
    else:
        yield area_lever(family, owner, path, bars.area or 0)
    if isinstance(bars, Stirrups):
        name = say("advice.spacing", owner=owner)
        yield ladder(family, name, (*path, "spacing"), bars.spacing, _SPACINGS, "mm", 1)
    elif bars.count:
        counts = range(min(2, bars.count), 2 * bars.count + 5)
        yield ladder(family, say("advice.count", owner=owner), (*path, "count"), bars.count, counts, "", 1)


def _strengths(path: KeyPath, concrete: Concrete) -> Iterator[Lever]:
    """A girder's flange is a part of the slab, and the cross beams are of the deck's concrete."""
    if concrete.strength:
        name = _of_edge(say("advice.deck_strength" if "deck" in path else "advice.strength"), path)
        serves = (GIRDER, SLAB, CROSS_BEAM) if "deck" in path else (GIRDER, SLAB)
        yield replace(_grade(name, path, concrete.strength), serves=serves)
    if (early := concrete.strength_at_transfer) and concrete.strength:
        stronger = range(int(early) + 1, max(int(concrete.strength), _STRENGTHS[-1]) + 1)
        name = say("advice.strength_at_transfer")
        yield ladder("strength", name, (*path, "strength_at_transfer"), early, stronger, "N/mm2", 0.5)


def _infill_strength(path: KeyPath, infill: Infill) -> Iterator[Lever]:
    """The slab and the cross beams are cast of it."""
    if infill.strength:
        name = _of_edge(say("advice.infill_strength"), path)
        yield replace(_grade(name, path, infill.strength), serves=(SLAB, CROSS_BEAM))


def _grade(name: Words, path: KeyPath, strength: float) -> Lever:
    """Only upward: a weaker concrete is no cure."""
    grades = [grade for grade in _STRENGTHS if grade > strength]
    return ladder("strength", name, (*path, "strength"), strength, grades, "N/mm2", 3)


def _of_edge(name: Words, path: KeyPath) -> Words:
    return say("advice.of_edge", name=name) if "edge_girders" in path else name
