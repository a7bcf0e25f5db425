"""A tendon as it is laid and jacked: its steel, its profile, its force at the jack, and its friction."""

from dataclasses import dataclass
from typing import Any

from checker.checks.common.run import Run
from checker.checks.common.steel import SteelValues, steel_values
from checker.mechanics.friction import Friction
from checker.mechanics.numerics import Array
from checker.mechanics.profile import Profile
from checker.project.tendon import Tendon
from checker.reading.problems import KeyPath
from checker.sheet.key import Subject
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, as_words, say


def ban(equation: object) -> Words:
    """The source of a formula: that equation of Ban's paper."""
    return say("tendon.ban_equation", number=equation)


@dataclass(frozen=True)
class Laid:
    """What a post-tensioned tendon and a row of pretensioned strands have in common."""

    spec: Tendon
    index: int
    scope: Scope
    profile: Profile
    steel: SteelValues
    force: Value
    stress: Value

    @property
    def label(self) -> Words:
        return as_words(self.spec.id)

    def bonded(self, x: Array) -> Any:
        """Whether the tendon is a part of the section at each x."""
        return self.profile.covers(x)


@dataclass(frozen=True)
class Stressing(Laid):
    """What is known of a tendon before its ends are solved."""

    mu: Value
    wobble: Value
    length: Value
    angle: Value
    exponent: Value  # g over the whole length

    @property
    def both_ends(self) -> bool:
        return self.spec.jacking.ends == "both"

    def friction(self, end: str) -> Friction:
        """The friction along the tendon, measured from its "left" or its "right" end."""
        from_left = Friction.of(self.profile, mu=float(self.mu), wobble=float(self.wobble))
        return from_left if end == "left" else from_left.mirrored


def laid(run: Run, spec: Tendon, index: int) -> Laid:
    scope, path = run.sheet.scope("tendon").of(Subject("tendon", spec.id), as_words(spec.id)), ("tendons", index)
    profile = spec.profile.geometry(run.spec.girder.length if run.spec.girder else None)
    return jacked(run, scope, spec, index=index, path=path, profile=profile)


def jacked(run: Run, scope: Scope, spec: Tendon, *, index: int, path: KeyPath, profile: Profile) -> Laid:
    """The tendon's steel, and its force and stress at the jack. `path` is where the file gives it."""
    steel = steel_values(run, scope, spec.steel, (*path, "steel"))
    if spec.jacking.force is not None:
        force = scope.given("jacking_force", "P_j", spec.jacking.force, "kN")
        stress = scope.formula("jacking_stress", "σ_pj", force / steel.area, "N/mm2")
    else:
        stress = scope.given("jacking_stress", "σ_pj", spec.jacking.stress or 0, "N/mm2")
        force = scope.formula("jacking_force", "P_j", stress * steel.area, "kN")
    run.warn_if_unusual(stress, 200, 2500)
    return Laid(spec=spec, index=index, scope=scope, profile=profile, steel=steel, force=force, stress=stress)


def wobble_of(run: Run, tendon: Laid, path: KeyPath) -> Value:
    """λ: the project's, or else the basis's for this kind of steel."""
    entry = "friction_lambda_bar" if tendon.spec.steel.material == "bar" else "friction_lambda_strand"
    return run.setting(tendon.scope, "lambda", tendon.spec.friction.wobble, entry, (*path, "friction", "lambda"))


def stressing(run: Run, spec: Tendon, index: int) -> Stressing:
    """The tendon with its friction, g = μ α + λ l over its whole length."""
    tendon, path = laid(run, spec, index), ("tendons", index)
    scope, profile = tendon.scope, tendon.profile
    if spec.steel.material == "cfrp" and None in (spec.friction.mu, spec.friction.wobble):
        run.refuse((*path, "friction"), say("basis.no_default", key="mu, lambda", entry="CFRP"))
    mu = run.setting(scope, "mu", spec.friction.mu, "friction_mu", (*path, "friction", "mu"))
    wobble = wobble_of(run, tendon, path)
    length = scope.found("length", "l_p", profile.length, "m", say("tendon.from_profile"))
    angle = scope.found("total_angle", "α_t", profile.angle[-1], "rad", say("tendon.from_profile"))
    exponent = scope.formula("total_exponent", "g_t", mu * angle + wobble * length, "", ban(1))
    run.warn_if_unusual(length, 0.5, 500)
    return Stressing(**vars(tendon), mu=mu, wobble=wobble, length=length, angle=angle, exponent=exponent)
