"""The requirements on stresses, for post-tensioned girders and for preflex beams."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from checker.checks.girder.cracked import Cracked
from checker.checks.girder.criteria import Criterion, Option
from checker.checks.girder.history import History
from checker.checks.girder.loads import PERMANENT, factored
from checker.checks.girder.stresses import State
from checker.checks.run import given_if, given_or
from checker.mechanics.cracked import tension_zone
from checker.sheet.expr import Operand, maximum, where
from checker.sheet.value import Value
from checker.sheet.verdict import Relation
from checker.wording import Words, join, say

GIRDER, DECK, BEAM = ("top", "bottom"), ("deck_top", "deck_bottom"), ("steel_top", "steel_bottom")


@dataclass
class StressChecks:
    history: History
    criteria: list[Criterion] = field(default_factory=list)
    cracked: dict[str, Cracked] = field(default_factory=dict)  # by state, for class III
    extra_states: list[State] = field(default_factory=list)
    tendon_stresses: list[Value] = field(default_factory=list)  # the greatest in service, of each tendon
    deck_tension: list[Value] = field(default_factory=list)

    def add(self, state: str, kind: str, options: Sequence[Option], *, title: str = "") -> None:
        name = say(f"stress.check_{title or kind}", state=say(f"stress.{state}"))
        relation: Relation = ">=" if kind.endswith("tension") and not kind.startswith("steel") else "<="
        early = state in ("transfer", "preflexion")
        girder = self.history.along.girder
        needs_cracked = (
            girder.pc_class == "III" and state in ("service", "service_early", "composite") and kind != "tension"
        )
        doubt = say("girder.needs_shape") if needs_cracked and girder.concrete.shape is None else None
        self.criteria.append(
            Criterion(
                f"stress.{state}.{kind}",
                name,
                relation,
                options,
                by_ratio=kind == "tendon",
                after_transfer=not early,
                doubt=doubt,
            )
        )


def edge_options(states: Sequence[State], edges: Sequence[str], limit: Value) -> list[Option]:
    def label(state: State, edge: str) -> Words:
        return join([*([state.label] if len(states) > 1 else []), say(f"stress.edge_{edge}")])

    return [
        Option(state.stresses[edge], limit, label(state, edge))
        for state in states
        for edge in edges
        if edge in state.stresses
    ]


def tension_limit(history: History, name: str, size: Value) -> Value:
    """A limit on tension as a stress, which is negative."""
    return history.along.run.sheet.scope("stress.limit", "stress").formula(
        name, f"−{size.symbol}", -size, "N/mm2", key="tension_limit"
    )


def no_tension(history: History) -> Value:
    scope = history.along.run.sheet.scope("method", "stress")
    return scope.given("no_tension", "σ_lim", 0, "N/mm2", say("stress.by_class"))


def service_tension_limit(history: History) -> Value:
    along = history.along
    return tension_limit(history, "service", along.run.entry("tension_service", along.girder.concrete.strength))


def class_shares(history: History) -> tuple[Value, Value]:
    """α and β of class III."""
    girder = history.along.girder
    given = girder.spec.pc_class
    alpha = given_or(girder.scope, "alpha", "α", given.alpha if given else None, 1, "")
    return alpha, given_or(girder.scope, "beta", "β", given.beta if given else None, 0, "")


def increase_limit(history: History) -> Value:
    girder = history.along.girder
    if girder.pc_class == "III" and girder.spec.pc_class:
        width = given_if(
            girder.scope, "crack_width", "w_a", girder.spec.pc_class.crack_width, "mm", "girder.pc_class.crack_width"
        )
    else:
        width = girder.scope.given("crack_width", "w_a", 0.2, "mm", say("pc_class.for_comparison"))
    return history.along.run.entry("steel_increase", width)


def stress_checks(history: History) -> StressChecks:
    checks = StressChecks(history)
    if history.prestress:
        _post_tensioned(checks)
        _tendons(checks)
        _factored(checks)
    else:
        _preflex(checks)
    if history.sections.deck:
        _deck(checks)
    return checks


def _post_tensioned(checks: StressChecks) -> None:
    history = checks.history
    run, girder, states = history.along.run, history.along.girder, history.states
    strength, shape = girder.concrete.strength, "rectangle" if girder.kind == "rectangle" else "flanged"
    transfer = [states["transfer"]]
    checks.add(
        "transfer", "compression", edge_options(transfer, GIRDER, run.entry(f"compression_transfer_{shape}", strength))
    )
    checks.add(
        "transfer",
        "tension",
        edge_options(transfer, GIRDER, tension_limit(history, "transfer", run.entry("tension_transfer", strength))),
    )
    greatest = run.entry("transfer_strength_ratio") * maximum(*transfer[0].of(*GIRDER))
    needed = history.along.scope("stress").formula("strength_needed", "σ_ci,req", greatest, "N/mm2")
    checks.add("transfer", "strength", [Option(needed, girder.strength_at_transfer())])

    compression = run.entry(f"compression_service_{shape}", strength)
    permanent = tension_limit(history, "permanent", run.entry("tension_permanent", strength))
    in_service = no_tension(history) if girder.pc_class == "I" else service_tension_limit(history)
    cracking = girder.pc_class == "III"
    for name in ("deck_cast", "service_early", "permanent", "service", "service_min", "service_min_early"):
        if name not in states:
            continue
        state, title = states[name], "tension"
        compressions = edge_options([state], GIRDER, compression)
        tensions = edge_options([state], GIRDER, in_service if name.startswith("service") else permanent)
        if cracking and name in ("service", "service_early"):
            tensions = tensions[:1]  # the soffit may crack
            title = "top_tension"
            if history.sections.outline:
                cracked = checks.cracked[name] = Cracked(history, name, keep=True)
                compressions = [Option(o.demand, o.limit, o.label, ~cracked.cracks) for o in compressions]
                compressions.append(Option(cracked.concrete_stress, compression, say("stress.cracked"), cracked.cracks))
        elif cracking and name == "permanent":
            checks.extra_states.append(partial_load(history, "permanent"))
            soffit = checks.extra_states[-1].stresses["bottom"]
            tensions[1] = Option(soffit, no_tension(history), say("stress.soffit_partial"))
        checks.add(name, "compression", compressions)
        checks.add(name, "tension", tensions, title=title)
    if checks.cracked:
        limit = increase_limit(history)
        options = [Option(c.steel_increase, limit, _when(checks, c), c.cracks) for c in checks.cracked.values()]
        checks.criteria.append(Criterion("cracked.steel_increase", say("cracked.check"), "<=", options))


def _when(checks: StressChecks, cracked: Cracked) -> Words | None:
    return say(f"stress.{cracked.name}") if len(checks.cracked) > 1 else None


def partial_load(history: History, name: str) -> State:
    """The soffit under α M_G + β M_Q, where class III allows no tension."""
    alpha, beta = class_shares(history)
    soffit = {key: increment.stresses["bottom"] for key, increment in history.increments.items()}
    stress = (
        history.states[name].stresses["bottom"]
        - (1 - alpha) * sum(soffit[key] for key in PERMANENT)
        + beta * soffit["live"]
    )
    scope = history.along.scope("stress").child("partial", say("stress.partial"))
    return State("partial", {"bottom": scope.formula("bottom", "σ_III,b", stress, "N/mm2")})


def tendon_options(checks: StressChecks, *, early: bool = False) -> list[Option]:
    """Each tendon's stress under live load, with its limit: after all losses, or in a composite girder that is new."""
    history, options = checks.history, []
    assert history.prestress
    name, symbol = ("service_early", "σ_pE,i") if early else ("service", "σ_pQ,i")
    live, cracked = history.increments["live"], checks.cracked.get(name)
    steel = history.steel_when_new if early else history.steel
    for index, (tendon, present) in enumerate(zip(history.sections.tendons, steel.present, strict=False)):
        stress: Operand = present - tendon.modulus * live.shortening(tendon.level)
        if cracked:
            stress = where(cracked.cracks, cracked.layers[index].stress, stress)
        value = history.prestress.of(tendon).formula(name, symbol, stress, "N/mm2")
        options.append(Option(value, tendon.data.service_limit, tendon.label, tendon.present))
    return options


