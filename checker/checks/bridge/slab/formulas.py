"""The basis's formulas for a slab of span ℓ: the wheel's moments on the strip, and the least thickness.

Each moment is a size, without its sign, and includes the impact.
"""

from checker.checks.bridge.slab.site import Site
from checker.project.rounding import is_longer
from checker.sheet.expr import Expr, Operand
from checker.sheet.scope import Scope
from checker.sheet.value import Value


def in_span(site: Site, span: Value) -> Expr:
    """(k_s ℓ + c_s) P in a simple slab, and r_c times that in a continuous one."""
    return _continuity(site) * _linear(site, "simple", span) * _wheel(site)


def along_bay(site: Site, span: Value) -> Expr:
    """(k_y ℓ + c_y) P in a simple slab, and r_c times that in a continuous one."""
    return _continuity(site) * _linear(site, "along", span) * _wheel(site)


def at_web(site: Site, span: Value) -> Expr:
    """(k_w ℓ + c_w) P, in a continuous slab."""
    return _linear(site, "web", span) * _wheel(site)


def bay_increase(site: Site, scope: Scope, span: Value) -> Operand:
    """α on the main moments: 1 + (ℓ − ℓ_1) / L_1, which from ℓ_2 grows by (ℓ − ℓ_2) / L_2. The integer 1 up to ℓ_1."""
    first = site.entry("raise_from")
    if not _exceeds(span, first):
        return 1
    second, length = site.entry("raise_second_from"), site.entry("raise_length")
    increase = 1 + (span - first) / length
    if _exceeds(span, second):
        increase = 1 + (second - first) / length + (span - second) / site.entry("raise_second_length")
    return scope.formula("increase", "α", increase, "")


def at_root(site: Site, scope: Scope, span: Value) -> Expr:
    """P ℓ b / (k_c1 ℓ + c_c1) up to ℓ_c1. Beyond, α (k_c2 ℓ − c_c2) P with α = 1 + (ℓ − ℓ_c1) / L_3."""
    short = site.entry("short_span")
    if not _exceeds(span, short):
        return _wheel(site) * span * site.width / _linear(site, "short", span)
    increase = scope.formula("increase", "α", 1 + (span - short) / site.entry("raise_cantilever_length"), "")
    return increase * (site.entry("long_slope") * span - site.entry("long_base")) * _wheel(site)


def along_cantilever(site: Site, span: Value) -> Expr:
    """(k_cy ℓ + c_cy) P."""
    return _linear(site, "tip", span) * _wheel(site)


def bay_thickness(site: Site, span: Value) -> Expr:
    """k_t ℓ + t_1, times r_t if the slab is prestressed."""
    slope = site.entry("thickness_simple" if len(site.shape.bays) == 1 else "thickness_continuous")
    return _prestress_share(site) * (slope * span + site.entry("thickness_base"))


def root_thickness(site: Site, span: Value | None) -> Expr:
    """k_t ℓ + t, likewise. A cantilever with no wheel has ℓ = 0."""
    if span is None:
        return _prestress_share(site) * site.entry("thickness_short_base")
    name = "thickness_long" if _exceeds(span, site.entry("thickness_short_span")) else "thickness_short"
    return _prestress_share(site) * (site.entry(name) * span + site.entry(f"{name}_base"))


def _exceeds(span: Value, bound: Value) -> bool:
    return bool(is_longer(float(span), float(bound)))


def _linear(site: Site, name: str, span: Value) -> Expr:
    return site.entry(f"{name}_slope") * span + site.entry(f"{name}_base")


def _wheel(site: Site) -> Expr:
    """P, or r_A P under the A live load."""
    wheel = site.run.edition.entry("t_load_wheel")
    return site.entry("a_share") * wheel if site.layout.spec.live_load == "A" else wheel


def _continuity(site: Site) -> Operand:
    return 1 if len(site.shape.bays) == 1 else site.entry("continuous_share")


def _prestress_share(site: Site) -> Operand:
    return site.entry("thickness_prestressed") if site.spec.tendons else 1
