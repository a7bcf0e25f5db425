"""The mistakes that can be made in the loads that follow from a cross-section.

No key of the file holds such a load, so a trial puts other numbers in place of its values.
"""

from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace

from checker.project.file import ProjectFile
from checker.project.load import Load, StripPart
from checker.project.strip_loads import TRAFFIC, with_strip_loads
from checker.reading.problems import KeyPath, dotted
from checker.review.change import DOUBLED, LEFT_OUT, Input
from checker.sheet.key import Subject
from checker.sheet.value import Value
from checker.wording import say

# By the last word of a value's id: all that a load's effects are in proportion to,
_SIZES = ("pressure", "line", "p1", "p1_shear", "p2", "t_with_impact")
# and the figures of a live load that come from the basis, each with the names that it goes by.
_OF_LIVE_LOAD = (("pressure",), ("p1",), ("p1_shear",), ("p1_length",), ("p2",), ("impact", "t_impact"))
_KEY_OF_PART = {"kerb": "height", "median": "height"}  # any other part that weighs has a key of its own name


def strip_load_inputs(model: ProjectFile, values: Mapping[str, Value]) -> Iterator[Input]:
    """Each load left out or doubled, alone and with all its like; and the figures of the live loads."""
    alike: dict[str, list[Input]] = defaultdict(list)
    shared = [value for value in values.values() if value.key.topic == "load" and not value.key.owner]
    for load in with_strip_loads(model).loads:
        if load.of_strip:
            own = [value for value in shared if Subject("load", load.id) in value.key.subjects]
            alike[load.of_strip.part].append(_whole_load(load, load.of_strip, own))
            if load.category == "live":
                yield from _figures(own)
    for part, loads in alike.items():
        if len(loads) > 1:
            yield _together(part, loads)
        yield from loads


def _whole_load(load: Load, of_strip: StripPart, own: Sequence[Value]) -> Input:
    sizes = [value for value in own if value.key.name in _SIZES]
    entry = Input((), load.label, "", options=(LEFT_OUT, DOUBLED), scaled=_numbers(sizes))
    if of_strip.part == TRAFFIC:
        return replace(entry, cause="bridge.live_load")
    if load.category == "live":
        return replace(entry, cause=sizes[0].id)
    path: KeyPath = ("bridge", "cross_section", of_strip.strip, _KEY_OF_PART.get(of_strip.part, of_strip.part))
    return replace(entry, paths=(path,), cause=dotted(path))


def _together(part: str, loads: Sequence[Input]) -> Input:
    """The same part of several strips, such as both barriers."""
    paths = tuple(path for load in loads for path in load.paths)
    return replace(
        loads[0],
        paths=paths,
        name=say("inputs.every", name=say("inputs.surfacing" if part == "surfacing" else f"cross_section.{part}")),
        scaled=tuple(pair for load in loads for pair in load.scaled),
        cause=f"bridge.cross_section[*].{paths[0][-1]}" if paths else f"load.{part}_*.pressure",
    )


def _figures(own: Sequence[Value]) -> Iterator[Input]:
    """A figure that each span has is one input, and changes in all of them in proportion."""
    for names in _OF_LIVE_LOAD:
        if found := [value for value in own if value.key.name in names and float(value)]:
            first = found[0]
            yield Input(
                (), first.title, float(first), unit=first.unit, is_default=True, scaled=_numbers(found), cause=first.id
            )


def _numbers(values: Sequence[Value]) -> tuple[tuple[str, float], ...]:
    return tuple((value.id, float(value)) for value in values)
