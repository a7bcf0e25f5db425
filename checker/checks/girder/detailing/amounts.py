"""The verdicts on the amounts of steel in a girder, and on the joint with its deck."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Generic, TypeVar

from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.interface import InterfaceRule
from checker.checks.girder.detailing.least import Rule, YieldRule
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.girder.detailing.tension import EdgeRule
from checker.checks.girder.search import Study
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, say

R = TypeVar("R", bound=Rule)
R_co = TypeVar("R_co", bound=Rule, covariant=True)


@dataclass(frozen=True, kw_only=True)
class Outcome(Generic[R_co]):
    """A rule at the place where it governs."""

    rule: R_co
    at: int | None  # the index of that place; None if the rule applies nowhere
    check: Check | None = None  # None also where the input lacks what a verdict needs
    lacking: Words | None = None  # what the input then lacks


@dataclass(frozen=True, kw_only=True)
class Amounts:
    no_stirrups: NotChecked | None = None
    stirrups: list[Outcome[Rule]] = field(default_factory=list)
    bonded: Outcome[Rule] | None = None
    cracking: Outcome[Rule] | None = None
    cracking_hogging: Outcome[Rule] | None = None
    yielding: list[Outcome[YieldRule]] = field(default_factory=list)  # their checks are reported, and are no verdicts
    edges: list[Outcome[EdgeRule]] = field(default_factory=list)
    deck: list[Outcome[EdgeRule]] = field(default_factory=list)
    interface: list[Outcome[InterfaceRule]] = field(default_factory=list)


def judge_amounts(run: Run, study: Study[Analysis]) -> Amounts:
    """Records the verdicts, and says of each rule that has none why not. A draft has none of this."""
    if run.sheet.ledger.draft:
        return Amounts()
    rules, judge = study.shown.detailing, _Judge(run, study)
    no_stirrups = judge.no_stirrups()
    stirrups = [judge.outcome(rule) for rule in rules.stirrups]
    bonded = judge.outcome(rules.bonded) if rules.bonded else None
    cracking = judge.outcome(rules.cracking) if rules.cracking else None
    cracking_hogging = judge.outcome(rules.cracking_hogging) if rules.cracking_hogging else None
    if cracking and not any(each and each.check for each in (cracking, cracking_hogging)):
        run.not_applicable("cracking_moment", say("detailing.cracking_exempt"))
    return Amounts(
        no_stirrups=no_stirrups,
        stirrups=stirrups,
        bonded=bonded,
        cracking=cracking,
        cracking_hogging=cracking_hogging,
        yielding=judge.yielding(rules.yielding),
        edges=judge.edges(rules.edges, item="tension_rebars", if_no_tension=say("detailing.no_tension_at_all")),
        deck=judge.edges(rules.deck, item="deck_tension", if_no_tension=say("stress.no_deck_tension")),
        interface=judge.interface(rules.interface),
    )


@dataclass(frozen=True)
class _Judge:
    run: Run
    study: Study[Analysis]

    def outcome(self, rule: R) -> Outcome[R]:
        """Records the rule's verdict, if it applies anywhere."""
        at = self.study.place_of(rule.criterion)
        if at is None:
            return Outcome(rule=rule, at=None)
        check = rule.criterion.check(at, self.study.doubt)
        self.run.sheet.record(check)
        return Outcome(rule=rule, at=at, check=check)

    def no_stirrups(self) -> NotChecked | None:
        girder = self.study.shown.member.girder
        if girder.stirrups or not girder.tendons or not in_basis(self.run, "stirrups"):
            return None
        reason = say("detailing.no_stirrups")
        verdict = NotChecked("detailing.stirrups", say("register.stirrups"), reason, items=("stirrups",))
        self.run.sheet.record(verdict)
        return verdict

    def yielding(self, rules: Sequence[YieldRule]) -> list[Outcome[YieldRule]]:
        """Steel that does not yield at failure gives a warning. A rule that applies nowhere is left out."""
        outcomes = []
        for rule in rules:
            if (at := self.study.place_of(rule.criterion)) is None:
                continue
            check = rule.criterion.check(at, None)
            outcomes.append(Outcome(rule=rule, at=at, check=check))
            if check.verdict == "incomplete":
                self.run.not_covered("ductility", say("detailing.ductility_unknown"))
            elif check.verdict == "ng":
                figures = {"stress": check.demand.quoted(), "strength": check.limit.quoted()}
                warning = say("detailing.brittle", name=check.name, place=self._label(at), **figures)
                self.run.sheet.warnings.append(warning)
        if outcomes:
            self.run.reported("ductility")
        elif rules:
            self.run.not_covered("ductility", say("detailing.ductility_unknown"))
        return outcomes

    def edges(self, rules: Sequence[EdgeRule], *, item: str, if_no_tension: Words) -> list[Outcome[EdgeRule]]:
        outcomes = [self._edge(rule, item) for rule in rules]
        if outcomes and all(outcome.at is None for outcome in outcomes):
            self.run.not_applicable(item, if_no_tension)
        return outcomes

    def _edge(self, rule: EdgeRule, item: str) -> Outcome[EdgeRule]:
        """An edge in tension that has no rebars passes if strands meet its need. Otherwise its rebars are not entered.

        In a girder that is also a doubt. A deck without rebars is left to its own design.
        """
        at = self.study.place_of(rule.criterion)
        if at is None or rule.has_rebars or rule.criterion.severity[at] < 0:
            return self.outcome(rule)
        lacking = say(
            "detailing.none_entered",
            key="girder.deck.rebars" if rule.is_deck else "girder.rebars",
            edge=rule.edge_name,
            area=rule.needed.at(at).quoted(),
            place=self._label(at),
        )
        self.run.not_entered(item, lacking)
        if not rule.is_deck:
            self.run.sheet.doubt(f"girder.rebars.{rule.edge}", lacking)
        return Outcome(rule=rule, at=at, lacking=lacking)

    def interface(self, rules: Sequence[InterfaceRule]) -> list[Outcome[InterfaceRule]]:
        if rules and not any(rule.at_ultimate for rule in rules):
            self.run.not_covered("interface_shear", say("detailing.no_rule", entries="ultimate_combinations"))
        return [self._joint(rule) for rule in rules]

    def _joint(self, rule: InterfaceRule) -> Outcome[InterfaceRule]:
        """The limit is the project's own. Without one the stress is only reported."""
        at = self.study.place_of(rule.criterion)
        if at is None or rule.has_limit:
            return self.outcome(rule)
        key = "girder.limits.interface_shear_ultimate" if rule.at_ultimate else "girder.limits.interface_shear"
        lacking = say("detailing.no_limit", name=rule.criterion.name, stress=rule.stress.at(at).quoted(), key=key)
        self.run.not_entered("interface_shear", lacking)
        return Outcome(rule=rule, at=at, lacking=lacking)

    def _label(self, index: int) -> Words:
        return self.study.shown.member.along.places.named[index].label
