"""Each load's moment and shear, worked in full at one place."""

from collections.abc import Container, Sequence
from typing import Literal

from checker.chapters.girder.writer import Writer
from checker.checks.actions.effects import Effect, LiveEffect
from checker.checks.girder.analysis import Analysis
from checker.sheet.chapter import Cell, Chapter, Column
from checker.sheet.digits import fixed
from checker.sheet.key import Key
from checker.sheet.units import UNITS
from checker.sheet.value import Value
from checker.wording import SENTENCES, SPACE, Symbol, Words, as_words, join, say

_MOST_LISTED = 2  # figures that were found for one load; more than these make a table
_MOST_IN_A_ROW = 10

_Force = Literal["moment", "shear"]


def work_moments(writer: Writer[Analysis], chapter: Chapter, at: int, *, sagging: bool) -> None:
    """The greatest moment, or the least. Over an inner support a permanent load's is its restraint moment."""
    forces, already_worked = writer.member.forces, {value.key for value in chapter.worked()}
    over_support = writer.structure.is_continuous and float(writer.shown.frame.a.at(at)) == 0
    key = "load.worked_moments" if sagging else "load.worked_over_support" if over_support else "load.worked_hogging"
    _introduce(writer, chapter, key, at, mention_alike=sagging or not over_support)
    _grid_table(chapter, forces.effects, at, "moment")
    for effect in _representatives(forces.effects, at):
        if isinstance(effect, LiveEffect) or not over_support:
            _work_moment(chapter, effect, at, already_worked, sagging=sagging)
    if settled := forces.settlement:
        chapter.work(*settled.moments, settled.moment if sagging else settled.moment_min, at=at)
    if sagging:
        chapter.work(_governing(forces.ultimate_moments, forces.ultimate_moment, at), at=at)
    else:
        chapter.work(_governing(forces.hogging_moments, forces.least_moment, at), at=at)


def _work_moment(chapter: Chapter, effect: Effect, at: int, already_worked: Container[Key], *, sagging: bool) -> None:
    working = effect.working
    values = [*working.taken, *working.distances]
    if (integrated := working.integrated) and not (sagging and effect.varies):  # which has its table of stretches
        values += [integrated.left_reaction, integrated.right_reaction, integrated.moment_of_left]
    values = [v for v in (*values, *working.moment, *working.moment_min) if v.at(at).key not in already_worked]
    moment = effect.moment_min if isinstance(effect, LiveEffect) and not sagging else effect.moment
    _work(chapter, effect, [*values, *_measures(effect, "moment" if sagging else "moment_min")], [moment], at)


def work_shears(writer: Writer[Analysis], chapter: Chapter, at: int) -> None:
    """A load's working was shown for the moment, so only what is new for the shear is shown here."""
    forces, may_be_other_span = writer.member.forces, at != writer.at and writer.structure.is_continuous
    _introduce(writer, chapter, "load.worked_shears", at, mention_alike=True)
    _grid_table(chapter, forces.effects, at, "shear")
    for effect in _representatives(forces.effects, at):
        values = []
        if integrated := effect.working.integrated:
            reactions = [integrated.left_reaction, integrated.right_reaction] if may_be_other_span else []
            values = [*reactions, integrated.load_on_left]
        values += [*effect.working.shear, *effect.working.shear_min]
        values += [*_measures(effect, "shear"), *_measures(effect, "shear_min")]
        reverse = effect.reverse_shear if isinstance(effect, LiveEffect) and effect.placings else None
        _work(chapter, effect, values, [effect.shear, reverse], at)
    if settled := forces.settlement:
        chapter.work(*settled.shears, settled.shear, settled.reverse_shear, at=at)
    chapter.work(_governing(forces.ultimate_shears, forces.ultimate_shear, at), at=at)


def _introduce(writer: Writer[Analysis], chapter: Chapter, key: str, at: int, *, mention_alike: bool) -> None:
    """Says which place is worked, and that one load serves for all that cover the length evenly."""
    frame = writer.shown.frame
    a, b = (as_words(f"{fixed(value.at(at).shown, 3)} m".replace("-", "−")) for value in (frame.a, frame.b))
    if float(frame.a.at(at)) == writer.places.x[at]:  # the lines then have x for a
        a = join([Symbol("x"), a], as_words(" = "))
    sentences = [say(key, place=writer.label(at), a=a, b=b)]
    if mention_alike and sum(effect.is_even for effect in writer.member.forces.effects) > 1:
        sentences.append(say("load.alike"))
    chapter.text(join(sentences, SENTENCES))


