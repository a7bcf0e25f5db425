"""The designer's own levers: steel, strength and depth. No load and no limit is among them."""

import re
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, Literal

from checker.basis.catalogue import catalogue
from checker.project.cross_beams import TendonRow
from checker.project.file import ProjectFile
from checker.project.girder import Concrete, Rebar, Stirrups
from checker.project.section import Section
from checker.project.tendon import Tendon
from checker.reading.decode import half_width
from checker.reading.editing import get, put
from checker.reading.model import Model, blocks_in
from checker.reading.problems import KeyPath
from checker.reading.quantity import Quantity, parse_quantity
from checker.wording import Words, say, titled

Family = Literal["jacking", "strands", "cables", "rebars", "stirrups", "strength", "depth"]

_STRENGTHS = (24, 27, 30, 36, 40, 45, 50, 55, 60)  # N/mm²: the usual grades
_SPACINGS = (75, 100, 125, 150, 175, 200, 250, 300)  # mm
_UPPER = 2 / 3  # of the depth: what lies above this keeps its distance from the top


@dataclass(frozen=True, eq=False)
class Lever:
    """`settings` are in rising order, with today's among them. `effort` is that of one step, against other levers."""

    family: Family
    name: Words
    settings: Sequence[str]  # as they are shown
    now: int
    effort: float
    write: Callable[[Any, int], Any]  # the file's data, with the setting of this index

    @property
    def steps(self) -> range:
        return range(-self.now, len(self.settings) - self.now)


def levers_of(spec: ProjectFile) -> list[Lever]:
    """`spec` is the project as typed, before its bends and halves are laid out."""
    found = [block for block in blocks_in(spec) if block[0][:1] in (("girder",), ("tendons",), ("bridge",))]
    tendons = [(path, block) for path, block in found if isinstance(block, Tendon)]
    levers = [*_jacking(tendons), *_strands(tendons)]
    for path, block in found:
        if isinstance(block, Tendon):
            levers += _cables(path, block)
        elif isinstance(block, Rebar | Stirrups):
            levers += _bars(path, block)
        elif isinstance(block, TendonRow):
            levers.append(_beam_row(path, block))
        elif isinstance(block, Concrete):
            levers += _strengths(path, block)
    return [*levers, *_depth(spec, found)]


def _ladder(
    family: Family, name: Words, path: KeyPath, now: float, others: Sequence[float], unit: str, effort: float
) -> Lever:
    numbers = sorted({now, *others})
    shown = [f"{number:g} {unit}".strip() for number in numbers]
    return Lever(family, name, shown, numbers.index(now), effort, lambda data, index: put(data, path, shown[index]))


def _jacking(tendons: Sequence[tuple[KeyPath, Tendon]]) -> Iterator[Lever]:
    """All tendons by one step: of 10 N/mm², or of about 1 % of a force."""
    jacks = [((*path, "jacking"), tendon.jacking) for path, tendon in tendons]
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
    yield Lever("jacking", say("advice.jacking"), shown, 30, 0.25, write)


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
        name = _of_part(say(f"advice.{key}", id=tendon.id), path)
        yield _ladder("cables", name, (*path, "count"), tendon.count, counts, "", effort)


def _beam_row(path: KeyPath, row: TendonRow) -> Lever:
    """More or fewer tendons in one row of a cross beam."""
    name = _of_part(say("advice.beam_row", number=int(path[-1]) + 1), path)
    return _ladder("cables", name, (*path, "count"), row.count, range(max(1, row.count - 2), row.count + 4), "", 2)


