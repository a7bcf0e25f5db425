"""The figures of the stress chapter."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Literal

import numpy as np

from checker.chapters.girder.limit_states import has_own_chapters
from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.stress.factored import SITUATIONS
from checker.checks.girder.stress.limits import BEAM, DECK, GIRDER
from checker.checks.life.increments import MARKS
from checker.checks.life.states import Member
from checker.checks.section.stresses import State
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Item, Label, Line, Plot, Shape
from checker.sheet.value import Value
from checker.wording import Symbol, as_words, say

Edges = tuple[str, ...]


def in_time(member: Member) -> list[State]:
    """The states in the order in which the girder meets them."""
    order = list(MARKS)
    order.insert(order.index("permanent"), order.pop(order.index("service_min_early")))
    return sorted(member.states.values(), key=lambda state: order.index(state.name))


def stages(writer: Writer[Analysis], parts: Sequence[Edges]) -> list[State]:
    """The states in which any of these parts has a stress to draw."""
    factored = [each.state for each in writer.shown.stress.factored if each.base == "permanent"]
    return [
        state
        for state in (*in_time(writer.member), *(factored[:2] if has_own_chapters(writer) else ()))
        if state.name not in ("loaded", "settled") and "_min" not in state.name and any(state.of(*p) for p in parts)
    ]


def over_the_depth(writer: Writer[Analysis], parts: Sequence[Edges]) -> list[Plot]:
    """A diagram for each stage, all to one scale, with what is positive to the right."""
    at, edges = writer.at, writer.member.sections.edges
    levels = {edge.name: float(edge.level.at(at)) if isinstance(edge.level, Value) else 0.0 for edge in edges}
    states = stages(writer, parts)
    reach = np.nan_to_num(
        [0, *(float(value.at(at)) for state in states for part in parts for value in state.of(*part))]
    )
    width, top, plots = np.ptp(reach) or 1.0, max(levels.values()), []
    for state in states:
        room = [reach.min() - 0.45 * width, reach.max() + 0.45 * width]
        items: list[Item] = [
            Line(room, [-0.08 * top, 1.08 * top], style="unseen"),
            Line([0, 0], [0, top], style="thin"),
        ]
        for part in (part for part in parts if state.of(*part)):
            x, y = np.nan_to_num([float(value.at(at)) for value in state.of(*part)]), [levels[edge] for edge in part]
            items.append(Shape([(0, y[0]), *zip(x, y, strict=True), (0, y[1])], "deck" if part == DECK else "shade"))
            for stress, level in zip(x, y, strict=True):
                # The deck's figures go on the left, clear of those at the top of the girder.
                is_clear = part == BEAM or level == min(y) or not writer.girder.deck
                side: Literal["left", "right"] = "left" if part == DECK or (is_clear and stress < 0) else "right"
                text = as_words(f"{stress:.{0 if part == BEAM else 2}f}".replace("-", "−"))
                items.append(
                    Label(
                        min(x.min() if part == DECK else stress, 0) if side == "left" else max(stress, 0),
                        level,
                        text,
                        side,
                    )
                )
        plots.append(Plot(items, title=state.label))
    return plots


def _bounds(lines: Sequence[Line]) -> Sequence[Line]:
    """One line itself, or the envelope of several."""
    if len(lines) < 2:
        return lines
    return [replace(lines[0], y=extreme([line.y for line in lines], axis=0)) for extreme in (np.max, np.min)]


def _is_wide(writer: Writer[Analysis]) -> bool:
    """Several spans, or the many limits of a limit-state edition, need the page's width for each edge."""
    return writer.structure.is_continuous or has_own_chapters(writer)


def along_the_girder(writer: Writer[Analysis], panels: Sequence[Edges]) -> list[Plot]:
    member, criteria, plots = writer.grid.member, writer.grid.criteria.values(), []
    states = [(state.label, [state]) for name, state in member.states.items() if name != "loaded"]
    if has_own_chapters(writer):
        states = states[:1]
        for situation in SITUATIONS:
            own = [
                state for each in writer.grid.stress.factored if each.situation == situation for state in each.extremes
            ]
            states += [(say("edition.envelope", state=say(f"stress.factored_{situation}")), own)] * bool(own)
    ends = np.array(writer.member.along.extent) / 1e3
    room = 0.075 if _is_wide(writer) or len(panels) == 1 else 0.14  # of the length, for the labels
    for panel in panels:
        items: list[Item] = []
        limits: dict[float, dict[str, None]] = {}
        for number, (label, alike) in enumerate(states):
            for edge in panel:
                items += _bounds([writer.curve(v, label, number=number) for state in alike for v in state.of(edge)])
            for value in (value for state in alike for value in state.of(*panel)):
                for option in (o for c in criteria if not c.id.endswith("yield") for o in c.options if o.limit.known):
                    # A steel limit bounds the stress, its negative or its size, and so is drawn on one side or both.
                    if option.demand is value:
                        limits.setdefault(float(option.limit), {})[option.limit.symbol] = None
                    elif panel == BEAM and option.demand.inputs == [value]:
                        limits.setdefault(-float(option.limit), {})[f"−{option.limit.symbol}"] = None
        for index, (limit, symbols) in enumerate(sorted(limits.items())):
            items.append(Line(ends, [limit] * 2, say("sheet.limit"), "limit"))
            items.append(Label(ends[index % 2], limit, Symbol(", ".join(symbols)), "right" if index % 2 else "left"))
        levels, outward = np.array([min([0, *limits]), max([0, *limits])]), np.array([-1, 1])
        items.append(
            Line(ends + room * np.ptp(ends) * outward, levels + 0.06 * np.ptp(levels) * outward, style="unseen")
        )
        plots.append(along_plot(items, say(f"stress.axis_{panel[0]}")))
    return plots


def add_diagrams(writer: Writer[Analysis], chapter: Chapter) -> None:
    for key, parts in (("diagram", [GIRDER, DECK]), ("steel_diagram", [BEAM])):
        if count := len(stages(writer, parts)):
            chapter.figure(
                writer.worked_at(f"stress.{key}", writer.at),
                partial(over_the_depth, writer, parts),
                columns=count,
                height=33,
            )


def add_curves(writer: Writer[Analysis], chapter: Chapter) -> None:
    others = [part for part, present in ((BEAM, writer.girder.beam), (DECK, writer.girder.deck)) if present]
    named = "figure_" + "_".join(part[0].removesuffix("_top") for part in others)
    for key, panels in (("figure", [("top",), ("bottom",)]), (named, others)):
        if panels:
            columns, height = (1, 54) if _is_wide(writer) else (len(panels), 42)
            chapter.figure(say(f"stress.{key}"), partial(along_the_girder, writer, panels), columns, height)
