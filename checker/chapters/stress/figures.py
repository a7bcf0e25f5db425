"""The figures of the stress chapter."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

import numpy as np

from checker.chapters.girder.limit_states import has_own_chapters
from checker.chapters.girder.writer import Writer, along_plot
from checker.checks.editions.edition import Situation
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.stress.factored import FACTORED_CASES
from checker.checks.girder.stress.limits import BEAM, DECK, GIRDER
from checker.checks.life.increments import MARKS
from checker.checks.life.states import Member
from checker.checks.section.stresses import State
from checker.mechanics.numerics import Array
from checker.sheet.chapter import Chapter
from checker.sheet.figure import Item, Label, Line, Plot, Shape
from checker.sheet.value import Value
from checker.wording import Symbol, Words, as_words, say

Edges = tuple[str, ...]

_UNDRAWN = ("loaded", "settled", "settled_min", "service_min", "service_min_early")  # have no diagram over the depth
_SIDE_ROOM, _END_ROOM = 0.45, 0.08  # of the width and the height of a diagram, for its figures


def in_time(member: Member) -> list[State]:
    """The states in the order in which the girder meets them."""
    order = [name for name in MARKS if name != "service_min_early"]
    order.insert(order.index("permanent"), "service_min_early")
    return sorted(member.states.values(), key=lambda state: order.index(state.name))


def _drawn_states(writer: Writer[Analysis], parts: Sequence[Edges]) -> list[State]:
    """The states in which any of these parts has a stress to draw. Each design situation has its first."""
    states = [state for state in in_time(writer.member) if state.name not in _UNDRAWN]
    if has_own_chapters(writer):
        firsts: dict[str, State] = {}
        for each in writer.shown.stress.factored:
            if each.base == "permanent":
                firsts.setdefault(each.situation, each.state)
        states += firsts.values()
    return [state for state in states if any(state.of(*part) for part in parts)]


def over_the_depth(writer: Writer[Analysis], parts: Sequence[Edges]) -> list[Plot]:
    """A diagram for each state, all to one scale, with what is positive to the right."""
    at, states = writer.at, _drawn_states(writer, parts)
    top = max(_levels(writer).values())
    reach = np.nan_to_num(
        [0, *(float(stress.at(at)) for state in states for part in parts for stress in state.of(*part))]
    )
    margin = _SIDE_ROOM * (np.ptp(reach) or 1.0)
    frame: list[Item] = [
        Line([reach.min() - margin, reach.max() + margin], [-_END_ROOM * top, (1 + _END_ROOM) * top], style="unseen"),
        Line([0, 0], [0, top], style="thin"),
    ]
    plots = []
    for state in states:
        diagrams = [item for part in parts if state.of(*part) for item in _diagram(writer, state, part)]
        plots.append(Plot([*frame, *diagrams], title=state.label))
    return plots


def _levels(writer: Writer[Analysis]) -> dict[str, float]:
    """The level of each edge at the principal place."""
    edges = writer.member.sections.edges
    return {edge.name: float(edge.level.at(writer.at)) if isinstance(edge.level, Value) else 0.0 for edge in edges}


def _diagram(writer: Writer[Analysis], state: State, part: Edges) -> Iterator[Item]:
    """The stress over the depth of one part, with its figure at each edge."""
    stresses = np.nan_to_num([float(stress.at(writer.at)) for stress in state.of(*part)])
    top, bottom = levels = [_levels(writer)[edge] for edge in part]
    yield Shape([(0, top), *zip(stresses, levels, strict=True), (0, bottom)], "deck" if part == DECK else "shade")
    decimals = 0 if part == BEAM else 2
    for stress, level in zip(stresses, levels, strict=True):
        text = as_words(f"{stress:.{decimals}f}".replace("-", "−"))
        # The deck's figures go on the left, so those at the top of the girder beneath it stay on the right.
        is_under_deck = part != BEAM and level != bottom and writer.girder.deck
        if part == DECK:
            yield Label(min(stresses.min(), 0), level, text, "left")
        elif stress < 0 and not is_under_deck:
            yield Label(stress, level, text, "left")
        else:
            yield Label(max(stress, 0), level, text, "right")


def _bounds(lines: Sequence[Line]) -> Sequence[Line]:
    """One line itself, or the envelope of several."""
    if len(lines) < 2:
        return lines
    return [replace(lines[0], y=extreme([line.y for line in lines], axis=0)) for extreme in (np.max, np.min)]


def _is_wide(writer: Writer[Analysis]) -> bool:
    """Several spans, or the many limits of a limit-state edition, need the page's width for each edge."""
    return writer.structure.is_continuous or has_own_chapters(writer)


