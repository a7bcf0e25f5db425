"""The verdicts on the amounts of steel in a girder, and on the joint with its deck."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Generic, NamedTuple, TypeVar

from checker.checks.common.run import Run
from checker.checks.girder.analysis import Analysis
from checker.checks.girder.detailing.rules import in_basis
from checker.checks.girder.search import Study
from checker.checks.rules.interface_shear import InterfaceRule
from checker.checks.rules.least_steel import YieldRule
from checker.checks.rules.rule import Rule
from checker.checks.rules.tension_rebars import EdgeRule
from checker.sheet.verdict import Check, NotChecked
from checker.wording import Words, say

R = TypeVar("R", bound=Rule)
R_co = TypeVar("R_co", bound=Rule, covariant=True)


class _Concrete(NamedTuple):
    """What differs between the girder's tension rebars and the deck's."""

    item: str  # of the register
    rebars: str  # where the project enters them
    no_tension: str  # the key of the wording
    doubts_none: bool  # a deck without rebars is left to its own design, but a girder without them may be a slip


_GIRDER = _Concrete("tension_rebars", "girder.rebars", "detailing.no_tension_at_all", doubts_none=True)
_DECK = _Concrete("deck_tension", "girder.deck.rebars", "stress.no_deck_tension", doubts_none=False)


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


def check_amounts(run: Run, study: Study[Analysis]) -> Amounts:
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
        edges=judge.edges(rules.edges, _GIRDER),
        deck=judge.edges(rules.deck, _DECK),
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

    def edges(self, rules: Sequence[EdgeRule], concrete: _Concrete) -> list[Outcome[EdgeRule]]:
        outcomes = [self._edge(rule, concrete) for rule in rules]
        if outcomes and all(outcome.at is None for outcome in outcomes):
            self.run.not_applicable(concrete.item, say(concrete.no_tension))
        return outcomes

    def _edge(self, rule: EdgeRule, concrete: _Concrete) -> Outcome[EdgeRule]:
        """An edge in tension without rebars passes if other steel meets its need. Otherwise they are not entered."""
        at, face = self.study.place_of(rule.criterion), rule.face
        if at is None or face.has_rebars or rule.criterion.severity[at] < 0:
            return self.outcome(rule)
        area = rule.steel.needed.at(at).quoted()
        lacking = say("detailing.none_entered", key=concrete.rebars, edge=face.name, area=area, place=self._label(at))
        self.run.not_entered(concrete.item, lacking)
        if concrete.doubts_none:
            self.run.sheet.doubt(f"{concrete.rebars}.{face.edge}", lacking)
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
