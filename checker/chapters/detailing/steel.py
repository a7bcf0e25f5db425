"""The sections of the chapter that deal with amounts of steel, and with the deck."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby

import numpy as np

from checker.chapters.detailing.tables import (
    NO_VERDICT,
    Row,
    close,
    joined_table,
    work_new,
)
from checker.chapters.girder.restated import restate
from checker.chapters.girder.writer import Writer
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.least import Rule
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.girder.detailing.tension import EdgeRule
from checker.checks.girder.pc_class.strands import write_strands
from checker.sheet.chapter import Chapter, Heading
from checker.sheet.verdict import NotChecked
from checker.wording import SENTENCES, Words, join, say


def write(writer: Writer[Analysis], chapter: Chapter) -> None:
    if writer.girder.tendons:
        start = len(chapter.blocks)
        _stirrups(writer, chapter)
        _least(writer, chapter)
        if len(chapter.blocks) > start:
            chapter.blocks.insert(start, Heading(say("detailing.least_heading"), 2))
        _edges(writer)
    if writer.girder.deck:
        _deck(writer, chapter)
        _interface(writer, chapter)


def _at(writer: Writer[Analysis], rule: Rule) -> int | None:
    return writer.study.governing.get(rule.criterion.id)


def _shown(
    writer: Writer[Analysis], chapter: Chapter, caption: Words, rules: Sequence[Rule], *, apart: bool = False
) -> None:
    """Each rule in full where it governs, and a table of those places. Rules `apart` have their own rows."""
    worked = [writer.at if (at := _at(writer, rule)) is None else at for rule in rules]
    listed = [i for i in writer.places.in_order() if i in worked]
    tables: list[tuple[Words, list[Row]]] = []
    for rule, at in zip(rules, worked, strict=True):
        criterion = rule.criterion
        lines = [value.at(at) for value in (*rule.before, *rule.values)]
        if len(listed) > 1:  # each line then says at which of the places it is
            lines = [replace(v, context=(*v.context, v.place.label)) if v.place else v for v in lines]
        work_new(chapter, lines)
        rows = []
        for index in [at] if apart else listed:
            applies = criterion.severity[index] > -np.inf
            idle = say("register.not_entered" if applies else "detailing.exempt")
            verdict = criterion.check(index, writer.study.doubt) if applies and rule.is_verdict else idle
            labels = [writer.label(index)]
            if isinstance(rule, EdgeRule):
                labels = [rule.edge or NO_VERDICT, *labels, criterion.governing(index).label or NO_VERDICT]
            rows.append(Row(labels, [value.at(index) for value in rule.values], verdict))
        tables.append((criterion.name, rows))
    heads = [(say("sheet.place"), 2.5)]
    if apart:
        heads = [(say("detailing.edge"), 1.0), *heads, (say("detailing.state"), 1.7)]
        tables = [(caption, [row for _, rows in tables for row in rows])]
    joined_table(chapter, caption, heads, tables)
    judged = [(rule, _at(writer, rule)) for rule in rules if rule.is_verdict]
    close(chapter, [rule.criterion.check(at, writer.study.doubt) for rule, at in judged if at is not None])


def _stirrups(writer: Writer[Analysis], chapter: Chapter) -> None:
    rules = writer.shown.detailing.stirrups
    if not writer.girder.stirrups and in_basis(writer.run, "stirrups"):
        chapter.check(NotChecked("detailing.stirrups", say("register.stirrups"), say("detailing.no_stirrups")))
    elif rules:
        overlap = [say("detailing.stirrups_overlap")] * (len(writer.girder.stirrups) > 1)
        chapter.text(join([say("detailing.stirrups_method"), *overlap], SENTENCES))
        _shown(writer, chapter, say("detailing.stirrups_heading"), rules)


def _least(writer: Writer[Analysis], chapter: Chapter) -> None:
    detailing = writer.shown.detailing
    if detailing.cracking and all(_at(writer, rule) is None for rule in detailing.cracking):
        writer.run.not_applicable("cracking_moment", say("detailing.cracking_exempt"))
    if rules := [*detailing.bonded, *detailing.cracking[:1]]:
        methods = ["bonded"] * len(detailing.bonded) + ["cracking"] * bool(detailing.cracking)
        chapter.text(join((say(f"detailing.{name}_method") for name in methods), SENTENCES))
        _shown(writer, chapter, say("detailing.least_table"), rules)
    for rule in detailing.cracking[1:]:
        if _at(writer, rule) is None:
            chapter.text(say("detailing.cracking_exempt_hogging"))
        else:
            _shown(writer, chapter, rule.criterion.name, [rule])
    if detailing.ductility:
        _ductility(writer, chapter, detailing.ductility)


def _ductility(writer: Writer[Analysis], chapter: Chapter, rules: Sequence[Rule]) -> None:
    said = []
    for rule in rules:
        if (at := _at(writer, rule)) is None:
            continue
        check, place = rule.criterion.check(at, None), writer.label(at)
        if check.verdict == "incomplete":
            writer.run.not_covered("ductility", say("detailing.ductility_unknown"))
            said.append(say("detailing.ductility_unknown"))
            continue
        figures = {"place": place, "stress": check.demand.quoted(), "strength": check.limit.quoted()}
        if check.verdict == "ng":
            writer.sheet.warnings.append(say("detailing.brittle", name=check.name, **figures))
        bending = say("detailing.hogging" if check.id.endswith("hogging") else "detailing.sagging")
        said.append(
            say(f"detailing.yielding_{check.verdict}", bending=bending, depth=rule.values[1].at(at).quoted(), **figures)
        )
    if said:
        writer.run.reported("ductility")
        chapter.text(join([say("detailing.ductility_method"), *said], SENTENCES))
    else:
        writer.run.not_covered("ductility", say("detailing.ductility_unknown"))


def _tension(writer: Writer[Analysis], chapter: Chapter, rules: Sequence[EdgeRule], item: str) -> None:
    active = [(_met_by_strands(rule, at), at) for rule in rules if (at := _at(writer, rule)) is not None]
    for rule, at in active:
        write_strands(chapter, rule.strands, rule.values[-1], at)
    for _, alike in groupby(active, lambda pair: len(pair[0].values)):
        own = [rule for rule, _ in alike]
        caption = (
            own[0].criterion.name
            if len(own) == 1
            else say("detailing.deck_heading" if own[0].is_deck else "detailing.tension_heading")
        )
        _shown(writer, chapter, caption, own, apart=True)
    if active:
        restate(writer, chapter)
    for rule, at in active:
        if not rule.is_verdict:
            _none_entered(writer, chapter, rule, at)
    if not active:
        writer.run.not_applicable(
            item, say("detailing.no_tension_at_all" if item == "tension_rebars" else "stress.no_deck_tension")
        )


def _met_by_strands(rule: EdgeRule, at: int) -> EdgeRule:
    """An edge without rebars has a verdict after all, if it has no need of them where it is worst."""
    return replace(rule, is_verdict=True) if rule.criterion.severity[at] < 0 else rule


def _none_entered(writer: Writer[Analysis], chapter: Chapter, rule: EdgeRule, at: int) -> None:
    """A girder's bars are a doubt. A deck without any is left to its own design, and so is not entered."""
    figures = {"edge": rule.edge, "area": rule.values[-2].at(at).quoted(), "place": writer.label(at)}
    reason = say("detailing.none_entered", key="girder.deck.rebars" if rule.is_deck else "girder.rebars", **figures)
    chapter.note(reason)
    writer.run.not_entered("deck_tension" if rule.is_deck else "tension_rebars", reason)
    if not rule.is_deck:
        writer.sheet.doubt(f"girder.rebars.{rule.face}", reason)


