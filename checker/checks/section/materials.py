"""The concrete and the prestressing steel of a section, as values."""

from dataclasses import dataclass

from checker.checks.tendon.forces import Laid
from checker.mechanics.outline import VaryingOutline
from checker.project.girder import Concrete
from checker.sheet.value import Value
from checker.wording import Words


@dataclass(frozen=True)
class ConcreteData:
    name: str  # "girder" or "deck"
    label: Words
    mark: str  # added to the subscripts of its symbols
    spec: Concrete
    shape: VaryingOutline | None
    strength: Value
    modulus: Value
    unit_weight: Value
    creep: Value
    creep_with_shrinkage: Value
    shrinkage: Value


@dataclass(frozen=True)
class TendonData:
    state: Laid
    count: Value
    area: Value  # of all `count`
    duct: Value
    duct_area: Value  # for pretensioned strands, their own area
    relaxation: Value
    service_limit: Value