def _bars(path: KeyPath, bars: Rebar | Stirrups) -> Iterator[Lever]:
    family: Family = "rebars" if isinstance(bars, Rebar) else "stirrups"
    part = "deck_rebars" if "deck" in path else family
    number = path[-1] + 1 if isinstance(path[-1], int) else 1  # a cross beam has one set of stirrups, and no list
    owner = _of_part(say(f"advice.{part}", number=number), path)
    if bars.bar:
        sizes = list(catalogue().rebar_areas)
        name = say("advice.bar", owner=owner)
        yield Lever(
            family, name, sizes, sizes.index(bars.bar), 1.2, lambda data, n: put(data, (*path, "bar"), sizes[n])
        )
    else:
        areas = [round((bars.area or 0) * (1 + step / 10)) for step in range(-5, 21) if step]
        yield _ladder(family, say("advice.area", owner=owner), (*path, "area"), bars.area or 0, areas, "mm2", 0.5)
    if isinstance(bars, Stirrups):
        name = say("advice.spacing", owner=owner)
        yield _ladder(family, name, (*path, "spacing"), bars.spacing, _SPACINGS, "mm", 1)
    elif bars.count:
        counts = range(min(2, bars.count), 2 * bars.count + 5)
        yield _ladder(family, say("advice.count", owner=owner), (*path, "count"), bars.count, counts, "", 1)


def _strengths(path: KeyPath, concrete: Concrete) -> Iterator[Lever]:
    """Only upward: a weaker concrete is no cure."""
    if concrete.strength:
        name = _of_part(say("advice.deck_strength" if "deck" in path else "advice.strength"), path)
        grades = [grade for grade in _STRENGTHS if grade > concrete.strength]
        yield _ladder("strength", name, (*path, "strength"), concrete.strength, grades, "N/mm2", 3)
    if (early := concrete.strength_at_transfer) and concrete.strength:
        stronger = range(int(early) + 1, max(int(concrete.strength), _STRENGTHS[-1]) + 1)
        name = say("advice.strength_at_transfer")
        yield _ladder("strength", name, (*path, "strength_at_transfer"), early, stronger, "N/mm2", 0.5)


def _depth(spec: ProjectFile, found: Sequence[tuple[KeyPath, Model]]) -> Iterator[Lever]:
    """The web grows by steps of 50 mm. All that lies in the top third, or above, rises with the top."""
    girder = spec.girder
    own = [(path, block) for path, block in found if "cross_beams" not in path]
    sections = [block for _, block in own if isinstance(block, Section)]
    if not girder or girder.steel_beam or any(section.properties or section.standard for section in sections):
        return
    depth = min(float(section.outline().top[0]) for section in girder.section)
    moving = [
        (at, length)
        for path, block in own
        for at, length in _levels(path, block)
        if at[-1] == "depth" or length > _UPPER * depth
    ]
    steps = range(-min(4, int(depth / 500)), 13)

    def write(data: Any, index: int) -> Any:
        for at, length in moving:
            data = put(data, at, _retyped(get(data, at), length, length + 50 * steps[index]))
        return data

    yield Lever("depth", say("advice.depth"), [f"{depth + 50 * step:g} mm" for step in steps], steps.index(0), 5, write)


def _levels(path: KeyPath, block: Model) -> Iterator[tuple[KeyPath, Quantity]]:
    """The heights above the soffit that a block gives, and the depth of a girder's section."""
    names = ["y", "ends", "middle", "flat", "base"] + ["depth"] * (isinstance(block, Section) and "deck" not in path)
    for name in names:
        if isinstance(length := getattr(block, name, None), Quantity):
            yield (*path, name), length
    lists = [
        ((name,), getattr(block, name, None), at) for name, at in (("widths", 0), ("polygon", 1), ("parabolas", 1))
    ]
    voids = [(("voids", number), void, 1) for number, void in enumerate(getattr(block, "voids", ()))]
    for where, pairs, at in (*lists, *voids):
        yield from (((*path, *where, number, at), pair[at]) for number, pair in enumerate(pairs or ()))


def _retyped(text: str, old: float, new: float) -> str:
    """A length in the unit that the old one was typed in, or left to its block."""
    typed = re.fullmatch(r"([\d.]+)( *m| *mm)?", half_width(text))
    return f"{new * float(typed[1]) / old:.8g}{typed[2] or ''}" if typed else f"{new:.8g} mm"


def _of_part(name: Words, path: KeyPath) -> Words:
    """The name, with the edge girders or the cross beams that it is for."""
    if "cross_beams" in path:
        return titled(name, say(f"cross_section.{path[2]}_beams"))
    return say("advice.of_edge", name=name) if "edge_girders" in path else name