def _any_tension(writer: Writer[Analysis], rules: Sequence[EdgeRule]) -> bool:
    return any(_at(writer, rule) is not None for rule in rules)


def _idle(writer: Writer[Analysis], rules: Sequence[EdgeRule]) -> list[Words]:
    """An edge needs no bars only if none of its rules finds tension. Its first rule gives its name."""
    active = {rule.face for rule in rules if _at(writer, rule) is not None}
    faces = dict.fromkeys(rule.face for rule in rules if rule.face not in active)
    idle = [next(rule.edge for rule in rules if rule.face == face) for face in faces]
    return [say("detailing.negligible"), *[say("detailing.no_tension", name=join(idle))] * bool(idle)]


def _edges(writer: Writer[Analysis]) -> None:
    if rules := writer.shown.detailing.edges:
        chapter = writer.book.chapter("tension_rebars", say("pc_class.title"))
        chapter.heading(say("detailing.tension_heading"))
        methods = [say(f"detailing.tension_class_{writer.girder.pc_class}")]
        methods += [say("detailing.tension_method")] * _any_tension(writer, rules)
        chapter.text(join([*methods, *_idle(writer, rules)], SENTENCES))
        _tension(writer, chapter, rules, "tension_rebars")


def _deck(writer: Writer[Analysis], chapter: Chapter) -> None:
    """It stands with the girder's tension rebars, if the girder has that rule."""
    if not (rules := writer.shown.detailing.deck):
        return
    methods = [say("detailing.deck_method")]
    if writer.shown.detailing.edges:
        chapter = writer.book.chapter("tension_rebars", say("pc_class.title"))
    if _any_tension(writer, rules) and not _any_tension(writer, writer.shown.detailing.edges):
        methods.append(say("detailing.tension_method"))
    chapter.heading(say("detailing.deck_heading"))
    said = join([*methods, *_idle(writer, rules)], SENTENCES)
    chapter.text(said if _any_tension(writer, rules) else say("detailing.deck_idle"))
    _tension(writer, chapter, rules, "deck_tension")


def _interface(writer: Writer[Analysis], chapter: Chapter) -> None:
    if not (rules := writer.shown.detailing.interface):
        return
    chapter.heading(say("detailing.interface_heading"))
    chapter.text(say("detailing.interface_method"))
    if writer.girder.beam:
        chapter.text(say("detailing.interface_preflex"))
    if len(rules) < 2:
        writer.run.not_covered("interface_shear", say("detailing.no_rule", entries="ultimate_combinations"))
    for rule in rules:
        _shown(writer, chapter, rule.criterion.name, [rule])
        if not rule.is_verdict and (at := _at(writer, rule)) is not None:
            key = "girder.limits.interface_shear" + "_ultimate" * rule.criterion.id.endswith("ultimate")
            stress = rule.values[-1].at(at).quoted()
            writer.run.not_entered(
                "interface_shear", say("detailing.no_limit", name=rule.criterion.name, stress=stress, key=key)
            )