def _representatives(effects: Sequence[Effect], at: int) -> list[Effect]:
    """The loads that are worked.

    The first even load serves for all such. Of those from a grid, the one with the fewest zeros in its working does:
    one over the whole length, and one over a part of it.
    """

    def terms(effect: Effect) -> int:
        return sum(bool(value.at(at).number) for value in (*_on_grid(effect, "moment"), *effect.working.shear))

    even = next((effect for effect in effects if effect.is_even), None)
    shared = [effect for effect in effects if effect.by_grid]
    whole = max((effect for effect in shared if not effect.working.integrated), key=terms, default=None)
    partial = max((effect for effect in shared if effect.working.integrated), key=terms, default=None)
    chosen = {id(even), id(whole), id(partial)}
    return [effect for effect in effects if id(effect) in chosen or not (effect.is_even or effect.by_grid)]


def _on_grid(effect: Effect, force: _Force) -> list[Value]:
    """What stands on this girder of a load that a grid shares out, and what the grid adds to one of its forces."""
    working = effect.working
    statics = []
    if part := working.integrated:
        on_left = part.load_on_left if force == "shear" else part.moment_of_left
        statics = [part.left_reaction, part.right_reaction, on_left]
    return [*working.taken, *statics, *(working.shear if force == "shear" else working.moment)]


def _head(effect: Effect, value: Value) -> Words:
    """The head of a value's column. The two reactions of a partial load have one name, and are told apart."""
    part = effect.working.integrated
    if part and value.key in (part.left_reaction.key, part.right_reaction.key):
        return say("deck_loads.left_reaction" if value.key == part.left_reaction.key else "deck_loads.right_reaction")
    return value.name


def _grid_table(chapter: Chapter, effects: Sequence[Effect], at: int, force: _Force) -> None:
    """A row for each permanent load that a grid shares out, and a column for each value that any of them has."""
    shared = [effect for effect in effects if effect.by_grid]
    if not shared:
        return
    rows = [
        {_head(each, value): value.at(at) for value in (*_on_grid(each, force), getattr(each, force))}
        for each in shared
    ]
    units = {name: UNITS[value.unit].label for row in rows for name, value in row.items()}
    names = sorted(units, key=lambda name: max(list(row).index(name) for row in rows if name in row))
    columns = [Column(say("load.heading_load")), *(Column(_with_unit(name, units[name])) for name in names)]
    cells: list[list[Cell]] = [[each.label, *map(row.get, names)] for each, row in zip(shared, rows, strict=True)]
    chapter.table(say("load.grid_table"), columns, cells)


def _with_unit(name: Words, unit: str) -> Words:
    return join([name, f"({unit})"], SPACE) if unit else name


def _measures(effect: Effect, extreme: str) -> list[Value]:
    """What a load measures on the influence lines for one field of its envelope."""
    if isinstance(effect, LiveEffect) and extreme in effect.placings:
        return effect.placings[extreme].working
    return []


def _work(chapter: Chapter, effect: Effect, values: Sequence[Value], results: Sequence[Value | None], at: int) -> None:
    """Works the `results` that are not zero, after the `values` that lead to them."""
    lines = [result.at(at) for result in results if result and result.number[at] != 0]
    if not lines:
        return
    values = _without_unused_least(effect, values, lines, at)
    found = [value for value in values if not value.formula]
    if effect.by_grid or len(found) > _MOST_LISTED:
        values = [value for value in values if value.formula]
        if not effect.by_grid:  # whose figures the table of the grid has
            _measures_tables(chapter, effect.label, found)
    chapter.work(*values, *lines)


def _measures_tables(chapter: Chapter, load: Words, values: Sequence[Value]) -> None:
    for start in range(0, len(values), _MOST_IN_A_ROW):
        row = values[start : start + _MOST_IN_A_ROW]
        chapter.table(say("load.measures", name=load), [Column(like=value) for value in row], [row])


def _without_unused_least(effect: Effect, values: Sequence[Value], lines: Sequence[Value], at: int) -> list[Value]:
    """The values at one place. Those for the least forces are left out unless one of the lines takes such a value."""
    least = {*effect.working.moment_min, *effect.working.shear_min}
    least |= {*_measures(effect, "moment_min"), *_measures(effect, "shear_min")}
    takes_least = any(value.whole in least for line in lines for value in line.inputs)
    return [value.at(at) for value in values if takes_least or value not in least]


def _governing(combinations: Sequence[Value], extreme: Value, at: int) -> Value | None:
    """The combination that gives the extreme at a place."""
    return min(combinations, key=lambda value: abs(value.number[at] - extreme.number[at]), default=None)