def along_the_girder(writer: Writer[Analysis], panels: Sequence[Edges]) -> list[Plot]:
    """A graph for each panel's edges: the curves of the states, and their limits."""
    curves, ends = _curves(writer), np.array(writer.member.along.extent) / 1e3
    states = [state for _, alike in curves for state in alike]
    room = 0.075 if _is_wide(writer) or len(panels) == 1 else 0.14  # of the length, for the labels
    plots = []
    for panel in panels:
        items: list[Item] = []
        for number, (label, alike) in enumerate(curves):
            for edge in panel:
                stresses = (stress for state in alike for stress in state.of(edge))
                items += _bounds([writer.curve(stress, label, number=number) for stress in stresses])
        items += _limit_lines(_limits(writer, [stress for state in states for stress in state.of(*panel)]), ends, room)
        plots.append(along_plot(items, say(f"stress.axis_{panel[0]}")))
    return plots


def _curves(writer: Writer[Analysis]) -> list[tuple[Words, list[State]]]:
    """The label of each curve, and the states that it is the envelope of.

    A book by limit states has the first unfactored state, and an envelope for each design situation.
    """
    curves = [(state.label, [state]) for name, state in writer.grid.member.states.items() if name != "loaded"]
    if not has_own_chapters(writer):
        return curves
    enveloped: dict[Situation, list[State]] = {}
    for each in writer.grid.stress.factored:
        enveloped.setdefault(each.situation, []).extend(each.extremes)
    envelopes = [
        (say("edition.envelope", state=say(f"stress.{FACTORED_CASES[situation]}")), states)
        for situation, states in enveloped.items()
    ]
    return [curves[0], *envelopes]


def _limits(writer: Writer[Analysis], stresses: Sequence[Value]) -> dict[float, list[str]]:
    """The symbols of the limits on these stresses of the grid, by their level in the graph. Yield is not drawn."""
    criteria = (each for each in writer.grid.stress.criteria if each.kind != "steel_yield")
    options = [option for each in criteria for option in each.options if option.limit.known]
    limits: dict[float, list[str]] = {}
    for stress in stresses:
        for option in options:
            if option.demand is stress:
                limits.setdefault(float(option.limit), []).append(option.limit.symbol)
            elif option.stress is stress:  # a limit on the negative or the size of a steel beam's stress
                limits.setdefault(-float(option.limit), []).append(f"−{option.limit.symbol}")
    return limits


def _limit_lines(limits: dict[float, list[str]], ends: Array, room: float) -> Iterator[Item]:
    """Each limit with its symbols, at the two ends in turn; and an unseen line that leaves `room` for those."""
    for index, (limit, symbols) in enumerate(sorted(limits.items())):
        yield Line(ends, [limit, limit], say("sheet.limit"), "limit")
        yield Label(ends[index % 2], limit, Symbol(", ".join(dict.fromkeys(symbols))), "right" if index % 2 else "left")
    levels, outward = np.array([min([0, *limits]), max([0, *limits])]), np.array([-1, 1])
    yield Line(ends + room * np.ptp(ends) * outward, levels + 0.06 * np.ptp(levels) * outward, style="unseen")


def add_diagrams(writer: Writer[Analysis], chapter: Chapter) -> None:
    for key, parts in (("diagram", [GIRDER, DECK]), ("steel_diagram", [BEAM])):
        if count := len(_drawn_states(writer, parts)):
            chapter.figure(
                writer.worked_at(f"stress.{key}", writer.at),
                partial(over_the_depth, writer, parts),
                columns=count,
                height=33,
            )


def add_curves(writer: Writer[Analysis], chapter: Chapter) -> None:
    """One figure for the edges of the girder's concrete, and one for any steel beam and deck."""
    figures: dict[str, list[Edges]] = {"figure": [("top",), ("bottom",)]}
    others: dict[str, Edges] = {}
    if writer.girder.beam:
        others["steel"] = BEAM
    if writer.girder.deck:
        others["deck"] = DECK
    if others:
        figures["_".join(["figure", *others])] = list(others.values())
    for key, panels in figures.items():
        columns, height = (1, 54) if _is_wide(writer) else (len(panels), 42)
        chapter.figure(say(f"stress.{key}"), partial(along_the_girder, writer, panels), columns, height)
