"""The formwork of each prism of concrete: F = n (u l + A_e), from its formed girth u and its end faces A_e."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from checker.checks.bridge.quantities.volumes import Prism, Survey, filled_voids, measured
from checker.mechanics.numerics import Array
from checker.mechanics.polygon import signed_area
from checker.project.deck import GirderCut
from checker.project.girder_shape import TOUCH, sides_at
from checker.project.section import Section, nearest
from checker.sheet.expr import Operand
from checker.sheet.value import Value
from checker.wording import Words, say

FORMED = ("girder", "void", "infill", "deck", "cross_beam", "kerb", "median")


class Form(NamedTuple):
    member: str  # one of FORMED
    label: Words
    girth: Value
    length: Value
    ends: Value | None
    number: Value
    area: Value


def forms_of(survey: Survey, prisms: Sequence[Prism]) -> list[Form]:
    """In the order of FORMED. What has no known shape has none."""
    forms: list[Form] = []
    for prism in prisms:
        if prism.member == "girder":
            forms += _of_girder(survey, prism)
        elif prism.member in ("infill", "deck"):
            forms += _of_slab(survey, prism)
        elif prism.member == "cross_beam":
            forms += _of_cross_beam(survey, prism)
        elif prism.member in ("kerb", "median"):
            _, height = prism.area.inputs
            forms.append(_form(prism, girth=2 * float(height), ends=_end_faces(survey, prism, [float(prism.area)] * 2)))
    return sorted(forms, key=lambda form: FORMED.index(form.member))


def has_outline(section: Section) -> bool:
    """The widths of a box do not tell where its faces are."""
    return not (section.properties or (section.widths and section.kind == "box"))


def _form(prism: Prism, *, girth: float, ends: float, is_void: bool = False) -> Form:
    label = say("quantity.void_of", name=prism.label) if is_void else prism.label
    scope = prism.scope.child("void", say("quantity.void")) if is_void else prism.scope
    around = measured(scope, "girth", "u", girth, "m")
    faces = measured(scope, "end_faces", "A_e", ends, "m2") if ends else None
    area: Operand = around * prism.length + (faces or 0)
    return Form(
        member="void" if is_void else prism.member,
        label=label,
        girth=around,
        length=prism.length,
        ends=faces,
        number=prism.count,
        area=scope.formula("formwork", "F", prism.count * area, "m2"),
    )


def _edges(ring: Array) -> Array:
    return np.asarray(np.roll(ring, -1, axis=0) - ring)


def _perimeter(ring: Array) -> float:
    return float(np.hypot(*_edges(ring).T).sum())


def _formed_girth(ring: Array) -> float:
    """The perimeter without the top, which is every edge of the upper half that faces more up than sideways."""
    across, up = (np.sign(signed_area(ring)) * _edges(ring)).T
    is_upper = ring[:, 1] + _edges(ring)[:, 1] / 2 > ring[:, 1].min() + np.ptp(ring[:, 1]) / 2
    return float(np.hypot(across, up)[~(is_upper & (-across > abs(up)))].sum())


def _end_faces(survey: Survey, prism: Prism, areas: Sequence[float]) -> float:
    """Of the `areas` at the two ends of a prism, those that lie at the girder's ends, along the skew."""
    length = float(survey.length)
    start, end = prism.stretch or (0, length)
    return float((areas[0] * (start < TOUCH) + areas[1] * (end > length - TOUCH)) / np.sin(survey.layout.angle))


def _of_girder(survey: Survey, prism: Prism) -> Iterator[Form]:
    """Where the section varies, the girth is the mean of those at the two ends of the stretch."""
    assert prism.girder and prism.stretch
    inside = np.array(prism.stretch) + np.array([1e-4, -1e-4])
    sections = [nearest(prism.girder.data.spec.section, x) for x in inside]
    if not all(map(has_outline, sections)):
        return
    outlines = [section.rings() for section in sections]
    ends = _end_faces(survey, prism, [float(section.outline().moments()[0][0]) for section in sections])
    yield _form(prism, girth=sum(_formed_girth(outer) for outer, *_ in outlines) / 2, ends=ends)
    if inner := sum(_perimeter(void) for _, *voids in outlines for void in voids) / 2:
        yield _form(prism, girth=inner, ends=0, is_void=True)


def _of_slab(survey: Survey, prism: Prism) -> Iterator[Form]:
    """The soffit beside the girder, and the deck's outer edges, which the girders that are alike share out."""
    assert prism.girder
    cut = survey.layout.cut_at(float(np.mean(prism.stretch))) if prism.stretch else survey.layout.cut
    alike = next(kind for kind in survey.kinds if kind[0] is prism.girder)
    if not cut.girders[prism.girder.index].girder:
        return
    girth = sum(_soffit(cut.girders[girder.index]) for girder in alike)
    if alike[0].index == 0:
        girth += _edge(cut.girders[0], cut.reach.left)
    if alike[-1].index == len(cut.girders) - 1:
        girth += _edge(cut.girders[-1], cut.reach.right)
    yield _form(prism, girth=girth / len(alike), ends=_end_faces(survey, prism, [float(prism.area)] * 2))


def _soffit(cut: GirderCut) -> float:
    """The width of the underside of the infill, or of the deck beyond the girder's top."""
    if cut.deck:
        outer = cut.girder[0]
        return max(float(np.ptp(cut.deck[0][:, 0])) - sides_at(outer, outer[:, 1].max() - 1e-6).width, 0)
    return sum(float(np.ptp(ring[ring[:, 1] < ring[:, 1].min() + TOUCH, 0])) for ring in cut.infill)


def _edge(cut: GirderCut, z: float) -> float:
    """The height of the infill's or the deck's face at the edge z."""
    levels = [y for ring in (*cut.deck[:1], *cut.infill) for across, y in ring if abs(across - z) < TOUCH]
    return float(np.ptp(levels)) if levels else 0.0


def _of_cross_beam(survey: Survey, prism: Prism) -> Iterator[Form]:
    """One of a plan has its soffit and its two faces below the slab. A typed one has the girth of its section."""
    assert prism.beam
    if shape := prism.beam.shape:
        cut = shape.cut
        if float(shape.depth) > cut.slab_thickness + TOUCH:
            faces = 2 * (float(prism.area) - filled_voids(shape)) / np.sin(survey.layout.angle)
            yield _form(prism, girth=sum(bay.width for bay in cut.bays), ends=faces)
        return
    if prism.beam.section and has_outline(prism.beam.section):
        yield _form(prism, girth=_formed_girth(prism.beam.section.rings()[0]), ends=0)
