"""The chapter of a preflex beam's stages, its preflexion and release, and its creep and shrinkage."""

import numpy as np

from checker.chapters.girder.writer import Writer
from checker.chapters.prestress import creep as creep_chapter
from checker.checks.girder.analysis import PreflexAnalysis
from checker.mechanics.numerics import Array
from checker.sheet.figure import Arrow, Item, Line, Plot, Shape
from checker.wording import Symbol, say

# The picture is a diagram: the span is 1, and these are its depths.
_STEEL, _CASING, _DECK = 0.05, 0.026, 0.018


def write(writer: Writer[PreflexAnalysis]) -> None:
    member, at, has_deck = writer.shown.member, writer.at, bool(writer.girder.deck)
    chapter = writer.chapter("preflex", say("preflex.method_deck" if has_deck else "preflex.method"))
    chapter.figure(say("preflex.figure"), lambda: _stages(writer), columns=2, height=26)
    chapter.heading(writer.worked_at("preflex.heading", at))
    bent, released = member.some("preflexion", "release")
    chapter.work(*member.preflexion, *bent.stresses.values(), *released.of("bottom", "steel_bottom"), at=at)
    chapter.work(bent.curvature, released.curvature, at=at)
    groups = [
        (increment.label, [moment, *increment.stresses.values()])
        for increment, moment in zip((bent, released), member.preflexion, strict=True)
    ]
    writer.grouped(chapter, say("preflex.table"), groups)
    creep_chapter.write(writer, chapter)
    groups = [(p.increment.label, list(p.increment.stresses.values())) for p in member.problems]
    writer.grouped(chapter, say("creep.stress_table"), groups, most=12)


def _stages(writer: Writer[PreflexAnalysis]) -> list[Plot]:
    spec = writer.girder.spec
    assert spec.preflexion
    loads = np.array([0, 1]) + np.array([1, -1]) * spec.preflexion.distance / spec.span
    # The camber, whether the preflexion loads stand, and the parts that are there.
    stages = {
        "cambered": (0.05, False, 1),
        "bent": (0.0, True, 1),
        "cast": (0.0, True, 2),
        "released": (0.03, False, 2),
        **({"decked": (0.015, False, 3)} if spec.deck else {}),
        "in_service": (0.0, False, 3 if spec.deck else 2),
    }
    plots = []
    for number, (name, (camber, loaded, parts)) in enumerate(stages.items(), start=1):
        items = _beam(camber, parts)
        top = _STEEL + (_DECK if parts == 3 else 0)
        if loaded:
            items += [Arrow((x, top + 0.08), (x, top), Symbol("P_f")) for x in loads]
        if name == "in_service":
            items += [Arrow((x, top + 0.05), (x, top)) for x in np.linspace(0.02, 0.98, 13)]
            items.append(Line([0.02, 0.98], [top + 0.05] * 2, style="thin"))
        plots.append(Plot(items, title=say(f"preflex.stage_{name}", number=number), to_scale=True))
    return plots


def _beam(camber: float, parts: int) -> list[Item]:
    x = np.linspace(0, 1, 25)

    def band(low: float, high: float) -> Array:
        rise = 4 * camber * x * (1 - x)
        return np.vstack([np.column_stack([x, rise + low]), np.column_stack([x, rise + high])[::-1]])

    soffit = -_CASING / 3 if parts > 1 else 0
    shapes: list[Item] = [
        Shape(band(0, _STEEL), "steel"),
        Shape(band(soffit, soffit + _CASING), "concrete"),
        Shape(band(_STEEL, _STEEL + _DECK), "deck"),
    ]
    bearings = [
        Shape([(at, soffit), (at - 0.018, soffit - 0.03), (at + 0.018, soffit - 0.03)], "void") for at in (0, 1)
    ]
    return [*shapes[:parts], *bearings, Line([-0.03, 1.03], [-0.045, 0.175], style="unseen")]
