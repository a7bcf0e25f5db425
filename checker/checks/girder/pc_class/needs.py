"""The least tension steel for the PC class, on each side of the bending, and the criteria that ask for it."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from checker.basis.catalogue import catalogue
from checker.checks.common.criteria import Criterion, Option
from checker.checks.girder.pc_class import estimate
from checker.checks.girder.pc_class.areas import Need, no_moment, rebars_needed, tendons_needed
from checker.checks.girder.pc_class.put_back import Retry
from checker.checks.girder.stress.criteria import PrestressedChecks
from checker.checks.girder.stress.limits import increase_limit
from checker.checks.life.states import Prestressed, Side
from checker.sheet.expr import Expr, total, where
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import say

_NEAR_THE_GREATEST = 0.999  # of the hogging moment
_ASSUMED_GRADE = "SD345"  # of the rebars that are estimated for a girder that has none


class Moments(NamedTuple):
    """The moments in service, positive where they bend the girder this side's way."""

    whole: Value
    live: Value
    permanent: Value  # with the secondary moment and settlement
    derived: Sequence[Value]  # those of them that are not simply the moments of the loads


class Provided(NamedTuple):
    """The steel on the side in tension, and the forces at which it breaks or yields."""

    layers: list[Expr]  # the area of each layer of rebars, or zero if it lies on the other side
    rebar_area: Value
    tendon_force: Value
    rebar_force: Value
    force: Value


@dataclass(frozen=True, kw_only=True)
class Needs:
    """What one side of the bending needs."""

    side: Side
    depth: Value  # of the tendons, from the edge in compression
    moments: Moments
    whole: Expr  # the whole moment; NaN where that bends the girder the other way
    failure: estimate.Failure
    provided: Provided
    tendons: Need
    rebars: Need
    tendon_criterion: Criterion
    rebar_criterion: Criterion | None  # class I asks for no rebars
    force_criterion: Criterion  # against failure

    @property
    def criteria(self) -> list[Criterion]:
        return [each for each in (self.tendon_criterion, self.rebar_criterion, self.force_criterion) if each]


@dataclass(frozen=True)
class PcClass:
    sides: list[Needs]  # sagging; and hogging, if the class's rules hold for it
    materials: estimate.Materials

    @property
    def sagging(self) -> Needs:
        return self.sides[0]

    @property
    def criteria(self) -> list[Criterion]:
        return [criterion for needs in self.sides for criterion in needs.criteria]


def pc_class_of(member: Prestressed, stress: PrestressedChecks, retry: Retry | None) -> PcClass:
    """Without `retry` the needs are first estimates, which tell a pass from a failure and serve the search."""
    materials = _materials(member)
    return PcClass(sides=[_needs(member, side, stress, retry) for side in member.class_sides], materials=materials)


def _materials(member: Prestressed) -> estimate.Materials:
    run, girder = member.run, member.girder
    constants = run.sheet.scope("method", "pc_class")
    kind = "tee" if girder.deck else girder.kind  # a deck makes a wide top flange
    return estimate.Materials(
        tensile_strength=_tensile_strength(member),
        yield_strength=_yield_strength(member, constants),
        kern=constants.given("kern", "ζ_0", estimate.KERN_ARMS[kind], "", estimate.miyazaki("3.4")),
        rectangle=kind == "rectangle",
        rebar_stress=run.edition.entry("rebar_stress"),
        class_iii=_class_iii_figures(member, constants),
    )


def _tensile_strength(member: Prestressed) -> Value:
    """The tendons' tensile strength; of several kinds of steel, the mean by area."""
    strengths = [tendon.data.state.steel.tensile_strength for tendon in member.sections.tendons]
    mean = member.prestress.weighted(strengths)
    if isinstance(mean, Value):
        return mean
    return member.along.scope("pc_class").formula("tensile_strength", "σ_pu,m", mean, "N/mm2")


def _yield_strength(member: Prestressed, constants: Scope) -> Value:
    """The yield strength of the lowest layer of rebars; of several at that level, the weakest."""
    if rebars := member.girder.rebars:
        return min(rebars, key=lambda rebar: (float(rebar.level), float(rebar.yield_strength))).yield_strength
    assumed = catalogue().rebar_grades[_ASSUMED_GRADE]
    return constants.given("assumed_yield", "σ_sy", assumed, "N/mm2", say("pc_class.no_rebars"))


def _class_iii_figures(member: Prestressed, constants: Scope) -> estimate.ClassIII:
    if not member.run.edition.covers_class_iii:
        none = constants.missing("no_class_iii", "Δσ_sa", "N/mm2", say("edition.no_class_iii"), key="class_III")
        return estimate.ClassIII(increase=none, uncracked=none, alpha=none, beta=none)
    increase = increase_limit(member)
    uncracked = constants.given("uncracked", "σ_s1", estimate.UNCRACKED_STEEL_STRESS, "N/mm2", estimate.miyazaki("5.9"))
    alpha, beta = member.girder.class_shares()
    return estimate.ClassIII(increase=increase, uncracked=uncracked, alpha=alpha, beta=beta)


