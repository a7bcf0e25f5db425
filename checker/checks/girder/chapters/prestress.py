"""The chapter of the prestress at transfer and of the elastic stresses of each action."""

from collections.abc import Sequence

from checker.checks.girder.chapters.common import Writer, first_present
from checker.checks.girder.prestress import Prestress
from checker.checks.girder.stresses import Increment
from checker.sheet.chapter import Chapter
from checker.wording import say

ELASTIC = ("preflexion", "release", "prestress", "self_weight", "dead", "superimposed", "live", "live_min")


def write(writer: Writer) -> None:
    history, at = writer.history, writer.at
    if history.prestress:
        chapter = writer.chapter("prestress", say("prestress.method"), say("stress.method_loads"))
        _at_transfer(writer, chapter, history.prestress)
    else:
        chapter = writer.chapter("preflex", say("preflex.method"))
    chapter.heading(writer.worked_at("stress.by_each", at))
    chapter.text(say("stress.subscripts"))
    increments = history.some(*ELASTIC)
    work_increments(chapter, increments, at)
    writer.states(chapter, say("stress.increment_table"), increments)


def _at_transfer(writer: Writer, chapter: Chapter, prestress: Prestress) -> None:
    at, middle, tendons = writer.at, writer.shown.along.middle, prestress.tendons
    chapter.heading(writer.worked_at("prestress.shortening", middle))
    one = first_present(tendons, middle)
    shortening = prestress.before_shortening
    chapter.work(prestress.after_set.each[one], shortening.each[one], at=middle)
    rows = [
        [t.area, t.level, t.slope, forces.after, stress, force]
        for t, forces, stress, force in zip(
            tendons, prestress.forces, prestress.after_set.each, shortening.each, strict=True
        )
    ]
    writer.by_layer(chapter, "prestress.after_set_table", middle, tendons, rows)
    if len(writer.history.sections.tendon_groups) > 1:
        chapter.work(*prestress.group.values[:2], prestress.modulus, at=middle)
    chapter.work(
        shortening.force,
        shortening.moment,
        prestress.concrete_at_tendons,
        prestress.number,
        prestress.elastic_loss,
        at=middle,
    )

    chapter.heading(writer.worked_at("prestress.at_transfer", at))
    one, initial = first_present(tendons, at), prestress.at_transfer
    chapter.work(
        *([prestress.elastic_loss] if at != middle else []), prestress.initial.each[one], initial.each[one], at=at
    )
    columns = (
        [forces.after for forces in prestress.forces],
        prestress.after_set.each,
        prestress.initial.each,
        initial.each,
    )
    writer.by_layer(chapter, "prestress.initial_table", at, tendons, list(zip(*columns, strict=True)))
    chapter.work(prestress.after_set.mean, prestress.initial.mean, initial.force, initial.moment, at=at)
    values = [prestress.after_set.mean, prestress.elastic_loss, prestress.initial.mean, initial.force, initial.moment]
    chapter.table_along(say("prestress.transfer_table"), writer.places, values)


def work_increments(chapter: Chapter, increments: Sequence[Increment], at: int) -> None:
    """Each edge once, and the lowest edge of every increment. The tables hold the others."""
    worked: set[str] = set()
    for increment in increments:
        lowest = next(edge for edge in ("bottom", "steel_bottom") if edge in increment.stresses)
        chapter.work(
            *(value for edge, value in increment.stresses.items() if edge == lowest or edge not in worked), at=at
        )
        chapter.work(increment.strain, increment.curvature, at=at)
        worked |= increment.stresses.keys()