def _tendons(checks: StressChecks) -> None:
    options = tendon_options(checks)
    checks.tendon_stresses = [option.demand for option in options]
    checks.add("service", "tendon", options)


def _factored(checks: StressChecks) -> None:
    """The stress combinations of a partial-factor basis. All that is not load counts as prestress."""
    history = checks.history
    along, increments = history.along, history.increments
    for number, factors in enumerate(along.run.combinations("stress_combinations"), start=1):
        scope = along.scope("stress").child(f"factored_{number}", say("stress.factored_number", number=number))
        stresses = {}
        for edge in history.sections.edges[:2]:
            loads = {name: increments[name].stresses[edge.name] for name in PERMANENT}
            prestress = history.states["permanent"].stresses[edge.name] - sum(loads.values())
            stress = factors.prestress * prestress + factored(factors, loads, increments["live"].stresses[edge.name])
            stresses[edge.name] = scope.formula(edge.name, f"σ_F{number},{edge.mark}", stress, "N/mm2")
        checks.extra_states.append(State("factored", stresses))
    states = [state for state in checks.extra_states if state.name == "factored"]
    if states:
        strength = along.girder.concrete.strength
        tension = tension_limit(history, "factored", along.run.entry("tension_factored", strength))
        checks.add(
            "factored", "compression", edge_options(states, GIRDER, along.run.entry("compression_factored", strength))
        )
        checks.add("factored", "tension", edge_options(states, GIRDER, tension))


