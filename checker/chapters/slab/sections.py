"""The stresses and the strength of a strip: the governing section in full, and all of them in tables."""

from collections.abc import Sequence

import numpy as np

from checker.chapters.flexure.working import work_plain_strength
from checker.chapters.slab.working import MOMENT_DECIMALS, Working, head, heads
from checker.checks.bridge.slab.design import Design
from checker.checks.bridge.slab.strength import Strength
from checker.checks.bridge.slab.stresses import HELD, Cracked, State, Stressed, state_key
from checker.checks.bridge.slab.strip import Strip
from checker.sheet.chapter import Cell, Column, Judged, Subhead, verdict_column, verdict_of
from checker.wording import say

_EXPLAINED = ("wind", "collision", "factored", "factored_variable")  # the states that a sentence introduces


def write_stresses(out: Working, design: Design, worked: Sequence[int]) -> None:
    """The state under D + L comes first, and is worked at the sections `worked`. Any other is where it governs."""
    chapter, section = out.chapter, design.section
    chapter.heading(say("slab.stress_heading"))
    chapter.text(say("slab.method_cracked" if isinstance(section, Cracked) else "slab.method_uncracked"))
    for state in sorted(design.states, key=lambda state: state.name != "service"):
        key = state_key(design.strip, state.name)
        chapter.heading(say(f"slab.heading_{key}"), 3)
        if key in _EXPLAINED:
            chapter.text(say(f"slab.about_{key}"))
        if state.name == "service":
            for index in worked:
                out.show(*state.cases[0].stresses.values(), at=index)
            if isinstance(section, Cracked):
                _cracked_table(out, design.strip, section)
        _state(out, design.strip, state)


def write_briefly(out: Working, design: Design) -> None:
    """For a reinforced strip that carries one load."""
    assert isinstance(design.section, Cracked)
    out.chapter.heading(say("slab.stress_heading"), 3)
    out.show(*design.states[0].cases[0].stresses.values(), at=design.states[0].verdicts[-1].index)
    _cracked_table(out, design.strip, design.section)
    for state in design.states:
        _state(out, design.strip, state)
    out.chapter.heading(say("slab.strength_heading"), 3)
    write_strength(out, design)


def _cracked_table(out: Working, strip: Strip, section: Cracked) -> None:
    values = (strip.depth, section.area, section.depth, section.axis)
    rows: list[list[Cell]] = [
        [spot.label, *(value.at(index) for value in values)] for index, spot in enumerate(strip.spots)
    ]
    columns = [head("place", width=2), *map(head, ("depth", "tension_area", "effective_depth", "axis"))]
    out.table(say("slab.cracked_table"), columns, rows)


def _state(out: Working, strip: Strip, state: State) -> None:
    """Works the stress that governs each of its limits, and any limit that is derived. Then tabulates all."""
    if state.name != "service":
        for verdict in state.verdicts:
            out.show(verdict.option.demand, at=verdict.index)
    for check in (verdict.check for verdict in state.verdicts if verdict.check.relation == "<="):
        out.show_limit(check.limit)
    names = [name for name in state.cases[0].stresses if any(name in HELD[kind] for kind in state.limits)]
    columns = [head("place", width=2), head("moment", decimals=MOMENT_DECIMALS)]
    columns += [*heads(names, under="stress"), *heads([f"limit_{kind}" for kind in state.limits], under="limit")]
    rows: list[list[Cell]] = []
    for each in state.cases:
        if len(state.cases) > 1:
            rows.append([Subhead(each.case.label)])
        values = [each.case.moment, *(each.stresses[name] for name in names), *state.limits.values()]
        judged = _judged(each, state)
        for index in map(int, np.flatnonzero(each.applies)):
            rows.append([strip.spots[index].label, *(value.at(index) for value in values), judged.at(index)])
    caption = say("slab.stress_table", state=say(f"slab.state_{state_key(strip, state.name)}"))
    out.table(caption, [*columns, verdict_column()], rows)
    out.verdicts(*(verdict.check for verdict in state.verdicts), tabled=True)


def _judged(each: Stressed, state: State) -> Judged:
    first, *others = (
        Judged(stress, ">=" if kind == "tension" else "<=", limit)
        for kind, limit in state.limits.items()
        for name, stress in each.stresses.items()
        if name in HELD[kind]
    )
    return Judged(first.demand, first.relation, first.limit, also=others)


def write_strength(out: Working, design: Design) -> None:
    flexure, strip, index = design.flexure, design.strip, design.flexure.verdict.index
    reverse = flexure.reverse
    governing = reverse if reverse and flexure.verdict.option.demand is reverse.demand else flexure.main
    if not strip.name:
        out.chapter.text(say("slab.method_strength"))
    out.show(governing.demand, at=index)
    bending = governing.bendings[index]
    for layer in bending.governing.layers:
        out.show(layer.steel.layer.area, layer.steel.unloaded, at=index)
    work_plain_strength(out.chapter, bending, index)
    _strength_table(out, strip, flexure.main, "strength_table")
    if reverse:
        _strength_table(out, strip, reverse, "reverse_table")
    out.verdicts(flexure.verdict.check, tabled=True)


def _strength_table(out: Working, strip: Strip, strength: Strength, caption: str) -> None:
    """The cases stand in it if there are several."""
    cases = strength.cases if len(strength.cases) > 1 else []
    sizes = {"design_moment": strength.demand, "resistance": strength.resistance}
    if strength.design is not strength.resistance:
        sizes["design_resistance"] = strength.design
    group = say("slab.head_cases")
    columns = [head("place", width=2), *(Column(case.label, group=group) for case in cases)]
    rows: list[list[Cell]] = [
        [
            strip.spots[index].label,
            *(case.moment.at(index) if case.applies[index] else None for case in cases),
            *(value.at(index) for value in sizes.values()),
            verdict_of(strength.demand.at(index), "<=", strength.design.at(index)),
        ]
        for index in strength.bendings
    ]
    out.table(say(f"slab.{caption}"), [*columns, *map(head, sizes), verdict_column()], rows)
