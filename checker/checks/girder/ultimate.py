"""Ultimate flexure by strain compatibility."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.data import ConcreteData
from checker.checks.girder.history import History
from checker.checks.girder.parts import Layer, RebarLayer, TendonLayer
from checker.checks.run import Run
from checker.mechanics import ultimate as mechanics
from checker.mechanics.numerics import spread
from checker.sheet.expr import Expr, Operand, cos, pick, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say


@dataclass(frozen=True)
class Law:
    """Straight lines from the origin through the corners (strain, stress)."""

    corners: Sequence[tuple[Value, Value]]
    slope: Operand  # of the first line
    breaks: bool = False

    def stress(self, strain: Value) -> Expr:
        strains = [float(corner) for corner, _ in self.corners]
        stretch = np.searchsorted(strains, np.nan_to_num(abs(strain.number)))
        used, chosen = np.unique(stretch * np.where(strain.number < 0, -1, 1), return_inverse=True)
        return pick(chosen, [self._line(int(index), strain) for index in used])

    def _line(self, index: int, strain: Expr) -> Expr:
        if index < 0:
            return -self._line(-index, -strain)
        if index == 0:
            return self.slope * strain
        start, low = self.corners[index - 1]
        if index == len(self.corners):
            return low
        end, high = self.corners[index]
        return low + (high - low) * (strain - start) / (end - start)


def steel_law(history: History, layer: Layer) -> Law:
    run = history.along.run
    scope = run.sheet.scope("ultimate").child(layer.key, layer.label)
    if isinstance(layer, RebarLayer):
        corner = layer.data.yield_strength
        return Law([(scope.formula("yield_strain", "ε_sy", corner / layer.modulus, ""), corner)], layer.modulus)
    assert isinstance(layer, TendonLayer)
    state = layer.data.state
    if state.spec.steel.curve:
        points = [point for point in state.spec.steel.curve if point[0] > 0]
        corners = [
            (
                state.scope.given(f"curve.{number}.strain", f"ε_p{number}", strain, "", key="curve_strain"),
                state.scope.given(f"curve.{number}.stress", f"σ_p{number}", stress, "N/mm2", key="curve_stress"),
            )
            for number, (strain, stress) in enumerate(points, start=1)
        ]
        return Law(corners, corners[0][1] / corners[0][0], breaks=True)
    if state.spec.steel.material == "bar":
        corner = state.steel.yield_strength
        return Law([(scope.formula("yield_strain", "ε_py", corner / layer.modulus, ""), corner)], layer.modulus)
    first = scope.formula(
        "elastic_limit", "σ_p1", run.entry("strand_elastic_limit") * state.steel.tensile_strength, "N/mm2"
    )
    elastic = scope.formula("elastic_strain", "ε_p1", first / layer.modulus, "")
    second = scope.formula("plateau", "σ_p2", run.entry("strand_plateau") * state.steel.tensile_strength, "N/mm2")
    return Law([(elastic, first), (run.entry("strand_plateau_strain"), second)], layer.modulus)


def _block(run: Run, concrete: ConcreteData, key: str, entry: str, symbol: str) -> Value:
    """A constant of the stress block: the project's, or else the basis's."""
    part = ("deck", say("girder.deck")) if concrete.name == "deck" else None
    own = getattr(concrete.spec.stress_block, key)
    if own is None:
        return run.entry(entry, concrete.strength, part)
    scope = run.sheet.scope("girder", "basis")
    return (scope.child(*part) if part else scope).given(entry, symbol + concrete.mark, own, "")


class LayerState(NamedTuple):
    prestrain: Value | None
    depth: Value
    strain: Value
    stress: Value
    force: Value


class Resistance:
    """The bending strength where `wanted`; NaN elsewhere. Depths run from the face in compression."""

    def __init__(
        self, history: History, scope: Scope, laws: Sequence[Law], wanted: Any, *, hogging: bool, reduced: bool
    ) -> None:
        along, sections = history.along, history.sections
        run, height = along.run, sections.total_depth
        concrete_factor, steel_factor = material_factors(run) if reduced else (1, 1)
        face = sections.concretes[0 if hogging else -1].data
        depth_factor = _block(run, face, "depth", "block_depth", "β_c")
        crushing = _block(run, face, "ultimate_strain", "ultimate_strain", "ε_cu")
        intensities = [
            _block(run, part.data, "intensity", "block_intensity", "k_c") * part.data.strength / concrete_factor
            for part in sections.concretes
        ]

        scopes = [scope.child(layer.key, layer.label) for layer in history.layers]
        depths, prestrains, areas = [], [], []
        for own, layer, unloaded in zip(scopes, history.layers, history.steel.unloaded, strict=True):
            tendon = isinstance(layer, TendonLayer)
            depths.append(
                own.formula(
                    "depth", "d_p,i" if tendon else "d_s,k", layer.level if hogging else height - layer.level, "mm"
                )
            )
            prestrains.append(own.formula("prestrain", "ε_p0,i", unloaded / layer.modulus, "") if tendon else None)
            areas.append(layer.area * (cos(layer.slope) if isinstance(layer, TendonLayer) else 1) / steel_factor)

        outlines = [
            part.outline.flipped(height.number) if hogging else part.outline
            for part in sections.concretes
            if part.outline
        ]
        section = mechanics.UltimateSection(
            [(outline[wanted], float(stress.number)) for outline, stress in zip(outlines, intensities, strict=True)],
            height.number[wanted],
            float(depth_factor),
            float(crushing),
            [
                mechanics.Layer(
                    along.array(area)[wanted],
                    depth.number[wanted],
                    prestrain.number[wanted] if prestrain else 0.0,
                    mechanics.SteelLaw(
                        [float(e) for e, _ in law.corners], [float(s) for _, s in law.corners], law.breaks
                    ),
                )
                for area, depth, prestrain, law in zip(areas, depths, prestrains, laws, strict=True)
            ],
        )

        inputs = [depth_factor, crushing, *(leaf for stress in intensities for leaf in stress.leaves())]
        inputs += [
            *(v for law in laws for corner in law.corners for v in corner),
            *filter(None, prestrains),
            sections.gross.area,
        ]
        inputs += [leaf for area in areas for leaf in area.leaves()]
        complete = all(np.isfinite(value.number).any() for value in inputs)
        root = spread(section.neutral_axis(), wanted) if complete else np.nan
        self.axis = x = scope.found("neutral_axis", "x_u", root, "mm", say("sheet.root"), inputs)
        self.top_strain = crushing
        if any(law.breaks for law in laws):
            strains = spread(section.top_strain(x.number[wanted]), wanted)
            self.top_strain = scope.found(
                "top_strain", "ε_c", strains, "", say("ultimate.first_to_fail"), [x, crushing]
            )

        self.layers = []
        for own, depth, prestrain, area, law in zip(scopes, depths, prestrains, areas, laws, strict=True):
            mark = "p,i" if prestrain else "s,k"
            strain = own.formula("strain", f"ε_{mark}", (prestrain or 0) + self.top_strain * (depth - x) / x, "")
            stress = own.formula("stress", f"σ_{mark}", law.stress(strain), "N/mm2")
            self.layers.append(
                LayerState(prestrain, depth, strain, stress, own.formula("force", f"T_{mark}", stress * area, "kN"))
            )
        kinds = self.layers[: len(sections.tendons)], self.layers[len(sections.tendons) :]

        self.block = [scope.formula("block_depth", "a_u", depth_factor * x, "mm")]
        forces, arms = [], []
        for part, (outline, _), intensity in zip(sections.concretes, section.blocks, intensities, strict=True):
            own = scope.child(part.data.name, say(f"girder.{part.data.name}")) if sections.deck else scope
            measures, how, mark = section.block(outline, x.number[wanted]), say("section.from_shape"), part.data.mark
            area = own.found("block_area", f"A_C{mark}", spread(measures[0], wanted), "m2", how, self.block[:1])
            arms.append(
                own.found("block_centroid", f"d_C{mark}", spread(measures[1], wanted), "mm", how, self.block[:1])
            )
            forces.append(own.formula("compression", f"C_c{mark}" if sections.deck else "C", intensity * area, "kN"))
            self.block += [area, arms[-1], forces[-1]]
        self.compression = forces[0]
        if sections.deck:
            self.compression = scope.formula("compression", "C", sum(forces), "kN")
            self.block.append(self.compression)
        self.tension = scope.formula("tension", "T", sum(total(state.force for state in kind) for kind in kinds), "kN")
        moment = sum(total(state.force * state.depth for state in kind) for kind in kinds)
        for force, arm in zip(forces, arms, strict=True):
            moment = moment - force * arm
        balanced = abs(self.tension.number - self.compression.number) <= 1e-6 * self.compression.number
        if not scope.ledger.overridden and not np.all(balanced | np.isnan(x.number)):
            moment = where(
                balanced,
                moment,
                scope.missing("unbalanced", "M_u", "kN*m", say("sheet.unsolved", name=x.name), key="resistance"),
            )
        self.moment = scope.formula("resistance", "M_u", moment, "kN*m")


def material_factors(run: Run) -> tuple[Operand, Operand]:
    required = run.source.basis.form == "material-factor"
    concrete, steel = (
        run.entry(name) if required or run.has(name) else 1 for name in ("concrete_factor", "steel_factor")
    )
    return concrete, steel


def reduction(run: Run, resistance: str) -> Operand:
    """ξ1 ξ2 Φ. A partial-factor basis must give all three; another may give any."""
    factor: Operand = 1
    for name in (f"{resistance}_{letter}" for letter in ("xi1", "xi2", "phi")):
        if run.has(name) or run.source.basis.form == "partial-factor":
            factor = factor * run.entry(name)
    return factor


@dataclass(frozen=True)
class Bending:
    criterion: Criterion
    plain: Resistance
    governing: Resistance  # with the material factors, if the basis has any
    design: Value


class Flexure:
    def __init__(self, history: History) -> None:
        self._history = history
        self.laws = [steel_law(history, layer) for layer in history.layers]
        along, forces = history.along, history.forces
        sagging = ~(forces.ultimate_moment.number <= 0)
        self.sagging = self._bending(
            along.scope("ultimate"), "flexure", forces.ultimate_moment, along.everywhere, sagging
        )
        hogs = forces.hogging_moment.number > 1e-9 * np.nanmax(abs(forces.service.number))
        self.hogging = None
        if hogs.any():
            scope = along.scope("ultimate").child("hogging", say("ultimate.hogging"))
            self.hogging = self._bending(scope, "hogging", forces.hogging_moment, hogs, hogs)

    def _bending(self, scope: Scope, name: str, demand: Value, wanted: Any, applies: Any) -> Bending:
        history, run, hogging = self._history, self._history.along.run, name == "hogging"
        plain = governing = Resistance(history, scope, self.laws, wanted, hogging=hogging, reduced=False)
        if any(isinstance(factor, Value) for factor in material_factors(run)):
            reduced = scope.child("reduced", say("ultimate.reduced"))
            governing = Resistance(history, reduced, self.laws, wanted, hogging=hogging, reduced=True)
        design = reduction(run, "flexure") * governing.moment
        design = design if isinstance(design, Value) else scope.formula("design_resistance", "M_ud", design, "kN*m")
        option = Option(demand, design, applies=applies)
        return Bending(
            Criterion(f"ultimate.{name}", say(f"ultimate.check_{name}"), "<=", [option], by_ratio=True),
            plain,
            governing,
            design,
        )

    @property
    def criteria(self) -> list[Criterion]:
        return [bending.criterion for bending in (self.sagging, self.hogging) if bending]
