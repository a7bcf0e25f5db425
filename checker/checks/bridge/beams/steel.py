"""The steel of a cross beam, as values."""

from dataclasses import dataclass, replace

from checker.checks.bridge.beam_sections import BeamShape
from checker.checks.common.run import Run
from checker.checks.model.bars import bar_modulus, bar_values
from checker.checks.rules.stirrups import StirrupZone
from checker.checks.transverse.prestress import Cable, cable_of
from checker.project.bars import Rebar
from checker.project.cross_beams import EndBeam, TendonRow
from checker.project.slab import TransverseCable
from checker.sheet.expr import sin
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True, eq=False, kw_only=True)
class Row:
    """Tendons side by side."""

    key: Subject
    label: Words
    cable: Cable
    count: Value
    below_top: Value
    area: Value  # of them all


@dataclass(frozen=True, eq=False, kw_only=True)
class CableKind:
    """The rows whose tendons are alike, and so have one stress."""

    number: int  # from 1
    label: Words | None  # if the beam has several kinds
    cable: Cable
    rows: list[Row]

    def within(self, scope: Scope) -> Scope:
        return _of_kind(scope, self.number, self.label)


def _of_kind(scope: Scope, number: int, label: Words | None) -> Scope:
    """The scope for the values of one kind of tendon. The ids of the first kind have no number."""
    if number > 1:
        return scope.child(Subject("kind", number), label)
    return replace(scope, context=(*scope.context, label)) if label else scope


@dataclass(frozen=True, kw_only=True)
class Bars:
    """A layer of bars along the beam."""

    key: Subject
    label: Words
    spec: Rebar
    area: Value
    below_top: Value
    modulus: Value
    yield_strength: Value


@dataclass(frozen=True, kw_only=True)
class BeamSteel:
    length: Value | None  # of the tendons
    kinds: list[CableKind]
    bars: list[Bars]
    stirrups: list[StirrupZone]

    @property
    def rows(self) -> list[Row]:
        """In the order of the file."""
        return sorted((row for kind in self.kinds for row in kind.rows), key=lambda row: row.key.name)


def steel_of_beam(run: Run, shape: BeamShape, *, skew: Value | None) -> BeamSteel:
    block = shape.planned.block
    length = _length(run, shape, skew) if block.tendons else None
    return BeamSteel(
        length=length,
        kinds=_kinds(run, shape, length) if length else [],
        bars=[_bars(run, spec, number) for number, spec in enumerate(block.rebars, start=1)],
        stirrups=_stirrups(run, block),
    )


def _length(run: Run, shape: BeamShape, skew: Value | None) -> Value:
    """L = B_w / sin θ: the tendons run between the outer faces of the outer webs."""
    scope, girders = run.sheet.scope("tendon", "cross_beam"), shape.cut.girders
    across, how = girders[-1].web.right - girders[0].web.left, say("cross_beam.between_faces")
    if skew is None:
        return scope.found("length", "L", across, "m", how)
    return scope.formula("length", "L", scope.found("across", "B_w", across, "m", how) / sin(skew), "m")


def _kinds(run: Run, shape: BeamShape, length: Value) -> list[CableKind]:
    assert run.spec.bridge
    rows = shape.planned.block.completed_rows(run.spec.bridge.slab)
    alike: dict[str, list[int]] = {}
    for index, row in enumerate(rows):
        alike.setdefault(repr([getattr(row, key) for key in TransverseCable.model_fields]), []).append(index)
    kinds = []
    for number, indices in enumerate(alike.values(), start=1):
        label = say("cross_beam.kind", number=number) if len(alike) > 1 else None
        scope = _of_kind(run.sheet.scope("tendon"), number, label)
        path = ("bridge", "cross_beams", shape.planned.key, "tendons", indices[0])
        cable = cable_of(run, scope, rows[indices[0]], path=path, length=length)
        own = [_row(run, rows[index], index + 1, cable) for index in indices]
        kinds.append(CableKind(number=number, label=label, cable=cable, rows=own))
    return kinds


def _row(run: Run, spec: TendonRow, number: int, cable: Cable) -> Row:
    key, label = Subject("row", number), say("cross_beam.row", number=number)
    scope = run.sheet.scope("tendon", "cross_beam").child(key, label)
    count = scope.given("count", "N_i", spec.count, "")
    return Row(
        key=key,
        label=label,
        cable=cable,
        count=count,
        below_top=scope.given("below_top", "d_i", spec.below_top, "mm"),
        area=scope.formula("area", "A_p,i", count * cable.area.renamed("a_p"), "mm2", key="row_area"),
    )


def _bars(run: Run, spec: Rebar, number: int) -> Bars:
    key, label = Subject("rebar", number), say("girder.rebar", number=number)
    scope = run.sheet.scope("rebar", "girder").of(key, label)
    area, yield_strength = bar_values(scope, spec, spec.count, "s")
    return Bars(
        key=key,
        label=label,
        spec=spec,
        area=area,
        below_top=replace(scope, catalogue="cross_beam").given("below_top", "d_k", spec.below_top or 0, "m"),
        modulus=bar_modulus(scope, spec),
        yield_strength=yield_strength,
    )


def _stirrups(run: Run, block: EndBeam) -> list[StirrupZone]:
    """They are the same all along the beam."""
    if block.stirrups is None:
        return []
    scope = replace(run.sheet.scope("stirrups", "girder"), context=(say("cross_beam.stirrups"),))
    area, yield_strength = bar_values(scope, block.stirrups, block.stirrups.legs, "w")
    spacing = scope.given("spacing", "s_w", block.stirrups.spacing, "m")
    return [StirrupZone(area=area, spacing=spacing, yield_strength=yield_strength)]
