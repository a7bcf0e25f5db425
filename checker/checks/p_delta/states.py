"""The states of the path that are reported: its corners, its end, and those that the project asks for."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from checker.checks.common.run import Run
from checker.checks.p_delta.models import models_of
from checker.checks.p_delta.paper import LETTERS, SECTIONS
from checker.checks.p_delta.path import Capacity, Path, State
from checker.checks.p_delta.structure import Structure
from checker.sheet.expr import pick
from checker.sheet.key import Subject
from checker.sheet.value import Place, Places, Value
from checker.wording import Words, as_words, say

# The paper's assumptions: a cracked zone has this part of the girder's stiffness, and of the span's length.
_STIFFNESS_DIVISOR = 3
_LENGTH_DIVISOR = 7.2
_LEAST_DEFLECTION = 1e-9  # mm: at zero the shares of the moment and of the load would be 0 / 0
_ROUNDING = 1 + 1e-9


@dataclass(frozen=True, kw_only=True)
class ReportedStates:
    cracked_ratio: Value
    cracked_length: Value
    path: Path
    capacity: Capacity | None
    required_factor: Value
    criterion: str  # that ends the path
    not_reached: list[Words]  # the corners that lie beyond its end
    reaches_required: bool
    places: Places  # one for each state. Their x is the deflection
    index: dict[str, int]  # of each place, by its name
    state: State  # at all the places

    @property
    def ultimate(self) -> int:
        """The index of the end of the path."""
        return self.index["ultimate"]

    @property
    def required(self) -> int:
        """The index of the state at which the sections' strength is judged."""
        return self.index["required"]

    @property
    def cracking(self) -> int:
        """The index of the first decompression, or of the end if the path ends before that."""
        return self.index.get(f"{self.path.models.first.section}_decompression", self.ultimate)

    @property
    def end(self) -> float:
        """The deflection at which the path ends."""
        return float(self.places.x[self.ultimate])


class _Point(NamedTuple):
    name: str
    label: Words
    deflection: Value


def reported_states(run: Run, structure: Structure) -> ReportedStates:
    ratio, length = _cracked_ratio(structure), _cracked_length(structure)
    path = Path(
        structure, structure.scope, models_of(structure, structure.scope, cracked_ratio=ratio, cracked_length=length)
    )
    required_factor, capacity = run.edition.entry("external_cable_load_factor"), _capacity(structure)

    criterion, number = path.end(capacity)
    if criterion == "cable":
        ultimate = _equal_to(structure, "ultimate", structure.law.at_ultimate.deflection)
    else:
        ultimate = _root(path, "ultimate", number)
    end, corners = float(ultimate.deflection), _corners(path)
    points = [ultimate, *(corner for corner in corners if float(corner.deflection) <= end)]
    if 0 < (design := path.carrying(1, end)) < np.inf:
        points.append(_root(path, "design", design))
    required, reaches_required = _required(path, float(required_factor), path.end(None).deflection if capacity else end)
    points += [required, *_asked(run, structure, end)]

    places = Places.of([Place(float(point.deflection), point.name, point.label, is_station=True) for point in points])
    along, deflections = structure.scope.along(places), pick(np.arange(len(points)), [p.deflection for p in points])
    return ReportedStates(
        cracked_ratio=ratio,
        cracked_length=length,
        path=path,
        capacity=capacity,
        required_factor=required_factor,
        criterion=criterion,
        not_reached=[corner.label for corner in corners if float(corner.deflection) > end],
        reaches_required=reaches_required,
        places=places,
        index={point.name: index for index, point in enumerate(points)},
        state=path.state(along, along.scratch().formula("deflection", "δ", deflections, "m")),
    )


def _cracked_ratio(structure: Structure) -> Value:
    scope, given = structure.scope, structure.rigging.spec.cracked_stiffness_ratio
    if given:
        return scope.given("cracked_ratio", "ρ_cr", given, "")
    divisor = scope.given("stiffness_divisor", "n_EI", _STIFFNESS_DIVISOR, "", say("p_delta.assumed"))
    return scope.formula("cracked_ratio", "ρ_cr", 1 / divisor, "")


def _cracked_length(structure: Structure) -> Value:
    scope, given = structure.scope, structure.rigging.spec.cracked_length
    if given:
        return scope.given("cracked_length", "l_cr", given, "m")
    divisor = scope.given("length_divisor", "n_l", _LENGTH_DIVISOR, "", say("p_delta.assumed"))
    return scope.formula("cracked_length", "l_cr", structure.rigging.span / divisor, "m")


def _capacity(structure: Structure) -> Capacity | None:
    given = structure.rigging.spec.moment_capacity
    if given is None:
        return None
    return {
        at: structure.scope.given(f"{at}_capacity", f"M_{LETTERS[at]}u", getattr(given, at), "kN*m") for at in SECTIONS
    }


def _equal_to(structure: Structure, name: str, deflection: Value) -> _Point:
    """A state at a deflection that is already on the sheet."""
    label = say(f"p_delta.{name}")
    return _Point(name, label, structure.scope.child(name, label).formula("deflection", "δ", deflection, "m"))


def _root(path: Path, name: str, deflection: float) -> _Point:
    """A state at a deflection that was found numerically."""
    label, inputs = say(f"p_delta.{name}"), [*path.models.decompressions.values(), *path.structure.law.values]
    found = path.scope.child(name, label).found("deflection", "δ", deflection, "m", say("sheet.root"), inputs)
    return _Point(name, label, found)


def _corners(path: Path) -> list[_Point]:
    corners = [
        _Point(f"{section}_decompression", say(f"p_delta.{section}_decompression"), deflection)
        for section, deflection in path.models.decompressions.items()
    ]
    return [*corners, _equal_to(path.structure, "cable_yield", path.structure.law.at_yield.deflection)]


def _required(path: Path, factor: float, last: float) -> tuple[_Point, bool]:
    """The state that first carries the required load `factor`, and whether there is one.

    If there is none, it is the state at `last`, where the path would end if the sections' strength had no limit.
    """
    needed = path.carrying(factor, last)
    point = _root(path, "required", max(min(needed, last), _LEAST_DEFLECTION))
    if needed <= last:
        return point, True
    return point._replace(label=say("p_delta.without_capacity")), False


def _asked(run: Run, structure: Structure, end: float) -> list[_Point]:
    """The states of `report_at` that the cable can reach. Any that is beyond the `end` of the path gets a warning."""
    points = []
    for name, deflection in structure.rigging.spec.report_at.items():
        value = structure.scope.of(Subject("point", name), as_words(name)).given("deflection", "δ", deflection, "m")
        if deflection > end * _ROUNDING:
            run.sheet.warnings.append(say("p_delta.beyond", name=name))
        if deflection <= float(structure.law.at_ultimate.deflection) * _ROUNDING:
            points.append(_Point(name, say("p_delta.asked", name=name), value))
    return points
