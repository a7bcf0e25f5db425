"""The intensity of a uniform load, as it is entered or from its parts."""

from checker.project.load import Load
from checker.sheet.expr import Expr
from checker.sheet.scope import Scope
from checker.sheet.value import Value


def intensity_of(scope: Scope, load: Load, mark: object) -> Value:
    if load.width is None:
        return scope.given("uniform", f"w_{mark}", load.uniform or 0, "kN/m")
    pressure: Expr
    if load.pressure:
        pressure = scope.given("pressure", f"q_{mark}", load.pressure, "kN/m2")
    else:
        thickness = scope.given("thickness", f"t_{mark}", load.thickness or 0, "m")
        pressure = thickness * scope.given("unit_weight", f"γ_{mark}", load.unit_weight or 0, "kN/m3")
    return scope.formula(
        "uniform", f"w_{mark}", pressure * scope.given("load_width", f"B_{mark}", load.width, "m"), "kN/m"
    )
