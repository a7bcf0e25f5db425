"""The sections of the chapter that deal with amounts of steel, and with the deck."""

from collections.abc import Sequence

import numpy as np

from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.least import Rule
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.girder.detailing.tables import NO_VERDICT, Row, verdict_table, work_new
from checker.checks.girder.detailing.tension import EdgeRule
from checker.checks.girder.writer import Writer
from checker.sheet.chapter import Chapter
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, as_words, join, say


def write(writer: Writer[Analysis], chapter: Chapter) -> list[Check | NotChecked]:
    checks: list[Check | NotChecked] = []
    if writer.girder.tendons:
        checks += [*_stirrups(writer, chapter), *_least(writer, chapter), *_edges(writer, chapter)]
    if writer.girder.deck:
        checks += [*_deck(writer, chapter), *_interface(writer, chapter)]
    return checks


def _at(writer: Writer[Analysis], rule: Rule) -> int | None:
    return writer.study.governing.get(rule.criterion.id)


def _shown(
    writer: Writer[Analysis],
    chapter: Chapter,
    rule: Rule,
    *,
    method: Words | None = None,
) -> list[Check]:
    """The governing place in full, and a table."""
    criterion, at, labelled = rule.criterion, _at(writer, rule), len(rule.criterion.options) > 1
    worked = writer.at if at is None else at
    chapter.heading(join([criterion.name, writer.label(worked)], as_words(": "), apart=True), 3)
    if method:
        chapter.text(method)
    work_new(chapter, [value.at(worked) for value in (*rule.before, *rule.values)])
    rows = []
    for index in writer.places.in_order():
        applies = criterion.severity[index] > -np.inf
        if index == worked or (writer.places.named[index].is_station and (applies or not labelled)):
            idle = say("detailing.uncovered" if applies else "detailing.exempt")
            verdict = criterion.check(index, writer.study.doubt) if applies and rule.is_verdict else idle
            state = [criterion.governing(index).label or NO_VERDICT] if labelled else []
            rows.append(Row([writer.label(index), *state], [value.at(index) for value in rule.values], verdict))
    verdict_table(
        chapter, criterion.name, [(say("sheet.place"), 2.0), *[(say("detailing.state"), 1.7)] * labelled], rows
    )
    return [criterion.check(at, writer.study.doubt)] if at is not None and rule.is_verdict else []


def _stirrups(writer: Writer[Analysis], chapter: Chapter) -> Sequence[Check | NotChecked]:
    rules = writer.shown.detailing.stirrups
    if not writer.girder.stirrups and in_basis(writer.run, "stirrups"):
        return [NotChecked("detailing.stirrups", say("register.stirrups"), say("detailing.no_stirrups"))]
    if not rules:
        return []
    chapter.heading(say("detailing.stirrups_heading"))
    chapter.text(say("detailing.stirrups_method"))
    return [check for rule in rules for check in _shown(writer, chapter, rule)]


def _least(writer: Writer[Analysis], chapter: Chapter) -> list[Check]:
    detailing, checks = writer.shown.detailing, []
    if detailing.bonded or detailing.cracking or detailing.ductility:
        chapter.heading(say("detailing.least_heading"))
    for rule in detailing.bonded:
        checks += _shown(writer, chapter, rule, method=say("detailing.bonded_method"))
    if detailing.cracking and all(_at(writer, rule) is None for rule in detailing.cracking):
        writer.run.not_applicable("cracking_moment", say("detailing.cracking_exempt"))
    for number, rule in enumerate(detailing.cracking):
        if not number or _at(writer, rule) is not None:
            method = None if number else say("detailing.cracking_method")
            checks += _shown(writer, chapter, rule, method=method)
        else:
            chapter.text(say("detailing.cracking_exempt_hogging"))
    if detailing.ductility:
        _ductility(writer, chapter, detailing.ductility)
    return checks


