"""The editions of the standard. The `form` of a basis chooses one."""

from checker.basis.design_basis import Form
from checker.checks.editions.edition import Edition
from checker.checks.editions.factored import MaterialFactors, PartialFactors
from checker.checks.editions.limit_states import LimitStates

EDITIONS: dict[Form, type[Edition]] = {
    "allowable-stress": Edition,
    "material-factor": MaterialFactors,
    "partial-factor": PartialFactors,
    "limit-state": LimitStates,
}