def _needs(member: Prestressed, side: Side, stress: PrestressedChecks, retry: Retry | None) -> Needs:
    scope, centroid = member.along.scope("pc_class"), member.prestress.group.centroid
    if side.name == "sagging":
        depth = scope.formula("depth", "d", member.sections.total_depth - centroid, "m")
    else:
        scope = scope.child("hogging", say("ultimate.hogging"))
        depth = scope.formula("depth", "d", centroid, "m")
    provided, moments = _provided(member, side, scope), _moments(member, side, scope)
    whole = where(side.applies, moments.whole, no_moment(scope, "moment", "M", "kN*m"))
    failure = estimate.against_failure(scope.child("estimate"), depth, moments.permanent, moments.live, whole)
    required, cracked = scope.child("required"), [each for each in stress.cracked if each.side is side]
    tendons = tendons_needed(member, side, required, factored=stress.factored, retry=retry)
    rebars = rebars_needed(
        member, side, required, cracked=cracked, layers=provided.layers, provided=provided.rebar_area, retry=retry
    )
    worth_showing = _has_great_moment(member, side, moments.whole)

    def criterion(kind: str, needed: Value, provided: Value, applies: Any) -> Criterion:
        return _criterion(
            side, kind, Option(needed, provided, applies=applies & ((needed.number != 0) | worth_showing))
        )

    has_rebar_rule = member.girder.pc_class != "I"
    return Needs(
        side=side,
        depth=depth,
        moments=moments,
        whole=whole,
        failure=failure,
        provided=provided,
        tendons=tendons,
        rebars=rebars,
        tendon_criterion=criterion("tendon_area", tendons.value, tendons.provided, tendons.applies),
        rebar_criterion=criterion("rebar_area", rebars.value, rebars.provided, rebars.applies)
        if has_rebar_rule
        else None,
        force_criterion=criterion("steel_force", failure.force, provided.force, side.applies),
    )


def _provided(member: Prestressed, side: Side, scope: Scope) -> Provided:
    """T_prov = Σ A_p σ_pu + Σ A_s σ_sy, with the rebars that lie on this side of the centroid."""
    sections = member.sections
    layers = [
        where(side.sign * (rebar.level - sections.final.centroid).number < 0, rebar.area, 0)
        for rebar in sections.rebars
    ]
    key = "rebar_area" if side.name == "sagging" else "rebar_area_above"
    rebar_area = scope.formula("rebar_area", "A_s", total(layers), "mm2", key=key)
    breaking = total(tendon.area * tendon.data.state.steel.tensile_strength for tendon in sections.tendons)
    yielding = total(area * rebar.yield_strength for area, rebar in zip(layers, sections.rebars, strict=True))
    tendon_force = scope.formula("tendon_force", "T_p", breaking, "kN")
    rebar_force = scope.formula("rebar_force", "T_s", yielding, "kN")
    force = scope.formula("steel_force", "T_prov", tendon_force + rebar_force, "kN")
    return Provided(
        layers=layers, rebar_area=rebar_area, tendon_force=tendon_force, rebar_force=rebar_force, force=force
    )


def _moments(member: Prestressed, side: Side, scope: Scope) -> Moments:
    whole, live, permanent = side.moments["permanent"], member.forces.moment["live"], member.forces.permanent
    derived = []
    if side.name == "hogging":
        live = scope.formula("live_moment", "M_Q", -side.live_moment, "kN*m")
        whole = scope.formula("whole_moment", "M_h", -whole, "kN*m")
        derived = [whole, live]
    if side.name == "hogging" or member.secondary:
        permanent = scope.formula("sustained_moment", "M_G′", whole - live, "kN*m")
        derived.append(permanent)
    return Moments(whole=whole, live=live, permanent=permanent, derived=derived)


def _has_great_moment(member: Prestressed, side: Side, moment: Value) -> Any:
    """Where no steel is needed, only a place with a great moment is worth showing."""
    if side.name == "sagging":
        return moment.number >= moment.number[member.along.middle]
    return moment.number >= _NEAR_THE_GREATEST * moment.number.max()


def _criterion(side: Side, kind: str, option: Option) -> Criterion:
    prefix, title = "pc_class", say(f"pc_class.check_{kind}")
    if side.name == "hogging":
        prefix, title = "pc_class.hogging", say("sheet.title", name=title, context=say("ultimate.hogging"))
    restates_top_limit = kind == "tendon_area" and side.name == "hogging"
    return Criterion(
        id=f"{prefix}.{kind}",
        name=title,
        relation="<=",
        options=[option],
        by_ratio=True,
        after_transfer=kind != "steel_force",
        items=("tension_steel",),
        kind=kind,
        excused_in="transfer_length" if restates_top_limit else "tip",
    )