def _ductility(writer: Writer[Analysis], chapter: Chapter, rules: Sequence[Rule]) -> None:
    rows = []
    for rule in rules:
        if (at := _at(writer, rule)) is None:
            continue
        check, place = rule.criterion.check(at, None), writer.label(at)
        if check.verdict == "incomplete" and check.reason:
            writer.run.not_covered("ductility", say("detailing.ductility_unknown"))
        elif check.verdict == "ng":
            figures = {"stress": check.demand.quoted(), "strength": check.limit.quoted()}
            writer.sheet.warnings.append(say("detailing.brittle", name=check.name, place=place, **figures))
        word = {"ok": say("book.word_ok"), "ng": say("detailing.warning"), "incomplete": NO_VERDICT}[check.verdict]
        bending = say("ultimate.hogging" if check.id.endswith("hogging") else "detailing.sagging")
        rows.append(Row([place, bending], [value.at(at) for value in rule.values], word))
    if rows:
        writer.run.reported("ductility")
        chapter.heading(say("detailing.ductility_table"), 3)
        chapter.text(say("detailing.ductility_method"))
        heads = [(say("sheet.place"), 2.0), (say("detailing.state"), 1.2)]
        verdict_table(chapter, say("detailing.ductility_table"), heads, rows)
    else:
        writer.run.not_covered("ductility", say("detailing.ductility_unknown"))


def _tension(writer: Writer[Analysis], chapter: Chapter, rules: Sequence[EdgeRule], item: str) -> list[Check]:
    checks, worked = [], False
    if idle := [rule.criterion.name for rule in rules if _at(writer, rule) is None]:
        chapter.text(say("detailing.no_tension", name=join(idle)))
    for rule in rules:
        if (at := _at(writer, rule)) is None:
            continue
        checks += _shown(writer, chapter, rule)
        worked = True
        if not rule.is_verdict:
            key = "girder.deck.rebars" if rule.is_deck else "girder.rebars"
            figures = {"area": rule.values[-2].at(at).quoted(), "place": writer.label(at), "key": key}
            reason = say("detailing.none_entered", edge=rule.edge, **figures)
            chapter.note(reason)
            writer.run.not_covered(item, reason)
            writer.sheet.warnings += [] if rule.is_deck else [reason]
    if not worked:
        writer.run.not_applicable(
            item, say("detailing.no_tension_at_all" if item == "tension_rebars" else "stress.no_deck_tension")
        )
    return checks


def _edges(writer: Writer[Analysis], chapter: Chapter) -> list[Check]:
    if not (rules := writer.shown.detailing.edges):
        return []
    chapter.heading(say("detailing.tension_heading"))
    chapter.text(say("detailing.tension_method"))
    chapter.text(say(f"detailing.tension_class_{writer.girder.pc_class}"))
    return _tension(writer, chapter, rules, "tension_rebars")


def _deck(writer: Writer[Analysis], chapter: Chapter) -> list[Check]:
    if not (rules := writer.shown.detailing.deck):
        return []
    chapter.heading(say("detailing.deck_heading"))
    if not writer.shown.detailing.edges:
        chapter.text(say("detailing.tension_method"))
    chapter.text(say("detailing.deck_method"))
    return _tension(writer, chapter, rules, "deck_tension")


def _interface(writer: Writer[Analysis], chapter: Chapter) -> list[Check]:
    rules, checks = writer.shown.detailing.interface, []
    if not rules:
        return []
    chapter.heading(say("detailing.interface_heading"))
    chapter.text(say("detailing.interface_method"))
    if writer.girder.beam:
        chapter.text(say("detailing.interface_preflex"))
    if len(rules) < 2:
        writer.run.not_covered("interface_shear", say("detailing.no_rule", entries="ultimate_combinations"))
    for rule in rules:
        checks += _shown(writer, chapter, rule)
        if not rule.is_verdict and (at := _at(writer, rule)) is not None:
            key = "girder.limits.interface_shear" + "_ultimate" * rule.criterion.id.endswith("ultimate")
            stress = rule.values[-1].at(at).quoted()
            writer.run.not_covered(
                "interface_shear", say("detailing.no_limit", name=rule.criterion.name, stress=stress, key=key)
            )
    return checks
