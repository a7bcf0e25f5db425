"""The area, modulus and strengths of prestressing steel, from the project or the catalogue."""

from dataclasses import dataclass, replace

from checker.basis.catalogue import Bar, Strand, catalogue
from checker.checks.common.run import Run, given_if
from checker.project.tendon import Steel
from checker.reading.problems import KeyPath, dotted
from checker.sheet.expr import PI
from checker.sheet.scope import Scope
from checker.sheet.value import Value
from checker.wording import Words, say


@dataclass(frozen=True)
class SteelValues:
    area: Value
    modulus: Value
    tensile_strength: Value
    yield_strength: Value
    yields: bool = True  # CFRP does not

    @property
    def derived(self) -> list[Value]:
        return [value for value in (self.area, self.tensile_strength, self.yield_strength) if value.formula]


def catalogue_source(section: str, item: str, status: str) -> Words:
    return say("steel.source", catalogue=catalogue().origins[section], item=item, status=status)


def steel_values(run: Run, owner: Scope, steel: Steel, path: KeyPath) -> SteelValues:
    scope, product = replace(owner, catalogue="steel"), steel.product
    item = f"{steel.grade} {steel.diameter:g} mm" if product else ""
    listed = (
        catalogue_source("bars" if isinstance(product, Bar) else "strands", item, product.status) if product else None
    )

    one = None
    if isinstance(product, Strand):
        one = scope.given(
            "strand_area", "a_p", product.area, "mm2", catalogue_source("strands", item, product.area_status)
        )
    if steel.area is not None:
        area = scope.given("area", "A_p", steel.area, "mm2")
    else:
        number = scope.given("strands", "N_1", steel.strands, "")
        each = one or PI * scope.given("diameter", "d_p", steel.diameter or 0, "mm") ** 2 / 4
        area = scope.formula("area", "A_p", number * each if steel.strands > 1 else each, "mm2")

    def strength(name: str, symbol: str, load_name: str, load_symbol: str) -> Value:
        number = getattr(steel, name)
        if number is None and isinstance(product, Bar):
            return scope.given(name, symbol, getattr(product, name), "N/mm2", listed)
        if number is None and one and (load := getattr(product, load_name)):
            return scope.formula(name, symbol, scope.given(load_name, load_symbol, load, "kN", listed) / one, "N/mm2")
        return given_if(scope, name, symbol, number, "N/mm2", dotted((*path, name)))

    modulus = _modulus(run, scope, steel, path, listed)
    tensile = strength("tensile_strength", "σ_pu", "breaking_load", "P_u,1")
    yielding = strength("yield_strength", "σ_py", "yield_load", "P_y,1")
    if float(yielding) > float(tensile):
        run.refuse(path, say("project.yield_above_tensile"))
    return SteelValues(area, modulus, tensile, yielding, steel.material != "cfrp")


def _modulus(run: Run, scope: Scope, steel: Steel, path: KeyPath, listed: Words | None) -> Value:
    """Returns the project's modulus, or else the catalogue's, whose source is `listed`, or else the basis's."""
    product = steel.product
    if steel.modulus is None and isinstance(product, Strand) and product.modulus:
        return scope.given("modulus", "E_p", product.modulus, "N/mm2", listed)
    if steel.modulus is None and steel.material == "cfrp":
        run.refuse(path, say("input.missing_key", key="modulus"))
    entry = "strand_modulus" if steel.material == "strand" and run.edition.has("strand_modulus") else "tendon_modulus"
    return run.setting(scope, "modulus", steel.modulus, entry, (*path, "modulus"))