def _own_limit(history: History, name: str, symbol: str) -> Value:
    girder = history.along.girder
    return given_if(girder.scope, name, symbol, getattr(girder.spec.limits, name), "N/mm2", f"girder.limits.{name}")


def _preflex(checks: StressChecks) -> None:
    history = checks.history
    girder, states, scope = history.along.girder, history.states, history.along.scope("stress")

    def sizes(chosen: Sequence[State], limit: Value, sign: int) -> list[Option]:
        """The steel's tension, its compression, or with `sign` 0 the size of either."""
        options = []
        for option in edge_options(chosen, BEAM, limit):
            stress = option.demand
            if sign <= 0:
                name = ".".join(stress.id.split(".")[-2:]) + ("_compression" if sign else "_size")
                symbol = ("σ′" if sign else "σ″") + stress.symbol[1:]
                stress = scope.formula(
                    name, symbol, -stress if sign else abs(stress), "N/mm2", key="compression" if sign else "size"
                )
            options.append(Option(stress, limit, option.label))
        return options

    later = [state for name, state in states.items() if name != "preflexion"]
    checks.add("preflexion", "steel", sizes([states["preflexion"]], _own_limit(history, "steel_preflexion", "σ_af"), 0))
    checks.add("later", "steel_tension", sizes(later, _own_limit(history, "steel_tension", "σ_ata"), 1))
    checks.add("later", "steel_compression", sizes(later, _own_limit(history, "steel_compression", "σ_aca"), -1))
    if girder.spec.steel_beam and (strength := girder.spec.steel_beam.yield_strength):
        yielding = girder.scope.given("beam_yield", "σ_ay", strength, "N/mm2")
        checks.add("always", "steel_yield", sizes(list(states.values()), yielding, 0))
    at_release = _own_limit(history, "casing_compression_transfer", "σ_cat")
    checks.add("transfer", "compression", edge_options(later[:1], GIRDER, at_release), title="casing_compression")
    sustained = _own_limit(history, "casing_compression", "σ_ca")
    checks.add("sustained", "compression", edge_options(later[1:], GIRDER, sustained), title="casing_compression")
    tension = tension_limit(history, "casing", _own_limit(history, "casing_tension", "σ_ta"))
    checks.add("later", "tension", edge_options(later, GIRDER, tension), title="casing_tension")


def _deck(checks: StressChecks) -> None:
    history = checks.history
    deck, along = history.sections.deck, history.along
    assert deck and deck.outline
    if along.girder.spec.limits.deck_compression:
        limit = _own_limit(history, "deck_compression", "σ_ca,d")
    else:
        limit = along.run.entry("compression_service_flanged", deck.data.strength, ("deck", say("girder.deck")))
    states = [state for state in history.states.values() if state.of(*DECK)]
    options = edge_options(states, DECK, limit)
    for cracked in checks.cracked.values():
        options += [Option(value, limit, say("stress.cracked"), cracked.cracks) for value in cracked.deck_values[:2]]
    checks.add("composite", "deck_compression", options)
    for state in states:
        top, bottom = state.of(*DECK)
        force = tension_zone(deck.outline, bottom.number, top.number)[1]
        scope = along.scope("stress").child(state.name, state.label)
        symbol = "T" + top.symbol[1:].removesuffix("t")
        checks.deck_tension.append(
            scope.found("deck_tension", symbol, force, "kN", say("stress.integrated"), (top, bottom))
        )
