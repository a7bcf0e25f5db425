"""The forces and stresses behind the verdicts of the girders that are not worked in full."""

from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

from checker.chapters.bridge.rows import PERMANENT_SUM, Row, gathered, moments_of, shears_of
from checker.chapters.bridge.view import BridgeView
from checker.chapters.loads.force_tables import hogs_visibly
from checker.checks.bridge.layout import MainGirder
from checker.checks.common.criteria import Criterion, Option, Subject
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.search import Study
from checker.checks.life.increments import MARKS
from checker.checks.life.states import Member
from checker.checks.section.stresses import State
from checker.sheet.chapter import Chapter, Column, Sum
from checker.sheet.value import Value
from checker.wording import Symbol, Text, Words, as_words, join, say

_MARKS = MARKS | {"temperature": "TF"}  # in the symbols of the stresses, by the name of the state
_WITHIN_DEPTH = {"cold_top", "warm_bottom"}  # the edges of the warm layer, whose stresses lie between top and bottom

Choice = Callable[[Study[Analysis]], list[Criterion]]


class _Section(NamedTuple):
    """A place of one girder at which some checks govern."""

    girder: MainGirder
    member: Member
    place: int
    governing: list[Option]  # of those checks

    @property
    def label(self) -> Words:
        return self.member.along.places.named[self.place].label

    def row(self, values: Sequence[Value | None], *more: Words) -> Row:
        return Row(self.girder, [value and value.at(self.place) for value in values], where=[self.label, *more])


def _on_stresses(study: Study[Analysis]) -> list[Criterion]:
    return [criterion for criterion in study.applied(Subject.STRESS) if criterion.kind != "steel_increase"]


def _on_bending(study: Study[Analysis]) -> list[Criterion]:
    cracking = [criterion for criterion in study.applied(Subject.DETAILING) if "cracking_moment" in criterion.items]
    return [*_on_stresses(study), *study.applied(Subject.FLEXURE, Subject.PC_CLASS), *cracking]


def _on_shear(study: Study[Analysis]) -> list[Criterion]:
    return study.applied(Subject.SHEAR)


def _sections(bridge: BridgeView, chosen: Choice) -> Iterator[_Section]:
    """Yields each girder that is not worked, at each place where one of the chosen criteria reached its verdict."""
    for girder, study in zip(bridge.girders, bridge.studies, strict=True):
        if girder in bridge.worked:
            continue
        by_place: dict[int, list[Option]] = {}
        for criterion in chosen(study):
            place = study.governing[criterion.id]
            check = criterion.check(place, study.doubt)
            if check.verdict != "incomplete" and check.demand.place:
                by_place.setdefault(place, []).append(criterion.governing(place))
        member = study.shown.member
        for place in member.along.places.in_order():
            if place in by_place:
                yield _Section(girder, member, place, by_place[place])


def write(chapter: Chapter, bridge: BridgeView) -> None:
    if len(bridge.worked) == len(bridge.girders):
        return
    chapter.heading(say("bridge.others_sections"))
    chapter.text(say("bridge.method_others"))
    bent = [section for section in _sections(bridge, _on_bending) if section.place not in bridge.stations]
    moments = [section.row(moments_of(bridge, section.member)) for section in bent]
    _forces(chapter, say("bridge.others_moments"), moments, sums=[PERMANENT_SUM])
    sheared = [section for section in _sections(bridge, _on_shear) if section.place not in bridge.stations]
    _forces(chapter, say("bridge.others_shears"), [section.row(shears_of(section.member)) for section in sheared])
    _stresses(chapter, bridge)


def _forces(chapter: Chapter, caption: Words, rows: Sequence[Row], sums: Sequence[Sum] = ()) -> None:
    if rows:
        columns = [Column(say("bridge.girder_and_section"), width=2.4), *(Column(like=v) for v in rows[0].values)]
        chapter.table(caption, columns, gathered(rows), across=sums)


def _terms(member: Member) -> dict[str, State]:
    """Returns by name what adds up to the permanent state, that state, and what comes and goes."""
    terms = [*member.some(*member.lasting), member.states["permanent"], *member.some("live")]
    if hogs_visibly(member.forces):
        terms += member.some("live_min")
    if member.temperature:
        terms.append(member.temperature.state)
    return {term.name: term for term in terms}


def _stress_rows(section: _Section, names: Sequence[str]) -> Iterator[Row]:
    """Yields the stresses of the states `names`, at each edge whose own stress is held to a limit there."""
    terms = _terms(section.member)
    wanted = {option.edge for option in section.governing if option.stress is None}
    if wanted & _WITHIN_DEPTH:
        wanted |= {"top", "bottom"}
    for edge in dict.fromkeys(edge for term in terms.values() for edge in term.stresses):
        if edge in wanted:
            stresses = [terms[name].stresses.get(edge) if name in terms else None for name in names]
            yield section.row(stresses, say(f"stress.edge_{edge}"))


def _stresses(chapter: Chapter, bridge: BridgeView) -> None:
    every = {name: term for member in bridge.members for name, term in _terms(member).items()}
    lasting = [name for name in every if any(name in member.lasting for member in bridge.members)]
    names = [*lasting, *(name for name in every if name not in lasting)]
    rows = [row for section in _sections(bridge, _on_stresses) for row in _stress_rows(section, names)]
    if not rows:
        return
    symbols = {name: Symbol(f"σ_{_MARKS[name]}") for name in names}
    columns = [Column(say("bridge.girder_and_edge"), width=4.4), *map(Column, symbols.values())]
    permanent = Sum(len(lasting) + 1, range(1, len(lasting) + 1))
    chapter.table(say("bridge.others_stresses"), columns, gathered(rows), across=[permanent])
    meanings = (join([symbol, every[name].label], as_words(": ")) for name, symbol in symbols.items())
    chapter.note(join(meanings, Text("、", "; ")))
